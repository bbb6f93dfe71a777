"""Lay out the workbook of `raise`, in which a sample becomes the catch in number by the landed weight."""

from dataclasses import dataclass

import pandas as pd

from workbook_engine.arrays import divide, only_where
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
    working,
)
from workbook_engine.book.functions import AND, SUMPRODUCT, flag, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.methods.raising import words as say
from workbook_engine.methods.raising.notices import landing_notices
from workbook_engine.methods.raising.numerics import mean_age, raise_sample
from workbook_engine.methods.raising.sheet_sample_weight import Groups, WeighedSample, weighed_by_age, weighed_by_length
from workbook_engine.text import Text


@dataclass(frozen=True)
class _Landings:
    """This holds the landings, and the `factor` by which every number in the sample is multiplied."""

    kg: float  # the landed weight, for NumPy
    factor: Block
    effort: Block
    entered: list[Block]  # the yellow cells
    notices: list[Notice]
    assumption: Phrase | Text
    method: Phrase  # the paragraph's sentence on how the sample was raised


def layout(case: Case) -> Layout:
    """Lay out the whole workbook. It reports the catch at age if the sample has ages, and otherwise the total."""
    basis = case.choice("basis")
    if basis in ("lengths", "sliced-lengths"):
        sample = weighed_by_length(case, with_ages=basis == "sliced-lengths")
    else:
        sample = weighed_by_age(case, basis)
    landings = _landings(case, sample)
    summary = _summary(sample, landings)
    caveats = [] if case.flag("whole_catch") else [say.LIMITS]
    sheets = list(sample.sheets)
    tables = {}
    details: list[Section] = []
    if lengths := sample.by_length:
        columns = _raised(lengths, landings)
        table = _table(list(columns.values()), say.LENGTHS_CAPTION)
        sheets.append(Sheet(say.LENGTHS_SHEET, say.LENGTHS_CAPTION, [table], say.LENGTHS_NOTE))
        tables["lengths"] = _frame(lengths, columns)
        chart = Chart(say.LENGTHS_CAPTION, lengths.axis.labels, [Series(columns["count"])], common.FISH_AXIS)
        if sample.by_age:
            details.append(chart)
        else:
            report = _report_of_total(sample, landings, summary, chart, caveats)
    if ages := sample.by_age:
        columns = _raised(ages, landings)
        tables = {"ages": _frame(ages, columns), **tables}
        summary["mean_age"] = _mean_age(ages)
        report = _report_by_age(sample, landings, summary, columns, caveats)
        details += [
            Table(ages.axis, [columns["cpue"]]),
            Chart(say.WEIGHT_CHART, ages.axis.labels, [Series(columns["weight_kg"])], say.KG_AXIS),
        ]
    return assemble(
        case,
        report=report,
        details=details,
        inputs=[Figures(landings.entered, say.LANDINGS_CAPTION), *sample.inputs],
        workings=sheets,
        notices=[*sample.notices, *landings.notices],
        tables=tables | {"summary": summary_table(summary)},
        about=[say.ABOUT],
    )


def _report_of_total(
    sample: WeighedSample, landings: _Landings, summary: dict[str, Block], chart: Chart, caveats: list[Text]
) -> Report:
    """Return the first sheet for a sample without ages, which reports the whole catch in number."""
    result = phrase(say.CATCH_IS, fish=summary["count"], kg=summary["mean_kg"])
    return Report(
        figure=summary["count"],
        sections=[Figures(list(summary.values()), say.SUMMARY_CAPTION)],
        chart=chart,
        assumptions=[landings.assumption, *sample.assumptions],
        paragraph=[landings.method, result, *caveats],
    )


def _report_by_age(
    sample: WeighedSample,
    landings: _Landings,
    summary: dict[str, Block],
    columns: dict[str, Block],
    caveats: list[Text],
) -> Report:
    """Return the first sheet for a sample with ages, which reports the catch in number at each age."""
    count = columns["count"]
    (ages,) = count.axes
    reported = [count, columns["share"], columns["weight_kg"], columns["mean_kg"]]
    caveat_on_ages = slicing_words.LIMITS if sample.by_length else say.AGES_AS_GIVEN
    return Report(
        figure=count,
        sections=[_table(reported, say.AGES_CAPTION)],
        chart=Chart(say.AGES_CAPTION, ages.labels, [Series(count)], common.FISH_AXIS),
        assumptions=[landings.assumption, *sample.assumptions],
        paragraph=[landings.method, *commonest_age(count).phrases, *caveats, caveat_on_ages],
        others=[Figures(list(summary.values()), say.SUMMARY_CAPTION)],
    )


def _landings(case: Case, sample: WeighedSample) -> _Landings:
    """Make the yellow cells `effort` and `landed_kg`, and the raising factor, landed weight over sample weight.

    With the setting `whole_catch` there is no landed weight to enter, and the factor is 1.
    """
    effort = case.input("effort", say.EFFORT, (), POSITIVE)
    if case.flag("whole_catch"):
        return _Landings(
            kg=sample.kg.value,
            factor=answer(say.FACTOR, (), flag(sample.kg > 0), sample.kg.value > 0),
            effort=effort,
            entered=[effort],
            notices=[],
            assumption=say.WHOLE_CATCH,
            method=phrase(say.WEIGHED, kg=sample.kg),
        )
    landed = case.input("landed_kg", say.LANDED_KG, (), POSITIVE)
    kg = float(landed.numbers)
    factor = answer(say.FACTOR, (), ratio(landed, sample.kg), divide(kg, sample.kg.value))
    fish = working(common.TOTAL, (), sample.fish, sample.fish.values)  # a copy with no decimals, for sentences
    groups = sample.by_length or sample.by_age
    assert groups is not None
    return _Landings(
        kg=kg,
        factor=factor,
        effort=effort,
        entered=[landed, effort],
        notices=landing_notices(landed, factor, groups.counts, fish, sample.kg),
        assumption=phrase(say.LANDED_IS, kg=landed),
        method=phrase(say.RAISED, fish=fish, kg=sample.kg, landed=landed, factor=factor),
    )


def _summary(sample: WeighedSample, landings: _Landings) -> dict[str, Block]:
    """Return the figures of the catch as a whole, by their names in the results."""
    sample_fish = sample.fish.value
    sample_kg = sample.kg.value
    effort = landings.effort
    count = answer(say.TOTAL_CATCH, (), sample.fish * landings.factor, divide(landings.kg * sample_fish, sample_kg))
    expected_cpue = only_where(effort.value > 0, count.values / effort.values)
    return {
        "sample_kg": answer(say.WHOLE_SAMPLE_KG, (), sample.kg, sample_kg),
        "factor": landings.factor,
        "count": count,
        "mean_kg": answer(say.MEAN_KG, (), ratio(sample.kg, sample.fish), divide(sample_kg, sample_fish)),
        "cpue": answer(say.CPUE, (), shown_if(effort > 0, count / effort), expected_cpue),
    }


def _raised(groups: Groups, landings: _Landings) -> dict[str, Block]:
    """Return the catch of each age or length class, and what follows from it, by their names in the results.

    The fish and the kg are the sample's times the raising factor. The share and the mean weight are the sample's own.
    """
    counts = groups.counts
    kg = groups.kg
    effort = landings.effort
    axes = counts.axes
    used = groups.used
    is_used = groups.is_used
    expected = raise_sample(counts.numbers, kg.values, landings.kg)
    count = answer(say.CATCH, axes, shown_if(used, counts * landings.factor), only_where(is_used, expected.numbers))
    expected_share = divide(counts.numbers, counts.numbers.sum())
    share = answer(
        say.CATCH_SHARE, axes, shown_if(used, ratio(counts, counts.total())), only_where(is_used, expected_share)
    )
    weight = answer(say.CATCH_KG, axes, shown_if(used, kg * landings.factor), only_where(is_used, expected.weights))
    expected_mean_kg = only_where(is_used & (counts.numbers > 0), divide(kg.values, counts.numbers))
    mean_kg = answer(say.MEAN_KG, axes, shown_if(AND(used, counts > 0), kg / counts), expected_mean_kg)
    expected_cpue = only_where(is_used & (effort.value > 0), expected.numbers / effort.values)
    cpue = answer(say.CPUE, axes, shown_if(AND(used, effort > 0), count / effort), expected_cpue)
    return {"count": count, "share": share, "weight_kg": weight, "mean_kg": mean_kg, "cpue": cpue}


def _mean_age(groups: Groups) -> Block:
    """Return the mean age of the sample, which raising does not change."""
    age = groups.axis.labels
    counts = groups.counts
    formula = shown_if(counts.total() > 0, SUMPRODUCT(age.over(), counts.over()) / counts.total())
    return answer(say.MEAN_AGE, (), formula, mean_age(age.numbers, counts.numbers))


def _table(columns: list[Block], caption: Text) -> Table:
    """Return a table of the catch, with totals under the fish, their share and their weight, which come first."""
    count, share, weight, *_ = columns
    totals = [
        answer(common.TOTAL.in_unit(column.term.unit), (), column.total(), column.numbers.sum())
        for column in (count, share, weight)
    ]
    return Table(count.axes[0], columns, [Footer(totals)], caption)


def _frame(groups: Groups, columns: dict[str, Block]) -> pd.DataFrame:
    """Return the result table of the ages or length classes that are in use."""
    keys = {name: block.values for name, block in groups.keys.items()}
    values = {name: block.values for name, block in columns.items()}
    return result_table(keys, values, where=groups.is_used)
