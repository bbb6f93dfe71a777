"""The method `raise` turns a sample into the catch in number, by the landed weight."""

from typing import Any

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.options import SLICING
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.raising import words as say
from workbook_engine.options import choice, number, switch

_EFFORT_NUMBER = number("effort", say.EFFORT_HELP, above=0)
_WHOLE_CATCH = switch("whole_catch", say.WHOLE_CATCH_HELP).but(called=say.WHOLE_CATCH_CALLED, replaces=("landed_kg",))
_BASES = ("mean-lengths", "mean-weights", "curve", "sliced-lengths", "lengths")


def _number_or_table(value: Any) -> Any:
    """Read `--effort` as a number if it is one, and otherwise as a table by year."""
    try:
        float(value)
    except (TypeError, ValueError):
        return shared.EFFORT.convert(value)
    return _EFFORT_NUMBER.convert(value)


METHOD = Method(
    "raise",
    say.TITLE,
    say.SUMMARY,
    papers.WANG_TANAKA,
    options=(
        shared.COUNTS.but(help=say.COUNTS_HELP),
        number("landed_kg", say.LANDED_HELP, above=0).but(replaces=("whole_catch",)),
        *shared.WEIGHT,
        shared.EFFORT.but(
            help=say.EFFORT_HELP, metavar="X|FILE", convert=_number_or_table, expects=say.EFFORT_EXPECTED
        ),
        shared.LENGTH_AT_AGE.but(replaces=()),
        *shared.GROWTH,
        number("age_offset", say.AGE_OFFSET_HELP, 0.0, minimum=-1, maximum=1).but(called=say.AGE_OFFSET_CALLED),
        shared.AGES,
        *SLICING,
        choice("by", say.BY_HELP, ("age", "length")).but(called=say.BY_CALLED),
        _WHOLE_CATCH,
        *shared.SAMPLE,
    ),
    template_options=(
        choice("basis", say.BASIS_HELP, _BASES, _BASES[0]),
        shared.CLASS_ROWS,
        shared.TEMPLATE_AGES,
        *SLICING,
        _WHOLE_CATCH,
    ),
    templates={
        "raise-age-length": {},
        "raise-age-weight": {"basis": "mean-weights"},
        "raise-length": {"basis": "sliced-lengths", "classes": 110},
    },
    provides={"counts": "ages"},
    module_name="raising",
    order=100,
)
