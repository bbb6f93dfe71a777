"""This module holds what `series` says, in English and in Japanese."""

from workbook_engine.text import CHANCE, FISH_FRACTION, FLAG, NUMBER, PLAIN, SHARE, TINY, WHOLE, WORDS, Term, Text
from workbook_engine.text import FISH as _FISH
from workbook_engine.text import KG as _KG

TITLE = Text("Numbers and weight at age, year by year", "年別・年齢別の水揚尾数と水揚量")
SUMMARY = Text(
    "Fish and kg at age for all years (or months) in one workbook, from landings by grade or by length. "
    "Keep it, and add a row each year.",
    "銘柄別または体長別の水揚から、すべての年（または月）の年齢別尾数と重量を1つのブックで推定します。毎年1行ずつ追加して使います。",
)
ABOUT = (
    Text(
        "To add a year, type it into the next empty row of the Input sheet, with its landings in the table of "
        "fish or of kg. Kg alone need a mean weight for each grade. Where both are typed, each is used as it stands.",
        "年を追加するには、入力シートの次の空き行に年を入れ、水揚を尾数の表か重量（kg）の表に入力します。"
        "重量だけの場合は、銘柄ごとの平均体重が必要です。両方を入力すると、それぞれをそのまま使います。",
    ),
    Text(
        "One sheet is one iteration for all periods. Each class's fish are shared among the ages in proportion to the "
        "present estimate, and the sums by age become the next estimate. Each class's kg are shared as its fish are.",
        "1枚のシートが、全期間の1回の反復計算です。各階級の尾数を現在の推定値に比例して年齢に配分し、その年齢別の合計を"
        "次の推定値とします。各階級の重量は、尾数と同じ割合で年齢に配分します。",
    ),
    Text(
        "A period that differs oddly from the others is marked in the table. If its figures are right, type 1 under "
        "Checked at the end of its row, and the mark goes.",
        "ほかと比べて不自然な期間には、表に「要確認」と表示します。数値が正しければ、その行の右端の「確認済み」に 1 を入力すると"
        "表示が消えます。",
    ),
)
ABOUT_LINKED = (
    Text(
        "The linked estimate is this workbook's own extension, and is not in the paper. A strong year class is strong "
        "again a year later, one age on: Shepherd and Nicholson's (1991) model of age times year class is fitted "
        "through the key. It needs three or more years.",
        "年級連結法は、このブック独自の拡張で、論文にはありません。卓越年級は翌年も1歳上で多いことを利用し、Shepherd and "
        "Nicholson (1991) の乗法モデル（年齢効果×年級効果）を、年齢別の階級組成を通して当てはめます。3年分以上が必要です。",
    ),
    Text(
        "It helps most in a long series with strong year classes, and can be worse than the paper's estimate in a short "
        "one or where year classes hardly differ. Earlier years move when a year is added. Its numbers are smoothed "
        "along year classes, so a VPA of them looks steadier than it is.",
        "年数が長く、年級の豊凶がはっきりしている場合に有効です。年数が短い場合や年級の差が小さい場合は、論文の方法より"
        "悪くなることがあります。年を追加すると過去の年の値も変わります。年級に沿って平滑化されるため、VPA に使うと"
        "実際より安定して見えます。",
    ),
)

LANDINGS = Text("Landings", "水揚の記録")
COUNTS_HELP = Text(
    "Landings by period and by grade or length, in fish or in kg. Given to a workbook that exists, they are added to its periods.",
    "期間別・銘柄別（または体長別）の水揚の表。尾数でも重量でもかまいません。既存のブックに指定すると、その期間に追加されます。",
)
PERIOD_HELP = Text(
    "What one row holds. By default a year, or a fiscal year where the records say so.",
    "1行の期間。既定は年で、記録が年度単位なら年度です。",
)
PERIODS_HELP = Text(
    "Rows to provide for periods: 30 years, or 36 months.", "期間の入力行数。既定は30年または36か月です。"
)
ITERATIONS_HELP = Text("How many iterations, and so sheets.", "反復回数（シートの枚数）。")
LINKED_HELP = Text(
    "Report the linked estimate, which follows year classes, in place of the paper's.",
    "年級連結法を報告値にする。論文の方法の代わりに、年級をつないだ推定値を使います。",
)
CHECKED_HELP = Text(
    "Periods already checked, such as 1997 or 1997-04. They are not marked for a look.",
    "確認済みの期間。1997 や 1997-04 のように指定すると、その期間には「要確認」を表示しません。",
)
SPARE_ROWS_HELP = Text(
    "Empty rows for later periods. By default 3 years, 4 quarters or 12 months.",
    "追加用の空き行数。既定は3年、4四半期または12か月です。",
)
LANDINGS_HELP = Text(
    "Which table of landings stands first on the Input sheet.", "入力シートの先頭に置く水揚の表（尾数か重量か）。"
)
TABLE5_CELL = Text("Table 5 in one workbook: {year}, age {age}", "表5（1つのブック）：{year}年、{age}歳")

THE_WORKBOOK = Text("the workbook's Input sheet", "ブックの入力シート")
TYPED_UNDATED = Text(
    "In the workbook, row {} of the landings has no period. Enter it, or clear the row.",
    "ブックの水揚の表の {} 行目に期間がありません。入力するか、その行を空にしてください。",
)
TYPED_UNNAMED = Text(
    "In the workbook, column {} of the landings has no grade or length. Enter it, or clear the column.",
    "ブックの水揚の表の {} 列目に銘柄または体長がありません。入力するか、その列を空にしてください。",
)
REPEATED_PERIOD = Text(
    "In the workbook, {} has two rows. Keep one.", "ブックに {} の行が2つあります。1行にしてください。"
)
TYPED_GRADE_TWICE = Text(
    "In the workbook, the grade {} has two columns. Keep one.",
    "ブックに銘柄「{}」の列が2つあります。1列にしてください。",
)
TYPED_AGES = Text(
    "In the workbook, a column of the key has no age, or two have the same. Correct the ages.",
    "ブックの組成の表に、年齢が空欄の列か、同じ年齢の列があります。年齢を直してください。",
)
OTHER_FORM = Text(
    "The workbook's landings are by {period} and {by}, and cannot be changed into another form. Give all its periods "
    "again with --counts, or build another workbook.",
    "ブックの水揚は {period}・{by} ごとの集計で、別の区分には変えられません。--counts ですべての期間を与え直すか、"
    "新しいブックを作成してください。",
)
YEARS_MIXED = Text(
    "The rows that were kept and the rows that were added do not count their years alike: calendar years and fiscal years.",
    "残した行と追加した行で、年の区切り（暦年と年度）が異なります。",
)
CLASSES_DIFFER = Text(
    "{place}: the length classes {one} and {other} cm of different periods overlap. Use the same classes in all, or "
    "give --class-width.",
    "{place}: 期間によって体長階級が異なり、{one}cm と {other}cm が重なっています。階級をそろえるか、--class-width を"
    "指定してください。",
)
TOO_MANY = Text(
    "From {first} to {last} there are more than {most} periods, which is the limit. Check the dates, or choose a longer --period.",
    "{first} から {last} までは、上限の {most} 期間を超えます。日付を確認するか、--period を長くしてください。",
)
NO_SUCH_PERIOD = Text(
    "--checked {}: there is no such period. They run from {first} to {last}.",
    "--checked {}: その期間はありません。期間は {first} から {last} までです。",
)
LINKED_NEEDS_YEARS = Text(
    "--linked follows year classes from year to year. Give --period year, or leave it out.",
    "--linked は年級を年ごとにたどる方法です。--period year にするか、指定を外してください。",
)
NO_RECORDS_FOR = Text(
    "There are no records for {}, whose rows are left empty. Check that none is missing or has a wrong year.",
    "{} の記録がないため、その行は空欄です。記録の漏れや年の誤りがないか確認してください。",
)
NO_WEIGHTS_FOR = Text(
    "It has no landed weight for {}. Enter the mean weight of each grade, or a and b for lengths.",
    "{}年の水揚量がありません。銘柄ごとの平均体重（体長別なら a と b）を入力してください。",
)
SHORT_YEARS = Text(
    "{} has fewer months or quarters with records than other years, so its catch may be too low.",
    "{}年は、記録のある月（四半期）がほかの年より少なく、漁獲尾数が過小のおそれがあります。",
)
SMOOTHED = Text(
    "These numbers are smoothed along year classes, so a VPA of them looks steadier than it is.",
    "この尾数は年級に沿って平滑化されているため、VPA の結果は実際より安定して見えます。",
)

YEARS_TYPED = dict.fromkeys(("year", "quarter", "month"), Term("Year", "年（西暦）", WHOLE))
YEARS_TYPED["fiscal-year"] = Term("Fiscal year", "年度（西暦）", WHOLE)
PARTS = {"quarter": Term("Quarter", "四半期", WHOLE), "month": Term("Month", "月", WHOLE)}
PERIODS = {
    "year": Term("Year", "年", WORDS),
    "fiscal-year": Term("Fiscal year", "年度", WORDS),
    "quarter": Term("Period", "年・四半期", WORDS),
    "month": Term("Period", "年月", WORDS),
}
PERIOD_SUFFIXES = dict.fromkeys(PERIODS, Text("", "")) | {"year": Text("", "年"), "fiscal-year": Text("", "年度")}
PERIOD_PATTERNS = {kind: Text("{}", "{}") + suffix for kind, suffix in PERIOD_SUFFIXES.items()}
PERIODS_CAPTION = Text("The periods", "期間")
SERIAL = Term("Serial number", "通し番号", WHOLE)
RECORDED = Term("Landings are entered", "水揚の入力あり", FLAG)

_WHOLE_KG = _KG.shown_as("#,##0")
_FINE_KG = _KG.shown_as("#,##0.000")
CLASSES = {"grade": Text("grade", "銘柄"), "length": Text("length", "体長")}
AMOUNTS = {"fish": Text("the fish landed", "水揚尾数"), "kg": Text("the kg landed", "水揚量（kg）")}
KEY_STEPS = {
    "grade": Text("the grades", "銘柄ごとの平均体重"),
    "length": Text("the length classes", "体長階級"),
    "key": Text("the key, which you fill in once", "年齢別の組成（最初に1回だけ入力）"),
}
STEPS_WITH_BOTH = Text(
    "Below are 1. {first}, 2. {key}, and 3. {second}. For each period, add its date in part 1, and its landings in "
    "part 1 or part 3. ",
    "下へ順に ①{first}、②{key}、③{second}の表があります。期間は①に、水揚は①か③に入力します。",
)
STEPS_WITH_FISH = Text(
    "Below are 1. the fish, a row a period, and 2. {key}. ", "下へ順に ①尾数（1期間1行）、②{key}の表があります。"
)
STEP_OF_AGED = Text("The aged fish go in the last table. ", "年齢査定の結果は、いちばん下の表に入力します。")
LAST_STEP = Text("Leave spare rows and columns empty.", "使わない行と列は空欄のままにします。")
FIRST_CAPTIONS = {
    "grade": Text(
        "1. {}. Type the grades' names in the top row, from small to large, and the periods down, oldest first",
        "① 銘柄別{}：いちばん上の行に銘柄名を小さい順に、左の列に期間を古い順に入力",
    ),
    "length": Text(
        "1. {} by length: a row a period, oldest first. The headings are the midpoints of the classes in part 2",
        "① 体長別{}：古い順に1期間1行。見出しは、②に入力した体長階級の階級値",
    ),
}
FISH_FIRST = Text("Fish landed", "水揚尾数")
KG_FIRST = Text("Landings in kg", "水揚量（kg）")
KG_CAPTION = Text(
    "3. Landings in kg, where they were weighed. The periods and the headings come from part 1",
    "③ 水揚量（kg）：重量の記録がある場合に入力（期間と見出しは①から表示）",
)
FISH_CAPTION = Text(
    "3. Fish landed, where they were counted. The periods and the headings come from part 1",
    "③ 水揚尾数：尾数の記録がある場合に入力（期間と見出しは①から表示）",
)
CLASSES_CAPTIONS = {
    "grade": Text(
        "2. The mean weight of each grade, which turns kg into fish and fish into kg",
        "② 銘柄ごとの平均体重：重量と尾数の換算に使用",
    ),
    "length": Text(
        "2. Length classes from short to long, each beginning where the last one ends",
        "② 体長階級（小さい順に、すき間なく）",
    ),
}
KEY_CAPTIONS = {
    "grade": Text(
        "2. The key: the share of each age's fish in each grade, adding up to 1 for each age. "
        "Mean weights turn fish into kg, and kg into fish",
        "② 年齢別の銘柄組成：年齢ごとに縦の合計が1になるように入力。平均体重を入れると、尾数と重量を相互に換算",
    ),
    "length": Text(
        "2. Length classes from short to long, and the key: the share of each age's fish in each, adding up to 1",
        "② 体長階級（小さい順）と年齢別の体長組成：年齢ごとに縦の合計が1になるように入力",
    ),
}
LIMITS_CAPTIONS = {
    "grade": Text(
        "2. Where each grade begins (the smallest needs no limit), and its mean weight if kg are wanted; then length at age",
        "② 銘柄の下限（最小の銘柄は不要）と、重量の換算に使う平均体重。続けて、下の年齢別の体長を入力",
    ),
    "length": Text(
        "2. Length classes from short to long, each beginning where the last one ends; then length at age",
        "② 体長階級（小さい順に、すき間なく）。続けて、下の年齢別の体長を入力",
    ),
}
COUNTED = Term("Fish landed", "水揚尾数", _FISH)
WEIGHED = Term("Weight landed", "水揚量", _KG.shown_as("#,##0.0"))
CURVE_CAPTION = Text("Weight from length, if kg are wanted", "体長－体重関係式（重量を求める場合）")
MEAN_KG = Term("Mean weight", "平均体重", _FINE_KG)
ALL_PERIODS = Term("Fish of all periods", "全期間の尾数", _FISH)
CHECKED = Term("Checked", "確認済み", FLAG)
SWITCH = Term("0 = the paper's, 1 = linked", "0=論文の方法、1=年級連結法", WHOLE)
SWITCH_CAPTION = Text(
    "The estimate to report. Linking year classes is our extension: it helps in a long series with strong year classes",
    "報告値にする推定方法。年級連結法は独自の拡張で、年数が長く、年級の豊凶がはっきりしている場合に有効",
)

LANDINGS_SHEET = Text("Landings", "水揚")
LANDINGS_TITLE = Text("Landings in fish and in kg", "水揚尾数と水揚量の換算")
LANDINGS_NOTE = Text(
    "What was typed is used as it stands, and the other is made from it with the mean weight. Both are raised to any total catch.",
    "入力された値はそのまま使い、入力のないほうを平均体重で換算します。総漁獲量の入力があれば、その値に引き伸ばします。",
)
FISH_AS_TYPED = Term("Fish", "尾数", FISH_FRACTION, "y")
KG_FROM_FISH = Term("Weight", "重量", _KG, "w = y W")
MEAN_KG_OF_LENGTH = Term(
    "Weight at the midpoint, or 0 if not known", "階級値の体重（不明なら0）", _FINE_KG, "W = a L^b"
)
RAISED_FISH = Term(
    "Fish, raised to the total catch",
    "総漁獲量に引き伸ばした尾数",
    FISH_FRACTION,
    Text("y * factor", "y * 引き伸ばし率"),
)
RAISED_KG = Term(
    "Weight, raised to the total catch", "総漁獲量に引き伸ばした重量", _KG, Text("w * factor", "w * 引き伸ばし率")
)
FISH_IN = Term("Total", "計", FISH_FRACTION)
KG_IN = Term("Total", "計", _KG)

START_SHEET = Text("Start", "反復の準備")
START_TITLE = Text("What the iterations start from", "反復計算の出発点")
SCALED_KEY = Term("The key, each age made to add up to 1", "合計を1にそろえた階級組成", CHANCE, "K")
TURNED_KEY = Term("The same key, with ages down", "同じ階級組成（縦横を入れ替え）", CHANCE, "K")
REACH = Term("Sum", "計", CHANCE)
REACHED_FISH = Term("Fish in classes that some age reaches", "年齢に配分できる尾数", FISH_FRACTION, "y")
REACHED_KG = Term("Weight in classes that some age reaches", "年齢に配分できる重量", _KG, "w")
FISH_LEFT = Term("Fish of no age", "年齢不明", _FISH)
KG_LEFT = Term("Weight of no age", "年齢不明", _KG)
START = Term("Numbers at the start: the key's sums", "初期値（階級組成の合計）", NUMBER, "N")

ITERATION_TITLE = Text("Iteration {}", "反復{}回目")
ITERATION_CONTEXT = Text("iteration {}", "反復{}回目")
ITERATION_NOTE = Text(
    "The paper's equation 4, for every period at once.", "論文の(4)式を、全期間について同時に計算します。"
)
RAISING = Term("Landed over fitted", "引き伸ばし率", NUMBER, "q_j = y_j / Σ_a K_ja N_a")
NUMBERS = Term("Number at age", "年齢別尾数", _FISH.shown_as("#,##0.000"), "N_a * Σ_j K_ja q_j")

LINKED_PART = Text("The linked estimate (our extension)", "年級連結法（独自の拡張）")
LINKED_SHEET = Text("Linked", "年級連結")
LINKED_TITLE = Text("The linked estimate", "年級連結法による推定値")
LINKED_NOTE = Text(
    "Our extension: the landings are shared out once more, by the effects of the last iteration.",
    "独自の拡張です。最後の反復で得た年齢効果と年級効果により、水揚をもう一度年齢に配分します。",
)
FEWEST_YEARS = Term("Fewest years to link", "年級連結に必要な年数", WHOLE)
CAN_LINK = Term("The years can be linked", "年級連結が可能", FLAG)
LINKED_YEAR = Term("Years with fish", "水揚のある年", WHOLE)
LINKED_AGE = Term("Ages in the key", "階級組成のある年齢", PLAIN)
YEAR_CLASS = Term(
    "Year class", "年級番号", WHOLE, Text("c = year - age, counted from 1", "c = 年 - 年齢（1から数える）")
)
YEAR_CLASS_PATTERN = Text("year class {}", "年級番号{}")
LANDED_SHARE = Term("Landings as shares", "水揚の階級組成", NUMBER, "p")
AGE_EFFECT = Term("Effect of age", "年齢効果", NUMBER, "s")
CLASS_EFFECT = Term("Effect of year class", "年級効果", NUMBER, "r")
STRENGTH = Term("Effect of each cell's year class", "各年・各年齢の年級効果", NUMBER, "r_c")
MODEL = Term("The model's shares at age", "モデルの年齢組成", NUMBER, "M_a = s_a r_c / Σ s r")
MODEL_AGAIN = Term(
    "The model with the next effects of age", "年齢効果を更新したモデルの年齢組成", NUMBER, "M'_a = s'_a r_c / Σ s' r"
)
MODEL_SUM = Term("Sum of s r", "s r の計", NUMBER)
LINKED_RAISING = Term("Landed over fitted, in the model", "モデルの引き伸ばし率", NUMBER, "q_j = p_j / Σ_a K_ja M_a")
LINKED_SHARES = Term("Landings shared out by the model", "モデルで配分した年齢組成", NUMBER, "E_a = M_a * Σ_j K_ja q_j")
AGE_EFFECT_NEXT = Term("Next effect of age", "次の年齢効果", NUMBER, "s' = s * Σ E / Σ M")
CLASS_EFFECT_NEXT = Term("Next effect of year class", "次の年級効果", NUMBER, "r' = r * Σ E / Σ M'")
LINKED_NUMBERS = Term("Linked number at age", "年級連結法の年齢別尾数", FISH_FRACTION, "E_a * Σ y")

ESTIMATE_SHEET = Text("Fit and weight", "適合度と重量")
ESTIMATE_TITLE = Text("The fit, and the weight at age", "当てはまりと年齢別の重量")
ESTIMATE_NOTE = Text(
    "A misfit is the share of the fish that would have to change class for the estimate to give the landings exactly.",
    "「ずれ」は、推定値から計算した階級別尾数を実際の水揚と一致させるために、階級を移す必要のある魚の割合です。",
)
GAP = Term("Difference", "差", FISH_FRACTION)
PAPER_FITTED = Term("Fitted by the paper's estimate", "論文の方法の計算尾数", FISH_FRACTION, "Σ_a K_ja N_a")
LINKED_FITTED = Term("Fitted by the linked estimate", "年級連結法の計算尾数", FISH_FRACTION, "Σ_a K_ja N_a")
PAPER_MISFIT = Term("Misfit: paper's", "ずれ：論文の方法", SHARE)
LINKED_MISFIT = Term("Misfit: linked", "ずれ：年級連結法", SHARE)
APART = Term("Aged differently", "両方法の年齢の差", SHARE)
IS_LINKED = Term("The linked estimate is reported", "年級連結法を報告する", FLAG)
REPORTED = Term("The estimate to report", "報告する推定値", FISH_FRACTION)
BASIS = Term("What it last shared the fish by", "最後の配分に使った年齢別の値", NUMBER, "N")
FITTED = Term("Fitted by it", "報告する推定値の計算尾数", FISH_FRACTION)
MISFIT = Term("Its misfit", "報告する推定値のずれ", SHARE)
KG_TO_SHARE = Term("Weight to share out", "配分する重量", _KG, "w")
KG_RAISING = Term("Weight over fitted", "重量の引き伸ばし率", NUMBER, "u_j = w_j / Σ_a K_ja N_a")
KG_AT_AGE = Term("Weight at age", "年齢別重量", _KG, "N_a * Σ_j K_ja u_j")
HAS_KG = Term("All fish have a weight", "全尾数の重量あり", FLAG)

LOOKS_SHEET = Text("Periods", "期間の点検")
LOOKS_TITLE = Text("Periods that need a look", "確認が必要な期間")
LOOKS_NOTE = Text("Each period is set beside the others.", "各期間の値を、ほかの期間と比べます。")

AGE_IN_USE = Term("Age in use", "使用する年齢", FLAG)
FISH_AT_AGE = Term("Fish at age", "年齢別尾数", _FISH)
WEIGHT_AT_AGE = Term("Landed weight at age", "年齢別水揚量", _WHOLE_KG)
TOTAL_FISH = Term("Total", "計", _FISH)
TOTAL_KG = Term("Total", "計", _WHOLE_KG)
SHARE_AT_AGE = Term("Share of the fish at age", "年齢組成", SHARE)
MEAN_WEIGHT_AT_AGE = Term("Mean weight at age", "年齢別平均体重", _FINE_KG)
NO_FISH = Term("Fewer fish have no mean weight", "平均体重を求めない尾数の上限", TINY)
BY_PAPER = Term("Fish at age by the paper's method", "論文の方法による年齢別尾数", _FISH)
BY_LINK = Term("Fish at age by linking year classes (our extension)", "年級連結法（独自の拡張）による年齢別尾数", _FISH)
FISH_LANDED = Term("Landed", "水揚尾数", _FISH)
FISH_TABLE = Text("Fish landed at age", "年齢別水揚尾数（尾）")
WEIGHT_TABLE = Text(
    "Weight landed at age (kg), once mean weights or landings in kg are entered",
    "年齢別水揚量（kg、平均体重か重量がある場合）",
)
FIT_CAPTION = Text(
    "Misfit: the share of the fish that the estimate puts in another class than they were landed in",
    "ずれ：推定値から計算した階級が、実際の水揚と食い違う魚の割合",
)
BOTH_CAPTION = Text(
    "The paper's estimate and the linked one (our extension), averaged over the years. A misfit is the share of fish "
    "fitted to the wrong class. Both estimates are on the Details sheet",
    "論文の方法と年級連結法（独自の拡張）の比較（全年の平均）。ずれは、計算上の階級が水揚と食い違う魚の割合。両方の推定値は詳細シート",
)
FISH_CHART = Text("Fish landed at age", "年齢別水揚尾数")
WEIGHT_CHART = Text("Weight landed at age", "年齢別水揚量")
FISH_AXIS = Text("Fish", "尾数")
KG_AXIS = Text("kg", "kg")

SERIAL_WITH_FISH = Term("Serial number, if it has fish", "水揚のある期間の通し番号", WHOLE)
PERIODS_WITH_FISH = Term("Periods with fish", "水揚のある期間の数", WHOLE)
LATEST_ROW = Term("Row of the latest period", "最新の期間の行", WHOLE)
FIRST_PERIOD = Term("First period", "最初の期間", WORDS)
SERIAL_IF_WHOLE = Term("Serial number, if it is whole", "1年分そろった期間の通し番号", WHOLE)
LEADING_ROW = Term("Row of the period in the paragraph", "文中に示す期間の行", WHOLE)
LEADING_PERIOD = Term("Period in the paragraph", "文中に示す期間", WORDS)
IN_A_SENTENCE = Term("Period, in a sentence", "文中での期間の表記", WORDS)
PERIOD_NOTE = Term("Note", "注", WORDS)
LAST_PERIOD = Term("Latest period", "最新の期間", WORDS)
LATEST_FISH = Term("Fish of the latest period", "最新の期間の尾数", _FISH)
LATEST_KG = Term("Weight of the latest period", "最新の期間の水揚量", _WHOLE_KG)
BY_ITERATION = Text(
    "Mako and Matsumiya's iteration as in the paper, {} rounds.", "真子・松宮の反復法（論文の方法、反復{}回）。"
)
BY_LINKING = Text("Year classes linked (our extension), {} iterations.", "年級連結法（独自の拡張、反復{}回）。")
BY_OWN_FISH = Text(
    "Mako and Matsumiya's iteration with each period's own aged fish (our extension), {} rounds.",
    "真子・松宮の反復法に各期間の査定魚を加える方法（独自の拡張、反復{}回）。",
)
KEYS = {
    "typed": Text(
        "The same key of {} at age is taken to hold in every period.", "年齢別の{}組成は、全期間で共通とした。"
    ),
    "normal": Text(
        "The key of {} at age comes from normal lengths at age, and is taken to hold in every period.",
        "年齢別の{}組成は、各年齢の体長を正規分布として求め、全期間で共通とした。",
    ),
    "aged": Text(
        "The key of {} at age comes from the aged fish, raised to the landings.",
        "年齢別の{}組成は、査定魚を水揚尾数に引き伸ばして求めた。",
    ),
    "several": Text(
        "Each period has the key of {} at age that is chosen in its row.",
        "年齢別の{}組成は、期間ごとに指定したものを用いた。",
    ),
}
RAISED_ALIKE = Text("The rest of the total catch has the same ages.", "総漁獲量の残りも同じ年齢組成とした。")
TOLD_DATA = Text(
    "Numbers at age were estimated from the landings by {classes} of {{count}} periods, from {{first}} to {{last}}.",
    "{{first}}～{{last}}の{classes}別水揚（{{count}}期間）から、年齢別尾数を推定した。",
)
TOLD_PAPER = Text(
    "Each period had {iterations} rounds of Mako and Matsumiya's iteration.",
    "推定には真子・松宮の反復法を用い、期間ごとに{iterations}回反復した。",
)
TOLD_LINKED = Text(
    "Shepherd and Nicholson's (1991) model of age times year class was fitted through the key in {iterations} "
    "iterations. This extends the source's method, and smooths the numbers along year classes.",
    "推定には、Shepherd and Nicholson (1991) の乗法モデル（年齢効果×年級効果）を階級組成を通して当てはめる方法を用いた"
    "（反復{iterations}回）。これは出典の方法の独自の拡張であり、尾数は年級に沿って平滑化されている。",
)
TOLD_LATEST = Text("The latest period is {period}.", "最新の{period}の結果は次のとおりである。")
TOLD_LATEST_WHOLE = Text("The latest whole year is {period}.", "1年分そろった最新の{period}の結果は次のとおりである。")
TOLD_KG = Text("They weighed {kg} kg in all.", "水揚量の合計は {kg}kg であった。")
LIMITS = Text(
    "Ages that share a class are told apart only roughly, and changes in growth are not followed. There is no interval: "
    "ageing about ten fish of each class would give one for that period, and doing so in three periods for them all.",
    "同じ階級に入る年齢どうしの配分は不確かであり、成長の年変動は考慮していない。信頼区間は示していないが、"
    "各階級10尾程度を年齢査定すればその期間の区間が、3期間以上で査定すれば全期間の区間が求められる。",
)
IF_SAMPLED = Text(
    "Where the lengths are those of a sample, so are the numbers, until they are raised to the landings.",
    "体長組成が標本のものであれば尾数も標本の値であり、水揚尾数とするには引き伸ばしが必要である。",
)
