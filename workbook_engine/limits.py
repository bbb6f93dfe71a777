"""These are the largest sizes that a workbook may have. Past them a request is refused before any work is done."""

from workbook_engine.errors import InputError
from workbook_engine.text import Text

LIMITS = {
    "classes": 500,
    "ages": 60,
    "iterations": 1_000,
    "years": 150,
    "rows": 10_000,
    "targets": 50,
    "indices": 50,
    "bootstrap": 10_000,
    "cells": 1_500_000,
    "formulas_cells": 100_000,
}


def check_size(what: str, asked: int) -> int:
    """Return `asked` if it is within the limit on `what`. Otherwise raise an `InputError` that names the cure."""
    if asked > LIMITS[what]:
        name, cure = NAMES_AND_CURES[what]
        raise InputError(TOO_LARGE.format(asked=asked, name=name, limit=LIMITS[what], cure=cure))
    return asked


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
    "indices": (Text("indices", "資源量指標値の数"), Text("Use fewer.", "数を減らしてください。")),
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
