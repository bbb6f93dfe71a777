"""Lay out `assessment`: the parts in one workbook, with the stock report as its first sheet."""

from dataclasses import replace

import numpy as np
import pandas as pd

from workbook_engine.book import Figures, Paragraph, Section, Table
from workbook_engine.fishery.stock_report.form import stock_report
from workbook_engine.fishery.stock_report.standing import standing_from
from workbook_engine.frame.case import Case
from workbook_engine.frame.joining import joined_parts
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.result_tables import summary_table
from workbook_engine.methods.assessment import words as say
from workbook_engine.methods.assessment.notices import joint_notices, no_maturity
from workbook_engine.methods.assessment.sheet_report import headline, report_of
from workbook_engine.methods.assessment.sheet_stages import Stages, stages_of
from workbook_engine.methods.status.words import BASES
from workbook_engine.methods.vpa.words_biomass import MATURITY_CAPTION

_OF_LAST_YEAR = ("biomass", "ssb", "biomass_low", "biomass_high", "ssb_low", "ssb_high")
_OF_LEVEL = ("last_year", "last_catch_kg", "yearly_change")


def layout(case: Case) -> Layout:
    """Join the parts into one workbook, with the checks of their joints, and set the stock report in front."""
    stages = stages_of(case)
    stages = replace(
        stages,
        ages=stages.ages.with_more(joint_notices(stages), [Figures([stages.catch.typed_last_year], say.YEARS_CAPTION)]),
        stock=stages.stock.with_more([no_maturity(stages)]),
    )
    joined = joined_parts(stages.in_order(), report_of(case, stages), _tables(stages), say.ABOUT)
    joined = replace(joined, inputs=[Paragraph(say.WHAT_TO_TYPE, gap=1), *map(_recaptioned, joined.inputs)])
    standing = standing_from(stages.level.part.offers, BASES[stages.level.case.choice("basis")])
    return stock_report(case, joined, standing, headline(stages))


def _recaptioned(section: Section) -> Section:
    """Reword the caption of the maturity. In `vpa` it is optional, and is typed like the weights above it."""
    if isinstance(section, Table) and section.caption == MATURITY_CAPTION:
        return replace(section, caption=say.MATURITY_CAPTION)
    return section


def _tables(stages: Stages) -> dict[str, pd.DataFrame]:
    """Return the main result of each part, as that method alone gives it, and a summary of them all."""
    tables = {
        "ages": stages.ages.part.tables["ages"],
        "years": stages.stock.part.tables["years"],
        "forecast": stages.forecast.part.tables["years"],
        "scenarios": stages.forecast.part.tables["scenarios"],
        "summary": _summary(stages),
        "verdicts": stages.level.part.tables["verdicts"],
    }
    if stages.releases and len(stages.releases.part.tables["years"]):
        tables["stocking"] = stages.releases.part.tables["years"]
    return tables


def _summary(stages: Stages) -> pd.DataFrame:
    """Return the figures of the report. There are none until the level can be judged."""
    level = stages.level.part.tables["summary"]["value"]
    if level.empty:
        return summary_table({})
    last_year = stages.stock.part.tables["years"].iloc[-1]
    figures = {name: level[name] for name in _OF_LEVEL}
    figures |= {f"{name}_kg": last_year.get(f"{name}_kg", np.nan) for name in _OF_LAST_YEAR}
    figures |= stages.points.part.tables["summary"]["value"].to_dict()
    figures |= stages.forecast.part.tables["summary"]["value"].to_dict()
    return summary_table({**figures, "advice_f": stages.forecast["advice_f"]})
