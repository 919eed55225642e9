"""Which stretches of a note tell of the copying, and not of the work, the exemplar or a later owner."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from analyzers.dates import is_only_a_date, is_undated
from indexer.flatten.draft import Note
from indexer.flatten.phrases import Match, longest
from indexer.flatten.prose import LEADING_CUES, Clause, Prose

# Notes that are about the copying unless they say otherwise, and notes that may turn to it.
_ON_THE_COPYING = ("origin", "script")
_GENERAL = ("note", "physical_description", "completeness")
_MAY_TELL = (*_GENERAL, "colophon", "summary", "originality", "layout", "copied_for")
_OTHER_MATTERS = ("other_event", "other_last", "other_writing", "exemplar", "binding", "topic")
_LIFE_DATES = re.compile(r"\d ?[-–]|[-–] ?\d|\([^()]*\d")
# "ff. 75. 182 x 134 mm. 17 lin. Mecca, Ṣafar 969, Aḥmad ibn Ḥasan."
_PACKED = re.compile(r"\d ?(?:mm\b[.,]?|lin\b[.,]) ?(?!.*\d ?(?:lin|mm)\b)(.*)")
_IS_PACKED = re.compile(r"\d ?lin\.|^(?:ff?|fol|pp?)\. ?\S+ \d+ x \d+")
_YEAR_OR_CENTURY = re.compile(r"\d{3}|(?:قرن|سده|بی.?تا)\b")
_BY = frozenset(["by", "por", "tarafindan"])
_DENIALS = ("not_after", "unknown")
_PAUSES = frozenset([",", "،", "و", "ve"])


class Account(NamedTuple):
    """Words `start` to `end` of a clause. In a packed note, place, date and scribe stand with no cue."""

    note: Note
    clause: Clause
    start: int
    end: int
    is_packed: bool = False


def accounts(notes: list[Note], prose: Prose) -> list[Account]:
    found: list[Account] = []
    for note in notes:
        if note.element in _ON_THE_COPYING:
            clauses = prose.clauses(note.text)
            # Beside "this copy", what is merely "completed" is the work.
            is_assumed = not any(clause.cues("this_copy") for clause in clauses[1:])
            found += [account for clause in clauses for account in _within(note, clause, is_assumed)]
        elif note.element in _MAY_TELL:
            if _IS_PACKED.search(note.text) and (tail := _PACKED.search(note.text)):
                for clause in prose.clauses(tail[1])[:1]:
                    found += [account._replace(is_packed=True) for account in _within(note, clause, True)]
            for at, clause in enumerate(prose.clauses(note.text)):
                if not LEADING_CUES.isdisjoint(clause.found):
                    if not _is_of_another_copy(clause):
                        found += _within(note, clause, _opens_with_the_copy(note, clause, at))
                elif "script" in clause.found and not _BY.isdisjoint(clause.words):
                    found += _after_the_script(note, clause)
                elif clause.found and "،" in clause.text and _is_a_list(clause):
                    found += _within(note, clause, True)
    return found


def listed_items(account: Account) -> list[tuple[int, int]]:
    """The items of the Iranian form "script, scribe, date, place"; none for any other account."""
    clause = account.clause
    if account.start or "،" not in clause.text or not _is_a_list(clause):
        return []
    commas = [at for at in range(account.end) if clause.tokens[at] == "،"]
    return list(zip([0, *(at + 1 for at in commas)], [*commas, account.end], strict=True))


def _is_a_list(clause: Clause) -> bool:
    """Whether a script heads the clause, and a date is one of its next items."""
    if "،" not in clause.tokens[1:5]:
        return False
    first = int(clause.words[0] == "خط")
    if not (
        clause.cue_end("script_heading", first)
        or any(match.start <= first for match in clause.found.get("script", ()))
    ):
        return False
    if any(clause.cues(name) for name in ("topic", "binding", "changed_hands")):
        return False
    return any(
        _YEAR_OR_CENTURY.search(item) and (is_only_a_date(item) or is_undated(item.strip(" .")))
        for item in clause.text.split("،")[1:4]
    )


def asides(notes: list[Note], prose: Prose) -> Iterator[Account]:
    """Where a date that nothing explains is that of the copy: by the script, the scribe or the colophon."""
    for note in notes:
        if note.element not in (*_GENERAL, "scribe", "colophon") or note.attribute:
            continue
        for clause in prose.clauses(note.text)[:1]:
            if note.element == "scribe":
                holds = not _LIFE_DATES.search(clause.text)
            else:
                holds = note.element == "colophon" or _opens_with_a_date_or_script(clause)
            if holds and not any(clause.cues(name) for name in _OTHER_MATTERS):
                yield Account(note, clause, 0, len(clause.words))


def _opens_with_a_date_or_script(clause: Clause) -> bool:
    if clause.cue_end("dating", 0):
        return True
    if "script" in clause.found and clause.found["script"][0].start <= 2:
        return True
    is_named = "script" in clause.found or "weak script" in clause.found
    opens = clause.cue_end("script_word", 0) or clause.cue_end("script_heading", 0)
    return is_named and bool(opens or clause.cues("written"))


def _opens_with_the_copy(note: Note, clause: Clause, position: int) -> bool:
    if clause.cue_end("copied_first", 0):
        return position == 0 and note.element in _GENERAL
    return bool(clause.cues("copied") and clause.cue_end("copy_subject", 0))


def _is_of_another_copy(clause: Clause) -> bool:
    """As in "The Leiden manuscript was copied in Damascus"."""
    if clause.words[0] != "the" or not clause.cue_end("copy_noun", 2):
        return False
    is_a_kind = any(match.start == 1 for matches in clause.found.values() for match in matches)
    return clause.tokens[1].istitle() and not is_a_kind


def _within(note: Note, clause: Clause, is_assumed: bool) -> Iterator[Account]:
    is_general = note.element not in _ON_THE_COPYING
    opening = ["copied", "scribe_named"] if is_general else ["copied", "scribe_named", "this_copy"]
    turns = [
        cue._replace(key=name)
        for name in opening
        for cue in clause.cues(name)
        if not _is_denied(clause, cue) and not _is_nameless(clause, cue)
    ]
    turns += [cue._replace(key="other") for cue in clause.cues("other_event") if _is_word(clause, cue.start)]
    turns += [cue._replace(key="stop") for cue in clause.cues("exemplar")]
    turns += [cue._replace(key="last") for cue in clause.cues("other_last")]
    turns += [
        cue._replace(key="stop")
        for cue in clause.cues("other_writing")
        if is_general or note.element == "script" or cue.start < 2
    ]
    start = 0 if is_assumed or clause.cues("copied_last") or clause.cues("agent_last") else None
    left_by, resumed = "", _after_other_matter(clause)
    if resumed:
        start = resumed
    for turn in longest(turns):
        if turn.start < resumed or clause.is_bracketed(turn.start):
            continue
        if turn.key == "last" and start is not None and _PAUSES.isdisjoint(clause.words[start : turn.start]):
            start = None  # "In the hand of Ḥasan" ... "was replaced".
        if turn.key in opening:
            # "Composed ... and copied by" turns back to the copy; "collated ... in the hand of" does not.
            if start is None and (
                not left_by or turn.key == "this_copy" or (turn.key, left_by) == ("copied", "other")
            ):
                start = turn.start
            continue
        if start is not None and turn.start > start and not (start == 0 and clause.cues("copied_last")):
            yield Account(note, clause, start, turn.start)
        start, left_by = None, "stop" if left_by == "stop" else turn.key
    if start is not None and start < len(clause.words):
        yield Account(note, clause, start, len(clause.words))


def _is_denied(clause: Clause, cue: Match) -> bool:
    """After "no date of copying", a year is that of something else."""
    return clause.precedes("not_before", cue, 1) or any(clause.follows(name, cue, 1) for name in _DENIALS)


def _is_nameless(clause: Clause, cue: Match) -> bool:
    """Whether "the scribe" only does something, and is not named."""
    if clause.words[cue.end - 1] not in ("scribe", "copyist"):
        return False
    following = "".join(clause.tokens[cue.end : cue.end + 2]).lstrip(",ʻʿ‘")
    return not following[:1].isupper()


def _after_other_matter(clause: Clause) -> int:
    """Where the copying begins in "953'te telif edilen eser 1100'de istinsah edilmiştir"; else 0."""
    if not (verbs := clause.cues("copied_last")) or not clause.words[verbs[0].start].isascii():
        return 0
    return max((cue.end for cue in clause.cues("other_last") if cue.end <= verbs[0].start), default=0)


def _after_the_script(note: Note, clause: Clause) -> list[Account]:
    """Whoever wrote a text may be its author, but whoever wrote it "in naskh" is its scribe."""
    script = clause.found["script"][-1]
    is_by = clause.has_before("written", script) and clause.follows("agent", script, 2)
    if (
        is_by
        or clause.cue_end("written_by", 0)
        or (clause.cues("doer_last") and clause.follows("written", script, 3))
    ):
        return [account for account in _within(note, clause, True) if account.end > script.end]
    return []


def _is_word(clause: Clause, at: int) -> bool:
    """Whether a cue is more than the D of A.D."""
    return len(clause.tokens[at]) > 1 or (clause.tokens[at].islower() and clause.words[at - 1] != "a")
