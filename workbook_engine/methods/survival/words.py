"""This module holds what `survival` says, in English and in Japanese."""

from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery.mortality_words import DECLINE_TOPIC, PER_YEAR_RATE, RATE, SIZE_TOPIC
from workbook_engine.fishery.slicing.words import WIDTH_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, Remark
from workbook_engine.text import CM, FISH, FLAG, NUMBER, PLAIN, SHARE, TINY, WHOLE, WORDS, YEARS, Term, Text, Unit

_AGE = YEARS.shown_as("0.00000")
_SPAN = Unit("years", "年", "0.00000")
_FISH = FISH.shown_as("#,##0.0")

TITLE = Text("Survival from length composition", "体長組成と成長式による生残率の推定")
SUMMARY = Text(
    "Total mortality and survival from the mean age of the fully recruited fish, aged by the growth curve.",
    "成長式で体長を年齢に換算し、完全加入後の魚の平均年齢から全減少係数と生残率を求めます。",
)
ABOUT = (
    Text(
        "The method assumes a steady stock: the same recruitment every year, the same mortality at every age from full "
        "recruitment on, and gear that takes those ages alike. A strong year class or large fish that leave the grounds "
        "change the answer with no change in survival.",
        "資源が定常状態にあること（毎年の加入量が一定で、完全加入後は死亡率も漁具の選択性も年齢によらないこと）を仮定します。"
        "卓越年級や大型魚の漁場外への移動があると、生残率が同じでも推定値は変わります。",
    ),
    Text(
        "Classes shorter than the one before the mode play no part, since the gear does not yet take them fully. "
        "The 95% limits cover the sampling of lengths only, not any error in the growth curve or the choice of the mode.",
        "モードの1つ前の階級より小さい魚は、加入が完全でないため使いません。95%信頼限界に含まれるのは体長の標本誤差だけで、"
        "成長式の誤差やモードの位置の不確かさは含みません。",
    ),
)
LINEAR_HELP = Text(
    "Below this age, take growth as a straight line through the origin.",
    "この年齢未満の成長を、原点を通る直線とします。",
)
MAX_AGE_HELP = Text(
    "The oldest age in the catch. The curve gives no class an older one.",
    "漁獲物の最高年齢。成長式で求めた年齢はこの値で頭打ちにします。",
)
CLASS_AGES_HELP = Text(
    "Ages for some classes (length_cm, age), which override the curve.",
    "成長式の代わりに使う階級別の年齢の表（「体長」と「年齢」の列）。一部の階級だけでもかまいません。",
)
CLASS_AGES_NAME = Text("Ages of classes", "階級別の年齢")

MEASURED_HELP = Text(
    "Where the counts are raised: how many fish were really measured, from the modal class upward.",
    "尾数が引き伸ばした値のとき、実際に測定した尾数（モードの階級以上）。",
)
NO_SMOOTHING_HELP = Text(
    "Leave out the three-point moving average.", "尾数を3階級の移動平均でならさず、入力したまま使います。"
)
TWO_AGES = Text(
    "{place}: this is a second age for the class {lower:g} to {upper:g} cm. Keep one row for each class.",
    "{place}: 階級 {lower:g}～{upper:g}cm の年齢が2つあります。階級ごとに1行にしてください。",
)
AGES_OUTSIDE = Text(
    "{place}: the ages at {lengths} cm were not used, because the length composition has no class there.",
    "{place}: {lengths}cm の年齢は、体長組成に該当する階級がないため使っていません。",
)

COUNTED = Term("Fish", "尾数", FISH, "Nl_i")
OWN_AGE = Term("Age, if not by the curve", "年齢（指定する場合）", YEARS)
LINEAR_BELOW = Term("Growth is a straight line below age", "成長を直線とする年齢の上限", YEARS)
MAX_AGE = Term("Oldest age in the catch b", "漁獲物の最高年齢 b", YEARS)
MEASURED = Term("Really measured, from the mode up", "実測尾数（モードの階級以上）", FISH)
NO_SMOOTHING = Term("Leave out the moving average", "移動平均を行わない", FLAG)

CLASS_SHEET = Text("Classes", "階級別")
CLASS_TITLE = Text("The fish and the age of each class (Table 3)", "階級別の尾数と年齢（表3）")
CLASS_NOTE = Text(
    "An age that was entered comes first, then the line, then the curve. The last two stop at the oldest age.",
    "年齢は、入力値、直線、成長式の順に優先します。直線と成長式による年齢は最高年齢で頭打ちにします。",
)
CLASS_CAPTION = Text(
    "Steps 1 and 2: smooth the numbers, and age each midpoint", "手順1・2：尾数の平滑化と、階級値の年齢への換算"
)
KEPT = Term("Class kept", "使う階級", FLAG)
SMOOTHED = Term("After smoothing", "平滑化後の尾数", _FISH, "(N_i-1 + N_i + N_i+1) / 3")
MEETING = Term("Length where the line meets the curve", "直線と成長式が交わる体長", CM.shown_as("0.00000"), "(5)")
CURVE_AGE = Term("Age by the curve", "成長式による年齢", _AGE, "x = t0 - ln(1 - l / Linf) / K  (5)")
LINE_AGE = Term(
    "Age by the line",
    "直線による年齢",
    _AGE,
    Text("x = l * age at the meeting / length at the meeting  (6)", "x = l * 交点の年齢 / 交点の体長  (6)"),
)
HAS_AGE = Term("Has an age", "年齢あり", FLAG)
CLASS_AGE = Term("Age used", "使う年齢", _AGE, "x_i")

MEAN_SHEET = Text("Mean age", "平均年齢")
MEAN_TITLE = Text("From the mean age to survival", "平均年齢から生残率まで")
MEAN_NOTE = Text(
    "Full recruitment is taken to lie near the commonest class, so that class and its two neighbours are each tried as the start.",
    "完全加入年齢は尾数が最も多い階級の付近にあると考え、その階級と前後の階級をそれぞれ起点にします。",
)
MODE_CAPTION = Text("The modal class", "モードの階級")
TIE = Term("Closer than this share is a tie", "同数とみなす相対差", TINY)
LARGEST = Term("Fish in the modal class", "モードの階級の尾数", _FISH, "Nl_2")
IS_MODAL = Term("Commonest", "最多の階級", FLAG)
MODE_ROW = Term("Row of the modal class", "モードの階級の行番号", WHOLE)
CUT_OFF = Term("No class before the mode", "モードの前に階級がない", FLAG)
FISH_ABOVE_MODE = Term("Fish above the modal class", "モードより大きい階級の尾数", _FISH)
COMPUTABLE = Term("Mean ages can be worked out", "平均年齢を計算できる", FLAG)
STARTS_CAPTION = Text("Step 3: the mean age from each start upward", "手順3：各起点以上の平均年齢")
START = Term("Start", "起点", WORDS)
STARTS = (
    Text("The class before the mode", "モードの1つ前の階級"),
    Text("The modal class", "モードの階級"),
    Text("The class after the mode", "モードの1つ後の階級"),
)
START_ROW = Term("From row", "起点の行番号", WHOLE)
START_FISH = Term("Fish N", "尾数 N", _FISH, "N = Σ Nl_i")
SUMMED_AGE = Term("Sum of ages", "総年齢", YEARS.shown_as("#,##0.0"), "Σ Nl_i x_i")
START_MEAN = Term("Mean age U", "平均年齢 U", _AGE, "U = Σ Nl_i x_i / N  (4)")
START_WEIGHT = Term("Weight", "重み", _FISH)
RECRUITMENT_CAPTION = Text("Step 4: the age of full recruitment", "手順4：完全加入年齢")
MODAL_MEAN = Term("Mean age from the modal class upward", "モードの階級以上の平均年齢", _AGE, "U_2")
MEAN_AGE = Term("Mean age U-bar", "平均年齢 U の加重平均", _AGE, "Σ N U / Σ N")
MODAL_AGE = Term("Age of the modal class", "モードの階級の年齢", _AGE, "x_2")
ENTRY_AGE = Term("Age where the modal class begins", "モードの階級が始まる年齢", _AGE, "x_2 - (x_2 - x_1) / 2")
RECRUITMENT_AGE = Term(
    "Age of full recruitment a",
    "完全加入年齢 a",
    _AGE,
    Text("a = (N U-bar - (x_3 Nl_3 + ...)) / Nl_2", "a = (N * U の加重平均 - (x_3 Nl_3 + ...)) / Nl_2"),
)
SURVIVAL_CAPTION = Text("Step 5: mortality, survival and its limits", "手順5：全減少係数、生残率とその信頼限界")
YEARS_IN_CATCH = Term(
    "Mean years since recruitment", "完全加入からの平均年数", _SPAN, Text("U-bar - a", "U の加重平均 - a")
)
FEWEST_YEARS = Term("Fewer years than this give no Z", "Z を求める平均年数の下限", Unit("years", "年"))
ESTIMATED = Term("Z can be worked out", "Z を計算できる", FLAG)
Z = Term(
    mortality.Z.en, mortality.Z.ja, PER_YEAR_RATE, Text("Z = 1 / (U-bar - a)  (3)", "Z = 1 / (U の加重平均 - a)  (3)")
)
SD = Term("SD of age S", "年齢の標準偏差 S", _SPAN)
SAMPLE_SIZE = Term("Fish behind the limits", "信頼限界の計算に使う尾数", FISH, "N")
MARGIN = Term("Margin of the mean age", "平均年齢の信頼区間の半幅", _SPAN, "1.96 S / sqrt(N)")

FINITE_SHEET = Text("Oldest age", "最高年齢")
FINITE_TITLE = Text("Z where no fish lives past the oldest age (equation 1)", "最高年齢を有限とした場合の Z（式1）")
FINITE_NOTE = Text(
    "Equation 1 cannot be turned round for Z, so each row improves on the one above by Newton's method.",
    "式(1)は Z について解けないため、ニュートン法で1行ごとに解に近づけます。",
)
SPAN = Term("Years from recruitment to the oldest age", "完全加入から最高年齢までの年数", _SPAN, "b - a")
LATEST_MEAN = Term("Largest (U-bar - a) / (b - a) that is solved", "解を求める (U - a) / (b - a) の上限", PLAIN)
SOLVABLE = Term("Equation 1 has a solution", "式(1)に解がある", FLAG)
STEPS_CAPTION = Text("Newton's steps, from the Z of equation 3", "ニュートン法の反復（式(3)の Z から開始）")
TRIAL_Z = Term(
    "Z",
    "全減少係数 Z",
    PER_YEAR_RATE.shown_as("0.00000000"),
    Text("Z + e (e / (U-bar - a) - 1) / V", "Z + e (e / (U の加重平均 - a) - 1) / V"),
)
OUTLIVING = Term("Share that would outlive b", "b を超えて生きる割合", RATE, "q = exp(-Z (b - a))")
TRIAL_YEARS = Term("Mean years since a", "a からの平均年数", _SPAN, "e = 1 / Z - (b - a) q / (1 - q)  (1)")
TRIAL_VARIANCE = Term("Variance of age", "年齢の分散", RATE, "V = 1 / Z^2 - (b - a)^2 q / (1 - q)^2")
Z_FINITE = Term("Z allowing for the oldest age", "最高年齢を考慮した Z", PER_YEAR_RATE, "(1)")

RESULT_CAPTION = Text("Survival", "生残率")
BASIS_CAPTION = Text("What it rests on", "推定のもとになった数値")
MODAL_LENGTH = Term("Midpoint of the modal class", "モードの階級値", CM)
RECRUITED = Term("Fish from the modal class upward", "モードの階級以上の尾数", FISH, "N")
ENTERED = Term("All fish entered", "入力した全尾数", FISH)
AS_ENTERED = Text("As entered", "入力した尾数")
RECRUITED_CLASS = Term("Used: from the mode upward", "推定に使う尾数（モード以上）", _FISH)
DECLINE_CHART = Text("Fall in numbers with age", "年齢に伴う尾数の減少")
DECLINE_AXIS = Text("ln(share of fish older than this)", "ln（その年齢を超える魚の割合）")
OLDER = Term("Share older, with half of this class", "より高齢の魚の割合（この階級は半数）", NUMBER)
DRAWN = Term("Has a point", "点を描く", FLAG)
OBSERVED_LOG = Term("Observed", "観測値", NUMBER, Text("ln(share older)", "ln(その年齢を超える魚の割合)"))
FITTED_LOG = Term("At constant mortality Z", "Z が一定の場合", NUMBER, "-Z (x - a)")


PAPER_CAPTION = Text(
    "As in the paper. Its limits take the fish entered as measured, unless the fish really measured are given",
    "論文どおりの計算（実測尾数が空欄のとき、信頼限界は入力した尾数をすべて測定したものとして計算）",
)
BRIEF_RECRUITMENT = Term("Age of full recruitment", "完全加入年齢", YEARS.shown_as("0.00"))
BRIEF_MEAN_AGE = Term("Mean age from then on", "完全加入後の平均年齢", YEARS.shown_as("0.00"))
MOST_MEASURED = Term("More fish than this were not measured", "実測尾数とみなせる上限", FISH)
RAISED = Term("The fish were probably raised", "引き伸ばした尾数とみなす", FLAG)
HAS_LIMITS = Term("Limits are reported", "信頼限界を示す", FLAG)
WAYS_CAPTION = Text("On other assumptions", "仮定を変えた場合")
WAYS = (
    Text("As reported", "報告値の方法"),
    Text("No fish past the oldest age", "最高年齢で打ち切る"),
    Text("Recruited where the mode begins", "モードの階級の下限で加入"),
)
LINE_BELOW = Text("Growth is straight below age {age}.", "{age}歳未満の成長は直線とした。")
OLDEST_IS = Text("The oldest age is {age}.", "最高年齢は {age}歳とした。")
STEADY = Text("Constant recruitment and mortality.", "加入量と死亡率は一定。")
METHOD = Text(
    "Lengths were turned into ages by the growth curve, and survival was estimated from the mean age of the fully "
    "recruited fish (Shin's method).",
    "体長組成を成長式で年齢に換算し、完全加入後の平均年齢から生残率を推定した（辛の方法）。",
)
AGED_BY = Text(
    "The curve had Linf {linf} cm, K {k} a year and t0 {t0} years.",
    "成長式は L∞ = {linf}cm、K = {k}/年、t0 = {t0}歳とした。",
)
RESULT = Text(
    "The mode was at {length} cm, full recruitment at age {start}, and the mean age {mean}, which gives Z = {z} a year and "
    "an annual survival of {survival}.",
    "モードは {length}cm、完全加入年齢は {start}歳、平均年齢は {mean}歳で、全減少係数 Z は {z}/年、年間の生残率は {survival} と推定された。",
)
INTERVAL = Text(
    "Its 95% interval, for {fish} fish measured at random, is {low} to {high}; it leaves out errors in the curve and in the mode.",
    "生残率の95%信頼区間は、{fish} 尾を無作為に測定したものとして {low}～{high} である（成長式とモードの位置の誤差は含まない）。",
)
NO_INTERVAL = Text(
    "No interval is given, since the number of fish really measured is not known.",
    "実測尾数が不明のため、信頼区間は示さない。",
)
LIMITS = Text(
    "Recruitment is assumed constant, and mortality and catchability the same from the mode upward. A strong year class, "
    "or large fish that leave the grounds, bias the estimate.",
    "加入量は毎年一定で、モード以上では死亡率と漁獲されやすさが体長によらないと仮定した。卓越年級や大型魚の漁場外への移動があると、推定値は偏る。",
)

CLASS_COUNT_TOPIC = Text("Number of classes", "階級の数")
TOO_FEW_CLASSES = Remark(
    code="too_few_classes",
    level=ERROR,
    topic=CLASS_COUNT_TOPIC,
    en="The moving average needs at least four classes, since it drops the two at the ends. Add classes, or leave it out.",
    ja="移動平均では両端の階級が除かれるため、4階級以上が必要です。階級を増やすか、「移動平均を行わない」を指定してください。",
)
MODE_TOPIC = Text("The modal class", "モードの階級")
MODE_LAST = Remark(
    code="mode_in_last_class",
    level=ERROR,
    topic=MODE_TOPIC,
    en=(
        "No class above the commonest has fish to use (the moving average drops the last). Check the order of the counts, "
        "and add the longer classes."
    ),
    ja="モードより大きい階級に使える魚がありません（移動平均では最後の階級が除かれます）。尾数の並び順を確認し、大きい階級を加えてください。",
)
MODE_FIRST = Remark(
    code="mode_in_first_class",
    level=CAUTION,
    topic=MODE_TOPIC,
    en="The commonest class is the first in use, so recruitment is put where it begins. Check that no smaller fish were left out.",
    ja="最初の階級がモードのため、その階級が始まる年齢を完全加入年齢としました。より小さい魚の記録が抜けていないか確認してください。",
)
RECRUITMENT_TOPIC = Text("Age of recruitment", "完全加入年齢")
Z_FROM_ENTRY = Term(
    "Z counted from where the modal class begins", "モードの階級の始まりから求めた Z", NUMBER.shown_as("0.000")
)
Z_ALLOWANCE = Term("Allowed difference between two Zs", "2つの Z の差の許容値", SHARE)
RECRUITMENT_OFF = Remark(
    code="unsteady_recruitment",
    level=CAUTION,
    topic=RECRUITMENT_TOPIC,
    en=(
        "Counting from where the modal class begins gives Z = {z}. The classes are wide or rise steeply to the mode: use "
        "narrower ones, or quote both."
    ),
    ja="モードの階級の始まりで加入とすると Z = {z} になります。階級幅が広いか、モードの直前で尾数が急増しています。階級を細かくするか、両方の値を示してください。",
)
RIVAL_SHARE = Term("Share of the mode that makes a second peak", "第2の山とみなすモードに対する割合", SHARE)
SECOND_MODE = Remark(
    code="second_mode",
    level=CAUTION,
    topic=MODE_TOPIC,
    en="There is another peak nearly as high at {} cm, and Z would change if it were the mode. Pool several years if year classes differ.",
    ja="{}cm にも同程度の山があり、そちらをモードとすると Z は変わります。年級の大小によるものなら、数年分を合算してください。",
)
UNEQUAL_CLASSES = Remark(
    code="unequal_classes",
    level=CAUTION,
    topic=WIDTH_TOPIC,
    en="The classes differ in width, which misleads both the moving average and the search for the mode. Use equal classes.",
    ja="階級幅が一定でないため、移動平均とモードの判定がゆがみます。同じ幅の階級にしてください。",
)
NO_DECLINE = Remark(
    code="no_decline",
    level=ERROR,
    topic=DECLINE_TOPIC,
    en=(
        "The fish above the mode are no older than the age of recruitment, so there is no Z. "
        "Check the oldest age and the ages entered for classes."
    ),
    ja="モードより大きい魚の年齢が完全加入年齢を上回らず、Z を求められません。最高年齢と、階級に指定した年齢を確認してください。",
)
AGES_TOPIC = Text("Ages of the classes", "階級の年齢")
NO_AGE = Remark(
    code="above_linf_no_age",
    level=ERROR,
    topic=AGES_TOPIC,
    en=(
        "The classes at {} cm are at or above Linf, where the curve gives no age. Check Linf, and enter the oldest age or an "
        "age for each of them."
    ),
    ja="{}cm の階級は L∞ 以上で、成長式から年齢を求められません。L∞ を確認し、最高年齢か各階級の年齢を入力してください。",
)
ABOVE_LINF = Text(
    "{fish} fish are at or above Linf, where the oldest age or an age that was entered stands in for the curve.",
    "{fish} 尾は L∞ 以上のため、成長式の代わりに最高年齢または指定した年齢を使っています。",
)
HELD_SHARE = Term("Share of the fish used at the oldest age or past it", "使う魚のうち最高年齢以上の割合", SHARE)
MOST_HELD = Term("Allowed share at the oldest age", "最高年齢の割合の許容値", SHARE)
FINITE_TOPIC = Text("The oldest age", "最高年齢")
MANY_AT_MAX_AGE = Remark(
    code="many_at_max_age",
    level=CAUTION,
    topic=FINITE_TOPIC,
    en="{share} of the fish used are at the oldest age, so Z leans on that figure. Check it and the growth curve.",
    ja="推定に使う魚の {share} が最高年齢に達しており、Z がその値に左右されます。最高年齢と成長式を確認してください。",
)
OWN_AGES_TOPIC = Text("Ages entered for classes", "階級に指定した年齢")
ODD_AGES = Remark(
    code="odd_class_ages",
    level=CAUTION,
    topic=OWN_AGES_TOPIC,
    en="The age at {} cm is under that of the class before, or past the oldest age. Check the ages that were entered.",
    ja="{}cm の階級の年齢が、前の階級より若いか、最高年齢を超えています。指定した年齢を確認してください。",
)
NEGATIVE_AGE = Remark(
    code="negative_age",
    level=CAUTION,
    topic=RECRUITMENT_TOPIC,
    en="The recruitment age is below 0, where the curve does not hold. Check t0, or take growth as a straight line below age 1.",
    ja="完全加入年齢が負になり、成長式の適用範囲を外れています。t0 を確認するか、「成長を直線とする年齢の上限」に 1 を入力してください。",
)

NO_MAX_AGE = Remark(
    code="no_max_age",
    level=INFO,
    topic=FINITE_TOPIC,
    en="No oldest age is entered, so Z assumes that there is no limit to age, and classes near Linf count as very old.",
    ja="最高年齢が入力されていないため、寿命に上限がないものとして Z を求めています。L∞ に近い階級は非常に高齢になります。",
)
FINITE_ALLOWANCE = Term("Allowed effect of the oldest age on Z", "最高年齢による Z の変化の許容値", SHARE)
FINITE_DIFFERS = Remark(
    code="finite_age_matters",
    level=CAUTION,
    topic=FINITE_TOPIC,
    en="Allowing for the oldest age gives Z = {z}. If older fish are really absent from the catch, quote that one.",
    ja="最高年齢を考慮すると Z = {z} になります。それより高齢の魚が実際に漁獲されないのであれば、こちらを使ってください。",
)
NO_FINITE_Z = Remark(
    code="no_finite_z",
    level=CAUTION,
    topic=FINITE_TOPIC,
    en="The mean age is about halfway to the oldest age or beyond, so numbers hardly fall and Z is too high. Check the oldest age.",
    ja="平均年齢が最高年齢までのほぼ中間かそれ以上で、尾数がほとんど減っておらず、Z は過大です。最高年齢を確認してください。",
)
LANDED_AS_MEASURED = Remark(
    code="landed_as_measured",
    level=CAUTION,
    topic=SIZE_TOPIC,
    en="{fish} fish seem raised to the landings, so no interval is reported. To get one, enter how many were really measured.",
    ja="{fish} 尾は水揚量に引き伸ばした尾数とみられるため、信頼区間は示していません。実際に測定した尾数を「実測尾数」に入力すると求まります。",
)
TAKEN_AS_MEASURED = Remark(
    code="taken_as_measured",
    level=INFO,
    topic=SIZE_TOPIC,
    en="The 95% limits take the {fish} fish as measured one by one. For raised numbers, enter how many were really measured.",
    ja="95%信頼限界は {fish} 尾を実測したものとして計算しています。引き伸ばした尾数の場合は「実測尾数」を入力してください。",
)
FEWEST_FISH = Term("Fewest fish for a steady mode", "モードの判定に必要な尾数", FISH)
FEW_FISH = Remark(
    code="few_fish",
    level=CAUTION,
    topic=SIZE_TOPIC,
    en=(
        "Only {fish} fish are behind the estimate, so the mode is unsteady. Measure more; if the counts are in thousands or "
        "percent, enter the fish really measured."
    ),
    ja="推定のもとになった魚が {fish} 尾と少なく、モードが安定しません。測定を増やすか、千尾単位や百分率であれば「実測尾数」を入力してください。",
)
IS_RIVAL = Term("A second peak", "第2の山", FLAG)
SAME_PEAK = Term("Classes from the mode that are the same peak", "モードと同じ山とみなす階級数", WHOLE)

LINE_PAST_OLDEST = Remark(
    code="line_past_max_age",
    level=ERROR,
    topic=FINITE_TOPIC,
    en="Growth is taken as straight past the oldest age. The two ages may be swapped, or one in months.",
    ja="成長を直線とする年齢が最高年齢を超えています。2つの年齢の取り違えや、月齢での入力がないか確認してください。",
)
LONGEST_LIFE = Term("Largest K times an age", "K × 年齢の上限", PLAIN)
LONG_LIFE = Remark(
    code="long_life",
    level=CAUTION,
    topic=FINITE_TOPIC,
    en="An oldest age of {age} is very old for K = {k}. Check that it is in years, and the digits of both.",
    ja="最高年齢 {age}歳は、K = {k} の魚としては高齢すぎます。月齢で入力していないか、どちらかの桁が違わないか確認してください。",
)
LONGEST_LINE = Term("Oldest age for straight growth", "成長を直線とみなせる年齢の上限", YEARS)
LONG_LINE = Remark(
    code="long_line",
    level=CAUTION,
    topic=AGES_TOPIC,
    en="Growth is taken as straight up to age {age}, though that suits only the young. Check that it is in years.",
    ja="{age}歳まで成長を直線としていますが、直線とみなせるのは若齢期だけです。月齢や体長を入力していないか確認してください。",
)
MOST_OVER_CURVE = Term("Largest age entered / age by the curve", "指定した年齢÷成長式の年齢の上限", PLAIN)
FAR_FROM_CURVE = Remark(
    code="class_age_far_from_curve",
    level=CAUTION,
    topic=OWN_AGES_TOPIC,
    en="The age entered at {} cm is far older than the curve allows. Check that it is in years, and its digits.",
    ja="{}cm の階級に指定した年齢が、成長式に比べて高齢すぎます。月齢で入力していないか、桁が違わないか確認してください。",
)
SPIKE = Term("Largest count / its larger neighbour", "隣の階級に対する尾数の倍率の上限", PLAIN)
SPIKE_SHARE = Term("Share of the fish from which that is checked", "その倍率を調べる階級の割合の下限", SHARE)
TOWERING_CLASS = Remark(
    code="stray_count",
    level=CAUTION,
    topic=MODE_TOPIC,
    en="The count at {} cm towers over both its neighbours. Check its digits, and that it is not a total.",
    ja="{}cm の尾数が両隣の階級より極端に多くなっています。桁の誤りや、合計の混入がないか確認してください。",
)
USED_SHARE = Term("Share of the fish from the mode upward", "モードの階級以上の魚の割合", SHARE.shown_as("0%"))
LEAST_USED = Term("Least share from the mode upward", "モードの階級以上の割合の下限", SHARE)
LATE_MODE = Remark(
    code="late_mode",
    level=CAUTION,
    topic=MODE_TOPIC,
    en=(
        "Only {share} of the fish are at or above the mode. Check the order of the counts; if it is right, the mode may be a "
        "strong year class rather than full recruitment."
    ),
    ja="モード以上の魚が全体の {share} しかありません。尾数の並び順を確認してください。正しければ、モードは完全加入ではなく卓越年級の可能性があります。",
)
HIGHEST_Z = Term("Highest usual Z", "通常の Z の上限", PLAIN)
LOWEST_Z = Term("Lowest usual Z", "通常の Z の下限", PLAIN)
ODD_Z = Remark(
    code="odd_mortality",
    level=CAUTION,
    topic=DECLINE_TOPIC,
    en="Z = {z} a year is outside what most stocks have. Check that K is per year, and the digits of K and Linf.",
    ja="Z = {z}/年は通常の資源の範囲を外れています。K が1年あたりの値か、K と L∞ の桁が正しいか確認してください。",
)
