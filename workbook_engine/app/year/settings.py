"""The settings are what few users change: the title, the kind of year, and the options of each calculation.

The page sends only what was changed, so whatever else a project holds stays as it is.
"""

import tomllib
from typing import Any

from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal, language
from workbook_engine.app.forms import checked_value
from workbook_engine.app.reading import names_in
from workbook_engine.batching.new_project.existing import Values, names_under, tables_under, values_of
from workbook_engine.batching.new_project.first_draft import FirstDraft
from workbook_engine.batching.new_project.saving import save_project, save_values
from workbook_engine.batching.new_project.survey import Survey
from workbook_engine.batching.project.named_files import PROJECT_FILE
from workbook_engine.batching.project.project import REPORT_METHODS
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import find_method
from workbook_engine.options.common import TITLE

_OF_THE_PROJECT = ("title", "lang", "period", "year_start", "group_by")


def described_settings(found: Survey) -> dict[str, Any]:
    """Return the project's settings as they stand, or as they would first be written."""
    values = _current(found)
    records = dict.fromkeys(str(one.get("name", "records")) for one in tables_under(values, "records"))
    return {
        "project": {key: values[key] for key in _OF_THE_PROJECT if key in values},
        "records": [[name, say.RECORDS_CALLED.get(name, say.RECORDS).format(name)[language()]] for name in records],
        "calculations": [
            _calculation(step, species, found)
            for step in tables_under(values, "step")
            for species in _species_of(step, found)
        ],
    }


def save_with_settings(found: Survey, project: Values, calculations: list[Values]) -> None:
    """Save the surveyed folder's project, with the changes made on the page.

    `project` has the changed top-level settings, and `calculations` the changes to steps. A new project with no changes
    is written as a first draft, which keeps its explanatory comments.
    """
    lang = language()
    path = found.folder / PROJECT_FILE
    if found.existing:
        values = values_of(save_project(found, lang))
    else:
        values = _current(found)
    values |= {key: value for key, value in project.items() if key in _OF_THE_PROJECT}
    for change in calculations:
        _change_calculation(values, change)
    if not tables_under(values, "step"):
        raise InputError(say.NOTHING_TO_DO)
    if found.existing or project or calculations:
        save_values(path, values, lang)
    else:
        save_project(found, lang)  # with the comments of a first draft


def _current(found: Survey) -> Values:
    """Return the values of the existing project, or else of the first draft that would be written."""
    if found.existing:
        return found.existing.values
    return tomllib.loads(FirstDraft(found, found.folder.name, language()).text())


def _name_of(step: Values) -> str:
    return str(step.get("name", step.get("method")))


def _species_of(step: Values, found: Survey) -> list[str]:
    """Return the species for which the page shows this step's settings separately.

    Only a step that makes stocks' reports from records is split up. Otherwise return [""], which stands for the whole
    step.
    """
    if step.get("method") not in REPORT_METHODS or "counts" not in step:
        return [""]
    chosen = names_under(step, "species") or found.species
    return [species for species in chosen if species not in names_under(step, "except_species")] or [""]


def _whens_of(step: Values, species: str) -> list[Values]:
    """Return the step's `[[step.when]]` tables for this species alone, with no limit of market or dates."""
    whens = [when for when in tables_under(step, "when") if when.keys().isdisjoint({"market", "from", "to"})]
    return [when for when in whens if names_under(when, "species") == [species]]


def _calculation(step: Values, species: str, found: Survey) -> dict[str, Any]:
    """Describe a step's settings for one species, with its `[[step.when]]` applied and the names of its indices."""
    values = dict(step)
    for when in _whens_of(step, species):
        values |= when
    indices = [file for stock in found.stocks if stock.species == species for file in stock.tables.get("index", ())]
    return {
        "name": _name_of(step),
        "method": step.get("method"),
        "species": species,
        "takes_tables_by_role": step.get("method") in REPORT_METHODS and "counts" in step,
        "values": values,
        "names": names_in(indices[0].table) if indices and indices[0].table else {},
    }


def _change_calculation(values: Values, change: Values) -> None:
    """Apply one `change` from the page to the project's `values`: add, remove or alter a step.

    A change that names a species affects only that species. An empty value removes the setting.
    """
    name = change["name"]
    steps = tables_under(values, "step")
    if change.get("is_removed"):
        values["step"] = [step for step in steps if _name_of(step) != name]
        return
    method = find_method(change["method"])
    step = next((step for step in steps if _name_of(step) == name), None)
    if step is None:
        step = {"name": name, "method": method.name}
        values["step"] = [*steps, step]
    table = _table_for(step, change.get("species", ""))
    declared = [*method.options, TITLE]
    for option in (option for option in declared if option.name in change["values"]):
        value = change["values"][option.name]
        if not value:
            table.pop(option.name, None)
        elif option.kind or value in map(_name_of, [*steps, *tables_under(values, "records")]):
            table[option.name] = value  # it names a source, which saving checks
        else:
            try:
                table[option.name] = checked_value(option, value, declared)
            except Refusal as refusal:  # the page knows this field by its step and species too
                raise Refusal(refusal.text, f"{name}/{change.get('species', '')}/{option.name}") from None


def _table_for(step: Values, species: str) -> Values:
    """Return the table in which a species' settings belong, which is added to the step if need be."""
    whens = _whens_of(step, species)
    if whens:
        return whens[-1]
    if not species or names_under(step, "species") == [species]:
        return step
    when: Values = {"species": species}
    step["when"] = [*tables_under(step, "when"), when]
    return when
