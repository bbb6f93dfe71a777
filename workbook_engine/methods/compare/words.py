"""Words of `compare`."""

from workbook_engine.text import FISH, SHARE, Term, Text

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
COUNTS_HELP = Text("Fish by grade.", "銘柄別の水揚尾数の表。")
ONLY_HELP = Text("Compare only these methods: {}.", "比較する方法を限定します（{}）。")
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
BY_LENGTH = Text("Length {}", "体長_{}")
BY_GRADE = Text("Grade {}", "銘柄_{}")
TOPIC = Text("{}: {}", "{}：{}")
IN_SENTENCE = Text("[{}] ", "【{}】")
SHARE_BY = Term("{}", "{}", SHARE)
COUNT_BY = Term("{}", "{}", FISH)
NOTHING_TO_COMPARE = Text("compare has no method for the tables given. ", "指定された表で計算できる方法がありません。")
LACKS_INPUTS = Text("The inputs of {} are not all given. ", "{} に必要な入力がそろっていません。")
WHAT_EACH_NEEDS = Text(
    "Give --lengths with a growth curve, --length-at-age, --key or --aged (and for cohort-modes --sd-inf and --sd-rate); "
    "or --counts with --key, or with --length-at-age and --grades.",
    "--lengths には成長式、--length-at-age、--key、--aged のいずれかを（cohort-modes には --sd-inf と --sd-rate も）、"
    "--counts には --key（または --length-at-age と --grades）を添えてください。",
)
TOO_FEW_CLASSES = Text(
    "{} has more unknowns than there are classes. Use fewer ages.",
    "{} は、求める値の数に対して階級が足りません。年齢の数を減らしてください。",
)
BEFORE_T0 = Text(
    "{} cannot start from the curve, which gives the first age no length. Give --length-at-age.",
    "成長式では最初の年齢の体長が0以下になるため、{} の初期値にできません。--length-at-age を指定してください。",
)
LEFT_OUT = Text(" It is left out of the comparison.", "この方法は比較から除きました。")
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

TABLE5_SLICED = Text("Table 5, sliced lengths, 1993, age {age}", "表5 体長－切断法 1993年 {age}歳")
SLICED_REMARK = Text(
    "The paper's sliced numbers do not follow from the 1 cm classes that its Table 4 prints.",
    "論文の切断法の尾数は、表4の1cm階級の体長組成からは再現できません。",
)
