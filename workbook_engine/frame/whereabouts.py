"""A finding tells its reader which cell or sheet to look at."""

from collections.abc import Mapping, Sequence

import numpy as np

from workbook_engine.book import Block, Expr, Role, Sheet
from workbook_engine.book.address import Place, column_letters
from workbook_engine.book.arrange import arrange
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import MATCH, joined
from workbook_engine.book.walk import behind, blocks_of, used_by
from workbook_engine.frame import words as say
from workbook_engine.frame.cautions.words import SEE_WORKBOOK
from workbook_engine.frame.notice import Notice
from workbook_engine.text import Language, Text, verbatim


class Whereabouts:
    """Whereabouts know the cells of each input, and in `sheets` the sheet of every block that the method has placed."""

    def __init__(self, input_sheet: Sheet, sheets: Sequence[Sheet], lang: Language) -> None:
        places: dict[Block, Place] = {}
        arrange(input_sheet, lang, places)
        self._inputs = {block: place for block, place in places.items() if block.role is Role.INPUT}
        self._lang = lang
        # Reversed, so that a block which several sheets show is given the first of them.
        self.sheets: Mapping[Block, Sheet] = {
            block: sheet for sheet in reversed([input_sheet, *sheets]) for block in blocks_of(sheet.sections)
        }

    def cells(self, block: Block) -> str:
        """Return the range of an input, such as `C7:C9`."""
        _, _, cells = self._inputs[block].absolute(block.shape).rpartition("!")
        return cells.replace("$", "")

    def of(self, notice: Notice, flags: Block | None) -> tuple[Expr, Text]:
        """Return the words that tell the reader where to look for a notice's cause, as a formula and as text.

        `flags` marks the rows concerned, for a notice that goes row by row. If the input runs down the sheet, the words
        name the first such row. Otherwise they name the whole range, the sheet, or the workbook that the caution came
        from.
        """
        if notice.carried and notice.over is None:  # its cause is in no cell of this workbook
            source = SEE_WORKBOOK.format(notice.carried.source) if notice.carried.source else verbatim("")
            return expression(source), source
        block = self._looked_at(notice)
        if notice.over and block is notice.over.labels and block not in self.sheets:  # its labels say where
            return expression(""), verbatim("")
        if block not in self._inputs:
            name = self.sheets[block].name if block in self.sheets else say.CHECKS_SHEET
            return expression(say.SEE_SHEET.format(name)), say.SEE_SHEET.format(name)
        place = self._inputs[block]
        runs_down = dict(zip(block.axes, place.down, strict=True))
        if flags is None or not runs_down.get(flags.axes[0]):
            whole_range = say.SEE_CELLS.format(self.cells(block))
            return expression(whole_range), whole_range
        if len(block.axes) > 1:
            sentence = say.SEE_ROW
        else:
            sentence = say.SEE_CELLS.format(column_letters(place.column) + "{}")
        before, _, after = sentence[self._lang].partition("{}")
        # `place.row` counts from 0, and both MATCH and the sheet's row numbers count from 1.
        row = place.row + 1 + int(np.argmax(np.asarray(notice.holds)))
        return joined(before, MATCH(1, flags.over(), 0) + place.row, after), verbatim(f"{before}{row}{after}")

    def _looked_at(self, notice: Notice) -> Block:
        """Return the block to send the reader to: the notice's `at`, or else one that its condition uses.

        An input is preferred, then any block that has a sheet. Among equals, the labels of an axis come last.
        """
        if notice.at is None:
            shape = (notice.over.size,) if notice.over else ()
            used = behind(used_by(notice.when, shape), self.sheets)
        else:
            used = [notice.at]
        # Labels that are read from typed cells, as ages are, send the reader to those cells.
        typed = {axis.labels: axis.typed for block in used for axis in block.axes if axis.typed is not None}
        used = [typed.get(block, block) for block in used]
        labels = {axis.labels for block in used for axis in block.axes} | {*typed.values()}

        def remoteness(block: Block) -> tuple[bool, bool, bool]:
            return block not in self._inputs, block not in self.sheets, block in labels

        return min(used, key=remoteness)
