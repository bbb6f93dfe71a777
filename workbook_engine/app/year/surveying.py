"""This route says what a folder holds: each file's role, the stocks, what has changed, and what must be asked."""

from pathlib import Path
from typing import Any

from flask import Blueprint

from workbook_engine.app import words as say
from workbook_engine.app.asking import asked, desk, language, spoken
from workbook_engine.app.wording import without_share
from workbook_engine.app.year.coverage_picture import coverage_picture
from workbook_engine.app.year.folders import chosen_folder
from workbook_engine.app.year.settings import described_settings
from workbook_engine.batching.file_changes import file_changes
from workbook_engine.batching.new_project.existing import names_under
from workbook_engine.batching.new_project.files import LANDED, SurveyedFile
from workbook_engine.batching.new_project.questions import Answers, Question, key_of
from workbook_engine.batching.new_project.roles import RECORDS, ROLES, UNUSED
from workbook_engine.batching.new_project.stocks import OF_A_STOCK, ProposedStock
from workbook_engine.batching.new_project.survey import Survey, survey
from workbook_engine.batching.new_project.words import WHY_A_GAP
from workbook_engine.batching.project.named_files import PROJECT_FILE
from workbook_engine.batching.project.project_file import DEFAULT_OUTPUT
from workbook_engine.batching.project.toml_table import READING_KEYS
from workbook_engine.batching.state import saved_state
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import find_method
from workbook_engine.records.advice import without_flags
from workbook_engine.records.coverage.carried import RUNNING_PERIOD
from workbook_engine.text import listed

routes = Blueprint("surveying", __name__)
_MOST_NAMED = 3


@routes.post("/survey")
def describe_folder() -> dict[str, Any]:
    return described_survey(surveyed())


def surveyed() -> Survey:
    """Survey the request's folder with the answers that it carries."""
    reading = {
        file: {option: values for option, values in options.items() if values and option in READING_KEYS}
        for file, options in asked("reading", dict).items()
    }
    answers = Answers(
        roles=asked("roles", dict), species=asked("species", dict), replies=asked("replies", dict), reading=reading
    )
    return survey(chosen_folder(), answers)


def described_survey(found: Survey) -> dict[str, Any]:
    """Return a survey as the page shows it."""
    lang = language()
    return {
        "folder": str(found.folder),
        "roles": [[role, words[lang]] for role, words in ROLES.items()],
        "species": found.species,
        "files": [_file(file) for file in found.files],
        "changes": _changes(found),
        "stocks": [_stock(stock, found) for stock in sorted(found.stocks, key=lambda one: one.method != "assessment")],
        "questions": _questions(found),
        "settings": described_settings(found),
    }


def _file(file: SurveyedFile) -> dict[str, Any]:
    """Describe one file for the page. One that could be read in no role is shown with none, for the user to choose."""
    is_undecided = file.role == UNUSED and file.problem is not None
    names_no_species = file.table is not None and not file.distinct("species")
    return {
        "name": file.name,
        "role": "" if is_undecided else file.role,
        "kind": _kind_of(file),
        "reading": {option: names_under(dict(file.reading), option) for option in file.reading},
        "species": file.species,
        "needs_species": names_no_species and file.role in OF_A_STOCK,
        "needs_name": names_no_species and file.role in LANDED,
        "holds": _holds(file),
        "remark": _remark_on(file),
        "is_unreadable": file.problem is not None,
    }


def _remark_on(file: SurveyedFile) -> str:
    """Say why a file could not be read or may have been misread, and what to do about it."""
    reason = file.problem or file.doubt
    if reason is None:
        return ""
    advice = say.CHOOSE_A_ROLE if file.role == UNUSED else say.SEE_THE_READING
    return advice.format(spoken(without_flags(reason)))[language()]


def _kind_of(file: SurveyedFile) -> str:
    """Return the kind of table as which the reader is to show a file.

    A role is spelled as an assessment's flag, whose kind may have another name: `aged` is read as `aged-fish`.
    """
    if file.role in (*RECORDS, UNUSED):
        return "counts"
    options = find_method("assessment").options
    return next((str(option.kind) for option in options if option.flag == f"--{file.role}"), file.role)


def _holds(file: SurveyedFile) -> str:
    """Say which years, markets and species a file was found to have, so that a wrong reading stands out."""
    years = file.distinct("year")
    facts = []
    if years:
        span = say.YEAR_SPAN if len(years) > 1 else say.ONE_YEAR
        facts.append(span.format(first=int(years[0]), last=int(years[-1])))
    if file.role in LANDED:
        facts.append(listed(file.distinct("market") or [file.market], _MOST_NAMED))
        facts.append(listed(file.distinct("species"), _MOST_NAMED))
    return say.BETWEEN_FACTS[language()].join(filter(None, (fact[language()] for fact in facts)))


@routes.post("/ticket")
def ticket() -> dict[str, str]:
    """Return a ticket for one of the folder's tables, so that its reading can be shown."""
    found = surveyed()
    if asked("name") not in [file.name for file in found.files]:
        raise InputError(say.NO_FILE)
    return desk().described(found.folder / asked("name"))


def _changes(found: Survey) -> dict[str, list[str]] | None:
    """Return the files that are new, changed or gone since the last run, or None if there has been no run.

    A surveyed table that the project does not use yet counts as new.
    """
    if found.existing is None:
        return None
    try:
        changes = file_changes(found.folder / PROJECT_FILE)
    except InputError:  # it names a file that is gone, and saving will mend that
        return _lost_files(found.folder, str(found.existing.values.get("output", DEFAULT_OUTPUT)))
    if not changes.has_run:
        return None
    to_take_in = [file.name for file in found.files if file.name in changes.unused]
    return {"new": [*changes.new, *to_take_in], "changed": changes.changed, "gone": changes.gone}


def _lost_files(folder: Path, output: str) -> dict[str, list[str]] | None:
    """Return the changes of a project that cannot be loaded: only the last run's files that are gone, or None."""
    gone = [name for name in saved_state(folder / output).inputs if not (folder / name).exists()]
    return {"new": [], "changed": [], "gone": gone} if gone else None


def _stock(stock: ProposedStock, found: Survey) -> dict[str, Any]:
    lang = language()
    coverage = found.coverage.get(stock.species)
    return {
        "species": stock.species,
        "is_assessed": stock.method == "assessment",
        "plan": say.PLANS[stock.method][lang],
        "lacks": say.LACKS.format(stock.lacks)[lang] if stock.lacks else "",
        "cautions": [
            {"text": spoken(caution.text), "is_gap": caution.code != RUNNING_PERIOD}
            for caution in found.cautions[stock.species]
        ],
        "coverage": coverage_picture(coverage, found.year_start) if coverage else None,
    }


def _questions(found: Survey) -> list[dict[str, Any]]:
    """Return the questions. A gap that several species share, such as a market's closure, is asked about once."""
    species_of_gap = {}
    text_of_gap = {}
    for species, cautions in found.cautions.items():
        for caution in cautions:
            key = key_of("gap", f"{caution.number} {species}".strip())  # the subject is as `Question` describes it
            species_of_gap[key] = species
            text_of_gap[key] = caution.text
    alike: dict[str, list[Question]] = {}
    for question in found.questions:
        subject = without_share(text_of_gap[question.key].en) if question.key in text_of_gap else question.key
        alike.setdefault(subject, []).append(question)
    described = []
    for first, *others in alike.values():
        one = _question(first) | {"also": [other.key for other in others]}
        if others:
            all_species = listed(species_of_gap[question.key] for question in (first, *others))
            one["text"] = without_share(spoken(WHY_A_GAP.format(all_species, text_of_gap[first.key])))
        described.append(one)
    return described


def _question(question: Question) -> dict[str, Any]:
    lang = language()
    return {
        "key": question.key,
        "kind": question.kind,
        "text": spoken(question.text),
        "help": say.QUESTION_HELP[question.kind][lang] if question.kind in say.QUESTION_HELP else "",
        "choices": [[value, words[lang]] for value, words in question.choices],
        "suggested": question.suggested,
        "is_required": question.is_required,
    }
