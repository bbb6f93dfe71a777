"""Terms and messages that several methods share: classes, ages, keys and the growth curve."""

from workbook_engine.frame.remark import CAUTION, ERROR
from workbook_engine.text import CM, FISH, FLAG, Term, Text

TOTAL = Term("Total", "計", FISH)
IN_USE = Term("Row in use", "使用する行", FLAG)
AGE_IN_USE = Term("Age in use", "使用する年齢", FLAG)
FISH_AXIS = Text("Fish", "尾数")
AGES_TOPIC = Text("Order of ages", "年齢の並び")
BAD_AGES = ERROR("bad_ages", AGES_TOPIC)(
    "The ages must be entered from young to old, one year apart, with no empty row between.",
    "年齢は、若齢から順に1歳きざみで、空行を挟まずに入力してください。",
)
NUMBERS_AT_AGE = Text("Numbers at age", "年齢別尾数")
LENGTH_COMPOSITION = Text("Length composition", "体長組成")
CONVERGENCE_TOPIC = Text("Convergence", "収束")
ITERATION_SHEET = Text("Iteration {}", "反復{}")
LENGTH = Term("Length", "体長", CM)
FITTED = Term("Fitted", "計算尾数", FISH)
UNASSIGNED = Term("Unassigned", "年齢不明", FISH)
UNASSIGNED_TOPIC = Text("Unassigned fish", "年齢不明の尾数")
FISH_UNASSIGNED = CAUTION("unassigned", UNASSIGNED_TOPIC)(
    "{fish} fish in class {} have no age, because the key puts no age there; they are left out of the numbers at age.",
    "階級 {} の {fish} 尾は、その階級に入る年齢が組成にないため年齢を決められず、年齢別尾数に含まれていません。",
)
