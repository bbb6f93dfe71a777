"""The method `size-limit` says what raising the minimum size does to the yield, as Yamanaka did."""

from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.size_limit import words as say
from workbook_engine.options import number, size

YEARS = size("years", say.YEARS_HELP, 15, limit="years")

METHOD = Method(
    "size-limit",
    say.TITLE,
    say.SUMMARY,
    papers.YAMANAKA_SIZE_LIMIT,
    options=(
        number("total_decay", say.TOTAL_HELP, above=0).but(called=say.TOTAL_DECAY),
        number("fishing_decay", say.FISHING_HELP, minimum=0).but(called=say.FISHING_DECAY),
        number("growth", say.GROWTH_HELP, above=0).but(called=say.GROWTH),
        number("first_length", say.FIRST_HELP, minimum=0).but(called=say.FIRST_LENGTH),
        number("years_protected", say.PROTECTED_HELP, above=0).but(called=say.YEARS_PROTECTED),
        number("cv", say.CV_HELP, minimum=0, maximum=1).but(called=say.CV),
        *(number(f"se_{symbol}", say.SE_HELP.format(symbol), minimum=0) for symbol in "kmg"),
        *(number(f"rho_{pair}", say.RHO_HELP.format(*pair), minimum=-1, maximum=1) for pair in ("km", "kg", "mg")),
        number("sd", say.SD_HELP, above=0),
        YEARS,
    ),
    template_options=(YEARS,),
    templates={"size-limit": {}},
    order=130,
)
