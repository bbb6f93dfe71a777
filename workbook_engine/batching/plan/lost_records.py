"""The state remembers which markets and years each file of records held, so that a lost file's are named.

Coverage cannot see a market whose every year is gone, since nothing is left to show that it ever had landings.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.groups import Grain, Scope
from workbook_engine.records import GroupKey, Table, fold
from workbook_engine.records.coverage.carried import RECORDS_MISSING, Carried, number_of
from workbook_engine.text import Note, listed

RECORDS_LOST = "records_lost"
_MOST_NAMED = 3
#: This has what each file held, by its name, as the state saves it.
Holdings = Mapping[str, Sequence[Sequence[Any]]]


class Held(NamedTuple):
    """A file has records of this market and species in this calendar year. A name is empty if it gives none."""

    market: str
    species: str
    year: int

    def folded(self) -> "Held":
        return Held(fold(self.market), fold(self.species), self.year)


def held_by(table: Table) -> list[Held]:
    """Return the markets, species and years that a table has records of."""
    if "year" not in table.frame:
        return []
    present = [name for name in Held._fields if name in table.frame]
    rows = table.frame[present].drop_duplicates().dropna(subset="year")
    rows = rows.reindex(columns=Held._fields).astype(object).fillna("")
    return sorted(Held(market, species, int(year)) for market, species, year in rows.itertuples(index=False))


def years_with_gaps(warnings: Iterable[Note]) -> set[int]:
    """Return the years whose missing records these warnings name."""
    gaps = (one for one in warnings if isinstance(one, Carried) and one.code == RECORDS_MISSING)
    return {year for gap in gaps for year in gap.years}


@dataclass(frozen=True)
class LostRecords:
    """The markets, species and years that were only in files that have since gone missing, by file."""

    by_file: Mapping[str, list[Held]]

    @classmethod
    def of(cls, gone: Holdings, today: Mapping[str, list[Held]]) -> "LostRecords":
        """Return what the files that are `gone` held, less whatever a file of `today` holds too."""
        if not gone:
            return cls({})
        present = {held.folded() for holdings in today.values() for held in holdings}
        lost_by_file = {}
        for name, saved in gone.items():
            holdings = [Held(*one) for one in saved]
            if lost := [held for held in holdings if held.folded() not in present]:
                lost_by_file[name] = lost
        return cls(lost_by_file)

    def cautions(self, key: GroupKey, scopes: Sequence[Scope], grain: Grain, told: Collection[int]) -> list[Carried]:
        """Return a caution if the group `key` has lost records that lie within all the `scopes`.

        `told` are the years whose gaps have a caution already, and are left out.
        """
        scopes = [scope.narrowed_to(key) for scope in scopes]

        def is_own(held: Held) -> bool:
            spans = (scope.years(grain) for scope in scopes)
            is_in_time = all((first or held.year) <= held.year <= (last or held.year) for first, last in spans)
            is_named = all(one.admits("market", held.market) and one.admits("species", held.species) for one in scopes)
            is_groups_year = key.year is None or key.year == held.year  # a group of all time has no year
            return is_in_time and is_named and is_groups_year and held.year not in told

        lost = [(name, held) for name, holdings in self.by_file.items() for held in holdings if is_own(held)]
        if not lost:
            return []
        years = sorted({held.year for _, held in lost})
        markets = sorted({held.market for _, held in lost} - {""})
        time = say.YEARS_FROM_TO.format(years[0], years[-1]) if len(years) > 1 else say.ONE_YEAR.format(years[0])
        what = say.MARKETS_IN.format(listed(markets, _MOST_NAMED), time) if markets else time
        text = say.RECORDS_LOST.format(what, listed(dict.fromkeys(name for name, _ in lost), _MOST_NAMED))
        return [Carried(code=RECORDS_LOST, text=text, years=tuple(years), number=number_of(markets, years))]
