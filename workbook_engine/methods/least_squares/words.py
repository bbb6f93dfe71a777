"""This module holds what `least-squares` says, in English and in Japanese."""

from workbook_engine.fishery.key.words import FIT_TOPIC
from workbook_engine.fishery.share_interval.words import SHARE_ERROR
from workbook_engine.frame.remark import CAUTION, INFO, Remark
from workbook_engine.text import CM, FISH, FISH_FRACTION, FLAG, NUMBER, PLAIN, SHARE, TINY, WHOLE, Term, Text, Unit

_DIGITS = PLAIN.shown_as("0.00000")
_PER_CM = Unit("per cm", "1/cm", "0.00000")

TITLE = Text("Age composition by least squares", "最小二乗法による年齢組成の推定")
SUMMARY = Text(
    "The mix of ages whose lengths best match the sample, with its errors (Yamanaka's first method).",
    "体長組成に最もよく合う年齢の割合と、その誤差を求めます（山中の第1法）。",
)
ABOUT = (
    Text(
        "Unconstrained is the paper's solution, which can be negative and need not add up to 100%. The number and the share "
        "come from the best fit with no age below 0, scaled to the fish in the sample. Everything is a live formula.",
        "「制約なしの解」は論文どおりの解で、負になることがあり、合計も100%になるとは限りません。年齢別尾数と年齢組成は、"
        "負の値を許さない最小二乗解を、合計が標本の尾数に合うように直したものです。計算はすべて数式です。",
    ),
    Text(
        "The standard error joins the paper's two causes: error in the length composition (equation 10), and in the means and "
        "SDs (equations 11-16). Equation 10 gives every class the same error, which is too little for the common lengths. So, "
        "unless you enter that error yourself, the 95% interval uses each class's own sampling error in its place.",
        "標準誤差は、論文の2つの原因、体長組成の誤差（(10)式）と平均体長・標準偏差の誤差（(11)～(16)式）を合わせたものです。"
        "(10)式はどの階級の誤差も等しいとするため、尾数の多い階級の誤差を小さく見積もります。そこで95%区間には、"
        "階級の誤差を入力した場合を除き、(10)式の代わりに階級ごとの抽出誤差を使います。",
    ),
)
EQUATIONS_HELP = Text(
    "Sum the normal equations over the classes, or take them from the paper's integrals (equations 7-9).",
    "ふつうは階級ごとの和（summed）で係数を求めます。解析式（analytic）では、論文の(7)～(9)式の積分を使います。",
)
COUNT_SE_HELP = Text(
    "The standard error of a class's share, such as 0.007. By default from the residuals.",
    "どの階級にも共通とする、組成率の標準誤差（例 0.007）。省略時は当てはめの残差から求めます。",
)
AGES_HELP = Text("The ages to fit. By default all in the table.", "当てはめる年齢。省略時は表のすべての年齢。")
ANALYTIC_NEEDS = Text(
    "--normal-equations analytic needs fish by length and --length-at-age, and takes the key from densities. "
    "Leave it out for grades, a typed key or --key-rule probability.",
    "--normal-equations analytic には体長別の尾数と --length-at-age が必要で、組成は確率密度から求めます。"
    "銘柄、--key、--key-rule probability を使うときは指定を外してください。",
)
UNKNOWN_AGES = Text(
    "{place}: --ages asks for age {0}, and the table has only {1}. Change --ages, or leave it out.",
    "{place}: --ages の {0}歳が表にありません（表にあるのは {1}歳）。--ages を直すか、指定を外してください。",
)

COUNT_SE = Term("Standard error of a class's share", "各階級の組成率の標準誤差", Unit("0-1", "0～1"), "ε")
COUNT_SE_PER_CM = Term("Standard error of a 1 cm class's share", "幅1cmの階級の組成率の標準誤差", COUNT_SE.unit, "ε")
PRECISION_CAPTION = Text(
    "Both may stay empty: the counts are then taken as a random sample, as measured",
    "どちらも空欄でかまいません（尾数を、実際に調べた無作為標本とみなします）",
)

EQUATIONS_SHEET = Text("Normal equations", "正規方程式")
EQUATIONS_TITLE = Text("The normal equations", "正規方程式（基準方程式）")
EQUATIONS_NOTES = {
    False: Text(
        "The shares A minimise Σ (F - P A)^2, where F is the sample's composition and P the key. One equation for each age.",
        "標本の組成を F、年齢別の階級組成を P として、Σ (F - P A)^2 を最小にする割合 A を求めます。式は年齢ごとに1本です。",
    ),
    True: Text(
        "The paper's equation 9: each coefficient is the integral of two ages' normal densities. One equation for each age.",
        "論文の(9)式です。係数は、2つの年齢の正規分布の確率密度の積を積分したものです。式は年齢ごとに1本です。",
    ),
}
ELIMINATION_SHEET = Text("Elimination", "最小二乗の掃き出し")
PASSES_SHEET = Text("Non-negative fit", "非負の最小二乗")
SAMPLE_CAPTION = Text("The sample's composition", "標本の組成")
REACHED = Term("Some age reaches it", "該当する年齢あり", FLAG)
ASSIGNED = Term("Fish fitted", "当てはめる尾数", FISH)
COMPOSITION = Term("Composition F", "組成率 F", NUMBER, "F(x) Δx")
PER_WIDTH = Term("1 / width", "1／階級幅", _PER_CM.shown_as("0.00"), "1 / Δx")
SUMMED = Term("Coefficients", "係数", _DIGITS, "Σ_x P_t(x) P_t'(x)")
ANALYTIC = Term("Coefficients", "係数", _PER_CM, "φ((m_t - m_t') / s) / s,  s^2 = σ_t^2 + σ_t'^2  (7, 8)")
RIGHT = Term("Right side", "右辺", _DIGITS, "Σ_x F(x) P_t(x)  (9)")

FIT_SHEET = Text("Least-squares fit", "最小二乗の当てはまり")
FIT_TITLE = Text("The shares, and how they fit the sample", "年齢組成と当てはまり")
SHARES_CAPTION = Text("From the two solutions to numbers at age", "2つの解と年齢別尾数")
INSEPARABLE = Term("Cannot be told apart", "区別できない年齢", FLAG)
SOLVABLE = Term("Every age can be told apart", "すべての年齢を区別できる", FLAG)
RIGHT_IF_SOLVABLE = Term("Right side, if so", "非負解に使う右辺", _DIGITS)
UNCONSTRAINED = Term("Unconstrained", "制約なしの解", SHARE, "A_t  (1)")
NON_NEGATIVE = Term("Non-negative", "非負解", SHARE)
SCALED = Term("Scaled to 100%", "合計を100%に補正", SHARE, "A_t / Σ A_t")
NUMBERS = Term("Number at age", "年齢別尾数", FISH_FRACTION)
DIAGONAL = Term("Diagonal of the inverse", "逆行列の対角要素", NUMBER, "D_tt / D  (10)")
FIT_CHART = Text("Counted fish (points) and fitted fish by age", "実際の尾数（点）と年齢別の計算尾数")
PARTS = Term("Fish by the non-negative fit", "非負解による計算尾数", FISH_FRACTION, "N A_t P_t(x)  (1)")

ERRORS_SHEET = Text("Errors", "誤差")
ERRORS_TITLE = Text("The errors of the shares", "年齢組成の誤差")
ERRORS_NOTE = Text(
    "These are errors of the unconstrained solution. The interval is cut to 0-100%, and always includes the share.",
    "制約なしの解の誤差です。95%区間は0～100%の範囲に収め、必ず年齢組成の値を含むようにします。",
)
SOURCES_CAPTION = Text("Where the error comes from", "誤差の内訳")
SOURCES_NOTE = Text(
    "The 95% interval uses (2), or (1) if you enter the error of a class's share. The paper's standard error always uses "
    "(1), and so is not that of the interval. Both add (3), where that is known.",
    "95%区間には(2)を使います（階級の誤差を入力したときは(1)）。論文の式による標準誤差は常に(1)を使うため、95%区間とは"
    "対応しません。(3)がわかるときは、どちらにもそれを加えます。",
)
SE_BY_PAPER = Term("The paper's standard error", "論文の式による標準誤差", SHARE_ERROR)
UNSEEN = Term(
    "Share that the sample could miss entirely", "標本に0尾でもありうる割合の上限", SHARE_ERROR, "z^2 / (N + z^2)"
)
OTHERS_CAPTION = Text(
    "The paper's solution, and the error behind the interval", "論文どおりの解と、95%区間のもとになる標準誤差"
)
SAMPLE_IS = Text(
    "A random sample of {fish} fish. The interval leaves out the error of a borrowed key.",
    "{fish} 尾の無作為標本。95%区間は、階級組成の流用による誤差を含まない。",
)
METHOD = Text(
    "The age composition was estimated by least squares, as the mix of ages, none below 0, that best matches the fish in "
    "each class.",
    "階級別の尾数に最もよく合う年齢の割合を、負の値を許さない最小二乗法により求め、年齢組成とした。",
)
LIMITS = Text(
    "The interval holds sampling error only: of the counts, and of the means and SDs where the fish aged are given. It leaves "
    "out the error of a key borrowed from another year or area, which may be larger. Ages that overlap are told apart poorly.",
    "区間は標本誤差（平均体長と標準偏差については標本尾数を与えた年齢のみ）だけを表す。他の年や海域の階級組成を流用したことによる"
    "誤差は含まないが、そのほうが大きい場合もある。体長の重なる年齢どうしは区別しにくい。",
)
RESIDUAL = Term("Residual", "残差", _DIGITS, "F(x) - Σ_t A_t P_t(x)")
INFLUENCE = Term(
    "Shares if every fish were in this class",
    "全個体がその階級だった場合の解",
    NUMBER,
    Text("G = P * inverse", "G = P * 逆行列"),
)
SQUARES = Term("Sum of squared residuals", "残差平方和", TINY)
FREEDOM = Term("Classes less ages", "自由度（階級数－年齢数）", WHOLE)
COUNT_SE_USED = Term(
    "Error of a class's share, ε",
    "各階級の組成率の誤差 ε",
    _DIGITS,
    Text("√(Σ residual^2 / (classes - ages))", "√(Σ 残差^2 / (階級数 - 年齢数))"),
)
SE_COUNTS = Term("(1) Counts, by equation 10", "(1) 体長組成・論文の式", SHARE_ERROR, "ε √(D_tt / D)  (10)")
SE_SAMPLING = Term("(2) Counts, class by class", "(2) 体長組成・階級ごと", SHARE_ERROR, "√(Σ_x F (G - A)^2 / N)")
SE_KEY = Term(
    "(3) Means and SDs", "(3) 平均体長と標準偏差", SHARE_ERROR, Text("√(Σ change^2)  (11-16)", "√(Σ 変化量^2)  (11-16)")
)
CENTRE = Term("Unconstrained, held to 0-100%", "0～100%に収めた制約なしの解", SHARE)
SE_INTERVAL = Term("Standard error", "標準誤差", SHARE_ERROR)

SLOPES_SHEET = Text("Errors of the key", "階級組成の誤差")
SLOPES_TITLE = Text("The error that comes from the means and SDs", "平均体長と標準偏差の標本誤差による誤差")
SLOPES_NOTE = Text(
    "The delta method: how far each share (row) moves when one age's mean or SD (column) is a standard error too high. "
    "An age with no number of aged fish is taken as exact.",
    "デルタ法です。ある年齢（列）の平均体長または標準偏差が標準誤差の分だけ大きいとき、各年齢（行）の割合がどれだけ動くかを"
    "求めます。標本尾数のない年齢は誤差なしとします。",
)
PARAMETERS = (Text("mean", "平均体長"), Text("SD", "標準偏差"))
PARAMETER_ERRORS = (
    Term("Error of the mean", "平均体長の標準誤差", CM.shown_as("0.000"), "σ / √n  (11)"),
    Term("Error of the SD", "標準偏差の標準誤差", CM.shown_as("0.000"), "σ / √(2 (n - 1))  (11)"),
)
PARAMETER_ERRORS_CAPTION = Text("The errors of the means and SDs", "平均体長と標準偏差の標準誤差")
DENSITY_AT_LOWER = Term("Density at the lower limit", "階級の下限での確率密度", _PER_CM, "P_t(x)  (4)")
KEY_SLOPE = Term("Slope of the key by the {}", "{}に対する階級組成の傾き", _PER_CM)
MATRIX_SLOPE = Term(
    "Slope of the coefficients by the column's {}", "列の年齢の{}に対する係数の傾き", _DIGITS, "(13-16)"
)
MISFIT_SLOPE = Term("Slope of its own equation", "その年齢の式の傾き", _DIGITS)
EFFECT = Term("Change in the shares from the {}", "{}の誤差による割合の変化", SHARE_ERROR)

SINGULAR_TOPIC = Text("Ages that can be told apart", "年齢の区別")
SINGULAR = Text(
    "The key is singular: age {} cannot be told from the younger ages. Use fewer ages, or the iteration.",
    "{}歳は、若い年齢と区別できないかどの階級にも入らず、解が1つに決まりません。年齢を減らすか、反復法を使ってください。",
)
NEGATIVE_TOPIC = Text("Negative shares", "負の割合")
NOTICEABLY_NEGATIVE = Term("Shares this far below 0 count as negative", "負とみなす割合（絶対値）", TINY)
FAR_BELOW = Term("Shares this far below 0 need a look", "注意とする負の割合（絶対値）", SHARE)
NEGATIVE = Remark(
    code="negative_share",
    level=CAUTION,
    topic=NEGATIVE_TOPIC,
    en=(
        "The unconstrained share is negative at age {}: it overlaps its neighbours, or the key does not suit. "
        "Read it together with its neighbours."
    ),
    ja="{}歳は制約なしの解が負です。隣の年齢と区別しにくいか、階級組成が合っていません。隣の年齢と合わせて読んでください。",
)
FITTED_SUM = Term("Sum of the non-negative shares", "非負解の合計", SHARE)
SUM_ALLOWANCE = Term("Allowed distance of that sum from 100%", "非負解の合計と100%との差の許容値", SHARE)
FAR_SUM = Term("Distance of that sum from 100% that needs a look", "注意とする非負解の合計と100%との差", SHARE)
SUM_OFF = Remark(
    code="fit_sum",
    level=CAUTION,
    topic=FIT_TOPIC,
    en="The fitted shares add up to {sum} before scaling. Check whether the key suits this sample, or lacks an age.",
    ja="補正前の割合の合計が {sum} です。階級組成がこの標本に合っているか、年齢が足りているか確認してください。",
)
SCATTER_LIMIT = Term("N × squared residuals that counts as too much", "大きすぎるとみなす N×残差平方和", PLAIN)
FAR_SCATTER = Term("N × squared residuals that needs a look", "注意とする N×残差平方和", PLAIN)
ERRORS_TOPIC = Text("What the errors cover", "誤差に含まれるもの")
SCATTERED = Remark(
    code="scattered",
    level=CAUTION,
    topic=ERRORS_TOPIC,
    en=(
        "The counts stray from the fit more than {fish} random fish would, so the intervals may be too narrow. "
        "If they were raised, enter the fish measured."
    ),
    ja=(
        "尾数のばらつきが {fish} 尾の無作為標本にしては大きく、95%区間が狭すぎるおそれがあります。引き伸ばした尾数なら、"
        "測定尾数を入力してください。"
    ),
)

NO_RESIDUALS = Remark(
    code="no_residuals",
    level=INFO,
    topic=ERRORS_TOPIC,
    en="With as many ages as classes, the fit cannot show whether the key suits, and the paper's standard error is empty.",
    ja="年齢と階級が同数で残差がないため、組成が合っているかを当てはまりから確かめられず、論文の式による標準誤差は空欄です。",
)
EXACT_KEY = Remark(
    code="exact_key",
    level=INFO,
    topic=ERRORS_TOPIC,
    en="The key at age {} is taken as exact, for want of a mean and SD with the number of fish aged; the true errors are larger.",
    ja="{}歳は、標本尾数つきの平均体長・標準偏差がないため、階級組成に誤差がないものとしています。実際の誤差はこれより大きくなります。",
)

DEMO_DIAGONAL = Text("Least squares, coefficient of age {age}", "第1法 {age}歳の係数（対角要素）")
DEMO_OVERLAP = Text("Least squares, coefficient of ages 3 and 4", "第1法 3歳と4歳の係数")
DEMO_ERROR = Text("Least squares, error at age {age} by equation 10", "第1法 (10)式による{age}歳の誤差")
DEMO_REMARK = Text(
    "The paper's hand-worked matrix does not follow from its own means and SDs, and so neither do its errors.",
    "論文の手計算の行列は、論文自身の平均体長と標準偏差からは得られません。そこから求めた誤差も同様です。",
)

EQUATIONS_NAME = Text("Normal equations", "正規方程式の求め方")
COUNT_SE_NAME = Text("Standard error of a class's share", "各階級の組成率の標準誤差")
