"""Words of `status`."""

from workbook_engine.text import FISH, FLAG, NUMBER, PLAIN, SHARE, WHOLE, WORDS, Term, Text, Unit

TITLE = Text("Level, trend and ABC from catch and an index", "資源水準・動向と2系規則による ABC")
SUMMARY = Text(
    "A stock's level and trend, and its acceptable catch by Japan's type 2 rule, from catch and an index alone.",
    "漁獲量と資源量指標値だけから、資源水準と動向を判断し、2系規則で ABC（生物学的許容漁獲量）を算定します。",
)
SOURCE = Text(
    "Japan Fisheries Research and Education Agency, guidelines for harvest control rules and ABC: the type 2 rule.",
    "水産研究・教育機構「漁獲管理規則およびABC算定のための基本指針」の2系規則",
)
ABOUT = (
    Text(
        "Offices draw the lines between levels differently, so they are yellow cells. For three equal parts of the range "
        "from the least to the greatest index, enter 0.333 and 0.667, and 1 for dividing the range.",
        "資源水準の区分は機関によって異なるため、黄色のセルで変えられます。最小値から最大値までを3等分するときは、"
        "境界に 0.333 と 0.667 を、「最小～最大の幅で区分」に 1 を入力します。",
    ),
    Text(
        "The type 2 rule has a level of its own: the place of the last index in a normal distribution fitted to all "
        "years. Above 80% the ABC is more than the recent catch, and below 56% it falls steeply.",
        "2系規則の資源量水準は、全期間の指標値に正規分布を当てはめたときの直近年の位置で、高位・中位・低位の区分とは別の"
        "ものです。80%を上回ると ABC は最近の漁獲量より多くなり、56%を下回ると大きく引き下げられます。",
    ),
)

HISTORY_HELP = Text(
    "Catch and index by year: a table, or a vpa workbook.", "年別の漁獲量と資源量指標値の表。vpa のブックも使えます。"
)
INDEX_NAME_HELP = Text("Name of the index. By default its column's heading.", "指標値の名称。省略時は列の見出し。")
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
NOTHING_IN = {
    "catch": Text(
        "{place}: no year has a catch. Fill in that column.", "{place}: 漁獲量が1年分もありません。入力してください。"
    ),
    "index": Text(
        "{place}: no year has an index. Fill in that column.",
        "{place}: 資源量指標値が1年分もありません。入力してください。",
    ),
}

# From the lowest to the highest. The keys are the values of the result `verdicts`.
LEVELS = {"low": Text("low", "低位"), "middle": Text("middle", "中位"), "high": Text("high", "高位")}
TRENDS = {
    "decreasing": Text("decreasing", "減少"),
    "stable": Text("stable", "横ばい"),
    "increasing": Text("increasing", "増加"),
}

CATCH_UNITS = {
    "t": Unit("t", "トン", "#,##0.0"),
    "kg": Unit("kg", "kg", "#,##0"),
    "fish": FISH,
    "": PLAIN.shown_as("#,##0.00"),
}
UNIT_IN_WORDS = {unit.en: Text(f" {unit.en}".rstrip(), unit.ja) for unit in CATCH_UNITS.values()}
YEAR_COUNT = Unit("years", "年", "0")
_FACTOR = NUMBER.shown_as("0.000")

YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("year {}", "{}年")
CATCH = Term("Catch", "漁獲量")
INDEX = Term("Index", "資源量指標値", equation="I")
INDEX_NAME = Term("Name of the index (optional)", "指標値の名称（省略可）", WORDS)
LOW_BELOW = Term("Low level below", "低位と中位の境界", SHARE)
HIGH_ABOVE = Term("High level above", "中位と高位の境界", SHARE)
BY_RANGE = Term("Divide the range, not by quantiles", "分位点でなく最小～最大の幅で区分", FLAG)
TREND_YEARS = Term("Trend over the last", "動向を判断する年数", YEAR_COUNT)
TREND_CHANGE = Term("Yearly change that is a trend", "増加・減少とみなす年変化率", SHARE)
RULES_CAPTION = Text("How level and trend are judged", "資源水準と動向の判断基準")
HISTORY_CAPTION = Text(
    "Catch and index, from the earliest year. Leave a figure that is not known empty",
    "漁獲量と資源量指標値（古い年から順に。不明な値は空欄）",
)

YEARS_SHEET = Text("Years", "年別")
YEARS_TITLE = Text("The years that each figure takes", "計算に使う年")
YEARS_NOTE = Text(
    "A year without a figure is 0 here, and is not counted.", "値のない年はここでは 0 で、計算には含めません。"
)
BY_YEAR = Text("By year", "年別の値")
ROW = Term("Row", "行番号", WHOLE)
HAS_INDEX = Term("Has an index", "指標値あり", FLAG)
HAS_CATCH = Term("Has a catch", "漁獲量あり", FLAG)
INDEX_ROW = Term("Row, if it has an index", "指標値のある行", WHOLE)
CATCH_ROW = Term("Row, if it has a catch", "漁獲量のある行", WHOLE)
LAST_INDEX_ROW = Term("Last row with an index", "指標値のある最後の行", WHOLE)
LAST_CATCH_ROW = Term("Last row with a catch", "漁獲量のある最後の行", WHOLE)
IS_PAIR = Term("The year before has one too", "前年も指標値あり", FLAG)
VARIATION = Term("Variation", "前年からの変動", NUMBER, "2 |I(t) - I(t-1)| / (I(t) + I(t-1))")
IN_TREND = Term("In the trend", "動向に使う年", FLAG)
IN_MEAN = Term("In the mean catch", "平均漁獲量に使う年", FLAG)
COUNT = Term("Years with an index", "指標値のある年数", YEAR_COUNT, "n")
CATCH_YEARS = Term("Years in the mean catch", "漁獲量を平均する年数", YEAR_COUNT)
FEWEST = Term("Fewest years with an index", "最低限必要な指標値の年数", YEAR_COUNT)
FEWEST_FOR_TREND = Term("Fewest years for a trend", "動向に最低限必要な年数", YEAR_COUNT)
READY = Term("The entries suffice", "計算できる入力", FLAG)

LEVEL_SHEET = Text("Level and trend", "水準と動向")
LEVEL_TITLE = STATE_CAPTION = Text("Level and trend", "資源水準と動向")
LEVEL_NOTE = Text(
    "An index on a boundary is at the middle level, and a change on its threshold is stable.",
    "指標値が境界と等しいときは中位、年変化率が基準と等しいときは横ばいとします。",
)
FIRST_YEAR = Term("First year with an index", "指標値の最初の年", WHOLE)
LAST_YEAR = Term("Last year with an index", "指標値の直近年")
LAST_INDEX = Term("Last index", "直近年の指標値")
LOW_RANK = Term("Rank of the lower quantile", "下側の分位点の順位", _FACTOR, "1 + p (n - 1)")
HIGH_RANK = Term("Rank of the upper quantile", "上側の分位点の順位", _FACTOR, "1 + p (n - 1)")
LOW = Term("Low below", "低位と中位の境界")
HIGH = Term("High above", "中位と高位の境界")
LEVEL_SIDE = Term("Level: 1 high, 0 middle, -1 low", "水準（1=高位、0=中位、-1=低位）", WHOLE)
TREND_SIDE = Term("Trend: 1 up, 0 stable, -1 down", "動向（1=増加、0=横ばい、-1=減少）", WHOLE)
LEVEL = Term("Level", "資源水準", WORDS)
TREND = Term("Trend", "動向", WORDS)
MIDDLE_ROW = Term("Mean row of the trend's years", "動向に使う年の行番号の平均", _FACTOR)
TREND_MEAN = Term("Mean index of those years", "その期間の指標値の平均")
SLOPE = Term("Slope of the line, a year", "回帰直線の傾き（1年当たり）")
CHANGE = Term("Yearly change", "年変化率", SHARE, Text("slope / mean", "傾き / 平均"))

RULE_SHEET = Text("Type 2 rule", "2系規則")
RULE_TITLE = Text("ABC by the type 2 rule", "2系規則による ABC")
RULE_NOTE = Text(
    "ABC = α × mean catch, with α = exp(k (D - target)) and k = δ1 + δ2 (AAV^2 + 1)^δ3 max(limit - D, 0) / D.",
    "ABC = α × 平均漁獲量、α = exp(k (D - 目標水準))、k = δ1 + δ2 (AAV^2 + 1)^δ3 max(限界水準 - D, 0) / D",
)
RULE_CONSTANTS = Text("The rule's standard values", "規則の標準値")
RULE_STEPS = Text("Steps", "算定の手順")
TARGET = Term("Target level", "目標水準", SHARE.shown_as("0%"))
LIMIT = Term("Limit level", "限界水準", SHARE.shown_as("0%"))
TARGET_POINT = Term("Normal quantile of the target level", "目標水準の標準正規分位点", NUMBER)
LIMIT_POINT = Term("Normal quantile of the limit level", "限界水準の標準正規分位点", NUMBER)
DELTA = Term("Coefficient δ{}", "調整係数 δ{}")
MEAN = Term("Mean index", "指標値の平均")
SD = Term("SD of the index", "指標値の標準偏差")
RULE_LEVEL = Term(
    "Level D in the rule",
    "資源量水準 D",
    SHARE,
    Text("Φ((last index - mean) / SD)", "Φ((直近年の指標値 - 平均) / 標準偏差)"),
)
AAV = Term("Yearly variation AAV", "年変動指標 AAV", _FACTOR)
K = Term("Steepness k", "係数 k", NUMBER, "δ1 + δ2 (AAV^2 + 1)^δ3 max(0.56 - D, 0) / D")
ALPHA = Term("Factor α", "漁獲量に乗じる係数 α", _FACTOR, "exp(k (D - 0.8))")
MEAN_CATCH = Term("Mean catch of 5 years", "直近5年の平均漁獲量")
ABC = Term("ABC", "ABC", equation=Text("α × mean catch", "α × 平均漁獲量"))
INDEX_TARGET = Term("Index at the target level", "目標水準の指標値")
INDEX_LIMIT = Term("Index at the limit level", "限界水準の指標値")
BEHIND_CAPTION = Text("The boundaries, in the unit of the index, and its variation", "境界となる指標値と年変動")
INDEX_CHART = Text("The index and its levels", "資源量指標値の推移と水準")
CATCH_CHART = Text("Catch and ABC", "漁獲量の推移と ABC")

BY_QUANTILE_RULE = Text(
    "Levels are parted at the {low} and {high} quantiles of the index.",
    "資源水準は指標値の{low}点と{high}点で区分した。",
)
BY_RANGE_RULE = Text(
    "Levels are parted at {low} and {high} of the way from the least index to the greatest.",
    "資源水準は指標値の最小値から最大値までの幅の{low}と{high}の位置で区分した。",
)
TREND_RULE = Text(
    "A trend is a change beyond ±{change} a year (slope over mean) in the last {years} years.",
    "動向は直近{years}年間の年変化率（回帰直線の傾き／平均）が±{change}を超えるかで判断した。",
)
SAID_DATA = Text(
    "The stock was assessed from an index for {first}-{last}.", "{first}～{last}年の資源量指標値により資源を評価した。"
)
SAID_DATA_NAMED = Text(
    "The stock was assessed from an index ({name}) for {first}-{last}.",
    "{first}～{last}年の資源量指標値（{name}）により資源を評価した。",
)
SAID_LEVEL = Text(
    "The index of {last} was {index}, against boundaries of {low} and {high},",
    "{last}年の指標値は{index}（境界は{low}と{high}）で、",
)
SAID_STATE = Text(
    "so the level is {level}. It changed by {change} a year, so the trend is {trend}.",
    "資源水準は{level}、年変化率は{change}で、動向は{trend}と判断された。",
)
SAID_RULE = Text(
    "Under the type 2 rule (target {target}, limit {limit}) the stock stands at {level}.",
    "2系規則（目標水準{target}、限界水準{limit}）での資源量水準は{level}であり、",
)
SAID_ABC = Text(
    "The mean catch of the last {{years}} years, {{catch}}{unit}, times {{alpha}} gives an ABC of {{abc}}{unit}.",
    "直近{{years}}年の平均漁獲量{{catch}}{unit}に係数{{alpha}}を乗じた ABC は{{abc}}{unit}と算定された。",
)
SAID_LIMITS = Text(
    "The index is taken to be proportional to the stock, and its error is left out. Levels are relative to these years.",
    "指標値は資源量に比例すると仮定し、その誤差は考慮していない。水準はこの期間内での相対的な評価である。",
)

DEMO_CLOSED_FORM = Text(
    "Status, index on a straight line: {} (closed form)", "資源水準・動向（直線的に減る指標値）：{}（解析解と比較）"
)
