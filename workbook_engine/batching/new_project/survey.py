"""A survey finds what each file in a folder is, which stocks there are, and what only the user can tell."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.existing import ExistingProject, Usage, existing_project, tables_under
from workbook_engine.batching.new_project.files import (
    LANDED,
    SurveyedFile,
    differing_parts,
    distinct_names,
    do_overlap,
    species_in_name,
)
from workbook_engine.batching.new_project.questions import Answers, Question
from workbook_engine.batching.new_project.roles import ROLES, recognised
from workbook_engine.batching.new_project.stocks import OF_A_STOCK, ProposedStock, candidates_for, owners_of, stocks_in
from workbook_engine.batching.plan.input_files import labelled
from workbook_engine.batching.project.named_files import PROJECT_FILE, TABLE_SUFFIXES, files_below, name_from
from workbook_engine.errors import InputError
from workbook_engine.records import Table, fold
from workbook_engine.records.coverage.carried import RECORDS_MISSING, RUNNING_PERIOD, Carried
from workbook_engine.records.coverage.cautions import coverage_cautions
from workbook_engine.records.coverage.coverage import Coverage, MonthlyTotals
from workbook_engine.records.samples.tally import numbers
from workbook_engine.reopening.opened_workbook import is_ours
from workbook_engine.text import LANGUAGES, Text, listed, verbatim

_MOST_TABLES = 2_000
_MOST_FILES = 20 * _MOST_TABLES
_MOST_NAMED = 4
_APRIL = 4
_FEWEST_YEARLY_FILES = 3


@dataclass
class Survey:
    """What was found in a folder: its files, its stocks, and the questions that only the user can answer.

    `folder` is where the project file stands, and every file is named from there.
    """

    folder: Path
    root: str  # the folder that was surveyed
    answers: Answers
    existing: ExistingProject | None
    files: list[SurveyedFile]
    stocks: list[ProposedStock] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    @property
    def species(self) -> list[str]:
        return [stock.species for stock in self.stocks if stock.species]

    @property
    def aliases(self) -> dict[str, str]:
        """Return the grades' other names: the project's, and those given since."""
        before = self.existing.values.get("alias") if self.existing else None
        return (before if isinstance(before, dict) else {}) | self.answers.of_kind("grade")

    @cached_property
    def year_start(self) -> int:
        """Return the month in which the project's years begin, which is 1 for calendar years.

        An existing project decides. Otherwise it is the start that a table states, or April if the landings seem kept
        by fiscal year. Records by calendar year with no months force January, since they cannot be regrouped.
        """
        if self.existing:
            is_fiscal = self.existing.values.get("period") == "fiscal-year"
            return int(self.existing.values.get("year_start", _APRIL)) if is_fiscal else 1
        tables = [file.table for file in self.files if file.table and "year" in file.frame]
        by_whole_years = [table for table in tables if "month" not in table.frame]
        if any(table.kind == "counts" and not table.year_start for table in by_whole_years):
            return 1  # calendar years with no months cannot be regrouped
        stated = (table.year_start for table in [*by_whole_years, *tables] if table.year_start)
        return next(stated, _APRIL if _are_kept_by_fiscal_year(self.in_role(*LANDED)) else 1)

    def in_role(self, *roles: str) -> list[SurveyedFile]:
        """Return the files of these roles that could be read."""
        return [file for file in self.files if file.role in roles and file.table]

    def m_of(self, species: str) -> object:
        """Return the natural mortality that was given for a species or for all, or None."""
        given = {fold(name): value for name, value in self.answers.of_kind("m").items()}
        before = self.existing.m_of(species) if self.existing else None
        return given.get(fold(species), given.get("", before))

    @cached_property
    def coverage(self) -> dict[str, Coverage]:
        """Return each species' landings by market and month."""
        totals = MonthlyTotals([_with_labels(file) for file in self.in_role(*LANDED)])
        found = {stock.species: totals.coverage(species=stock.species) for stock in self.stocks}
        return {species: coverage for species, coverage in found.items() if coverage}

    @cached_property
    def cautions(self) -> dict[str, list[Carried]]:
        """Return each species' gaps and running year, in words."""
        start = self.year_start
        return {stock.species: coverage_cautions(self.coverage.get(stock.species), start) for stock in self.stocks}


def _with_labels(file: SurveyedFile) -> Table:
    """Return a file's table with the market and species that the project will give its rows."""
    assert file.table is not None
    labels = {name: label for name, label in (("market", file.market), ("species", file.species)) if label}
    return replace(file.table, frame=labelled(file.frame, labels, {"market": {}, "species": {}}))


def _are_kept_by_fiscal_year(files: Sequence[SurveyedFile]) -> bool:
    """Return whether dated landings seem to be kept by years from April.

    They must begin in April. They must also end in March, or come in files that begin in several different Aprils, or
    have 年度 in a file's name.
    """
    spans = []
    for file in files:
        months = 12 * numbers(file.frame, "year") + numbers(file.frame, "month") - _APRIL  # 0 in April of year 0
        if np.isfinite(months).any():
            spans.append((np.nanmin(months), np.nanmax(months)))
    if not spans:
        return False
    begins_in_april = min(first for first, _ in spans) % 12 == 0
    if not begins_in_april:
        return False
    ends_in_march = max(last for _, last in spans) % 12 == 11
    aprils = {first for first, _ in spans if first % 12 == 0}
    return ends_in_march or len(aprils) >= _FEWEST_YEARLY_FILES or any("年度" in file.name for file in files)


def survey(folder: Path, answers: Answers | None = None, project_file: Path | None = None) -> Survey:
    """Survey the tables in `folder` and below, for the project in `project_file` or else the folder's own.

    A project that exists counts as answers already given. Raise `InputError` if the folder has no table at all.
    """
    if not folder.is_dir():
        raise InputError(say.NOT_A_FOLDER.format(folder))
    path = project_file or folder / PROJECT_FILE
    answers = answers or Answers()
    existing = existing_project(path) if path.is_file() else None
    usages = existing.usages if existing else {}
    names = {*(name_from(path.parent, file) for file in _table_files(folder)), *usages}
    files = [_surveyed(path.parent, name, answers, usages.get(name)) for name in sorted(names)]
    if not files:
        raise InputError(say.NO_TABLES.format(folder))
    found = Survey(
        folder=path.parent, root=name_from(path.parent, folder), answers=answers, existing=existing, files=files
    )
    found.questions += _label_records(found)
    _take_totals_for_landings(found)
    found.stocks = stocks_in(files)
    for stock in found.stocks:
        running = [one for one in found.cautions[stock.species] if one.code == RUNNING_PERIOD]
        stock.running_year = running[0].years[0] if running else None
    found.questions += _hand_out_tables(found)
    found.questions += _about_stocks(found)
    found.questions += _about_gaps(found)
    return found


def _table_files(folder: Path) -> list[Path]:
    """Return the files that may hold tables. Workbooks of our own are results, and are passed over."""
    files = files_below(folder, _MOST_FILES)
    tables = [path for path in files if path.suffix.lower() in TABLE_SUFFIXES]
    if len(tables) > _MOST_TABLES or len(files) > _MOST_FILES:
        raise InputError(say.TOO_MANY_FILES.format(folder=folder, most=_MOST_TABLES))
    return [path for path in tables if not is_ours(path)]


def _path_of(name: str, folder: Path) -> Path:
    """Return a file's path without going through the project's folder, which may not have been made yet."""
    return Path(os.path.abspath(folder / name))  # noqa: PTH100 (it must not look at the disk)


def _surveyed(folder: Path, name: str, answers: Answers, usage: Usage | None) -> SurveyedFile:
    """Read one file in the role that the user gave it, or else the project's, or else that of its contents."""
    usage = usage or Usage(None)
    role = answers.roles.get(name, usage.role)
    if role is not None and role not in ROLES:
        raise InputError(say.NO_SUCH_ROLE.format(file=name, role=role, roles=listed(ROLES)))
    reading = answers.reading_of(name) if name in answers.reading else usage.reading
    read = recognised(_path_of(name, folder), name, role, reading)
    return SurveyedFile(
        name=name,
        role=read.role,
        table=read.table,
        problem=read.problem,
        doubt=None if role else read.doubt,
        species=answers.species.get(name) or answers.of_kind("species").get(name, usage.species),
        market=usage.market,
        reading=reading,
    )


def _label_records(found: Survey) -> Iterator[Question]:
    """Fill in the market or species of landings from their file names, where their rows give none.

    Yield a question if overlapping files lack both, since their names could then mean either.
    """
    landed = found.in_role(*LANDED)
    species = distinct_names(name for file in found.files for name in file.species_named())
    for file in landed:
        if not file.species_named():
            file.species = species_in_name(file, species)
    for role in LANDED:
        without_species = [file for file in found.in_role(role) if not file.species_named()]
        without_market = [file for file in found.in_role(role) if not file.distinct("market") and not file.market]
        without_both = [file for file in without_species if any(file is other for other in without_market)]
        reply = found.answers.of_kind("difference").get(role)
        parts = differing_parts(without_both)
        if reply not in ("market", "species") and do_overlap(without_both, parts):
            names = listed(distinct_names(filter(None, parts.values())), _MOST_NAMED)
            yield Question("difference", role, say.WHAT_DIFFERS.format(names), tuple(say.DIFFERENCES.items()))
        elif do_overlap(without_both, parts):
            _label(without_both, str(reply))
        # Where a file gives one of the two, its name can only mean the other.
        _label([file for file in without_species if file.distinct("market")], "species")
        labelled_by_reply = set(parts) if reply else set()
        with_species = [file for file in without_market if file.species_named() and file.name not in labelled_by_reply]
        _label(with_species, "market")


def _label(files: list[SurveyedFile], split: str) -> None:
    """Set each file's market or species, as `split` says, to the distinguishing part of its name.

    This is done only if the files' records would otherwise overlap.
    """
    parts = differing_parts(files)
    if do_overlap(files, parts):
        for file in files:
            setattr(file, split, parts[file.name])


def _take_totals_for_landings(found: Survey) -> None:
    """Reread a table of total catch as landings, if the folder has no other landings of its species.

    Stocks are found from landings, so that species would otherwise get no report. A role set by the user or the project
    is left alone.
    """
    landed = found.in_role(*LANDED)
    species = {fold(name) for file in landed for name in file.species_named()}
    for position, file in enumerate(found.files):
        is_chosen = file.name in found.answers.roles or (found.existing and file.name in found.existing.usages)
        named = set(map(fold, file.distinct("species")))
        is_alone = not landed or (bool(named) and bool(species) and named.isdisjoint(species))
        if file.role == "total-catch" and is_alone and not is_chosen:
            as_landings = recognised(_path_of(file.name, found.folder), file.name, "weights", file.reading)
            if as_landings.table:
                found.files[position] = replace(file, role="weights", table=as_landings.table)


def _hand_out_tables(found: Survey) -> Iterator[Question]:
    """Give each stock its tables, and ask whose a table is if it may be that of several.

    A table goes to the stocks that its rows, headings or file name mention, or else to the one stock that it fits.
    `OF_A_STOCK` has the tables for ageing first, since `candidates_for` prefers stocks that already have one.
    """
    for role in OF_A_STOCK:
        for file in found.in_role(role):
            if not file.distinct("species") and not _is_assigned(file, found):
                file.species = species_in_name(file, found.species) or file.species
            owners = owners_of(file, found.stocks)
            if not owners and not file.species_named():
                owners = candidates_for(file, found.stocks)
                if len(owners) > 1:
                    choices = tuple((stock.species, stock_name(stock.species)) for stock in owners)
                    yield Question("species", file.name, say.WHOSE_TABLE.format(file.name, ROLES[role]), choices)
                    continue
                file.species = owners[0].species if owners else ""
            for stock in owners:
                stock.tables.setdefault(role, []).append(file)


def _is_assigned(file: SurveyedFile, found: Survey) -> bool:
    """Return whether the user or the project has named the species of this very file.

    A match by a pattern does not count, since the pattern may also find another species' file.
    """
    usage = found.existing.usages.get(file.name) if found.existing else None
    is_answered = file.name in found.answers.species or file.name in found.answers.of_kind("species")
    return is_answered or bool(usage and usage.species and not usage.is_by_pattern)


def _about_stocks(found: Survey) -> Iterator[Question]:
    """Ask for each assessed stock's natural mortality, and what each unknown grade is."""
    settled = set(map(fold, found.aliases))
    for stock in found.stocks:
        if stock.method == "assessment" and found.m_of(stock.species) is None:
            yield Question("m", stock.species, say.WHAT_IS_M.format(stock_name(stock.species)))
        for grade in stock.unknown_grades():
            if fold(grade) not in settled:
                settled.add(fold(grade))
                choices = tuple((known, verbatim(known)) for known in stock.known_grades())
                text = say.WHICH_GRADE.format(grade=grade, stock=stock_name(stock.species))
                yield Question("grade", grade, text, choices, stock.likeliest_name_of(grade))


def _about_gaps(found: Survey) -> Iterator[Question]:
    """Yield an optional question asking why each gap in a stock's records is there.

    A gap is skipped if it has a reason already, or a table of total catch covers its years.
    """
    existing = found.existing or ExistingProject({})
    accepted_numbers = {one.get("caution") for one in tables_under(existing.values, "accept")}
    for stock in (stock for stock in found.stocks if stock.method):
        years_with_total = {year for file in stock.tables.get("total-catch", ()) for year in file.distinct("year")}
        for gap in found.cautions[stock.species]:
            subject = f"{gap.number} {stock.species}".strip()
            was_accepted = any((stock.species, gap.text[lang]) in existing.accepted for lang in LANGUAGES)
            is_answered = was_accepted or gap.number in accepted_numbers or subject in found.answers.of_kind("gap")
            if gap.code == RECORDS_MISSING and not is_answered and not set(gap.years) <= years_with_total:
                yield Question(
                    "gap", subject, say.WHY_A_GAP.format(stock_name(stock.species), gap.text), is_required=False
                )


def stock_name(species: str) -> Text:
    """Return what to call a stock, whose records may name no species."""
    return verbatim(species) if species else say.THE_STOCK
