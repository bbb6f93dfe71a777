"""Words that `vpa` and `multi-cohort` share: catch at age, effort and year classes."""

from workbook_engine.frame.remark import ERROR, INFO, WAITING
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, WHOLE, Term, Text, Unit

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
YEAR_CLASS = Term("Year class", "年級", WHOLE)
YEAR_CLASS_PATTERN = Text("year class {}", "{}年級")
CLASSES_SHEET = Text("Year classes", "年級群")
CLASSES_TITLE = Text("The catch of each year class", "年級群別の漁獲尾数")
CLASSES_NOTE = Text(
    "A year class is named by its year at the youngest age. Catches outside the years entered count as 0.",
    "年級は、最若齢であった年で呼びます。入力した期間の外の漁獲尾数は0とします。",
)
YEAR_AT_AGE = Term("The year in which it has each age", "各年齢になる年", PLAIN.shown_as("0;-0;"), "t = y + a - 1")
LEAST = Term("Recruits that the catches use up", "漁獲をまかなう最小の加入量", FISH, "exp(M/2) C*  (4-2-3)")
RECRUITS = Term("Recruits", "加入量", FISH, "N(1,y)")
STOCK = Term("Stock at the start of the year", "年初の資源尾数", FISH, "N(a,t)")
TOTAL_STOCK = Term("Total stock", "総資源尾数", FISH)
RECRUITS_CHART = Text("Recruitment", "加入量の推移")
STOCK_CHART = Text("Stock in number, by age", "年齢別資源尾数の推移")
RESULT_CAPTION = Text(
    "Recruits of each year class, and the stock in the year that it recruited", "各年級の加入量と、加入した年の資源"
)
STOCK_SHEET = Text("Stock", "資源尾数")
CATCH_TOPIC = Text("Catch entered", "漁獲尾数の入力")
NO_CATCH = WAITING("no_catch", CATCH_TOPIC)(
    "Enter the catch of at least two years and two ages.", "2年以上・2年齢以上の漁獲尾数を入力してください。"
)
M_TOPIC = Text("Natural mortality", "自然死亡係数")
NO_M = WAITING("no_m", M_TOPIC)("Enter M beside the youngest age.", "最若齢の行に自然死亡係数 M を入力してください。")
YEARS_TOPIC = Text("Order of years", "年の並び")
BAD_YEARS = ERROR("bad_years", YEARS_TOPIC)(
    "Each row of catch needs its year, from early to late with none missing. Look near {}.",
    "漁獲尾数の各行に、年を古い順に抜けなく入力してください。{}年の付近を確認してください。",
)
EFFORT_TOPIC = Text("Effort", "努力量")
BAD_EFFORT = ERROR("bad_effort", EFFORT_TOPIC)(
    "Effort is needed for every year, and must be above 0 in the first year and wherever fish were caught. Look at {}.",
    "努力量はすべての年に必要で、最初の年と漁獲のある年は0より大きくなければなりません。{}年を確認してください。",
)
BLANKS_TOPIC = Text("Blanks and zeros", "空欄と0")
CLASSES_TOPIC = Text("Year classes estimated", "推定できる年級")
NOT_ESTIMATED = INFO("not_estimated", CLASSES_TOPIC)(
    "Year class {} has no catch and is not estimated, so the total stock of its years lacks it.",
    "{}年級は漁獲がないため推定していません。その年級がいる年の総資源尾数にも含まれません。",
)
YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("{}", "{}年")
