"""The method `mixture` splits a length composition into a normal curve for each age (polymodal analysis)."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.mixture import words as say
from workbook_engine.options import choice, size, table

SD = choice("sd", say.SD_HELP, ("free", "equal", "cv"), "cv").but(called=say.SD_CALLED)
LIKELIHOOD = choice("likelihood", say.LIKELIHOOD_HELP, ("grouped", "midpoint"), "grouped").but(
    called=say.LIKELIHOOD_CALLED
)
ITERATIONS = size("iterations", say.ITERATIONS_HELP, 20, limit="iterations").but(called=say.ITERATIONS_CALLED)

METHOD = Method(
    "mixture",
    say.TITLE,
    say.SUMMARY,
    papers.AIZAWA_KURATA,
    options=(
        shared.LENGTH_COUNTS,
        table("start", say.START_HELP, "length-at-age"),
        *(option.but(replaces=("start",)) for option in shared.GROWTH),
        shared.AGES,
        SD,
        LIKELIHOOD,
        ITERATIONS,
        shared.MEASURED,
        *shared.SAMPLE,
    ),
    template_options=(
        shared.CLASS_ROWS,
        shared.TEMPLATE_AGES.but(default=shared.AGES.parse("0-7")),
        SD,
        LIKELIHOOD.but(default="midpoint"),
        ITERATIONS.but(default=40),
    ),
    templates={"mixture": {}},
    provides={"counts": "ages", "length-at-age": "length_at_age"},
    order=40,
)
