"""Words for the precision of a share at age."""

from workbook_engine.fishery.share_interval.words import PRECISION_TOPIC
from workbook_engine.frame.remark import CAUTION
from workbook_engine.text import Text

CHART = Text("Age composition (bars: 95% interval)", "年齢組成（縦線は95%区間）")
RESULT_CAPTION = Text("Numbers and shares at age, and the precision of the shares", "年齢別尾数と年齢組成、組成の精度")
ROUGH = CAUTION("rough", PRECISION_TOPIC)(
    "The share at age {} is only rough: its error is over {cv} of the share itself, so quote the interval with it.",
    "{}歳の割合は、誤差が割合そのものの {cv} を超えており、おおよその値です。95%区間と合わせて示してください。",
)
