"""Terms and messages that several methods share: classes, ages, keys and the growth curve."""

from workbook_engine.fishery.words import UNASSIGNED_TOPIC
from workbook_engine.frame.remark import CAUTION

FISH_UNASSIGNED = CAUTION("unassigned", UNASSIGNED_TOPIC)(
    "{fish} fish in class {} have no age, because the key puts no age there; they are left out of the numbers at age.",
    "階級 {} の {fish} 尾は、その階級に入る年齢が組成にないため年齢を決められず、年齢別尾数に含まれていません。",
)
