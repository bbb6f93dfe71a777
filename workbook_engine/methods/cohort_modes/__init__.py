"""The method `cohort-modes` takes a length composition apart into cohorts that lie on the growth curve."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.options import number, size

_PERIODS = number("periods", say.PERIODS_HELP, 4, minimum=1, maximum=12, whole=True)
_ROUNDS = number("rounds", say.ROUNDS_HELP, 20, minimum=1, maximum=100, whole=True)
COHORTS = (
    number("sd_inf", say.SD_INF_HELP, above=0),
    number("sd_rate", say.SD_RATE_HELP, minimum=0.0001, maximum=20).but(called=say.SD_RATE_CALLED),
    _PERIODS,
    number("season", say.SEASON_HELP, 1, minimum=1, maximum=12, whole=True),
    _ROUNDS,
    shared.MEASURED,
)
_SEARCH = (
    number("mode_range", say.MODE_RANGE_HELP, 4, above=0),
    number("sd_min", say.SD_MIN_HELP, 2, above=0),
    number("sd_max", say.SD_MAX_HELP, 14, above=0),
    number("sd_step", say.SD_STEP_HELP, 0.3, above=0),
    size("bootstrap", say.BOOTSTRAP_HELP, 200, limit="bootstrap", minimum=0),
    number("seed", say.SEED_HELP, 1, minimum=0, maximum=2**32 - 1, whole=True),
)

METHOD = Method(
    "cohort-modes",
    say.TITLE,
    say.SUMMARY,
    papers.WANG_TANAKA,
    options=(
        shared.LENGTH_COUNTS,
        *shared.GROWTH,
        *COHORTS,
        shared.AGES.but(help=say.AGES_HELP),
        *_SEARCH,
        *shared.SAMPLE,
    ),
    template_options=(
        shared.CLASS_ROWS,
        shared.TEMPLATE_AGES.but(default=shared.AGES.convert("0-7")),
        _PERIODS,
        _ROUNDS,
        *_SEARCH,
    ),
    templates={"cohort-modes": {"classes": 101}},
    provides={"counts": "ages"},
    order=90,
)
