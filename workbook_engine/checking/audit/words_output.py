"""Help and printed words of `audit`, `explain` and `diff`, and the words of the report workbook."""

from workbook_engine.text import Text

AUDIT = Text(
    "Check every cell of a workbook that people have worked in, and name the cells to blame.",
    "人の手が入ったブックの全セルを検査し、問題の原因になっているセルを示します。",
)
EXPLAIN = Text("Show what a cell means and how it got its value.", "セルの意味と、その値の求め方を表示します。")
DIFF = Text(
    "Show which inputs differ between two workbooks, and what that does to the results.",
    "2つのブックの入力値の違いと、それによる結果の変化を表示します。",
)
ENGINE = Text(
    "The engine that recalculates; all uses each that can run.",
    "再計算に使うエンジン。all は使えるものをすべて使います。",
)
REPORT = Text("Also write the findings as a workbook.", "指摘をブックにも書き出します。")
CELL = Text("The cell, with its sheet: 'Results!C8'.", "シート名を付けたセル番地（例：結果!C8）。")
DEPTH = Text("How many steps of precedents to show.", "参照元を何段階さかのぼるか。")
OLD = Text("The earlier workbook.", "変更前のブック。")
NEW = Text("The later workbook.", "変更後のブック。")

KINDS = {
    "overwritten": Text("Overwritten", "上書き"),
    "changed_formula": Text("Changed formula", "数式の変更"),
    "stale": Text("Out of date", "古い値"),
    "error": Text("Error", "エラー"),
    "bad_input": Text("Bad input", "不正な入力"),
    "structure": Text("Structure", "構造の変更"),
    "display": Text("Display", "表示"),
    "setting": Text("Setting", "設定"),
}
FINDING = Text("{number}. [{kind}] {message}", "{number}. [{kind}] {message}")
MORE_FINDINGS = Text(
    "--report and --json have the other {:,}.", "残りの {:,} 件は --report または --json で確認できます。"
)
SOUND = Text(
    "{path}: no findings. {engine} recalculated {cells:,} formulas, and all agree with NumPy.",
    "{path}: 指摘はありません。{engine} で再計算した {cells:,} 個の数式は、すべて NumPy の値と一致しています。",
)
FOUND = Text("{path}: findings: {count:,}.", "{path}: 指摘は {count:,} 件です。")
RECALCULATED = Text(
    " {engine} recalculated {cells:,} formulas, of which {mismatches:,} differ from NumPy.",
    "{engine} で再計算した {cells:,} 個の数式のうち、{mismatches:,} 個が NumPy の値と一致しません。",
)
REPORT_SAVED = Text("Saved the report as {}.", "報告書を {} に保存しました。")

FINDINGS_SHEET = Text("Findings", "指摘一覧")
CONTEXT_SHEET = Text("Context", "該当箇所")
REPORT_TITLE = Text("Audit of {}", "{} の監査報告")
CONTEXT_TITLE = Text("The marked cells among their neighbours", "指摘したセルとその周辺")
CONTEXT_NOTE = Text(
    "Left: what NumPy gives from the inputs. Right: what the file gives. Red is the cell to blame, orange another that differs.",
    "左は入力値から NumPy で求めた値、右はファイルの値です。赤は原因のセル、オレンジは値が一致しないほかのセルです。",
)
METHOD = Text("Method", "手法")
DUE_VERDICT = Text("Verdict due", "本来の判定")
SHA256 = Text("SHA-256", "SHA-256")
AUDITED_BY = Text("Audited by", "監査ソフト")
WARNINGS = Text("Warnings", "注意")
EXPECTED = Text("Expected", "正しい内容")
FOUND_THERE = Text("Found", "実際の内容")
COLUMNS = (
    Text("No.", "番号"),
    Text("Kind", "種類"),
    Text("Cell", "セル"),
    Text("What was found", "内容"),
    EXPECTED,
    FOUND_THERE,
    Text("Cells spoiled", "影響セル数"),
    Text("Change in the answer", "最終結果の変化"),
    Text("In the file", "元のブック"),
)
OPEN = Text("Open", "開く")
BACK = Text("Back to the findings", "指摘一覧に戻る")
LEFT_OUT = Text("{:,} more findings are left out here.", "ほか {:,} 件の指摘は省略しました。")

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
LINE = Text("{}: {}", "{}：{}")
PRECEDENTS = Text("Precedents:", "参照元：")
MORE_CELLS = Text("and {:,} more, which --json has", "ほか {:,} 個（--json で確認できます）")
DAMAGED_MARK = Text("[damaged]", "[指摘あり]")
TREE_CUT = Text(
    "The tree stops at {:,} cells. Explain one of its cells to go further.",
    "参照元は {:,} セルまでで打ち切りました。続きは、その中のセルを指定して調べてください。",
)
HAS_FINDINGS = Text(
    "{path}: an audit has findings ({count:,}). The figures here are NumPy's from its inputs, and may differ from what it shows.",
    "{path}: 監査で {count:,} 件の指摘があります。ここに示すのは入力値から NumPy で求めた値で、ブックの表示とは異なることがあります。",
)

OTHER_METHODS = Text(
    "{old} is a workbook of {old_method} and {new} one of {new_method}. Give two workbooks of the same method.",
    "{old} は {old_method}、{new} は {new_method} のブックです。同じ手法のブックを2つ指定してください。",
)
SOLVED_AFRESH = Text(
    "{}: its pink numbers are not up to date, and were solved afresh for this comparison.",
    "{}: ピンクの数値が最新でないため、求め直して比較しました。",
)
NO_RESULTS = Text("{}: its inputs give no results. {}", "{}: この入力値からは結果が得られません。{}")
NO_DIFFERENCE = Text("The inputs and the results are the same.", "入力値にも結果にも違いはありません。")
SAME_RESULTS = Text("The results are the same.", "結果に違いはありません。")
CHANGED_SETTINGS = Text("Changed sizes and settings", "大きさと設定の違い")
CHANGED_INPUTS = Text("Changed inputs", "入力値の違い")
CHANGED_RESULTS = Text("Changed results: {}", "結果の変化：{}")
HEADINGS = {
    "setting": Text("Setting", "設定"),
    "label": Text("Input", "入力欄"),
    "place": Text("Cell", "セル"),
    "column": Text("Result", "項目"),
    "old": Text("Old", "変更前"),
    "new": Text("New", "変更後"),
    "change": Text("Change", "差"),
    "relative_change": Text("Change (%)", "変化率（%）"),
}
MORE_ROWS = Text("--json has {:,} more rows of {}.", "ほか {:,} 行（{}）は --json で確認できます。")
