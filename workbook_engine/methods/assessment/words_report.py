"""These are the words of the figures, charts and sentences that `assessment` puts on the stock report."""

from workbook_engine.text import FISH, PLAIN, SENTENCE, SHARE, WHOLE, WORDS, Term, Text, Unit

TONNES = Unit("t", "トン", "#,##0.0")
_F = PLAIN.shown_as("0.00")

HEADLINE = Text(
    "The forecast catch for {year} is {catch} t, at F = {f} ({scenario}).",
    "{year}年の予測漁獲量は{catch}トン（{scenario}、F＝{f}の場合）。",
)
ADVICE_CAPTION = Text(
    "Forecast catch (what this F would take; it is not an ABC)",
    "漁獲量の予測（仮定した F による予測値で、ABC ではない）",
)
ADVICE_CATCH = Term("Catch", "漁獲量", TONNES)
ADVICE_YEAR = Term("In the year", "予測する年", WHOLE)
ADVICE_F = Term("At an F of", "仮定した F", _F)

LAST_YEAR_CAPTION = Text("Catch and stock", "漁獲量と資源量")
QUANTITY = Term("Quantity", "項目", WORDS)
CATCH_NAME = Text("Catch", "漁獲量")
BIOMASS_NAME = Text("Biomass", "資源量")
SSB_NAME = Text("Spawning stock", "親魚量")
IN_LAST_YEAR = Term("Latest", "評価対象年", TONNES)
YEAR_BEFORE = Term("Previous", "前年", TONNES)
LOWER_LIMIT = Term("95% from", "95%下限", TONNES)
UPPER_LIMIT = Term("95% to", "95%上限", TONNES)
NOTE = Term("Note", "備考", SENTENCE)
RESTS_ON_ASSUMPTION = Text(
    "* Rests on an assumed last F, so has no interval", "※最終年の F の仮定に基づく値（信頼区間なし）"
)

CATCH = Term("Catch", "漁獲量", TONNES)
BIOMASS = Term("Biomass", "資源量", TONNES)
SSB = Term("Spawners", "親魚量", TONNES)
EXPLOITATION = Term("Caught", "漁獲割合", SHARE)
F = Term("F", "F", _F)
RECRUITS = Term("Recruits", "加入量", FISH)
WILD = Term("Wild, or not known", "天然（不明を含む）", FISH)
STOCKED = Term("Stocked", "放流由来", FISH)
FIRST_YEAR = Term("First year", "最初の年", WHOLE)
MARK = Term("Note", "注", WORDS)
PROVISIONAL_MARK = Text("*1 ", "※1 ")
RECORDS_MARK = Text("*2", "※2")
RECENT_CAPTION = Text(
    "The last ten years (*1: rests mostly on the last year's F; *2: a caution about that year's landings)",
    "直近10年の値（※1：最終年の F に大きく左右される年　※2：水揚記録に注意点がある年）",
)
SCENARIOS_CAPTION = Text("The forecast under each F, {years} years ahead", "F ごとの将来予測（{years}年先まで）")
FIRST_CATCH = Term("First catch", "管理初年の\n漁獲量", TONNES)
FINAL_SSB = Term("Last SSB", "最終年の\n予測親魚量", TONNES)

STOCK_CHART = Text("Biomass and catch", "資源量と漁獲量")
AGES_CHART = Text("Catch at age", "年齢別漁獲尾数")
RECRUITS_CHART = Text("Recruits", "加入量")
F_CHART = Text("F and reference points", "漁獲係数 F と管理基準値")
TONNES_AXIS = Text("Tonnes", "トン")
FISH_AXIS = Text("Fish", "尾")
F_AXIS = Text("Highest F at age", "F（年齢別の最大）")
REFERENCE_LINES = {"f_30spr": Term("F30%SPR", "F30%SPR", _F), "f_0.1": Term("F0.1", "F0.1", _F)}

SAID_STOCK = Text(
    "The catch of {last} was {catch} t, which is {share} of the biomass found by cohort analysis.",
    "{last}年の漁獲量は{catch}トンで、コホート解析で推定した資源量の{share}にあたる。",
)
SAID_FISHING = Text(
    "Current F is {f}, which leaves {spr} of the spawners that a recruit would give with no fishing.",
    "現状の F は{f}で、加入1尾あたりの親魚量は漁獲がない場合の{spr}となる。",
)
SAID_LEVEL_IN_DOUBT = Text(
    "The 95% interval, {low} to {high} t, reaches across a boundary, so the level is not certain.",
    "ただし、95%区間（{low}～{high}トン）は水準の境界をまたぐため、水準の判断には不確実性がある。",
)
SAID_RUNNING = Text(
    "The records of {latest} cover only part of the year, so it is left out of the stock.",
    "{latest}年は記録が年の途中までのため、資源量の計算から除いた。",
)
SAID_DATA = Text("The landings of {first} to {last} were used.", "{first}～{last}年の水揚げを用いた。")
SAID_YEARS_OF_F = Text(
    "F is current F in {first}, and each scenario's from {second}.",
    "{first}年は現状の F、{second}年（管理初年）以降は各シナリオの F で漁獲するとした。",
)
SAID_MARKETS = Text("The markets are {}.", "対象の市場は{}。")
PART_OPENING = Text("\n{}:", "\n【{}】")
