"""These options settle what a file leaves open."""

import codecs
import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from workbook_engine.book.address import column_number
from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records.values.dates import DATE_ORDERS, ERAS, era_named
from workbook_engine.records.values.names import fold
from workbook_engine.records.values.units import Unit, unit_named
from workbook_engine.text import listed

_RANGE = re.compile(r"([A-Z]{1,3})?([1-9]\d{0,6})?(?::([A-Z]{1,3})?([1-9]\d{0,6})?)?")
UNIT_CHOICES = {"length": ("mm", "cm", "m"), "weight": ("g", "kg", "t"), "count": ("fish", "thousand", "million")}


@dataclass(frozen=True)
class ReadOptions:
    """Each field is the flag of the same name. None leaves the matter to the file."""

    sheet: tuple[str, ...] = ()
    range: str | None = None
    column: tuple[str, ...] = ()
    encoding: str | None = None
    decimal: str | None = None
    length_unit: str | None = None
    weight_unit: str | None = None
    count_unit: str | None = None
    era: str | None = None
    date_order: str | None = None
    class_label: str | None = None
    class_width: float | None = None
    year_start: int | None = None
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)
    #: What goes before an option's value for it to reach this table, such as `key:`.
    prefix: str = field(default="", repr=False, compare=False)
    #: The main table's `column`, which names the same samples here if this table has the same headers.
    main_column: tuple[str, ...] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        """Refuse any value that no table could use, before a file is opened.

        An era or a unit may have any spelling that the reader knows. Only if it has none is it held to the usual
        choices, so that the refusal lists them.
        """
        check_choice("decimal", self.decimal, (".", ","))
        check_choice("date-order", self.date_order, DATE_ORDERS)
        check_choice("class-label", self.class_label, ("midpoint", "lower"))
        check_choice("year-start", self.year_start, range(1, 13))
        if self.era is not None and era_named(self.era) is None:
            check_choice("era", self.era, ERAS)
        for dimension, choices in UNIT_CHOICES.items():
            unit = self.unit(dimension)
            if unit is None or unit.dimension != dimension:
                check_choice(f"{dimension}-unit", getattr(self, f"{dimension}_unit"), choices)
        if self.class_width is not None and not 0.001 <= self.class_width < math.inf:
            raise InputError(say.BAD_CLASS_WIDTH.format(value=self.class_width))
        if self.encoding is not None:
            _check_encoding(self.encoding)
        self.window()  # it refuses a malformed range

    def unit(self, dimension: str) -> Unit | None:
        """Return the unit that was given for lengths, weights or counts."""
        name = getattr(self, f"{dimension}_unit", None)
        if name is None:
            return None
        return unit_named(name)

    @property
    def aliased_names(self) -> set[str]:
        """Return the names on either side of an alias, folded. They are grades, whatever they look like."""
        return {fold(name) for pair in self.aliases.items() for name in pair}

    def for_opening(self) -> "ReadOptions":
        """Return only the options that affect how a file is opened, so that an opened file can be cached by them.

        Of `column` and `range` it only matters whether either is given, since that turns off the skimming of columns.
        The placeholder range `A:` records that.
        """
        return ReadOptions(self.sheet, "A:" if self.column or self.range else None, encoding=self.encoding)

    def window(self) -> tuple[slice, slice]:
        """Return the rows and the columns of `range`, counted from 0.

        Whatever the range leaves out is open: `B5` runs from that cell to the end of the sheet, and `3:20` takes every
        column. One that is malformed or runs backwards is refused.
        """
        found = _RANGE.fullmatch((self.range or "").replace("$", "").strip().upper())
        if found is None:
            raise InputError(say.BAD_RANGE.format(value=self.range))
        first_column, first_row, last_column, last_row = found.groups()
        rows = slice(int(first_row or 1) - 1, int(last_row) if last_row else None)
        columns = slice(column_number(first_column or "A"), column_number(last_column) + 1 if last_column else None)
        if any(part.stop is not None and part.stop <= part.start for part in (rows, columns)):
            raise InputError(say.BAD_RANGE.format(value=self.range))
        return rows, columns


def check_choice(flag: str, value: object, choices: Collection[object]) -> None:
    """Refuse a value that is given and is none of the choices."""
    if value is not None and value not in choices:
        raise InputError(say.BAD_CHOICE.format(flag=flag, value=value, choices=listed(f'"{c}"' for c in choices)))


def _check_encoding(name: str) -> None:
    """Refuse a name that is no encoding of text."""
    try:
        "a".encode(codecs.lookup(name).name)  # `lookup` alone also finds codecs that are not for text, such as hex
    except (LookupError, ValueError):
        # The name is none of these, so this refuses it and lists the usual ones.
        check_choice("encoding", name, ("utf-8", "cp932", "euc-jp", "cp949", "utf-16"))
