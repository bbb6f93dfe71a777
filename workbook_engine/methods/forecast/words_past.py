"""These are the words of the past years, from which a forecast takes its recruitment."""

from workbook_engine.fishery.at_age.words import RPS
from workbook_engine.methods.forecast.words import TONNES
from workbook_engine.text import CHANCE, FISH, FLAG, SHARE, WHOLE, Term, Text

CHOICE_CAPTION = Text(
    "Recruitment from past years, where none is typed above. By default the last 3 years' mean; by spawners, all years",
    "過去の値から加入量を決める（上の欄が空欄のとき。年が空欄なら直近3年の平均、親魚量に比例させるときは全期間）",
)
FROM = Term("First year to take", "参照する最初の年", WHOLE)
TO = Term("Last year to take", "参照する最後の年", WHOLE)
BY_SPAWNERS = Term("Recruits follow the spawners", "加入量を親魚量に比例させる", FLAG)
TABLE_CAPTION = Text("Past years, from a cohort analysis", "コホート解析による過去の値")
RECRUITS = Term("Recruits, wild and stocked", "加入量（放流魚を含む）", FISH)
SSB = Term("Spawning stock", "親魚量", TONNES)
SHARE_STOCKED = Term("Hatchery fish among them", "加入量のうち放流魚の割合", SHARE)
RELEASED = Term("Released of that class", "その年級群の放流尾数", FISH)

SHEET = Text("Past recruits", "過去の加入量")
TITLE = Text("The years that the recruitment is taken from", "加入量の参照年")
NOTE = Text(
    "Recruits are paired with the spawning stock of the year in which they hatched.",
    "各年の加入量は、その年級群が生まれた年の親魚量と対応させます。",
)
BY_YEAR = Text("By year", "年別の値")
FOLLOWS = Term("Follows the spawners", "親魚量に比例", FLAG)
IS_SPLIT = Term("Hatchery fish are taken out", "放流魚を除いている", FLAG)
WILD = Term("Recruits, less known hatchery fish", "放流魚を除く加入量", FISH)
IS_KNOWN = Term("They are known", "値あり", FLAG)
IN_EFFICIENCY = Term("In the efficiency", "添加効率に使う年", FLAG)
EFFICIENCY = Term(
    "Past efficiency",
    "過去の添加効率",
    CHANCE,
    Text("Σ stocked recruits / Σ released", "Σ 放流由来の加入量 / Σ 放流尾数"),
)
USABLE = Term("Year, if it can serve", "参照できる年", WHOLE)
LAST_USABLE = Term("Last year that can serve", "参照できる最後の年", WHOLE)
RECENT_YEARS = Term("Years in the mean, by default", "平均する年数の標準値", WHOLE)
SINCE = Term("Taken from", "参照期間の始め", WHOLE)
UNTIL = Term("Taken until", "参照期間の終わり", WHOLE)
CHOSEN = Term("Year, if it is taken", "参照する年", WHOLE)
FIRST = Term("First year taken", "参照した最初の年", WHOLE)
LAST = Term("Last year taken", "参照した最後の年", WHOLE)
COUNT = Term("Years taken", "参照した年数", WHOLE)
MEAN = Term("Mean recruits of those years", "その期間の平均加入量", FISH)
MEDIAN = Term("Median recruits per spawner of those years", "その期間の再生産成功率の中央値", RPS.unit)
