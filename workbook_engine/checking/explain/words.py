"""These are the help, the errors and the printed words of `explain`."""

from workbook_engine.text import Text

EXPLAIN = Text("Show what a cell means and how it got its value.", "セルの意味と、その値の求め方を表示します。")
CELL = Text("The cell, with its sheet: 'Results!C8'.", "シート名を付けたセル番地（例：結果!C8）。")
DEPTH = Text("How many steps of precedents to show.", "参照元を何段階さかのぼるか。")
TO = Text(
    "Show the chain of cells back to this cell, sheet or input, however far away it is.",
    "指定したセル、シート、または入力値までのセルのつながりを、何段階でもさかのぼって表示します。",
)
NO_SUCH_TARGET = Text("{} is no cell, sheet or input of the workbook. ", "{} というセル、シート、入力値はありません。")
NO_TRAIL = Text(
    "{} does not depend on {}. Without --to, explain shows what it does rest on.",
    "{} は {} に依存していません。--to を外すと、何に基づいているかを表示します。",
)
SOURCES = Text(
    "It rests on these inputs (--to NAME shows the way to one):",
    "基になっている入力値（--to 名前 で経路を表示します）：",
)
SOURCE = Text("{name}: {cell}  {meaning}  (steps: {steps})", "{name}: {cell}  {meaning}（{steps} 段階前）")
TRAIL = Text("The way back, each cell reading the next:", "経路（各セルが次のセルを参照しています）：")
NOT_A_CELL = Text(
    "{} is not one cell with its sheet. Write it as in a formula, for example {}.",
    "{} はシート名を付けた1つのセルではありません。{} のように指定してください。",
)
NO_SUCH_SHEET = Text("There is no sheet {}. ", "「{}」というシートはありません。")
NOT_EXPLAINED = Text(
    "{} is no input, number or formula of the method: it is empty, a heading, or was added later. Choose a cell of a table.",
    "{} は手法の入力値・数値・数式ではありません（空欄、見出し、または後から加えたセル）。表の中のセルを指定してください。",
)
ROLES = {
    "input": Text("input", "入力値"),
    "solved": Text("solved by the engine", "エンジンで求めた値"),
    "constant": Text("constant", "定数"),
    "working": Text("working", "途中の計算"),
    "answer": Text("answer", "結果"),
    "heading": Text("heading", "見出し"),
}
LINES = {
    "meaning": Text("Meaning", "意味"),
    "role": Text("Kind of cell", "セルの種類"),
    "equation": Text("Equation", "論文の式"),
    "source": Text("Source", "出典"),
    "formula": Text("Formula", "数式"),
    "with_numbers": Text("With its numbers", "数値を入れた式"),
    "value": Text("NumPy's value", "NumPy の値"),
    "saved": Text("Saved in the file", "ファイルの保存値"),
    "finding": Text("Finding", "指摘"),
}
PRECEDENTS = Text("Precedents:", "参照元：")
MORE_CELLS = Text("and {:,} more, which --json has", "ほか {:,} 個（--json で確認できます）")
DAMAGED_MARK = Text("[damaged]", "[指摘あり]")
TREE_CUT = Text(
    "The tree stops at {:,} cells. To go further, explain one of its cells, or follow one chain with --to.",
    "参照元は {:,} セルまでで打ち切りました。続きは、その中のセルを指定するか、--to で1つの経路をたどってください。",
)

EMPTY_CELL = Text(
    "{} is empty. Choose a cell that has a value or a formula.", "{} は空欄です。値か数式のあるセルを指定してください。"
)
VALUE = Text("Value", "値")
NOT_RECALCULATED = Text(
    "{} could not be recalculated, so its saved value is shown.",
    "{} は再計算できないため、保存されている値を表示しています。",
)
