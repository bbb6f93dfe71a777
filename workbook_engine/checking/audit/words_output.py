"""These are the help and the printed words of `audit`, and the words of its report."""

from workbook_engine.text import Text

AUDIT = Text(
    "Check every cell of a workbook that people have worked in, and name the cells to blame.",
    "人の手が入ったブックの全セルを検査し、問題の原因になっているセルを示します。",
)
ENGINE = Text(
    "The engine that recalculates; all uses each that can run.",
    "再計算に使うエンジン。all は使えるものをすべて使います。",
)
REPORT = Text("Also write the findings as a workbook.", "指摘をブックにも書き出します。")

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
SOUND = Text(
    "{path}: no findings. {engine} recalculated {cells:,} formulas, and all agree with NumPy.",
    "{path}: 指摘はありません。{engine} で再計算した {cells:,} 個の数式は、すべて NumPy の値と一致しています。",
)
FOUND = Text("{path}: findings: {count:,}.", "{path}: 指摘は {count:,} 件です。")
RECALCULATED = Text(
    " {engine} recalculated {cells:,} formulas, of which {mismatches:,} differ from NumPy.",
    "{engine} で再計算した {cells:,} 個の数式のうち、{mismatches:,} 個が NumPy の値と一致しません。",
)

WITH_CHANGED_INPUTS = Text(" Inputs changed since it was built: {:,}.", "作成後に変更された入力値が {:,} 個あります。")
CHANGED_INPUTS = Text("Inputs changed since the workbook was built", "作成後に変更された入力値")
CHANGED_INPUT = Text("Changed input", "入力値の変更")
ARE_NO_FINDINGS = Text("These are no findings.", "これらは指摘ではありません。")
AS_BUILT = Text("As built", "作成時")
NOW = Text("Now", "現在")
OWN_EFFECT = Text("Its own change in the answer", "単独での最終結果の変化")
INPUT_HEADINGS = (Text("Cell", "セル"), Text("Input", "入力欄"), AS_BUILT, NOW, OWN_EFFECT)

FINDINGS_SHEET = Text("Findings", "指摘一覧")
REPORT_TITLE = Text("Audit of {}", "{} の監査報告")
CONTEXT_NOTE = Text(
    "Left: what NumPy gives from the inputs. Right: what the file gives. Red is the cell to blame, orange another that differs.",
    "左は入力値から NumPy で求めた値、右はファイルの値です。赤は原因のセル、オレンジは値が一致しないほかのセルです。",
)
METHOD = Text("Method", "手法")
DUE_VERDICT = Text("Verdict due", "本来の判定")
AUDITED_BY = Text("Audited by", "監査ソフト")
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
INPUT_COLUMNS = (*COLUMNS[:3], Text("Input", "入力欄"), AS_BUILT, NOW, Text("", ""), OWN_EFFECT, COLUMNS[-1])
BACK = Text("Back to the findings", "指摘一覧に戻る")
