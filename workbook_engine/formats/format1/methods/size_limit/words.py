"""Words of `size-limit`."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.text import CM, FLAG, NUMBER, PLAIN, SHARE, TINY, WHOLE, WORDS, Term, Text, Unit

_PER_CM = Unit("per cm", "1/cm")
_CM_A_YEAR = Unit("cm a year", "cm/年")
_YEARS = Unit("years", "年")
_TIMES = Unit("times", "倍", "0.00000")
_CORRELATION = Unit("-1 to 1", "-1～1")
_WEIGHT = Unit("", "", "#,##0.00")
_SMALL = NUMBER.shown_as("0.00000")
TITLE = Text("The effect of a size limit", "体長制限の効果")
SUMMARY = Text(
    "Yield year by year after small fish are spared, and the error of the gain.",
    "小型魚の漁獲を制限した後の年ごとの漁獲高と、その増加倍率の誤差を求めます。",
)
ABOUT = (
    Text(
        "Numbers fall with length as exp(-k l), of which f is due to fishing and m = k - f to natural deaths. A fish weighs "
        "its length cubed and grows g cm every year. The new limit spares it for r years.",
        "尾数は体長とともに exp(-k l) で減り、そのうち f が漁獲、m = k - f が自然死亡によるものとします。体重は体長の3乗に比例し、"
        "魚は毎年 g cm 成長します。新しい制限体長は、魚を r 年間保護します。",
    ),
    Text(
        "Recruitment, effort, growth and natural mortality are taken to stay as they are, and spared fish all survive the gear. "
        "Growth that slows with age or crowding makes the true gain smaller.",
        "加入量、努力量、成長、自然死亡は制限後も変わらず、保護される魚は漁具で死なないものとします。"
        "高齢や高密度で成長が鈍ると、実際の効果はこれより小さくなります。",
    ),
)
STOCK_CAPTION = Text("The stock and the limit", "資源の特性値と制限")
TOTAL_DECAY = Term("Decay of numbers with length k", "体長減衰係数 k", _PER_CM)
FISHING_DECAY = Term("The part due to fishing f", "漁獲による減衰係数 f", _PER_CM)
GROWTH = Term("Growth g", "年成長 g", _CM_A_YEAR)
FIRST_LENGTH = Term("Length at first capture today l0", "現在の漁獲開始体長 l0", CM.shown_as("General"))
YEARS_PROTECTED = Term("Growth that the limit allows r", "新たに成長を許す年数 r", _YEARS)
ERRORS_CAPTION = Text(
    "Errors; any may stay empty. A standard error of its own comes before the common share",
    "誤差（空欄のままでもかまいません。個別の標準誤差は共通の割合より優先します）",
)
CV = Term("Common standard error, as a share", "共通の標準誤差（値に対する割合）", Unit("0-1", "0～1"))
SE_K = Term("Standard error of k", "k の標準誤差", _PER_CM)
SE_M = Term("Standard error of m = k - f", "m = k - f の標準誤差", _PER_CM)
SE_G = Term("Standard error of g", "g の標準誤差", _CM_A_YEAR)
RHO = Term("Correlation of {} and {}", "{} と {} の相関係数", _CORRELATION)
SHAPE_CAPTION = Text("Shape of the length composition; may stay empty", "体長組成の形（空欄のままでもかまいません）")
SD = Term("SD of length within a cohort", "年級内の体長の標準偏差 σ", CM.shown_as("General"))
YIELD_SHEET = Text("Yield", "漁獲高")
YIELD_TITLE = Text("Yield after the limit (equations 1, 2 and 4)", "制限後の漁獲高（式1、2、4）")
YIELD_NOTE = Text(
    "Weights are relative: one fish a centimetre at the new limit, weighing l^3. "
    "The weight above l is then exp(-k (l - lr)) T(k, l), with T(k, l) = l^3/k + 3 l^2/k^2 + 6 l/k^3 + 6/k^4.",
    "重量は相対値で、新しい制限体長での尾数を1cmあたり1尾、体重を l^3 とします。"
    "体長 l 以上の重量は exp(-k (l - lr)) T(k, l) で、T(k, l) = l^3/k + 3 l^2/k^2 + 6 l/k^3 + 6/k^4 です。",
)
COMPLETE = Term("All five inputs are there", "5つの入力がそろっている", FLAG)
STEEPEST = Term("Largest k r g that is worked out", "計算する k r g の上限", PLAIN)
READY = Term("The yield can be worked out", "漁獲高を計算できる", FLAG)
NATURAL_DECAY = Term("Natural decay m", "自然死亡による減衰係数 m", _PER_CM.shown_as("0.0000"), "m = k - f")
LIMIT = Term("New size limit lr", "新しい制限体長 lr", CM, "lr = l0 + r g")
BEFORE = Term("Yield before the limit", "制限前の漁獲高", _WEIGHT, "exp(k r g) T(k, l0)  (2)")
FIRST_YIELD = Term("First yield, just after it W0", "制限直後の漁獲高 W0", _WEIGHT, "T(k, lr)  (2)")
GAIN = Term("Gain P: settled yield / first yield", "安定漁獲高の制限直後に対する比 P", _TIMES, "P = exp(r f g)  (4)")
FIRST_SHARE = Term("First yield / yield before", "制限直後の漁獲高の制限前に対する比", _TIMES)
FIRST_LOSS = Term(
    "Yield lost at first", "制限直後の減少率", SHARE, Text("1 - W0 / yield before", "1 - W0 / 制限前の漁獲高")
)
NET_GAIN = Term(
    "Settled yield / yield before",
    "安定漁獲高の制限前に対する比",
    _TIMES,
    Text("P W0 / yield before", "P W0 / 制限前の漁獲高"),
)
YEAR = Term("Years after the limit", "制限後の年数", WHOLE, "i")
YEAR_PATTERN = Text("year {}", "{}年後")
PARTS_CAPTION = Text(
    "The yield of each year, from three kinds of fish", "各年の漁獲高（保護の受け方で3つに分けた内訳）"
)
FULLY_TO = Term("Spared throughout: up to", "全期間保護された魚の上限", CM, "A = lr + max(i - r, 0) g")
PARTLY_TO = Term("Spared in part: up to", "一部保護された魚の上限", CM, "B = lr + i g")
FULLY = Term(
    "From fish spared throughout", "全期間保護された魚", _WEIGHT, "P (T(k, lr) - exp(-k (A - lr)) T(k, A))  (1)"
)
PARTLY = Term(
    "From fish spared in part",
    "一部保護された魚",
    _WEIGHT,
    "exp(f (B - A) - k (A - lr)) T(k + f, A) - exp(-k (B - lr)) T(k + f, B)  (1)",
)
NEVER = Term("From fish never spared", "保護されなかった魚", _WEIGHT, "exp(-k (B - lr)) T(k, B)  (1)")
YIELD = Term("Yield Wi", "漁獲高 Wi", _WEIGHT, "(1)")
RELATIVE = Term("Yield / first yield", "制限直後に対する比", _TIMES, "Wi / W0")
VERSUS_BEFORE = Term(
    "Yield / yield before", "制限前に対する比", _TIMES, Text("Wi / yield before", "Wi / 制限前の漁獲高")
)
BALANCE_CAPTION = Text("When the limit pays", "制限前との比較")
LEVEL = Term("Yield before the limit", "制限前の水準", _TIMES)
BALANCE = Term(
    "Gained so far, in years of the old yield",
    "累積の増減（制限前の何年分か）",
    NUMBER,
    Text("trapezoid rule", "台形公式"),
)
RECOVERED = Term("Back at the old yield", "制限前の水準に回復", FLAG)
REPAID = Term("Losses made good", "累積の減少を回収", FLAG)
BREAK_EVEN = Term("Back at the old yield after", "制限前の水準に戻るまで", _YEARS)
PAYBACK = Term("Early losses made good after", "累積の減少を取り戻すまで", _YEARS)
ERROR_SHEET = Text("Error", "誤差")
ERROR_TITLE = Text("The error of the gain (equation 6)", "増加倍率 P の誤差（式6）")
ERROR_NOTE = Text(
    "ln P = r g (k - m), so the errors of k, m and g pass into it in proportion. The formula is right to first order.",
    "ln P = r g (k - m) なので、k、m、g の誤差はそれぞれ比例して P に伝わります。式は1次の近似です。",
)
SOURCE = Term("Source of error", "誤差の要因", WORDS)
SOURCES_CAPTION = Text("What one standard error does to ln P", "標準誤差1つ分が ln P に与える変化")
SE = Term("Standard error", "標準誤差", _SMALL)
SENSITIVITY = Term("Slope of ln P", "ln P の偏微分", NUMBER, "r g, -r g, r f")
EFFECT = Term("Change in ln P", "ln P の変化", _SMALL)
HAS_ERRORS = Term("Errors are entered", "誤差の入力あり", FLAG)
VARIANCE = Term(
    "Square of the relative error",
    "相対誤差の2乗",
    NUMBER.shown_as("0.000000"),
    "r^2 [g^2 (sk^2 + sm^2 - 2 sk sm ρ_km) + 2 f g sg (sk ρ_kg - sm ρ_mg) + f^2 sg^2]  (6)",
)
CANCELLED = Term("Share of the variance that is rounding", "丸め誤差とみなす分散の割合", TINY)
GAIN_CV = Term("Relative standard error of P", "P の相対標準誤差", SHARE, "(6)")
INDEPENDENT_CV = Term("The same if errors are independent", "同（誤差が互いに独立な場合）", SHARE, "(8)")
WORST_CV = Term("The same at the worst correlations", "同（相関が最悪の場合）", SHARE, "(9)")
LARGEST_CV = Term("Largest error that gets limits", "信頼限界を示す相対誤差の上限", SHARE)
HAS_LIMITS = Term("Limits are given", "信頼限界を示す", FLAG)
GAIN_LOW = Term("P: lower 95% limit", "P の95%信頼下限", _TIMES, "P exp(-1.96 cv)")
GAIN_HIGH = Term("P: upper 95% limit", "P の95%信頼上限", _TIMES, "P exp(1.96 cv)")
DETERMINANT = Term("Determinant of the correlations", "相関行列の行列式", NUMBER)
EFFECT_CAPTION = Text("What the limit does to the yield", "制限による漁獲高の変化")
PRECISION_CAPTION = Text("How precise the gain is", "増加倍率 P の精度")
APPROXIMATION_CAPTION = Text("How well the exponential stands for real cohorts", "指数分布の近似度")
YEARS_CAPTION = Text("Yield year by year", "年ごとの漁獲高")
YIELD_CHART = Text("Yield after the limit", "制限後の漁獲高の推移")
YIELD_AXIS = Text("Yield (before the limit = 1)", "漁獲高（制限前 = 1）")
WITH_LIMIT = Text("With the limit", "制限した場合")
NUMBERS_CHART = Text("Numbers by length (Figure 1)", "体長別の尾数（図1）")
NUMBERS_AXIS = Text("Relative numbers", "尾数（相対値）")
WEIGHT_CHART = Text("Yield by length", "体長別の漁獲高")
WEIGHT_AXIS = Text("Relative yield", "漁獲高（相対値）")
INCOMPLETE = WAITING("no_parameters", STOCK_CAPTION)(
    "k, f, g, l0 and r are not all entered.", "k、f、g、l0、r がそろっていません。"
)
DECAY_TOPIC = Text("Fishing within the total", "f と k の大小")
FISHING_ABOVE_TOTAL = ERROR("fishing_above_total", DECAY_TOPIC)(
    "f is above k, which would make natural mortality negative. Check --fishing-decay and --total-decay.",
    "f が k より大きく、自然死亡が負になります。--fishing-decay と --total-decay を確認してください。",
)
REACH_TOPIC = Text("Fish that reach the limit", "制限体長に達する魚")
OUT_OF_REACH = ERROR("limit_out_of_reach", REACH_TOPIC)(
    "k r g is so large that next to no fish reaches the new limit. Check that k is per cm and g in cm a year.",
    "k r g が大きすぎて、新しい制限体長に達する魚がほとんどいません。k が1cmあたり、g が1年あたりの cm か確認してください。",
)
CORRELATION_TOPIC = Text("Correlations", "相関係数")
IMPOSSIBLE = ERROR("impossible_correlations", CORRELATION_TOPIC)(
    "No three errors can have these correlations at once. Check --rho-km, --rho-kg and --rho-mg; an empty one is 0.",
    "この3つの相関係数は同時には成り立ちません。--rho-km、--rho-kg、--rho-mg を確認してください（空欄は0です）。",
)
PAYS_TOPIC = Text("Whether the limit pays", "制限の得失")
NEVER_PAYS = CAUTION("never_pays", PAYS_TOPIC)(
    "The yield settles at {times} times today's, so this limit never makes up for the small fish given up.",
    "安定後の漁獲高は制限前の {times} 倍にとどまり、この制限では小型魚を獲らない分を取り戻せません。",
)
BEYOND_TABLE = CAUTION("pays_later", PAYS_TOPIC)(
    "The limit pays in the end, but the early losses are not made good within the years shown. Follow more (--years).",
    "最終的には制限前を上回りますが、表の年数の間には累積の減少を取り戻せません。年数（--years）を増やしてください。",
)
ERROR_TOPIC = Text("Error of the gain", "増加倍率の誤差")
NO_ERRORS = INFO("no_errors", ERROR_TOPIC)(
    "No errors are entered for k, m and g, so the gain has none. In the paper's example, 10% on each gives 19% to 28%.",
    "k、m、g の誤差が入力されていないため、P の誤差は求めていません。論文の例では、各10%の誤差で P の誤差は19～28%になります。",
)
SOME_ERRORS = CAUTION("some_errors", ERROR_TOPIC)(
    "Only some of k, m and g have an error, and the others are taken as exact.",
    "k、m、g の一部にしか誤差が入力されておらず、残りは誤差なしとして計算しています。",
)
LARGE_ERROR = CAUTION("large_error", ERROR_TOPIC)(
    "The gain has an error of {cv}, too large for the formula to give limits. Take it as a rough guide only.",
    "P の誤差が {cv} と大きく、この式では信頼限界を示せません。おおよその目安としてください。",
)
SHAPE_TOPIC = Text("Shape of the composition", "体長組成の形")
SEVERAL_MODES = CAUTION("several_modes", SHAPE_TOPIC)(
    "At this SD the cohorts stand apart as separate modes, so the exponential is only rough, and the first loss depends on "
    "where the limit falls between them.",
    "この標準偏差では年級ごとにモードが分かれるため、指数分布は粗い近似です。制限直後の減少率は、制限体長がモードの間のどこに来るかで変わります。",
)
WIDE_COHORTS = CAUTION("wide_cohorts", SHAPE_TOPIC)(
    "The SD is more than a year's growth, so the cohorts on the sheet are too few for the comparison of shapes to be trusted.",
    "標準偏差が年成長より大きく、シートの年級の数では足りないため、組成の形の比較は信頼できません。",
)
SD_ASSUMED = INFO("sd_assumed", SHAPE_TOPIC)(
    "No SD is entered, so the shapes are compared at the SD that suits the exponential best. Enter the real one (--sd) to test it.",
    "標準偏差が入力されていないため、指数分布に最もよく合う値で比較しています。近似を確かめるには実際の値（--sd）を入力してください。",
)
