"""These are the help and the messages of the command line."""

from workbook_engine.text import Text

PROGRAM = Text(
    "Excel workbooks of live formulas for age composition and stock size, checked cell by cell.",
    "年齢組成と資源量を計算する数式入りの Excel ブックを作り、全セルを検算します。",
)
VERSION = Text("Show the version.", "バージョンを表示します。")
BUILD = Text(
    "Build one workbook, recalculate it and compare every cell with NumPy.",
    "ブックを1つ作り、再計算して全セルを NumPy の値と照合します。",
)
TEMPLATE = Text("Make an empty workbook to type into.", "入力用の空のブックを作ります。")
FILL = Text(
    "Keep what was typed into a workbook, replace the tables given, and solve and check it again. "
    "It takes every option that build has for the workbook's method.",
    "ブックに入力された値を引き継ぎ、指定した表だけを差し替えて、計算と検算をやり直します。"
    "そのブックの手法の build と同じオプションが使えます。",
)
DEMO = Text(
    "Build the papers' workbooks, and compare our figures with the published ones.",
    "各論文のブックを作り、計算値を論文の値と比べます。",
)
READ = Text("Show how a table is understood.", "表がどう読み取られるかを表示します。")
OUTPUT = Text("The workbook to write.", "書き出すブック。")
OUTPUT_FOLDER = Text("The folder to write into.", "書き出し先のフォルダー。")
WORKBOOK = Text("A workbook made by this program.", "このソフトで作ったブック。")
JSON = Text("Print one JSON object and nothing else.", "結果を1個の JSON として出力します。")
DEFAULT = Text(" Default: {}.", "既定値は {}。")
REPEATABLE = Text(" Repeatable.", "複数回指定できます。")
READING_PANEL = Text("Reading tables", "表の読み方")

ERROR = Text("Error: {}", "エラー: {}")
WARNING = Text("Warning: {}", "注意: {}")
SAVED = Text(
    "Saved {path}. {engine} recalculated {cells:,} formulas, and all agree with NumPy.",
    "{path} を保存しました。{engine} で再計算した {cells:,} 個の数式は、すべて NumPy の値と一致しています。",
)
NOT_SAVED = Text(
    "Nothing was saved: {mismatches:,} of {cells:,} formulas differ from NumPy in {engine}. "
    "This is a fault of the program; please report it with the inputs.",
    "保存しませんでした。{engine} で再計算した {cells:,} 個の数式のうち {mismatches:,} 個が NumPy の値と一致しません。"
    "ソフトの不具合ですので、入力データを添えて報告してください。",
)
MORE_ROWS = Text("The workbook and --json have the rest.", "そのほかの結果はブックまたは --json で確認できます。")
TO_ACCEPT = Text(
    'To accept "{words}", add --accept "{number}=your reason".',
    '「{words}」を了承するには --accept "{number}=理由" を加えます。',
)
NOTE = Text("Note: {}", "参考: {}")

_KINDS = (
    "counts, key, keys, grades, length-at-age, aged, aged-fish, catch, total-catch, effort, class-ages, tagged, "
    "weight-at-age, maturity, index, history, at-age, releases"
)
KIND_HELP = Text(f"The kind of table: {_KINDS}.", f"表の種類（{_KINDS}）。")
FILE_HELP = Text("A CSV, .xlsx, .xls or .ods file.", "CSV、.xlsx、.xls、.ods のファイル。")

USAGE = Text("Usage: {} [options]", "使い方: {} [オプション]")
A_COMMAND = Text("COMMAND", "コマンド")
COMMANDS = Text("Commands", "コマンド")
ARGUMENTS = Text("Arguments", "引数")
OPTIONS = Text("Options", "オプション")
HELP = Text("Show this help.", "この説明を表示します。")
# By how Typer's own message begins.
USAGE_ERRORS = {
    r"No such option:? '?([^\s']+)": Text("There is no option {}. ", "{} というオプションはありません。"),
    r"No such command '(.*?)'": Text(
        "There is no command or method called {}. ", "{} というコマンドや手法はありません。"
    ),
    r"Missing (?:option|argument|parameter) '(.*?)'": Text("{} must be given. ", "{} を指定してください。"),
    r"Missing command": Text("A command or a method must be named. ", "コマンドまたは手法を指定してください。"),
    r"Option '(.*?)' requires": Text("{} needs a value after it. ", "{} の後ろに値を指定してください。"),
    r"Option '(.*?)' does not take": Text("{} takes no value. ", "{} に値は指定できません。"),
    r"Got unexpected extra argument\S* \((.*)\)": Text(
        "This belongs to no option: {}. Put a name that has spaces in double quotes. ",
        "「{}」はどのオプションの値でもありません。空白を含む名前は二重引用符で囲んでください。",
    ),
}
PERHAPS = Text("Did you mean {}? ", "{} のことでしょうか。")
SEE_HELP = Text('See "{} --help".', "使い方は「{} --help」で表示できます。")
