"""This module holds what `growth` says about tagged fish."""

from workbook_engine.frame.remark import CAUTION, WAITING, Remark
from workbook_engine.text import CM, FISH, FLAG, PLAIN, SHARE, WHOLE, Term, Text, Unit

_YEARS = Unit("years", "年", "0.0000")

HELP = Text(
    "Lengths at release and recapture, and the time between. They check the fitted curve, or --linf and --k if given.",
    "標識魚の放流時・再捕時の体長と経過期間の表。当てはめた成長式（--linf と --k があればその式）と比べます。",
)
ROWS_HELP = Text(
    "Rows to provide for tagged fish. With 0, a fitted curve is not checked against tags.",
    "標識魚の入力行数。成長式を当てはめる場合、0 なら標識魚との比較を省きます。",
)
CURVE_HELP = Text(
    "Fit a curve to aged fish, or only check a given one against tagged fish.",
    "年齢査定の結果に成長式を当てはめる（fitted）か、入力した成長式を標識魚と比べるだけにする（given）かを選びます。",
)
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
YEARS_NEEDED = Term("Time by the curve, ideally 1", "年間成長量に成長式が要する年数", _YEARS, CURVE_YEARS.equation)
RATIO = Term("Growth / the curve's", "成長量の比：実測÷計算", SHARE)

TOPIC = Text("Tagged fish", "標識魚")
NO_CURVE = Remark(
    code="no_growth",
    level=WAITING,
    topic=CURVE,
    en="Linf and K of the curve to check are not both entered.",
    ja="検証する成長式の L∞ と K がそろっていません。",
)
NO_TAGS = Remark(
    code="no_tags",
    level=WAITING,
    topic=TOPIC,
    en="No tagged fish have been entered.",
    ja="標識魚が入力されていません。",
)
HALF_A_TAG = Text(
    "Tagged fish {row} lacks its length at release or at recapture. Enter both, or empty the row.",
    "標識魚{row}に、放流時または再捕時の体長がありません。両方入力するか、行を空欄にしてください。",
)
ABOVE_LINF = Remark(
    code="tags_above_linf",
    level=CAUTION,
    topic=TOPIC,
    en="Tagged fish {} reached Linf or more, which the curve cannot explain. Check the unit of length, and Linf.",
    ja="標識魚{}の体長は L∞ 以上で、この成長式では説明できません。体長の単位と L∞ を確認してください。",
)
ALLOWED = Term("Allowed departure of tagged growth", "標識魚の成長量のずれの許容値", SHARE)
DISAGREE = Remark(
    code="tags_disagree",
    level=CAUTION,
    topic=TOPIC,
    en=(
        "The tagged fish grew {part} of what the curve gives. Check that times are in years, lengths and Linf in cm, and K per "
        "year; if so, the curve does not suit them."
    ),
    ja="標識魚の成長量は計算値の {part} です。期間が年、体長と L∞ が cm、K が1年あたりか確認してください。正しければ、この成長式は合っていません。",
)
NOT_COMPARED = Remark(
    code="tags_not_compared",
    level=CAUTION,
    topic=TOPIC,
    en="No growth could be compared: that needs a curve, and fish with their time at liberty.",
    ja="成長量を比較できません。比較には、成長式と、経過期間の分かる標識魚が必要です。",
)

CURVE_NAME = Text("Growth curve", "成長式の求め方")
CHECKED = Text(
    "The curve has Linf {linf} cm and K {k} a year. Tags do not slow growth.",
    "成長式 L∞ = {linf}cm、K = {k}/年。標識は成長に影響しないと仮定。",
)
METHOD = Text(
    "A growth curve (Linf {linf} cm, K {k} a year) was checked against tagged fish by Wang and Tanaka's method.",
    "成長式（L∞ = {linf}cm、K = {k}/年）を、王・田中の方法により標識魚の成長と比較した。",
)
RESULT = Text(
    "The tagged fish ({fish} in all) grew {part} of what the curve gives for their time at liberty.",
    "標識魚 {fish} 尾の成長量は、経過期間について成長式から求めた成長量の {part} であった。",
)
LIMITS = Text(
    "Tags are assumed not to slow growth; the comparison has no interval, and holds only for the lengths tagged.",
    "標識は成長に影響しないと仮定した。誤差は評価しておらず、結果が当てはまるのは標識魚の体長範囲に限られる。",
)
LEAST_LENGTH_KEPT = Term("Least length at recapture / at release", "再捕時÷放流時の体長の下限", PLAIN)
SHRANK = Remark(
    code="tags_shrank",
    level=CAUTION,
    topic=TOPIC,
    en="Tagged fish {} is much shorter at recapture than at release. Check that the two lengths are not swapped, and their digits.",
    ja="標識魚{}は、再捕時の体長が放流時よりかなり小さくなっています。2つの体長の取り違えや桁の誤りがないか確認してください。",
)
LONGEST_LIBERTY = Term("Longest usual time at liberty", "通常の経過年数の上限", Unit("years", "年"))
LONG_LIBERTY = Remark(
    code="tags_in_days",
    level=CAUTION,
    topic=TOPIC,
    en="Tagged fish {} was at liberty for a very long time. Divide days by 365.25, and months by 12.",
    ja="標識魚{}の経過年数が長すぎます。日数は365.25で、月数は12で割って入力してください。",
)
