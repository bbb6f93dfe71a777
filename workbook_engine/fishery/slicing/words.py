"""This module holds what is said about slicing, in English and in Japanese."""

from workbook_engine.frame.remark import CAUTION, Remark
from workbook_engine.text import CHANCE, CM, FISH_FRACTION, PLAIN, SHARE, YEARS_FRACTION, Term, Text, Unit

AGE_OF_LENGTH = Term("Age from the curve", "成長式による年齢", YEARS_FRACTION, "T = t0 - ln(1 - L / Linf) / K")
CLASS_WIDTH = Term("Width", "階級幅", CM)
WIDEST_CLASS = Term("Widest class", "最大の階級幅", CM)
WIDTH_TOPIC = Text("Class width", "階級の幅")

ROUNDING_HELP = Text(
    "Rounding of ages: to the nearest, or down to completed years.",
    "年齢の丸め方。四捨五入（nearest）か、満年齢への切り捨て（down）を選びます。",
)
SPLIT_HELP = Text(
    "Split classes: one that spans two ages is shared in proportion.",
    "階級の按分。年齢の境界をまたぐ階級を、幅に比例して分けます。",
)
SHEET = Text("Slicing", "切断法")
SHEET_TITLE = Text("Slicing the lengths by the growth curve", "成長式による体長組成の切断")
SHEET_NOTES = {
    False: Text("Each class goes whole to the age of its midpoint.", "各階級の全尾数を、階級値の年齢に割り当てます。"),
    True: Text(
        "A class that spans two ages is shared in proportion.", "年齢の境界をまたぐ階級は、幅に比例して按分します。"
    ),
}
LEAD = Term("Added before rounding down", "切り捨ての前に加える値", Unit("years", "年"))
BOUNDS = Text("The lengths of each age", "各年齢の体長範囲")
BEGINS = Term(
    "From",
    "下限",
    CM,
    Text("L = Linf (1 - exp(-K (age - added - t0)))  (1)", "L = Linf (1 - exp(-K (年齢 - 加える値 - t0)))  (1)"),
)
ENDS = Term("Below", "上限", CM)
CLASS_AGES = Text("The age of each class", "各階級の年齢")
ASSIGNED_AGE = Term(
    "Age given",
    "割り当てる年齢",
    PLAIN,
    Text("T rounded, and held within the ages", "T を整数にし、年齢の範囲内に収めた値"),
)
PORTION = Term("Part of each class that goes to each age", "各階級のうち各年齢に入る割合", CHANCE.shown_as("0.00"))
NUMBERS = Term("Number at age", "年齢別尾数", FISH_FRACTION)
ABOVE_LINF = Text(
    "{fish} fish are at or above Linf, where the curve gives no age; they are counted in the oldest age.",
    "{fish} 尾は L∞ 以上で、成長式から年齢を求められないため、最高齢に含めています。",
)
AGES_ARE = {
    "nearest": Text("Ages are rounded to the nearest year.", "年齢は四捨五入。"),
    "down": Text("Ages are completed years.", "年齢は満年齢。"),
}
LIMITS = Text(
    "The oldest age includes all older fish. Slicing ignores the spread of length at age, so it makes strong year "
    "classes look weaker and weak ones stronger. It gives no interval.",
    "最高齢にはそれより高齢の魚も含む。切断法は同じ年齢の中の体長のばらつきを考慮しないため、卓越年級を過小に、"
    "弱い年級を過大に見積もる。推定値の区間は得られない。",
)
YOUNGEST_BEGINS = Term("Length at which the youngest age begins", "成長式による最若齢の体長の下限", CM)
YOUNGER_SHARE = Term("Share of fish that are shorter", "それより小さい魚の割合", SHARE.shown_as("0%"))
MOST_YOUNGER = Term("Such a share that is too large", "その割合の上限", YOUNGER_SHARE.unit)
YOUNGER = Remark(
    code="younger_fish",
    level=CAUTION,
    topic=Text("Range of ages", "年齢の範囲"),
    en="{share} of the fish are too short for the youngest age, and are counted in it. Begin the ages earlier, or check the curve.",
    ja="全体の {share} は最若齢の体長範囲より小さい魚ですが、最若齢に含めています。最初の年齢を下げるか、成長式を確認してください。",
)
COARSE = Remark(
    code="coarse_classes",
    level=CAUTION,
    topic=WIDTH_TOPIC,
    en=(
        "Age {} spans less than one class, so its number depends on where the classes happen to fall. "
        "Use narrower classes, or join the old ages."
    ),
    ja="{}歳は体長の範囲が階級幅より狭いため、尾数が階級の区切り方に左右されます。階級を細かくするか、高齢をまとめてください。",
)
