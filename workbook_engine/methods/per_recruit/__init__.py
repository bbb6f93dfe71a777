"""The method `per-recruit` gives yield and spawners per recruit, and the reference points of F."""

from workbook_engine.fishery.at_age import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.per_recruit import words as say
from workbook_engine.options import choice

CATCH_EQUATION = choice("catch_equation", say.CATCH_EQUATION_HELP, ("pope", "baranov"), "pope")

METHOD = Method(
    "per-recruit",
    say.TITLE,
    say.SUMMARY,
    papers.THOMPSON_BELL,
    options=(shared.AT_AGE, shared.PLUS_GROUP, CATCH_EQUATION, shared.RPS),
    template_options=(shared.AGE_ROWS, CATCH_EQUATION),
    templates={"per-recruit": {}},
    order=160,
)
