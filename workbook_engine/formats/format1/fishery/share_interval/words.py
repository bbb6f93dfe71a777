"""Words for the precision of a share at age."""

from workbook_engine.frame.remark import CAUTION
from workbook_engine.text import FISH, PLAIN, SHARE, Term, Text

SHARE_ERROR = SHARE.shown_as("0.00%")
SE = Term("Standard error", "標準誤差", SHARE_ERROR)
CI_LOW = Term("95% low", "95%区間の下限", SHARE)
CI_HIGH = Term("95% high", "95%区間の上限", SHARE)
Z = Term("Standard errors in a 95% limit, z", "95%区間の係数 z", PLAIN)
BELOW = Term("Bar below", "誤差線（下）", SHARE)
ABOVE = Term("Bar above", "誤差線（上）", SHARE)
CHART = Text("Age composition (bars: 95% interval)", "年齢組成（縦線は95%区間）")
RESULT_CAPTION = Text("Numbers and shares at age, and the precision of the shares", "年齢別尾数と年齢組成、組成の精度")
LENGTH_CHART = Text("The fish of each class, by age", "階級別尾数の年齢別の内訳")
SAMPLED = Term("Measured before any raising", "引き伸ばし前の測定尾数", FISH)
SAMPLED_CAPTION = Text("Only if the counts are raised or in percent", "尾数が引き伸ばした値や百分率のときだけ入力")
SAMPLE_SIZE = Term("Fish behind the length composition, N", "体長組成の標本尾数 N", FISH)
PRECISION_TOPIC = Text("Precision", "精度")
ROUGH_CV = Term(
    "Error that counts as rough (part of the share)",
    "精度が低いとみなす誤差（その年齢の割合との比）",
    SHARE.shown_as("0%"),
)
ROUGH_SE = Term("Error too small to matter (part of all fish)", "問題にしない誤差（全体比）", SHARE)
ROUGH = CAUTION("rough", PRECISION_TOPIC)(
    "The share at age {} is only rough: its error is over {cv} of the share itself, so quote the interval with it.",
    "{}歳の割合は、誤差が割合そのものの {cv} を超えており、おおよその値です。95%区間と合わせて示してください。",
)
SHARE_AXIS = Text("Share of fish", "割合")
