"""`audit` returns these records."""

from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.building.outcome import Outcome
from workbook_engine.checking.audit import words_output as say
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
class Audit(Outcome):
    """This is the outcome of an audit.

    Its `results` are NumPy's from the inputs, and have no rows if those are unusable.
    """

    findings: tuple[Finding, ...] = ()
    report: Path | None = None

    def findings_table(self) -> pd.DataFrame:
        """Return the findings as a table, with a row for each."""
        return pd.DataFrame(map(asdict, self.findings), columns=[field.name for field in fields(Finding)])

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        return {**super().as_json(), "findings": [asdict(finding) for finding in self.findings]}


def verdict(audit: Audit, name: object) -> Text:
    """Sum the audit up in one line, in which the workbook is called `name`."""
    if not audit.findings:
        return say.SOUND.format(path=name, **vars(audit.check))
    found = say.FOUND.format(path=name, count=len(audit.findings))
    if audit.check.cells:
        return found + say.RECALCULATED.format(**vars(audit.check))
    return found
