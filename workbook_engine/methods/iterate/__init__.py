"""The method `iterate` estimates numbers at age in one sample, on the worksheet of Aizawa and Kurata."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.iterate import words as say
from workbook_engine.options import number, size

ITERATIONS = size("iterations", say.ITERATIONS_HELP, 20, limit="iterations").but(called=say.ITERATIONS_NAME)

METHOD = Method(
    name="iterate",
    title=say.TITLE,
    summary=say.SUMMARY,
    source=papers.AIZAWA_KURATA,
    options=(
        shared.COUNTS,
        shared.KEY,
        shared.LENGTH_AT_AGE,
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        shared.BY,
        ITERATIONS,
        size("bootstrap", say.BOOTSTRAP_HELP, 0, limit="bootstrap", minimum=0).but(called=say.BOOTSTRAP_NAME),
        number("seed", say.SEED_HELP, 1, minimum=0, maximum=2**32 - 1, whole=True),
        number("key_n", say.KEY_N_HELP, minimum=2).but(repeatable=True, called=say.KEY_N_NAME),
        shared.MEASURED.but(help=say.MEASURED_HELP, called=say.MEASURED_NAME),
        *shared.SAMPLE,
    ),
    template_options=(
        shared.BY.but(default="grade"),
        shared.KEY_FROM,
        shared.GRADE_UNIT,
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
    order=10,
)
