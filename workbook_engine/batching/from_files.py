"""Tables that hold many groups' rows, such as aged fish and effort, cut to one group's."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from workbook_engine.batching.from_records import in_scope
from workbook_engine.batching.grouping import Scope
from workbook_engine.batching.making import figures_digest
from workbook_engine.batching.project import Step
from workbook_engine.errors import InputError
from workbook_engine.records import GroupKey, Table
from workbook_engine.records.tally import numbers
from workbook_engine.text import batch as say


def own_rows(table: Table, step: Step, key: GroupKey) -> Table:
    """The rows of the group's period and species, and of its market if there are any: as a rule, one key serves all."""
    if table.kind not in ("aged", "effort"):
        return table
    species, markets = (
        (key.species,) if key.species else step.scope.species,
        (key.market,) if key.market else step.scope.market,
    )
    chosen = _in_period(table, step, key) & in_scope(table, Scope(species=species))
    of_market = chosen & in_scope(table, Scope(market=markets))
    chosen = of_market if of_market.any() or not step.feeds else chosen
    if not chosen.any():
        raise InputError(say.NO_ROWS_FOR_GROUP.format(table.name))
    # The method would take the calendar years of one fiscal year for two samples.
    settled = [name for name in ("year", "month") if name in table.frame and table.kind == "aged" and step.feeds]
    own = replace(table, frame=table.frame[chosen].drop(columns=settled))
    if chosen.all() and (key.year is None or "year" not in table.frame):
        return own
    return replace(own, sha256=figures_digest(own), notes=(say.HASH_IS_OF_FIGURES,), warnings=())


def _in_period(table: Table, step: Step, key: GroupKey) -> NDArray[np.bool_]:
    if key.year is None or "year" not in table.frame:
        return np.ones(len(table.frame), dtype=bool)
    year, month = numbers(table.frame, "year"), numbers(table.frame, "month")
    return np.where(np.isnan(month), year == key.year, np.isin(12 * year + month - 1, step.grain.months(key)))
