"""The rules' objections are added up for each cell, gathered where they have one cause, and put in order."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from workbook_engine.book import Cell
from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.any_workbook.calculator import QUICK_ENGINE, Calculator
from workbook_engine.checking.any_workbook.mark import MarkKind, rectangles
from workbook_engine.checking.any_workbook.saved_values import is_same
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.review.suspects.chains import Family, early_readers, families
from workbook_engine.checking.review.suspects.digits import digits_as_text
from workbook_engine.checking.review.suspects.excuses import is_sound_advice, likely_meant, would_close_a_circle
from workbook_engine.checking.review.suspects.lines import line_breaks
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, HINT, Objection, is_figure
from workbook_engine.checking.review.suspects.siblings import sibling_breaks
from workbook_engine.checking.review.suspects.totals import double_counts, short_ranges
from workbook_engine.checking.review.suspects.two_paths import two_paths
from workbook_engine.xlsx.cells import Stored
from workbook_engine.xlsx.formula_text import Area

_MOST_CELLS = 50  # in one suspect
_MOST_LISTED = 200
# A workbook counts as regular with up to this many slight breaks, and one more for each so many formulas.
_FEW_BREAKS = 3
_FORMULAS_TO_A_BREAK = 500
_MOST_TYPED_DIGITS = 11  # a longer number was pasted


@dataclass(frozen=True)
class Suspect:
    """A suspect is a rectangle of cells that want the same mending, with its `copies` on later sheets."""

    objections: list[Objection]
    mended: dict[Cell, Stored]  # the values that they would have, as far as those can be worked out
    moved: list[Cell]  # those whose value that changes
    weight: int  # 0 for a typed number that is right today, unless several rules doubt it
    copies: Sequence["Suspect"] = ()

    @property
    def first(self) -> Objection:
        return self.objections[0]

    @property
    def cells(self) -> list[Cell]:
        return [objection.cell for objection in self.objections]


@dataclass(frozen=True)
class Ranking:
    """A ranking has the suspects that are told in full, and what is only named in the warnings."""

    listed: list[Suspect]  # the weightiest first
    beyond_the_limit: list[Suspect]
    slight: list[Cell]  # the first cell of each break that is passed over
    families: list[Family]


def ranked_suspects(calculator: Calculator) -> Ranking:
    """Find the cells that break a pattern, and rank them with the likeliest slip first.

    A suspect with only a hint against it is listed if it is the only one of its kind on its sheet and the workbook has
    few. Where there are more, that is taken to be how the sheet was made.
    """
    book = calculator.book
    related = families(calculator)
    objections = _added_up(one for one in _objections(book, related) if is_sound_advice(book, one))
    meant = likely_meant(book, list(objections.values()))
    suspects = _under_their_origins(book, list(_gathered(calculator, objections.keys() - meant, objections)), related)
    suspects.sort(key=lambda suspect: (-suspect.weight, not suspect.moved, -suspect.first.support))

    hint_counts = Counter(
        (suspect.first.cell.sheet, suspect.first.kind) for suspect in suspects if suspect.weight == HINT
    )
    is_regular = hint_counts.total() <= _FEW_BREAKS + int(calculator.graph.is_formula.sum()) // _FORMULAS_TO_A_BREAK
    kind_counts = Counter(suspect.first.kind for suspect in suspects)

    def is_listed(suspect: Suspect) -> bool:
        """Tell whether to list the suspect. Without real evidence, it must be the only one of its kind."""
        if suspect.weight == HINT:
            return is_regular and hint_counts[suspect.first.cell.sheet, suspect.first.kind] == 1
        return suspect.weight >= EVIDENCE or kind_counts[suspect.first.kind] == 1

    likely = list(filter(is_listed, suspects))
    slight = [suspect.first.cell for suspect in suspects if not is_listed(suspect)]
    slight += [cells[0] for cells in rectangles(sorted(meant), lambda _: None)]
    return Ranking(
        listed=[suspect for suspect in likely[:_MOST_LISTED] if not would_close_a_circle(book, suspect.objections)],
        beyond_the_limit=likely[_MOST_LISTED:],
        slight=slight,
        families=related,
    )


def _objections(book: Workbook, related: list[Family]) -> Iterator[Objection]:
    """Yield the objections of every rule: those within one sheet, those between sheets, and digits stored as text."""
    for sheet in book.sheets.values():
        yield from double_counts(book, sheet)
        yield from two_paths(book, sheet)
        yield from short_ranges(book, sheet)
        yield from line_breaks(book, sheet)
    for family in related:
        yield from sibling_breaks(book, family)
        if family.is_a_chain:
            yield from early_readers(book, family)
    yield from digits_as_text(book)


def _added_up(objections: Iterable[Objection]) -> dict[Cell, Objection]:
    """Return the strongest objection to each cell, with the weights of all its objections added up.

    Objections with the same reason, as from the runs on both sides of a cell, count once.
    """
    by_cell = defaultdict(list)
    for objection in objections:
        by_cell[objection.cell].append(objection)
    added = {}
    for cell, cell_objections in by_cell.items():
        weight_by_reason = {one.reason: one.weight for one in sorted(cell_objections, key=lambda one: one.weight)}
        strongest = max(cell_objections, key=lambda one: (one.weight, bool(one.left_out), one.support))
        added[cell] = replace(strongest, weight=sum(weight_by_reason.values()))
    return added


def _gathered(calculator: Calculator, cells: set[Cell], objections: dict[Cell, Objection]) -> Iterator[Suspect]:
    """Yield the `cells` as suspects, one for each rectangle of one cause, with their values if mended.

    A rectangle is dropped if the expected formula would show nothing in an empty cell, only totals the table the other
    way, or has no data to read. A typed number that is right today gets no weight, unless it was pasted or several
    rules doubt it.
    """
    book = calculator.book
    expected = {cell: objections[cell].expected for cell in sorted(cells)}
    forms = {cell: form for cell, form in expected.items() if isinstance(form, Form)}
    values = calculator.each_alone(
        {cell: form for cell, form in forms.items() if calculator.can_try(cell, form)}, QUICK_ENGINE
    )
    values |= {cell: number for cell, number in expected.items() if isinstance(number, float)}

    def cause(cell: Cell) -> Hashable:
        """Return a key that is equal for cells which want the same mending."""
        objection = objections[cell]
        return objection.kind, objection.cause or (forms[cell].pattern if cell in forms else None)

    for rectangle in rectangles(expected, cause, _MOST_CELLS):
        first_objection = objections[rectangle[0]]
        mended = {cell: values[cell] for cell in rectangle if cell in values}
        moved = [cell for cell in mended if not is_same(mended[cell], calculator.value(cell))]
        content = book.content(first_objection.cell)
        changes_nothing = bool(mended) and not moved
        if content is None and not any(mended.values()):
            continue  # an empty cell that would show nothing
        if changes_nothing and _is_cross_total(book, first_objection):
            continue
        if (
            first_objection.kind is MarkKind.OVERWRITTEN
            and moved
            and _has_nothing_to_go_on(book, first_objection, mended)
        ):
            continue
        is_harmless = changes_nothing and first_objection.kind is MarkKind.OVERWRITTEN and not _was_pasted(content)
        weight = 0 if is_harmless and first_objection.weight <= EVIDENCE else first_objection.weight
        yield Suspect([objections[cell] for cell in rectangle], mended, moved, weight)


def _under_their_origins(book: Workbook, suspects: list[Suspect], related: list[Family]) -> list[Suspect]:
    """Merge a slip that is in the same place on several sheets of a family under the first of them."""
    first_sheet = {name: family.names[0] for family in related for name in family.names}
    place_in_family = {name: number for family in related for number, name in enumerate(family.names)}
    slips: dict[Hashable, list[Suspect]] = defaultdict(list)
    for suspect in suspects:
        area = Area.around(suspect.cells)
        family = first_sheet.get(area.sheet, area.sheet)
        slips[family, area.a1, suspect.first.kind, _slip(book, suspect.first)].append(suspect)
    merged = []
    for copies in slips.values():
        copies.sort(key=lambda suspect: place_in_family.get(suspect.first.cell.sheet, 0))
        merged.append(replace(copies[0], copies=copies[1:], weight=max(suspect.weight for suspect in copies)))
    return merged


def _slip(book: Workbook, objection: Objection) -> Hashable:
    """Return a key that is equal for copies of one slip on different sheets.

    Sheet names are left out of it, since each copy in a chain reads a different sheet.
    """
    form = book.form(objection.cell)
    if form is None or objection.cause:
        return book.content(objection.cell)
    return form.code.tokens, *(link._replace(sheet="") for link in form.links)


def _was_pasted(content: object) -> bool:
    """Tell whether a number has more digits than anyone would type, and so was pasted as a value."""
    return type(content) is float and float(f"{content:.{_MOST_TYPED_DIGITS}g}") != content


def _has_nothing_to_go_on(book: Workbook, objection: Objection, mended: dict[Cell, Stored]) -> bool:
    """Tell whether a number was typed because the expected formula has no data to read there.

    One of its references must hold no figure, and the `mended` values must all be 0, empty or errors.
    """
    form = objection.expected
    assert isinstance(form, Form)
    lacks_data = any(
        not any(is_figure(book, read) for read in book.within(area)) for area in form.areas(objection.cell)
    )
    return lacks_data and all(not value or isinstance(value, ErrorValue) for value in mended.values())


def _is_cross_total(book: Workbook, objection: Objection) -> bool:
    """Tell whether it sums the totals of the rows where those of the columns were expected, which comes to the same."""
    own_form = book.form(objection.cell)
    expected = objection.expected
    cell = objection.cell
    if (
        objection.kind is not MarkKind.CHANGED_FORMULA
        or not own_form
        or not own_form.code.signs
        or not isinstance(expected, Form)
    ):
        return False
    is_total = own_form.reads_several_cells or expected.reads_several_cells
    return is_total and set(book.precedents(cell)).isdisjoint(book.precedents(cell, expected))
