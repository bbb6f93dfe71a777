"""Words about ages and length at age."""

from workbook_engine.fishery.words import AGES_TOPIC
from workbook_engine.frame.remark import ERROR, WAITING
from workbook_engine.text import CM, FISH, FLAG, PLAIN, SHARE, Term, Text

TOTAL_SHARE = Term("Total", "計", SHARE)
AGE = Term("Age", "年齢", PLAIN)
AGE_PATTERN = Text("age {}", "{}歳")
NUMBER_AT_AGE = Term("Number", "年齢別尾数", FISH)
AGE_SHARE = Term("Share", "年齢組成", SHARE)
MEAN_LENGTH = Term("Mean length", "平均体長", CM)
SD_LENGTH = Term("SD of length", "体長の標準偏差", CM)
AGED_FISH = Term("Fish aged", "標本尾数", FISH)
LENGTH_AT_AGE_CAPTION = Text("Length at age, from young to old", "年齢別の平均体長と標準偏差（若齢から順に）")
AGES_CAPTION = Text("Ages to report, from young to old", "集計する年齢（若齢から順に）")
NO_AGES = WAITING("no_ages", AGES_TOPIC)("No ages have been entered.", "年齢が入力されていません。")
LENGTH_AT_AGE_TOPIC = Text("Length at age", "年齢別の体長")
HALF_AN_AGE = ERROR("half_an_age", LENGTH_AT_AGE_TOPIC)(
    "Age {} has a mean length but no SD, or an SD but no mean. Enter both or neither.",
    "{}歳は、平均体長と標準偏差の一方しかありません。両方入力するか、両方空欄にしてください。",
)
OR_OLDER = Term("Includes all older fish", "それ以上の年齢を含む", FLAG)
AGE_IF_USED = Term("Age, or -1 if not in use", "使用する年齢（使わない行は -1）", PLAIN)
YOUNG_PLUS = ERROR("young_plus_group", Text("Plus group", "プラスグループ"))(
    "Age {} is marked as holding older fish, yet older ages are in use. Mark only the oldest age.",
    "{}歳に「以上」の印がありますが、より高齢の年齢も使われています。印は最高齢だけに付けてください。",
)
REPEATED_AGE = ERROR("repeated_age", Text("An age twice", "年齢の重複"))(
    "Age {} is entered twice. Enter each age once.", "{}歳が重複しています。各年齢は1回だけ入力してください。"
)
MISSING_AGE = ERROR("missing_age", Text("Figures with no age", "年齢の空欄"))(
    "Some figures have no age. Enter their age.",
    "数値が入っているのに、年齢が空欄のところがあります。年齢を入力してください。",
)
