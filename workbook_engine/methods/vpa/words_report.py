"""These are the words of `vpa` for the first sheet, the last year and the retrospective."""

from workbook_engine.frame.remark import CAUTION, Remark
from workbook_engine.methods import papers
from workbook_engine.text import FISH, FLAG, PER_YEAR, PLAIN, WHOLE, Term, Text

_CHANGE = PLAIN.shown_as("0.000")

RECRUITS_CAPTION = Text(
    "By year of recruitment, not of birth. * = over half rests on the terminal F",
    "加入した年ごとの値。※は半分以上がターミナルFの仮定で決まる値",
)
BIOMASS_CAPTION = Text(
    "At the start of the year. * = over half rests on the terminal F",
    "年初の値。※は半分以上がターミナルFの仮定で決まる値",
)
OR_CAUTIONED = Text("; ※ = see the note on the data", "か、データに注記のある年")
EARLIER_CAPTION = Text(
    "Not to be reported: classes that recruited before the first year, by their age then. Earlier fishing is ignored, so they are too few",
    "報告には使えない参考値：最初の年より前の加入群（最初の年の年齢別）。それ以前の漁獲を無視しているため過小です",
)
EARLIER_RECRUITS = Term("Recruits, at least", "加入量の下限", FISH)
MEAN_RECRUITS = Term("Mean recruits", "加入量の平均", FISH)

GIVEN_F = Text("Terminal F {f} at the oldest age.", "最高齢のターミナルFは {f}。")
GIVEN_F_BY_EFFORT = Text(
    "Terminal F {f} in the first year, then in proportion to effort.",
    "最高齢のターミナルFは最初の年に {f}（以後は努力量に比例）。",
)
RECENT_F = Text(
    "The last year's F is the mean of {years} (up to {f} by age).",
    "最近年の F は{years}の平均（年齢別の最大値 {f}）。",
)
UNTESTED = Text(
    "The last years rest on an assumption about F, which an abundance index would test.",
    "近年の値は F の仮定に依存しており、その検証には資源量指標値が必要。",
)
LATEST = Text(
    "In {last}: biomass {biomass} t, catch {catch} t.", "{last}年は資源量 {biomass} トン、漁獲量 {catch} トン。"
)

METHOD = {
    in_weight: Text(
        f"The stock in {en} was estimated by cohort analysis (Pope's approximation) of the catch at ages {{youngest}} to "
        "{oldest} in {first}-{last}.",
        f"{{first}}～{{last}}年の年齢別漁獲尾数（{{youngest}}～{{oldest}}歳）から、コホート解析（Pope の近似式）により{ja}を推定した。",
    )
    for in_weight, en, ja in ((False, "number", "資源尾数"), (True, "weight", "資源量"))
}
POOLED = Text("The oldest age is a plus group.", "最高齢はプラスグループとした。")
TOOK_F = Text("The terminal F of the oldest age was taken as {f}.", "最高齢のターミナルFは {f} と仮定した。")
TOOK_F_BY_EFFORT = Text(
    "The terminal F of the oldest age was taken as {f} in the first year, and in proportion to effort.",
    "最高齢のターミナルFは最初の年を {f} とし、努力量に比例すると仮定した。",
)
TOOK_RECENT_F = Text(
    "The last year's F (up to {f} by age) was taken as the mean of {years}, with no tuning.",
    "最近年の F（年齢別の最大値 {f}）は年齢ごとに{years}の平均とし、チューニングは行っていない。",
)
RECRUITS = Text(
    "Recruits at age {age} averaged {mean} fish. The stock at the start of {last} was {number} fish.",
    "加入量（{age}歳魚）は平均 {mean} 尾で、{last}年初の総資源尾数は {number} 尾であった。",
)
BIOMASS = Text(
    "In {last} the biomass was {biomass} t and the catch {catch} t, an exploitation rate of {share}.",
    "{last}年の資源量は {biomass} トン、漁獲量は {catch} トン、漁獲割合は {share} であった。",
)
SSB = Text("The spawning stock was {ssb} t.", "親魚量は {ssb} トンであった。")
LIMITS = Text(
    "The catches are taken to be without error, and the level of the stock depends on M.",
    "漁獲尾数に誤差はないものとしており、資源の水準は M の仮定に左右される。",
)
UNTUNED_LIMIT = Text(
    "The stock of the last years rests on an assumption about the last year's F, which an abundance index would test, "
    "and may change as years are added.",
    "近年の資源の推定値は最近年の F の仮定に依存しており、データの追加により変わりうる。この仮定の検証には資源量指標値が必要である。",
)
TUNED_LIMIT = Text(
    "The stock of the last years rests largely on the abundance indices, and may change as years are added.",
    "近年の資源の推定値は資源量指標値に強く依存しており、データの追加により変わりうる。",
)
PASSED_INTERVAL = Text(
    " The 95% interval of the biomass of {year} is {low:,.1f} to {high:,.1f} t.",
    "{year}年の資源量の95%区間は {low:,.1f}～{high:,.1f} トンである。",
)
AFTER_THE_PAPER = Text("The terminal F follows {}", "ターミナルFの与え方は{}によった。").format(papers.WANG_TANAKA)
AFTER_THE_AGENCY = Text("The calculation follows {}.", "計算は{}にならった。").format(papers.AGENCY_CONVENTIONS)

LAST_YEAR_SHEET = Text("Last year", "最近年")
LAST_YEAR_TITLE = Text("The last year, and the current rates", "最近年の値と現状の F")
AT_AGE_CAPTION = Text("M, F and the last year's stock at age", "年齢別の M・F と最近年の資源尾数")
SENSITIVITY_CAPTION = Text(
    "The last year's stock if its F were lower or higher", "最近年の F を変えたときの最近年の資源（感度）"
)
CURRENT_YEARS = Term("Years in the current rates", "現状の値として平均する年数", WHOLE)
IS_CURRENT = Term("One of those years", "平均する年に入る", FLAG)
HAS_RATES = Term("Is estimated", "推定値あり", FLAG)
LAST_F = Term("F, last year", "最近年の F", PER_YEAR)
CURRENT_F = Term("F, {}-year mean", "直近{}年の F", PER_YEAR)
LAST_NUMBER = Term("Stock", "資源尾数", FISH)
TIMES_F = Term("Times F", "F の倍率", PLAIN)
TIMES_PATTERN = Text("{} times F", "F の{}倍")
OTHER_NUMBER = Term("The last year's stock under another F", "F を変えたときの最近年の資源尾数", FISH)

RETROSPECTIVE_SHEET = Text("Retrospective", "レトロスペクティブ")
RETROSPECTIVE_TITLE = Text(
    "The analysis again, without its last years", "近年のデータを除いた再計算（レトロスペクティブ解析）"
)
RETROSPECTIVE_NOTE = Text(
    "Each is compared with the whole analysis, in the last year that remains.",
    "残った最終年の値を、全期間で計算した同じ年の値と比べます。",
)
PEEL_TITLE = Text("The analysis again, with years left off: {}", "近年のデータを除いた再計算（{}）")
PEEL_NOTE = Text(
    "The last year that remains gets its F in the same way as the last year of the whole analysis.",
    "残った最終年の F は、全期間の計算の最近年と同じ方法で決めます。",
)
HAS_STOCK = Term("The whole analysis has an answer", "全期間の推定値あり", FLAG)
IS_TRIED = Term("Enough years remain", "計算に必要な年数が残る", FLAG)
RETROSPECTIVE_CAPTION = Text(
    "Retrospective: relative difference from the whole analysis, in the last year that remains",
    "レトロスペクティブ解析：近年を除いて計算した最終年の値の、全期間の結果に対する相対差",
)
RETROSPECTIVE_CHART = Text("Retrospective", "レトロスペクティブ解析")
PEEL = Term("Years dropped", "除いた年数", WHOLE)
PEEL_PATTERN = Text("{} dropped", "{}年除く")
PEELED = Term("{} dropped", "{}年除く")
ALL_YEARS = Text("All years", "全期間")
PEELED_CAPTION = Text("In the last year that remains", "残った最終年の値")
WHOLE_CAPTION = Text("The same years in the whole analysis", "全期間で計算した同じ年の値")
COURSE_CAPTION = Text("{}, by the years dropped", "除いた年数ごとの{}")
SUMMED_F = Term("F summed over the ages", "F の全年齢の合計", PER_YEAR)
COMPARED = {
    "number": Term("Number", "資源尾数", _CHANGE),
    "biomass": Term("Biomass", "資源量", _CHANGE),
    "ssb": Term("Spawning stock", "親魚量", _CHANGE),
    "recruits": Term("Recruits", "加入量", _CHANGE),
    "f": Term("F", "F", _CHANGE),
}
RHO = Term("Mohn's rho", "Mohn の ρ", PLAIN.shown_as("0.00"))
RHO_OF = {
    "number": Text("the stock in number", "資源尾数"),
    "biomass": Text("biomass", "資源量"),
    "ssb": Text("the spawning stock", "親魚量"),
}
TOOK_RHO = Text(
    "In a retrospective of {peels} years, Mohn's rho of {what} was {rho}.",
    "{peels}年間のレトロスペクティブ解析では、{what}の Mohn の ρ は {rho} であった。",
)
TOOK_RHO_OF_GIVEN_F = Text(
    "With that same F put into each of {peels} earlier years, Mohn's rho of {what} was {rho}.",
    "同じ F を過去{peels}年の各年に当てはめたレトロスペクティブ解析では、{what}の Mohn の ρ は {rho} であった。",
)
_TOPIC = Text("Retrospective", "レトロスペクティブ解析")
LOWEST_RHO = Term("Lowest acceptable Mohn's rho", "Mohn の ρ の下限", PLAIN)
HIGHEST_RHO = Term("Highest acceptable Mohn's rho", "Mohn の ρ の上限", PLAIN)
LOWEST_UNASKED_RHO = Term("Lowest rho where the ages are not noisy", "ばらつきが小さいときの ρ の下限", PLAIN)
HIGHEST_UNASKED_RHO = Term("Highest rho where the ages are not noisy", "ばらつきが小さいときの ρ の上限", PLAIN)
LIMIT_USED = Term("{}, as used", "判定に使う {}", PLAIN)
PEELS_COMPARED = Term("Peels that have an answer", "解が得られた再計算の数", WHOLE)
BIASED = Remark(
    code="retrospective_bias",
    level=CAUTION,
    topic=_TOPIC,
    en=(
        "Mohn's rho of {what} is {rho}, outside {lowest} to {highest}: the last year's figure has tended to be too high (if "
        "negative, too low). Review M and the last year's F, and report the bias."
    ),
    ja="{what}の Mohn の ρ が {rho} で {lowest}～{highest} を外れ、最近年を過大（負なら過小）に推定する傾向があります。"
    "M と最近年の F の決め方を見直し、報告に付記してください。",
)
PEEL_FAILED = Remark(
    code="peel_failed",
    level=CAUTION,
    topic=_TOPIC,
    en="With {} years dropped the analysis has no answer, so it is unstable, and Mohn's rho leaves those out. Review M, the oldest ages and any index.",
    ja="{}年分を除くと解が得られず、推定が不安定です（Mohn の ρ には含めていません）。M、高齢魚の漁獲尾数、指標値を見直してください。",
)
STALE = Text(
    "The retrospective is for other inputs and is hidden; all else is live. To renew it, mend this file on the engine's page.",
    "レトロスペクティブ解析は入力の変更前のものなので、表示していません（ほかの結果は最新です）。エンジンの画面でこのファイルを修復すると、求め直せます。",
)
