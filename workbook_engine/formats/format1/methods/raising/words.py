"""Words of `raise`."""

from workbook_engine.frame.remark import CAUTION
from workbook_engine.methods.raising.words import WEIGHT_TOPIC
from workbook_engine.text import NUMBER, PLAIN, Term, Text

FACTOR = Term(
    "Raising factor",
    "換算係数",
    NUMBER.shown_as("#,##0.0000"),
    Text("CF = landed weight / sample weight  (3-4-4)", "CF = 水揚重量 / 標本重量  (3-4-4)"),
)
LEANEST = Term("Lowest likely condition factor", "肥満度として考えられる下限", PLAIN)
FATTEST = Term("Highest likely condition factor", "肥満度として考えられる上限", PLAIN)
CONDITION_SCALE = Term("From kg / cm^3 to the condition factor", "kg/cm^3 から肥満度への換算", NUMBER.shown_as("#,##0"))
ODD_WEIGHT = CAUTION("odd_weight", WEIGHT_TOPIC)(
    "a and b give a fish of {length} cm a condition factor of {condition}, where most fish have 5 to 30. "
    "W = a L^b must be in kg and cm: if it is in grams, divide a by 1,000.",
    "a と b から求めた体長 {length}cm の肥満度は {condition} です（多くの魚は 5～30）。体長－体重関係式の単位は kg と cm です。"
    "g 単位の式なら a を 1000 で割ってください。",
)
