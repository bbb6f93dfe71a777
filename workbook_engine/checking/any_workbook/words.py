"""These words tell why a workbook cannot be read, and what its exact checks have found."""

from workbook_engine.text import Text

XLS_NEEDS_LIBREOFFICE = Text(
    "The formulas of an .xls file are read through LibreOffice, which was not found. Install it, or open the file in Excel and save it as .xlsx.",
    ".xls 形式の数式は LibreOffice を使って読みますが、LibreOffice が見つかりません。インストールするか、Excel で開いて .xlsx 形式で保存し直してください。",
)
NOT_A_WORKBOOK = Text(
    "This is not an .xlsx, .xlsm or .xls workbook. Give a file that Excel saved.",
    ".xlsx、.xlsm、.xls 形式のブックではありません。Excel で保存したファイルを指定してください。",
)
FIRST_OF = Text(
    "{count:,} cells are alike; this is said of {cell}.",
    "同様のセルが {count:,} 個あります（以下は {cell} について）。",
)
CIRCLE = Text(
    "These cells depend on one another in a circle, so their values cannot be relied on: {}.",
    "次のセルが互いを参照して循環しているため、値は信頼できません：{}。",
)
READS_ITSELF = Text(
    "The formula reads its own cell, so its value cannot be relied on.",
    "数式が自分のセルを参照しているため、値は信頼できません。",
)
ERROR_STARTS = Text(
    "The error {error} starts here, in {formula}.", "エラー {error} は、このセルの数式 {formula} から始まっています。"
)
ERROR_TYPED = Text(
    "The error {error} was typed or pasted here as a value.",
    "エラー {error} が値として入力または貼り付けされています。",
)
CAUSES = {
    "#DIV/0!": Text("It divides by 0 or by an empty cell.", "0 または空欄で割っています。"),
    "#REF!": Text(
        "A cell that it refers to is gone, or lies outside its table.", "参照先のセルが削除されたか、表の範囲外です。"
    ),
    "#VALUE!": Text("It calculates with text.", "文字列を計算に使っています。"),
    "#N/A": Text("What it looks for is not there.", "探している値が見つかりません。"),
    "#NUM!": Text("The number is out of range, as in the logarithm of 0.", "0 の対数など、計算できない数値です。"),
}
ERROR_SPREADS = Text("Other cells that it spreads to: {:,}.", "ほかの {:,} 個のセルに波及しています。")
STALE = Text(
    "The file has saved {found}, but {formula} gives {expected}.",
    "保存されている値は {found} ですが、数式 {formula} を再計算すると {expected} になります。",
)
STALE_SPREADS = Text("Other cells that change with it: {:,}.", "これに伴い、ほかの {:,} 個のセルも変わります。")


ALSO_AT = Text("The same cause shows at {}.", "同じ原因が {} にもあります。")
EMPTY_SLOTS = Text(
    "It divides by cells that are empty or 0, as in the slots of a form that have not been filled in.",
    "未記入の欄など、空欄または 0 のセルで割っています。",
)
EMPTY_DIVISOR = Text("It divides by {}, which is empty or 0.", "空欄または 0 の {} で割っています。")
CHANGED_INPUT = Text(
    "They all read {}, which may have been changed without recalculation.",
    "いずれも {} を参照しています。変更した後で再計算されていない可能性があります。",
)
