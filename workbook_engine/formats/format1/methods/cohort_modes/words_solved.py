"""Words of what the engine solves in `cohort-modes`: the curves of the modes, and the exact fit."""

from workbook_engine.frame.remark import CAUTION, ERROR
from workbook_engine.methods.cohort_modes.words import MODES_TOPIC
from workbook_engine.methods.cohort_modes.words_solved import EXACT_PROOF_TOPIC, MODES_PROOF_TOPIC, SEARCH_TOPIC
from workbook_engine.text import SHARE, Term

LOW = Term("95% lower limit", "95%区間の下限", SHARE)
HIGH = Term("95% upper limit", "95%区間の上限", SHARE)
BELOW = Term("Whisker below", "誤差棒（下）", SHARE)
ABOVE = Term("Whisker above", "誤差棒（上）", SHARE)
NO_MODE = CAUTION("no_mode", MODES_TOPIC)(
    "No mode was found near the growth curve, so nothing in the sample bears out the curves on which the ages rest.",
    "成長式の体長の近くにモードが見つかりません。年齢組成は式だけに頼っており、その式は標本からは裏づけられていません。",
)
BAD_SEARCH = ERROR("bad_search", SEARCH_TOPIC)(
    "The search for modes needs a distance, and SDs that rise from the smallest to the largest in {most} steps at most. "
    "Correct the four figures (--mode-range, --sd-min, --sd-max, --sd-step).",
    "モードの探索には、平均体長の変動幅と、最小値から最大値まで {most} 段以内の標準偏差が必要です。"
    "4つの値（--mode-range、--sd-min、--sd-max、--sd-step）を直してください。",
)
NOT_THE_BEST = ERROR("not_the_best", MODES_PROOF_TOPIC)(
    'The pink mean and SD of cohort {} are not the best on the grid. Run "workbook-engine fill" on this file.',
    "期齢 {} のピンクの平均体長と標準偏差は最良の値ではありません。このファイルに「workbook-engine fill」を実行してください。",
)
NOT_EXACT = ERROR("not_exact", EXACT_PROOF_TOPIC)(
    'The pink weight of cohort {} is not the least-squares one. Run "workbook-engine fill" on this file.',
    "期齢 {} のピンクの加重は最小二乗解ではありません。このファイルに「workbook-engine fill」を実行してください。",
)
