"""Write the workbook that asks a real Excel whether it gives our figures: python -m scripts.make_excel_check

It is a small synthetic stock assessment with two sheets put in front. They set every table's recalculated total, and a
case of every function that we use, beside the value that was saved.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tests.methods.samples import options_of
from tests.support import ROOT, layout_of
from tests.xlsx import function_cases
from workbook_engine.book import (
    Banner,
    Block,
    Book,
    Expr,
    Figures,
    Paragraph,
    Purpose,
    Sheet,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.arrange import arrange
from workbook_engine.book.compare import RELATIVE_TOLERANCE, absolute_floor
from workbook_engine.book.functions import ABS, IF, IFERROR, INDEX, ISNUMBER, MATCH, SUM, echo, flag, joined
from workbook_engine.text import FLAG, TINY, WHOLE, WORDS, Term, Text, verbatim
from workbook_engine.xlsx.writer import workbook_bytes

OUTPUT = ROOT / "docs" / "excel-check.xlsx"
LANG = "ja"

FIRST_SHEET = Text("Excel check", "Excel確認")
TITLE = Text("Does this Excel give the saved figures?", "この Excel の再計算結果と保存値の照合")
TRIAL_SHEET = Text("Trials", "照合")
NOT_RECALCULATED = Text(
    "Waiting: nothing has been recalculated yet. Enable editing, and press Ctrl+Alt+F9.",
    "未確認：まだ再計算されていません。「編集を有効にする」を押し、Ctrl+Alt+F9 を押してください。",
)
AGREES = Text(
    "OK: every recalculated figure equals the saved one.", "良好：再計算した値は、すべて保存値と一致しました。"
)
DIFFERS = Text("Do not use: figures differ. The first is ", "使用不可：保存値と異なる値があります。最初の箇所：")
EXPLANATION = Text(
    "The sheets after Trials are a stock assessment of synthetic data. Change none of its yellow cells before you "
    "have read the result above. If figures differ, save this file and send it with your version of Excel.",
    "「照合」より後ろのシートは、合成データによる資源評価の見本です。上の結果を確認するまでは、黄色のセルを変更しないで"
    "ください。異なる値があれば、このファイルを保存し、Excel のバージョンを添えて管理者へお送りください。",
)
A_FUNCTION = Text("function case {}", "関数の試験 {}")
PLACE = Term("Place", "箇所", WORDS)
RECALCULATED = Term("Recalculated", "再計算した値")
SAVED = Term("Saved", "保存値")
ALLOWED = Term("Allowed difference", "許容差", TINY)
IS_DIFFERENT = Term("Differs", "不一致", FLAG)
WAS_RECALCULATED = Term("Recalculated since it was saved", "保存後に再計算された", FLAG)
TRIAL_COUNT = Term("Tables and cells compared", "照合した表とセルの数", WHOLE)
DIFFERENT_COUNT = Term("Those that differ", "そのうち不一致の数", WHOLE)
VERDICT = Term("Result", "結果", WORDS)


class Trial(NamedTuple):
    """A trial is a formula, and the value that it must give to within `allowed`."""

    place: str
    formula: Expr
    saved: float | str
    allowed: float = 0.0


def function_trials() -> Iterator[Trial]:
    """Yield a trial of every function. They come first, since a fault in one would explain all the others."""
    for number, (formula, value) in enumerate(function_cases.CASES, 1):
        allowed = 0.0 if isinstance(value, str) else RELATIVE_TOLERANCE * abs(value)
        yield Trial(A_FUNCTION.format(number)[LANG], formula, value, allowed)


def book_trials(book: Book) -> Iterator[Trial]:
    """Yield a trial of the total of each block of formulas, and of each live sentence."""
    for block in (block for block in book.blocks if block.formula is not None):
        values = book.values(block)
        place = book.places[block].absolute(block.shape).replace("$", "")
        numbers = np.array([value for value in values if not isinstance(value, str)])
        if numbers.size:
            allowed = RELATIVE_TOLERANCE * np.abs(numbers).sum() + absolute_floor(block) * numbers.size
            yield Trial(place, SUM(block.over()), float(numbers.sum()), float(allowed))
        elif not block.axes and values[0]:
            yield Trial(place, echo(block), values[0])


def trial_sheet(trials: list[Trial]) -> tuple[Sheet, Block]:
    """Return the sheet with a row a trial, and its column of flags for those that differ."""
    rows = fixed_axis(PLACE, [trial.place for trial in trials])
    values = np.array([trial.saved for trial in trials], dtype=object)
    recalculated = working(RECALCULATED, (rows,), lambda row: trials[row].formula, values)
    saved = constant(SAVED, values, (rows,))
    allowed = constant(ALLOWED, [trial.allowed for trial in trials], (rows,))
    is_apart = IF(ISNUMBER(saved), ABS(recalculated - saved) > allowed, recalculated.ne(saved))
    differs = working(IS_DIFFERENT, (rows,), IFERROR(flag(is_apart), 1), np.zeros(rows.size))
    tables = [
        Table(rows, [differs, recalculated, saved, allowed], caption=TITLE),
        Table(function_cases.ROWS, [function_cases.A, function_cases.B]),
    ]
    return Sheet(TRIAL_SHEET, TRIAL_SHEET, tables), differs


def first_sheet(differs: Block) -> Sheet:
    """Return the sheet with the result."""
    (rows,) = differs.axes
    trial_count = constant(TRIAL_COUNT, rows.size)
    # Saved with the wrong value on purpose, so that a viewer which never recalculates cannot pass.
    was_recalculated = working(WAS_RECALCULATED, (), flag(trial_count > 0), 0)
    different_count = working(DIFFERENT_COUNT, (), differs.total(), 0)
    first_different = INDEX(rows.labels.over(), MATCH(1, differs.over(), 0))
    result = IF(different_count > 0, joined(DIFFERS, first_different), AGREES)
    verdict = working(VERDICT, (), IF(was_recalculated > 0, result, NOT_RECALCULATED), NOT_RECALCULATED)
    sections = [
        Banner(verdict, "verdict", room=NOT_RECALCULATED + verbatim(" " * 20)),
        Figures([was_recalculated, trial_count, different_count]),
        Paragraph(EXPLANATION, gap=1),
    ]
    return Sheet(FIRST_SHEET, TITLE, sections, purpose=Purpose.RESULTS)


def check_book() -> Book:
    """Return the sample assessment with the two sheets of the check in front."""
    book = layout_of("assessment", LANG, **options_of("assessment", "tuned, with releases")).book
    trials, differs = trial_sheet([*function_trials(), *book_trials(book)])
    trial_page = arrange(trials, LANG, book.places)
    book.pages[:0] = [arrange(first_sheet(differs), LANG, book.places), trial_page]
    del book.blocks  # it is cached, and there are more now
    return book


if __name__ == "__main__":
    OUTPUT.write_bytes(workbook_bytes(check_book(), {}))
