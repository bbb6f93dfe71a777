"""Tables that hold many groups' rows, such as aged fish and effort, are cut to one group's."""

from dataclasses import replace

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.file_warnings import FileWarnings
from workbook_engine.batching.plan.groups import Scope
from workbook_engine.batching.plan.row_filter import in_period, in_scope
from workbook_engine.batching.project.project import Step
from workbook_engine.batching.run.worker import figures_digest
from workbook_engine.errors import InputError
from workbook_engine.records import GroupKey, Table


def own_rows(table: Table, step: Step, key: GroupKey) -> Table:
    """Return the rows of the group's period and species, and of its market if it has any.

    A market with no rows of its own takes those of all markets, since as a rule one key serves them all.
    """
    if table.kind not in ("aged", "effort"):
        return table
    scope = step.scope.narrowed_to(key)
    chosen = in_period(table.frame, step.grain, key) & in_scope(table.frame, Scope(species=scope.species))
    of_market = chosen & in_scope(table.frame, scope)
    chosen = of_market if of_market.any() or not step.feeds else chosen
    if not chosen.any():
        raise InputError(say.NO_ROWS_FOR_GROUP.format(table.name))
    # The method would take the calendar years of one fiscal year for two samples.
    settled = [name for name in ("year", "month") if name in table.frame and table.kind == "aged" and step.feeds]
    own = replace(table, frame=table.frame[chosen].drop(columns=settled))
    if chosen.all() and (key.year is None or "year" not in table.frame):
        return own
    read = FileWarnings(table, step)
    warnings = (*read.about_rows(key), *read.about_the_file())
    return replace(own, sha256=figures_digest(own), notes=(say.HASH_IS_OF_FIGURES,), warnings=warnings)
