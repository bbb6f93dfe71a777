"""The method `age-length-key` gives the measured fish of each length the ages of the fish aged at that length."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.options import size, switch

FILL_GAPS = switch("fill_gaps", say.FILL_GAPS_HELP).but(called=say.FILL_GAPS_CALLED)
ROUNDS = size("iterations", say.ROUNDS_HELP, 20, limit="iterations").but(called=say.ROUNDS_CALLED)

METHOD = Method(
    "age-length-key",
    say.TITLE,
    say.SUMMARY,
    papers.YAMANAKA_AGES,
    options=(
        shared.LENGTH_COUNTS,
        shared.AGED,
        shared.AGES.but(help=say.AGES_HELP),
        FILL_GAPS,
        ROUNDS,
        shared.MEASURED,
        *shared.SAMPLE,
    ),
    template_options=(shared.CLASS_ROWS, shared.TEMPLATE_AGES, FILL_GAPS, ROUNDS),
    templates={"age-length-key": {"classes": 80, "ages": "0-15"}, "age-length-key-fill-gaps": {"fill_gaps": True}},
    provides={"counts": "ages"},
    order=70,
)
