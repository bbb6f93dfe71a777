"""Words of `multi-cohort`."""

from workbook_engine.formats.format1.fishery.catch_at_age.words import BLANKS_TOPIC, CLASSES_TOPIC, EFFORT_TOPIC
from workbook_engine.formats.format1.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.formats.format1.frame.words import SOLVED_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, TINY, WHOLE, YEARS, Term, Text, Unit

_SQUARED = Unit("fish squared", "尾の2乗", "0.00000E+00")
_FACTOR = PLAIN.shown_as("0.000000")
_RATIO = PLAIN.shown_as("0.000")
TITLE = Text("Multi-cohort analysis", "多年級群解析（MCA法）")
SUMMARY = Text(
    "Recruitment, catchability and stock from catch at age and effort, fitted to all year classes at once.",
    "年齢別漁獲尾数と努力量に全年級群を同時に当てはめ、加入量・選択係数・資源尾数を推定します。",
)
ABOUT = (
    Text(
        "The share of an age that is caught in a year is taken to be its catchability q times that year's effort, with "
        "fishing in mid-year and M known. Each sheet corrects q and then each year class's recruits, so that the fitted "
        "catches come closer to the real ones. Once the recruits have settled, later sheets only carry them on.",
        "ある年にある年齢の魚が漁獲される割合は、選択係数 q とその年の努力量の積であるとします。漁獲は年の中央に行われ、M は既知とします。"
        "1枚のシートで q、続いて各年級の加入量を補正し、漁獲尾数の計算値を観測値に近づけます。収束した後のシートは結果を引き継ぐだけです。",
    ),
    Text(
        "A year class that was already older in the first year is taken to have lost fish to M alone until then. The "
        "total stock and the mean age include the fish one year past the oldest age, as the paper's do.",
        "最初の年にすでに加入していた年級は、それまで M だけで減少したものとします。総資源尾数と平均年齢には、論文と同じく、"
        "最高齢を生き残った1歳上の魚を含みます。",
    ),
)
CONDITIONS = Text(
    "Conditions. Leave the start empty to use the smallest that works, which the engine finds",
    "計算の条件（初期値を空欄にすると、エンジンが求めた計算可能な最小の値を使います）",
)
START = Term("Starting recruits", "加入量の初期値", FISH, "N(1,y)(0)")
TOLERANCE = Term("Stop when SSN is under", "収束条件 δ（SSN の上限）", _SQUARED.shown_as("General"), "δ")
CATCH_CAPTIONS = {
    "missing": Text(
        "Catch in number by year and age. Zeros and empty cells are left out of the fit",
        "年別・年齢別の漁獲尾数（0と空欄は当てはめから除きます）",
    ),
    "observed": Text(
        "Catch in number by year and age. Zeros are fitted, and empty cells left out",
        "年別・年齢別の漁獲尾数（0は観測値として使い、空欄は当てはめから除きます）",
    ),
}
COUNTED = Term("Catch is fitted", "当てはめに使う漁獲", FLAG)
KNOWN = Term("Catch is known", "漁獲尾数が既知", FLAG)
SEARCH_SHEET = Text("Search", "初期値の探索")
SEARCH_TITLE = Text("What the engine found by running the analysis many times", "エンジンが解析を繰り返して求めた値")
SEARCH_NOTE = Text(
    "An empty SSC means that a stock went negative. Every pink number is for the inputs as they were when it was solved.",
    "SSC が空欄のところは、資源尾数が負になったことを示します。ピンクの数値は、求めた時点の入力に対する値です。",
)
SMALLEST = Term("Smallest start that works", "計算可能な最小の初期値", FISH)
TRIAL = Term("Trial", "試行", WHOLE)
TRIAL_PATTERN = Text("trial {}", "試行{}")
TRIAL_M = Term("Mean M over the ages", "M の年齢平均", PER_YEAR.shown_as("0.00#"))
SSC_BY_START = Text("SSC against the start", "加入量の初期値と SSC")
SSC_BY_M = Text("SSC against M, from the same start", "自然死亡係数と SSC（初期値は同じ）")
DOUBLED = Term("From twice the start", "初期値を2倍にしたとき", _RATIO)
DOUBLED_CAPTION = Text("Relative recruitment from twice the start", "初期値を2倍にしたときの相対加入量")
AHEAD = Term("Iterations done by the engine", "エンジンが済ませた反復回数", WHOLE.shown_as("#,##0"))
AHEAD_CAPTION = Text("Where the engine's iterations ended", "エンジンの反復計算が到達した値")
START_SHEET = Text("Start", "初期値")
START_TITLE = Text("Before the first iteration", "反復計算の出発点")
START_NOTES = {
    False: Text(
        "Every year class with a catch starts with the same recruits, and every age with the same q.",
        "漁獲のある年級にはすべて同じ加入量を、すべての年齢に同じ q を与えます。",
    ),
    True: Text(
        "This fit takes too many iterations for a sheet each. The engine has done them, and the sheets go on from there.",
        "1回を1シートにするには反復回数が多すぎるため、エンジンで収束させ、その続きをシートで計算します。",
    ),
}
STARTING_RATE = Term("Share caught at mean effort, to begin with", "平均努力量での漁獲率の初期値", PLAIN, "S(0)")
RESOLUTION = Term("Smallest relative change that counts", "有効な最小の相対変化", TINY)
MEAN_EFFORT = Term("Mean effort", "努力量の平均", PLAIN.shown_as("#,##0.0##"))
Q = Term("Catchability q", "選択係数 q", TINY, "q(a)")
INTENSITY = Term("Fishing intensity f", "漁獲強度 f", NUMBER, "f(t)")
EXPOSURE = Term(
    "Effort on each fitted catch, in mid-year", "当てはめに使う努力量（年央の生残率を含む）", TINY, "f exp(-M/2)"
)
STOCK = Term("Stock", "資源尾数", FISH, "N' = (N exp(-M/2) - C) exp(-M/2)  (4-3-1)")
FITTED = Term("Fitted catch", "漁獲尾数の計算値", FISH, "c = q f N exp(-M/2)  (4-3-2)")
SHORT = Term("Year classes with a negative stock", "資源尾数が負になる年級の数", WHOLE)
GOING_ON = Term("The next sheet iterates", "次のシートで反復する", FLAG)
SHEET_TITLE = Text("Iteration {}", "反復計算 {}回目")
CONTINUED_TITLE = Text("Iteration {} after the engine's", "エンジンの計算に続く反復 {}回目")
SHEET_NOTE = Text(
    "Corrections come from the fitted catch of the sheet before. If that sheet says stop, this one only carries it on.",
    "前のシートの漁獲尾数の計算値から補正します。前のシートで計算が終わっていれば、その値を引き継ぐだけです。",
)
Q_FACTOR = Term("Correction of q", "q の補正率", _FACTOR, "Σ C c / Σ c^2  (4-3-21)")
AFTER_Q = Term("Fitted catch with the new q", "q を補正した漁獲尾数の計算値", FISH, "c Σ C c / Σ c^2  (4-3-14)")
INTENSITY_CAPTION = Text("Fishing intensity, corrected by year", "年別の補正（漁獲強度）")
INTENSITY_FACTOR = Term("Correction of f", "f の補正率", _FACTOR, "Σ C c / Σ c^2  (4-3-22)")
AFTER_INTENSITY = Term("Fitted catch with the new f", "f を補正した漁獲尾数の計算値", FISH, FITTED.equation)
RECRUITS_FACTOR = Term("Correction of recruits", "加入量の補正率", _FACTOR, "Σ C c / Σ c^2  (4-3-23)")
CORRECTED_RECRUITS = Term("Recruits", "加入量", FISH, "N(n) = N(n-1) Σ C c / Σ c^2  (4-3-23)")
PER_RECRUIT = Term("Catch per recruit", "加入1尾あたりの漁獲尾数", TINY, "w = q f exp(-M/2) exp(-Σ M)")
EXACT_RECRUITS = Term("Recruits", "加入量", FISH, "N + Σ w (C - c) / Σ w^2  (4-3-6)")
CHANGE = Term("Change", "変化", FISH.shown_as("#,##0.00"))
MISFIT = Term("Squared misfit", "残差の平方和", _SQUARED.shown_as("0.000E+00"), "Σ (C - c)^2")
SSN = Term("SSN: change in recruits", "SSN（加入量の変化）", _SQUARED, "Σ (N(n) - N(n-1))^2  (4-3-24)")
SSC = Term("SSC: misfit of the catch", "SSC（漁獲尾数の残差）", _SQUARED, "Σ (C - c)^2  (4-3-11)")
SETTLED = Term("Converged", "収束した", FLAG)
CONVERGENCE_SHEET = Text("Convergence", "収束")
CONVERGENCE_TITLE = Text("How the iterations settle", "収束の過程")
ITERATED = Term("This sheet iterated", "反復したシート", FLAG)
SHEET_NUMBER = Term("Iteration sheet", "反復シート", WHOLE)
PLOTTED = Term("SSN on the chart", "グラフ用の SSN", _SQUARED.shown_as("0.000E+00"))
CHART_FLOOR = Term("Lowest value on the chart", "グラフの下限", TINY)
ITERATIONS = Term("Iterations", "反復回数", WHOLE.shown_as("#,##0"))
SOUND = Term("The result may be shown", "結果を表示できる", FLAG)
YEARLY_SHEET = Text("By year", "年別の計算")
YEARLY_TITLE = Text("The last iteration, turned from year classes to years", "最後の反復の結果の年別への並べ替え")
ESTIMATED = Term("Its year class is estimated", "推定した年級に属する", FLAG)
SURVIVORS = Term("A year past the oldest age", "最高齢の生き残り", FISH, STOCK.equation)
CLASS_STOCK = Term("Stock of each year class", "年級群別の資源尾数", FISH)
STOCK_TITLE = Text("The stock by year and by year class", "年別・年級群別の資源尾数")
RELATIVE = Term("Relative to the mean", "相対加入量", _RATIO)
MEAN_AGE = Term("Mean age of the stock", "資源の平均年齢", YEARS.shown_as("0.000"))
COMPOSITION = Term("Stock relative to the youngest age", "最若齢を1とした年齢組成", _RATIO)
RATE = Term("Share caught", "漁獲率", NUMBER, "S = q f  (4-3-3)")
CPUE_SHEET = Text("CPUE", "CPUE")
CPUE_TITLE = Text("Catch per effort against the fitted stock", "CPUE と資源尾数の推定値の比較")
CPUE_NOTE = Text("Where the model fits, the two agree.", "モデルの当てはまりが良ければ、2つの値は一致します。")
CPUE = Term("CPUE / q", "CPUE / q", FISH, "C / (f q)")
MID_YEAR = Term("Stock in mid-year", "年央の資源尾数", FISH, "N exp(-M/2)")
AGE_CATCH = Term("Total catch", "総漁獲尾数", FISH)
MOST_CAUGHT = Term("Age most caught", "漁獲の最も多い年齢", PLAIN)
SECOND_CAUGHT = Term("Age next most caught", "漁獲が2番目に多い年齢", PLAIN)
COLUMN_OF = Term("Its column", "その列の位置", WHOLE)
OTHER_CATCH = Term("The same without the most caught", "最も多い年齢を除いた値", FISH)
CPUE_CHART = Text("CPUE and stock: {}", "CPUE と資源尾数：{}")
RELATIVE_CHART = Text("Relative recruitment from two starts", "相対加入量（初期値による違い）")
Q_CHART = Text("Catchability by age", "年齢別の選択係数")
MEAN_AGE_CHART = Text("Mean age of the stock", "資源の平均年齢の推移")
START_TOPIC = Text("Starting recruits", "加入量の初期値")
NO_START = WAITING("stale", SOLVED_TOPIC)(
    'Enter the starting recruits, {least} or more, or run "workbook-engine fill" on this file to find the best.',
    "加入量の初期値（{least} 以上）を入力するか、このファイルに「workbook-engine fill」を実行して最適な値を求めてください。",
)
LEAST_START = Term("No smaller start can work", "初期値の下限", FISH)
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
NO_TOLERANCE = WAITING("no_tolerance", CONVERGENCE_TOPIC)(
    "Enter the SSN under which to stop; the paper uses 1.", "収束条件 δ を入力してください（論文では1）。"
)
NO_EFFORT = WAITING("no_effort", EFFORT_TOPIC)("Enter the effort of each year.", "各年の努力量を入力してください。")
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
COARSEST = Term(
    "Largest final change, as a share of the most recruits", "最後の変化の許容値（最大の加入量に対する比）", TINY
)
COARSE = CAUTION("coarse_tolerance", CONVERGENCE_TOPIC)(
    "The tolerance is large beside these recruits, so the iteration may have stopped early. Lower it, or give the catch "
    "in fish rather than thousands.",
    "加入量に比べて収束条件が大きいため、反復が早く止まったおそれがあります。収束条件を小さくするか、漁獲尾数を尾単位で入力してください。",
)
SCALE_TOPIC = Text("Absolute numbers", "資源尾数の絶対値")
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
RATE_TOPIC = Text("Share caught", "漁獲率")
HIGHEST_RATE = Term("Highest possible share caught", "漁獲率の上限", PLAIN)
RATE_OVER_ONE = CAUTION("rate_over_one", RATE_TOPIC)(
    "In {} the fitted catch of an age exceeds its stock. Check that year's effort, or use a larger start.",
    "{}年は、漁獲尾数の計算値が資源尾数を超える年齢があります。その年の努力量を確認するか、初期値を大きくしてください。",
)
BLANK_CATCH = CAUTION("blank_catch", BLANKS_TOPIC)(
    "The catch of {} has empty cells. They are not fitted and take no fish from the stock; enter 0 if none were caught.",
    "{}年の漁獲尾数に空欄があります。空欄は当てはめから除き、資源からも差し引きません。漁獲がなければ0を入力してください。",
)
ZEROS = Term("Catches of 0", "漁獲尾数が0のセルの数", WHOLE)
ZEROS_LEFT_OUT = INFO("zeros_left_out", BLANKS_TOPIC)(
    "Catches of 0 ({zeros} in all) are left out of the fit, as in the paper; --zeros observed fits them.",
    "漁獲尾数が0の {zeros} 個のセルは、論文と同じく当てはめから除いています（--zeros observed で観測値として使えます）。",
)
ONE_CATCH = INFO("single_catch", CLASSES_TOPIC)(
    "Year class {} rests on a single catch, which nothing else checks.",
    "{}年級は1つの漁獲尾数だけから推定しており、ほかのデータによる裏付けがありません。",
)
DATA_TOPIC = Text("Enough data", "データの量")
FITTED_CELLS = Term("Catches fitted", "当てはめた漁獲尾数の個数", WHOLE)
UNKNOWNS = Term("Unknowns", "未知数の個数", WHOLE)
TOO_FEW = CAUTION("too_few_catches", DATA_TOPIC)(
    "{cells} catches cannot decide {unknowns} unknowns, so the fit proves nothing. Add years or ages.",
    "漁獲尾数 {cells} 個に対して未知数が {unknowns} 個あり、当てはまりが良くても意味がありません。年か年齢を増やしてください。",
)
