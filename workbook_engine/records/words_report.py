"""These are the words of `read --report`."""

from workbook_engine.text import Text

TITLE = Text("How {} was read", "{} の読み取り結果")
SOURCE = Text("Table", "元の表")
DETAILS = Text("Sums and notes", "合計と注記")
TAKEN = {
    "title": Text("Title", "表題"),
    "header": Text("Header", "見出し"),
    "label": Text("Label", "区分"),
    "amount": Text("Amount", "読んだ数値"),
    "total": Text("Total", "合計（除外）"),
    "left_out": Text("Left out", "読まない"),
    "fault": Text("Cannot be read", "読めないセル"),
    "unread": Text("Not reached", "未処理"),
}
BASES = {
    "file": Text("stated in the table", "表に記載"),
    "option": Text("as specified", "指定による"),
    "default": Text("not stated", "記載なし"),
}
AMOUNTS = {
    "count": Text("Fish", "尾数（尾）"),
    "weight_kg": Text("Weight (kg)", "重量（kg）"),
    "boxes": Text("Boxes", "箱数"),
    "catch": Text("Catch", "漁獲量"),
    "effort": Text("Effort", "努力量"),
}
UNIT = Text("{role} in {unit} ({basis})", "{role} {unit}（{basis}）")
UNITS = Text("Units: {}", "単位：{}")
SUM = Text("{} {}", "{} {}")
SUMS = Text("Sum of all that was read: {}", "読んだ数値の合計：{}")
ALL = Text("all", "全体")
CUT = Text(
    "Only the first {rows:,} rows and {columns} columns are shown.", "表示は最初の {rows:,} 行、{columns} 列までです。"
)
MORE = Text("There are more warnings on the last sheet.", "ほかの注意は最後のシートにあります。")
HIDDEN = Text("{} hidden", "{} 非表示")
