"""These read dates, months and years, Western and Japanese."""

import datetime as dt
import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from workbook_engine.records import words_cells as say
from workbook_engine.records.files.grid import Cell, CellError, shown
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import refuse_error


class Period(NamedTuple):
    """A period is as much of a date as a cell gives, with NaN for the rest. A year under 100 still needs its era."""

    year: float = math.nan
    month: float = math.nan
    day: float = math.nan
    fiscal: bool = False
    #: A quarter or a half-year is its first month, and this many.
    months: int = 1
    #: Whether the month is counted from the start of the year, whenever that is, as in 第1四半期.
    counted: bool = False

    def gives(self, role: str) -> bool:
        """Say whether the period has the part that a column of this role holds."""
        parts = {"year": self.year, "fiscal_year": self.year, "month": self.month, "day": self.day}
        return parts[role] > 0


class Era(NamedTuple):
    """Year n of an era is `offset + n`, and its last year is number `last`."""

    offset: int
    last: int


DATE_ORDERS = ("ymd", "dmy", "mdy")
ERAS = {
    "showa": Era(1925, 64),
    "heisei": Era(1988, 31),
    "reiwa": Era(2018, 99),
    "1900": Era(1900, 99),
    "2000": Era(2000, 99),
}
_SPELLINGS = {"showa": "昭和 昭 s", "heisei": "平成 平 h", "reiwa": "令和 令 r"}
_ERA_NAMES = ERAS | {name: ERAS[era] for era, names in _SPELLINGS.items() for name in names.split()}
_FOLLOWING = {ERAS["showa"]: ERAS["heisei"], ERAS["heisei"]: ERAS["reiwa"], ERAS["1900"]: ERAS["2000"]}
FIRST_YEAR = 1850
LAST_YEAR = 2150

_MONTH_NAMES = "january february march april may june july august september october november december"
_MONTHS = {name[:size]: month for month, name in enumerate(_MONTH_NAMES.split(), 1) for size in (3, 4, 9)}
_ERA = r"(?:(昭和?|平成?|令和?|[shr])\.?)"
_TIME_OR_REMARK = re.compile(r"(?:[t\s]+\d{1,2}[:時]\d\d.*|(?<=\S)\s*\(\D*\)|\s*[*※]+\d?|(?<=月)\s*[上中下]旬)$")
# A year given in two ways: 平成30(2018), 2019(R1), H31/R1.
_YEAR_AGAIN = re.compile(
    r"(?<=[\d年度元])\s*(?:\((?:\d{4}|[昭平令shr]\D{0,2}\d\d?|令和元)年?度?\)|[/・](?:r1|令和[元1]))"
)
_PROVISIONAL = re.compile(
    r"(?<=[\d年度月)])\(?(?:p|prov\.?|provisional|概数値?|速報値?|暫定値?|見込み?)\)?$|^p(?=\d{4}$)"
)
_YEAR_IN_ERA = re.compile(rf"{_ERA}(\d\d?|元)")
_BARE_YEAR = re.compile(r"(\d\d?)(?:年度?)?(\(\D+\)|[p*※])?")
# A run of years names its era once, and gives the Western year beside each: 32(1957).
_BARE_YEAR_IN_FULL = re.compile(r"^(?:\d\d?|元)年?(度?)\s*\((\d{4})年?\)")
_YEAR_FIRST = re.compile(
    rf"(?:fy|x(?=\d{{4}}))?{_ERA}?(\d{{1,4}}|元)(年度|[年년./-])?(?:(?<!\d)(\d\d?)(?:[月월./-](?:(\d\d?)[日일]?)?)?)?分?"
)
# Nearly every date of a long file is written so, and needs none of the slower steps.
_USUAL_DATE = re.compile(r"((?:19|20)\d\d)[-/](0?[1-9]|1[0-2])[-/](0?[1-9]|[12]\d|3[01])", re.ASCII)
_SEASON = re.compile(r"(\d{4})[/-](\d\d|\d{4})(?:年度?|年?漁期)?")
_YEAR_LAST = re.compile(r"(\d\d?)[./-](\d\d?)[./-](\d{4}|\d\d)")
_PART_OF_YEAR = re.compile(
    r"(?P<year>(?:fy)?\d{4}(?:年度?)?|\D{1,2}(?:\d\d?|元)年度?)?[-_/.]?(?:(?P<first>\d\d?)月?[~〜\-–−ー]翌?年?(?P<last>\d\d?)月[期分]?"
    r"|(?P<from>[a-z]{3,9})[~\-–](?P<to>[a-z]{3,9})|第?(?P<quarter>[1-4])(?:・?四半期|q|(?:st|nd|rd|th)(?:quarter|qtr))"
    r"|(?:q|quarter|qtr)(?P<q>[1-4])|(?P<half>[上下前後])(?:半期?|期))(?:\(.*\))?"
)
# A header and a number in one, as programs write them: year19, yr_2019, month4.
_NAMED_NUMBER = re.compile(r"(?:(year|yr|y)|month|mon)[_.]?(\d{1,4})")
PERIOD_IN_TITLE = re.compile(rf"(?:(?<![a-z]){_ERA}(?:\d\d?|元)|(?<!\d)\d{{4}})(?:年度|年)(?:\d\d?月)?")
#: The mark of a month that falls in the year after that of its row: 翌1月.
NEXT_YEAR = re.compile(r"^\(?翌年?\)?(?=\d\d?月)")
_ENGLISH_PERIOD = re.compile(
    rf"(?:\b(?P<month>{'|'.join(_MONTHS)})\.?,? *|\b(?P<fiscal>fy|(?:fiscal|financial)(?: year)?) *|(?<![\w.]))"
    r"(?P<year>(?:19|20)\d\d)(?!\w|[.,]\d)"
)
_ENGLISH_TITLE = re.compile(r"landing|landed|catch|length|sampl|measure|survey|fiscal|financial|\bfy")
# A year may also be that of a source or a printout, or no year at all.
_OF_SOMETHING_ELSE = re.compile(
    r"source|et al|as of|as at|print|updat|revis|creat|publish|\bafter\b|\bsince\b|\(\D+\d{4}\)|[a-z] ?\(\d{4}\)[ ,.]"
    r"|(?:=|no\.|#|station|code) *\d{4}|\d{4} *(?:fish|kg|t\b|ton|m\b)|\d{4}[-/–]\d"
)


def periods_in_japanese(title: str) -> str:
    """Write a title's `May 2021` as `2021年5月` and `FY2021` as `2021年度`, so that one set of rules reads both.

    The title is left as it is unless it is a period and nothing else, or speaks of landings, samples or the like. It is
    also left if its year may be that of a source or a printout.
    """
    text = unicodedata.normalize("NFKC", title).casefold()
    alone = not text.strip().isdecimal() and _ENGLISH_PERIOD.fullmatch(text.strip())
    if not (alone or _ENGLISH_TITLE.search(text)) or _OF_SOMETHING_ELSE.search(text):
        return title

    def japanese(found: re.Match[str]) -> str:
        if found["month"]:
            return f"{found['year']}年{_MONTHS[found['month']]}月"
        return found["year"] + ("年度" if found["fiscal"] else "年")

    # In `April to June 2021` the first month gets the year too.
    text = re.sub(rf"\b({'|'.join(_MONTHS)})\.? *(?:[-–]|to) *(?=[a-z]+\.? *(\d{{4}}))", r"\1 \2~", text)
    return re.sub(r"(?<=[年月]) *(?:[-–]|to) *(?=\d)", "~", _ENGLISH_PERIOD.sub(japanese, text))


def era_named(name: str) -> Era | None:
    """Return the era or century that a value of `--era` names."""
    return _ERA_NAMES.get(plain(name))


@lru_cache(maxsize=2**15)  # The files of a folder have the same days.
def read_period(cell: Cell, role: str = "date", order: str | None = None, epoch: dt.date | None = None) -> Period:
    """Return as much of a date as a cell gives, or raise `CellError`. A blank cell gives an empty `Period`.

    `role` is the column's, and says whether a small bare number is a year, a month or a day. `order` is "dmy" or "mdy"
    for dates with the year last. `epoch` is the day that a spreadsheet's serial dates count from.
    """
    if isinstance(cell, dt.date):
        if cell.year < 1905:  # a small number in a cell that is formatted as a date
            raise CellError(say.NOT_A_DATE)
        return Period(cell.year, cell.month, cell.day)
    if isinstance(cell, str) and role != "fiscal_year" and (usual := _USUAL_DATE.fullmatch(cell)):
        return Period(int(usual[1]), int(usual[2]), int(usual[3]))
    refuse_error(cell)
    # What does not change the period goes first: a provisional mark, the year written again, a time or a remark.
    typed = unicodedata.normalize("NFKC", shown(cell)).casefold().lstrip("'")
    typed = _BARE_YEAR_IN_FULL.sub(r"\2年\1", _PROVISIONAL.sub("", typed.replace(" (", "(")))
    spaced = _TIME_OR_REMARK.sub("", _YEAR_AGAIN.sub("", typed))
    text = plain(re.sub(r"(?<=\d)\s+(?=\d)", "/", spaced))
    # A fishing season (漁期) is a fiscal year. The mark 翌 is dropped here, and applied by `tables.periods`.
    text = re.sub(r"(?<=[\d元])年?漁期年?$", "年度", NEXT_YEAR.sub("", text))
    if not text:
        return Period()
    period: Period | None
    if part := _part_of_year(text):
        period = part
    elif re.fullmatch(r"\d+(\.\d+)?", text):
        period = _from_number(text, role, epoch, typed=isinstance(cell, str))
    else:
        period = _without_year(text, order) or _year_last(text, order) or _year_first(text) or _in_english(spaced)
    if period is None or not _possible(period):
        raise CellError(say.NOT_A_DATE)
    if role == "fiscal_year":
        return period._replace(fiscal=True)
    return period


def _possible(period: Period) -> bool:
    """Say whether each part of a period is within its range."""
    # Comparisons with NaN are false, so the parts that are not given pass.
    year, month, day = period[:3]
    return not (100 <= year < FIRST_YEAR or year > LAST_YEAR or month < 1 or month > 12 or day < 1 or day > 31)


def _part_of_year(text: str) -> Period | None:
    """Read a span of months, such as `4～6月`, `Q2` or `2019年度上半期`.

    A quarter or a half is placed as if the year began in January, and is marked `counted`, so that it can be moved once
    the year's start is known.
    """
    found = _PART_OF_YEAR.fullmatch(text)
    if found is None:
        return None
    year = _year_first(found["year"]) if found["year"] else Period()
    if year is None:
        return None
    if first := found["first"] or _MONTHS.get(found["from"]):
        last = found["last"] or _MONTHS.get(found["to"], 0)
        months = (int(last) - int(first)) % 12 + 1
        if 1 <= int(last) <= 12:
            return year._replace(month=int(first), months=months)
        return None
    if found["half"]:
        return year._replace(month=1 if found["half"] in "上前" else 7, months=6, counted=True)
    quarter = found["quarter"] or found["q"]
    if quarter:
        return year._replace(month=3 * int(quarter) - 2, months=3, counted=True)
    return None


def _from_number(text: str, role: str, epoch: dt.date | None, typed: bool) -> Period | None:
    """Read bare digits by how many there are: a serial date, YYYYMMDD, YYYYMM, a year, a month or a day.

    `typed` says that the cell is text. Only then is `2019.10` a year and a month, since as a number it cannot be told
    from `2019.1`.
    """
    digits, _, fraction = text.partition(".")
    if len(digits) == 5 and epoch:
        date = epoch + dt.timedelta(int(digits))
        return Period(date.year, date.month, date.day)
    has_decimals = bool(fraction.strip("0"))
    if has_decimals:
        if typed and len(digits) == 4 and len(fraction) == 2:
            return Period(int(digits), int(fraction))
        raise CellError(say.YEAR_DOT_MONTH)
    if len(digits) in (6, 8):
        return Period(int(digits[:4]), int(digits[4:6]), int(digits[6:]) if digits[6:] else math.nan)
    if len(digits) <= 2 and role in ("month", "day"):
        if role == "month":
            return Period(month=int(digits))
        return Period(day=int(digits))
    if len(digits) == 4 or (len(digits) <= 2 and role != "date"):
        return Period(int(digits))
    return None


def _without_year(text: str, order: str | None) -> Period | None:
    """Read `4月`, `4月5日` or `4/5`, or a number with its name such as `month4` and `year19`."""
    if found := _NAMED_NUMBER.fullmatch(text):
        word_for_year, digits = found.groups()
        number = int(digits)
        if word_for_year and len(digits) == 2 and number >= 10:  # the latest such year that has begun
            number += 2000 if 2000 + number <= dt.date.today().year else 1900
        if not word_for_year:
            return Period(month=number)
        if number >= FIRST_YEAR:
            return Period(number)
        return None
    if found := re.fullmatch(r"(?:(\d\d?)[月월]分?)?(?:(\d\d?)[日일])?", text):
        return Period(month=float(found[1] or "nan"), day=float(found[2] or "nan"))
    if found := re.fullmatch(r"(\d\d?)/(\d\d?)", text):
        month, day = (found[2], found[1]) if order == "dmy" else found.groups()
        return Period(month=int(month), day=int(day))
    return None


def _year_last(text: str, order: str | None) -> Period | None:
    """Read `4/2019` or `5/4/2019`. The second needs an `order` unless day and month are the same."""
    if found := re.fullmatch(r"(\d\d?)[./-](\d{4})", text):
        return Period(int(found[2]), int(found[1]))
    found = _YEAR_LAST.fullmatch(text)
    if not found or (len(found[3]) == 2 and order in (None, "ymd")):
        return None
    first, second, year = map(int, found.groups())
    if order in (None, "ymd") and first != second:
        raise CellError(say.DAY_OR_MONTH)
    if order == "mdy":
        return Period(year, first, second)
    return Period(year, second, first)


def _year_first(text: str) -> Period | None:
    """Read a date that begins with its year, in any era: `2019-4-5`, `H30.1`, `令和元年度`."""
    found = _YEAR_FIRST.fullmatch(text)
    if not found:
        return None
    era_name, number, after_year, month, day = found.groups()
    is_first_of_era = number == "元"
    if is_first_of_era and not era_name:
        return None
    year = 1 if is_first_of_era else int(number)
    if era_name:
        era = _ERA_NAMES[era_name]
        if not 1 <= year <= era.last + 1:  # forms printed in advance run a year past the era's end
            return None
        year += era.offset
    fiscal = after_year == "年度" or text.startswith("fy")
    return Period(year, float(month or "nan"), float(day or "nan"), fiscal)


def _in_english(text: str) -> Period | None:
    """Read a date with the name of its month, such as `5 Jan 2018`."""
    words = [word for word in re.findall(r"[^\W\d]+", text) if word not in ("st", "nd", "rd", "th")]
    if len(words) != 1 or words[0] not in _MONTHS:
        return None
    numbers = sorted(re.findall(r"\d+", text), key=lambda digits: len(digits) == 4)  # The year goes last.
    if len(numbers) > 2 or (len(numbers) == 1 and len(numbers[0]) != 4):
        return None
    day, year = ["nan", "nan", *numbers][-2:]
    return Period(float(year), _MONTHS[words[0]], float(day))


def period_or_none(cell: Cell) -> Period | None:
    """Return the period that a label names beyond doubt: `2019`, `9月` and `H30` do, and `9` does not."""
    try:
        period = read_period(cell)
    except CellError:
        return None
    is_bare_number = period.year < 100 and "年" not in shown(cell)
    return None if cell == "" or is_bare_number else period


def date_order(cells: Iterable[Cell]) -> str | None:
    """Return `dmy` or `mdy`, if a day past the 12th shows which the dates with the year last are in."""
    orders = set()
    for cell in cells:
        if isinstance(cell, str) and (found := _YEAR_LAST.match(cell)) and len(found[3]) == 4:
            orders |= {order for order, day in (("dmy", found[1]), ("mdy", found[2])) if int(day) > 12}
    if len(orders) == 1:
        return orders.pop()
    return None


def short_dates(cells: Sequence[Cell], era_given: bool) -> bool:
    """Say whether a column's numbers are dates written as YYMMDD.

    A spreadsheet drops a leading 0, and the five digits that remain look like a serial date. Those count only if
    `--era` was given.
    """
    sizes = (5, 6) if era_given else (6,)
    numbers = [text for text in map(shown, cells) if text.isdecimal() and len(text) in sizes]
    return bool(numbers) and all(1 <= int(text[-4:-2]) <= 12 and 1 <= int(text[-2:]) <= 31 for text in numbers)


def seasons(cells: Iterable[Cell]) -> dict[Cell, Period]:
    """Return each label such as `2018/19` as the fiscal year in which it begins.

    The result is empty unless every label names two consecutive years, since `2010/11` among other labels may be
    November.
    """
    found = {cell: _SEASON.fullmatch(plain(shown(cell))) for cell in cells if cell != ""}
    starts = {cell: int(one[1]) for cell, one in found.items() if one and str(int(one[1]) + 1).endswith(one[2])}
    if len(starts) == len(found):
        return {cell: Period(year, fiscal=True) for cell, year in starts.items()}
    return {}


def years_in_full(bare: Collection[int], era: Era) -> dict[int, int]:
    """Return the Western year of each bare year. A run such as 52…63, 1…30 passes from one era into the next.

    `era` may be the earlier or the later of the two. In a run that stays within it, a number more than one past its
    last year is left out of the result.
    """
    ordered = sorted(bare)
    previous = next((earlier for earlier, later in _FOLLOWING.items() if later == era), None)
    for earlier, later in ((era, _FOLLOWING.get(era)), (previous, era)):
        if earlier is None or later is None:
            continue
        reaches_both_ends = ordered[0] <= 2 and earlier.last - 1 <= ordered[-1] <= earlier.last
        if not reaches_both_ends:
            continue
        # The widest gap parts the later era's small numbers from the earlier one's large numbers.
        gaps = [
            (high - low, high) for low, high in pairwise(ordered) if high > later.last or later.last >= earlier.last
        ]
        gap, first_of_earlier = max(gaps)
        if gap > 1:
            return {year: year + (earlier if year >= first_of_earlier else later).offset for year in ordered}
    return {year: year + era.offset for year in ordered if year <= era.last + 1}


def eras_carried(cells: Sequence[Cell]) -> list[Cell]:
    """Write out the years of a run such as `平成29年, 30, 令和元年, 2`, which names each era only once.

    A bare number is taken for a year only if it is one more than the last, so that other numbers stay as they are.
    """
    carried = list(cells)
    # These are of the latest label whose era is known.
    year = math.nan
    number_in_era: int | None = None
    suffix = "年"
    for position, cell in enumerate(cells):
        text = plain(shown(cell))
        named = _YEAR_IN_ERA.match(text)
        bare = _BARE_YEAR.fullmatch(text)
        if named and (period := period_or_none(cell)) and not period.gives("month"):
            year = period.year
            number_in_era = 1 if named[2] == "元" else int(named[2])
            suffix = "年度" if period.fiscal else "年"
        elif bare and number_in_era is not None and int(bare[1]) == number_in_era + 1:
            year += 1
            number_in_era += 1
            remark = bare[2] or ""
            carried[position] = f"{year:g}{suffix}{remark}"
    return carried


def is_provisional(cell: Cell) -> bool:
    """Say whether a period is marked as one whose figures are not final: `2024p`, `2024年（概数）`."""
    return isinstance(cell, str) and _PROVISIONAL.search(plain(cell)) is not None
