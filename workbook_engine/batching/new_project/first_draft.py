"""The first project file of a folder has comments that say what was found, and what is left to fill in."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.existing import Values, names_under
from workbook_engine.batching.new_project.files import SurveyedFile
from workbook_engine.batching.new_project.patterns import matches
from workbook_engine.batching.new_project.proposal import Proposal, ProposedStep
from workbook_engine.batching.new_project.questions import acceptance
from workbook_engine.batching.new_project.roles import RECORDS, UNUSED
from workbook_engine.batching.new_project.survey import Survey, stock_name
from workbook_engine.batching.new_project.toml_text import TomlWriter, as_comment, toml_line
from workbook_engine.batching.project.project import PROJECT_FORMAT, REPORT_METHODS
from workbook_engine.batching.project.project_file import DEFAULT_OUTPUT
from workbook_engine.records.coverage.carried import MARKET_REPEATS, RECORDS_MISSING
from workbook_engine.records.samples.tally import fiscal_years
from workbook_engine.text import Language, Note, Text, listed

_USUAL_YEAR_START = 4
# The title is the folder's name, unless that is only a working name such as `records` or `data2`.
_NO_TITLE = re.compile(r"[a-z0-9_.\-]*|Records|Data|(水揚げ?|記録|データ|入力)+|新しいフォルダー.*")


@dataclass
class FirstDraft:
    """Writes a folder's first project file from a survey.

    `warnings` list what the user has yet to put into it. They are filled in by `text`.
    """

    found: Survey
    title: str
    lang: Language
    warnings: list[Note] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._writer = TomlWriter(self.lang)
        self._proposal = Proposal(self.found)

    def text(self) -> str:
        """Return the project file."""
        steps = self._proposal.steps()
        lines = [
            *self._writer.settings(self._settings()),
            *self._aliases(),
            *self._records(),
            *self._about_files(),
            *self._about_repeats(),
            *self._steps(steps),
            *self._acceptances(),
        ]
        return "\n".join(lines)

    def _settings(self) -> Values:
        """Return the keys at the top of the project file.

        If any records have no years, all time is one period. With calendar years `year_start` has no effect, and is
        written as April for whoever changes to fiscal years.
        """
        found = self.found
        if not all("year" in file.frame for file in found.in_role(*RECORDS)):
            period = "all"
        else:
            period = "year" if found.year_start == 1 else "fiscal-year"
        return {
            "format": PROJECT_FORMAT,
            "title": "" if _NO_TITLE.fullmatch(self.title) else self.title,
            "lang": self.lang,
            "output": DEFAULT_OUTPUT,
            "period": period,
            "year_start": _USUAL_YEAR_START if found.year_start == 1 else found.year_start,
            "group_by": ["market", "species"],
            "unused": [name for name, role in found.answers.roles.items() if role == UNUSED],
        }

    def _aliases(self) -> list[str]:
        """Return `[alias]`, and warn of any unknown grades, each of which gets a commented line to finish."""
        questions = [question for question in self.found.questions if question.kind == "grade"]
        if questions:
            unknown = listed(question.subject for question in questions)
            self.warnings.append(Note("unknown_grades", say.UNKNOWN_GRADES.format(unknown)))
        blanks = as_comment([toml_line(question.subject, question.suggested) for question in questions])
        return self._writer.aliases(self.found.aliases, blanks)

    def _records(self) -> Iterator[str]:
        """Yield each `[[records]]` under a comment on what its files hold, and then examples of reading options."""
        sections = self._proposal.records()
        for section in sections:
            yield from self._writer.comment(_described(self._files_of(section), self.found.year_start))
            yield from self._writer.section("records", section)
        if sections:
            yield from [*self._writer.comment(say.READING), '# encoding = "cp932"', '# weight_unit = "kg"', ""]

    def _files_of(self, section: Values) -> list[SurveyedFile]:
        patterns = names_under(section, "files")
        return [file for file in self.found.in_role(*RECORDS) if any(matches(one, file.name) for one in patterns)]

    def _about_files(self) -> Iterator[str]:
        """Yield a comment for each file that was not read or is in doubt, and for each question about files."""
        remarks = []
        for file in self.found.files:
            if file.problem:
                self.warnings.append(Note("file_unreadable", file.problem))
                remarks.append(say.NOT_READ.format(file=file.name, reason=file.problem))
            elif file.doubt:
                self.warnings.append(Note("table_in_doubt", file.doubt))
                remarks.append(say.IN_DOUBT.format(file=file.name, reason=file.doubt))
        for question in self.found.questions:
            if question.kind in say.HOW_TO_ANSWER:
                remarks.append(question.text + say.HOW_TO_ANSWER[question.kind])
                self.warnings.append(Note(f"{question.kind}_unknown", remarks[-1]))
        for remark in remarks:
            yield from [*self._writer.comment(remark), ""]

    def _about_repeats(self) -> Iterator[str]:
        """Yield a comment for each market that seems to be counted twice, since its file is better left out."""
        for species, cautions in self.found.cautions.items():
            for caution in cautions:
                if caution.code == MARKET_REPEATS:
                    remark = say.COUNTED_TWICE.format(stock_name(species), caution.text)
                    self.warnings.append(Note(MARKET_REPEATS, remark))
                    yield from [*self._writer.comment(remark), ""]

    def _steps(self, steps: list[ProposedStep]) -> Iterator[str]:
        """Yield the steps, and a commented example of `[[step.when]]`.

        A step that is not to run yet is commented out, with what to do about it. Warn of each M that is not known, and
        if no step will run.
        """
        self.warnings += self._proposal.warnings
        for question in self.found.questions:
            if question.kind == "m":
                self.warnings.append(Note("m_unknown", question.text + say.WHERE_M_GOES))
        yield from [*self._writer.comment(say.STEPS), ""]
        for step in steps:
            lines = self._writer.step(step.values)
            if self.is_live(step):
                yield from [*self._writer.comment(step.about), *lines]
            else:
                cure = say.CHECK_FIRST if step.is_ready else say.FILL_IN
                yield from [*self._writer.comment(step.about + cure), *as_comment(lines)]
        if not any(map(self.is_live, steps)):
            self.warnings.append(Note("no_step", say.NO_STEP_READY))
        yield from self._writer.comment(say.WHEN)
        yield from as_comment(self._writer.section("step.when", {"from": 2020, "key": "key_2020.csv"}))

    def _acceptances(self) -> Iterator[str]:
        """Yield the `[[accept]]` sections, and a commented one to fill in for each unexplained gap in records."""
        has_gaps = any(question.kind == "gap" for question in self.found.questions)
        yield from self._writer.acceptances({"accept": self.found.answers.acceptances()}, with_example=not has_gaps)
        for question in self.found.questions:
            if question.kind == "gap":
                self.warnings.append(Note(RECORDS_MISSING, question.text))
                number, _, species = question.subject.partition(" ")
                blank = acceptance(int(number), "", species) | {"reason": ""}
                yield from [*self._writer.comment(question.text), *as_comment(self._writer.section("accept", blank))]

    def is_live(self, step: ProposedStep) -> bool:
        """Return whether to write a step so that it runs, rather than commented out.

        No step runs while it is unknown whether some files differ by market or by species. Otherwise a stock's report
        always runs, since it prints any doubt; another step must be ready and use no doubtful table.
        """
        if self._is_unsettled():
            return False
        if step.values["method"] in REPORT_METHODS:
            return True
        doubtful = [file for file in self.found.files if file.doubt]
        # A step names a table by its file, and records by their role.
        names = {file.name for file in doubtful} | {file.role for file in doubtful if file.role in RECORDS}
        return step.is_ready and names.isdisjoint(map(str, step.values.values()))

    def _is_unsettled(self) -> bool:
        """Return whether files would be added up that may be of different species."""
        return any(question.kind == "difference" for question in self.found.questions)


def _described(files: list[SurveyedFile], year_start: int) -> Text:
    """Return what some records are, with the years, markets, species and grades in them."""
    about = say.RECORDS[min((file.role for file in files), key=RECORDS.index)]
    for column, sentence in say.FOUND.items():
        values = sorted({value for file in files for value in file.distinct(column)})
        if values and column == "year":
            years = np.concatenate([fiscal_years(file.frame, year_start) for file in files])
            about += sentence.format(f"{np.nanmin(years):g}-{np.nanmax(years):g}")
        elif values:
            about += sentence.format(listed(values))
    return about
