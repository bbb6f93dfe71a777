from workbook_engine.catalog import shared
from workbook_engine.catalog.option import Method, choice, switch
from workbook_engine.text import papers
from workbook_engine.text import slice as say

SLICING = (choice("rounding", say.ROUNDING_HELP, ("nearest", "down"), "nearest"), switch("split", say.SPLIT_HELP))

METHOD = Method(
    "slice",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(shared.LENGTH_COUNTS, *shared.GROWTH, shared.AGES, *SLICING, *shared.SAMPLE),
    template_options=(shared.CLASS_ROWS, shared.TEMPLATE_AGES, *SLICING),
    templates={"slice": {"classes": 80}},
    provides={"counts": "ages"},
)
