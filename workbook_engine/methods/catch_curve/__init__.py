from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.options import age_range, number, switch, table

METHOD = Method(
    "catch-curve",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE,
    options=(
        table("counts", say.COUNTS_HELP),
        age_range("ages", say.AGES_HELP).but(replaces=("first_age", "last_age")),
        number("first_age", say.FIRST_AGE_HELP, minimum=0),
        number("last_age", say.LAST_AGE_HELP, minimum=0),
        switch("plus_group", say.PLUS_HELP),
        switch("index", say.INDEX_HELP),
        shared.MEASURED.but(help=say.MEASURED_HELP),
        *shared.SAMPLE,
    ),
    template_options=(shared.TEMPLATE_AGES,),
    templates={"catch-curve": {"ages": "0-24"}},
    order=120,
)
