"""These are the words that `status` puts into the stock report."""

from workbook_engine.text import WORDS, Term, Text

FIGURES_CAPTION = Text("The main figures", "主な数値")
RULE_CAPTION = Text("Behind the ABC", "ABC の算定に使った値")
RECENT_CAPTION = Text("The last ten years", "最近10年の推移")
MARK = Term("Note", "注", WORDS)
LEVEL_CHART = Text("The {} and its levels", "{}の推移と水準")
CATCH_CHART = Text("Catch", "漁獲量の推移")
CATCH_AND_ABC_CHART = Text("Catch and ABC", "漁獲量の推移と ABC")

ABC_FOR_REFERENCE = Term("ABC, for reference", "参考：ABC")
HEADLINE_ABC = Text(
    "The ABC for {{year}} is {{abc}}{unit}, by the type 2 rule.",
    "2系規則による{{year}}年の ABC は{{abc}}{unit}である。",
)
HEADLINE_CATCH = Text("The catch of {{year}} was {{catch}}{unit}.", "{{year}}年の漁獲量は{{catch}}{unit}であった。")
NO_ABC = Text(" Catch alone gives no ABC.", "漁獲量だけの評価のため、ABC は算定しない。")
SEE_FORECAST = Text(" For the catch to come, see the forecast.", "今後の漁獲量は将来予測による。")

BY_QUANTILE_RULE = Text(
    "Levels are parted at the {{low}} and {{high}} quantiles of the {basis}.",
    "水準は、各年の{basis}のうち下から{{low}}と{{high}}にあたる値で区分した。",
)
BY_RANGE_RULE = Text(
    "Levels are parted at {{low}} and {{high}} of the way from the least {basis} to the greatest.",
    "水準は{basis}の最小値から最大値までの幅の{{low}}と{{high}}の位置で区分した。",
)
TREND_RULE = Text(
    "A trend is a change beyond ±{change} a year (slope over mean) in the last {years} years.",
    "動向は直近{years}年間の年変化率（回帰直線の傾き／平均）が±{change}を超えるかで判断した。",
)
SAID_DATA = Text(
    "Level and trend are those of the {basis} of {{first}}-{{last}}.",
    "{{first}}～{{last}}年の{basis}により水準と動向を判断した。",
)
SAID_DATA_NAMED = Text(
    "Level and trend are those of an index ({name}) of {first}-{last}.",
    "{first}～{last}年の資源量指標値（{name}）により水準と動向を判断した。",
)
SAID_LEVEL = Text(
    "The {basis} of {{last}} was {{value}}{unit}, against boundaries of {{low}} and {{high}}{unit}, so its level is {{level}}.",
    "{{last}}年の{basis}は{{value}}{unit}（中位の範囲は{{low}}～{{high}}{unit}）で、水準は{{level}}である。",
)
SAID_TREND = Text(
    "Over the last {years} years it changed by {change} a year, so its trend is {trend}.",
    "直近{years}年間の年変化率は{change}で、動向は{trend}である。",
)
SAID_ABC = Text(
    "In the type 2 rule the stock stands at {{level}}, and the mean catch of the last {{years}} years, {{catch}}{unit}, times "
    "{{alpha}} gives an ABC of {{abc}}{unit} for {{year}}.",
    "2系規則での資源量水準は{{level}}で、直近{{years}}年の平均漁獲量{{catch}}{unit}に係数{{alpha}}を乗じた{{year}}年の ABC は"
    "{{abc}}{unit}と算定された。",
)
SAID_RULE = Text(
    "The type 2 rule has a target of {target}, a limit of {limit} and a β of {beta}.",
    "2系規則の目標水準は{target}、限界水準は{limit}、β は{beta}とした。",
)
SAID_LEFT_OUT = Text("{year} is still running, and is left out.", "{year}は年の途中のため、評価から除いた。")
RUNNING_YEAR = Term("The year that is left out", "評価から除いた年", WORDS)
SAID_RAISED = Text(
    "Where a total catch is given, it stands for the year.", "総漁獲量のある年は、その値を漁獲量とした。"
)
UNNAMED_MARKET = Text("a market with no name", "名前のない市場")
SAID_MARKETS = Text("The catch is added up from the records of {}.", "漁獲量は{}の水揚記録を集計した。")
SAID_FISCAL = Text("A year begins in month {}.", "年は{}月に始まる年度である。")
SAID_RELATIVE = Text("Levels are relative to these years.", "水準はこの期間内での相対的な評価である。")
SAID_LIMITS = {
    "catch": Text(
        "Catch also follows effort, prices and rules, so the stock itself may have moved otherwise.",
        "漁獲量は努力量や魚価、規制にも左右されるため、資源量そのものの水準・動向とは異なることがある。",
    ),
    "index": Text(
        "The index is taken to be proportional to the stock, and its error is left out.",
        "指標値は資源量に比例すると仮定し、その誤差は考慮していない。",
    ),
}
SAID_BESIDE_VPA = Text(
    "That rule is meant for stocks without a cohort analysis: for this one, report the catch of its forecast.",
    "2系規則はコホート解析のない資源のための規則であり、この資源では将来予測の漁獲量を用いるのがよい。",
)
