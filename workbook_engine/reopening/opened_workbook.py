"""`open_workbook` leads from a saved workbook back to its case, whatever has been done to it since."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from workbook_engine.book import Book, Cell, Purpose, Role
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.book.stamp import Stamp
from workbook_engine.errors import InputError
from workbook_engine.files import reading
from workbook_engine.frame import words as frame
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.layout import Layout, lay_out
from workbook_engine.reopening import words as say
from workbook_engine.reopening.added_data import Additions, read_additions
from workbook_engine.reopening.cut_and_pasted import Formulas, Labels
from workbook_engine.reopening.entered_cells import OddEntry, as_name, block_at, read_entries
from workbook_engine.reopening.placement import Placement
from workbook_engine.reopening.sheet_finder import locate
from workbook_engine.reopening.stamps import is_stamped, read_stamp
from workbook_engine.reopening.strays import Stray
from workbook_engine.text import listed
from workbook_engine.version import VERSION, WORKBOOK_FORMAT
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.limits import check_bytes
from workbook_engine.xlsx.package import Package

_LONGEST_QUOTE = 60
_MOST_NAMED = 8
_OVERSTATED = 5  # times the cells that the sheets span
_FEW_CELLS = 5_000  # that a stamp may claim beyond that
_ZIP_SIGNATURE = b"PK"  # with which every .xlsx file begins


@dataclass(frozen=True)
class Opened:
    """This is a saved file beside the layout that its stamp describes."""

    path: Path
    sha256: str
    package: Package
    stamp: Stamp
    blank: Layout  # with no inputs, and so with every address and formula
    formulas: Formulas  # the layout's, and not the file's
    placement: Placement
    case: Case  # as the file holds it. What cannot be read as a number is empty here, and listed in `odd`
    odd: list[OddEntry]
    provenance_cells: list[Cell]  # of the file: the list of input files on its About sheet
    additions: Additions

    @property
    def whole_case(self) -> Case:
        """Return the file's case, including any rows and columns of data that were added to its tables."""
        return self.additions.case or self.case

    @property
    def is_of_another_version(self) -> bool:
        """Tell whether another version of the program wrote this file in today's format, perhaps in other words.

        This is false for an older format, whose words are frozen with its layout and must match exactly.
        """
        return self.stamp.version != VERSION and self.stamp.format == WORKBOOK_FORMAT

    def lay_out(self, case: Case) -> Layout:
        """Lay out `case`, and name this file in any error."""
        with naming(self.path), _failures_explained():
            return lay_out(case)

    def formula(self, cell: Cell) -> Formula | None:
        """Return the formula that the layout has in `cell`, if any."""
        return self.formulas[cell.sheet].get((cell.row, cell.column))

    def content_at(self, at: Cell) -> Content:
        """Return the formula in the file's cell, or else its value."""
        cells = self.package.cells(at.sheet)
        position = (at.row, at.column)
        if position in cells.formulas:
            return Formula(cells.formulas[position])
        return cells.values.get(position)

    def unreadable_inputs(self) -> list[OddEntry]:
        return [entry for entry in self.odd if entry.is_unreadable and entry.block.role is Role.INPUT]

    def refusal_of(self, entry: OddEntry) -> InputError:
        """Return the error that names an unreadable entry and says what belongs there."""
        book = self.lay_out(self.case).book
        block, index = block_at(book, entry.cell)
        assert block.rule is not None
        sentence = say.UNREADABLE_ENTRY.format(
            cell=self.placement.in_file(entry.cell),
            meaning=block.meaning(index),
            found=shortened(as_name(entry.found)),
            rule=block.rule.describe(),
        )
        return InputError(say.IN_FILE.format(self.path, sentence))

    def refusal_of_strays(self, strays: list[Stray]) -> InputError:
        """Return the error that names numbers which would be lost, and says where to put them.

        If some of them continue a table and meet an obstacle, only those with the first such obstacle are named.
        """
        obstacle = next((stray.obstacle for stray in strays if stray.obstacle), None)
        places = listed((stray.at for stray in strays if stray.obstacle == obstacle), _MOST_NAMED)
        sentence = say.NOT_TAKEN_IN.format(places, obstacle) if obstacle else say.STRAYS.format(places)
        return InputError(say.IN_FILE.format(self.path, sentence))

    def require_input_sheets(self) -> None:
        """Refuse a file that has lost a sheet with yellow cells."""
        for block in self.blank.book.with_role(Role.INPUT):
            sheet = self.blank.book.places[block].sheet
            if sheet not in self.placement.sheets:
                raise InputError(say.IN_FILE.format(self.path, say.NO_INPUT_SHEET.format(sheet)))

    def sound_case(self) -> Case:
        """Return the whole case. Refuse the file if one of its inputs is lost, cannot be read or has no place."""
        self.require_input_sheets()
        if unreadable := self.unreadable_inputs():
            raise self.refusal_of(unreadable[0])
        if self.additions.strays:
            raise self.refusal_of_strays(self.additions.strays)
        return self.whole_case


def is_ours(path: Path) -> bool:
    """Tell whether `path` is a workbook that workbook-engine made. A file that cannot be read is not."""
    try:
        with path.open("rb") as stream:
            return stream.read(len(_ZIP_SIGNATURE)) == _ZIP_SIGNATURE and is_stamped(Package(_content(path)))
    except (OSError, InputError):
        return False


def open_workbook(path: Path) -> Opened:
    """Read a workbook that workbook-engine made. Damage is recorded, and only a file past reading is refused.

    The package's docstring lists the steps.
    """
    with reading(path), naming(path):
        content = _content(path)
        package = Package(content)
        stamp = read_stamp(package)
        empty_case = Case(stamp.method, stamp.lang, stamp.settings, solved={}, format=stamp.format)
        with _failures_explained():
            blank = lay_out(empty_case)
            _check_against_the_sheets(blank.book, package)
            formulas = spelled_formulas(blank.book)
        labels = fixed_labels(blank, stamp)
        placement = locate(blank.book, formulas, labels, package)
        entries = read_entries(blank.book, placement.in_file, package)
        provenance_lines = _provenance(blank, placement, package)
        provenance = [line for line in provenance_lines.values() if line != frame.NO_FILES[stamp.lang]]
        case = replace(empty_case, inputs=entries.inputs, solved=entries.solved, provenance=provenance)
        additions = read_additions(case, blank.book, labels, placement, package)
    sha256 = hashlib.sha256(content).hexdigest()
    return Opened(
        path=path,
        sha256=sha256,
        package=package,
        stamp=stamp,
        blank=blank,
        formulas=formulas,
        placement=placement,
        case=case,
        odd=entries.odd,
        provenance_cells=list(provenance_lines),
        additions=additions,
    )


def spelled_formulas(book: Book) -> Formulas:
    """Return the text of every formula of `book`, by page and position."""
    return {
        page.name: {
            position: Formula(formula)
            for block in page.blocks
            if block.formula is not None
            for position, formula in zip(book.positions(block), book.formulas(block), strict=True)
        }
        for page in book.pages
    }


def fixed_labels(layout: Layout, stamp: Stamp) -> Labels:
    """Return the words that each page must show, as the version that made the file wrote them.

    The list of input files at the foot of the About sheet is not fixed, and is left out.
    """
    labels = {}
    for page in layout.book.pages:
        words = {(label.row, label.column): label.text for label in page.labels if label.text}
        if page.purpose is Purpose.ABOUT:
            provenance_row = _provenance_start(layout).row
            words = {
                (row, column): text.replace(VERSION, stamp.version)
                for (row, column), text in words.items()
                if row < provenance_row
            }
        labels[page.name] = words
    return labels


def shortened(text: str) -> str:
    """Cut a text from a file to the length that a message can quote."""
    if len(text) <= _LONGEST_QUOTE:
        return text
    return text[:_LONGEST_QUOTE] + "…"


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before a refusal that comes from deep within it."""
    try:
        yield
    except InputError as error:
        if error.text.en.startswith(f"{path}: "):
            raise
        raise InputError(say.IN_FILE.format(path, error.text)) from None


def _content(path: Path) -> bytes:
    """Return the file's bytes. A file past the limit of size is refused before it is read."""
    check_bytes("file", path.stat().st_size)
    return path.read_bytes()


@contextmanager
def _failures_explained() -> Iterator[None]:
    """Turn an unexpected failure in laying out a file's case into an `InputError` that says whose fault it is.

    A `SettingError` means that the file's stamp is damaged. Any other exception is reported as a fault of the program.
    """
    try:
        yield
    except InputError:
        raise
    except SettingError as error:
        raise InputError(say.BAD_STAMP.format(shortened(str(error)))) from error
    except Exception as error:
        raise InputError(say.OUR_FAULT.format(shortened(f"{type(error).__name__}: {error}"))) from error


def _check_against_the_sheets(book: Book, package: Package) -> None:
    """Refuse a file whose stamp describes far more cells than its sheets hold, as having a damaged stamp.

    Going on with such sizes would take minutes.
    """
    pages = {name: page for page in book.pages if (name := package.sheet_called(page.name))}
    claimed = sum(block.values.size for page in pages.values() for block in page.blocks)
    held = sum(cells.rows * cells.columns for cells in map(package.cells, pages))
    if claimed > _OVERSTATED * held + _FEW_CELLS:
        raise InputError(say.BAD_STAMP.format(say.OVERSTATED.format(claimed=claimed, held=held)))


def _provenance_start(layout: Layout) -> Cell:
    """Return the cell of the About sheet at which the list of input files begins."""
    about = layout.book.pages[-1]
    caption = frame.PROVENANCE[layout.book.lang]
    caption_row = next(label.row for label in about.labels if label.text == caption)
    return Cell(about.name, caption_row + 1, LABEL_COLUMN)


def _provenance(blank: Layout, placement: Placement, package: Package) -> dict[Cell, str]:
    """Return the lines of the file's list of input files, each by its cell."""
    start = placement.in_file(_provenance_start(blank))
    if start is None:
        return {}
    return {
        Cell(start.sheet, row, column): line
        for (row, column), line in sorted(package.cells(start.sheet).values.items())
        if row >= start.row and column == start.column and type(line) is str
    }
