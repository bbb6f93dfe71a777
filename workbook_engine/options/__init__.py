"""An option is declared once, for the command line, project files and Python alike."""

import math
import os
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from workbook_engine.errors import InputError
from workbook_engine.limits import check_size
from workbook_engine.options import words as say
from workbook_engine.text import Text, listed
from workbook_engine.text.ranges import number_between

_END_OF_CLAUSE = re.compile(r"[.:,;] | \(|[。：、（]|\.$")
_RANGE_MARK = re.compile(r"-|~|〜|\.\.")
_PLUS_MARK = re.compile(r"([+＋]|[歳才]?以上)\s*$")


@dataclass(frozen=True)
class Option:
    """An option holds its name, help, default and the function that checks and converts its value.

    `--length-at-age` on the command line is `length_at_age` in Python and in a project file.
    """

    name: str
    help: Text
    metavar: str  # empty for a switch
    convert: Callable[[Any], Any]  # raises ValueError or TypeError
    expects: Text  # what a good value is, for the message that refuses a bad one
    default: Any = None
    repeatable: bool = False
    kind: str | None = None  # for a table: what the reader takes it for
    replaces: tuple[str, ...] = ()  # in `fill`: the workbook's inputs that give way to this one
    called: Text | None = None  # its name on a sheet or in a form, where the help does not begin with that

    @property
    def flag(self) -> str:
        return flag_of(self.name)

    @property
    def label(self) -> Text:
        """Return its name on a sheet or in a form, which by default is the first clause of its help."""
        if self.called:
            return self.called
        return Text(_END_OF_CLAUSE.split(self.help.en)[0], _END_OF_CLAUSE.split(self.help.ja)[0])

    @property
    def default_in_words(self) -> str:
        """Return the default as a user would type it, or nothing where there is none to speak of."""
        default = self.default
        if not isinstance(default, tuple):
            return str(default or "")
        if self.metavar == "FIRST-LAST":  # a range, such as that of `age_range`
            return f"{default[0]:g}-{default[-1]:g}"
        return ", ".join(map(str, default))

    def but(self, **changes: Any) -> "Option":
        """Return the option with some of its fields changed."""
        return replace(self, **changes)

    def parse(self, value: Any) -> Any:
        """Check and convert a value. A repeatable option gives a tuple."""
        if not self.repeatable:
            return self._parse_one(value)
        values = value if isinstance(value, list | tuple) else [value]
        return tuple(self._parse_one(part) for one in values for part in self._listed(one))

    def _listed(self, value: Any) -> list[Any]:
        """Split a list of numbers or choices at its commas. In other text a comma is part of the name."""
        takes_numbers = self.metavar in ("N", "X")  # as `number` declares them
        takes_choices = self.metavar == "METHOD" or "|" in self.metavar
        comma_is_a_choice = "," in self.metavar  # as for --decimal
        takes_commas = takes_numbers or (takes_choices and not comma_is_a_choice)
        if takes_commas and isinstance(value, str):
            return [part.strip() for part in re.split("[,、，]", value)]
        return [value]

    def _parse_one(self, value: Any) -> Any:
        try:
            return self.convert(value)
        except (ValueError, TypeError, OverflowError):
            raise InputError(say.BAD_VALUE.format(flag=self.flag, value=value, expects=self.expects)) from None


def flag_of(name: str) -> str:
    return "--" + name.replace("_", "-")


def parse_options(declared: Sequence[Option], given: Mapping[str, Any], owner: str) -> dict[str, Any]:
    """Check and convert the `given` options, and return them by name. A value of None counts as not given.

    An option that is not `declared` is an error, never ignored. `owner` is the method or command, for that message.
    """
    known = {option.name: option for option in declared}
    for name in given:
        if name not in known:
            raise InputError(say.UNKNOWN_OPTION.format(flag=flag_of(name), owner=owner) + suggestion(name, list(known)))
    return {name: known[name].parse(value) for name, value in given.items() if value is not None}


def suggestion(word: str, known: Sequence[str]) -> Text:
    """Suggest the known word that is closest to a mistyped one, or else list them all."""
    close = get_close_matches(word, known, n=1)
    if close:
        return say.DID_YOU_MEAN.format(close[0])
    return say.KNOWN_ARE.format(listed(known, most=40))


def to_number(value: Any) -> float:
    """Convert to a finite number. Full-width digits will do, but True and False will not."""
    number = float(unicodedata.normalize("NFKC", value) if isinstance(value, str) else value)
    if isinstance(value, bool) or not math.isfinite(number):
        raise ValueError(value)
    return number


def number(
    name: str,
    help: Text,
    default: float | None = None,
    *,
    minimum: float | None = None,
    above: float | None = None,
    maximum: float | None = None,
    whole: bool = False,
) -> Option:
    """Declare an option that takes a number, or with `whole` an integer.

    `minimum` and `maximum` are bounds that the value may equal. `above` is a lower bound that it must exceed.
    """

    def convert(value: Any) -> float:
        parsed = to_number(value)
        too_low = (minimum is not None and parsed < minimum) or (above is not None and parsed <= above)
        too_high = maximum is not None and parsed > maximum
        if too_low or too_high or (whole and not parsed.is_integer()):
            raise ValueError(value)
        return int(parsed) if whole else parsed

    expects = number_between(minimum if above is None else above, maximum, above=above is not None, whole=whole)
    return Option(
        name=name, help=help, metavar="N" if whole else "X", convert=convert, expects=expects, default=default
    )


def size(name: str, help: Text, default: int | None, *, limit: str, minimum: int = 1) -> Option:
    """Declare a whole-number option for a size, whose largest value is that of `LIMITS[limit]`."""
    whole = number(name, help, default, minimum=minimum, whole=True)
    return whole.but(convert=lambda value: check_size(limit, whole.convert(value)))


def choice(name: str, help: Text, choices: Sequence[str], default: str | None = None) -> Option:
    """Declare an option that takes one of some words."""

    def convert(value: Any) -> str:
        return choices[list(choices).index(str(value).lower())]  # `index` raises ValueError for any other word

    return Option(
        name=name,
        help=help,
        metavar="|".join(choices),
        convert=convert,
        expects=say.ONE_OF.format(listed(choices)),
        default=default,
    )


def switch(name: str, help: Text) -> Option:
    """Declare an option that takes no value on the command line."""

    def convert(value: Any) -> bool:
        if not isinstance(value, bool):
            raise TypeError(value)
        return value

    return Option(name=name, help=help, metavar="", convert=convert, expects=say.TRUE_OR_FALSE, default=False)


def free_text(name: str, help: Text, metavar: str = "TEXT") -> Option:
    return Option(name=name, help=help, metavar=metavar, convert=str, expects=say.SOME_TEXT)


def table(name: str, help: Text, kind: str | None = None, replaces: tuple[str, ...] = ()) -> Option:
    """Declare an option that takes a table: a path, a DataFrame or a `Table` that was already read.

    `kind` is what the reader takes the table for, and is by default the option's name. `replaces` names the options
    whose inputs `fill` drops when this one is given.
    """

    def convert(value: Any) -> Any:
        if isinstance(value, str | os.PathLike):
            return Path(value)
        if not hasattr(value, "columns") and not hasattr(value, "frame"):  # a DataFrame, or a table already read
            raise TypeError(value)
        return value

    return Option(
        name=name,
        help=help,
        metavar="FILE",
        convert=convert,
        expects=say.A_FILE,
        kind=kind or name.replace("_", "-"),
        replaces=replaces,
    )


class EndingInPlus(tuple[float, ...]):
    """These are ages of which the last also holds all older fish."""


def age_range(name: str, help: Text, default: str | None = None) -> Option:
    """Declare ages as `0-10` or `0-10+`, or from Python as the ages themselves. The value is ages a year apart."""

    return Option(
        name=name,
        help=help,
        metavar="FIRST-LAST",
        convert=_to_ages,
        expects=say.AN_AGE_RANGE,
        default=_to_ages(default) if default else None,
    )


def _to_ages(value: Any) -> tuple[float, ...]:
    """Convert a range such as `0-10+`, or a sequence of ages, to a tuple of ages a year apart.

    The tuple is an `EndingInPlus` if the last age is a plus group. Raise `ValueError` for negative ages or other steps.
    """
    is_text = isinstance(value, str)
    if is_text:
        *younger, oldest = _RANGE_MARK.split(unicodedata.normalize("NFKC", value))
    else:
        check_size("ages", len(value))
        *younger, oldest = value
    ends_in_plus = isinstance(value, EndingInPlus)
    if isinstance(oldest, str) and _PLUS_MARK.search(oldest):
        oldest = _PLUS_MARK.sub("", oldest)
        ends_in_plus = True
    ages = tuple(map(to_number, (*younger, oldest)))
    if is_text:  # it gave only the two ends
        first, last = ages
        count = check_size("ages", round(last - first) + 1)
        ages = tuple(first + step for step in range(count))
        if not ages or not math.isclose(ages[-1], last):
            raise ValueError(value)
    are_a_year_apart = all(math.isclose(age, ages[0] + step) for step, age in enumerate(ages))
    if ages[0] < 0 or not are_a_year_apart:
        raise ValueError(value)
    return EndingInPlus(ages) if ends_in_plus else ages
