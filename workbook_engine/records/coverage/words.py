"""These words say what records lack. They stand on sheets and in reports, and so name no flag."""

from workbook_engine.text import Text

MONTH_NAMES = (
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
)

YEAR = Text("{}", "{}年")
YEARS = Text("{}-{}", "{}～{}年")
FISCAL_YEAR = Text("fiscal {}", "{}年度")
FISCAL_YEARS = Text("fiscal {}-{}", "{}～{}年度")
MONTHS_OF_YEAR = Text("{months} {year}", "{year}{months}")
MONTHS_OF_FISCAL_YEAR = Text("{months} of {year}", "{year}の{months}")
PART_OF_YEAR = Text("{}", "{}年")
PART_OF_FISCAL_YEAR = Text("{}", "{}年度")
IN_BRACKETS = Text(" ({})", "（{}）")

ONE_MARKET_LACKS = Text("{markets} has no records for {time}", "{markets}の{time}")
MARKETS_LACK = Text("{markets} have no records for {time}", "{markets}の{time}")
RECORDS_LACK = Text("There are no records for {time}", "{time}")
AND_ALSO = Text("; ", "、")
MISSING = Text("{}.", "{}の記録がありません。")
MISSING_FROM_YEAR = Text("{}, about {}% of that year.", "{}の記録がありません（その年の約{}%）。")
MISSING_FROM_YEARS = Text("{}, about {}% of those years.", "{}の記録がありません（各年の約{}%）。")

RUNNING = Text(
    "{} is only part of a year, and cannot be set beside whole years.",
    "{}は年の途中までの記録で、1年分の値とは比べられません。",
)
LEFT_OUT = Text("{} is only part of a year, and was left out.", "{}は年の途中までの記録であるため、計算から除いた。")

UNNAMED_MARKET = Text("the records with no market", "市場名のない記録")
REPEATS_A_MARKET = Text(
    "The landings of {market} equal those of {other} in {time}, so the same fish may be counted twice.",
    "{time}の水揚量が、{market}と{other}で一致しています。同じ魚を二重に数えているおそれがあります。",
)
REPEATS_THE_TOTAL = Text(
    "The landings of {market} equal the sum of the other markets in {time}, so the same fish may be counted twice.",
    "{time}の{market}の水揚量が、ほかの市場の合計と一致しています。同じ魚を二重に数えているおそれがあります。",
)
