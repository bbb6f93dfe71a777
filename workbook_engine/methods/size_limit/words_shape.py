"""This module holds the words of the sheets that set the exponential composition beside normal cohorts."""

from workbook_engine.text import CM, FLAG, NUMBER, PLAIN, SHARE, WHOLE, WORDS, Term, Text

_WEIGHT = NUMBER.shown_as("#,##0.00")
_SMALL = NUMBER.shown_as("0.00000")

COHORT_SHEET = Text("Cohorts", "年級別")
COHORT_TITLE = Text(
    "Fish and yield if each cohort is normal (equations 14-18)", "各年級を正規分布とした尾数と漁獲高（式14～18）"
)
COHORT_NOTE = Text(
    "The youngest cohort counts as one fish. The cohorts past the table lie wholly above both lengths, and are summed as a series.",
    "最若齢の年級を1尾とした相対値です。表より高齢の年級は全体が制限体長以上にあるものとし、級数の和で加えます。",
)
COHORT = Term("Cohort n", "年級 n", WHOLE)
COHORT_PATTERN = Text("cohort {}", "年級{}")
COHORTS_CAPTION = Text("The cohorts", "各年級の平均体長と尾数")
COHORT_MEAN = Term("Mean length", "平均体長", CM, "l0 + n g")
COHORT_SIZE = Term("Fish", "尾数", _SMALL, "ρ^n  (10)")
COHORT_SURVIVAL = Term("Survival a year ρ", "生残率 ρ", NUMBER, "ρ = exp(-k g)")
ODDS = Term("Mean years still to live", "平均余命", NUMBER, "ρ / (1 - ρ)")
OLDER_START = Term("Mean length of the first of them", "その最初の年級の平均体長", CM)
CUT = Term("Above", "範囲", WORDS)
CUTS = (Text("l0 and over", "l0 以上"), Text("lr and over", "lr 以上"))
DISTANCE = Term(
    "SDs from the cohort's mean to the length",
    "平均体長からの距離（標準偏差単位）",
    NUMBER,
    "t = (l - l0 - n g) / SD  (15)",
)
FISH_ABOVE = Term("Fish above the length", "その体長以上の尾数", _SMALL, "ρ^n I(t)  (16)")
WEIGHT_ABOVE = Term(
    "Weight above the length",
    "その体長以上の重量",
    _WEIGHT,
    Text("ρ^n integral of l^3 N(l0 + n g, SD^2)  (17)", "ρ^n ∫ l^3 N(l0 + n g, SD^2) dl  (17)"),
)
OLDER_CAPTION = Text("The cohorts past the table", "表より高齢の年級")
OLDER_COUNT = Term("Their fish", "その尾数", _SMALL)
OLDER_MASS = Term("Their weight", "その重量", _WEIGHT)
TOTALS_CAPTION = Text("The two shapes side by side", "指数分布と複合正規分布の比較")
EXPONENTIAL_FISH = Term("Fish: exponential", "尾数（指数分布）", _SMALL, "exp(-k (l - l0)) / (k g)")
NORMAL_FISH = Term("Fish: normal cohorts", "尾数（複合正規分布）", _SMALL, "(16)")
EXPONENTIAL_WEIGHT = Term("Weight: exponential", "重量（指数分布）", _WEIGHT, "exp(-k (l - l0)) T(k, l) / g")
NORMAL_WEIGHT = Term("Weight: normal cohorts", "重量（複合正規分布）", _WEIGHT, "(17)")
SPARED = Term("Share of today's fish that are spared", "制限で保護される尾数の割合", SHARE)
NORMAL_SPARED = Term("Fish spared, by the cohorts", "複合正規分布で保護される尾数の割合", SHARE)
NORMAL_LOSS = Term("Yield lost at first, by the cohorts", "複合正規分布での制限直後の減少率", SHARE)

SEARCH_SHEET = Text("Best SD", "最適な標準偏差")
SEARCH_TITLE = Text("The SD at which the cohorts agree best with the exponential", "指数分布に最もよく合う標準偏差")
SEARCH_NOTE = Text(
    "Each trial SD gets a misfit: the squared gaps over the squared exponential, in numbers plus the same in yield. "
    "A parabola through the best three gives the answer; if the first or last trial is best, it stands.",
    "試す標準偏差ごとに、差の2乗和を指数分布の2乗和で割り、尾数の分と漁獲高の分を足して「ずれ」とします。"
    "最良の3点を通る放物線から答えを求めます。端の値が最良のときはその値とします。",
)
YEARS_GROWN = Term("Years of growth past l0", "l0 からの成長年数", PLAIN)
GROWN_PATTERN = Text("{} years past l0", "l0 から{}年")
LENGTH = Term("Length", "体長", CM, Text("l0 + years * g", "l0 + 年数 * g"))
TRIAL = Term("SD / g", "標準偏差 / g", PLAIN)
TRIAL_PATTERN = Text("SD {} g", "σ={}g")
TRIAL_SD = Term("Trial SD", "試す標準偏差", CM)
GAP = Term(
    "Cohorts less exponential", "複合正規分布と指数分布の差", NUMBER, "g Σ ρ^n N(l; l0 + n g, SD^2) - exp(-k (l - l0))"
)
CUBE = Term("Weight of a fish", "1尾の重量", _WEIGHT, "l^3")
NUMBERS_MISFIT = Term("Misfit in numbers", "尾数のずれ", _SMALL)
YIELD_MISFIT = Term("Misfit in yield", "漁獲高のずれ", _SMALL)
MISFIT = Term("Misfit", "ずれの合計", _SMALL)
TRIALS_CAPTION = Text("The trials", "標準偏差ごとのずれ")
BEST_TRIAL = Term("Row of the best trial", "ずれが最小の行", WHOLE)
SHIFT = Term("Rows on to the parabola's lowest point", "放物線の最小点までの行数", NUMBER)
BEST_SD = Term("SD that agrees best", "最もよく合う標準偏差", CM)

CURVE_SHEET = Text("Shape", "組成の形")
CURVE_TITLE = Text("The exponential beside the normal cohorts (Figure 1)", "指数分布と複合正規分布の比較（図1）")
CURVE_NOTE = Text(
    "Both are fish in one year's growth, with the youngest cohort as 1. Modes are counted along this table.",
    "どちらも年成長 g の幅あたりの尾数で、最若齢の年級を1とします。モードはこの表の範囲で数えます。",
)
SD_USED = Term("SD of length in use", "比較に使う標準偏差", CM)
EXPONENTIAL = Term("Exponential", "指数分布", _SMALL, "exp(-k (l - l0))")
NORMALS = Term("Normal cohorts", "複合正規分布", _SMALL, "g Σ ρ^n N(l; l0 + n g, SD^2)  (10)")
EXPONENTIAL_YIELD = Term("Yield: exponential", "漁獲高（指数分布）", _WEIGHT, "l^3 exp(-k (l - l0))")
NORMAL_YIELD = Term("Yield: normal cohorts", "漁獲高（複合正規分布）", _WEIGHT)
IS_PEAK = Term("A mode", "モード", FLAG)
MODES = Term("Modes among the first four cohorts", "若い4年級の範囲のモードの数", WHOLE)
