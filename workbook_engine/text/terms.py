"""Names of quantities: the words, the unit and the paper's equation that go with a block of cells."""

from dataclasses import dataclass, replace

from workbook_engine.text.core import Text


@dataclass(frozen=True)
class Unit(Text):
    """A unit, and the Excel number format of a value in it."""

    number_format: str = "General"

    def shown_as(self, number_format: str) -> "Unit":
        return replace(self, number_format=number_format)


PLAIN = Unit("", "")
WORDS = Unit("", "", "@")
SENTENCE = Unit("", "", "@@")  # text that wraps across the rest of its sheet
WHOLE = Unit("", "", "0")
NUMBER = Unit("", "", "0.0000")
TINY = Unit("", "", "0.000E+00")
SHARE = Unit("", "", "0.0%")
CHANCE = Unit("0-1", "0～1", "0.000")
FLAG = Unit("1 = yes", "1=該当", "0")
FISH = Unit("fish", "尾", "#,##0")
FISH_FRACTION = FISH.shown_as("#,##0.0")
CM = Unit("cm", "cm", "0.00")
KG = Unit("kg", "kg", "#,##0.00")
YEARS = Unit("years", "歳", "General")
YEARS_FRACTION = YEARS.shown_as("0.000")
PER_YEAR = Unit("per year", "1/年", "0.0000")


@dataclass(frozen=True)
class Term(Text):
    """A quantity. `equation` is how the paper writes it, for `explain` and the captions."""

    unit: Unit = PLAIN
    equation: Text | str = ""  # a Text where it has words

    def format(self, *args: object, **fields: object) -> "Term":
        filled = super().format(*args, **fields)
        return replace(self, en=filled.en, ja=filled.ja)

    def in_unit(self, unit: Unit) -> "Term":
        return replace(self, unit=unit)

    def with_unit(self) -> Text:
        """`Landed (fish)`."""
        return Text("{} ({})", "{}（{}）").format(self, self.unit) if self.unit.en else Text(self.en, self.ja)

    def as_heading(self) -> Text:
        """The same with the unit on a line of its own."""
        return Text("{}\n({})", "{}\n（{}）").format(self, self.unit) if self.unit.en else Text(self.en, self.ja)
