"""The first sheet reports recruitment relative to its mean, because the data hardly decide its level."""

import numpy as np

from workbook_engine.book import Block, Chart, Series, Table, answer, working
from workbook_engine.book.functions import AND, IF, INDEX, ISNUMBER, MATCH, MAX, OR, ROUND, N
from workbook_engine.fishery.catch_at_age import words as shared
from workbook_engine.fishery.catch_at_age.scope import Scope
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.methods.multi_cohort.sheet_model import Model
from workbook_engine.text import Text

_DECIMALS = 6  # so that rounding error does not pick the strongest year class


def report(model: Model, span: Scope, start: Block, recruits: Block, relative: Block) -> Report:
    """Return the first sheet, with a mark on year classes that rest on few catches.

    Such a class recruited before the first year, or has at most one catch in the fit. The paragraph names the strongest
    year class, and says how far the absolute level can be trusted. With no effort, no number of fish is shown at all.
    """
    axis = model.classes.axis
    data = model.classes.data
    year_class = axis.labels
    has_effort = data.effort is not None
    is_earlier = year_class.values < span.first.value
    is_marked = ~np.isnan(relative.values) & (is_earlier | (model.counted.values.sum(axis=1) <= 1))
    marked = AND(ISNUMBER(relative), OR(N(year_class) < span.first, model.counted.total(data.ages) <= 1))
    marks = np.array([shared.RESTS_MARK if one else "" for one in is_marked], dtype=object)
    columns = [relative, answer(shared.MARK, (axis,), IF(marked, shared.RESTS_MARK, ""), marks)]
    if has_effort:
        columns.append(recruits)

    # The strongest year class is sought among those that were recruited within the data.
    within_data = IF(N(year_class) < span.first, 0, ROUND(N(relative), _DECIMALS))
    rounded = working(say.ROUNDED, (axis,), within_data, relative.numbers.round(_DECIMALS) * ~is_earlier, scale=1e7)
    peak = working(say.PEAK, (), MAX(rounded.over()), rounded.values.max(), scale=rounded.scale)
    peak_label = N(INDEX(year_class.over(), MATCH(peak, rounded.over(), 0)))
    peak_year = working(say.PEAK_YEAR, (), peak_label, year_class.numbers[rounded.values.argmax()])
    on_level: Phrase | Text
    if not has_effort:
        on_level = say.NO_LEVEL
    elif model.fishery.exact:
        on_level = say.WEAK_LEVEL
    else:
        on_level = phrase(say.ONLY_RELATIVE, start=start)
    return Report(
        figure=relative,
        sections=[Table(axis, columns, caption=say.REPORT_CAPTION)],
        chart=Chart(say.REPORT_CHART, year_class, [Series(relative)], say.RELATIVE),
        assumptions=[
            *span.m_phrases(shared.ONE_M, shared.M_BY_AGE),
            phrase(say.FROM_START, start=start),
            phrase(shared.RECRUITED_AT, age=span.youngest),
        ],
        paragraph=[
            span.phrase(say.METHOD[has_effort]),
            *span.m_phrases(shared.TOOK_ONE_M, shared.TOOK_M_BY_AGE),
            phrase(say.RESULT, age=span.youngest, year=peak_year, peak=peak),
            on_level,
            say.LIMITS,
        ],
    )
