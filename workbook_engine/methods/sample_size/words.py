"""This module holds what `sample-size` says, in English and in Japanese."""

from workbook_engine.fishery.share_interval.words import SHARE_ERROR
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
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
SHARE_HELP = Text(
    "The share that the age is expected to have.", "調べたい年齢の魚が全体に占める割合の見込み（2割なら 0.2）。"
)
CV_HELP = Text(
    "The CV wanted: standard error / share.",
    "標準誤差を割合で割った値の目標（10%なら 0.1）。小さいほど多くの尾数が必要です。",
)
POPULATION_HELP = Text(
    "The fish that the sample is drawn from. By default endless.",
    "標本を抜き取るもとの魚の総尾数。省略時は、標本より十分多いものとします。",
)
DESIGN_EFFECT_HELP = Text(
    "How many times the variance of a simple random sample.",
    "分散が単純無作為抽出の何倍になるか。船や箱ごとにまとめて抽出すると、ふつう1より大きくなります。",
)
SHARE_ROWS_HELP = Text("Rows to provide for shares.", "年齢の割合を入力する欄を何行用意するか。")
FISH_HELP = Text("Also give the precision of a sample of this many fish.", "この尾数を査定したときの精度も求めます。")

SHARE_WANTED = Term("Share of the age", "年齢の割合", _FRACTION, "P")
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

LARGEST_SIZE = Term("Largest sample", "最大の査定尾数", FISH)
LEAST_SHARE = Term("Smallest share", "最小の割合", _FRACTION)
LEAST_CV = Term("Smallest CV", "最小の変動係数", _FRACTION)
METHOD = Text(
    "The fish to age for an age's share to reach a given coefficient of variation (CV) were found by Yamanaka's equation 24.",
    "各年齢の割合を目標の変動係数で推定するのに必要な査定尾数を、山中の(24)式で求めた。",
)
AT_RANDOM = Text("Every fish is drawn at random.", "抽出は1尾ずつの単純無作為抽出とした。")
WITH_EFFECT = Text("The design effect is {effect}.", "デザイン効果は {effect} とした。")
FROM_POPULATION = Text("The population is {fish} fish.", "母集団は {fish} 尾とした。")
FROM_ENDLESS = Text("The population is far larger than the sample.", "母集団は標本より十分大きいものとした。")
RESULT = Text(
    "The hardest target, a share of {share} with a CV of {cv}, needs {fish} fish.",
    "最も厳しい条件（割合 {share}、変動係数 {cv}）では、{fish} 尾の査定が必要である。",
)
LIMITS = Text(
    "Errors in reading ages are left out. Fish of one day, boat or box are alike, so a sample taken that way needs more "
    "than one taken at random.",
    "年齢査定の誤りは考慮していない。同じ日・船・箱の魚は似ているため、まとめて抽出する場合は単純無作為抽出より多くの尾数を要する。",
)

TARGETS_TOPIC = Text("Shares and CVs", "割合と変動係数")
NO_TARGETS = Remark(
    code="no_targets",
    level=WAITING,
    topic=TARGETS_TOPIC,
    en="Enter at least one share and one CV.",
    ja="年齢の割合と目標の変動係数を、1つ以上ずつ入力してください。",
)
TOO_MANY_TOPIC = Text("Fish that you can age", "査定できる尾数")
TOO_MANY = Remark(
    code="more_than_population",
    level=ERROR,
    topic=TOO_MANY_TOPIC,
    en="The fish that you can age outnumber the population. Check that the two are not swapped, and both in single fish.",
    ja="査定できる尾数が母集団の尾数を超えています。2つの取り違えや、千尾単位での入力がないか確認してください。",
)
DESIGN_TOPIC = Text("Way of sampling", "抽出の方法")
SIMPLE_RANDOM = Remark(
    code="simple_random",
    level=INFO,
    topic=DESIGN_TOPIC,
    en=(
        "These sizes hold if every fish is drawn at random. Fish taken by day, boat and box need several times as many: "
        "enter a design effect."
    ),
    ja="この尾数は、1尾ずつ無作為に抽出する場合の値です。日・船・箱ごとの多段抽出では数倍必要になるので、デザイン効果を入力してください。",
)
FEW_TOPIC = Text("Fish of the age", "その年齢の尾数")
FEWEST = Term("Fewest fish of the age to expect", "標本に見込むその年齢の尾数の下限", FISH)
FEW = Remark(
    code="few_of_the_age",
    level=CAUTION,
    topic=FEW_TOPIC,
    en=(
        "At a share of {}, the smallest of these samples would hold fewer than {fish} fish of that age, and may hold none. "
        "Choose a smaller CV."
    ),
    ja="割合 {} では、最も小さい標本に入るその年齢の魚は {fish} 尾未満の見込みで、1尾も入らないこともあります。変動係数を小さくしてください。",
)

ROUGHEST_CV = Term("Largest useful CV", "実用になる変動係数の上限", PLAIN)
ROUGH_CV = Remark(
    code="rough_cv",
    level=CAUTION,
    topic=TARGETS_TOPIC,
    en="A CV of {} says little about a share. Write 5% as 0.05, and check that shares and CVs are not swapped.",
    ja="変動係数 {} では割合がほとんど決まりません。5% は 0.05 と入力します。割合と変動係数の取り違えも確認してください。",
)
MOST_FISH = Term("Largest random sample that is likely", "現実的な査定尾数の上限", FISH)
HUGE_SAMPLE = Remark(
    code="huge_sample",
    level=CAUTION,
    topic=TARGETS_TOPIC,
    en="A share of {} at the smallest CV takes over {fish} fish drawn at random. Check the digits of both: 10% is 0.1.",
    ja="割合 {} を最小の変動係数で求めるには、無作為抽出でも {fish} 尾以上必要です。どちらも桁を確認してください（10% は 0.1）。",
)
LEAST_EFFECT = Term("Lowest usual design effect", "通常のデザイン効果の下限", PLAIN)
MOST_EFFECT = Term("Highest usual design effect", "通常のデザイン効果の上限", PLAIN)
ODD_EFFECT = Remark(
    code="odd_design_effect",
    level=CAUTION,
    topic=DESIGN_TOPIC,
    en="A design effect of {effect} is unusual. It is a factor, not a percentage: 1 at random, and a few by boat or box.",
    ja="デザイン効果 {effect} は通常の範囲を外れています。百分率ではなく倍率で、無作為抽出なら1、船や箱ごとの抽出なら数倍です。",
)
LEAST_POPULATION = Term("Smallest likely population", "通常の母集団の尾数の下限", FISH)
SMALL_POPULATION = Remark(
    code="small_population",
    level=CAUTION,
    topic=POPULATION,
    en="A population of only {fish} fish makes the samples much smaller. Enter single fish, not thousands or tonnes.",
    ja="母集団が {fish} 尾と小さく、必要な尾数が大きく減っています。千尾やトンではなく、尾数で入力してください。",
)
REPEATED_SHARE = Remark(
    code="repeated_target",
    level=CAUTION,
    topic=TARGETS_TOPIC,
    en="The share {} is there twice. Correct or clear one.",
    ja="割合 {} が重複しています。どちらかを直すか、消してください。",
)
REPEATED_CV = Remark(
    code="repeated_target",
    level=CAUTION,
    topic=TARGETS_TOPIC,
    en="The CV {} is there twice. Correct or clear one.",
    ja="変動係数 {} が重複しています。どちらかを直すか、消してください。",
)

DEMO_SIZE = Text("Fish to age at a share of {share} and a CV of {cv}", "(24)式 割合{share}、変動係数{cv}の標本数")
DEMO_REMARK = Text(
    "A misprint: equation 24 gives 225, and the rest of that column is 4 and 16 times 225.",
    "誤植です。(24)式からは 225 となり、同じ列のほかの値も 225 の4倍と16倍です。",
)
