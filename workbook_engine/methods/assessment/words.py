"""These are the words of `assessment`, but for those of the report itself."""

from workbook_engine.frame.remark import ERROR, INFO, WAITING, Remark
from workbook_engine.text import FISH_FRACTION, FLAG, TINY, WHOLE, Term, Text
from workbook_engine.text import KG as KILOGRAMS

TITLE = Text("Stock assessment", "資源評価")
SUMMARY = Text(
    "One workbook from the landings to the stock report: ages, stock, level and trend, and a forecast of the catch.",
    "水揚げから資源評価票までを1冊のブックにまとめます。年齢組成、資源量、水準と動向、漁獲量の予測を求めます。",
)
SOURCE = Text("{} / {}", "{}／{}")
ABOUT = (
    Text(
        "This workbook holds several methods. Each takes its input from the results of those before it, by formulas, so "
        "a landing that is typed or corrected moves every figure of the report. The Contents sheet lists the parts.",
        "このブックは複数の手法をつないだものです。各段階は前の段階の結果を数式で引き継ぐので、水揚げを入力・訂正すると"
        "資源評価票のすべての数値が更新されます。各段階のシートは「目次」シートに一覧があります。",
    ),
    Text(
        "To add a year, type it into the next free row of the landings, and its index and releases if there are any. "
        "For a year that is still running, also type the months that it covers: it is then left out of the stock.",
        "年を追加するには、水揚げの表の次の空き行に入力します。資源量指標値や放流があれば、それも入力します。"
        "途中までの年は月数も入力してください。その年は資源量の計算から除かれます。",
    ),
)

PERIOD_HELP = Text("Whether a year is the calendar year or the fiscal year.", "年の区切り。暦年か年度かを選びます。")
TERMINAL_HELP = Text(
    "Where the last year's F comes from. By default it is tuned if there is an index, and else the mean of recent years.",
    "最終年の F の決め方。省略すると、資源量指標値があればチューニングし、なければ直近の平均とします。",
)
LAST_YEAR_HELP = Text(
    "The last year to use. By default it is the last whose records cover the whole year.",
    "評価に使う最終年。省略すると、1年分の記録がそろっている最後の年になります。",
)
AGES_HELP = Text(
    "The ages to analyse, such as 1-6+. With the plus, older fish join the last age.",
    "解析する年齢（1-6+ など）。+ を付けると、それより高齢の魚を最後の年齢にまとめます。",
)
WEIGHT_AT_AGE_HELP = Text(
    "Weight at age, in place of the mean weights that follow from the landings.",
    "年齢別体重。省略すると、水揚げから求めた年齢別の平均体重を使います。",
)
SSB_HELP = Text(
    "Judge level and trend by the spawning stock, not the biomass.", "水準と動向を、資源量ではなく親魚量で判断します。"
)
TUNED_HELP = Text("Tune the cohort analysis to abundance indices.", "資源量指標値でチューニングするブックにします。")
NEEDS_YEARS = Text(
    "An assessment needs the landings by year. Give --period year or --period fiscal-year.",
    "資源評価には年ごとの水揚げが必要です。--period year または --period fiscal-year を指定してください。",
)
GIVE_WEIGHTS = Text(
    " Give --grades with a mean weight for each grade, --weight-a and --weight-b, or --weight-at-age.",
    "銘柄ごとの平均体重を --grades で指定するか、--weight-a と --weight-b、または --weight-at-age を指定してください。",
)

AGES_PART = Text("Ages", "年齢組成")
STOCK_PART = Text("Stock", "資源量")
POINTS_PART = Text("Per recruit", "管理基準値")
LEVEL_PART = Text("Status", "水準と動向")
RELEASES_PART = Text("Stocking", "放流効果")
FORECAST_PART = Text("Forecast", "将来予測")

WHAT_TO_TYPE = Text(
    "A report needs the landings of five years or more, their key and mean weights (under Ages), and M and maturity "
    "(under Stock), with the index if this workbook is tuned. All else may stay as it is. The Contents sheet has a link "
    "to each table.",
    "資源評価票に必要なのは、5年分以上の水揚げとそのキー・平均体重（「年齢組成」の欄）、自然死亡係数 M と成熟率（「資源量」の欄）です。"
    "チューニングするブックでは資源量指標値も入力します。ほかの欄はそのままでかまいません。各表へは「目次」シートから移動できます。",
)
MATURITY_CAPTION = Text(
    "Maturity at age (0-1): the first row alone for all years, or else a row for each year",
    "年齢別成熟率（0～1）。最初の行だけ入力すると全期間に使います。年ごとに変える場合はすべての年に入力します",
)
YEARS_CAPTION = Text(
    "The last year to use (if left empty, the last whole year)",
    "評価に使う最終年（空欄なら、1年分そろっている最後の年）",
)
TYPED_LAST_YEAR = Term("Last year to use", "評価に使う最終年", WHOLE)
LAST_YEAR = Term("Last year used", "評価の最終年", WHOLE)
LAST_WITH_FISH = Term("Last year with landings", "水揚げのある最後の年", WHOLE)
YEAR_WITH_FISH = Term("Year, if it has landings", "水揚げのある年", WHOLE)
YEAR_IS_USED = Term("Used", "評価に使う", FLAG)
YEAR_COUNT = Term("Years used", "評価に使う年数", WHOLE)
FEWEST_YEARS = Term("Fewest years for a report", "評価に必要な年数", WHOLE)
YES = Term("Holds for figures that come from the landings", "水揚げから求めた値では常に該当", FLAG)
FISH = Term("Catch at age in the years used", "評価に使う年の年齢別漁獲尾数", FISH_FRACTION)
KG = Term("Weight caught at age in the years used", "評価に使う年の年齢別漁獲重量", KILOGRAMS)
FISH_LEFT_OUT = Term("Fish of the ages left out", "解析しない年齢の尾数", FISH_FRACTION)
KG_LEFT_OUT = Term("Weight of the ages left out", "解析しない年齢の重量", KILOGRAMS)
MEAN_WEIGHT = Term("Mean weight", "平均体重", KILOGRAMS.shown_as("0.000"))
USUAL_WEIGHT = Term("Mean weight over all years", "全期間の平均体重", KILOGRAMS.shown_as("0.000"))
NO_FISH = Term("Fewer fish count as none", "0尾とみなす尾数", TINY)
HAS_CATCH = Term("There is a catch at age", "年齢別漁獲尾数がある", FLAG)
HAS_STOCK = Term("There is a spawning stock", "親魚量が求まっている", FLAG)
IS_STOCKED = Term("There is a stock, and releases are typed", "資源量が求まり、放流の入力がある", FLAG)
MEDIAN_RPS = Term("Median recruits per spawner", "再生産成功率の中央値")

_YEARS_TOPIC = Text("Years of the assessment", "評価に使う年")
LAST_YEAR_TOO_LATE = Remark(
    code="last_year_too_late",
    level=ERROR,
    topic=_YEARS_TOPIC,
    en="The last year to use is after {latest}, the last that has landings.",
    ja="評価に使う最終年が、水揚げのある最後の年（{latest}年）より後になっています。",
)
TOO_FEW_YEARS = Remark(
    code="too_few_years",
    level=WAITING,
    topic=_YEARS_TOPIC,
    en="A stock report needs the landings of at least {fewest} whole years, and there are {count}.",
    ja="資源評価には、1年分そろった水揚げが {fewest} 年分以上必要です（現在は {count} 年分）。",
)
YEARS_HELD_BACK = Remark(
    code="years_held_back",
    level=INFO,
    topic=_YEARS_TOPIC,
    en="The landings go on to {latest}, but the last year to use is set to {last}.",
    ja="水揚げは {latest} 年までありますが、評価に使う最終年を {last} 年に指定しています。",
)
YOUNGEST_EMPTY = Remark(
    code="youngest_age_empty",
    level=ERROR,
    topic=Text("Ages of the assessment", "評価に使う年齢"),
    en="The first age has no key. Let the ages begin with the youngest that is caught.",
    ja="最初の年齢のキーが空欄です。漁獲される最も若い年齢から始まるように、年齢の欄を入力し直してください。",
)
NO_WEIGHTS = Remark(
    code="no_mean_weights",
    level=WAITING,
    topic=Text("Mean weights", "平均体重"),
    en="The landings of these years cannot be weighed, as mean weights are missing: {}.",
    ja="平均体重が足りないため、次の年の水揚げを重量に換算できません：{}。",
)
NO_MATURITY = Remark(
    code="no_maturity",
    level=WAITING,
    topic=Text("Maturity", "成熟率"),
    en="Enter the maturity at age. The first row alone serves for all years.",
    ja="年齢別の成熟率を入力してください。最初の行だけ入力すれば、すべての年に使われます。",
)

TRUE_BIOMASS = Text("Biomass in {year} (t)", "{year}年の資源量（トン）")
