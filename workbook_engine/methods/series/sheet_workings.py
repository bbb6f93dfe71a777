"""Put the working sheets of `series` together, in the order in which their figures flow."""

from dataclasses import dataclass

from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_aged import aged_fish
from workbook_engine.methods.series.sheet_estimate import Estimate, Reached, estimate, reached
from workbook_engine.methods.series.sheet_intervals import Intervals, intervals
from workbook_engine.methods.series.sheet_iterations import Iterated, ScaledKeys, iterated, scaled_keys
from workbook_engine.methods.series.sheet_key_choice import KeyChoice, key_choice
from workbook_engine.methods.series.sheet_keys import Keys, keys_of
from workbook_engine.methods.series.sheet_landings import Landings, landings_of
from workbook_engine.methods.series.sheet_linked import Linked, linked
from workbook_engine.methods.series.sheet_own_fish import OwnFish, own_fish
from workbook_engine.methods.series.sheet_periods import periods_of
from workbook_engine.methods.series.sheet_raising import Raising, raising_of


@dataclass(frozen=True)
class Ageing:
    """This holds the steps that only a workbook with aged fish has."""

    raising: Raising
    own: OwnFish
    intervals: Intervals


@dataclass(frozen=True)
class Workings:
    """This holds every step from the typed landings to the estimate.

    Beside the paper's estimate a workbook has that with its own aged fish, or the linked one, or neither.
    """

    given: Landings
    choice: KeyChoice
    keys: Keys
    scaled: ScaledKeys
    landed: Reached  # the part of `given` that the keys can give an age
    paper: Iterated  # the paper's estimate, from the key alone
    ageing: Ageing | None
    linked: Linked | None
    found: Estimate  # the one to report


def workings_of(case: Case) -> Workings:
    """Work out the estimates. The setting `aged_rows` brings in aged fish, and `unlinked` leaves out linking."""
    periods = periods_of(case)
    iterations = case.size("iterations")
    ages = age_axis(case)
    given = landings_of(case, periods)
    choice = key_choice(case, given)
    raising = raising_of(given, choice, aged_fish(case, given, ages)) if case.whole("aged_rows") else None
    keys = keys_of(case, given, choice, ages, raising)
    scaled = scaled_keys(keys, choice, periods.axis)
    landed = reached(given, scaled)
    paper = iterated((say.RAISING, say.NUMBERS), landed.fish, scaled, iterations)

    ageing = None
    by_year_class = None
    if raising is not None:
        own = own_fish(case, raising.aged, landed.fish, scaled, iterations)
        ageing = Ageing(raising, own, intervals(case, given, keys, raising, scaled, landed, own))
    elif periods.in_a_year == 1 and not case.flag("unlinked"):
        by_year_class = linked(periods, landed.fish, landed.total, scaled, iterations)

    return Workings(
        given=given,
        choice=choice,
        keys=keys,
        scaled=scaled,
        landed=landed,
        paper=paper,
        ageing=ageing,
        linked=by_year_class,
        found=estimate(case, given, landed, scaled, paper, ageing.own if ageing else by_year_class),
    )
