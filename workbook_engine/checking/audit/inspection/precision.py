"""The setting "precision as displayed" rounds every cell of the workbook, and is one fault."""

from collections.abc import Iterable

from workbook_engine.book import Block, Book
from workbook_engine.book.compare import Mismatch
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind
from workbook_engine.text import Text

_FEWEST_ROUNDED = 3
_NEARLY_ALL = 0.8


def precision_fault(book: Book, sentence: Text) -> Fault:
    """Return the fault of that setting, placed on the first sheet. `sentence` says how it was noticed."""
    return Fault(
        kind=Kind.SETTING,
        sheet=book.pages[0].name,
        found=say.PRECISION_NAME[book.lang],
        sentences=[sentence, say.TURN_PRECISION_OFF],
    )


def as_displayed(block: Block, value: object) -> float | None:
    """Round `value` as the block's format does. Return None if it is no number, or the format has no last digit."""
    code = block.term.unit.number_format
    if not isinstance(value, float) or "0" not in code:
        return None
    mantissa, exponent, _ = code.partition("E")
    decimals = len(mantissa.partition(".")[2].rstrip("%"))
    if "%" in code:
        decimals += 2
    notation = "e" if exponent else "f"
    return float(f"{value:.{decimals}{notation}}")


def is_rounded_constant(book: Book, fault: Fault) -> bool:
    """Tell whether the fault is only a constant that Excel has rounded as it is shown."""
    located = book.locate(fault.cells[0])
    return located is not None and fault.found is not None and as_displayed(located[0], fault.expected) == fault.found


def are_saved_as_displayed(stale: Iterable[Mismatch]) -> bool:
    """Tell whether the stale values look as if "precision as displayed" had rounded them.

    LibreOffice saves the rounded values but not the setting. So nearly all values that should have more digits than
    their format shows must lack them, and several must be exactly the right value rounded.
    """
    need_more_digits = [
        one for one in stale if one.found and as_displayed(one.block, one.expected) not in (None, one.expected)
    ]
    lack_them = [
        one
        for one in need_more_digits
        if isinstance(one.found, float) and as_displayed(one.block, one.found) == one.found
    ]
    exactly_rounded = {one.found for one in lack_them if as_displayed(one.block, one.expected) == one.found}
    return len(exactly_rounded) >= _FEWEST_ROUNDED and len(lack_them) >= _NEARLY_ALL * len(need_more_digits)
