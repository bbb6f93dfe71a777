"""This module holds what is said about the precision of a share at age, in English and in Japanese."""

from workbook_engine.frame.remark import CAUTION, INFO, Remark
from workbook_engine.text import FISH, FLAG, PLAIN, SHARE, Term, Text

SHARE_ERROR = SHARE.shown_as("0.00%")
SE = Term("Standard error", "標準誤差", SHARE_ERROR)
CI_LOW = Term("95% low", "95%区間の下限", SHARE)
CI_HIGH = Term("95% high", "95%区間の上限", SHARE)
Z = Term("Standard errors in a 95% limit, z", "95%区間の係数 z", PLAIN)
BELOW = Term("Bar below", "誤差線（下）", SHARE)
ABOVE = Term("Bar above", "誤差線（上）", SHARE)
CHART = Text("Age composition and 95% intervals", "年齢組成と95%区間")
RESULT_CAPTION = Text("Age composition with its 95% interval", "年齢組成と95%区間")
LENGTH_CHART = Text("The fish of each class, by age", "階級別尾数の年齢別の内訳")

SAMPLED = Term("Measured before any raising", "引き伸ばし前の測定尾数", FISH)
SAMPLED_CAPTION = Text("Only if the counts are raised or in percent", "尾数が引き伸ばした値や百分率のときだけ入力")
SAMPLE_SIZE = Term("Fish behind the length composition, N", "体長組成の標本尾数 N", FISH)

SAMPLE_TOPIC = Text("Fish really measured", "実際の測定尾数")
NOT_WHOLE = Term("Count is not whole", "尾数が整数でない", FLAG)
MOST_MEASURED = Term("More fish than are ever measured", "測定尾数とは考えにくい尾数", FISH)
NOT_AS_MEASURED = Remark(
    code="counts_not_measured",
    level=CAUTION,
    topic=SAMPLE_TOPIC,
    en="The counts look raised or in percent, but the intervals take them as {total} fish measured. Enter the fish really measured.",
    ja="尾数は引き伸ばした値か百分率のようですが、区間は {total} 尾を測定したものとして求めています。実際の測定尾数を入力してください。",
)
ROUNDING_OF_PERCENT = Term("Whole percentages may miss 100 by", "整数の百分率の合計と100との差の上限", PLAIN)
MORE_THAN_COUNTED = Remark(
    code="measured_over_counted",
    level=CAUTION,
    topic=SAMPLE_TOPIC,
    en="{fish} fish are said to be measured, but the classes hold only {total}. Correct the figure, or clear it.",
    ja="引き伸ばし前の測定尾数（{fish} 尾）が、階級の尾数の合計（{total} 尾）を超えています。値を直すか、空欄にしてください。",
)

PRECISION_TOPIC = Text("Precision", "精度")
ROUGH_CV = Term(
    "Error that counts as rough (part of the share)",
    "精度が低いとみなす誤差（その年齢の割合との比）",
    SHARE.shown_as("0%"),
)
ROUGH_SE = Term("Error too small to matter (part of all fish)", "問題にしない誤差（全体比）", SHARE)
ROUGH = Remark(
    code="rough",
    level=INFO,
    topic=PRECISION_TOPIC,
    en="The share at age {} is only rough: its error is over {cv} of the share itself, so quote the interval with it.",
    ja="{}歳の割合は、誤差が割合そのものの {cv} を超えており、おおよその値です。95%区間と合わせて示してください。",
)

SHARE_AXIS = Text("Share of fish", "割合")
