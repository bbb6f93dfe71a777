"""Words about the key."""

from workbook_engine.fishery.key.words import FIT_TOPIC
from workbook_engine.frame.remark import CAUTION, WAITING
from workbook_engine.text import Text

TYPED_KEY_CAPTION = Text(
    "Fish in each class, and the key: the share of each age's fish in each class, so that each age adds up to 1",
    "階級別の尾数と、年齢別の銘柄（体長）組成。組成は年齢ごとに縦の合計が1になるように入力",
)
KEY_TOPIC = Text("The key", "年齢別の階級組成")
NO_KEY = WAITING("no_key", KEY_TOPIC)(
    "The key, or the mean and SD of length at age, has not been entered.",
    "年齢別の階級組成（または平均体長と標準偏差）が入力されていません。",
)
KEY_SUM_OFF = CAUTION("key_sum", KEY_TOPIC)(
    "The key does not add up to 1 at age {}. Check it for a typing slip, or for lengths outside the classes.",
    "{}歳の組成の合計が1になりません。入力の誤りや、階級の範囲から外れる体長がないか確認してください。",
)
POOR_FIT = CAUTION("poor_fit", FIT_TOPIC)(
    "The fit is poor: the estimate cannot reproduce the count in class {}, so check the key and that class's count.",
    "当てはまりがよくありません。階級 {} の尾数を再現できていないので、階級組成とその階級の尾数を確認してください。",
)
