"""Words of `forecast`."""

from workbook_engine.fishery.at_age.words import RATE, TIMES
from workbook_engine.text import CHANCE, FISH, NUMBER, WHOLE, WORDS, Term, Text, Unit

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

TONNES = Unit("t", "トン", "#,##0.0")
_FRACTION = NUMBER.shown_as("0.000")
NUMBER_LAST = Term("Numbers in the last year", "最終年の資源尾数", FISH)
F_LAST = Term("F in the last year", "最終年の F", RATE)
LAST_YEAR = Term("Last year of the data (optional)", "データの最終年（省略可）", WHOLE)
BETA = Term("Multiplier β of current F", "現状の F に掛ける β", NUMBER.shown_as("0.00"))
BETA_PATTERN = Text("β = {}", "β = {}")
CONSTANT_RECRUITS = Term("Constant recruits", "一定の加入量", FISH)
BREAKPOINT = Term("Breakpoint, if any", "折れ点の親魚量", TONNES)
STOCKED = Term("Stocked a year", "年間の放流尾数", FISH)
EFFICIENCY = Term("Share that recruit", "添加効率", CHANCE)
LIMIT = Term("Limit", "限界管理基準値", TONNES)
BAN = Term("Ban", "禁漁水準", TONNES)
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
LAST_SSB = Term("Spawning stock in the last year", "最終年の親魚量", TONNES, "Σ N w m")
LAST_SURVIVORS_CAPTION = Text("Survivors of the last year", "最終年の生き残り")

SCENARIO = Text("Scenario {}", "シナリオ{}")
OF_SCENARIO = Term("{}, scenario {}", "{}（シナリオ{}）")
SCENARIO_NOTE = Text(
    "Each year starts with the survivors of the year before, a year older, and with its recruits.",
    "各年の資源尾数は、前年の生き残り（1歳加齢）と、その年の加入量です。",
)
NUMBERS = Term("Numbers at the start of the year", "年初の資源尾数", FISH, "N")
OLDER_SSB = Term("Spawners past the youngest age", "最若齢を除く親魚量", TONNES, "Σ N w m")
PARENTS = Term("Parents of the recruits", "加入のもとになる親魚量", TONNES)
RECRUITS = Term("Recruits", "加入量", FISH)
SSB = Term("Spawning stock", "親魚量", TONNES, "Σ N w m")
BIOMASS = Term("Biomass", "資源量", TONNES, "Σ N w")
MULTIPLIER = Term("F over current F", "現状の F に対する比", _FRACTION)
CAUGHT = Term("Fish caught", "漁獲尾数", FISH, "C = N (1 - exp(-F)) exp(-M/2)")
CATCH = Term("Catch", "漁獲量", TONNES, "Σ C w")
SURVIVORS = Term("Survivors at the end of the year", "年末の生残尾数", FISH, "N exp(-F - M)")

HEADLINE_CAPTION = Text("Catch and spawning stock in each scenario", "シナリオ別の漁獲量と親魚量")
FIRST_CATCH = Term("Catch in the first year of β", "管理初年の漁獲量", TONNES)
MEAN_CATCH = Term("Mean catch from then on", "管理期間の平均漁獲量", TONNES)
FINAL_SSB = Term("Spawners at the end", "予測末年の親魚量", TONNES)
SSB_RATIO = Term("Over those at the start", "予測初年に対する比", TIMES)
BY_BETA = Text("{} by year", "年別の{}")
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

DEMO_TRUTH = Text(
    "Forecast: {} in {}, in kg (the simulation's truth)", "将来予測：{1}年の{0}（kg、シミュレーションの真の値と比較）"
)
