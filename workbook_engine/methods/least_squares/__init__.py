"""The method `least-squares` finds the shares at age that best reproduce a length composition through a key."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.options import BY, GRADE_UNIT, KEY_FROM
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.least_squares import words as say
from workbook_engine.options import choice, number

NORMAL_EQUATIONS = choice("normal_equations", say.EQUATIONS_HELP, ("summed", "analytic"), "summed").but(
    called=say.EQUATIONS_NAME
)

METHOD = Method(
    "least-squares",
    say.TITLE,
    say.SUMMARY,
    papers.YAMANAKA_AGES,
    options=(
        shared.COUNTS,
        shared.LENGTH_AT_AGE,
        shared.KEY,
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        BY,
        shared.AGES.but(help=say.AGES_HELP),
        NORMAL_EQUATIONS,
        number("count_se", say.COUNT_SE_HELP, above=0, maximum=1).but(called=say.COUNT_SE_NAME),
        shared.MEASURED,
        *shared.SAMPLE,
    ),
    template_options=(
        BY.but(default="length"),
        KEY_FROM.but(default="length-at-age"),
        GRADE_UNIT,
        shared.KEY_RULE,
        NORMAL_EQUATIONS,
        shared.CLASS_ROWS.but(default=None),
        shared.TEMPLATE_AGES,
    ),
    templates={
        "least-squares": {"classes": 80},
        "least-squares-grade-key": {"by": "grade", "key_from": "key", "ages": "0-7"},
    },
    provides={"counts": "ages"},
    order=60,
)
