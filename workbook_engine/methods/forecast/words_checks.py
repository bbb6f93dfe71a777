"""These are the words of the checks of `forecast`."""

from workbook_engine.fishery.at_age.words import RATE, TIMES
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.methods.forecast.words import TONNES
from workbook_engine.text import FISH, SHARE, WHOLE, Term, Text

FIRST_BIOMASS = Term("Biomass in the first year ahead", "予測初年の資源量", TONNES)
GROWTH = Term("Greatest biomass over the first year's", "資源量の最大値の、予測初年に対する比", TIMES)
RUNAWAY = Term("Growth that cannot be", "発散とみなす資源量の比", TIMES)
FAST = Term("Growth that needs a look", "増えすぎとみなす資源量の比", TIMES.shown_as("0"))
LEAST_TONNES = Term("A stock is very small under", "小さすぎるとみなす資源量", TONNES)
PAST_RECRUITS = Term("Recruits that would keep up the last year's numbers", "最終年の資源尾数を保つ加入量", FISH)
LEAST = Term("Least: {}", "下限：{}")
MOST = Term("Most: {}", "上限：{}")
LARGEST_LAST_F = Term("The last year's largest F", "最終年の F の最大値", RATE)
JUDGED_CONSTANT = Term("First recruits, if constant", "予測初年の加入量（一定のとき）", FISH)
JUDGED_SPAWNED = Term("First recruits, if by spawners", "予測初年の加入量（親魚量によるとき）", FISH)
MOST_YEARS_BEHIND = Term("Recruits are old from this many years", "加入量を古いとみなす年数", WHOLE)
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
TWO_RECRUITMENTS = Remark(
    code="two_recruitments",
    level=ERROR,
    topic=Text("Two kinds of recruitment", "加入量の指定が重複"),
    en="Both constant recruits and recruits per spawner are entered. Clear one of them.",
    ja="一定の加入量と再生産成功率の両方が入力されています。どちらかを空欄にしてください。",
)
LONE_BREAKPOINT = Remark(
    code="breakpoint_without_rps",
    level=ERROR,
    topic=Text("A breakpoint with constant recruits", "折れ点と一定の加入量"),
    en="A breakpoint goes with recruits per spawner, not with constant recruits. Clear one of them.",
    ja="折れ点は再生産成功率と一緒に使います。折れ点か一定の加入量を空欄にしてください。",
)
BAN_ABOVE_LIMIT = Remark(
    code="ban_above_limit",
    level=ERROR,
    topic=Text("Harvest rule", "漁獲管理規則"),
    en="The ban needs a limit that is above it. The two may be swapped.",
    ja="禁漁水準には、それより大きい限界管理基準値が必要です。逆になっていませんか。",
)
NO_FISH = Remark(
    code="no_fish",
    level=ERROR,
    topic=Text("Numbers in the last year", "最終年の資源尾数"),
    en="The last year has no fish at any age. Enter its numbers.",
    ja="最終年の資源尾数がすべて 0 です。尾数を入力してください。",
)
RUNS_AWAY = Remark(
    code="runs_away",
    level=ERROR,
    topic=Text("A stock without bound", "資源量の発散"),
    en="The stock grows without bound. Check that recruits per spawner is in fish per kg, or enter a breakpoint.",
    ja="資源量が際限なく増えます。再生産成功率の単位（尾/kg）を確認するか、折れ点を入力してください。",
)
NO_RECRUITMENT = Remark(
    code="no_recruitment",
    level=WAITING,
    topic=_RECRUITMENT,
    en="Enter constant recruits, recruits per spawner, or the recruits of past years.",
    ja="一定の加入量、再生産成功率、過去の加入量のいずれかを入力してください。",
)
NO_BETA = Remark(
    code="no_beta",
    level=WAITING,
    topic=Text("Scenarios", "シナリオ"),
    en="Enter a multiplier of current F in the first row.",
    ja="現状Fの倍率を、最初の行から入力してください。",
)
REVERSED = Remark(
    code="mostly_oldest",
    level=CAUTION,
    topic=Text("Numbers by age", "資源尾数の並び"),
    en="The oldest age is {share} of the last year's fish. Check the order of the rows, and the digits.",
    ja="最終年の資源尾数の{share}が最高齢です。行の順序と桁を確認してください。",
)
LIKE_PLUS_GROUP = Remark(
    code="like_plus_group",
    level=CAUTION,
    topic=Text("An oldest age like a plus group", "最高齢の尾数"),
    en=(
        "The oldest age has more fish than the age before, and its survivors are dropped. If it is a plus group, type it "
        "as 6+."
    ),
    ja="最高齢の尾数が1歳下より多く、その生き残りは予測から除かれます。プラスグループなら 6+ のように入力してください。",
)
NO_LAST_F = Remark(
    code="no_last_f",
    level=CAUTION,
    topic=Text("No fishing in the last year", "最終年の F が 0"),
    en="The last year's F is 0 at every age. Unless the fishery was closed, enter it.",
    ja="最終年の F がすべて 0 です。休漁でなければ入力してください。",
)
NO_RECRUITS = Remark(
    code="no_recruits",
    level=CAUTION,
    topic=Text("No recruits", "加入量が 0"),
    en="No fish ever recruits, so the stock only runs down. Check the recruitment.",
    ja="加入量が 0 のため、資源は減る一方です。加入量の入力を確認してください。",
)
ODD_RECRUITS = Remark(
    code="odd_recruits",
    level=CAUTION,
    topic=Text("Size of the recruitment", "加入量の大きさ"),
    en="Recruits are {times} times what would keep up the last year's numbers. Check that both are in fish, not thousands.",
    ja="加入量が、最終年の資源尾数に見合う量の{times}倍です。どちらも千尾でなく尾の単位か確認してください。",
)
ODD_WILD = Remark(
    code="odd_rps",
    level=CAUTION,
    topic=Text("Size of recruits per spawner", "再生産成功率の大きさ"),
    en=(
        "The first recruits are {times} times what would keep up the last year's numbers. Check recruits per spawner (fish "
        "per kg) and any breakpoint."
    ),
    ja="予測初年の加入量が、最終年の資源尾数に見合う量の{times}倍です。再生産成功率（尾/kg）と折れ点を確認してください。",
)
MANY_STOCKED = Remark(
    code="many_stocked",
    level=CAUTION,
    topic=Text("Stocking", "放流"),
    en="Stocked recruits are {times} times the recruitment behind the last year's numbers. Check the releases and the efficiency.",
    ja="放流由来の加入量が、これまでの加入量の{times}倍です。放流尾数と添加効率を確認してください。",
)
ODD_LAST_F = Remark(
    code="odd_last_f",
    level=CAUTION,
    topic=Text("The last year's F", "最終年の F"),
    en="The last year's F is {times} times current F. Check the digits of both.",
    ja="最終年の F が現状の F の{times}倍です。両方の桁を確認してください。",
)
ODD_BREAKPOINT = Remark(
    code="odd_breakpoint",
    level=CAUTION,
    topic=Text("Size of the breakpoint", "折れ点の大きさ"),
    en="The breakpoint is {times} times the last year's spawning stock. Check its unit.",
    ja="折れ点が最終年の親魚量の{times}倍です。単位（トンと kg）を確認してください。",
)
ODD_LIMIT = Remark(
    code="odd_limit",
    level=CAUTION,
    topic=Text("Size of the limit", "限界管理基準値の大きさ"),
    en="The limit is {times} times the last year's spawning stock. Check its unit.",
    ja="限界管理基準値が最終年の親魚量の{times}倍です。単位（トンと kg）を確認してください。",
)
TINY_STOCK = Remark(
    code="tiny_stock",
    level=CAUTION,
    topic=Text("A very small stock", "資源量が小さい"),
    en="The whole stock weighs only {tonnes} t. If the numbers are in thousands, enter them in fish.",
    ja="資源量が{tonnes}トンしかありません。尾数が千尾単位であれば、尾に直してください。",
)
GROWS_FAST = Remark(
    code="grows_fast",
    level=CAUTION,
    topic=Text("A stock that keeps growing", "資源量の増えすぎ"),
    en="The stock grows over {times} times, since recruits keep rising with the spawners. Consider a breakpoint that caps them.",
    ja="加入量が親魚量に比例して増え続け、資源量が{times}倍を超えます。折れ点で加入量に上限を設けてください。",
)
SAME_BETA = Remark(
    code="same_beta",
    level=CAUTION,
    topic=Text("A repeated scenario", "シナリオの重複"),
    en="The multiplier {} is entered twice. Change or clear one.",
    ja="倍率 {} が重複しています。値を変えるか空欄にしてください。",
)
NO_SUCH_POINT = Remark(
    code="no_such_point",
    level=INFO,
    topic=Text("A reference point that there is not", "求まらない管理基準値"),
    en="These rates have no {} up to F = 10, so that scenario is left out.",
    ja="F = 10 までの範囲に {} がないため、そのシナリオは除いています。",
)
BAD_PAST_YEARS = Remark(
    code="bad_past_years",
    level=ERROR,
    topic=Text("The past years", "過去の値の年"),
    en="Each row of past recruits needs its year, and no year may stand twice.",
    ja="過去の値の各行に、年を重複なく入力してください。",
)
NO_YEAR_TAKEN = Remark(
    code="no_recruit_years",
    level=ERROR,
    topic=Text("Years of the recruits", "加入量の参照年"),
    en="None of the chosen years has recruits that can serve. The last that has is {last}.",
    ja="指定した期間に、参照できる加入量がありません。参照できる最後の年は{last}年です。",
)
OLD_RECRUITS = Remark(
    code="old_recruits",
    level=CAUTION,
    topic=Text("Recruits of long ago", "加入量の参照年が古い"),
    en="The recruits, or their share of hatchery fish, end in {last}. Add the later years, with 0 if none were released.",
    ja="加入量または放流魚の割合が{last}年までしかありません。その後の年も入力してください（放流がなければ 0）。",
)
COUNTED_TWICE = Remark(
    code="stocked_counted_twice",
    level=CAUTION,
    topic=Text("Stocked fish counted twice", "放流魚の二重計上"),
    en="Releases are added to past recruits that already hold stocked fish. Give their mixing, or type wild recruits.",
    ja="放流魚を含む過去の加入量に、さらに放流分を加えています。混入率を与えるか、天然魚の加入量を入力してください。",
)
NO_EFFICIENCY = Remark(
    code="no_efficiency",
    level=CAUTION,
    topic=Text("Efficiency of stocking", "添加効率が未入力"),
    en="With no efficiency, every released fish is taken to recruit. Enter it: published values are 0.04-0.44.",
    ja="添加効率が空欄のため、放流魚がすべて加入するとしています。添加効率（報告例は 0.04～0.44）を入力してください。",
)
RELEASES_DROPPED = Remark(
    code="releases_dropped",
    level=CAUTION,
    topic=Text("Releases to come", "今後の放流尾数が未入力"),
    en="Hatchery fish are taken out of the recruits, and none are added. Enter the fish stocked a year, or 0 for none.",
    ja="加入量から放流魚を除いたまま、今後の放流を加えていません。年間の放流尾数（放流しないなら 0）を入力してください。",
)
