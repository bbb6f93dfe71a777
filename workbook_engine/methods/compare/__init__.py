"""The method `compare` sets side by side the age compositions of every method that the inputs allow."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery import words as common
from workbook_engine.fishery.options import GRADE_UNIT, SLICING
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.age_length_key import FILL_GAPS
from workbook_engine.methods.cohort_modes import COHORTS
from workbook_engine.methods.compare import words as say
from workbook_engine.methods.iterate import ITERATIONS
from workbook_engine.methods.mixture import SD
from workbook_engine.options import Option, choice, table
from workbook_engine.text import listed


def _only(names: list[str]) -> Option:
    """Return the option `--only`, which picks among the methods `names`."""
    to_type = listed(say.TO_TYPE[name] for name in names)
    return choice("only", say.ONLY_HELP.format(to_type), names).but(repeatable=True, metavar="METHOD")


_ONLY = _only(list(say.NAMES))
_ONLY_IN_TEMPLATES = _only([name for name in say.NAMES if name not in ("mixture", "cohort-modes")])

METHOD = Method(
    "compare",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(
        table("counts", say.COUNTS_HELP),
        table("lengths", common.LENGTHS, "counts"),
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
    order=30,
)
