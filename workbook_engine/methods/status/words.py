"""These are the words of `status`."""

from workbook_engine.text import FISH, FLAG, NUMBER, PLAIN, SHARE, WHOLE, WORDS, Term, Text, Unit

TITLE = Text("Level and trend of a stock", "資源水準と動向")
SUMMARY = Text(
    "A stock report with level and trend from catch alone, or from an index, which also gives an ABC by the type 2 rule.",
    "漁獲量だけから、または資源量指標値から水準と動向を判断し、資源評価票にまとめます。指標値があれば2系規則で ABC も算定します。",
)
SOURCE = Text(
    "The criteria stated, for level and trend. {} This is used only for an ABC.",
    "水準と動向は記載の基準による。ABC を示す場合は{}による。",
)
ABOUT = (
    Text(
        "Offices draw the lines between levels differently, so they are yellow cells. For three equal parts of the range "
        "from the least to the greatest year, enter 0.333 and 0.667, and 1 for dividing the range.",
        "水準の区分は機関によって異なるため、黄色のセルで変えられます。最小値から最大値までを3等分するときは、"
        "境界に 0.333 と 0.667 を、「最小～最大の幅で区分」に 1 を入力します。",
    ),
)
ABOUT_RULE = Text(
    "The type 2 rule is for stocks without a cohort analysis, and has a level of its own: the place of the last index in a "
    "normal distribution fitted to all years. Above the target the ABC is more than the recent catch, and below the "
    "limit, which is 0.7 times the target, it falls steeply. The ABC is for the second year after the data.",
    "2系規則は、コホート解析のない資源のための規則です。その資源量水準は、全期間の指標値に正規分布を当てはめたときの直近年の"
    "位置で、高位・中位・低位の区分とは別のものです。目標水準を上回ると ABC は最近の漁獲量より多くなり、限界水準（目標水準の"
    "0.7倍）を下回ると大きく引き下げられます。ABC はデータの最終年の2年後のものです。",
)

HISTORY_HELP = Text(
    "Catch by year, with or without an index: a table, or a vpa workbook.",
    "年別の漁獲量（と資源量指標値）の表。vpa のブックも使えます。",
)
COUNTS_HELP = Text(
    "Landing records, which are added up by year, in place of the catch by year.",
    "水揚記録。年別の漁獲量の表の代わりに指定すると、年ごとに集計します。",
)
INDEX_HELP = Text(
    "An index by year, in a file of its own.", "資源量指標値の表。漁獲量とは別のファイルにある場合に指定します。"
)
SSB_HELP = Text(
    "Judge by spawning stock, in place of the biomass of a vpa workbook.",
    "親魚量で判断する。vpa のブックの資源量の代わりに親魚量を使います。",
)
CATCH_ALONE_HELP = Text(
    "Catch alone: no index, and so no ABC.", "漁獲量だけで判断する。資源量指標値と ABC の欄を省きます。"
)
TARGET_HELP = Text("Target level of the type 2 rule (0-1).", "2系規則の目標水準（0～1）。")
BETA_HELP = Text("Coefficient β of the type 2 rule, which multiplies the ABC.", "2系規則の調整係数 β。ABC に掛けます。")
INDEX_NAME_HELP = Text(
    "Name of the index, which also picks one of several. By default its column's heading.",
    "指標値の名称。複数あるときはこの名称の列を使います。省略時は列の見出し。",
)
LOW_BELOW_HELP = Text("Boundary of the low level, as a quantile (0-1).", "低位と中位の境界（分位点、0～1）。")
HIGH_ABOVE_HELP = Text("Boundary of the high level, as a quantile (0-1).", "中位と高位の境界（分位点、0～1）。")
BY_RANGE_HELP = Text(
    "Divide the range: the boundaries are shares of the way from the least index to the greatest.",
    "最小～最大の幅で区分。境界を分位点ではなく、最小値から最大値までの幅に対する割合とします。",
)
TREND_YEARS_HELP = Text("Years over which the trend is judged.", "動向を判断する年数。")
TREND_CHANGE_HELP = Text(
    "Yearly change that counts as a trend: 0.05 is 5% a year.", "増加・減少とみなす年変化率（0.05 は年5%）。"
)
YEAR_ROWS_HELP = Text("Rows to provide for years.", "年の入力行数。")
CATCH_UNIT_HELP = Text("The unit of the catch.", "漁獲量の単位。")
NO_CATCH = Text(
    "{place}: no year has a catch. Fill in that column.", "{place}: 漁獲量が1年分もありません。入力してください。"
)
NO_INDEX = Text(
    "{place}: no year has an index. Fill in that column.",
    "{place}: 資源量指標値が1年分もありません。入力してください。",
)
WHICH_INDEX = Text(
    "{place}: there are several indices ({names}). Name one with --index-name.",
    "{place}: 指標値が複数あります（{names}）。--index-name で1つ選んでください。",
)
NO_COMMON_YEAR = Text(
    "{place}: the index and the catch have no year in common. Check that both count years in the same way.",
    "{place}: 指標値と漁獲量に共通の年がありません。両方の表の年（西暦か和暦か）を確認してください。",
)
INDEX_REPLACED = Text(
    "The index beside the catch is not used, since another was given.",
    "別の資源量指標値が指定されたため、漁獲量の表にある指標値は使っていません。",
)
NO_SSB = Text(
    "{place}: there is no spawning stock for --ssb. Give a vpa workbook that has maturity at age.",
    "{place}: --ssb に使う親魚量がありません。成熟率を入力した vpa のブックを指定してください。",
)
MIXED_UNITS = Text(
    "{place}: some records have fish and no weight, so their weight is a guess. Give the weight of every record.",
    "{place}: 尾数だけで重量のない記録があり、その重量は推定値です。すべての記録に重量を入力してください。",
)
ANOTHER_SPECIES = Text(
    "{place}: the workbook is of {ours}, so records of {theirs} cannot be added to it. Build a new one.",
    "{place}: このブックは{ours}のものなので、{theirs}の記録は追加できません。新しいブックを作ってください。",
)
ANOTHER_UNIT = Text(
    "{place}: the records and the workbook's catch are not both weights, or both fish. Build a new workbook from them all.",
    "{place}: 記録とブックの漁獲量の単位（重量か尾数か）が合いません。すべての記録から新しいブックを作ってください。",
)
NOT_FOR_VPA = Text(
    "{flag} does not apply to a cohort analysis's catch. Give it to the series that the analysis was made from.",
    "{flag} はコホート解析の漁獲量には使えません。もとになる series のブックに指定してください。",
)
TOTAL_NEEDS_WEIGHT = Text(
    "--total-catch needs a catch in weight. Give the catch's unit in its heading, or with --weight-unit.",
    "--total-catch には重量の漁獲量が必要です。見出しか --weight-unit で漁獲量の単位を指定してください。",
)

CATCH_UNITS = {
    "t": Unit("t", "トン", "#,##0.0"),
    "kg": Unit("kg", "kg", "#,##0"),
    "fish": FISH,
    "": PLAIN.shown_as("#,##0.00"),
}
YEAR_COUNT = Unit("years", "年", "0")
FACTOR = NUMBER.shown_as("0.000")

YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("year {}", "{}年")
CATCH = Term("Catch", "漁獲量")
# What level and trend are judged by, in a sentence and at the head of its column
BASES = {
    "catch": Text("catch", "漁獲量"),
    "index": Text("index", "資源量指標値"),
    "biomass": Text("biomass", "資源量"),
    "ssb": Text("spawning stock", "親魚量"),
}
COLUMNS = {basis: Term(name.en.capitalize(), name.ja) for basis, name in BASES.items()}
INDEX_NAME = Term("Name of the index (optional)", "指標値の名称（省略可）", WORDS)
LOW_BELOW = Term("Low level below", "低位と中位の境界", SHARE)
HIGH_ABOVE = Term("High level above", "中位と高位の境界", SHARE)
BY_RANGE = Term("Divide the range, not by quantiles", "分位点でなく最小～最大の幅で区分", FLAG)
TREND_YEARS = Term("Trend over the last", "動向を判断する年数", YEAR_COUNT)
TREND_CHANGE = Term("Yearly change that is a trend", "増加・減少とみなす年変化率", SHARE)
RULES_CAPTION = Text("How level and trend are judged", "水準と動向の判断基準")
HISTORY_CAPTION = Text(
    "Catch and index, from the earliest year. Leave a figure that is not known empty",
    "漁獲量と資源量指標値（古い年から順に。不明な値は空欄）",
)
CATCH_CAPTION = Text(
    "Catch, from the earliest year. Leave a year that is not known empty", "漁獲量（古い年から順に。不明な年は空欄）"
)

YEARS_SHEET = Text("Years", "年別")
YEARS_TITLE = Text("The years that each figure takes", "計算に使う年")
YEARS_NOTE = Text(
    "A year without a figure is not counted, and neither is a last year that is still running.",
    "値のない年と、年の途中までしかない最後の年は、計算に含めません。",
)
BY_YEAR = Text("By year", "年別の値")
ROW = Term("Row", "行番号", WHOLE)
WHOLE_CAPTION = Text("The catch as typed, and the year that is left out", "入力された漁獲量と、評価から除く年")
IS_LEFT_OUT = Term("Left out, as still running", "年の途中のため除く", FLAG)
CATCH_IN_KG = Term("Catch as typed, in kg", "入力された漁獲量（kg 換算）", CATCH_UNITS["kg"])
KG_PER_UNIT = Term("kg in the unit of the catch", "漁獲量の単位当たりの kg", WHOLE)
HAS_CATCH = Term("Has a catch", "漁獲量あり", FLAG)
CATCH_ROW = Term("Row, if it has a catch", "漁獲量のある行", WHOLE)
LAST_CATCH_ROW = Term("Last row with a catch", "漁獲量のある最後の行", WHOLE)
LAST_CATCH_YEAR = Term("Last year with a catch", "漁獲量の直近年", WHOLE)
LAST_CATCH = Term("Last catch", "直近漁獲量")
IN_MEAN = Term("In the mean catch", "平均漁獲量に使う年", FLAG)
CATCH_YEARS = Term("Years in the mean catch", "漁獲量を平均する年数", YEAR_COUNT)
MEAN_CATCH = Term("Mean catch of 5 years", "5年平均漁獲量")

LEVEL_SHEET = Text("Level and trend", "水準と動向")
LEVEL_TITLE = Text("Level and trend", "水準と動向の判断")
LEVEL_NOTE = Text(
    "A figure on a boundary is at the middle level, but 0 is always low. A change on its threshold is stable.",
    "境界と等しい値は中位（0 は常に低位）、基準と等しい年変化率は横ばいとします。",
)
EARLIER_SHEET = Text("The year before", "前年の再計算")
EARLIER_TITLE = Text("Last year's level and trend, recomputed", "前年の水準と動向の再計算")
EARLIER_NOTE = Text(
    "The same steps on today's series less its last year. It may differ from what was reported then.",
    "今回の系列から直近年を除いて、同じ手順で判断します。当時の報告とは異なることがあります。",
)
EARLIER = Term("{}, a year before", "{}（前年）", WHOLE)
ROW_BEFORE = Term("Row of the year before", "前年の行", WHOLE)
HAS_VALUE = Term("Has a figure", "値あり", FLAG)
VALUE_OR_ZERO = Term("The {}, or 0", "{}（空欄は 0）")
VALUE_ROW = Term("Row, if it has one", "値のある行", WHOLE)
LAST_ROW = Term("Last row with a figure", "値のある最後の行", WHOLE)
IN_TREND = Term("In the trend", "動向に使う年", FLAG)
COUNT = Term("Years with a figure", "値のある年数", YEAR_COUNT, "n")
FEWEST = Term("Fewest years", "最低限必要な年数", YEAR_COUNT)
FEWEST_FOR_TREND = Term("Fewest years for a trend", "動向に最低限必要な年数", YEAR_COUNT)
READY = Term("The entries suffice", "計算できる入力", FLAG)
FIRST_YEAR = Term("First year", "最初の年", WHOLE)
LAST_YEAR = Term("Last year", "直近年", WHOLE)
LAST_VALUE = Term("Last year's {}", "直近年の{}")
LOW_RANK = Term("Rank of the lower quantile", "下側の分位点の順位", FACTOR, "1 + p (n - 1)")
HIGH_RANK = Term("Rank of the upper quantile", "上側の分位点の順位", FACTOR, "1 + p (n - 1)")
LOW = Term("Low below", "低位と中位の境界")
HIGH = Term("High above", "中位と高位の境界")
LEVEL_SIDE = Term("Level: 1 high, 0 middle, -1 low", "水準（1=高位、0=中位、-1=低位）", WHOLE)
TREND_SIDE = Term("Trend: 1 up, 0 stable, -1 down", "動向（1=増加、0=横ばい、-1=減少）", WHOLE)
LEVEL = Term("Level", "水準", WORDS)
TREND = Term("Trend", "動向", WORDS)
MIDDLE_ROW = Term("Mean row of the trend's years", "動向に使う年の行番号の平均", FACTOR)
TREND_MEAN = Term("Mean {} of those years", "その期間の{}の平均")
SLOPE = Term("Slope of the line, a year", "回帰直線の傾き（1年当たり）")
CHANGE = Term("Yearly change", "年変化率", SHARE, Text("slope / mean", "傾き / 平均"))
FALL = Term("Yearly change that is a fall", "減少とみなす年変化率", SHARE)

DEMO_CLOSED_FORM = Text(
    "Status, index on a straight line: {} (closed form)", "資源水準・動向（直線的に減る指標値）：{}（解析解と比較）"
)
