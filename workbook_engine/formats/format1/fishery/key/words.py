"""Words about the key."""

from workbook_engine.frame.remark import CAUTION, WAITING
from workbook_engine.text import CHANCE, CM, NUMBER, PLAIN, SHARE, TINY, Term, Text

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
    "Fish in each class, and the key: the share of each age's fish in each class, so that each age adds up to 1",
    "階級別の尾数と、年齢別の銘柄（体長）組成。組成は年齢ごとに縦の合計が1になるように入力",
)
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
KEY_TOPIC = Text("The key", "年齢別の階級組成")
NO_KEY = WAITING("no_key", KEY_TOPIC)(
    "The key, or the mean and SD of length at age, has not been entered.",
    "年齢別の階級組成（または平均体長と標準偏差）が入力されていません。",
)
KEY_SUM_TOLERANCE = Term("Allowed distance of a key's sum from 1", "組成の合計と1との差の許容値", NUMBER)
KEY_SUM_OFF = CAUTION("key_sum", KEY_TOPIC)(
    "The key does not add up to 1 at age {}. Check it for a typing slip, or for lengths outside the classes.",
    "{}歳の組成の合計が1になりません。入力の誤りや、階級の範囲から外れる体長がないか確認してください。",
)
WEIGHT_TOPIC = Text("Weight from length", "体長－体重関係式")
NO_WEIGHT = WAITING("no_weight", WEIGHT_TOPIC)(
    "a and b of W = a L^b are not both entered.", "体長－体重関係式の a と b がそろっていません。"
)
FIT_TOPIC = Text("Fit", "当てはまり")
MISS_SHARE = Term("Miss that counts as large (share of all fish)", "大きいとみなすずれ（全体比）", SHARE)
MISS_ERRORS = Term("Miss that counts as large (standard errors)", "大きいとみなすずれ（標準誤差の倍数）", PLAIN)
POOR_FIT = CAUTION("poor_fit", FIT_TOPIC)(
    "The fit is poor: the estimate cannot reproduce the count in class {}, so check the key and that class's count.",
    "当てはまりがよくありません。階級 {} の尾数を再現できていないので、階級組成とその階級の尾数を確認してください。",
)
