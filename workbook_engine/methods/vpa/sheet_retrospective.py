"""Compare the analysis with itself as it would have stood in earlier years, and work out Mohn's rho."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import only_where
from workbook_engine.book import (
    Axis,
    Block,
    Chart,
    Footer,
    Section,
    Series,
    Sheet,
    Table,
    answer,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import AND, AVERAGE, COUNT, IF, ISNUMBER, NOT, OR, N, flag, shown_if
from workbook_engine.fishery.rounding import told_apart
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.vpa import words_report as say
from workbook_engine.methods.vpa.sheet_entries import Entries
from workbook_engine.methods.vpa.sheet_refits import Compared, Refits, live_refits, solved_refits
from workbook_engine.methods.vpa.sheet_steps import COARSE
from workbook_engine.methods.vpa.sheet_traced import Traced
from workbook_engine.text import Text

_UNASKED_PEELS = 5
_LOWEST_RHO = -0.15
_HIGHEST_RHO = 0.2
# Those limits fail three in ten simulated stocks with exact ages, of which hardly any is far off. So a retrospective
# that nobody asked for has wider ones, unless the ages are noisy.
_LOWEST_UNASKED_RHO = -0.22
_HIGHEST_UNASKED_RHO = 0.3


@dataclass(frozen=True)
class Retrospective:
    """These are the parts of the workbook that compare the peels with the whole analysis."""

    summary: Table
    chart: Chart
    paragraph: Phrase
    notices: list[Notice]
    table: pd.DataFrame
    sheets: list[Sheet]


def peel_count(case: Case, run: Traced) -> int:
    """Return the number of peels, which are reruns of the analysis without its last one, two or more years.

    The setting `retrospective` gives it. Without that, a convention that can be rerun in live formulas gets up to five,
    unless `no_retrospective` is set. The others get none.
    """
    if case.whole("retrospective"):
        return case.size("retrospective", "years")
    if run.peel is None or case.flag("no_retrospective"):
        return 0
    spare_years = case.size("years") - run.fewest_years
    return max(min(spare_years, _UNASKED_PEELS), 1)


def retrospective(
    case: Case, entered: Entries, run: Traced, totals: dict[str, Block], inputs: Sequence[Block]
) -> Retrospective:
    """Lay out reruns of the analysis without its last years, and Mohn's rho, their mean relative difference.

    `totals` are the full analysis's figures by year, under the names of `yearly_totals`. If the engine must solve the
    reruns, they go out of date when one of `inputs` changes.
    """
    data = entered.classes.data
    peels = fixed_axis(say.PEEL, range(1, peel_count(case, run) + 1), say.PEEL_PATTERN)
    compared = Compared(data=data, weights=entered.weights, peels=peels, totals=totals)
    if run.peel:
        refits = live_refits(compared, run.peel)
    else:
        assert run.refit is not None
        refits = solved_refits(case, compared, run.refit, inputs)
    main = compared.main
    whole = {name: compared.in_peeled_year(block) for name, block in totals.items()}
    change = {name: _change(name, refits, whole[name]) for name in totals}
    rho = {name: _mean(block) for name, block in change.items()}
    enough_remain = data.years_left.at(data.years, 0) - peels.labels >= run.fewest_years
    is_tried = data.shape[0] - peels.labels.values >= run.fewest_years
    tried = working(say.IS_TRIED, (peels,), flag(enough_remain), is_tried)

    notices = list(refits.notices)
    # A given F is one year's own. If it fits earlier years badly, F has changed, which need not be a fault.
    is_given = case.choice("terminal") == "given"
    if case.whole("retrospective") or not is_given:
        lowest, highest = _limits(case, entered.scatter.noisy)
        notices += [_rho_notice(name, rho[name], lowest, highest) for name in (main, "ssb") if name in totals]
        notices.append(_failed_notice(refits, refits.peeled[main], tried))
    sections: list[Section] = [
        Table(peels, [*refits.peeled.values(), tried], caption=say.PEELED_CAPTION),
        Table(peels, [*whole.values()], caption=say.WHOLE_CAPTION),
        Table(data.years, [totals["f"]]),
        Table(data.years, [refits.course], caption=say.COURSE_CAPTION.format(refits.course.term.with_unit())),
        *refits.sections,
    ]
    return Retrospective(
        summary=Table(peels, [*change.values()], [Footer([*rho.values()], say.RHO)], say.RETROSPECTIVE_CAPTION),
        chart=_chart(totals[main], refits),
        paragraph=_sentence(say.TOOK_RHO_OF_GIVEN_F if is_given else say.TOOK_RHO, main, change[main], rho[main]),
        notices=notices,
        table=_table(peels, change, rho, tried),
        sheets=[
            Sheet(say.RETROSPECTIVE_SHEET, say.RETROSPECTIVE_TITLE, sections, say.RETROSPECTIVE_NOTE),
            *refits.sheets,
        ],
    )


def _change(name: str, refits: Refits, whole: Block) -> Block:
    """Return each peel's relative difference from the whole analysis."""
    peeled = refits.peeled[name]
    formula = shown_if(AND(refits.current > 0, ISNUMBER(peeled), whole > 0), peeled / whole - 1)
    expected = only_where((refits.current.value > 0) & (whole.values > 0), peeled.values / whole.values - 1)
    return answer(say.COMPARED[name], peeled.axes, formula, expected, scale=COARSE)


def _mean(change: Block) -> Block:
    """Return Mohn's rho, the mean of `change` over the peels that have one. It looks empty if none has."""
    known = change.values[~np.isnan(change.values)]
    formula = shown_if(COUNT(change.over()) > 0, AVERAGE(change.over()))
    return answer(change.term, (), formula, known.mean() if known.size else np.nan, scale=COARSE)


def _limits(case: Case, noisy: Block) -> tuple[Block, Block]:
    """Return the lowest and the highest Mohn's rho that raise no caution.

    A retrospective that nobody asked for has wider limits, since the usual ones flag many sound stocks. It keeps the
    usual ones if the flag `noisy` says that the ages scatter.
    """
    lowest = constant(say.LOWEST_RHO, _LOWEST_RHO)
    highest = constant(say.HIGHEST_RHO, _HIGHEST_RHO)
    if case.whole("retrospective"):
        return lowest, highest

    def unless_noisy(usual: Block, wider: Block) -> Block:
        term = say.LIMIT_USED.format(usual.term)
        return working(term, (), IF(noisy > 0, usual, wider), usual.value if noisy.value else wider.value)

    return (
        unless_noisy(lowest, constant(say.LOWEST_UNASKED_RHO, _LOWEST_UNASKED_RHO)),
        unless_noisy(highest, constant(say.HIGHEST_UNASKED_RHO, _HIGHEST_UNASKED_RHO)),
    )


def _rho_notice(name: str, rho: Block, lowest: Block, highest: Block) -> Notice:
    """Caution when Mohn's rho for the total `name` is outside its limits, a sign of biased last years."""
    figure = working(say.RHO, (), N(rho), rho.numbers, scale=COARSE)
    # These get enough decimals that a rho just past a limit does not look equal to it.
    figures = dict(zip(("rho", "lowest", "highest"), told_apart(figure, lowest, highest), strict=True))
    # Only `what` is filled in here. The other fields stay for the live figures.
    remark = say.BIASED.saying(
        say.BIASED.format(what=say.RHO_OF[name], rho="{rho}", lowest="{lowest}", highest="{highest}")
    )
    holds = not lowest.value <= figure.value <= highest.value
    return Notice(remark, OR(figure < lowest, figure > highest), holds, figures=figures, at=rho)


def _failed_notice(refits: Refits, peeled: Block, tried: Block) -> Notice:
    """Caution against a peel that has enough years and yet no answer."""
    failed = AND(refits.current > 0, tried > 0, NOT(ISNUMBER(peeled)))
    has_failed = (refits.current.value * tried.values > 0) & np.isnan(peeled.values)
    return Notice(say.PEEL_FAILED, failed, has_failed, peeled.axes[0], at=peeled)


def _sentence(pattern: Text, name: str, change: Block, rho: Block) -> Phrase:
    """Give rho in the paragraph, with the number of peels that it is the mean of."""
    figure = working(say.RHO, (), N(rho), rho.numbers, scale=COARSE)
    count = working(say.PEELS_COMPARED, (), COUNT(change.over()), np.count_nonzero(~np.isnan(change.values)))
    sentence = pattern.format(peels="{peels}", what=say.RHO_OF[name], rho="{rho}")
    return phrase(sentence, peels=count, rho=figure).only_if(count > 0, count.value)


def _chart(whole: Block, refits: Refits) -> Chart:
    """Draw the course of each peel beside that of the whole analysis."""
    course = refits.course
    years, peels = course.axes
    lines = [Series(whole, "line", say.ALL_YEARS)]
    for peel in range(peels.size):
        peel_course = course.at(peels, peel)
        line = working(
            say.PEELED.format(peel + 1).in_unit(course.term.unit),
            (years,),
            shown_if(AND(refits.current > 0, ISNUMBER(peel_course)), peel_course),
            only_where(refits.current.value, course.values[:, peel]),
        )
        lines.append(Series(line, "line"))
    return Chart(say.RETROSPECTIVE_CHART, years.labels, lines, course.term.with_unit(), scatter=True)


def _table(peels: Axis, change: dict[str, Block], rho: dict[str, Block], tried: Block) -> pd.DataFrame:
    """Make the result `retrospective`, with a row for each peel that has enough years, and then rho."""
    columns: dict[str, object] = dict.fromkeys(say.COMPARED, np.nan)
    for name, block in change.items():
        columns[name] = np.append(block.values, rho[name].value)
    rows = [*range(1, peels.size + 1), "rho"]
    return result_table({"peel": rows}, columns, where=np.append(tried.values, tried.values.any()))
