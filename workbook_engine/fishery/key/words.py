"""This module holds what is said about a key, in English and in Japanese."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import CHANCE, CM, FISH, FLAG, KG, NUMBER, PLAIN, SHARE, TINY, WHOLE, Term, Text

UNKNOWN_CLASS = Text(
    "{place}: the class {lower:g} to {upper:g} cm does not fit into a class of {other}. Use the same classes in both, "
    "and check --class-label and --length-unit.",
    "{place}: 階級 {lower:g}～{upper:g}cm が {other} のどの階級にも収まりません。両方の階級をそろえ、"
    "--class-label と --length-unit も確認してください。",
)
DENSITY_NEEDS_LENGTHS = Text(
    "--key-rule density needs length classes, because the end grades have no midpoint. Leave it out.",
    "両端の銘柄には階級値がないため、--key-rule density は体長階級にしか使えません。指定を外してください。",
)
KEY_OR_LENGTH_AT_AGE = Text(
    "{} needs --key, or --length-at-age to make the key from.",
    "{} には --key か、組成を求めるための --length-at-age が必要です。",
)

WEIGHT_A = Term("a in W (kg) = a L (cm) ^ b", "W(kg) = a L(cm)^b の a")
WEIGHT_B = Term("b in W (kg) = a L (cm) ^ b", "W(kg) = a L(cm)^b の b")
CLASS_LOWER = Term("Lower limit", "下限の体長", CM)
GRADE_LOWER = Term("Lower limit", "下限の体長", CM, "L = (W / a) ^ (1 / b)")
LENGTHS_CAPTION = Text(
    "Length composition: classes from short to long, each beginning where the last one ends",
    "体長組成（小さい階級から順に、すき間なく入力）",
)
GRADES_CAPTION = Text(
    "Landings by grade, from small to large. A grade ends where the next begins; the smallest needs no limit",
    "銘柄別水揚尾数（小さい銘柄から順に。各銘柄は次の銘柄の下限まで。最小の銘柄の下限は不要）",
)
TYPED_KEY_CAPTION = Text(
    "Fish by class, and the key. Each age's column adds up to 1 or 100, or holds the fish aged",
    "階級別の尾数と、年齢別の階級組成（年齢ごとに縦の合計を 1 か 100 にするか、査定尾数のまま）",
)
WEIGHT_CAPTION = Text("Weight from length", "体長－体重関係式")
KEY = Term("Key", "年齢別の階級組成", CHANCE, Text("P(class | age)", "P(階級 | 年齢)"))
TYPED_KEY = KEY.in_unit(PLAIN)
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
KEY_TOPIC = Text("The key", "年齢別の組成")
NO_KEY = Remark(
    code="no_key",
    level=WAITING,
    topic=KEY_TOPIC,
    en="The key, or the mean and SD of length at age, has not been entered.",
    ja="年齢別の組成（または平均体長と標準偏差）が入力されていません。",
)
KEY_SUM_TOLERANCE = Term("Allowed distance of a key's sum from 1", "組成の合計と1との差の許容値", NUMBER)
KEY_SUM_OFF = Remark(
    code="key_sum",
    level=CAUTION,
    topic=KEY_TOPIC,
    en="The key does not add up to 1 at age {}. Check it for a typing slip, or for lengths that are left out.",
    ja="{}歳の組成の合計が1（100%）になりません。入力の誤りや、表の範囲から外れる体長がないか確認してください。",
)
WEIGHT_TOPIC = Text("Weight from length", "体長－体重関係式")
NO_WEIGHT = Remark(
    code="no_weight",
    level=WAITING,
    topic=WEIGHT_TOPIC,
    en="a and b of W = a L^b are not both entered.",
    ja="体長－体重関係式の a と b がそろっていません。",
)

FIT_TOPIC = Text("Fit", "当てはまり")
MISS_SHARE = Term("Miss that counts as large (share of all fish)", "大きいとみなすずれ（全体比）", SHARE)
MISS_ERRORS = Term("Miss that counts as large (standard errors)", "大きいとみなすずれ（標準誤差の倍数）", PLAIN)
POOR_FIT = Remark(
    code="poor_fit",
    level=INFO,
    topic=FIT_TOPIC,
    en="The count in class {} is fitted a little less well than chance would explain.",
    ja="階級「{}」の尾数は、計算尾数との差が偶然の範囲を少し超えています。",
)
BAD_MISS_SHARE = Term("Miss that needs a look (share of all fish)", "注意とするずれ（全体比）", SHARE)
BAD_TOTAL_SHARE = Term("Sum of misses that needs a look (share of all fish)", "注意とするずれの合計（全体比）", SHARE)
BEYOND_CHANCE = Term("Miss beyond chance (share of all fish)", "偶然の範囲を超えるずれ（全体比）", SHARE)
TO_FIT = Term("Fish to fit", "当てはめる尾数", FISH)
WORST_ROW = Term("Row of the largest miss", "ずれが最大の行", WHOLE)
COUNTED_THERE = Term("Fish counted there", "その行の実際の尾数", FISH)
FITTED_THERE = Term("Fish fitted there", "その行の計算尾数", FISH)
FITS_BADLY = Term("The fit needs a look", "当てはまりに注意が必要", FLAG)
BAD_FIT = Remark(
    code="poor_fit",
    level=CAUTION,
    topic=FIT_TOPIC,
    en=(
        "Class {} has {counted} fish, far from the {fitted} fitted. Check that count, and whether the key suits "
        "this sample's growth."
    ),
    ja=(
        "階級「{}」は実際の {counted} 尾に対して計算尾数が {fitted} 尾で、大きくずれています。尾数の誤りや、"
        "この標本の成長が階級組成と違わないかを確認してください。"
    ),
)

SHARES_SHEET = Text("Key as shares", "組成の換算")
SHARES_TITLE = Text("The share of each age's fish in each class", "割合に直した年齢別の階級組成")
SHARES_NOTE = Text(
    "Shares are used as typed. Percent is divided by 100, and numbers of fish by each age's sum.",
    "割合はそのまま使います。百分率は100で、尾数は年齢ごとの合計で割ります。",
)
MOST_AS_SHARES = Term("A smaller sum is of shares", "割合とみなす合計の上限", PLAIN)
PERCENT = Term("Sum of percent", "百分率の合計", PLAIN)
NEAR_100 = Term("A sum nearer to that is of percent", "百分率とみなす合計の差", PLAIN)
AGES_FILLED = Term("Ages entered", "入力のある年齢の数", WHOLE)
TYPED_AS_SHARES = Term("Most ages are typed as shares", "割合で入力されている", FLAG)
TYPED_IN_PERCENT = Term("Most ages are typed in percent", "百分率で入力されている", FLAG)
DIVISOR = Term("Divided by", "割る数", PLAIN)
ABOVE_ONE = Remark(
    code="key_above_one",
    level=ERROR,
    topic=Text("A share above 1", "1を超える割合"),
    en="The key at age {} has a share above 1 (100%). Check the decimal point, and type every age in the same way.",
    ja="{}歳の組成に、1（100%）を超える値があります。小数点の位置を確認し、どの年齢も同じ単位で入力してください。",
)
ROW_SUM = Term("Sum of the key across the class", "階級ごとの組成の横計", NUMBER)
ALIKE = Term("Sums within this share of the largest are alike", "合計がそろっているとみなす最大値との比", NUMBER)
ROWS_ADD_UP = Remark(
    code="key_by_class",
    level=CAUTION,
    topic=Text("Direction of the key", "組成の向き"),
    en=(
        "The key adds up across each class, not down each age. It seems transposed, or to give each class's ages. "
        "Enter each age's classes."
    ),
    ja=(
        "組成の合計が、縦（年齢ごと）でなく横（階級ごと）でそろっています。行と列が逆か、階級別の年齢組成のようです。"
        "年齢別の階級組成を入力してください。"
    ),
)
PLACE = Term("Place from the top", "上からの順番", WHOLE)
MEAN_PLACE = Term("Mean place of the age's fish", "その年齢の魚の平均の順番", NUMBER)
SD_OF_PLACE = Term("SD of that place", "順番の標準偏差", NUMBER)
SIZE_BY_NAME = Term("By its name: large 1, small -1", "名前から見た大小（大 1、小 -1）", WHOLE)
NAMED = Term("Has a name", "銘柄名あり", FLAG)
DIRECTION = Term("Small to large 1, large to small -1", "並び（小さい順 1、大きい順 -1）", WHOLE)
FALLS_OVERALL = Term("Older fish are smaller", "高齢ほど小さい", FLAG)
FALL_THAT_COUNTS = Term("Fall that counts (share of the last place)", "逆転とみなす差（最大の順番に対する比）", NUMBER)
KEY_REVERSED = Remark(
    code="key_reversed",
    level=CAUTION,
    topic=Text("Order of the key", "組成の並び"),
    en="In this key older fish are in smaller classes. Enter the classes from small to large, and the ages from young to old.",
    ja="この組成では、高齢の魚ほど小さい階級に入っています。階級は小さい順、年齢は若い順になっているか確認してください。",
)
KEY_OUT_OF_STEP = Remark(
    code="key_out_of_step",
    level=CAUTION,
    topic=Text("An age out of step", "組成の逆転"),
    en="Age {} lies in clearly smaller classes than the age before. Check whether two columns are swapped or shifted.",
    ja="{}歳の魚が、1つ前の年齢より明らかに小さい階級に入っています。列の入れ違いやずれがないか確認してください。",
)

NEARLY_ALL = Term("Share of the key that counts as all of it", "組成のほぼ全部とみなす割合", SHARE)
_ONE_CLASS = Remark(code="one_class", level=ERROR, topic=Text("Limits and length at age", "区分と年齢別体長の整合"))
ONE_LENGTH_CLASS = _ONE_CLASS.saying(
    Text(
        "Every age falls into one length class. Check that the classes and the mean lengths are both in cm.",
        "すべての年齢が1つの体長階級に入ってしまいます。体長階級と平均体長がどちらも cm か確認してください。",
    )
)
ONE_GRADE_CM = _ONE_CLASS.saying(
    Text(
        "Every age falls into one grade. Check that the grades' limits and the mean lengths are both in cm.",
        "すべての年齢が1つの銘柄に入ってしまいます。銘柄の下限と平均体長がどちらも cm か確認してください。",
    )
)
ONE_GRADE_KG = _ONE_CLASS.saying(
    Text(
        "Every age falls into one grade. Check that the limits are in kg, the mean lengths in cm, and a is for kg and cm.",
        "すべての年齢が1つの銘柄に入ってしまいます。銘柄の下限が kg、平均体長が cm、係数 a が kg・cm 用か確認してください。",
    )
)
TRIAL_LENGTH = Term("Length at which W = a L^b is tried", "関係式を試す体長", CM.shown_as("0"))
TRIAL_WEIGHT = Term("Weight at that length", "その体長での体重", KG.shown_as("#,##0.0000"))
LIGHTEST = Term("Least possible weight there", "ありうる最小の体重", TRIAL_WEIGHT.unit)
HEAVIEST = Term("Greatest possible weight there", "ありうる最大の体重", KG)
IMPOSSIBLE_WEIGHT = Remark(
    code="impossible_weight",
    level=ERROR,
    topic=Text("Unit of a", "係数 a の単位"),
    en="By W = a L^b a fish of {length} cm weighs {weight} kg. If a is for grams or mm, enter it for kg and cm.",
    ja="この関係式では体長 {length}cm の魚が {weight}kg になります。a が g や mm 用の値であれば、kg・cm 用に直してください。",
)

AGES_IN_KEY = Term("Ages in the key", "組成のある年齢の数", WHOLE)
A_IN_MILLIONTHS = Term("a, in millionths", "係数 a の100万倍", PLAIN)
KEY_IS_TYPED = Text(
    "The key of {ages} ages, as entered, holds for this sample.",
    "入力した階級組成（{ages} 年齢群）がこの標本にも当てはまる。",
)
KEY_IS_NORMAL = Text(
    "Length at each of {ages} ages is normal, with the mean and SD entered.",
    "{ages} 年齢群の体長は、それぞれ入力した平均と標準偏差の正規分布に従う。",
)
LIMITS_BY_WEIGHT = Text("W (kg) = {a}×10^-6 L (cm)^{b}.", "体重は W(kg) = {a}×10^-6 L(cm)^{b} による。")
