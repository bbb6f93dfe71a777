"""This module holds what `multi-cohort` says, in English and in Japanese."""

from workbook_engine.fishery.catch_at_age.words import BLANKS_TOPIC, CLASSES_TOPIC, EFFORT_TOPIC
from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.frame.words import SOLVED_TOPIC
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, SHARE, TINY, WHOLE, YEARS, Term, Text, Unit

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
START_HELP = Text(
    "The recruits that every year class starts from, or best for the smallest that leaves no stock negative.",
    "全年級に与える加入量の初期値。省略時（best）は、資源尾数が負にならない最小の値を探します。",
)
A_START = Text("a number above 0, or best", "0より大きい数値か best ")
EFFORT_HELP = Text(
    "Fishing effort by year. Without it, fishing intensity is estimated too.",
    "年別の努力量の表。省略すると漁獲強度も推定します。",
)
UPDATE_HELP = Text(
    "How recruits are corrected: by the paper's ratio, or by Tanaka's exact least squares.",
    "論文の方法（paper）は加入量に補正率を掛けます。田中法（tanaka）は厳密な最小二乗解を求めます。",
)
TOLERANCE_HELP = Text(
    "Stop when SSN, the summed squared change in recruits, is under this.",
    "加入量の変化の平方和 SSN がこの値を下回ったら計算を終えます。",
)
ZEROS_HELP = Text(
    "Whether a catch of 0 is left out of the fit, as in the paper, or fitted.",
    "漁獲尾数の0を、論文どおり欠測（missing）として除くか、観測値（observed）として当てはめるかを選びます。",
)
ITERATIONS_HELP = Text(
    "Iteration sheets. By default as many as it takes, and a few to spare.",
    "反復計算のシート数。省略時は、収束に必要な枚数に予備を加えます。",
)
SHEETS_HELP = Text(
    "The sheets to provide, one for each iteration.", "用意する反復計算のシート数。1回の反復が1シートです。"
)
NO_EFFORT_HELP = Text(
    "Leave out effort. The workbook then needs fill to give a result.",
    "努力量の入力欄を省きます。結果を得るには、入力後にエンジンでブックを修復する必要があります。",
)
UPDATE_CALLED = Text("Correction of recruits", "加入量の補正方法")
ZEROS_CALLED = Text("Catches of 0", "漁獲尾数0の扱い")
HEAD_START = Text(
    "This fit takes too many iterations for a sheet each, so the engine does them and the sheets go on from there. "
    "For live sheets from the very start, give --iterations.",
    "反復回数が多く、1回ごとにシートを作れないため、エンジンで収束させ、その続きをシートにしました。"
    "初期値からすべて数式にするには --iterations を指定してください。",
)
PLUS_LEFT_OUT = Text(
    "{place}: the plus group {age:g}+ ({fish:,.0f} fish) mixes year classes, so it is left out of the fit and of the "
    "stock. To take it as one age, include it in --ages.",
    "{place}: プラスグループ（{age:g}歳以上、{fish:,.0f} 尾）は複数の年級を含むため、当てはめと資源尾数から除きました。"
    "1つの年齢として扱うには --ages に含めてください。",
)
PLUS_AS_AGE = Text(
    "{place}: the plus group {age:g}+ is taken as one age, which overstates that age's catchability.",
    "{place}: プラスグループ（{age:g}歳以上）を1つの年齢として扱うため、その年齢の選択係数は過大になります。",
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
AHEAD = Term("Iterations done by the engine", "エンジンで計算済みの反復回数", WHOLE.shown_as("#,##0"))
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
        "反復回数が多く、1回ごとにシートを作れないため、エンジンで収束させ、その続きをシートで計算します。",
    ),
}
STARTING_RATE = Term("Share caught at mean effort, to begin with", "平均努力量での漁獲率の初期値", PLAIN, "S(0)")
RESOLUTION = Term("Smallest relative change that counts", "丸め誤差とみなす相対変化", TINY)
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
YEARLY_TITLE = Text("The last iteration, turned from year classes to years", "年別に並べ替えた最終結果")
ESTIMATED = Term("Its year class is estimated", "推定した年級に属する", FLAG)
SURVIVORS = Term("A year past the oldest age", "最高齢を超えた生残尾数", FISH, STOCK.equation)
CLASS_STOCK = Term("Stock of each year class", "年級群別の資源尾数", FISH)
STOCK_TITLE = Text("The stock by year and by year class", "年別・年級群別の資源尾数")
RELATIVE = Term("Relative recruits", "相対加入量", _RATIO)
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
NO_START = Remark(
    code="stale",
    level=WAITING,
    topic=SOLVED_TOPIC,
    en="Enter the starting recruits, {least} or more. To find the smallest that works, mend this file on the engine's page.",
    ja="加入量の初期値（{least} 以上）を入力してください。計算可能な最小の値は、エンジンの画面でこのファイルを修復すると求められます。",
)
LEAST_START = Term("No smaller start can work", "初期値の下限", FISH)
NO_START_WORKS = Remark(
    code="no_start_works",
    level=ERROR,
    topic=START_TOPIC,
    en="No start was found that keeps every stock above 0. Check the catches and M, give effort, or use Tanaka's update.",
    ja="資源尾数が負にならない初期値が見つかりません。漁獲尾数と M を確認するか、努力量を与えるか、田中法を使ってください。",
)
_NEGATIVE = Text(
    "The start is too small: the class recruited in {} goes negative. ",
    "初期値が小さすぎるため、{}年加入群の資源尾数が負になります。",
)
TRY_LARGER = _NEGATIVE + Text(
    "Give a larger one; none under {least} can work.", "もっと大きい値（少なくとも {least}）にしてください。"
)
TRY_SMALLEST = _NEGATIVE + Text(
    "Give {smallest} or more, or leave the start empty.",
    "{smallest} 以上にするか、初期値を空欄にしてください。",
)
NO_TOLERANCE = Remark(
    code="no_tolerance",
    level=WAITING,
    topic=CONVERGENCE_TOPIC,
    en="Enter the SSN under which to stop; the paper uses 1.",
    ja="収束条件 δ を入力してください（論文では1）。",
)
NO_EFFORT = Remark(
    code="no_effort",
    level=WAITING,
    topic=EFFORT_TOPIC,
    en="Enter the effort of each year.",
    ja="各年の努力量を入力してください。",
)
STALE_CHARTS = Remark(
    code="stale",
    level=INFO,
    topic=SOLVED_TOPIC,
    en=(
        "The smallest start and the charts of other starts and M are not solved for these inputs; all else is live. To solve "
        "them, mend this file on the engine's page."
    ),
    ja="最小の初期値と、初期値や M を変えた図は未計算です（ほかの結果は最新です）。エンジンの画面でこのファイルを修復すると求められます。",
)
STALE_START = Remark(
    code="stale",
    level=CAUTION,
    topic=SOLVED_TOPIC,
    en="The start is the best for earlier inputs, not for these. Type one in, or mend this file on the engine's page.",
    ja="初期値は、以前の入力に対する最適値のままです。初期値を入力するか、エンジンの画面でこのファイルを修復してください。",
)
NOT_CONVERGED = Remark(
    code="not_converged",
    level=CAUTION,
    topic=CONVERGENCE_TOPIC,
    en=(
        "The recruits were still changing after {iterations} iterations, so these figures are not final. Raise the "
        "tolerance, or make a workbook with more iterations."
    ),
    ja="{iterations} 回の反復の後も加入量が変化しており、最終的な値ではありません。収束条件を大きくするか、反復回数を増やしてブックを作り直してください。",
)
COARSEST = Term(
    "Largest final change, as a share of the most recruits", "最後の変化の許容値（最大の加入量に対する比）", TINY
)
COARSE = Remark(
    code="coarse_tolerance",
    level=CAUTION,
    topic=CONVERGENCE_TOPIC,
    en=(
        "The tolerance is large beside these recruits, so the iteration may have stopped early. Lower it, or give the catch "
        "in fish rather than thousands."
    ),
    ja="加入量に比べて収束条件が大きいため、反復が早く止まったおそれがあります。収束条件を小さくするか、漁獲尾数を尾単位で入力してください。",
)
SCALE_TOPIC = Text("Absolute numbers", "資源尾数の絶対値")
SCALES = Remark(
    code="scales_with_start",
    level=INFO,
    topic=SCALE_TOPIC,
    en="All numbers of fish rise and fall with the start, which the data do not decide. Quote the relative recruitment.",
    ja="資源尾数の絶対値は初期値にほぼ比例し、データからは決まりません。相対加入量を使ってください。",
)
ON_BOUNDARY = Remark(
    code="on_boundary",
    level=INFO,
    topic=SCALE_TOPIC,
    en="This start is only the smallest that leaves no stock negative, not a true optimum, so the true stock may be far larger.",
    ja="この初期値は資源尾数が負にならない最小の値で、本当の最適値ではありません。実際の資源尾数は、これよりずっと多いこともあります。",
)
FISHED_OUT = Remark(
    code="fished_out",
    level=CAUTION,
    topic=SCALE_TOPIC,
    en=(
        "Least squares would make the class recruited in {} negative, so it is held at what its catches use up. The size "
        "of the stock rests on that limit: quote only the relative recruitment."
    ),
    ja="最小二乗解では{}年加入群が負になるため、下限にとどめています。資源の絶対値はこの制約で決まるため、相対加入量だけを使ってください。",
)
ESTIMATED_EFFORT = Remark(
    code="effort_estimated",
    level=CAUTION,
    topic=EFFORT_TOPIC,
    en=(
        "With no effort, the level of the stock is not to be quoted, and even the trend of the relative recruitment may be far "
        "off. Give effort if you can."
    ),
    ja="努力量がないため、資源尾数・加入量の水準（絶対値）は報告に使えません。相対加入量の増減も大きく外れることがあります。できれば努力量を与えてください。",
)
MISFIT_SHARE = Term("SSC over the summed squares of the catches", "漁獲尾数の平方和に対する SSC の割合", SHARE)
LARGEST_MISFIT = Term("Largest acceptable share", "SSC の割合の上限", SHARE)
POOR_FIT = Remark(
    code="poor_fit",
    level=CAUTION,
    topic=Text("Fit of the catches", "漁獲尾数の当てはまり"),
    en="The fitted catches are far from the real ones ({share} of their squares). Check that effort and catch stand beside the right years.",
    ja="漁獲尾数の計算値が観測値と合いません（平方和の {share} が残差）。努力量と漁獲尾数の年がずれていないか確認してください。",
)
RATE_TOPIC = Text("Share caught", "漁獲率")
HIGHEST_RATE = Term("Highest possible share caught", "漁獲率の上限", PLAIN)
RATE_OVER_ONE = Remark(
    code="rate_over_one",
    level=CAUTION,
    topic=RATE_TOPIC,
    en="In {} the fitted catch of an age exceeds its stock. Check that year's effort, or use a larger start.",
    ja="{}年は、漁獲尾数の計算値が資源尾数を超える年齢があります。その年の努力量を確認するか、初期値を大きくしてください。",
)
BLANK_CATCH = Remark(
    code="blank_catch",
    level=CAUTION,
    topic=BLANKS_TOPIC,
    en="The catch of {} has empty cells. They are not fitted and take no fish from the stock; enter 0 if none were caught.",
    ja="{}年の漁獲尾数に空欄があります。空欄は当てはめから除き、資源からも差し引きません。漁獲がなければ0を入力してください。",
)
PLUS_TYPED = Remark(
    code="plus_group",
    level=CAUTION,
    topic=CLASSES_TOPIC,
    en="The plus group {} is taken as one age, which overstates its catchability. Clear its catches to leave it out.",
    ja="プラスグループ（{}歳以上）を1つの年齢として扱うため、その選択係数は過大になります。除くときは、その列の漁獲尾数を消してください。",
)
ZEROS = Term("Catches of 0", "漁獲尾数が0のセルの数", WHOLE)
ZEROS_LEFT_OUT = Remark(
    code="zeros_left_out",
    level=INFO,
    topic=BLANKS_TOPIC,
    en="Catches of 0 ({zeros} in all) are left out of the fit, as in the paper.",
    ja="漁獲尾数が0の {zeros} 個のセルは、論文と同じく当てはめから除いています。",
)
ONE_CATCH = Remark(
    code="single_catch",
    level=INFO,
    topic=CLASSES_TOPIC,
    en="The class recruited in {} rests on a single catch, which nothing else checks.",
    ja="{}年加入群は1つの漁獲尾数だけから推定しており、ほかのデータによる裏付けがありません。",
)
DATA_TOPIC = Text("Enough data", "データの量")
FITTED_CELLS = Term("Catches fitted", "当てはめた漁獲尾数の個数", WHOLE)
UNKNOWNS = Term("Unknowns", "未知数の個数", WHOLE)
TOO_FEW = Remark(
    code="too_few_catches",
    level=CAUTION,
    topic=DATA_TOPIC,
    en="{cells} catches cannot decide {unknowns} unknowns, so the fit proves nothing. Add years or ages.",
    ja="漁獲尾数 {cells} 個に対して未知数が {unknowns} 個あり、当てはまりが良くても意味がありません。年か年齢を増やしてください。",
)

REPORT_CAPTION = Text(
    "Mean = 1. * = before the first year, or from one catch", "平均=1。※は期間前の加入群か、漁獲が1年分だけの加入群"
)
REPORT_CHART = Text("Relative recruitment", "相対加入量の推移")
ROUGH_RECRUITS = Term("Recruits, for reference", "参考：加入量", FISH)
BY_CLASS = Text("Recruits, and the stock in their year of recruitment", "加入量と、加入した年の資源")
PEAK_YEAR = Term("Year of the most recruits", "加入量が最大の年", WHOLE)
PEAK = Term("Their relative number", "その相対加入量", PLAIN.shown_as("0.00"))
ROUNDED = Term(
    "Relative recruits since the first year, rounded to settle ties",
    "最初の年以降の相対加入量（同値の判定用に丸めた値）",
    NUMBER,
)
FROM_START = Text("Starting recruits {start}.", "加入量の初期値は {start} 尾。")
METHOD = {
    True: Text(
        "Recruitment was estimated by multi-cohort analysis of effort and the catch at ages {youngest} to {oldest} in {first}-{last}.",
        "{first}～{last}年の年齢別漁獲尾数（{youngest}～{oldest}歳）と努力量から、多年級群解析により加入量を推定した。",
    ),
    False: Text(
        "Recruitment and fishing intensity were estimated by multi-cohort analysis of the catch alone, at ages {youngest} "
        "to {oldest} in {first}-{last}.",
        "{first}～{last}年の年齢別漁獲尾数（{youngest}～{oldest}歳）だけから、多年級群解析により加入量と漁獲強度を推定した。",
    ),
}
RESULT = Text(
    "Recruitment at age {age} was highest in {year}, at {peak} times the mean of all classes.",
    "加入量（{age}歳魚）が最も多いのは {year}年で、全加入群の平均の {peak} 倍であった。",
)
ONLY_RELATIVE = Text(
    "Numbers of fish rise and fall with the start ({start}), which the data do not decide, so only relative recruitment is given.",
    "尾数の絶対値は初期値（{start} 尾）に応じて変わり、データからは決まらないため、相対値のみを示す。",
)
WEAK_LEVEL = Text(
    "Recruits were fitted by least squares, which decides their level only weakly, so relative recruitment is given.",
    "加入量は最小二乗法（田中法）で求めたが、その水準は決まりにくいため、相対値を示す。",
)
NO_LEVEL = Text(
    "With no effort, the level of the stock is not determined and is not to be quoted, and a trend in recruitment cannot "
    "be told from an opposite trend in fishing.",
    "努力量がないため資源の水準は決まらず、絶対値は引用できない。加入量の増減と漁獲強度の逆向きの増減も区別できない。",
)
LIMITS = Text(
    "Catchability at age is taken to be the same in all years. Classes that recruited before the first year are too few, "
    "and those that were caught only once are uncertain.",
    "年齢別の選択係数は全期間で一定と仮定している。最初の年より前の加入量は過小に推定され、漁獲が1年分だけの加入群の値は不確かである。",
)

TABLE14_ITERATIONS = Text("Table 14: iterations to SSN under 1", "表14 SSN が1を下回るまでの反復回数")
TABLE14 = Text("Table 14: {name} of iteration {iteration}", "表14 反復{iteration}回目の {name}")
TABLE17 = Text("Table 17, M 0.4: recruits of 1952", "表17 M=0.4 1952年級の加入量")
TABLE17_ALL = Text("Table 17, M 0.4: values within 1e-5", "表17 M=0.4 相対誤差 1e-5 以内の値の数")
TABLE19 = Text("Table 19: q of age {age}, times 1e12", "表19 {age}歳の選択係数（1e12 倍）")
BEST = Text("Best starting recruitment", "最適な加入量の初期値")
BEST_SSC = Text("SSC from the best start", "最適な初期値での SSC")
TABLE22_ALL = Text("Table 22: values within 1e-3", "表22 相対誤差 1e-3 以内の値の数")
TABLE23 = Text("Table 23: total stock in {year}", "表23 {year}年の総資源尾数")
TABLE24 = Text("Table 24: mean age in {year}", "表24 {year}年の平均年齢")
