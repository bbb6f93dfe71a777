from workbook_engine.catalog import shared
from workbook_engine.catalog.option import Method, size, switch
from workbook_engine.text import age_length_key as say
from workbook_engine.text import papers

FILL_GAPS = switch("fill_gaps", say.FILL_GAPS_HELP)
ROUNDS = size("iterations", say.ROUNDS_HELP, 20, limit="iterations")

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
)
