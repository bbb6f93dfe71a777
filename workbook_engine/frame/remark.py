"""A remark is what a check says when it finds something. It is declared among the words, and loads no NumPy."""

from dataclasses import dataclass, replace
from enum import Enum

from workbook_engine.text import Text


class Level(Enum):
    ERROR = "error"  # the figures must not be used, and `build` refuses
    WAITING = "waiting"  # something has yet to be entered
    CAUTION = "caution"
    INFO = "info"  # worth knowing, but it leaves the overall check as it is


ERROR, WAITING, CAUTION, INFO = Level


@dataclass(frozen=True, kw_only=True)
class Remark(Text):
    """A remark is a sentence with its code for programs, its level and its topic.

    Where the sentence depends on the layout, it is left out here and given later by `saying`.
    """

    code: str
    level: Level
    topic: Text
    en: str = ""
    ja: str = ""

    def saying(self, sentence: Text) -> "Remark":
        """Return the same finding in other words."""
        return replace(self, en=sentence.en, ja=sentence.ja)
