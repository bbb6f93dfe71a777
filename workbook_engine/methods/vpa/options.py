"""Parse the options of `vpa` that are more than a number or a choice. This loads no numeric library."""

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from workbook_engine.limits import check_size
from workbook_engine.options import to_number

RECENT_YEARS = 3  # that are averaged, unless the user says otherwise
MOST_RECENT_YEARS = 10
KEY_ERROR = 0.15  # the SD of a figure's log that errors of ageing add
MOST_KEY_ERROR = 2

KINDS = ("N", "B", "SSB")  # in the order of their numbers in the yellow cell
RECRUITS = "R"  # the numbers of the youngest age, whichever that is
UNUSED = "NONE"
_WORDS_OF_KINDS = {
    "N": ("NUMBER", "NUMBERS", "資源尾数", "総資源尾数", "尾数", "個体数"),
    "B": ("BIOMASS", "資源量", "総資源量", "資源重量", "重量", "バイオマス"),
    "SSB": ("SPAWNERS", "親魚量", "産卵親魚量", "親魚重量", "親魚"),
    RECRUITS: ("RECRUITS", "加入量", "加入尾数", "加入"),
    UNUSED: ("なし", "使わない", "使用しない", "除外"),
}
_KIND_OF_WORD = {word: kind for kind, words in _WORDS_OF_KINDS.items() for word in (kind, *words)}
_AGES = re.compile(r"(?P<first>\d+)?(?P<dash>[-~〜])?(?P<last>\d+)?(?P<plus>\+|以上)?")
# These add nothing to the meaning, and are dropped before parsing.
_FILLERS = re.compile(r"[\s:()の]|[歳才]魚?|全年齢")
_MEAN = re.compile(r"(?:mean|平均)(?::(\d+)年?)?")


@dataclass(frozen=True)
class Followed:
    """This is what an index follows. An age that is NaN sets no limit, and the kind NONE leaves the index out."""

    name: str
    kind: str
    first: float = math.nan
    last: float = math.nan

    def __str__(self) -> str:
        ends = ["" if math.isnan(age) else f"{age:g}" for age in (self.first, self.last)]
        written = self.kind
        if any(ends):
            written += ":" + "-".join(ends)
        if self.name:
            return f"{self.name}={written}"
        return written


def parse_followed(value: Any) -> Followed:
    """Parse one `--follows`, such as `cpue=B:1-6`, `CPUE=資源量（1～6歳）` or `調査=0歳の資源尾数`.

    After the name comes a word for the kind, with any ages before or after it. The longest word that fits is taken, so
    that SSB is not read as B. Anything else raises ValueError, as do ages for recruits, which have only one.
    """
    name, _, what = str(value).replace("＝", "=").rpartition("=")
    what = _FILLERS.sub("", unicodedata.normalize("NFKC", what).upper())
    words = [word for word in _KIND_OF_WORD if what.startswith(word) or what.endswith(word)]
    if not words:
        raise ValueError(value)
    word = max(words, key=len)
    kind = _KIND_OF_WORD[word]
    ages = _AGES.fullmatch(what.removeprefix(word) if what.startswith(word) else what.removesuffix(word))
    if not ages or (kind == RECRUITS and ages.group()):
        raise ValueError(value)
    is_one_age = not ages["dash"] and not ages["plus"]
    last = ages["first"] if is_one_age else ages["last"]
    return Followed(name=name.strip(), kind=kind, first=float(ages["first"] or "nan"), last=float(last or "nan"))


@dataclass(frozen=True)
class LastRecruits:
    """The last year's recruits are so many `fish`, or else the mean of so many `years`, by default the recent ones."""

    fish: float | None = None
    years: int | None = None


def parse_last_recruits(value: Any) -> LastRecruits:
    """Parse `--last-recruits`: a number of fish, `mean`, or `mean:5`."""
    mean = _MEAN.fullmatch(unicodedata.normalize("NFKC", str(value)).lower().strip())
    if mean and mean[1] is None:
        return LastRecruits()
    number = to_number(mean[1] if mean else value)
    if number <= 0:
        raise ValueError(value)
    if mean:
        return LastRecruits(years=check_size("years", int(number)))
    return LastRecruits(fish=number)
