"""The setting "precision as displayed", which rounds every cell of the workbook."""

from collections.abc import Iterable

from workbook_engine.book import Block, Book
from workbook_engine.book.compare import Mismatch
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind
from workbook_engine.text import Text

_FEWEST_ROUNDED = 3
_NEARLY_ALL = 0.8


def precision_fault(book: Book, sentence: Text) -> Fault:
    name = say.PRECISION_NAME[book.lang]
    return Fault(
        kind=Kind.SETTING,
        sheet=book.pages[0].name,
        area=None,
        cells=(),
        meaning=None,
        expected=None,
        found=name,
        sentences=[sentence, say.TURN_PRECISION_OFF],
    )


def as_displayed(block: Block, value: object) -> float | None:
    """The number that the block's format leaves of `value`. None if it is no number, or the format has no end."""
    code = block.term.unit.number_format
    if not isinstance(value, float) or "0" not in code:
        return None
    decimals = len(code.partition("E")[0].partition(".")[2].rstrip("%")) + 2 * ("%" in code)
    return float(f"{value:.{decimals}{'e' if 'E' in code else 'f'}}")


def is_rounded_constant(book: Book, fault: Fault) -> bool:
    located = book.locate(fault.cells[0])
    return located is not None and fault.found is not None and as_displayed(located[0], fault.expected) == fault.found


def are_saved_as_displayed(stale: Iterable[Mismatch]) -> bool:
    """LibreOffice saves the values that the setting gave, and not the setting. They stop where their formats do."""
    long = [one for one in stale if one.found and as_displayed(one.block, one.expected) not in (None, one.expected)]
    short = [one for one in long if isinstance(one.found, float) and as_displayed(one.block, one.found) == one.found]
    exact = {one.found for one in short if as_displayed(one.block, one.expected) == one.found}
    return len(exact) >= _FEWEST_ROUNDED and len(short) >= _NEARLY_ALL * len(long)
