from workbook_engine.catalog import shared
from workbook_engine.catalog.age_length_key import FILL_GAPS
from workbook_engine.catalog.cohort_modes import COHORTS
from workbook_engine.catalog.iterate import GRADE_UNIT, ITERATIONS
from workbook_engine.catalog.mixture import SD
from workbook_engine.catalog.option import Method, choice, table
from workbook_engine.catalog.slice import SLICING
from workbook_engine.text import compare as say
from workbook_engine.text import listed, options, papers

_IN_TEMPLATES = [name for name in say.NAMES if name not in ("mixture", "cohort-modes")]
_ONLY, _ONLY_IN_TEMPLATES = (
    choice("only", say.ONLY_HELP.format(listed(names)), names).but(repeatable=True, metavar="METHOD")
    for names in (list(say.NAMES), _IN_TEMPLATES)
)

METHOD = Method(
    "compare",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(
        table("counts", say.COUNTS_HELP),
        table("lengths", options.LENGTHS, "counts"),
        _ONLY,
        shared.KEY.but(replaces=()),
        shared.LENGTH_AT_AGE.but(replaces=()),
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        ITERATIONS,
        *shared.GROWTH,
        shared.AGES,
        *SLICING,
        SD,
        shared.AGED,
        FILL_GAPS,
        *COHORTS,
        *shared.SAMPLE,
    ),
    template_options=(
        _ONLY_IN_TEMPLATES,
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
