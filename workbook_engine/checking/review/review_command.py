"""`review` makes exact checks, and lists cells to look at, in a workbook of which nothing is known."""

from collections.abc import Iterator
from dataclasses import replace
from os import PathLike
from pathlib import Path

from workbook_engine.book.compare import ErrorValue
from workbook_engine.building.build_command import chosen_language
from workbook_engine.building.outcome import Check, messages
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.calculator import Calculator
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.any_workbook.mark import Mark
from workbook_engine.checking.any_workbook.saved_values import Compared
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.mending import Mender
from workbook_engine.checking.review.outcome import Remark, Review
from workbook_engine.checking.review.report import write_review_report
from workbook_engine.checking.review.suspects.chains import unread_sheets
from workbook_engine.checking.review.suspects.ranking import Ranking, ranked_suspects
from workbook_engine.files import check_output
from workbook_engine.options.common import ENGINE
from workbook_engine.reopening.opened_workbook import naming
from workbook_engine.reopening.stamps import is_stamped
from workbook_engine.text import Note, listed

_MOST_NAMED = 5
_MOST_PASSED_OVER = 20


def review(
    workbook: str | PathLike[str],
    *,
    engine: str = "formualizer",
    report: str | PathLike[str] | None = None,
    lang: str | None = None,
) -> Review:
    """Check any .xlsx, .xlsm or .xls file. It is only read: no macro is run, and no link followed.

    Parameters
    ----------
    workbook : str or path
        The file to check. An .xls file needs LibreOffice.
    engine : {"formualizer", "formulas", "libreoffice"}
        What recalculates the formulas.
    report : str or path, optional
        Where to write the findings and the suspects as a workbook.
    lang : {"ja", "en"}, optional
        The language of the messages. By default it follows the locale.

    Returns
    -------
    Review
        Its `findings` are certain: stale values, errors and circular references. Its `suspects` break a pattern, and
        may be meant. No findings does not mean that the workbook is right.

    Raises
    ------
    InputError
        If the file cannot be read or is past the limits, or if `report` cannot be written.

    Examples
    --------
    >>> outcome = review("landings.xlsx")  # doctest: +SKIP
    >>> outcome.suspects_table()[["sheet", "cell", "found", "expected"]]  # doctest: +SKIP
    """
    path = Path(workbook)
    language = chosen_language(lang)
    engine = ENGINE.parse(engine)
    if report is not None:
        check_output(Path(report), [path])
    checked = Checked(path, engine)
    calculator = checked.calculator
    compared = checked.compared
    labels = checked.labels
    found = checked.findings
    with naming(path):
        ranking = ranked_suspects(calculator)
        suspected = list(map(Mender(checked, ranking.families).mark, ranking.listed))

    def remarks(marks: list[Mark]) -> tuple[Remark, ...]:
        return tuple(Remark.of(mark, labels.of(mark.cells[0]), language) for mark in marks)

    outcome = Review(
        workbook=path,
        findings=remarks(found),
        suspects=remarks(suspected),
        check=Check(engine, int(compared.checked.sum()), int(compared.differing.sum())),
        not_checked=int((calculator.graph.is_formula & ~compared.checked).sum()),
        warnings=messages(
            [
                *_not_checked(calculator, compared, found),
                *_settings(checked.book),
                *_passed_over(checked.book, ranking),
            ],
            language,
        ),
    )
    if report is None:
        return outcome
    write_review_report(Path(report), outcome, checked, found, suspected, language)
    return replace(outcome, report=Path(report))


def _not_checked(calculator: Calculator, compared: Compared, found: list[Mark]) -> Iterator[Note]:
    """Tell which formulas were not checked. Each is counted once, under the first reason that holds.

    Those of them that show an error are named once more, unless a finding accounts for it.
    """
    book = calculator.book
    graph = calculator.graph
    untold = graph.is_formula & ~compared.checked
    errors = graph.mask(cell for cell in graph.listed(untold) if type(book.value(cell)) is ErrorValue)
    reasons = {
        "no_saved_values": calculator.unsaved,
        "other_files": graph.by_form(lambda form: form.reads_other_files),
        "circular": graph.mask(cell for circle in calculator.circles for cell in circle),
        "unsure": compared.set_aside,
        "not_recalculated": untold,
    }
    for code, holds in reasons.items():
        if cells := graph.listed(untold & holds):
            named = listed(cells, _MOST_NAMED)
            yield Note(code, say.NOT_CHECKED.format(reason=say.REASONS[code], count=len(cells), cells=named))
        untold = untold & ~holds
    follows_a_finding = graph.downstream(graph.mask(cell for mark in found for cell in mark.every_cell))
    if cells := graph.listed(errors & ~follows_a_finding):
        yield Note(
            "errors_not_checked", say.ERRORS_NOT_CHECKED.format(count=len(cells), cells=listed(cells, _MOST_NAMED))
        )


def _passed_over(book: Workbook, ranking: Ranking) -> Iterator[Note]:
    """Name the unread sheets of a chain, the suspects beyond the limit, and the slight breaks of pattern."""
    if unread := [name for family in ranking.families if family.is_a_chain for name in unread_sheets(book, family)]:
        yield Note("unread_sheets", say.UNREAD_SHEETS.format(listed(unread, _MOST_PASSED_OVER)))
    more = [suspect.first.cell for suspect in ranking.beyond_the_limit]
    for code, text, cells in (
        ("more_suspects", say.MORE_SUSPECTS, more),
        ("slight_breaks", say.SLIGHT_BREAKS, ranking.slight),
    ):
        if cells:
            yield Note(code, text.format(count=len(cells), cells=listed(sorted(cells), _MOST_PASSED_OVER)))


def _settings(book: Workbook) -> Iterator[Note]:
    """Tell what is unusual about the file as a whole."""
    for holds, code, text in (
        (book.iterates, "iterative_calculation", say.ITERATES),
        (book.package.rounds_as_displayed, "precision_as_displayed", say.ROUNDS_AS_SHOWN),
        (book.package.calculates_manually, "manual_calculation", common.MANUAL_CALCULATION),
        (book.package.has_active_content, "active_content", common.ACTIVE_CONTENT),
        (book.is_converted, "converted", say.CONVERTED),
        (is_stamped(book.package), "can_be_audited", say.IS_OURS),
    ):
        if holds:
            yield Note(code, text)
