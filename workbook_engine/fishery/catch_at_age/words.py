"""These are the words that `vpa` and `multi-cohort` share, about catch at age, effort and year classes."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, SHARE, WHOLE, WORDS, Term, Text, Unit

M_HELP = Text(
    "Natural mortality M per year: one value, or one for each age.",
    "自然死亡係数 M（1/年）。1つの値か、年齢ごとに1つずつ指定します。",
)
AGES_HELP = Text("The first and last age to use. By default all.", "使う最初と最後の年齢。省略時はすべての年齢。")
YEARS_HELP = Text("The first and last year to use. By default all.", "使う最初と最後の年。省略時はすべての年。")
AGES_CALLED = Text("Ages to use", "使う年齢")
YEARS_CALLED = Text("Years to use", "使う期間")
YEAR_ROWS_HELP = Text("Rows to provide for years.", "年の入力行数。")
A_YEAR_RANGE = Text("the first and last year, such as 2005-2024", "2005-2024 のように最初と最後の年")

MISSING_YEARS = Text(
    "{place}: there is no catch for the year {years}. A year class cannot be followed across a gap: add a row for each "
    "(0 if the fishery was closed), or choose an unbroken run with --years.",
    "{place}: {years}年の漁獲尾数がありません。年が抜けていると年級群を追跡できません。行を追加する（休漁なら0）か、"
    "--years で連続した期間を指定してください。",
)
MISSING_AGES = Text(
    "{place}: there is no catch for age {ages}; the table has {known}. Add a column for each, or choose ages a year "
    "apart with --ages.",
    "{place}: {ages}歳の漁獲尾数がありません（表にあるのは {known}歳）。列を追加するか、--ages で連続した年齢を指定してください。",
)
TOO_SMALL = Text(
    "{place}: cohort analysis needs catches from at least two years and two ages. Check the table, --years and --ages.",
    "{place}: コホート解析には、2年以上・2年齢以上の漁獲尾数が必要です。表と --years、--ages を確認してください。",
)
AGES_LEFT_OUT = Text(
    "{place}: age {ages} is outside --ages, so {fish:,.0f} fish are left out.",
    "{place}: {ages}歳は --ages の範囲外のため、{fish:,.0f} 尾を除きました。",
)
NO_EFFORT_FOR = Text(
    "{place}: there is no effort for the year {years}. Add it, or choose other years with --years.",
    "{place}: {years}年の努力量がありません。追加するか、--years で期間を変えてください。",
)

CATCH = Term("Catch", "漁獲尾数", FISH, "C(a,t)")
EFFORT = Term("Effort", "努力量", Unit("any unit", "任意の単位", "#,##0.0##"), "f(t)")
M_ENTERED = Term("Natural mortality M", "自然死亡係数 M", PER_YEAR.shown_as("General"))
M_CAPTION = Text(
    "Ages, a year apart, and M. An empty M is the same as the one above it",
    "年齢（1歳きざみ）と自然死亡係数。M が空欄の年齢は、すぐ上の値を使います",
)

DATA_SHEET = Text("Data", "データ")
DATA_TITLE = Text("The entries as the calculation takes them", "計算に使う入力値")
DATA_NOTE = Text(
    "Years and ages after the last catch entered are spare. The catch is 0 here until the entries are in order.",
    "漁獲尾数が入力された最後の年・年齢より後は使いません。入力がそろうまで、ここの漁獲尾数は0です。",
)
BY_AGE = Text("By age", "年齢別の値")
BY_YEAR = Text("By year", "年別の値")
YEARS_LEFT = Term("Years from here on", "この年以降の年数", WHOLE)
AGES_LEFT = Term("Ages from here on", "この年齢以上の年齢数", WHOLE)
OUT_OF_STEP = Term("Out of order", "並びの誤り", FLAG)
READY = Term("The entries are in order", "入力がそろっている", FLAG)
YEAR_USED = Term("Year used", "計算に使う年", WHOLE)
SINCE_RECRUITMENT = Term("Years since recruitment", "加入からの年数", WHOLE)
M = Term("M", "M", PER_YEAR)
HALF_SURVIVAL = Term("Survival over half a year", "半年間の生残率", NUMBER, "exp(-M/2)")
SURVIVAL = Term("Survival to this age, unfished", "漁獲がないときの加入からの生残率", NUMBER, "exp(-Σ M)  (4-2-1)")
PER_CATCH = Term("Recruits for each fish caught", "漁獲1尾あたりの加入尾数", NUMBER, "exp(Σ M + M/2)  (4-2-4)")
TOTAL_CATCH = Term("Total catch", "総漁獲尾数", FISH)
BLANKS = Term("Empty cells", "空欄の数", WHOLE)

YEAR_CLASS = Term("Year recruited", "加入年", WHOLE)
YEAR_CLASS_PATTERN = Text("recruited in {}", "{}年加入群")
CLASSES_SHEET = Text("Year classes", "年級群")
CLASSES_TITLE = Text("The catch of each year class", "年級群別の漁獲尾数")
CLASSES_NOTE = Text(
    "A year class is named by its year at the youngest age, not by its year of birth. Catches outside the years entered count as 0.",
    "年級群は、生まれた年ではなく加入年（最若齢であった年）で呼びます。入力した期間の外の漁獲尾数は0とします。",
)
YEAR_AT_AGE = Term("The year in which it has each age", "各年齢になる年", PLAIN.shown_as("0;-0;"), "t = y + a - 1")
LEAST = Term("Recruits that the catches use up", "漁獲をまかなう最小の加入量", FISH, "exp(M/2) C*  (4-2-3)")
RECRUITS = Term("Recruits", "加入量", FISH, "N(1,y)")
STOCK = Term("Stock at the start of the year", "年初の資源尾数", FISH, "N(a,t)")
TOTAL_STOCK = Term("Total stock", "総資源尾数", FISH)
RECRUITS_CHART = Text("Recruitment", "加入量の推移")
STOCK_CHART = Text("Stock in number, by age", "年齢別資源尾数の推移")
STOCK_SHEET = Text("Stock", "資源尾数")

CATCH_TOPIC = Text("Catch entered", "漁獲尾数の入力")
NO_CATCH = Remark(
    code="no_catch",
    level=WAITING,
    topic=CATCH_TOPIC,
    en="Enter the catch of at least two years and two ages.",
    ja="2年以上・2年齢以上の漁獲尾数を入力してください。",
)
M_TOPIC = Text("Natural mortality", "自然死亡係数")
NO_M = Remark(
    code="no_m",
    level=WAITING,
    topic=M_TOPIC,
    en="Enter M beside the youngest age.",
    ja="最若齢の行に自然死亡係数 M を入力してください。",
)
YEARS_TOPIC = Text("Order of years", "年の並び")
BAD_YEARS = Remark(
    code="bad_years",
    level=ERROR,
    topic=YEARS_TOPIC,
    en="Each row of catch needs its year, from early to late with none missing. Look near {}.",
    ja="漁獲尾数の各行に、年を古い順に抜けなく入力してください。{}年の付近を確認してください。",
)
EFFORT_TOPIC = Text("Effort", "努力量")
BAD_EFFORT = Remark(
    code="bad_effort",
    level=ERROR,
    topic=EFFORT_TOPIC,
    en="Effort is needed for every year, and must be above 0 in the first year and wherever fish were caught. Look at {}.",
    ja="努力量はすべての年に必要で、最初の年と漁獲のある年は0より大きくなければなりません。{}年を確認してください。",
)
BLANKS_TOPIC = Text("Blanks and zeros", "空欄と0")
CLASSES_TOPIC = Text("Year classes estimated", "推定できる年級")
NOT_ESTIMATED = Remark(
    code="not_estimated",
    level=INFO,
    topic=CLASSES_TOPIC,
    en="The class recruited in {} has no catch and is not estimated, so the total stock of its years lacks it.",
    ja="{}年加入群は漁獲がないため推定していません。その群がいる年の資源の合計にも含まれません。",
)

ONE_OR_EACH = Text(
    "{flag} has {given} values. Give one, or one for each of the {ages} ages.",
    "{flag} の値が {given} 個あります。1個にするか、{ages} 個の年齢すべてに指定してください。",
)

YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("{}", "{}年")

FIRST_YEAR = Term("First year", "最初の年", WHOLE)
LAST_YEAR = Term("Last year", "最近年", WHOLE)
YOUNGEST = Term("Youngest age", "最若齢", PLAIN)
OLDEST = Term("Oldest age", "最高齢", PLAIN)
LEAST_M = Term("Lowest M", "M の最小値", PLAIN)
MOST_M = Term("Highest M", "M の最大値", PLAIN)
ONE_M = Text("M {m} a year.", "自然死亡係数 M は {m}。")
M_BY_AGE = Text("M {low} to {high} a year, by age.", "自然死亡係数 M は年齢別に {low}～{high}。")
TOOK_ONE_M = Text("Natural mortality M was taken as {m} a year.", "自然死亡係数 M は {m} と仮定した。")
TOOK_M_BY_AGE = Text(
    "Natural mortality M was taken as {low} to {high} a year, by age.",
    "自然死亡係数 M は年齢別に {low}～{high} と仮定した。",
)
MARK = Term("Mark", "注", WORDS)
BEFORE_FIRST_YEAR = Remark(
    code="before_first_year",
    level=INFO,
    topic=CLASSES_TOPIC,
    en=(
        "Classes recruited before {year} are carried back by M alone, with no fishing, so they are too few. They are set "
        "apart: do not report them."
    ),
    ja="{year}年より前の加入群は、漁獲を無視して M だけでさかのぼるため過小です。区別して示してあり、報告には使えません。",
)

MEAN_M = Term("Mean M over the ages", "M の年齢平均", PER_YEAR.shown_as("0.00"))
LOWEST_LIKELY_M = Term("Lowest likely mean M", "ありそうな M の平均の下限", PLAIN)
HIGHEST_LIKELY_M = Term("Highest likely mean M", "ありそうな M の平均の上限", PLAIN)
HIGHEST_SUM_OF_M = Term("Highest likely M summed over the ages", "ありそうな M の全年齢の合計の上限", PLAIN)
HIGH_M = Remark(
    code="high_m",
    level=CAUTION,
    topic=M_TOPIC,
    en="With M averaging {m} a year, hardly a fish would live to the oldest age. Check its decimal point.",
    ja="M の平均が {m} と大きく、最高齢まで生き残る魚がほとんどいないことになります。小数点の位置を確認してください。",
)
LOW_M = Remark(
    code="low_m",
    level=CAUTION,
    topic=M_TOPIC,
    en="M averages {m} a year, which suits only very long-lived fish. Check its decimal point, and that it is for a year.",
    ja="M の平均が {m} で、非常に長寿の魚にしか当てはまりません。小数点の位置と、1年あたりの値かどうかを確認してください。",
)
M_RISE = Term(
    "Highest likely M of the oldest age, against the youngest's (times)", "最若齢に対する最高齢の M の倍率の上限", PLAIN
)
M_STEP = Term("Largest likely change of M from one age to the next (times)", "隣の年齢に対する M の倍率の上限", PLAIN)
RISING_M = Remark(
    code="rising_m",
    level=CAUTION,
    topic=M_TOPIC,
    en="M is higher at age {} than at the youngest, where it usually falls with age. Check that it runs from young to old.",
    ja="M は普通は高齢ほど小さくなりますが、{}歳の値が最若齢より大きくなっています。若齢から順に並んでいるか確認してください。",
)
M_LEAPS = Remark(
    code="m_leaps",
    level=CAUTION,
    topic=M_TOPIC,
    en="M at age {} is far from that of the age before. Check the decimal point of both.",
    ja="{}歳の M が、1歳下の値とかけ離れています。両方の小数点の位置を確認してください。",
)
SAME_AS_BEFORE = Remark(
    code="repeated_year",
    level=CAUTION,
    topic=CATCH_TOPIC,
    en="The catch of {} is the same at every age as the year before. Check that a row was not entered twice.",
    ja="{}年の漁獲尾数が、すべての年齢で前年と同じです。同じ行を2回入力していないか確認してください。",
)
YEAR_WITHOUT_CATCH = Remark(
    code="year_without_catch",
    level=CAUTION,
    topic=YEARS_TOPIC,
    en="{} is entered with no catch, and is left out. Enter its catch or clear the year; years run down and ages across.",
    ja="{}年は漁獲尾数がなく、計算に入っていません。入力するか、年を消してください（表は縦が年、横が年齢です）。",
)
JUMP = Term("{}: log against the nearer of the years beside it", "{}：前後の年（近いほうの値）に対する比の対数", NUMBER)
ODD_CATCH = Term("Catch out of line with its year class", "同じ年級群の漁獲と合わない漁獲尾数", FLAG)
LARGE_JUMP = Term("A large jump from the years beside it (times)", "前後の年から大きく外れるとみなす倍率", PLAIN)
LONE_JUMP = Term("The same for a jump that stands alone (times)", "ほかに例のない外れとみなす倍率", PLAIN)
LONE_SHARE = Term(
    "It stands alone above this part of its column's squares", "その判定に使う、列の平方和に占める割合", SHARE
)
LARGEST_COUNTED = Term("A fall to 0 counts as this (times)", "0への減少を何分の1とみなすか", PLAIN)
YOUNGEST_CATCH = Term("Catch of the youngest age", "最若齢の漁獲尾数", FISH)
CLASS_STEP = Term(
    "Log of the catch over its year class's a year before", "同じ年級群の前年の漁獲尾数に対する比の対数", NUMBER
)
USUAL_STEP = Term("Median log of that ratio", "前年比の対数の中央値", NUMBER)
OFF_USUAL = Term("How far that log is from its median", "前年比の対数の、中央値からのずれ", NUMBER)
USUAL_OFF = Term("Median distance from it", "中央値からのずれの中央値", NUMBER)
NOISY = Term("The catches at age are noisy", "年齢別漁獲尾数のばらつきが大きい", FLAG)
NOISY_SPREAD = Term(
    "They are noisy above this mean of the median distances", "ばらつきが大きいとみなす、ずれの中央値の平均", PLAIN
)
YEARS_TO_JUDGE_NOISE = Term("Years that it takes to judge the noise", "ばらつきの判定に必要な年数", WHOLE)
BEYOND_NOISE = Term(
    "If noisy, an odd catch is also this far from its median (times)",
    "ばらつきが大きいときに不自然とみなす、中央値に対する倍率",
    PLAIN,
)
USUAL_CATCH = Term("Median catch of the age", "その年齢の漁獲尾数の中央値", FISH)
YEAR_CATCH = Term("Catch of all ages", "全年齢の漁獲尾数", FISH)
USUAL_YEAR_CATCH = Term("Median catch of a year", "年間漁獲尾数の中央値", FISH)
ODD_RATIO = Term("An odd catch is this far from the usual (times)", "不自然とみなす、通常の前年比に対する倍率", PLAIN)
ODD_DEVIATIONS = Term("And this many median distances", "不自然とみなす、ずれの中央値に対する倍率", PLAIN)
SOME_PART = Term("Least part of a year's catch that is judged", "判定の対象とする、その年の漁獲に占める割合", SHARE)
LARGE_PART = Term("Least part of a main age", "主要な年齢とみなす割合", SHARE)
CATCH_JUMPS = Remark(
    code="catch_jumps",
    level=CAUTION,
    topic=CATCH_TOPIC,
    en="A catch of {} is far from what the year before would suggest. Check the digits and the unit of both years.",
    ja="{}年の漁獲尾数に、前年の漁獲から予想される値とかけ離れたものがあります。その年と前年の桁と単位を確認してください。",
)
EFFORT_JUMPS = Remark(
    code="effort_jumps",
    level=CAUTION,
    topic=EFFORT_TOPIC,
    en="The effort of {} is far from that of the years beside it. Check its digits and unit.",
    ja="{}年の努力量が、前後の年と大きく違います。桁と単位を確認してください。",
)
RESTS_MARK = Text("*", "※")
RECRUITED_AT = Text("Recruits are the fish of age {age} in that year.", "加入量は、その年の {age}歳魚の尾数。")
