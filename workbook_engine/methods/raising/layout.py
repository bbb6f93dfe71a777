"""`raise`: a sample becomes the catch in number, by the landed weight."""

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
    kg: float  # NumPy's
    factor: Block
    effort: Block
    entered: list[Block]
    notices: list[Notice]
    assumption: Phrase | Text
    method: Phrase


def layout(case: Case) -> Layout:
    basis = case.choice("basis")
    if basis in ("lengths", "sliced-lengths"):
        sample = weighed_by_length(case, with_ages=basis == "sliced-lengths")
    else:
        sample = weighed_by_age(case, basis)
    landings = _landings(case, sample)
    summary = _summary(sample, landings)
    sheets = list(sample.sheets)
    tables = {}
    assumptions = [landings.assumption, *sample.assumptions]
    details: list[Section] = []
    limits = [] if case.flag("whole_catch") else [say.LIMITS]
    if groups := sample.by_length:
        columns = _raised(groups, landings)
        table = _table(list(columns.values()), say.LENGTHS_CAPTION)
        sheets.append(Sheet(say.LENGTHS_SHEET, say.LENGTHS_CAPTION, [table], say.LENGTHS_NOTE))
        tables["lengths"] = _frame(groups, columns)
        chart = Chart(say.LENGTHS_CAPTION, groups.axis.labels, [Series(columns["count"])], common.FISH_AXIS)
        result = phrase(say.CATCH_IS, fish=summary["count"], kg=summary["mean_kg"])
        whole = [Figures(list(summary.values()), say.SUMMARY_CAPTION)]
        report = Report(
            figure=summary["count"],
            sections=whole,
            chart=chart,
            assumptions=assumptions,
            paragraph=[landings.method, result, *limits],
        )
        details += [chart] if sample.by_age else []
    if groups := sample.by_age:
        columns = _raised(groups, landings)
        ages = groups.axis
        tables = {"ages": _frame(groups, columns), **tables}
        summary["mean_age"] = _mean_age(groups)
        count, *beside, cpue = columns.values()
        paragraph: list[Phrase | Text] = [landings.method, *commonest_age(count).phrases, *limits]
        report = Report(
            figure=count,
            sections=[_table([count, *beside], say.AGES_CAPTION)],
            chart=Chart(say.AGES_CAPTION, ages.labels, [Series(count)], common.FISH_AXIS),
            assumptions=assumptions,
            paragraph=[*paragraph, slicing_words.LIMITS if sample.by_length else say.AGES_AS_GIVEN],
            others=[Figures(list(summary.values()), say.SUMMARY_CAPTION)],
        )
        details += [
            Table(ages, [cpue]),
            Chart(say.WEIGHT_CHART, ages.labels, [Series(columns["weight_kg"])], say.KG_AXIS),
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


def _landings(case: Case, sample: WeighedSample) -> _Landings:
    """Setting `whole_catch`; inputs `effort`, and `landed_kg` unless the sample is the whole catch."""
    effort = case.input("effort", say.EFFORT, (), POSITIVE)
    if case.flag("whole_catch"):
        factor = answer(say.FACTOR, (), flag(sample.kg > 0), sample.kg.value > 0)
        return _Landings(
            sample.kg.value, factor, effort, [effort], [], say.WHOLE_CATCH, phrase(say.WEIGHED, kg=sample.kg)
        )
    landed = case.input("landed_kg", say.LANDED_KG, (), POSITIVE)
    kg = float(landed.numbers)
    factor = answer(say.FACTOR, (), ratio(landed, sample.kg), divide(kg, sample.kg.value))
    fish = working(common.TOTAL, (), sample.fish, sample.fish.values)  # in a sentence, with no decimals
    groups = sample.by_length or sample.by_age
    assert groups is not None
    notices = landing_notices(landed, factor, groups.counts, fish, sample.kg)
    method = phrase(say.RAISED, fish=fish, kg=sample.kg, landed=landed, factor=factor)
    return _Landings(kg, factor, effort, [landed, effort], notices, phrase(say.LANDED_IS, kg=landed), method)


def _summary(sample: WeighedSample, landings: _Landings) -> dict[str, Block]:
    fish = sample.fish.value
    kg = sample.kg.value
    effort = landings.effort
    count = answer(say.TOTAL_CATCH, (), sample.fish * landings.factor, divide(landings.kg * fish, kg))
    cpue = only_where(effort.value > 0, count.values / effort.values)
    return {
        "sample_kg": answer(say.WHOLE_SAMPLE_KG, (), sample.kg, kg),
        "factor": landings.factor,
        "count": count,
        "mean_kg": answer(say.MEAN_KG, (), ratio(sample.kg, sample.fish), divide(kg, fish)),
        "cpue": answer(say.CPUE, (), shown_if(effort > 0, count / effort), cpue),
    }


def _raised(groups: Groups, landings: _Landings) -> dict[str, Block]:
    counts = groups.counts
    kg = groups.kg
    effort = landings.effort
    axes = groups.counts.axes
    used = groups.used
    is_used = groups.is_used
    raised = raise_sample(counts.numbers, kg.values, landings.kg)
    count = answer(say.CATCH, axes, shown_if(used, counts * landings.factor), only_where(is_used, raised.numbers))
    shares = divide(counts.numbers, counts.numbers.sum())
    return {
        "count": count,
        "share": answer(
            say.CATCH_SHARE, axes, shown_if(used, ratio(counts, counts.total())), only_where(is_used, shares)
        ),
        "weight_kg": answer(
            say.CATCH_KG, axes, shown_if(used, kg * landings.factor), only_where(is_used, raised.weights)
        ),
        "mean_kg": answer(
            say.MEAN_KG,
            axes,
            shown_if(AND(used, counts > 0), kg / counts),
            only_where(is_used & (counts.numbers > 0), divide(kg.values, counts.numbers)),
        ),
        "cpue": answer(
            say.CPUE,
            axes,
            shown_if(AND(used, effort > 0), count / effort),
            only_where(is_used & (effort.value > 0), raised.numbers / effort.values),
        ),
    }


def _mean_age(groups: Groups) -> Block:
    age = groups.axis.labels
    counts = groups.counts
    formula = shown_if(counts.total() > 0, SUMPRODUCT(age.over(), counts.over()) / counts.total())
    return answer(say.MEAN_AGE, (), formula, mean_age(age.numbers, counts.numbers))


def _table(columns: list[Block], caption: Text) -> Table:
    added_up = columns[:3]  # fish, their share and their weight
    totals = [answer(common.TOTAL.in_unit(b.term.unit), (), b.total(), b.numbers.sum()) for b in added_up]
    return Table(added_up[0].axes[0], columns, [Footer(totals)], caption)


def _frame(groups: Groups, columns: dict[str, Block]) -> pd.DataFrame:
    keys, values = ({name: block.values for name, block in blocks.items()} for blocks in (groups.keys, columns))
    return result_table(keys, values, where=groups.is_used)
