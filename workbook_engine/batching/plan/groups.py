"""A grain says how finely a step groups its fish, and a scope which groups a part of the project is about."""

from dataclasses import dataclass, replace

from workbook_engine.fishery.period_samples import part_of
from workbook_engine.records import GroupKey, fold
from workbook_engine.records.samples.grouped_samples import PeriodKind, Split
from workbook_engine.text import Text

WHOLE_TIME: PeriodKind = "all"
_MONTHS = {"month": 1, "quarter": 3, "year": 12, "fiscal-year": 12}

Identity = tuple[str, str, str]


def identity(key: GroupKey) -> Identity:
    """Return what is the same for a group however its names are spelled."""
    return key.period, fold(key.market), fold(key.species)


def label(key: GroupKey) -> Text:
    """Return a group's name for titles and lists, such as `2019年度 三崎 マダイ`."""
    period = "" if key.period == WHOLE_TIME else key.period
    _, _, part = period.partition("-")
    if period.startswith("FY"):
        in_japanese = f"{key.year}年度"
    elif part.startswith("Q"):
        in_japanese = f"{key.year}年第{part_of(key)}四半期"
    elif part:
        in_japanese = f"{key.year}年{part_of(key)}月"
    else:
        in_japanese = period
    en, ja = (" ".join(filter(None, (words, key.market, key.species))) for words in (period, in_japanese))
    return Text(en, ja)


@dataclass(frozen=True)
class Grain:
    """How finely records are grouped: by which period, and by market or species (`split`).

    `year_start` is the month in which a fiscal year begins. The methods count months from January of year 0.
    """

    period: PeriodKind
    split: tuple[Split, ...]
    year_start: int

    def begins_at(self, month: int) -> bool:
        """Return whether a period begins in this month."""
        return self.period != WHOLE_TIME and (month - self._offset) % _MONTHS[self.period] == 0

    def can_pool(self, finer: "Grain") -> bool:
        """Return whether every group of `finer` lies within one group of this grain."""
        if not set(self.split) <= set(finer.split):
            return False
        if self.period == WHOLE_TIME:
            return True
        # No finer period may straddle the start of this grain's year, as a calendar year does a fiscal one's.
        return finer.begins_at(self._offset) and _MONTHS[finer.period] <= _MONTHS[self.period]

    def first_month(self, key: GroupKey) -> int | None:
        """Return the month in which a group's period begins, or None if it has no dates."""
        if key.year is None:
            return None
        return 12 * key.year + self._offset + (part_of(key) - 1) * _MONTHS[self.period]

    def holding(self, key: GroupKey, finer: "Grain") -> GroupKey:
        """Return the group of this grain that a group of `finer` lies in."""
        market = key.market if "market" in self.split else ""
        species = key.species if "species" in self.split else ""
        if self.period == WHOLE_TIME:
            return GroupKey(WHOLE_TIME, None, market, species)
        undated = GroupKey("", None, market, species)
        month = finer.first_month(key)
        if month is None:
            return undated
        year, months_into_year = divmod(month - self._offset, 12)
        part = months_into_year // _MONTHS[self.period] + 1
        return self.key_of(year, part, like=undated)

    def key_of(self, year: int, part: int, *, like: GroupKey) -> GroupKey:
        """Return the key of a period, with the names of `like`. `part` is its month or quarter."""
        periods = {
            "year": f"{year}",
            "fiscal-year": f"FY{year}",
            "quarter": f"{year}-Q{part}",
            "month": f"{year}-{part:02}",
        }
        return like._replace(period=periods[self.period], year=year)

    def months(self, key: GroupKey) -> range:
        """Return the months of a group's period."""
        first = self.first_month(key)
        if first is None:
            return range(0)
        return range(first, first + _MONTHS[self.period])

    def year_begins(self, year: int) -> int:
        """Return the first month of a year, as this grain counts years."""
        return 12 * year + self._offset

    @property
    def first_month_of_year(self) -> int:
        """Return the calendar month, from 1 to 12, in which this grain's years begin."""
        return self._offset + 1

    @property
    def _offset(self) -> int:
        """Return how many months after January this grain's years begin."""
        if self.period == "fiscal-year":
            return self.year_start - 1
        return 0


@dataclass(frozen=True)
class Scope:
    """A scope is some markets and species (any, if none is named), from month `first` to just before `end`.

    Months are counted from January of year 0, as in `Grain`. None is an open end.
    """

    market: tuple[str, ...] = ()
    species: tuple[str, ...] = ()
    first: int | None = None
    end: int | None = None
    except_species: tuple[str, ...] = ()

    def admits(self, split: str, name: str) -> bool:
        """Return whether a market or a species, as `split` says, is in the scope."""
        if split == "species" and fold(name) in map(fold, self.except_species):
            return False
        wanted = getattr(self, split)
        return not wanted or fold(name) in map(fold, wanted)

    def chooses(self, split: str) -> bool:
        """Return whether the scope leaves out any market, or any species, as `split` says."""
        return bool(getattr(self, split) or (split == "species" and self.except_species))

    def narrowed_to(self, key: GroupKey) -> "Scope":
        """Return the scope of one group's own market and species."""
        market = (key.market,) if key.market else self.market
        species = (key.species,) if key.species else self.species
        return replace(self, market=market, species=species)

    def spans(self, key: GroupKey, grain: Grain) -> bool:
        """Return whether a group's period is in the scope.

        An undated group always is, so that its error is reported rather than its records dropped.
        """
        month = grain.first_month(key)
        if month is None:
            return True
        return (self.first is None or month >= self.first) and (self.end is None or month < self.end)

    def years(self, grain: Grain) -> tuple[int | None, int | None]:
        """Return the first and the last year of the scope as a grain counts years, each None if it has no such end."""
        offset = grain.year_begins(0)
        first = None if self.first is None else (self.first - offset) // 12
        last = None if self.end is None else (self.end - 1 - offset) // 12
        return first, last

    def covers(self, key: GroupKey, grain: Grain) -> bool:
        """Return whether a group's market, species and period are all in the scope."""
        return self.admits("market", key.market) and self.admits("species", key.species) and self.spans(key, grain)
