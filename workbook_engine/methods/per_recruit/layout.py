"""Lay out `per-recruit`: the curves of yield and spawners per recruit, with current F and the reference points."""

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide
from workbook_engine.book import (
    POSITIVE,
    Block,
    Chart,
    Figures,
    Series,
    Table,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import MAX, N, ratio
from workbook_engine.fishery.at_age import notices as trust
from workbook_engine.fishery.at_age import words as common
from workbook_engine.fishery.at_age import words_points as curves
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.fishery.at_age.numerics_yield import CURVE
from workbook_engine.fishery.at_age.reference_points import find_points
from workbook_engine.frame.assembly import assemble_alone
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.part import Part
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table, summary_table
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.methods.per_recruit import words as say
from workbook_engine.methods.per_recruit.sheet_points import Points, side_by_side
from workbook_engine.text import Text

_MOST_LOST = 1 / 3  # a table that ends at the life span, with M = 2.5 / life span, loses about a quarter


def layout(case: Case) -> Layout:
    """Lay out the workbook."""
    return assemble_alone(case, part(case))


def part(case: Case) -> Part:
    """Make all that the method adds to a workbook. Its figures to report are current F and the reference points."""
    rates = Rates(case)
    baranov = case.choice("catch_equation") == "baranov"
    rps = case.input("rps", common.RPS, (), POSITIVE)
    reference = find_points(rates, list(curves.POINTS), baranov=baranov, rps=rps)
    ypr = reference.ypr
    spr = reference.spr
    points = side_by_side(rates, reference, rps)
    has_peak = points.sought["f_max"].found
    spr_now = working(
        say.PERCENT_SPR, (), N(points.spr.at(points.axis, 0)), points.spr.numbers[0]
    )  # row 0 is current F
    chart, chart_table = _chart(rates, ypr, spr, points)
    equation = say.BY_BARANOV if baranov else say.BY_POPE
    assumptions: list[Phrase | Text] = [phrase(say.SAID_F, f=rates.current_f), equation, *rates.ages_in_words()]
    return Part(
        report=Report(
            points.f,
            [
                Table(
                    points.axis,
                    [points.f, points.multiple, points.ypr, points.spr, points.remark],
                    caption=say.POINTS_TITLE,
                )
            ],
            chart,
            assumptions=assumptions,
            paragraph=[say.SAID_METHOD, *assumptions, *_findings(points, spr_now, rps), say.SAID_LIMITS],
        ),
        details=[chart_table],
        inputs=[Figures([rps], say.RPS_CAPTION), rates.table()],
        workings=[rates.sheet(), *reference.sheets, points.sheet],
        notices=[
            *trust.input_notices(rates),
            *trust.rate_notices(rates),
            *trust.rps_notices(rates, rps),
            trust.lost_with_oldest(rates, fished=False, most=_MOST_LOST),
            Notice(say.NO_MAXIMUM, has_peak.eq(0), not has_peak.value, at=ypr),
        ],
        tables=_tables(rates, ypr, spr, points),
        about=say.ABOUT,
        offers={
            "current_f": rates.current_f,
            "percent_spr": spr_now,
            **{name: shown_when(point.f, point.found > 0, point.found.value) for name, point in points.sought.items()},
        },
    )


def _chart(rates: Rates, ypr: Block, spr: Block, points: Points) -> tuple[Chart, Table]:
    """Return the chart and its table. Yield is a share of its greatest value, so that both curves have one scale.

    `ypr` and `spr` run along the whole grid of the search, of which only the first part, `CURVE`, is drawn. Current F
    is an upright line from 0 to 1.
    """
    (grid,) = ypr.axes
    rows = fixed_axis(curves.F, CURVE.tolist(), curves.F_PATTERN)
    drawn_rows = CURVE.size
    drawn = working(curves.YPR, (rows,), ypr.along(grid, rows), ypr.values[:drawn_rows])
    expected_peak = drawn.values.max()
    spr0 = rates.spr0
    relative = working(say.RELATIVE_YPR, (rows,), ratio(drawn, MAX(drawn.over())), divide(drawn.values, expected_peak))
    spr_share = working(
        say.PERCENT_SPR, (rows,), ratio(spr.along(grid, rows), spr0), divide(spr.values[:drawn_rows], spr0.value)
    )
    ends = fixed_axis(say.LINE_END, [0, 1])
    current_f = working(common.CURRENT_F, (ends,), rates.current_f, [rates.current_f.value] * 2)
    height = working(say.HEIGHT, (ends,), ends.labels, [0, 1])
    series = [Series(relative, "line"), Series(spr_share, "line"), Series(height, "line", common.F, x=current_f)]
    series.append(Series(points.spr, "point", say.POINTS_DRAWN, x=points.f))
    chart = Chart(title=say.CHART, x=rows.labels, series=series, y_title=say.CHART_Y, x_title=say.CHART_X, scatter=True)
    return chart, Table(rows, [drawn, relative, spr_share], caption=say.CHART)


def _findings(points: Points, spr_now: Block, rps: Block) -> list[Phrase | Text]:
    """Give the present %SPR and each point that was found, in sentences."""
    said: list[Phrase | Text] = [phrase(say.SAID_NOW, spr=spr_now)]
    for name, sentence in say.SAID_POINTS.items():
        point = points.sought[name]
        figures = {"f": point.f, "rps": rps} if name == "f_med" else {"f": point.f}
        said.append(Phrase(sentence, figures).only_if(point.found > 0, point.found.value))
    has_peak = points.sought["f_max"].found
    return [*said, phrase(say.SAID_NO_MAXIMUM).only_if(has_peak.eq(0), not has_peak.value)]


def _tables(rates: Rates, ypr: Block, spr: Block, points: Points) -> dict[str, pd.DataFrame]:
    """Return the results. The curve has a row for current F too."""
    spr_share = divide(spr.values[: CURVE.size], rates.spr0.value)
    # Current F goes in its place by size, unless the curve already has that F. It is the first row of `points`.
    f, rows = np.unique([*CURVE, rates.current_f.value], return_index=True)
    curve = {
        "ypr": np.append(ypr.values[: CURVE.size], points.ypr.values[0])[rows],
        "percent_spr": 100 * np.append(spr_share, points.spr.values[0])[rows],
    }
    current = {"f_current": rates.current_f.value, "spr0": rates.spr0.value, "percent_spr": 100 * points.spr.values[0]}
    figures = current | dict(zip(points.sought, points.f.values[1:], strict=True))
    return {
        "summary": summary_table(figures if rates.with_rates else {}),
        "curve": result_table({"f": f}, curve, where=np.full(f.size, bool(rates.with_rates))),
    }
