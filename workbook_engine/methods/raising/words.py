"""This module holds what `raise` says, in English and in Japanese."""

from workbook_engine.fishery.words import AGES_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import CM, FISH, FISH_FRACTION, KG, NUMBER, PLAIN, SHARE, YEARS, Term, Text, Unit

TITLE = Text("Raising a sample to the landings", "標本から漁獲尾数への引き伸ばし")
SUMMARY = Text(
    "Catch in number from a sample and the landed weight, with mean age and catch per effort.",
    "標本と水揚重量から漁獲尾数を求め、平均年齢と CPUE も計算します。",
)
ABOUT = Text(
    "The sample is weighed by calculation, and every number in it is multiplied by landed weight / sample weight. "
    "The sample must be a random one of these landings: if large fish were more likely to be measured, the catch in "
    "number comes out too small.",
    "標本重量を計算で求め、標本の尾数に換算係数（水揚重量÷標本重量）を掛けます。標本は、この水揚げから無作為に"
    "抽出されたものとします。大型魚に偏って測定していると、漁獲尾数は過小になります。",
)

COUNTS_HELP = Text(
    "The sample by length or by age: a table, or the workbook of a method that gives numbers at age.",
    "体長別または年齢別の標本尾数の表。年齢別尾数を求めた手法のブックも使えます。",
)
LANDED_HELP = Text(
    "The landed weight that the sample stands for, in kg. Multiply tonnes by 1,000.",
    "標本が代表する水揚重量（kg）。標本と同じ期間・市場の合計を、トンではなく kg で指定します。",
)
WHOLE_CATCH_CALLED = Text("Counts are the whole catch", "尾数は漁獲物全体の値")
WHOLE_CATCH_HELP = Text(
    "The counts are already the whole catch: weigh them, and do not raise them.",
    "尾数がすでに漁獲物全体の値である場合に指定します。引き伸ばさずに、重量と CPUE を求めます。",
)
EFFORT_HELP = Text(
    "Fishing effort: a number, or a table by year from which --year picks.",
    "努力量。数値か、年別の表（--year の年を使用）を指定します。",
)
EFFORT_EXPECTED = Text("a number above 0 or a file", "0より大きい数値かファイル")
BY_CALLED = Text("By age or by length", "年齢別か体長別か")
BY_HELP = Text(
    "Which to use, where the table has both lengths and ages. By default the ages.",
    "表に体長と年齢の両方があるときに使う区分。省略時は年齢。",
)
AGE_OFFSET_CALLED = Text("Years added to each age", "年齢に加える年数")
AGE_OFFSET_HELP = Text(
    "Years to add to each age before the growth curve gives its length: 0.5 for completed years.",
    "成長式で体長を求めるときに年齢に加える年数。満年齢なら 0.5。",
)
BASIS_HELP = Text(
    "What is typed in: fish by age with mean lengths, mean weights or a growth curve; or fish by length, sliced into ages or not.",
    "入力する内容。年齢別尾数には、平均体長（mean-lengths）、平均体重（mean-weights）、成長式（curve）のいずれかを添えます。"
    "体長組成は、切断法で年齢に分ける（sliced-lengths）か、体長別のまま（lengths）引き伸ばします。",
)

NEEDS_LENGTHS_OR_AGES = Text(
    "{place}: raise needs fish by length or by age. Turn grades into ages with iterate first, and give its workbook.",
    "{place}: 引き伸ばしには体長別か年齢別の尾数が必要です。銘柄別の尾数は、先に反復法（iterate）で年齢別にして、そのブックを指定してください。",
)
NEEDS_SIZES = Text(
    "{place}: the fish are by age, and nothing says what they weigh. Give --length-at-age, or --linf, --k and --t0, "
    "or add a column mean_kg or mean_cm.",
    "{place}: 年齢別の尾数だけでは重量が分かりません。--length-at-age か --linf、--k、--t0 を指定するか、"
    "表に平均体重（mean_kg）または平均体長（mean_cm）の列を加えてください。",
)
WHICH_EFFORT = Text(
    "{place}: say which year's effort to use with --year (the table has {years}), or give --effort as a number.",
    "{place}: どの年の努力量を使うか --year で指定するか（表にあるのは {years}）、--effort に数値を指定してください。",
)
NO_EFFORT_THAT_YEAR = Text(
    "{place}: there is no effort above 0 for {year}. Add it, or give --effort as a number.",
    "{place}: {year}年の努力量（0より大きい値）がありません。表に加えるか、--effort に数値を指定してください。",
)
PLUS_GROUP = Text(
    "The mean age counts the group of age {age:g} and over as age {age:g}, so it is somewhat too low.",
    "{age:g}歳以上の群は {age:g}歳として平均するため、平均年齢はやや低めになります。",
)

LANDINGS_CAPTION = Text("The landings. Effort may stay empty", "水揚げ（努力量は空欄でも可）")
LANDED_KG = Term("Landed weight", "水揚重量", KG.shown_as("#,##0.0"), "W_y")
EFFORT = Term("Effort", "努力量", Unit("any unit", "単位は任意", "#,##0.0"))
SAMPLED = Term("In the sample", "標本尾数", FISH_FRACTION, "n_a")
SAMPLE_CAPTIONS = {
    "mean-weights": Text("The sample by age, from young to old", "年齢別の標本尾数と平均体重（若齢から順に）"),
    "mean-lengths": Text(
        "The sample by age, from young to old. An empty SD counts as 0",
        "年齢別の標本尾数と体長（若齢から順に。標準偏差が空欄なら0とします）",
    ),
    "curve": Text("The sample by age, from young to old", "年齢別の標本尾数（若齢から順に）"),
}
AGE_OFFSET = Term("Added to each age", "年齢に加える年数", Unit("years", "年"))
AGE_OFFSET_CAPTION = Text(
    "When the fish were caught: 0.5 if ages are completed years, 0 if they are rounded",
    "漁獲時の年齢の補正（満年齢なら 0.5、四捨五入した年齢なら 0）",
)

SHEET = Text("Sample weight", "標本重量")
SHEET_TITLE = Text("The weight of the sample", "標本重量の計算")
SHEET_NOTES = {
    "lengths": Text(
        "Every fish weighs what the midpoint of its class does.", "各階級の個体重量は、階級値から求めます。"
    ),
    "mean-weights": Text("Each age weighs its fish times their mean weight.", "年齢ごとに、尾数に平均体重を掛けます。"),
    "mean-lengths": Text(
        "Long fish gain more weight than short ones lose, so an age is heavier than its mean length suggests: "
        "by the factor 1 + b (b - 1) / 2 (SD / mean)^2.",
        "体長にばらつきがあると、平均体重は平均体長から求めた体重より重くなります。"
        "その倍率は 1 + b (b - 1) / 2 ×（標準偏差÷平均体長）^2 です。",
    ),
    "curve": Text(
        "Every fish has the length that the growth curve gives its age.", "各年齢の体長は、成長式から求めます。"
    ),
}
_FINE_KG = KG.shown_as("#,##0.000")
MEAN_KG = Term("Mean weight", "平均体重", _FINE_KG)
CURVE_LENGTH = Term(
    "Length from the curve",
    "成長式による体長",
    CM,
    Text(
        "L = Linf (1 - exp(-K (age + added - t0)))  (2-3-1)", "L = Linf (1 - exp(-K (年齢 + 加える値 - t0)))  (2-3-1)"
    ),
)
FISH_KG = Term("Weight of one fish", "個体重量", _FINE_KG, "W = a L^b  (2-3-2)")
KG_AT_MEAN = Term("Weight at the mean length", "平均体長での体重", _FINE_KG, "W = a L^b  (2-3-2)")
SPREAD_FACTOR = Term(
    "Factor for the spread",
    "ばらつきの補正倍率",
    NUMBER,
    Text("1 + b (b - 1) / 2 (SD / mean)^2", "1 + b (b - 1) / 2 (SD / 平均)^2"),
)
GROUP_KG = Term("Sample weight", "標本重量", KG, "W_a = Σ W_j n_aj  (3-4-1)")
CLASS_KG = Term("Sample weight", "標本重量", KG, "W_j n_j")
SAMPLE_KG = Term("Total", "計", KG, "Σ W_a  (3-4-2, 3-4-3)")
BY_AGE = Text("Sample weight by age", "年齢別の標本重量")
BY_LENGTH = Text("Sample weight by length", "体長階級別の標本重量")

LANDED_IS = Text("Landed weight {kg} kg.", "水揚重量 {kg}kg。")
WHOLE_CATCH = Text("The counts are the whole catch.", "尾数は漁獲物全体の値。")
GRAMS = Term("Grams in a kg", "kg から g への換算係数", PLAIN)
A_IN_GRAMS = Term("a for grams", "g 単位の係数 a", Unit("", "", "0.00000"))
WEIGHT_IS = Text("Weight in g = {a} L^{b}.", "体重（g）= {a} L^{b}。")
WEIGHTS_AS_TYPED = Text("Mean weights at age as entered.", "年齢別の平均体重は入力値。")
FROM_MEAN_LENGTHS = Text("Mean and SD of length at age as entered.", "年齢別の平均体長と標準偏差は入力値。")
OFFSET_IS = Text("Lengths are taken {years} years into each age.", "体長は年齢に {years} 年を加えた時点の値。")
RAISED = Text(
    "A sample of {fish} fish, calculated to weigh {kg} kg, was raised to the landings of {landed} kg by the factor {factor}.",
    "標本 {fish} 尾（計算重量 {kg}kg）を、換算係数 {factor} で水揚重量 {landed}kg に引き伸ばし、漁獲尾数を求めた。",
)
WEIGHED = Text(
    "The counts were taken as the whole catch, which was calculated to weigh {kg} kg.",
    "尾数を漁獲物全体の値とみなし、漁獲重量を {kg}kg と計算した。",
)
CATCH_IS = Text(
    "The catch was {fish} fish, with a mean weight of {kg} kg.", "漁獲尾数は {fish} 尾、平均体重は {kg}kg であった。"
)
LIMITS = Text(
    "The sample is taken to be a random one of the landings; if it favours large fish, the catch in number is too small.",
    "標本は水揚げからの無作為抽出を前提とし、大型魚に偏っていれば漁獲尾数は過小になる。",
)
AGES_AS_GIVEN = Text(
    "No interval is given: errors in the age composition and in the mean weights pass straight into the result.",
    "区間は求めていない。年齢組成と平均体重の誤差は、そのまま結果に引き継がれる。",
)

SUMMARY_CAPTION = Text("The catch as a whole", "漁獲物全体")
WHOLE_SAMPLE_KG = Term("Sample weight", "標本重量", KG, "Σ W_a  (3-4-2, 3-4-3)")
FACTOR = Term(
    "Raising factor",
    "換算係数",
    NUMBER.shown_as("#,##0.000"),
    Text("CF = landed weight / sample weight  (3-4-4)", "CF = 水揚重量 / 標本重量  (3-4-4)"),
)
TOTAL_CATCH = Term(
    "Catch in number", "総漁獲尾数", FISH, Text("N = fish in the sample * CF  (3-4-5)", "N = 標本尾数 * CF  (3-4-5)")
)
MEAN_AGE = Term("Mean age", "平均年齢", YEARS.shown_as("0.00"), Text("Σ age N_a / Σ N_a", "Σ 年齢 * N_a / Σ N_a"))
CATCH = Term("Catch in number", "漁獲尾数", FISH, "N_a = n_a CF  (3-4-6, 3-4-7)")
CATCH_SHARE = Term("Share of fish", "尾数の割合", SHARE)
CATCH_KG = Term("Catch in weight", "漁獲重量", KG.shown_as("#,##0.0"), "W_a CF")
CPUE = Term(
    "Catch per effort",
    "CPUE",
    Unit("fish a unit", "尾/努力量", "#,##0.000000"),
    Text("N / effort  (Table 11)", "N / 努力量  (表11)"),
)
AGES_CAPTION = Text("Catch at age", "年齢別の漁獲尾数")
LENGTHS_CAPTION = Text("Catch by length", "体長階級別の漁獲尾数")
WEIGHT_CHART = Text("Catch in weight by age", "年齢別の漁獲重量")
KG_AXIS = Text("kg", "重量（kg）")
LENGTHS_SHEET = Text("Catch by length", "体長別漁獲尾数")
LENGTHS_NOTE = Text(
    "Each class of the sample, raised to the landings.", "標本の各階級を水揚げ全体に引き伸ばした値です。"
)

LANDINGS_TOPIC = Text("Landed weight", "水揚重量")
NO_LANDINGS = Remark(
    code="no_landings",
    level=WAITING,
    topic=LANDINGS_TOPIC,
    en="The landed weight has not been entered.",
    ja="水揚重量が入力されていません。",
)
LOWEST_FACTOR = Term("Lowest likely raising factor", "換算係数として考えられる下限", PLAIN)
SAMPLE_OUTWEIGHS = Remark(
    code="sample_outweighs_landings",
    level=CAUTION,
    topic=LANDINGS_TOPIC,
    en=(
        "The sample works out at {kg} kg, more than was landed. Check that the landed weight is in kg and not in tonnes, "
        "and that W = a L^b is in kg and cm."
    ),
    ja=(
        "標本重量は {kg}kg と計算され、水揚重量を上回っています。水揚重量がトンではなく kg であること、"
        "体長－体重関係式の単位が kg と cm であることを確認してください。"
    ),
)
TONNE = Term("kg in a tonne", "トンから kg への換算係数", PLAIN)
LANDED_TONNES = Term("Landed weight in tonnes", "水揚重量（トン）", Unit("t", "トン", "#,##0"))
MOST_A_FISH = Term("Most tonnes landed for each fish sampled", "標本1尾あたりの水揚重量の上限", Unit("t", "トン"))
VAST_LANDINGS = Remark(
    code="vast_landings",
    level=CAUTION,
    topic=LANDINGS_TOPIC,
    en="{tonnes} tonnes are raised from only {fish} fish. Check that the landed weight is in kg and not in g.",
    ja="わずか {fish} 尾の標本を、水揚げ {tonnes} トンに引き伸ばしています。水揚重量が g ではなく kg であることを確認してください。",
)
FISH_BEHIND_SHARES = Term("Fish taken to be behind a sample in percent", "割合で入力された標本に見込む尾数", PLAIN)
SMALL_FACTOR = Term("Raising factor that is small", "小さいとみなす換算係数", PLAIN)
LARGE_PART = Remark(
    code="small_raising_factor",
    level=INFO,
    topic=Text("A small raising factor", "換算係数の大きさ"),
    en="The landings are only {factor} times the sample. If they were entered in tonnes, enter them in kg.",
    ja="水揚重量が標本重量の {factor} 倍しかありません。トンで入力していれば、kg に直してください。",
)
WEIGHT_TOPIC = Text("Weight of the fish", "個体重量")
SIZES_TOPIC = Text("Sizes entered", "体長・体重の入力")
NO_SIZES = Remark(
    code="no_sizes",
    level=WAITING,
    topic=SIZES_TOPIC,
    en="The size of the fish at each age has not been entered.",
    ja="年齢別の体長（または体重）が入力されていません。",
)
UNWEIGHED_TOPIC = Text("Ages without a weight", "体重のない年齢")
UNWEIGHED = Remark(
    code="unweighed",
    level=ERROR,
    topic=UNWEIGHED_TOPIC,
    en=(
        "There are fish of age {}, but nothing gives them a weight. Enter their mean length or weight, "
        "or check that the growth curve is above 0 at that age."
    ),
    ja=(
        "{}歳には尾数がありますが、体重を求められません。平均体長か平均体重を入力するか、"
        "その年齢で成長式の体長が0を超えるか確認してください。"
    ),
)
_CONDITION = Unit("1,000 g / cm^3", "1000×g/cm^3", "#,##0.00")
CONDITION = Term("Condition factor of a typical fish", "標準的な個体の肥満度", _CONDITION, "10^6 W / L^3")
TYPICAL_LENGTH = Term("Length of a typical fish", "標準的な個体の体長", CM)
ODD_WEIGHT = Remark(
    code="odd_weight",
    level=CAUTION,
    topic=WEIGHT_TOPIC,
    en=(
        "a and b give a fish of {length} cm a condition factor of {condition}, where most fish have 5 to 30. "
        "Check the digits of a, and that W = a L^b is in kg and cm."
    ),
    ja=(
        "a と b から求めた体長 {length}cm の肥満度は {condition} です（多くの魚は 5～30）。"
        "a の桁と、式の単位が kg と cm であることを確認してください。"
    ),
)
HEAVIEST_MEAN = Term("Largest possible mean weight", "平均体重としてありうる上限", KG)
GIANTS = Remark(
    code="too_heavy",
    level=ERROR,
    topic=WEIGHT_TOPIC,
    en="The fish would average {kg} kg. Check that the lengths are in cm and not in mm.",
    ja="平均体重が {kg}kg になります。体長が mm ではなく cm であることを確認してください。",
)
_KG_A_YEAR = Unit("kg a year", "kg/年", "#,##0.000")
KG_A_YEAR = Term("Weight over (age + 1)", "平均体重÷（年齢＋1）", _KG_A_YEAR)
FASTEST_GAIN = Term("Largest possible weight over (age + 1)", "平均体重÷（年齢＋1）としてありうる上限", _KG_A_YEAR)
FAST_GAIN = Term("Largest usual weight over (age + 1)", "平均体重÷（年齢＋1）の通常の上限", _KG_A_YEAR)
_HEAVY = Text(
    "Fish of age {} would be heavier than a tuna of that age. Check that weights are in kg and not in g, and lengths in cm.",
    "{}歳の平均体重が、同じ年齢のマグロ類を上回ります。体重が g ではなく kg、体長が mm ではなく cm であることを確認してください。",
)
TOO_HEAVY = Remark(code="too_heavy", level=ERROR, topic=WEIGHT_TOPIC).saying(_HEAVY)
HEAVY = Remark(code="heavy", level=CAUTION, topic=WEIGHT_TOPIC).saying(_HEAVY)
GAIN = Term("Weight over that of the age before", "1つ若い年齢に対する体重の比", NUMBER)
LEAST_GAIN = Term("Smallest usual such ratio", "体重の比の通常の下限", PLAIN)
MOST_GAIN = Term("Largest usual such ratio", "体重の比の通常の上限", NUMBER)
EARLY_IN_YEAR = Term("Added to both ages for that", "その計算で年齢に加える年数", PLAIN)
LEEWAY = Term("Times the cubed ratio of ages that is allowed", "年齢の比の3乗に掛ける許容倍率", PLAIN)
ODD_GAIN = Remark(
    code="odd_weight_at_age",
    level=CAUTION,
    topic=Text("Weight from age to age", "年齢と体重の関係"),
    en="At age {} the fish are lighter than at the age before, or far heavier. Check the order of the rows and the decimal points.",
    ja="{}歳の体重が、1つ若い年齢より軽いか、極端に重くなっています。行の順序と桁を確認してください。",
)
SPREAD_TOPIC = Text("SD of length", "体長の標準偏差")
SD_ABOVE_MEAN = Remark(
    code="sd_above_mean",
    level=ERROR,
    topic=SPREAD_TOPIC,
    en="At age {} the SD is larger than the mean length. Check that the two columns are not swapped, and that both are in cm.",
    ja="{}歳の標準偏差が平均体長より大きくなっています。2つの列が逆でないか、どちらも cm 単位かを確認してください。",
)
WIDEST_CV = Term("Largest usual SD over mean", "標準偏差÷平均体長の通常の上限", PLAIN)
WIDE_SD = Remark(
    code="wide_sd",
    level=CAUTION,
    topic=SPREAD_TOPIC,
    en="At age {} the SD is very large beside the mean length. Check that it is in cm, and is not a variance.",
    ja="{}歳の標準偏差が、平均体長に比べて大きすぎます。cm 単位か、分散を入力していないか確認してください。",
)
BAD_AGES = Remark(
    code="bad_ages",
    level=ERROR,
    topic=AGES_TOPIC,
    en="Every row with fish needs an age, and the ages must run from young to old with no empty row between.",
    ja="尾数のある行には年齢が必要です。年齢は若齢から順に、空行を挟まずに入力してください。",
)

TABLE11_AGE = Text("Table 11, 1971: fish of age {age} on 1,000 hooks", "表11 1971年 {age}歳の釣獲率（1000鈎あたり）")
TABLE11_TOTAL = Text("Table 11, 1971: all fish on 1,000 hooks", "表11 1971年 全年齢の釣獲率（1000鈎あたり）")
