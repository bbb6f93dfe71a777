"""This module holds what `catch-curve` says, in English and in Japanese."""

from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery.mortality_words import DECLINE_TOPIC, PER_YEAR_RATE, RATE, SIZE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, Remark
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
COUNTS_HELP = Text(
    "Numbers at age: a table, or the workbook of a method that gives them.",
    "年齢別尾数の表。年齢別尾数を求める手法のブックも使えます。",
)
AGES_HELP = Text(
    "The first and last age to use. By default from the commonest age to the oldest.",
    "推定に使う最初と最後の年齢。省略時は尾数が最も多い年齢から最高齢まで。",
)

AGES_NAME = Text("Ages to use", "推定に使う年齢")

FIRST_AGE_HELP = Text(
    "The first age to use, in place of --ages.",
    "推定に使う最初の年齢。完全加入年齢を指定します。--ages とは併用できません。",
)
LAST_AGE_HELP = Text(
    "The last age to use, in place of --ages.", "推定に使う最後の年齢。省略時は最高齢。--ages とは併用できません。"
)
PLUS_HELP = Text("The oldest age holds all older fish too.", "最高齢をプラスグループ（その年齢以上の合計）とします。")
INDEX_HELP = Text(
    "The numbers are an index, such as catch per effort, even if they are whole.",
    "値が整数でも、尾数ではなく指数（CPUE など）として扱います。",
)
MEASURED_HELP = Text(
    "Where the numbers are raised or estimated: how many fish, of all ages, are really behind them.",
    "値が引き伸ばした尾数や推定値のとき、実際に調べた尾数（全年齢の合計）。",
)
NEEDS_AGES = Text(
    "{place}: a catch curve needs numbers at age, and the table has no ages. Name the column with --column age=HEADER, "
    "or build slice or iterate from the lengths and give that workbook.",
    "{place}: 漁獲物曲線には年齢別尾数が必要ですが、年齢の列がありません。--column age=見出し で列を指定するか、"
    "切断法（slice）や反復法（iterate）で体長から年齢別尾数を求め、そのブックを指定してください。",
)
UNEVEN_AGES = Text(
    "{place}: age {age:g} is not a whole number of years from age {first:g}. Group the fish into ages a year apart.",
    "{place}: {age:g}歳と {first:g}歳の差が整数ではありません。1歳きざみの年齢にまとめてください。",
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
FITTED = Term("There are two or more", "回帰に使う年齢が2つ以上", FLAG)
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
SLOPE_Z = Term(mortality.Z.en, mortality.Z.ja, PER_YEAR_RATE, "Z = -Σ dx dy / Σ dx^2")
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

CHAPMAN_ROBSON = Text("Chapman-Robson", "Chapman-Robson 法")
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
    mortality.SURVIVAL.en,
    mortality.SURVIVAL.ja,
    RATE,
    Text("S = T / (n + T - 1); plus group: T / (n - m + T)", "S = T / (n + T - 1)、プラスグループでは T / (n - m + T)"),
)
SURVIVAL_SE = Term("Standard error of survival", "生残率の標準誤差", RATE, "sqrt(S (S - (T - 1) / (n + T - 2)))")
COUNT_Z = Term(mortality.Z.en, mortality.Z.ja, PER_YEAR_RATE, "Z = -ln S")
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
    "ばらつき（標本誤差の何倍か）",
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


NEIGHBOUR_SHEET = Text("Neighbours", "前後の年齢")
NEIGHBOUR_TITLE = Text("Each age beside its neighbours", "前後の年齢との比較")
BEFORE = Term("A year younger", "1歳下の尾数", _ANY_SCALE)
AFTER = Term("A year older", "1歳上の尾数", _ANY_SCALE)
NEXT_AFTER = Term("Two years older", "2歳上の尾数", _ANY_SCALE)
FEW_FISH = Term("Fewer counted fish may be chance", "偶然とみなす尾数", FISH)
SMALL_PART = Term("So may a smaller share of all", "偶然とみなす全体に対する割合", SHARE)
TELLING = Term("Least number that is no chance", "偶然とみなさない最少の尾数", _ANY_SCALE)
FROM_HERE = Term("This age and older", "この年齢以上の尾数", _ANY_SCALE)
GAP = Term("Fish are missing", "値の抜け", FLAG)
LEAST_STEP = Term("Least fall assumed after the first age", "最初の年齢からの減少倍率の下限", PLAIN)
FORETOLD = Term("What the neighbours suggest", "前後から見込まれる尾数", _ANY_SCALE)
MOST_TIMES = Term("Allowed factor between the two", "見込みとの倍率の許容値", PLAIN)
STRAY = Term("Far from that", "見込みから外れる", FLAG)

RECOMMENDED_SHEET = Text("Choice of Z", "Zの選択")
RECOMMENDED_TITLE = Text("Which Z to report", "報告する Z の選択")
RECOMMENDED_NOTE = Text(
    "Chapman-Robson is reported unless: 1 there are no counted fish, 2 the numbers were raised, 3 an age is missing, "
    "or 4 old fish are cut off. Then the regression is.",
    "Chapman-Robson 法を採用します。ただし、1 数えた尾数でない、2 引き伸ばした尾数である、3 値の抜けた年齢がある、"
    "4 範囲より高齢の魚が多い、のいずれかに当たる場合は回帰法を採用します。",
)
RAISED = Term("The numbers were probably raised", "引き伸ばした尾数とみなす", FLAG)
GAPS = Term("Ages used that are missing", "範囲内で値の抜けた年齢の数", WHOLE)
IS_CUT_SHORT = Term("Old fish are cut off", "範囲より高齢の魚が多い", FLAG)
REASON = Term("Reason for the regression, or 0", "回帰法を採用する理由の番号（該当なしは0）", WHOLE)
MARGIN = Term(
    "Half the 95% interval",
    "95%信頼区間の半幅",
    PER_YEAR_RATE,
    Text("t SE; Chapman-Robson: 1.96 SE max(scatter, 1)", "回帰法は t SE、それ以外は 1.96 SE max(ばらつき, 1)"),
)
HAS_INTERVAL = Term("The interval has a width", "区間に幅がある", FLAG)

RESULT_CAPTION = Text("Mortality and survival", "全減少係数と生残率")
BOTH_CAPTION = Text(
    "The two estimates (Chapman-Robson needs counted fish)",
    "2つの推定方法の比較（Chapman-Robson 法は数えた尾数の場合のみ）",
)
BRIEF_SE = Z_SE.in_unit(mortality.BRIEF_Z.unit)
REPORTED_LINE = Term("Fall at the reported Z", "報告値の Z による減少", NUMBER)
STEADY = Text(
    "Constant recruitment, and one mortality and catchability from age {first} to {last}.",
    "加入量は毎年一定、{first}～{last}歳の死亡率と漁獲されやすさは一定。",
)
METHOD = Text(
    "Total mortality Z was estimated from the fall in numbers from age {first} to {last} (a catch curve).",
    "{first}～{last}歳の年齢別尾数の減少（漁獲物曲線）から全減少係数 Z を推定した。",
)
POOLED = Text("Age {age}+ is a plus group.", "{age}歳以上はプラスグループである。")
REASONS = (
    Text(
        "Chapman-Robson was chosen, since the numbers are counted fish.",
        "実際に数えた尾数であるため、Chapman-Robson 法を採用した。",
    ),
    Text(
        "The regression was chosen, since the numbers are an index or stand for too few counted fish.",
        "値が指数や推定値であるか、調べた尾数が少なすぎるため、回帰法を採用した。",
    ),
    Text(
        "The regression was chosen, since the numbers seem raised to the landings.",
        "水揚量に引き伸ばした尾数とみられるため、回帰法を採用した。",
    ),
    Text("The regression was chosen, since an age is missing.", "値の抜けた年齢があるため、回帰法を採用した。"),
    Text(
        "The regression was chosen, since the ages used leave out many older fish.",
        "使用した範囲より高齢の魚が多いとみられるため、回帰法を採用した。",
    ),
)
RESULT = Text(
    "Z was {z} a year, an annual survival of {survival}.", "Z は {z}/年、年間の生残率は {survival} と推定された。"
)
NO_RESULT = Text(
    "Numbers did not fall with age, so there is no Z.", "尾数が年齢とともに減少しておらず、Z は求められなかった。"
)
INTERVAL = Text(
    "The 95% interval of Z is {low} to {high}; it covers scatter about the line, not errors of ageing or a trend in recruitment.",
    "Z の95%信頼区間は {low}～{high} である（直線からのばらつきによるもので、年齢査定の誤差や加入量の増減傾向は含まない）。",
)
NO_INTERVAL = Text("These ages give no measure of its error.", "このデータからは誤差を評価できない。")
LIMITS = Text(
    "Recruitment is assumed constant, and mortality and catchability the same at these ages. Rising recruitment, or old "
    "fish that escape the gear, make Z too high.",
    "加入量は毎年一定で、死亡率と漁獲されやすさは年齢によらないと仮定した。加入量が増加傾向にある場合や高齢魚が漁獲されにくい場合、Z は過大になる。",
)

AGELESS_TOPIC = Text("Numbers without an age", "年齢のない尾数")
NUMBER_WITHOUT_AGE = Remark(
    code="number_without_age",
    level=ERROR,
    topic=AGELESS_TOPIC,
    en="A number has no age beside it. Enter its age.",
    ja="年齢のない行に尾数があります。年齢を入力してください。",
)
RANGE_TOPIC = Text("Ages used", "使用する年齢")
TOO_FEW_AGES = Remark(
    code="too_few_ages",
    level=ERROR,
    topic=RANGE_TOPIC,
    en=(
        "A slope needs at least two ages with fish from the first age (by default the commonest), besides a plus group. "
        "Check that the numbers run from young to old, and the ages chosen."
    ),
    ja="最初の年齢（省略時は最多の年齢）以降に、尾数が0でない年齢がプラスグループのほかに2つ以上必要です。尾数が若齢から順に並んでいるか、年齢の範囲が正しいか確認してください。",
)
TWO_AGES = Remark(
    code="two_ages",
    level=CAUTION,
    topic=RANGE_TOPIC,
    en="Only two single ages are used, so one strong year class decides Z. Add older ages, and check the order of the numbers.",
    ja="使える年齢が2つだけで、年級群の豊凶がそのまま Z に表れます。尾数の並び順を確認し、高齢のデータを加えてください。",
)
BEFORE_PEAK = Remark(
    code="before_peak",
    level=CAUTION,
    topic=RANGE_TOPIC,
    en="The first age used is younger than the commonest. If it is not yet fully caught, Z is too low: begin at the commonest.",
    ja="最初の年齢が、尾数の最も多い年齢より若くなっています。加入が完全でなければ Z は過小になるので、最多の年齢から始めてください。",
)
NARROWER = Remark(
    code="ages_cut",
    level=INFO,
    topic=RANGE_TOPIC,
    en="The ages chosen reach beyond those that have numbers, and were cut to them.",
    ja="指定した年齢の範囲が入力のある年齢を超えているため、入力のある範囲に縮めました。",
)
GAPS_TOPIC = Text("Ages without fish", "尾数が0の年齢")
ZEROS = Remark(
    code="zero_counts",
    level=CAUTION,
    topic=GAPS_TOPIC,
    en="Age {} has 0 fish, which the regression leaves out. If a number was missed, enter it.",
    ja="{}歳は0尾のため、回帰法では除外しています。入力漏れであれば尾数を入力してください。",
)
BLANKS_TOPIC = Text("Ages without a number", "値のない年齢")
BLANKS = Remark(
    code="blank_counts",
    level=CAUTION,
    topic=BLANKS_TOPIC,
    en="Age {} has no number and is treated as 0 fish. Enter the number if it was missed, and check that ages are in years.",
    ja="{}歳は値がなく、0尾として扱っています。入力漏れがないか、年齢の単位が「歳」かを確認してください。",
)
NO_DECLINE = Remark(
    code="no_decline",
    level=CAUTION,
    topic=DECLINE_TOPIC,
    en="Numbers do not fall with age, so there is no Z to report. Check their order, the ages used, and whether the oldest is a plus group.",
    ja="尾数が年齢とともに減っておらず、Z を報告できません。並び順、年齢の範囲、最高齢がプラスグループでないかを確認してください。",
)
UNSURE_DECLINE = Remark(
    code="unsure_decline",
    level=CAUTION,
    topic=DECLINE_TOPIC,
    en="The regression's interval takes in Z = 0: these ages do not show for sure that numbers fall. More ages would help.",
    ja="回帰法の信頼区間が Z = 0 を含み、減少しているとは言い切れません。使う年齢を増やせないか検討してください。",
)
RISING_END = Remark(
    code="rising_end",
    level=CAUTION,
    topic=DECLINE_TOPIC,
    en="The oldest age, {}, has more fish than the one before. If it holds the older fish too, mark it as a plus group, as in 10+.",
    ja="最高齢の{}歳の尾数が1つ前の年齢より多くなっています。より高齢の魚を含む場合は、「10+」のようにプラスグループに指定してください。",
)
NOT_A_COUNT = Remark(
    code="not_a_count",
    level=INFO,
    topic=CHAPMAN_ROBSON,
    en="The numbers are an index or an estimate, so only the regression is given. If a known number of fish is behind them, enter it.",
    ja="値が指数または推定値のため、回帰法の結果だけを示します。もとになった尾数がわかれば「実際に調べた尾数」に入力してください。",
)
TOO_FEW_FISH = Remark(
    code="too_few_fish",
    level=CAUTION,
    topic=CHAPMAN_ROBSON,
    en="Too few of the fish examined are at these ages for Chapman and Robson's estimate. Check the fish really examined.",
    ja="この年齢範囲の標本尾数が少なすぎて、Chapman-Robson 法では推定できません。実際に調べた尾数を確認してください。",
)
LANDED_AS_MEASURED = Remark(
    code="landed_as_measured",
    level=INFO,
    topic=SIZE_TOPIC,
    en="{fish} fish seem raised to the landings, so the regression is reported. For Chapman-Robson, enter the fish really examined.",
    ja="{fish} 尾は引き伸ばした尾数とみて、回帰法を採用しました。Chapman-Robson 法を使うには「実際に調べた尾数」を入力してください。",
)
TEST_LEVEL = Term("Chance under which the fit is rejected", "適合度の検定の有意水準", PLAIN)
UNEVEN = Remark(
    code="uneven",
    level=INFO,
    topic=CHAPMAN_ROBSON,
    en=(
        "The numbers stray from constant survival {times} times as far as chance explains, perhaps from uneven year classes. "
        "The reported interval allows for that; Chapman-Robson's standard error does not."
    ),
    ja="年級群の豊凶などで、尾数のばらつきが標本誤差の {times} 倍あります。報告値の区間はこれを見込んでいますが、Chapman-Robson 法の標準誤差は見込んでいません。",
)
BEYOND_SHARE = Term(
    "Share that should be past the last age",
    "最後の年齢を超えるはずの割合",
    SHARE,
    Text("S^(last - first + 1)", "S^(最後の年齢 - 最初の年齢 + 1)"),
)
MOST_BEYOND = Term("Allowed share past the last age", "最後の年齢を超える割合の許容値", SHARE)
CUT_SHORT = Remark(
    code="cut_short",
    level=INFO,
    topic=CHAPMAN_ROBSON,
    en="{share} of the fish should be past the last age used, which makes Chapman-Robson's Z too high. The regression is reported.",
    ja="最後の年齢より高齢の魚が {share} いる計算になり、Chapman-Robson 法の Z は過大になります。そのため回帰法を採用しました。",
)
GAP_ALLOWANCE = Term("Allowed difference between the two Zs", "2つの方法の Z の差の許容値", SHARE)
DISAGREE = Remark(
    code="estimates_differ",
    level=CAUTION,
    topic=DECLINE_TOPIC,
    en="The two Zs differ widely. Old ages sway the regression, and the first age Chapman-Robson: check those numbers on the chart.",
    ja="2つの方法の Z が大きく異なります。回帰法は高齢の尾数に、Chapman-Robson 法は最初の年齢の尾数に左右されるので、グラフで確認してください。",
)


ENDS_SWAPPED = Remark(
    code="ages_swapped",
    level=ERROR,
    topic=RANGE_TOPIC,
    en="The first age to use is older than the last. Exchange the two.",
    ja="最初の年齢が最後の年齢より高齢です。2つを入れ替えてください。",
)
STRAY_NUMBER = Remark(
    code="stray_count",
    level=CAUTION,
    topic=DECLINE_TOPIC,
    en="The number at age {} is far from what its neighbours suggest. Check its digits; if it is right, an odd year class sways Z.",
    ja="{}歳の尾数が前後の年齢から大きく外れています。桁を確認してください。正しい値であれば、年級群の豊凶が Z に影響しています。",
)
FEWEST_FISH = Term("Fewest fish for a steady Z", "Z が安定する最少の尾数", FISH)
SMALL_SAMPLE = Remark(
    code="few_fish",
    level=CAUTION,
    topic=SIZE_TOPIC,
    en="Only {fish} fish are at the ages used. If the numbers are in thousands or an index, say so; otherwise age more fish.",
    ja="使用した年齢の魚が {fish} 尾しかありません。千尾単位や指数であれば「指数」に指定し、そうでなければ査定尾数を増やしてください。",
)
WILD_SCATTER = Term(
    "Scatter past which that difference needs a look", "Z の差を注意とするばらつき（標本誤差の何倍か）", PLAIN
)

DEMO_SLICED = Text("Survival by regression on Table 3's sliced lengths", "表3を切断法で年齢に分けた回帰法の生残率")
DEMO_AGED = Text("Survival by Chapman-Robson on Table 2's aged fish", "表2の年齢査定魚による Chapman-Robson 法の生残率")
DEMO_REMARK = Text(
    "The paper has no catch curve. This is a cross-check of its survival rate by another method.",
    "論文に漁獲物曲線はありません。論文の生残率を別の方法で確かめた値です。",
)
