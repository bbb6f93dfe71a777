"""Simulate a stock, its landings by grade, and the catch at age that an office would get from them through a key."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import ndtr

from workbook_engine.methods.series.numerics import iterate, shared_out

FIRST_YEAR = 2001
UNRECORDED_YEARS = 12  # fished before the records begin, so that the first year has a natural mix of ages
KEY_YEARS = 5
ITERATIONS = 20
LARGEST_CM = 70


@dataclass(frozen=True)
class Scenario:
    """The defaults describe a coastal bream that is landed in six grades."""

    ages: int = 7
    years: int = 18
    m: float = 0.3
    recruit_sd: float = 0.6  # of the logs
    f: float = 0.5
    f_step: float = 0.15  # SD of a year's step in ln F
    f_trend: float = 0.0  # in ln F, a year
    half_selected: float = 1.8  # the age
    half_mature: float = 3.0
    growth: float = 0.25  # von Bertalanffy's K
    length_cv: float = 0.1
    length_shift: float = 0.03  # SD of the factor by which a year's lengths at age differ from the usual
    grades: int = 6
    aged_a_year: int = 300
    index_cv: float = 0.2


@dataclass(frozen=True)
class Simulated:
    options: dict  # of `build vpa`, less the terminal F
    index: pd.DataFrame
    biomass_kg: np.ndarray
    ssb_kg: np.ndarray


def simulate(scenario, seed, *, through_key=True):
    """Return a stock's tables and its truth. Ages run from 1, and the oldest is a plus group."""
    random = np.random.default_rng(seed)
    age = np.arange(1, scenario.ages + 1)
    number, catch = _fished(scenario, random, age)
    usual_cm = LARGEST_CM * (1 - np.exp(-scenario.growth * (age + 0.5)))
    mean_cm = np.outer(random.lognormal(0, scenario.length_shift, scenario.years), usual_cm)
    weight = _kg(mean_cm)
    maturity = (1 / (1 + np.exp(-2.5 * (age - scenario.half_mature)))).round(2)
    biomass = (number * weight).sum(axis=1)
    ssb = (number * weight) @ maturity
    index = biomass / 1e5 * random.lognormal(0, scenario.index_cv, scenario.years)
    if through_key:
        catch, weight = _through_key(scenario, random, catch, mean_cm)

    years = FIRST_YEAR + np.arange(scenario.years)

    def by_year(table):
        return pd.DataFrame(table, columns=[str(one) for one in age]).assign(year=years)

    options = {
        "catch": by_year(catch),
        "weight_at_age": by_year(weight),
        "maturity": pd.DataFrame({"age": age, "maturity": maturity}),
        "m": scenario.m,
        "plus_group": True,
    }
    return Simulated(options, pd.DataFrame({"year": years, "cpue": index}), biomass, ssb)


def _kg(cm):
    return 1.5e-5 * cm**3


def _fished(scenario, random, age):
    """Return the true stock and catch. Fish are caught all year round, which Pope's equations only approximate."""
    years = UNRECORDED_YEARS + scenario.years
    walk = np.cumsum(random.normal(scenario.f_trend, scenario.f_step, scenario.years))
    log_f = np.pad(walk - walk.mean(), (UNRECORDED_YEARS, 0), "edge")
    selectivity = 1 / (1 + np.exp(-2 * (age - scenario.half_selected)))
    f = scenario.f * np.outer(np.exp(log_f), selectivity)
    z = f + scenario.m
    number = np.zeros((years, scenario.ages))
    number[:, 0] = 5e5 * random.lognormal(0, scenario.recruit_sd, years)
    for year in range(1, years):
        survivors = number[year - 1] * np.exp(-z[year - 1])
        number[year, 1:] = survivors[:-1]
        number[year, -1] += survivors[-1]
    catch = number * f / z * (1 - np.exp(-z))
    return number[UNRECORDED_YEARS:], catch[UNRECORDED_YEARS:]


def _through_key(scenario, random, catch, mean_cm):
    """Grade the catch, make a key from fish aged in the first years, and estimate the ages as `series` does."""
    usual_cm = mean_cm.mean(axis=0)
    limits = np.linspace(usual_cm[0], usual_cm[-1], 2 * scenario.grades - 1)[1::2]
    edges = np.concatenate([[0], limits, [np.inf]])
    # Years by grades by ages.
    below = ndtr((edges[None, :, None] / mean_cm[:, None, :] - 1) / scenario.length_cv)
    fish = np.diff(below, axis=1) * catch[:, None, :]
    landed = fish.sum(axis=2)
    landed_kg = (fish * _kg(mean_cm)[:, None, :]).sum(axis=2)

    # Offices age as many fish from each grade, and raise them to its landings.
    raised = np.zeros(fish.shape[1:])
    a_grade = scenario.aged_a_year // scenario.grades
    for year in range(KEY_YEARS):
        aged = random.multinomial(a_grade, fish[year] / landed[year][:, None])
        raised += aged / a_grade * landed[year][:, None]
    key = raised / raised.sum(axis=0)

    *_, before_last, last = iterate(landed, key, np.ones((len(landed), scenario.ages)), ITERATIONS)
    kg = shared_out(landed_kg, key, before_last.following).following
    return last.following, kg / last.following
