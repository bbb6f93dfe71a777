"""Messages about a saved workbook that cannot be opened, or whose inputs cannot be taken over."""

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
UNWORKABLE = Text(
    "The method cannot be worked out from the workbook's inputs and settings ({}). Check the yellow cells.",
    "ブックの入力値と設定では計算できません（{}）。黄色のセルを確認してください。",
)
NO_INPUT_SHEET = Text(
    "The sheet {} is missing, and the inputs with it. Use an earlier copy, or build the workbook again.",
    "「{}」シートがなく、入力値が失われています。以前のコピーを使うか、ブックを作り直してください。",
)
UNREADABLE_ENTRY = Text(
    "{cell} ({meaning}) holds {found}. Enter {rule} there, or empty the cell.",
    "{cell}（{meaning}）の内容が {found} です。{rule}を入力するか、空欄にしてください。",
)
MOVED_INPUTS = Text(
    "{}: rows or columns were inserted or deleted among its inputs, and inserted cells are not counted. Audit it.",
    "{}: 入力欄に行または列の挿入・削除があります。挿入されたセルは計算に入りません。audit で確認してください。",
)
