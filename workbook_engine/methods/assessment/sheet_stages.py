"""This module lays out the parts one after another, and says what each takes from those before it."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, working
from workbook_engine.book.functions import AND, COUNT, ISNUMBER, flag
from workbook_engine.book.sheet import Chapter
from workbook_engine.fishery.at_age.column_figures import median_of
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.years import until
from workbook_engine.frame.joining import Laid, Stage
from workbook_engine.frame.shown_cells import shown_when
from workbook_engine.methods.assessment import words as say
from workbook_engine.methods.assessment.sheet_catch import CatchInUse, ages_as_typed, catch_in_use

# The inputs of `series` keep their names, so that whatever works on a `series` workbook's records works on these.
AGES = Stage("series", "", Chapter(say.AGES_PART, "#2E9E6B"))
STOCK = Stage("vpa", "vpa_", Chapter(say.STOCK_PART, "#E07B1A"))
POINTS = Stage("per-recruit", "points_", Chapter(say.POINTS_PART, "#8E5BB5"))
LEVEL = Stage("status", "status_", Chapter(say.LEVEL_PART, "#C2455F"))
RELEASES = Stage("stocking", "stocking_", Chapter(say.RELEASES_PART, "#14A3B5"))
FORECAST = Stage("forecast", "forecast_", Chapter(say.FORECAST_PART, "#7A6A4F"))


@dataclass(frozen=True)
class Stages:
    """These are the parts of one workbook. It has `releases` only where the setting `with_releases` says so."""

    ages: Laid  # `series`
    catch: CatchInUse  # what passes from `ages` to `stock`
    stock: Laid  # `vpa`
    points: Laid  # `per-recruit`, which gives the reference points
    level: Laid  # `status`
    releases: Laid | None  # `stocking`
    forecast: Laid

    def in_order(self) -> list[Laid]:
        every = [self.ages, self.stock, self.points, self.level, self.releases, self.forecast]
        return [laid for laid in every if laid is not None]


def stages_of(case: Case) -> Stages:
    """Lay out every part, each fed with the results of those before it.

    A part's checks stay silent until it has a catch or a stock to work on: see `Stage.laid_out`.
    """
    ages = AGES.laid_out(case)
    catch = catch_in_use(case, ages)
    # A gap in a year that is left out of the stock is no reason to doubt the stock.
    ages = ages.with_notices(until(notice, catch.last_year) for notice in ages.part.notices)
    stock = STOCK.laid_out(case, catch.feeds, catch.ready)
    # The report's chart shows the plus group, so a note of it would only take up a line.
    stock = stock.with_notices(one for one in stock.part.notices if one.code != "plus_group")

    has_stock = _has_stock(stock)
    year = _years(stock)
    rates = _rates(stock, case)
    points = POINTS.laid_out(case, {**rates, "rps": _median_rps(stock)}, has_stock)
    judged_by = stock[LEVEL.case_within(case).choice("basis")]
    level = LEVEL.laid_out(case, {"year": year, "catch": stock["catch"], "index": judged_by}, has_stock)
    releases = _releases(case, stock, year, rates["age"], has_stock) if case.flag("with_releases") else None
    forecast = FORECAST.laid_out(case, _for_forecast(case, stock, year, rates, points, releases), has_stock)
    return Stages(ages=ages, catch=catch, stock=stock, points=points, level=level, releases=releases, forecast=forecast)


def _has_stock(stock: Laid) -> Block:
    """Flag that the cohort analysis has a spawning stock to hand on."""
    spawning = stock["ssb"]
    return working(say.HAS_STOCK, (), flag(COUNT(spawning.over()) > 0), not np.isnan(spawning.values).all())


def _years(stock: Laid) -> Block:
    """Return the years that have a stock. A year that is still running has its label, but none."""
    biomass = stock["biomass"]
    return shown_when(biomass.axes[0].labels, ISNUMBER(biomass), ~np.isnan(biomass.values))


def _rates(stock: Laid, case: Case) -> dict[str, Block]:
    """Return the current rates at age, under the names that `per-recruit` and `forecast` have for them."""
    f = stock["current_f"]
    age = ages_as_typed(f.axes[0], case.lang, ISNUMBER(f), ~np.isnan(f.values))
    return {"age": age, "f": f, "m": stock["m"], "weight_kg": stock["weight_kg"], "maturity": stock["maturity"]}


def _median_rps(stock: Laid) -> Block:
    """Return the median of the yearly recruits per spawner, which looks empty while there are none."""
    median = median_of(say.MEDIAN_RPS.in_unit(stock["rps"].term.unit), stock["rps"])
    return shown_when(median, median > 0, median.value > 0)


def _releases(case: Case, stock: Laid, year: Block, age: Block, has_stock: Block) -> Laid:
    """Lay out `stocking`. A template has it for any stock, so it asks for nothing until a release is typed."""
    feeds = {"year": year, "age": age, "catch": stock["catch_at_age"], "recruits": stock["recruits"]}
    laid = RELEASES.laid_out(case, feeds)
    typed = laid.yellow()
    formula = flag(AND(has_stock > 0, COUNT(*(block.over() for block in typed)) > 0))
    is_stocked = has_stock.value > 0 and any(not np.isnan(block.values).all() for block in typed)
    return laid.checked_once(working(say.IS_STOCKED, (), formula, is_stocked))


def _for_forecast(
    case: Case, stock: Laid, year: Block, rates: dict[str, Block], points: Laid, releases: Laid | None
) -> dict[str, Block]:
    """Return the feeds of `forecast`: the last year's stock, the past recruits, and the reference points."""
    feeds = {
        **rates,
        "number_last": stock["number_last"],
        "f_last": stock["f_last"],
        "last_year": stock["last_year"],
        "past_year": year,
        "past_recruits": stock["recruits"],
        "past_ssb": stock["ssb"],
    }
    feeds |= {name: points[name] for name in FORECAST.case_within(case).choices("references")}
    if releases:
        feeds |= {"past_share": releases["share_by_year"], "past_released": releases["released_by_year"]}
    if releases and not case.flag("typed_stocked"):
        feeds["stocked"] = releases["last_released"]
    return feeds
