"""Messages about tables that do not fit together."""

from workbook_engine.text.core import Text

SOURCE_LINE = Text("{flag}: {name} (SHA-256 {sha256})", "{flag}: {name}（SHA-256 {sha256}）")
NOTE_LINE = Text("{}: {}", "{}: {}")
IN_FILES = Text("{}: {}", "{}: {}")
BAD_INPUT = Text("{meaning} is {value:g}. Give {rule}.", "{meaning} が {value:g} です。{rule}にしてください。")
LONG_NAME = Text("{meaning} is too long. Give {rule}.", "{meaning} が長すぎます。{rule}にしてください。")
NEEDS_LENGTHS = Text(
    "{place}: this method needs fish by length, and the table has no lengths. Name the column with --column length=HEADER.",
    "{place}: この手法には体長別の尾数が必要ですが、体長の列がありません。--column length=見出し で列を指定してください。",
)
NEEDS_GRADES = Text(
    "{place}: fish by grade are needed here, and the table has no grades. Name the column with --column grade=HEADER.",
    "{place}: ここには銘柄別の尾数が必要ですが、銘柄の列がありません。--column grade=見出し で列を指定してください。",
)
NO_CLASSES = Text(
    "{place}: the table has no fish. Check the file.", "{place}: 表に尾数がありません。ファイルを確認してください。"
)
UNKNOWN_GRADE = Text(
    "{place}: the grade {grade} is not in {other}, which has {known}. Add it there, or give --alias {grade}=GRADE.",
    "{place}: 銘柄「{grade}」が {other} にありません（あるのは {known}）。"
    "その表に追加するか、--alias {grade}=銘柄名 を指定してください。",
)
REPEATED_GRADE = Text(
    "{place}: the grade {grade} appears twice. Keep one row for it.",
    "{place}: 銘柄「{grade}」が重複しています。1行にしてください。",
)
UNKNOWN_CLASS = Text(
    "{place}: the class {lower:g} to {upper:g} cm does not fit into a class of {other}. Use the same classes in both, "
    "and check --class-label and --length-unit.",
    "{place}: 階級 {lower:g}～{upper:g}cm が {other} のどの階級にも収まりません。両方の階級をそろえ、"
    "--class-label と --length-unit も確認してください。",
)
OVERLAPPING_GRADES = Text(
    "{place}: the grades {first} and {second} overlap. Correct their limits, so that a fish has only one grade.",
    "{place}: 銘柄「{first}」と「{second}」の範囲が重なっています。1尾が1つの銘柄にだけ入るように直してください。",
)
BACKWARD_GRADE = Text(
    "{place}: the grade {grade} ends before it begins. Correct its limits.",
    "{place}: 銘柄「{grade}」の上限が下限以下です。範囲を直してください。",
)
GRADE_WITHOUT_LIMIT = Text(
    "{place}: the grade {grade} has no lower limit, and only the smallest may lack one. Enter it.",
    "{place}: 銘柄「{grade}」に下限がありません。下限を省けるのは最小の銘柄だけです。",
)
GRADE_GAP = Text(
    "{place}: there is a gap between the grades {first} and {second}. Fish of that size are taken to be {first}.",
    "{place}: 銘柄「{first}」と「{second}」の間にすき間があります。その大きさの魚は「{first}」に入るものとしました。",
)
NO_GRADE_LIMITS = Text(
    "{place}: the grades have no limits in cm. Add min_cm, or give min_kg with --weight-a and --weight-b.",
    "{place}: 銘柄の範囲（cm）がありません。min_cm の列を加えるか、min_kg の列と --weight-a、--weight-b を指定してください。",
)
DENSITY_NEEDS_LENGTHS = Text(
    "--key-rule density needs length classes, because the end grades have no midpoint. Leave it out.",
    "両端の銘柄には階級値がないため、--key-rule density は体長階級にしか使えません。指定を外してください。",
)
KEY_OR_LENGTH_AT_AGE = Text(
    "{} needs --key, or --length-at-age to make the key from.",
    "{} には --key か、組成を求めるための --length-at-age が必要です。",
)
FILLED_GAPS = Text(
    "Length classes with no fish were added where the table skips them: {}.",
    "表にない体長階級 {} 個を、0尾として補いました。",
)
CLOSED_TOP = Text(
    "The open class from {lower:g} cm is shown as {lower:g} to {upper:g} cm.",
    "{lower:g}cm 以上の階級は {lower:g}～{upper:g}cm として表示します。",
)
ONE_OR_EACH = Text(
    "{flag} has {given} values. Give one, or one for each of the {ages} ages.",
    "{flag} の値が {given} 個あります。1個にするか、{ages} 個の年齢すべてに指定してください。",
)
WRONG_WORKBOOK = Text(
    "{path}: this is a {method} workbook, whose results cannot stand for {flag}. Give a table instead.",
    "{path}: {method} のブックの結果は {flag} には使えません。表を指定してください。",
)
UNUSABLE_WORKBOOK = Text(
    "{path}: its results cannot be used. {reason}", "{path}: このブックの結果は使えません。{reason}"
)
