"""Words of `age-length-key`."""

from workbook_engine.fishery.share_interval.words import PRECISION_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR
from workbook_engine.methods.age_length_key.words import GAPS_TOPIC
from workbook_engine.text import Text

SIZES_CAPTION = Text("Length at age among the measured fish", "測定した魚の年齢別の体長")
GAPS = ERROR("gaps", GAPS_TOPIC)(
    "No fish was aged in the classes at {} cm, so their {fish} fish have no age. Age some, join classes, or use the "
    "template that fills gaps (--fill-gaps).",
    "階級値 {}cm の階級に査定個体がなく、{fish} 尾の年齢を決められません。その体長の魚を査定するか、階級をまとめるか、"
    "空白を補うテンプレート（--fill-gaps）を使ってください。",
)
UNSETTLED = CAUTION("gaps_unsettled", GAPS_TOPIC)(
    "The borrowed numbers at age {} were still changing in the last round; ask for more (--iterations).",
    "補った尾数は、{}歳で最後の回にもまだ変化しています。回数（--iterations）を増やしてください。",
)
THIN = CAUTION("one_aged", PRECISION_TOPIC)(
    "{share} of the fish are in classes with only one aged fish, whose error cannot be measured, so the errors are too small.",
    "全体の {share} は、査定個体が1尾だけで誤差を求められない階級にあります。誤差は実際より小さく出ています。",
)
