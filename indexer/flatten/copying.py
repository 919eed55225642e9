"""Which stretches of a note tell of the copying, and not of the work, the exemplar or a later owner."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from indexer.flatten.draft import Note
from indexer.flatten.phrases import Match, longest
from indexer.flatten.prose import LEADING_CUES, Clause, Prose

# Notes that are about the copying unless they say otherwise, and notes that may turn to it.
_ON_THE_COPYING = ("origin", "script")
_MAY_TELL = ("note", "physical_description", "colophon", "summary", "originality", "layout", "copied_for")
# "ff. 75. 182 x 134 mm. 17 lin. Mecca, Ṣafar 969, Aḥmad ibn Ḥasan."
_PACKED = re.compile(r"\d ?(?:mm\b[.,]?|lin\b[.,]) ?(?!.*\d ?(?:lin|mm)\b)(.*)")
_IS_PACKED = re.compile(r"\d ?lin\.|^(?:ff?|fol|pp?)\. ?\S+ \d+ x \d+")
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
            for clause in prose.clauses(note.text):
                if not LEADING_CUES.isdisjoint(clause.found):
                    found += _within(note, clause, False)
                elif "script" in clause.found and not _BY.isdisjoint(clause.words):
                    found += _after_the_script(note, clause)
    return found


def _within(note: Note, clause: Clause, is_assumed: bool) -> Iterator[Account]:
    is_general = note.element not in _ON_THE_COPYING
    opening = ["copied", "scribe_named"] if is_general else ["copied", "scribe_named", "this_copy"]
    turns = [
        cue._replace(key=name) for name in opening for cue in clause.cues(name) if not _is_denied(clause, cue)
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


def _after_other_matter(clause: Clause) -> int:
    """Where the copying begins in "953'te telif edilen eser 1100'de istinsah edilmiştir"; else 0."""
    if not (verbs := clause.cues("copied_last")) or not clause.words[verbs[0].start].isascii():
        return 0
    return max((cue.end for cue in clause.cues("other_last") if cue.end <= verbs[0].start), default=0)


def _after_the_script(note: Note, clause: Clause) -> list[Account]:
    """Whoever wrote a text may be its author, but whoever wrote it "in naskh" is its scribe."""
    script = clause.found["script"][-1]
    is_by = clause.has_before("written", script) and clause.follows("agent", script, 2)
    if is_by or (clause.cues("doer_last") and clause.follows("written", script, 3)):
        return [account for account in _within(note, clause, True) if account.end > script.end]
    return []


def _is_word(clause: Clause, at: int) -> bool:
    """Whether a cue is more than the D of A.D."""
    return len(clause.tokens[at]) > 1 or (clause.tokens[at].islower() and clause.words[at - 1] != "a")
