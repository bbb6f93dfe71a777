"""Words of `growth`."""

from workbook_engine.fishery.growth_curve import words as curve_words
from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO
from workbook_engine.methods import papers
from workbook_engine.methods.growth.words import AGES_TOPIC, PRECISION_TOPIC, SD_TOPIC
from workbook_engine.text import Text

SOURCE = papers.SHIN + Text("\n", "\n") + papers.WANG_TANAKA
ABOUT = (
    Text(
        "The curve is fitted by least squares, in formulas alone. Standard errors assume fish taken at random at each age, "
        "with the same spread at all ages. Gear that misses small fish makes the young ages look too long.",
        "成長式は、数式だけで最小二乗法により当てはめます。標準誤差は、各年齢の個体が無作為に採られ、ばらつきが年齢によらないことを"
        "前提とします。小型魚が漁獲されにくい場合、若齢の体長は過大になります。",
    ),
    Text(
        'Another method can take this workbook as --length-at-age. It gets the mean length, the "SD to use" and the fish aged.',
        "このブックは、ほかの手法の --length-at-age に指定できます。平均体長、「採用する標準偏差」、標本尾数が渡されます。",
    ),
)
PARAMETER_NAMES = [term.with_unit() for term in (curve_words.LINF, curve_words.K, curve_words.T0)]
CHART_NOTE = Text(
    "A spare row repeats the mean of the youngest age, so that it adds no point to the chart.",
    "余った行には最若齢の平均値を入れ、グラフに余計な点が出ないようにしています。",
)
TOO_MANY_AGES = ERROR("too_many_ages", AGES_TOPIC)(
    "There are more different ages than this workbook has rows for. Round the ages, or make a template with more "
    "--age-rows or with --age-classes year.",
    "年齢の値の種類が、このブックで集計できる数を超えています。年齢を丸めるか、--age-rows を増やすか --age-classes year を"
    "指定してテンプレートを作ってください。",
)
VAGUE_ASYMPTOTE = CAUTION("vague_asymptote", PRECISION_TOPIC)(
    "The asymptote Linf has a large standard error. Do not quote Linf or K on its own.",
    "極限体長 L∞ の標準誤差が大きいため、L∞ や K を単独で使わないでください。",
)
NO_ERRORS = CAUTION("no_errors", PRECISION_TOPIC)(
    "Three points fix the curve exactly and say nothing of its precision.",
    "3点では曲線がちょうど決まってしまい、精度は分かりません。",
)
NOT_CONVERGED = CAUTION("not_converged", CONVERGENCE_TOPIC)(
    "The steps have not settled, so this is not yet the best curve. Look for a mistyped fish, or give more --iterations.",
    "反復計算が収束しておらず、最良の曲線ではありません。入力の誤りを確認するか、--iterations を増やしてください。",
)
NO_SD = INFO("no_sd", SD_TOPIC)(
    "Age {} has too few different lengths for an SD, so this workbook cannot serve as --length-at-age.",
    "{}歳は体長のデータが足りず標準偏差が求まらないため、このブックは --length-at-age には使えません。",
)
