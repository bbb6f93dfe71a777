"""A sheet's data become entries: one for each row of a list, or for each cell of a cross-table."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records import words_cells as cause
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import Basis, UnitUsed
from workbook_engine.records.decisions import Given, Reading
from workbook_engine.records.files.grid import Cell, CellError, Cells, Floats, Grid, Indices, Mask, shown
from workbook_engine.records.layout.header_roles import DIMENSIONS, Heading, heading_of
from workbook_engine.records.layout.table_shape import LENGTHS, Layout
from workbook_engine.records.layout.titles import Titles
from workbook_engine.records.options import UNIT_CHOICES
from workbook_engine.records.values.numbers import SIMPLE_NUMBER, is_dash, is_unknown, refuse_error, typed_number
from workbook_engine.records.values.units import UNITS, Unit
from workbook_engine.text import Text, verbatim

#: By name, the columns of one sheet's records, each with a value for every entry.
Columns = dict[str, object]

_COUNTERS = {"effort": "日隻回網針", "days": "日", "years": "年"}
# Only these kinds may count in thousands or the like. In the others a count is of single fish.
_IN_THOUSANDS = ("counts", "catch", "at-age", "history", "releases")
# This is what is left of a name that was saved in an encoding without its letters.
_LOST_LETTERS = re.compile(r"\?+|.*\ufffd.*")
_LONGEST_QUOTE = 40


@dataclass(frozen=True, eq=False)
class Field:
    """A field holds one role's cell for every entry."""

    heading: Heading
    cells: Cells
    #: The column of each entry, where they differ; None for what a title says.
    columns: Indices | int | None
    #: The row of a label that stands in the header.
    row: int | None = None


@dataclass(eq=False)
class Entries:
    """These are a table's records before parsing: one for each row of a list or each figure of a cross-table.

    `fields` has their cells by role, and `rows` the grid row of each. `bad` has the message for each entry that could
    not be read and was set aside.
    """

    grid: Grid
    layout: Layout
    titles: Titles
    reading: Reading
    rows: Indices
    fields: dict[str, Field]
    decimal: str
    bad: dict[int, Text] = field(default_factory=dict)
    #: Which entries had a code for a missing value in place of a figure.
    coded: Mask | np.bool_ = np.False_
    #: Quarters and halves whose first month is counted from the start of the year, and how many months each has.
    counted_months: dict[int, int] = field(default_factory=dict)

    def __contains__(self, role: str) -> bool:
        return role in self.fields

    def __len__(self) -> int:
        return len(self.rows)

    def blanks(self) -> Floats:
        """Return NaN for every entry."""
        return np.full(len(self), np.nan)

    def reject(self, wrong: Mask, role: str | None, why: Text | Callable[[int], Text], quoted: bool = True) -> None:
        """Raise an `InputError` at the first `wrong` entry, or note them all in `bad` if bad rows are to be kept.

        A fault in a header or title, or too many bad rows, is raised in either case. `why` is the cause, or a function
        of the entry's index that gives it. The message names the cell of `role`, and quotes its text unless `quoted` is
        false.
        """
        if not wrong.any():
            return
        source = self.fields.get(role or "")
        # A fault in the header or the title is one of every row, and so of the file.
        in_header = source is not None and (source.row is not None or source.columns is None)
        set_aside = self.reading.keep_bad_rows and not in_header and len(self.bad) + wrong.sum() <= limits.BAD_ROWS
        for index in map(int, np.flatnonzero(wrong)):
            text = why if isinstance(why, Text) else why(index)
            if source and quoted and source.cells[index] != "":
                header = "" if in_header else " ".join(source.heading.text.split())
                form = cause.CELL_UNDER if header else cause.CELL
                text = form.format(header=header, value=shown(source.cells[index])[:_LONGEST_QUOTE], cause=text)
            error = self.reading.error(text, self._place(index, source), _ways_round(source, index))
            if source and source.columns is not None:
                row, column = self._cell(index, source)
                self.reading.mark(self.grid, [row], [column], "fault")
            if not set_aside:
                raise error
            self.bad.setdefault(index, error.text)

    def _place(self, index: int, source: Field | None) -> Text:
        """Return where an entry has this field, as nearly as that is known."""
        if source is None:
            return self.reading.place(self.grid, int(self.rows[index]))
        if source.columns is None:
            return self.reading.place(self.grid)
        return self.reading.place(self.grid, *self._cell(index, source))

    def _cell(self, index: int, source: Field) -> tuple[int, int]:
        """Return the grid's row and column at which an entry has this field."""
        if isinstance(source.columns, np.ndarray):
            column = source.columns[index]
        else:
            column = source.columns
        row = int(self.rows[index]) if source.row is None else source.row
        return row, int(column or 0)

    def parse(self, role: str, read: Callable[[Cell], float | tuple[float, ...]], width: int = 1) -> Floats:
        """Apply `read` to each distinct cell of a role, and return the results in the order of those cells.

        Index the result by the field's `cells.codes` to get one for each entry. `width` is how many numbers `read`
        returns. A cell for which it raises `CellError` gives NaN, and its entries are rejected.
        """
        cells = self.fields[role].cells
        failures: dict[int, Text] = {}
        parsed: list[float | tuple[float, ...]] = []
        for code, cell in enumerate(cells.values):
            try:
                parsed.append(read(cell))
            except CellError as error:
                failures[code] = error.text
                parsed.append(math.nan if width == 1 else (math.nan,) * width)
        if failures:
            self.reject(np.isin(cells.codes, list(failures)), role, lambda index: failures[int(cells.codes[index])])
        return np.array(parsed, dtype=float)

    def numbers(self, role: str, *, blank: float = math.nan, dash: float = math.nan, unknown: bool = False) -> Floats:
        """Return a role's numbers in cm, kg or fish.

        `blank` and `dash` are what such cells stand for. With `unknown`, a word such as 欠測 is NaN and not refused.
        """
        if role not in self:
            return self.blanks()
        size = self.unit_size(role)
        has_decimal_point = self.decimal == "."
        dimension = DIMENSIONS.get(role, "count" if role == "fish_per_box" else None)

        def read(cell: Cell) -> float:
            if has_decimal_point and isinstance(cell, str) and SIMPLE_NUMBER.fullmatch(cell):
                return converted(float(cell), size)
            if cell == "" or is_dash(cell):
                return blank if cell == "" else dash
            if is_unknown(cell) and (unknown or (self.coded.any() and self.reading.kind == "counts")):
                return math.nan
            number, unit = typed_number(_without_counter(cell, role), self.decimal)
            if unit and unit.dimension != dimension:
                raise CellError(cause.WRONG_UNIT)
            return converted(number, unit.size if unit else size)

        return self.parse(role, read)[self.fields[role].cells.codes]

    def required(self, role: str) -> Floats:
        """Return a role's numbers, which every entry must have and none below 0."""
        numbers = self.numbers(role)
        self.require(~np.isnan(numbers), role)
        self.reject(numbers < 0, role, cause.NEGATIVE)
        return numbers

    def require(self, present: Mask, role: str | None, why: Text | None = None) -> None:
        """Refuse the entries that lack a role's value."""
        why = why or cause.NO_VALUE.format(header=self.fields[role or ""].heading.text or role)
        self.reject(~present, role, why, quoted=False)

    def names(self, role: str, rename: Callable[[str], str] = str) -> pd.Categorical:
        """Return a role's text as the user spelled it, refusing what can be no name.

        That is a spreadsheet's error, letters lost in saving, or text so long that it was cut. Names that `rename`
        makes alike become one category.
        """

        def check(cell: Cell) -> float:
            refuse_error(cell)
            if _LOST_LETTERS.fullmatch(shown(cell)):
                raise CellError(cause.LOST_LETTERS)
            if len(shown(cell)) >= limits.CELL_CHARACTERS:
                raise CellError(cause.TOO_LONG)
            return 0.0

        cells = self.fields[role].cells
        self.parse(role, check)
        merged, texts = pd.factorize(np.array([rename(shown(cell)) for cell in cells.values], dtype=object))
        return pd.Categorical.from_codes(
            merged.astype(np.int32)[cells.codes], pd.Index(texts, dtype="str"), validate=False
        )

    def unit(self, role: str) -> Unit | None:
        """Return the unit of a role's bare numbers: by its header, else by the option, else by the title.

        A header without a unit may take that of a like column. None means that nothing states one, or that the role has
        none.
        """
        dimension = DIMENSIONS.get(role)
        if dimension is None or (dimension == "count" and self.reading.kind not in _IN_THOUSANDS):
            return None
        stated = self.fields[role].heading.unit or self._sibling_unit(role)
        return stated or self.reading.options.unit(dimension) or self.titles.unit(dimension)

    def unit_size(self, role: str) -> float:
        """Return the factor that converts a role's bare numbers to cm, kg or fish, and record the unit used.

        The factor is 1 if no unit is stated. A unit that is stated but not understood is refused.
        """
        unit = self.unit(role)
        heading = self.fields[role].heading
        dimension = DIMENSIONS.get(role, "")
        under_strange_unit = self.titles.strange_unit and role in ("count", "weight_kg", "released")
        if unit is None and (heading.unit_unclear or under_strange_unit):
            message = say.UNIT_NEEDED.format(header=heading.text or self.titles.strange_unit, dimension=dimension)
            raise self.reading.error(message, self.reading.place(self.grid))
        if dimension in tell.USUAL_UNITS:
            self._record_unit(role, unit, dimension)
        return unit.size if unit else 1.0

    def states_unit(self, role: str) -> bool:
        """Say whether a role's unit is known and not merely assumed.

        It is if the file or an option gives it, or if the table is a DataFrame, whose numbers are in cm, kg and fish.
        """
        return bool(self.unit(role) or self.reading.from_frame or self._typed_with_units(role))

    def _record_unit(self, role: str, unit: Unit | None, dimension: str) -> None:
        """Put the unit that a role was read in into the account, with a note if it was assumed or converted."""
        reading = self.reading
        usual = tell.USUAL_UNITS[dimension]
        basis = self._basis_of_unit(role, unit, dimension)
        unit = unit or UNITS[usual.en]
        label = tell.ROLE_NAMES.get(role, verbatim(self.fields[role].heading.text))
        used = UnitUsed(role=role, label=label, unit=unit.name, size=unit.size, basis=basis)
        if used in reading.units:
            return
        reading.units.append(used)
        if basis == "default" and dimension in tell.UNIT_ASSUMED:
            reading.note(tell.UNIT_ASSUMED[dimension])
        elif unit.size != 1:
            reading.note(tell.UNIT_CONVERTED.format(unit=unit.name, usual=usual))
        choices = UNIT_CHOICES[dimension]
        taken = next((name for name in choices if UNITS[name].size == unit.size), unit.name)
        reason = ask.UNIT_IS.format(role=label, unit=ask.VALUE_LABELS.get(unit.name, unit.name))
        reading.decide("unit", basis, reason, f"{dimension}_unit", [taken, *choices], noted=False)

    def _basis_of_unit(self, role: str, unit: Unit | None, dimension: str) -> Basis:
        """Return where a role's unit came from, with a note where the option and the table disagree."""
        reading = self.reading
        option = reading.options.unit(dimension)
        if unit is None:
            return "file" if dimension != "count" and self._typed_with_units(role) else "default"
        if option is None:
            return "file"
        if option.size != unit.size:
            reading.note(tell.HEADER_UNIT_WINS.format(unit=unit.name, dimension=dimension))
            return "file"
        reading.obeyed.add(f"{dimension}_unit")
        in_title = self.titles.unit(dimension)
        if in_title and unit == option and in_title.size != option.size:
            reading.note(tell.OPTION_OVER_TITLE.format(unit=in_title.name, dimension=dimension))
        return "option"

    def _sibling_unit(self, role: str) -> Unit | None:
        """Return the unit that a like column states: `sd` beside `mean (mm)` is in mm too."""
        dimension = DIMENSIONS[role]
        kin = [one.heading for other, one in self.fields.items() if (other in LENGTHS) == (role in LENGTHS)]
        units = [one.unit for one in kin if one.unit and one.unit.dimension == dimension]
        if units and (dimension == "length" or self.reading.kind == "grades"):
            return units[0]
        return None

    def _typed_with_units(self, role: str) -> bool:
        """Say whether every cell of a role has a unit of length or weight typed in it."""
        return all(re.search("[mgｍｇ㎝㎜㎏]", shown(cell)) for cell in self.fields[role].cells.values if cell != "")

    def constant(self, role: str, text: str) -> Field:
        """Return a field that is the same for the whole sheet."""
        return Field(Heading(role, text), Cells(np.zeros(len(self), dtype=np.int32), [text]), None)

    def relabel(self, role: str, new_role: str) -> None:
        """Give a field another role."""
        source = self.fields.pop(role)
        self.fields[new_role] = replace(source, heading=replace(source.heading, role=new_role))

    def state_unit(self, role: str, name: str) -> None:
        """Give a field the unit of this name, as if its header stated it."""
        source = self.fields[role]
        self.fields[role] = replace(source, heading=replace(source.heading, unit=UNITS[name]))


def _without_counter(cell: Cell, role: str) -> Cell:
    """Drop the word that effort and time are typed with, which needs no converting: `120日`, `35隻`."""
    if isinstance(cell, str) and role in _COUNTERS:
        return cell.rstrip(_COUNTERS[role]) or cell
    return cell


def _ways_round(source: Field | None, index: int) -> list[Given]:
    """Return `--column ignore=WORD` as advice to try, if a rejected cell holds an unknown word without digits."""
    cell = source.cells[index] if source and source.columns is not None else ""
    if isinstance(cell, str) and cell and not re.search(r"\d|^#", cell) and not heading_of(cell):
        return [("column", f"ignore={cell}")]
    return []


def converted(number: float, size: float) -> float:
    """Return a number times a unit's size, without the stray last digit: 65 mm is 6.5 cm exactly."""
    if size == 1:
        return number
    return float(f"{number * size:.15g}")
