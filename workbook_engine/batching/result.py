"""This module holds what `batch` returns, and the tidy tables that it shares with the CSV files and the summary."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.batching.project.project import Project
from workbook_engine.batching.state import Made, Row, State
from workbook_engine.batching.summary import moved_figures as changes
from workbook_engine.building.outcome import Check, json_rows
from workbook_engine.text import Language

SUMMARY = "summary.xlsx"
GROUP = ["period", "year", "market", "species"]
COLUMNS = {
    "stocks": [
        *("stock", "species", "market", "year", "level", "trend", "previous_level", "previous_trend", "previous_basis"),
        *("basis", "catch_kg", "biomass_kg", "ssb_kg", "advice", "advice_year", "advice_catch_kg"),
        *("verdict", "caution", "workbook"),
    ],
    "cautions": ["workbook", "species", "number", "code", "reason", "message"],
    "workbooks": ["step", "method", *GROUP, "workbook", "status", "message", "sources"],
    "warnings": ["level", "code", "workbook", "message"],
    "reconciliation": [
        *("step", "option", "records", "quantity", "read", "estimated"),
        *("used", "failed", "not_selected", "left_out", "difference"),
    ],
    "left_out": ["file", "sheet", "row", "step", "reason", "message"],
    "changes": changes.COLUMNS,
}


@dataclass(frozen=True)
class BatchOutcome:
    """This is how a project stands after `batch`. Workbooks are named by their paths from `output`.

    Attributes
    ----------
    summary : Path or None
        The summary workbook, or None if it could not be brought up to date.
    stocks : DataFrame
        The prefecture's table: each stock's level and trend beside last year's, its catch and its cautions.
    workbooks, warnings, cautions, reconciliation : DataFrame
        The lists that the CSV files of these names hold.
    results : mapping
        For each step, the method's tables with all groups one under another.
    changes : DataFrame
        The figures that this run moved.
    edited : list of str
        The files that were kept because someone has edited them, which `put_aside` would move.
    left_out : DataFrame
        The gravest few thousand of the rows in left_out.csv.
    """

    output: Path
    summary: Path | None
    lang: Language
    workbooks: pd.DataFrame
    results: Mapping[str, Mapping[str, pd.DataFrame]]
    changes: pd.DataFrame
    warnings: pd.DataFrame
    reconciliation: pd.DataFrame
    left_out: pd.DataFrame
    check: Check
    notes: tuple[str, ...]
    stocks: pd.DataFrame = field(default_factory=lambda: tidy("stocks", []))
    cautions: pd.DataFrame = field(default_factory=lambda: tidy("cautions", []))
    edited: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        """Return whether every file is up to date and every figure checked."""
        return not (self.warnings["level"] == "error").any()

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        return {
            "ok": self.ok,
            "output": str(self.output),
            "summary": None if self.summary is None else str(self.summary),
            **{name: json_rows(getattr(self, name)) for name in COLUMNS},
            "results": {
                step: {name: json_rows(frame) for name, frame in tables.items()}
                for step, tables in self.results.items()
            },
            "check": asdict(self.check),
        }


@dataclass(frozen=True)
class Events:
    """Events are what one run did, as opposed to how things stand after it."""

    built: Collection[str] = ()  # the workbooks' names
    removed: Sequence[Row] = ()  # rows of the list of workbooks
    changes: Sequence[Row] = ()  # the figures that moved
    warnings: Sequence[Row] = ()  # about files that could not be written or removed, were edited or were put aside
    summary_saved: bool = True
    mismatches: int = 0  # cells that differed from NumPy's
    notes: Sequence[str] = ()  # on how the new or changed files were read


def tidy(name: str, rows: Sequence[Row]) -> pd.DataFrame:
    """Return the rows of one of the lists in `COLUMNS` as a frame."""
    frame = pd.DataFrame(list(rows), columns=COLUMNS[name])
    if name == "workbooks":
        frame = frame.astype({"year": "Int64"}).assign(sources=["; ".join(row["sources"]) for row in rows])
    if name == "stocks":
        return frame.astype({"year": "Int64", "advice_year": "Int64"})
    if name == "changes":
        return frame.astype({"before": float, "after": float})
    return frame


def stacked_results(workbooks: Sequence[Row], made: Mapping[str, Made]) -> dict[str, dict[str, pd.DataFrame]]:
    """Return each step's results with all its groups one under another.

    Each row begins with its group and ends with its workbook. A result's own `year` wins over the group's.
    """
    rows: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in (row for row in workbooks if row["status"] != "failed"):
        group = {name: row[name] for name in GROUP}
        for name, table in made[row["workbook"]].results.items():
            rows[row["step"]][name] += (
                {**group, **dict(zip(table, values, strict=True)), "workbook": row["workbook"]}
                for values in zip(*table.values(), strict=True)
            )
    return {
        step: {name: pd.DataFrame(table).astype({"year": "Int64"}) for name, table in tables.items() if table}
        for step, tables in rows.items()
    }


def outcome(project: Project, state: State, events: Events) -> BatchOutcome:
    """Return how things stand, with what this run did."""
    report = state.report

    def status(row: Row) -> str:
        """Return what this run did with a workbook. The state says only "current" of one that is up to date."""
        if row["workbook"] in events.built:
            return "built"
        return row["status"].replace("current", "unchanged")

    return BatchOutcome(
        output=project.output,
        summary=project.output / SUMMARY if events.summary_saved else None,
        lang=project.lang,
        workbooks=tidy("workbooks", [*(row | {"status": status(row)} for row in report.workbooks), *events.removed]),
        results=stacked_results(report.workbooks, state.made),
        changes=tidy("changes", events.changes),
        warnings=tidy("warnings", [*report.warnings, *events.warnings]),
        reconciliation=tidy("reconciliation", report.reconciliation),
        left_out=tidy("left_out", report.left_out),
        check=Check(project.engine, sum(state.made[name].cells for name in events.built), events.mismatches),
        notes=tuple(events.notes),
        edited=state.edited(),
        stocks=tidy("stocks", report.stocks),
        cautions=tidy("cautions", report.cautions),
    )
