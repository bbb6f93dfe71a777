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
