"""What the reader says of a decision. A reason is a whole sentence without flags, so that a sheet can show it."""

from workbook_engine.text import Text

TO_SETTLE = Text(" To settle it, give {}.", "確定するには {} を指定してください。")
TRIED = Text(" It can be read with: {}", "次の指定で読み取れることを確認しました: {}")
OR = Text("{}  or  {}", "{} または {}")

OPTION_LABELS = {
    "sheet": Text("Sheet", "シート"),
    "range": Text("Cells of the table", "表の範囲"),
    "column": Text("What a column holds", "列の内容"),
    "encoding": Text("Encoding", "文字コード"),
    "decimal": Text("Decimal mark", "小数点の記号"),
    "length_unit": Text("Unit of lengths", "体長の単位"),
    "weight_unit": Text("Unit of weights", "重量の単位"),
    "count_unit": Text("Unit of counts", "尾数の単位"),
    "era": Text("Era or century", "元号・世紀"),
    "date_order": Text("Order of day and month", "日と月の順"),
    "class_label": Text("What a class's label is", "階級値の意味"),
    "class_width": Text("Class width (cm)", "階級幅（cm）"),
    "year_start": Text("First month of the year", "年度の最初の月"),
}
VALUE_LABELS = {
    "t": Text("tonnes", "トン"),
    "fish": Text("fish", "尾"),
    "thousand": Text("thousands of fish", "千尾"),
    "million": Text("millions of fish", "百万尾"),
    "showa": Text("Showa", "昭和"),
    "heisei": Text("Heisei", "平成"),
    "reiwa": Text("Reiwa", "令和"),
    "dmy": Text("day, month, year", "日・月・年"),
    "mdy": Text("month, day, year", "月・日・年"),
    "midpoint": Text("midpoint", "中央値"),
    "lower": Text("lower bound", "下限"),
}
PLACES = {
    "@across": Text("the labels along the top", "横に並ぶ見出し"),
    "@sheet": Text("the sheets' names", "シート名"),
    "@title": Text("the blocks' titles", "各表の表題"),
}
ROLE_IS = Text("{role}: {place}", "{place}を{role}とする")
ROLE_CHOICES = {
    "ignore": Text("leave out {}", "「{}」を除く"),
    "keep": Text("keep {}", "「{}」をそのまま使う"),
}
NO_ROLE = Text("read no {}", "{}を読まない")

UNIT_IS = Text("{role}: read in {unit}.", "{role}の単位は {unit} としました。")
WEIGHTS_LIKE_GRAMS = Text(
    "the weights have no unit and were read as kg, although even the lightest fish would weigh {kg} kg.",
    "体重に単位がないため kg としましたが、最も軽い魚でも {kg} kg になります。",
)
