"""These words tell of cells that are not shown as they are."""

from workbook_engine.text import Text

FORMAT_SHOWS = Text(
    "The number format {code} shows {value} as {shown}.", "表示形式 {code} のため、{value} が {shown} と表示されます。"
)
RULE_SHOWS = Text(
    "A conditional format ({code}) shows {value} as {shown}.",
    "条件付き書式（{code}）のため、{value} が {shown} と表示されます。",
)
A_DATE = Text("a date or a time", "日付または時刻")
UNSEEN = Text(
    "The cell's format makes {value} unreadable: it has the colour of its background, or is too small.",
    "文字が背景と同じような色か小さすぎる書式のため、{value} が読めません。",
)
RULE_HIDES = Text(
    "A conditional format gives {value} the colour of its background.",
    "条件付き書式で文字が背景と同じような色になり、{value} が読めません。",
)
LOOKS_GOOD = Text(
    "A warning is coloured green, as if all were well: {value}.", "警告が、良好を示す緑色で表示されます：{value}。"
)
CELLS_CONCERNED = Text("This concerns {:,} cells.", "該当するセルは {:,} 個です。")
SHEET_HIDDEN = Text("The sheet is hidden.", "シートが非表示になっています。")
ROWS_HIDDEN = Text("Hidden, or too low to read: row {}.", "{} 行目が非表示か、読めない高さになっています。")
COLUMNS_HIDDEN = Text("Hidden, or too narrow to read: column {}.", "{} 列が非表示か、読めない幅になっています。")
MERGED_AWAY = Text("It cannot be seen, since {} was merged.", "{} が結合されていて、値が見えません。")
DRAWINGS = {"chart": Text("A chart", "グラフ"), "picture": Text("A picture", "画像"), "shape": Text("A shape", "図形")}
COVERED = Text("{} lies over it.", "{}が上に重なっていて、値が見えません。")
CHART_COVERED = Text("{} lies over the chart.", "{}がグラフの上に重なっています。")
CHART = Text("Chart: {}", "グラフ：{}")
CHART_REPOINTED = Text(
    "The chart draws {found} where it should draw {expected}.",
    "グラフの参照先が {found} になっています。正しくは {expected} です。",
)
NO_CELLS = Text("no cells", "（参照なし）")
