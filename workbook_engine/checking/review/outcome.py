"""`review` returns these records."""

from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.building.outcome import Check, Message
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.mark import Mark
from workbook_engine.checking.cell_contents import plain
from workbook_engine.checking.review import words as say
from workbook_engine.text import Language, Text
from workbook_engine.xlsx.formula_text import Area


@dataclass(frozen=True)
class Remark:
    """A remark is a finding or a suspect. If `cell` is a range, `found` and `expected` are those of its first cell."""

    kind: str
    sheet: str
    cell: str
    expected: float | str | bool | None
    found: float | str | bool | None
    message: str
    meaning: str | None  # its nearest labels
    cells_spoiled: int | None  # None where that was not measured
    also_at: tuple[str, ...] = ()  # other places with the same cause, such as "'10回目'!M13"

    def as_json(self) -> dict[str, Any]:
        return asdict(self) | {"also_at": list(self.also_at)}

    @classmethod
    def of(cls, mark: Mark, meaning: str | None, lang: Language) -> "Remark":
        """Put `mark` into one language."""
        place = common.PLACE.format(mark.place, meaning) if meaning else mark.place
        return cls(
            kind=mark.kind.value,
            sheet=mark.area.sheet,
            cell=mark.area.a1,
            expected=plain(mark.expected),
            found=plain(mark.found),
            message=common.LINE.format(place, mark.account())[lang],
            meaning=meaning,
            cells_spoiled=mark.spoiled,
            also_at=tuple(str(Area.around(cells)) for cells in mark.repeats),
        )


@dataclass(frozen=True)
class Review:
    """This is the outcome of a review.

    `check` counts the formulas that were compared with their saved values, and `not_checked` the others.
    """

    workbook: Path
    findings: tuple[Remark, ...]
    suspects: tuple[Remark, ...]  # the likeliest first
    check: Check
    not_checked: int
    warnings: tuple[Message, ...]
    report: Path | None = None

    def findings_table(self) -> pd.DataFrame:
        """Return the findings as a table, with a row for each."""
        return _table(self.findings)

    def suspects_table(self) -> pd.DataFrame:
        """Return the suspects as a table, the likeliest first."""
        return _table(self.suspects)

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        return {
            "workbook": str(self.workbook),
            "findings": [finding.as_json() for finding in self.findings],
            "suspects": [suspect.as_json() for suspect in self.suspects],
            "check": asdict(self.check),
            "not_checked": self.not_checked,
            "warnings": list(map(asdict, self.warnings)),
        }


def verdict(review: Review, name: object) -> Text:
    """Sum the review up in one line, in which the workbook is called `name`."""
    counts = {"findings": len(review.findings), "suspects": len(review.suspects), "not_checked": review.not_checked}
    return say.VERDICT.format(path=name, **counts, **vars(review.check))


def _table(remarks: tuple[Remark, ...]) -> pd.DataFrame:
    return pd.DataFrame(map(asdict, remarks), columns=[field.name for field in fields(Remark)])
