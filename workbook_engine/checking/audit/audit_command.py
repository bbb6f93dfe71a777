"""`audit`: compare the formula, the recalculated value and the saved value of every cell with the method."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from workbook_engine.book.compare import Grids
from workbook_engine.building.build_command import chosen_language
from workbook_engine.building.outcome import Check, Message, as_shown, messages
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.each_fault_alone import measured
from workbook_engine.checking.audit.effects.spoiled_cells import effect_of, wrong_formula_cells
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.inspection import Inspection, inspect
from workbook_engine.checking.audit.inspection.structure import added_sheets, named
from workbook_engine.checking.audit.older_format import as_of_today
from workbook_engine.checking.audit.options import AUDIT_ENGINE
from workbook_engine.checking.audit.outcome import Audit, Finding
from workbook_engine.checking.audit.recalculation.mended_copy import Recalculated, Recalculator, saved_grids
from workbook_engine.checking.audit.recalculation.wrong_values import engine_faults, stale_faults, unsaved_formulas
from workbook_engine.checking.audit.report.sheet_findings import write_report
from workbook_engine.errors import InputError
from workbook_engine.files import check_output
from workbook_engine.frame import words as frame
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import ERROR
from workbook_engine.options.common import ENGINES
from workbook_engine.reopening.opened_workbook import naming
from workbook_engine.text import Note, listed


@dataclass(frozen=True)
class _Compared:
    faults: list[Fault]
    check: Check
    warnings: list[Note]
    grids: Grids  # the values that the file gives
    saved_only: list[Fault] = field(default_factory=list)  # the faults that recalculation hides


def audit(
    workbook: str | PathLike[str],
    *,
    engine: str = "formualizer",
    report: str | PathLike[str] | None = None,
    lang: str | None = None,
) -> Audit:
    """Check a workbook that people have worked in. The file is only read.

    `engine` may also be "all", and `report` names a workbook for the findings. A file that cannot be audited raises
    `InputError`.
    """
    path = Path(workbook)
    language = chosen_language(lang)
    engine = AUDIT_ENGINE.parse(engine)
    if report is not None:
        check_output(Path(report), [path])
    inspection = inspect(path)
    saved = saved_grids(inspection.opened)
    if inspection.has_usable_inputs:
        with naming(path):
            compared = _compare_values(inspection, engine, saved)
    else:
        skipped = Note("values_not_compared", say.VALUES_NOT_COMPARED)
        compared = _Compared(inspection.faults, Check(engine, 0, 0), [skipped], saved)
    faults = [*compared.faults, *compared.saved_only]
    rows = None if inspection.has_usable_inputs else 0
    added = added_sheets(inspection.opened)
    today, older = as_of_today(inspection)
    outcome = Audit(
        method=inspection.opened.stamp.method,
        workbook=path,
        results={name: frame.reset_index()[:rows] for name, frame in inspection.whole.results.items()},
        warnings=messages([*older, *compared.warnings, *_warnings(inspection)], language),
        check=compared.check,
        notes=(say.ADDED_SHEETS.format(listed(added))[language],) if added else (),
        findings=tuple(Finding.of(fault, language) for fault in faults),
        **_due_verdict(inspection, today),
    )
    if report is None:
        return outcome
    shown = [(fault, compared.grids) for fault in compared.faults] + [(fault, saved) for fault in compared.saved_only]
    write_report(Path(report), outcome, inspection, shown, language)
    return replace(outcome, report=Path(report))


def _due_verdict(inspection: Inspection, today: Layout | None) -> dict[str, Any]:
    """An entry that cannot be read is empty to NumPy, and so is one that is lost. Neither may pass for sound."""
    if inspection.has_usable_inputs or (today and today.raised(ERROR) and not inspection.opened.unreadable_inputs()):
        return as_shown(today) if today else {}
    cause = (inspection.unusable or inspection.structure)[0].message()
    return {"verdict": Message("error", (frame.BAD_MARK + frame.COLON + cause)[inspection.opened.case.lang])}


def _compare_values(inspection: Inspection, engine: str, saved: Grids) -> _Compared:
    recalculator = Recalculator(inspection)
    runs, warnings = _runs(recalculator, engine)
    structure, damage = measured(inspection, recalculator, runs[0])
    if inspection.solved.out_of_date:
        out_of_date = [inspection.solved.out_of_date]
    else:
        out_of_date = []
    faults = [*structure, *damage, *out_of_date, *engine_faults(inspection, recalculator, runs), *inspection.labels]
    faults = [*_of_settings(inspection, saved, runs[0]), *faults, *inspection.display.faults]
    is_torn = any(fault.effect is None or fault.effect.spoiled != 0 for fault in structure)
    if is_torn or inspection.settings:
        stale = []
    else:
        stale = list(stale_faults(inspection, saved, runs[0]))
    if unsaved := unsaved_formulas(inspection):
        words = say.NO_SAVED_VALUES.format(count=unsaved, cells=max(unsaved, recalculator.cells))
        warnings.append(Note("no_saved_values", words))
    if not inspection.solved.is_current and not out_of_date:
        warnings.append(Note("stale", say.NOT_SOLVED))
    warnings += [note for note in inspection.layout.warnings() if note.code != "stale"]
    wrong = {mismatch.cell for run in runs for mismatch in run.wrong}
    check = Check(", ".join(run.engine for run in runs), recalculator.cells, len(wrong))
    return _Compared(faults, check, warnings, runs[0].grids, stale)


def _of_settings(inspection: Inspection, saved: Grids, as_found: Recalculated) -> Iterator[Fault]:
    """No engine rounds as displayed, so the saved values are all that shows what the setting does."""
    for fault in inspection.settings:
        wrong = [one for one in wrong_formula_cells(inspection.layout.book, saved) if one.found is not None]
        yield replace(fault, effect=effect_of(wrong, inspection.layout, ()) if wrong and not as_found.wrong else None)


def _runs(recalculator: Recalculator, engine: str) -> tuple[list[Recalculated], list[Note]]:
    """Of all engines, one that is not installed or cannot take the workbook is left out with a word."""
    first, *others = ENGINES if engine == "all" else [engine]
    runs = [recalculator.run(first)]
    warnings = []
    for other in others:
        try:
            runs.append(recalculator.run(other))
        except InputError as error:
            warnings.append(Note("engine_skipped", say.ENGINE_SKIPPED.format(other, error.text)))
    return runs, warnings


def _warnings(inspection: Inspection) -> Iterator[Note]:
    opened = inspection.opened
    if cells := inspection.formulas_as_inputs():
        yield Note("formula_as_input", say.FORMULAS_AS_INPUTS.format(named(cells)))
    yield from inspection.disputed_inputs()
    if cells := [cell for cell in inspection.extra if opened.placement.in_layout(cell)]:
        yield Note("extra_cells", say.EXTRA_CELLS.format(named(cells)))
    if inspection.reworded:
        places = listed((fault.place for fault in inspection.reworded), most=8)
        yield Note("other_words", say.OTHER_WORDS.format(version=opened.stamp.version[:20], cells=places))
    if hidden := inspection.display.tidied_away:
        yield Note("hidden_workings", say.HIDDEN_WORKINGS.format(listed((fault.place for fault in hidden), most=8)))
    if opened.package.calculates_manually:
        yield Note("manual_calculation", say.MANUAL_CALCULATION)
    if inspection.has_active_content:
        yield Note("active_content", say.ACTIVE_CONTENT)
