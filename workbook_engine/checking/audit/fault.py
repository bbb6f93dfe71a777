"""A fault: one cause of damage, and what it does to the rest of the workbook."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from workbook_engine.book import Book, Cell
from workbook_engine.book.address import quoted
from workbook_engine.book.compare import ErrorValue, Mismatch
from workbook_engine.checking.audit import words as say
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text, verbatim
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.formula_text import Area

_LONGEST_QUOTE = 160


class Kind(StrEnum):
    OVERWRITTEN = "overwritten"
    CHANGED_FORMULA = "changed_formula"
    STALE = "stale"
    ERROR = "error"
    BAD_INPUT = "bad_input"
    STRUCTURE = "structure"
    DISPLAY = "display"
    SETTING = "setting"


@dataclass(frozen=True)
class Effect:
    """The other cells whose values a fault makes wrong, and the cell of the final answer that it moves most."""

    spoiled: int
    answer: Mismatch | None = None
    is_withheld: bool = False  # by the workbook's own checks

    @property
    def answer_change(self) -> float | None:
        """None where the answer is no longer a number."""
        if self.answer is None:
            return 0.0
        return change_of(self.answer)

    def sentences(self) -> list[Text]:
        spoils = {0: say.SPOILS_NOTHING, 1: say.SPOILS_ONE}.get(self.spoiled) or say.SPOILS.format(self.spoiled)
        if self.answer is None:
            if self.spoiled:
                return [spoils, say.ANSWER_STAYS]
            return [spoils]
        wrong = self.answer
        change = self.answer_change
        share: Text | str
        if change and wrong.expected:
            share = say.SHARE.format(_percent(change / abs(float(wrong.expected))))
        else:
            share = ""
        values = {"expected": spoken(wrong.expected), "found": spoken(wrong.found)}
        moves = say.ANSWER_MOVES.format(meaning=wrong.block.meaning(wrong.index), share=share, **values)
        return [spoils, moves, *([say.ANSWER_WITHHELD] if self.is_withheld else [])]


@dataclass(frozen=True)
class Reach:
    """For an input whose right value nobody knows: the cells that depend on it."""

    spoiled: int
    has_answer: bool

    @property
    def answer_change(self) -> float | None:
        return None if self.has_answer else 0.0

    def sentences(self) -> list[Text]:
        return [say.REACHES.format(self.spoiled), *([say.REACHES_ANSWER] if self.has_answer else [])]


@dataclass(frozen=True)
class Omission:
    """For data that the workbook leaves out: its answer less the answer with them, if that can be worked out."""

    answer_change: float | None
    spoiled: None = None

    def sentences(self) -> list[Text]:
        return []


@dataclass(frozen=True)
class Fault:
    """`cells` are the layout's, and `sheet` and `area` say where the file has them. A fault of a sheet has none."""

    kind: Kind
    sheet: str
    area: Area | None
    cells: Sequence[Cell]
    meaning: Text | None
    expected: object
    found: object
    sentences: Sequence[Text]
    effect: Effect | Reach | Omission | None = None

    @property
    def place(self) -> str:
        if self.area:
            return f"{quoted(self.sheet)}!{self.area.a1}"
        return self.sheet

    def account(self) -> Text:
        """What is wrong and what comes of it."""
        first, *rest = [*self.sentences, *(self.effect.sentences() if self.effect else [])]
        return sum((say.SPACE + sentence for sentence in rest), first)

    def sides(self) -> tuple[Text, Text] | None:
        """What was expected and what was found, in words. For a fault of structure its sentence says it better."""
        if self.kind in (Kind.STRUCTURE, Kind.SETTING) or self.area is None:
            return None
        return self.expected if isinstance(self.expected, Text) else spoken(self.expected), spoken(self.found)

    def message(self) -> Text:
        if self.kind is Kind.SETTING:
            return self.account()
        if self.meaning is None:
            return say.AT_SHEET.format(place=self.sheet, sentence=self.account())
        return say.AT_CELL.format(place=self.place, meaning=self.meaning, sentence=self.account())


def fault_at(
    opened: Opened, kind: Kind, cells: Sequence[Cell], meaning: Text, expected: object, found: object, sentence: Text
) -> Fault:
    """`sentence` may name `{expected}` and `{found}`."""
    area = Area.around([at for cell in cells if (at := opened.placement.in_file(cell))])
    said = sentence.format(expected=spoken(expected), found=spoken(found))
    return Fault(
        kind=kind,
        sheet=area.sheet,
        area=area,
        cells=cells,
        meaning=meaning,
        expected=expected,
        found=found,
        sentences=[said],
    )


def meaning_of(book: Book, cells: Sequence[Cell]) -> Text:
    """Several cells in words: the name of their table, or of the first of their tables."""
    first, last = (next(filter(None, map(book.locate, way)), None) for way in (cells, reversed(cells)))
    if first is None or last is None:
        return say.LABEL
    block, index = first
    if len(cells) == 1:
        return block.meaning(index)
    if block.context:
        name = say.IN_CONTEXT.format(block.term, block.context)
    else:
        name = block.term
    if block is last[0]:
        return name
    return say.AND_OTHERS.format(name)


def change_of(wrong: Mismatch) -> float | None:
    if isinstance(wrong.expected, float) and type(wrong.found) in (int, float):
        return wrong.found - wrong.expected  # type: ignore[operator]
    return None


def plain(content: object) -> float | str | bool | None:
    """What a cell holds, for JSON."""
    if isinstance(content, Formula):
        return f"={content}"
    if content is None or isinstance(content, bool | float | int):
        return content
    return str(content) or None


def spoken(content: object) -> Text:
    """What a cell holds, for a sentence."""
    value = plain(content)
    if value is None:
        return say.EMPTY
    if not isinstance(value, str):
        return verbatim(str(value).upper() if isinstance(value, bool) else f"{value:.10g}")
    text = " ".join(value.splitlines())
    text = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    if isinstance(content, Formula | ErrorValue):
        return verbatim(text)
    return say.QUOTED.format(text)


def _percent(share: float) -> str:
    if 1 <= abs(share) < 1e9:
        return f"{share:+,.0%}"
    return f"{100 * share:+.3g}%"
