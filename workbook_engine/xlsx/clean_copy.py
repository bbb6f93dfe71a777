"""An engine is never given a file from outside. It gets a copy of its cells, less any formula that could do harm."""

import re
from collections.abc import Mapping

from workbook_engine.book.address import Cell
from workbook_engine.book.compare import Grids
from workbook_engine.book.functions import ALLOWED
from workbook_engine.errors import InputError
from workbook_engine.xlsx import words as say
from workbook_engine.xlsx.bare import Content, Formula, bare_workbook
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.formula_text import (
    Area,
    Reference,
    String,
    pieces,
    references,
)
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.user_formulas import for_an_engine

# Besides the layouts' own: arithmetic and look-ups that staff use, and that see nothing but the cells they are given.
_FUNCTIONS = ALLOWED | {
    *("AVERAGEIF", "COUNTIFS", "FALSE", "HLOOKUP", "ISBLANK", "ISERROR", "LARGE", "LOG", "LOG10", "MEDIAN", "NA"),
    *("POWER", "ROUNDDOWN", "STDEV", "SUMIFS", "TRUE", "TRUNC", "VALUE", "VLOOKUP"),
}
_CALL = re.compile(r"([\w.]+)\(")
# This is code of nothing but operators, numbers, calls, TRUE, FALSE and errors.
_HARMLESS = re.compile(
    r"(?:[-+*/^&=<>%(),\s]|[0-9.]++(?:E[-+]?[0-9]++)?|[A-Z][A-Z0-9]*+\(|TRUE\b|FALSE\b"
    r"|#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!))*+"
)
LONGEST_TEXT = 32_767
_LARGEST_ARRAY = 1_000_000  # cells that one formula could come to work on at once
_MOST_CELLS_READ = 20_000_000  # by all formulas together
_MOST_ADDED_SPAN = 2_000_000  # cells by which references may stretch the sheets
_MOST_TEXT_GROWTH = 100  # a few cells that each join the last to itself would fill any memory


class CleanCopy:
    """A copy of a file's cells that is safe to give to an engine, filled by `put` and `take`.

    A formula that is unsafe or too costly is replaced by its saved value, and listed in `not_run`.
    """

    def __init__(self, package: Package) -> None:
        self.not_run: set[Cell] = set()
        self._package = package
        self._sheets: dict[str, dict[Position, Content]] = {name: {} for name in package.sheet_names}
        self._followed: set[Area] = set()  # every area that a taken formula reads
        self._to_follow: list[Area] = []  # those of them whose cells have yet to be taken
        self._spans: dict[str, tuple[int, int]] = {}  # by sheet, the rows and columns that those areas reach from A1
        self._cells_read = 0
        self._text_growth = 1  # how many times longer a text could get through all the formulas that join texts

    def put(self, sheet: str, contents: Mapping[Position, Content]) -> None:
        """Enter contents that we made ourselves, and that therefore need no screening."""
        self._sheets[sheet].update(contents)

    def take(self, cell: Cell, *, in_form_ours: bool = False) -> None:
        """Copy one cell from the file, screening its formula. The cells that it reads are copied later.

        `in_form_ours` says that it is one of our own formulas with only its references changed, so it is exempt from
        the limit on joining texts.
        """
        cells = self._package.cells(cell.sheet)
        position = (cell.row, cell.column)
        content: Content = cells.values.get(position)
        if type(content) is str:
            content = content[:LONGEST_TEXT]
        if position in cells.formulas:
            formula = for_an_engine(cells.formulas[position], cell.sheet, self._package)
            if formula and _is_harmless(formula) and self._can_afford(formula, cell.sheet, in_form_ours):
                content = Formula(formula)
            else:
                self.not_run.add(cell)
        self._sheets[cell.sheet][position] = content

    def content_of(self, cell: Cell) -> Content:
        return self._sheets[cell.sheet].get((cell.row, cell.column))

    def recalculate(self, engine: str, changes: Mapping[Cell, Content] | None = None) -> Grids:
        """Recalculate the copy with `changes`, which last for this one time."""
        self._follow_references()
        sheets = {name: dict(cells) for name, cells in self._sheets.items()}
        for cell, content in (changes or {}).items():
            sheets[cell.sheet][cell.row, cell.column] = content
        return recalculate_cells(sheets, engine)

    def _follow_references(self) -> None:
        """Take every cell that a taken formula reads and that the copy still lacks."""
        while self._to_follow:
            area = self._to_follow.pop()
            known = self._sheets[area.sheet]
            for cell in area.cells():
                if (cell.row, cell.column) not in known and self._package.is_filled(cell):
                    self.take(cell)

    def _can_afford(self, formula: str, sheet: str, in_form_ours: bool) -> bool:
        """Tell whether the formula fits the limits on cells read and on growth of texts, and if so charge it.

        The ranges that it reads are then queued to be copied. A formula that reads a sheet which the file lacks is
        refused.
        """
        areas = [reference.area(sheet) for reference in references(formula)]
        if not areas:
            return True
        if any(area.sheet not in self._sheets for area in areas):
            return False
        # A row times a column makes a whole table.
        largest_array = max(area.shape[0] for area in areas) * max(area.shape[1] for area in areas)
        cells_read = self._cells_read + largest_array * len(areas)
        joins_texts = not in_form_ours and any(type(piece) is str and "&" in piece for piece in pieces(formula))
        text_growth = self._text_growth * len(areas) if joins_texts else self._text_growth
        if largest_array > _LARGEST_ARRAY or cells_read > _MOST_CELLS_READ or text_growth > _MOST_TEXT_GROWTH:
            return False
        new_areas = [area for area in dict.fromkeys(areas) if area not in self._followed]
        if not all(map(self._can_stretch_to, new_areas)):
            return False
        self._cells_read = cells_read
        self._text_growth = text_growth
        self._followed.update(new_areas)
        self._to_follow += new_areas
        return True

    def _can_stretch_to(self, area: Area) -> bool:
        """Reserve room for `area` if there is any. Engines set memory aside for the whole rectangle from A1."""
        rows, columns = self._spans.get(area.sheet, (0, 0))
        if area.bottom < rows and area.right < columns:
            return True
        spans = self._spans | {area.sheet: (max(rows, area.bottom + 1), max(columns, area.right + 1))}
        if sum(rows * columns for rows, columns in spans.values()) > _MOST_ADDED_SPAN:
            return False
        self._spans = spans
        return True


def recalculate_cells(sheets: Mapping[str, Mapping[Position, Content]], engine: str) -> Grids:
    """Have an engine work out these cells. A crash is raised as `InputError`, as they come from outside."""
    try:
        return recalculate(bare_workbook(sheets), engine)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in an engine is no Exception
        raise InputError(say.ENGINE_FAILED.format(engine=engine, reason=type(error).__name__)) from error


def _is_harmless(formula: str) -> bool:
    """Tell whether it has only numbers, texts, operators, references and known functions: so no link, macro or DDE."""
    code = "".join(" " if isinstance(piece, Reference | String) else piece for piece in pieces(formula)).upper()
    return bool(_HARMLESS.fullmatch(code)) and _FUNCTIONS.issuperset(_CALL.findall(code))
