"""This module holds what `iterate` says, in English and in Japanese."""

from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, Remark
from workbook_engine.text import (
    CHANCE,
    FISH,
    FISH_FRACTION,
    FLAG,
    KG,
    NUMBER,
    PLAIN,
    SHARE,
    TINY,
    WHOLE,
    Term,
    Text,
    Unit,
)

TITLE = Text("Age composition by iteration", "反復法による年齢組成の推定")
SUMMARY = Text(
    "Numbers at age from fish by grade or by length, by Mako and Matsumiya's iteration.",
    "真子・松宮の反復法により、銘柄別または体長別の尾数から年齢別尾数を推定します。",
)
ABOUT = (
    Text(
        "One sheet is one iteration, laid out as in the paper's Figure 1. Each class's fish are shared among the ages in "
        "proportion to the present estimate, and the sums by age become the next estimate.",
        "論文の図1と同じく、1枚のシートが1回の反復計算です。各階級の尾数を現在の推定値に比例して年齢に配分し、"
        "その年齢別の合計を次の推定値とします。",
    ),
    Text(
        "The figure to report is the last iteration, as in the paper: on real fish of known age it was mostly nearer the "
        "truth than the converged number, which also follows the key's errors. The converged number is where endless iteration leads: a best (maximum-likelihood) fit. Low and high are the least "
        "and greatest number that fit equally well. They show what the classes cannot decide, not sampling error.",
        "報告値は、論文と同じく最後の反復の値です。年齢のわかっている実際の魚では、階級組成の誤差にまで合わせてしまう収束値より、"
        "多くの場合に真の値に近くなりました。収束値は、反復を限りなく続けたときに到達する、最も当てはまりのよい解（最尤解）です。下限と上限は、同じだけよく"
        "当てはまる解の最小値と最大値で、階級の情報では決められない幅を表します。標本誤差ではありません。",
    ),
)
ABOUT_BOOTSTRAP = Text(
    "The 95% limits come from {samples:,} bootstrap samples (seed {seed}) of the counts and, for ages with a number of aged "
    "fish, of the key. They take the fish as drawn independently, and are never narrower than if every fish had been aged.",
    "95%区間は、尾数と（標本尾数のある年齢については）階級組成を {samples:,} 回再抽出して求めています（乱数の種 {seed}）。"
    "各個体は独立に抽出されたものとし、全個体の年齢を査定した場合の区間より狭くはしません。",
)

ITERATIONS_HELP = Text("How many iterations, and so sheets.", "反復回数（シートの枚数）。")
BOOTSTRAP_HELP = Text(
    "Add 95% limits from this many bootstrap samples.", "この回数のブートストラップで95%区間を求めます。"
)
SEED_HELP = Text("The bootstrap's random seed.", "ブートストラップの乱数の種。")
KEY_N_HELP = Text(
    "For the bootstrap: the fish aged behind a typed key, one number or one an age, with commas.",
    "ブートストラップ用。組成の元になった査定尾数（全年齢共通で1個、または年齢ごとにコンマ区切り）。",
)
MEASURED_HELP = Text(
    "For the bootstrap: the fish really sampled, where the counts were raised.",
    "ブートストラップ用。尾数が引き伸ばし後の値のとき、実際に調べた尾数。",
)

SHEET_TITLE = Text("Iteration {}", "反復{}回目")
SHEET_NOTE = Text("The paper's equation 4, in four steps.", "論文の(4)式を4つの段階に分けて計算します。")
_FISH_IN_CELL = FISH.shown_as("#,##0.000")
START = Term("X at the start", "反復前の X", _FISH_IN_CELL, "X_ij")
START_FROM_KEY = Term("X at the start: the key", "反復前の X（年齢別の階級組成）", PLAIN.shown_as("0.000"), "X_ij")
CLASS_TOTAL = Term("Total", "計", PLAIN.shown_as("#,##0.000"), "Σ_i X_ij")
AGE_TOTAL = Term("Total", "計", PLAIN.shown_as("#,##0.000"), "Σ_j X_ij")
GRAND_TOTAL = Term("Total", "計", PLAIN.shown_as("#,##0.000"), "Σ X_ij")
RAISED = Term("X raised to the counts", "階級別の尾数に引き伸ばした X", _FISH_IN_CELL, "X_ij * N_j / Σ_i X_ij")
NUMBERS = Term("Number at age", "年齢別尾数", _FISH_IN_CELL, "N_i = Σ_j (X_ij * N_j / Σ_i X_ij)")
COMPOSITION = Term("Class composition of each age", "年齢別の階級組成", CHANCE, "X_ij / Σ_j X_ij")
FOLLOWING = Term("The next X", "次の反復の X", _FISH_IN_CELL, "N_i * X_ij / Σ_j X_ij  (4)")
VANISHED = Term("Counts as 0", "0とみなす値", TINY)

CONVERGENCE_SHEET = Text("Convergence", "収束状況")
CONVERGENCE_TITLE = Text("How the numbers settle", "反復計算の収束状況")
HISTORY = Term("Number at age after each iteration", "各反復の年齢別尾数", FISH_FRACTION)
CHANGE = Term("Change from the iteration before", "前回の反復からの変化", _FISH_IN_CELL, "N_ik - N_i(k-1)")
SUM_SQ_CHANGE = Term("Sum of squared changes", "偏差の平方和", TINY, "Σ_i (N_ik - N_i(k-1))^2  (5)")
PLOTTED = Term("As charted", "グラフに使う値", TINY)
CHART_FLOOR = Term("Least value on the log axis", "対数軸に描く最小値", TINY)
CONVERGENCE_CHART = Text("Convergence: sum of squared changes in numbers at age", "年齢別尾数の偏差の平方和")
FIT_CAPTION = Text("The fit after the last iteration", "最後の反復での当てはまり")
FIT_CHART = Text("Counted and fitted fish", "実際の尾数と計算尾数")

LIMIT_SHEET = Text("Converged", "収束値")
LIMIT_TITLE = Text("The converged estimate, and its live proof", "収束値とその検算")
LIMIT_NOTE = Text(
    "The engine solved for the pink numbers. They are a best fit if they add up to the fish, and one more iteration would "
    "raise no age: no growth factor is above 1.",
    "ピンクの数値はエンジンが求めたものです。合計が尾数と一致し、もう1回反復しても増える年齢がなければ"
    "（増加率がすべて1以下なら）、最も当てはまりのよい解です。",
)
CONVERGED = Term("Converged", "収束値", FISH)
LOW = Term("Low", "下限", FISH)
HIGH = Term("High", "上限", FISH)
CI_LOW = Term("Converged: 95% low", "収束値の95%下限", FISH)
CI_HIGH = Term("Converged: 95% high", "収束値の95%上限", FISH)
COUNT_LOW = Term("95% low", "95%下限", FISH)
COUNT_HIGH = Term("95% high", "95%上限", FISH)
LIMIT_INTERVAL = Text(
    "The 95% interval of the converged number, not of the figure to report",
    "収束値の95%区間（報告値の区間ではありません）",
)
AT_LIMIT = Term(
    "X at the converged numbers", "収束値での X", _FISH_IN_CELL, Text("N_i * P(class | age)", "N_i * P(階級 | 年齢)")
)
COUNTED_OVER_FITTED = Term("Counted / fitted", "実際の尾数／計算尾数", NUMBER)
GROWTH_FACTOR = Term(
    "Growth factor",
    "増加率",
    PLAIN.shown_as("0.000000"),
    Text("Σ_j P(class | age) * N_j / fitted_j", "Σ_j P(階級 | 年齢) * N_j / 計算尾数_j"),
)
SAMPLED = Term("Fish really sampled", "実際に調べた尾数", FISH)
SAMPLED_CAPTION = Text(
    "For the bootstrap: leave this empty unless the counts were raised",
    "ブートストラップの設定（尾数が引き伸ばし後の値のときだけ入力）",
)

REPORTED = Term("Number", "尾数", FISH)
AFTER = Term("After iteration {}", "反復{}回目", FISH)
ITERATIONS_DONE = Term("Iterations", "反復回数", WHOLE)
STOPS = Text("{iterations} iterations.", "反復{iterations}回。")
LEAVES_OUT = Text(
    "The interval leaves out the error of a borrowed key.",
    "95%区間は、他の年や海域の階級組成を流用したことによる誤差を含まない。",
)
METHOD = Text(
    "Numbers at age were estimated from the fish in each class by Mako and Matsumiya's iteration, stopped after "
    "{iterations} iterations.",
    "階級別の尾数から、真子・松宮の反復法（反復{iterations}回）により年齢別尾数を推定した。",
)
INTERVAL = Text(
    "The 95% bootstrap interval of that number is {low} to {high}. It holds sampling error only, of the key too where the "
    "fish aged are given, and leaves out the error of a key borrowed from another year or area and that of stopping early.",
    "この尾数の95%区間（ブートストラップ法）は {low}～{high} 尾である。区間は標本誤差（階級組成については標本尾数を与えた年齢のみ）"
    "だけを表し、他の年や海域の階級組成を流用したことによる誤差と、反復を打ち切ったことによる偏りは含まない。",
)
IN_KG = Text("The landed weight was {kg} kg, or {mean} kg a fish.", "水揚量は {kg}kg、平均体重は {mean}kg であった。")
STANDING_LIMITS = Text(
    "The estimate assumes that each age's spread over the classes is that of the key. Ages that share the same classes "
    "are told apart poorly, so their numbers depend on the number of iterations, and fish older than the key's ages are "
    "counted in its oldest.",
    "推定は、年齢別の階級組成がこの標本にも当てはまることを前提とする。同じ階級に重なる年齢どうしは区別しにくく、"
    "その尾数は反復回数によって変わる。組成の最高齢を超える魚は、高齢の尾数に含まれる。",
)
SENSITIVITY = Text(
    "Sensitivity: fewer or more iterations (not for reporting)",
    "感度分析：反復回数を変えた場合（報告値ではありません）",
)
SENSITIVITY_NOTE = Text(
    "Converged is where endless iteration leads. Low to high fit the classes equally well; that range is no sampling error.",
    "収束値は反復を限りなく続けた値です。下限～上限は階級別の尾数に同じだけよく当てはまる範囲で、標本誤差ではありません。",
)

WEIGHT_SHEET = Text("Weight at age", "年齢別重量")
WEIGHT_TITLE = Text("Landed weight and mean weight at age", "年齢別の水揚量と平均体重")
WEIGHT_NOTE = Text(
    "Each grade's kg is shared among the ages as its fish are in the last iteration.",
    "各銘柄の水揚量を、最後の反復での尾数と同じ割合で年齢に配分します。",
)
_WHOLE_KG = KG.shown_as("#,##0.0")
_FINE_KG = KG.shown_as("#,##0.000")
WEIGHT_AT_AGE = Term("Weight", "水揚量", _WHOLE_KG, "Σ_j (X_ij * N_j / Σ_i X_ij) * W_j / N_j")
MEAN_WEIGHT = Term("Mean weight", "平均体重", _FINE_KG)
MEAN_OF_ALL = Term("Mean weight of all ages", "全年齢の平均体重", _FINE_KG)
KG_IN = Term("Weight entered", "入力した水揚量", _WHOLE_KG)
KG_OUT = Term("Total", "計", _WHOLE_KG)
KG_UNASSIGNED = Term("Weight of no age", "年齢不明の水揚量", _WHOLE_KG)
WEIGHED = Term("Every grade has a weight", "全銘柄の重量がわかる", FLAG)
FEWEST_FOR_A_MEAN = Term("Fewer fish have no mean weight", "平均体重を求める最小の尾数", TINY)
WEIGHT_FALL = Term("Fall in mean weight that counts", "平均体重の逆転とみなす割合", SHARE)
KG_UNBALANCED = Remark(
    code="unbalanced_kg",
    level=ERROR,
    topic=Text("Kg in = kg out", "重量の収支"),
    en="The weights at age do not add up to the weight entered. A formula may have been overwritten.",
    ja="年齢別の水揚量の合計が、入力した水揚量と一致しません。数式が書き換えられているおそれがあります。",
)
LIGHTER_WITH_AGE = Remark(
    code="lighter_with_age",
    level=CAUTION,
    topic=Text("Weight at age", "年齢別の平均体重"),
    en="Fish of age {} come out lighter than those of the age before. Check each grade's kg and mean weight, and their order.",
    ja="{}歳の平均体重が、1つ前の年齢より軽くなっています。各銘柄の水揚量と平均体重、その並びを確認してください。",
)
PARTLY_WEIGHED = Remark(
    code="partly_weighed",
    level=INFO,
    topic=Text("Grades with no weight", "重量のない銘柄"),
    en="Grade {} has neither kg nor a mean weight, so the weights at age are empty.",
    ja="銘柄「{}」に水揚量も平均体重もないため、年齢別の水揚量と平均体重は空欄です。",
)

STILL_MOVING = Term(
    "Change in one iteration that counts as moving", "未収束とみなす1回の変化（全体比）", SHARE.shown_as("0.00%")
)
STRAYS = Term("Fish left out that matter", "注意とする、配分できない魚の割合", SHARE)
FAR_FROM_LIMIT = Term("Distance from the limit that counts as far", "未収束とみなす収束値との差（全体比）", SHARE)
NOT_CONVERGED = Remark(
    code="not_converged",
    level=INFO,
    topic=CONVERGENCE_TOPIC,
    en="The numbers at age {} would change with more iterations, but nothing shows that they would get better.",
    ja="{}歳の尾数は反復を続けると変わりますが、それで真の値に近づくとはいえません。",
)
_TOO_FEW_TOPIC = Text("Number of iterations", "反復回数")
MAY_BE_TOO_FEW = Remark(
    code="not_converged",
    level=INFO,
    topic=_TOO_FEW_TOPIC,
    en=(
        "The key fits, and age {} is still moving. If the key is this sample's own, the iterations may be too few; "
        "if it is borrowed, stopping here is safer."
    ),
    ja="当てはまりは良好ですが、{}歳の尾数はまだ収束していません。階級組成がこの標本のものなら反復が足りない可能性があり、他から流用したものならこのままが無難です。",
)
TOO_FEW = Remark(
    code="too_few_iterations",
    level=CAUTION,
    topic=_TOO_FEW_TOPIC,
    en=(
        "{iterations} iterations seem too few: more would fit the key well, and move about {share} of the fish to other ages. "
        "Make the workbook with more."
    ),
    ja="反復{iterations}回では足りないようです。続ければよく当てはまり、全体の約 {share} の年齢が変わります。反復回数を増やして作り直してください。",
)
AHEAD = Term("Iterations to look ahead, until the limit is solved", "収束値がないときに見通す反復回数", WHOLE)
SLOWEST = Term(
    "Greatest part of a change that the next is taken to keep", "次の反復に残るとみなす変化の割合の上限", PLAIN
)
_CHI = PLAIN.shown_as("#,##0.00")
MISFIT_NOW = Term("Chi-square, last iteration", "カイ二乗値（最後の反復）", _CHI)
MISFIT_BEFORE = Term("Chi-square, one before", "カイ二乗値（1回前）", _CHI)
MISFIT_AT_LIMIT = Term("Chi-square, converged", "カイ二乗値（収束値）", _CHI)
LEAST_MISFIT = Term("Chi-square that more iterations would reach", "反復を続けたときのカイ二乗値", _CHI)
TO_GO = Term("Change still to come", "今後の変化の見込み", FISH_FRACTION)
SHARE_TO_GO = Term("Share of the fish that would change age", "年齢が変わる魚の割合", SHARE.shown_as("0%"))
BY_CHANCE = Term("Chi-square a row that chance explains", "偶然の範囲とみなす1行あたりのカイ二乗値", PLAIN)
SOME_WAY = Term("Share to change age that is worth a note", "参考として示す、年齢が変わる割合", SHARE)
LONG_WAY = Term("Share to change age that needs a look", "注意とする、年齢が変わる割合", SHARE)
FAR_BETTER = Term("Times smaller a chi-square that is a far better fit", "明らかな改善とみなすカイ二乗値の比", PLAIN)
MAY_HELP = Term("The key fits and the numbers still move", "当てはまりがよく、尾数がまだ動く", FLAG)
COLLAPSE_TOPIC = Text("Ages falling to 0", "0尾に向かう年齢")
NEXT_TO_NOTHING = Term("Share of the fish that counts as none", "0尾とみなす割合", Unit("", "", "0.0E+00"))
STILL_FALLING = Term("Fall in one iteration that counts as collapse", "0尾に向かうとみなす1回の減少率", SHARE)
COLLAPSING = Remark(
    code="collapsing",
    level=INFO,
    topic=COLLAPSE_TOPIC,
    en="With more iterations age {} falls towards 0 fish. That age is scarce, or the classes hardly tell it from its neighbours.",
    ja="{}歳は、反復を続けると0尾に向かいます。その年齢が少ないか、階級では隣の年齢と区別しにくいためです。",
)
DETERMINED_TOPIC = Text("What the classes decide", "階級で決まるか")
WIDE_RANGE = Term("Low-to-high range that counts as wide", "幅が広いとみなす下限～上限の差（上限比）", SHARE)
UNDETERMINED = Remark(
    code="undetermined",
    level=INFO,
    topic=DETERMINED_TOPIC,
    en="The classes alone do not fix age {}: any number from low to high in the sensitivity table fits equally well.",
    ja="{}歳の尾数は、階級の情報だけでは1つに決まりません。感度分析の下限～上限のどの値も同じだけよく当てはまります。",
)
AGES_IN_USE = Term("Ages in the key", "組成のある年齢の数", WHOLE)
CLASSES_WITH_FISH = Term("Classes with fish", "尾数のある階級の数", WHOLE)
MORE_AGES = Remark(
    code="more_ages_than_classes",
    level=INFO,
    topic=DETERMINED_TOPIC,
    en="There are {ages} ages and only {classes} classes with fish, so quite different numbers may fit equally well.",
    ja=(
        "年齢が {ages} 個あるのに対して尾数のある階級は {classes} 個しかないため、大きく異なる尾数でも同じだけよく"
        "当てはまるおそれがあります。"
    ),
)
NOT_SOLVED = Text(
    "The figure to report is up to date. The converged numbers and any interval are empty until the engine solves for them.",
    "報告値は最新です。収束値・下限・上限と95%区間は、エンジンでこのファイルを求め直すまで空欄です。",
)
PROOF_TOPIC = Text("Proof of the converged numbers", "収束値の検算")
PROOF_TOLERANCE = Term("Allowance in the proof", "収束値の検算の許容値", TINY)
NOT_THE_LIMIT = Remark(
    code="not_the_limit",
    level=ERROR,
    topic=PROOF_TOPIC,
    en="The pink converged numbers are not a best fit. Mend this file on the engine's page.",
    ja="ピンクの収束値が、最も当てはまりのよい解になっていません。エンジンの画面でこのファイルを修復してください。",
)

JANUARY_TO_MAY_1997 = Text("1997 (Jan-May)", "1997年（1～5月）")
TABLE5_CELL = Text("Table 5, grades, {year}, iteration 20, age {age}", "表5 銘柄－反復法 {year}年 反復20回 {age}歳")
TABLE5_ALL = Text(
    "Table 5, grades: values equal to the printed digit", "表5 銘柄－反復法 印刷された桁まで一致する値の数"
)
TABLE5_LENGTH = Text("Table 5, lengths, 1993, iteration 20, age {age}", "表5 体長－反復法 1993年 反復20回 {age}歳")

BOOTSTRAP_NAME = Text("Bootstrap samples", "ブートストラップの回数")
KEY_N_NAME = Text("Fish aged behind the key", "組成の元になった査定尾数")
MEASURED_NAME = Text("Fish really sampled", "実際に調べた尾数")
ITERATIONS_NAME = Text("Iterations", "反復回数")
