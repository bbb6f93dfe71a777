from workbook_engine.fishery.at_age import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods.forecast import words as say
from workbook_engine.options import number, switch

YEARS_AHEAD = number("years_ahead", say.YEARS_AHEAD_HELP, 10, minimum=2, maximum=50, whole=True)
BETA = number("beta", say.BETA_HELP, minimum=0, maximum=5).but(repeatable=True, default=(1, 0.8, 0.6))

METHOD = Method(
    "forecast",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE,
    options=(
        shared.AT_AGE.but(help=say.AT_AGE_HELP),
        shared.PLUS_GROUP,
        number("last_year", say.LAST_YEAR_HELP, minimum=1, maximum=9999, whole=True).but(metavar="YEAR"),
        YEARS_AHEAD,
        BETA,
        number("recruits", say.RECRUITS_HELP, minimum=0).but(replaces=("rps", "breakpoint", "by_spawners")),
        shared.RPS.but(replaces=("recruits",)),
        switch("by_spawners", say.BY_SPAWNERS_HELP).but(replaces=("recruits",)),
        number("breakpoint", say.BREAKPOINT_HELP, above=0).but(replaces=("recruits",)),
        number("stocked", say.STOCKED_HELP, minimum=0),
        number("stocking_efficiency", say.EFFICIENCY_HELP, minimum=0, maximum=1),
        number("limit", say.LIMIT_HELP, minimum=0),
        number("ban", say.BAN_HELP, minimum=0),
    ),
    template_options=(shared.AGE_ROWS, YEARS_AHEAD, BETA),
    templates={"forecast": {}},
    order=170,
)
