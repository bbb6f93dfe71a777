"""`explain` tells what a cell means, and how it got its value."""

import re
import unicodedata
from dataclasses import replace
from os import PathLike
from pathlib import Path

from workbook_engine.book import Cell
from workbook_engine.building.build_command import chosen_language
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.checking.explain import words as say
from workbook_engine.checking.explain.any_workbook import AnyWorkbook
from workbook_engine.checking.explain.options import DEPTH
from workbook_engine.checking.explain.outcome import Explanation
from workbook_engine.checking.explain.own_workbook import OwnWorkbook
from workbook_engine.checking.explain.subject import Subject
from workbook_engine.checking.explain.trail import TrailFinder
from workbook_engine.checking.explain.tree import explanation
from workbook_engine.errors import InputError
from workbook_engine.options import suggestion
from workbook_engine.reopening.entered_cells import area_of
from workbook_engine.reopening.opened_workbook import is_ours, naming
from workbook_engine.text import Language
from workbook_engine.xlsx.formula_text import only_reference
from workbook_engine.xlsx.package import Package

_EXAMPLE = (7, 2)  # C8, which an error gives as an example of a cell


def explain(
    workbook: str | PathLike[str], cell: str, *, depth: int = 2, to: str | None = None, lang: str | None = None
) -> Explanation:
    """Explain one cell of any workbook. The file is only read.

    Parameters
    ----------
    workbook : str or path
        An .xlsx, .xlsm or .xls file.
    cell : str
        The cell with its sheet, such as "Results!C8".
    depth : int
        How many steps of precedents to give, from 0 to 100.
    to : str, optional
        Where to trace the cell back to: another cell, a sheet, or the name of an input as `sources` has it.
    lang : {"ja", "en"}, optional
        The language of the meanings and messages. By default it follows the locale.

    Returns
    -------
    Explanation
        The cell's meaning, formula and value, and the tree of its `precedents`. `sources` are the inputs that it
        rests on, and `trail` is the chain of cells that leads to `to`.

    Raises
    ------
    InputError
        If the file cannot be read, if `cell` is not one of its cells with a value or a formula, or if it does not
        depend on `to`.

    Examples
    --------
    >>> explained = explain("1993.xlsx", "Results!C8", depth=3)  # doctest: +SKIP
    >>> explained.precedents_table()[["depth", "meaning", "value"]]  # doctest: +SKIP
    """
    path = Path(workbook)
    language = chosen_language(lang)
    depth = DEPTH.parse(depth)
    with naming(path):
        subject, start = _in_ours(path, cell, language) if is_ours(path) else _in_any(path, cell, language)
        targets = None if to is None else _targets(subject, to, start)
        explained = explanation(subject, start, depth, language)
        if targets is None and not subject.inputs():
            return explained
        finder = TrailFinder(subject, start)
        trail = [] if targets is None else finder.trail_to(targets)
        if targets is not None and not trail:
            raise InputError(say.NO_TRAIL.format(cell, to))
        return replace(explained, sources=tuple(finder.sources()), trail=tuple(trail))


def _targets(subject: Subject, typed: str, example: Cell) -> list[Cell]:
    """Return the cells that `typed` names: those of an input, those of a sheet, or one."""
    inputs = subject.inputs()
    if typed in inputs:
        return inputs[typed]
    if sheet := subject.package.sheet_called(typed):
        places = [Cell(sheet, *position) for position in subject.package.cells(sheet).filled()]
    elif re.search("[!！]", typed):
        places = [_cell_in_file(subject.package, typed, example)]
    else:
        names = [*inputs, *subject.package.sheet_names]
        raise InputError(say.NO_SUCH_TARGET.format(typed) + suggestion(typed, names))
    return [cell for cell in map(subject.from_file, places) if cell]


def _in_any(path: Path, typed: str, lang: Language) -> tuple[Subject, Cell]:
    """Open a workbook that is not ours, and find the `typed` cell in it."""
    checked = Checked(path)
    package = checked.book.package
    start = _cell_in_file(package, typed, example=Cell(package.sheet_names[0], *_EXAMPLE))
    if not package.is_filled(start):
        raise InputError(say.EMPTY_CELL.format(start))
    return AnyWorkbook(checked, lang), start


def _in_ours(path: Path, typed: str, lang: Language) -> tuple[Subject, Cell]:
    """Open a workbook of ours, and find the `typed` cell among the method's, or else among those that were added."""
    inspection = inspect(path)
    opened = inspection.opened
    book = inspection.layout.book
    at = _cell_in_file(opened.package, typed, example=area_of(book, inspection.layout.answer).first)
    cell = opened.placement.in_layout(at)
    if cell and book.locate(cell):
        return OwnWorkbook(inspection, lang), cell
    is_added = at.sheet not in opened.placement.pages or at in inspection.extra
    if not is_added or not opened.package.is_filled(at):
        raise InputError(say.NOT_EXPLAINED.format(at))
    return AnyWorkbook(Checked(path), lang, inspection), at


def _cell_in_file(package: Package, typed: str, example: Cell) -> Cell:
    """Read a cell's address. The quotes round a sheet's name may be left out, since a shell takes them away."""
    parts = re.fullmatch(r"=?(?P<sheet>.+)[!！](?P<address>.+)", str(typed).strip())
    reference = only_reference(unicodedata.normalize("NFKC", parts["address"])) if parts else None
    if parts is None or reference is None or len(reference.corners) > 1:
        raise InputError(say.NOT_A_CELL.format(typed, example))
    name = parts["sheet"].strip("'").replace("''", "'")
    sheet = package.sheet_called(name) or package.sheet_called(unicodedata.normalize("NFKC", name))
    if sheet is None:
        raise InputError(say.NO_SUCH_SHEET.format(name) + suggestion(name, package.sheet_names))
    return reference.area(sheet).first
