"""The method `series` estimates fish and kg at age for many periods in one workbook, which is kept and added to."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series import words_aged, words_keys
from workbook_engine.options import age_range, choice, free_text, number, size, switch, table

MOST_KEYS = 4
HEAVIEST_KEY = 1000  # in aged fish a class

_PERIOD = choice("period", say.PERIOD_HELP, ("year", "fiscal-year", "quarter", "month"))
_ITERATIONS = size("iterations", say.ITERATIONS_HELP, 20, limit="iterations")
_KEY_WEIGHT = number("key_weight", words_aged.KEY_WEIGHT_HELP, 3, minimum=0, maximum=HEAVIEST_KEY)
_KEY_FROM = choice("key_from", words_aged.KEY_FROM_HELP, ("key", "length-at-age", "aged"), "key")

METHOD = Method(
    name="series",
    title=say.TITLE,
    summary=say.SUMMARY,
    source=papers.AIZAWA_KURATA,
    options=(
        shared.COUNTS.but(help=say.COUNTS_HELP, called=say.LANDINGS),
        shared.KEY.but(
            help=words_keys.KEY_HELP, called=shared.KEY.label, kind="keys", replaces=("length_at_age", "key_rule")
        ),
        table("aged", words_aged.AGED_HELP, "aged-fish").but(called=words_aged.AGED_NAME),
        shared.LENGTH_AT_AGE.but(replaces=("key",)),
        shared.GRADES,
        *shared.WEIGHT,
        shared.KEY_RULE,
        shared.BY,
        _PERIOD,
        _ITERATIONS,
        age_range("ages", words_aged.AGES_HELP),
        _KEY_WEIGHT,
        number("key_first_year", words_keys.FIRST_YEAR_HELP, minimum=1000, maximum=2999, whole=True).but(
            repeatable=True
        ),
        number("key_first_month", words_keys.FIRST_MONTH_HELP, minimum=1, maximum=12, whole=True).but(repeatable=True),
        switch("linked", say.LINKED_HELP),
        free_text("checked", say.CHECKED_HELP, "PERIODS").but(repeatable=True),
        number("spare_rows", say.SPARE_ROWS_HELP, minimum=0, maximum=100, whole=True),
        shared.MARKET,
        shared.SPECIES,
        *shared.COVERAGE,
    ),
    template_options=(
        shared.BY.but(default="grade"),
        _KEY_FROM.but(called=shared.KEY_FROM.called),
        shared.GRADE_UNIT,
        shared.KEY_RULE,
        _PERIOD.but(default="year"),
        size("periods", say.PERIODS_HELP, None, limit="years", minimum=3),
        shared.CLASS_ROWS.but(default=None),
        age_range("ages", shared.AGES.help, "0-14"),
        _ITERATIONS,
        choice("landings", say.LANDINGS_HELP, ("fish", "kg"), "fish"),
        number("keys", words_keys.KEYS_HELP, 1, minimum=1, maximum=MOST_KEYS, whole=True),
        size("aged_rows", words_aged.ROWS_HELP, None, limit="rows", minimum=0),
        _KEY_WEIGHT,
    ),
    templates={
        "series-grade-key": {},
        "series-grade-aged": {"key_from": "aged", "landings": "kg", "keys": 2, "classes": 12},
        "series-grade-length-at-age": {"key_from": "length-at-age"},
        "series-length": {"by": "length", "key_from": "length-at-age"},
        "series-length-aged": {"by": "length", "key_from": "aged"},
        "series-monthly": {"period": "month", "keys": MOST_KEYS},
    },
    provides={"catch": "ages", "weight-at-age": "ages"},
    order=5,
)
