"""The method `survival` estimates the survival rate from a length composition and a growth curve, as Shin did."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.survival import words as say
from workbook_engine.options import number, switch, table

METHOD = Method(
    "survival",
    say.TITLE,
    say.SUMMARY,
    papers.SHIN,
    options=(
        shared.LENGTH_COUNTS,
        *shared.GROWTH,
        number("linear_below_age", say.LINEAR_HELP, minimum=0).but(called=say.LINEAR_BELOW),
        number("max_age", say.MAX_AGE_HELP, above=0),
        table("class_ages", say.CLASS_AGES_HELP).but(called=say.CLASS_AGES_NAME),
        shared.MEASURED.but(help=say.MEASURED_HELP, called=say.MEASURED),
        switch("no_smoothing", say.NO_SMOOTHING_HELP).but(called=say.NO_SMOOTHING),
        *shared.SAMPLE,
    ),
    template_options=(shared.CLASS_ROWS,),
    templates={"survival": {"classes": 80}},
    order=110,
)
