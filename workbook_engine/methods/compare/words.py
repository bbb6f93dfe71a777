"""This module holds what `compare` says, in English and in Japanese."""

from workbook_engine.frame.remark import CAUTION, INFO, Remark
from workbook_engine.text import FISH, FLAG, SHARE, WORDS, Term, Text

TITLE = Text("Age composition by several methods", "複数の方法による年齢組成の比較")
SUMMARY = Text(
    "The age composition by every method that the inputs allow, side by side.",
    "入力から計算できるすべての方法で年齢組成を推定し、並べて比較します。",
)
ABOUT = Text(
    "As in the paper's Table 5 and Figures 3 to 5. Lengths and grades are different samples, so compare shares, not numbers. "
    "Methods that rest on the same growth figures can agree and still be wrong together.",
    "論文の表5、図3～5に相当します。体長と銘柄は別の標本なので、尾数ではなく割合を比べてください。"
    "同じ成長の数値に基づく方法は、結果が一致していても、そろって誤っていることがあります。",
)
COUNTS_HELP = Text(
    "Fish by grade. With it, the methods that work from grades join the comparison.",
    "銘柄別の水揚尾数の表。指定すると、銘柄を使う方法も比較に加わります。",
)
ONLY_HELP = Text("Compare only these methods: {}.", "比較する方法。限定するときに、{}から選びます。")
NAMES = {
    "slice": Text("Lengths, sliced", "体長－切断法"),
    "iterate-length": Text("Lengths, iterated", "体長－反復法"),
    "iterate-grade": Text("Grades, iterated", "銘柄－反復法"),
    "least-squares-length": Text("Lengths, least squares", "体長－最小二乗法"),
    "least-squares-grade": Text("Grades, least squares", "銘柄－最小二乗法"),
    "age-length-key": Text("Age-length key", "年齢－体長キー"),
    "mixture": Text("Polymodal analysis", "多峰解析"),
    "cohort-modes": Text("Cohort modes", "発生群への分解"),
}
# An option or an error must give the word to type, which in Japanese follows the method's name.
TO_TYPE = {method: Text(method, f"{name.ja}（{method}）") for method, name in NAMES.items()}
BY_LENGTH = Text("Length {}", "体長_{}")
BY_GRADE = Text("Grade {}", "銘柄_{}")
TOPIC = Text("{}: {}", "{}：{}")
IN_SENTENCE = Text("[{}] ", "【{}】")
WHOSE = Text("[{}]", "【{}】")
CHART = Text("Age composition by method", "方法別の年齢組成")
SHARE_BY = Term("{}", "{}", SHARE)
COUNT_BY = Term("{}", "{}", FISH)
NOTHING_TO_COMPARE = Text("compare has no method for the tables given. ", "指定された表で計算できる方法がありません。")
LACKS_INPUTS = Text("The inputs of {} are not all given. ", "{}に必要な入力がそろっていません。")
WHAT_EACH_NEEDS = Text(
    "Give --lengths with a growth curve, --length-at-age, --key or --aged (and for cohort-modes --sd-inf and --sd-rate); "
    "or --counts with --key, or with --length-at-age and --grades.",
    "--lengths には成長式、--length-at-age、--key、--aged のいずれかを（発生群への分解には --sd-inf と --sd-rate も）、"
    "--counts には --key（または --length-at-age と --grades）を添えてください。",
)
TOO_FEW_CLASSES = Text(
    "{} has more unknowns than there are classes. Use fewer ages.",
    "{}は、求める値の数に対して階級が足りません。年齢の数を減らしてください。",
)
BEFORE_T0 = Text(
    "{} cannot start from the curve, which gives the first age no length. Give --length-at-age.",
    "成長式では最初の年齢の体長が0以下になるため、{}の初期値にできません。--length-at-age を指定してください。",
)
LEFT_OUT = Remark(code="method_left_out", level=INFO, topic=Text("Left out", "比較から除いた方法"))
IS_LEFT_OUT = Term("Left out: {}", "比較から除外：{}", FLAG)
WHY_LEFT_OUT = {
    "least-squares-grade": Text(
        "It needs at least as many grades as ages, so it is left out.",
        "銘柄の数が年齢の数より少なく計算できないため、比較から除きました。",
    ),
    "mixture": Text(
        "The length classes are too few, or the curve gives the first age no length, so it is left out.",
        "体長階級が少なすぎるか、成長式で最初の年齢の体長が求まらないため、比較から除きました。",
    ),
}
AGED_OUTSIDE_KEY = Text(
    "{} has fish outside the length classes of {}. Add those classes to the key, or give --length-at-age in its place.",
    "{} に、{} の体長階級の範囲外の個体があります。その階級を追加するか、代わりに --length-at-age を指定してください。",
)
DIFFERENT_AGES = Text(
    "{} has the ages {}, and {} has {}. Give both the same ages.",
    "{} の年齢は {} ですが、{} では {} です。両方の年齢をそろえてください。",
)
LENGTHS = Text("Lengths", "体長組成")
GRADES = Text("Grades", "銘柄別尾数")

BY_METHOD = Text("Share of each age, by method", "方法別の年齢組成")
FURTHER_METHODS = Text("The further methods", "そのほかの方法による年齢組成")
REPORTED = Text(
    'The age composition was estimated by every method that the data allow, and that of "{}" is reported.',
    "年齢組成をこのデータで使える各方法により推定し、「{}」の結果を採用した。",
)
OTHERS_DIFFER = Text(
    "The other methods put up to {share} of the fish in other ages.",
    "ほかの方法では、最大で全体の {share} の魚が別の年齢とされた。",
)
SETTINGS_FOLLOW = Text("The settings were as follows.", "各方法の条件は次のとおりである。")
LIMITS = Text(
    "Lengths and grades are different samples, so only shares are compared. The spread among methods is no interval: "
    "those that rest on the same growth figures can agree and be wrong together.",
    "体長と銘柄は別の標本であるため、割合で比較した。方法間の差は信頼区間ではなく、同じ成長の数値に基づく方法は、そろって誤ることがある。",
)
STOPS = Text("{} iterations.", "反復{}回。")
NOT_NEGATIVE = Text("No share below 0.", "割合が負にならない条件で解いた。")
KEY_RULES = {
    "typed": Text("The key as entered.", "年齢別の組成は入力値。"),
    "probability": Text("The key from normal probabilities.", "年齢別の組成は正規分布の確率による。"),
    "density": Text("The key from normal densities at the midpoints.", "年齢別の組成は階級値での確率密度による。"),
}
OWN_FISH = Text(
    "The aged fish stand for the others of their length.", "査定した個体が、同じ体長階級の魚を代表すると仮定。"
)
GAPS_FILLED = Text("Classes with no aged fish are filled from normal curves.", "査定個体のない階級は正規分布で補った。")
MIXTURE_SETTINGS = Text(
    "Maximum likelihood on the chance of each class, with {}, starting from {}.",
    "階級に入る確率による最尤法、{}、初期値は{}。",
)
START_ON_CURVE = Text("the growth curve", "成長式から求めた体長")
START_AS_ENTERED = Text("the means and SDs on the Input sheet", "「入力」シートの平均体長と標準偏差")
COHORT_SPREAD = Text(
    "Limiting SD {sd} cm, approached at {rate} a period; sampled in period {season}.",
    "標準偏差の式 σ∞ = {sd}cm、k = {rate}/期、標本は第{season}期。",
)
COHORT_STEPS = Text("{} cohorts a year, {} rounds.", "発生群は年{}群、再調整{}回。")
METHOD = Term("Method", "方法", WORDS)
FISH_BY = Term("Fish of all ages: {}", "全年齢の尾数：{}", FISH)
GAP = Term("Gap from the reported share: {}", "報告値との差：{}", SHARE)
_ROUGH_SHARE = SHARE.shown_as("0%")
APART = Term("Fish put in another age", "別の年齢とされる魚の割合", _ROUGH_SHARE)
WIDEST = Term("The most of those", "その最大値", _ROUGH_SHARE)
FAR_APART = Term("Share in other ages that needs a look", "注意とする、別の年齢とされる割合", _ROUGH_SHARE)
DISAGREE = Remark(
    code="methods_disagree",
    level=CAUTION,
    topic=Text("Agreement of the methods", "方法間の一致"),
    en=(
        "{}: over {share} of the fish get another age than in the figure to report. Check that the inputs are of one stock, "
        "with ages counted alike."
    ),
    ja="{}では、全体の {share} を超える魚が報告値と別の年齢になります。各入力が同じ資源のもので、年齢の数え方が同じか確認してください。",
)

TABLE5_SLICED = Text("Table 5, sliced lengths, 1993, age {age}", "表5 体長－切断法 1993年 {age}歳")
SLICED_REMARK = Text(
    "The paper's sliced numbers do not follow from the 1 cm classes that its Table 4 prints.",
    "論文の切断法の尾数は、表4の1cm階級の体長組成からは再現できません。",
)
