"""Words of `iterate`."""

from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR
from workbook_engine.methods.iterate.words import COLLAPSE_TOPIC, DETERMINED_TOPIC, PROOF_TOPIC
from workbook_engine.text import FISH, Term, Text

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
CI_LOW = Term("95% low", "95%区間の下限", FISH)
CI_HIGH = Term("95% high", "95%区間の上限", FISH)
BELOW = Term("Bar below", "誤差線（下）", FISH)
ABOVE = Term("Bar above", "誤差線（上）", FISH)
AGE_CHART = Text("Numbers at age (bars: low to high)", "年齢別尾数（縦線は下限～上限）")
NOT_CONVERGED = CAUTION("not_converged", CONVERGENCE_TOPIC)(
    "Not yet converged: the numbers at age {} would still change with more iterations, so do not take them as final.",
    "まだ収束していません。{}歳の尾数は反復を続けるとさらに変わるため、確定した値として扱わないでください。",
)
COLLAPSING = CAUTION("collapsing", COLLAPSE_TOPIC)(
    "Age {} is falling towards 0 fish while its neighbours gain; unless that age is truly absent, the key does not suit "
    "this sample.",
    "{}歳は0尾に向かって減り、その分だけ隣の年齢が増えています。実際にその年齢がいないのでなければ、"
    "階級組成がこのデータに合っていません。",
)
UNDETERMINED = CAUTION("undetermined", DETERMINED_TOPIC)(
    "The classes cannot determine age {}: any number from low to high fits equally well, so quote that range.",
    "{}歳の尾数は、階級の情報だけでは決まりません。下限から上限までのどの値も同じだけよく当てはまるので、幅で示してください。",
)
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
NOT_THE_LIMIT = ERROR("not_the_limit", PROOF_TOPIC)(
    'The pink converged numbers are not a best fit. Run "workbook-engine fill" on this file.',
    "ピンクの収束値が、最も当てはまりのよい解になっていません。このファイルに「workbook-engine fill」を実行してください。",
)
