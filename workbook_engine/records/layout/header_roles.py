"""This is the vocabulary of headers, which says what a column is from the word over it."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from workbook_engine.records.values.names import plain
from workbook_engine.records.values.units import UNITS, Unit, unit_named

_LENGTHS = (
    "尾叉長 叉長 fl 体長 被鱗体長 標準体長 sl bl 全長 tl "
    "length len forklength totallength standardlength 체장 전장 가랑이체장"
)
# Each role has its headers in tiers, a string of words for each. A role with none gets its columns in another way,
# such as `Schema.words`.
# Of two columns with one role the one in the earlier tier is taken. Within a tier the user must choose.
_VOCABULARY: dict[str, tuple[str, ...]] = {
    "date": (
        "date 年月日 漁獲年月日 水揚年月日 水揚げ年月日 水揚日 水揚げ日 漁獲日 日付 日付け 月日 landingdate 날짜 일자",
        "調査年月日 調査日 採集日 採集年月日 操業日 日時 datetime",
        "測定年月日 測定日 年月 漁獲年月 水揚年月 yearmonth",
        "取引日 取引年月日 入荷日 販売日 売上日 samplingdate catchdate",
    ),
    "year": ("year 年 西暦 西暦年 暦年 漁獲年 水揚年 ネン yr 연도 년도 년", "調査年 採集年 年次 和暦 時間軸"),
    "fiscal_year": ("年度 漁期年 漁獲年度 水揚年度 調査年度 ネンド fiscalyear fy",),
    "month": ("month 月 ツキ 漁獲月 水揚月 調査月 월", "四半期 quarter qtr"),
    "day": ("day 日 ヒ 일",),
    "market": (
        "market 市場 市場名 시장",
        "調査港 陸揚港 水揚港 水揚げ港 港 港名 漁港 漁港名 port landingport",
        "市場コード 陸揚港コード",
        "水揚地 漁協 漁協名 組合名 支所 支所名",
        "産地",
    ),
    "species": ("魚種名", "species 魚種 和名 標準和名 種名 어종", "魚種コード", "新魚種コード", "品名 fishspecies"),
    "gear": ("gear 漁法 漁法名", "漁業種類 漁業種類名 漁業種", "漁法コード", "漁業種類コード"),
    "grade": ("銘柄名", "grade 銘柄 メイガラ 등급 명병", "規格名 規格", "銘柄コード", "サイズ size 等級"),
    "sample": ("標本番号 sample sampleid",),
    "unit": ("unit 単位",),
    "count": (
        "count counts 尾数 度数 頻度 ビスウ 個体数 frequency freq 미수 마리수",
        "水揚尾数 水揚げ尾数 漁獲尾数 number numbers catch landed catchatage",
        "測定尾数 nmeasured n 標本数 測定数 samplesize",
        "匹数 本数 合計尾数 総尾数 推定尾数 測定個体数 漁獲個体数 numberof noof",
    ),
    "weight_kg": (
        "weight 重量 総重量 漁獲量 水揚量 水揚げ量 水揚重量 漁獲重量 landings 중량 어획량",
        "数量",
        "目方 合計重量 水揚数量 取扱量 取扱数量 生産量 quantity qty",
    ),
    "boxes": ("boxes 箱数 ケース数",),
    "index": ("index cpue 指数 資源量指数 資源量指標値",),
    "body_weight": ("体重 bodyweight bw 重量範囲 weightrange 目廻り 目回り",),
    "fish_per_box": ("fishperbox 入数 入り数 入れ数 箱内尾数 1箱あたり尾数 1箱当たり尾数",),
    "length_cm": (_LENGTHS, "体長階級 階級 階級値 尾叉長階級 全長階級 体長区分 lengthclass class mid midpoint 中央値"),
    "lower": ("lower 下限 下限値 開始の階級値 階級下限 以上 min minimum from lowerbound 最小",),
    "upper": ("upper 上限 上限値 終了の階級値 階級上限 未満 以下 max maximum to upperbound 最大",),
    "age": ("age 年齢 年令 ネンレイ 연령", "査定年齢 推定年齢 満年齢 耳石年齢 耳石齢 鱗年齢 agegroup ageclass"),
    "plus": ("plus プラスグループ",),
    "mean_cm": ("mean 平均 平均値 mu",),
    "sd_cm": ("sd 標準偏差 sigma σ stdev stddev std standarddeviation",),
    "mean_kg": ("meanweight 平均体重 平均重量", "1尾あたり重量 1尾当たり重量 1尾平均重量 1尾重量"),
    "min_kg": (),
    "max_kg": (),
    "chance": ("chance probability proportion share 確率 割合 比率",),
    "effort": (
        "effort 努力量 漁獲努力量 노력량",
        "隻数 延べ隻数 操業日数 出漁日数 網数 曳網回数 釣針数 hooks",
        "有効努力量 出漁隻数 延べ出漁隻数 操業回数 fishingeffort",
    ),
    **dict.fromkeys(["maturity", "f", "m", "number_last", "f_last"], ()),
    **dict.fromkeys(["first_year", "season", "first_month", "last_month"], ()),
    "released": (
        "released 放流尾数 放流数 種苗放流数 種苗放流尾数 放流個体数 放流種苗数 放流量 numberreleased releases stocked",
    ),
    "mixing": ("mixing 混入率 混獲率 放流魚混入率 放流魚混獲率 標識魚混入率 mixingrate stockedshare hatcheryshare",),
    "marked": ("marked 標識率 標識装着率 markingrate markedshare",),
    "release_cm": ("release 放流 放流時",),
    "recapture_cm": ("recapture 再捕 再捕時",),
    "years": ("years 経過年数 年数 yearsatliberty yearsatlarge",),
    "days": ("days 経過日数 日数 daysatliberty daysatlarge",),
    "release_date": ("releasedate 放流日 放流年月日",),
    "recapture_date": ("recapturedate 再捕日 再捕年月日",),
}
_KNOWN = {
    word: (role, tier)
    for role, tiers in _VOCABULARY.items()
    for tier, words in enumerate(tiers)
    for word in words.split()
}
_MEASURES = dict.fromkeys([*_LENGTHS.split(), "体長階級"], "length") | dict.fromkeys(
    ["体重", "重量", "weight"], "weight"
)
_IN_KG = {"lower": "min_kg", "upper": "max_kg", "mean_cm": "mean_kg", "sd_cm": "sd_kg"}
_AMOUNTS = {"count": "count", "weight": "weight_kg", "boxes": "boxes"}
_LONGEST_HEADER = 60
_QUALIFIER = re.compile(r"(?<=..)(名称|区分|範囲|階級|name|range|class|category|grade)$")
_AT_LIBERTY = re.compile(r"(?:time_?at_?(?:liberty|large)|経過[期時]間)[_(]?(?:(?P<days>days|日)|years|yr|年)\)?")
_BOUND = re.compile(r"\((?:[a-z]+[,、]?)?(下限|上限|以上|未満|以下)\)")
_SUFFIX = re.compile(r"(.+?)(?:[_\s./]+(\S+)|([cm]m|kg))")

#: What each role that can have a unit measures, as `Unit.dimension` names it.
DIMENSIONS = {
    **dict.fromkeys(["length_cm", "lower", "upper", "mean_cm", "sd_cm", "release_cm", "recapture_cm"], "length"),
    **dict.fromkeys(["weight_kg", "body_weight", "mean_kg", "sd_kg", "min_kg", "max_kg"], "weight"),
    **dict.fromkeys(["count", "number_last", "released"], "count"),
    "boxes": "boxes",
    **dict.fromkeys(["chance", "maturity", "mixing", "marked"], "share"),
}
#: The tiers of columns that `--column` names.
BY_NAME = -1
BY_LETTER = -2
#: Added to the tier of a header that has its role only in one kind of table.
BORROWED = 10
ROLES = tuple(role for role in _VOCABULARY if role != "body_weight")
PERIODS = ("year", "fiscal_year", "month", "day", "date")
NAMES = ("market", "species", "gear", "grade")
#: In tables by year or age, the role of gear goes to whatever divides the table: fleets, sexes, areas or indices.
PART = "gear"
#: Where each column of a table is a series of its own, its header has the role of a sample's name.
COLUMN_NAME = "sample"


@dataclass(frozen=True)
class Heading:
    """A heading is a header that was understood: its role, its text as typed, its unit and its column.

    Of several columns with one role, that with the lowest `tier` is read.
    """

    role: str
    text: str
    unit: Unit | None = None
    tier: int = 0
    column: int = 0
    #: There is a unit, but it is a code or is not known, so it must be asked for.
    unit_unclear: bool = False
    #: No word gave the role: it was taken from the look of the cells.
    guessed: bool = False

    @property
    def borrowed(self) -> bool:
        """Say whether the header means something else in other kinds of table."""
        return self.tier >= BORROWED

    @property
    def sums_up(self) -> bool:
        """Say whether the header may be that of a sum of other columns."""
        return self.text.startswith(("合計", "総"))

    @property
    def assigned(self) -> bool:
        """Say whether `--column` gave the role."""
        return self.tier in (BY_NAME, BY_LETTER)


def split_unit(text: str) -> tuple[str, Unit | None]:
    """Return a header in the form in which it is matched, and the unit that it states after it or in brackets."""
    if found := _SUFFIX.fullmatch(text.casefold()):
        suffix = plain(found[2] or found[3])
        if suffix in UNITS and suffix != "1":
            return _bare(plain(found[1])), UNITS[suffix]
    word = plain(text)
    for inside in re.findall(r"[(\[](.*?)[)\]]", word):
        for part in (inside, *re.split("[,、]|[以未下上]", inside)):
            unit = unit_named(part)
            if unit and unit.name != "1":  # (1) is the mark of a footnote.
                return _bare(word), unit
    return _bare(word), None


def _bare(word: str) -> str:
    """Drop what stands in brackets, and the punctuation and footnote marks that do not change a header."""
    return re.sub(r"[(\[].*?[)\]]|[_.\-・*#]|※\d?", "", word)


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading | None:
    """Return the role and unit that a header names, if any.

    The word is looked up as it stands, then as two words such as 平均尾叉長, then without a suffix such as 区分. A
    header whose unit cannot fit its role, such as 体長(kg), gives None.
    """
    if len(text) > _LONGEST_HEADER:
        return None
    if time := _AT_LIBERTY.fullmatch(plain(text)):
        return Heading("days" if time["days"] else "years", text)
    word, unit = split_unit(text)
    known = None
    if bound := _BOUND.search(plain(text)):  # 体長(下限)
        known = _compound(word + bound[1])
    known = known or _KNOWN.get(word) or _compound(word) or _qualified(word)
    if known is None:
        return None
    role, tier = known
    if word.startswith(("サイズ", "size")) and unit and unit.dimension == "length":
        role = "length_cm"
    heading = Heading(role, text, tier=tier)
    if unit and role in DIMENSIONS:
        return with_unit(heading, unit)
    return heading


def with_unit(heading: Heading, unit: Unit) -> Heading | None:
    """Return the heading with a unit, or None if that cannot fit.

    A unit can change the role: 漁獲量 in 尾 is a count, and 下限 in kg is a weight.
    """
    role = heading.role
    if unit.dimension == "weight":
        role = _IN_KG.get(role, role)
    if role in _AMOUNTS.values():
        role = _AMOUNTS.get(unit.dimension, role)
    if DIMENSIONS.get(role) == unit.dimension:
        return replace(heading, role=role, unit=unit)
    return None


def _compound(word: str) -> tuple[str, int] | None:
    """Return the role and tier of a header of two words, such as 平均尾叉長, 体重下限 or length at release.

    One word must name a length or a weight. The other gives the role, which for a weight becomes its counterpart in kg.
    """
    for measure, dimension in _MEASURES.items():
        for rest in (word.removeprefix(measure), word.removesuffix(measure)):
            role, tier = _KNOWN.get(re.sub(r"^(の|at)|(の|of)$", "", rest), ("", 0))
            if rest != word and dimension == "weight" and role in _IN_KG:
                return _IN_KG[role], tier
            if rest != word and dimension == DIMENSIONS.get(role) == "length":
                return role, tier
    return None


def _qualified(word: str) -> tuple[str, int] | None:
    """Return the role and tier of a known header with a suffix such as 区分 or `name`, or else None.

    It ranks one tier after the plain word, so 銘柄 is preferred to 銘柄区分.
    """
    role, tier = _KNOWN.get(_QUALIFIER.sub("", word), ("", 0))
    if role in (*NAMES, "length_cm", "age", "body_weight"):
        return (role, tier + 1)
    return None


def role_named(name: str) -> str | None:
    """Return the role that the left side of `--column ROLE=HEADER` means."""
    name = name.strip().casefold().replace("-", "_")
    heading = heading_of(name)
    if name in ROLES:
        return name
    if heading:
        return heading.role
    return None
