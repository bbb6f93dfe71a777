"""The method `sample-size` says how many fish to age for a share at age to be as precise as is wanted."""

from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.sample_size import words as say
from workbook_engine.options import number, size

CV = number("cv", say.CV_HELP, minimum=0.001, maximum=1).but(called=say.CV, repeatable=True, default=(0.2, 0.1, 0.05))

METHOD = Method(
    "sample-size",
    say.TITLE,
    say.SUMMARY,
    papers.YAMANAKA_AGES,
    options=(
        number("share", say.SHARE_HELP, minimum=0.001, maximum=0.999).but(
            called=say.SHARE_WANTED, repeatable=True, default=(0.5, 0.2, 0.1, 0.05)
        ),
        CV,
        number("population", say.POPULATION_HELP, minimum=2, whole=True).but(called=say.POPULATION),
        number("design_effect", say.DESIGN_EFFECT_HELP, 1, minimum=0.01, maximum=1000).but(called=say.DESIGN_EFFECT),
        number("fish", say.FISH_HELP, minimum=1, whole=True).but(called=say.PLANNED),
    ),
    template_options=(size("shares", say.SHARE_ROWS_HELP, 10, limit="targets"), CV),
    templates={"sample-size": {}},
    order=80,
)
