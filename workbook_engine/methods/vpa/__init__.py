"""Declare `vpa`, which traces each year class back from a terminal F, and its options."""

import math
import re
import unicodedata
from typing import Any, NamedTuple

from workbook_engine.fishery import options as shared
from workbook_engine.fishery.catch_at_age import options as catch_at_age
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.vpa import words as say
from workbook_engine.methods.vpa import words_biomass as weighed
from workbook_engine.methods.vpa import words_tuning as tuned
from workbook_engine.options import Option, choice, number, size, switch, table

KINDS = ("N", "B", "SSB")
_FOLLOWED = re.compile(r"(N|B|SSB|NONE)(?::(\d+)?(?:([-~〜])(\d+)?)?(\+)?)?")


class Followed(NamedTuple):
    """This is what an index follows. An age that is NaN sets no limit, and the kind NONE leaves the index out."""

    name: str
    kind: str
    first: float
    last: float

    def __str__(self) -> str:
        ends = ["" if math.isnan(age) else f"{age:g}" for age in (self.first, self.last)]
        written = self.kind
        if any(ends):
            written += ":" + "-".join(ends)
        if self.name:
            return f"{self.name}={written}"
        return written


def _followed(value: Any) -> Followed:
    """Parse one `--follows`, such as `cpue=B:1-6`."""
    name, _, what = str(value).replace("＝", "=").rpartition("=")
    found = _FOLLOWED.fullmatch(unicodedata.normalize("NFKC", what).upper().replace(" ", ""))
    if not found:
        raise ValueError(value)
    kind, first, dash, last, plus = found.groups()
    if not dash and not plus:
        last = first
    return Followed(name=name.strip(), kind=kind, first=float(first or "nan"), last=float(last or "nan"))


TERMINAL = choice("terminal", say.TERMINAL_HELP, ("paper", "recent-mean", "tuned"), "paper").but(
    called=say.TERMINAL_CALLED
)
PLUS_GROUP = switch("plus_group", say.PLUS_GROUP_HELP).but(called=say.PLUS_GROUP)
OBJECTIVE = choice("objective", tuned.OBJECTIVE_HELP, ("ls", "ml"), "ls")
INDEX_TIMING = choice("index_timing", tuned.TIMING_HELP, ("start", "mid"), "start")
STEPS = size("steps", tuned.STEPS_HELP, None, limit="iterations")

METHOD = Method(
    "vpa",
    say.TITLE,
    say.SUMMARY,
    papers.WANG_TANAKA,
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
            convert=_followed,
            expects=tuned.A_FOLLOWED,
            repeatable=True,
        ),
        OBJECTIVE,
        number("selectivity", tuned.SELECTIVITY_HELP, above=0).but(repeatable=True),
        INDEX_TIMING,
        STEPS,
        size("retrospective", say.RETROSPECTIVE_HELP, None, limit="years", minimum=0),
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
    ),
    templates={
        "vpa": {},
        "vpa-recent-mean": {"terminal": "recent-mean"},
        "vpa-biomass": {"terminal": "recent-mean", "biomass": True},
        "vpa-tuned": {"terminal": "tuned", "biomass": True},
    },
    provides={"at-age": "at_age", "history": "years"},
    order=140,
)
