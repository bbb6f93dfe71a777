"""These are the words of `vpa` about abundance indices and the tuning to them."""

from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, TINY, WHOLE, WORDS, Term, Text

_FINE = PLAIN.shown_as("0.000000")
_VALUE = PLAIN.shown_as("#,##0.000")

INDEX_HELP = Text(
    "Abundance indices, for --terminal tuned: the year, and a column an index.",
    "資源量指標値の表。年の列と、指標値ごとに1列（--terminal tuned で使います）。",
)
FOLLOWS_HELP = Text(
    "What each index follows: numbers (N) or biomass (B) at some ages, the spawning stock (SSB) or recruits. NAME=none "
    "leaves it out. A lone index follows the biomass of all ages unless you say otherwise.",
    "各指標値が対応する量。資源尾数（N）、資源量（B）、親魚量（SSB）、加入量のいずれかで、「CPUE=資源量:1-6」のように年齢の範囲も"
    "指定できます。「名前=使わない」はその指標値を除きます。指標値が1つなら、省略時は全年齢の資源量です。",
)
A_FOLLOWED = Text(
    "such as cpue=B:1-6, survey=N:0-0 or eggs=SSB", "CPUE=資源量:1-6、調査=加入量、産卵量=親魚量 のような形"
)
KEY_ERROR_HELP = Text(
    "Allowance for errors of ageing in the interval of a tuned fit, as an SD of logs.",
    "年齢の誤差の見込み（対数の標準偏差）。チューニングした資源量の95%区間に加えます。",
)
OBJECTIVE_HELP = Text(
    "How the indices are fitted: least squares (ls), or maximum likelihood with a sigma an index (ml).",
    "当てはめの方法。ls は最小二乗法、ml は指標値ごとに σ を推定する最尤法。",
)
SELECTIVITY_HELP = Text(
    "Selectivity in the last year, one value for each age. By default it is updated from the years before.",
    "最近年の選択率。年齢ごとに1つずつ指定します（二段階法）。省略時は過去の平均で更新します（選択率更新法）。",
)
TIMING_HELP = Text(
    "When the indices see the stock: at the start of the year, or in the middle.",
    "指標値が表す時期。start は年初、mid は年の中央。",
)
STEPS_HELP = Text(
    "Tuning sheets. By default as many as it takes, and some to spare.",
    "チューニングのシート数。省略時は、収束に必要な枚数に予備を加えます。",
)
SHEETS_HELP = Text("Tuning sheets.", "チューニングのシート数。")
INDICES_HELP = Text("Columns to provide for indices.", "資源量指標値の入力列数。")

NO_SUCH_INDEX = Text(
    "{place}: --follows {given} does not name one of its indices, or names one twice. They are: {names}.",
    "{place}: --follows {given} は、表にない指標値か、2回目の指定です。表にある指標値: {names}",
)
NOT_DESCRIBED = Text(
    "{place}: say with --follows what {names} follows, such as {name}=B:1-6, or leave it out with {name}=none.",
    "{place}: {names} が対応する量を --follows {name}=B:1-6 のように指定してください。使わないときは {name}=none とします。",
)
LONE_INDEX = Text(
    "{place}: {name} was taken to follow the biomass of all ages.",
    "{place}: {name} は、全年齢の資源量に対応するものとしました。",
)
ALL_LEFT_OUT = Text(
    "{place}: --follows leaves out every index. Keep one.",
    "{place}: --follows ですべての指標値が除かれています。1つは残してください。",
)
LEFT_OUT = Text("{place}: {names} was left out, as asked.", "{place}: 指定により {names} は使いませんでした。")
YEARS_UNUSED = Text(
    "{place}: {years} is outside the years of the catch, and was not used.",
    "{place}: {years}年は漁獲尾数の期間の外のため、使いませんでした。",
)
ZERO_IN_FILE = Text(
    "{place}: the index {name} is 0 in {year}, and zero has no logarithm. Leave the cell empty to skip that year.",
    "{place}: 指標値 {name} の{year}年が0で、対数をとれません。その年を使わないときは空欄にしてください。",
)
SHORT_IN_FILE = Text(
    "{place}: the index {name} has too few years: {count} within the catch's {first}-{last}, and tuning needs {fewest}. "
    "Check that the years match, or leave it out with --follows {name}=none.",
    "{place}: 指標値 {name} は年数が足りません（漁獲尾数の期間 {first}～{last}年に {count} 年分。{fewest} 年以上必要）。"
    "年の対応を確認するか、--follows {name}=none で除いてください。",
)

INDEX = Term("Index", "指標値の名前", WORDS)
VALUE = Term("Index", "資源量指標値", _VALUE, "I(k,t)")
KIND = Term("Follows: 1, 2 or 3", "対応する量（1・2・3）", WHOLE)
AGE_LIMITS = {
    "index_first_age": Term("From age", "何歳から", PLAIN),
    "index_last_age": Term("To age", "何歳まで", PLAIN),
}
BY_LIKELIHOOD = Term("Fit by maximum likelihood", "最尤法で当てはめる", FLAG)
SELECTIVITY = Term("Selectivity", "選択率", NUMBER, "s(a)")
FOLLOWS_CAPTION = Text(
    "Indices, and what each follows: 1 = numbers, 2 = biomass, 3 = spawning stock. Empty ages mean all",
    "指標値と、対応する量（1=資源尾数、2=資源量、3=親魚量）。年齢が空欄なら全年齢です",
)
VALUES_CAPTION = Text(
    "Abundance indices, in any unit. Leave a year with none empty",
    "資源量指標値（単位は任意）。値のない年は空欄にします",
)
SELECTIVITY_CAPTION = Text(
    "The last year's selectivity, to fix it. Left empty, it is updated from the years before",
    "最近年の選択率（固定するときだけ入力。すべて空欄なら過去の平均で更新します）",
)

INDEX_SHEET = Text("Indices", "指標値")
INDEX_TITLE = Text("The indices as the tuning takes them", "チューニングに使う指標値")
TYPED = Term("Values entered", "入力された個数", WHOLE)
YEARS = Term("Years", "年数", WHOLE)
OBSERVED = Term("Observed index", "指標値の観測値", _VALUE, "I(k,t)")
USED = Term("Is fitted", "当てはめに使う", FLAG)
COUNTED = Term("The index follows this age", "指標値が対応する年齢", FLAG)
IS_FIXED = Term("The selectivity is fixed", "選択率を固定する", FLAG)
LEAST_STOCK = Term("Stock that the catches alone need", "漁獲をまかなう最小の資源尾数", FISH)
LEAST_FOLLOWED = Term("What each index follows of that", "そのうち指標値が対応する量", _VALUE)

TUNING_SHEET = Text("Tuning", "チューニング")
TUNING_TITLE = Text("The last year's F that fits the indices best", "指標値に最もよく合う最近年の F")
TUNING_NOTE = Text(
    "The last year's F is p times the selectivity. Each of the next sheets is one Gauss-Newton step in ln p.",
    "最近年の F は p×選択率です。続く各シートが、ln p についてのガウス・ニュートン法の1回です。",
)
PROGRESS = Text("How the steps settle", "収束の過程")
START = Text("Where the steps start, and their limits", "計算の出発点と範囲")
F_REACHED = Term("p: F of the most fished age", "p（最も漁獲される年齢の F）", PER_YEAR.shown_as("0.000000"))
FIRST_F = Term("First p", "p の初期値", PLAIN)
LOWEST_F = Term("Lowest p", "p の下限", PLAIN)
HIGHEST_F = Term("Highest p", "p の上限", PLAIN)
HALF_GAP = Term("The two trials lie this far below and above ln p", "2つの試算の ln p からのずれ", PLAIN, "h")
LONGEST_MOVE = Term("Longest move of ln p", "ln p の1回の変化の上限", PLAIN)
LEAST_DAMPING = Term("Least divisor of a step", "変化量を割る係数の下限", PLAIN)
MOST_DAMPING = Term("Greatest divisor of a step", "変化量を割る係数の上限", PLAIN)
TOLERANCE = Term("Converged once the change is under", "収束とみなす変化", TINY)
FLAT = Term("First selectivity", "選択率の初期値", NUMBER)
LOG_F = Term("First ln p", "ln p の初期値", _FINE)
LAST_F = Term("The last year's F", "最近年の F", PER_YEAR, "p s(a)")

STEP_SHEET = Text("Step {}", "調整{}")
STEP_TITLE = Text("Tuning, step {}", "チューニング {}回目")
STEP_NOTE = Text(
    "The stock is worked out for a p just below and just above the last step's. Their residuals show where p should go.",
    "前回の p より少し小さい値と少し大きい値で資源を試算し、2つの残差の違いから p を動かします。",
)
LOWER_LANE = Text("Lower trial", "小さい側の試算")
UPPER_LANE = Text("Upper trial", "大きい側の試算")
IN_LANE = Text("{}, {}", "{}、{}")
OUTCOME = Text("Outcome of this step", "この回の結果")
COMPARED = Text("The two trials compared", "2つの試算の比較")
UPDATE = Text("Selectivity from the F of the years before: update {}", "過去の年の F による選択率の更新 {}回目")
TRIAL_F = Term("Trial p", "仮の p", PER_YEAR.shown_as("0.000000"))
INVERSE = Term("1 / the year's largest F", "その年の最大の F の逆数", NUMBER)
SUMMED = Term("F / largest F, summed", "F÷最大の F の合計", NUMBER)
SELECTIVITY_USED = Term("Selectivity", "選択率", NUMBER, "s(a)")
MID_YEAR = Term("Stock in mid-year", "年央の資源尾数", FISH, "N exp(-(M + F)/2)")
LOG_RATIO = Term("Log of index over stock", "指標値と資源の比の対数", NUMBER, "ln(I / X)")
LOG_Q = Term("Mean: ln q", "平均（ln q）", NUMBER)
SQUARES = Term("Sum of squared residuals", "残差平方和", _FINE, "Σ e^2")
GAIN = Term("Lower less upper sum of squares", "残差平方和の差（小さい側－大きい側）", TINY)
APART = Term("Squared gaps between their residuals", "2つの残差の差の平方和", TINY)
WEIGHT = Term("Weight of the index", "指標値の重み", NUMBER)
NEWTON = Term("Gauss-Newton step", "ガウス・ニュートン法の変化量", _FINE, "-Σ w e e' / Σ w e'^2")
MOVE = Term("Move, allowing for the last overshoot", "前回の行き過ぎを考慮した変化量", _FINE)
NEXT_LOG_F = Term("ln p after this step", "この回の後の ln p", _FINE)
DRIFT = Term("Relative change of selectivity", "選択率の相対変化", TINY)
CHANGE = Term("Largest change", "変化の最大値", TINY)

FIT_SHEET = Text("Fit", "当てはまり")
FIT_TITLE = Text("The indices and their fitted values", "指標値の観測値・予測値・残差")
FIT_NOTE = Text("Their charts are on the Details sheet.", "図は「詳細」シートにあります。")
RESIDUALS_SHEET = Text("Residuals", "残差の計算")
RESIDUALS_TITLE = Text("Residuals at the tuned F", "チューニング後の残差")
FIT_CAPTION = Text(
    "Fit of the indices. Their charts are on the Details sheet", "指標値の当てはまり（図は「詳細」シート）"
)
FOLLOWED = Term("What the index follows (fish or kg)", "指標値が対応する量（尾または kg）", _VALUE, "X(k,t)")
FITTED = Term("Fitted index", "指標値の予測値", _VALUE, "q X")
RESIDUAL = Term("Residual", "残差", PLAIN.shown_as("0.000"), "e = ln I - ln q - ln X")
Q = Term("q", "比例係数 q", TINY)
SIGMA = Term("Sigma", "残差の σ", PLAIN.shown_as("0.000"), "sqrt(Σ e^2 / n)")
FIT_CHART = Text("Index and fit: ", "指標値の当てはまり：")
RESIDUAL_CHART = Text("Residuals: ", "残差：")
CHART_TITLE = Term("Title of a chart", "図の題名", WORDS)

INDEX_COUNT = Term("Indices fitted", "当てはめた指標値の数", WHOLE)
TUNED_F = Text(
    "The last year's F is tuned to the indices (up to {f} by age).",
    "最近年の F は指標値でチューニング（年齢別の最大値 {f}）。",
)
TOOK_TUNED_F = {
    is_mid: Text(
        f"The last year's F (up to {{f}} by age) was tuned so that the stock {en} follows the abundance indices ({{count}} in all),",
        f"最近年の F（年齢別の最大値 {{f}}）は、{ja}の資源が {{count}} 種類の資源量指標値に合うよう、",
    )
    for is_mid, en, ja in ((False, "at the start of the year", "年初"), (True, "in mid-year", "年央"))
}
BY_SQUARES = Text("by least squares.", "最小二乗法でチューニングした。")
BY_ML = Text("by maximum likelihood.", "最尤法でチューニングした。")
WAS_UPDATED = Text("Its selectivity is the mean of {years}.", "選択率は{years}の平均とした（選択率更新法）。")
WAS_FIXED = Text("Its selectivity was fixed.", "選択率は固定した（二段階法）。")

_TOPIC = Text("Abundance indices", "資源量指標値")
_FIT = Text("Fit of the indices", "指標値の当てはまり")
_TUNING = Text("Tuning", "チューニング")
NO_INDEX = Remark(
    code="no_index",
    level=WAITING,
    topic=_TOPIC,
    en="Enter at least one abundance index.",
    ja="資源量指標値を1つ以上入力してください。",
)
UNDESCRIBED = Remark(
    code="undescribed_index",
    level=WAITING,
    topic=_TOPIC,
    en="Enter a name for each index that has values, and what it follows.",
    ja="値のある指標値のすべてに、名前と対応する量を入力してください。",
)
ZERO_INDEX = Remark(
    code="zero_index",
    level=ERROR,
    topic=_TOPIC,
    en="An index is 0 in {}, and zero has no logarithm. Leave the cell empty to skip that year.",
    ja="{}年の指標値が0で、対数をとれません。その年を使わないときは空欄にしてください。",
)
FEWEST_YEARS = Term("Fewest years of an index", "指標値に必要な年数", WHOLE)
ENOUGH_YEARS = Term("Years of an index that need no caution", "指標値に望ましい年数", WHOLE)
SHORT_INDEX = Remark(
    code="short_index",
    level=ERROR,
    topic=_TOPIC,
    en="The index {} has too few years within those of the catch: it needs three. Add years, or clear it.",
    ja="指標値「{}」は、漁獲尾数の期間内の年数が足りません（3年以上必要）。年を追加するか、この指標値を消してください。",
)
FEW_YEARS = Remark(
    code="short_index",
    level=CAUTION,
    topic=_TOPIC,
    en="The index {} has under five years, so one year's error moves the result much. Add years if you can.",
    ja="指標値「{}」は5年分に満たず、1年の誤差で結果が大きく動きます。できれば年数を増やしてください。",
)
LEAPS = Term("The last year's index leaps", "最近年の指標値が急変", FLAG)
LAST_LEAPS = Remark(
    code="index_jumps",
    level=CAUTION,
    topic=_TOPIC,
    en="In the last year the index {} leaps as it never has, and the result follows it. Check its digits and unit.",
    ja="指標値「{}」が最近年に例のないほど急変しており、結果はこの値に強く左右されます。桁と単位を確認してください。",
)
FURTHER_YEARS = Remark(
    code="years_differ",
    level=CAUTION,
    topic=_TOPIC,
    en="The index {} runs on past the last year of the catch. Check that its rows stand beside the right years.",
    ja="指標値「{}」が、漁獲尾数の最後の年より後の行にもあります。年がずれていないか確認してください。",
)
BAD_AGES = Remark(
    code="index_ages",
    level=ERROR,
    topic=_TOPIC,
    en="The ages that the index {} follows do not match the catch's. Give a first and a last age among those.",
    ja="指標値「{}」の年齢の範囲が、漁獲尾数の年齢と合いません。その範囲内で、若いほうから入力してください。",
)
NEEDS_WEIGHT = Remark(
    code="index_needs_weight",
    level=ERROR,
    topic=_TOPIC,
    en="The index {} follows a stock in weight, but there is no weight at age. Give weights, or let it follow numbers.",
    ja="指標値「{}」は重量に対応しますが、年齢別体重がありません。体重を与えるか、資源尾数に対応させてください。",
)
NEEDS_MATURITY = Remark(
    code="index_needs_maturity",
    level=ERROR,
    topic=_TOPIC,
    en="The index {} follows the spawning stock, but there is no maturity at age. Enter it.",
    ja="指標値「{}」は親魚量に対応しますが、成熟率がありません。成熟率を入力してください。",
)
NOTHING_FOLLOWED = Remark(
    code="index_without_stock",
    level=ERROR,
    topic=_TOPIC,
    en="In {} an index follows fish that were never caught or weigh nothing, and so have no stock. Clear that value, or check its ages.",
    ja="{}年の指標値は、漁獲がない（または重量が0の）ため資源を求められない魚に対応しています。その値を消すか、年齢を確認してください。",
)
BAD_SELECTIVITY = Remark(
    code="bad_selectivity",
    level=ERROR,
    topic=Text("Selectivity", "選択率"),
    en="The selectivity does not match the catch at age {}. Enter one for just the ages of the catch, or none at all.",
    ja="{}歳の選択率が、漁獲尾数の年齢と対応していません。漁獲尾数と同じ年齢のすべてに入力するか、すべて空欄にしてください。",
)
RAN_TO_ZERO = Remark(
    code="runs_away",
    level=ERROR,
    topic=_TUNING,
    en=(
        "The fit runs away to F near 0 and a stock without limit: the indices rise more than the catches allow. Check their "
        "order, digits and ages, that they reach the last year, M, and whether the oldest age is a plus group."
    ),
    ja="チューニングが発散し、F が0に近づいて資源が際限なく増えます。指標値の増え方が漁獲尾数と合いません。指標値の並び順・桁・年齢と最終年の有無、M、最高齢をプラスグループとするかを確認してください。",
)
RAN_UP = Remark(
    code="runs_away",
    level=ERROR,
    topic=_TUNING,
    en=(
        "The fit runs away to an F that takes every fish: the indices fall more than the catches allow. Check their order, "
        "digits and ages, that they reach the last year, and whether the oldest age is a plus group."
    ),
    ja="チューニングが発散し、F が際限なく大きくなります。指標値の減り方が漁獲尾数と合いません。指標値の並び順・桁・年齢と最終年の有無、最高齢をプラスグループとするかを確認してください。",
)
NOT_CONVERGED = Remark(
    code="not_converged",
    level=ERROR,
    topic=_TUNING,
    en="The tuning has not converged by its last sheet. Check the indices, fix the selectivity, or make a workbook with more steps.",
    ja="チューニングが最後のシートまでに収束していません。指標値を確認するか、選択率を固定するか、回数の多いブックを作り直してください。",
)
LARGEST_MISS = Term("Largest likely miss of an index (times)", "予測値に対する指標値の倍率の上限", PLAIN)
OUTLYING = Term("And in SDs of its other residuals", "ほかの残差の標準偏差に対する倍率の上限", PLAIN)
OUTLIER = Term("Lies far from the fit", "予測値から大きく外れる", FLAG)
HAS_OUTLIER = Remark(
    code="index_outlier",
    level=CAUTION,
    topic=_FIT,
    en="An index of {} lies far further from the fit than its other years. Check its digits and unit.",
    ja="{}年の指標値が、ほかの年に比べて予測値から大きく外れています。桁と単位を確認してください。",
)
LOG_INDEX = Term("Log of the index", "指標値の対数", NUMBER)
FLAT_SQUARES = Term("Sum of squares about a flat line", "一定値を当てはめたときの残差平方和", NUMBER)
WORSE_THAN_FLAT = Term("Most misfit against a flat line's (times)", "一定値の場合に対する残差平方和の倍率の上限", PLAIN)
LEAST_SPREAD = Term("Residuals that are too small to judge", "判定の対象としない残差の大きさ", PLAIN)
CONTRARY = Remark(
    code="index_contrary",
    level=CAUTION,
    topic=_FIT,
    en="The index {} does not move with the stock: a flat line fits it better. Check its order of years, and what it follows.",
    ja="指標値「{}」は資源の増減と合わず、一定値のほうがよく当てはまります。年の並び順と、対応する量・年齢を確認してください。",
)
PRECISION_SHEET = Text("Precision", "推定の精度")
PRECISION_TITLE = Text("How closely the indices fix the last year's F", "指標値から決まる最近年の F の精度")
PRECISION_NOTE = Text(
    "The slopes are the differences between the two trials of the last step.",
    "傾きは、最後の回の2つの試算の差から求めます。",
)
LARGEST_ERROR = Term("Largest acceptable standard error of ln p", "ln p の標準誤差の上限", PLAIN)
LEAST_SIGMA = Term("Least sigma that is worked with", "計算に使う σ の下限", PLAIN)
ERROR_CAP = Term("Largest standard error that is worked with", "計算に使う標準誤差の上限", PLAIN)
INFORMATION = Term("Information on ln p", "ln p についての情報量", NUMBER, "Σ e'^2 / σ^2")
FREEDOM = Term("Degrees of freedom", "自由度", WHOLE, "n - k - 1")
ERROR_OF_LOG_F = Term("Standard error of ln p", "ln p の標準誤差", NUMBER)
STOCK_SLOPE = Term("Slope of the log of the last stock in ln p", "最近年の資源尾数の対数の、ln p に対する傾き", NUMBER)
LATEST_YEARS = Term("An index must have a value in this many last years", "指標値が必要な直近の年数", WHOLE)
HAS_STOPPED = Term("Has stopped", "途切れている", FLAG)
LAST_OBSERVED = Term("Its last year", "値のある最後の年", WHOLE)
STOPPED_UNTIL = Term("Last year of the indices that have stopped", "途切れた指標値の最後の年", WHOLE)
STOPPED_SHARE = Term(
    "Most of the information that may come from those", "途切れた指標値による情報量の割合の上限", PLAIN
)
STOPPED = Remark(
    code="index_stops",
    level=CAUTION,
    topic=_TOPIC,
    en=(
        "The index {} ends by {until} and the catch in {last}, so nothing checks the last years, which can be several "
        "times off. Add its later years, or do not tune."
    ),
    ja="指標値「{}」は{until}年までしかなく、{last}年までの近年の資源は裏づけがないため、数倍ずれるおそれがあります。"
    "その後の値を追加するか、チューニングしない方式にしてください。",
)

INTERVAL_SHEET = Text("Interval", "95%区間")
INTERVAL_TITLE = Text("The 95% interval of the last year's stock", "最近年の資源量・親魚量の95%区間")
INTERVAL_NOTE = Text(
    "It allows for the scatter of the indices and for errors of ageing, and not for an error in M or in the catches.",
    "指標値のばらつきと年齢の誤差を見込んだ区間です。M や漁獲量の誤差は含みません。",
)
INTERVAL_CAPTION = Text("95% interval in the last year", "最近年の95%区間")
KEY_ERROR = Term("Allowance for errors of ageing (SD of logs)", "年齢の誤差の見込み（対数の標準偏差）", PLAIN)
USUAL_KEY_ERROR = Term("The same if that cell is empty", "空欄のときに使う値", PLAIN)
OUTSIDE = Term("Chance of lying outside the interval", "区間の外になる確率", PLAIN)
STUDENT = Term("Student's t", "t 分布の値", NUMBER)
FIGURE_SLOPE = Term("{}: slope of its log in ln p", "{}：対数の ln p に対する傾き", NUMBER)
FACTOR = Term("{}: times or divided by", "{}：区間の倍率", NUMBER, "exp(t sqrt(s^2 + a^2))")
LOW = Text("{}, low", "{}の下限")
HIGH = Text("{}, high", "{}の上限")
BELOW = Term("Interval below the biomass", "区間の下側の幅", NUMBER)
ABOVE = Term("Interval above the biomass", "区間の上側の幅", NUMBER)
BIOMASS_WITHIN = Text("95% interval of the biomass {low} to {high} t.", "資源量の95%区間は {low}～{high} トン。")
SSB_WITHIN = Text("Of the spawning stock {low} to {high} t.", "親魚量は同 {low}～{high} トン。")
TOOK_BIOMASS_WITHIN = Text(
    "The 95% interval of the biomass, which allows for the scatter of the indices and errors of ageing, was {low} to {high} t.",
    "指標値のばらつきと年齢の誤差を見込んだ資源量の95%区間は {low}～{high} トンであった。",
)
TOOK_SSB_WITHIN = Text(
    "That of the spawning stock was {low} to {high} t.", "親魚量の95%区間は {low}～{high} トンであった。"
)

UNDECIDED = Remark(
    code="undecided_f",
    level=CAUTION,
    topic=_FIT,
    en="The indices hardly decide the last year's F: half or twice of it fits about as well. Add recent years, or a better index.",
    ja="指標値から最近年の F がほとんど決まりません（半分や2倍でも同程度に合います）。近年の値や、より精度の高い指標値を加えてください。",
)
