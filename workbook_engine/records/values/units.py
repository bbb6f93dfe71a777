"""These know the units of length, weight and number, and find where they are written."""

import re
from functools import lru_cache
from typing import NamedTuple

from workbook_engine.records.values.names import plain


class Unit(NamedTuple):
    """A unit has its name as written, and its size in cm, kg or fish."""

    name: str
    dimension: str
    size: float


_SIZES: dict[str, dict[float, str]] = {
    "length": {
        1: "cm センチ centimetres centimeters",
        0.1: "mm ミリ millimetres millimeters",
        100: "m",
        2.54: "in inch inches",
    },
    "weight": {
        1: "kg キロ キログラム",
        0.001: "g グラム",
        1e3: "t トン ton tons tonne tonnes metrictons metrictonnes 屯",
        100: "100kg",
        1e6: "千トン 千t 1000t 1000トン 1,000トン thousandtonnes kt",
        1e7: "万トン",
        0.45359237: "lb lbs",
    },
    "count": {
        1: "fish 尾 匹 本 枚 個体 1",
        10: "10尾 十尾",
        100: "百尾 100尾 ×100 hundreds",
        1e3: "thousand thousands 千尾 1000尾 1,000尾 1000 x1000 ×1000 10^3 10^3尾 ×10^3 ×103 x10^3 x103 ×1,000 "
        "×1000尾 103尾 inthousands '000 "
        "thousandfish thousandsoffish 1000s 000s kfish",
        1e4: "万尾 10000",
        1e5: "十万尾 100000",
        1e6: "million millions 百万尾 100万尾 1000000 10^6 10^6尾 ×10^6 ×106 x10^6 x106 106尾 "
        "inmillions millionfish millionsoffish",
        1e7: "千万尾",
        1e8: "億尾",
    },
    "boxes": {1: "箱 boxes ケース c/s"},
    "share": {0.01: "% percent"},
}
UNITS = {
    name: Unit(name, dimension, size)
    for dimension, sizes in _SIZES.items()
    for size, names in sizes.items()
    for name in names.split()
}
#: The dimensions in which an amount of fish can be given.
AMOUNT_DIMENSIONS = ("count", "weight", "boxes")
_MULTIPLE = re.compile(r"(?:in)?(.+?)(?:of)?(kg|t|トン|tons|tonnes|fish|[尾匹本枚]|個体)")
_IN_TITLE = re.compile(r"(?:単位|units?)[:=は]?([^(),、;:]+)|[(\[]([^()\[\]]+)[)\]]")
_OF_WHAT = re.compile(r"^(?:数量|重量|漁獲量|水揚げ?量)[:=は.]*")  # 単位：数量 t、金額 千円
_UNBRACKETED = re.compile(
    r"(?<![\d.十百千万/])(?:(?:[十百千]?万|千|億)尾|(?<![ァ-ヶー])[千万]?トン(?![ァ-ヶー未以級型])|(?<=in)(?:tonnes|thousands|millions|kg)|kg$)"
    r"|[x×](?:1,?000|10\^?[36])尾?$"
)
_SCALED = re.compile(r"\([x×]10[^()]*\)|\(10{2,}(?:kg|t|尾|トン)\)|10(?:\*\*|\^)-?\d|billion")
_STRANGE = re.compile(r"\([^()]*(?:[百千万億貫匁斤寸尺]|10[0^3-9]\d*尾|\dk?g|\dトン|×\d|oz|ft|μm)[^()]*\)")


def has_strange_unit(header: str) -> bool:
    """Say whether a header without a known unit has something in brackets that looks like one."""
    return _STRANGE.search(plain(header)) is not None


def announces_strange_unit(title: str) -> bool:
    """Say whether a title gives a unit that is not known, such as 単位：貫."""
    announced = plain(title).partition("単位")[2]
    scaled = _SCALED.search(plain(title)) is not None
    return not units_in(title) and (scaled or has_strange_unit(f"({announced.strip('()')})"))


@lru_cache(maxsize=2**12)
def unit_named(text: str) -> Unit | None:
    """Return the unit that `text` is: `mm`, `（㎏）`, `単位：千尾`, or a multiple such as `thousands of tonnes`."""
    name = re.sub(r"^(単位|units?):?", "", plain(text).strip("()[]"))
    if name in UNITS:
        return UNITS[name]
    found = _MULTIPLE.fullmatch(name)
    if found is None:
        return None
    prefix, base = found.groups()
    # A multiplier is looked up as a unit of fish: 千 as 千尾.
    times = UNITS.get(prefix) or UNITS.get(prefix + "尾")
    names_fish_itself = prefix.endswith(("尾", "fish"))
    if times and times.dimension == "count" and times.size >= 100 and not names_fish_itself:
        return Unit(name, UNITS[base].dimension, times.size * UNITS[base].size)
    return None


@lru_cache(maxsize=2**12)
def lone_unit(text: str) -> Unit | None:
    """Return the unit that a cell is beyond doubt. A bare number is not one, and a bare `M` or `T` may be a grade."""
    if re.fullmatch(r"[a-z]|\(?\d+\)?", plain(text)):
        return None
    return unit_named(text)


def unit_excepted(label: str, title: str) -> Unit | None:
    """Return the unit that a title gives to one label alone: 単位：トン（釣りはkg）."""
    label_then_unit = rf"(?<![^(、,・※:]){re.escape(plain(label))}(?:[、・][^()は]+)?(?:のみ|は|:|in)([^(),、。;]+)"
    found = re.search(label_then_unit, title) if label and plain(label) in title else None
    return unit_named(found[1]) if found else None


def units_in(title: str) -> list[Unit]:
    """Return the units that a title or a corner cell states.

    A unit may be the whole text, follow 単位 or `unit`, stand in brackets, or be a word such as 千尾 or トン that is
    clear without them.
    """
    text = plain(title)
    names = [found[1] or found[2] for found in _IN_TITLE.finditer(text)]
    names += re.split(r"[,、・]", text.partition("単位")[2].strip(":()"))
    names = [_OF_WHAT.sub("", name) for name in names]
    names += _UNBRACKETED.findall(text)
    units = [lone_unit(text), *(unit_named(name) for name in names if not name.isdigit())]
    return [unit for unit in units if unit]
