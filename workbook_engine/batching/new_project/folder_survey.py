"""What `init` finds in a folder: which kind of table each file is."""

from dataclasses import dataclass, field
from pathlib import Path

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.step1_project.named_files import is_scrap
from workbook_engine.batching.step3_run.output_folder import PRIVATE
from workbook_engine.errors import InputError
from workbook_engine.pipeline.step1_reopen.opened_workbook import is_ours
from workbook_engine.records import Table, read_table
from workbook_engine.text import Text

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_MOST_FILES = 2_000
_KEY_SUM = (0.8, 1.2)


@dataclass
class Survey:
    """Kinds are those of `read`, except that counts are `landings` or `measurements`."""

    tables: dict[str, dict[Path, Table]] = field(default_factory=dict)
    unread: dict[Path, Text] = field(default_factory=dict)


def survey(folder: Path) -> Survey:
    found = Survey()
    for path in _table_files(folder):
        try:
            kind, table = _recognised(path)
        except InputError as error:
            found.unread[path] = error.text
        else:
            found.tables.setdefault(kind, {})[path] = table
    return found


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
    dated = bool(columns & {"year", "market"})
    if "age" in columns or "lower" in columns or not dated:
        for kind in ("length-at-age", "key", "aged", "catch", "effort", "grades"):
            if (table := _read_as(kind, path)) and _is_plausible(table, columns):
                return kind, table
    if isinstance(counts, InputError):
        if weights := _read_as("counts", path):
            return "weights", weights
        raise counts
    return "measurements" if "lower" in columns else "landings" if "grade" in columns else "ages", counts


def _read_as(kind: str, path: Path) -> Table | None:
    try:
        return read_table(kind, path, unclassed=kind == "counts")
    except InputError:
        return None


def _is_plausible(table: Table, as_counts: set[str]) -> bool:
    frame = table.frame
    if table.kind == "key":
        sums = frame[[name for name in frame if isinstance(name, float)]].sum()
        return bool(_KEY_SUM[0] < sums.median() < _KEY_SUM[1])
    if table.kind == "aged":  # one age for each length class is what a growth curve gives, not what was read
        return bool(frame["length_cm"].duplicated().any() or (frame["count"] == 1).all())
    if table.kind == "grades":
        return len(frame.columns) > 1 and not as_counts
    return table.kind != "catch" or len(frame) > 1
