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
LENGTHS = Text("Lengths", "体長組成")
GRADES = Text("Grades", "銘柄別尾数")
