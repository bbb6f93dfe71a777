"""A proposal is the records and the steps that suit a surveyed folder."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.existing import Values
from workbook_engine.batching.new_project.files import LANDED, SurveyedFile
from workbook_engine.batching.new_project.patterns import patterns_for
from workbook_engine.batching.new_project.stocks import ProposedStock
from workbook_engine.batching.new_project.survey import Survey
from workbook_engine.batching.project.project import YEARLY_KINDS
from workbook_engine.errors import InputError
from workbook_engine.options import to_number
from workbook_engine.text import Note, Text, listed

# These are examples, which stand only in steps that are written as comments.
_GROWTH_CURVE = {"linf": 81.63, "k": 0.1313, "t0": -1.084}
_LENGTH_TO_WEIGHT = {"weight_a": 2.51e-5, "weight_b": 2.972}
_AGES = {"ages": "0-10"}
_M = {"m": 0.3}
_ADDED_TO_YEARLY = ("aged", *YEARLY_KINDS)  # roles whose next file adds to those before


@dataclass(frozen=True)
class ProposedStep:
    """A step that is not ready lacks a table or a number, and has an example in its place."""

    about: Text
    values: Values
    is_ready: bool = True


@dataclass
class Proposal:
    """Works out the `[[records]]` and `[[step]]` sections that suit a surveyed folder.

    `warnings` tell of choices made on the way, such as taking the first of several tables.
    """

    found: Survey
    warnings: list[Note] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)  # the tables that some step names

    def records(self) -> list[Values]:
        """Return a `[[records]]` for each kind of records, and for files with a label or a reading of their own."""

        def settings_of(file: SurveyedFile) -> Values:
            labels = {"name": self._records_name(file.role), "market": file.market, "species": file.species}
            return _without_blanks(labels) | file.reading

        groups = _grouped_by_settings(self.found.in_role(*LANDED, "measurements", "ages"), settings_of)
        return [{"name": settings["name"], "files": self._patterns(files)} | settings for settings, files in groups]

    def steps(self) -> list[ProposedStep]:
        """Return the steps: first the stocks' reports, and then what the other tables allow."""
        steps = [*self._assessment(), *self._status(), *self._numbers_at_age(), *self._from_lengths()]
        if self.found.in_role("ages"):
            steps.append(ProposedStep(say.CATCH_CURVE, {"method": "catch-curve", "counts": "ages"}))
        steps += self._growth()
        steps += self._vpa(steps)
        return steps

    def _records_name(self, role: str) -> str:
        """Return the name of a role's records. Landings with and without grades are one set, so that none is missed."""
        return "landings" if role in LANDED and self.found.in_role("landings") else role

    def _patterns(self, files: Sequence[SurveyedFile]) -> list[str]:
        """Return patterns that find these files and next year's like them, and no other file of the survey."""
        names = [file.name for file in files]
        return patterns_for(names, [file.name for file in self.found.files if file.name not in names], self.found.root)

    def _table(self, files: Sequence[SurveyedFile], *, may_grow: bool = True) -> Values:
        """Return the step's option that names these files of one role, or {} if there are none.

        If `may_grow`, dated tables that are added to each year are named by patterns, which will find next year's file.
        Otherwise only the first file is named, with a warning if there are more.
        """
        if not files:
            return {}
        role = files[0].role
        key = role.replace("-", "_")
        if may_grow and role in _ADDED_TO_YEARLY and all("year" in file.frame for file in files):
            self.taken.update(file.name for file in files)
            groups = _grouped_by_settings(files, lambda file: file.reading)
            names = [
                _as_read(pattern, reading) for reading, read_alike in groups for pattern in self._patterns(read_alike)
            ]
            return {key: names[0] if len(names) == 1 else names}
        several = Note("several_tables", say.SEVERAL.format(say.ROLES[role], listed(file.name for file in files)))
        if len(files) > 1 and several not in self.warnings:
            self.warnings.append(several)
        self.taken.add(files[0].name)
        return {key: _as_read(files[0].name, files[0].reading)}

    def _first_table(self, role: str, column: str | None = None) -> Values:
        """Return the key and the file of the folder's first table of a role, if there is one with the column."""
        files = [file for file in self.found.in_role(role) if not column or column in file.frame]
        return self._table(files, may_grow=False)

    def _tables_of(self, stock: ProposedStock, *roles: str) -> Values:
        """Return the step's options that name a stock's tables of these roles, as far as it has them."""
        return {key: name for role in roles for key, name in self._table(stock.tables.get(role, [])).items()}

    def _ageing(self, stock: ProposedStock) -> Values:
        """Return the options that name the tables by which a stock's grades become ages.

        A key or aged fish are preferred to length at age. With those, the table of grades is added only if it gives
        mean weights, or the landings lack numbers of fish.
        """
        tables = self._table(stock.with_column("key", "grade")) | self._table(stock.with_column("aged", "grade"))
        if not tables and "length-at-age" in stock.tables and "grades" in stock.tables:
            return self._tables_of(stock, "length-at-age", "grades")
        if stock.is_weighed or stock.with_column("grades", "mean_kg"):
            tables |= self._tables_of(stock, "grades")
        return tables

    def _assessment(self) -> Iterator[ProposedStep]:
        """Yield one `assessment` step for all the stocks that have the tables for it, if any has.

        A lone stock's tables and M stand in the step itself. Of several stocks, each gets a `[[step.when]]`.
        """
        stocks = [stock for stock in self.found.stocks if stock.method == "assessment"]
        if not stocks:
            return
        options_by_species = {}
        for stock in stocks:
            tables = self._ageing(stock) | self._tables_of(stock, "maturity", "index", "releases", "total-catch")
            options_by_species[stock.species] = tables | self._m(stock.species)
        step: Values = {"method": "assessment", "counts": "landings"}
        if any(stock.species for stock in stocks):  # the records may name no species
            step["species"] = list(options_by_species)
        if len(stocks) == 1:
            step |= options_by_species[stocks[0].species]
        else:
            step["when"] = [{"species": species, **options} for species, options in options_by_species.items()]
        yield ProposedStep(say.ASSESSMENT, step)

    def _m(self, species: str) -> Values:
        """Return the option `m` if the user or the project gives the species a natural mortality, and else {}."""
        given = self.found.m_of(species)
        if given is None:
            return {}
        return {"m": m_as_typed(given) if isinstance(given, str) else given}

    def _status(self) -> Iterator[ProposedStep]:
        """Yield a `status` step for the species without an assessment, and one for each table of history.

        The first names the species to leave out, so that a species new next year is included.
        """
        stocks = self.found.stocks
        if any(stock.method == "status" for stock in stocks):
            step: Values = {"method": "status", "counts": self._records_name("weights")}
            step["except_species"] = [stock.species for stock in stocks if stock.method == "assessment"]
            step["when"] = []
            for stock in (stock for stock in stocks if stock.method == "status"):
                tables = self._tables_of(stock, "index", "total-catch")
                if tables and stock.species:
                    step["when"].append({"species": stock.species, **tables})
                elif len(stocks) == 1:
                    step |= tables
            yield ProposedStep(say.STATUS, _without_blanks(step))
        for number, file in enumerate(self.found.in_role("history"), 1):
            stem = file.name.rpartition("/")[2].rpartition(".")[0]
            species = file.species or stem
            step = {"name": f"history-{number}", "method": "status", "species": species}
            yield ProposedStep(say.FROM_HISTORY, step | self._table([file], may_grow=False))

    def _numbers_at_age(self) -> Iterator[ProposedStep]:
        """Yield a step to numbers at age for each stock with graded landings that cannot yet be assessed.

        Among several stocks, one with no tables at all gets none. A missing key or missing weights are filled with
        examples, and the step is then marked as not ready.
        """
        graded = [stock for stock in self.found.stocks if len(stock.graded)]
        stocks = [stock for stock in graded if stock.lacks and (stock.tables or len(self.found.stocks) == 1)]
        for number, stock in enumerate(stocks, 1):
            tables = self._ageing(stock)
            if not tables.keys() & {"key", "aged", "length_at_age"}:
                tables["key"] = "key.csv"
            elif not stock.can_be_aged:
                tables |= _LENGTH_TO_WEIGHT
            is_series = stock.graded["year"].nunique() > 1 or "aged" in tables
            step: Values = {"method": "series" if is_series else "iterate", "counts": "landings"}

            if number > 1:
                step["name"] = f"{step['method']}-{number}"
            if len(self.found.stocks) > 1:
                step["species"] = stock.species
            about = say.SERIES if is_series else say.FROM_GRADES
            assert stock.lacks is not None
            yield ProposedStep(about + say.FOR_ASSESSMENT.format(stock.lacks), step | tables, stock.can_be_aged)

    def _from_lengths(self) -> Iterator[ProposedStep]:
        """Yield the steps from measured fish to ages, and from those to the landings.

        The method follows from the table at hand: `iterate` with a key by length or with length at age, else
        `age-length-key` with aged fish, else `slice` with an example of a growth curve. `raise` is never ready, since
        its length-weight relation is only an example.
        """
        if not self.found.in_role("measurements"):
            return
        length_at_age = self._first_table("length-at-age")
        tables = self._first_table("key", "lower") or length_at_age or self._first_table("aged", "length_cm")
        if "aged" in tables:
            method = "age-length-key"
        elif tables:
            method = "iterate"
        else:
            method = "slice"
        step = {"name": "lengths", "method": method, "counts": "measurements"}
        yield ProposedStep(say.FROM_LENGTHS, step | (tables or _GROWTH_CURVE | _AGES), is_ready=bool(tables))
        if self.found.in_role(*LANDED):
            raising = {"method": "raise", "counts": "lengths", "landed_kg": self._records_name("weights")}
            yield ProposedStep(
                say.RAISE, raising | (length_at_age or _GROWTH_CURVE) | _LENGTH_TO_WEIGHT, is_ready=False
            )

    def _growth(self) -> Iterator[ProposedStep]:
        """Yield a growth curve, which is a step to run only where nothing else uses the aged fish."""
        is_aged_unused = self.taken.isdisjoint(file.name for file in self.found.in_role("aged"))
        files = [file for file in self.found.in_role("aged") if "length_cm" in file.frame]
        if files:
            aged = self._table(files if is_aged_unused else files[:1], may_grow=False)
            is_ready = is_aged_unused and not self.found.in_role("measurements")
            yield ProposedStep(say.GROWTH, {"method": "growth", **aged}, is_ready)

    def _vpa(self, steps: Sequence[ProposedStep]) -> list[ProposedStep]:
        """Propose a cohort analysis of a table of catch at age, or else of an earlier step's numbers.

        It is never marked as ready, since its natural mortality is only an example.
        """
        sources = [step.values["method"] for step in steps if step.values["method"] in ("series", "iterate", "raise")]
        catch = self._first_table("catch") or ({"catch": sources[0]} if sources else {})
        if not catch:
            return []
        if catch["catch"] == "series" and any(stock.has_weights for stock in self.found.stocks if len(stock.graded)):
            catch["weight_at_age"] = "series"
        catch |= self._first_table("weight-at-age")
        if "weight_at_age" in catch:
            catch |= self._first_table("maturity")
        # The paper's one terminal F is a guess that a biomass follows closely, so it is never proposed.
        step = {"method": "vpa", **catch, **_M, "terminal": "recent-mean"}
        if catch["catch"] in sources:
            step["whole_years"] = True
        return [ProposedStep(say.VPA, step, is_ready=False)]


def _without_blanks(values: Values) -> Values:
    return {key: value for key, value in values.items() if value}


def _as_read(name: str, reading: Values) -> object:
    """Return a file's name, in a table with its reading options if it has any."""
    return {"file": name, **reading} if reading else name


def _grouped_by_settings(
    files: Sequence[SurveyedFile], settings_of: Callable[[SurveyedFile], Values]
) -> list[tuple[Values, list[SurveyedFile]]]:
    """Group files by what the project is to say of them."""
    groups: dict[str, list[SurveyedFile]] = {}
    for file in files:
        groups.setdefault(repr(sorted(settings_of(file).items())), []).append(file)
    return [(settings_of(group[0]), group) for group in groups.values()]


def m_as_typed(reply: str) -> float:
    """Return the natural mortality that the user typed."""
    try:
        return to_number(reply)
    except ValueError:
        raise InputError(say.M_IS_NO_NUMBER.format(reply)) from None
