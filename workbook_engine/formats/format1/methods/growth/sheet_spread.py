"""The SD of length against age: Shin's equation 8, and Wang and Tanaka's 3-3-6."""

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Figures, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import AND, IF, MAX, OR, ROUND, flag, ratio, shown_if
from workbook_engine.formats.format1.methods.growth import words as say_then
from workbook_engine.formats.format1.methods.growth.sheet_sample import AgedSample
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_levelling as stepping
from workbook_engine.methods.growth.sheet_levelling import Data, Levelled, levelled
from workbook_engine.methods.growth.sheet_spread import _ENOUGH_FISH, Spread, _curve_notices, _exponential


def spread_at_age(sample: AgedSample, steps: int) -> Spread:
    """Each SD counts by its degrees of freedom."""
    axes, n, age, sd = sample.sd.axes, sample.means.n, sample.means.age, sample.sd
    has_sd = np.round(sd.values, 6) > 0
    df = working(say.SD_DF, axes, IF(ROUND(sd, 6) > 0, n - 1, 0), (n.values - 1) * has_sd)
    exponential, line, sections = _exponential(sample, df)

    counts, counted = IF(age > 0, df, 0), df.values * (age.values > 0)
    past_zero = working(say.SD_DF_PAST_ZERO, axes, counts, counted)
    data = Data(
        working(say.SD_X, axes, IF(past_zero > 0, age, 0), age.values * (counted > 0)),
        working(say.SD_Y, axes, IF(past_zero > 0, sd, 0), sd.values * (counted > 0)),
        working(stepping.WEIGHT, axes, ratio(past_zero, past_zero.total()), divide(counted, counted.sum())),
        from_zero=True,
    )
    run = levelled(data, steps, say.SD_FIT_SHEET, say.SD_FIT_TITLE, say.SD_FIT_NOTE)
    on_curve, is_on_curve = AND(run.ready > 0, n > 0), (run.ready.value > 0) & (n.values > 0)
    levelling = answer(
        say.SD_LEVELLING, axes, shown_if(on_curve, run.at(age)), only_where(is_on_curve, run.values_at(age.values))
    )
    limits = {
        name: answer(term, (), shown_if(run.levels_off > 0, block), only_where(run.levels_off.value, block.values))
        for name, term, block in (("sd_inf", say.SD_INF, run.best.rise), ("sd_rate", say.SD_RATE, run.best.rate))
    }
    enough = constant(say.ENOUGH_FISH, _ENOUGH_FISH)
    borrows, passed_on, notices = _passed_on(sample, df, run, enough)
    sections = [Table(axes[0], [df, past_zero, borrows], caption=say.SD_WEIGHTS), Figures([enough]), *sections]
    sheets = [Sheet(say.SD_SHEET, say.SD_TITLE, sections, say.SD_NOTE), run.sheet]
    by_age = {"sd_exponential": exponential, "sd_levelling": levelling}
    return Spread(by_age, line | limits, passed_on, sheets, [*notices, *_curve_notices(run)])


def _passed_on(sample: AgedSample, df: Block, run: Levelled, enough: Block) -> tuple[Block, Block, list[Notice]]:
    """An age with few fish takes its SD from the curve that levels off, held flat below the youngest age fitted."""
    (ages,), n, age, sd = df.axes, sample.means.n, sample.means.age, sample.sd
    scarce, is_scarce = OR(df <= 0, ROUND(n, 6) < enough), (df.values <= 0) | (np.round(n.values, 6) < _ENOUGH_FISH)
    is_borrowed = (n.values > 0) & (run.ready.value > 0) & is_scarce
    borrows = working(say.BORROWS, (ages,), flag(AND(n > 0, run.ready > 0, scarce)), is_borrowed)
    formula = IF(borrows > 0, run.at(MAX(age, run.nearest)), shown_if(df > 0, sd))
    from_curve = run.values_at(np.maximum(age.values, run.nearest.value))
    expected = np.where(is_borrowed, from_curve, only_where(df.values > 0, sd.values))
    passed_on = answer(say.SD_PASSED_ON, (ages,), formula, expected)
    lacks, is_lacking = AND(n > 0, df <= 0, borrows.eq(0)), (n.values > 0) & np.isnan(expected)
    notices = [
        Notice(say_then.NO_SD, lacks, is_lacking, ages),
        Notice(say.SD_FROM_CURVE, borrows > 0, is_borrowed, ages),
    ]
    return borrows, passed_on, notices
