"""A caution, or a standing limit, travels with a table into every later workbook and keeps its own words."""

import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from workbook_engine.records.coverage import words as say
from workbook_engine.text import Note, Text, listed

RECORDS_MISSING = "records_missing"
RUNNING_PERIOD = "running_period"
COVERAGE_CODES = (RECORDS_MISSING, RUNNING_PERIOD)
MARKET_REPEATS = "market_repeats"
# Every fault of the records, the gravest first. A market's second name looks like a gap in all its other years.
RECORD_FAULT_CODES = (MARKET_REPEATS, *COVERAGE_CODES)

# Every caution's number has five digits.
FIRST_NUMBER = 10_000
NUMBERS = 90_000


@dataclass(frozen=True, kw_only=True)
class Carried(Note):
    """A finding about a table's figures, which holds for whatever is made of them."""

    #: The years that it is about. With none, it is about them all.
    years: tuple[int, ...] = ()
    #: How each of `years` is to be shown, where the bare year would mislead: `1997年（1～5月）`.
    labels: tuple[Text, ...] = ()
    #: It stands for the finding and the data behind it. A reason is given for a number, and so lapses with it.
    number: int = 0
    #: The workbook in which it arose. It is empty for a finding about the workbook's own records.
    source: str = ""
    #: Why someone accepted it. It is empty while the caution is open.
    reason: str = ""
    #: A standing limit is told in the paragraph and marks its years, but leaves the verdict as it is.
    is_limit: bool = False
    #: The option by whose table it came into a workbook, so that it goes when `fill` replaces that table.
    table: str = ""

    def as_json(self) -> dict[str, Any]:
        """Return it as plain data, without the fields that are empty."""
        saved = {
            "code": self.code,
            "text": [self.text.en, self.text.ja],
            "years": list(self.years),
            "labels": [[label.en, label.ja] for label in self.labels],
            "number": self.number,
            "source": self.source,
            "reason": self.reason,
            "is_limit": self.is_limit,
            "table": self.table,
        }
        return {name: value for name, value in saved.items() if value}

    @classmethod
    def from_json(cls, saved: Mapping[str, Any]) -> "Carried":
        """Undo `as_json`."""
        return cls(
            code=str(saved["code"]),
            text=Text(*map(str, saved["text"])),
            years=tuple(map(int, saved.get("years", ()))),
            labels=tuple(Text(*map(str, label)) for label in saved.get("labels", ())),
            number=int(saved.get("number", 0)),
            source=str(saved.get("source", "")),
            reason=str(saved.get("reason", "")),
            is_limit=bool(saved.get("is_limit")),
            table=str(saved.get("table", "")),
        )


def number_of(*parts: object) -> int:
    """Return a caution's number that is the same on every machine, and changes with any of `parts`."""
    return FIRST_NUMBER + zlib.crc32(ascii(parts).encode()) % NUMBERS


def standing_limit(code: str, text: Text, years: Iterable[int] = ()) -> Carried:
    """Return a caveat of a method, which every workbook built on its results repeats in its paragraph.

    Unlike a caution, it does not change the verdict. Without `years` it is about all years.
    """
    return Carried(code=code, text=text, years=tuple(map(int, years)), is_limit=True)


def passed_on(saved: Iterable[Mapping[str, Any]], source: str) -> list[Carried]:
    """Restore the cautions and limits that the workbook named `source` passes on as JSON with a table.

    Each gets `source` as its origin, unless it already names an earlier workbook.
    """
    every = map(Carried.from_json, saved)
    return [replace(one, source=one.source or source, table="") for one in every]


def within_years(carried: Iterable[Carried], first: int | None, last: int | None) -> list[Carried]:
    """Return the cautions and limits that concern any year from `first` to `last`. None is an open end.

    A caution on an incomplete year just after `last` becomes a standing limit, which says that the year was left out.
    """

    def is_used(year: int) -> bool:
        return (first is None or first <= year) and (last is None or year <= last)

    kept = []
    for one in carried:
        if not one.years or any(map(is_used, one.years)):
            kept.append(one)
        elif one.code == RUNNING_PERIOD and last is not None and last + 1 in one.years:
            kept.append(standing_limit("running_period_left_out", say.LEFT_OUT.format(listed(one.labels or one.years))))
    return kept
