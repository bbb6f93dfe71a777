"""`explain`: what a cell means, and how it got its value."""

from collections.abc import Callable, Iterator
from os import PathLike
from pathlib import Path

from workbook_engine.book import Block, Cell, Role
from workbook_engine.building.build_command import chosen_language
from workbook_engine.building.outcome import messages
from workbook_engine.checking.audit.fault import plain
from workbook_engine.checking.audit.inspection.inspection import Inspection, inspect
from workbook_engine.checking.audit.options import DEPTH
from workbook_engine.checking.audit.words_output import NOT_EXPLAINED
from workbook_engine.checking.explain.own_workbook import (
    Explanation,
    Precedent,
    cell_in_file,
    explain_layout_cell,
    numbers,
    tree,
)
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.recalculation.checked import Checked
from workbook_engine.errors import InputError
from workbook_engine.reopening.opened_workbook import is_ours, naming
from workbook_engine.text import Language, Note


def explain(workbook: str | PathLike[str], cell: str, *, depth: int = 2, lang: str | None = None) -> Explanation:
    """Explain `cell`, such as "Results!C8", with its precedents down to `depth` steps. Any workbook will do."""
    path = Path(workbook)
    language = chosen_language(lang)
    depth = DEPTH.parse(depth)
    with naming(path):
        if not is_ours(path):
            checked = Checked(path)
            start = cell_in_file(checked.book.package, cell, Cell(next(iter(checked.book.sheets)), 7, 2))
            if checked.book.content(start) is None:
                raise InputError(say.EMPTY_CELL.format(start))
            return _explained(checked, start, depth, language, lambda _: None)
        inspection = inspect(path)
        book = inspection.layout.book
        answer = inspection.layout.answer
        opened = inspection.opened
        start = cell_in_file(opened.package, cell, book.places[answer].cell((0,) * len(answer.axes)))
        if (own := opened.placement.in_layout(start)) and book.locate(own):
            return explain_layout_cell(inspection, own, depth, language)
        is_added = start.sheet not in opened.placement.pages or start in inspection.extra
        if not is_added or start[1:] not in opened.package.cells(start.sheet).filled():
            raise InputError(NOT_EXPLAINED.format(start))
        return _explained(Checked(path), start, depth, language, lambda cell: _in_block(inspection, cell))


def _in_block(inspection: Inspection, cell: Cell) -> tuple[Block, tuple[int, ...]] | None:
    own = inspection.opened.placement.in_layout(cell)
    if own:
        return inspection.layout.book.locate(own)
    return None


def _explained(
    checked: Checked,
    start: Cell,
    depth: int,
    lang: Language,
    in_block: Callable[[Cell], tuple[Block, tuple[int, ...]] | None],
) -> Explanation:
    book = checked.book
    marks = {cell: mark for mark in checked.findings for cell in mark.cells}

    def node(cell: Cell, precedents: tuple[Precedent, ...]) -> Precedent:
        formula = book.sheets[cell.sheet].formulas.get(cell[1:])
        meaning = checked.labels.of(cell) or ""
        role = Role.WORKING if formula else Role.INPUT
        if located := in_block(cell):
            meaning = located[0].meaning(located[1])[lang]
            role = located[0].role
        finding = marks[cell].account()[lang] if cell in marks else None
        return Precedent(
            sheet=cell.sheet,
            cell=cell.a1,
            meaning=meaning,
            role=role.value,
            formula=formula and f"={formula}",
            value=plain(checked.value(cell)),
            finding=finding,
            precedents=precedents,
        )

    root, warnings = tree(start, depth, lambda cell: list(dict.fromkeys(book.precedents(cell))), node)
    form = book.form(start)
    with_numbers = None
    if form and all(area.sheet in book.sheets for area in form.areas(start)):
        with_numbers = "=" + form.around([numbers(area, checked.value) for area in form.areas(start)])
    return Explanation(
        **vars(root),
        method=None,
        workbook=book.path,
        unit=None,
        equation=None,
        source="",
        with_numbers=with_numbers,
        saved=plain(book.value(start)),
        warnings=messages([*_warnings(checked, start), *warnings], lang),
    )


def _warnings(checked: Checked, start: Cell) -> Iterator[Note]:
    if checked.findings:
        yield Note("damaged", say.HAS_FINDINGS.format(path=checked.book.path, count=len(checked.findings)))
    number = checked.calculator.graph.numbers[start]
    if checked.book.form(start) and (checked.compared.set_aside[number] or not checked.calculator.can_run[number]):
        yield Note("not_recalculated", say.NOT_RECALCULATED.format(start))
