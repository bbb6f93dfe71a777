"""Words of `forecast`."""

from workbook_engine.fishery.at_age.words import RATE, TIMES
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING
from workbook_engine.text import CHANCE, FISH, NUMBER, SHARE, WHOLE, WORDS, Term, Text, Unit

TITLE = Text("Forecast of the stock and its catch", "資源量と漁獲量の将来予測")
SUMMARY = Text(
    "Biomass, spawning stock and catch in the years ahead, for several multiples of current F and with stocked fish.",
    "現状の F を何通りかに増減させたときの、将来の資源量・親魚量・漁獲量を予測します。種苗放流も加えられます。",
)
SOURCE = Text(
    "Forward cohort calculation, with Pope's approximation of the catch.",
    "コホート解析の前進法（Pope の近似式）",
)
ABOUT = (
    Text(
        "The year after the last of the data is already under way, so it is fished at current F. β applies from the year "
        "after that, whose catch is the figure to report.",
        "データの最終年の翌年はすでに漁期に入っているため、現状の F で漁獲されるとします。β を掛けるのはその次の年（管理初年）"
        "からで、その年の漁獲量を報告値としています。",
    ),
    Text(
        "Recruits are of the youngest age. If that is 1 or more, they come from the spawning stock of as many years before, "
        "and the last year's stands for any earlier one. Fish of age 0 do not count as spawners.",
        "加入量は最若齢の資源尾数です。最若齢が1歳以上のときは、その年数だけ前の親魚量から求めます（最終年より前は最終年の値で"
        "代用）。0歳魚は親魚量に含めません。",
    ),
    Text(
        "Recruits from a cohort analysis include the fish that were stocked then. When you enter stocking, enter the "
        "recruitment of wild fish alone, or else only the change in the number released.",
        "コホート解析で求めた加入量には、当時の放流魚も含まれます。放流尾数を入力するときは、加入量や再生産成功率を天然魚だけ"
        "の値にするか、これまでより増やす分だけを放流尾数としてください。",
    ),
)
AT_AGE_HELP = Text(
    "Rates at age: a table of F, M, weight, maturity and the last year's numbers and F, or a vpa workbook.",
    "年齢別の値。F・M・体重・成熟率と、最終年の資源尾数・F の表、または vpa のブック。",
)
LAST_YEAR_HELP = Text(
    "The last year of the data. Without it years count from 1.", "データの最終年。省略時は1年後、2年後と数えます。"
)
YEARS_AHEAD_HELP = Text("Years to forecast.", "予測する年数。")
BETA_HELP = Text(
    "Multipliers of current F: a scenario each.", "現状の F に掛ける係数 β。値ごとに1つのシナリオになります。"
)
RECRUITS_HELP = Text("Constant recruits, in fish a year.", "一定の加入量（尾）。")
BY_SPAWNERS_HELP = Text(
    "Recruits follow the spawning stock, at the recruits per spawner that a vpa workbook brings.",
    "加入量を親魚量に比例させる。再生産成功率は vpa のブックから引き継ぎます。",
)
BREAKPOINT_HELP = Text(
    "Breakpoint of a hockey stick: the spawning stock in kg past which recruits rise no further.",
    "ホッケー・スティック型の折れ点（親魚量、kg）。これを超えると加入量は一定になります。",
)
STOCKED_HELP = Text("Fish stocked a year.", "年間の放流尾数。")
EFFICIENCY_HELP = Text(
    "Stocking efficiency: the share of stocked fish that recruit. By default all.",
    "添加効率（放流魚のうち加入する割合）。省略時は 1。",
)
LIMIT_HELP = Text(
    "Limit: the spawning stock in kg below which F is cut.", "限界管理基準値（親魚量、kg）。下回ると F を引き下げます。"
)
BAN_HELP = Text("Ban: the spawning stock in kg at which F reaches 0.", "禁漁水準（親魚量、kg）。")
NEEDS = {
    "recruits": Text(
        "A forecast needs recruitment. Give --recruits for a constant, or --rps, with --breakpoint for a hockey stick.",
        "将来予測には加入量が必要です。一定なら --recruits、親魚量に比例させるなら --rps（と --breakpoint）を指定してください。",
    ),
    "rps": Text(
        "Recruits that follow the spawning stock need --rps, since the rates at age bring none.",
        "加入量を親魚量から求めるには再生産成功率が必要です。--rps を指定してください。",
    ),
}
SCENARIO_COUNT = Text(
    "--beta has {count} values. Give from 1 to {most}.", "--beta が {count} 個あります。1～{most} 個にしてください。"
)

_TONNES = Unit("t", "トン", "#,##0.0")
_FRACTION = NUMBER.shown_as("0.000")
NUMBER_LAST = Term("Numbers in the last year", "最終年の資源尾数", FISH)
F_LAST = Term("F in the last year", "最終年の F", RATE)
LAST_YEAR = Term("Last year of the data (optional)", "データの最終年（省略可）", WHOLE)
BETA = Term("Multiplier β of current F", "現状の F に掛ける β", NUMBER.shown_as("0.00"))
BETA_PATTERN = Text("β = {}", "β = {}")
CONSTANT_RECRUITS = Term("Constant recruits", "一定の加入量", FISH)
BREAKPOINT = Term("Breakpoint, if any", "折れ点の親魚量", _TONNES)
STOCKED = Term("Stocked a year", "年間の放流尾数", FISH)
EFFICIENCY = Term("Share that recruit", "添加効率", CHANCE)
LIMIT = Term("Limit", "限界管理基準値", _TONNES)
BAN = Term("Ban", "禁漁水準", _TONNES)
RECRUITMENT_CAPTION = Text(
    "Recruitment: enter a constant, or else recruits per spawner (and a breakpoint for a hockey stick)",
    "加入量（一定の加入量か再生産成功率のどちらかを入力。ホッケー・スティック型は折れ点も）",
)
STOCKING_CAPTION = Text(
    "Stocking, if any. An empty share means that all recruit", "種苗放流（なければ空欄。添加効率が空欄なら全数が加入）"
)
SCENARIOS_CAPTION = Text("The scenarios to compare", "比べるシナリオ")
RULE_CAPTION = Text(
    "Harvest rule, if any: the spawning stock below which F is cut, and at which it reaches 0",
    "漁獲管理規則（使わなければ空欄。親魚量が限界管理基準値を下回ると F を下げ、禁漁水準で 0 にする）",
)

START_SHEET = Text("Start", "予測の条件")
START_TITLE = Text("What every scenario starts from", "各シナリオに共通の条件")
START_NOTE = Text(
    "A figure that was left empty is 0 here, or 1 for the share that recruit.",
    "空欄の条件は 0（添加効率は 1）になります。",
)
YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("year {}", "{}年")
STEP = Term("Years after the last", "最終年からの年数", WHOLE)
YEARS_CAPTION = Text("The years ahead", "予測する年")
STOCKED_RECRUITS = Term("Stocked fish that recruit", "放流由来の加入量", FISH)
LAG = Term("Years from spawning to recruitment", "産卵から加入までの年数", WHOLE)
KG_PER_TONNE = Term("kg in a tonne", "1トン当たりの kg", WHOLE)
LAST_SSB = Term("Spawning stock in the last year", "最終年の親魚量", _TONNES, "Σ N w m")
LAST_SURVIVORS_CAPTION = Text("Survivors of the last year", "最終年の生き残り")

SCENARIO = Text("Scenario {}", "シナリオ{}")
OF_SCENARIO = Term("{}, scenario {}", "{}（シナリオ{}）")
SCENARIO_NOTE = Text(
    "Each year starts with the survivors of the year before, a year older, and with its recruits.",
    "各年の資源尾数は、前年の生き残り（1歳加齢）と、その年の加入量です。",
)
NUMBERS = Term("Numbers at the start of the year", "年初の資源尾数", FISH, "N")
OLDER_SSB = Term("Spawners past the youngest age", "最若齢を除く親魚量", _TONNES, "Σ N w m")
PARENTS = Term("Parents of the recruits", "加入のもとになる親魚量", _TONNES)
RECRUITS = Term("Recruits", "加入量", FISH)
SSB = Term("Spawning stock", "親魚量", _TONNES, "Σ N w m")
BIOMASS = Term("Biomass", "資源量", _TONNES, "Σ N w")
MULTIPLIER = Term("F over current F", "現状の F に対する比", _FRACTION)
CAUGHT = Term("Fish caught", "漁獲尾数", FISH, "C = N (1 - exp(-F)) exp(-M/2)")
CATCH = Term("Catch", "漁獲量", _TONNES, "Σ C w")
SURVIVORS = Term("Survivors at the end of the year", "年末の生残尾数", FISH, "N exp(-F - M)")

HEADLINE_CAPTION = Text("Catch and spawning stock in each scenario", "シナリオ別の漁獲量と親魚量")
FIRST_CATCH = Term("Catch in the first year of β", "管理初年の漁獲量", _TONNES)
MEAN_CATCH = Term("Mean catch from then on", "管理期間の平均漁獲量", _TONNES)
FINAL_SSB = Term("Spawners at the end", "予測末年の親魚量", _TONNES)
SSB_RATIO = Term("Over those at the start", "予測初年に対する比", TIMES)
BY_BETA = Text("{}, a column for each β", "{}：列は β")
CATCH_CHART = Text("Forecast catch, by β", "β 別の漁獲量の予測")
SSB_CHART = Text("Forecast spawning stock, by β", "β 別の親魚量の予測")

YEAR_IN_WORDS = Term("Year {} ahead, in words", "{}年後の呼び方", WORDS)
DATED = Text("{}", "{}年")
UNDATED = Text("year {}", "{}年後")
SAID_METHOD = Text(
    "The stock was carried forward to {last} from the last year's numbers at age.",
    "最終年の年齢別資源尾数から、前進法により{last}までの資源を予測した。",
)
SAID_F = Text(
    "F is current F in {first}, and β times that from {second}.",
    "{first}は現状の F、{second}（管理初年）以降はその β 倍で漁獲するとした。",
)
SAID_CONSTANT = Text("Recruits are {recruits} a year.", "加入量は毎年{recruits}尾とした。")
SAID_RPS = Text(
    "Recruits are {rps} per kg of spawning stock.", "加入量は親魚量に再生産成功率{rps}尾/kg を乗じて求めた。"
)
SAID_LAGGED = Text(
    "Recruits are {rps} per kg of the spawning stock {lag} year(s) before.",
    "加入量は{lag}年前の親魚量に再生産成功率{rps}尾/kg を乗じて求めた。",
)
SAID_BREAKPOINT = Text("They rise no further past {ssb} t.", "親魚量{ssb}トン以上では一定とした。")
SAID_STOCKED = Text("Stocking adds {fish} recruits a year.", "これに放流由来の{fish}尾を毎年加えた。")
SAID_RULE = Text(
    "Below {limit} t of spawners F is cut, to 0 at {ban} t.",
    "親魚量が{limit}トンを下回ると F を下げ、{ban}トンで禁漁とした。",
)
SAID_SCENARIO = Text(
    "With β = {beta} the catch of {second} is {catch} t, and the spawning stock of {last} {ssb} t.",
    "β = {beta}では、{second}の漁獲量は{catch}トン、{last}の親魚量は{ssb}トンとなる。",
)
SAID_LIMITS = Text(
    "The forecast is deterministic: it leaves out swings in recruitment and errors in the starting numbers, and gives no "
    "chance of reaching a target.",
    "これは決定論的な予測であり、加入量の年変動や資源尾数の推定誤差を含まず、目標の達成確率を示すものではない。",
)

FIRST_BIOMASS = Term("Biomass in the first year ahead", "予測初年の資源量", _TONNES)
GROWTH = Term("Greatest biomass over the first year's", "資源量の最大値の、予測初年に対する比", TIMES)
RUNAWAY = Term("Growth that cannot be", "発散とみなす資源量の比", TIMES)
FAST = Term("Growth that needs a look", "増えすぎとみなす資源量の比", TIMES.shown_as("0"))
LEAST_TONNES = Term("A stock is very small under", "小さすぎるとみなす資源量", _TONNES)
PAST_RECRUITS = Term("Recruits that would keep up the last year's numbers", "最終年の資源尾数を保つ加入量", FISH)
BOUNDS = Term("Least: {}", "下限：{}"), Term("Most: {}", "上限：{}")
_TIMES = TIMES.shown_as("#,##0.000")
RECRUITS_RATIO = Term("Constant recruits over those", "一定の加入量の、それに対する比", _TIMES)
WILD_RATIO = Term("First wild recruits over those", "予測初年の天然加入量の、それに対する比", _TIMES)
STOCKED_RATIO = Term("Stocked recruits over those", "放流由来の加入量の、それに対する比", TIMES)
LAST_F_RATIO = Term("Last year's F over current F", "最終年の F の、現状の F に対する比", TIMES)
BREAKPOINT_RATIO = Term("Breakpoint over the last spawning stock", "折れ点の、最終年の親魚量に対する比", _TIMES)
LIMIT_RATIO = Term("Limit over the last spawning stock", "限界管理基準値の、最終年の親魚量に対する比", _TIMES)
OLD_SHARE = Term("Oldest age's share of the numbers", "最高齢が資源尾数に占める割合", SHARE)
STEADY_OLD_SHARE = Term("That share under steady recruitment", "加入量が一定のときのその割合", SHARE)
MOST_OLD = Term("That share is high above", "高すぎるとみなす最高齢の割合", SHARE)
MOST_OLD_TIMES = Term("And above this many times the steady share", "同じく、一定のときの割合に対する比", TIMES)

_RECRUITMENT = Text("Recruitment", "加入量の入力")
TWO_RECRUITMENTS = ERROR("two_recruitments", Text("Two kinds of recruitment", "加入量の指定が重複"))(
    "Both constant recruits and recruits per spawner are entered. Clear one of them.",
    "一定の加入量と再生産成功率の両方が入力されています。どちらかを空欄にしてください。",
)
LONE_BREAKPOINT = ERROR("breakpoint_without_rps", Text("A breakpoint with constant recruits", "折れ点と一定の加入量"))(
    "A breakpoint goes with recruits per spawner, not with constant recruits. Clear one of them.",
    "折れ点は再生産成功率と一緒に使います。折れ点か一定の加入量を空欄にしてください。",
)
BAN_ABOVE_LIMIT = ERROR("ban_above_limit", Text("Harvest rule", "漁獲管理規則"))(
    "The ban needs a limit that is above it. The two may be swapped.",
    "禁漁水準には、それより大きい限界管理基準値が必要です。逆になっていませんか。",
)
NO_FISH = ERROR("no_fish", Text("Numbers in the last year", "最終年の資源尾数"))(
    "The last year has no fish at any age. Enter its numbers.",
    "最終年の資源尾数がすべて 0 です。尾数を入力してください。",
)
RUNS_AWAY = ERROR("runs_away", Text("A stock without bound", "資源量の発散"))(
    "The stock grows without bound. Check that recruits per spawner is in fish per kg, or enter a breakpoint.",
    "資源量が際限なく増えます。再生産成功率の単位（尾/kg）を確認するか、折れ点を入力してください。",
)
NO_RECRUITMENT = WAITING("no_recruitment", _RECRUITMENT)(
    "Enter constant recruits, or recruits per spawner.", "一定の加入量か、再生産成功率を入力してください。"
)
NO_BETA = WAITING("no_beta", Text("Scenarios", "シナリオ"))(
    "Enter at least one multiplier of current F.", "現状の F に掛ける β を1つ以上入力してください。"
)
REVERSED = CAUTION("mostly_oldest", Text("Numbers by age", "資源尾数の並び"))(
    "The oldest age is {share} of the last year's fish. Check the order of the rows, and the digits.",
    "最終年の資源尾数の{share}が最高齢です。行の順序と桁を確認してください。",
)
NO_LAST_F = CAUTION("no_last_f", Text("No fishing in the last year", "最終年の F が 0"))(
    "The last year's F is 0 at every age. Unless the fishery was closed, enter it.",
    "最終年の F がすべて 0 です。休漁でなければ入力してください。",
)
NO_RECRUITS = CAUTION("no_recruits", Text("No recruits", "加入量が 0"))(
    "No fish ever recruits, so the stock only runs down. Check the recruitment.",
    "加入量が 0 のため、資源は減る一方です。加入量の入力を確認してください。",
)
ODD_RECRUITS = CAUTION("odd_recruits", Text("Size of the recruitment", "加入量の大きさ"))(
    "Recruits are {times} times what would keep up the last year's numbers. Check that both are in fish, not thousands.",
    "加入量が、最終年の資源尾数に見合う量の{times}倍です。どちらも千尾でなく尾の単位か確認してください。",
)
ODD_WILD = CAUTION("odd_rps", Text("Size of recruits per spawner", "再生産成功率の大きさ"))(
    "The first recruits are {times} times what would keep up the last year's numbers. Check recruits per spawner (fish "
    "per kg) and any breakpoint.",
    "予測初年の加入量が、最終年の資源尾数に見合う量の{times}倍です。再生産成功率（尾/kg）と折れ点を確認してください。",
)
MANY_STOCKED = CAUTION("many_stocked", Text("Stocking", "放流"))(
    "Stocked recruits are {times} times the recruitment behind the last year's numbers. Check the share that recruit.",
    "放流由来の加入量が、これまでの加入量の{times}倍です。放流尾数と添加効率を確認してください。",
)
ODD_LAST_F = CAUTION("odd_last_f", Text("The last year's F", "最終年の F"))(
    "The last year's F is {times} times current F. Check the digits of both.",
    "最終年の F が現状の F の{times}倍です。両方の桁を確認してください。",
)
ODD_BREAKPOINT = CAUTION("odd_breakpoint", Text("Size of the breakpoint", "折れ点の大きさ"))(
    "The breakpoint is {times} times the last year's spawning stock. Check its unit.",
    "折れ点が最終年の親魚量の{times}倍です。単位（トンと kg）を確認してください。",
)
ODD_LIMIT = CAUTION("odd_limit", Text("Size of the limit", "限界管理基準値の大きさ"))(
    "The limit is {times} times the last year's spawning stock. Check its unit.",
    "限界管理基準値が最終年の親魚量の{times}倍です。単位（トンと kg）を確認してください。",
)
TINY_STOCK = CAUTION("tiny_stock", Text("A very small stock", "資源量が小さい"))(
    "The whole stock weighs only {tonnes} t. If the numbers are in thousands, enter them in fish.",
    "資源量が{tonnes}トンしかありません。尾数が千尾単位であれば、尾に直してください。",
)
GROWS_FAST = CAUTION("grows_fast", Text("A stock that keeps growing", "資源量の増えすぎ"))(
    "The stock grows over {times} times, since recruits keep rising with the spawners. Consider a breakpoint that caps them.",
    "加入量が親魚量に比例して増え続け、資源量が{times}倍を超えます。折れ点で加入量に上限を設けてください。",
)
SAME_BETA = CAUTION("same_beta", Text("A repeated scenario", "シナリオの重複"))(
    "β = {} is entered twice. Change or clear one.", "β = {} が重複しています。値を変えるか空欄にしてください。"
)

DEMO_TRUTH = Text(
    "Forecast: {} in {}, in kg (the simulation's truth)", "将来予測：{1}年の{0}（kg、シミュレーションの真の値と比較）"
)
