"""Words of `multi-cohort`."""

from workbook_engine.fishery.catch_at_age.words import BLANKS_TOPIC, CLASSES_TOPIC, EFFORT_TOPIC
from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.frame.words import SOLVED_TOPIC
from workbook_engine.methods.multi_cohort.words import _RATIO, SCALE_TOPIC, START_TOPIC
from workbook_engine.text import Term, Text

RELATIVE = Term("Relative to the mean", "相対加入量", _RATIO)
NO_START = WAITING("stale", SOLVED_TOPIC)(
    'Enter the starting recruits, {least} or more, or run "workbook-engine fill" on this file to find the best.',
    "加入量の初期値（{least} 以上）を入力するか、このファイルに「workbook-engine fill」を実行して最適な値を求めてください。",
)
NO_START_WORKS = ERROR("no_start_works", START_TOPIC)(
    "No start was found that keeps every stock above 0. Check the catches and M, give effort, or use --update tanaka.",
    "資源尾数が負にならない初期値が見つかりません。漁獲尾数と M を確認するか、努力量を与えるか、--update tanaka を使ってください。",
)
_NEGATIVE = Text(
    "The start is too small: the stock of year class {} goes negative. ",
    "初期値が小さすぎるため、{}年級の資源尾数が負になります。",
)
TRY_LARGER = _NEGATIVE + Text(
    "Give a larger one; none under {least} can work.", "もっと大きい値（少なくとも {least}）にしてください。"
)
TRY_SMALLEST = _NEGATIVE + Text(
    "Give {smallest} or more, or --initial-recruits best.",
    "{smallest} 以上にするか、--initial-recruits best を指定してください。",
)
STALE_CHARTS = INFO("stale", SOLVED_TOPIC)(
    'The smallest start and the charts of other starts and M are not solved for these inputs; all else is live. Run "workbook-engine '
    'fill" on this file to solve them.',
    "最小の初期値と、初期値や M を変えたときのグラフは、現在の入力に対してまだ求められていません（ほかの結果は最新です）。"
    "このファイルに「workbook-engine fill」を実行すると求められます。",
)
STALE_START = CAUTION("stale", SOLVED_TOPIC)(
    'The start is the best for earlier inputs, not for these. Type one in, or run "workbook-engine fill" on this file.',
    "初期値は、以前の入力に対する最適値のままです。初期値を入力するか、このファイルに「workbook-engine fill」を実行してください。",
)
NOT_CONVERGED = CAUTION("not_converged", CONVERGENCE_TOPIC)(
    "The recruits were still changing after {iterations} iterations, so these figures are not final. Use more "
    "--iterations or a larger tolerance, and check that the data can decide the answer.",
    "{iterations} 回の反復の後も加入量が変化しており、この数値は最終的なものではありません。--iterations か収束条件を大きくし、"
    "データから解が決まるかどうかも確認してください。",
)
SCALES = CAUTION("scales_with_start", SCALE_TOPIC)(
    "All numbers of fish rise and fall with the start, which the data do not decide. Quote the relative recruitment.",
    "資源尾数の絶対値は初期値にほぼ比例し、データからは決まりません。相対加入量を使ってください。",
)
ON_BOUNDARY = CAUTION("on_boundary", SCALE_TOPIC)(
    "This start is only the smallest that leaves no stock negative, not a true optimum, so the true stock may be far larger.",
    "この初期値は資源尾数が負にならない最小の値で、本当の最適値ではありません。実際の資源尾数は、これよりずっと多いこともあります。",
)
FISHED_OUT = CAUTION("fished_out", SCALE_TOPIC)(
    "Least squares would make the stock of year class {} negative, so it is held at what its catches use up. The size of "
    "the whole stock then rests on that limit.",
    "最小二乗解では{}年級の資源尾数が負になるため、漁獲をまかなう最小の加入量にとどめています。資源全体の大きさも、この制約で決まっています。",
)
ESTIMATED_EFFORT = CAUTION("effort_estimated", EFFORT_TOPIC)(
    "With no effort, a trend in recruitment cannot be told from an opposite trend in fishing. Even the relative "
    "recruitment may be far off.",
    "努力量がないと、加入量の増減と漁獲強度の逆向きの増減を区別できません。相対加入量も大きく外れることがあります。",
)
ZEROS_LEFT_OUT = INFO("zeros_left_out", BLANKS_TOPIC)(
    "Catches of 0 ({zeros} in all) are left out of the fit, as in the paper; --zeros observed fits them.",
    "漁獲尾数が0の {zeros} 個のセルは、論文と同じく当てはめから除いています（--zeros observed で観測値として使えます）。",
)
ONE_CATCH = INFO("single_catch", CLASSES_TOPIC)(
    "Year class {} rests on a single catch, which nothing else checks.",
    "{}年級は1つの漁獲尾数だけから推定しており、ほかのデータによる裏付けがありません。",
)
