"""Read the project file, and refuse it before any work is done if it cannot be followed."""

import codecs
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from workbook_engine.batching.plan.groups import Grain, Scope
from workbook_engine.batching.project import words as say
from workbook_engine.batching.project.named_files import Locator, name_from
from workbook_engine.batching.project.project import PROJECT_FORMAT, Acceptance, Project, RecordsFile
from workbook_engine.batching.project.step_tables import PERIOD, StepReader, split_of
from workbook_engine.batching.project.toml_table import READING_KEYS, Section
from workbook_engine.errors import InputError
from workbook_engine.files import reading
from workbook_engine.fishery import words as common
from workbook_engine.options import number, switch
from workbook_engine.options import words as options
from workbook_engine.options.common import ENGINE, LANG
from workbook_engine.records import ReadOptions, fold
from workbook_engine.text import default_language, verbatim

DEFAULT_OUTPUT = "output"
_ALIASES = ("alias", "market_alias", "species_alias")
_KEYS = (
    *("format", "title", "lang", "engine", "output", "period", "year_start", "group_by", "class_label"),
    *(*_ALIASES, "unused", "records", "step", "accept"),
)
_RECORDS_KEYS = ("name", "files", "year", "market", "species", "raised", *READING_KEYS)
_FORMAT = number("format", say.FORMAT_HELP, PROJECT_FORMAT, minimum=1, whole=True)
_YEAR_START = number("year_start", options.YEAR_START, 4, minimum=1, maximum=12, whole=True)
_YEAR = number("year", common.YEAR_HELP, minimum=1000, maximum=9999, whole=True)
_RAISED = switch("raised", say.RAISED_HELP)
_CAUTION = number("caution", say.CAUTION_HELP, minimum=1, whole=True)
_LARGEST_FILE = 2**20


def load_project(
    path: Path, output: Path | None, lang: str | None, engine: str | None, default_lang: str | None = None
) -> Project:
    """Read and check a project file.

    `output`, `lang` and `engine` are the caller's, and win over the file's. `default_lang` holds if neither names one.
    """
    text = project_text(path)
    top = Section(_parsed(text, path), verbatim(path.name))
    if (version := top.get(_FORMAT)) > PROJECT_FORMAT:
        raise top.error(say.NEWER_FORMAT.format(found=version, known=PROJECT_FORMAT))
    top.allow(_KEYS, dict.fromkeys(READING_KEYS, say.BELONGS_WITH_FILES))
    _refuse_swallowed_keys(top)
    output_in_file = path.parent / top.text("output", DEFAULT_OUTPUT).replace("\\", "/")
    locator = Locator(path.parent, output or output_in_file)
    if "\0" in str(locator.output) or path.resolve().is_relative_to(locator.output.resolve()):
        raise top.error(say.OUTPUT_HOLDS_PROJECT.format(locator.output))
    locator = replace(locator, unused=_unused_files(top, locator))
    for_every_table = {key: top.values[key] for key in ("alias", "class_label") if key in top.values}
    shared_reading = replace(top, values=for_every_table).reading(ReadOptions())
    records: dict[str, tuple[RecordsFile, ...]] = {}
    for section in top.sections("records", "[[records]]"):
        name = section.text("name", "records")
        records[name] = (*records.get(name, ()), *_records_files(section, locator, shared_reading))
    grain = Grain(top.get(PERIOD), split_of(top, ("market", "species")), top.get(_YEAR_START))
    steps = StepReader(locator, shared_reading, grain, records)
    for section in top.sections("step", "[[step]]"):
        steps.add(section)
    if not steps.steps:
        raise top.error(say.NO_STEPS)
    lang_in_file = top.get(LANG, default_language() if default_lang is None else LANG.parse(default_lang))
    engine_in_file = top.get(ENGINE)
    return Project(
        path=path,
        text=text,
        title=top.text("title", ""),
        lang=lang_in_file if lang is None else LANG.parse(lang),
        engine=engine_in_file if engine is None else ENGINE.parse(engine),
        output=locator.output,
        renamed={
            split: {fold(spelling): name for spelling, name in top.pairs(f"{split}_alias").items()}
            for split in ("market", "species")
        },
        records=steps.records,
        steps=steps.steps,
        unused=locator.unused,
        accepted=tuple(_accepted(top)),
    )


def _refuse_swallowed_keys(top: Section) -> None:
    """Refuse a setting that is typed below [alias], which TOML would take for one of the aliases."""
    for table in _ALIASES:
        names = top.values.get(table)
        for key in _KEYS:
            if isinstance(names, dict) and key in names:
                raise top.error(say.BELOW_A_HEADING.format(key=key, table=table))


def _unused_files(top: Section, locator: Locator) -> frozenset[str]:
    """Return the names under `unused`, which need not exist any more, and the files that its patterns match."""
    names = {name.replace("\\", "/") for name in top.names("unused")}
    return frozenset(names | {name_from(locator.folder, path) for name in names for path in locator.found_by(name)})


def _accepted(top: Section) -> Iterator[Acceptance]:
    """Yield each `[[accept]]`, and refuse one that lacks a caution's number or a reason."""
    for section in top.sections("accept", "[[accept]]"):
        section.allow(("caution", "species", "reason"))
        if "caution" not in section.values:
            raise section.error(say.MISSING_KEY.format("caution") + say.CAUTION_HELP)
        reason = section.text("reason").strip()
        if not reason:
            raise section.error(say.NO_REASON)
        yield Acceptance(section.get(_CAUTION), reason, Scope(species=section.names("species")))


def project_text(path: Path) -> str:
    """Return a project file's text. TOML is UTF-8, but Notepad offers other encodings and they are taken too."""
    if path.is_dir():
        raise InputError(say.IS_FOLDER.format(path))
    with reading(path), path.open("rb") as stream:
        content = stream.read(_LARGEST_FILE + 1)
    if len(content) > _LARGEST_FILE:
        raise InputError(say.NOT_TEXT.format(path))
    is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    encodings = ["utf-16"] if is_utf16 else ["utf-8-sig", "cp932"]
    for encoding in encodings:
        try:
            return content.decode(encoding).replace("\r\n", "\n")
        except UnicodeDecodeError:
            continue
    raise InputError(say.NOT_TEXT.format(path))


def _parsed(text: str, path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(say.NOT_TOML.format(path=path, reason=error)) from None


def _records_files(section: Section, locator: Locator, shared: ReadOptions) -> Iterator[RecordsFile]:
    """Yield each file of a `[[records]]` section once, with the section's way of reading it."""
    section.allow(_RECORDS_KEYS)
    if not section.names("files"):
        raise section.error(say.MISSING_KEY.format("files"))
    labels: dict[str, Any] = {key: section.text(key) for key in ("market", "species") if key in section.values}
    if "year" in section.values:
        labels["year"] = section.get(_YEAR)
    how = section.reading(shared)
    raised = section.get(_RAISED)
    paths = [path for pattern in section.names("files") for path in locator.matching(pattern, section)]
    for name, path in {locator.named(path, section): path for path in paths}.items():
        yield RecordsFile(name=name, path=path, reading=how, labels=labels, raised=raised)
