"""These are the words of `vpa`."""

from workbook_engine.fishery.catch_at_age.words import BLANKS_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import FISH, FLAG, NUMBER, PER_YEAR, PLAIN, SHARE, WHOLE, Term, Text

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def spelled(count: int) -> Text:
    """Write a small number as a sentence would: in letters in English, and in digits in Japanese."""
    in_english = _NUMBERS[count] if count < len(_NUMBERS) else str(count)
    return Text(in_english, str(count))


def years_before(count: int) -> Text:
    """Name the years before the last that are averaged."""
    if count == 1:
        return Text("the year before", "過去1年")
    return Text("the {} years before", "過去{}年").format(spelled(count))


TITLE = Text("Cohort analysis (VPA)", "コホート解析（VPA）")
SUMMARY = Text(
    "Stock, biomass and fishing mortality from catch at age, by following each year class backward.",
    "年齢別漁獲尾数から、年級群ごとにさかのぼって資源尾数・資源量・漁獲係数を計算します。",
)
ABOUT = Text(
    "Fish are taken to be caught in the middle of the year, and M to be known. Recruits are the fish of the youngest age "
    "in the table, and are named by the year in which they have that age.",
    "漁獲は年の中央に行われ、M は既知であるとします。加入量は表の最若齢の資源尾数で、その年齢であった年（加入年）で示します。",
)
ABOUT_TERMINAL = {
    "paper": Text(
        "The terminal F is that of the oldest age. A year class whose last catch is j ages short of it takes F exp(-j M). "
        "With effort, F is in proportion to effort, and the F entered is that of the first year.",
        "ターミナルFは最高齢の漁獲係数です。最後の漁獲が最高齢より j 歳若い年級には F exp(-j M) を使います。"
        "努力量を入力すると F は努力量に比例し、入力した F は最初の年の値になります。",
    ),
    "recent-mean": Text(
        "As in Japan's stock assessments, the last year's F at each age is the mean of {years}, and the "
        "oldest age has the same F as the next oldest.",
        "我が国の資源評価と同じく、最近年の F は年齢ごとに{years}の平均とし、最高齢の F は最高齢-1歳の F と等しいとします。",
    ),
    "given": Text(
        "The last year's F at each age is entered, so that a published assessment can be rebuilt from its catch, M and "
        "last F. Before the last year, the oldest age has the same F as the next oldest.",
        "最近年の F を年齢ごとに入力します。公表された資源評価を、その漁獲尾数・M・最近年の F から再現できます。"
        "最近年より前は、最高齢の F は最高齢-1歳の F と等しいとします。",
    ),
    "tuned": Text(
        "As in Japan's stock assessments, the last year's F is a selectivity at age times one number, which is chosen so "
        "that the stock is as nearly as can be in proportion to the abundance indices. Before the last year, the oldest "
        "age has the same F as the next oldest.",
        "我が国の資源評価と同じく、最近年の F は年齢別の選択率に1つの係数を掛けたものとし、資源が資源量指標値に最もよく比例するように"
        "その係数を決めます。最近年より前は、最高齢の F は最高齢-1歳の F と等しいとします。",
    ),
}
ABOUT_PLUS_GROUP = Text(
    "A plus group holds the survivors of itself and of the age before, and these two share one F in every year but the last.",
    "プラスグループは、前年のプラスグループと最高齢-1歳の生き残りからなり、最近年を除いてこの2つの年齢の F は等しいとします。",
)
TERMINAL_F_HELP = Text(
    "Fishing mortality F of the oldest age, per year; with --effort, in the first year.",
    "最高齢の漁獲係数 F（1/年）。--effort を指定したときは最初の年の値。",
)
TERMINAL_HELP = Text(
    "Where the terminal F comes from: --terminal-f as in the paper, the mean of the years before the last, tuned to "
    "--index, or given by --last-f. Without this and --terminal-f, it follows from --index, --last-f or --weight-at-age.",
    "ターミナルFの決め方。paper は論文どおり --terminal-f で与え、recent-mean は最近年の F を過去の平均とし、"
    "tuned は --index の資源量指標値でチューニングし、given は --last-f で与えます。これも --terminal-f も省略すると、"
    "--index、--last-f、--weight-at-age の有無から決めます。",
)
TERMINAL_IMPLIED = {
    "tuned": Text(
        "As an index was given, the last year's F was tuned to it.",
        "資源量指標値があるため、最近年の F をチューニングしました。",
    ),
    "given": Text("The last year's F was taken as given.", "最近年の F には、指定された値を使いました。"),
    "recent-mean": Text(
        "As no terminal F and no index were given, the last year's F is the mean of the years before.",
        "ターミナルFも資源量指標値もないため、最近年の F を過去の平均としました。",
    ),
}
THROUGH_KEY_HELP = Text(
    "The ages came through a key, so the checks allow for its noise. A series workbook says so by itself.",
    "年齢を銘柄や体長から推定した漁獲尾数であることを示します。検算でそのばらつきを見込みます。series のブックでは指定不要です。",
)
TERMINAL_CALLED = Text("Source of the terminal F", "ターミナルFの決め方")
RETROSPECTIVE_HELP = Text(
    "Years of retrospective: the analysis is repeated without its last 1 to N years, which gives Mohn's rho. "
    "With recent-mean and given it is 5 unless you say otherwise; 0 leaves it out.",
    "レトロスペクティブ解析の年数。最後の1～N年を除いて計算し直し、Mohn の ρ を求めます。"
    "recent-mean と given では省略時も5年分を行います（0 で省きます）。",
)
PLUS_GROUP_HELP = Text(
    "The oldest age holds all older fish; ages past --ages are added to it.",
    "最高齢をプラスグループとします。--ages より高齢の漁獲尾数は最高齢に合算します。",
)

MARKED_PLUS_GROUP = Text(
    "{place}: the table heads age {age:g} as a plus group, and it is taken as one.",
    "{place}: 表の見出しに従い、{age:g}歳をプラスグループとして扱います。",
)
PLUS_GROUP_OF_RATES = Text(
    "{place}: it ends in the plus group {age:g}+, so the catch was given the same.",
    "{place}: {age:g}歳以上がひとまとめの表のため、漁獲尾数も{age:g}歳以上をプラスグループとしました。",
)
POOLED = Text(
    "{place}: the catch of older fish was added to age {age:g}.", "{place}: {age:g}歳より高齢の漁獲尾数を合算しました。"
)
UNKNOWN_CATCH = Text(
    "{place}: the catch at age {age:g} in {year} is empty or unknown, and cohort analysis needs every catch. Enter it, "
    "as 0 if none were caught, or choose other --years or --ages. If the plus group changes between years, give the "
    "youngest of them with --ages and --plus-group.",
    "{place}: {year}年 {age:g}歳の漁獲尾数が空欄または欠測です。コホート解析にはすべての値が必要です。入力する（漁獲がなければ0）か、"
    "--years や --ages で範囲を変えてください。プラスグループが年によって違うときは、最も若いものを --ages と --plus-group で指定します。",
)
EMPTY_END = Text(
    "{place}: the last year, {year}, has no catch, and the analysis goes back from the last year. Give --years {first}-{last}.",
    "{place}: 最後の{year}年に漁獲がありません。計算は最後の年からさかのぼるため、--years {first}-{last} を指定してください。",
)
TOO_MANY_PEELS = Text(
    "--retrospective {peels} would leave too few of the {years} years, as each analysis needs {needed}. Ask for fewer.",
    "--retrospective {peels} では、{years} 年分のうち計算に必要な {needed} 年が残りません。年数を減らしてください。",
)

ASSUMPTIONS = Text("Assumptions", "計算の条件")
TERMINAL_F = Term("Terminal F of the oldest age", "最高齢のターミナルF", PER_YEAR.shown_as("General"))
PLUS_GROUP = Term("The oldest age is a plus group", "最高齢はプラスグループ", FLAG)
THROUGH_KEY = Term("The ages came through a key", "年齢は銘柄や体長から推定した", FLAG)
OPTIONAL = Text("These may be left empty", "必要なときだけ入力する条件")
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
USABLE = Term("The inputs allow the calculation", "入力が計算の条件を満たす", FLAG)
FAULTS = Text("What would stop the calculation", "計算できなくなる条件の該当状況")
GIVEN_F = Term("F of the oldest age", "最高齢の F", PER_YEAR, Text("F E(t) / E(first year)", "F E(t) / E(最初の年)"))
GIVEN_CAPTION = Text("The terminal F entered, in each year", "入力したターミナルFの年別の値")

LINKS_SHEET = Text("Links", "年級群のつながり")
LINKS_TITLE = Text("How each stock follows from the last year's", "各年の資源尾数と最近年の資源尾数の関係")
LINKS_NOTE = Text(
    "A stock is its catch and the fish that escape. These are K, known from later catches, plus G times those of its year "
    "class that escape in the last year.",
    "資源尾数は、漁獲される分と獲り残しの和です。獲り残しは、その後の漁獲から確定する K と、同じ年級群の最近年の獲り残しの G 倍の和です。",
)
SECOND_CATCH = Term("Catch of the next oldest age", "最高齢-1歳の漁獲尾数", FISH)
OLDEST_AGE_CATCH = Term("Catch of the oldest age", "最高齢の漁獲尾数", FISH)
LEAST_OF_OLDEST = Term("The smaller of the two", "少ないほうの漁獲尾数", FISH)
LEAST_SHARING_CATCH = Term(
    "Least catch by which a plus group is shared", "プラスグループの按分に使う漁獲尾数の下限", PLAIN
)
CARRY = Term(
    "Fish that escape, for each fish of their next age",
    "翌年の資源1尾あたりの獲り残し",
    NUMBER,
    Text("share exp(M)", "按分率 exp(M)"),
)
CAUGHT = Term("Catch, as at the start of the year", "漁獲尾数（年初換算）", FISH, "C exp(M/2)")
LAST_CAUGHT = Term("The last year's catch, as at its start", "最近年の漁獲尾数（年初換算）", FISH, "C exp(M/2)")
KNOWN = Term("Escaping fish known from later catches", "その後の漁獲から確定する獲り残し", FISH, "K")
PER_LAST = Term(
    "Escaping fish for each that escapes in the last year", "最近年の獲り残し1尾あたりの獲り残し", NUMBER, "G"
)
LAST_COLUMN = Term("Column of the year class in the last year", "その年級群が最近年にいる列", WHOLE)
RECENT_PARTS = Text(
    "The links of {years} the last. The oldest age repeats the age whose F it takes",
    "{years}の年級群のつながり。最高齢には、F を共有する最高齢-1歳の値を使います",
)
ESCAPING = Term("Fish that escape, as at the start of the year", "獲り残し（年初換算）", FISH, "K + G E")
ESCAPING_LAST = Term("Escaping in the last year", "最近年の獲り残し", FISH, "E = C exp(M/2) / (exp(F) - 1)")
ESCAPING_LAST_OR_OLDEST = Term(
    "Escaping (spare ages repeat the oldest)", "獲り残し（余りの列は最高齢の値）", FISH, ESCAPING_LAST.equation
)
LINKED_STOCK = Term("Stock", "資源尾数", FISH, "N = C exp(M/2) + K + G E")
STOCK_BACK = Term("Stock", "資源尾数", FISH, "N = C exp(M/2) + N' exp(M)")
LINKED_BACK_NOTE = Text(
    "Before the last year, the oldest age has the F of the next oldest.",
    "最近年より前の最高齢の F は、最高齢-1歳の F とします。",
)

RECENT_SHEET = Text("Last year's F", "最近年のF")
RECENT_TITLE = Text("The last year's F as the mean of {years}", "{years}の平均とした最近年の漁獲係数")
RECENT_NOTE = Text(
    "At the oldest ages it must equal the mean of the earlier F that follow from it: each row is a step of Newton's "
    "method. Younger ages then follow one by one.",
    "最高齢では、この値から計算される過去の F の平均と等しくなる値を求めます（1行がニュートン法の1回）。若齢の値はそこから順に決まります。",
)
YOUNGER_CAPTION = Text("F of the years before, and its mean", "過去の年の F とその平均")
HAS_SOLUTION = Term("There is a solution", "解がある", FLAG)
LARGEST_LAST_F = Term("Largest F of the last year", "最近年の F の最大値", PER_YEAR.shown_as("0.00"))
YEARS_BACK = Term("Years before the last", "最近年の何年前か", WHOLE)
YEARS_BACK_PATTERN = Text("{} back", "{}年前")
STEP = Term("Step", "計算回数", WHOLE)
STEP_PATTERN = Text("step {}", "{}回目")
GAIN = Term("Slope of its F against the last year's, at 0", "最近年の F が0のときの傾き", NUMBER)
LEAST_SLOPE = Term("Their mean must exceed", "傾きの平均の下限", PLAIN)
TRIAL_F = Term(
    "Trial F",
    "仮の F",
    PER_YEAR.shown_as("0.000000"),
    Text("F + (mean - F) / (1 - mean slope)", "F + (平均 - F) / (1 - 傾きの平均)"),
)
EARLIER_F = Term(
    "F in the years before", "過去の年の F", PER_YEAR.shown_as("0.000000"), "F = ln(1 + C exp(M/2) / (K + G E))"
)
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
RECENT_MEAN = Term("Their mean", "過去の年の平均", PER_YEAR)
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
MEAN_F = Term("Mean F", "平均の F", PER_YEAR)
FROM_CATCH = Term("Part known from the catch", "漁獲から確定する割合", SHARE, "exp(M/2) C* / N(1,y)  (4-2-3)")
F_CHART = Text("Fishing mortality", "漁獲係数の推移")

TERMINAL_TOPIC = Text("Terminal F", "ターミナルF")
NO_TERMINAL_F = Remark(
    code="no_terminal_f",
    level=WAITING,
    topic=TERMINAL_TOPIC,
    en="Enter the terminal F.",
    ja="ターミナルFを入力してください。",
)
BLANK_CATCH = Remark(
    code="blank_catch",
    level=ERROR,
    topic=BLANKS_TOPIC,
    en="The catch of {} has an empty cell. Enter every catch, as 0 where none were caught.",
    ja="{}年の漁獲尾数に空欄があります。すべて入力してください（漁獲がないときは0）。",
)
ZERO_TOPIC = Text("Zero terminal catch", "ターミナルの漁獲が0")
ZERO_TERMINAL = Remark(
    code="zero_terminal_catch",
    level=CAUTION,
    topic=ZERO_TOPIC,
    en=(
        "The class recruited in {} has a catch of 0 at its last age, and is traced from an earlier catch. If this is common, "
        "leave out the oldest age."
    ),
    ja="{}年加入群は最後の年齢の漁獲尾数が0のため、その前の漁獲からさかのぼっています。該当が多いときは最高齢を除いてください。",
)
ZERO_OLDEST = Remark(
    code="zero_terminal_catch",
    level=ERROR,
    topic=ZERO_TOPIC,
    en=(
        "In {} a catch of the two oldest ages is 0, so the F that they share gives no stock. Join the old ages into a "
        "younger plus group."
    ),
    ja="{}年は最高齢または最高齢-1歳の漁獲尾数が0で、資源尾数を求められません。より若い年齢からをプラスグループにまとめてください。",
)
ZERO_SHARED = Remark(
    code="zero_terminal_catch",
    level=CAUTION,
    topic=ZERO_TOPIC,
    en="In {} a catch of the two oldest ages is 0, so that age gets almost no stock. Join the old ages into a younger plus group.",
    ja="{}年は最高齢または最高齢-1歳の漁獲尾数が0で、その年齢の資源尾数がほぼ0になります。より若い年齢からをプラスグループにまとめてください。",
)
ZERO_LAST_YEAR = Remark(
    code="zero_terminal_catch",
    level=ERROR,
    topic=ZERO_TOPIC,
    en="Age {} has a catch of 0 in the last year, so no F gives its year class a stock. Check that catch, or leave out the last year.",
    ja="最近年の{}歳の漁獲尾数が0のため、その年級群の資源尾数を求められません。値を確認するか、最近年を除いてください。",
)
ZERO_RECENT = Remark(
    code="zero_recent_catch",
    level=ERROR,
    topic=ZERO_TOPIC,
    en="Age {} was caught in the last year but not in {years}, so its mean F is 0 and gives no stock. Leave out that age.",
    ja="{}歳は最近年に漁獲がありますが{years}にはないため、平均の F が0になり資源尾数を求められません。その年齢を除いてください。",
)
FEW_YEARS = Remark(
    code="few_years",
    level=ERROR,
    topic=TERMINAL_TOPIC,
    en="The mean of {years} the last needs at least {needed} years of catch. Add years, average fewer, or give the last year's F.",
    ja="{years}の平均を使うには、{needed}年以上の漁獲尾数が必要です。年を追加するか、平均する年数を減らすか、最近年の F を与えてください。",
)
PAPER_BIOMASS = Remark(
    code="paper_biomass",
    level=CAUTION,
    topic=TERMINAL_TOPIC,
    en=(
        "The paper's terminal F, F exp(-j M) for younger fish, is no basis for the stock of recent years, which can come "
        "out twice too high. Take the last year's F as the mean of the years before, or tune it."
    ),
    ja="論文のターミナルF（若齢ほど小さい F exp(-j M)）では、近年の資源が2倍にも過大になることがあります。"
    "最近年の F は、過去の平均とするかチューニングで求めてください。",
)
HIGHEST_NOISY_F = Term(
    "Highest last F to be trusted where the ages are noisy", "ばらつきが大きいときに信頼できる最近年の F の上限", PLAIN
)
UNSTEADY_F = Remark(
    code="unsteady_f",
    level=CAUTION,
    topic=TERMINAL_TOPIC,
    en=(
        "The last year's F reaches {f}. With ages as noisy as these, that may come from errors of ageing, and the stock "
        "would then be far too low. Tune it to an abundance index."
    ),
    ja="最近年の F が {f} に達しています。年齢別漁獲尾数のばらつきが大きく、年齢の誤差で F が過大、資源が大幅に過小になっている"
    "おそれがあります。資源量指標値でチューニングしてください。",
)
NO_SOLUTION = Remark(
    code="not_converged",
    level=ERROR,
    topic=TERMINAL_TOPIC,
    en=(
        "No F above 0 fits the two oldest ages, whose recent catches fall off no faster than M alone explains. Check M, the "
        "order of the ages and the plus group."
    ),
    ja="近年の高齢魚の漁獲尾数が M で説明できる程度にしか減っておらず、最近年の F に解がありません。M、年齢の並び、プラスグループを確認してください。",
)
LEAST_FROM_CATCH = Term("Least part known from the catch", "漁獲から確定する割合の基準", SHARE)
RESTS_ON_F = Remark(
    code="rests_on_terminal_f",
    level=INFO,
    topic=TERMINAL_TOPIC,
    en=(
        "Of the class recruited in {} the catches account for under half. The rest follows from the terminal F, so try "
        "others before you quote it."
    ),
    ja="{}年加入群の加入量は、半分以上がターミナルFの仮定で決まります。仮定を変えた場合の値も確かめてください。",
)
F_TOPIC = Text("Size of F", "F の大きさ")
HIGHEST_F = Term("Highest likely F", "ありそうな F の上限", PER_YEAR.shown_as("0.0"))
HIGH_F = Remark(
    code="high_f",
    level=CAUTION,
    topic=F_TOPIC,
    en="F exceeds {limit} in {}: nearly every fish of an age is caught. Check the catches and the terminal F.",
    ja="{}年に F が {limit} を超えています。その年齢の魚がほぼすべて漁獲されたことになるため、漁獲尾数とターミナルFを確認してください。",
)
LOWEST_F = Term("Lowest likely terminal F", "ありそうなターミナルFの下限", PLAIN)
LOW_F = Remark(
    code="low_f",
    level=CAUTION,
    topic=F_TOPIC,
    en="The terminal F is only {f}, so the stock is many times the catch and moves much with a small error. Check that F.",
    ja="ターミナルFが {f} と小さく、資源は漁獲の何倍にもなり、わずかな誤差で大きく変わります。この F が妥当か確認してください。",
)
PLUS_TOPIC = Text("Plus group", "プラスグループ")
HAS_PLUS_GROUP = Remark(
    code="plus_group",
    level=INFO,
    topic=PLUS_TOPIC,
    en="The oldest age includes all older fish.",
    ja="最高齢には、それより高齢の魚をすべて含みます。",
)

TABLE13 = Text("Table 13, F {f}: recruits of 1953", "表13 F={f} 1953年級の加入量")
TABLE13_ALL = Text("Table 13, constant F: values within 1e-5", "表13 F一定 相対誤差 1e-5 以内の値の数")
TABLE13_EFFORT = Text("Table 13, F by effort: recruits of 1949", "表13 努力量で補正した F 1949年級の加入量")
EFFORT_REMARK = Text(
    "Up to year class 1974 the column follows from an F of 0.5296 in 1952, not from the 0.4 that it states.",
    "論文のこの列（1974年級まで）は、本文の 0.4 ではなく、1952年の F を 0.5296 としたときの値です。",
)
TRUE_BIOMASS = Text(
    "Tuned VPA: biomass of {year} in t, against the truth", "チューニング VPA {year}年の資源量（トン）と真の値"
)
TRUE_SSB = Text(
    "Tuned VPA: spawning stock of {year} in t, against the truth", "チューニング VPA {year}年の親魚量（トン）と真の値"
)
