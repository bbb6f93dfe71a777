"""Options, declared once for the command line, project files and Python alike."""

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


@dataclass(frozen=True)
class Option:
    """`--length-at-age` on the command line is `length_at_age` in Python and in a project file."""

    name: str
    help: Text
    metavar: str  # empty for a switch
    convert: Callable[[Any], Any]  # raises ValueError or TypeError
    expects: Text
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
        first = (re.split(r"[.:,;] | \(|[。：、（]|\.$", words)[0] for words in (self.help.en, self.help.ja))
        return self.called or Text(*first)

    @property
    def default_in_words(self) -> str:
        """Empty where there is none to speak of."""
        if not isinstance(default := self.default, tuple):
            return str(default or "")
        if self.metavar == "FIRST-LAST":
            return f"{default[0]:g}-{default[-1]:g}"
        return ", ".join(map(str, default))

    def but(self, **changes: Any) -> "Option":
        return replace(self, **changes)

    def parse(self, value: Any) -> Any:
        if not self.repeatable:
            return self._parse_one(value)
        values = value if isinstance(value, list | tuple) else [value]
        return tuple(self._parse_one(part) for one in values for part in self._listed(one))

    def _listed(self, value: Any) -> list[Any]:
        """Numbers and choices may be listed with commas. In other text a comma is part of the name."""
        takes_commas = self.metavar in ("N", "X", "METHOD") or ("|" in self.metavar and "," not in self.metavar)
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
    """The values of the options that were given. An unknown one is an error, never ignored."""
    known = {option.name: option for option in declared}
    for name in given:
        if name not in known:
            raise InputError(say.UNKNOWN_OPTION.format(flag=flag_of(name), owner=owner) + suggestion(name, list(known)))
    return {name: known[name].parse(value) for name, value in given.items() if value is not None}


def suggestion(word: str, known: Sequence[str]) -> Text:
    close = get_close_matches(word, known, n=1)
    if close:
        return say.DID_YOU_MEAN.format(close[0])
    return say.KNOWN_ARE.format(listed(known, most=40))


def to_number(value: Any) -> float:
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
    def convert(value: Any) -> float:
        parsed = to_number(value)
        too_low = (minimum is not None and parsed < minimum) or (above is not None and parsed <= above)
        if too_low or (maximum is not None and parsed > maximum) or (whole and not parsed.is_integer()):
            raise ValueError(value)
        return int(parsed) if whole else parsed

    expects = number_between(minimum if above is None else above, maximum, above=above is not None, whole=whole)
    return Option(
        name=name, help=help, metavar="N" if whole else "X", convert=convert, expects=expects, default=default
    )


def size(name: str, help: Text, default: int | None, *, limit: str, minimum: int = 1) -> Option:
    """A whole number that is held to one of the limits."""
    whole = number(name, help, default, minimum=minimum, whole=True)
    return whole.but(convert=lambda value: check_size(limit, whole.convert(value)))


def choice(name: str, help: Text, choices: Sequence[str], default: str | None = None) -> Option:
    def convert(value: Any) -> str:
        return choices[list(choices).index(str(value).lower())]

    return Option(
        name=name,
        help=help,
        metavar="|".join(choices),
        convert=convert,
        expects=say.ONE_OF.format(listed(choices)),
        default=default,
    )


def switch(name: str, help: Text) -> Option:
    def convert(value: Any) -> bool:
        if not isinstance(value, bool):
            raise TypeError(value)
        return value

    return Option(name=name, help=help, metavar="", convert=convert, expects=say.TRUE_OR_FALSE, default=False)


def free_text(name: str, help: Text, metavar: str = "TEXT") -> Option:
    return Option(name=name, help=help, metavar=metavar, convert=str, expects=say.SOME_TEXT)


def table(name: str, help: Text, kind: str | None = None, replaces: tuple[str, ...] = ()) -> Option:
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
    """Ages of which the last also holds all older fish."""


def age_range(name: str, help: Text, default: str | None = None) -> Option:
    """`0-10` or `0-10+`, or the ages themselves from Python. The value is a tuple of ages a year apart."""

    def convert(value: Any) -> tuple[float, ...]:
        is_text = isinstance(value, str)
        check_size("ages", 1 if is_text else len(value))
        if is_text:
            *younger, oldest = re.split(r"-|~|〜|\.\.", unicodedata.normalize("NFKC", value))
        else:
            *younger, oldest = value
        if isinstance(oldest, str):
            oldest, marks = re.subn(r"([+＋]|[歳才]?以上)\s*$", "", oldest)
        else:
            oldest, marks = (oldest, 0)
        ages = tuple(map(to_number, (*younger, oldest)))
        if is_text:
            first, last = ages
            ages = tuple(first + step for step in range(check_size("ages", round(last - first) + 1)))
            if not ages or not math.isclose(ages[-1], last):
                raise ValueError(value)
        if ages[0] < 0 or any(not math.isclose(age, ages[0] + step) for step, age in enumerate(ages)):
            raise ValueError(value)
        if marks or isinstance(value, EndingInPlus):
            return EndingInPlus(ages)
        return ages

    return Option(
        name=name,
        help=help,
        metavar="FIRST-LAST",
        convert=convert,
        expects=say.AN_AGE_RANGE,
        default=convert(default) if default else None,
    )
