"""These are the words of the type 2 rule."""

from workbook_engine.methods.status.words import FACTOR, YEAR_COUNT
from workbook_engine.text import FLAG, NUMBER, SHARE, WHOLE, Term, Text

SHEET = Text("Type 2 rule", "2系規則")
TITLE = Text("ABC by the type 2 rule", "2系規則による ABC")
NOTE = Text(
    "ABC = α × mean catch, with α = β exp(k (D - target)) and k = δ1 + δ2 (AAV^2 + 1)^δ3 max(limit - D, 0) / D.",
    "ABC = α × 平均漁獲量、α = β exp(k (D - 目標水準))、k = δ1 + δ2 (AAV^2 + 1)^δ3 max(限界水準 - D, 0) / D",
)
INPUT_CAPTION = Text("The type 2 rule. Empty cells mean 80% and 1", "2系規則の設定（空欄は目標水準80%、β = 1）")
CONSTANTS = Text("The rule's standard values", "規則の標準値")
STEPS = Text("Steps", "算定の手順")
BY_YEAR = Text("By year", "年別の値")
READY = Term("The rule can be applied", "規則を適用できる", FLAG)
STANDARD_TARGET = Term("Standard target level", "目標水準の標準値", SHARE)
LIMIT_OF_TARGET = Term("Limit level over target level", "目標水準に対する限界水準の比", FACTOR)
YEARS_TO_ABC = Term("Years from the data to the ABC", "データの最終年から ABC の対象年まで", YEAR_COUNT)
TARGET = Term("Target level", "目標水準", SHARE)
LIMIT = Term("Limit level", "限界水準", SHARE)
BETA = Term("Coefficient β", "調整係数 β", NUMBER.shown_as("0.00"))
DELTA = Term("Coefficient δ{}", "調整係数 δ{}")
IS_PAIR = Term("The year before has one too", "前年も値あり", FLAG)
VARIATION = Term("Variation", "前年からの変動", NUMBER, "2 |I(t) - I(t-1)| / (I(t) + I(t-1))")
SQUARE = Term("Squared deviation", "偏差の2乗", NUMBER)
MEAN = Term("Mean {}", "{}の平均")
SD = Term("SD of the {}", "{}の標準偏差")
LEVEL = Term(
    "Level D in the rule",
    "資源量水準 D",
    SHARE,
    Text("Φ((last index - mean) / SD)", "Φ((直近年の指標値 - 平均) / 標準偏差)"),
)
AAV = Term("Yearly variation AAV", "年変動指標 AAV", FACTOR)
K = Term(
    "Steepness k",
    "係数 k",
    NUMBER,
    Text("δ1 + δ2 (AAV^2 + 1)^δ3 max(limit - D, 0) / D", "δ1 + δ2 (AAV^2 + 1)^δ3 max(限界水準 - D, 0) / D"),
)
ALPHA = Term("Factor α", "漁獲量に乗じる係数 α", FACTOR, Text("β exp(k (D - target))", "β exp(k (D - 目標水準))"))
ABC = Term("ABC", "ABC", equation=Text("α × mean catch", "α × 平均漁獲量"))
YEAR = Term("Year of the ABC", "ABC の対象年", WHOLE)
INDEX_TARGET = Term("Target level of the {}", "目標水準の{}")
INDEX_LIMIT = Term("Limit level of the {}", "限界水準の{}")
POINTS_CAPTION = Text(
    "The normal quantiles of the two levels, by Newton's method", "各水準の標準正規分位点（ニュートン法）"
)
STEP = Term("Step", "回", WHOLE)
STEP_PATTERN = Text("step {}", "{}回目")
TARGET_POINT = Term("Normal quantile of the target level", "目標水準の標準正規分位点", NUMBER)
LIMIT_POINT = Term("Normal quantile of the limit level", "限界水準の標準正規分位点", NUMBER)
