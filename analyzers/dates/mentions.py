"""The years and centuries that a text names, each with the month, era and qualifiers beside it."""

import re
from dataclasses import dataclass

from analyzers.dates.lexicon import Month
from analyzers.dates.tokens import Token
from config.calendars import date_vocabulary

_DASH_OR_SLASH = re.compile(r"[-‐‑–—−/]")
_OPENING = re.compile(r"[\[(=]")
_SEPARATOR = re.compile(r"[\[(=,،;؛/–-]")
_CLOSING = re.compile(r"[\])=,،;؛/–-]")
_BREAK = re.compile(r"[;؛:]")
_QUERY = re.compile("[?؟]")
_FARTHEST_CENTURY_WORD = 8


@dataclass(slots=True)
class Mention:
    left: int  # its first and last token
    right: int
    first: int  # its first and last year, in its own calendar
    last: int
    calendar: str = ""  # where an era or a month tells
    month: Month | None = None
    day: int = 0
    century: int = 0
    part: tuple[int, int] | None = None
    leans_hijri: bool = False
    evident: bool = False  # it cannot be anything but a date
    approximate: bool = False
    bound: str = ""  # "before" or "after"
    link: str = ""  # to the mention before: "slash", "range", or none

    @property
    def is_one_year(self) -> bool:
        return self.first == self.last and not self.century


def _is_day(token: Token) -> bool:
    return 1 <= token.number <= 31 and token.digits <= 2


def _is_year(token: Token) -> bool:
    return token.digits in (3, 4) and 100 <= token.number < 6000 and not token.ordinal


def _is_century_word(word: Token, number: Token) -> bool:
    if word.has("short_century"):
        return number.ordinal and number.number > 1
    return word.has("century") or word.has("hijri_century")


class _Scanner:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.mentions: list[Mention] = []
        self.floor = 0  # the first token that no mention has taken

    def scan(self) -> list[Mention]:
        for index, token in enumerate(self.tokens):
            if token.number <= 0 or index < self.floor or self._is_measure(index):
                continue
            mention = self._century(index) or self._short_year(index) or self._year(index)
            if mention:
                self._take_era(mention)
                self._take_qualifiers(mention)
                mention.link = self._link(mention.left)
                self.mentions.append(mention)
                self.floor = mention.right + 1
        return self.mentions

    def _is_measure(self, index: int) -> bool:
        """Whether a number, or the range that it ends or begins, counts leaves or millimetres."""
        tokens = self.tokens
        first = last = index
        while first > max(index - 3, 0) and tokens[first - 1].digits and tokens[first].gap in ("-", "–"):
            first -= 1
        if tokens[index + 1].digits and tokens[index + 1].gap in ("-", "–"):
            last += 1
        head, after = tokens[first], tokens[last + 1]
        if head.called_year:
            return False
        return (
            (tokens[first - 1].has("locator") and not head.after_preposition and not head.gap.strip(" .:[#"))
            or (after.has("unit") and not after.gap.strip(" ]"))
            or head.gap.strip() in ("×", "*")
            or after.gap.strip() in ("×", "*")
        )

    def _century_word(self, index: int, step: int) -> int | None:
        """The century word that governs a number, across the others of "17th or early 18th century"."""
        tokens = self.tokens
        at = index + step
        while 0 <= at < len(tokens) and abs(at - index) <= _FARTHEST_CENTURY_WORD:
            token = tokens[at]
            gap = tokens[max(at, at - step)].gap
            if _BREAK.search(gap) and not (step < 0 and _is_century_word(token, tokens[index])):
                return None
            if _is_century_word(token, tokens[index]) and not (token.meaning.era and self._ends_date(at)):
                # In "16. st., 20 lines" the word is taken; in "قرن 12-13" it serves again.
                if step > 0:
                    return None if token.meaning.era else at
                shared = self.mentions and self.mentions[-1].left <= at < self.mentions[-1].right
                return at if at >= self.floor or (shared and self._link(index)) else None
            linked = _DASH_OR_SLASH.search(gap) or tokens[at - step].has("link") or tokens[at - step].part
            if not (token.has("link") or token.part or token.meaning.era or (linked and _is_day(token))):
                return None
            at += step
        return None

    def _ends_date(self, index: int) -> bool:
        return index > 0 and self.tokens[index - 1].number > 0

    def _century(self, index: int) -> Mention | None:
        tokens = self.tokens
        token = tokens[index]
        if token.number > 21 or token.digits > 2 or token.has("link") or tokens[index + 1].meaning.month:
            return None
        word = self._century_word(index, -1)
        word = self._century_word(index, 1) if word is None else word
        if word is None:
            return None
        first = (token.number - 1) * 100
        mention = Mention(index, index, first, first + 99, century=token.number, evident=True)
        mention.leans_hijri = tokens[word].has("hijri_century")
        if word == index - 1:
            mention.left = word
        elif word == index + 1 or (word == index + 2 and tokens[index + 1].meaning.era):
            mention.right, mention.calendar = word, tokens[word - 1].meaning.era
        return mention

    def _short_year(self, index: int) -> Mention | None:
        """The second year of "1492-3" and "1412 or 13"."""
        tokens = self.tokens
        token = tokens[index]
        if not (self.mentions and 0 < token.digits < 4 and token.span == 1 and self._link(index)):
            return None
        previous = self.mentions[-1]
        ahead = index + 1
        while _is_day(tokens[ahead]) or tokens[ahead].has("link"):
            ahead += 1
        if not previous.is_one_year or token.ordinal or (tokens[ahead].meaning.month and _is_day(token)):
            return None
        unit = 10**token.digits
        step = (token.number - previous.first) % unit
        rolls_over = token.number < previous.first % unit
        if (
            previous.first < unit
            or not step
            or (step > 30 and token.digits == 3)
            or (step > 15 and rolls_over)
        ):
            return None
        return Mention(index, index, previous.first + step, previous.first + step)

    def _year(self, index: int) -> Mention | None:
        tokens = self.tokens
        token = tokens[index]
        if not _is_year(token):
            return None
        mention = Mention(index, index, token.number, token.number + token.span - 1)
        mention.evident = token.called_year or bool(token.month_and_day)
        if token.month_and_day:
            month, mention.day = token.month_and_day
            mention.month = Month("", month, month)
        else:
            self._take_month_before(mention)
        if not mention.month:
            self._take_month_after(mention)
        if mention.month and mention.month.calendar:
            mention.evident = True
            mention.calendar = mention.calendar or _calendar_of(mention.month, token.number)
        return mention

    def _take_month_before(self, mention: Mention) -> None:
        tokens = self.tokens
        at = mention.left - 1
        siglum = tokens[at].meaning.siglum
        if siglum and at > self.floor and _is_day(tokens[at - 1]) and tokens[at].gap == " ":
            mention.left, mention.month, mention.day = at - 1, siglum, tokens[at - 1].number
            return
        era = tokens[at].meaning.era if at >= self.floor else ""
        at -= bool(era)
        months: list[Month] = []
        days: list[int] = []
        left = at
        while at >= self.floor and not _BREAK.search(tokens[at + 1].gap):
            token = tokens[at]
            if token.meaning.month:
                months.append(token.meaning.month)
                left = at
            elif _is_day(token) and not self._is_measure(at):
                days.append(token.number)
                left = at
            elif not (token.has("link") and (months or days)):
                break
            at -= 1
        if months:
            named = [month for month in months if month.calendar == months[0].calendar]
            mention.left, mention.calendar = left, era
            mention.month = Month(named[0].calendar, named[-1].first, named[0].last)
            mention.day = days[0] if len(days) == len(months) == 1 else 0

    def _take_month_after(self, mention: Mention) -> None:
        """Reads "1262 Şaban 15", unless the month belongs to a year that follows."""
        tokens = self.tokens
        at = mention.right + 1
        month = tokens[at].meaning.month
        if not month or tokens[at].gap.strip(" ,."):
            return
        day = tokens[at + 1].number if _is_day(tokens[at + 1]) else 0
        at += bool(day)
        if not (_is_year(tokens[at + 1]) and not tokens[at + 1].gap.strip(" ,.")):
            mention.right, mention.month, mention.day = at, month, day

    def _take_era(self, mention: Mention) -> None:
        tokens = self.tokens
        era = ""
        before, after = tokens[mention.left - 1], tokens[mention.right + 1]
        if (
            mention.left > self.floor
            and before.meaning.era
            and not _BREAK.search(tokens[mention.left].gap[1:])
        ):
            if tokens[mention.left - 2].has("locator") and not before.after_preposition:
                return  # a shelfmark: MS H. 1234
            mention.left -= 1
            era = before.meaning.era
        if after.meaning.era:
            following = tokens[mention.right + 2]
            leads = (following.number or following.meaning.month) and not _CLOSING.search(following.gap)
            # An initial is no era: "in 1850, M. Smith".
            apart = _SEPARATOR.search(after.gap) and following.end > following.start
            if not ((era and leads) or (apart and not _CLOSING.search(following.gap))):
                mention.right += 1
                era = after.meaning.era
        if era:
            mention.calendar, mention.evident = era, True

    def _take_qualifiers(self, mention: Mention) -> None:
        tokens = self.tokens
        while mention.left > self.floor and not _BREAK.search(tokens[mention.left].gap):
            token = tokens[mention.left - 1]
            if token.part:
                mention.part = mention.part or token.part
            elif token.has("circa"):
                mention.approximate = True
            elif token.has("before") or token.has("after"):
                mention.bound = "before" if token.has("before") else "after"
            else:
                break
            mention.left -= 1
        while True:
            token = tokens[mention.right + 1]
            leads = token.end > token.start and _leads_date(tokens[mention.right + 2])
            if token.part and mention.century and not mention.part and not leads:
                mention.part = token.part
            elif token.has("circa_suffix"):
                mention.approximate = True
            elif (token.has("before_suffix") or token.has("after_suffix")) and not leads:
                mention.bound = "before" if token.has("before_suffix") else "after"
            else:
                break
            mention.right += 1
        gaps = "".join(token.gap for token in tokens[mention.left + 1 : mention.right + 2])
        mention.approximate |= bool(_QUERY.search(gaps))

    def _link(self, left: int) -> str:
        between = self.tokens[self.floor : left]
        if not self.mentions or len(between) > 1 or not all(token.has("link") for token in between):
            return ""
        gaps = "".join(token.gap for token in self.tokens[self.floor : left + 1])
        if _OPENING.search(gaps.replace("[?]", "").replace("(?)", "")):
            return ""
        return "slash" if "/" in gaps else "range" if between or _DASH_OR_SLASH.search(gaps) else ""


def _leads_date(following: Token) -> bool:
    is_date = following.number or _is_century_word(following, following)
    return bool(is_date) and not following.gap.strip(" -.")


def _calendar_of(month: Month, year: int) -> str:
    if month.calendar != "rumi":
        return month.calendar
    first, last = date_vocabulary()["bare_years"]["rumi"]
    return "rumi" if first <= year <= last else "gregorian"


def find_mentions(tokens: list[Token]) -> list[Mention]:
    return _Scanner(tokens).scan()
