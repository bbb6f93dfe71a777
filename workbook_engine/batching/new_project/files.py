"""A surveyed file has a role, and perhaps a market or a species that its rows do not name."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

import pandas as pd

from workbook_engine.batching.new_project.patterns import undated
from workbook_engine.batching.project.named_files import species_in
from workbook_engine.records import Table, fold
from workbook_engine.text import Text

#: These roles are of a market's landings, whether by grade or not.
LANDED = ("landings", "weights")


@dataclass
class SurveyedFile:
    """One file found by the survey, with its `role`: the kind of table that it was taken for.

    `name` is its path from the project's folder. It has no `table` if it is unused, or if `problem` says why it could
    not be read.
    """

    name: str
    role: str
    table: Table | None = field(default=None, repr=False)
    problem: Text | None = None
    doubt: Text | None = None  # why the table may not be what it was taken for
    species: str = ""  # whose table it is, if its rows do not say
    market: str = ""  # likewise
    reading: dict[str, Any] = field(default_factory=dict)  # its reading options, as a project file gives them

    @cached_property
    def frame(self) -> pd.DataFrame:
        return pd.DataFrame() if self.table is None else self.table.frame

    def distinct(self, column: str) -> list[Any]:
        """Return the values in a column, sorted and without blanks."""
        if column not in self.frame:
            return []
        return sorted(set(self.frame[column].dropna().unique()) - {""})

    def species_named(self) -> list[str]:
        """Return the species that it is known to have."""
        return self.distinct("species") or ([self.species] if self.species else [])

    def rows_of(self, species: str) -> pd.DataFrame:
        """Return its rows of one species. The empty name stands for rows that name none."""
        if not self.distinct("species"):
            return self.frame if fold(self.species) == fold(species) else self.frame.iloc[:0]
        spellings = [name for name in self.frame["species"].unique() if fold(name) == fold(species)]
        return self.frame[self.frame["species"].isin(spellings)]


def distinct_names(names: Iterable[str]) -> list[str]:
    """Return each name once, as it is first spelled."""
    spellings: dict[str, str] = {}
    for name in names:
        spellings.setdefault(fold(name), name)
    return list(spellings.values())


def species_in_name(file: SurveyedFile, species: Sequence[str]) -> str:
    """Return the one species that a file's path or sheets name, or an empty name."""
    sheets = [] if file.table is None else list(file.table.origin["sheet"].unique())
    return species_in(" ".join([file.name, *map(str, sheets)]), species)


def differing_parts(files: Sequence[SurveyedFile]) -> dict[str, str]:
    """Return what sets each file's name apart from the others', years aside: 東港 for 水揚_東港_2019.xlsx.

    A name is split into words, and those that every name has are dropped. If there are none such, an ending of two or
    more characters that all the names have is dropped instead. The result is keyed by the file's name.
    """
    words = {}
    for file in files:
        path = undated(str(PurePosixPath(file.name).with_suffix("")))
        words[file.name] = [word for word in re.split(r"[*_\-＿ 　()（）/]+", path) if word not in ("", "..")]
    common_words = set.intersection(*map(set, words.values())) if words else set()
    parts = {
        name: " ".join(word for word in its_words if word not in common_words) for name, its_words in words.items()
    }
    if not common_words:  # names with no separators, such as 東港水揚 and 西浜水揚
        shortest = min(parts.values(), key=len, default="")
        endings = (shortest[start:] for start in range(len(shortest) + 1))
        ending = next(one for one in endings if all(part.endswith(one) for part in parts.values()))
        if len(ending) > 1:
            parts = {name: part.removesuffix(ending) for name, part in parts.items()}
    # An addition to a file, such as 東港_追加, is of that file's market.
    shortest_first = sorted(set(parts.values()) - {""}, key=len)
    for name, part in parts.items():
        parts[name] = next((one for one in shortest_first if part.startswith(f"{one} ")), part)
    return parts


def do_overlap(files: Sequence[SurveyedFile], parts: dict[str, str]) -> bool:
    """Return whether differently named files have records of the same month, market and species.

    Such files must differ in a market or a species that their rows do not give. `parts` has what sets each file's name
    apart, from `differing_parts`.
    """
    first_part_with: dict[tuple[object, ...], str] = {}
    for file in files:
        columns = [name for name in ("year", "month", "market", "species") if name in file.frame]
        if "year" not in columns or not parts[file.name]:
            continue
        for labels in file.frame[columns].drop_duplicates().itertuples(index=False):
            occasion = (*labels, file.species, file.market)
            if first_part_with.setdefault(occasion, parts[file.name]) != parts[file.name]:
                return True
    return False
