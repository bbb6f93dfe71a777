"""formulon judges every sample. Its makers check it against Japanese Excel on Windows, which we cannot run.

Only its values are used. A file that it saves loses its conditional formats.
"""

import os
from contextlib import contextmanager

import formulon
import numpy as np
import pytest

from tests.editing import Editor
from tests.methods.samples import EVERY_SAMPLE, built_sample
from tests.support import described, with_inputs
from workbook_engine.book import Role
from workbook_engine.book.compare import ErrorValue, mismatches
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.xlsx.values import saved_values

pytestmark = pytest.mark.exhaustive

# Each entry takes a new layout. FORMULON_INPUTS=100 tries every input, which takes several minutes more.
INPUTS_TRIED = int(os.environ.get("FORMULON_INPUTS", "4"))
SEED = 28
FULL_WIDTH = str.maketrans("0123456789", "０１２３４５６７８９")
IME_SPELLINGS = ("{wide}歳以上", "{wide}＋", "{narrow} +")


class Sample:
    """A sample's workbook, open in formulon with every saved value wrong."""

    def __init__(self, method, name):
        built = built_sample(method, name, "ja")
        self.case = built.case
        self.layout = built.layout
        self.content = built.content
        self.workbook = formulon.Workbook.load(built.with_wrong_saved_values)
        self.workbook.set_excel_profile_id("win-365-ja_JP")
        self.sheets = {self.workbook.sheet_name(number): number for number in range(self.workbook.sheet_count())}
        self.inputs = self.layout.book.with_role(Role.INPUT)

    def enter(self, block, values):
        book = self.layout.book
        sheet = self.sheets[book.places[block].sheet]
        for (row, column), value in zip(book.positions(block), values, strict=True):
            if value == "" or value != value:
                self.workbook.set_blank(sheet, row, column)
            elif isinstance(value, str):
                self.workbook.set_text(sheet, row, column, value)
            else:
                self.workbook.set_number(sheet, row, column, value)

    @contextmanager
    def holding(self, block, values):
        self.enter(block, values)
        yield
        self.enter(block, self.layout.book.values(block))

    def wrong_cells(self, layout, blocks):
        """Recalculate, and list the cells of `blocks` that are not as NumPy has them in `layout`."""
        self.workbook.recalc()
        book = layout.book
        sheets = {book.places[block].sheet for block in blocks}
        pages = [page for page in book.pages if page.name in sheets]
        grids = {page.name: [[None] * len(page.widths) for _ in range(page.rows)] for page in pages}
        for block in blocks:
            sheet = book.places[block].sheet
            for row, column in book.positions(block):
                grids[sheet][row][column] = plain(self.workbook.get_value(self.sheets[sheet], row, column))
        return described(mismatches(book, grids, blocks))

    def wrong_on_the_first_sheet(self, layout):
        # Once the workbook says "Do not use", that is all that it has to get right.
        if layout.raised(Level.ERROR):
            return self.wrong_cells(layout, [layout.first.verdict, layout.first.figure])
        return self.wrong_cells(layout, layout.book.pages[0].blocks)


def plain(value):
    if value.error_code is not None:
        return ErrorValue(f"#ERROR {value.error_code}")
    return next((part for part in (value.number, value.text, value.boolean) if part is not None), None)


def check_blanks_and_zeros(sample):
    random = np.random.default_rng(SEED)
    numbers = [block for block in sample.inputs if not block.holds_text]
    for number in random.permutation(len(numbers))[:INPUTS_TRIED]:
        block = numbers[number]
        for entry in (np.nan, 0.0):
            values = block.values.copy()
            place = random.integers(values.size)
            values.flat[place] = entry
            if np.array_equal(values, block.values, equal_nan=True):
                continue  # that is the sample as built, which has been compared whole
            typed = sample.layout.book.values(block)
            typed[place] = entry
            inputs = {block.name: values}
            if block.or_older is not None:  # typing over 3+ takes its mark away too
                inputs[block.name + OR_OLDER] = marks = block.or_older.copy()
                marks.flat[place] = False
            with sample.holding(block, typed):
                changed = lay_out(with_inputs(sample.case, sample.layout, inputs))
                assert sample.wrong_on_the_first_sheet(changed) == [], f"{block.name}[{place}] = {entry}"


def check_ime_spellings(sample, path):
    """The engine reads the file with the spelling in it, and formulon must come to the same."""
    book = sample.layout.book
    for block in (block for block in sample.inputs if block.rule.or_older and np.isfinite(block.values).any()):
        oldest = int(np.nanargmax(block.values))
        age = f"{block.values.flat[oldest]:g}"
        cell = book.places[block].cell(np.unravel_index(oldest, block.shape))
        for spelling in IME_SPELLINGS:
            typed = book.values(block)
            typed[oldest] = spelling.format(wide=age.translate(FULL_WIDTH), narrow=age)
            Editor(sample.content).enter(cell.sheet, cell.a1, typed[oldest]).save(path)
            opened = open_workbook(path)
            with sample.holding(block, typed):
                assert sample.wrong_on_the_first_sheet(opened.lay_out(opened.sound_case())) == [], typed[oldest]


@pytest.mark.parametrize(("method", "name"), EVERY_SAMPLE)
def test_formulon_gives_numpys_values(method, name, tmp_path):
    """As built, with a blank or a zero typed into inputs, and with the oldest age as an IME spells it."""
    sample = Sample(method, name)
    with sample.workbook:
        sample.workbook.recalc()
        # Asking for every cell in turn takes longer than reading a saved copy.
        assert described(mismatches(sample.layout.book, saved_values(sample.workbook.save()))) == []
        check_blanks_and_zeros(sample)
        check_ime_spellings(sample, tmp_path / "typed.xlsx")
