"""Some cells of the summary lead to a workbook or to another cell."""

from dataclasses import dataclass, field
from typing import Any

from workbook_engine.book import Block, Book
from workbook_engine.text import Language
from workbook_engine.xlsx.styles import FONTS, LINE_GREY


def cell_look(lang: Language, **more: object) -> dict[str, object]:
    """Return the XlsxWriter format of a plain cell, with `more` on top."""
    plain = {"font_name": FONTS[lang], "font_size": 10, "valign": "vcenter", "border": 1, "border_color": LINE_GREY}
    return plain | more


def link_look(lang: Language, **more: object) -> dict[str, object]:
    return cell_look(lang, font_color="#0563C1", underline=1, **more)


def file_url(name: str) -> str:
    """Return a link that starts from the summary's own folder, so that it outlasts a move."""
    return f"external:{name}"


@dataclass
class Links:
    """Links are gathered while the sheets are laid out, and written once the cells have addresses."""

    lang: Language
    # Each is a block, the index of its cell, and the target: a file's name, or a block and a row of it.
    _cells: list[tuple[Block, tuple[int, ...], str | tuple[Block, int]]] = field(default_factory=list)

    def to_file(self, block: Block, index: tuple[int, ...], name: str) -> None:
        self._cells.append((block, index, name))

    def to_cell(self, block: Block, index: tuple[int, ...], target: Block, row: int) -> None:
        self._cells.append((block, index, (target, row)))

    def write(self, workbook: Any, book: Book) -> None:
        """Write the links into an XlsxWriter workbook, over the cells of `book`, which keep their values."""
        look = workbook.add_format(link_look(self.lang, shrink=True))
        for block, index, target in self._cells:
            if isinstance(target, str):
                url = file_url(target)
            else:
                target_block, target_row = target
                url = f"internal:{book.places[target_block].cell((target_row,))}"
            sheet, row, column = book.places[block].cell(index)
            workbook.get_worksheet_by_name(sheet).write_url(row, column, url, look, book.value_at(block, index))
