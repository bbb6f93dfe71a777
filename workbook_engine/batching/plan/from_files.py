"""Tables that hold many groups' rows, such as aged fish and effort, are cut to one group's."""

from dataclasses import replace

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.file_warnings import FileWarnings
from workbook_engine.batching.plan.groups import Scope
from workbook_engine.batching.plan.row_filter import in_period, in_scope
from workbook_engine.batching.project.project import YEARLY_KINDS, Step
from workbook_engine.batching.run.worker import figures_digest
from workbook_engine.errors import InputError
from workbook_engine.records import GroupKey, Table, fold


def own_rows(table: Table, step: Step, key: GroupKey) -> Table | None:
    """Return the part of a table that belongs to the group `key`, such as its own species' aged fish.

    If the group has no rows, return None for a table that it can do without: a yearly table, or aged fish when it has a
    key. Otherwise raise `InputError`.
    """
    if table.kind in ("aged", "effort"):
        return _of_period(table, step, key)
    species = step.scope.narrowed_to(key).species
    if table.kind not in ("aged-fish", *YEARLY_KINDS) or not species:
        return table
    frame = table.frame[in_scope(table.frame, Scope(species=species))]
    if table.kind == "index":  # it may have a column for each species, named in the heading
        species_columns = [name for name in frame if any(fold(one) in fold(str(name)) for one in species)]
        frame = frame[["year", *species_columns]] if species_columns else frame
    if frame.empty:
        if table.kind in YEARLY_KINDS or "key" in step.options_for(key):
            return None
        raise InputError(say.NO_ROWS_FOR_GROUP.format(table.name))
    if frame.shape == table.frame.shape:
        return table
    # Another stock's rows may change without this one's workbook being made again.
    cut_table = replace(table, frame=frame)
    return replace(cut_table, sha256=figures_digest(cut_table), notes=(say.HASH_IS_OF_FIGURES,))


def _of_period(table: Table, step: Step, key: GroupKey) -> Table:
    """Return the rows of the group's period and species, and of its market if it has any.

    A market with no rows of its own takes those of all markets, since as a rule one key serves them all. A step that
    runs once, on no records or earlier step, keeps to its own market. Raise `InputError` if no row is left.

    A table that was cut gets the hash of its own figures and only the warnings that concern the group, so that a change
    in another group's rows does not rebuild this workbook.
    """
    scope = step.scope.narrowed_to(key)
    chosen = in_period(table.frame, step.grain, key) & in_scope(table.frame, Scope(species=scope.species))
    of_market = chosen & in_scope(table.frame, scope)
    if of_market.any() or not step.feeds:
        chosen = of_market
    if not chosen.any():
        raise InputError(say.NO_ROWS_FOR_GROUP.format(table.name))
    frame = table.frame[chosen]
    if table.kind == "aged" and step.feeds:  # the method would take one fiscal year's calendar years for two samples
        frame = frame.drop(columns=["year", "month"], errors="ignore")
    cut_table = replace(table, frame=frame)
    is_cut_by_period = key.year is not None and "year" in table.frame
    if chosen.all() and not is_cut_by_period:
        return cut_table
    file_warnings = FileWarnings(table, step)
    warnings = (*file_warnings.about_rows(key), *file_warnings.about_the_file())
    return replace(cut_table, sha256=figures_digest(cut_table), notes=(say.HASH_IS_OF_FIGURES,), warnings=warnings)
