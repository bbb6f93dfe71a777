"""This module holds the words that the methods on survival and mortality share."""

from workbook_engine.frame.remark import CAUTION, Remark
from workbook_engine.text import FISH, NUMBER, PER_YEAR, WHOLE, WORDS, Term, Text

RATE = NUMBER.shown_as("0.00000")
PER_YEAR_RATE = PER_YEAR.shown_as("0.00000")
Z = Term("Total mortality Z", "全減少係数 Z", PER_YEAR_RATE)
SURVIVAL = Term("Survival rate a year", "年間の生残率", RATE, "exp(-Z)")
SURVIVAL_LOW = Term("Survival: lower 95% limit", "生残率の95%信頼下限", RATE)
SURVIVAL_HIGH = Term("Survival: upper 95% limit", "生残率の95%信頼上限", RATE)
OPTIONAL = Text("Choices; any may stay empty", "計算の条件（空欄のままでもかまいません）")
DECLINE_TOPIC = Text("Fall with age", "年齢に伴う減少")
SIZE_TOPIC = Text("Size of the sample", "標本の大きさ")
MOST_COUNTED = Term("More fish than this were probably raised", "引き伸ばした尾数とみなす尾数", FISH)


BRIEF_Z = Term(Z.en, Z.ja, PER_YEAR.shown_as("0.000"))
BRIEF_SURVIVAL = Term("Annual survival", "年間の生残率", NUMBER.shown_as("0.000"))
LOW = Term("Lower 95% limit", "95%信頼下限", BRIEF_SURVIVAL.unit)
HIGH = Term("Upper 95% limit", "95%信頼上限", BRIEF_SURVIVAL.unit)
WAY = Term("Estimate", "推定方法", WORDS)
MEASURED_NAME = Text("Fish really examined", "実際に調べた尾数")
PERCENT_TOTAL = Term("A total up to this may be percentages", "百分率の可能性がある合計の上限", FISH)
MORE_THAN_ENTERED = Remark(
    code="measured_above_total",
    level=CAUTION,
    topic=SIZE_TOPIC,
    en=(
        "The {measured} fish really examined outnumber the {total} in the table. Check its digits, and that the table "
        "is in single fish."
    ),
    ja="実際に調べた尾数（{measured}尾）が表の合計（{total}尾）を超えています。桁と、表の単位が「尾」かを確認してください。",
)

ROW = Term("Row", "行番号", WHOLE)
CHART_SHEET = Text("Chart", "グラフ用")
CHART_TITLE = Text("The points of the chart", "グラフに描く点")
CHART_NOTE = Text(
    "A row with nothing to draw repeats a neighbour's point, so that it adds none.",
    "描く値のない行は近くの行の点を繰り返すので、グラフに余分な点は出ません。",
)
AGE_AXIS = Text("Age (years)", "年齢（歳）")
