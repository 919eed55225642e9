"""The indexer's notices and reasons, said in the console's terms and the librarian's language.

They are stored as the command prints them, and so are recognised by their wording. A test fails when a
wording listed here leaves the indexer, or when one that names an option of the command is not listed.
"""

import re

from markupsafe import Markup, escape

from portal import web
from portal.bidi import isolated


def N_(message: str) -> str:
    """Marks a message for the catalogues, to be translated when it is shown."""
    return message


# What the console says, then the wordings that it stands for. The first to match is used.
WORDINGS = (
    (
        N_(
            "Some records were read as %(encoding)s, which is a guess. If the letters look wrong, choose "
            "a character set in the preview."
        ),
        "Some records were read as {encoding}, a guess from their bytes; --encoding overrules it.",
    ),
    (
        N_(
            "Some text was encoded as UTF-8 twice and has been repaired. To leave it as it is, choose the"
            " character set UTF-8 in the preview."
        ),
        "Some text was encoded as UTF-8 twice and has been repaired; --encoding utf-8 leaves it be.",
    ),
    (
        N_(
            "The record is not in %(encoding)s. Choose another character set in the preview, or %(lossy)s"
            " to lose the bad letters."
        ),
        "the record is not valid {encoding}; name its character set with --encoding, or accept the "
        "loss of the bad bytes with --encoding {lossy}",
    ),
    (
        N_(
            "Some letters of the record are damaged. To import it without them, choose the character set "
            "%(lossy)s in the preview."
        ),
        "the record is UTF-8 with some damaged bytes; --encoding {lossy} takes it without them",
    ),
    (
        N_(
            "The text may be %(one)s in %(first)s, or %(other)s in %(second)s. Choose the character set "
            "in the preview."
        ),
        "the character set is ambiguous: {one} in {first}, or {other} in {second}; name it with --encoding",
    ),
    (
        N_("The record's character set was not recognised. Choose it in the preview."),
        "the record's character set cannot be told from its bytes; name it with --encoding",
        "the record's text does not divide into its fields; check --encoding",
        "the record has MARC-8 escapes, but bytes that MARC-8 lacks; name its character set with --encoding",
    ),
    (
        N_("Some records state wrong lengths, but their fields could be read."),
        "Some records state wrong lengths; their fields were found by the field terminators.",
    ),
    (
        N_(
            "This looks like a spreadsheet or an office document. Export the records from your library "
            "system as MARC."
        ),
        "not MARC: it looks like a spreadsheet{}",
    ),
    (
        N_("This kind of archive cannot be read. Unpack it, and upload the files in it."),
        "not MARC: it looks like {}, which must be unpacked first",
    ),
    (
        N_("The file is cut off or damaged, so records may be missing. Export it again."),
        "not MARC: it looks like ISO 2709 that is cut off{}",
        "the XML breaks off before its closing tag, so records may be missing",
        "the JSON breaks off before its closing bracket, so records may be missing",
        "the zip archive is cut off or damaged: it has no directory",
    ),
    (
        N_("This is not a file of MARC records. Export the records as ISO 2709 or MARCXML."),
        "not MARC: {}",
        "its records are not MARC; ask for MARCXML or MarcXchange",
    ),
    (
        N_("The record is cut off before its end."),
        "the record is cut off{}",
    ),
    (
        N_("The file is cut off or damaged, so records may be missing. Export it again."),
        "the {} is cut off before its end",
    ),
    (
        N_("The record's leader or directory is missing or damaged."),
        "these bytes do not begin with a leader and a directory",
        "the record has no leader and directory",
        "the directory is damaged",
        "the directory lists {} fields, but the record has {}",
        "the directory does not describe the fields that follow it",
    ),
    (
        N_("The record has no fields."),
        "the record has no fields",
        "the record has no leader and no fields",
    ),
    (
        N_("The record is damaged: %(detail)s"),
        "the record's XML is broken: {detail}",
        "the record's JSON is broken: {detail}",
        "the record's JSON is broken or cut off: {detail}",
        "a line is not a field: {detail}",
    ),
    (
        N_("The record's beginning or end is missing or damaged."),
        "the record's start tag is {}",
        "the record's end tag is missing or broken",
        "the record has two leaders: two records have run together",
        "two records have run together: the second has no =LDR line",
    ),
    (
        N_("Record %(number)s repeats the 001 %(control)s of a different record, and is kept as %(id)s."),
        "record {number} ({}) repeats the 001 {control} of a different record, and is kept as {id}",
    ),
    (
        N_("More records repeat a 001. Each is kept, under an id of its own."),
        "More records repeat a 001; each is kept, under an id that ends in ~2, ~3 and so on.",
    ),
    (
        N_("More records were rejected. The table lists them all."),
        "More records were rejected; {} lists them all.",
    ),
)


def pattern_of(wording: str) -> str:
    """`{name}` is a part that the console repeats, and `{}` is one that it leaves out."""
    parts = re.split(r"\{(\w*)\}", wording)
    return "".join(
        (f"(?P<{part}>.+?)" if part else ".*?") if place % 2 else re.escape(part)
        for place, part in enumerate(parts)
    )


_KNOWN = [
    (re.compile(rf"(?:(?P<file>.+?): )??{pattern_of(wording)}", re.DOTALL), message)
    for message, *wordings in WORDINGS
    for wording in wordings
]
_REJECTED = re.compile(r"(.+?): record (\d+) \([^()]*\) rejected: (.+)", re.DOTALL)


def in_console_terms(text: str) -> Markup:
    """A reason, with or without a file's name before it. What is not known stays in English."""
    _ = web.wording().gettext
    if rejected := _REJECTED.fullmatch(text):
        file, number, reason = rejected.groups()
        record = _("Record %(number)s") % {"number": _shown("number", number)}
        return Markup("{} · {}: {}").format(isolated(file), record, in_console_terms(reason))
    for pattern, message in _KNOWN:
        if match := pattern.fullmatch(text):
            parts = {name: _shown(name, part) for name, part in match.groupdict().items() if part}
            said = escape(_(message)) % parts
            return Markup("{}: {}").format(parts["file"], said) if "file" in parts else said
    return isolated(text, "en")


def position_in_words(position: str) -> str:
    _ = web.wording().gettext
    unit, _space, number = position.partition(" ")
    words = {"byte": _("byte %(number)s"), "line": _("line %(number)s")}.get(unit)
    if words and number.isdecimal():
        return words % {"number": _shown("number", number)}
    return isolated(position, "en")


def _shown(name: str, part: str) -> str:
    return web.wording().number(int(part)) if name == "number" and part.isdecimal() else isolated(part)
