"""These are the help, the errors and the printed words of `diff`."""

from workbook_engine.text import Text

DIFF = Text(
    "Show which inputs differ between two workbooks, and what that does to the results.",
    "2つのブックの入力値の違いと、それによる結果の変化を表示します。",
)
OLD = Text("The earlier workbook.", "変更前のブック。")
NEW = Text("The later workbook.", "変更後のブック。")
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
    "sheet": Text("Sheet", "シート"),
    "cell": Text("Cell", "セル"),
    "column": Text("Result", "項目"),
    "old": Text("Old", "変更前"),
    "new": Text("New", "変更後"),
    "change": Text("Change", "差"),
    "relative_change": Text("Change (%)", "変化率（%）"),
}
MORE_ROWS = Text("--json has {:,} more rows of {}.", "ほか {:,} 行（{}）は --json で確認できます。")

CHANGED_FORMULAS = Text("Changed formulas", "数式の違い")
SHEET_ADDED = Text("The sheet {} is only in the later workbook.", "「{}」シートは変更後のブックにだけあります。")
SHEET_REMOVED = Text("The sheet {} is only in the earlier workbook.", "「{}」シートは変更前のブックにだけあります。")
SHEET_RENAMED = Text(
    "The sheet {} is taken to be the earlier {}.", "「{}」シートは、変更前の「{}」シートとして比較しました。"
)
