"""These messages are about a saved workbook that cannot be opened, or whose inputs cannot be taken over."""

from workbook_engine.text import Text

IN_FILE = Text("{}: {}", "{}: {}")

NOT_OURS = Text(
    "This workbook was not made by workbook-engine, or has lost both its properties and its About sheet. "
    "Give a workbook from build, template or fill, or check this one with review.",
    "workbook-engine で作ったブックではないか、プロパティと「説明」シートの両方が失われています。"
    "build、template、fill で作ったブックを指定してください。それ以外のブックは review で点検できます。",
)
NEWER_FORMAT = Text(
    "The workbook has a newer format ({format}) than this program reads ({known}). Update workbook-engine.",
    "ブックの形式（{format}）が、このソフトで読める形式（{known}）より新しいものです。workbook-engine を更新してください。",
)
UNKNOWN_METHOD = Text(
    "The workbook's method, {}, is unknown to this program and may be newer. Update workbook-engine.",
    "ブックの手法 {} は、このソフトにありません。新しい版で作られた可能性があるので、workbook-engine を更新してください。",
)
BAD_STAMP = Text(
    "The stamp that gives the workbook's method and sizes is damaged ({}). Paste the inputs into a new template.",
    "ブックの手法と大きさを記した識別情報が壊れています（{}）。新しいテンプレートに入力値を貼り付けてください。",
)
OVERSTATED = Text(
    "it claims {claimed:,} cells on sheets that span {held:,}",
    "{held:,} セルのシートに対して {claimed:,} セルと記されています",
)
OUR_FAULT = Text(
    "workbook-engine failed while it laid this workbook out ({}). This is most likely a fault in the program. Keep the file as it is, and send it with this message to whoever looks after the program.",
    "このブックの計算式を組み立てる途中で、workbook-engine が停止しました（{}）。プログラム側の不具合と思われます。ファイルはそのまま残し、このメッセージと一緒にプログラムの管理者へお知らせください。",
)
NO_INPUT_SHEET = Text(
    "The sheet {} is missing, and the inputs with it. Use an earlier copy, or build the workbook again.",
    "「{}」シートがなく、入力値が失われています。以前のコピーを使うか、ブックを作り直してください。",
)
UNREADABLE_ENTRY = Text(
    "{cell} ({meaning}) holds {found}. Enter {rule} there, or empty the cell.",
    "{cell}（{meaning}）の内容が {found} です。{rule}を入力するか、空欄にしてください。",
)
STRAYS = Text(
    "These numbers stand by a table of yellow cells and cannot be taken into it, so they would be lost: {}. "
    "If they are data, type them into yellow cells, or into a row inserted in the table with its label. "
    "If they are not, move them to another sheet.",
    "次の数値は入力表のそばにありますが、表に取り込めないため失われてしまいます：{}。"
    "データであれば、黄色のセルか、表の中に挿入した行に見出しとともに入力してください。データでなければ別のシートに移してください。",
)
NOT_TAKEN_IN = Text(
    "The data that were added in {} cannot be taken into their table yet, and would be lost. {}",
    "追加されたデータ（{}）は、このままでは表に取り込めず、失われてしまいます。{}",
)
COMPANION_LACKS = Text(
    'The table "{table}" has a line for each {axis} too, and lacks the new one. Insert {line} there, fill it in, and run fill.',
    "「{table}」の表も{axis}ごとに並んでいますが、同じ位置に追加されていません。{line}を挿入して入力してから、fill を実行してください。",
)
ROW_BEFORE = Text("a row above row {}", "{} 行目の上に行")
COLUMN_BEFORE = Text("a column before column {}", "{} 列の左に列")
CANNOT_GROW = Text(
    "The workbook cannot have more lines for {}. Put the data into its yellow cells, or build it again.",
    "このブックでは{}を増やせません。黄色のセルに入力するか、ブックを作り直してください。",
)
CUT_FIRST = Text(
    "Cells on that sheet were also cut and pasted. Put those back, and run fill.",
    "同じシートで切り取りと貼り付けも行われています。元の位置に戻してから、fill を実行してください。",
)
NO_NUMBER = Text(
    "{} holds no number. Enter one there, or empty the cell.",
    "{} が数値ではありません。数値を入力するか、空欄にしてください。",
)
MOVED_INPUTS = Text(
    "{}: rows or columns were inserted or deleted among its inputs. The results were worked out from its inputs as "
    "they now stand, and may differ from what it shows. Audit it.",
    "{}: 入力欄に行または列の挿入・削除があります。現在の入力値から計算し直したため、ブックの表示と異なることがあります。"
    "audit で確認してください。",
)
