"""Words of `cohort-modes`."""

from workbook_engine.frame.remark import CAUTION
from workbook_engine.methods.cohort_modes.words import FIT_TOPIC
from workbook_engine.text import Text

POOR_FIT = CAUTION("poor_fit", FIT_TOPIC)(
    "The fitted lengths are {misfit} off the sample, beyond what chance explains. Look at the chart, and check both curves.",
    "当てはめた体長組成は、標本誤差を除いても実測から {misfit} ずれています。グラフを見て、成長式と標準偏差の式を確認してください。",
)
NOT_SOLVED = Text(
    "The numbers at age are up to date. The exact fit, the 95% limits and the curves of the modes appear once "
    '"workbook-engine fill" is run on this file.',
    "年齢別尾数は現在の入力に対する値です。厳密解、95%区間、モードの当てはめは、このファイルに"
    "「workbook-engine fill」を実行すると表示されます。",
)
