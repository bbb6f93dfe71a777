"""These are the words of `forecast`."""

from workbook_engine.fishery.at_age.words import RATE, TIMES
from workbook_engine.text import CHANCE, FISH, FLAG, KG, NUMBER, WHOLE, WORDS, Term, Text, Unit

TITLE = Text("Forecast of the stock and its catch", "資源量と漁獲量の将来予測")
SUMMARY = Text(
    "Biomass, spawning stock and catch in the years ahead, under several choices of F and of releases.",
    "F や放流尾数を何通りかに変えたときの、将来の資源量・親魚量・漁獲量を予測します。",
)
SOURCE = Text("Forward cohort calculation, with the catch by {}", "コホート解析の前進法。漁獲尾数の近似式は {}")
ABOUT = (
    Text(
        "The year after the last of the data is already under way, so it has current F and the present releases. A "
        "scenario governs from the year after that, whose catch is the figure to report. It is a forecast, not an ABC.",
        "データの最終年の翌年はすでに漁期に入っているため、F も放流尾数も現状のままとします。シナリオを適用するのはその次の年"
        "（管理初年）からで、その年の漁獲量を報告値としています。これは予測値であり、ABC ではありません。",
    ),
    Text(
        "A multiplier applies to current F. It is not the β of the national harvest rules, which multiplies Fmsy. A "
        "reference point or a typed F is that of the most-fished age, and the other ages keep their selectivity.",
        "倍率は現状の F に掛けるもので、国の漁獲管理規則の β（Fmsy に掛ける係数）とは別のものです。F30%SPR などの管理基準値と"
        "入力した F は最も強く漁獲される年齢の値で、選択率は現状のままとします。",
    ),
    Text(
        "Recruits are of the youngest age. If that is 1 or more, they come from the spawning stock of as many years before, "
        "and the last year's stands for any earlier one. Mature fish of age 0 count among their own year's spawners.",
        "加入量は最若齢の資源尾数です。最若齢が1歳以上のときは、その年数だけ前の親魚量から求めます（最終年より前は最終年の値で"
        "代用）。成熟した0歳魚は、その年の親魚量に含めます。",
    ),
    Text(
        "Recruits from a cohort analysis include the fish that were stocked then. With the share of hatchery fish, those "
        "are taken out, and releases times efficiency are added in their place. A typed recruitment is of wild fish alone.",
        "コホート解析で求めた加入量には、当時の放流魚も含まれます。放流魚の割合があればそれを除いて天然魚の加入量とし、"
        "放流尾数×添加効率を別に加えます。加入量や再生産成功率を直接入力するときは、天然魚だけの値にしてください。",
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
BETA_HELP = Text("Multipliers of current F: a scenario each.", "現状Fの倍率。値ごとに1つのシナリオになります。")
REFERENCE_HELP = Text(
    "Reference points to fish at: a scenario each.",
    "シナリオに加える管理基準値。F30%SPR や F0.1 で漁獲する場合を予測します。",
)
TARGET_F_HELP = Text(
    "Values of F to fish at: a scenario each, for the most-fished age.",
    "シナリオに加える F の値。最も強く漁獲される年齢の値で指定します。",
)
RECRUIT_YEARS_HELP = Text(
    "Years to take the recruits from. By default the last three, or all where recruits follow the spawners.",
    "加入量の参照年。省略時は直近3年（親魚量に比例させるときは全期間）。",
)
A_YEAR_SPAN = Text("the first and last year, such as 2015-2021", "2015-2021 のように最初と最後の年")
RELEASES_HELP = Text(
    "Releases: a stocking workbook or its table, by which wild and stocked recruits are kept apart.",
    "放流実績。stocking のブックまたは放流の表で、加入量を天然魚と放流魚に分けて予測します。",
)
RELEASE_TIMES_HELP = Text(
    "Multiples of the present releases to compare: 0 stops them.", "比べる放流尾数の倍率。0 は放流の中止です。"
)
YEAR_ROWS_HELP = Text("Rows to provide for past years.", "過去の年の入力行数。")
RECRUITS_HELP = Text("Constant recruits, in wild fish a year.", "一定の加入量（尾）。放流する場合は天然魚だけの値。")
BY_SPAWNERS_HELP = Text(
    "Recruits follow the spawning stock, at the recruits per spawner that a vpa workbook brings.",
    "加入量を親魚量に比例させる。再生産成功率は vpa のブックから引き継ぎます。",
)
BREAKPOINT_HELP = Text(
    "Breakpoint of a hockey stick: the spawning stock in kg past which recruits rise no further.",
    "ホッケー・スティック型の折れ点（親魚量、kg）。これを超えると加入量は一定になります。",
)
STOCKED_HELP = Text(
    "Fish stocked a year. By default the last of the releases.", "年間の放流尾数。省略時は放流実績の最後の年の値。"
)
EFFICIENCY_HELP = Text(
    "Stocking efficiency: the share of stocked fish that recruit. By default that of the releases.",
    "添加効率（放流魚のうち加入する割合）。省略時は放流実績から求めます。",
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
NEEDS_PAST = Text(
    "{place}: {flag} needs the recruits of past years. Give a vpa workbook as --at-age.",
    "{place}: {flag} には過去の加入量が必要です。--at-age に vpa のブックを指定してください。",
)
NO_COMMON_CLASS = Text(
    "{place}: no year class of {first}-{last} has a mixing, so the recruits cannot be split. Check the years.",
    "{place}: {first}～{last}年級群の混入率がないため、加入量を天然魚と放流魚に分けられません。放流年を確認してください。",
)
LATEST_RELEASE = Text(
    "The fish stocked a year are the last of the releases: {:,.0f}.",
    "年間の放流尾数は、放流実績の最後の年の値（{:,.0f} 尾）を引き継ぎました。",
)
SCENARIO_COUNT = Text(
    "{flag} has {count} values. Give from 1 to {most}.", "{flag} が {count} 個あります。1～{most} 個にしてください。"
)

TONNES = Unit("t", "トン", "#,##0.0")
_FRACTION = NUMBER.shown_as("0.000")
NUMBER_LAST = Term("Numbers in the last year", "最終年の資源尾数", FISH)
F_LAST = Term("F in the last year", "最終年の F", RATE)
LAST_YEAR = Term("Last year of the data (optional)", "データの最終年（省略可）", WHOLE)
BETA = Term("Multiplier of current F", "現状Fの倍率", NUMBER.shown_as("0.00"))
TARGET_F = Term("F to fish at", "シナリオの F", RATE)
RELEASE_TIMES = Term("Multiple of the releases", "放流尾数の倍率", NUMBER.shown_as("0.00"))
CONSTANT_RECRUITS = Term("Constant recruits", "一定の加入量", FISH)
BREAKPOINT = Term("Breakpoint, if any", "折れ点の親魚量", TONNES)
STOCKED = Term("Stocked a year", "年間の放流尾数", FISH)
EFFICIENCY = Term("Efficiency of stocking", "添加効率", CHANCE)
LIMIT = Term("Limit", "限界管理基準値", TONNES)
BAN = Term("Ban", "禁漁水準", TONNES)
RECRUITMENT_CAPTION = Text(
    "Wild recruitment, if typed: a constant, or else recruits per spawner (and a breakpoint for a hockey stick)",
    "加入量を直接入力する（天然魚の値。一定の加入量か再生産成功率のどちらか。ホッケー・スティック型は折れ点も）",
)
STOCKING_CAPTION = Text(
    "Stocking, if any. An empty efficiency is that of the past releases",
    "種苗放流（なければ空欄。添加効率が空欄なら過去の放流実績から求める）",
)
SCENARIOS_CAPTION = Text("Scenarios: multiples of current F", "比べるシナリオ：現状Fの倍率")
TARGET_F_CAPTION = Text(
    "Scenarios: values of F at the most-fished age (optional)", "比べるシナリオ：F の値（年齢別の最大値。省略可）"
)
RELEASE_TIMES_CAPTION = Text(
    "Scenarios: multiples of the present releases. 0 stops them", "比べるシナリオ：放流尾数の倍率（0 は放流の中止）"
)
RULE_CAPTION = Text(
    "Harvest rule, if any: the spawning stock below which F is cut, and at which it reaches 0",
    "漁獲管理規則（使わなければ空欄。親魚量が限界管理基準値を下回ると F を下げ、禁漁水準で 0 にする）",
)

START_SHEET = Text("Start", "予測の条件")
START_TITLE = Text("What every scenario starts from", "各シナリオに共通の条件")
START_NOTE = Text(
    "A figure that was left empty is that of the past years, or else 0 (1 for the efficiency).",
    "空欄の条件は、過去の値から求めたものか、それがなければ 0（添加効率は 1）になります。",
)
UNTYPED = Term("No recruitment is typed", "加入量の直接入力なし", FLAG)
MATURE_RECRUIT = Term("Mature weight of one recruit", "加入1尾当たりの親魚重量", KG.shown_as("0.0000"), "w m")
GAIN = Term(
    "Mature recruits of age 0 for each kg of spawners",
    "親魚 1 kg が生む成熟0歳魚の重量",
    MATURE_RECRUIT.unit,
    "RPS w m",
)
YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("year {}", "{}年")
STEP = Term("Years after the last", "最終年からの年数", WHOLE)
YEARS_CAPTION = Text("The years ahead", "予測する年")
STOCKED_RECRUITS = Term("Stocked recruits", "放流由来の加入量", FISH)
LAG = Term("Years from spawning to recruitment", "産卵から加入までの年数", WHOLE)
KG_PER_TONNE = Term("kg in a tonne", "1トン当たりの kg", WHOLE)
LAST_SSB = Term("Spawning stock in the last year", "最終年の親魚量", TONNES, "Σ N w m")
LAST_SURVIVORS_CAPTION = Text("Survivors of the last year", "最終年の生き残り")

CHOICES_SHEET = Text("Scenarios", "シナリオ一覧")
CHOICES_TITLE = Text("The scenarios to compare", "比べるシナリオ")
CHOICES_NOTE = Text(
    "Each F is turned into a multiple of current F. Releases are compared at the F of the first scenario.",
    "どの F も現状Fの倍率に直して計算します。放流尾数の比較には、最初のシナリオの F を使います。",
)
FISHING_CAPTION = Text("Choices of F", "F のシナリオ")
RELEASING_CAPTION = Text("Choices of releases", "放流のシナリオ")
SCENARIO_NAME = Term("Scenario", "シナリオ", WORDS)
IS_COMPARED = Term("Is compared", "比較する", FLAG)
TIMES_CURRENT = Text("Current F × {times}", "現状F×{times}")
AT_F = Text("F = {times}", "F={times}")
TIMES_RELEASED = Text("Releases × {times}", "放流×{times}")

SCENARIO = Text("Scenario {}", "シナリオ{}")
RELEASE_SCENARIO = Text("Releases {}", "放流シナリオ{}")
OF_SCENARIO = Term("{}, scenario {}", "{}（シナリオ{}）")
SCENARIO_NOTE = Text(
    "Each year starts with the survivors of the year before, a year older, and with its recruits.",
    "各年の資源尾数は、前年の生き残り（1歳加齢）と、その年の加入量です。",
)
NUMBERS = Term("Numbers at the start of the year", "年初の資源尾数", FISH, "N")
OLDER_SSB = Term("Spawners past the youngest age", "最若齢を除く親魚量", TONNES, "Σ N w m")
PARENTS = Term("Parents of the recruits", "加入のもとになる親魚量", TONNES)
WILD_RECRUITS = Term("Wild recruits", "天然の加入量", FISH)
RECRUITS = Term("Recruits", "加入量", FISH)
SSB = Term("Spawning stock", "親魚量", TONNES, "Σ N w m")
BIOMASS = Term("Biomass", "資源量", TONNES, "Σ N w")
MULTIPLIER = Term("F over current F", "現状の F に対する比", _FRACTION)
CAUGHT = Term("Fish caught", "漁獲尾数", FISH, "C = N (1 - exp(-F)) exp(-M/2)")
CATCH = Term("Catch", "漁獲量", TONNES, "Σ C w")
SURVIVORS = Term("Survivors at the end of the year", "年末の生残尾数", FISH, "N exp(-F - M)")

HEADLINE_CAPTION = Text("Catch and spawning stock in each scenario", "シナリオ別の漁獲量と親魚量")
FIRST_CATCH = Term("First year's catch", "管理初年の漁獲量", TONNES)
MEAN_CATCH = Term("Mean catch", "管理期間の平均漁獲量", TONNES)
FINAL_SSB = Term("Spawners at the end", "予測最終年の親魚量", TONNES)
SSB_RATIO = Term("Over the start", "予測初年に対する比", TIMES)
SCENARIO_F = Term("F", "F", RATE)
ADVICE_YEAR = Term("First year that a scenario governs", "管理初年", WHOLE)
FINAL_CATCH = Term("Catch at the end", "予測最終年の漁獲量", TONNES)
RELEASES_CAPTION = Text(
    "Stopping, keeping or raising the releases: the last year ahead, at the first scenario's F",
    "放流を中止・継続・増加した場合の比較（予測最終年の値。F は最初のシナリオ）",
)
BY_YEAR = Text("{} by year", "年別の{}")
BY_YEAR_AND_RELEASE = Text("{} by year and by releases", "放流シナリオ別・年別の{}")
CATCH_CHART = Text("Forecast catch, by scenario", "シナリオ別の漁獲量の予測")
SSB_CHART = Text("Forecast spawning stock, by scenario", "シナリオ別の親魚量の予測")
RELEASES_CHART = Text("Forecast catch, by releases", "放流シナリオ別の漁獲量の予測")

YEAR_IN_WORDS = Term("Year {} ahead, in words", "{}年後の呼び方", WORDS)
DATED = Text("{}", "{}年")
UNDATED = Text("year {}", "{}年後")
SAID_METHOD = Text(
    "The stock was carried forward to {last} from the last year's numbers at age.",
    "最終年の年齢別資源尾数から、前進法により{last}までの資源を予測した。",
)
SAID_F = Text(
    "F is current in {first}, and as chosen from {second}.",
    "{first}は現状の F、{second}（管理初年）以降は各シナリオの F で漁獲するとした。",
)
SAID_CONSTANT = Text("Recruits are {recruits} a year.", "加入量は毎年{recruits}尾とした。")
SAID_RPS = Text("Recruits are {rps} per kg of spawners.", "加入量は親魚量に再生産成功率{rps}尾/kg を乗じて求めた。")
SAID_LAG = Text(
    "Recruits come from the spawners of {lag} year(s) before.", "加入のもとになる親魚量は{lag}年前の値を用いた。"
)
SAID_YEARS_TAKEN = Text("That is the {average} of {first}-{last}.", "これは{first}～{last}年の{average}である。")
AVERAGE_TAKEN = Term("What was taken of the past years", "過去の値の代表値", WORDS)
MEAN = Text("mean", "平均")
MEDIAN = Text("median", "中央値")
OF_WILD_FISH = Text("{} for wild fish", "天然魚の{}")
SAID_BREAKPOINT = Text("Recruits rise no further past {ssb} t.", "加入量は親魚量{ssb}トン以上では一定とした。")
SAID_STOCKED = Text(
    "Releases add {fish} ({released} × efficiency {efficiency}).",
    "これに放流由来の{fish}尾（放流{released}尾×添加効率{efficiency}）を毎年加えた。",
)
SAID_RULE = Text(
    "Below {limit} t of spawners F is cut, to 0 at {ban} t.",
    "親魚量が{limit}トンを下回ると F を下げ、{ban}トンで禁漁とした。",
)
SAID_SCENARIO = Text(
    "At {name} the catch of {second} is {catch} t, and the spawning stock of {last} {ssb} t.",
    "{name}では、{second}の漁獲量は{catch}トン、{last}の親魚量は{ssb}トンとなる。",
)
SAID_RELEASES = Text("At {name} the catch of {last} is {catch} t.", "{name}では、{last}の漁獲量は{catch}トンとなる。")
SAID_LIMITS = Text(
    "The forecast is deterministic: it leaves out swings in recruitment and errors in the starting numbers, and gives no "
    "chance of reaching a target.",
    "これは決定論的な予測であり、加入量の年変動や資源尾数の推定誤差を含まず、目標の達成確率を示すものではない。",
)

DEMO_TRUTH = Text(
    "Forecast: {} in {}, in kg (the simulation's truth)", "将来予測：{1}年の{0}（kg、シミュレーションの真の値と比較）"
)
