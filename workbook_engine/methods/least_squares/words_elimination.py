"""This module holds the words of the sheets that solve normal equations."""

from workbook_engine.frame.remark import ERROR, Remark
from workbook_engine.text import FLAG, PLAIN, TINY, Term, Text

_DIGITS = PLAIN.shown_as("0.00000")

SHEET = Text("Elimination", "掃き出し")
TITLE = Text("Solving the normal equations by elimination", "掃き出し法による正規方程式の解")
NOTE = Text(
    "Each step divides one row by its pivot and subtracts it from the others. The cleared column is used for the inverse, "
    "so the last table is the inverse matrix with the solution beside it.",
    "各段階で1つの行をピボットで割り、ほかの行から引きます。消去した列には逆行列の列を入れるので、"
    "最後の表が逆行列、その右の列が解になります。",
)
STEP = Text("step {}", "第{}段階")
STEP_CAPTION = Text("Step {0}: row {0} is the pivot row", "第{0}段階：{0}行目を軸に掃き出す")
LAST_STEP_CAPTION = Text("Step {}: the inverse, and the solution", "第{}段階：逆行列と解")
COEFFICIENT = Term("Coefficient", "係数", _DIGITS, "a_ij - a_ik * a_kj / a_kk")
RIGHT = Term("Right side", "右辺", _DIGITS, "b_i - a_ik * b_k / a_kk")
PIVOT = Term("Pivot", "ピボット", TINY, "a_kk")
DIAGONAL = Term("Diagonal", "対角要素", _DIGITS)
DIAGONAL_CAPTION = Text("The diagonal at the start, by which pivots are judged", "ピボットの判定に使う、最初の対角要素")
SMALLEST_PIVOT = Term("Smallest pivot, beside the diagonals", "ピボットの下限（対角要素との比）", TINY)
SMALLEST_ENTERING = Term("Smallest pivot, as part of its diagonal", "ピボットの下限（その行の対角要素との比）", TINY)

PASSES_SHEET = Text("Non-negative", "非負解")
PASSES_TITLE = Text("The best fit with nothing below 0", "負の値を許さない最小二乗解")
PASSES_NOTE = Text(
    "The fit starts empty. In each pass the row with the greatest pull enters it, or leaves it if its value has turned "
    "negative, by one step of elimination. Once no row is chosen the fit is the best, and the tables repeat.",
    "何も含めない状態から始め、各回で改善量が最大の行を、掃き出し1回分の計算で解に加えます（値が負になった行は外します）。"
    "選ばれる行がなくなれば最良の解で、以後は同じ表が続きます。",
)
PASS = Text("pass {}", "入れ替え{}回目")
PASS_CAPTION = Text("After pass {}", "入れ替え{}回目の後")
START_CAPTION = Text("At the start: the normal equations", "開始時（正規方程式）")
IN_FIT = Term("In the fit", "解に含む", FLAG)
PULL = Term("Pull", "改善量", _DIGITS, "±b_i / √a_ii")
CHOSEN = Term("Chosen", "選ぶ行", FLAG)
CHOSEN_COLUMN = Term("Chosen column", "選ぶ列", FLAG)
BAR = Term("Pull needed", "選ぶ基準", TINY)
PIVOT_COLUMN = Term("Pivot column", "軸の列", _DIGITS, "a_ik")
PIVOT_ROW = Term("Pivot row / pivot", "軸の行／ピボット", _DIGITS, "a_kj / a_kk")
LEAST_PULL = Term("Least pull, as part of the first", "改善量の下限（最初の値との比）", TINY)
TIE = Term("Pulls this close count as equal", "改善量を同じとみなす差", TINY)
SOLUTION = Term("Solution", "非負解", _DIGITS)
UNSETTLED_TOPIC = Text("Non-negative fit", "非負解")
UNSETTLED = Remark(
    code="unsettled",
    level=ERROR,
    topic=UNSETTLED_TOPIC,
    en="The non-negative fit has not settled by the last pass, because the groups overlap too much. Join some of them.",
    ja="年齢どうしの体長の重なりが大きく、最後の入れ替えまでに非負解が定まりません。隣り合う年齢をまとめてください。",
)
