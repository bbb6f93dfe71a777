"""A memory is what outlasts a workbook: what the office typed into it, and what it reported in each year."""

from dataclasses import dataclass, field, replace
from typing import Any


@dataclass(frozen=True)
class Edition:
    """An edition is what one stock's report said when it was made, and what it was made from."""

    year: int  # the last year of its data
    level: str
    trend: str
    figures: dict[str, float]  # the single figures of the prefecture's table, by their columns
    yearly: dict[str, dict[str, float]]  # for catch and biomass, the kg of each year
    files: dict[str, str] = field(default_factory=dict)  # the hash of each input that it rests on
    settings: dict[str, str] = field(default_factory=dict)  # the options that are no tables, as text


@dataclass(frozen=True)
class Typed:
    """An option's `value` as typed into a yellow cell, and the project's value that it was typed `over`.

    The typed value holds only while the project still gives that same value.
    """

    value: Any
    over: Any = None


@dataclass(frozen=True)
class Memory:
    """What is kept when a workbook is rebuilt: typed words, reasons for cautions and past reports.

    `stock` names the species and market, so that a report under a new file name can inherit the memory.
    """

    stock: str = ""
    typed: dict[str, Typed] = field(default_factory=dict)  # by option
    reasons: dict[str, str] = field(default_factory=dict)  # for accepting cautions, by their keys
    editions: list[Edition] = field(default_factory=list)  # the report of each year, the oldest first
    latest: Edition | None = None
    superseded: Edition | None = None  # the edition before the latest, of whatever year

    @classmethod
    def from_saved(cls, saved: dict[str, Any]) -> "Memory":
        """Return the memory that was saved as this JSON."""
        return cls(
            stock=saved["stock"],
            typed={name: Typed(**one) for name, one in saved["typed"].items()},
            reasons=saved["reasons"],
            editions=[Edition(**one) for one in saved["editions"]],
            latest=saved["latest"] and Edition(**saved["latest"]),
            superseded=saved["superseded"] and Edition(**saved["superseded"]),
        )

    def with_edition(self, edition: Edition) -> "Memory":
        """Return the memory once this edition has been made.

        A rerun replaces its year's report. Once the next year's has been made, that year is closed: working it out
        again does not change what was reported then.
        """
        if edition == self.latest:
            return self
        by_year = {one.year: one for one in self.editions}
        is_year_closed = edition.year in by_year and edition.year + 1 in by_year
        if not is_year_closed:
            by_year[edition.year] = edition
        editions = [by_year[year] for year in sorted(by_year)]
        return replace(self, editions=editions, latest=edition, superseded=self.latest)

    def last_report(self) -> Edition | None:
        """Return what to compare the latest edition with: an earlier year's report, or else the edition before."""
        earlier = [one for one in self.editions if self.latest and one.year < self.latest.year]
        return earlier[-1] if earlier else self.superseded
