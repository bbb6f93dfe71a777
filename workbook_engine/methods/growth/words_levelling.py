"""This module holds the words of the sheets that fit a curve by Gauss-Newton steps."""

from workbook_engine.text import CM, FLAG, NUMBER, PER_YEAR, PLAIN, TINY, WORDS, Term, Text, Unit

_RATE = PER_YEAR.shown_as("0.000000")
_FINE = NUMBER.shown_as("0.000000")
_FINE_CM = CM.shown_as("0.0000")
SPAN = Unit("years", "年", "0.000")

TRIAL = Term("Trial", "試行", WORDS)
TRY = Text("Start {}", "初期値{}")
STEP = Text("Step {}", "反復{}")
BEST = Text("Best", "最良値")
STEPS = Text(
    "The steps begin at the best start. One that makes the fit worse is halved and tried again",
    "最も良い初期値から反復します。当てはまりが悪くなったときは、修正量を半分にしてやり直します",
)
RATE = Term("Rate k", "係数 k", _RATE, Text("the best k so far + the next move", "それまでで最良の k + 次の修正量"))
BASE = Term("Base A", "切片 A", _FINE_CM, Text("A = mean y - B mean u", "A = y の平均 - B * u の平均"))
RISE = Term(
    "Rise B",
    "増加幅 B",
    _FINE_CM,
    Text("B = Σ w (u - mean u) (y - mean y) / spread of u", "B = Σ w (u - u の平均) (y - y の平均) / u の分散"),
)
MEAN_SQUARE = Term("Mean square", "残差の平均平方", _FINE, "Σ w r^2")
TARGET = Term(
    "k after a full step",
    "修正後の k",
    _RATE,
    Text(
        "k + Σ w r q / (B * spread of q), within the limits", "k + Σ w r q / (B * q の分散)、ただし上限と下限の範囲内"
    ),
)
KEPT = Term("No worse", "採用", FLAG)
BEST_RATE = Term("Best k so far", "最良の k", _RATE)
LEAST_SQUARE = Term("Its mean square", "その平均平方", _FINE)
MOVE = Term(
    "Next move",
    "次の修正量",
    TINY,
    Text(
        "the full step, times (change of k) / (fall of the full step) since the last row",
        "修正量 * 前の行からの k の変化 / 前の行からの修正量の減少",
    ),
)

SUMS = Text(
    "Weighted sums, with u = 1 - exp(-k x), d = x (1 - u), q = d less its regression on u, and r the residual",
    "重み付きの和（u = 1 - exp(-k x)、d = x (1 - u)、q は d から u への回帰分を除いた値、r は残差）",
)
LEAN = Term("Sum of w r q", "w r q の和", TINY, Text("Σ w r q, which is 0 at the best k", "Σ w r q（最良の k では 0）"))
MEAN_REACHED = Term(
    "Mean u", "u の平均", _FINE, Text("Σ w u, or 0 for a curve from zero", "Σ w u（原点を通る曲線では 0）")
)
REACHED_SPREAD = Term("Spread of u", "u の分散", TINY, Text("Σ w (u - mean u)^2", "Σ w (u - u の平均)^2"))
MEAN_SLOPE = Term(
    "Mean d",
    "d の平均",
    _FINE,
    Text("Σ w d with d = x (1 - u), or 0 for a curve from zero", "Σ w d、d = x (1 - u)（原点を通る曲線では 0）"),
)
TILT = Term(
    "Slope of d on u",
    "d の回帰係数",
    NUMBER,
    Text("Σ w (u - mean u) (d - mean d) / spread of u", "Σ w (u - u の平均) (d - d の平均) / u の分散"),
)
BEND_SPREAD = Term("Spread of q", "q の分散", TINY, "Σ w q^2")

BEST_CAPTION = Text("The best fit", "最良の当てはめ")
AT_LIMIT = Term("Nearness that counts as at a limit", "限界に達したとみなす差", TINY)
STRAIGHT = Term("Rises in a straight line", "直線的に増える", FLAG)
LEVELS_OFF = Term("Rises and levels off", "増えて頭打ちになる", FLAG)
SETTLED = Term("Largest move / k that is settled", "収束とみなす修正量÷k", TINY)
MOVING = Term("Not yet settled", "未収束", FLAG)

LIMITS_CAPTION = Text("Limits of the search", "探索の範囲")
FURTHEST = Term("Largest x", "x の最大値", SPAN)
NEAREST = Term("Smallest x above 0", "正の x の最小値", SPAN)
READY = Term("Enough different ages", "年齢の数が足りている", FLAG)
SLOWEST = Term("Least k", "k の下限", _RATE)
FASTEST = Term("Greatest k", "k の上限", _RATE)
MEAN_Y = Term(
    "Mean y", "y の平均", _FINE_CM, Text("Σ w y, or 0 for a curve from zero", "Σ w y（原点を通る曲線では 0）")
)
LEAST_RISE = Term("Least rise", "増加幅の下限", TINY)
SLOWEST_FACTOR = Term("Least k * largest x", "k × x の最大値の下限", PLAIN)
FASTEST_FACTOR = Term("Greatest k * largest x", "k × x の最大値の上限", PLAIN)
NEAREST_FACTOR = Term("Greatest k * smallest x", "k × x の最小値の上限", PLAIN)
STRIDE = Term("Factor by which a step may change k", "1回で k を変える倍率の上限", PLAIN)
NO_WORSE = Term("Allowance / Σ w y^2", "許容値 ÷ Σ w y^2", TINY)
RISE_FACTOR = Term("Least rise / √(Σ w y^2)", "増加幅の下限 ÷ √(Σ w y^2)", TINY)
FIRST_TRIES = Term("Starting k * largest x", "k の初期値 × x の最大値", PLAIN)

POINTS = Text("The points that are fitted", "当てはめる点")
WEIGHT = Term("Weight w", "重み w", NUMBER)
REACHED = Term("u of the best fit", "最良の曲線の u", NUMBER, "u = 1 - exp(-k x)")
RESIDUAL = Term("Residual r", "残差 r", CM.shown_as("0.000"), "r = y - A - B u")
BEND = Term(
    "q of the best fit",
    "最良の曲線の q",
    NUMBER,
    Text("q = x (1 - u) - mean d - slope * (u - mean u)", "q = x (1 - u) - d の平均 - 回帰係数 * (u - u の平均)"),
)
