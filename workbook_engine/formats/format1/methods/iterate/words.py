"""Words of `iterate`."""

from workbook_engine.formats.format1.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR
from workbook_engine.text import CHANCE, FISH, FISH_FRACTION, NUMBER, PLAIN, SHARE, TINY, WHOLE, Term, Text, Unit

TITLE = Text("Age composition by iteration", "反復法による年齢組成の推定")
SUMMARY = Text(
    "Numbers at age from fish by grade or by length, by Mako and Matsumiya's iteration.",
    "真子・松宮の反復法により、銘柄別または体長別の尾数から年齢別尾数を推定します。",
)
ABOUT = (
    Text(
        "One sheet is one iteration, laid out as in the paper's Figure 1. Each class's fish are shared among the ages in "
        "proportion to the present estimate, and the sums by age become the next estimate.",
        "論文の図1と同じく、1枚のシートが1回の反復計算です。各階級の尾数を現在の推定値に比例して年齢に配分し、"
        "その年齢別の合計を次の推定値とします。",
    ),
    Text(
        "The converged number is where endless iteration leads: a best (maximum-likelihood) fit. Low and high are the least "
        "and greatest number that fit equally well. They show what the classes cannot decide, not sampling error.",
        "収束値は、反復を限りなく続けたときに到達する、最も当てはまりのよい解（最尤解）です。下限と上限は、同じだけよく"
        "当てはまる解の最小値と最大値で、階級の情報では決められない幅を表します。標本誤差ではありません。",
    ),
)
ABOUT_BOOTSTRAP = Text(
    "The 95% limits come from {samples:,} bootstrap samples (seed {seed}) of the counts and, for ages with a number of aged "
    "fish, of the key. They take the fish as drawn independently, and always include low to high.",
    "95%区間は、尾数と（標本尾数のある年齢については）階級組成を {samples:,} 回再抽出して求めています（乱数の種 {seed}）。"
    "各個体は独立に抽出されたものとし、区間は必ず下限～上限を含みます。",
)
SHEET_TITLE = Text("Iteration {}", "反復{}回目")
SHEET_NOTE = Text("The paper's equation 4, in four steps.", "論文の(4)式を4つの段階に分けて計算します。")
_FISH_IN_CELL = FISH.shown_as("#,##0.000")
START = Term("X at the start", "反復前の X", _FISH_IN_CELL, "X_ij")
START_FROM_KEY = Term("X at the start: the key", "反復前の X（年齢別の階級組成）", PLAIN.shown_as("0.000"), "X_ij")
CLASS_TOTAL = Term("Total", "計", PLAIN.shown_as("#,##0.000"), "Σ_i X_ij")
AGE_TOTAL = Term("Total", "計", PLAIN.shown_as("#,##0.000"), "Σ_j X_ij")
GRAND_TOTAL = Term("Total", "計", PLAIN.shown_as("#,##0.000"), "Σ X_ij")
RAISED = Term("X raised to the counts", "階級別の尾数に引き伸ばした X", _FISH_IN_CELL, "X_ij * N_j / Σ_i X_ij")
NUMBERS = Term("Number at age", "年齢別尾数", _FISH_IN_CELL, "N_i = Σ_j (X_ij * N_j / Σ_i X_ij)")
COMPOSITION = Term("Class composition of each age", "年齢別の階級組成", CHANCE, "X_ij / Σ_j X_ij")
FOLLOWING = Term("The next X", "次の反復の X", _FISH_IN_CELL, "N_i * X_ij / Σ_j X_ij  (4)")
VANISHED = Term("Counts as 0", "0とみなす値", TINY)
CONVERGENCE_SHEET = Text("Convergence", "収束状況")
CONVERGENCE_TITLE = Text("How the numbers settle", "反復計算の収束状況")
HISTORY = Term("Number at age after each iteration", "各反復の年齢別尾数", FISH_FRACTION)
CHANGE = Term("Change from the iteration before", "前回の反復からの変化", _FISH_IN_CELL, "N_ik - N_i(k-1)")
SUM_SQ_CHANGE = Term("Sum of squared changes", "偏差の平方和", TINY, "Σ_i (N_ik - N_i(k-1))^2  (5)")
PLOTTED = Term("As charted", "グラフに使う値", TINY)
CHART_FLOOR = Term("Least value on the log axis", "対数軸に描く最小値", TINY)
CONVERGENCE_CHART = Text("Convergence: sum of squared changes in numbers at age", "年齢別尾数の偏差の平方和")
FIT_CAPTION = Text("The fit after the last iteration", "最後の反復での当てはまり")
FIT_CHART = Text("Counted and fitted fish", "実際の尾数と計算尾数")
LIMIT_SHEET = Text("Converged", "収束値")
LIMIT_TITLE = Text("The converged estimate, and its live proof", "収束値とその検算")
LIMIT_NOTE = Text(
    "The engine solved for the pink numbers. They are a best fit if they add up to the fish, and one more iteration would "
    "raise no age: no growth factor is above 1.",
    "ピンクの数値はエンジンが求めたものです。合計が尾数と一致し、もう1回反復しても増える年齢がなければ"
    "（増加率がすべて1以下なら）、最も当てはまりのよい解です。",
)
CONVERGED = Term("Converged", "収束値", FISH)
LOW = Term("Low", "下限", FISH)
HIGH = Term("High", "上限", FISH)
CI_LOW = Term("95% low", "95%区間の下限", FISH)
CI_HIGH = Term("95% high", "95%区間の上限", FISH)
AT_LIMIT = Term(
    "X at the converged numbers", "収束値での X", _FISH_IN_CELL, Text("N_i * P(class | age)", "N_i * P(階級 | 年齢)")
)
COUNTED_OVER_FITTED = Term("Counted / fitted", "実際の尾数／計算尾数", NUMBER)
GROWTH_FACTOR = Term(
    "Growth factor",
    "増加率",
    PLAIN.shown_as("0.000000"),
    Text("Σ_j P(class | age) * N_j / fitted_j", "Σ_j P(階級 | 年齢) * N_j / 計算尾数_j"),
)
BELOW = Term("Bar below", "誤差線（下）", FISH)
ABOVE = Term("Bar above", "誤差線（上）", FISH)
SAMPLED = Term("Fish really sampled", "実際に調べた尾数", FISH)
SAMPLED_CAPTION = Text(
    "For the bootstrap: leave this empty unless the counts were raised",
    "ブートストラップの設定（尾数が引き伸ばし後の値のときだけ入力）",
)
AFTER = Term("After iteration {}", "反復{}回目", FISH)
AGE_CHART = Text("Numbers at age (bars: low to high)", "年齢別尾数（縦線は下限～上限）")
STILL_MOVING = Term(
    "Change in one iteration that counts as moving", "未収束とみなす1回の変化（全体比）", SHARE.shown_as("0.00%")
)
FAR_FROM_LIMIT = Term("Distance from the limit that counts as far", "未収束とみなす収束値との差（全体比）", SHARE)
NOT_CONVERGED = CAUTION("not_converged", CONVERGENCE_TOPIC)(
    "Not yet converged: the numbers at age {} would still change with more iterations, so do not take them as final.",
    "まだ収束していません。{}歳の尾数は反復を続けるとさらに変わるため、確定した値として扱わないでください。",
)
COLLAPSE_TOPIC = Text("Ages falling to 0", "0尾に向かう年齢")
NEXT_TO_NOTHING = Term("Share of the fish that counts as none", "0尾とみなす割合", Unit("", "", "0.0E+00"))
STILL_FALLING = Term("Fall in one iteration that counts as collapse", "0尾に向かうとみなす1回の減少率", SHARE)
COLLAPSING = CAUTION("collapsing", COLLAPSE_TOPIC)(
    "Age {} is falling towards 0 fish while its neighbours gain; unless that age is truly absent, the key does not suit "
    "this sample.",
    "{}歳は0尾に向かって減り、その分だけ隣の年齢が増えています。実際にその年齢がいないのでなければ、"
    "階級組成がこのデータに合っていません。",
)
DETERMINED_TOPIC = Text("What the classes decide", "階級で決まるか")
WIDE_RANGE = Term("Low-to-high range that counts as wide", "幅が広いとみなす下限～上限の差（上限比）", SHARE)
UNDETERMINED = CAUTION("undetermined", DETERMINED_TOPIC)(
    "The classes cannot determine age {}: any number from low to high fits equally well, so quote that range.",
    "{}歳の尾数は、階級の情報だけでは決まりません。下限から上限までのどの値も同じだけよく当てはまるので、幅で示してください。",
)
AGES_IN_USE = Term("Ages in the key", "組成のある年齢の数", WHOLE)
CLASSES_WITH_FISH = Term("Classes with fish", "尾数のある階級の数", WHOLE)
MORE_AGES = CAUTION("more_ages_than_classes", DETERMINED_TOPIC)(
    "There are {ages} ages and only {classes} classes with fish, so quite different numbers may fit equally well.",
    "年齢が {ages} 個あるのに対して尾数のある階級は {classes} 個しかないため、大きく異なる尾数でも同じだけよく"
    "当てはまるおそれがあります。",
)
NOT_SOLVED = Text(
    'Converged, low and high are blank, because they have not been solved for these inputs. "workbook-engine fill" adds '
    "them. The iteration's own numbers are live.",
    "収束値・下限・上限は、現在の入力に対して求められていないため空欄です（「workbook-engine fill」で追加できます）。"
    "反復計算の結果は常に最新です。",
)
PROOF_TOPIC = Text("Proof of the converged numbers", "収束値の検算")
PROOF_TOLERANCE = Term("Allowance in the proof", "収束値の検算の許容値", TINY)
NOT_THE_LIMIT = ERROR("not_the_limit", PROOF_TOPIC)(
    'The pink converged numbers are not a best fit. Run "workbook-engine fill" on this file.',
    "ピンクの収束値が、最も当てはまりのよい解になっていません。このファイルに「workbook-engine fill」を実行してください。",
)
