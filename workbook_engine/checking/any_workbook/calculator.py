"""An engine works out parts of a workbook here. It is given cells alone, and never the file."""

import datetime
from collections.abc import Callable, Mapping

import numpy as np

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.runnable import can_run, has_dated_criteria, is_near, joins, runnable
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.dependencies import Dependencies, Mask
from workbook_engine.checking.graph.forms import Form
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.cells import Position, Stored
from workbook_engine.xlsx.clean_copy import LONGEST_TEXT, recalculate_cells
from workbook_engine.xlsx.user_formulas import for_an_engine

QUICK_ENGINE = "formualizer"  # for trials, of which there may be many
_Sheets = dict[str, dict[Position, Content]]
_DAY_0 = datetime.datetime(1899, 12, 30)  # from which a spreadsheet counts its dates


class Calculator:
    """Recalculates chosen formulas of a workbook that is not ours.

    `can_run` marks the formulas that an engine may work out from saved values. `can_chain` marks those of them that may
    also read each other's new values.
    """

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
        # These formulas have no saved value, and none can be worked out for them.
        unknown = graph.downstream(self.unsaved & (rejoining | ~allowed)) & self.unsaved
        self.can_run = allowed & ~unknown & ~graph.reading(unknown)
        self._unknown = set(graph.listed(unknown))
        self.can_chain = self.can_run & ~rejoining
        # An engine is given these as their forms spell them, and not as the file does.
        self._needs_spelling = graph.with_references(graph.is_reversed) | graph.by_form(
            lambda form: form.has_names or form.has_whole_lines or has_dated_criteria(form)
        )

    def value(self, cell: Cell) -> Stored | None:
        """Return the cell's saved value, or the one that was worked out for a formula saved without any."""
        saved = self.book.value(cell)
        if saved is None:
            return self.worked_out.get(cell)
        return saved

    def can_try(self, cell: Cell, form: Form) -> bool:
        """Tell whether a formula that the workbook does not have can be worked out at `cell`."""
        if not can_run(form) or not all(area.sheet in self.book.sheets and is_near(area) for area in form.areas(cell)):
            return False
        return not self._unknown or self._unknown.isdisjoint(self.book.precedents(cell, form))

    def chained(
        self, live: Mask, engine: str, changes: Mapping[Cell, Form | Stored] | None = None
    ) -> dict[Cell, Stored]:
        """Work out the formulas `live` after `changes`, each from the new values of the others.

        Every other cell has its saved value.
        """
        graph = self.graph
        book = self.book
        changes = changes or {}
        names = list(book.sheets)
        sheets_read = np.unique(graph.sheets[live[graph.readers]]).tolist()
        sheets: _Sheets = {names[number]: {} for number in sheets_read}
        forms = {cell: form for cell, form in changes.items() if isinstance(form, Form)}
        self._enter_precedents(sheets, forms, self.value)
        for cell in graph.listed(graph.read_by(live) & ~live):
            sheets[cell.sheet][cell.row, cell.column] = _cut(self.value(cell))
        cells = graph.listed(live)
        for name in {cell.sheet for cell in (*cells, *changes)}:
            sheets.setdefault(name, {})
        for name, row, column in cells:
            sheets[name][row, column] = Formula(book.sheets[name].formulas[row, column])
        respelled = {
            cell: book.sheets[cell.sheet].forms[cell.row, cell.column]
            for cell in graph.listed(live & self._needs_spelling)
        }
        for cell, change in {**respelled, **changes}.items():
            sheets[cell.sheet][cell.row, cell.column] = (
                self._spelled(change, cell) if isinstance(change, Form) else change
            )
        if not sheets:
            return {}
        grids = recalculate_cells({name: sheets[name] for name in names if name in sheets}, engine)
        return {cell: _stored(grids[cell.sheet][cell.row][cell.column]) for cell in (*cells, *changes)}

    def each_alone(
        self, forms: Mapping[Cell, Form], engine: str, value: Callable[[Cell], Stored | None] | None = None
    ) -> dict[Cell, Stored]:
        """Work out each formula from the saved values of its own precedents, so that one cannot spoil another.

        The formulas stand on a twin of their sheet, and read the values on the sheet itself.
        """
        if not forms:
            return {}
        sheets: _Sheets = {}
        self._enter_precedents(sheets, forms, value or self.value)
        names = (f"alone{number}" for number in range(2 * len(self.book.sheets)))
        free_names = (name for name in names if not self.book.package.sheet_called(name))
        twins = dict(zip(dict.fromkeys(cell.sheet for cell in forms), free_names, strict=False))
        for cell, form in forms.items():
            twin = sheets.setdefault(twins[cell.sheet], {})
            twin[cell.row, cell.column] = self._spelled(form, cell, with_sheets=True)
        grids = recalculate_cells(sheets, engine)
        return {cell: _stored(grids[twins[cell.sheet]][cell.row][cell.column]) for cell in forms}

    def _spelled(self, form: Form, cell: Cell, *, with_sheets: bool = False) -> Formula:
        """Return the formula's text at `cell` for an engine, which needs dates in criteria as numbers."""
        text = form.spelled(cell, with_sheets=with_sheets)
        if has_dated_criteria(form):
            return Formula(for_an_engine(text, cell.sheet, self.book.package) or text)
        return Formula(text)

    def _enter_precedents(
        self, sheets: _Sheets, forms: Mapping[Cell, Form], value: Callable[[Cell], Stored | None]
    ) -> None:
        """Enter into `sheets` the `value` of every cell that `forms` read.

        The graph knows what the workbook's own formulas read. For a formula that is only being tried, its areas are
        searched.
        """
        in_the_graph = {cell for cell, form in forms.items() if form is self.book.form(cell)}
        if in_the_graph:
            read = self.graph.listed(self.graph.read_by(self.graph.mask(in_the_graph)))
        else:
            read = []
        for area in {area for cell, form in forms.items() if cell not in in_the_graph for area in form.areas(cell)}:
            read += self.book.within(area)
        for name in {link.sheet or cell.sheet for cell, form in forms.items() for link in form.links}:
            sheets.setdefault(name, {})
        for cell in set(read):
            sheets[cell.sheet][cell.row, cell.column] = _cut(value(cell))


def _stored(value: object) -> Stored:
    """Return an engine's value as a file would have it, in which a date is a number."""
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
    """Cut a text to the length that a cell can hold."""
    if type(value) is str:
        return value[:LONGEST_TEXT]
    return value
