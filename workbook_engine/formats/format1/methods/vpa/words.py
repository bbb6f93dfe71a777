"""Words of `vpa`."""

from workbook_engine.formats.format1.fishery.catch_at_age.words import BLANKS_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, SHARE, WHOLE, Term, Text

TITLE = Text("Cohort analysis (VPA)", "コホート解析（VPA）")
SUMMARY = Text(
    "Stock in number and fishing mortality from catch at age, by following each year class backward.",
    "年齢別漁獲尾数から、年級群ごとにさかのぼって資源尾数と漁獲係数を計算します（単年級群解析法）。",
)
ABOUT = Text(
    "Fish are taken to be caught in the middle of the year, and M to be known. A year class that was already older in "
    "the first year is carried back to the youngest age by M alone, so its recruits are too few if it was fished before.",
    "漁獲は年の中央に行われ、M は既知であるとします。最初の年にすでに加入していた年級は M だけで最若齢までさかのぼるため、"
    "それ以前にも漁獲されていれば加入量は過小になります。",
)
ABOUT_TERMINAL = {
    "paper": Text(
        "The terminal F is that of the oldest age. A year class whose last catch is j ages short of it takes F exp(-j M). "
        "With effort, F is in proportion to effort, and the F entered is that of the first year.",
        "ターミナルFは最高齢の漁獲係数です。最後の漁獲が最高齢より j 歳若い年級には F exp(-j M) を使います。"
        "努力量を入力すると F は努力量に比例し、入力した F は最初の年の値になります。",
    ),
    "recent-mean": Text(
        "As in Japan's stock assessments, the last year's F at each age is the mean of the three years before, and the "
        "oldest age has the same F as the next oldest.",
        "我が国の資源評価と同じく、最近年の F は年齢ごとに過去3年の平均とし、最高齢の F は最高齢-1歳の F と等しいとします。",
    ),
}
ABOUT_PLUS_GROUP = Text(
    "A plus group holds the survivors of itself and of the age before, and these two share one F in every year but the last.",
    "プラスグループは、前年のプラスグループと最高齢-1歳の生き残りからなり、最近年を除いてこの2つの年齢の F は等しいとします。",
)
ASSUMPTIONS = Text("Assumptions", "計算の条件")
TERMINAL_F = Term("Terminal F of the oldest age", "最高齢のターミナルF", PER_YEAR.shown_as("General"))
PLUS_GROUP = Term("The oldest age is a plus group", "最高齢はプラスグループ", FLAG)
CATCH_CAPTION = Text(
    "Catch in number by year and age. Enter 0 where none were caught",
    "年別・年齢別の漁獲尾数（漁獲がないときは0を入力）",
)
CATCH_AND_EFFORT_CAPTION = Text(
    "Catch in number by year and age; enter 0 where none were caught. Leave all effort empty for a constant F",
    "年別・年齢別の漁獲尾数（漁獲がないときは0を入力）。F を一定とするときは努力量をすべて空欄にします",
)
OLDEST_SHEET = Text("Oldest ages", "最高齢")
OLDEST_TITLE = Text("F of the oldest age", "最高齢の漁獲係数")
OLDEST_NOTE = Text(
    "Where the two oldest ages share one F, it follows year by year, backward from the last.",
    "最高齢と最高齢-1歳の F が等しいときは、最近年から1年ずつさかのぼって F が決まります。",
)
SHARED_CAPTION = Text("The two oldest ages", "最高齢と最高齢-1歳")
TO_START = Term("Carries the oldest age to the start of the year", "最高齢を年初に戻す係数", NUMBER, "exp(M/2)")
TO_END = Term("Carries what passes into it to the end", "翌年の最高齢になる年齢を年末に進める係数", NUMBER, "exp(-M/2)")
OLDEST_CATCH = Term("Oldest catch, at the start", "最高齢の漁獲（年初換算）", FISH, "C exp(M/2)")
PASSING_CATCH = Term("Passing catch, at the end", "翌年最高齢の漁獲（年末換算）", FISH, "Σ C exp(-M/2)")
DECLINE = Term("Passing / next year's oldest", "年末換算÷翌年の年初換算", NUMBER)
SHARED_F = Term("Shared F", "共通の F", PER_YEAR, "F(t) = ln(1 + r(t) (1 - exp(-F(t+1))))")
ZERO_IN_OLDEST = Term("A zero in the two oldest ages", "高齢2年齢に0がある", FLAG)
USABLE = Term("The catches allow the calculation", "漁獲尾数が計算の条件を満たす", FLAG)
GIVEN_F = Term("F of the oldest age", "最高齢の F", PER_YEAR, Text("F E(t) / E(first year)", "F E(t) / E(最初の年)"))
GIVEN_CAPTION = Text("The terminal F entered, in each year", "入力したターミナルFの年別の値")
RECENT_SHEET = Text("Last year's F", "最近年のF")
RECENT_TITLE = Text("The last year's F at the oldest age", "最近年の最高齢の漁獲係数")
RECENT_NOTE = Text(
    "It must equal the mean of the three earlier F that follow from it. Each row is a step of Newton's method.",
    "この値から計算される過去3年の F の平均と等しくなる値を求めます。1行がニュートン法の1回です。",
)
YEARS_BACK = Term("Years before the last", "最近年の何年前か", WHOLE)
YEARS_BACK_PATTERN = Text("{} back", "{}年前")
STEP = Term("Step", "計算回数", WHOLE)
STEP_PATTERN = Text("step {}", "{}回目")
DECLINE_SO_FAR = Term("Running product", "累積の積", NUMBER)
LEAST_SLOPE = Term("Their mean must exceed", "累積の積の平均の下限", PLAIN)
TRIAL_F = Term(
    "Trial F",
    "仮の F",
    PER_YEAR.shown_as("0.000000"),
    Text("F + (mean - F) / (1 - mean slope)", "F + (平均 - F) / (1 - 傾きの平均)"),
)
EARLIER_F = Term("F in the years before", "過去の年の F", PER_YEAR.shown_as("0.000000"), SHARED_F.equation)
SLOPE = Term("Their slope against the trial F", "仮の F に対する傾き", NUMBER)
SOLVED_F = Term("The last year's F", "最近年の F", PER_YEAR.shown_as("0.000000"))
BACK_SHEET = Text("Back-calculation", "後退計算")
BACK_TITLE = Text("Each year class, backward from its terminal F", "ターミナルFからの後退計算")
BACK_NOTE = Text(
    "Where a terminal F stands, the stock follows from the catch. Elsewhere it follows from the next year's next age.",
    "ターミナルFのあるセルは漁獲尾数から、それ以外は翌年の1歳上の資源尾数から計算します。",
)
TERMINAL_CELLS = Term("Terminal F", "ターミナルF", PER_YEAR.shown_as("0.0000;-0.0000;"))
TRACED = Term(
    "Stock traced back",
    "さかのぼった資源尾数",
    FISH,
    "N = (N' exp(M/2) + C) exp(M/2)  (4-2-2);  N = C exp(M/2) / (1 - exp(-F))  (4-2-6)",
)
F_FROM_SURVIVORS = Term("F before the last year", "最近年より前の F", PER_YEAR, "F = ln(1 + C exp(-M/2) / N')")
RECENT_MEAN = Term("Mean of the last three", "過去3年の平均", PER_YEAR)
IS_RECENT = Term("One of the three", "過去3年に入る", FLAG)
F = Term("Fishing mortality F", "漁獲係数 F", PER_YEAR, "F = ln(1 + C exp(-M/2) / N')")
NUMBER_ONWARD = Term(
    "Stock, with the survivors after a last catch",
    "資源尾数（最後の漁獲の後の生き残りを含む）",
    FISH,
    "N' = N exp(-M - F)",
)
CATCH_AGAIN = Term("Catch from N and F", "N と F から戻した漁獲尾数", FISH, "C = N exp(-M/2) (1 - exp(-F))")
CATCH_TO_MATCH = Term("Catch that N and F must give back", "N と F から戻るべき漁獲尾数", FISH)
AS_RECRUITS = Term(
    "Stock carried back to recruitment by M alone", "M だけで加入時までさかのぼった資源尾数", FISH, "N exp(Σ M)"
)
FIRST_AS_RECRUITS = Term("Recruits: the first of these", "加入量（最初の値）", FISH, "N(1,y)")
LAST_CELL = Term("Catch in its last cell", "最後の年齢の漁獲尾数", FISH)
STOCK_TITLE = Text("Stock and fishing mortality by year and age", "年別・年齢別の資源尾数と漁獲係数")
MEAN_F = Term("Mean F over the ages", "F の年齢平均", PER_YEAR)
FROM_CATCH = Term("Part known from the catch", "漁獲から確定する割合", SHARE, "exp(M/2) C* / N(1,y)  (4-2-3)")
F_CHART = Text("Fishing mortality", "漁獲係数の推移")
TERMINAL_TOPIC = Text("Terminal F", "ターミナルF")
NO_TERMINAL_F = WAITING("no_terminal_f", TERMINAL_TOPIC)("Enter the terminal F.", "ターミナルFを入力してください。")
BLANK_CATCH = ERROR("blank_catch", BLANKS_TOPIC)(
    "The catch of {} has an empty cell. Enter every catch, as 0 where none were caught.",
    "{}年の漁獲尾数に空欄があります。すべて入力してください（漁獲がないときは0）。",
)
ZERO_TOPIC = Text("Zero terminal catch", "ターミナルの漁獲が0")
ZERO_TERMINAL = Text(
    "Year class {} has a catch of 0 at its last age, which says nothing of its size. It is traced from its last catch "
    "instead, with a lower F. If this is common, leave out the oldest age.",
    "{}年級は最後の年齢の漁獲尾数が0で、そこからは資源尾数を求められません。代わりに、最後に漁獲された年齢から、小さめの F で"
    "さかのぼっています。該当する年級が多いときは最高齢を除いてください。",
)
ZERO_OLDEST = ERROR("zero_terminal_catch", ZERO_TOPIC)(
    "In {} a catch of the two oldest ages is 0, so the F that they share gives no stock. Join the old ages into a plus "
    "group (--ages with --plus-group), or use --terminal paper with no plus group.",
    "{}年は最高齢または最高齢-1歳の漁獲尾数が0のため、共通の F から資源尾数を求められません。高齢をプラスグループにまとめる"
    "（--ages と --plus-group）か、プラスグループなしで --terminal paper を使ってください。",
)
ZERO_LAST_YEAR = Text(
    "Year class {} has a catch of 0 in the last year, so the mean F gives it no stock. Leave out the last year with "
    "--years, or use --terminal paper.",
    "{}年級は最近年の漁獲尾数が0のため、平均の F から資源尾数を求められません。--years で最近年を除くか、"
    "--terminal paper を使ってください。",
)
ZERO_RECENT = ERROR("zero_recent_catch", ZERO_TOPIC)(
    "Age {} was caught in the last year but in none of the three before, so its mean F is 0 and gives no stock. Leave "
    "out that age with --ages, or use --terminal paper.",
    "{}歳は最近年に漁獲がありますが、過去3年にはないため、平均の F が0になり資源尾数を求められません。"
    "--ages でその年齢を除くか、--terminal paper を使ってください。",
)
FEW_YEARS = ERROR("few_years", TERMINAL_TOPIC)(
    "The mean of three years before the last needs at least four years of catch. Add years, or use --terminal paper.",
    "過去3年の平均を使うには、4年以上の漁獲尾数が必要です。年を追加するか、--terminal paper を使ってください。",
)
NO_SOLUTION = ERROR("not_converged", TERMINAL_TOPIC)(
    "No F above 0 makes the two oldest ages agree in the last year, because their recent catches fall off no faster than "
    "M alone explains. Check M and the plus group, or give F yourself with --terminal paper.",
    "最近年に最高齢と最高齢-1歳の F が一致する、0より大きい解がありません。近年の高齢魚の漁獲尾数が、M だけで説明できる程度にしか"
    "減っていないためです。M とプラスグループを確認するか、--terminal paper で F を与えてください。",
)
LEAST_FROM_CATCH = Term("Least part known from the catch", "漁獲から確定する割合の基準", SHARE)
RESTS_ON_F = INFO("rests_on_terminal_f", TERMINAL_TOPIC)(
    "For year class {} the catches account for under half of the recruits. The rest follows from the terminal F, so "
    "try others before you quote them.",
    "{}年級は、漁獲から確定する分が加入量の半分に届きません。残りはターミナルFの仮定で決まるため、"
    "仮定を変えて確かめてから使ってください。",
)
F_TOPIC = Text("Size of F", "F の大きさ")
HIGHEST_F = Term("Highest likely F", "ありそうな F の上限", PER_YEAR.shown_as("0.0"))
HIGH_F = CAUTION("high_f", F_TOPIC)(
    "F exceeds {limit} in {}: nearly every fish of an age is caught. Check the catches and the terminal F.",
    "{}年に F が {limit} を超えています。その年齢の魚がほぼすべて漁獲されたことになるため、漁獲尾数とターミナルFを確認してください。",
)
PLUS_TOPIC = Text("Plus group", "プラスグループ")
HAS_PLUS_GROUP = INFO("plus_group", PLUS_TOPIC)(
    "The oldest age includes all older fish.", "最高齢には、それより高齢の魚をすべて含みます。"
)
