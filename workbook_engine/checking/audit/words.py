"""These are an audit's findings and warnings, and the words on what `fill` left behind."""

from workbook_engine.text import Text

AT_CELL = Text("{place} ({meaning}): {sentence}", "{place}（{meaning}）：{sentence}")
AT_SHEET = Text("Sheet {place}: {sentence}", "「{place}」シート：{sentence}")
LABEL = Text("Fixed words", "固定の文言")
AND_OTHERS = Text("{}, and others", "{} ほか")
OUTSIDE = Text("Outside the yellow cells", "黄色のセルの外")
IN_CONTEXT = Text("{}: {}", "{}：{}")

FORMULA_OVERWRITTEN = Text(
    "The cell holds {found} where the formula {expected} belongs.", "数式 {expected} が {found} で上書きされています。"
)
FORMULA_CLEARED = Text("The formula {expected} has been cleared.", "数式 {expected} が消されています。")
VALUES_PASTED = Text(
    "Values were pasted or typed over {:,} cells.", "{:,} 個のセルに値が貼り付けまたは入力されています。"
)
CELLS_CLEARED = Text("{:,} cells were cleared.", "{:,} 個のセルがまとめて消されています。")
FORMULA_FILLED = Text(
    "One change of formula was filled or repeated over {:,} cells.",
    "同じ数式の変更が {:,} 個のセルにコピーされています。",
)
ENTRIES_PASTED = Text(
    "{:,} entries side by side cannot be used as they are.", "隣り合う {:,} 個の入力値が、そのままでは使えません。"
)
FIRST_OF_THEM = Text("The first is {}: {}", "先頭の {}：{}")
ALSO_AT = Text("The same was done at {}.", "{} にも同じ変更があります。")
FORMULA_CHANGED = Text(
    "The formula is {found} and should be {expected}.", "数式が {found} に変わっています。正しくは {expected} です。"
)
FIXED_CHANGED = Text(
    "The cell holds {found} and should hold {expected}.", "内容が {found} に変わっています。正しくは {expected} です。"
)
GIVES_ERROR = Text("It gives {}.", "計算結果は {} です。")
SAVED_AND_OURS = Text(
    "It was saved as {saved}, and gives {ours} here.", "保存値は {saved}、このソフトでの再計算値は {ours} です。"
)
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
WIDE_DIGITS = Text(
    "The program that saved the file has misread the wide characters in {found}. Type {expected}, or run fill.",
    "保存に使われたソフトでは、{found} の全角の数字や空白を正しく読み取れていません。{expected} と半角数字で入力し直すか、fill を実行してください。",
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
CUT_AND_PASTED = Text(
    "{source} was cut and pasted to {target}.", "{source} が切り取られ、{target} に貼り付けられています。"
)
FOLLOWED = Text(
    "The formulas that read it were rewritten, and fill puts it back.",
    "参照している数式も書き換わっています。fill で元の位置に戻せます。",
)
READ_AS_THEY_STAND = Text(
    "The formulas went with it, so they no longer read the yellow cells as they stand; fill does. "
    "To move entries, copy them and paste the values.",
    "数式の参照先も一緒に動いたため、黄色のセルの見た目どおりには計算されません。fill で見た目どおりに直せます。"
    "入力値を動かすときは、コピーして値を貼り付けてください。",
)
NOT_COUNTED = Text("The method's formulas do not count the data in {}.", "{} のデータは、手法の計算に入っていません。")
ANSWER_WITH_THEM = Text(
    'With the added data the final answer moves most in "{meaning}", from {before} to {after}.',
    "追加されたデータを含めると、最終結果で最も動くのは「{meaning}」で、{before} が {after} になります。",
)
CAUTION_WITH_THEM = Text("With them there is a caution: {}", "含めた場合の注意：{}")
NO_ANSWER_WITH_THEM = Text("With them there is no answer yet: {}", "含めると、このままでは結果が得られません：{}")
FILL_TAKES_IN = Text(
    "Run fill, which enlarges the workbook and takes them in.", "fill を実行すると、表を広げて取り込みます。"
)
STRAYS = Text(
    "No formula of the method counts the numbers in {}. If they are data, type them into yellow cells, or into a row "
    "inserted in the table with its label. If they are not, move them to another sheet.",
    "{} の数値は、手法の計算に入っていません。データであれば、黄色のセルか、表の中に挿入した行に見出しとともに入力してください。"
    "データでなければ別のシートに移してください。",
)
ITERATION_ADDED = Text(
    "Iteration {numbers} was added as a copy of {last}. The workbook was made for {count}, and its checks stop there.",
    "「{last}」シートの複製で、反復 {numbers} 回目が追加されています。このブックの反復は {count} 回で、検算もそこまでです。",
)
POINTED_AT_IT = Text(
    "These formulas were pointed at it: {}.", "次の数式の参照先が、追加されたシートに変わっています：{}。"
)
NOT_POINTED_AT = Text("The results do not use it.", "結果には使われていません。")
MORE_ITERATIONS = Text(
    "For more iterations, run fill with --iterations {}.",
    "反復を増やすには、fill に --iterations {} を指定してください。",
)
PRECISION_NAME = Text("Set precision as displayed", "表示桁数で計算する")
PRECISION_AS_DISPLAYED = Text(
    'The setting "Set precision as displayed" is on, so every cell is rounded as it is shown.',
    "「表示桁数で計算する」がオンになっていて、すべてのセルが表示どおりに丸められます。",
)
SAVED_AS_DISPLAYED = Text(
    'The saved values are rounded as they are shown: the workbook was calculated with the setting "Set precision as '
    'displayed" (in LibreOffice, "Precision as shown").',
    "保存されている値が表示どおりに丸められています。「表示桁数で計算する」（LibreOffice では「表示された通りの精度で計算」）が"
    "オンの状態で計算されたブックです。",
)
TURN_PRECISION_OFF = Text(
    "Turn it off in the options and recalculate, or run fill. Check the inputs too: Excel rounds them for good.",
    "オプションでオフにして再計算するか、fill を実行してください。Excel は入力値も丸めてしまうので、入力値も確認してください。",
)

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
ANSWER_WITHHELD = Text("The first sheet shows no figure meanwhile.", "この間、最初のシートには数値が表示されません。")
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
HIDDEN_WORKINGS = Text(
    "These workings are hidden or covered. They were audited like the rest: {}.",
    "次の計算過程は非表示か、図形などに隠れています。ほかのセルと同じく監査しました：{}。",
)
OLDER_FORMAT = Text(
    "The workbook has an older format ({}), and was audited as that. It has no record of the inputs that it was built with. "
    "fill renews it, with today's checks and corrections.",
    "古い形式（{}）のブックで、その形式として監査しました。この形式には作成時の入力値の記録がありません。"
    "fill を実行すると、現在の検算と修正を反映した形式になります。",
)
INPUTS_CHANGED = Text(
    "Inputs were changed after the workbook was built: {}.", "ブックの作成後に入力値が変更されています：{}。"
)
INPUT_CHANGED = Text("{cell} ({meaning}) from {old} to {new}", "{cell}（{meaning}）が {old} から {new} に")
NO_RECORD = Text(
    "The file has lost its record of the inputs that it was built with, as happens when its properties are removed. "
    "diff against an earlier copy shows what was typed since.",
    "作成時の入力値の記録が失われています（ファイルのプロパティを削除すると消えます）。"
    "その後の入力は、以前のコピーと diff で比べると分かります。",
)
BY_SOLVER_COPIES = Text(
    "Only the inputs that the pink numbers were solved for could be compared with their earlier values.",
    "以前の値と比較できたのは、ピンクの数値を求めるのに使った入力値だけです。",
)
TYPED_INTO_TEMPLATE = Text(
    "The workbook began as a template. The {:,} cells that were filled in are not listed as changed inputs.",
    "テンプレートから作られたブックです。空欄に入力された {:,} 個のセルは、入力値の変更には含めていません。",
)
CHECKED_TODAY = Text(
    "By today's checks, which this workbook lacks: {}", "現在の検算（このブックにはありません）による指摘：{}"
)
UNUSABLE_TODAY = Text(
    "Do not use its figures. By today's checks an input cannot be right: {}",
    "このブックの数値は使わないでください。現在の検算では、入力値に誤りがあります：{}",
)
RESULT_CORRECTED = Text(
    "Today's method gives another result from these inputs: {place} is {before} in the workbook, and {after} today. Run fill.",
    "現在の手法では、同じ入力値から異なる結果になります。{place} は、このブックでは {before}、現在は {after} です。fill を実行してください。",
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
TAKEN_IN = Text(
    "The tables were enlarged to take in what had been added to them: {}.",
    "追加されていたデータ（{}）は、表を広げて取り込みました。",
)
MENDED_ENTRIES = Text(
    "Digits stored as text were made numbers, and spaces empty cells: {}.",
    "文字列として入っていた数字は数値に、空白だけのセルは空欄に直しました：{}。",
)
FILLED_FROM = Text(
    "Filled from the cells of {name} (SHA-256 {sha256}), in which inputs may have been changed by hand.",
    "{name}（SHA-256 {sha256}）のセルから入力値を引き継ぎました。手入力による変更を含むことがあります。",
)
