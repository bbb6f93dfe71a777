"""Words of `raise`."""

from workbook_engine.formats.format1.fishery.words import AGES_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING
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
SUMMARY_CAPTION = Text("The catch as a whole", "漁獲物全体")
WHOLE_SAMPLE_KG = Term("Sample weight", "標本重量", KG, "Σ W_a  (3-4-2, 3-4-3)")
FACTOR = Term(
    "Raising factor",
    "換算係数",
    NUMBER.shown_as("#,##0.0000"),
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
NO_LANDINGS = WAITING("no_landings", LANDINGS_TOPIC)(
    "The landed weight has not been entered.", "水揚重量が入力されていません。"
)
LOWEST_FACTOR = Term("Lowest likely raising factor", "換算係数として考えられる下限", PLAIN)
SAMPLE_OUTWEIGHS = CAUTION("sample_outweighs_landings", LANDINGS_TOPIC)(
    "The sample works out at {kg} kg, more than was landed. Check that the landed weight is in kg and not in tonnes, "
    "and that W = a L^b is in kg and cm.",
    "標本重量は {kg}kg と計算され、水揚重量を上回っています。水揚重量がトンではなく kg であること、"
    "体長－体重関係式の単位が kg と cm であることを確認してください。",
)
WEIGHT_TOPIC = Text("Weight of the fish", "個体重量")
SIZES_TOPIC = Text("Sizes entered", "体長・体重の入力")
NO_SIZES = WAITING("no_sizes", SIZES_TOPIC)(
    "The size of the fish at each age has not been entered.", "年齢別の体長（または体重）が入力されていません。"
)
UNWEIGHED_TOPIC = Text("Ages without a weight", "体重のない年齢")
UNWEIGHED = ERROR("unweighed", UNWEIGHED_TOPIC)(
    "There are fish of age {}, but nothing gives them a weight. Enter their mean length or weight, "
    "or check that the growth curve is above 0 at that age.",
    "{}歳には尾数がありますが、体重を求められません。平均体長か平均体重を入力するか、"
    "その年齢で成長式の体長が0を超えるか確認してください。",
)
_CONDITION = Unit("1,000 g / cm^3", "1000×g/cm^3", "#,##0.00")
CONDITION = Term("Condition factor of a typical fish", "標準的な個体の肥満度", _CONDITION, "10^6 W / L^3")
TYPICAL_LENGTH = Term("Length of a typical fish", "標準的な個体の体長", CM)
LEANEST = Term("Lowest likely condition factor", "肥満度として考えられる下限", PLAIN)
FATTEST = Term("Highest likely condition factor", "肥満度として考えられる上限", PLAIN)
CONDITION_SCALE = Term("From kg / cm^3 to the condition factor", "kg/cm^3 から肥満度への換算", NUMBER.shown_as("#,##0"))
ODD_WEIGHT = CAUTION("odd_weight", WEIGHT_TOPIC)(
    "a and b give a fish of {length} cm a condition factor of {condition}, where most fish have 5 to 30. "
    "W = a L^b must be in kg and cm: if it is in grams, divide a by 1,000.",
    "a と b から求めた体長 {length}cm の肥満度は {condition} です（多くの魚は 5～30）。体長－体重関係式の単位は kg と cm です。"
    "g 単位の式なら a を 1000 で割ってください。",
)
BAD_AGES = ERROR("bad_ages", AGES_TOPIC)(
    "Every row with fish needs an age, and the ages must run from young to old with no empty row between.",
    "尾数のある行には年齢が必要です。年齢は若齢から順に、空行を挟まずに入力してください。",
)
