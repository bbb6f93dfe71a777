"""The method `catch-curve` estimates total mortality from the fall in numbers with age."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.mortality_words import MEASURED_NAME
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
        age_range("ages", say.AGES_HELP).but(called=say.AGES_NAME, replaces=("first_age", "last_age")),
        number("first_age", say.FIRST_AGE_HELP, minimum=0),
        number("last_age", say.LAST_AGE_HELP, minimum=0),
        switch("plus_group", say.PLUS_HELP).but(called=say.PLUS_GROUP),
        switch("index", say.INDEX_HELP).but(called=say.INDEX),
        shared.MEASURED.but(help=say.MEASURED_HELP, called=MEASURED_NAME),
        *shared.SAMPLE,
    ),
    template_options=(shared.TEMPLATE_AGES,),
    templates={"catch-curve": {"ages": "0-24"}},
    order=120,
)
