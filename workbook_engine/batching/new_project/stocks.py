"""Each species in the landings is a stock, which gets the fullest method that the folder has the tables for."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.files import LANDED, SurveyedFile, distinct_names
from workbook_engine.batching.project.project import FEWEST_YEARS
from workbook_engine.records import fold
from workbook_engine.text import Text, listed

#: These are the roles of tables that are about one stock.
OF_A_STOCK = ("key", "aged", "length-at-age", "grades", "maturity", "index", "releases", "total-catch")
_NEARLY = 0.7  # of the best likeness of grades: a stock as like as this may be the one meant
_LABELS = ["year", "month", "market", "grade"]


@dataclass
class ProposedStock:
    """One species found in the landings, with the tables that belong to it.

    `species` is empty for records that name none. `running_year` is a year whose records are not yet complete.
    """

    species: str
    landed: list[SurveyedFile] = field(repr=False)  # the files of landings that have it
    tables: dict[str, list[SurveyedFile]] = field(default_factory=dict, repr=False)  # by role
    running_year: int | None = None

    @cached_property
    def graded(self) -> pd.DataFrame:
        """Return the years, months, markets and grades in which it was landed by grade."""
        frames = []
        for file in self.landed:
            if file.role == "landings":
                rows = file.rows_of(self.species)
                labels = rows[[name for name in _LABELS if name in rows]].drop_duplicates()
                labels = labels.astype(object).reindex(columns=_LABELS)
                frames.append(labels[labels["grade"].fillna("") != ""])
        return pd.concat(frames) if frames else pd.DataFrame(columns=_LABELS)

    @cached_property
    def years(self) -> set[int]:
        frames = (file.rows_of(self.species) for file in self.landed if "year" in file.frame)
        return {int(year) for rows in frames for year in rows["year"].dropna().unique()}

    @cached_property
    def is_weighed(self) -> bool:
        """Return whether some of its landings by grade have kg and no number of fish."""
        frames = (file.rows_of(self.species) for file in self.landed if file.role == "landings")
        return any("count" not in frame or frame["count"].isna().any() for frame in frames)

    def with_column(self, role: str, column: str) -> list[SurveyedFile]:
        """Return its tables of a role that have a column."""
        return [file for file in self.tables.get(role, ()) if column in file.frame]

    @property
    def has_sized_grades(self) -> bool:
        return bool(self.with_column("grades", "min_cm") or self.with_column("grades", "max_cm"))

    @property
    def can_be_aged(self) -> bool:
        """Return whether its grades can become ages: by a key, by aged fish, or by length at age and grade limits."""
        by_lengths = "length-at-age" in self.tables and self.has_sized_grades
        return bool(self.with_column("key", "grade") or self.with_column("aged", "grade") or by_lengths)

    @property
    def has_weights(self) -> bool:
        """Return whether its fish at age can be turned into kg.

        That needs both fish and kg in its landings by grade, or else a table of the grades' mean weights.
        """
        graded = (file for file in self.landed if file.role == "landings")
        has_both = not self.is_weighed and all("weight_kg" in file.frame for file in graded)
        return has_both or bool(self.with_column("grades", "mean_kg"))

    @property
    def lacks(self) -> Text | None:
        """Return what a stock with landings by grade would still need for an assessment."""
        whole_years = set(self.graded["year"].dropna()) - {self.running_year}
        needs = {
            say.NEEDS_AGES: self.can_be_aged,
            say.NEEDS_WEIGHTS: self.has_weights,
            say.NEEDS_MATURITY: "maturity" in self.tables,
            say.NEEDS_YEARS.format(FEWEST_YEARS): len(whole_years) >= FEWEST_YEARS,
        }
        missing = [need for need, is_met in needs.items() if not is_met]
        return listed(missing) if missing and len(self.graded) else None

    @property
    def method(self) -> str:
        """Return the method of its report, which is empty if it has too few years for one."""
        if len(self.graded) and self.lacks is None:
            return "assessment"
        return "status" if len(self.years - {self.running_year}) >= FEWEST_YEARS else ""

    def known_grades(self) -> list[str]:
        """Return the grades of its key and its table of grades, or else those of its aged fish."""
        for roles in (("key", "grades"), ("aged",)):
            files = [file for role in roles for file in self.with_column(role, "grade")]
            if files:
                frames = (file.rows_of(self.species) if file.distinct("species") else file.frame for file in files)
                return distinct_names(grade for frame in frames for grade in frame["grade"].dropna().unique() if grade)
        return []

    def unknown_grades(self) -> list[str]:
        """Return the grades that were landed or aged, and are none of the known ones."""
        known = set(map(fold, self.known_grades()))
        found = list(self.graded["grade"].dropna().unique())
        for file in self.with_column("aged", "grade"):
            found += list(file.rows_of(self.species)["grade"].dropna().unique())
        return [grade for grade in distinct_names(found) if known and grade and fold(grade) not in known]

    def likeliest_name_of(self, unknown: str) -> str:
        """Guess which known grade an `unknown` one is another name for, or return "".

        Two names of one grade would not be landed in the same month and market, so the guess is the only known grade
        that never is.
        """
        grades = self.graded["grade"].map(fold, na_action="ignore")
        occasions = self.graded[["year", "month", "market"]].map(str).apply(tuple, axis=1)
        occasions_of_unknown = set(occasions[grades == fold(unknown)])
        landed_with_it = set(grades[occasions.isin(occasions_of_unknown)])
        never_with_it = [grade for grade in self.known_grades() if fold(grade) not in landed_with_it]
        return never_with_it[0] if len(never_with_it) == 1 else ""


def stocks_in(files: Sequence[SurveyedFile]) -> list[ProposedStock]:
    """Return a stock for each species in the landings, as yet with no tables."""
    landed = [file for file in files if file.role in LANDED and file.table]
    names = distinct_names(name for file in landed for name in file.species_named() or [""])
    return [ProposedStock(name, [file for file in landed if _has_species(file, name)]) for name in names]


def _has_species(file: SurveyedFile, species: str) -> bool:
    """Return whether a file is of this species. A file that names none is of the species with the empty name."""
    return fold(species) in map(fold, file.species_named() or [""])


def owners_of(file: SurveyedFile, stocks: Sequence[ProposedStock]) -> list[ProposedStock]:
    """Return the stocks that a table says it is about: in its rows, in its headings or by its label."""
    if file.species_named():
        return [stock for stock in stocks if _has_species(file, stock.species)]
    if file.role == "index":
        headings = fold(" ".join(map(str, file.frame.columns)))
        return [stock for stock in stocks if stock.species and fold(stock.species) in headings]
    return []


def candidates_for(file: SurveyedFile, stocks: Sequence[ProposedStock]) -> list[ProposedStock]:
    """Return the stocks that a table may belong to, when it names no species.

    A table by grade goes with the stocks whose landed grades are most like its own. Other tables serve an assessment,
    so stocks that have a table for ageing are preferred.
    """
    graded = [stock for stock in stocks if len(stock.graded)]
    if grades := set(map(fold, file.distinct("grade"))):
        likenesses = [_likeness(grades, set(map(fold, stock.graded["grade"].dropna().unique()))) for stock in graded]
        return [
            stock for stock, likeness in zip(graded, likenesses, strict=True) if likeness >= _NEARLY * max(likenesses)
        ]
    aged = [stock for stock in graded if stock.tables.keys() & {"key", "aged", "length-at-age"}]
    if file.role in ("index", "total-catch"):
        return aged or list(stocks)
    return aged or graded


def _likeness(one: set[str], other: set[str]) -> float:
    """Return the share of all the grades in either set that both have (the Jaccard index)."""
    return len(one & other) / len(one | other)
