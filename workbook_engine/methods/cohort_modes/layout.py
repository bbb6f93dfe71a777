"""`cohort-modes`: Wang and Tanaka's analysis of a length composition into cohorts."""

import pandas as pd

from workbook_engine.arrays import Flags, Floats, only_where
from workbook_engine.book import Block, Chart, Expr, Figures, Footer, Series, Table, answer, constant
from workbook_engine.book.functions import AND, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis, ages_table
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.ages.composition import composition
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

_PROOF_TOLERANCE = 1e-7


def layout(case: Case) -> Layout:
    classes = length_classes(case)
    ages = age_axis(case)
    curve = growth(case)
    sampled = really_measured(case)
    found = cohort_ages(case, classes, ages, curve, sampled)
    born = found.cohorts
    fit = found.fit
    search = Search(case, found.cohorts)
    samples = check_size("bootstrap", case.whole("bootstrap"))
    input_notices = [
        *classes.notices,
        *growth_notices(curve, classes, ages),
        classes.no_fish_notice(),
        *found.estimate.notices,
    ]

    def solve() -> dict[str, Floats] | None:
        if not search.is_sound or any(n.raised and n.level in (Level.ERROR, Level.WAITING) for n in input_notices):
            return None
        return search.solve() | solve_exactly(found, samples, case.whole("seed"))

    entered = [*classes.entered, ages.labels, curve.linf, curve.k, curve.t0, *born.entered, sampled, *search.entered]
    solver = Solver(case, entered, solve)
    allowance = constant(say.PROOF_TOLERANCE, _PROOF_TOLERANCE)
    modes = fitted_modes(born, search, solver, allowance)
    exact = exact_fit(found, solver, allowance, with_limits=samples > 0)

    shown = composition(fit.numbers, fit.used, fit.is_used)
    solved = AND(solver.current > 0, fit.used)
    is_solved = fit.is_used & solver.is_current
    columns = {
        "count": shown.count,
        "share": shown.share,
        **{name: _shown(block, solved, is_solved) for name, block in exact.shares.items()},
        **{name: _shown(b, fit.mean > 0, fit.mean.values > 0) for name, b in (("mean", fit.mean), ("sd", fit.sd))},
    }
    figures = _fit_figures(found, exact, modes, solver)
    lengths = [Series(classes.counts, "point"), Series(fit.by_class_and_age)]
    reported = [columns[name] for name in ("share", "ci_low", "ci_high", "count") if name in columns]
    totals = Footer([shown.total_share, *[None] * (len(reported) - 2), shown.total])
    chart = Chart(say.AGE_COMPOSITION, ages.labels, [Series(shown.share)], share_interval_words.SHARE_AXIS)
    return assemble(
        case,
        report=Report(
            figure=shown.share,
            sections=[Table(ages, reported, [totals], say.AGE_COMPOSITION)],
            chart=share_chart(shown.share, columns, exact.whiskers) if exact.whiskers else chart,
            assumptions=_assumptions(found, curve),
            paragraph=_paragraph(found, columns, solver, case.whole("periods")),
            others=[
                Table(ages, [block for block in columns.values() if block not in reported], caption=say.OTHERS_CAPTION)
            ],
        ),
        details=[
            Chart(say.LENGTH_CHART, classes.midpoint, lengths, common.FISH_AXIS, stacked=True),
            Figures(list(figures.values()), say.FIT_CAPTION),
            _against_curve(say.MEAN_CHART, modes.at, born.mean),
            _against_curve(say.SD_CHART, modes.sd, born.sd),
        ],
        inputs=[
            curve.figures(),
            *born.inputs,
            measured_figures(sampled),
            Figures(search.entered, say.SEARCH_CAPTION),
            ages_table(ages),
            classes.table(key_words.LENGTHS_CAPTION),
        ],
        workings=[*found.estimate.sheets, *modes.sheets, exact.sheet, solver.sheet()],
        notices=[
            modes.calculated,
            *input_notices,
            *sample_notices(sampled, classes),
            *modes.notices,
            *exact.notices,
            solver.notice(Level.INFO, say.NOT_SOLVED),
        ],
        tables={
            "ages": result_table({"age": ages}, columns, where=fit.is_used),
            "cohorts": _cohorts_table(found, exact, modes, solver),
            "fit": summary_table(figures),
        },
        about=say.ABOUT,
    )


def _assumptions(found: CohortAges, curve: Growth) -> list[Phrase]:
    sd_inf, sd_rate, season = found.cohorts.entered
    later = phrase(say.SEASON_IS, season=season).only_if(season > 1, season.value > 1)
    return [curve.assumption(), phrase(say.SD_IS, sd=sd_inf, rate=sd_rate), later]


def _paragraph(found: CohortAges, columns: dict[str, Block], solver: Solver, periods: int) -> list[Phrase | Text]:
    commonest = commonest_age(columns["count"])
    sentences: list[Phrase | Text] = [say.METHOD.format(periods), *commonest.phrases]
    if "ci_low" in columns:
        left_out = phrase(say.INTERVALS, size=found.sample_size).only_if(solver.current > 0, solver.is_current)
        sentences += [commonest.interval(columns["ci_low"], columns["ci_high"]), left_out]
    return [*sentences, say.LIMITS]


def _shown(block: Block, when: Expr, holds: Flags | bool) -> Block:
    return answer(block.term, block.axes, shown_if(when, block), only_where(holds, block.numbers), scale=block.scale)


def _fit_figures(found: CohortAges, exact: ExactFit, modes: FittedModes, solver: Solver) -> dict[str, Block]:
    """The columns of the paper's Table 5."""
    before = found.fit.before
    after = found.fit.after

    def repeated(block: Block, term: Term | None = None) -> Block:
        return answer(term or block.term, (), block, block.values, scale=block.scale)

    return {
        "sum_sq_before": repeated(before.sum_sq),
        "sum_sq_after": repeated(after.sum_sq),
        "sum_sq_nnls": _shown(exact.sum_sq, solver.current > 0, solver.is_current),
        "fish_before": repeated(before.total, say.FISH_BEFORE),
        "fish_after": repeated(after.total, say.FISH_AFTER),
        "rounds": repeated(found.rounds_used),
        "modes": repeated(modes.count),
    }


def _against_curve(title: Text, of_modes: Block, on_curve: Block) -> Chart:
    series = [Series(of_modes, name=say.MODES_TOPIC), Series(on_curve, "line", say.CURVE)]
    return Chart(title, on_curve.axes[0].labels, series, on_curve.term.with_unit())


def _cohorts_table(found: CohortAges, exact: ExactFit, modes: FittedModes, solver: Solver) -> pd.DataFrame:
    born = found.cohorts
    has_mode = modes.at.values > 0
    fitted = {"mode_mean": modes.mean, "mode_sd": modes.sd, "mode_count": modes.fish}
    columns = {
        "age": born.age.values,
        "mean": born.mean.values,
        "sd": born.sd.values,
        "kept": born.kept.values > 0,
        "start_weight": born.start.values,
        "weight": found.fit.weight.values,
        "nnls_weight": only_where(solver.is_current, exact.weight.values),
        "count": found.fit.fish.values,
        "mode": only_where(has_mode, modes.at.values),
        **{name: only_where(has_mode & solver.is_current, block.values) for name, block in fitted.items()},
    }
    return result_table({"cohort": born.axis}, columns, where=born.is_used)
