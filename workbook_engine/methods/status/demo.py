"""Set `status` beside closed forms, since nothing is published for it."""

import math
from statistics import NormalDist

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status import words_rule as rule

PAPER = "assessment"


def figures(shop: Workshop) -> Comparison:
    """Build the example, and an index on a straight line, whose mean, SD and quantiles are known exactly."""
    shop.build("status", "status", history="synthetic_history.csv")
    ours = shop.build("status", "status-straight-line", history="straight_line_history.csv")["summary"]
    years = 20
    step = 2
    last = 30
    mean = last + step * (years - 1) / 2
    sd = step * math.sqrt(years * (years + 1) / 12)
    for term, name, exact in (
        (rule.LEVEL, "level", NormalDist(mean, sd).cdf(last)),
        (rule.INDEX_TARGET.format(say.BASES["index"]), "index_target", NormalDist(mean, sd).inv_cdf(0.8)),
        (say.LOW, "index_low", last + step * (years - 1) / 4),
        (say.CHANGE, "yearly_change", -step / (last + 2 * step)),
    ):
        yield Figure(say.DEMO_CLOSED_FORM.format(term), ours.set_index("name")["value"][name], exact, 1e-9)
