"""Words of `survival`."""

from workbook_engine.formats.format1.fishery import mortality_words as mortality_then
from workbook_engine.formats.format1.fishery.mortality_words import DECLINE_TOPIC, PER_YEAR_RATE, RATE, SIZE_TOPIC
from workbook_engine.formats.format1.fishery.slicing.words import WIDTH_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO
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
CURVE_AGE = Term("Age by the curve", "成長式の年齢", _AGE, "x = t0 - ln(1 - l / Linf) / K  (5)")
LINE_AGE = Term(
    "Age by the line",
    "直線の年齢",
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
MEAN_AGE = Term("Mean age U-bar", "加重平均した平均年齢 U", _AGE, "Σ N U / Σ N")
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
    mortality_then.Z.en,
    mortality_then.Z.ja,
    PER_YEAR_RATE,
    Text("Z = 1 / (U-bar - a)  (3)", "Z = 1 / (U の加重平均 - a)  (3)"),
)
SD = Term("SD of age S", "年齢の標準偏差 S", _SPAN)
SAMPLE_SIZE = Term("Fish behind the limits", "信頼限界の計算に使う尾数", FISH, "N")
MARGIN = Term("Margin of the mean age", "平均年齢の信頼区間の半幅", _SPAN, "1.96 S / sqrt(N)")
FINITE_SHEET = Text("Oldest age", "最高年齢")
FINITE_TITLE = Text("Z where no fish lives past the oldest age (equation 1)", "最高年齢を有限とした場合の Z（式1）")
FINITE_NOTE = Text(
    "Equation 1 cannot be turned round for Z, so each row improves on the one above by Newton's method.",
    "式(1)は Z について解けないため、ニュートン法で1行ごとに値を改良します。",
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
OLDER = Term("Share older, with half of this class", "より高齢の割合（この階級は半分）", NUMBER)
DRAWN = Term("Has a point", "点を描く", FLAG)
OBSERVED_LOG = Term("Observed", "観測値", NUMBER, Text("ln(share older)", "ln(その年齢を超える魚の割合)"))
FITTED_LOG = Term("At constant mortality Z", "Z が一定の場合", NUMBER, "-Z (x - a)")
CLASS_COUNT_TOPIC = Text("Number of classes", "階級の数")
TOO_FEW_CLASSES = ERROR("too_few_classes", CLASS_COUNT_TOPIC)(
    "The moving average needs at least four classes, since it drops the two at the ends. "
    "Add classes, or leave it out (--no-smoothing).",
    "移動平均では両端の階級が除かれるため、4階級以上が必要です。階級を増やすか、移動平均をやめてください（--no-smoothing）。",
)
MODE_TOPIC = Text("The modal class", "モードの階級")
MODE_LAST = ERROR("mode_in_last_class", MODE_TOPIC)(
    "No class above the commonest has fish to use, so there is no fall with age to measure. Add the longer classes. "
    "The moving average drops the last one, and --no-smoothing keeps it.",
    "モードより大きい階級に使える魚がなく、年齢に伴う減少を測れません。大きい階級を加えてください。"
    "移動平均では最後の階級が除かれます（--no-smoothing で残せます）。",
)
MODE_FIRST = CAUTION("mode_in_first_class", MODE_TOPIC)(
    "The commonest class is the first in use, so the mean from it upward stands alone, and recruitment is put where that "
    "class begins. Check that smaller fish are really absent or not fully caught.",
    "使う階級のうち最初の階級がモードです。そのため、この階級以上の平均年齢だけを使い、階級が始まる年齢を完全加入年齢としました。"
    "より小さい魚の記録が抜けていないか確認してください。",
)
RECRUITMENT_TOPIC = Text("Age of recruitment", "完全加入年齢")
Z_FROM_ENTRY = Term(
    "Z counted from where the modal class begins", "モードの階級の始まりから求めた Z", NUMBER.shown_as("0.000")
)
Z_ALLOWANCE = Term("Allowed difference between two Zs", "2つの Z の差の許容値", SHARE)
RECRUITMENT_OFF = CAUTION("unsteady_recruitment", RECRUITMENT_TOPIC)(
    "Counting from where the modal class begins gives Z = {z} instead. The paper's recruitment age is unsteady when "
    "numbers rise steeply to the mode or the classes are wide, so quote both.",
    "モードの階級の始まりを完全加入年齢とすると Z = {z} になります。モードの直前で尾数が急に増える場合や階級幅が広い場合、"
    "論文の方法による完全加入年齢は不安定です。両方の値を示してください。",
)
RIVAL_SHARE = Term("Share of the mode that makes a second peak", "第2の山とみなすモードに対する割合", SHARE)
SECOND_MODE = CAUTION("second_mode", MODE_TOPIC)(
    "There is another peak nearly as high at {} cm. Year classes may differ in strength, and Z would change if that peak "
    "were the mode.",
    "{}cm にも同程度の高さの山があります。年級の大きさが一定でない可能性があり、そちらをモードとすると Z は変わります。",
)
UNEQUAL_CLASSES = CAUTION("unequal_classes", WIDTH_TOPIC)(
    "The classes differ in width, which misleads both the moving average and the search for the mode. Use equal classes.",
    "階級幅が一定でないため、移動平均とモードの判定がゆがみます。同じ幅の階級にしてください。",
)
NO_DECLINE = ERROR("no_decline", DECLINE_TOPIC)(
    "The fish above the mode are no older than the age of recruitment, so there is no Z. "
    "Check the oldest age (--max-age) and the ages entered for classes.",
    "モードより大きい魚の年齢が完全加入年齢を上回らないため、Z を求められません。"
    "最高年齢（--max-age）と、階級に指定した年齢を確認してください。",
)
AGES_TOPIC = Text("Ages of the classes", "階級の年齢")
NO_AGE = ERROR("above_linf_no_age", AGES_TOPIC)(
    "The classes at {} cm are at or above Linf, where the curve gives no age. "
    "Enter the oldest age (--max-age), or an age for each of them (--class-ages).",
    "{}cm の階級は L∞ 以上のため、成長式から年齢を求められません。"
    "最高年齢（--max-age）か、各階級の年齢（--class-ages）を入力してください。",
)
ABOVE_LINF = Text(
    "{fish} fish are at or above Linf, where the oldest age or an age that was entered stands in for the curve.",
    "{fish} 尾は L∞ 以上のため、成長式の代わりに最高年齢または指定した年齢を使っています。",
)
HELD_SHARE = Term("Share of the fish used at the oldest age or past it", "使う魚のうち最高年齢以上の割合", SHARE)
MOST_HELD = Term("Allowed share at the oldest age", "最高年齢の割合の許容値", SHARE)
FINITE_TOPIC = Text("The oldest age", "最高年齢")
MANY_AT_MAX_AGE = CAUTION("many_at_max_age", FINITE_TOPIC)(
    "{share} of the fish used are at the oldest age, so Z leans on that figure. Check it and the growth curve.",
    "推定に使う魚の {share} が最高年齢に達しており、Z がその値に左右されます。最高年齢と成長式を確認してください。",
)
OWN_AGES_TOPIC = Text("Ages entered for classes", "階級に指定した年齢")
ODD_AGES = CAUTION("odd_class_ages", OWN_AGES_TOPIC)(
    "The age at {} cm is under that of the class before, or past the oldest age. Check the ages that were entered.",
    "{}cm の階級の年齢が、前の階級より若いか、最高年齢を超えています。指定した年齢を確認してください。",
)
NEGATIVE_AGE = CAUTION("negative_age", RECRUITMENT_TOPIC)(
    "The recruitment age is below 0, where the curve does not hold. Take growth as a straight line in the first year "
    "(--linear-below-age 1).",
    "完全加入年齢が負になり、成長式の適用範囲を外れています。若齢の成長を直線としてください（--linear-below-age 1）。",
)
NO_MAX_AGE = INFO("no_max_age", FINITE_TOPIC)(
    "No oldest age is entered, so Z assumes that there is no limit to age, and classes near Linf count as very old.",
    "最高年齢が入力されていないため、寿命に上限がないものとして Z を求めています。L∞ に近い階級は非常に高齢になります。",
)
FINITE_ALLOWANCE = Term("Allowed effect of the oldest age on Z", "最高年齢による Z の変化の許容値", SHARE)
FINITE_DIFFERS = CAUTION("finite_age_matters", FINITE_TOPIC)(
    "Allowing for the oldest age gives Z = {z}. If older fish are really absent from the catch, quote that one.",
    "最高年齢を考慮すると Z = {z} になります。それより高齢の魚が実際に漁獲されないのであれば、こちらを使ってください。",
)
NO_FINITE_Z = CAUTION("no_finite_z", FINITE_TOPIC)(
    "The mean age is about halfway to the oldest age or beyond, so numbers hardly fall and equation 1 gives no Z. "
    "The Z shown is too high.",
    "平均年齢が最高年齢までのほぼ中間かそれ以上で、尾数がほとんど減っていないため、式(1)の Z は求められません。表示の Z は過大です。",
)
LANDED_AS_MEASURED = CAUTION("landed_as_measured", SIZE_TOPIC)(
    "The 95% limits treat all {fish} fish as measured. If the numbers were raised to the landings, the limits are far too "
    "narrow: enter how many were really measured (--measured).",
    "95%信頼限界は {fish} 尾すべてを測定したものとして計算しています。水揚量に引き伸ばした尾数であれば区間が狭すぎます。"
    "実測尾数（--measured）を入力してください。",
)
TAKEN_AS_MEASURED = INFO("taken_as_measured", SIZE_TOPIC)(
    "The 95% limits take the {fish} fish as measured one by one. For raised numbers or percentages, enter how many were "
    "really measured (--measured).",
    "95%信頼限界は {fish} 尾を実測したものとして計算しています。引き伸ばした尾数や百分率の場合は、実測尾数（--measured）を入力してください。",
)
FEWEST_FISH = Term("Fewest fish for a steady mode", "モードが安定する最少の尾数", FISH)
FEW_FISH = CAUTION("few_fish", SIZE_TOPIC)(
    "Only {fish} fish are behind the estimate, so the mode may fall elsewhere in another sample.",
    "推定のもとになった魚は {fish} 尾と少なく、標本が変わるとモードの位置も変わるおそれがあります。",
)
