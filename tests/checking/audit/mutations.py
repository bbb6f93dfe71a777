"""Single faults, each of which can be planted on any sheet that has a cell of the right sort."""

import re
from dataclasses import dataclass
from functools import cached_property

from openpyxl.utils import get_column_letter

from tests.editing import CORNER, REFERENCE, Editor
from tests.methods.samples import MODULES, built_sample
from workbook_engine.book import Cell, Purpose, Role
from workbook_engine.frame import words as frame

FORMULA_KINDS = {"changed_formula", "error"}  # a changed formula that gives an error is reported as the error


@dataclass(frozen=True)
class Spot:
    cell: Cell
    block: object
    value: object
    formula: str | None


@dataclass(frozen=True)
class Planted:
    edit: object  # a function of an Editor
    kinds: set
    sheet: str
    cell: str | None


class Target:
    """One sheet of one sample."""

    def __init__(self, built, page):
        self.layout, self.content = built.layout, built.content
        self.page, self.sheet = page, page.name

    @cached_property
    def spots(self):
        book, spots = self.layout.book, []
        for block in self.page.blocks:
            formulas = [None] * block.values.size if block.formula is None else book.formulas(block)
            for position, value, formula in zip(book.positions(block), book.values(block), formulas, strict=True):
                spots.append(Spot(Cell(self.sheet, *position), block, value, formula))
        return spots

    @cached_property
    def labels(self):
        """Without the lines of provenance, which are free text."""
        end = next((label.row for label in self.page.labels if label.text in vars(frame.PROVENANCE).values()), 1e9)
        return [
            Cell(self.sheet, label.row, label.column) for label in self.page.labels if label.text and label.row <= end
        ]

    def formulas(self, pattern=""):
        return [spot for spot in self.spots if spot.formula and re.search(pattern, without_strings(spot.formula))]

    def numbers(self, role):
        return [spot for spot in self.spots if spot.block.role is role and isinstance(spot.value, float)]

    def editor(self):
        return Editor(self.content)


def targets(method):
    """Each kind of sheet that the method's samples have, once. The samples take turns in the two languages."""
    found = {}
    for number, sample in enumerate(MODULES[method].SAMPLES):
        english = built_sample(method, sample, "en")
        built = english if number % 2 else built_sample(method, sample, "ja")
        for named, page in reversed(list(zip(english.layout.book.pages, built.layout.book.pages, strict=True))):
            found.setdefault(re.sub(r"\d+", "N", named.name), Target(built, page))
    return found


def without_strings(formula):
    return re.sub(r'"(?:[^"]|"")*"', lambda text: " " * len(text[0]), formula)


def entered(spots, random, value, kind):
    if not spots:
        return None
    spot = random.choice(spots)
    new, (sheet, a1) = value(spot), (spot.cell.sheet, spot.cell.a1)
    return Planted(lambda editor: editor.enter(sheet, a1, new), {kind}, sheet, a1)


def rewritten(spots, random, change, kinds=FORMULA_KINDS):
    if not spots:
        return None
    spot = random.choice(spots)
    new, (sheet, a1) = change(spot.formula), (spot.cell.sheet, spot.cell.a1)
    assert new != spot.formula
    return Planted(lambda editor: editor.formula(sheet, a1, new), kinds, sheet, a1)


def with_one_reference(formula, random, pattern, change):
    match = random.choice([m for m in REFERENCE.finditer(formula) if m["area"] and re.search(pattern, m["area"])])
    return formula[: match.start("area")] + change(match["area"]) + formula[match.end("area") :]


def a_row_off(area, step):
    return re.sub(r"\d+$", lambda row: str(int(row[0]) + step), area)


def one_short(area):
    (_, _, _, top), (mark, letters, row_mark, bottom) = CORNER.findall(area)
    if top != bottom:
        return a_row_off(area, -1)
    before = get_column_letter(max(1, sum((ord(c) - 64) * 26**n for n, c in enumerate(reversed(letters))) - 1))
    return f"{area.partition(':')[0]}:{mark}{before}{row_mark}{bottom}"


def right_value_typed(target, random):
    return entered([s for s in target.formulas() if s.value != ""], random, lambda spot: spot.value, "overwritten")


def wrong_number_or_blank(target, random):
    return entered(target.formulas(), random, lambda _: random.choice([None, 1234.5]), "overwritten")


def wrong_reference(target, random):
    """In a cell whose value is 0 if the sheet has one, for then no value may change at all."""
    spots = target.formulas(r"[A-Z]\$?\d")
    spots = [spot for spot in spots if spot.value == 0] or spots
    return rewritten(spots, random, lambda text: with_one_reference(text, random, "", lambda area: a_row_off(area, 1)))


def lost_dollar(target, random):
    def change(text):
        return with_one_reference(text, random, r"\$", lambda area: area.replace("$", "", 1))

    return rewritten(target.formulas(r"\$"), random, change, {"changed_formula"})


def sum_one_short(target, random):
    spots = target.formulas(r"^SUM\([^(),]+:[^(),]+\)$") or target.formulas(r"\d:")
    return rewritten(spots, random, lambda text: with_one_reference(text, random, ":", one_short))


def error_in_cell(target, random):
    if random.random() < 0.5:
        return entered(target.spots, random, lambda _: "#N/A", "error")
    return rewritten(target.formulas(), random, lambda _: random.choice(["1/0", "#REF!*2"]), {"error"})


def stale_saved_value(target, random):
    if not target.formulas():
        return None
    spot = random.choice(target.formulas())
    size = max(
        abs(value)
        for value in (1, spot.block.scale, *spot.block.values.flat)
        if isinstance(value, float | int) and value == value
    )
    new = spot.value + "?" if isinstance(spot.value, str) else spot.value + size / 1000
    return Planted(
        lambda editor: editor.saved_value(target.sheet, spot.cell.a1, new), {"stale"}, target.sheet, spot.cell.a1
    )


def changed_constant_or_label(target, random):
    if constants := target.numbers(Role.CONSTANT):
        return entered(constants, random, lambda spot: spot.value * 2 or 1.0, "overwritten")
    a1 = random.choice(target.labels).a1
    return Planted(lambda editor: editor.enter(target.sheet, a1, "changed"), {"overwritten"}, target.sheet, a1)


def changed_pink_number(target, random):
    """Not a copy of an input, which can be told from a changed input only where it bears on the solution."""
    spots = [spot for spot in target.numbers(Role.SOLVED) if not spot.block.name.startswith("for_")]
    return entered(spots, random, lambda spot: spot.value + abs(spot.block.numbers).max() / 100 + 1e-3, "stale")


def text_as_input(target, random):
    return entered(target.numbers(Role.INPUT), random, lambda _: random.choice(["約120", "n/a", "12 kg"]), "bad_input")


def digits_as_text(target, random):
    return entered(target.numbers(Role.INPUT), random, lambda spot: repr(spot.value), "bad_input")


def input_out_of_range(target, random):
    return entered(target.numbers(Role.INPUT), random, lambda spot: spot.block.rule.minimum * 2 - 1, "bad_input")


def sheet_renamed_or_missing(target, random):
    sheet, adjusting = target.sheet, random.random() < 0.5
    if random.random() < 0.5:
        return Planted(lambda editor: editor.remove(sheet, adjusting=adjusting), {"structure"}, sheet, None)
    return Planted(lambda editor: editor.rename(sheet, "new 名", adjusting=adjusting), {"structure"}, "new 名", None)


def line_inserted(target, random):
    """Before a formula or a label. A script adjusts no reference, and so leaves no trace among empty inputs."""
    way, adjusting, count = random.choice(["rows", "columns"]), random.random() < 0.7, random.choice([1, 1, 3])
    fixed = [*target.labels, *(spot.cell for spot in target.formulas())]
    inputs = [spot.cell for spot in target.numbers(Role.INPUT)] * adjusting
    cell = random.choice(inputs if inputs and target.page.purpose is Purpose.INPUT else fixed)
    at, a1 = (
        (cell.row, f"B{cell.row + 1}") if way == "rows" else (cell.column, f"{get_column_letter(cell.column + 1)}1")
    )
    return Planted(
        lambda editor: editor.shift(target.sheet, way, at + 1, count, adjusting=adjusting),
        {"structure"},
        target.sheet,
        a1,
    )


FAULTS = [
    right_value_typed,
    wrong_number_or_blank,
    wrong_reference,
    lost_dollar,
    sum_one_short,
    error_in_cell,
    stale_saved_value,
    changed_constant_or_label,
    changed_pink_number,
    text_as_input,
    digits_as_text,
    input_out_of_range,
    sheet_renamed_or_missing,
    line_inserted,
]
