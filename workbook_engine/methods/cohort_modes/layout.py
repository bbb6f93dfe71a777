"""Lay out the workbook of `cohort-modes`, Wang and Tanaka's analysis of a length composition into cohorts."""

import pandas as pd

from workbook_engine.arrays import Flags, Floats, only_where
from workbook_engine.book import Block, Chart, Expr, Figures, Footer, Series, Table, answer, constant
from workbook_engine.book.functions import AND, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis, ages_table
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import Composition, composition
from workbook_engine.fishery.classes.cells import length_classes
from workbook_engine.fishery.growth_curve.cells import Growth, growth
from workbook_engine.fishery.growth_curve.notices import growth_notices
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.share_interval import words as share_interval_words
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured, sample_notices, share_chart
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import Level
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.solver import Solver
from workbook_engine.limits import check_size
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.sheet_ages import CohortAges, cohort_ages
from workbook_engine.methods.cohort_modes.sheet_exact import ExactFit, exact_fit, solve_exactly
from workbook_engine.methods.cohort_modes.sheet_modes import FittedModes, Search, fitted_modes
from workbook_engine.text import Term, Text

_PROOF_TOLERANCE = 1e-7  # relative to the sample: a solved number that could gain less than this is the best


def layout(case: Case) -> Layout:
    """Lay out the whole workbook.

    The shares are live formulas. The modes, the exact fit and the intervals are solved by the engine, and look empty
    once the inputs have changed.
    """
    classes = length_classes(case)
    ages = age_axis(case)
    curve = growth(case)
    fish_measured = really_measured(case)
    analysis = cohort_ages(case, classes, ages, curve, fish_measured)
    cohorts = analysis.cohorts
    fit = analysis.fit
    search = Search(case, analysis.cohorts)
    resamples = check_size("bootstrap", case.whole("bootstrap"))
    input_notices = [
        *classes.notices,
        *growth_notices(curve, classes, ages),
        classes.no_fish_notice(),
        *analysis.estimate.notices,
    ]

    def solve() -> dict[str, Floats] | None:
        """Return what formulas cannot find, or None while the input is wrong or incomplete."""
        is_unusable = any(notice.raised and notice.level in (Level.ERROR, Level.WAITING) for notice in input_notices)
        if is_unusable or not search.is_sound:
            return None
        return search.solve() | solve_exactly(analysis, resamples, case.whole("seed"))

    entered = [
        *classes.entered,
        ages.labels,
        curve.linf,
        curve.k,
        curve.t0,
        *cohorts.entered,
        fish_measured,
        *search.entered,
    ]
    solver = Solver(case, entered, solve)
    proof_tolerance = constant(say.PROOF_TOLERANCE, _PROOF_TOLERANCE)
    modes = fitted_modes(cohorts, search, solver, proof_tolerance)
    exact = exact_fit(analysis, solver, proof_tolerance, with_limits=resamples > 0)

    shown = composition(fit.numbers, fit.used, fit.is_used)
    columns = _columns_by_age(analysis, exact, shown, solver)
    figures = _fit_figures(analysis, exact, modes, solver)
    length_series = [Series(classes.counts, "point"), Series(fit.by_class_and_age)]
    return assemble(
        case,
        report=_report(
            shown,
            columns,
            exact,
            assumptions=_assumptions(analysis, curve),
            paragraph=_paragraph(analysis, columns, solver, case.whole("periods")),
        ),
        details=[
            Chart(say.LENGTH_CHART, classes.midpoint, length_series, common.FISH_AXIS, stacked=True),
            Figures(list(figures.values()), say.FIT_CAPTION),
            _against_curve(say.MEAN_CHART, modes.at, cohorts.mean),
            _against_curve(say.SD_CHART, modes.sd, cohorts.sd),
        ],
        inputs=[
            curve.figures(),
            *cohorts.inputs,
            measured_figures(fish_measured),
            Figures(search.entered, say.SEARCH_CAPTION),
            ages_table(ages),
            classes.table(key_words.LENGTHS_CAPTION),
        ],
        workings=[*analysis.estimate.sheets, *modes.sheets, exact.sheet, solver.sheet()],
        notices=[
            modes.calculated,
            *input_notices,
            *sample_notices(fish_measured, classes),
            *modes.notices,
            *exact.notices,
            solver.notice(Level.INFO, say.NOT_SOLVED),
        ],
        tables={
            "ages": result_table({"age": ages}, columns, where=fit.is_used),
            "cohorts": _cohorts_table(analysis, exact, modes, solver),
            "fit": summary_table(figures),
        },
        about=say.ABOUT,
    )


def _columns_by_age(analysis: CohortAges, exact: ExactFit, shown: Composition, solver: Solver) -> dict[str, Block]:
    """Return the answers at each age, by their names in the results.

    What the engine solves looks empty while it is out of date, and an age without fish has no mean or SD.
    """
    fit = analysis.fit
    columns = {"count": shown.count, "share": shown.share}
    solved = AND(solver.current > 0, fit.used)
    is_solved = fit.is_used & solver.is_current
    for name, block in exact.shares.items():
        columns[name] = _shown(block, solved, is_solved)
    has_fish = fit.mean.values > 0
    columns["mean"] = _shown(fit.mean, fit.mean > 0, has_fish)
    columns["sd"] = _shown(fit.sd, fit.mean > 0, has_fish)
    return columns


def _report(
    shown: Composition,
    columns: dict[str, Block],
    exact: ExactFit,
    assumptions: list[Phrase],
    paragraph: list[Phrase | Text],
) -> Report:
    """Return the first sheet, which reports each age's share, with its interval if there was a bootstrap."""
    (ages,) = shown.share.axes
    if exact.whiskers:
        reported = [shown.share, columns["ci_low"], columns["ci_high"], shown.count]
        totals = Footer([shown.total_share, None, None, shown.total])
        chart = share_chart(shown.share, columns, exact.whiskers)
    else:
        reported = [shown.share, shown.count]
        totals = Footer([shown.total_share, shown.total])
        chart = Chart(say.AGE_COMPOSITION, ages.labels, [Series(shown.share)], share_interval_words.SHARE_AXIS)
    others = [block for block in columns.values() if block not in reported]
    return Report(
        figure=shown.share,
        sections=[Table(ages, reported, [totals], say.AGE_COMPOSITION)],
        chart=chart,
        assumptions=assumptions,
        paragraph=paragraph,
        others=[Table(ages, others, caption=say.OTHERS_CAPTION)],
    )


def _assumptions(analysis: CohortAges, curve: Growth) -> list[Phrase]:
    """Return the two curves in words, and the period of the sample unless it is the first."""
    sd_inf, sd_rate, season = analysis.cohorts.entered
    later_season = phrase(say.SEASON_IS, season=season).only_if(season > 1, season.value > 1)
    return [curve.assumption(), phrase(say.SD_IS, sd=sd_inf, rate=sd_rate), later_season]


def _paragraph(analysis: CohortAges, columns: dict[str, Block], solver: Solver, periods: int) -> list[Phrase | Text]:
    """Return the paragraph to paste into a report. It speaks of intervals only while they are up to date."""
    commonest = commonest_age(columns["count"])
    sentences: list[Phrase | Text] = [say.METHOD.format(periods), *commonest.phrases]
    if "ci_low" in columns:
        on_intervals = phrase(say.INTERVALS, size=analysis.sample_size).only_if(solver.current > 0, solver.is_current)
        sentences += [commonest.interval(columns["ci_low"], columns["ci_high"]), on_intervals]
    return [*sentences, say.LIMITS]


def _shown(block: Block, when: Expr, holds: Flags | bool) -> Block:
    """Show `block` again as an answer on a condition. Unlike `shown_when`, this takes an unsolved cell as 0."""
    return answer(block.term, block.axes, shown_if(when, block), only_where(holds, block.numbers), scale=block.scale)


def _fit_figures(analysis: CohortAges, exact: ExactFit, modes: FittedModes, solver: Solver) -> dict[str, Block]:
    """Return the figures that say how well the cohorts fit, which are the columns of the paper's Table 5."""
    before = analysis.fit.before
    after = analysis.fit.after

    def repeated(block: Block, term: Term | None = None) -> Block:
        return answer(term or block.term, (), block, block.values, scale=block.scale)

    return {
        "sum_sq_before": repeated(before.sum_sq),
        "sum_sq_after": repeated(after.sum_sq),
        "sum_sq_nnls": _shown(exact.sum_sq, solver.current > 0, solver.is_current),
        "fish_before": repeated(before.total, say.FISH_BEFORE),
        "fish_after": repeated(after.total, say.FISH_AFTER),
        "rounds": repeated(analysis.rounds_used),
        "modes": repeated(modes.count),
    }


def _against_curve(title: Text, of_modes: Block, on_curve: Block) -> Chart:
    """Chart what the modes give for each cohort beside what its curve gives, as a check on that curve."""
    series = [Series(of_modes, name=say.MODES_TOPIC), Series(on_curve, "line", say.CURVE)]
    return Chart(title, on_curve.axes[0].labels, series, on_curve.term.with_unit())


def _cohorts_table(analysis: CohortAges, exact: ExactFit, modes: FittedModes, solver: Solver) -> pd.DataFrame:
    """Return the result `cohorts`. A column that the engine solves is empty while it is out of date."""
    cohorts = analysis.cohorts
    has_mode = modes.at.values > 0
    mode_curves = {"mode_mean": modes.mean, "mode_sd": modes.sd, "mode_count": modes.fish}
    columns = {
        "age": cohorts.age.values,
        "mean": cohorts.mean.values,
        "sd": cohorts.sd.values,
        "kept": cohorts.kept.values > 0,
        "start_weight": cohorts.start.values,
        "weight": analysis.fit.weight.values,
        "nnls_weight": only_where(solver.is_current, exact.weight.values),
        "count": analysis.fit.fish.values,
        "mode": only_where(has_mode, modes.at.values),
        **{name: only_where(has_mode & solver.is_current, block.values) for name, block in mode_curves.items()},
    }
    return result_table({"cohort": cohorts.axis}, columns, where=cohorts.is_used)
