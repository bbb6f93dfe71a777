"""What `audit` returns."""

from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.building.outcome import Outcome
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.fault import Fault, plain
from workbook_engine.text import Language, Text


@dataclass(frozen=True)
class Finding:
    """One cause of damage. `cell` is None for a whole sheet; the last two are None where they were not measured."""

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
        return cls(
            fault.kind.value,
            fault.sheet,
            fault.area.a1 if fault.area else None,
            fault.expected[lang] if isinstance(fault.expected, Text) else plain(fault.expected),
            plain(fault.found),
            fault.message()[lang],
            fault.meaning[lang] if fault.meaning else None,
            fault.effect.spoiled if fault.effect else None,
            fault.effect.answer_change if fault.effect else None,
        )


@dataclass(frozen=True)
class Audit(Outcome):
    """`results` are NumPy's from the workbook's inputs, and have no rows if those are unusable."""

    findings: tuple[Finding, ...] = ()
    report: Path | None = None

    def findings_table(self) -> pd.DataFrame:
        return pd.DataFrame(map(asdict, self.findings), columns=[field.name for field in fields(Finding)])

    def as_json(self) -> dict[str, Any]:
        return {**super().as_json(), "findings": [asdict(finding) for finding in self.findings]}


def verdict(audit: Audit, name: object) -> Text:
    if not audit.findings:
        return say.SOUND.format(path=name, **vars(audit.check))
    found = say.FOUND.format(path=name, count=len(audit.findings))
    if audit.check.cells:
        return found + say.RECALCULATED.format(**vars(audit.check))
    return found
