"""`audit` compares the formula, the recalculated value and the saved value of every cell with the method."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from workbook_engine.book.compare import Grids
from workbook_engine.building.build_command import chosen_language
from workbook_engine.building.outcome import Check, Message, as_shown, messages
from workbook_engine.checking import words as common
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.changed_inputs import input_changes
from workbook_engine.checking.audit.effects.each_fault_alone import measured
from workbook_engine.checking.audit.effects.spoiled_cells import effect_of, wrong_formula_cells
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.inspection import Inspection, inspect
from workbook_engine.checking.audit.inspection.structure import MOST_NAMED, added_sheets, named
from workbook_engine.checking.audit.older_format import as_of_today
from workbook_engine.checking.audit.options import AUDIT_ENGINE
from workbook_engine.checking.audit.outcome import Audit, ChangedFigure, ChangedInput, Finding
from workbook_engine.checking.audit.recalculation.mended_copy import Recalculated, Recalculator, saved_grids
from workbook_engine.checking.audit.recalculation.wrong_values import engine_faults, stale_faults, unsaved_formulas
from workbook_engine.checking.audit.report import write_audit_report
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
    """This is what comparing the values has found, on top of the inspection."""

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
    """Check a workbook that workbook-engine made and people have worked in. The file is only read.

    Parameters
    ----------
    workbook : str or path
        The .xlsx file, of any method and any released format.
    engine : {"formualizer", "formulas", "libreoffice", "all"}
        What recalculates the formulas. "all" uses each that can run.
    report : str or path, optional
        Where to write the findings as a workbook.
    lang : {"ja", "en"}, optional
        The language of the messages. By default it follows the locale.

    Returns
    -------
    Audit
        Its `findings` name each cause of damage once. Its `results` and `verdict` are what the workbook ought to show
        for its inputs. `changed_inputs` are the yellow cells that differ from what was built, and `changed_figure` is
        what they do to the figure to report. Those are no findings.

    Raises
    ------
    InputError
        If the file is not ours, cannot be read or is past the limits, or if `report` cannot be written.

    Examples
    --------
    >>> outcome = audit("1993.xlsx", report="findings.xlsx")  # doctest: +SKIP
    >>> outcome.findings_table()[["kind", "sheet", "cell", "answer_change"]]  # doctest: +SKIP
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
        compared = _Compared(faults=inspection.faults, check=Check(engine, 0, 0), warnings=[skipped], grids=saved)
    faults = [*compared.faults, *compared.saved_only]
    results = {name: table.reset_index() for name, table in inspection.whole.results.items()}
    if not inspection.has_usable_inputs:
        results = {name: table.head(0) for name, table in results.items()}
    with naming(path):
        changes = input_changes(inspection)
    notes = list(changes.notes)
    if added := added_sheets(inspection.opened):
        notes.append(say.ADDED_SHEETS.format(listed(added)))
    today, older_format_warnings = as_of_today(inspection)
    changed_inputs = None
    if changes.inputs is not None:
        changed_inputs = tuple(ChangedInput.of(change, language) for change in changes.inputs)
    outcome = Audit(
        method=inspection.opened.stamp.method,
        workbook=path,
        results=results,
        warnings=messages(
            [*older_format_warnings, *changes.warnings(), *compared.warnings, *_warnings(inspection)], language
        ),
        check=compared.check,
        notes=tuple(note[language] for note in notes),
        changed_inputs=changed_inputs,
        changed_figure=ChangedFigure.of(changes.figure, language) if changes.figure else None,
        findings=tuple(Finding.of(fault, language) for fault in faults),
        **_due_verdict(inspection, today),
    )
    if report is None:
        return outcome
    shown = [(fault, compared.grids) for fault in compared.faults] + [(fault, saved) for fault in compared.saved_only]
    write_audit_report(Path(report), outcome, inspection, shown, changes.inputs or [], language)
    return replace(outcome, report=Path(report))


def _due_verdict(inspection: Inspection, today: Layout | None) -> dict[str, Any]:
    """Return the fields of the outcome that say what the first sheet ought to show.

    `today` is the workbook laid out in today's format, if that is possible. NumPy sees an unreadable or deleted input
    as merely empty, so the verdict is then made an error here.
    """
    if inspection.has_usable_inputs:
        return as_shown(today) if today else {}
    if today and today.raised(ERROR) and not inspection.opened.unreadable_inputs():
        return as_shown(today)
    cause = (inspection.unusable or inspection.structure)[0].message()
    return {"verdict": Message("error", (frame.BAD_MARK + frame.COLON + cause)[inspection.opened.case.lang])}


def _compare_values(inspection: Inspection, engine: str, saved: Grids) -> _Compared:
    """Recalculate the workbook, measure the faults that the inspection found, and add those that only values show."""
    recalculator = Recalculator(inspection)
    runs, warnings = _runs(recalculator, engine)
    as_found = runs[0]
    structure, damage = measured(inspection, recalculator, as_found)
    faults = [
        *_measured_settings(inspection, saved, as_found),
        *structure,
        *damage,
        *inspection.out_of_date,
        *engine_faults(inspection, recalculator, runs),
        *inspection.labels,
        *inspection.display.faults,
    ]
    # A workbook is torn if a fault of structure may spoil cells. Programs differ in what they make of that, so its
    # saved values prove nothing.
    is_torn = any(fault.effect is None or fault.effect.spoiled != 0 for fault in structure)
    stale = [] if is_torn or inspection.settings else list(stale_faults(inspection, saved, as_found))

    if unsaved := unsaved_formulas(inspection):
        words = say.NO_SAVED_VALUES.format(count=unsaved, cells=max(unsaved, recalculator.cells))
        warnings.append(Note("no_saved_values", words))
    if not inspection.solved.is_current and not inspection.out_of_date:
        warnings.append(Note("stale", say.NOT_SOLVED))
    # Stale pink numbers are told by the warning above or by a finding, in place of the first sheet's notice.
    warnings += [note for note in inspection.layout.warnings() if note.code != "stale"]
    wrong = {mismatch.cell for run in runs for mismatch in run.wrong}
    check = Check(engine=", ".join(run.engine for run in runs), cells=recalculator.cells, mismatches=len(wrong))
    return _Compared(faults=faults, check=check, warnings=warnings, grids=as_found.grids, saved_only=stale)


def _measured_settings(inspection: Inspection, saved: Grids, as_found: Recalculated) -> Iterator[Fault]:
    """Yield the fault of "precision as displayed", with its effect if nothing else spoils the values.

    The effect is read from the saved values, because no engine rounds as displayed.
    """
    for fault in inspection.settings:
        wrong = [one for one in wrong_formula_cells(inspection.layout.book, saved) if one.found is not None]
        is_the_only_cause = bool(wrong) and not as_found.wrong
        yield replace(fault, effect=effect_of(wrong, inspection.layout, ())) if is_the_only_cause else fault


def _runs(recalculator: Recalculator, engine: str) -> tuple[list[Recalculated], list[Note]]:
    """Run the chosen engines. Of "all", one that is absent or cannot take the workbook is left out with a warning."""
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
    """Yield what is worth knowing about the file, and is no fault."""
    opened = inspection.opened
    if cells := inspection.formulas_as_inputs():
        yield Note("formula_as_input", say.FORMULAS_AS_INPUTS.format(named(cells)))
    yield from inspection.disputed_inputs()
    if cells := [cell for cell in inspection.extra if opened.placement.in_layout(cell)]:
        yield Note("extra_cells", say.EXTRA_CELLS.format(named(cells)))
    if inspection.reworded:
        places = listed((fault.place for fault in inspection.reworded), MOST_NAMED)
        yield Note("other_words", say.OTHER_WORDS.format(version=opened.stamp.version[:20], cells=places))
    if hidden := inspection.display.tidied_away:
        yield Note("hidden_workings", say.HIDDEN_WORKINGS.format(listed((fault.place for fault in hidden), MOST_NAMED)))
    if opened.package.calculates_manually:
        yield Note("manual_calculation", common.MANUAL_CALCULATION)
    if inspection.has_active_content:
        yield Note("active_content", common.ACTIVE_CONTENT)
