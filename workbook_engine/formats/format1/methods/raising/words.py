"""Words of `raise`."""

from workbook_engine.text import NUMBER, Term, Text

FACTOR = Term(
    "Raising factor",
    "換算係数",
    NUMBER.shown_as("#,##0.0000"),
    Text("CF = landed weight / sample weight  (3-4-4)", "CF = 水揚重量 / 標本重量  (3-4-4)"),
)
