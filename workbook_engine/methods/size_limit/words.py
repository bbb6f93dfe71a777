"""This module holds what `size-limit` says, in English and in Japanese."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import CM, FLAG, NUMBER, PER_YEAR, PLAIN, SHARE, TINY, WHOLE, WORDS, Term, Text, Unit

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
TOTAL_HELP = Text(
    "k: how fast numbers fall with length, per cm.",
    "体長が1cm増すごとに尾数が減る速さ。全減少係数 Z を年成長で割った値に当たります。",
)
FISHING_HELP = Text(
    "f: the part of k that is due to fishing, per cm.",
    "体長減衰係数 k のうち漁獲による分（1cmあたり）。漁獲係数 F を年成長で割った値に当たります。",
)
GROWTH_HELP = Text("g: growth in cm a year.", "1年間に伸びる体長（cm）。年齢によらず一定とします。")
FIRST_HELP = Text(
    "l0: the length at first capture today, in cm.",
    "いま漁獲され始めている体長（cm）。ここから制限体長を引き上げます。",
)
PROTECTED_HELP = Text(
    "r: the years of growth that the new limit allows.",
    "制限によって漁獲の開始を何年遅らせるか。制限体長は、この年数の成長分だけ上がります。",
)
CV_HELP = Text(
    "The standard error of k, m and g as a share of each, such as 0.1.",
    "k、m（自然死亡分 k - f）、g に共通の相対標準誤差（各値の10%なら 0.1）。",
)
SE_HELP = Text(
    "The standard error of {}, in place of --cv.",
    "{} の標準誤差を、値と同じ単位で指定します。共通の標準誤差より優先します。",
)
RHO_HELP = Text(
    "The correlation between the errors of {} and {}.",
    "{} と {} の誤差の相関係数（-1～1）。省略時は0（互いに独立）とします。",
)
SD_HELP = Text(
    "The SD of length within a cohort, in cm. By default the one that agrees best with the exponential.",
    "同じ年級の体長の標準偏差（cm）。省略時は指数分布に最もよく合う値。",
)
YEARS_HELP = Text("The years to follow after the limit.", "制限後の漁獲高を計算する年数。")

STOCK_CAPTION = Text("The stock and the limit", "資源の特性値と制限")
TOTAL_DECAY = Term("Decay of numbers with length k", "体長減衰係数 k", _PER_CM)
FISHING_DECAY = Term("The part due to fishing f", "漁獲による減衰係数 f", _PER_CM)
GROWTH = Term("Growth g", "年成長 g", _CM_A_YEAR)
FIRST_LENGTH = Term("Length at first capture today l0", "現在の漁獲開始体長 l0", CM.shown_as("General"))
YEARS_PROTECTED = Term("Growth that the limit allows r", "漁獲開始を遅らせる年数 r", _YEARS)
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
FULLY_TO = Term("Spared throughout: up to", "全期間保護された魚の体長の上限", CM, "A = lr + max(i - r, 0) g")
PARTLY_TO = Term("Spared in part: up to", "一部保護された魚の体長の上限", CM, "B = lr + i g")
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
BREAK_EVEN = Term("Back at the old yield after", "制限前の水準に戻る年数", _YEARS)
PAYBACK = Term("Early losses made good after", "累積の減少を取り戻す年数", _YEARS)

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
INDEPENDENT_CV = Term("The same if errors are independent", "相対標準誤差（誤差が独立）", SHARE, "(8)")
WORST_CV = Term("The same at the worst correlations", "相対標準誤差（相関が最悪）", SHARE, "(9)")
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


BRIEF_TIMES = _TIMES.shown_as("0.00")
BRIEF_NET = Term("Settled yield / before", "安定漁獲高の制限前比", BRIEF_TIMES)
BRIEF_GAIN = Term("P: settled yield / first yield", "制限直後からの倍率 P", BRIEF_TIMES)
BRIEF_LIMIT = Term("New size limit", "新しい制限体長", CM.shown_as("0.0"))
Z = Term("Total mortality Z", "全減少係数 Z", PER_YEAR.shown_as("0.00"), "Z = k g")
NET_ERROR_CAPTION = Text(
    "The same for R, the settled yield over the yield before", "安定漁獲高の制限前に対する比 R についての同じ計算"
)
NET_SLOPE = Term("Slope of ln R", "ln R の偏微分", NUMBER, "ln R = ln T(k, lr) - ln T(k, l0) - m r g")
NET_EFFECT = Term("Change in ln R", "ln R の変化", _SMALL)
NET_VARIANCE = Term("Variance of ln R", "ln R の分散", VARIANCE.unit)
LEAST_VARIANCE = Term("Least variance that gets limits", "信頼限界を示す分散の下限", TINY)
MOST_VARIANCE = Term("Largest variance that gets limits", "信頼限界を示す分散の上限", PLAIN)
RAISING = Text(
    "First capture goes from {first} cm to {limit} cm.", "漁獲開始体長を {first}cm から {limit}cm に引き上げる。"
)
RATES = Text(
    "Numbers fall by k = {k} per cm, f = {f} of it by fishing, and growth is {g} cm a year (Z = {z} a year).",
    "体長減衰係数 k = {k}/cm、うち漁獲分 f = {f}/cm、年成長 {g}cm（Z = {z}/年に相当）とした。",
)
METHOD = Text(
    "The yield after raising the length at first capture from {first} cm to {limit} cm (years of growth: {years}) was "
    "worked out by Yamanaka's method.",
    "漁獲開始体長を {first}cm から {limit}cm（{years}年分の成長）に引き上げた場合の漁獲高を、山中の方法で試算した。",
)
RESULT = Text(
    "The yield first falls by {loss}, and settles at {net} times that before the limit.",
    "漁獲高は制限直後に {loss} 減少し、安定後は制限前の {net} 倍となる。",
)
RECOVERS = Text("It is back at the old level in year {year}.", "制限前の水準には {year}年後に戻る。")
INTERVAL = Text(
    "The 95% interval of the settled ratio is {low} to {high}, from the errors of k, m and g alone.",
    "安定後の倍率の95%信頼区間は {low}～{high} である（k、m、g の誤差だけによる）。",
)
NO_INTERVAL = Text("Its error has not been assessed.", "この倍率の誤差は評価していない。")
LIMITS = Text(
    "Recruitment, effort, growth and natural mortality are assumed to stay as they are, and spared fish to survive the "
    "gear. Growth that slows with age or crowding makes the real gain smaller.",
    "加入量、努力量、成長、自然死亡は制限後も変わらず、保護される魚は漁具で死なないと仮定した。高齢や高密度で成長が鈍ると、実際の効果はこれより小さい。",
)

INCOMPLETE = Remark(
    code="no_parameters",
    level=WAITING,
    topic=STOCK_CAPTION,
    en="k, f, g, l0 and r are not all entered.",
    ja="k、f、g、l0、r がそろっていません。",
)
DECAY_TOPIC = Text("Fishing within the total", "f と k の大小")
FISHING_ABOVE_TOTAL = Remark(
    code="fishing_above_total",
    level=ERROR,
    topic=DECAY_TOPIC,
    en="f is above k, which would make natural mortality negative. Check that they are not swapped, and both per cm.",
    ja="f が k より大きく、自然死亡が負になります。2つの取り違えがないか、どちらも1cmあたりの値か確認してください。",
)
REACH_TOPIC = Text("Fish that reach the limit", "制限体長に達する魚")
OUT_OF_REACH = Remark(
    code="limit_out_of_reach",
    level=ERROR,
    topic=REACH_TOPIC,
    en="k r g is so large that next to no fish reaches the new limit. Check that k is per cm and g in cm a year.",
    ja="k r g が大きすぎて、新しい制限体長に達する魚がほとんどいません。k が1cmあたり、g が1年あたりの cm か確認してください。",
)
CORRELATION_TOPIC = Text("Correlations", "相関係数")
IMPOSSIBLE = Remark(
    code="impossible_correlations",
    level=ERROR,
    topic=CORRELATION_TOPIC,
    en="No three errors can have these correlations at once. Check their signs; an empty one is 0.",
    ja="この3つの相関係数は同時には成り立ちません。符号を確認してください（空欄は0です）。",
)
PAYS_TOPIC = Text("Whether the limit pays", "制限の得失")
NEVER_PAYS = Remark(
    code="never_pays",
    level=CAUTION,
    topic=PAYS_TOPIC,
    en=(
        "The yield settles at {times} times today's, so this limit does not pay. Check that f is the fishing part, not the "
        "natural one, or try a lower limit."
    ),
    ja="安定後の漁獲高は制限前の {times} 倍で、この制限は得になりません。f が自然死亡分でなく漁獲分か確認し、より低い制限も試してください。",
)
BEYOND_TABLE = Remark(
    code="pays_later",
    level=INFO,
    topic=PAYS_TOPIC,
    en="The limit pays in the end, but the early losses are not made good within the years shown.",
    ja="最終的には制限前を上回りますが、表の年数の間には累積の減少を取り戻せません。",
)
ERROR_TOPIC = Text("Error of the gain", "増加倍率の誤差")
NO_ERRORS = Remark(
    code="no_errors",
    level=INFO,
    topic=ERROR_TOPIC,
    en="No errors are entered for k, m and g, so there is no interval. Enter 0.1 as the common error to see what 10% does.",
    ja="k、m、g の誤差が入力されていないため、信頼区間は求めていません。各10%の誤差なら「共通の標準誤差」に 0.1 を入力します。",
)
SOME_ERRORS = Remark(
    code="some_errors",
    level=CAUTION,
    topic=ERROR_TOPIC,
    en="Only some of k, m and g have an error, so the interval is too narrow. Enter the others, or a common one.",
    ja="k、m、g の一部にしか誤差がなく、信頼区間が狭すぎます。残りの誤差か、共通の標準誤差を入力してください。",
)
LARGE_ERROR = Remark(
    code="large_error",
    level=CAUTION,
    topic=ERROR_TOPIC,
    en="The gain P has an error of {cv}, so take the result as a rough guide. Check the errors entered: 10% is 0.1.",
    ja="P の誤差が {cv} と大きく、結果はおおよその目安です。入力した誤差を確認してください（10% は 0.1）。",
)
SHAPE_TOPIC = Text("Shape of the composition", "体長組成の形")
SEVERAL_MODES = Remark(
    code="several_modes",
    level=CAUTION,
    topic=SHAPE_TOPIC,
    en=(
        "At this SD the cohorts stand apart as separate modes, so the exponential is only rough, and the first loss depends on "
        "where the limit falls between them."
    ),
    ja="この標準偏差では年級ごとにモードが分かれるため、指数分布は粗い近似です。制限直後の減少率は、制限体長がモードの間のどこに来るかで変わります。",
)
WIDE_COHORTS = Remark(
    code="wide_cohorts",
    level=CAUTION,
    topic=SHAPE_TOPIC,
    en="The SD is more than a year's growth, so the comparison of shapes cannot be trusted. Check that it is in cm.",
    ja="標準偏差が年成長より大きく、組成の形の比較は信頼できません。単位が cm か確認してください。",
)
SD_ASSUMED = Remark(
    code="sd_assumed",
    level=INFO,
    topic=SHAPE_TOPIC,
    en="No SD is entered, so the shapes are compared at the SD that suits the exponential best. Enter the real one to test it.",
    ja="標準偏差が入力されていないため、指数分布に最もよく合う値で比較しています。近似を確かめるには実際の値を入力してください。",
)

LARGEST_SE = Term("Largest standard error / k or g", "k、g に対する標準誤差の比の上限", PLAIN)
HUGE_SE = Remark(
    code="huge_standard_error",
    level=CAUTION,
    topic=ERROR_TOPIC,
    en="A standard error is over half of k or g. Give it in the unit of the value itself, not in percent or mm.",
    ja="標準誤差が k または g の半分を超えています。百分率や mm ではなく、値と同じ単位で入力してください。",
)

UNITS_TOPIC = Text("Units of the inputs", "入力値の単位")
LOWEST_Z = Term("Lowest usual Z", "通常の Z の下限", PLAIN)
HIGHEST_Z = Term("Highest usual Z", "通常の Z の上限", PLAIN)
LOW_Z = Remark(
    code="odd_mortality",
    level=CAUTION,
    topic=UNITS_TOPIC,
    en="k and g give Z = {z} a year, very low for a fished stock. Check that k is per cm, not per mm, and g in cm a year.",
    ja="k と g から求めた Z = {z}/年は、漁獲される資源としては低すぎます。k が1mmではなく1cmあたりか、g が cm/年 か確認してください。",
)
HIGH_Z = Remark(
    code="odd_mortality",
    level=CAUTION,
    topic=UNITS_TOPIC,
    en="k and g give Z = {z} a year, which few stocks have. Check that g is in cm, not mm, and k per cm, not per year.",
    ja="k と g から求めた Z = {z}/年は高すぎます。g が mm ではなく cm か、k が1年あたりではなく1cmあたりか確認してください。",
)
YEARS_TO_FIRST = Term("l0 in years of growth", "l0 は何年分の成長か", _YEARS.shown_as("0.0"), "l0 / g")
SOONEST = Term("Least usual l0 / g", "通常の l0 / g の下限", PLAIN)
LATEST = Term("Greatest usual l0 / g", "通常の l0 / g の上限", PLAIN)
LATE_CAPTURE = Remark(
    code="odd_first_length",
    level=CAUTION,
    topic=UNITS_TOPIC,
    en="l0 is {years} years of growth. Check that it is in cm, not mm, and that g is a whole year's growth.",
    ja="l0 が {years}年分の成長に当たり、大きすぎます。l0 が mm ではなく cm か、g が1年分の成長か確認してください。",
)
EARLY_CAPTURE = Remark(
    code="odd_first_length",
    level=CAUTION,
    topic=UNITS_TOPIC,
    en="l0 is only {years} years of growth. Check that l0 and g are not swapped, and both in cm.",
    ja="l0 が {years}年分の成長にしか当たりません。l0 と g の取り違えがないか、どちらも cm か確認してください。",
)
FISHED = Term("Share of deaths due to fishing", "減少のうち漁獲による割合", SHARE, "f / k")
LEAST_FISHED = Term("Least usual f / k", "通常の f / k の下限", SHARE)
HARDLY_FISHED = Remark(
    code="odd_fishing_share",
    level=CAUTION,
    topic=DECAY_TOPIC,
    en="Fishing is only {share} of k. Check that f is per cm like k, and is not the natural part m.",
    ja="f が k の {share} しかありません。f が k と同じ1cmあたりの値か、自然死亡分 m を入力していないか確認してください。",
)
ONLY_FISHED = Remark(
    code="odd_fishing_share",
    level=CAUTION,
    topic=DECAY_TOPIC,
    en="f equals k, so no fish dies naturally and the gain is too high. Take the natural part off f.",
    ja="f が k と等しく、自然死亡がないことになり、効果が過大です。f には k から自然死亡分を除いた値を入力してください。",
)
LONGEST_PROTECTION = Term("Longest usual protection", "通常の r の上限", _YEARS)
LONG_PROTECTION = Remark(
    code="long_protection",
    level=CAUTION,
    topic=UNITS_TOPIC,
    en="r = {years} years is a long time for growth not to slow. Check that it is in years, not months or cm, and not swapped with g.",
    ja="r = {years}年は長く、その間に成長が鈍るはずです。月数や cm で入力していないか、g との取り違えがないか確認してください。",
)

DEMO_GAIN_CV = {
    "independent": Text("Error of P, independent errors (equation 8)", "P の誤差 独立な場合（式8）"),
    "worst": Text("Error of P, worst correlations (equation 9)", "P の誤差 最悪の場合（式9）"),
}
DEMO_CV_REMARK = Text(
    "The printed figure does not follow from the paper's equation 6 and its inputs.",
    "論文の値は、論文の式(6)と例の数値からは導けません。",
)
DEMO_BEST_SD = Text("SD that agrees best at k 0.4, g 4", "k 0.4、g 4 で最もよく合う標準偏差")
DEMO_MODES = Text("Modes at an SD of 1.7 cm", "標準偏差 1.7cm でのモードの数")
