"""Terms that the methods on survival and mortality share."""

from workbook_engine.text import FISH, NUMBER, PER_YEAR, WHOLE, Term, Text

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
ROW = Term("Row", "行番号", WHOLE)
CHART_SHEET = Text("Chart", "グラフ用")
CHART_TITLE = Text("The points of the chart", "グラフに描く点")
CHART_NOTE = Text(
    "A row with nothing to draw repeats a neighbour's point, so that it adds none.",
    "描く値のない行は近くの行の点を繰り返すので、グラフに余分な点は出ません。",
)
AGE_AXIS = Text("Age (years)", "年齢（歳）")
