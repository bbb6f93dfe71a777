"""This module holds what `cohort-modes` says, in English and in Japanese."""

from workbook_engine.fishery.growth_curve.words import BEYOND_TOPIC
from workbook_engine.fishery.slicing.words import WIDTH_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import (
    CHANCE,
    CM,
    FISH,
    FISH_FRACTION,
    FLAG,
    NUMBER,
    PLAIN,
    SHARE,
    TINY,
    WHOLE,
    WORDS,
    Term,
    Text,
    Unit,
)

_PERIODS = Unit("periods", "期")
SQUARES = Unit("", "", "#,##0.0")
TYPED_CM = CM.shown_as("General")
FINE_CHANCE = CHANCE.shown_as("0.0000")

TITLE = Text("Age composition from cohorts in the lengths", "発生群への正規分布の当てはめによる年齢組成の推定")
SUMMARY = Text(
    "Numbers at age from fish by length, fitting a normal curve for the fish born in each quarter.",
    "四半期ごとの発生群に正規分布を当てはめ、体長組成を年齢別に分解します。",
)
ABOUT = (
    Text(
        "The year is divided into periods, and a cohort is born in each. Its mean length and SD are read from their "
        "curves; only its weight, the fish under its normal curve, is fitted. Cohorts are then added up by completed "
        "years, and scaled to the fish in the sample. All of this is formulas.",
        "1年をいくつかの期に分け、毎期1つの発生群が生まれるものとします。各発生群の平均体長と標準偏差は式から与え、"
        "加重（正規分布の下の尾数）だけを当てはめます。それを満年齢ごとに合計し、標本の尾数に合わせます。ここまではすべて数式です。",
    ),
    Text(
        "The modes are a check on the two curves, and do not enter the numbers at age. The engine solves for their "
        "means and SDs, for the exact least-squares weights and for the 95% limits. The limits carry the sampling "
        "error of the lengths, and no error in the curves.",
        "モードの当てはめは成長式と標準偏差の式が妥当かを確かめるためのもので、年齢別尾数には影響しません。モードの平均体長と標準偏差、"
        "最小二乗法の厳密解、95%区間はエンジンが求めます。区間に含まれるのは体長組成の標本誤差だけで、式の誤差は含みません。",
    ),
)

SD_INF_HELP = Text(
    "The SD of length that old fish approach, in cm. A growth workbook gives it as SDinf of curve 2.",
    "高齢魚の体長の標準偏差の極限値（cm）。標準偏差の式の σ∞ で、成長式の推定のブックでは「式2の σ∞」に当たります。",
)
SD_RATE_CALLED = Text("Rate of the SD, per period", "標準偏差の増加係数 k（1期あたり）")
SD_RATE_HELP = Text(
    "The rate in SD = SDinf (1 - exp(-rate a)), with the age a in periods. Divide a rate per year by the periods.",
    "標準偏差の式 σ = σ∞ (1 - exp(-k a)) の k（a は期の数で表した年齢）。1年あたりの値は、1年の期数で割って指定します。",
)
PERIODS_HELP = Text(
    "Cohorts a year: 4 for quarters, 12 for months.", "1年あたりの発生群の数。四半期なら 4、月なら 12。"
)
AGES_HELP = Text(
    "The first and last age. By default from 0 until the curve reaches 90% of Linf.",
    "最初と最後の年齢。省略時は0歳から、成長式が L∞ の90%に達する年齢まで。",
)
SEASON_HELP = Text(
    "The period in which the sample was taken, to count each cohort at the age that it had in the year's first period.",
    "標本を採った期。各発生群を、その年の第1期の年齢で集計します（年級別の集計）。",
)
ROUNDS_HELP = Text(
    "Rounds of readjusting the weights. Add more if the fit is still improving in the last.",
    "加重の再調整の回数。加重とは各発生群の尾数のことです。最後の回でも当てはまりが改善しているときは増やします。",
)
MODE_RANGE_HELP = Text(
    "How far from the growth curve a mode may lie, in cm. Modes check the curves, and do not change the shares.",
    "成長式の体長からモードを探す範囲（cm）。モードは式の確認に使うもので、年齢組成には影響しません。",
)
SD_MIN_HELP = Text(
    "The smallest SD to try on a mode, in cm. Keep it below that of the youngest fish.",
    "モードに当てはめる標準偏差の最小値（cm）。最若齢の標準偏差より小さくします。",
)
SD_MAX_HELP = Text(
    "The largest SD to try on a mode, in cm. Keep it above that of the oldest mode.",
    "モードに当てはめる標準偏差の最大値（cm）。最も高齢のモードの標準偏差より大きくします。",
)
SD_STEP_HELP = Text(
    "The step between the SDs tried, in cm. They run from the smallest to the largest.",
    "モードに当てはめる標準偏差の増加量（cm）。最小値から最大値まで、このきざみで試します。",
)
BOOTSTRAP_HELP = Text(
    "Resamples behind the 95% limits; 0 for no limits.", "95%区間を求めるブートストラップ回数。0 なら求めません。"
)
SEED_HELP = Text(
    "The seed of the resampling. The same seed gives the same limits.",
    "ブートストラップの乱数の種。同じ値なら、同じ区間が再現されます。",
)
DEFAULT_AGES = Text(
    "Ages 0 to {} were fitted; --ages changes this.", "0～{}歳を当てはめました（--ages で変更できます）。"
)

SD_CAPTION = Text(
    "SD of length: SD = SDinf (1 - exp(-rate a)), with the age a in periods, {} to a year",
    "標準偏差の式：σ = σ∞ (1 - exp(-k a))（a は期齢。1年は {} 期）",
)
SD_INF = Term("Limiting SD, SDinf", "標準偏差の極限値 σ∞", TYPED_CM)
SD_RATE = Term("Rate of the SD", "標準偏差の増加係数 k", Unit("per period", "1/期"))
SAMPLE_CAPTION = Text("Leave the period at 1 for ages at capture", "漁獲時の年齢で集計するなら、期は 1 のままにします")
SEASON = Term("Period of the sample", "標本を採った期", WHOLE)
SEARCH_CAPTION = Text("The search for modes", "モードの探索条件")

COHORT = Term("Cohort's age", "期齢", _PERIODS, "a")
COHORT_PATTERN = Text("cohort {}", "期齢{}")
OTHER_COHORT_PATTERN = Text("with cohort {}", "相手の期齢{}")
COHORTS_SHEET = Text("Cohorts", "発生群")
COHORTS_TITLE = Text("The cohorts and their starting weights", "発生群と加重の初期値")
COHORTS_NOTE = Text(
    "A cohort is dropped if the three classes around its mean have too few fish. From the young end, each of the others "
    "starts with the weight that fills its left half.",
    "平均体長の近くの3階級に魚が少なすぎる発生群は除きます。残りは若齢から順に、左半分の尾数に合う加重を初期値とします。",
)
COHORTS_CAPTION = Text("The cohorts", "発生群の一覧")
POSITION = Term("Periods after the first", "最初の期からの期数", WHOLE)
PERIODS = Term("Periods in a year", "1年の期数", WHOLE)
COHORT_YEARS = Term("Counts to age", "集計先の年齢", PLAIN, "(3-4-7)")
MEAN = Term(
    "Mean length",
    "平均体長",
    CM,
    Text(
        "l_a = Linf (1 - exp(-K (a / periods - t0)))  (2-3-1)",
        "l_a = Linf (1 - exp(-K (a / 1年の期数 - t0)))  (2-3-1)",
    ),
)
SD = Term(
    "SD of length",
    "標準偏差",
    CM,
    Text("σ_a = SDinf (1 - exp(-rate a))  (3-3-6)", "σ_a = σ∞ (1 - exp(-k a))  (3-3-6)"),
)
KEPT = Term("Kept", "採用", FLAG)
HALF_FISH = Term("Fish in the left half", "左半分の尾数", FISH_FRACTION, "N_a = Σ n_aj  (3-3-2)")
HALF_CHANCE = Term("Chance of the left half", "左半分の確率", FINE_CHANCE, "P_a = Σ P_aj  (3-3-3)")
START = Term("Starting weight", "加重の初期値", FISH_FRACTION, "N_a / P_a  (3-3-4)")
FEW_SHARE = Term("Too few: share of the mean class count", "尾数不足の基準（階級の平均尾数比）", SHARE)
FEW = Term("Too few fish in a class", "尾数不足とみなす1階級の尾数", FISH.shown_as("#,##0.00"))
REACH = Term("SDs past which a cohort has no fish", "理論頻度を0とする距離（σの倍数）", PLAIN)
CLASSES_CAPTION = Text("The classes", "体長階級")
COUNTED = Term("Fish", "実測尾数", FISH, "n_j")
ENOUGH = Term("Enough fish around it", "前後3階級の尾数が十分", FLAG)
SHAPES_SHEET = Text("Cohort curves", "発生群の理論頻度")
SHAPES_TITLE = Text("The normal curve of each cohort", "発生群ごとの正規分布")
BY_COHORT_NOTE = Text(
    "A row is a length class, and a column is a cohort, by its age in periods.", "行は体長階級、列は期齢です。"
)
SHAPE = Term(
    "Chance of the class",
    "理論頻度",
    FINE_CHANCE,
    Text("P_aj = width * normal density(l_j; l_a, σ_a)  (3-3-1)", "P_aj = 階級幅 * 正規密度(l_j; l_a, σ_a)  (3-3-1)"),
)
LEFT_OVER = Term("Fish that the younger cohorts leave over", "若齢の発生群を差し引いた残りの尾数", FISH_FRACTION)

PRODUCTS_SHEET = Text("Cohort products", "発生群の積和")
PRODUCTS_TITLE = Text("Sums of products over the classes", "体長階級についての積和")
PRODUCTS_NOTE = Text(
    "They give the best weight of one cohort while the others stand still.",
    "ほかの加重を固定したときの、1つの発生群の最適な加重を求めるのに使います。",
)
WITH_SAMPLE = Term("With the sample", "実測尾数との積和", NUMBER.shown_as("#,##0.0000"), "Σ P_aj n_j")
WITH_ITSELF = Term("With itself", "平方和", NUMBER, "Σ P_aj^2")
WITH_OTHER = Term("Each cohort with each other", "発生群どうしの積和", NUMBER, "Σ P_aj P_bj")
OWN_PRODUCTS = Text("Each cohort with the sample and with itself", "各発生群の積和")

ROUND = Term("Round", "調整回数", WHOLE, "k")
ROUND_PATTERN = Text("round {}", "再調整{}回目")
ROUNDS_SHEET = Text("Readjustment", "再調整")
ROUNDS_TITLE = Text("Readjusting the weights", "加重の再調整")
ROUNDS_NOTE = Text(
    "A column is a round. From young to old, each weight is multiplied by one factor A from each of four grids. "
    "The sum of squares is a parabola in the weight, so the best factor is that which comes nearest to the best weight.",
    "列は調整の回数です。若齢から順に、大幅・中幅・小幅・微幅の再調整係数 A を加重に掛けます。"
    "偏差平方和は加重の2次式なので、最適な加重に最も近づく A が最良の A です。",
)
WEIGHT_AFTER = Term(
    "Weight after the round",
    "調整後の加重",
    FISH_FRACTION,
    Text("weight before * A * A * A * A", "調整前の加重 * A * A * A * A"),
)
WEIGHT_BEFORE = Term("Weight before the round", "調整前の加重", FISH_FRACTION)
BEST_WEIGHT = Term(
    "Best weight while the others stand still",
    "ほかを固定したときの最適な加重",
    FISH_FRACTION,
    Text("(Σ P_aj n_j - Σ weight_b Σ P_aj P_bj) / Σ P_aj^2", "(Σ P_aj n_j - Σ 加重_b Σ P_aj P_bj) / Σ P_aj^2"),
)
GRID = Term("Grid", "調整の幅", WORDS)
GRID_NAMES = (Text("coarse", "大幅"), Text("medium", "中幅"), Text("small", "小幅"), Text("fine", "微幅"))
GRIDS_CAPTION = Text("The grids: A = 1 + γ * step, and above 0", "再調整係数：A = 1 + γ×きざみ（A > 0）")
GRID_STEP = Term("Step", "きざみ", PLAIN)
GRID_LOWEST = Term("Lowest γ", "γ の最小", WHOLE)
GRID_HIGHEST = Term("Highest γ", "γ の最大", WHOLE)
FACTOR = Term("Factor A, {} grid", "再調整係数 A（{}調整）", NUMBER.shown_as("0.000"), "A = 1 + 2 γ / 5^β")
FALL = Term("Fall in the sum of squares", "偏差平方和の減少", SQUARES)

FIT_SHEET = Text("Cohort fit", "発生群の集計")
FIT_TITLE = Text("The fitted cohorts, added up by age", "当てはめた発生群と年齢別の集計")
FIT_NOTE = Text(
    "The fitted fish need not add up to the sample, so the numbers at age are scaled to it.",
    "当てはめた尾数の合計は標本の尾数と一致するとは限らないため、年齢別尾数は標本の尾数に合わせます。",
)
VANISHED = Term("Share of the sample at which a weight is 0", "加重を0とみなす基準（標本尾数比）", TINY)
WEIGHT = Term("Weight", "加重", FISH_FRACTION)
FITTED = Term("Fitted", "推定尾数", FISH_FRACTION)
FITTED_BEFORE = Term("Fitted before readjusting", "調整前の推定尾数", FISH_FRACTION)
FITTED_TOTAL = Term("Total", "計", FISH_FRACTION)
COMPONENT = Term(
    "Fitted fish of each cohort",
    "発生群ごとの推定尾数",
    FISH_FRACTION,
    Text("n_aj = weight_a P_aj", "n_aj = 加重_a P_aj"),
)
COMPONENTS_SHEET = Text("Cohort components", "発生群の内訳")
COMPONENTS_TITLE = Text("The fitted length composition, taken apart", "当てはめた体長組成の内訳")
COMPONENTS_NOTE = Text(
    "A row is a length class. The columns are cohorts in the first table, and ages in the second.",
    "行は体長階級です。列は、上の表では期齢、下の表では年齢です。",
)
AGE_COMPONENT = Term("Fitted fish of each age", "年齢ごとの推定尾数", FISH_FRACTION)
BY_AGE = Text("By age", "年齢別")
BY_COHORT = Text("By cohort", "発生群別")
BY_CLASS = Text("By length class", "体長階級別")
SCALED = Term("Scaled to the sample", "標本に合わせた尾数", FISH_FRACTION)
SUM_SQ_BEFORE = Term("Sum of squares before readjusting", "調整前の偏差平方和", SQUARES, "SSB")
SUM_SQ_AFTER = Term("Sum of squares after readjusting", "調整後の偏差平方和", SQUARES, "SSA")
FISH_BEFORE = Term("Fish fitted before readjusting", "調整前の推定尾数の合計", FISH, "NB")
FISH_AFTER = Term("Fish fitted after readjusting", "調整後の推定尾数の合計", FISH, "NA")
ROUNDS_USED = Term("Rounds that improved the fit", "当てはまりが改善した回数", WHOLE, "K")
SETTLED = Term("Relative fall that counts as none", "改善なしとみなす減少率", TINY)


PROOF_TOLERANCE = Term("Allowance in proving the solved numbers", "求めた値の検算の許容値", TINY)

OTHERS_CAPTION = Text("The exact least-squares fit, and length at age", "最小二乗法の厳密解と年齢別の体長")
SD_IS = Text("SD with SDinf {sd} cm, rate {rate} a period.", "標準偏差の式 σ∞ = {sd}cm、k = {rate}/期。")
SEASON_IS = Text(
    "Sampled in period {season}; ages are those of period 1.", "標本は第{season}期に採集、年齢は第1期時点。"
)
METHOD = Text(
    "Normal curves for {} cohorts a year, with means and SDs from their curves, were fitted to the length composition "
    "and added up by completed years.",
    "1年を {} 期に分けて各期に発生群を想定し、平均体長と標準偏差を式で与えた正規分布を体長組成に当てはめて、満年齢ごとに合計した。",
)
INTERVALS = Text(
    "The intervals are by bootstrap of {size} fish; they leave out errors in the two curves, and sampling by day, boat and box.",
    "区間は {size} 尾のブートストラップで求めたもので、成長式と標準偏差の式の誤差や、日・船・箱ごとの抽出による誤差は含まない。",
)
LIMITS = Text(
    "The ages rest on the growth curve, and old ages, whose lengths overlap, are the least sure.",
    "年齢の推定は成長式に依存し、体長分布が重なる高齢魚ほど不確かである。",
)
FIT_CAPTION = Text("How well the cohorts fit", "当てはまりの程度")
LENGTH_CHART = Text("The lengths, taken apart by age", "体長組成の年齢別の分解")
MEAN_CHART = Text("The modes against the growth curve", "モードの位置と成長式")
SD_CHART = Text("The SDs of the modes against their curve", "モードの標準偏差と標準偏差の式")
CURVE = Text("Curve", "式の値")

SD_TOPIC = Text("Curve of the SD", "標準偏差の式")
NO_SD = Remark(
    code="no_sd",
    level=WAITING,
    topic=SD_TOPIC,
    en="The limiting SD and its rate are not both entered.",
    ja="標準偏差の式の σ∞ と k がそろっていません。",
)
_CV = SHARE.shown_as("0%")
OLDEST_CV = Term("SD over mean length in the oldest cohort", "最高齢の発生群の標準偏差÷平均体長", SHARE)
WIDEST_CV = Term("Largest possible SD over mean", "標準偏差÷平均体長としてありうる上限", _CV)
WIDE_CV = Term("Largest usual SD over mean", "標準偏差÷平均体長の通常の上限", _CV)
NARROW_CV = Term("Smallest usual SD over mean", "標準偏差÷平均体長の通常の下限", _CV)
NO_SUCH_SD = Remark(
    code="impossible_sd",
    level=ERROR,
    topic=SD_TOPIC,
    en="The SD of the oldest fish would be {cv} of their length. Check that SDinf is in cm and not in mm, and is not Linf.",
    ja="最高齢の標準偏差が平均体長の {cv} になります。σ∞ が mm 単位でないか、L∞ と取り違えていないか確認してください。",
)
NARROW_SD = Remark(
    code="narrow_sd",
    level=CAUTION,
    topic=SD_TOPIC,
    en="The SD of the oldest fish is only {cv} of their length. Check the decimal points of SDinf and its rate, and that they are not swapped.",
    ja="最高齢の標準偏差が平均体長の {cv} しかありません。σ∞ と k の桁や、取り違えがないか確認してください。",
)
WIDE_SD = Remark(
    code="wide_sd",
    level=CAUTION,
    topic=SD_TOPIC,
    en="The SD of cohort {} is over {cv} of its length. Check SDinf, and that its rate is per period and not per year.",
    ja="期齢 {} の標準偏差が平均体長の {cv} を超えます。σ∞ の値と、k が1年あたりではなく1期あたりであることを確認してください。",
)
COHORTS_TOPIC = Text("Cohorts among the lengths", "該当する発生群")
NO_COHORT = Remark(
    code="no_cohort",
    level=ERROR,
    topic=COHORTS_TOPIC,
    en="No cohort has its mean length where there are fish. Check the ages, both curves, the class width and the unit of length.",
    ja="魚のいる体長範囲に平均体長が入る発生群がありません。年齢の範囲、成長式、標準偏差の式、階級幅、体長の単位を確認してください。",
)
SAMPLE_TOPIC = Text("The sample", "標本")
SMALLEST_SAMPLE = Term("Smallest sample that the paper analyses", "解析に必要な標本の大きさ", FISH)
FEW_FISH = Remark(
    code="few_fish",
    level=CAUTION,
    topic=SAMPLE_TOPIC,
    en="Only {fish} fish were measured, and the method needs {least}. Join samples, or take the shares as rough.",
    ja="測定尾数が {fish} 尾で、この方法に必要な {least} 尾に足りません。標本をまとめるか、年齢組成は目安として扱ってください。",
)
FIRST_CLASS_TOPIC = Text("The shortest fish", "最小の体長階級")
MODE_IN_FIRST_CLASS = Remark(
    code="mode_in_first_class",
    level=CAUTION,
    topic=FIRST_CLASS_TOPIC,
    en=(
        "The lengths begin at a peak, as if smaller fish were not caught or not kept. A cohort that is cut off like this "
        "is not normal, so the share of the youngest age is doubtful."
    ),
    ja=(
        "最初の階級がピークになっており、それより小さい魚は漁獲または水揚げされていないようです。"
        "左側が欠けた群は正規分布にならないため、最若齢の割合は不確かです。"
    ),
)
ABOVE_LINF = Text(
    "{fish} fish are at or above Linf, where no cohort has its mean. If they are many, the growth curve does not suit this sample.",
    "{fish} 尾は L∞ 以上で、そこに平均体長をもつ発生群はありません。多い場合は、成長式がこの標本に合っていません。",
)
UNEXPLAINED_FISH = Term("Fish in classes that the fit misses", "当てはめから外れた階級の尾数", FISH)
MISSED = Term("Fitted share at which a class is missed", "外れたとみなす推定尾数の比", SHARE)
MOST_UNEXPLAINED = Term("Share of such fish that is allowed", "外れた尾数の許容割合", SHARE)
UNEXPLAINED = Remark(
    code="unexplained",
    level=CAUTION,
    topic=BEYOND_TOPIC,
    en=(
        "{fish} fish have lengths that the cohorts hardly reach, and are spread over all ages in proportion. "
        "Add younger or older ages, or check the curves."
    ),
    ja="{fish} 尾はどの発生群からも外れた体長で、全年齢に比例配分しています。年齢の範囲を広げるか、式を確認してください。",
)
FIT_TOPIC = Text("The fit", "当てはまり")
MISFIT = Term(
    "Misfit beyond sampling error",
    "標本誤差を超える当てはめのずれ",
    SHARE,
    Text("√((SSA - N^2 / measured) / Σ n_j^2)", "√((SSA - N^2 / 実測尾数) / Σ n_j^2)"),
)
WORST_MISFIT = Term("Largest misfit that is allowed", "当てはめのずれの許容値", SHARE)
POOR_FIT = Remark(
    code="poor_fit",
    level=CAUTION,
    topic=FIT_TOPIC,
    en="The fitted lengths are {misfit} off the sample, beyond what chance explains. See the chart on Details, and check both curves.",
    ja="当てはめた体長組成は、標本誤差を除いても実測から {misfit} ずれています。「詳細」シートの図を見て、成長式と標準偏差の式を確認してください。",
)
NOT_SETTLED = Remark(
    code="not_settled",
    level=INFO,
    topic=FIT_TOPIC,
    en="The fit was still improving in the last round, so the shares depend somewhat on the starting weights.",
    ja="最後の回でも当てはまりが改善しているため、年齢組成は加重の初期値にいくらか左右されています。",
)
WIDEST_IN_SDS = Term("Widest class that is allowed, in SDs", "階級幅の上限（σの倍数）", PLAIN)
COARSE = Remark(
    code="coarse_classes",
    level=CAUTION,
    topic=WIDTH_TOPIC,
    en="The classes are too wide to show the narrow curve of cohort {}. Use narrower classes.",
    ja="期齢 {} の正規分布は幅が狭く、この階級幅では表せません。階級を細かくしてください。",
)
MODES_TOPIC = Text("Modes", "モード")
NOT_SOLVED = Text(
    "The shares are up to date. For the 95% intervals, the exact fit and the curves of the modes, mend this file on the "
    "engine's page.",
    "年齢組成は現在の入力に対する値です。エンジンの画面でこのファイルを修復すると、95%区間、厳密解、モードの当てはめも求まります。",
)

TABLE3_SD = Text("Table 3: SD of length in quarter {quarters} (cm)", "表3 期齢{quarters}の標準偏差（cm）")
SYNTHETIC_SHARE = Text(
    "Synthetic sample: share of age {age}, beside the true share", "合成データ {age}歳の割合（比較対象は真の値）"
)

AGE_COMPOSITION = Text("Age composition", "年齢組成")
