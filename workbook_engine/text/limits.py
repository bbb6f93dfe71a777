"""Messages about sizes past a limit."""

from workbook_engine.text.core import Text

TOO_LARGE = Text(
    "{asked:,} {name} were asked for, and the limit is {limit:,}. {cure}",
    "{name}が {asked:,} で、上限の {limit:,} を超えています。{cure}",
)
NAMES_AND_CURES = {
    "classes": (
        Text("classes", "階級数"),
        Text("Check the length unit, or use wider classes.", "体長の単位を確認するか、階級幅を広げてください。"),
    ),
    "ages": (Text("ages", "年齢数"), Text("Join the oldest ages.", "高齢の年齢をまとめてください。")),
    "iterations": (Text("iterations", "反復回数"), Text("Ask for fewer.", "回数を減らしてください。")),
    "years": (
        Text("years", "年数"),
        Text("Check the years, or use fewer.", "年を確認するか、期間を短くしてください。"),
    ),
    "rows": (
        Text("rows", "行数"),
        Text("Round the values, so that equal fish share a row.", "値を丸めて、同じ値の個体を1行にまとめてください。"),
    ),
    "targets": (Text("shares or CVs", "割合または変動係数の個数"), Text("Ask for fewer.", "個数を減らしてください。")),
    "bootstrap": (
        Text("bootstrap samples", "ブートストラップ回数"),
        Text("Ask for fewer.", "回数を減らしてください。"),
    ),
    "cells": (
        Text("cells", "セル数"),
        Text("Use fewer iterations, classes or ages.", "反復回数、階級数、年齢数のいずれかを減らしてください。"),
    ),
    "formulas_cells": (
        Text("cells for the formulas engine", "formulas エンジンで計算するセル数"),
        Text("Choose another --engine.", "別の --engine を指定してください。"),
    ),
}
