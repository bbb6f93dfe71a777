"""These are the words of the curves per recruit, and of the search for a reference point."""

from workbook_engine.fishery.at_age.words import KG_PER_RECRUIT, RATE
from workbook_engine.text import FLAG, NUMBER, PER_YEAR, SHARE, WHOLE, Term, Text, verbatim

POINTS = {
    "f_max": verbatim("Fmax"),
    "f_0.1": verbatim("F0.1"),
    "f_med": verbatim("Fmed"),
    "f_20spr": verbatim("F20%SPR"),
    "f_30spr": verbatim("F30%SPR"),
    "f_40spr": verbatim("F40%SPR"),
}
F = Term("F", "F", RATE)
F_PATTERN = verbatim("F = {}")
YPR = Term("YPR", "YPR", KG_PER_RECRUIT)
SPR = Term("SPR", "SPR", KG_PER_RECRUIT)
SLOPE = Term("Slope of YPR", "YPR の傾き", NUMBER.shown_as("0.000000"), "dYPR/dF")

SURVIVORS = Term(
    "Survivors of one recruit",
    "加入1尾当たりの生残",
    NUMBER,
    Text(
        "l = exp(-Σ Z of younger ages), over 1 - exp(-Z) in a plus group",
        "l = exp(-若い年齢の Z の和)。プラスグループは 1 - exp(-Z) で割る",
    ),
)
POPE_PART = Term("YPR by age", "年齢別の YPR", KG_PER_RECRUIT, "l w (1 - exp(-F s)) exp(-M/2)")
BARANOV_PART = Term("YPR by age", "年齢別の YPR", KG_PER_RECRUIT, "l w (F s / Z) (1 - exp(-Z))")
SLOPE_PART = Term("Slope of YPR by age", "年齢別の YPR の傾き", SLOPE.unit, "dYPR/dF")
SPR_PART = Term("SPR by age", "年齢別の SPR", KG_PER_RECRUIT, "l w m")
CURVE_SHEET = Text("Curves", "曲線")
CURVE_TITLE = Text("YPR and SPR at each F", "F ごとの YPR と SPR")
CURVE_NOTE = Text(
    "F is that of the most-fished age; at each age Z = F s + M, with s the selectivity. The ages' parts are below.",
    "F は最も強く漁獲される年齢の値で、各年齢では Z = F s + M（s は選択率）です。年齢別の内訳は下の表にあります。",
)
PAST_POINT = Term("Past {}", "{} を超えた", FLAG)

SEARCH_SHEET = verbatim("{}")
SEARCH_TITLE = Text("Finding {}", "{} の探索")
SEARCH_NOTE = Text(
    "The point lies between two rows of the curve, and each step keeps the half that holds it. F is 0 if there is none.",
    "曲線の表で目標をはさむ2つの F から始め、区間を半分ずつ狭めます。該当する F がないときは 0 になります。",
)
_FINE = PER_YEAR.shown_as("0.00000000")
TARGET_SHARE = Term("Target, as a share of the value at F = 0", "目標（F = 0 での値に対する割合）", SHARE)
TARGET = Term("Target", "目標の値")
FOUND = Term("There is such an F", "該当する F がある", FLAG)
FIRST_PAST = Term("First row of the curve past it", "曲線の表で初めて超える行", WHOLE)
POINT_F = Term("{}", "{}", RATE)
HALVING = Text("Halving the bracket", "二分法")
STEP = Term("Step", "回", WHOLE)
STEP_PATTERN = Text("step {}", "{}回目")
LOW = Term("Lower F", "F の下端", _FINE)
HIGH = Term("Upper F", "F の上端", _FINE)
MIDDLE = Term("Middle F", "F の中点", _FINE)
PAST = Term("Below the target", "目標を下回る", FLAG)
