from workbook_engine.catalog import shared
from workbook_engine.catalog.option import Method, choice, number, size
from workbook_engine.text import iterate as say
from workbook_engine.text import papers

ITERATIONS = size("iterations", say.ITERATIONS_HELP, 20, limit="iterations")
BY = choice("by", say.BY_HELP, ("grade", "length"))
KEY_FROM = choice("key_from", say.KEY_FROM_HELP, ("key", "length-at-age"), "key")
GRADE_UNIT = choice("grade_unit", say.GRADE_UNIT_HELP, ("cm", "kg"), "kg")

METHOD = Method(
    "iterate",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(
        shared.COUNTS,
        shared.KEY,
        shared.LENGTH_AT_AGE,
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        BY,
        ITERATIONS,
        size("bootstrap", say.BOOTSTRAP_HELP, 0, limit="bootstrap", minimum=0),
        number("seed", say.SEED_HELP, 1, minimum=0, maximum=2**32 - 1, whole=True),
        number("key_n", say.KEY_N_HELP, minimum=2).but(repeatable=True),
        shared.MEASURED.but(help=say.MEASURED_HELP),
        *shared.SAMPLE,
    ),
    template_options=(
        BY.but(default="grade"),
        KEY_FROM,
        GRADE_UNIT,
        shared.KEY_RULE,
        shared.CLASS_ROWS.but(default=None),
        shared.TEMPLATE_AGES,
        ITERATIONS,
    ),
    templates={
        "iterate-grade-key": {},
        "iterate-grade-length-at-age": {"key_from": "length-at-age"},
        "iterate-length": {"by": "length", "key_from": "length-at-age", "classes": 80},
    },
    provides={"counts": "ages"},
)
