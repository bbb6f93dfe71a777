"""A project file is written or brought up to date from the user's answers, so that nobody need edit TOML."""

from copy import deepcopy
from itertools import count
from pathlib import Path

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.existing import TABLE_KEYS, Values, names_under, tables_under, values_of
from workbook_engine.batching.new_project.first_draft import FirstDraft
from workbook_engine.batching.new_project.patterns import matches
from workbook_engine.batching.new_project.proposal import Proposal, m_as_typed
from workbook_engine.batching.new_project.questions import acceptance
from workbook_engine.batching.new_project.roles import RECORDS, UNUSED
from workbook_engine.batching.new_project.survey import Survey
from workbook_engine.batching.new_project.toml_text import TomlWriter
from workbook_engine.batching.project.named_files import PROJECT_FILE
from workbook_engine.batching.project.project import REPORT_METHODS
from workbook_engine.batching.project.project_file import load_project
from workbook_engine.batching.project.toml_table import READING_KEYS, file_tables
from workbook_engine.errors import InputError
from workbook_engine.files import reading, replacing, write_whole
from workbook_engine.text import LANGUAGES, Language, Text

_PLAIN_RECORDS_KEYS = {"name", "files", "market", "species", *READING_KEYS}
_PROPOSED_KEYS = {"method", "counts", "species", "except_species", "when", *TABLE_KEYS}


def save_project(found: Survey, lang: Language) -> Path:
    """Write the surveyed folder's project, or bring the one that is there up to date, and return its path.

    Only a project that can be followed is saved, and a file that it replaces is kept beside it.
    """
    path = found.folder / PROJECT_FILE
    if found.existing is None:
        _save(path, FirstDraft(found, found.folder.resolve().name, lang).text())
    else:
        save_values(path, _updated(found, found.existing.values), lang)
    return path


def accept(path: Path, number: int, reason: str, species: str = "", lang: Language = "ja") -> None:
    """Accept the caution of this number with a reason, for one species or for all. An empty reason takes that back."""
    values = values_of(path)
    _set_acceptance(values, acceptance(number, reason, species))
    save_values(path, values, lang)


def _set_acceptance(values: Values, new: Values) -> None:
    """Put an acceptance in the place of any earlier one of that caution. One with no reason only removes those."""

    def is_replaced(old: Values) -> bool:
        return old.get("caution") == new["caution"] and old.get("species") in (None, new.get("species"))

    kept = [old for old in tables_under(values, "accept") if not is_replaced(old)]
    values["accept"] = [*kept, new] if "reason" in new else kept


def save_values(path: Path, values: Values, lang: Language) -> None:
    """Save a project's values, unless they are what the file holds. Comments are in its own language, or `lang`."""
    if not path.is_file() or _without_empty(values_of(path)) != _without_empty(values):
        _save(path, TomlWriter(values["lang"] if values.get("lang") in LANGUAGES else lang).whole(values))


def _without_empty(values: Values) -> Values:
    return {key: value for key, value in values.items() if value not in ({}, [])}


def _save(path: Path, text: str) -> None:
    """Write the project file if `text` loads as a project, keeping any old file as a numbered .bak.

    It is tried under a temporary name, which an error message must not show.
    """
    with replacing(path, text.encode(errors="replace")) as trial:
        try:
            load_project(trial, None, None, None)
        except InputError as error:
            en, ja = (words.replace(trial.name, path.name) for words in (error.text.en, error.text.ja))
            raise InputError(Text(en, ja)) from None
        if path.is_file():
            copies = (path.with_name(f"{path.name}.{number}.bak") for number in count(1))
            with reading(path):
                write_whole(next(copy for copy in copies if not copy.exists()), path.read_bytes())


def _updated(found: Survey, before: Values) -> Values:
    """Return the values of the existing project, `before`, with the survey's answers in them.

    If the project has only proposed steps and its files have changed, the records and steps are proposed afresh,
    keeping the user's own settings. Otherwise it is edited in place.
    """
    values = deepcopy(before)
    values["alias"] = found.aliases
    roles = found.answers.roles
    unused = [name for name in names_under(values, "unused") if roles.get(name, UNUSED) == UNUSED]
    values["unused"] = list(dict.fromkeys([*unused, *(name for name in roles if roles[name] == UNUSED)]))
    assert found.existing is not None
    if _is_as_proposed(values) and not found.existing.reads_a_file_twice and _has_moved_on(found):
        _refuse_to_drop(found)
        proposal = Proposal(found)
        steps = [step.values for step in proposal.steps() if step.values["method"] in REPORT_METHODS]
        values["records"] = proposal.records()
        values["step"] = [_with_own_settings(step, before) for step in steps]
    else:
        _add_new_records(found, values)
        for name in found.answers.reading:
            _set_reading(values, name, found.answers.reading_of(name))
    for species, m in found.answers.of_kind("m").items():
        _set_m(values, species, m_as_typed(m))
    for accepted in found.answers.acceptances():
        _set_acceptance(values, accepted)
    return values


def _is_as_proposed(values: Values) -> bool:
    """Return whether a project has only the stocks' reports, in the form in which they are proposed.

    That is at most one step of each report's method, besides those on a table of history, with each `[[step.when]]` for
    one species and no market, and records with plain keys only.
    """
    steps = tables_under(values, "step")
    whens = [when for step in steps for when in tables_under(step, "when")]
    methods = [step.get("method") for step in steps if "history" not in step]
    return (
        all(records.keys() <= _PLAIN_RECORDS_KEYS for records in tables_under(values, "records"))
        and set(methods) <= set(REPORT_METHODS)
        and len(set(methods)) == len(methods)
        and all(len(names_under(when, "species")) == 1 and "market" not in when for when in whens)
    )


def _has_moved_on(found: Survey) -> bool:
    """Return whether the project no longer fits the folder, so that its steps should be proposed afresh.

    That is so if the user has answered about files, or a table is new, lost or of another species than the project
    says.
    """
    assert found.existing is not None
    answers = found.answers
    about_files = (answers.roles, answers.species, answers.reading, answers.of_kind("species"))
    is_answered = any(about_files) or answers.of_kind("difference")
    usages = found.existing.usages
    has_new_tables = any(file.table and file.name not in usages for file in found.files)
    labelled = [file for file in found.files if file.name in usages and usages[file.name].species]
    has_other_species = any(file.species != usages[file.name].species for file in labelled)
    return bool(is_answered) or has_new_tables or has_other_species or found.existing.has_lost_files


def _refuse_to_drop(found: Survey) -> None:
    """Refuse to write a project anew while a file that it uses cannot be read, which would leave that file out."""
    assert found.existing is not None
    for file in found.files:
        if file.problem and file.name in found.existing.usages:
            raise InputError(file.problem)


def _set_reading(values: Values, name: str, reading: Values) -> None:
    """Give one file of a project that was written by hand its own way of being read.

    A file of records is taken out of its `[[records]]` and gets a section of its own. Any other file gets the options
    wherever a step's key names it alone. Raise `InputError` if there is no such place.
    """
    for section in tables_under(values, "records"):
        patterns = names_under(section, "files")
        if any(matches(pattern, name) for pattern in patterns):
            new_section = {key: value for key, value in section.items() if key not in READING_KEYS} | reading
            values["records"] = [one for one in tables_under(values, "records") if one is not section]
            if patterns != [name]:
                values["records"].append(section | {"files": [one for one in patterns if one != name]})
            if name not in patterns:  # this keeps it from the pattern, and the new section takes it by name
                values["unused"] = list(dict.fromkeys([*values["unused"], name]))
            values["records"].append(new_section | {"files": [name]})
            return
    steps = tables_under(values, "step")
    tables = [*steps, *(when for step in steps for when in tables_under(step, "when"))]
    places = [
        (table, key)
        for table in tables
        for key in table
        if [one.get("file") for one in file_tables(table[key])] == [name]
    ]
    if not places:
        raise InputError(say.NO_PLACE_FOR_FILE.format(name))
    for table, key in places:
        table[key] = {"file": name, **reading}


def _with_own_settings(step: Values, before: Values) -> Values:
    """Return a newly proposed step with the settings that the user had added to its like in `before`.

    If an assessment of one stock now covers other stocks, that stock's settings, such as its M, move into a
    `[[step.when]]` of its own. Species that the user left out of a `status` step stay out.
    """

    def added_by_user(table: Values) -> Values:
        return {key: value for key, value in table.items() if key not in _PROPOSED_KEYS}

    old_steps = tables_under(before, "step")
    same_kind = [
        one for one in old_steps if (one["method"], one.get("history")) == (step["method"], step.get("history"))
    ]
    if not same_kind:
        return step
    old_step = same_kind[0]
    by_species = {names_under(when, "species")[0]: added_by_user(when) for when in tables_under(old_step, "when")}
    step_settings = added_by_user(old_step)
    old_species = names_under(old_step, "species")
    if step["method"] == "assessment" and len(old_species) == 1 and names_under(step, "species") != old_species:
        # Only these keys stay with the step. The rest were one stock's settings, such as its M, and are no other's.
        of_the_step: Values = {
            key: step_settings.pop(key) for key in ("name", "period", "group_by", "from", "to") if key in step_settings
        }
        by_species[old_species[0]] = step_settings | by_species.get(old_species[0], {})
        step_settings = of_the_step
    whens = {when["species"]: when for when in tables_under(step, "when")}
    for species, settings in by_species.items():
        step_species = names_under(step, "species")
        if settings and (not step_species or species in step_species):
            whens[species] = whens.get(species, {"species": species}) | settings
    updated = step | step_settings | {"when": list(whens.values())}
    if step["method"] == "status" and "history" not in step:
        assessed = [name for one in old_steps if one["method"] == "assessment" for name in names_under(one, "species")]
        left_out_by_user = [name for name in names_under(old_step, "except_species") if name not in assessed]
        updated["except_species"] = list(dict.fromkeys([*names_under(step, "except_species"), *left_out_by_user]))
        updated["species"] = old_species
    return _without_empty(updated)


def _add_new_records(found: Survey, values: Values) -> None:
    """Add the files that the user has marked as records to a project that was written by hand.

    Each joins the `[[records]]` section that has files of its role. Raise `InputError` if there is not exactly one, or
    if a file was given another new role, since its place cannot be guessed.
    """
    assert found.existing is not None
    for file in found.in_role(*RECORDS):
        usage = found.existing.usages.get(file.name)
        is_chosen = file.name in found.answers.roles
        if (usage and usage.role != UNUSED) or not is_chosen:
            continue
        alike = [other.name for other in found.in_role(file.role) if other is not file]
        sections = [
            section
            for section in tables_under(values, "records")
            if any(matches(pattern, name) for pattern in names_under(section, "files") for name in alike)
        ]
        if len(sections) != 1:
            raise InputError(say.NO_PLACE_FOR_FILE.format(file.name))
        sections[0]["files"] = [*names_under(sections[0], "files"), file.name]
    for name, role in found.answers.roles.items():
        usage = found.existing.usages.get(name)
        if role not in (UNUSED, *RECORDS) and (usage is None or usage.role != role):
            raise InputError(say.NO_PLACE_FOR_FILE.format(name))


def _set_m(values: Values, species: str, m: float) -> None:
    """Give a species' natural mortality to each assessment that is of it.

    It goes into the species' last `[[step.when]]`. With none, it goes into the step if that is of this species alone,
    and else into a new `[[step.when]]`. An empty `species` stands for all, and goes into the step.
    """
    for step in tables_under(values, "step"):
        step_species = names_under(step, "species")
        if step.get("method") != "assessment" or (species and step_species and species not in step_species):
            continue
        whens = tables_under(step, "when")
        whens_of_species = [when for when in whens if names_under(when, "species") == [species]]
        if whens_of_species:
            whens_of_species[-1]["m"] = m
        elif not species or step_species == [species]:
            step["m"] = m
        else:
            step["when"] = [*whens, {"species": species, "m": m}]
