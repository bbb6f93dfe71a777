"""Keep the catch of the ages that the analysis leaves out, so that what is made from it has the whole catch."""

from dataclasses import dataclass

from workbook_engine.arrays import divide
from workbook_engine.book import NOT_NEGATIVE, Block, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, N, flag, or_zero, ratio
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.scope import Scope
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.vpa import words_biomass as say
from workbook_engine.methods.vpa.sheet_weights import KG_PER_TONNE, Weights
from workbook_engine.methods.vpa.sheet_years import positive

_MOST_BY_WEIGHT = 0.05
_MOST_BY_NUMBER = 0.01  # lower, since a few old fish can be much of the weight


@dataclass(frozen=True)
class LeftOut:
    """These are the parts of the workbook for the catch of the ages that are not analysed."""

    whole_catch: Block  # by year, in tonnes
    entered: Table
    paragraph: Phrase
    notices: list[Notice]
    sheet: Sheet


def left_out(case: Case, data: CatchAtAge, span: Scope, weights: Weights, catch: Block) -> LeftOut:
    """Add the inputs `left_out` and `left_out_weight` to `catch`, the tonnes of the ages that are analysed.

    The inputs are those fish by year, in the unit of the catch, and their mean weight. A caution is raised if they are
    much of the catch in weight. Where a year's weight is missing, their share in number is judged too.
    """
    years = data.years
    typed = case.input("left_out", say.LEFT_OUT_FISH, (years,), NOT_NEGATIVE)
    weight = case.input("left_out_weight", say.LEFT_OUT_WEIGHT, (years,), NOT_NEGATIVE)
    in_fish = IF(ISNUMBER(catch), MAX(or_zero(typed), 0) * MAX(or_zero(weights.unit), 1), 0)
    expected_fish = (catch.values > 0) * typed.numbers.clip(0) * max(weights.unit.numbers, 1)
    fish = working(say.LEFT_OUT_FISH, (years,), in_fish, expected_fish)
    in_tonnes = fish * MAX(or_zero(weight), 0) / weights.per_tonne
    tonnes = working(say.LEFT_OUT_CATCH, (years,), in_tonnes, fish.values * weight.numbers.clip(0) / KG_PER_TONNE)
    whole_catch = positive(say.WHOLE_CATCH, catch, N(catch) + tonnes, catch.numbers + tonnes.values)
    is_unweighed = (fish.values > 0) & (tonnes.values == 0)
    unweighed = working(say.IS_UNWEIGHED, (years,), flag(AND(fish > 0, tonnes.eq(0))), is_unweighed)

    share_by_weight = working(
        say.LEFT_OUT_SHARE,
        (),
        ratio(tonnes.total(), whole_catch.total()),
        divide(tonnes.values.sum(), whole_catch.numbers.sum()),
    )
    share_by_number = working(
        say.LEFT_OUT_FISH_SHARE,
        (),
        ratio(fish.total(), fish.total() + data.total),
        divide(fish.values.sum(), fish.values.sum() + data.total.value),
    )
    most_by_weight = constant(say.MOST_LEFT_OUT, _MOST_BY_WEIGHT)
    most_by_number = constant(say.MOST_LEFT_OUT_FISH, _MOST_BY_NUMBER)
    ages = {"youngest": span.youngest, "oldest": span.oldest}
    notices = [
        Notice(
            say.LEFT_OUT_BY_NUMBER,
            AND(unweighed.total() > 0, share_by_number >= most_by_number),
            is_unweighed.any() and share_by_number.value >= _MOST_BY_NUMBER,
            figures=ages | {"share": share_by_number},
            at=weight,
        ),
        Notice(
            say.LEFT_OUT_BY_WEIGHT,
            share_by_weight >= most_by_weight,
            share_by_weight.value >= _MOST_BY_WEIGHT,
            figures=ages | {"share": share_by_weight},
            at=typed,
        ),
    ]
    last_left_out = data.in_last_year(tonnes)
    last_whole = data.in_last_year(whole_catch)
    sections: list[Section] = [
        Table(years, [fish, tonnes, whole_catch, unweighed]),
        Figures([share_by_weight, share_by_number, last_left_out, last_whole]),
    ]
    return LeftOut(
        whole_catch=whole_catch,
        entered=Table(years, [typed, weight], caption=say.LEFT_OUT_CAPTION),
        paragraph=phrase(say.TOOK_WHOLE_CATCH, catch=last_whole).only_if(last_left_out > 0, last_left_out.value > 0),
        notices=notices,
        sheet=Sheet(say.LEFT_OUT_SHEET, say.LEFT_OUT_TITLE, sections),
    )
