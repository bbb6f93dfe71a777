"""Words of `sample-size`."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO
from workbook_engine.methods.sample_size.words import _FRACTION, DESIGN_TOPIC, FEW_TOPIC, TOO_MANY_TOPIC
from workbook_engine.text import Term

SHARE_WANTED = Term("Share of the age", "割合", _FRACTION, "P")
TOO_MANY = ERROR("more_than_population", TOO_MANY_TOPIC)(
    "The fish to age (--fish) outnumber the population (--population). Correct one of them.",
    "査定できる尾数（--fish）が母集団の尾数（--population）を超えています。どちらかを直してください。",
)
SIMPLE_RANDOM = INFO("simple_random", DESIGN_TOPIC)(
    "These sizes hold if every fish is drawn at random. Fish taken by day, boat and box need several times as many: "
    "enter a design effect (--design-effect).",
    "この尾数は、1尾ずつ無作為に抽出する場合の値です。日・船・箱ごとの多段抽出では数倍の尾数が必要になるので、"
    "デザイン効果（--design-effect）を入力してください。",
)
FEW = CAUTION("few_of_the_age", FEW_TOPIC)(
    "At a share of {}, the smallest of these samples would hold fewer than {fish} fish of that age, and may hold none.",
    "割合 {} では、最も小さい標本に入るその年齢の魚は {fish} 尾未満の見込みで、1尾も入らないこともあります。",
)
