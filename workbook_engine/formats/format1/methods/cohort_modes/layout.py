"""`cohort-modes`: Wang and Tanaka's analysis of a length composition into cohorts."""

from workbook_engine.arrays import Floats
from workbook_engine.book import Chart, Figures, Footer, Section, Series, Table, constant
from workbook_engine.book.functions import AND
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import ages_table
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.share_interval import words as share_interval_words
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured
from workbook_engine.formats.format1.fishery.ages.cells import age_axis
from workbook_engine.formats.format1.fishery.classes.cells import length_classes
from workbook_engine.formats.format1.fishery.growth_curve.cells import growth
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.frame.solver import Solver
from workbook_engine.formats.format1.methods.cohort_modes import words as say_then
from workbook_engine.formats.format1.methods.cohort_modes.sheet_ages import cohort_ages
from workbook_engine.formats.format1.methods.cohort_modes.sheet_exact import exact_fit
from workbook_engine.formats.format1.methods.cohort_modes.sheet_modes import Search, fitted_modes
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import Level
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.limits import check_size
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.layout import (
    _PROOF_TOLERANCE,
    _against_curve,
    _cohorts_table,
    _fit_figures,
    _shown,
)
from workbook_engine.methods.cohort_modes.sheet_exact import solve_exactly


def layout(case: Case) -> Layout:
    classes, ages, curve = length_classes(case), age_axis(case), growth(case)
    sampled = really_measured(case)
    found = cohort_ages(case, classes, ages, curve, sampled)
    born, fit, search = found.cohorts, found.fit, Search(case, found.cohorts)
    samples = check_size("bootstrap", case.whole("bootstrap"))
    input_notices = [*classes.notices, curve.unit_notice(classes), classes.no_fish_notice(), *found.estimate.notices]

    def solve() -> dict[str, Floats] | None:
        if not search.is_sound or any(n.raised and n.level in (Level.ERROR, Level.WAITING) for n in input_notices):
            return None
        return search.solve() | solve_exactly(found, samples, case.whole("seed"))

    entered = [*classes.entered, ages.labels, curve.linf, curve.k, curve.t0, *born.entered, sampled, *search.entered]
    solver, allowance = Solver(case, entered, solve), constant(say.PROOF_TOLERANCE, _PROOF_TOLERANCE)
    modes = fitted_modes(born, search, solver, allowance)
    exact = exact_fit(found, solver, allowance, with_limits=samples > 0)

    shown = composition(fit.numbers, fit.used, fit.is_used)
    solved, is_solved = AND(solver.current > 0, fit.used), fit.is_used & solver.is_current
    columns = {
        "count": shown.count,
        "share": shown.share,
        **{name: _shown(block, solved, is_solved) for name, block in exact.shares.items()},
        **{name: _shown(b, fit.mean > 0, fit.mean.values > 0) for name, b in (("mean", fit.mean), ("sd", fit.sd))},
    }
    figures = _fit_figures(found, exact, modes, solver)
    shares = [Series(shown.share, whiskers=exact.whiskers), Series(columns["nnls_share"])]
    lengths = [Series(classes.counts, "point"), Series(fit.by_class_and_age)]
    results: list[Section] = [
        Table(ages, list(columns.values()), [Footer(shown.totals)], common.NUMBERS_AT_AGE),
        Figures(list(figures.values()), say.FIT_CAPTION),
    ]
    return assemble(
        case,
        results=results,
        charts=[
            Chart(say.LENGTH_CHART, classes.midpoint, lengths, common.FISH_AXIS, stacked=True),
            Chart(say.AGE_COMPOSITION, ages.labels, shares, share_interval_words.SHARE_AXIS),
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
            *modes.notices,
            *exact.notices,
            solver.notice(Level.INFO, say_then.NOT_SOLVED),
        ],
        tables={
            "ages": result_table({"age": ages}, columns, where=fit.is_used),
            "cohorts": _cohorts_table(found, exact, modes, solver),
            "fit": summary_table(figures),
        },
        answer=shown.count,
        about=say.ABOUT,
    )
