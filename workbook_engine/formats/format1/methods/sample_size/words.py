"""Words of `sample-size`."""

from workbook_engine.formats.format1.fishery.share_interval.words import SHARE_ERROR
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING
from workbook_engine.text import FISH, FISH_FRACTION, FLAG, PLAIN, SHARE, TINY, Term, Text, Unit

_FRACTION = Unit("0-1", "0～1")
TITLE = Text("How many fish to age", "年齢査定に必要な標本数")
SUMMARY = Text(
    "The fish to age, drawn at random, for an age's share to reach a given precision (Yamanaka's equation 24).",
    "無作為に抽出して年齢査定するとき、年齢の割合を目標の精度で求めるのに必要な尾数を求めます（山中の(24)式）。",
)
ABOUT = (
    Text(
        "The CV is the standard error as a part of the share itself: a share of 0.2 with a CV of 0.1 has a standard error of "
        "0.02, and a 95% interval of about 0.16 to 0.24. Plan for the rarest age that matters.",
        "変動係数は、標準誤差をその割合で割った値です。割合 0.2 で変動係数 0.1 なら、標準誤差は 0.02、95%区間はおよそ "
        "0.16～0.24 です。知りたい年齢のうち、割合が最も小さいものに合わせて計画します。",
    ),
    Text(
        "The design effect is the variance of your way of sampling over that of a simple random sample of as many fish. "
        "Fish of one day, boat or box are alike, so Yamanaka advises measuring fewer fish, more often.",
        "デザイン効果は、実際の抽出法での分散が、同じ尾数の単純無作為抽出の何倍になるかを表します。同じ日・船・箱の魚は"
        "似ているため、山中は、1回の尾数を減らしても測定の回数を増やすよう勧めています。",
    ),
)
SHARE_WANTED = Term("Share of the age", "割合", _FRACTION, "P")
SHARE_PATTERN = Text("share {}", "割合{}")
CV = Term("CV wanted", "目標の変動係数", _FRACTION, "ε")
CV_PATTERN = Text("CV {}", "変動係数{}")
POPULATION = Term("Population", "母集団の尾数", FISH, "N")
DESIGN_EFFECT = Term("Design effect", "デザイン効果", PLAIN)
PLANNED = Term("Fish that you can age", "査定できる尾数", FISH, "n")
SHARES_CAPTION = Text("The shares that the ages are expected to have, such as 0.2", "各年齢の割合の見込み（例 0.2）")
CVS_CAPTION = Text("The precision wanted: standard error / share, such as 0.1", "目標の精度：標準誤差／割合（例 0.1）")
SAMPLING_CAPTION = Text(
    "All three may stay empty. The population is then endless, and the design effect 1",
    "3つとも空欄でかまいません（母集団は無限大、デザイン効果は1とします）",
)
SHEET = Text("Equation 24", "標本数の計算")
SHEET_TITLE = Text("Equation 24, solved for the sample size", "(24)式を標本数について解く")
SHEET_NOTE = Text(
    "ε^2 = design effect × (N - n) / (n (N - 1)) × (1 - P) / P. Rows are shares, and columns CVs.",
    "ε^2 = デザイン効果 × (N - n) / (n (N - 1)) × (1 - P) / P。行は割合、列は変動係数です。",
)
EFFECT_USED = Term("Design effect used", "計算に使うデザイン効果", PLAIN)
IS_FINITE = Term("A population is given", "母集団の尾数の入力あり", FLAG)
ENDLESS = Term(
    "From an endless population",
    "無限母集団のとき",
    FISH_FRACTION,
    Text("n0 = design effect * (1 - P) / (P ε^2)", "n0 = デザイン効果 * (1 - P) / (P ε^2)"),
)
EXACT = Term("From the population given", "母集団の大きさで補正", FISH_FRACTION, "n = N n0 / (N - 1 + n0)  (24)")
ROUNDING = Term("Allowance before rounding up", "切り上げの前に除く丸め誤差", TINY)
SIZE = Term("Fish to age", "必要な査定尾数", FISH, Text("n, rounded up  (24)", "n を切り上げ  (24)"))
SIZE_CAPTION = Text(
    "Fish to age, by the age's share (rows) and the CV wanted (columns)",
    "必要な査定尾数（行は年齢の割合、列は目標の変動係数）",
)
CHART = Text("Fish to age, for each CV wanted", "必要な査定尾数（凡例は目標の変動係数）")
REACHED_CV = Term("CV", "変動係数", SHARE, "ε  (24)")
REACHED_SE = Term("Standard error", "標準誤差", SHARE_ERROR, "ε P")
REACHED_CAPTION = Text(
    "The precision of the fish that you can age, if you enter them",
    "査定できる尾数で得られる精度（尾数を入力したとき）",
)
TARGETS_TOPIC = Text("Shares and CVs", "割合と変動係数")
NO_TARGETS = WAITING("no_targets", TARGETS_TOPIC)(
    "Enter at least one share and one CV.", "年齢の割合と目標の変動係数を、1つ以上ずつ入力してください。"
)
TOO_MANY_TOPIC = Text("Fish that you can age", "査定できる尾数")
TOO_MANY = ERROR("more_than_population", TOO_MANY_TOPIC)(
    "The fish to age (--fish) outnumber the population (--population). Correct one of them.",
    "査定できる尾数（--fish）が母集団の尾数（--population）を超えています。どちらかを直してください。",
)
DESIGN_TOPIC = Text("Way of sampling", "抽出の方法")
SIMPLE_RANDOM = INFO("simple_random", DESIGN_TOPIC)(
    "These sizes hold if every fish is drawn at random. Fish taken by day, boat and box need several times as many: "
    "enter a design effect (--design-effect).",
    "この尾数は、1尾ずつ無作為に抽出する場合の値です。日・船・箱ごとの多段抽出では数倍の尾数が必要になるので、"
    "デザイン効果（--design-effect）を入力してください。",
)
FEW_TOPIC = Text("Fish of the age", "その年齢の尾数")
FEWEST = Term("Fewest fish of the age to expect", "標本に見込むその年齢の尾数の下限", FISH)
FEW = CAUTION("few_of_the_age", FEW_TOPIC)(
    "At a share of {}, the smallest of these samples would hold fewer than {fish} fish of that age, and may hold none.",
    "割合 {} では、最も小さい標本に入るその年齢の魚は {fish} 尾未満の見込みで、1尾も入らないこともあります。",
)
