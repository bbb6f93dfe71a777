"""Words about length classes and grades."""

from workbook_engine.frame.remark import ERROR, WAITING
from workbook_engine.text import CM, FISH, KG, PLAIN, TINY, WORDS, Term, Text

GRADE = Term("Grade", "銘柄", WORDS)
GRADE_PATTERN = Text("grade {}", "銘柄「{}」")
LENGTH_CLASS = Text("Length class", "体長階級")
LENGTH_PATTERN = Text("{} cm", "{}cm")
MIDPOINT = Term("Midpoint", "階級値", CM.shown_as("General"), Text("(lower + upper) / 2", "(下限 + 上限) / 2"))
LOWER = Term("From", "下限（以上）", CM.shown_as("General"))
UPPER = Term("Below", "上限（未満）", CM.shown_as("General"))
LANDED = Term("Landed", "水揚尾数", FISH, "N_j")
MEASURED = Term("Measured", "測定尾数", FISH, "N_j")
GRADE_FROM_CM = Term("Grade begins at", "銘柄の下限", CM)
GRADE_FROM_KG = Term("Grade begins at", "銘柄の下限", KG)
ROUNDING_TOLERANCE = Term("Allowance for rounding", "丸め誤差の許容値", TINY)
FISH_TOPIC = Text("Fish entered", "尾数の入力")
NO_FISH = WAITING("no_fish", FISH_TOPIC)(
    "No fish have been entered, so there is nothing to estimate.", "尾数が入力されていないため、推定できません。"
)
CLASSES_TOPIC = Text("Order of length classes", "体長階級の並び")
BAD_CLASSES = ERROR("bad_classes", CLASSES_TOPIC)(
    "The length classes must each have both limits, run from short to long and leave no gap, overlap or empty row. "
    "Look near the class from {} cm.",
    "体長階級は、下限と上限の両方を、小さい順に、すき間・重なり・空行なく入力してください。下限 {}cm の階級の付近を確認してください。",
)
GRADES_TOPIC = Text("Order of grades", "銘柄の並び")
BAD_GRADES = ERROR("bad_grades", GRADES_TOPIC)(
    "Each grade after the first must begin above the one before, with no empty row between. Look at {}.",
    "2番目以降の銘柄には、前の銘柄より大きい下限を、空行を挟まずに入力してください。確認する銘柄：{}。",
)
UNIT_TOPIC = Text("Unit of length", "体長の単位")
MEAN_OF_SAMPLE = Term("Mean length of the sample", "標本の平均体長", CM)
UNIT_FACTOR = Term("Times too long that suggests a wrong unit", "単位の誤りを疑う倍率（長い側）", PLAIN)
SMALL_FACTOR = Term("Times too short that suggests a wrong unit", "単位の誤りを疑う倍率（短い側）", PLAIN)
WRONG_UNIT = ERROR("wrong_unit", UNIT_TOPIC)(
    "The fish average {mean} cm, far from what the growth figures allow. Are both in cm? "
    "For a file in mm, give --length-unit mm.",
    "平均体長 {mean}cm は、成長の数値から大きく外れています。どちらも cm 単位か確認してください。"
    "mm 単位のファイルには --length-unit mm を指定します。",
)
BALANCE_TOPIC = Text("Fish in = fish out", "尾数の収支")
UNBALANCED = ERROR("unbalanced", BALANCE_TOPIC)(
    "The fish in the result do not add up to the fish entered. A formula may have been overwritten.",
    "結果の合計尾数が、入力した尾数と一致しません。数式が書き換えられているおそれがあります。",
)
