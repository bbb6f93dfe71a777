"""This module holds the terms and messages that several methods share, on classes, ages, keys and growth."""

from workbook_engine.frame.remark import CAUTION, ERROR, Remark
from workbook_engine.text import CM, FISH, FLAG, Term, Text

TOTAL = Term("Total", "計", FISH)
IN_USE = Term("Row in use", "使用する行", FLAG)
AGE_IN_USE = Term("Age in use", "使用する年齢", FLAG)
FISH_AXIS = Text("Fish", "尾数")


AGES_TOPIC = Text("Order of ages", "年齢の並び")
BAD_AGES = Remark(
    code="bad_ages",
    level=ERROR,
    topic=AGES_TOPIC,
    en="The ages must be entered from young to old, one year apart, with no empty row between.",
    ja="年齢は、若齢から順に1歳きざみで、空行を挟まずに入力してください。",
)

NUMBERS_AT_AGE = Text("Numbers at age", "年齢別尾数")
LENGTH_COMPOSITION = Text("Length composition", "体長組成")
CONVERGENCE_TOPIC = Text("Convergence", "収束")
ITERATION_SHEET = Text("Iteration {}", "反復{}")
LENGTH = Term("Length", "体長", CM)

COUNTS = Text("Fish by grade or by length.", "銘柄別または体長別の尾数の表。")
LENGTHS = Text("Fish by length.", "体長別の尾数の表（体長組成）。")
KEY_HELP = Text("The chance of each class at each age.", "年齢別の銘柄組成または体長組成の表。")
LENGTH_AT_AGE = Text(
    "Mean and SD of length at each age: a table, or a mixture or growth workbook.",
    "年齢別の平均体長と標準偏差の表。混合正規分布や成長式の推定で作ったブックも使えます。",
)
GRADES = Text(
    "The limits of each grade in cm or kg, and its mean weight.", "銘柄の範囲（cm または kg）と平均体重の表。"
)
AGED = Text("The length and age of aged fish.", "年齢査定した個体の体長と年齢の表。")
CATCH = Text("Catch in number by year and age.", "年別・年齢別の漁獲尾数の表。")
EFFORT = Text("Fishing effort by year.", "年別の努力量の表。")
YEAR_HELP = Text("The year to take, where the table has several.", "表に複数の年があるときに使う年。")
MARKET = Text("The market to take, where the table has several.", "表に複数の市場があるときに使う市場。")
SPECIES = Text("The species to take, where the table has several.", "表に複数の魚種があるときに使う魚種。")
LINF_HELP = Text("Linf of the growth curve, in cm.", "成長式の極限体長 L∞（cm）。")
K_HELP = Text("K of the growth curve, per year.", "成長式の成長係数 K（1/年）。")
T0_HELP = Text("t0 of the growth curve, in years.", "成長式の t0（歳）。")
WEIGHT_A_HELP = Text(
    "a in W = a L^b, with W in kg and L in cm.", "体長－体重関係式 W = a L^b の a（W は kg、L は cm）。"
)
WEIGHT_B_HELP = Text("b in W = a L^b.", "体長－体重関係式 W = a L^b の b。")
MEASURED_HELP = Text(
    "The fish really measured, where the counts are raised or in percent.",
    "尾数が引き伸ばした値や百分率のときの、実際の測定尾数。",
)
AGES = Text(
    "The first and last age. In 0-10+ the last holds all older fish too.",
    "最初と最後の年齢。0-10+ とすると、最後は10歳以上になります。",
)
KEY_RULE = Text(
    "How a key follows from length at age: each class's probability, or density at its midpoint times its width.",
    "年齢別体長組成の求め方。probability は階級に入る確率、density は階級値での確率密度×階級幅。",
)
CLASS_ROWS = Text("Rows to provide for classes.", "階級の入力行数。")
GRADE_ROWS = Text("Rows to provide for grades.", "銘柄の入力行数。")

NEEDS_LENGTHS = Text(
    "{place}: this method needs fish by length, and the table has no lengths. Name the column with --column length=HEADER.",
    "{place}: この手法には体長別の尾数が必要ですが、体長の列がありません。--column length=見出し で列を指定してください。",
)
NEEDS_GRADES = Text(
    "{place}: fish by grade are needed here, and the table has no grades. Name the column with --column grade=HEADER.",
    "{place}: ここには銘柄別の尾数が必要ですが、銘柄の列がありません。--column grade=見出し で列を指定してください。",
)

PICKED_AGED = Text("{name}: only the aged fish of {value} were used.", "{name}: {value} の査定結果だけを使いました。")

BY_HELP = Text("Whether the classes are grades or lengths.", "階級が銘柄（grade）か体長（length）か。")
KEY_FROM_HELP = Text(
    "Whether the key is typed in or made from length at age.", "組成を直接入力する（key）か、年齢別の体長から求めるか。"
)
GRADE_UNIT_HELP = Text("The unit of the grades' limits.", "銘柄の範囲の単位。")
FITTED = Term("Fitted", "計算尾数", FISH)
UNASSIGNED = Term("Unassigned", "年齢不明", FISH)
UNASSIGNED_TOPIC = Text("Unassigned fish", "年齢不明の尾数")
FISH_UNASSIGNED = Remark(
    code="unassigned",
    level=CAUTION,
    topic=UNASSIGNED_TOPIC,
    en="{fish} fish in class {} are left out, because the key puts no age there. Check that row of the key, and the units.",
    ja="階級「{}」の {fish} 尾は、そこに入る年齢が組成にないため、年齢別尾数に含まれていません。組成と単位を確認してください。",
)

BY_NAME = Text("Kind of class", "階級の種類")
KEY_FROM_NAME = Text("Where the key comes from", "組成の与え方")
MEASURED_NAME = Text("Fish really measured", "実際に測定した尾数")
