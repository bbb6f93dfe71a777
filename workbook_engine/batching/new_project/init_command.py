"""`init`: a commented project file for a folder of records."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.project.named_files import name_from
from workbook_engine.batching.project.project import PROJECT_FORMAT
from workbook_engine.batching.project.project_file import DEFAULT_OUTPUT
from workbook_engine.building.outcome import Message, json_rows
from workbook_engine.errors import InputError
from workbook_engine.files import write_whole
from workbook_engine.options.common import LANG
from workbook_engine.records import Table, fold
from workbook_engine.text import Language, Text, default_language, listed

_RECORDS = ("landings", "measurements", "ages", "weights")
_COMMENT_WIDTH = 110
_EXAMPLE_GROWTH = {"linf": 81.63, "k": 0.1313, "t0": -1.084, "ages": "0-10"}


@dataclass(frozen=True)
class InitOutcome:
    """`files` says what each file was taken for, and `warnings` what has yet to be put into the project file."""

    project: Path
    files: pd.DataFrame
    warnings: tuple[Message, ...]

    def as_json(self) -> dict[str, Any]:
        """What `--json` prints."""
        warnings = [vars(warning) for warning in self.warnings]
        return {"project": str(self.project), "files": json_rows(self.files), "warnings": warnings}


def init(
    folder: str | PathLike[str], output: str | PathLike[str] | None = None, *, lang: str | None = None
) -> InitOutcome:
    """Write a project file for the tables in `folder` and below: by default `folder`/project.toml.

    A file that is already there is never replaced.
    """
    root = Path(folder)
    language = default_language() if lang is None else LANG.parse(lang)
    path = root / "project.toml" if output is None else Path(output)
    if not root.is_dir():
        raise InputError(say.NOT_A_FOLDER.format(root))
    if path.exists():
        raise InputError(say.EXISTS.format(path))
    writer = ProjectWriter.of(root, path.parent, language)
    write_whole(path, "\n".join([*writer.lines(root.resolve().name), ""]).encode(errors="replace"))
    rows: list[tuple[str, str | None]] = [
        (writer.name(file), kind) for kind, tables in writer.tables.items() for file in tables
    ]
    rows += ((writer.name(file), None) for file in writer.unread)
    return InitOutcome(path, pd.DataFrame(sorted(rows), columns=["file", "kind"]), tuple(writer.warnings))


def _toml(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")


@dataclass
class ProjectWriter:
    folder: Path
    tables: Mapping[str, Mapping[Path, Table]]
    unread: Mapping[Path, Text]
    doubts: Mapping[Path, Text]
    lang: Language
    warnings: list[Message] = field(default_factory=list)

    @classmethod
    def of(cls, root: Path, folder: Path, lang: Language) -> "ProjectWriter":
        """For the tables in `root`, and a project file in `folder`."""
        # It loads the layouts, which `batch` may not need.
        from workbook_engine.batching.new_project.folder_survey import survey

        found = survey(root)
        if not found.tables:
            reason = next(iter(found.unread.values()), Text("", ""))
            raise InputError(say.NO_TABLES.format(root) + reason)
        return cls(folder, found.tables, found.unread, found.doubts, lang)

    def grades(self) -> tuple[list[str], list[str]]:
        """Those of the key, and those of the records that match none of them."""
        known = [grade for kind in ("key", "grades") for grade in self._distinct(kind, "grade")]
        folded = set(map(fold, known))
        return known, [grade for grade in self._distinct("landings", "grade") if known and fold(grade) not in folded]

    def name(self, path: Path) -> str:
        return name_from(self.folder, path)

    def lines(self, title: str) -> Iterator[str]:
        dated = all("year" in table.frame for kind in _RECORDS for table in self.tables.get(kind, {}).values())
        yield from self._setting(say.HEADER, "format", PROJECT_FORMAT)
        yield from self._setting(say.TITLE, "title", title)
        yield from self._setting(say.LANG, "lang", self.lang)
        yield from self._setting(say.OUTPUT, "output", DEFAULT_OUTPUT)
        yield from self._setting(say.PERIOD, "period", "year" if dated else "all")
        yield from self._setting(say.YEAR_START, "year_start", 4)
        yield from self._setting(say.GROUP_BY, "group_by", ["market", "species"])
        yield from self._aliases()
        for kind in (kind for kind in _RECORDS if kind in self.tables):
            yield from self._records(kind)
        for path, reason in self.unread.items():
            self.warnings.append(Message("file_unreadable", reason[self.lang]))
            yield from self._comment(say.NOT_READ.format(file=self.name(path), reason=reason))
            yield ""
        for path, doubt in self.doubts.items():
            self.warnings.append(Message("table_in_doubt", doubt[self.lang]))
            yield from [*self._comment(say.IN_DOUBT.format(file=self.name(path), reason=doubt)), ""]
        yield from self._steps()

    def _comment(self, text: Text) -> list[str]:
        words = "".join(letter if letter.isprintable() else " " for letter in text[self.lang])
        if self.lang == "ja":  # it has no spaces to break at
            return [f"# {sentence.strip()}" for sentence in re.findall(r"[^。]+。?", words)]
        return [f"# {line}" for line in textwrap.wrap(words, _COMMENT_WIDTH, break_on_hyphens=False)]

    def _setting(self, about: Text, key: str, value: object) -> list[str]:
        return [*self._comment(about), f"{key} = {_toml(value)}", ""]

    def _table(self, about: Text, heading: str, values: Mapping[str, object], *, active: bool = True) -> list[str]:
        lines = [heading, *(f"{key} = {_toml(value)}" for key, value in values.items())]
        return [*self._comment(about), *(line if active else f"# {line}" for line in lines), ""]

    def _distinct(self, kind: str, column: str) -> list[Any]:
        frames = (table.frame for table in self.tables.get(kind, {}).values())
        return sorted({one for frame in frames if column in frame for one in frame[column].dropna().unique()} - {""})

    def _aliases(self) -> Iterator[str]:
        _, unknown = self.grades()
        yield from [*self._comment(say.ALIAS), "[alias]"]
        if unknown:
            self.warnings.append(Message("unknown_grades", say.UNKNOWN_GRADES.format(listed(unknown))[self.lang]))
        yield from (f'# {_toml(grade)} = ""' for grade in unknown)
        yield from [""] if unknown else [f"# {say.ALIAS_EXAMPLE[self.lang]}", ""]

    def _records(self, kind: str) -> Iterator[str]:
        about = say.RECORDS[kind]
        for column, sentence in say.FOUND.items():
            if values := self._distinct(kind, column):
                about += sentence.format(f"{values[0]}-{values[-1]}" if column == "year" else listed(values))
        yield from self._table(about, "[[records]]", {"name": kind, "files": self._patterns(self.tables[kind])})[:-1]
        yield from [*self._comment(say.READING), '# encoding = "cp932"', '# weight_unit = "kg"', ""]

    def _patterns(self, paths: Iterable[Path]) -> list[str]:
        """A pattern where a folder holds nothing else of the sort, so that next year's file is found too."""
        own = list(paths)

        def pattern(path: Path) -> str:
            alike = [other for other in path.parent.iterdir() if other.suffix.lower() == path.suffix.lower()]
            alone = set(alike) <= set(own) and (len(alike) > 1 or path.parent.resolve() != self.folder.resolve())
            return self.name(path.with_name(f"*{path.suffix.lower()}") if alone else path)

        return list(dict.fromkeys(map(pattern, own)))

    def _first(self, kind: str, column: str | None = None) -> dict[str, object]:
        """The key and file of the first table of this kind, if there is one with the column."""
        paths = [path for path, table in self.tables.get(kind, {}).items() if not column or column in table.frame]
        several = Message("several_tables", say.SEVERAL.format(kind, listed(map(self.name, paths)))[self.lang])
        if len(paths) > 1 and several not in self.warnings:
            self.warnings.append(several)
        if paths:
            return {kind.replace("-", "_"): self.name(paths[0])}
        return {}

    def _steps(self) -> Iterator[str]:
        yield from [*self._comment(say.STEPS), ""]
        unsure = {kind for kind in _RECORDS if self.doubts.keys() & self.tables.get(kind, {})}
        unsure |= set(map(self.name, self.doubts))
        any_live = False
        for about, values, ready in self.plans():
            live = ready and unsure.isdisjoint(map(str, values.values()))
            any_live |= live
            about = about if live else about + (say.CHECK_FIRST if ready else say.FILL_IN)
            yield from self._table(about, "[[step]]", values, active=live)
        if not any_live:
            self.warnings.append(Message("no_step", say.NO_STEP_READY[self.lang]))
        yield from self._table(say.WHEN, "[[step.when]]", {"from": 2020, "key": "key_2020.csv"}, active=False)[:-1]

    def plans(self) -> Iterator[tuple[Text, dict[str, object], bool]]:
        """What each step is for, its keys, and whether the folder has all that it needs."""
        sizes = self._first("length-at-age")
        grades = self._first("grades")
        source = None
        if "landings" in self.tables:
            in_cm = any(table.frame.filter(like="_cm").shape[1] for table in self.tables.get("grades", {}).values())
            weighed = any(table.frame["count"].isna().any() for table in self.tables["landings"].values())
            weighed |= bool(self._distinct("grades", "mean_kg"))
            has_kg = weighed or all("weight_kg" in table.frame for table in self.tables["landings"].values())
            if key := self._first("key", "grade"):
                tables = key | (grades if weighed else {})
                ready = True
            elif sizes and grades:
                tables = sizes | grades | ({} if in_cm else {"weight_a": 2.51e-5, "weight_b": 2.972})
                ready = in_cm
            else:
                tables = {"key": "key.csv"}
                ready = False
            source = "series" if len(self._distinct("landings", "year")) > 1 else "iterate"
            about = say.SERIES if source == "series" else say.FROM_GRADES
            yield about, {"method": source, "counts": "landings", **tables}, ready
        if "measurements" in self.tables:
            tables = self._first("key", "lower") or sizes or self._first("aged")
            if "aged" in tables:
                method = "age-length-key"
            elif tables:
                method = "iterate"
            else:
                method = "slice"
            step = {"name": "lengths", "method": method, "counts": "measurements"}
            yield say.FROM_LENGTHS, step | (tables or _EXAMPLE_GROWTH), bool(tables)
            if landed := next((kind for kind in ("weights", "landings") if kind in self.tables), None):
                raising = {"method": "raise", "counts": "lengths", "landed_kg": landed, **(sizes or _growth_curve())}
                source = source or "raise"
                yield say.RAISE, raising | {"weight_a": 2.51e-5, "weight_b": 2.972}, False
        if "ages" in self.tables:
            yield say.CATCH_CURVE, {"method": "catch-curve", "counts": "ages"}, True
        if aged := self._first("aged"):
            yield say.GROWTH, {"method": "growth", **aged}, "measurements" not in self.tables
        if catch := self._first("catch") or ({"catch": source} if source else {}):
            catch |= {"weight_at_age": "series"} if catch["catch"] == "series" and has_kg else {}
            catch |= self._first("weight-at-age")
            catch |= self._first("maturity") if "weight_at_age" in catch else {}
            yield say.VPA, {"method": "vpa", **catch, "m": 0.3, "terminal_f": 0.5}, False


def _growth_curve() -> dict[str, object]:
    return {name: value for name, value in _EXAMPLE_GROWTH.items() if name != "ages"}
