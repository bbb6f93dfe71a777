"""This module turns the report's options into yellow cells, and back."""

import numpy as np

from workbook_engine.fishery.stock_report import words as say
from workbook_engine.fishery.stock_report.options import TEXTS, Reported
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level


def form_draft(given: Given, last_year: float) -> Draft:
    """Make the report's yellow cells. Of the earlier reports, they keep the latest that ends before `last_year`."""
    inputs = {option.name: given[option.name] or "" for option in TEXTS}
    if not inputs["stock_name"]:
        inputs["stock_name"] = _species(given)
    earlier = {report.year: report for report in given["reported"] or () if report.year < last_year}
    if earlier:
        latest = earlier[max(earlier)]
        inputs["reported_year"] = latest.year
        # The cells take a level or a trend as 1 to 3, in the order of its words.
        inputs["reported_level"] = list(say.LEVELS).index(latest.level) + 1
        inputs["reported_trend"] = list(say.TRENDS).index(latest.trend) + 1
    return Draft(inputs=inputs)


def recover_form(case: Case) -> Options:
    """Return the report's options from a saved workbook.

    The level and trend that the workbook shows now are added to `reported`, so that next year's report can compare
    itself with them.
    """
    options: Options = {option.name: str(case.inputs.get(option.name, "")) or None for option in TEXTS}
    reports = [_typed_report(case), _own_report(case)]
    options["reported"] = [str(report) for report in reports if report] or None
    return options


def _species(given: Given) -> str:
    """Return the species that was asked for, or else the only one in the records."""
    if given.takes("species") and given.has("species"):
        return str(given["species"])
    return str(given.sample_names.get("species", ""))


def _typed_report(case: Case) -> Reported | None:
    """Return the earlier report that the yellow cells hold, if they hold all of it."""
    year, level, trend = (float(case.inputs.get(f"reported_{name}", np.nan)) for name in Reported._fields)
    numbers = range(1, len(say.LEVELS) + 1)
    if np.isnan(year) or level not in numbers or trend not in numbers:
        return None
    return Reported(int(year), list(say.LEVELS)[int(level) - 1], list(say.TRENDS)[int(trend) - 1])


def _own_report(case: Case) -> Reported | None:
    """Return the level and trend that the workbook shows, if it shows any."""
    layout = lay_out(case)
    verdicts = layout.results["verdicts"]["value"]
    if layout.raised(Level.ERROR, Level.WAITING) or "level" not in verdicts:
        return None
    last_year = layout.results["summary"]["value"]["last_year"]
    return Reported(int(last_year), verdicts["level"], verdicts["trend"])
