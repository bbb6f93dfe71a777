"""Declare `vpa`, which traces each year class back from a terminal F, and its options."""

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.catch_at_age import options as catch_at_age
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.vpa import options as own
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_last_year as last
from workbook_engine.methods.vpa import words_tuning as tuned
from workbook_engine.options import Option, choice, number, size, switch, table

TERMINAL = choice("terminal", say.TERMINAL_HELP, ("paper", "recent-mean", "tuned", "given"), "paper").but(
    called=say.TERMINAL_CALLED
)
PLUS_GROUP = switch("plus_group", say.PLUS_GROUP_HELP).but(called=say.PLUS_GROUP)
RECENT_YEARS = number(
    "recent_years", last.RECENT_YEARS_HELP, own.RECENT_YEARS, minimum=1, maximum=own.MOST_RECENT_YEARS, whole=True
)
OBJECTIVE = choice("objective", tuned.OBJECTIVE_HELP, ("ls", "ml"), "ls")
INDEX_TIMING = choice("index_timing", tuned.TIMING_HELP, ("start", "mid"), "start")
STEPS = size("steps", tuned.STEPS_HELP, None, limit="iterations")

METHOD = Method(
    "vpa",
    say.TITLE,
    say.SUMMARY,
    papers.POPE,
    options=(
        shared.CATCH,
        catch_at_age.M,
        number("terminal_f", say.TERMINAL_F_HELP, minimum=catch_at_age.LOWEST_F, maximum=catch_at_age.HIGHEST_F).but(
            called=say.TERMINAL_F
        ),
        TERMINAL,
        PLUS_GROUP,
        shared.EFFORT,
        catch_at_age.AGES,
        catch_at_age.YEARS,
        table("weight_at_age", weighed.WEIGHT_HELP),
        table("maturity", weighed.MATURITY_HELP),
        table("index", tuned.INDEX_HELP),
        Option(
            name="follows",
            help=tuned.FOLLOWS_HELP,
            metavar="NAME=N:0-0|B:0-6|SSB",
            convert=own.parse_followed,
            expects=tuned.A_FOLLOWED,
            repeatable=True,
        ),
        OBJECTIVE,
        number("selectivity", tuned.SELECTIVITY_HELP, above=0).but(repeatable=True),
        INDEX_TIMING,
        STEPS,
        size("retrospective", say.RETROSPECTIVE_HELP, None, limit="years", minimum=0),
        number("last_f", last.LAST_F_HELP, minimum=0, maximum=catch_at_age.HIGHEST_F).but(
            repeatable=True, replaces=("typed_for",)
        ),
        RECENT_YEARS,
        Option(
            name="last_recruits",
            help=last.LAST_RECRUITS_HELP,
            metavar="FISH or mean[:YEARS]",
            convert=own.parse_last_recruits,
            expects=last.SOME_LAST_RECRUITS,
            replaces=("typed_for",),
        ),
        number("typed_for", last.TYPED_FOR_HELP, minimum=1, maximum=catch_at_age.LAST_YEAR, whole=True),
        switch("through_key", say.THROUGH_KEY_HELP),
        number("key_error", tuned.KEY_ERROR_HELP, own.KEY_ERROR, minimum=0, maximum=own.MOST_KEY_ERROR),
    ),
    template_options=(
        TERMINAL,
        PLUS_GROUP,
        *catch_at_age.TEMPLATE_SIZE,
        switch("biomass", weighed.BIOMASS_HELP),
        size("indices", tuned.INDICES_HELP, 6, limit="indices"),
        OBJECTIVE,
        INDEX_TIMING,
        STEPS.but(default=16, help=tuned.SHEETS_HELP),
        RECENT_YEARS,
    ),
    templates={
        "vpa": {},
        "vpa-recent-mean": {"terminal": "recent-mean"},
        "vpa-biomass": {"terminal": "recent-mean", "biomass": True},
        "vpa-tuned": {"terminal": "tuned", "biomass": True},
        "vpa-given": {"terminal": "given", "biomass": True},
    },
    provides={"at-age": "at_age", "history": "years", "catch": "stock"},
    order=140,
)
