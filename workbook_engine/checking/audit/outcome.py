"""`audit` returns these records."""

from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.book.compare import Mismatch
from workbook_engine.building.outcome import Outcome
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.changed_inputs import InputChange
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.cell_contents import plain
from workbook_engine.text import Language, Text


@dataclass(frozen=True)
class Finding:
    """A finding is one cause of damage. `cell` is None for a whole sheet, and the last two are None if not measured."""

    kind: str
    sheet: str
    cell: str | None
    expected: float | str | bool | None
    found: float | str | bool | None
    message: str
    meaning: str | None
    cells_spoiled: int | None
    answer_change: float | None

    @classmethod
    def of(cls, fault: Fault, lang: Language) -> "Finding":
        """Put `fault` into one language."""
        return cls(
            kind=fault.kind.value,
            sheet=fault.sheet,
            cell=fault.area.a1 if fault.area else None,
            expected=fault.expected[lang] if isinstance(fault.expected, Text) else plain(fault.expected),
            found=plain(fault.found),
            message=fault.message()[lang],
            meaning=fault.meaning[lang] if fault.meaning else None,
            cells_spoiled=fault.effect.spoiled if fault.effect else None,
            answer_change=fault.effect.answer_change if fault.effect else None,
        )


@dataclass(frozen=True)
class ChangedInput:
    """This is a yellow cell that differs from what was built.

    `answer_change` is how far it alone moves the changed figure, or None where that was not measured.
    """

    name: str
    label: str
    sheet: str
    cell: str
    old: float | str | bool | None
    new: float | str | bool | None
    answer_change: float | None

    @classmethod
    def of(cls, change: InputChange, lang: Language) -> "ChangedInput":
        return cls(
            name=change.name,
            label=change.meaning[lang],
            sheet=change.at.sheet,
            cell=change.at.a1,
            old=plain(change.old),
            new=plain(change.new),
            answer_change=change.answer_change,
        )


@dataclass(frozen=True)
class ChangedFigure:
    """This is the cell of the figure to report that the changed inputs together move most."""

    label: str
    old: float | str | bool | None
    new: float | str | bool | None

    @classmethod
    def of(cls, moved: Mismatch, lang: Language) -> "ChangedFigure":
        return cls(label=moved.block.meaning(moved.index)[lang], old=plain(moved.expected), new=plain(moved.found))


@dataclass(frozen=True)
class Audit(Outcome):
    """This is the outcome of an audit.

    Its `results` are NumPy's from the inputs, and have no rows if those are unusable.
    """

    findings: tuple[Finding, ...] = ()
    report: Path | None = None
    # These are None if the workbook has no record of what it was built with, and if the figure has not moved.
    changed_inputs: tuple[ChangedInput, ...] | None = None
    changed_figure: ChangedFigure | None = None

    def findings_table(self) -> pd.DataFrame:
        """Return the findings as a table, with a row for each."""
        return pd.DataFrame(map(asdict, self.findings), columns=[field.name for field in fields(Finding)])

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        return {
            **super().as_json(),
            "findings": list(map(asdict, self.findings)),
            "changed_inputs": None if self.changed_inputs is None else list(map(asdict, self.changed_inputs)),
            "changed_figure": asdict(self.changed_figure) if self.changed_figure else None,
        }


def verdict(audit: Audit, name: object) -> Text:
    """Sum the audit up in one line, in which the workbook is called `name`."""
    if audit.findings:
        line = say.FOUND.format(path=name, count=len(audit.findings))
        if audit.check.cells:
            line += say.RECALCULATED.format(**vars(audit.check))
    else:
        line = say.SOUND.format(path=name, **vars(audit.check))
    if audit.changed_inputs:
        line += say.WITH_CHANGED_INPUTS.format(len(audit.changed_inputs))
    return line
