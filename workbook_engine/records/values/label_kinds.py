"""These say what a label is, from the way in which it is built."""

import re
from collections.abc import Collection, Sequence

from workbook_engine.records.values.names import fold, plain
from workbook_engine.records.values.units import AMOUNT_DIMENSIONS, Unit, lone_unit

_SIZE = r"(?:[超最準大中小特豆極並細上下々]|ダイ|チュ[ウー]|ショ[ウー]|マメ|トク|だい|ちゅう|しょう|まめ)"
_FISH = r"(?:[ァ-ヶー]+|[ぁ-ん]+|[鯵鰺鯖鰯鯛鰤])"
_GRADE = re.compile(
    rf"{_SIZE}+(?:[型羽判物]|サイズ|{_FISH})?\d?|(?:{_FISH}|.+[_・-])[大中小特豆極並細々]+|(?:オオ|コ)バ|[a-z]|\d?x*[lms]{{1,4}}"
    r"|.*(?:large|medium|small|jumbo).*|(?:grade|size|銘柄|規格)[_.]?\w{1,2}|\d+(?:[~〜-]\d+)?(?:[尾匹本]?入り?|[尾号番段立p])"
    r"|[\d.~〜-]+k?g.{0,6}"
)
_REMAINDER = re.compile(r"その他|ソノタ|他|混じ?り?|込み?|規格外|無選別|未選別|不明|others?|mixed|unsorted")
# Anything that is counted in boats, days or money, or is a rate.
_OTHER_FIGURE = re.compile(
    r".*(?:[隻統日回人件網船軒者業漁港]数|(?:[ッキウイン]|ニチ)スウ|金額|[^\W\d]額|単価|価格|平均値|[^\W\d]率|割合|構成比|前年比|キンガク|タンカ|売上高?|水温)"
    r"|[百千万]*円(?:/.+)?|.*[(\[][百千万]*(?:円|yen|隻|日|統|回|人)(?:/.+)?[)\]]|.*[(\[]%[)\]]|%|前年(?:同.)?|平年値?|.*(?:jpy|yen|usd|eur)\)?"
    r"|(?:.*[^a-z])?(?:no\.?of|fishing|n|unit|total)?(?:boats|vessels|trips|days|hauls|sets|price|revenue|turnover|sales|yen|usd)(?:[^a-z].*|fished)?"
)
_ENDINGS = {
    "market": re.compile(r".+(?:港|市場|漁協|支所|支店|地区|[市町村浦]|port|market|harbou?r)|port.+"),
    "gear": re.compile(r".*(?:網|釣り?|縄|漁業|定置|[曳び]き|曳|かご|籠|net|trawl|seine|line)"),
    "species": re.compile(r"[ァ-ヶー]{2,}類?"),
}
_LENGTH_KINDS = {
    "fork": re.compile(r"尾?叉長|fl|fork(?:length)?"),
    "total": re.compile(r"全長|tl|total(?:length)?"),
    "standard": re.compile(r"(?:被鱗|標準)体長|sl|standard(?:length)?"),
}
#: A header over, or beside, the words for which length was measured.
WHICH_LENGTH = re.compile("部位|体長(種|区分)|(測定|計測)(方?法|区分|種)")
_LAST_BRACKET = re.compile(r"(.+?)\s*[(（\[]([^()（）\d][^()（）]*)[)）\]]", re.DOTALL)


def is_grade(label: str) -> bool:
    """Say whether a label is made of the words for sizes: 大, 中小, ｼｮｳ, 豆アジ, 2L, 12入."""
    return _GRADE.fullmatch(re.sub(r"(?<=.)\(.*\)", "", plain(label))) is not None


def sizes_among(names: Sequence[str], aliased: Collection[str]) -> set[str]:
    """Return the names that are grades: by their words, by an alias, or by how they stand among those that are.

    `names` are in the table's order. A name stands among the grades if it lies between two of them before any name
    comes again, or if it is one of theirs with a letter added, as 鬼大 is beside 大.
    """
    sizes = {name for name in names if is_grade(name) or fold(name) in aliased}
    first_turn: list[str] = []
    for name in names:
        if name in first_turn:
            break
        first_turn.append(name)
    places = [place for place, name in enumerate(first_turn) if name in sizes]
    between = set(first_turn[places[0] : places[-1]]) if places else set()
    longer = {name for name in names if name[1:] in sizes and not name[1:].isascii()}
    return sizes | longer | {name for name in between if not name.startswith(("(", "（"))}


def is_remainder(label: str) -> bool:
    """Say whether a label stands for what is in no grade."""
    return _REMAINDER.fullmatch(plain(label)) is not None


def is_sexes(labels: list[str]) -> bool:
    """Say whether a column's labels tell males from females."""
    return any(re.fullmatch(r"[雄雌♂♀]|[オメ]ス|(?:fe)?male", plain(label)) for label in labels)


def is_other_figure(label: str) -> bool:
    """Say whether a label heads figures that are no fish, such as boats, days or money."""
    text = plain(label)
    return any(_OTHER_FIGURE.fullmatch(form) for form in (text, re.sub(r"(?<=.)\(.*\)$", "", text)))


def role_of_name(name: str) -> str | None:
    """Return `market`, `gear` or `species`, if the name's ending or script shows it."""
    return next((role for role, form in _ENDINGS.items() if form.fullmatch(plain(name))), None)


def length_kind(label: str) -> str | None:
    """Return `fork`, `total` or `standard` for a label that names that length of a fish.

    The name of any other length, such as 体長, is returned as its own kind. A label that names none gives None.
    """
    text = re.sub(r"\(.*\)|[._]", "", plain(label))
    named = next((kind for kind, form in _LENGTH_KINDS.items() if form.fullmatch(text)), None)
    return named or (text if re.fullmatch(r"\D{1,6}長|.+length|[bmp]l|pcl", text) else None)


def own_unit(label: str) -> tuple[str, Unit | None]:
    """Split `まき網(トン)` into a name and a unit of amounts. In `大(10尾)` the bracket is part of the name."""
    found = _LAST_BRACKET.fullmatch(label) or re.fullmatch(r"(.*\D)[_ ](kg|t|トン|千尾)", label)
    if found is None:
        return label, None
    unit = lone_unit(f"({found[2]})")
    if unit and unit.dimension in AMOUNT_DIMENSIONS:
        return found[1], unit
    return label, None
