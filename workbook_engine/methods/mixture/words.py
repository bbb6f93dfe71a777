"""This module holds what `mixture` says, in English and in Japanese."""

from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import CHANCE, CM, FISH, FISH_FRACTION, FLAG, NUMBER, PLAIN, SHARE, TINY, WHOLE, Term, Text

_FINE_CM = CM.shown_as("0.0000")
_TWO_PLACES = NUMBER.shown_as("0.00")
_FINE = NUMBER.shown_as("0.000000")

TITLE = Text("Length at age by polymodal analysis", "多峰解析による年齢別体長と年齢組成の推定")
SUMMARY = Text(
    "The share, mean length and SD of each age, from one normal curve an age fitted to fish by length.",
    "体長組成に年齢ごとの正規分布を当てはめ、各年齢の割合・平均体長・標準偏差を求めます。",
)
ABOUT = (
    Text(
        "The fit climbs from the starting values to the nearest peak of the likelihood, so other starting values may give "
        "another answer. Lengths cannot tell how old a mode is: the curves get the ages in order of length.",
        "初期値から出発して最も近い尤度の極大を求めるため、初期値を変えると別の解になることがあります。"
        "体長だけでは峰の年齢は決まらないので、小さい峰から順に年齢を割り当てます。",
    ),
    Text(
        "Standard errors assume fish measured at random, and are too small where curves overlap: quote the intervals. "
        '"Worth in aged fish" is the number of aged fish that would give the mean length as precisely.',
        "標準誤差は、無作為に抽出して測定したことを前提とします。分布が重なる年齢では過小になるため、割合には95%区間を使ってください。"
        "「有効標本数」は、平均体長を同じ精度で求めるのに必要な年齢査定の尾数です。",
    ),
)
SD_NAMES = {
    "free": Text("an SD for each age", "標準偏差は年齢ごと"),
    "equal": Text("one SD for all ages", "標準偏差は全年齢で共通"),
    "cv": Text("SD in proportion to the mean", "標準偏差は平均体長に比例"),
}
SD_RULES = {
    "free": Text("Each age has an SD of its own.", "標準偏差は年齢ごとに別々に推定します。"),
    "equal": Text("All ages have the same SD.", "標準偏差はすべての年齢で等しいものとします。"),
    "cv": Text(
        "The SD is in proportion to the mean length (one CV for all ages).",
        "標準偏差は平均体長に比例する（変動係数が一定）ものとします。",
    ),
}
LIKELIHOODS = {
    "grouped": Text(
        "The likelihood uses the chance of each class, with the first and last class open-ended.",
        "尤度には各階級に入る確率を使い、最初の階級にはそれより小さい魚を、最後の階級にはそれより大きい魚を含めます。",
    ),
    "midpoint": Text(
        "The likelihood puts every fish at the midpoint of its class, which makes the SDs a little large. "
        "While the pink numbers are up to date the iterations begin at them, and confirm them by not moving.",
        "尤度ではすべての個体の体長を階級値とみなします。このため標準偏差はやや大きめになります。"
        "ピンクの数値が最新のときは、そこから反復を始め、値が動かないことで解を確かめます。",
    ),
}

START_HELP = Text(
    "Starting means and SDs at age: a table, or a mixture or growth workbook. Or give a growth curve and --ages.",
    "年齢別の平均体長と標準偏差の初期値（表、または多峰解析か成長式の推定のブック）。代わりに成長式と年齢の範囲も指定できます。",
)
SD_CALLED = Text("Rule for the SDs", "標準偏差の扱い")
SD_HELP = Text(
    "An SD for each age, one for all, or one in proportion to the mean.",
    "標準偏差を、年齢ごとに求めるか（free）、全年齢で同じとするか（equal）、変動係数が一定とするか（cv）を選びます。",
)
LIKELIHOOD_CALLED = Text("Likelihood", "尤度の種類")
LIKELIHOOD_HELP = Text(
    "The chance of each class, which only the engine can fit, or Hasselblad's EM on midpoints, which the sheets can too.",
    "階級の確率（grouped）で当てはめるにはエンジンが必要です。階級値（midpoint）を使う Hasselblad の EM 法は、シートだけでも計算できます。",
)
ITERATIONS_CALLED = Text("EM iterations", "EM 法の反復回数")
ITERATIONS_HELP = Text(
    "Sheets of EM iterations, for the midpoint likelihood.",
    "階級値で当てはめるときに作る反復計算のシート数。1回の反復が1シートです。",
)
START_OR_CURVE = Text(
    "mixture needs --start, or a growth curve (--linf, --k and --t0) with --ages.",
    "多峰解析には --start か、成長式（--linf、--k、--t0）と --ages が必要です。",
)
BEFORE_T0 = Text(
    "The growth curve gives no length at age {age:g}. Begin --ages later, such as at the age in mid-season.",
    "成長式では {age:g}歳の体長が0以下になります。--ages の最初の年齢を、漁期の中ごろの年齢などに上げてください。",
)
NO_SUCH_AGES = Text(
    "{place}: the table has no age from {first:g} to {last:g}. Correct --ages, or leave it out.",
    "{place}: 表に {first:g}～{last:g}歳がありません。--ages を直すか、指定を外してください。",
)
EMPTY_SAMPLE = Text(
    "{place}: every count is 0, so there are no fish to fit. Check the file and the sample chosen.",
    "{place}: 尾数がすべて0のため、当てはめができません。ファイルと標本の指定を確認してください。",
)
FROM_CURVE = Text(
    "The starting means are from the growth curve with Linf {:g}, K {:g} and t0 {:g}; the starting SDs are {cv:.0%} of them.",
    "平均体長の初期値は成長式（L∞ {:g}、K {:g}、t0 {:g}）から求め、標準偏差の初期値はその {cv:.0%} としました。",
)

START_CAPTION = Text(
    "Starting values, from young to old: about where each age's mode lies, and how wide it is",
    "初期値（若齢から順に、各年齢の峰のおよその位置と幅を入力）",
)
START_SHARE = Term("Share, if known", "割合（空欄可）", CHANCE)

PRECISION_CAPTION = Text("The precision of each age (SE: standard error)", "年齢ごとの推定精度")
STATISTICS_CAPTION = Text("Goodness of fit, with {}", "当てはまりの指標（{}）")
FIT_CHART = Text("Length composition and the curve of each age", "体長組成と年齢別の正規分布")
WORTH = Term("Worth in aged fish", "有効標本数", FISH, Text("(SD / SE of mean)^2", "(SD / 平均の標準誤差)^2"))

START_SHEET = Text("Mixture start", "多峰解析の準備")
START_TITLE = Text("The sample and the starting values", "標本と初期値")
TYPED_CAPTION = Text("Starting shares and SDs", "割合と標準偏差の初期値")
AGES_IN_USE = Text("Ages with starting values", "初期値のある年齢")
CLASSES_IN_USE = Text("Fish in the classes that have both limits", "下限と上限のある階級の尾数")
ALL_FISH = Term("Fish in all classes", "合計尾数", FISH, "N")
START_MEAN = Term("Starting mean", "平均体長の初期値", CM)
START_SD = Term("Starting SD", "標準偏差の初期値", CM)
START_SHARE_USED = Term("Starting share", "割合の初期値", NUMBER)
EVEN_SPREAD = Term("Squared width / variance of an even spread", "一様分布の幅の2乗÷分散", PLAIN)
LEAST_SD = Term("Least SD allowed", "標準偏差の下限", _FINE_CM, Text("narrowest class / √12", "最小の階級幅 / √12"))
LEAST_CV = Term(
    "Least CV allowed",
    "変動係数の下限",
    NUMBER,
    Text("narrowest class / √12 / top limit", "最小の階級幅 / √12 / 最大の上限"),
)

SHEET = Text("Mixture", "多峰解析")
SHEET_TITLE = Text("The normal curve of each age", "年齢別の正規分布")
PEAK_CAPTION = Text("The peak of the likelihood, as the engine found it", "エンジンで求めた最尤推定値")
CURRENT_CAPTION = Text("The same while it is up to date, and otherwise 0", "計算に使う値（ピンクの数値が古いときは0）")
FIRST_CAPTION = Text(
    "Where iteration 1 begins: at the peak while it is up to date, and otherwise at the starting values",
    "反復1回目の出発点（ピンクの数値が最新ならその値、古ければ初期値）",
)
ERRORS_CAPTION = Text("Numbers at age, and standard errors times √(N / n)", "年齢別尾数と、√(N / n) を掛けた標準誤差")
CURVE = (
    Term("Share", "割合", _FINE, "p"),
    Term("Mean length", "平均体長", _FINE_CM, "m"),
    Term("SD of length", "標準偏差", _FINE_CM, "s"),
)
ERRORS = (
    Term("SE of share", "年齢組成の標準誤差", SHARE),
    Term("SE of mean", "平均体長の標準誤差", CM),
    Term("SE of SD", "標準偏差の標準誤差", CM),
)
NUMBER_OF_FISH = Term("Number", "年齢別尾数", FISH_FRACTION)
SHAPE_CAPTION = Text("Each curve beside that of the age before", "1つ若い年齢の正規分布との比較")
PRESENT = Term("Has fish", "該当する魚あり", FLAG)
LEAST_SHARE = Term("A smaller share has no fish", "魚がいるとみなす割合の下限", TINY)
MEAN_BEFORE = Term("Mean before", "前の年齢の平均体長", CM)
SD_BEFORE = Term("SD before", "前の年齢の標準偏差", CM)
SEPARATION = Term(
    "SDs apart",
    "分離度",
    _TWO_PLACES,
    Text("(m - m before) / mean of the two SDs", "(m - 前の年齢の m) / 2つの SD の平均"),
)
AT_FLOOR = Term("SD at its floor", "標準偏差が下限", FLAG)

EM_SHEET = Text("EM {}", "EM{}回目")
EM_TITLE = Text("Hasselblad's method, iteration {}", "Hasselblad の方法　反復{}回目")
EM_NOTE = Text(
    "The two lower tables share each class's fish among the curves so far. The top table makes new curves of those fish.",
    "下の2つの表で、各階級の尾数を前回の正規分布に比例して年齢に配分します。一番上の表で、その尾数から正規分布を求め直します。",
)
M_STEP = Text("The new curves", "求め直した正規分布")
DENSITY = Term(
    "Height of each curve", "各年齢の分布の高さ", NUMBER, Text("p * normal density(x; m, s)", "p * 正規密度(x; m, s)")
)
DENSITY_TOTAL = Term("Total", "計", NUMBER)
SHARED_FISH = Term(
    "Fish shared among the ages",
    "年齢に配分した尾数",
    FISH_FRACTION,
    Text("f = fish * height / total", "f = 尾数 * 分布の高さ / 高さの合計"),
)
NEW_SHARE = Term("New share", "新しい割合", _FINE, "p = Σ f / N")
CENTRE = Term("Mean of its fish", "配分した個体の平均", _FINE_CM, "a = Σ f x / Σ f")
VARIANCE = Term("Their variance", "その分散", NUMBER, "v = Σ f (x - a)^2 / Σ f")
NEW_SD = Term("New SD", "新しい標準偏差", _FINE_CM)
COMMON_SD = Term("SD of all ages", "共通の標準偏差", _FINE_CM, "s = √(Σ p v)")
MEAN_UNDER_CV = Term(
    "New mean",
    "新しい平均体長",
    _FINE_CM,
    Text("the root of CV^2 m^2 + a m = v + a^2", "CV^2 m^2 + a m = v + a^2 の解"),
)
SQUARED_CV = Term("Squared CV", "変動係数の2乗", _FINE, "(v + (a - m)^2) / m^2")
COMMON_CV = Term("CV of all ages", "共通の変動係数", _FINE, Text("√(Σ p * squared CV)", "√(Σ p * CV^2)"))
CHANGE = Term(
    "Change", "変化量", TINY, Text("the largest of |Δp|, |Δm| / s and |Δs| / s", "|Δp|、|Δm| / s、|Δs| / s の最大値")
)
SETTLING_SHEET = Text("EM convergence", "EMの収束")
SETTLING_TITLE = Text("Convergence of the iterations", "反復計算の収束状況")
LARGEST_CHANGE = Term("Largest change", "最大の変化量", TINY)
PLOTTED = Term("As charted", "グラフ用の値", TINY)
CHART_FLOOR = Term("Lowest value charted", "グラフの下限", TINY)
DENSITY_FLOOR = Term("Added to every density", "確率密度に加える微小値", TINY)
VANISHED = Term("A smaller share counts as 0", "これより小さい割合は0とする", TINY)
MIDPOINTS = Text("The length x of each class's fish", "各階級の個体の体長 x")

KEY_SHEET = Text("Mixture key", "多峰解析の階級組成")
FIT_SHEET = Text("Mixture fit", "多峰解析の適合度")
FIT_TITLE = Text("The fitted length composition", "当てはめた体長組成")
HAS_RESULT = Term("There is a result", "推定値がある", FLAG)
CHANCE_FLOOR = Term("Added to every chance", "確率に加える微小値", TINY)
FITTED_BY_AGE = Term(
    "Fitted fish of each age", "年齢別の計算尾数", FISH_FRACTION, Text("N p P(class | age)", "N p P(階級 | 年齢)")
)
FITTED = Term("Fitted, all ages", "計算尾数の計", FISH_FRACTION)
TERMS_CAPTION = Text("Each class's part in the likelihood and the deviance", "尤度と逸脱度の階級別の内訳")
CLASS_CHANCE = Term("Fitted share", "計算した割合", _FINE, Text("q = Σ p P(class | age)", "q = Σ p P(階級 | 年齢)"))
OBSERVED = Term("Observed share", "観測した割合", _FINE, Text("o = fish / N", "o = 尾数 / N"))
LOG_TERM = Term(
    "Part of log-likelihood",
    "対数尤度の項",
    _FINE,
    Text("o ln q, with q per cm for midpoints", "o ln q（階級値を使うときの q は 1 cm あたり）"),
)
DEVIANCE_TERM = Term("Part of deviance", "逸脱度の項", _FINE, "2 (o ln(o / q) - o + q)")
LOGLIK = Term("Log-likelihood", "対数尤度", _TWO_PLACES)
PARAMETERS = Term("Values estimated", "推定する値の数", WHOLE)
AIC = Term(
    "AIC (lower is better)",
    "AIC（小さいほど良い）",
    _TWO_PLACES,
    Text("2 (values estimated - log-likelihood)", "2 (推定した値の数 - 対数尤度)"),
)
DEVIANCE = Term("Deviance", "逸脱度", _TWO_PLACES)
DF = Term("Degrees of freedom", "自由度", WHOLE, Text("classes - 1 - values estimated", "階級数 - 1 - 推定した値の数"))
P_VALUE = Term("P value", "P値", NUMBER, Text("P(chi-square > deviance)", "P(カイ二乗 > 逸脱度)"))

PROOF_SHEET = Text("Mixture peak", "最尤解の確認")
PROOF_TITLE = Text("Do the pink numbers lie on a peak?", "ピンクの数値が尤度の極大にあることの確認")
PROOF_NOTE = Text(
    "At a peak the log-likelihood is level in every value that is free to move, so the steepest slope is 0.",
    "極大では、動かせるどの値についても対数尤度の傾きが0になります。「最大の傾き」が0であることを確かめます。",
)
SLOPES_CAPTION = Text("Slopes of the log-likelihood of one fish", "1尾あたりの対数尤度の傾き")
SHARE_SLOPE = Term(
    "Slope in share",
    "割合についての傾き",
    TINY,
    Text("p (Σ ratio * P(class | age) - 1)", "p (Σ (o / q) * P(階級 | 年齢) - 1)"),
)
MEAN_SLOPE = Term("Slope in mean", "平均についての傾き", TINY, Text("p Σ rise * φ(z)", "p Σ 前の階級との差 * φ(z)"))
SD_SLOPE = Term("Slope in SD", "標準偏差についての傾き", TINY, Text("p Σ rise * z φ(z)", "p Σ 前の階級との差 * z φ(z)"))
STEEPEST = Term("Steepest free slope", "最大の傾き", TINY)
PULL_CAPTION = Text("Observed against fitted", "観測値と計算値の比")
PULL = Term("Ratio", "観測÷計算", NUMBER, "o / q")
JUMP = Term("Rise from the class before", "前の階級との差", NUMBER)
Z = Term("Lower limit in SDs", "標準化した下限", _TWO_PLACES, Text("z = (lower - m) / s", "z = (下限 - m) / s"))
HEIGHT = Term("Normal density there", "下限での標準正規密度", NUMBER, "φ(z)")

START_TOPIC = Text("Starting values", "初期値")
NO_START = Remark(
    code="no_start",
    level=WAITING,
    topic=START_TOPIC,
    en="No starting mean and SD have been entered.",
    ja="平均体長と標準偏差の初期値が入力されていません。",
)
CLASSES_TOPIC = Text("Number of classes", "階級の数")
TOO_FEW_CLASSES = Remark(
    code="too_few_classes",
    level=ERROR,
    topic=CLASSES_TOPIC,
    en="There must be more length classes than the {parameters} values to be estimated. Use narrower classes or fewer ages.",
    ja="体長階級の数は、推定する値の数（{parameters}）より多くなければなりません。階級を細かくするか、年齢を減らしてください。",
)
APART_TOPIC = Text("Separation of ages", "年齢の分離")
APART = Term("SDs between means that tell ages apart", "年齢を区別できる分離度の下限", _TWO_PLACES)
MERGING = Remark(
    code="components_merge",
    level=CAUTION,
    topic=APART_TOPIC,
    en=(
        "The curve of age {} merges with that of the age before, so the lengths hardly tell them apart. "
        "Quote their sum, or use fewer ages."
    ),
    ja="{}歳の分布は1つ若い年齢の分布と重なっており、体長ではほとんど区別できません。合計で扱うか、年齢を減らしてください。",
)
MEANS_TOPIC = Text("Mean lengths", "平均体長")
MOVED_FAR = Remark(
    code="moved_far",
    level=CAUTION,
    topic=MEANS_TOPIC,
    en="The mean of age {} has moved past the starting mean of another age, so its mode may have the wrong age.",
    ja="{}歳の平均体長は、別の年齢の初期値を越えて動きました。峰と年齢の対応がずれているおそれがあります。",
)
MEAN_OUTSIDE = Remark(
    code="mean_outside",
    level=CAUTION,
    topic=MEANS_TOPIC,
    en="The mean of age {} lies outside the lengths measured and is a guess.",
    ja="{}歳の平均体長は測定した範囲の外にあり、信頼できません。",
)
SD_TOPIC = Text("SDs", "標準偏差")
SD_KEPT = Term("Least SD, as a multiple of the one before", "前の年齢に対する標準偏差の比の下限", _TWO_PLACES)
SD_FALLS = Remark(
    code="sd_falls",
    level=CAUTION,
    topic=SD_TOPIC,
    en="The SD falls at age {}, though it should grow with length. Use the template with SDs in proportion to the mean.",
    ja="標準偏差はふつう体長とともに大きくなりますが、{}歳で小さくなっています。標準偏差を平均体長に比例させて計算し直してください。",
)
SD_COLLAPSED = Remark(
    code="sd_collapsed",
    level=CAUTION,
    topic=SD_TOPIC,
    en="The curve of age {} has shrunk onto one class, and its SD is only the least allowed. Use fewer ages or narrower classes.",
    ja="{}歳の分布は1つの階級に縮んでおり、標準偏差は下限の値にすぎません。年齢を減らすか、階級を細かくしてください。",
)
SHARES_TOPIC = Text("Shares", "年齢組成")
FEW = Term("Fewest fish for a curve", "正規分布を求めるのに必要な尾数", FISH)
FEW_FISH = Remark(
    code="few_fish",
    level=CAUTION,
    topic=SHARES_TOPIC,
    en="Age {} has fewer than {few} measured fish, too few for a mean and SD.",
    ja="{}歳は測定尾数が {few} 尾未満で、平均体長と標準偏差を求めるには足りません。",
)
UNCERTAIN = Term("Largest SE, as a part of the share", "割合に対する標準誤差の比の上限", _TWO_PLACES)
UNCERTAIN_SHARE = Remark(
    code="uncertain_share",
    level=CAUTION,
    topic=SHARES_TOPIC,
    en="The share of age {} is so uncertain that it could be 0. Measure more fish, or quote it with its neighbours.",
    ja="{}歳の割合は不確かで、0の可能性もあります。測定尾数を増やすか、隣の年齢と合わせて示してください。",
)
FIT_TOPIC = Text("Fit to the lengths", "当てはまり")
UNLIKELY_FIT = Term("P value below which the fit is poor", "当てはまりが悪いとするP値", NUMBER)
GROSS_MISFIT = Term("Deviance beyond chance, a fish, that matters", "注意とする1尾あたりの逸脱度の超過", NUMBER)
POOR_FIT = Remark(
    code="poor_fit",
    level=CAUTION,
    topic=FIT_TOPIC,
    en="The curves miss the lengths by more than chance would, so the intervals are too narrow. See the chart on Details for a missing age.",
    ja="計算値と観測値のずれが偶然の範囲を超えており、区間は実際より狭く出ています。足りない年齢がないか「詳細」シートの図で確認してください。",
)
STRAY = Term("Fitted share of a class that no age reaches", "どの分布からも外れた階級とみなす確率", TINY)
STRAY_FISH = Remark(
    code="stray_fish",
    level=CAUTION,
    topic=FIT_TOPIC,
    en="The fish of {} cm are far from every curve, and are counted among the ages in proportion. Check them, or add an age.",
    ja="{}cm の個体はどの分布からも離れているため、各年齢に按分しました。測定値を確認するか、年齢を追加してください。",
)
LEVEL = Term("Steepest slope at a peak", "極大とみなす傾きの上限", TINY)
NOT_THE_PEAK = Remark(
    code="not_the_peak",
    level=CAUTION,
    topic=CONVERGENCE_TOPIC,
    en="The pink numbers are not on a peak of the likelihood. If nobody has changed them, try fewer ages or other starting values.",
    ja="ピンクの数値は尤度の極大にありません。書き換えていないのであれば、年齢を減らすか初期値を変えてください。",
)
SETTLED = Term("Largest change that counts as settled", "収束とみなす変化量", TINY)
NOT_CONVERGED = Remark(
    code="not_converged",
    level=CAUTION,
    topic=CONVERGENCE_TOPIC,
    en=(
        "The last iteration still moves the curves. To go on, paste each age's share, mean and SD from Results into the starting "
        "values, until this caution goes."
    ),
    ja=(
        "最後の反復でもまだ値が動いています。この注意が消えるまで、「年齢ごとの内訳」の年齢組成・平均体長・標準偏差を、"
        "初期値の欄に値として貼り付けてください。"
    ),
)
NOT_SOLVED = Text(
    "The mixture has not been solved for these inputs. Mend this file on the engine's page, or use the ready template, "
    "which needs no engine.",
    "現在の入力に対する多峰解析の解がありません。エンジンの画面でこのファイルを修復するか、"
    "エンジン不要の配布テンプレートを使ってください。",
)
LIVE_ONLY = Text(
    "These figures are the sheets' own iterations from the starting values. For the 95% intervals, mend this file on the "
    "engine's page.",
    "結果は、初期値からシート上で反復計算した値です。エンジンの画面でこのファイルを修復すると、95%区間も求まります。",
)

DEMO_MEAN = Text("Table 2, mean length of age {age}", "表2 {age}歳の平均体長")
DEMO_REMARK = Text(
    "The paper fitted five years of lengths from ten markets, and prints only one market's. Ours is from its 1993 sample.",
    "論文は10市場・5年分の体長組成に当てはめていますが、掲載は1市場分だけです。計算値はその1993年の標本によります。",
)
