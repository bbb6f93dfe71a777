"""These are the words of `stocking`."""

from workbook_engine.text import FISH, FLAG, PLAIN, SHARE, WHOLE, WORDS, Term, Text

TITLE = Text("The effect of stocking: mixing, efficiency and recovery", "種苗放流の効果（混入率・添加効率・回収率）")
SUMMARY = Text(
    "What releases of hatchery fish add to the recruits and to the catch, year class by year class.",
    "放流尾数と混入率から、放流魚がどれだけ資源に加入し、漁獲されたかを年級群ごとに求めます。",
)
SOURCE = Text(
    "Year classes followed through the catch at age, and split by their share of hatchery fish.",
    "年齢別漁獲尾数の年級群別集計と、混入率による放流魚・天然魚の分離",
)
ABOUT = (
    Text(
        "Fish are released at age 0, so a year of release is a year class. Its mixing is the share of hatchery fish that "
        "the market survey found in that class. If only some were marked, it is divided by the share marked.",
        "種苗は0歳で放流するものとし、放流年を年級群とします。混入率は、市場調査でその年級群に見つかった放流魚の割合です。"
        "一部だけに標識した場合は、標識率で割って補正します。",
    ),
    Text(
        "Efficiency is the hatchery fish among the recruits over the number released. Recruits are the stock in number at "
        "the youngest age of the catch, from a cohort analysis. Without them only mixing and recovery are given.",
        "添加効率は、加入量のうちの放流魚の尾数を放流尾数で割った値です。加入量には、コホート解析で求めた最若齢の資源尾数を"
        "使います。加入量がなければ、混入率と回収率だけを求めます。",
    ),
    Text(
        "Recovery is the hatchery fish caught so far over the number released. A plus group holds several classes, so it "
        "is left out, and the true recovery is somewhat higher. The mean takes only classes followed through every age.",
        "回収率は、これまでに漁獲された放流魚の尾数を放流尾数で割った値です。プラスグループは複数の年級群を含むため除いており、"
        "実際の回収率はこれよりやや高くなります。平均には、すべての年齢の漁獲がそろった年級群だけを使います。",
    ),
)

CATCH_HELP = Text(
    "Catch at age: a table, a series workbook, or a vpa workbook, which also gives the efficiency.",
    "年齢別漁獲尾数。表、series のブック、または vpa のブック（添加効率には vpa が必要）。",
)
RELEASES_HELP = Text(
    "Releases: the year of release, the number released, the mixing, and perhaps the share marked.",
    "放流実績。放流年、放流尾数、混入率（と標識率）の表。",
)
YEAR_ROWS_HELP = Text("Rows to provide for years.", "年の入力行数。")
MISSING_YEARS = Text(
    "{place}: there is no catch for {years}, so the year classes cannot be followed. Add those years.",
    "{place}: {years}年の漁獲尾数がないため、年級群を追跡できません。その年を追加してください。",
)

RATE = SHARE.shown_as("0.00%")
YEAR = Term("Year", "年", WHOLE)
YEAR_PATTERN = Text("{}", "{}年")
RELEASE_YEAR = Term("Year of release", "放流年", WHOLE)
CLASS_PATTERN = Text("released in {}", "{}年放流群")
CATCH = Term("Catch", "漁獲尾数", FISH, "C")
RECRUITS_ENTERED = Term("Recruits (optional)", "加入量（省略可）", FISH)
RELEASED = Term("Released", "放流尾数", FISH)
MIXING = MIXING_NAME = Term("Mixing", "混入率", SHARE)
MARKED = Term("Marked (empty: all)", "標識率（空欄は全数）", SHARE)
RELEASES_CAPTION = Text(
    "Releases, from the earliest. Mixing is that of the year class; leave it empty until it has been surveyed",
    "放流実績（古い年から順に。混入率はその年級群の値で、未調査なら空欄）",
)
CATCH_CAPTION = Text(
    "Catch in fish, by year and age (type a plus group as 6+), and recruits: the stock at the youngest age",
    "年別・年齢別の漁獲尾数（プラスグループは 6+ のように入力）と加入量（その年の最若齢の資源尾数）",
)

EXTENT_SHEET = Text("Years and ages", "年と年齢")
EXTENT_TITLE = Text("The years and ages that are followed", "年級群の追跡に使う年と年齢")
EXTENT_NOTE = Text(
    "A year or an age without a catch is left out, and so is a plus group.",
    "漁獲尾数のない年と年齢、およびプラスグループは使いません。",
)
BY_AGE = Text("By age", "年齢別の値")
BY_YEAR = Text("By year", "年別の値")
HAS_CATCH = Term("Has a catch", "漁獲尾数あり", FLAG)
YEAR_USED = Term("Year used", "計算に使う年", WHOLE)
AGE_USED = Term("Age used", "計算に使う年齢", WHOLE)
FIRST_YEAR = Term("First year of the catch", "漁獲尾数の最初の年", WHOLE)
LAST_YEAR = Term("Last year of the catch", "漁獲尾数の最近年", WHOLE)
YOUNGEST = Term("Age at recruitment", "加入年齢", WHOLE)
OLDEST = Term("Oldest age that is followed", "追跡する最高齢", WHOLE)
READY = Term("The entries suffice", "計算できる入力", FLAG)

CLASSES_SHEET = Text("Year classes", "年級群")
CLASSES_TITLE = Text("The recruits and the catch of each year class", "年級群別の加入量と漁獲尾数")
CLASSES_NOTE = Text(
    "A class has each age in its year of release plus that age. These figures hold both wild and hatchery fish.",
    "各年級群は「放流年＋年齢」の年にその年齢で漁獲されます。このシートの尾数は天然魚と放流魚の合計です。",
)
BY_CLASS = Text("By year of release", "放流年（年級群）別の値")
IS_DATED = Term("Can be followed", "追跡できる", FLAG)
RECRUITED = Term("Year of recruitment", "加入年", WHOLE)
DOUBT = Term("Note on its first year", "加入量の注記", WORDS)
SEEN = Term("In the years of the catch", "漁獲尾数の期間内", FLAG)
EARLY = Term("Fished before them", "期間より前から漁獲", FLAG)
ONGOING = Term("Fished after them", "期間の後も漁獲", FLAG)
CLASS_CATCH = Term("Catch of the class", "年級群の年齢別漁獲尾数", FISH)
CAUGHT = Term("Caught so far", "累積漁獲尾数", FISH, "Σ C")
RECRUITS = Term("Recruits", "加入量", FISH)
SHARE_OF_CLASS = Term("Mixing, raised", "補正混入率", SHARE, Text("mixing / marked", "混入率 / 標識率"))
STOCKED = Term(
    "Stocked recruits", "放流由来の加入量", FISH, Text("recruits × mixing / marked", "加入量 × 混入率 / 標識率")
)
WILD = Term("Wild recruits", "天然の加入量", FISH, Text("recruits - stocked recruits", "加入量 - 放流由来の加入量"))
EFFICIENCY = Term("Efficiency", "添加効率", RATE, Text("stocked recruits / released", "放流由来の加入量 / 放流尾数"))
RECOVERED = Term("Recovered", "回収尾数", FISH, Text("Σ C × mixing / marked", "Σ C × 混入率 / 標識率"))
RECOVERY = Term("Recovery", "回収率", RATE, Text("recovered / released", "回収尾数 / 放流尾数"))
FINAL_RECOVERY = Term("Final recovery", "回収率（確定分）", RATE)
MARK = Term("Recovery is partial", "回収率の注記", WORDS)
STILL_FISHED = Text("still fished", "漁獲継続中")
BEGAN_EARLIER = Text("lacks young ages", "若齢の記録なし")

SUMMARY_SHEET = Text("All classes", "全年級群")
SUMMARY_TITLE = Text("The rates over all year classes", "全年級群を通した値")
SUMMARY_NOTE = Text(
    "Mixing is a plain mean. Efficiency and recovery are weighted by the number released.",
    "混入率は単純平均、添加効率と回収率は放流尾数で重み付けした平均です。",
)
YEAR_WITH = Term("{}: year, if known", "{}：値のある放流年", WHOLE)
WEIGHT_IN = Term("{}: weight", "{}：重み", PLAIN.shown_as("#,##0"))
OVER_CLASSES = Term("{}, mean", "{}の平均", RATE)
COUNT_OF = Term("{}: classes", "{}：年級群の数", WHOLE)
FIRST_OF = Term("{}: first class", "{}：最初の放流年", WHOLE)
LAST_OF = Term("{}: last class", "{}：最後の放流年", WHOLE)
LAST_RELEASE_YEAR = Term("Last year with a number released", "放流尾数のある最後の年", WHOLE)
LAST_RELEASED = Term("Released in that year", "その年の放流尾数", FISH)
BY_RECRUITMENT = Text("The class that recruits in each year", "各年に加入する年級群の値")

HEADLINE_CAPTION = Text("The effect of the releases", "放流効果")
MEASURE = Term("Rate", "指標", WORDS)
MEAN_RATE = Term("Mean", "平均", RATE)
FIRST_CLASS = Term("First release", "最初の放流年", WHOLE)
LAST_CLASS = Term("Last release", "最後の放流年", WHOLE)
CLASS_COUNT = Term("Classes", "年級群の数", WHOLE)
RATES_CHART = Text("The effect of each year's release", "放流年別の放流効果")
RATE_AXIS = Text("Rate", "割合")
RECRUITS_CHART = Text("Wild and stocked recruits", "天然魚と放流魚の加入量")

SAID_METHOD = Text(
    "Each year class was followed through the catch at age, and split into hatchery and wild fish by its mixing.",
    "年齢別漁獲尾数を年級群ごとに追跡し、混入率により放流魚と天然魚に分けた。",
)
SAID_MIXING = Text(
    "Hatchery fish were {rate} of the classes of {first}-{last} on average.",
    "{first}～{last}年級群の混入率（標識率で補正）は平均{rate}であった。",
)
SAID_EFFICIENCY = Text(
    "Of those released in {first}-{last}, {rate} recruited to the stock (the efficiency).",
    "{first}～{last}年放流群の添加効率は{rate}と推定された。",
)
SAID_NO_EFFICIENCY = Text(
    "No efficiency is given, since it needs both recruits and the number released.",
    "添加効率は、加入量と放流尾数がそろわないため求めていない。",
)
SAID_RECOVERY = Text(
    "Of those released in {first}-{last}, {rate} were caught (the recovery).",
    "全年齢の漁獲データがそろった{first}～{last}年放流群の回収率は{rate}であった。",
)
SAID_NO_RECOVERY = Text(
    "No mean recovery is given, since no release of known size has been followed through every age.",
    "放流尾数が分かり全年齢の漁獲がそろった年級群がないため、平均の回収率は求めていない。",
)
SAID_SAME_SHARE = Text("A class has the same mixing at every age.", "混入率は同じ年級群では年齢によらず一定とした。")
SAID_AGES = Text(
    "Fish recruit at age {youngest}, and recovery counts ages {youngest}-{oldest}.",
    "加入は{youngest}歳とし、回収率は{youngest}～{oldest}歳の漁獲から求めた。",
)
SAID_PLUS_GROUP = Text("The plus group is left out.", "プラスグループの漁獲は含めていない。")
SAID_LIMITS = Text(
    "Lost marks and fish caught outside these landings lower the rates. The last classes' recruits are the least certain.",
    "標識の見落としや集計外の漁獲があれば過小評価となる。最近の年級群の加入量は不確実性が大きい。",
)

DEMO_TRUTH = Text("Stocking: {} (the simulation's truth)", "放流効果：{}（シミュレーションの真の値と比較）")
OF_CLASS = Text("{} of {}", "{1}年放流群の{0}")
