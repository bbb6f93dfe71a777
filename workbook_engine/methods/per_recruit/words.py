"""These are the words of `per-recruit`."""

from workbook_engine.fishery.at_age.words import TIMES
from workbook_engine.frame.remark import INFO, Remark
from workbook_engine.text import SHARE, WHOLE, WORDS, Term, Text

TITLE = Text("Yield and spawners per recruit", "加入量当たり漁獲量（YPR）と %SPR")
SUMMARY = Text(
    "Curves of yield and spawning stock per recruit against F, with current F and the reference points.",
    "F と加入量当たり漁獲量（YPR）・加入量当たり親魚量（SPR）の関係を求め、現状の F を管理基準値と比べます。",
)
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

CURRENT = Text("Current F", "現状の F")
POINT = Term("Point", "管理基準", WORDS)
MULTIPLE = Term("Ratio to current F", "現状の F に対する比", TIMES)
PERCENT_SPR = Term("%SPR", "%SPR", SHARE, "SPR / SPR(F = 0)")
REMARK = Term("If none, why", "備考", WORDS)
NO_PEAK = Text("no maximum", "極大なし")
NOT_REACHED = Text("not reached", "該当なし")
NO_RPS = Text("needs RPS", "再生産成功率なし")

POINTS_SHEET = Text("Points", "管理基準値")
POINTS_TITLE = Text("Current F and the reference points", "現状の F と管理基準値")

CHART = Text("YPR and %SPR against F", "F と YPR・%SPR の関係")
CHART_X = Text("F of the most-fished age (per year)", "漁獲係数 F（年齢別の最大値）")
CHART_Y = Text("%SPR, relative YPR", "%SPR・YPR（相対値）")
RELATIVE_YPR = Term("YPR (greatest = 100%)", "YPR（最大を100%）", SHARE)
POINTS_DRAWN = Text("Points of the table", "現状の F と管理基準値")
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
