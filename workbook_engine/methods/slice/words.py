"""This module holds what `slice` says, in English and in Japanese."""

from workbook_engine.text import CM, Term, Text

TITLE = Text("Age composition by slicing", "切断法による年齢組成の推定")
SUMMARY = Text(
    "Numbers at age from fish by length, giving each length the age of the growth curve.",
    "成長式で体長を年齢に変換し、体長組成を年齢ごとに切り分けます。",
)
ABOUT = Text(
    "Lengths beyond the youngest or oldest age, and at or above Linf, go to that age. Slicing ignores the spread of length "
    "at age, so it makes strong year classes look weaker and weak ones stronger.",
    "最若齢・最高齢の範囲を超える体長と L∞ 以上の体長は、それぞれ端の年齢に含めます。切断法は同じ年齢の中の体長の"
    "ばらつきを考慮しないため、卓越年級は実際より少なく、弱い年級は多く見積もられます。",
)
LENGTH_FROM = Term("Length from", "体長の下限", CM.shown_as("0.0"))
LENGTH_BELOW = Term("Length below", "体長の上限", LENGTH_FROM.unit)
METHOD = Text(
    "The length composition was sliced into ages by the von Bertalanffy curve (Linf {linf} cm, K {k} a year, t0 {t0} years).",
    "von Bertalanffy の成長式（L∞ = {linf}cm、K = {k}/年、t0 = {t0}歳）を用いた切断法により、体長組成を年齢別に分けた。",
)

TABLE2_BOUND = Text("Table 2, upper length of age {age}", "表2 {age}歳の体長の上限")
