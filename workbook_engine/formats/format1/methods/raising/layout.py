"""`raise`: a sample becomes the catch in number, by the landed weight."""

from dataclasses import dataclass

from workbook_engine.arrays import divide
from workbook_engine.book import (
    POSITIVE,
    Block,
    Chart,
    Figures,
    Footer,
    Section,
    Series,
    Sheet,
    Table,
    answer,
    constant,
)
from workbook_engine.book.functions import AND, NOT, flag, ratio
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.raising import words as say_then
from workbook_engine.formats.format1.methods.raising.sheet_sample_weight import (
    WeighedSample,
    weighed_by_age,
    weighed_by_length,
)
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.result_tables import summary_table
from workbook_engine.methods.raising import words as say
from workbook_engine.methods.raising.layout import _frame, _mean_age, _raised, _summary
from workbook_engine.text import Text

_LOWEST_FACTOR = 0.9


@dataclass(frozen=True)
class _Landings:
    kg: float  # NumPy's
    factor: Block
    effort: Block
    entered: list[Block]
    notices: list[Notice]


def layout(case: Case) -> Layout:
    basis = case.choice("basis")
    if basis in ("lengths", "sliced-lengths"):
        sample = weighed_by_length(case, with_ages=basis == "sliced-lengths")
    else:
        sample = weighed_by_age(case, basis)
    landings = _landings(case, sample)
    summary = _summary(sample, landings)
    results: list[Section] = []
    charts: list[Chart] = []
    sheets, tables, main = list(sample.sheets), {}, []
    if groups := sample.by_age:
        columns = _raised(groups, landings)
        ages = groups.axis.labels
        results.append(_table(columns, say.AGES_CAPTION))
        charts.append(Chart(say.AGES_CAPTION, ages, [Series(columns["count"])], common.FISH_AXIS))
        charts.append(Chart(say.WEIGHT_CHART, ages, [Series(columns["weight_kg"])], say.KG_AXIS))
        tables["ages"] = _frame(groups, columns)
        summary["mean_age"] = _mean_age(groups)
        main.append(columns["count"])
    if groups := sample.by_length:
        columns = _raised(groups, landings)
        table = _table(columns, say.LENGTHS_CAPTION)
        sheets.append(Sheet(say.LENGTHS_SHEET, say.LENGTHS_CAPTION, [table], say.LENGTHS_NOTE))
        charts.append(Chart(say.LENGTHS_CAPTION, groups.axis.labels, [Series(columns["count"])], common.FISH_AXIS))
        tables["lengths"] = _frame(groups, columns)
        main.append(columns["count"])
    return assemble(
        case,
        results=[*results, Figures(list(summary.values()), say.SUMMARY_CAPTION)],
        charts=charts,
        inputs=[Figures(landings.entered, say.LANDINGS_CAPTION), *sample.inputs],
        workings=sheets,
        notices=[*sample.notices, *landings.notices],
        tables=tables | {"summary": summary_table(summary)},
        answer=main[0],
        about=[say.ABOUT],
    )


def _landings(case: Case, sample: WeighedSample) -> _Landings:
    """Setting `whole_catch`; inputs `effort`, and `landed_kg` unless the sample is the whole catch."""
    effort = case.input("effort", say.EFFORT, (), POSITIVE)
    if case.flag("whole_catch"):
        factor = answer(say_then.FACTOR, (), flag(sample.kg > 0), sample.kg.value > 0)
        return _Landings(sample.kg.value, factor, effort, [effort], [])
    landed = case.input("landed_kg", say.LANDED_KG, (), POSITIVE)
    kg = float(landed.numbers)
    factor = answer(say_then.FACTOR, (), ratio(landed, sample.kg), divide(kg, sample.kg.value))
    lowest = constant(say.LOWEST_FACTOR, _LOWEST_FACTOR)
    notices = [
        Notice(say.NO_LANDINGS, NOT(landed > 0), not kg > 0),
        Notice(
            say.SAMPLE_OUTWEIGHS,
            AND(factor > 0, factor < lowest),
            0 < factor.value < _LOWEST_FACTOR,
            figures={"kg": sample.kg},
            uses=[lowest],
        ),
    ]
    return _Landings(kg, factor, effort, [landed, effort], notices)


def _table(columns: dict[str, Block], caption: Text) -> Table:
    added_up = [columns[name] for name in ("count", "share", "weight_kg")]
    totals = [answer(common.TOTAL.in_unit(b.term.unit), (), b.total(), b.numbers.sum()) for b in added_up]
    return Table(added_up[0].axes[0], list(columns.values()), [Footer(totals)], caption)
