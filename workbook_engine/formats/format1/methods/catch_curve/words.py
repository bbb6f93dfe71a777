"""Words of `catch-curve`."""

from workbook_engine.formats.format1.fishery import mortality_words as mortality_then
from workbook_engine.formats.format1.fishery.mortality_words import DECLINE_TOPIC, PER_YEAR_RATE, RATE, SIZE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO
from workbook_engine.text import FISH, FISH_FRACTION, FLAG, NUMBER, PLAIN, SHARE, TINY, WHOLE, YEARS, Term, Text, Unit

_ANY_SCALE = Unit("fish or index", "尾・指数")
_SPAN = Unit("years", "年")
_MEAN_AGE = YEARS.shown_as("0.0000")
TITLE = Text("Mortality from the catch curve", "漁獲物曲線による全減少係数の推定")
SUMMARY = Text(
    "Total mortality and survival from numbers at age, by regression and by Chapman and Robson's estimator.",
    "年齢別尾数から、回帰法と Chapman-Robson 法で全減少係数と生残率を求めます。",
)
SOURCE = Text(
    "Chapman, D. G. and Robson, D. S. (1960). The analysis of a catch curve. Biometrics 16, 354-368.",
    "Chapman・Robson（1960）「The analysis of a catch curve」Biometrics 16, 354-368。",
)
ABOUT = (
    Text(
        "Both estimates assume the same recruitment every year, and the same mortality and chance of capture at every "
        "age used. Leave out the young ages that the gear does not yet take fully.",
        "どちらの方法も、毎年の加入量が一定で、使う年齢の間では死亡率と漁獲されやすさが同じであると仮定します。"
        "加入が完全でない若齢は除いてください。",
    ),
    Text(
        "The regression gives every age the same say, and works on any scale. Chapman and Robson's estimate gives every "
        "fish the same say, and needs to know how many fish were aged.",
        "回帰法は各年齢を同じ重みで扱い、尾数でも指数でも使えます。Chapman-Robson 法は1尾ずつを同じ重みで扱うため、"
        "年齢を調べた尾数が必要です。",
    ),
)
NUMBERS = Term("Number", "尾数", _ANY_SCALE, "C_x")
NUMBERS_CAPTION = Text("Numbers at age, from young to old", "年齢別尾数（若齢から順に1歳きざみで）")
FROM_AGE = Term("First age, if not the commonest", "最初の年齢（省略時は最多の年齢）", YEARS)
TO_AGE = Term("Last age, if not the oldest", "最後の年齢（省略時は最高齢）", YEARS)
PLUS_GROUP = Term("The oldest age is a plus group", "最高齢はプラスグループ", FLAG)
INDEX = Term("The numbers are an index", "値は尾数ではなく指数", FLAG)
MEASURED = Term("Really examined, at all ages", "実際に調べた尾数（全年齢）", FISH)
CHOICE_SHEET = Text("Ages", "年齢の範囲")
CHOICE_TITLE = Text("The ages that are used", "推定に使う年齢")
CHOICE_NOTE = Text(
    "An age with no fish has no logarithm, and a plus group is several ages, so the regression leaves both out.",
    "0尾の年齢は対数をとれず、プラスグループは複数の年齢の合計であるため、どちらも回帰には使いません。",
)
CHOICE_CAPTION = Text("Age by age", "年齢ごとの判定")
ENTERED = Term("Has a number", "入力あり", FLAG)
ENTERED_AGE = Term("Age with a number", "入力のある年齢", YEARS)
IS_PLUS = Term("Plus group", "プラスグループ", FLAG)
SINGLE = Term("Number, less a plus group", "プラスグループを除く尾数", _ANY_SCALE)
CHOSEN = Term("Within the ages", "範囲内", FLAG)
IN_FIT = Term("In the regression", "回帰に使う", FLAG)
YOUNGEST = Term("Youngest age entered", "入力した最若齢", YEARS)
OLDEST = Term("Oldest age entered", "入力した最高齢", YEARS)
LARGEST = Term("Largest number", "最多の尾数", _ANY_SCALE)
PEAK = Term("Commonest age", "尾数が最も多い年齢", YEARS)
POINTS = Term("Ages in the regression", "回帰に使う年齢の数", WHOLE, "n")
FITTED = Term("There are two or more", "2つ以上ある", FLAG)
FIRST_AGE = Term("First age used", "使用した最初の年齢", YEARS)
LAST_AGE = Term("Last age used", "使用した最後の年齢", YEARS)
REGRESSION = Text("Regression", "回帰法")
REGRESSION_TITLE = Text("Regression of ln(number) on age", "尾数の対数の年齢に対する回帰")
REGRESSION_NOTE = Text(
    "ln C = intercept - Z age, by least squares.", "ln C = 切片 - Z × 年齢 を最小二乗法で当てはめます。"
)
LOG = Term("ln(number)", "ln（尾数）", NUMBER, "y = ln C")
CENTRE_AGE = Term("Mean of the ages", "年齢の平均", _MEAN_AGE)
CENTRE_LOG = Term("Mean of ln(number)", "ln（尾数）の平均", NUMBER)
AGE_OFFSET = Term("Age less its mean", "年齢の偏差", NUMBER, "dx")
LOG_OFFSET = Term("ln(number) less its mean", "ln（尾数）の偏差", NUMBER, "dy")
SLOPE_Z = Term(mortality_then.Z.en, mortality_then.Z.ja, PER_YEAR_RATE, "Z = -Σ dx dy / Σ dx^2")
LINE = Term("Regression line", "回帰直線", NUMBER, Text("mean y - Z dx", "y の平均 - Z dx"))
RESIDUAL = Term("Residual", "残差", NUMBER)
HAS_ERROR = Term("Enough ages for an error", "誤差を計算できる", FLAG)
Z_SE = Term("Standard error of Z", "Z の標準誤差", PER_YEAR_RATE)
ALPHA = Term("Chance outside the limits", "信頼区間の外側の確率", PLAIN)
STUDENT = Term("Student's t", "t 値", NUMBER, Text("n - 2 degrees of freedom", "自由度 n - 2"))
Z_LOW = Term("Z: lower 95% limit", "Z の95%信頼下限", PER_YEAR_RATE, "Z - t SE")
Z_HIGH = Term("Z: upper 95% limit", "Z の95%信頼上限", PER_YEAR_RATE, "Z + t SE")
LEAST_Z = Term("A smaller Z counts as no fall", "減少なしとみなす Z", TINY)
FALLS = Term("Numbers fall with age", "年齢とともに減少", FLAG)
HAS_LIMITS = Term("Survival has limits", "生残率の信頼限界あり", FLAG)
R_SQUARED = Term("R squared", "決定係数", NUMBER)
CHAPMAN_ROBSON = Text("Chapman-Robson", "Chapman-Robson法")
COUNT_TITLE = Text("Chapman and Robson's estimate", "Chapman-Robson 法による生残率")
COUNT_NOTE = Text(
    "It needs counted fish: whole numbers, or else how many fish were really examined.",
    "数えた尾数（整数）か、実際に調べた尾数の入力が必要です。",
)
FRACTIONAL = Term("Not a whole number", "整数でない", FLAG)
IS_COUNT = Term("The numbers stand for counted fish", "数えた尾数として扱える", FLAG)
FACTOR = Term("Fish examined for each unit entered", "入力値1あたりの実際の尾数")
SAMPLE = Term("Fish in the sample", "標本の尾数", FISH_FRACTION, "n_x")
YEARS_ON = Term("Years from the first age", "最初の年齢からの年数", _SPAN, "x")
SAMPLE_SIZE = Term("Fish at the ages used n", "使用した年齢の尾数 n", FISH_FRACTION, "n = Σ n_x")
SUMMED_YEARS = Term("Sum of their years T", "年数の合計 T", _SPAN.shown_as("#,##0.0"), "T = Σ x n_x")
WITH_PLUS = Term("A plus group is among them", "プラスグループを含む", FLAG)
PLUS_FISH = Term("Fish in the plus group m", "プラスグループの尾数 m", FISH_FRACTION)
COUNTED = Term("The estimate can be made", "推定できる", FLAG)
WITHOUT_PLUS = Term("It can, with no plus group", "プラスグループなしで推定できる", FLAG)
COUNT_SURVIVAL = Term(
    mortality_then.SURVIVAL.en,
    mortality_then.SURVIVAL.ja,
    RATE,
    Text("S = T / (n + T - 1); plus group: T / (n - m + T)", "S = T / (n + T - 1)、プラスグループでは T / (n - m + T)"),
)
SURVIVAL_SE = Term("Standard error of survival", "生残率の標準誤差", RATE, "sqrt(S (S - (T - 1) / (n + T - 2)))")
COUNT_Z = Term(mortality_then.Z.en, mortality_then.Z.ja, PER_YEAR_RATE, "Z = -ln S")
CORRECTED_Z = Term(
    "Z corrected for bias", "偏りを補正した Z", PER_YEAR_RATE, "Z - (n - 1) (n - 2) / (n (T + 1) (n + T - 1))"
)
MEAN_AGE = Term("Mean age", "平均年齢", _MEAN_AGE, Text("first age + T / n", "最初の年齢 + T / n"))
MEAN_AGE_Z = Term(
    "Z from the mean age (Beverton-Holt)", "平均年齢による Z（Beverton-Holt）", PER_YEAR_RATE, "1 / (T / n + 1/2)"
)
EXPECTED = Term("Expected at constant survival", "生残率一定での期待尾数", FISH_FRACTION, "n (1 - S) S^x")
FEWEST_EXPECTED = Term("Fewest expected fish that are tested", "適合度の検定に使う期待尾数の下限", FISH)
TESTED = Term("Tested for fit", "検定に使う", FLAG)
MISFIT = Term(
    "Chi-square",
    "カイ二乗",
    NUMBER.shown_as("#,##0.00"),
    Text("(n_x - expected)^2 / expected", "(n_x - 期待値)^2 / 期待値"),
)
FIT_CAPTION = Text("How well constant survival fits", "生残率一定の仮定の適合度")
FREEDOM = Term("Degrees of freedom", "自由度", WHOLE)
SCATTER = Term(
    "Scatter, in times that of chance",
    "ばらつき（偶然の何倍か）",
    NUMBER.shown_as("0.0"),
    Text("sqrt(chi-square / df)", "√(カイ二乗 / 自由度)"),
)
REGRESSION_CAPTION = Text("By regression", "回帰法による推定")
COUNT_CAPTION = Text(
    "By Chapman and Robson's method, for counted fish only", "Chapman-Robson 法による推定（数えた尾数の場合のみ）"
)
CURVE_CHART = Text("Catch curve", "漁獲物曲線")
HAS_LOG = Term("Above 0", "0より大きい", FLAG)
OBSERVED = Term("Observed", "観測値", NUMBER, "ln C")
AGELESS_TOPIC = Text("Numbers without an age", "年齢のない尾数")
NUMBER_WITHOUT_AGE = ERROR("number_without_age", AGELESS_TOPIC)(
    "A number has no age beside it. Enter its age.", "年齢のない行に尾数があります。年齢を入力してください。"
)
RANGE_TOPIC = Text("Ages used", "使用する年齢")
TOO_FEW_AGES = ERROR("too_few_ages", RANGE_TOPIC)(
    "A slope needs at least two ages with fish, not counting a plus group. "
    "Choose a wider range (--ages); by default it begins at the commonest age.",
    "傾きを求めるには、プラスグループを除いて、魚のいる年齢が2つ以上必要です。年齢の範囲（--ages）を広げてください。"
    "省略時は尾数が最も多い年齢から始まります。",
)
TWO_AGES = CAUTION("two_ages", RANGE_TOPIC)(
    "The line runs through only two ages, so it has no error or limits, and one strong year class decides it.",
    "2つの年齢だけで直線を引いているため、誤差と信頼限界は求められず、年級の大小がそのまま結果に表れます。",
)
BEFORE_PEAK = CAUTION("before_peak", RANGE_TOPIC)(
    "The first age used is younger than the commonest. If it is not yet fully caught, Z is too low.",
    "最初の年齢が、尾数の最も多い年齢より若くなっています。その年齢の加入が完全でなければ、Z は過小になります。",
)
NARROWER = INFO("ages_cut", RANGE_TOPIC)(
    "The ages chosen reach beyond those that have numbers, and were cut to them.",
    "指定した年齢の範囲が入力のある年齢を超えているため、入力のある範囲に縮めました。",
)
GAPS_TOPIC = Text("Ages without fish", "魚のいない年齢")
ZEROS = CAUTION("zero_counts", GAPS_TOPIC)(
    "Age {} has 0 fish, and is left out of the regression. Chapman-Robson takes it that none was caught, "
    "which is wrong if that age was not sampled.",
    "{}歳は0尾のため、回帰法では除外しています。Chapman-Robson 法では漁獲がなかったものとするので、"
    "調べていない年齢であれば回帰法の結果だけを使ってください。",
)
BLANKS_TOPIC = Text("Ages without a number", "値のない年齢")
BLANKS = CAUTION("blank_counts", BLANKS_TOPIC)(
    "Age {} has no number and is treated as 0 fish. If it was not sampled, trust only the regression.",
    "{}歳は値がなく、0尾として扱っています。調べていない年齢であれば、回帰法の結果だけを使ってください。",
)
NO_DECLINE = CAUTION("no_decline", DECLINE_TOPIC)(
    "Numbers do not fall with age, so the regression gives no survival rate and neither Z means anything. "
    "Check the ages used, and whether the oldest is a plus group (--plus-group).",
    "尾数が年齢とともに減っていないため、回帰法の生残率は求められず、どちらの Z にも意味がありません。"
    "年齢の範囲と、最高齢がプラスグループ（--plus-group）でないかを確認してください。",
)
UNSURE_DECLINE = CAUTION("unsure_decline", DECLINE_TOPIC)(
    "The regression's limits take in Z = 0: these ages do not show for sure that numbers fall.",
    "回帰法の信頼区間が Z = 0 を含んでおり、この年齢範囲では減少しているとは言い切れません。",
)
RISING_END = CAUTION("rising_end", DECLINE_TOPIC)(
    "The last age has more than twice the fish of the one before. If it holds the older fish too, mark it as a plus group "
    "(--plus-group).",
    "最後の年齢の尾数が、1つ前の年齢の2倍を超えています。より高齢の魚を含む場合は、プラスグループ（--plus-group）に指定してください。",
)
RISE = Term("Rise at the last age that suggests a plus group", "プラスグループを疑う最後の年齢の増加倍率", PLAIN)
NOT_A_COUNT = CAUTION("not_a_count", CHAPMAN_ROBSON)(
    "The numbers are an index or an estimate, not counted fish, so only the regression is given. "
    "If a known number of fish is behind them, enter it (--measured).",
    "値が数えた尾数ではなく指数または推定値のため、回帰法の結果だけを示します。"
    "もとになった尾数がわかる場合は入力してください（--measured）。",
)
TOO_FEW_FISH = CAUTION("too_few_fish", CHAPMAN_ROBSON)(
    "Too few of the fish examined are at these ages for Chapman and Robson's estimate.",
    "この年齢範囲の標本尾数が少なすぎるため、Chapman-Robson 法では推定できません。",
)
LANDED_AS_MEASURED = CAUTION("landed_as_measured", SIZE_TOPIC)(
    "Chapman-Robson treats all {fish} fish as aged one by one. If the numbers were raised to the landings, its limits are "
    "far too narrow: enter how many were really examined (--measured).",
    "Chapman-Robson 法は {fish} 尾すべての年齢を調べたものとして計算しています。水揚量に引き伸ばした尾数であれば区間が狭すぎます。"
    "実際に調べた尾数（--measured）を入力してください。",
)
TEST_LEVEL = Term("Chance under which the fit is rejected", "適合度の検定の有意水準", PLAIN)
UNEVEN = CAUTION("uneven", CHAPMAN_ROBSON)(
    "The numbers stray from constant survival {times} times as far as chance explains, perhaps from uneven year classes. "
    "Chapman-Robson's limits are too narrow by about that factor.",
    "尾数は、生残率一定の場合から偶然の {times} 倍ばらついています。年級の大小などが原因と考えられ、"
    "Chapman-Robson 法の信頼区間はおよそこの倍率だけ狭すぎます。",
)
BEYOND_SHARE = Term(
    "Share that should be past the last age",
    "最後の年齢を超えるはずの割合",
    SHARE,
    Text("S^(last - first + 1)", "S^(最後の年齢 - 最初の年齢 + 1)"),
)
MOST_BEYOND = Term("Allowed share past the last age", "最後の年齢を超える割合の許容値", SHARE)
CUT_SHORT = CAUTION("cut_short", CHAPMAN_ROBSON)(
    "At the regression's survival, {share} of the fish would be past the last age used. Chapman-Robson assumes that none "
    "is left out, so its Z is too high.",
    "回帰法の生残率では、{share} の魚が最後の年齢より高齢のはずです。Chapman-Robson 法は除外した高齢魚がいないと仮定するため、"
    "その Z は過大です。",
)
GAP_ALLOWANCE = Term("Allowed difference between the two Zs", "2つの方法の Z の差の許容値", SHARE)
DISAGREE = CAUTION("estimates_differ", DECLINE_TOPIC)(
    "The two Zs differ widely. A few fish at old ages sway the regression, and the first age sways Chapman-Robson.",
    "2つの方法の Z が大きく異なります。回帰法は高齢の少数の魚に、Chapman-Robson 法は最初の年齢の尾数に左右されます。",
)
