"""Words about length classes and grades."""

from workbook_engine.fishery.classes.words import CLASSES_TOPIC, UNIT_TOPIC
from workbook_engine.frame.remark import ERROR

BAD_CLASSES = ERROR("bad_classes", CLASSES_TOPIC)(
    "The length classes must each have both limits, run from short to long and leave no gap, overlap or empty row. "
    "Look near the class from {} cm.",
    "体長階級は、下限と上限の両方を、小さい順に、すき間・重なり・空行なく入力してください。下限 {}cm の階級の付近を確認してください。",
)
WRONG_UNIT = ERROR("wrong_unit", UNIT_TOPIC)(
    "The fish average {mean} cm, far from what the growth figures allow. Are both in cm? "
    "For a file in mm, give --length-unit mm.",
    "平均体長 {mean}cm は、成長の数値から大きく外れています。どちらも cm 単位か確認してください。"
    "mm 単位のファイルには --length-unit mm を指定します。",
)
