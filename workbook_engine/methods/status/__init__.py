"""The method `status` reports a stock's level and trend from its catch, an index, or a cohort analysis."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.stock_report import options as form
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.status import words as say
from workbook_engine.options import choice, free_text, number, size, switch, table

LOWEST_TARGET = 0.3
HIGHEST_TARGET = 0.95
HIGHEST_BETA = 2

RULES = (
    number("low_below", say.LOW_BELOW_HELP, 0.25, minimum=0, maximum=1),
    number("high_above", say.HIGH_ABOVE_HELP, 0.75, minimum=0, maximum=1),
    switch("by_range", say.BY_RANGE_HELP),
    number("trend_years", say.TREND_YEARS_HELP, 5, minimum=3, maximum=30, whole=True),
    number("trend_change", say.TREND_CHANGE_HELP, 0.05, minimum=0, maximum=0.3),
)
TYPE_TWO = (
    number("target_level", say.TARGET_HELP, 0.8, minimum=LOWEST_TARGET, maximum=HIGHEST_TARGET),
    number("abc_beta", say.BETA_HELP, 1, above=0, maximum=HIGHEST_BETA),
)

METHOD = Method(
    "status",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE.format(papers.TYPE_2_RULE),
    options=(
        table("history", say.HISTORY_HELP, replaces=("index_name",)),
        shared.COUNTS.but(help=say.COUNTS_HELP),
        table("index", say.INDEX_HELP, replaces=("index_name",)),
        free_text("index_name", say.INDEX_NAME_HELP),
        switch("ssb", say.SSB_HELP),
        shared.SPECIES,
        shared.MARKET.but(replaces=("pool_markets",)),
        shared.POOL_MARKETS.but(replaces=("market",)),
        shared.TOTAL_CATCH,
        shared.MONTHS,
        shared.REPLACE,
        shared.ADD,
        *RULES,
        *TYPE_TWO,
        *form.OPTIONS,
    ),
    template_options=(
        size("year_rows", say.YEAR_ROWS_HELP, 50, limit="years", minimum=5),
        choice("catch_unit", say.CATCH_UNIT_HELP, ("t", "kg", "fish"), "t"),
        switch("catch_alone", say.CATCH_ALONE_HELP),
        *RULES,
        *TYPE_TWO,
    ),
    templates={"status": {}, "status-catch": {"catch_alone": True}},
    order=180,
)
