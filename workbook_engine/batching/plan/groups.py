"""How finely a step groups its fish, and which groups a part of the project file is about."""

from dataclasses import dataclass, replace

from workbook_engine.fishery.period_samples import part_of
from workbook_engine.records import GroupKey, fold
from workbook_engine.records.samples.grouped_samples import PeriodKind, Split

WHOLE_TIME: PeriodKind = "all"
_MONTHS = {"month": 1, "quarter": 3, "year": 12, "fiscal-year": 12}

Identity = tuple[str, str, str]


def identity(key: GroupKey) -> Identity:
    """The same for a group however its names are spelled."""
    return key.period, fold(key.market), fold(key.species)


def label(key: GroupKey) -> str:
    return " ".join(filter(None, ("" if key.period == WHOLE_TIME else key.period, key.market, key.species)))


@dataclass(frozen=True)
class Grain:
    """The period of a group and the names that set groups apart. Months are numbered from January of year 0."""

    period: PeriodKind
    split: tuple[Split, ...]
    year_start: int

    def begins_at(self, month: int) -> bool:
        return self.period != WHOLE_TIME and (month - self._offset) % _MONTHS[self.period] == 0

    def can_pool(self, finer: "Grain") -> bool:
        """Whether every group of `finer` lies within one group of this."""
        in_time = self.period == WHOLE_TIME or (
            finer.begins_at(self._offset) and _MONTHS[finer.period] <= _MONTHS[self.period]
        )
        return in_time and set(self.split) <= set(finer.split)

    def first_month(self, key: GroupKey) -> int | None:
        if key.year is None:
            return None
        return 12 * key.year + self._offset + (part_of(key) - 1) * _MONTHS[self.period]

    def holding(self, key: GroupKey, finer: "Grain") -> GroupKey:
        """The group that a group of `finer` lies in."""
        market, species = (getattr(key, name) if name in self.split else "" for name in ("market", "species"))
        month = finer.first_month(key)
        if self.period == WHOLE_TIME or month is None:
            return GroupKey(WHOLE_TIME if self.period == WHOLE_TIME else "", None, market, species)
        year, months = divmod(month - self._offset, 12)
        return self.key_of(year, months // _MONTHS[self.period] + 1, like=GroupKey("", None, market, species))

    def key_of(self, year: int, part: int, *, like: GroupKey) -> GroupKey:
        """`part` is the month or quarter."""
        periods = {
            "year": f"{year}",
            "fiscal-year": f"FY{year}",
            "quarter": f"{year}-Q{part}",
            "month": f"{year}-{part:02}",
        }
        return like._replace(period=periods[self.period], year=year)

    def months(self, key: GroupKey) -> range:
        first = self.first_month(key)
        if first is None:
            return range(0)
        return range(first, first + _MONTHS[self.period])

    def year_begins(self, year: int) -> int:
        """The first month of a year as this grain counts years."""
        return 12 * year + self._offset

    @property
    def _offset(self) -> int:
        if self.period == "fiscal-year":
            return self.year_start - 1
        return 0


@dataclass(frozen=True)
class Scope:
    """Markets and species (any, if none is named), from month `first` up to but not including `end`."""

    market: tuple[str, ...] = ()
    species: tuple[str, ...] = ()
    first: int | None = None
    end: int | None = None

    def admits(self, split: str, name: str) -> bool:
        wanted = getattr(self, split)
        return not wanted or fold(name) in map(fold, wanted)

    def narrowed_to(self, key: GroupKey) -> "Scope":
        market = (key.market,) if key.market else self.market
        species = (key.species,) if key.species else self.species
        return replace(self, market=market, species=species)

    def spans(self, key: GroupKey, grain: Grain) -> bool:
        """A group without a period is in every span, so that its fault is never passed over."""
        month = grain.first_month(key)
        if month is None:
            return True
        return (self.first is None or month >= self.first) and (self.end is None or month < self.end)

    def covers(self, key: GroupKey, grain: Grain) -> bool:
        return self.admits("market", key.market) and self.admits("species", key.species) and self.spans(key, grain)
