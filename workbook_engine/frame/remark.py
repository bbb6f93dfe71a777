"""What a check says when it finds something. It is declared once, among the words, and loads no numeric library."""

from dataclasses import dataclass
from enum import Enum

from workbook_engine.text import Text


class Level(Enum):
    ERROR = "error"  # the figures must not be used, and `build` refuses
    WAITING = "waiting"  # something has yet to be entered
    CAUTION = "caution"
    INFO = "info"  # worth knowing, but it leaves the overall check as it is

    def __call__(self, code: str, topic: Text) -> "Remark":
        """`CAUTION("high_f", F_TOPIC)(en, ja)` declares a remark."""
        return Remark("", "", code, self, topic)


ERROR, WAITING, CAUTION, INFO = Level


@dataclass(frozen=True)
class Remark(Text):
    """A sentence with its code for programs, its level and its topic."""

    code: str
    level: Level
    topic: Text

    def __call__(self, en: str, ja: str) -> "Remark":
        return Remark(en, ja, self.code, self.level, self.topic)

    def saying(self, sentence: Text) -> "Remark":
        return self(sentence.en, sentence.ja)
