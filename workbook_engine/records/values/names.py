"""These match names, and know the words that mean a total or a missing value."""

import re
import unicodedata
from functools import lru_cache

_INVISIBLE = re.compile(r"[\s\u200b-\u200d\u2060\ufeff]+")
_TOTAL = re.compile(
    r"(総?合|小|総|月|年|年度|年間|月間|期間|累|集|日|旬|中)?計|ケイ|ゴウケイ|kei|総数|県?全体|全(漁業|漁法|銘柄|市場|魚種|年齢)(種類)?計?"
    r"|総(漁獲|水揚げ?)(量|尾数)|(総|合計)(尾数|個体数)|トータル|全て|すべて|全[県国道]|全域|通年|〆"
    r"|(sub-?|grand)?totals?|sum|all|합계|소계|총계|계"
)
_NAMED_TOTAL = re.compile(
    r"(.+?)\s*(?:の?[合小総集累]?\s*計|(?<=[ァ-ンｦ-ﾟ]{2})(?:ｺﾞｳ|ゴウ)?(?:ｹｲ|ケイ)|\s(?:sub)?total)|total\s+(.+)",
    re.IGNORECASE,
)
_STATISTIC = re.compile(
    r"平均.*|.*[年月\d]間?の?平均値?|標準偏差|最[大小]値|mean|average|\(?(うち|内数|ofwhich).*"
    # These compare a figure with another.
    r"|対?[前平昨例]年.*|.*[年月期成]比[率%]?|(割合|比率|シェア|増減.?)%?|.*(ratio|change)"
)
_OF_A_SAMPLE = re.compile(
    r"n|s\.?[de]\.?|cv|max|min|median|count|最[大小]|中央値|最頻値|分散|標準誤差|(測定)?尾数|個体数|標本数|測定数"
)
_BRACKETED = re.compile(r"(?<=.)\(.*\)$|[:【】<>\[\]*]|※\d?")

DASHES = frozenset("-‐‑–—―−ー─")
#: The market was closed or nobody fished, so there were no landings.
CLOSED = frozenset({"休市", "休漁", "休場"})
#: These mean "as above".
DITTOS = frozenset({"〃", "同上", "同", "″", "′′", "々", '"', "↑"})
UNKNOWN = frozenset(
    {
        "欠測",
        "欠",
        "不明",
        "未測定",
        "未調査",
        "...",
        "..",
        "・・・",
        "?",
        "x",
        "χ",
        "×",
        "秘匿",
        "***",
        "na",
        "n/a",
        "nan",
        "nd",
        "null",
    }
    | {"判読不能", "査定不能", "未査定", "unknown", "missing"}
)
# Stands for a formula that was saved without its value.
UNSAVED = "#UNSAVED!"
_ERROR = re.compile(r"#(?:[A-Z][A-Z/0_]+[!?]|N/A|#+)|Err:\d+")


@lru_cache(maxsize=2**15)  # The search for a table's layout asks about the same cells again and again.
def plain(text: str) -> str:
    """Return text in one width and one case, without spaces."""
    return _INVISIBLE.sub("", unicodedata.normalize("NFKC", text)).casefold()


def fold(name: str) -> str:
    """Return the form in which grades, markets and species are matched: `大々`, `大　大` and `大大` are one."""
    return re.sub(r"(.)(々+)", lambda found: found[1] * len(found[0]), plain(name))


def is_error(text: str) -> bool:
    """Say whether a cell shows a spreadsheet's error, such as #REF!."""
    return _ERROR.fullmatch(text) is not None


def is_total(text: str) -> bool:
    """Say whether a label is a word for a total and nothing else."""
    return _TOTAL.fullmatch(_BRACKETED.sub("", plain(text))) is not None


def is_statistic(text: str) -> bool:
    """Say whether a label marks a mean, an "of which" or the like, which is neither a detail nor a sum."""
    return _STATISTIC.fullmatch(_BRACKETED.sub("", plain(text))) is not None


def describes_sample(text: str) -> bool:
    """Say whether a label marks a figure under a list of fish, such as `n` or `SD`, which could also be a grade."""
    return is_statistic(text) or _OF_A_SAMPLE.fullmatch(_BRACKETED.sub("", plain(text))) is not None


def totalled(text: str) -> str | None:
    """Return the name that a total's label is the total of, such as `1月` for `1月計`.

    A bare word for a total, such as `合計`, gives an empty string. A label that is no total gives None.
    """
    if is_total(text):
        return ""
    found = _NAMED_TOTAL.fullmatch(text)
    return found and (found[1] or found[2])
