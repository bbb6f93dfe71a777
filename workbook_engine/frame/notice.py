"""A notice is a live check in the workbook, and the same finding by NumPy as a warning or a refusal."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from workbook_engine.book import Axis, Block
from workbook_engine.book.block import Formula
from workbook_engine.frame.live_words import in_words
from workbook_engine.frame.remark import Level, Remark
from workbook_engine.text import Text


@dataclass(frozen=True, eq=False)
class Notice:
    """`when` is the sheet's condition and `holds` is NumPy's, each worked out on its own.

    With `over`, both go label by label, and `{}` in the sentence lists the labels concerned. Named fields in the
    sentence are `figures`. Thresholds and other blocks that no sheet holds get a place on the Checks sheet.
    `at` is the block to look at, by default the first input that `when` uses.
    """

    remark: Remark
    when: Formula
    holds: object
    over: Axis | None = None
    figures: Mapping[str, Block] = field(default_factory=dict)
    labels: Block | None = None  # what to list, where the axis's own labels would not do
    at: Block | None = None

    @property
    def code(self) -> str:
        return self.remark.code

    @property
    def level(self) -> Level:
        return self.remark.level

    @property
    def raised(self) -> bool:
        return bool(np.any(np.asarray(self.holds)))

    @property
    def listed_labels(self) -> Block:
        """Return the labels that the sentence lists."""
        assert self.over is not None
        if self.labels is None:
            return self.over.labels
        return self.labels

    def but(self, **changes: Any) -> "Notice":
        """Return the notice with another level or topic."""
        return replace(self, remark=replace(self.remark, **changes))

    def message(self) -> Text:
        """Return the sentence with NumPy's findings in it."""
        return in_words(self.remark, self.figures, self.listed_labels if self.over else None, np.asarray(self.holds))


@dataclass(frozen=True, eq=False, kw_only=True)
class ReleasedNotice(Notice):
    """A notice from the frozen layout of an older format keeps that format's way of wording its findings."""

    original: Any

    @classmethod
    def of(cls, original: Any) -> "ReleasedNotice":
        """Wrap a notice whose class belongs to an archive."""
        remark = Remark(code=original.code, level=Level(original.level.value), topic=original.remark.topic)
        return cls(
            remark=remark.saying(original.remark),
            when=original.when,
            holds=original.holds,
            over=original.over,
            original=original,
        )

    def message(self) -> Text:
        return self.original.message()
