"""Words of `slice`."""

from workbook_engine.text import Text

TITLE = Text("Age composition by slicing", "切断法による年齢組成の推定")
SUMMARY = Text(
    "Numbers at age from fish by length, giving each length the age of the growth curve.",
    "成長式で体長を年齢に変換し、体長組成を年齢ごとに切り分けます。",
)
ABOUT = Text(
    "Lengths beyond the youngest or oldest age, and at or above Linf, go to that age. Slicing ignores the spread of length "
    "at age, so it makes strong year classes look weaker and weak ones stronger.",
    "最若齢・最高齢の範囲を超える体長と L∞ 以上の体長は、それぞれ端の年齢に含めます。切断法は同じ年齢の中の体長の"
    "ばらつきを考えないため、卓越年級は実際より少なく、弱い年級は多く見積もられます。",
)
