"""These are the help of `review`, its sentences on suspects, its warnings and the words of its report."""

from workbook_engine.text import Text

REVIEW = Text(
    "Check any workbook made by hand: recalculate it, and list the cells to look at.",
    "手作業で作ったブックを点検します。再計算して保存値と照合し、確認したいセルを挙げます。",
)
REPORT = Text("Also write the findings and the suspects as a workbook.", "指摘と要確認セルをブックにも書き出します。")

KINDS = {
    "stale": Text("Out of date", "古い値"),
    "error": Text("Error", "エラー"),
    "circular": Text("Circular reference", "循環参照"),
    "overwritten": Text("Overwritten", "上書き"),
    "changed_formula": Text("Different formula", "異なる数式"),
    "short_range": Text("Short range", "範囲の不足"),
    "counted_twice": Text("Counted twice", "二重計上"),
    "digits_as_text": Text("Digits as text", "文字列の数字"),
}


HOLDS = {
    "empty": Text("The cell is empty, where {expected} would fit.", "空欄ですが、{expected} が入る位置と思われます。"),
    "overwritten": Text(
        "It holds the typed value {found}, where {expected} would fit.",
        "値 {found} が直接入力されていますが、{expected} が入る位置と思われます。",
    ),
    **dict.fromkeys(
        ("changed_formula", "short_range", "counted_twice"),
        Text(
            "It has {found}, where {expected} would fit.",
            "数式は {found} ですが、{expected} ではないか確認してください。",
        ),
    ),
    "digits_as_text": Text(
        "{found} is stored as text, and not as the number {expected}.",
        "{found} が数値の {expected} ではなく、文字列として入力されています。",
    ),
}
LIKE_NEIGHBOURS = (
    Text("That is the pattern of its column.", "同じ列の並びはその形です。"),
    Text("That is the pattern of its row.", "同じ行の並びはその形です。"),
)
LIKE_SIBLINGS = Text(
    "That is the pattern of this place on other sheets, such as {}.", "ほかのシート（{} など）の同じ位置はその形です。"
)
CHAIN_BREAKS = Text(
    "The chain of sheets breaks here: this sheet does not carry on from the one before it, {}.",
    "シートのつながりがここで切れています。1つ前の「{}」シートから引き継いでいません。",
)
LIKE_CHAIN = Text(
    "That is how the other sheets carry on from the one before.",
    "ほかのシートは、その形で1つ前のシートから引き継いでいます。",
)
READS_THE_MIDDLE = Text(
    "It reads {early}, but the chain of sheets goes on to {last}.",
    "「{early}」シートを参照していますが、計算は「{last}」シートまで続いています。",
)
COPIED_ONWARD = Text(
    "The same slip was copied on to these sheets, and is mended there too in what follows: {}.",
    "同じ内容が次のシートにもコピーされています（以下はすべて直した場合）：{}。",
)
SKIPS_SHEETS = Text(
    "Because of it, the work on these sheets is not used: {}.", "このため、次のシートの計算は使われていません：{}。"
)
UNREAD_SHEETS = Text(
    "These sheets belong to a chain, but no other sheet reads them: {}.",
    "次のシートは一連の計算の一部ですが、どのシートからも参照されていません：{}。",
)
TWO_PATHS = Text(
    "{cells} reaches the total in {total} twice: through this cell, and through {other}.",
    "{cells} が、このセルと {other} の両方を通して、合計 {total} に二重に入っています。",
)
LEAVES_OUT = Text("It leaves out {}.", "{} が計算に入っていません。")
EMPTY_IT_TOO = Text(
    "A number typed there would be missed. To mend it, also empty {}, which holds text.",
    "そこに数値を入力しても反映されません。直す場合は、文字が入っている {} も空欄にしてください。",
)
STOPS_SHORT = Text("The range leaves out {}, which is next to it.", "範囲のすぐ隣の {} が入っていません。")
COUNTS_SUBTOTAL = Text(
    "It adds the subtotal in {} as well as the cells that make it up.", "小計（{}）とその内訳の両方を足しています。"
)
COUNTS_TWICE = Text("It adds {} more than once.", "{} を重ねて足しています。")
NOT_ADDED = Text("Functions such as SUM pass over text.", "SUM などの関数は文字列を数えません。")
AMONG_NUMBERS = Text("Its neighbours are numbers.", "周りのセルは数値です。")

CHANGES_NOTHING = Text(
    "Mending it changes no value until the data change.",
    "直しても現在の値は変わりませんが、データが変わると差が出ることがあります。",
)
MENDING_MOVES = Text("Mending it changes {cell} from {old} to {new}.", "直すと {cell} は {old} から {new} になります。")
NOTHING_READS_IT = Text("No formula reads it.", "このセルを参照する数式はありません。")
NO_OTHER_CHANGES = Text("No other value changes.", "ほかのセルの値は変わりません。")
OTHERS_CHANGE = Text(
    "Other cells that change: {count:,}, such as {cell} from {old} to {new}.",
    "ほかに {count:,} 個のセルが変わり、たとえば {cell}は {old} から {new} になります。",
)
MAY_CHANGE = Text(
    "Cells that depend on it, and may change: {:,}.", "これに依存する {:,} 個のセルも変わる可能性があります。"
)
MORE_MAY_CHANGE = Text(
    "Cells that depend on it and were not tried: {:,}.", "これに依存するセルのうち {:,} 個は試算していません。"
)
NOT_TRIED = Text("What mending it would change could not be worked out.", "直した場合の変化は試算できませんでした。")

NOT_CHECKED = Text(
    "Formulas not checked, because {reason}: {count:,} ({cells}).",
    "{reason}ため、{count:,} 個の数式は照合していません（{cells}）。",
)
REASONS = {
    "no_saved_values": Text("they were saved without their values", "値が保存されていない"),
    "other_files": Text("they read other files", "ほかのファイルを参照している"),
    "circular": Text("they depend on one another in a circle", "循環参照になっている"),
    "not_recalculated": Text(
        "they use functions, arrays or sizes that are not recalculated here",
        "再計算の対象外の関数、配列、大きさの範囲を使っている",
    ),
    "unsure": Text(
        "they came out differently here, which the program or the workbook's settings may explain",
        "再計算の値が異なるものの、ソフトの違いやブックの設定による差の可能性がある",
    ),
}
ERRORS_NOT_CHECKED = Text(
    "Formulas that show an error, and could not be checked: {count:,} ({cells}).",
    "エラーを表示していて照合できなかった数式が {count:,} 個あります（{cells}）。",
)
MORE_SUSPECTS = Text(
    "More cells to look at: {count:,} ({cells}). Mend those listed, and review the workbook again.",
    "要確認のセルは、ほかにも {count:,} か所あります（{cells}）。一覧のセルを直してから、もう一度点検してください。",
)
SLIGHT_BREAKS = Text(
    "Slighter breaks of pattern, which are likely to be meant and are not listed: {count:,} ({cells}).",
    "ほかに、並びと異なるものの意図したものと思われる箇所が {count:,} か所あります（{cells}）。",
)
ITERATES = Text(
    "Iterative calculation is on, so circular references are taken to be meant.",
    "反復計算が有効なため、循環参照は意図したものとして扱いました。",
)
ROUNDS_AS_SHOWN = Text(
    'The setting "precision as displayed" is on: each value is rounded to the digits that are shown.',
    "「表示桁数で計算する」が有効で、各セルの値は表示されている桁に丸められています。",
)
CONVERTED = Text(
    "The formulas of this .xls file were read through LibreOffice.",
    ".xls 形式のため、数式は LibreOffice を使って読みました。",
)
IS_OURS = Text(
    "workbook-engine made this workbook, so audit can compare every cell with the method.",
    "workbook-engine で作ったブックです。audit を使うと全セルを手法と照合できます。",
)

VERDICT = Text(
    "{path}: findings: {findings:,}. Cells to look at: {suspects:,}. Of {cells:,} formulas recalculated, {mismatches:,} differ from their saved values. Not checked: {not_checked:,}.",
    "{path}: 指摘は {findings:,} 件、要確認は {suspects:,} 件です。再計算した {cells:,} 個の数式のうち、保存値と一致しないものは {mismatches:,} 個です。照合していない数式は {not_checked:,} 個です。",
)
FINDINGS = Text("Findings", "指摘")
SUSPECTS = Text("Cells to look at, the likeliest first", "要確認（可能性の高い順）")
MAY_BE_MEANT = Text(
    "These may well be meant. Only someone who knows the workbook can tell.",
    "意図したものかもしれません。ブックの内容が分かる人が確認してください。",
)

LIST_SHEET = Text("Review", "点検結果")
REPORT_TITLE = Text("Review of {}", "{} の点検報告")
REVIEWED_BY = Text("Reviewed by", "点検ソフト")
COLUMNS = (
    Text("No.", "番号"),
    Text("Kind", "種類"),
    Text("Cell", "セル"),
    Text("What was found", "内容"),
    Text("Found", "実際の内容"),
    Text("Expected", "想定される内容"),
    Text("Other cells changed", "影響セル数"),
    Text("In the file", "元のブック"),
)
CONTEXT_NOTE = Text(
    "Left: what was typed into each cell. Right: its value. Red is a finding, orange a cell to look at.",
    "左は各セルの入力内容、右はその値です。赤は指摘、オレンジは要確認のセルです。",
)
BACK = Text("Back to the list", "点検結果に戻る")
