"""Each method gives its numbers at age in one form, so that `compare` can set them side by side."""

from collections.abc import Sequence
from dataclasses import dataclass

from workbook_engine.arrays import Flags
from workbook_engine.book import Block, Expr, Section, Sheet
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase
from workbook_engine.text import Text


@dataclass(frozen=True)
class Estimate:
    """An estimate is one method's `numbers` along the shared ages. They are 0, never empty, where `used` is false."""

    numbers: Block
    used: Expr
    is_used: Flags
    sheets: Sequence[Sheet]
    notices: Sequence[Notice]
    inputs: Sequence[Section] = ()  # those that this method alone needs
    convergence: Block | None = None  # by iteration: the line for the chart of convergence, if the method iterates
    settings: Sequence[Phrase | Text] = ()  # how the method was run, in words
