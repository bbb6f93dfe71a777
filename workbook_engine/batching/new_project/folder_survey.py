"""What `init` finds in a folder: which kind of table each file is."""

from dataclasses import dataclass, field
from pathlib import Path

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.project.named_files import is_scrap
from workbook_engine.batching.state import PRIVATE
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_columns
from workbook_engine.records import Table, read_table
from workbook_engine.reopening.opened_workbook import is_ours
from workbook_engine.text import Text

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_MOST_FILES = 2_000
_KEY_SUM = (0.8, 1.2)
_BY_AGE = ("maturity", "weight-at-age")
# These tell of the data, and leave no doubt about what the table is.
_HARMLESS = ("not_aged", "not_measured", "total_disagrees", "weight_without_fish", "plus_group", "label_filled")


@dataclass
class Survey:
    """Kinds are those of `read`, except that counts are `landings` or `measurements`."""

    tables: dict[str, dict[Path, Table]] = field(default_factory=dict)
    unread: dict[Path, Text] = field(default_factory=dict)
    #: Why a table may not be what it was taken for.
    doubts: dict[Path, Text] = field(default_factory=dict)


def survey(folder: Path) -> Survey:
    found = Survey()
    for path in _table_files(folder):
        try:
            kind, table = _recognised(path)
        except InputError as error:
            found.unread[path] = error.text
        else:
            found.tables.setdefault(kind, {})[path] = table
            if doubt := _doubt(kind, table):
                found.doubts[path] = doubt
    return found


def _doubt(kind: str, table: Table) -> Text | None:
    frame = table.frame
    unreadable = table.left_out["reason"] == "unreadable"
    if doubts := [warning.text for warning in table.warnings if warning.code not in _HARMLESS]:
        return doubts[0]
    if 4 * unreadable.sum() > len(frame):
        first: Text = table.left_out["message"][unreadable].iloc[0]
        return first
    if kind == "aged" and not frame["age"].duplicated().any():
        return say.ONE_ROW_AN_AGE.format(table.name)
    if kind == "ages" and not frame["count"].max() > 1:
        return say.NOT_FISH_AT_AGE.format(table.name)
    return None


def _table_files(folder: Path) -> list[Path]:
    files: list[Path] = []
    waiting = [folder]
    while waiting:
        try:
            paths = [path for path in waiting.pop().iterdir() if not is_scrap(path)]
        except OSError:
            continue
        waiting += (path for path in paths if path.is_dir() and not path.is_symlink() and not (path / PRIVATE).is_dir())
        files += (path for path in paths if path.suffix.lower() in _SUFFIXES and path.is_file() and not is_ours(path))
        if len(files) > _MOST_FILES:
            raise InputError(say.TOO_MANY_FILES.format(folder=folder, most=_MOST_FILES))
    return sorted(files, key=Path.as_posix)


def _recognised(path: Path) -> tuple[str, Table]:
    """Many tables can be read as more than one kind, so the kinds that ask the most of a table are tried first."""
    counts: Table | InputError
    try:
        counts = read_table("counts", path, keep_bad_rows=True)
    except InputError as error:
        counts = error
    columns = set() if isinstance(counts, InputError) else set(counts.frame)
    counted = not isinstance(counts, InputError) and bool(counts.frame["count"].notna().any())
    dated = bool(columns & {"year", "market"})
    if "age" in columns or "lower" in columns or not dated:
        for kind in ("at-age", "length-at-age", "key", "aged", "catch", "effort", "grades", *_BY_AGE):
            if (table := _read_as(kind, path)) and _is_plausible(table, columns, counted=counted):
                return kind, table
    if isinstance(counts, InputError):
        if (history := _read_as("history", path)) and not history.warnings:
            return "history", history
        if weights := _read_as("counts", path):
            return "weights", weights
        raise counts
    return "measurements" if "lower" in columns else "landings" if "grade" in columns else "ages", counts


def _read_as(kind: str, path: Path) -> Table | None:
    try:
        return read_table(kind, path, unclassed=kind == "counts", advise=False)
    except InputError:
        return None


def _is_plausible(table: Table, as_counts: set[str], *, counted: bool) -> bool:
    frame = table.frame
    if table.kind == "key":
        sums = frame[age_columns(table)].sum()
        return bool(_KEY_SUM[0] < sums.median() < _KEY_SUM[1])
    if table.kind == "aged":  # one age for each length class is what a growth curve gives, not what was read
        return bool(frame["length_cm"].duplicated().any() or (frame["count"] == 1).all())
    if table.kind in _BY_AGE:  # these rise with age, which the landings of each age do not
        rises = frame[age_columns(table)].mean().is_monotonic_increasing
        return rises and not table.warnings and not counted
    if table.kind == "grades":
        return len(frame.columns) > 1 and not as_counts
    return table.kind != "catch" or len(frame) > 1
