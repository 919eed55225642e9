"""What each verb takes. Arguments that pass here are valid as attributes of a response."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from indexer.harvest.datestamps import DAY, seconds_of

Arguments = dict[str, str]
ErrorCode = Literal[
    "badArgument",
    "badResumptionToken",
    "badVerb",
    "cannotDisseminateFormat",
    "idDoesNotExist",
    "noMetadataFormats",
    "noRecordsMatch",
    "noSetHierarchy",
]


class OaiError(Exception):
    def __init__(self, code: ErrorCode, message: str) -> None:
        super().__init__(message)
        self.code = code


class _Verb(NamedTuple):
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()


_LIST = _Verb(("metadataPrefix",), ("from", "until", "set", "resumptionToken"))
_VERBS = {
    "Identify": _Verb(),
    "ListMetadataFormats": _Verb(optional=("identifier",)),
    "ListSets": _Verb(optional=("resumptionToken",)),
    "GetRecord": _Verb(("identifier", "metadataPrefix")),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}

_NAME = r"[A-Za-z0-9_.!~*'()-]+"
_IN_URI = r"(?:[\w.!~*'();/?:@&=+$,-]|%[0-9A-Fa-f]{2})"
_SCHEME = r"[A-Za-z][A-Za-z0-9+.-]*:"
_URI = rf"(?:{_SCHEME}//[\w.-]+(?::[0-9]{{1,5}})?(?=[/?]|\Z)|(?:{_SCHEME}|(?![^/?]*:))(?!//)){_IN_URI}*"
_DATE = (
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T(?:[01][0-9]|2[0-3]):[0-9]{2}:[0-9]{2}Z)?",
    "a date, as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ",
)
_SYNTAX = {
    "identifier": (_URI, "a URI"),
    "metadataPrefix": (_NAME, "the prefix of a metadata format"),
    "set": (rf"{_NAME}(?::{_NAME})*", "a setSpec"),
    "from": _DATE,
    "until": _DATE,
    "resumptionToken": (r"(?s).+", "a token"),
}


def read_arguments(pairs: Sequence[tuple[str, str]]) -> Arguments:
    verbs = [value for name, value in pairs if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise OaiError("badVerb", f"Give one verb, out of {', '.join(_VERBS)}.")
    arguments = {"verb": verbs[0]}
    required, optional = _VERBS[verbs[0]]
    for name, value in pairs:
        if name == "verb":
            continue
        if name not in required + optional:
            raise OaiError("badArgument", f"{verbs[0]} does not take the argument {name[:80]!r}.")
        if name in arguments:
            raise OaiError("badArgument", f"The argument {name} is repeated.")
        pattern, expected = _SYNTAX[name]
        if not value or not re.fullmatch(pattern, value):
            raise OaiError("badArgument", f"The argument {name} must be {expected}.")
        arguments[name] = value
    if "resumptionToken" in arguments:
        if len(arguments) > 2:
            raise OaiError("badArgument", "A resumptionToken goes with the verb alone.")
    elif missing := [name for name in required if name not in arguments]:
        raise OaiError("badArgument", f"{verbs[0]} needs {' and '.join(missing)}.")
    period(arguments)
    return arguments


def period(arguments: Arguments) -> tuple[int | None, int | None]:
    """The first and the last second that are asked for."""
    start, end = _seconds(arguments, "from"), _seconds(arguments, "until")
    if start is not None and end is not None:
        if len(arguments["from"]) != len(arguments["until"]):
            raise OaiError("badArgument", "from and until must have the same granularity.")
        if start > end:
            raise OaiError("badArgument", "from must not be later than until.")
    if end is not None and "T" not in arguments["until"]:
        end += DAY - 1
    return start, end


def _seconds(arguments: Arguments, name: str) -> int | None:
    if name not in arguments:
        return None
    if (seconds := seconds_of(arguments[name])) is None:
        raise OaiError("badArgument", f"The argument {name} is a date or time that does not exist.")
    return seconds
