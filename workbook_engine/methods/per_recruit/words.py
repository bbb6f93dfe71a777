"""Words of `per-recruit`."""

from workbook_engine.fishery.at_age.words import KG_PER_RECRUIT, RATE, TIMES
from workbook_engine.frame.remark import INFO, Remark
from workbook_engine.text import FLAG, NUMBER, PER_YEAR, SHARE, WHOLE, WORDS, Term, Text, verbatim

TITLE = Text("Yield and spawners per recruit", "加入量当たり漁獲量（YPR）と %SPR")
SUMMARY = Text(
    "Curves of yield and spawning stock per recruit against F, with current F and the reference points.",
    "F と加入量当たり漁獲量（YPR）・加入量当たり親魚量（SPR）の関係を求め、現状の F を管理基準値と比べます。",
)
SOURCE = Text("Thompson and Bell's per-recruit model by age.", "Thompson and Bell の年齢別の加入量当たりモデル")
ABOUT = (
    Text(
        "F at every age is raised or lowered together, and each F shown is that of the most-fished age. Some reports "
        "quote the mean over ages: to compare with those, use the ratio to current F.",
        "年齢別の F は同じ比率で増減させ、表の F は最も強く漁獲される年齢の値です。全年齢の平均の F で書かれた報告と比べる"
        "ときは、「現状の F に対する比」を使ってください。",
    ),
    Text(
        "Fmax gives the first peak of YPR. At F0.1 its slope is a tenth of that with no fishing. At Fmed a generation just "
        "replaces itself, at the recruits per spawner entered. F30%SPR leaves 30% of the unfished spawning stock per recruit.",
        "Fmax は YPR が最初に極大になる F、F0.1 は YPR の傾きが F = 0 での傾きの10分の1になる F です。Fmed は入力した再生産"
        "成功率のもとで親魚量が維持される F、F30%SPR は SPR が漁獲のないときの30%になる F です。",
    ),
    Text(
        'Each point is sought up to F = 10. One that is "not reached" lies beyond, or, for Fmed, below 0.',
        "管理基準値は F = 10 まで探します。「該当なし」は、その範囲に条件を満たす F がないことを示します。",
    ),
)
CATCH_EQUATION_HELP = Text(
    "Catch equation: pope takes the catch at mid-year, baranov all through the year.",
    "漁獲方程式。pope は年の中央で一度に、baranov は1年を通して漁獲するとします。",
)
RPS_CAPTION = Text(
    "For Fmed: the median of past years. It may stay empty", "Fmed に使う過去の中央値（空欄でもかまいません）"
)

POINTS = {
    "f_max": verbatim("Fmax"),
    "f_0.1": verbatim("F0.1"),
    "f_med": verbatim("Fmed"),
    "f_20spr": verbatim("F20%SPR"),
    "f_30spr": verbatim("F30%SPR"),
    "f_40spr": verbatim("F40%SPR"),
}
CURRENT = Text("Current F", "現状の F")
POINT = Term("Point", "管理基準", WORDS)
F = Term("F", "F", RATE)
F_PATTERN = verbatim("F = {}")
MULTIPLE = Term("Ratio to current F", "現状の F に対する比", TIMES)
YPR = Term("YPR", "YPR", KG_PER_RECRUIT)
SPR = Term("SPR", "SPR", KG_PER_RECRUIT)
PERCENT_SPR = Term("%SPR", "%SPR", SHARE, "SPR / SPR(F = 0)")
SLOPE = Term("Slope of YPR", "YPR の傾き", NUMBER.shown_as("0.000000"), "dYPR/dF")
REMARK = Term("If none, why", "ない場合の理由", WORDS)
NO_PEAK = Text("no maximum", "極大なし")
NOT_REACHED = Text("not reached", "該当なし")
NO_RPS = Text("needs RPS", "RPS 未入力")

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
POINTS_SHEET = Text("Points", "管理基準値")
POINTS_TITLE = Text("Current F and the reference points", "現状の F と管理基準値")

CHART = Text("YPR and %SPR against F", "F と YPR・%SPR の関係")
CHART_X = Text("F of the most-fished age (per year)", "漁獲係数 F（年齢別の最大値）")
CHART_Y = Text("%SPR, relative YPR", "%SPR・YPR（相対値）")
RELATIVE_YPR = Term("YPR (greatest = 100%)", "YPR（最大を100%）", SHARE)
POINTS_DRAWN = Text("Points of the table", "表の各 F")
LINE_END = Term("End of the line", "線の端", WHOLE)
HEIGHT = Term("Height of the line", "線の高さ", SHARE)

SAID_METHOD = Text(
    "Yield (YPR) and spawning stock (SPR) per recruit were computed with current selectivity.",
    "現状の選択率のもとで、加入量当たり漁獲量（YPR）と加入量当たり親魚量（SPR）を求めた。",
)
SAID_F = Text(
    "F is that of the most-fished age, and is {f} at present.", "F は年齢別の最大値で表し、現状の F は{f}である。"
)
BY_POPE = Text("Catch follows Pope's approximation.", "漁獲量は Pope の近似式によった。")
BY_BARANOV = Text("Catch follows Baranov's equation.", "漁獲量は Baranov の漁獲方程式によった。")
SAID_NOW = Text("Current F leaves {spr} of the unfished SPR.", "現状の F での %SPR は{spr}である。")
SAID_POINTS = {
    "f_30spr": Text("F30%SPR is {f}.", "F30%SPR は{f}である。"),
    "f_0.1": Text("F0.1 is {f}.", "F0.1 は{f}である。"),
    "f_med": Text(
        "At {rps} recruits per kg of spawners, Fmed is {f}.", "再生産成功率を{rps}尾/kg とした Fmed は{f}である。"
    ),
    "f_max": Text("YPR peaks at an Fmax of {f}.", "YPR は Fmax = {f}で極大となる。"),
}
SAID_NO_MAXIMUM = Text("YPR has no maximum, so there is no Fmax.", "YPR には極大がなく、Fmax は求まらない。")
SAID_LIMITS = Text(
    "These are equilibrium figures. They leave out errors in M and F, and any fall in recruitment as spawners decline.",
    "これらは平衡状態での値であり、M や F の誤差、親魚量の減少に伴う加入量の減少は考慮していない。",
)
NO_MAXIMUM = Remark(
    code="no_maximum",
    level=INFO,
    topic=Text("Peak of YPR", "YPR の極大"),
    en="YPR has no maximum: it still rises at F = 10. That is no reason to fish harder; use F0.1 or %SPR.",
    ja="YPR は F = 10 でも増え続け、極大がありません。漁獲を強めてよいという意味ではなく、F0.1 や %SPR で判断してください。",
)

DEMO_CLOSED_FORM = Text(
    "Per recruit, the same rates at every age: {} (closed form)", "YPR・SPR（全年齢で同じ値）：{}（解析解と比較）"
)
