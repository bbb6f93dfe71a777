"""Parts of a workbook, worked out by an engine. It is given cells alone, and never the file."""

import datetime
from collections.abc import Callable, Mapping

import numpy as np

from workbook_engine.book.address import Cell
from workbook_engine.book.compare import Grids
from workbook_engine.checking.review.contents.dependencies import Dependencies, Mask
from workbook_engine.checking.review.contents.forms import Form
from workbook_engine.checking.review.contents.workbook import Workbook
from workbook_engine.checking.review.recalculation.runnable import can_run, has_dated_criteria, is_near, joins, runnable
from workbook_engine.errors import InputError
from workbook_engine.xlsx.bare import Content, Formula, bare_workbook
from workbook_engine.xlsx.cells import Position, Stored
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.user_formulas import for_an_engine
from workbook_engine.xlsx.words import ENGINE_FAILED

QUICK_ENGINE = "formualizer"  # for trials, of which there may be many
_Sheets = dict[str, dict[Position, Content]]
_LONGEST_TEXT = 32_767
_DAY_0 = datetime.datetime(1899, 12, 30)


class Calculator:
    def __init__(self, book: Workbook, graph: Dependencies) -> None:
        self.book = book
        self.graph = graph
        self.worked_out: dict[Cell, Stored] = {}  # formulas that were saved without a value
        self.circles = graph.circles(certain=False)
        self.unsaved = graph.mask(
            Cell(name, *at) for name, sheet in book.sheets.items() for at in sheet.forms.keys() - sheet.values.keys()
        )
        allowed = runnable(book, graph) & ~graph.mask(cell for circle in self.circles for cell in circle)
        # A few cells that each join the last to itself would fill any memory, so these read saved values only.
        joining = graph.by_form(joins)
        rejoining = joining & graph.reading(graph.downstream(joining))
        unknown = graph.downstream(self.unsaved & (rejoining | ~allowed)) & self.unsaved
        self.can_run = allowed & ~unknown & ~graph.reading(unknown)
        self._unknown = set(graph.listed(unknown))
        self.can_chain = self.can_run & ~rejoining
        self._needs_spelling = graph.with_references(graph.is_reversed) | graph.by_form(
            lambda form: form.has_names or form.has_whole_lines or has_dated_criteria(form)
        )

    def value(self, cell: Cell) -> Stored | None:
        saved = self.book.value(cell)
        if saved is None:
            return self.worked_out.get(cell)
        return saved

    def can_try(self, cell: Cell, form: Form) -> bool:
        """Whether a formula that the workbook does not have can be worked out at `cell`."""
        if not can_run(form) or not all(area.sheet in self.book.sheets and is_near(area) for area in form.areas(cell)):
            return False
        return not self._unknown or self._unknown.isdisjoint(self.book.precedents(cell, form))

    def chained(
        self, live: Mask, engine: str, changes: Mapping[Cell, Form | Stored] | None = None
    ) -> dict[Cell, Stored]:
        """The formulas `live`, each from the new values of the others. Every other cell has its saved value."""
        graph = self.graph
        book = self.book
        changes = changes or {}
        names = list(book.sheets)
        sheets: _Sheets = {names[number]: {} for number in np.unique(graph.sheets[live[graph.readers]]).tolist()}
        forms = {cell: form for cell, form in changes.items() if isinstance(form, Form)}
        self._enter_precedents(sheets, forms, self.value)
        for cell in graph.listed(graph.read_by(live) & ~live):
            sheets[cell.sheet][cell[1:]] = _cut(self.value(cell))
        cells = graph.listed(live)
        for name in {cell.sheet for cell in (*cells, *changes)}:
            sheets.setdefault(name, {})
        for name, row, column in cells:
            sheets[name][row, column] = Formula(book.sheets[name].formulas[row, column])
        respelled = {
            cell: book.sheets[cell.sheet].forms[cell[1:]] for cell in graph.listed(live & self._needs_spelling)
        }
        for cell, change in {**respelled, **changes}.items():
            sheets[cell.sheet][cell[1:]] = self._spelled(change, cell) if isinstance(change, Form) else change
        if sheets:
            grids = _recalculated({name: sheets[name] for name in names if name in sheets}, engine)
        else:
            grids = {}
        return {cell: _stored(grids[cell[0]][cell[1]][cell[2]]) for cell in (*cells, *changes)}

    def each_alone(
        self, forms: Mapping[Cell, Form], engine: str, value: Callable[[Cell], Stored | None] | None = None
    ) -> dict[Cell, Stored]:
        """Each formula from the saved values of its own precedents, so that one cannot spoil another."""
        sheets: _Sheets = {}
        self._enter_precedents(sheets, forms, value or self.value)
        free = (
            name
            for number in range(2 * len(self.book.sheets))
            if not self.book.package.sheet_called(name := f"alone{number}")
        )
        twins = dict(zip(dict.fromkeys(cell.sheet for cell in forms), free, strict=False))
        for cell, form in forms.items():
            sheets.setdefault(twins[cell.sheet], {})[cell[1:]] = self._spelled(form, cell, with_sheets=True)
        grids = _recalculated(sheets, engine) if forms else {}
        return {cell: _stored(grids[twins[cell.sheet]][cell.row][cell.column]) for cell in forms}

    def _spelled(self, form: Form, cell: Cell, *, with_sheets: bool = False) -> Formula:
        text = form.spelled(cell, with_sheets=with_sheets)
        return Formula((has_dated_criteria(form) and for_an_engine(text, cell.sheet, self.book.package)) or text)

    def _enter_precedents(
        self, sheets: _Sheets, forms: Mapping[Cell, Form], value: Callable[[Cell], Stored | None]
    ) -> None:
        own = {cell for cell, form in forms.items() if form is self.book.form(cell)}
        if own:
            read = self.graph.listed(self.graph.read_by(self.graph.mask(own)))
        else:
            read = []
        for area in {area for cell, form in forms.items() if cell not in own for area in form.areas(cell)}:
            read += self.book.within(area)
        for name in {link.sheet or cell.sheet for cell, form in forms.items() for link in form.links}:
            sheets.setdefault(name, {})
        for cell in set(read):
            sheets[cell.sheet][cell[1:]] = _cut(value(cell))


def _stored(value: object) -> Stored:
    """As a file would have it, in which a date is a number."""
    if isinstance(value, float | str | bool):
        return value
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(_DAY_0, value)
    elif type(value) is datetime.date:
        value = datetime.datetime.combine(value, datetime.time())
    if isinstance(value, datetime.datetime):
        value -= _DAY_0
    if isinstance(value, datetime.timedelta):
        return value / datetime.timedelta(days=1)
    if isinstance(value, int):
        return float(value)
    return ""


def _cut(value: Stored | None) -> Stored | None:
    if type(value) is str:
        return value[:_LONGEST_TEXT]
    return value


def _recalculated(sheets: _Sheets, engine: str) -> Grids:
    try:
        return recalculate(bare_workbook(sheets), engine)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in an engine is no Exception
        raise InputError(ENGINE_FAILED.format(engine=engine, reason=type(error).__name__)) from error
