"""Terms and messages that several methods share: classes, ages, keys and the growth curve."""

from workbook_engine.text.core import Text
from workbook_engine.text.terms import (
    CHANCE,
    CM,
    FISH,
    FLAG,
    KG,
    NUMBER,
    PER_YEAR,
    PLAIN,
    SHARE,
    TINY,
    WHOLE,
    WORDS,
    YEARS,
    YEARS_FRACTION,
    Term,
)

TOTAL = Term("Total", "計", FISH)
TOTAL_SHARE = Term("Total", "計", SHARE)
AGE = Term("Age", "年齢", PLAIN)
AGE_PATTERN = Text("age {}", "{}歳")
YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("{}", "{}年")
ITERATION = Term("Iteration", "反復回数", WHOLE)
ITERATION_PATTERN = Text("iteration {}", "反復{}回目")
GRADE = Term("Grade", "銘柄", WORDS)
GRADE_PATTERN = Text("grade {}", "銘柄「{}」")
LENGTH_CLASS = Text("Length class", "体長階級")
LENGTH_PATTERN = Text("{} cm", "{}cm")
MIDPOINT = Term("Midpoint", "階級値", CM.shown_as("General"), Text("(lower + upper) / 2", "(下限 + 上限) / 2"))
LOWER = Term("From", "下限（以上）", CM.shown_as("General"))
UPPER = Term("Below", "上限（未満）", CM.shown_as("General"))
LANDED = Term("Landed", "水揚尾数", FISH, "N_j")
MEASURED = Term("Measured", "測定尾数", FISH, "N_j")
IN_USE = Term("Row in use", "使用する行", FLAG)
AGE_IN_USE = Term("Age in use", "使用する年齢", FLAG)
NUMBER_AT_AGE = Term("Number", "年齢別尾数", FISH)
AGE_SHARE = Term("Share", "年齢組成", SHARE)
FISH_AXIS = Text("Fish", "尾数")
SHARE_AXIS = Text("Share of fish", "割合")

MEAN_LENGTH = Term("Mean length", "平均体長", CM)
SD_LENGTH = Term("SD of length", "体長の標準偏差", CM)
AGED_FISH = Term("Fish aged", "標本尾数", FISH)
LINF = Term("Asymptotic length Linf", "極限体長 L∞", CM.shown_as("General"))
K = Term("Growth coefficient K", "成長係数 K", PER_YEAR.shown_as("General"))
T0 = Term("Age at length zero t0", "体長0の年齢 t0", YEARS)
WEIGHT_A = Term("a in W (kg) = a L (cm) ^ b", "W(kg) = a L(cm)^b の a")
WEIGHT_B = Term("b in W (kg) = a L (cm) ^ b", "W(kg) = a L(cm)^b の b")
GRADE_FROM_CM = Term("Grade begins at", "銘柄の下限", CM)
GRADE_FROM_KG = Term("Grade begins at", "銘柄の下限", KG)
CLASS_LOWER = Term("Lower limit", "下限の体長", CM)
GRADE_LOWER = Term("Lower limit", "下限の体長", CM, "L = (W / a) ^ (1 / b)")
AGE_OF_LENGTH = Term("Age from the curve", "成長式による年齢", YEARS_FRACTION, "T = t0 - ln(1 - L / Linf) / K")

LENGTHS_CAPTION = Text(
    "Length composition: classes from short to long, each beginning where the last one ends",
    "体長組成（小さい階級から順に、すき間なく入力）",
)
GRADES_CAPTION = Text(
    "Landings by grade, from small to large. A grade ends where the next begins; the smallest needs no limit",
    "銘柄別水揚尾数（小さい銘柄から順に。各銘柄は次の銘柄の下限まで。最小の銘柄の下限は不要）",
)
TYPED_KEY_CAPTION = Text(
    "Fish in each class, and the key: the share of each age's fish in each class, so that each age adds up to 1",
    "階級別の尾数と、年齢別の銘柄（体長）組成。組成は年齢ごとに縦の合計が1になるように入力",
)
LENGTH_AT_AGE_CAPTION = Text("Length at age, from young to old", "年齢別の平均体長と標準偏差（若齢から順に）")
AGES_CAPTION = Text("Ages to report, from young to old", "集計する年齢（若齢から順に）")
GROWTH_CAPTION = Text("Growth curve: L = Linf (1 - exp(-K (t - t0)))", "成長式：L = L∞ (1 - exp(-K (t - t0)))")
WEIGHT_CAPTION = Text("Weight from length", "体長－体重関係式")

KEY = Term("Key", "年齢別の階級組成", CHANCE, Text("P(class | age)", "P(階級 | 年齢)"))
KEY_BY_DENSITY = Term(
    "Chance of the class",
    "その階級に入る確率",
    CHANCE,
    Text("P = width * normal density(midpoint; mean, SD)", "P = 階級幅 * 正規密度(階級値; 平均, SD)"),
)
KEY_SUM = Term("Sum", "計", CHANCE)
KEY_SHEET = Text("Key", "階級組成")
KEY_TITLE = Text("The key from length at age", "平均体長と標準偏差から求めた年齢別の階級組成")
KEY_NOTES = {
    "probability": Text(
        "Length at each age is taken to be normal. The first and last class are open-ended.",
        "各年齢の体長は正規分布に従うものとします。最初と最後の階級は端を開いて扱います。",
    ),
    "density": Text(
        "Length at each age is taken to be normal: the density at each midpoint, times the class width.",
        "各年齢の体長は正規分布に従うものとし、階級値での確率密度に階級幅を掛けます。",
    ),
}
CLASS_ENDS = Text("Where each class begins; the first is open below", "各階級の下限（最初の階級は下限なし）")
TAIL_PAST_LOWER = Term(
    "Chance of a length further from the mean than the lower limit",
    "下限よりも平均から離れた体長になる確率",
    CHANCE,
    Text("ERFC(|lower - mean| / SD / √2) / 2", "ERFC(|下限 - 平均| / SD / √2) / 2"),
)
CLASS_CHANCE = Term(
    "Chance of the class",
    "その階級に入る確率",
    CHANCE,
    Text("P(lower <= L < upper | age)", "P(下限 <= L < 上限 | 年齢)"),
)
NEGLIGIBLE = Term("A smaller chance counts as 0", "これより小さい確率は0とする", TINY)

ROUNDING_TOLERANCE = Term("Allowance for rounding", "丸め誤差の許容値", TINY)
FISH_TOPIC = Text("Fish entered", "尾数の入力")
NO_FISH = Text(
    "No fish have been entered, so there is nothing to estimate.", "尾数が入力されていないため、推定できません。"
)
CLASSES_TOPIC = Text("Order of length classes", "体長階級の並び")
BAD_CLASSES = Text(
    "The length classes must each have both limits, run from short to long and leave no gap, overlap or empty row. "
    "Look near the class from {} cm.",
    "体長階級は、下限と上限の両方を、小さい順に、すき間・重なり・空行なく入力してください。下限 {}cm の階級の付近を確認してください。",
)
GRADES_TOPIC = Text("Order of grades", "銘柄の並び")
BAD_GRADES = Text(
    "Each grade after the first must begin above the one before, with no empty row between. Look at {}.",
    "2番目以降の銘柄には、前の銘柄より大きい下限を、空行を挟まずに入力してください。確認する銘柄：{}。",
)
AGES_TOPIC = Text("Order of ages", "年齢の並び")
BAD_AGES = Text(
    "The ages must be entered from young to old, one year apart, with no empty row between.",
    "年齢は、若齢から順に1歳きざみで、空行を挟まずに入力してください。",
)
NO_AGES = Text("No ages have been entered.", "年齢が入力されていません。")
LENGTH_AT_AGE_TOPIC = Text("Length at age", "年齢別の体長")
HALF_AN_AGE = Text(
    "Age {} has a mean length but no SD, or an SD but no mean. Enter both or neither.",
    "{}歳は、平均体長と標準偏差の一方しかありません。両方入力するか、両方空欄にしてください。",
)
KEY_TOPIC = Text("The key", "年齢別の階級組成")
NO_KEY = Text(
    "The key, or the mean and SD of length at age, has not been entered.",
    "年齢別の階級組成（または平均体長と標準偏差）が入力されていません。",
)
KEY_SUM_TOLERANCE = Term("Allowed distance of a key's sum from 1", "組成の合計と1との差の許容値", NUMBER)
KEY_SUM_OFF = Text(
    "The key does not add up to 1 at age {}. Check it for a typing slip, or for lengths outside the classes.",
    "{}歳の組成の合計が1になりません。入力の誤りや、階級の範囲から外れる体長がないか確認してください。",
)
GROWTH_TOPIC = Text("Growth curve", "成長式")
NO_GROWTH = Text("Linf, K and t0 of the growth curve are not all entered.", "成長式の L∞、K、t0 がそろっていません。")
WEIGHT_TOPIC = Text("Weight from length", "体長－体重関係式")
NO_WEIGHT = Text("a and b of W = a L^b are not both entered.", "体長－体重関係式の a と b がそろっていません。")
UNIT_TOPIC = Text("Unit of length", "体長の単位")
MEAN_OF_SAMPLE = Term("Mean length of the sample", "標本の平均体長", CM)
UNIT_FACTOR = Term("Times too long that suggests a wrong unit", "単位の誤りを疑う倍率（長い側）", PLAIN)
SMALL_FACTOR = Term("Times too short that suggests a wrong unit", "単位の誤りを疑う倍率（短い側）", PLAIN)
WRONG_UNIT = Text(
    "The fish average {mean} cm, far from what the growth figures allow. Are both in cm? "
    "For a file in mm, give --length-unit mm.",
    "平均体長 {mean}cm は、成長の数値から大きく外れています。どちらも cm 単位か確認してください。"
    "mm 単位のファイルには --length-unit mm を指定します。",
)
BALANCE_TOPIC = Text("Fish in = fish out", "尾数の収支")
UNBALANCED = Text(
    "The fish in the result do not add up to the fish entered. A formula may have been overwritten.",
    "結果の合計尾数が、入力した尾数と一致しません。数式が書き換えられているおそれがあります。",
)

BEYOND_TOPIC = Text("Lengths beyond the curve", "成長式を超える体長")
FISH_ABOVE_LINF = Term("Fish at or above Linf", "L∞ 以上の尾数", FISH)
NUMBERS_AT_AGE = Text("Numbers at age", "年齢別尾数")
AGE_COMPOSITION = Text("Age composition", "年齢組成")
LENGTH_COMPOSITION = Text("Length composition", "体長組成")
CLASS_WIDTH = Term("Width", "階級幅", CM)
WIDEST_CLASS = Term("Widest class", "最大の階級幅", CM)
WIDTH_TOPIC = Text("Class width", "階級の幅")
CONVERGENCE_TOPIC = Text("Convergence", "収束")
ITERATION_SHEET = Text("Iteration {}", "反復{}")
LENGTH = Term("Length", "体長", CM)
