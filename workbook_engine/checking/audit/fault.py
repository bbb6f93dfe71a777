"""A fault is one cause of damage, with what it does to the rest of the workbook."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from workbook_engine.book import Book, Cell
from workbook_engine.book.address import quoted
from workbook_engine.book.compare import Mismatch
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.cell_contents import paragraph, spoken
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text
from workbook_engine.xlsx.formula_text import Area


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
    """An effect counts the other cells that a fault makes wrong, and has the cell of the answer that it moves most."""

    spoiled: int
    answer: Mismatch | None = None
    is_withheld: bool = False  # the workbook's own checks have emptied the answer on the first sheet

    @property
    def answer_change(self) -> float | None:
        """The change is None where the answer is no longer a number."""
        if self.answer is None:
            return 0.0
        return change_of(self.answer)

    def sentences(self) -> list[Text]:
        """Say how many cells are spoiled, and what becomes of the figure to report."""
        if self.spoiled == 0:
            sentences = [say.SPOILS_NOTHING]
        elif self.spoiled == 1:
            sentences = [say.SPOILS_ONE]
        else:
            sentences = [say.SPOILS.format(self.spoiled)]
        if self.answer is not None:
            wrong = self.answer
            sentences.append(answer_moves(wrong.block.meaning(wrong.index), wrong.expected, wrong.found))
            if self.is_withheld:
                sentences.append(say.ANSWER_WITHHELD)
        elif self.spoiled:
            sentences.append(say.ANSWER_STAYS)
        return sentences


@dataclass(frozen=True)
class Reach:
    """The number of cells that depend on an unusable input, and whether the answer is among them.

    It stands in for an `Effect`, which cannot be measured when nobody knows the input's right value.
    """

    spoiled: int
    has_answer: bool

    @property
    def answer_change(self) -> float | None:
        return None if self.has_answer else 0.0

    def sentences(self) -> list[Text]:
        sentences = [say.REACHES.format(self.spoiled)]
        if self.has_answer:
            sentences.append(say.REACHES_ANSWER)
        return sentences


@dataclass(frozen=True)
class Omission:
    """The effect of data that were typed into the workbook but that its formulas do not count.

    `answer_change` is the workbook's answer less the answer with those data, or None if that is unknown.
    """

    answer_change: float | None
    spoiled: None = None

    def sentences(self) -> list[Text]:
        return []


@dataclass(frozen=True, kw_only=True)
class Fault:
    """One cause of damage in a workbook of ours.

    `cells` are addresses as the workbook was built. `sheet` and `area` say where the file has them now, after any rows
    or cells were moved. A fault of a whole sheet has no cells and no area.
    """

    kind: Kind
    sheet: str
    sentences: Sequence[Text]
    area: Area | None = None
    cells: Sequence[Cell] = ()
    meaning: Text | None = None  # what the cells stand for
    expected: object = None  # the right content, or a `Text` that says what belongs there
    found: object = None
    effect: Effect | Reach | Omission | None = None  # None if it was not measured

    @property
    def place(self) -> str:
        if self.area:
            return f"{quoted(self.sheet)}!{self.area.a1}"
        return self.sheet

    def adding(self, *sentences: Text) -> "Fault":
        """Return the fault with more to say."""
        return replace(self, sentences=[*self.sentences, *sentences])

    def account(self) -> Text:
        """Say what is wrong and what comes of it."""
        consequences = self.effect.sentences() if self.effect else []
        return paragraph([*self.sentences, *consequences])

    def sides(self) -> tuple[Text, Text] | None:
        """Return what was expected and what was found, in words.

        Return None for a fault of structure, of a setting or of a whole sheet, whose sentence says it better.
        """
        if self.kind in (Kind.STRUCTURE, Kind.SETTING) or self.area is None:
            return None
        expected = self.expected if isinstance(self.expected, Text) else spoken(self.expected)
        return expected, spoken(self.found)

    def message(self) -> Text:
        """Say where the fault is, what is wrong and what comes of it."""
        if self.kind is Kind.SETTING:
            return self.account()
        if self.meaning is None:
            return say.AT_SHEET.format(place=self.sheet, sentence=self.account())
        return say.AT_CELL.format(place=self.place, meaning=self.meaning, sentence=self.account())


def fault_at(
    opened: Opened, kind: Kind, cells: Sequence[Cell], meaning: Text, expected: object, found: object, sentence: Text
) -> Fault:
    """Return the fault of the layout's `cells`, placed where the file has them.

    `sentence` may name `{expected}` and `{found}`.
    """
    area = Area.around(opened.placement.all_in_file(cells))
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
    """Put several cells into words: the name of their table, or of the first of their tables."""
    first = next(filter(None, map(book.locate, cells)), None)
    last = next(filter(None, map(book.locate, reversed(cells))), None)
    if first is None or last is None:
        return say.LABEL
    block, index = first
    last_block, _ = last
    if len(cells) == 1:
        return block.meaning(index)
    name = say.IN_CONTEXT.format(block.term, block.context) if block.context else block.term
    return name if block is last_block else say.AND_OTHERS.format(name)


def answer_moves(meaning: Text, before: object, after: object) -> Text:
    """Say that the figure to report, in its cell `meaning`, moves from `before` to `after`.

    The move is also given as a percentage, if both are numbers that differ and `before` is not 0.
    """
    share: Text | str = ""
    if isinstance(before, float) and isinstance(after, float | int) and before not in (0, after):
        share = say.SHARE.format(_percent((after - before) / abs(before)))
    return say.ANSWER_MOVES.format(meaning=meaning, expected=spoken(before), found=spoken(after), share=share)


def change_of(wrong: Mismatch) -> float | None:
    """Return the found value less the expected one, if both are numbers."""
    if isinstance(wrong.expected, float) and type(wrong.found) in (int, float):
        return wrong.found - wrong.expected  # type: ignore[operator]
    return None


def _percent(share: float) -> str:
    """Spell a share as a signed percentage, with three digits unless it is 100% or more."""
    if 1 <= abs(share) < 1e9:
        return f"{share:+,.0%}"
    return f"{100 * share:+.3g}%"
