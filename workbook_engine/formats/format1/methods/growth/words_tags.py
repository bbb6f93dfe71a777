"""Words of `growth` about tagged fish."""

from workbook_engine.frame.remark import CAUTION, WAITING
from workbook_engine.text import CM, FISH, FLAG, SHARE, WHOLE, Term, Text, Unit

_YEARS = Unit("years", "年", "0.0000")
ABOUT = Text(
    "The check by tagged fish is Wang and Tanaka's (Tables 8 and 9). It assumes that a tag does not slow growth, and "
    "takes short times at liberty to a year in proportion, which overstates the growth of a year.",
    "標識魚による検証は王・田中の表8・表9の方法で、標識が成長に影響しないことを前提とします。"
    "経過期間が1年より短い個体は比例計算で1年に引き伸ばすため、年間成長量は大きめになります。",
)
CURVE = Text("The growth curve to check", "検証する成長式")
CAPTION = Text(
    "Tagged fish, one a row. For years, divide the days by 365.25", "標識魚（1行に1尾。経過年数は日数÷365.25）"
)
TAGGED_FISH = Term("Tagged fish", "標識魚", WHOLE)
FISH_PATTERN = Text("tagged fish {}", "標識魚{}")
RELEASE = Term("Length at release", "放流時の体長", CM)
RECAPTURE = Term("Length at recapture", "再捕時の体長", CM)
YEARS = Term("Time at liberty", "経過年数", _YEARS)
SHEET = Text("Tagged fish", "標識魚")
TITLE = Text("The growth curve against tagged fish", "標識魚による成長式の検証")
NOTE = Text(
    "If the curve is right, each fish has grown about as much as the curve gives for its time at liberty.",
    "成長式が正しければ、各個体の成長量は、経過期間について成長式から求めた成長量に近くなります。",
)
BY_FISH = Text("Each fish", "個体別の比較")
CURVE_YEARS = Term("Time that the curve needs", "成長式での所要年数", _YEARS, "ln((Linf - L1) / (Linf - L2)) / K")
GROWTH = Term("Growth", "成長量", CM, "L2 - L1")
CURVE_GROWTH = Term(
    "Growth by the curve",
    "成長式での成長量",
    CM,
    Text("(Linf - L1) (1 - exp(-K years))", "(Linf - L1) (1 - exp(-K * 年数))"),
)
YEARLY = Term("Growth in a year", "年間成長量", CM, Text("(L2 - L1) / years", "(L2 - L1) / 年数"))
HALF = Term("A length is missing", "体長の入力漏れ", FLAG)
CHART = Text("Growth of tagged fish", "標識魚の成長量")
SUMMARY = {
    True: Text("The fitted curve against tagged fish", "当てはめた成長式と標識魚の比較"),
    False: Text("The given curve against tagged fish", "入力した成長式と標識魚の比較"),
}
TIMED = Term("Tagged fish compared", "比較した標識魚", FISH)
MEAN_RELEASE = Term("Mean length at release", "放流時の平均体長", CM)
MEAN_YEARLY = Term("Mean growth in a year", "平均年間成長量", CM)
A_YEAR_LATER = Term("Length a year later", "1年後の体長", CM)
YEARS_NEEDED = Term("Time by the curve, ideally 1", "成長式での所要年数：1が理想", _YEARS, CURVE_YEARS.equation)
RATIO = Term("Growth / growth by the curve", "成長量÷成長式での成長量", SHARE)
TOPIC = Text("Tagged fish", "標識魚")
NO_CURVE = WAITING("no_growth", CURVE)(
    "Linf and K of the curve to check are not both entered.", "検証する成長式の L∞ と K がそろっていません。"
)
NO_TAGS = WAITING("no_tags", TOPIC)("No tagged fish have been entered.", "標識魚が入力されていません。")
HALF_A_TAG = Text(
    "Tagged fish {row} lacks its length at release or at recapture. Enter both, or empty the row.",
    "標識魚{row}に、放流時または再捕時の体長がありません。両方入力するか、行を空欄にしてください。",
)
ABOVE_LINF = CAUTION("tags_above_linf", TOPIC)(
    "Tagged fish {} reached Linf or more, which the curve cannot explain. Check the unit of length, and Linf.",
    "標識魚{}の体長は L∞ 以上で、この成長式では説明できません。体長の単位と L∞ を確認してください。",
)
ALLOWED = Term("Allowed departure of tagged growth", "標識魚の成長量のずれの許容値", SHARE)
DISAGREE = CAUTION("tags_disagree", TOPIC)(
    "The tagged fish grew {part} of what the curve gives, so the curve may not suit them.",
    "標識魚の成長量は成長式から求めた値の {part} で、この成長式は合っていないおそれがあります。",
)
NOT_COMPARED = CAUTION("tags_not_compared", TOPIC)(
    "No growth could be compared: that needs a curve, and fish with their time at liberty.",
    "成長量を比較できません。比較には、成長式と、経過期間の分かる標識魚が必要です。",
)
