"""This module holds what `growth` says, in English and in Japanese."""

from workbook_engine.fishery.classes.words import FISH_TOPIC
from workbook_engine.fishery.growth_curve import words as curve_words
from workbook_engine.fishery.growth_curve.words import GROWTH_TOPIC
from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.methods import papers
from workbook_engine.methods.growth.words_levelling import SPAN
from workbook_engine.text import (
    CM,
    FISH,
    FLAG,
    NUMBER,
    PER_YEAR,
    PLAIN,
    SHARE,
    WHOLE,
    WORDS,
    YEARS,
    YEARS_FRACTION,
    Term,
    Text,
    Unit,
)

_SQUARE_CM = Unit("cm^2", "cm^2", "#,##0.0000")

TITLE = Text("Growth curve and length at age", "成長式と年齢別体長の推定")
SUMMARY = Text(
    "The von Bertalanffy curve and the mean and SD of length at age from aged fish, and a check by tagged fish.",
    "年齢査定の結果から von Bertalanffy の成長式と年齢別の平均体長・標準偏差を求め、標識魚の成長と比べます。",
)
SOURCE = papers.SHIN + Text(" ", "、") + papers.WANG_TANAKA
ABOUT = (
    Text(
        "The curve is fitted by least squares, in formulas alone. Standard errors assume fish taken at random at each age, "
        "with the same spread at all ages. Gear that misses small fish makes the young ages look too long.",
        "成長式は、数式だけで最小二乗法により当てはめます。標準誤差は、各年齢の個体が無作為に採られ、ばらつきが年齢によらないことを"
        "前提とします。小型魚が漁獲されにくい場合、若齢の体長は過大になります。",
    ),
    Text(
        'Another method can take this workbook as its length at age. It gets the mean length, the "SD to use" and the fish aged.',
        "このブックは、ほかの手法に「年齢別体長」として渡せます。平均体長、「採用する標準偏差」、標本尾数が渡されます。",
    ),
)
MEANS_HELP = Text(
    "Fit the mean length of each age, with equal weights, instead of every fish.",
    "個体ごとの体長ではなく、年齢別の平均体長に同じ重みで当てはめます。",
)
AGE_CLASSES_HELP = Text(
    "A row of length at age for each age that occurs, or for each completed year.",
    "入力された年齢の値ごと（exact）に集計するか、満年齢ごと（year）にまとめるかを選びます。",
)

MEANS_NAME = Text("Fit the means at age", "年齢別の平均体長に当てはめる")
AGE_CLASSES_NAME = Text("Age classes", "年齢の集計単位")

ITERATIONS_HELP = Text(
    "Gauss-Newton steps on the sheet. Add more if the workbook says that they have not settled.",
    "シート上のガウス・ニュートン法の反復回数。収束していないと表示されたときは増やします。",
)
ROWS_HELP = Text(
    "Rows to provide for fish. Fish of one age and length can share a row.",
    "個体の入力行数。年齢と体長が同じ個体は、1行にまとめて入力できます。",
)
AGE_ROWS_HELP = Text(
    "Different ages to provide for. Ages such as 1.5 and 2 count as two.",
    "集計できる年齢の数。1.5歳と2歳のように値の違う年齢は、別々に数えます。",
)
WHICH_SPECIES = Text(
    "{place}: the aged fish are of {found}, and a curve is of one species. Pick one of these with --species.",
    "{place}: 年齢査定した個体の魚種は {found} です。成長式は魚種ごとに求めるので、--species でいずれかを指定してください。",
)
AGED_OR_TAGGED = Text(
    "growth needs --aged, the length and age of aged fish; or --tagged with --linf and --k, to check a curve.",
    "成長式の推定には --aged（年齢査定した個体の体長と年齢の表）が必要です。成長式の検証だけなら --tagged、--linf、--k を指定します。",
)
JOINED_ROWS = Text(
    "Fish of the same age and length share a row, so {before:,} rows became {after:,}.",
    "年齢と体長が同じ個体を1行にまとめ、{before:,} 行を {after:,} 行にしました。",
)
BY_YEAR_CHOSEN = Text(
    "There are many different ages, so length at age is by completed year. --age-classes exact keeps them apart.",
    "年齢の値の種類が多いため、年齢別の体長は満年齢ごとに集計しました。値ごとに分けるには --age-classes exact を指定します。",
)

FISH_CAPTION = Text(
    "Aged fish, in any order. An empty number of fish means one",
    "年齢査定した個体（順不同。尾数が空欄の行は1尾とします）",
)
FISH_ROW = Text("Aged fish", "査定個体")
ROW_PATTERN = Text("a row of age {}", "{}歳の行")
AGE = Term("Age", "年齢", YEARS.shown_as("0.0##"))
COUNT = Term("Number of fish", "尾数", FISH)

PARAMETER = Term("Parameter", "パラメータ", WORDS)
PARAMETERS = curve_words.LINF, curve_words.K, curve_words.T0
PARAMETER_NAMES = [term.with_unit() for term in PARAMETERS]
VALUE = Term("Estimate", "推定値", NUMBER)
SE = Term("Standard error", "標準誤差", NUMBER)
POINTS = {False: Term("Fish fitted", "当てはめた尾数", FISH), True: Term("Means fitted", "当てはめた平均値の数", WHOLE)}
RSS = Term("Residual sum of squares", "残差平方和", _SQUARE_CM)
RESIDUAL_SD = Term(
    "Residual SD", "残差の標準偏差", CM, Text("s = √(sum of squares / (n - 3))", "s = √(残差平方和 / (n - 3))")
)
AGES_CAPTION = Text("Length at age", "年齢別の体長")
FITTED = Term("Growth curve", "計算体長", CM, "L = Linf (1 - exp(-K (t - t0)))")
SD_EXPONENTIAL = Term("SD, curve 1", "標準偏差 式1", CM, Text("√(a exp(b t))  (Shin, 8)", "√(a exp(b t))  (辛, 8)"))
SD_LEVELLING = Term(
    "SD, curve 2",
    "標準偏差 式2",
    CM,
    Text("SDinf (1 - exp(-k t))  (Wang and Tanaka, 3-3-6)", "σ∞ (1 - exp(-k t))  (王・田中, 3-3-6)"),
)
SD_PASSED_ON = Term("SD to use", "採用する標準偏差", CM)
SD_CAPTION = Text(
    "SD at age t. Curve 1: SD^2 = a exp(b t). Curve 2: SD = SDinf (1 - exp(-k t))",
    "t 歳の標準偏差 σ　式1：σ^2 = a exp(b t)　式2：σ = σ∞ (1 - exp(-k t))",
)
VARIANCE_A = Term("Curve 1, a", "式1の a", _SQUARE_CM)
VARIANCE_B = Term("Curve 1, b", "式1の b", PER_YEAR)
SD_INF = Term("Curve 2, SDinf", "式2の σ∞", CM.shown_as("0.0000"))
SD_RATE = Term("Curve 2, k", "式2の k", PER_YEAR)
GROWTH_CHART = Text("Length against age", "年齢と体長")
EACH_FISH = Text("Aged fish", "査定個体")

SAMPLE_SHEET = Text("At age", "年齢別の集計")
SAMPLE_TITLE = Text("Mean and SD of length at each age", "年齢別の平均体長と標準偏差")
AGE_CLASSES = {
    False: Text("Each age that occurs has a row.", "入力された年齢の値ごとに集計します。"),
    True: Text(
        "Ages are rounded down to completed years, so an SD includes the growth within its year.",
        "満年齢（切り捨て）ごとに集計します。標準偏差には1年の間の成長も含まれます。",
    ),
}
BY_AGE = Text("By age", "年齢別")
BY_ROW = Text("By row of the input", "入力の行別")
FISH_IN_ROW = Term("Fish counted", "集計する尾数", FISH)
AGE_CLASS = Term("Age class", "集計する年齢", PLAIN)
HALF = Term("Age or length is missing", "入力漏れ", FLAG)
ALL_FISH = Term("Aged fish in all", "査定個体の合計", FISH)
ROWS_SO_FAR = Term("Rows up to this age", "この年齢までの行数", WHOLE)
MEAN_AGE = Term("Mean age", "平均年齢", YEARS_FRACTION)
MEAN = Term("Mean length", "平均体長", CM, "Σ n L / Σ n")
SD = Term("SD of length", "標準偏差", CM, Text("√(Σ n (L - mean)^2 / (Σ n - 1))", "√(Σ n (L - 平均)^2 / (Σ n - 1))"))

FIT_SHEET = Text("Growth steps", "成長式の反復")
FIT_TITLE = Text("The growth curve by Gauss-Newton steps", "ガウス・ニュートン法による成長式の当てはめ")
FIT_NOTE = Text(
    "The curve is written y = A + B (1 - exp(-k x)), x the years since the youngest age. For any k, A and B come by regression.",
    "最若齢からの年数を x として、成長式を y = A + B (1 - exp(-k x)) と表します。k を決めると、A と B は回帰で求まります。",
)
SINCE_YOUNGEST = Term("x, since the youngest", "x（最若齢から）", SPAN)
FITTED_Y = Term("Length y", "体長 y", CM)
COUNTS_AS = Term("Counts as", "点の数", PLAIN)
YOUNGEST = Term("Youngest age", "最若齢", YEARS_FRACTION)

CURVE_SHEET = Text("Growth curve", "成長式")
CURVE_TITLE = Text("Linf, K and t0, and their standard errors", "L∞、K、t0 とその標準誤差")
CURVE_NOTE = Text(
    "Linf = A + B and K = k. A value on the curve has the variance s^2 / n * (1 + (u - mean u)^2 / spread of u + q^2 / spread of q).",
    "L∞ = A + B、K = k です。曲線上の値の分散は s^2 / n × (1 + (u - u の平均)^2 / u の分散 + q^2 / q の分散) です。",
)
DF = Term("Degrees of freedom", "自由度", WHOLE, "n - 3")
AT_T0 = Text("Where the curve meets length 0", "体長が0になる点")
X_AT_T0 = Term("x there", "その点の x", SPAN, "ln(B / (A + B)) / k")
U_AT_T0 = Term("u there", "その点の u", NUMBER, "-A / B")
Q_AT_T0 = Term(
    "q there",
    "その点の q",
    NUMBER,
    Text("x (1 - u) - mean d - slope * (u - mean u)", "x (1 - u) - d の平均 - 回帰係数 * (u - u の平均)"),
)
RAW_CAPTION = Text("The parameters; 0 unless the curve levels off", "パラメータ（頭打ちにならないときは0）")
FOUND = Term("Linf exceeds its standard error", "L∞ が標準誤差より大きい", FLAG)

SD_SHEET = Text("SD at age", "標準偏差の式1")
SD_TITLE = Text("SD of length against age", "年齢と体長の標準偏差")
SD_NOTE = Text("Each SD is weighted by its fish less one.", "各年齢の標準偏差には、尾数から1を引いた重みを付けます。")
SD_WEIGHTS = Text("Weights", "重み")
SD_DF = Term("Weight in curve 1", "式1の重み", PLAIN, "n - 1")
SD_DF_PAST_ZERO = Term("Weight in curve 2", "式2の重み", PLAIN, Text("n - 1, but 0 at age 0", "n - 1（0歳では 0）"))
BORROWS = Term("Uses curve 2", "式2の値を採用", FLAG)
ENOUGH_FISH = Term("Fewest fish for an SD to be used", "実測の標準偏差を採用する最少尾数", FISH)
LOG_CAPTION = Text("Curve 1: ln SD^2 = ln a + b t, by regression", "式1：ln σ^2 = ln a + b t の回帰")
LOG_VARIANCE = Term("ln SD^2", "ln σ^2", NUMBER)
TWO_SDS = Term("Two ages or more have an SD", "標準偏差のある年齢が2つ以上", FLAG)
SD_MEAN_AGE = Term("Weighted mean age", "重み付きの平均年齢", YEARS_FRACTION)
LOG_SLOPE = Term("Slope b", "傾き b", PER_YEAR)
LOG_INTERCEPT = Term("Intercept ln a", "切片 ln a", NUMBER)
SD_FIT_SHEET = Text("SD steps", "標準偏差の式2")
SD_FIT_TITLE = Text("Curve 2 of the SD by Gauss-Newton steps", "ガウス・ニュートン法による標準偏差の式2の当てはめ")
SD_FIT_NOTE = Text(
    "The curve is y = B (1 - exp(-k x)), x the age and B the SDinf. It passes through zero, so A and the means are 0.",
    "年齢を x、σ∞ を B として y = B (1 - exp(-k x)) を当てはめます。原点を通るので、A と各平均は0です。",
)
SD_X = Term("Age x", "年齢 x", YEARS_FRACTION)
SD_Y = Term("SD y", "標準偏差 y", CM)

CHART_SHEET = Text("Chart data", "グラフ用の値")
PART_OF_RANGE = Term("Part of the ages", "年齢範囲の位置", SHARE)


CURVE_CAPTION = Text("Growth curve L = Linf (1 - exp(-K (t - t0)))", "成長式 L = L∞ (1 - exp(-K (t - t0)))")
MEANS_CHART = Text("Growth curve and mean length at age", "成長曲線と年齢別の平均体長")
MEAN_AND_SD = Text("Mean ± SD", "平均体長±標準偏差")
ALPHA = Term("Chance outside the limits", "信頼区間の外側の確率", PLAIN)
STUDENT = Term("Student's t", "t 値", NUMBER)
HAS_LIMITS = Term("Limits are given", "信頼限界を示す", FLAG)
BRIEF_YOUNGEST = Term(YOUNGEST.en, YOUNGEST.ja, YEARS)
OLDEST = Term("Oldest age", "最高齢", YEARS)
RESTS_ON = Text("{fish} fish of ages {first} to {last}.", "{first}～{last}歳の査定個体 {fish} 尾。")
WEIGHTING = {
    False: Text("Every fish has the same weight.", "各個体を同じ重みとした。"),
    True: Text("The mean of each age has the same weight.", "各年齢の平均体長を同じ重みとした。"),
}
METHOD = Text(
    "The von Bertalanffy curve was fitted by least squares to {fish} fish of ages {first} to {last}.",
    "{first}～{last}歳の査定個体 {fish} 尾の体長に、von Bertalanffy の成長式を最小二乗法で当てはめた。",
)
RESULT = Text(
    "Linf was {linf} cm, K {k} a year and t0 {t0} years.", "L∞ = {linf}cm、K = {k}/年、t0 = {t0}歳と推定された。"
)
NO_RESULT = Text(
    "These data give no curve, only the mean lengths.", "このデータからは成長式を求められず、平均体長だけを示す。"
)
INTERVAL = Text(
    "The approximate 95% intervals are {low} to {high} cm for Linf and {k_low} to {k_high} for K; they leave out errors of "
    "ageing and selection by the gear.",
    "近似的な95%信頼区間は、L∞ が {low}～{high}cm、K が {k_low}～{k_high} である（年齢査定の誤差と漁具の選択性は含まない）。",
)
LIMITS = Text(
    "The three parameters hold only together, and within these ages. Gear that misses small fish makes the young look too long.",
    "3つのパラメータは一組として、標本の年齢範囲内で用いる。小型魚が漁獲されにくい場合、若齢の体長は過大になる。",
)

HALF_TOPIC = Text("{}: whole rows", "{}の入力漏れ")
FIRST_HALF = Term("{}: first incomplete row", "{}の入力漏れがある最初の行", WHOLE)
HALF_A_FISH = Text(
    "Row {row} of the table of aged fish lacks its age or its length. Enter both, or empty the row.",
    "査定個体の表の{row}行目に、年齢または体長がありません。両方入力するか、行を空欄にしてください。",
)
NO_FISH = Remark(
    code="no_fish",
    level=WAITING,
    topic=FISH_TOPIC,
    en="No aged fish have been entered.",
    ja="年齢査定した個体が入力されていません。",
)
AGES_TOPIC = Text("Number of ages", "年齢の数")
TOO_MANY_AGES = Remark(
    code="too_many_ages",
    level=ERROR,
    topic=AGES_TOPIC,
    en=(
        "There are more different ages than this workbook has rows for. Check that the column holds ages, not lengths; then "
        "round them, or use a larger template."
    ),
    ja="年齢の値の種類が、集計できる数を超えています。年齢の列に体長が入っていないか確認し、年齢を丸めるか、行数の多いテンプレートを使ってください。",
)
TOO_FEW_AGES = Remark(
    code="too_few_ages",
    level=CAUTION,
    topic=GROWTH_TOPIC,
    en="A growth curve needs fish of at least three ages, so only the lengths at age are given.",
    ja="成長式を求めるには3つ以上の年齢が必要なため、年齢別の体長だけを示します。",
)
NO_ASYMPTOTE = Remark(
    code="no_asymptote",
    level=CAUTION,
    topic=GROWTH_TOPIC,
    en=(
        "The lengths show no asymptote: growth does not clearly slow with age, so Linf, K and t0 cannot be estimated. "
        "Add older fish. The mean lengths at age still hold."
    ),
    ja=(
        "高齢になっても成長がはっきりとは鈍らず、極限体長（漸近値）が見られないため、L∞、K、t0 は推定できません。"
        "高齢魚を加えてください。年齢別の平均体長はそのまま使えます。"
    ),
)
NO_GROWTH_SEEN = Remark(
    code="no_growth_seen",
    level=CAUTION,
    topic=GROWTH_TOPIC,
    en="The lengths do not rise steadily towards an asymptote, so there is no growth curve. Check the ages, or add younger fish.",
    ja="体長が年齢とともに増えて極限体長に近づく形になっていないため、成長式は求まりません。年齢を確認するか、若齢魚を加えてください。",
)
PRECISION_TOPIC = Text("Precision of the curve", "成長式の精度")
REACHES = Term("Length at the oldest age / Linf", "最高齢の計算体長÷L∞", SHARE.shown_as("0%"))
FAR = Term("Least part of Linf to be reached", "最高齢で達すべき L∞ の割合", SHARE.shown_as("0%"))
TOO_FAR = Term("Part of Linf under which that needs a look", "注意とする最高齢の L∞ に対する割合", SHARE.shown_as("0%"))

FAR_ASYMPTOTE = Remark(
    code="far_asymptote",
    level=CAUTION,
    topic=PRECISION_TOPIC,
    en="The oldest age reaches only {part} of Linf, so the asymptote is an extrapolation. Use the curve within the ages sampled.",
    ja="最高齢でも L∞ の {part} にしか達しておらず、極限体長は外挿です。成長式は標本の年齢の範囲内で使ってください。",
)
VAGUE = Term("Largest standard error / Linf", "L∞ に対する標準誤差の比の上限", SHARE.shown_as("0%"))
VAGUE_ASYMPTOTE = Remark(
    code="vague_asymptote",
    level=CAUTION,
    topic=PRECISION_TOPIC,
    en="The asymptote Linf has a large standard error. Add older fish, and do not quote Linf or K on its own.",
    ja="極限体長 L∞ の標準誤差が大きくなっています。高齢魚を加えてください。L∞ や K を単独で使うことはできません。",
)
NO_ERRORS = Remark(
    code="no_errors",
    level=CAUTION,
    topic=PRECISION_TOPIC,
    en="Three points fix the curve exactly and say nothing of its precision. Add fish or ages.",
    ja="3点だけでは曲線がすべての点を通るため、精度を評価できません。個体か年齢を増やしてください。",
)
NOT_CONVERGED = Remark(
    code="not_converged",
    level=CAUTION,
    topic=CONVERGENCE_TOPIC,
    en="The steps have not settled, so this is not yet the best curve. Look for a mistyped fish, or make the workbook with more steps.",
    ja="反復計算が収束しておらず、最良の曲線ではありません。入力の誤りを確認するか、反復回数を増やして作り直してください。",
)
SD_TOPIC = Text("SD at age", "年齢別の標準偏差")
NO_SD = Remark(
    code="no_sd",
    level=INFO,
    topic=SD_TOPIC,
    en="Age {} has too few different lengths for an SD, so this workbook cannot give another method its length at age.",
    ja="{}歳は体長のデータが足りず標準偏差が求まらないため、このブックはほかの手法に年齢別体長として渡せません。",
)
SD_FROM_CURVE = Remark(
    code="sd_from_curve",
    level=INFO,
    topic=SD_TOPIC,
    en="Age {} has too few fish or lengths for a sound SD, so its SD to use is from curve 2.",
    ja="{}歳は体長のデータが少ないため、採用する標準偏差を式2の値にしました。",
)
SD_WITHOUT_LIMIT = Remark(
    code="sd_without_limit",
    level=INFO,
    topic=SD_TOPIC,
    en="The SD does not rise and then level off, so SDinf and k of curve 2 are not given.",
    ja="標準偏差が増えてから頭打ちになる形ではないため、式2の σ∞ と k は示しません。",
)
SD_NOT_CONVERGED = Remark(
    code="sd_not_converged",
    level=INFO,
    topic=SD_TOPIC,
    en="The steps for curve 2 have not quite settled.",
    ja="式2の反復計算は十分には収束していません。",
)

DEMO_MEAN = Text("Table 5, mean length at age {age}", "表5 {age}歳の平均体長")
DEMO_MISPRINT = Text(
    "The fish of the paper's Table 2 give our figure.", "論文の表2の個体から計算すると、計算値のとおりになります。"
)
DEMO_PARAMETER = Text("Equation 5, {}", "(5)式 {}")
DEMO_CURVE = Text(
    "The paper takes its curve from another study. Ours is fitted to the five means of Table 5.",
    "論文の成長式は別の研究によるものです。計算値は表5の5つの平均体長に当てはめたものです。",
)
