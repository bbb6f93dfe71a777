"""Words of the checks of `forecast`."""

from workbook_engine.fishery.at_age.words import TIMES
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING
from workbook_engine.methods.forecast.words import TONNES
from workbook_engine.text import FISH, SHARE, Term, Text

FIRST_BIOMASS = Term("Biomass in the first year ahead", "予測初年の資源量", TONNES)
GROWTH = Term("Greatest biomass over the first year's", "資源量の最大値の、予測初年に対する比", TIMES)
RUNAWAY = Term("Growth that cannot be", "発散とみなす資源量の比", TIMES)
FAST = Term("Growth that needs a look", "増えすぎとみなす資源量の比", TIMES.shown_as("0"))
LEAST_TONNES = Term("A stock is very small under", "小さすぎるとみなす資源量", TONNES)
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
LIKE_PLUS_GROUP = CAUTION("like_plus_group", Text("An oldest age like a plus group", "最高齢の尾数"))(
    "The oldest age has more fish than the age before, and its survivors are dropped. If it is a plus group, type it "
    "as 6+.",
    "最高齢の尾数が1歳下より多く、その生き残りは予測から除かれます。プラスグループなら 6+ のように入力してください。",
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
