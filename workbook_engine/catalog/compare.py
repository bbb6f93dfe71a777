from workbook_engine.catalog import shared
from workbook_engine.catalog.iterate import GRADE_UNIT, ITERATIONS
from workbook_engine.catalog.option import Method, table
from workbook_engine.catalog.slice import SLICING
from workbook_engine.text import compare as say
from workbook_engine.text import options, papers

METHOD = Method(
    "compare",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(
        table("counts", say.COUNTS_HELP),
        table("lengths", options.LENGTHS, "counts"),
        shared.KEY.but(replaces=()),
        shared.LENGTH_AT_AGE.but(replaces=()),
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        ITERATIONS,
        *shared.GROWTH,
        shared.AGES,
        *SLICING,
        *shared.SAMPLE,
    ),
    template_options=(
        shared.GRADE_ROWS,
        shared.CLASS_ROWS,
        shared.TEMPLATE_AGES,
        GRADE_UNIT,
        shared.KEY_RULE,
        ITERATIONS,
        *SLICING,
    ),
    templates={"compare": {"classes": 80}},
)
