"""Words of `compare`."""

from workbook_engine.text.core import Text
from workbook_engine.text.terms import FISH, SHARE, Term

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
NAMES = {
    "slice": Text("Lengths, sliced", "体長－切断法"),
    "iterate-length": Text("Lengths, iterated", "体長－反復法"),
    "iterate-grade": Text("Grades, iterated", "銘柄－反復法"),
}
BY_LENGTH = Text("Length {}", "体長_{}")
BY_GRADE = Text("Grade {}", "銘柄_{}")
TOPIC = Text("{}: {}", "{}：{}")
IN_SENTENCE = Text("[{}] ", "【{}】")
SHARES_CAPTION = Text("Age composition", "年齢組成")
COUNTS_CAPTION = Text("Numbers at age", "年齢別尾数")
SHARE_BY = Term("{}", "{}", SHARE)
COUNT_BY = Term("{}", "{}", FISH)
NOTHING_TO_COMPARE = Text(
    "compare has no method to run. Give --lengths with a growth curve or --length-at-age, or --counts with --key "
    "or with --length-at-age and --grades.",
    "compare で計算できる方法がありません。--lengths に成長式か --length-at-age を添えるか、"
    "--counts に --key（または --length-at-age と --grades）を添えてください。",
)
DIFFERENT_AGES = Text(
    "{} has the ages {}, and {} has {}. Give both the same ages.",
    "{} の年齢は {} ですが、{} では {} です。両方の年齢をそろえてください。",
)
LENGTHS = Text("Lengths", "体長組成")
GRADES = Text("Grades", "銘柄別尾数")
