"""These are the words of the stock report."""

from workbook_engine.frame.remark import CAUTION, Remark
from workbook_engine.text import FLAG, SENTENCE, WHOLE, WORDS, Term, Text

# Each runs from the lowest up, so that a code's place is its side (-1, 0 or 1) plus one.
LEVELS = {"low": Text("low", "低位"), "middle": Text("middle", "中位"), "high": Text("high", "高位")}
TRENDS = {
    "decreasing": Text("decreasing", "減少"),
    "stable": Text("stable", "横ばい"),
    "increasing": Text("increasing", "増加"),
}

STOCK_NAME_HELP = Text(
    "The stock's name on the report, by default the species.",
    "資源評価票に載せる魚種名。省略すると記録の魚種名になります。",
)
AREA_HELP = Text("The area, as the report names it.", "海域。資源評価票に載せる名前です。")
BIOLOGY_HELP = Text("Biology: the office's own words for the report.", "生態：資源評価票に載せる文章です。")
FISHERY_HELP = Text("The fishery: the office's own words for the report.", "漁業の概要：資源評価票に載せる文章です。")
MANAGEMENT_HELP = Text("Management: the office's own words for the report.", "管理の取組：資源評価票に載せる文章です。")
REPORTED_HELP = Text(
    "An earlier report's level and trend, after the last year of its data, such as 2022:middle:stable. "
    "Without it, last year's are recomputed and marked so.",
    "前回報告した水準と動向。その評価の最終年に続けて 2022:中位:横ばい のように指定します。"
    "省略すると、前年の分は再計算し、その旨を示します。",
)
A_REPORTED = Text(
    "a year, a level (low, middle, high) and a trend (decreasing, stable, increasing), such as 2022:middle:stable",
    "年、水準（低位・中位・高位）、動向（減少・横ばい・増加）を 2022:中位:横ばい のように並べたもの",
)

SHEET = Text("Report", "資源評価票")
TITLE = Text("Stock report", "資源評価票")
SECOND_PAGE = Text("Figures and grounds", "評価の根拠")

TYPED_TITLE = Term("Title of the report", "表題", WORDS)
STOCK_NAME = Term("Species", "魚種", WORDS)
AREA = Term("Area", "海域", WORDS)
REPORTED_CAPTION = Text(
    "What the last report said (if left empty, it is recomputed)",
    "前回報告した水準と動向（空欄なら再計算した値を示します）",
)
REPORTED_YEAR = Term("Last year of its data", "前回の評価の最終年", WHOLE)
REPORTED_LEVEL = Term("Level (1 low, 2 middle, 3 high)", "水準（1=低位、2=中位、3=高位）", WHOLE)
REPORTED_TREND = Term("Trend (1 decreasing, 2 stable, 3 increasing)", "動向（1=減少、2=横ばい、3=増加）", WHOLE)
HALF_REPORTED = Remark(
    code="half_reported",
    level=CAUTION,
    topic=Text("The last report", "前回の報告"),
    en="Of the last report's year, level and trend, only some are typed. Type all three, or none.",
    ja="前回の評価の最終年・水準・動向が、一部しか入力されていません。3つとも入力するか、すべて空欄にしてください。",
)

PROJECT = Term("Title of the report", "表題", SENTENCE)
IDENTITY = Term("Species, area and year", "魚種・海域・評価対象年", SENTENCE)
OF_STOCK = Text("Species: {name}     ", "魚種：{name}　　")
OF_AREA = Text("Area: {name}     ", "海域：{name}　　")
OF_YEAR = Text("Data to: {year}", "評価対象年：{year}年")
FROM_MONTH = Text(" (fiscal years, from month {})", "（{}月始まり）")

STANDING_CAPTION = Text("Level and trend, judged by the {}", "資源の水準と動向（{}による）")
WHICH = Term("Assessment", "評価", WORDS)
THIS_TIME = Text("This year's", "今回")
LAST_TIME = Text("Last year's", "前回")
DATA_TO = Term("Data to", "対象年", WHOLE)
LEVEL = Term("Level", "水準", WORDS)
TREND = Term("Trend", "動向", WORDS)
BASIS = Term("Note", "備考", SENTENCE)
AS_REPORTED = Text("As reported then", "前回の報告のとおり")
RECOMPUTED = Text("Recomputed from today's data", "今回のデータから再計算した値")
IS_REPORTED = Term("The last report is of the year before", "前回の報告が前年のもの", FLAG)
LEVEL_SIDE = Term("Level (-1, 0 or 1)", "水準（-1、0、1）", WHOLE)
TREND_SIDE = Term("Trend (-1, 0 or 1)", "動向（-1、0、1）", WHOLE)

HEADLINE = Term("Conclusion", "評価の結論", SENTENCE)
SAID_STANDING = Text(
    "Judged by the {basis}, the level in {{year}} is {{level}} and the trend is {{trend}}.",
    "{basis}からみた{{year}}年の資源水準は{{level}}、動向は{{trend}}。",
)
SUMMARY = Term("Summary", "評価の要約", SENTENCE)
SIGNATURES = Text(
    "Date ______________      Prepared by ______________      Approved by ______________",
    "＿＿＿＿年＿＿月＿＿日　　作成者 ＿＿＿＿＿＿＿＿　　確認者 ＿＿＿＿＿＿＿＿",
)
GROUNDS = Term("Data and assumptions", "用いたデータと前提", SENTENCE)
CAUTIONS = Term(
    "What the checks found, with the reason for any caution that was accepted",
    "注意点と参考（了承したものは理由を併記）",
    SENTENCE,
)

OWN_WORDS = {
    "biology": Term("Biology", "生態", SENTENCE),
    "fishery": Term("The fishery", "漁業の概要", SENTENCE),
    "management": Term("Management", "管理の取組", SENTENCE),
}

YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("{}", "{}年")
FIRST_SHOWN = Term("First year shown", "表示する最初の年", WHOLE)
ROW_OF_YEAR = Term("Row of the year", "その年の行", WHOLE)
