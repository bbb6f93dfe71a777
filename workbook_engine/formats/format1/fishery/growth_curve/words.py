"""Words about the growth curve."""

from workbook_engine.frame.remark import WAITING
from workbook_engine.text import CM, FISH, PER_YEAR, YEARS, Term, Text

LINF = Term("Asymptotic length Linf", "極限体長 L∞", CM.shown_as("General"))
K = Term("Growth coefficient K", "成長係数 K", PER_YEAR.shown_as("General"))
T0 = Term("Age at length zero t0", "体長0の年齢 t0", YEARS)
GROWTH_CAPTION = Text("Growth curve: L = Linf (1 - exp(-K (t - t0)))", "成長式：L = L∞ (1 - exp(-K (t - t0)))")
GROWTH_TOPIC = Text("Growth curve", "成長式")
NO_GROWTH = WAITING("no_growth", GROWTH_TOPIC)(
    "Linf, K and t0 of the growth curve are not all entered.", "成長式の L∞、K、t0 がそろっていません。"
)
BEYOND_TOPIC = Text("Lengths beyond the curve", "成長式を超える体長")
FISH_ABOVE_LINF = Term("Fish at or above Linf", "L∞ 以上の尾数", FISH)
