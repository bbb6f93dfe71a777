from workbook_engine.frame.method import Method
from workbook_engine.methods.status import words as say
from workbook_engine.options import choice, free_text, number, size, switch, table

RULES = (
    number("low_below", say.LOW_BELOW_HELP, 0.25, minimum=0, maximum=1),
    number("high_above", say.HIGH_ABOVE_HELP, 0.75, minimum=0, maximum=1),
    switch("by_range", say.BY_RANGE_HELP),
    number("trend_years", say.TREND_YEARS_HELP, 5, minimum=3, maximum=30, whole=True),
    number("trend_change", say.TREND_CHANGE_HELP, 0.05, minimum=0, maximum=0.3),
)

METHOD = Method(
    "status",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE,
    options=(
        table("history", say.HISTORY_HELP, replaces=("index_name",)),
        free_text("index_name", say.INDEX_NAME_HELP),
        *RULES,
    ),
    template_options=(
        size("year_rows", say.YEAR_ROWS_HELP, 50, limit="years", minimum=5),
        choice("catch_unit", say.CATCH_UNIT_HELP, ("t", "kg", "fish"), "t"),
        *RULES,
    ),
    templates={"status": {}},
    order=180,
)
