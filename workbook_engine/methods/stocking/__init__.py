"""The method `stocking` measures what releases of hatchery fish add to a stock and to its catch."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.at_age.options import PLUS_GROUP
from workbook_engine.frame.method import Method
from workbook_engine.methods.stocking import words as say
from workbook_engine.options import age_range, size, table

METHOD = Method(
    "stocking",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE,
    options=(shared.CATCH.but(help=say.CATCH_HELP), table("releases", say.RELEASES_HELP), PLUS_GROUP),
    template_options=(
        size("year_rows", say.YEAR_ROWS_HELP, 40, limit="years", minimum=2),
        age_range("ages", shared.AGES.help, "0-9"),
    ),
    templates={"stocking": {}},
    provides={"releases": "years"},
    order=165,
)
