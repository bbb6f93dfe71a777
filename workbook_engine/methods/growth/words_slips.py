"""This module holds what `growth` says about slips in the aged fish."""

from workbook_engine.frame.remark import CAUTION, ERROR, Remark
from workbook_engine.text import CM, FLAG, NUMBER, PER_YEAR, PLAIN, WHOLE, YEARS, Term, Text

_CM = CM.shown_as("0.0")
_TIMES = NUMBER.shown_as("0.0")

SHEET = Text("Odd lengths", "体長の点検")
TITLE = Text("Each length beside the others of its age", "同じ年齢のほかの個体との比較")
NOTE = Text(
    "A row that is alone at its age is set beside the mean of the next ages.",
    "その年齢に1行しかない場合は、隣の年齢の平均体長と比べます。",
)
NEIGHBOURS = Text("The next ages", "隣の年齢")
LONGER_NEIGHBOUR = Term("The longer of their means", "長いほうの平均体長", CM)
YOUNGER = Term("Mean of the age before", "1つ前の年齢の平均体長", CM)
PLACE = Term("Row of its age", "年齢の行番号", WHOLE)
MATES = Term("Mean of the others", "ほかの個体の平均体長", CM)
TIMES_LONGER = Term("Times as long", "ほかの個体の何倍か", _TIMES)
TIMES_SHORTER = Term("Times as short", "ほかの個体の何分の1か", _TIMES)
MOST_TIMES = Term("The most", "最大値", _TIMES)
ROW = Term("Its row", "その行", WHOLE)
ITS_AGE = Term("Its age", "その年齢", YEARS)
ITS_LENGTH = Term("Its length", "その体長", CM.shown_as("General"))
FAR_OVER = FAR_UNDER = Term("Past this it needs a look", "注意とする倍率", PLAIN)
ABSURD = Term("Past this it cannot be right, from age 1", "使用不可とする倍率（1歳以上）", PLAIN)
FISH_TOPIC = Text("Single lengths", "個体の体長")
_LONG = Text(
    "The fish of age {age} and {length} cm (row {row} of the table) is {times} times as long as others near its age. "
    "Check its decimal point, unit and age.",
    "{age}歳で {length}cm の個体（表の{row}行目）は、体長が年齢の近い魚の {times} 倍あります。小数点、単位、年齢を確認してください。",
)
NO_SUCH_FISH = Remark(code="stray_length", level=ERROR, topic=FISH_TOPIC).saying(_LONG)
LONG_FISH = Remark(code="stray_length", level=CAUTION, topic=FISH_TOPIC).saying(_LONG)
SHORT_FISH = Remark(
    code="stray_length",
    level=CAUTION,
    topic=FISH_TOPIC,
    en=(
        "Others near its age are {times} times as long as the fish of age {age} and {length} cm (row {row} of the table). "
        "Check its decimal point and age."
    ),
    ja="{age}歳で {length}cm の個体（表の{row}行目）は、体長が年齢の近い魚の {times} 分の1しかありません。小数点と年齢を確認してください。",
)

COLUMNS_TOPIC = Text("Columns of age and length", "年齢と体長の列")
LONGEST_FISH = Term("Longest fish", "最大の体長", _CM)
YOUNG = Term("Up to this age a fish may be shorter in cm", "年齢が体長（cm）を上回ってもよい上限", YEARS)
SWAPPED = Remark(
    code="columns_swapped",
    level=ERROR,
    topic=COLUMNS_TOPIC,
    en=(
        "The youngest fish is {age} years old and the longest {length} cm. The columns of age and length seem swapped, or "
        "the ages are not in years."
    ),
    ja="最若齢が {age}歳、最大体長が {length}cm です。年齢と体長の列が逆でないか、年齢の単位が「歳」かを確認してください。",
)
MEAN_AGE = Term("Mean age of all fish", "全個体の平均年齢", YEARS.shown_as("0.0"))
MEAN_LENGTH = Term("Mean length of all fish", "全個体の平均体長", _CM)
PERHAPS_SWAPPED = Remark(
    code="columns_swapped",
    level=CAUTION,
    topic=COLUMNS_TOPIC,
    en="The fish average {age} years and {length} cm, and give no curve. Check that the columns of age and length are not swapped.",
    ja="平均が {age}歳、{length}cm で、成長式も求まりません。年齢と体長の列が逆でないか確認してください。",
)

AGE_TOPIC = Text("Unit of age", "年齢の単位")
OLD = Term("Greatest usual mean age", "通常の平均年齢の上限", YEARS)
HALF_YEAR = Term("Months in half a year", "半年の月数", PLAIN)
SLOW = Term("Lowest usual K", "通常の K の下限", PER_YEAR)
OFF_STEP = Term("No multiple of 6", "6の倍数でない", FLAG)
IN_MONTHS = Remark(
    code="ages_in_months",
    level=CAUTION,
    topic=AGE_TOPIC,
    en="The ages average {age} and look like months. If they are, divide them by 12: K is then twelve times as large.",
    ja="平均年齢が {age}歳で、月齢のように見えます。月齢であれば12で割って入力してください（K が12倍になります）。",
)
AGE_JUMP = Term("Largest age / (the age before + 1)", "年齢÷（1つ前の年齢＋1）の上限", PLAIN)
LONE_AGE = Remark(
    code="stray_age",
    level=CAUTION,
    topic=AGE_TOPIC,
    en="Age {} is far older than the ages before it, and sways Linf. Check its digits and its unit.",
    ja="{}歳はほかの年齢から大きく離れており、L∞ を左右します。桁と単位を確認してください。",
)

LENGTH_TOPIC = Text("Unit of length", "体長の単位")
LONGEST_MEAN = Term("Longest mean length at age", "年齢別平均体長の最大値", _CM)
NO_SUCH_MEAN = Term("Longest possible mean", "平均体長としてありうる上限", _CM)
LONG_MEAN = Term("Longest usual mean", "通常の平均体長の上限", _CM)
SHORT_MEAN = Term("Shortest usual mean of the largest age", "最大の平均体長の通常の下限", _CM)
VIGOUR = Term("Largest usual K Linf^2", "通常の K × L∞^2 の上限", PLAIN)
NO_SUCH_LENGTH = Remark(
    code="lengths_in_mm",
    level=ERROR,
    topic=LENGTH_TOPIC,
    en="One age averages {length} cm, which no landed fish does. If the lengths are in mm, divide them by 10.",
    ja="平均体長が {length}cm の年齢があり、あり得ない大きさです。mm であれば10で割って cm にしてください。",
)
IN_MM = Remark(
    code="lengths_in_mm",
    level=CAUTION,
    topic=LENGTH_TOPIC,
    en="The fish reach a mean of {length} cm, larger or faster than tunas. If the lengths are in mm, divide them by 10.",
    ja="平均体長が {length}cm に達し、マグロ類を超える大きさか成長の速さです。mm であれば10で割って cm にしてください。",
)
IN_METRES = Remark(
    code="lengths_in_metres",
    level=CAUTION,
    topic=LENGTH_TOPIC,
    en="No age averages over {length} cm. Check that the column holds lengths in cm, not metres or weights.",
    ja="平均体長が最大でも {length}cm です。m 単位の体長や体重ではなく、cm 単位の体長が入力されているか確認してください。",
)
