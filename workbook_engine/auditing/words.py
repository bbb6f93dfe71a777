"""What an audit says: its findings, its warnings, and what `fill` left behind."""

from workbook_engine.text import Text

AT_CELL = Text("{place} ({meaning}): {sentence}", "{place}（{meaning}）：{sentence}")
AT_SHEET = Text("Sheet {place}: {sentence}", "「{place}」シート：{sentence}")
EMPTY = Text("nothing", "空欄")
QUOTED = Text('"{}"', '"{}"')
LABEL = Text("Fixed words", "固定の文言")
WHOLE_SHEET = Text("The whole sheet", "シート全体")
IN_CONTEXT = Text("{}: {}", "{}：{}")
SPACE = Text(" ", "")

FORMULA_OVERWRITTEN = Text(
    "The cell holds {found} where the formula {expected} belongs.", "数式 {expected} が {found} で上書きされています。"
)
FORMULA_CLEARED = Text("The formula {expected} has been cleared.", "数式 {expected} が消されています。")
BLOCK_OVERWRITTEN = Text(
    "All {count:,} formulas have given way to values or blanks; the first was {expected}.",
    "{count:,} 個の数式がすべて、値または空欄に置き換わっています（先頭の数式は {expected}）。",
)
FORMULA_CHANGED = Text(
    "The formula is {found} and should be {expected}.", "数式が {found} に変わっています。正しくは {expected} です。"
)
FIXED_CHANGED = Text(
    "The cell holds {found} and should hold {expected}.", "内容が {found} に変わっています。正しくは {expected} です。"
)
GIVES_ERROR = Text("It gives {}.", "計算結果は {} です。")
NOT_RUN = Text(
    "It was not run, since it reaches outside the file, is too large or cannot be worked out faithfully here; its saved value was used.",
    "ファイルの外を参照する、範囲が大きすぎる、またはこのソフトでは正確に計算できない数式のため、実行せずに保存値を使いました。",
)

DIGITS_AS_TEXT = Text(
    "{found} is stored as text, which sums pass over. Type it again as a number.",
    "{found} が文字列として入っていて、合計に含まれません。数値として入力し直してください。",
)
SPACES_ONLY = Text(
    "The cell looks empty and holds spaces or an empty text. Clear it.",
    "空欄に見えますが、空白または空の文字列が入っています。削除してください。",
)
WRONG_ENTRY = Text("The cell holds {found}. Enter {rule}.", "内容が {found} です。{rule}を入力してください。")
FIT_INPUTS = Text("inputs that pass the check", "検算に合格する入力値")

SOLVED_DIFFERS = Text(
    "The pink number is {found}, and solving for the workbook's inputs gives {expected}.",
    "ピンクの数値は {found} ですが、ブックの入力値で求め直すと {expected} になります。",
)
MORE_SOLVED_DIFFER = Text("{:,} more pink numbers differ too.", "ほかに {:,} 個のピンクの数値も一致しません。")
SOLVED_OUT_OF_DATE = Text(
    "The inputs have changed since the pink numbers were solved for, and the final answer rests on them. Run fill.",
    "ピンクの数値を求めた後で入力値が変わっており、最終結果はその数値に基づいています。fill を実行してください。",
)
SAVED_DIFFERS = Text(
    "The formula is right, but its saved value is {found}, and the inputs give {expected}.",
    "数式は正しいのですが、保存されている値は {found} で、入力値から計算した {expected} と一致しません。",
)
SAVED_BEFORE_INPUT = Text(
    "The saved values that depend on this input do not follow from it: it seems to have been changed without recalculation.",
    "この入力値に依存するセルの保存値が、入力値と合いません。変更した後で再計算されていないようです。",
)
RECALCULATE = Text("Recalculate (Ctrl+Alt+F9) and save again.", "再計算（Ctrl+Alt+F9）してから保存し直してください。")
ENGINE_DIFFERS = Text(
    "The formula is right, but {engine} gives {found} and NumPy gives {expected}. "
    "Check for extreme inputs; if there are none, please report this with the workbook.",
    "数式は正しいのですが、{engine} の計算値 {found} が NumPy の値 {expected} と一致しません。"
    "極端な入力値がないか確認し、なければブックを添えて報告してください。",
)

SHEET_MISSING = Text("The sheet is missing or empty.", "シートがないか、空になっています。")
SHEET_RENAMED = Text("It has been renamed from {}.", "シート名が「{}」から変更されています。")
# By rows or columns, inserted or deleted, and one or several.
SHIFTED = {
    ("rows", True, True): Text("Row {first} was inserted.", "{first} 行目が挿入されています。"),
    ("rows", True, False): Text("Rows {first} to {last} were inserted.", "{first}～{last} 行目が挿入されています。"),
    ("rows", False, True): Text("Row {first} was deleted.", "{first} 行目が削除されています。"),
    ("rows", False, False): Text("Rows {first} to {last} were deleted.", "{first}～{last} 行目が削除されています。"),
    ("columns", True, True): Text("Column {first} was inserted.", "{first} 列が挿入されています。"),
    ("columns", True, False): Text(
        "Columns {first} to {last} were inserted.", "{first}～{last} 列が挿入されています。"
    ),
    ("columns", False, True): Text("Column {first} was deleted.", "{first} 列が削除されています。"),
    ("columns", False, False): Text(
        "Columns {first} to {last} were deleted.", "{first}～{last} 列が削除されています。"
    ),
}
ENTERED_THERE = Text(
    "What was entered there is not among the method's inputs: {}.",
    "そこに入力された内容（{}）は、手法の入力値に含まれません。",
)
INPUTS_LOST = Text("Input cells went with it: {:,}.", "入力欄のセル {:,} 個が失われています。")

SPOILS_NOTHING = Text("It spoils no other cell at present.", "今のところ、ほかのセルの値には影響していません。")
SPOILS_ONE = Text("It spoils one other cell.", "ほかの 1 個のセルに影響しています。")
SPOILS = Text("It spoils {:,} other cells.", "ほかの {:,} 個のセルに影響しています。")
REACHES = Text("Cells that depend on it: {:,}.", "これに依存するセルは {:,} 個です。")
REACHES_ANSWER = Text("The final answer is among them.", "最終結果もその中に含まれます。")
ANSWER_STAYS = Text("The final answer does not move.", "最終結果は変わりません。")
ANSWER_MOVES = Text(
    'The final answer moves most in "{meaning}", from {expected} to {found}{share}.',
    "最終結果で最も動くのは「{meaning}」で、{expected} が {found} になります{share}。",
)
SHARE = Text(" ({})", "（{}）")

NO_SAVED_VALUES = Text(
    "{count:,} of {cells:,} formulas have no saved value, so previews and Protected View show nothing there. "
    "Open the workbook and save it again.",
    "{cells:,} 個の数式のうち {count:,} 個に保存値がなく、プレビューや保護ビューでは値が表示されません。"
    "ブックを開いて保存し直してください。",
)
NOT_SOLVED = Text(
    "The pink numbers have not been solved for the present inputs, as the workbook itself says. Run fill to solve them.",
    "ピンクの数値は、現在の入力値に対してまだ求められていません（ブックにもその旨が表示されます）。fill を実行してください。",
)
FORMULAS_AS_INPUTS = Text(
    "These yellow cells hold formulas, whose results were taken as the inputs: {}.",
    "次の黄色のセルには数式が入っており、その計算結果を入力値としました：{}。",
)
FORMULA_DIFFERS = Text(
    "The formula in {cell} was saved as {saved}, which was taken as the input. Recalculated here it gives {ours}. "
    "Recalculate the workbook (Ctrl+Alt+F9), and save it again if the value changes.",
    "{cell} の数式の保存値 {saved} を入力値としました。このソフトで再計算すると {ours} になります。"
    "ブックを再計算（Ctrl+Alt+F9）し、値が変わる場合は保存し直してください。",
)
EXTRA_CELLS = Text(
    "These cells lie outside the workbook's tables, and are not among its inputs: {}.",
    "次のセルは表の外にあり、入力値には含まれません：{}。",
)
OTHER_WORDS = Text(
    "The workbook was made by version {version}, and the words in these cells differ from this version's: {cells}.",
    "ブックはバージョン {version} で作られており、次のセルの文言が現在の版と異なります：{cells}。",
)
MANUAL_CALCULATION = Text(
    "Calculation is set to manual, so results will not follow the inputs. Set it to automatic under Formulas.",
    "計算方法が「手動」になっていて、入力値を変えても結果が更新されません。「数式」タブで「自動」にしてください。",
)
ACTIVE_CONTENT = Text(
    "The file holds macros or links to other files. None was run or followed.",
    "ファイルにマクロまたは外部へのリンクが含まれています。実行も参照もしていません。",
)
VALUES_NOT_COMPARED = Text(
    "Only the text of the formulas was checked. Their values can be judged once the inputs are mended.",
    "数式の内容だけを確認しました。計算値は、入力値を直した後で照合できます。",
)
ENGINE_SKIPPED = Text("{} was left out. {}", "{} は使いませんでした。{}")
ADDED_SHEETS = Text("Added sheets, which were not audited: {}.", "追加されたシート（監査の対象外）：{}。")

NOT_CARRIED = Text("Not carried over: {}", "引き継がなかったもの：{}")
MORE_NOT_CARRIED = Text(
    "{:,} more changes, which an audit of the old workbook lists.",
    "ほか {:,} 件の変更（元のブックの audit で確認できます）。",
)
LEFT_CELLS = Text("cells outside the tables: {}.", "表の外のセル（{}）。")
LEFT_SHEETS = Text("added sheets: {}.", "追加されたシート（{}）。")
LEFT_FORMULAS = Text(
    "formulas in yellow cells, whose results were kept: {}.", "黄色のセルの数式（{}）。計算結果は引き継ぎました。"
)
LEFT_COMMENTS = Text("comments on cells.", "セルのコメント。")
LEFT_ACTIVE_CONTENT = Text("macros and links to other files.", "マクロと外部へのリンク。")
MENDED_ENTRIES = Text(
    "Digits stored as text were made numbers, and spaces empty cells: {}.",
    "文字列として入っていた数字は数値に、空白だけのセルは空欄に直しました：{}。",
)
FILLED_FROM = Text(
    "Filled from the cells of {name} (SHA-256 {sha256}), in which inputs may have been changed by hand.",
    "{name}（SHA-256 {sha256}）のセルから入力値を引き継ぎました。手入力による変更を含むことがあります。",
)
