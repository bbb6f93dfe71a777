"""The method `slice` cuts a length composition into ages, at the lengths that the growth curve gives."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.options import SLICING
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.slice import words as say

METHOD = Method(
    "slice",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(shared.LENGTH_COUNTS, *shared.GROWTH, shared.AGES, *SLICING, *shared.SAMPLE),
    template_options=(shared.CLASS_ROWS, shared.TEMPLATE_AGES, *SLICING),
    templates={"slice": {"classes": 80}},
    provides={"counts": "ages"},
    order=20,
)
