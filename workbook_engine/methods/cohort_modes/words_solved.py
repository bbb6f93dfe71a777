"""This module holds what `cohort-modes` says of what the engine solves: the modes, and the exact fit."""

from workbook_engine.frame.remark import CAUTION, ERROR, Remark
from workbook_engine.methods.cohort_modes.words import MODES_TOPIC, SHAPE, SQUARES, TYPED_CM
from workbook_engine.text import CM, FISH, FISH_FRACTION, FLAG, SHARE, TINY, WHOLE, WORDS, Term, Text

MODE_RANGE = Term("Distance from the growth curve", "平均体長の変動幅", TYPED_CM, "(3-2-1)")
SD_MIN = Term("Smallest SD", "標準偏差の最小値", TYPED_CM, "(3-2-3)")
SD_MAX = Term("Largest SD", "標準偏差の最大値", TYPED_CM, "(3-2-3)")
SD_STEP = Term("Step of the SD", "標準偏差の増加量", TYPED_CM, "(3-2-3)")
SUM_SQ_EXACT = Term("Sum of squares of the exact fit", "厳密解の偏差平方和", SQUARES)

MODES_SHEET = Text("Modes", "モード")
MODES_TITLE = Text(
    "Modes, and the normal curves that fit their left halves", "モードの判定と左半分への正規分布の当てはめ"
)
MODES_NOTE = Text(
    "The engine tries every mean and SD on the grid. The trials below show that no neighbour on the grid fits better.",
    "エンジンが平均体長と標準偏差のすべての組み合わせを試します。下の試行で、隣の組み合わせより当てはまりが良いことを確かめます。",
)
MODES_CAPTION = Text("Each cohort's mode; 0 where it has none", "発生群ごとのモード（ないときは 0）")
MODE_AT = Term("Class of the mode", "モードの階級値", TYPED_CM)
MODE_MEAN = Term("Mean of the mode", "モードの平均体長", CM)
MODE_SD = Term("SD of the mode", "モードの標準偏差", CM)
CURRENT_SD = Term("SD, while up to date", "現在の入力に対する標準偏差", CM)
MODE_FISH = Term("Fish in the mode", "モードの尾数", FISH)
MODE_COUNT = Term("Cohorts with a mode", "モードのある発生群の数", WHOLE)
MEAN_STEPS = Term("Steps of the mean on each side", "平均体長の変動の段数（片側）", WHOLE)
SAME_SHARE = Term("Equal counts: share of the sample", "同数とみなす差（標本尾数比）", TINY)
SAME = Term("Counts this close are equal", "同数とみなす尾数の差", TINY)
TRIAL = Term("Trial", "試行", WORDS)
TRIALS = (
    Text("solved", "求めた値"),
    Text("mean -", "平均 -"),
    Text("mean +", "平均 +"),
    Text("SD -", "σ -"),
    Text("SD +", "σ +"),
)
TRIAL_MEAN = Term("Mean tried", "試行する平均体長", CM, "(3-2-1)")
TRIAL_SD = Term("SD tried", "試行する標準偏差", CM, "(3-2-3)")
TRIAL_WEIGHT = Term("Weight that fills the left half", "左半分に合う加重", FISH_FRACTION, "N_a / P_a  (3-3-4)")
TRIAL_SUM_SQ = Term("Sum of squares of the left half", "左半分の偏差平方和", SQUARES)
TRIAL_SHAPE = Term("Chance of the class in the trial: {}", "理論頻度（試行：{}）", SHAPE.unit, SHAPE.equation)
RULE_SHEET = Text("Five-point rule", "モードの判定")
RULE_TITLE = Text("Looking for each cohort's mode", "発生群ごとのモードの判定")
RULE_NOTE = Text(
    "A mode has two rises before it and two falls after it, lies near the growth curve, and has enough fish. "
    "Equal counts are judged again on the moving average of three classes. A column is a cohort.",
    "成長式の体長の近くで、2階級続けて増えてから2階級続けて減り、尾数が十分ある階級をモードとします。"
    "同数のときは3階級の移動平均で判定し直します。列は期齢です。",
)
IS_MODE = Term("Is a mode", "モードである", FLAG, "n(i-2) < n(i-1) < n(i) > n(i+1) > n(i+2)  (3-2-2)")
MODES_LEFT_OVER = Term("Fish that the younger modes leave over", "若齢のモードを差し引いた残りの尾数", FISH_FRACTION)
TRIALS_SHEET = Text("Trial curves", "試行の理論頻度")
TRIALS_TITLE = Text("The normal curves tried on each mode", "モードに当てはめる正規分布")

EXACT_SHEET = Text("Exact fit", "厳密解")
EXACT_TITLE = Text("The exact least-squares weights, none below 0", "非負の最小二乗法による加重の厳密解")
EXACT_NOTE = Text(
    "The weights are the best possible if none would gain by rising, and none above 0 by falling.",
    "どの加重を増やしても、0より大きいどの加重を減らしても偏差平方和が減らなければ、最適解です。",
)
EXACT_WEIGHT = Term("Exact weight", "加重の厳密解", FISH_FRACTION)
WEIGHT_IN_USE = Term("Weight, while up to date", "現在の入力に対する加重", FISH_FRACTION)
EXACT_FITTED = Term("Exact fit", "厳密解の推定尾数", FISH_FRACTION)
EXACT_SHARE = Term("Share by the exact fit", "厳密解の年齢組成", SHARE)
PULL = Term(
    "Gain from rising", "増やしたときの改善", TINY, Text("Σ P_aj (n_j - fitted_j)", "Σ P_aj (n_j - 推定尾数_j)")
)

NO_MODE = Remark(
    code="no_mode",
    level=CAUTION,
    topic=MODES_TOPIC,
    en="No mode was found near the growth curve, so nothing in the sample bears out the curves on which the ages rest. Check the curve.",
    ja="成長式の体長の近くにモードが見つかりません。式が標本から裏づけられないため、成長式を確認してください。",
)

SEARCH_TOPIC = Text("The search for modes", "モードの探索条件")
MOST_SDS = Term("Most steps of the SD", "標準偏差の段数の上限", WHOLE)
BAD_SEARCH = Remark(
    code="bad_search",
    level=ERROR,
    topic=SEARCH_TOPIC,
    en=(
        "The search for modes needs a distance, and SDs that rise from the smallest to the largest in {most} steps at most. "
        "Correct the four figures."
    ),
    ja=(
        "モードの探索には、平均体長の変動幅と、最小値から最大値まで {most} 段以内の標準偏差が必要です。"
        "4つの値を直してください。"
    ),
)
MODES_PROOF_TOPIC = Text("Proof of the modes", "モードの検算")
NOT_CALCULATED = Remark(
    code="not_calculated",
    level=ERROR,
    topic=MODES_TOPIC,
    en="The search for modes gives an error value. Check the inputs, and in LibreOffice turn off multi-threaded calculation.",
    ja="モードの探索がエラー値になっています。入力を確認してください。LibreOffice では、マルチスレッド計算を無効にしてください。",
)
NOT_THE_BEST = Remark(
    code="not_the_best",
    level=ERROR,
    topic=MODES_PROOF_TOPIC,
    en="The pink mean and SD of cohort {} are not the best on the grid. Mend this file on the engine's page.",
    ja="期齢 {} の平均体長と標準偏差（ピンクのセル）が最良の値ではありません。エンジンの画面でこのファイルを修復してください。",
)
EXACT_PROOF_TOPIC = Text("Proof of the exact fit", "厳密解の検算")
NOT_EXACT = Remark(
    code="not_exact",
    level=ERROR,
    topic=EXACT_PROOF_TOPIC,
    en="The pink weight of cohort {} is not the least-squares one. Mend this file on the engine's page.",
    ja="期齢 {} の加重（ピンクのセル）が最小二乗解ではありません。エンジンの画面でこのファイルを修復してください。",
)
AGES_TOPIC = Text("Telling the ages apart", "年齢の分離")
LARGEST_GAP = Term("Allowed gap between the two fits' shares", "2つの解の年齢組成の差の許容値", SHARE)
FITS_DIFFER = Remark(
    code="fits_differ",
    level=CAUTION,
    topic=AGES_TOPIC,
    en=(
        "The readjusted and the exact fit give very different shares at age {}. The lengths hardly tell these ages from "
        "their neighbours: quote them together."
    ),
    ja="{}歳の割合は、再調整の結果と厳密解とで大きく異なります。体長組成からは隣の年齢とほとんど区別できないため、まとめて扱ってください。",
)
