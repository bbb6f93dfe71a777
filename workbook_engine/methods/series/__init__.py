"""The method `series` estimates fish and kg at age for many periods in one workbook, which is kept and added to."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.series import words as say
from workbook_engine.options import age_range, choice, free_text, number, size, switch

_PERIOD = choice("period", say.PERIOD_HELP, ("year", "fiscal-year", "quarter", "month"))
_ITERATIONS = size("iterations", say.ITERATIONS_HELP, 20, limit="iterations")

METHOD = Method(
    name="series",
    title=say.TITLE,
    summary=say.SUMMARY,
    source=papers.AIZAWA_KURATA,
    options=(
        shared.COUNTS.but(help=say.COUNTS_HELP, called=say.LANDINGS),
        shared.KEY.but(replaces=("length_at_age", "key_rule")),
        shared.LENGTH_AT_AGE.but(replaces=("key",)),
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        shared.BY,
        _PERIOD,
        _ITERATIONS,
        switch("linked", say.LINKED_HELP),
        free_text("checked", say.CHECKED_HELP, "PERIODS").but(repeatable=True),
        number("spare_rows", say.SPARE_ROWS_HELP, minimum=0, maximum=100, whole=True),
        *shared.SAMPLE[1:],
    ),
    template_options=(
        shared.BY.but(default="grade"),
        shared.KEY_FROM,
        shared.GRADE_UNIT,
        shared.KEY_RULE,
        _PERIOD.but(default="year"),
        size("periods", say.PERIODS_HELP, None, limit="years", minimum=3),
        shared.CLASS_ROWS.but(default=None),
        age_range("ages", shared.AGES.help, "0-14"),
        _ITERATIONS,
    ),
    templates={
        "series-grade-key": {},
        "series-grade-length-at-age": {"key_from": "length-at-age"},
        "series-length": {"by": "length", "key_from": "length-at-age"},
        "series-monthly": {"period": "month"},
    },
    provides={"catch": "ages", "weight-at-age": "ages"},
    order=5,
)
