"""These checks concern the joints between the parts. Each part brings its own."""

import numpy as np

from workbook_engine.book import constant
from workbook_engine.book.functions import AND, COUNT, ISNUMBER, or_zero
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.assessment import words as say
from workbook_engine.methods.assessment.sheet_stages import Stages
from workbook_engine.methods.status.sheet_level import FEWEST_YEARS


def joint_notices(stages: Stages) -> list[Notice]:
    """Say what the landings and their ages lack for a stock, in terms of the cells that are typed."""
    return [*_of_years(stages), *_of_ages(stages)]


def no_maturity(stages: Stages) -> Notice:
    """Return the notice that keeps the workbook waiting until maturity is typed.

    A cohort analysis can do without maturity, but the parts after it cannot.
    """
    (maturity,) = (block for block in stages.stock.yellow() if block.name == "maturity")
    return Notice(say.NO_MATURITY, maturity.total() <= 0, maturity.numbers.sum() <= 0, at=maturity)


def _of_years(stages: Stages) -> list[Notice]:
    """Return the checks for too few years, and for a typed last year that is not the last with landings."""
    catch = stages.catch
    typed_last_year = catch.typed_last_year
    last_with_fish = catch.last_with_fish
    year_count = catch.year_count
    fewest = constant(say.FEWEST_YEARS, FEWEST_YEARS)
    is_typed = not np.isnan(typed_last_year.value)
    too_late = Notice(
        say.LAST_YEAR_TOO_LATE,
        when=AND(ISNUMBER(typed_last_year), last_with_fish > 0, or_zero(typed_last_year) > last_with_fish),
        holds=is_typed and 0 < last_with_fish.value < typed_last_year.value,
        figures={"latest": last_with_fish},
        at=typed_last_year,
    )
    too_few = Notice(
        say.TOO_FEW_YEARS,
        when=year_count < fewest,
        holds=year_count.value < FEWEST_YEARS,
        figures={"count": year_count, "fewest": fewest},
        at=stages.ages["year"],
    )
    held_back = Notice(
        say.YEARS_HELD_BACK,
        when=AND(ISNUMBER(typed_last_year), or_zero(typed_last_year) < last_with_fish),
        holds=is_typed and typed_last_year.value < last_with_fish.value,
        figures={"last": catch.last_year, "latest": last_with_fish},
        at=typed_last_year,
    )
    return [too_late, too_few, held_back]


def _of_ages(stages: Stages) -> list[Notice]:
    """Return the checks for a youngest age with no catch, and for years whose fish lack weights.

    The second is left out if the weights are typed rather than taken from the landings.
    """
    catch = stages.catch
    fish = catch.feeds["catch"]
    years, ages = fish.axes
    has_fish = ~np.isnan(fish.values)
    youngest_empty = Notice(
        say.YOUNGEST_EMPTY,
        when=AND(catch.ready > 0, COUNT(fish.at(ages, 0).over(years)).eq(0)),
        holds=catch.ready.value > 0 and not has_fish[:, 0].any(),
        at=stages.ages["fish"].axes[1].first_shown,
    )
    if "weight" not in catch.feeds:
        return [youngest_empty]
    weight = catch.feeds["weight"]
    unweighed = Notice(
        say.NO_WEIGHTS,
        when=COUNT(weight.over(ages)) < COUNT(fish.over(ages)),
        holds=(has_fish & np.isnan(weight.values)).any(axis=1),
        over=years,
        at=next(block for block in stages.ages.yellow() if block.name in ("mean_kg", "weight_a")),
    )
    return [youngest_empty, unweighed]
