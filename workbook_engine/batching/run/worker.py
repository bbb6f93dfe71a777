"""A worker turns one job into the checked bytes of a workbook. It touches no file."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.project.project import REPORT_METHODS
from workbook_engine.batching.state import MAKER, Made, fingerprint
from workbook_engine.book import Book, Purpose, Role
from workbook_engine.book.compare import mismatches
from workbook_engine.book.walk import used_by
from workbook_engine.building.answers import with_answers
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import draft_case, refuse_errors
from workbook_engine.building.earlier_results import NoOfferError, offered_frame, plus_groups
from workbook_engine.building.outcome import Message, messages
from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import with_carried
from workbook_engine.frame.cautions.passing import cautions_of
from workbook_engine.frame.layout import Layout, lay_out
from workbook_engine.frame.queries import for_a_sheet, with_queries
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.remark import Level
from workbook_engine.records import Table
from workbook_engine.records.coverage.carried import RECORDS_MISSING, Carried
from workbook_engine.text import Language, Note, Text, verbatim
from workbook_engine.xlsx import words as about_engines
from workbook_engine.xlsx.engines import recalculate


@dataclass(frozen=True)
class Job:
    """A job is all that goes into one workbook. Its tables are already read."""

    method: str
    lang: Language
    engine: str
    options: Mapping[str, Any]
    provenance: tuple[Text, ...]  # where its numbers came from; tables speak for themselves
    warnings: tuple[Note, ...]
    # The rest are left out of the fingerprint, since a change in them need not change the workbook.
    wanted: frozenset[str] = frozenset()  # the kinds of table that later steps take from it
    reasons: Mapping[int, str] = field(default_factory=dict)  # for accepting cautions, by number
    reported: tuple[str, ...] = ()  # the level and trend of earlier reports, as the option `reported` takes them

    @cached_property
    def fingerprint(self) -> str:
        """Return a hash that changes whenever the workbook would."""
        options = sorted((name, _described(value)) for name, value in self.options.items())
        return fingerprint(MAKER, self.method, self.lang, self.engine, options, self.provenance, self.warnings)

    @cached_property
    def gaps(self) -> list[Carried]:
        """Return the cautions that come straight from the job's records, such as missing months.

        The survey of a folder gives them the same numbers, so they can be accepted before any workbook exists.
        """
        tables = (value for value in self.options.values() if isinstance(value, Table))
        return [one for table in tables for one in table.warnings if isinstance(one, Carried) and not one.source]

    def reasons_for(self, cautions: Sequence[Mapping[str, Any]]) -> dict[str, str]:
        """Return the job's reasons for accepting these `cautions`, by each caution's number in the workbook.

        A gap may have been accepted before there was a workbook, under its number in the records, so that number is
        tried too.
        """
        in_records = {(gap.code, gap.years): gap.number for gap in self.gaps}
        found = {}
        for caution in map(Carried.from_json, cautions):
            earlier_number = in_records.get((caution.code, caution.years), 0)
            if reason := self.reasons.get(caution.number) or self.reasons.get(earlier_number):
                found[str(caution.number)] = reason
        return found

    def gives(self, made: Made) -> bool:
        """Return whether `made` is still what this job would build, so that the workbook can be reused.

        Its inputs and its reasons must be the same, and it must offer every table that later steps now want.
        """
        has_the_reasons = made.reasons == self.reasons_for(made.cautions)
        return made.fingerprint == self.fingerprint and has_the_reasons and self.wanted <= made.offers.keys()


@dataclass(frozen=True)
class Failure:
    """A failure says why a workbook was not made or not saved."""

    text: Text
    lasting: bool = True  # the same inputs would fail again
    mismatches: int = 0


def figures_digest(table: Table) -> str:
    """Return a hash of a table's figures, whatever file and rows they came from."""
    return fingerprint([(name, column.tolist()) for name, column in table.frame.items()], table.frame.attrs)


def _described(value: object) -> object:
    """Return what stands for an option's value in a fingerprint: for a table, all that a workbook takes from it."""
    if isinstance(value, Table):
        coverage = value.coverage and value.coverage.as_json()
        return value.name, value.sha256, figures_digest(value), value.notes, value.warnings, coverage
    return value


def make(job: Job) -> tuple[Made, bytes] | Failure:
    """Build and check the workbook of a job. Bad input is a `Failure`, and no exception."""
    options = dict(job.options)
    if job.reported:  # what the project or the office says comes later, and so wins
        options["reported"] = [*job.reported, *names_in(options.get("reported", []))]
    try:
        drafted = draft_case(find_method(job.method), options, job.lang)
        case = _with_the_plans_words(drafted.case, job)
        layout = lay_out(case)
        reasons = job.reasons_for(_cautions(layout)) if job.reasons else {}
        if reasons:  # the cautions' numbers come from a layout, so it is made again with the reasons typed in
            case = with_answers(case, {int(number): reason for number, reason in reasons.items()}).case
            layout = lay_out(case)
        # A report has so many tables that their names would push the cause off the prefecture's table.
        refuse_errors(layout, [] if job.method in REPORT_METHODS else drafted.sources)
        content = as_bytes(layout)
        if failure := check(layout.book, content, job.engine):
            return failure
        return _made(job, case, layout, drafted.warnings, content), content
    except InputError as error:
        return Failure(error.text + _lacking_records(job))


def _lacking_records(job: Job) -> Text:
    """Return a sentence on the first gap in the job's records, or no text, to add to a refusal.

    Missing records may well be why the method refused them.
    """
    tables = (value for value in job.options.values() if isinstance(value, Table))
    gaps = [one.text for table in tables for one in table.warnings if one.code == RECORDS_MISSING]
    return say.RECORDS_ALSO_LACK.format(gaps[0]) if gaps else verbatim("")


def names_in(value: str | Sequence[str]) -> list[str]:
    """Return a repeatable option's value as a list."""
    return [value] if isinstance(value, str) else list(value)


def _with_the_plans_words(case: Case, job: Job) -> Case:
    """Return the case with the job's sources and warnings written into it.

    Cautions that travel between workbooks stay cautions, and other warnings become open queries.
    """
    queries = [warning.text[job.lang] for warning in job.warnings if not isinstance(warning, Carried)]
    provenance_lines = [*(line[job.lang] for line in job.provenance), *queries]
    case = replace(with_queries(case, queries), provenance=[*case.provenance, *map(for_a_sheet, provenance_lines)])
    return with_carried(case, [warning for warning in job.warnings if isinstance(warning, Carried)])


def _cautions(layout: Layout) -> list[dict[str, Any]]:
    return _as_saved([caution.as_json() for caution in cautions_of(layout)])


def check(book: Book, content: bytes, engine: str) -> Failure | None:
    """Recalculate a workbook from its bytes, and return a failure if any cell differs from NumPy's."""
    wrong = list(mismatches(book, recalculate(content, engine)))
    if not wrong:
        return None
    first = wrong[0]
    example = about_engines.MISMATCH.format(
        cell=first.cell, meaning=first.block.meaning(first.index), found=first.found, expected=first.expected
    )
    return Failure(say.CHECK_FAILED.format(count=len(wrong), engine=engine) + example, mismatches=len(wrong))


def _made(job: Job, case: Case, layout: Layout, warnings: list[Note], content: bytes) -> Made:
    """Gather what the summary and later steps need of a checked workbook."""
    results = {name: _columns(frame) for name, frame in layout.results.items()}
    about_inputs = [*warnings, *job.warnings]
    all_messages = messages([*about_inputs, *layout.warnings(already_told=about_inputs)], job.lang)
    notes = [(notice.code, notice.message()[job.lang]) for notice in layout.raised(Level.INFO)]
    open_codes = {notice.code for notice in layout.raised(Level.CAUTION)}

    def is_mild(one: Message) -> bool:
        """Return whether a message is only a note. Of two cautions with one code, one may be accepted and one open."""
        return any(code == one.code and (code not in open_codes or one.message in words) for code, words in notes)

    cautions = _cautions(layout)
    return Made(
        plus_group=max(map(float, plus_groups(layout)), default=None),
        cautions=cautions,
        reasons=job.reasons_for(cautions),
        fingerprint=job.fingerprint,
        sha256=hashlib.sha256(content).hexdigest(),
        cells=sum(block.values.size for block in layout.book.blocks if block.formula is not None),
        warnings=[["note" if is_mild(one) else "warning", one.code, one.message] for one in all_messages],
        figures=_single_answers(layout),
        keys={name: list(frame.index.names) for name, frame in layout.results.items()},
        results=_as_saved(results),
        offers=_as_saved({kind: _offer(case, layout, kind) for kind in sorted(job.wanted)}),
    )


def _columns(frame: pd.DataFrame) -> dict[str, list[Any]]:
    """Return a result column by column, those that name its rows first."""
    keys = {name: frame.index.get_level_values(name).tolist() for name in frame.index.names}
    return keys | {name: column.tolist() for name, column in frame.items()}


def _as_saved(value: object) -> Any:
    """Return a value as it will come back from the state, so that a first run and a rerun see the same."""
    return json.loads(json.dumps(value, default=lambda one: one.item() if hasattr(one, "item") else str(one)))


def _offer(case: Case, layout: Layout, kind: str) -> dict[str, Any]:
    """Return the table of `kind` that a workbook offers later steps, or its refusal, in the state's form."""
    try:
        frame = offered_frame(case, layout, kind)
    except NoOfferError as error:
        return {"refusal": [error.text.en, error.text.ja]}
    return {"columns": frame.to_dict("list"), "attrs": frame.attrs}


def _single_answers(layout: Layout) -> list[list[Any]]:
    """Return the heading, number format and value of each single-number answer, for the summary.

    The figure to report comes first, then the first sheet's others, then those on the Details sheet.
    """
    book = layout.book
    # The figure to report is a copy, and what it reads would only repeat it.
    behind_answer = used_by(layout.answer.formula, layout.answer.shape)
    shown = [
        block for page in book.pages if page.purpose in (Purpose.RESULTS, Purpose.DETAILS) for block in page.blocks
    ]
    figures = {}
    for block in (layout.answer, *shown):
        is_single_number = block.role is Role.ANSWER and not block.axes and not block.holds_text
        if is_single_number and book.places[block].style != "footer" and block not in behind_answer:
            figures[block.term.as_heading()[book.lang]] = block
    return [[heading, block.term.unit.number_format, block.value] for heading, block in figures.items()]
