"""Set `per-recruit` beside closed forms, since nothing is published for it."""

import math

from workbook_engine.fishery.at_age.words_points import POINTS
from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.per_recruit import words as say

PAPER = "assessment"


def figures(shop: Workshop) -> Comparison:
    """Build the example, and a stock with the same rates at every age, whose reference points are known exactly."""
    shop.build("per-recruit", "per-recruit", at_age="vpa-tuned.xlsx")
    results = shop.build("per-recruit", "per-recruit-constant", at_age="constant_rates.csv", catch_equation="baranov")
    ours = results["summary"].set_index("name")["value"]
    # These are the rates in constant_rates.csv. With them, spawners per recruit go as 1 / (1 - exp(-F - M)).
    f = 0.5
    m = 0.3
    for label, name, exact in (
        (say.PERCENT_SPR, "percent_spr", 100 * math.expm1(-m) / math.expm1(-f - m)),
        (POINTS["f_0.1"], "f_0.1", m * (math.sqrt(10) - 1)),
        (POINTS["f_40spr"], "f_40spr", -math.log1p(math.expm1(-m) / 0.4) - m),
    ):
        yield Figure(say.DEMO_CLOSED_FORM.format(label), ours[name], exact, 1e-7)
