"""These words are shared by `audit`, `review`, `explain` and `diff`."""

from workbook_engine.text import Text

EMPTY = Text("nothing", "空欄")
QUOTED = Text('"{}"', '"{}"')
SPACE = Text(" ", "")
MANUAL_CALCULATION = Text(
    "Calculation is set to manual, so results will not follow the inputs. Set it to automatic under Formulas.",
    "計算方法が「手動」になっていて、入力値を変えても結果が更新されません。「数式」タブで「自動」にしてください。",
)
ACTIVE_CONTENT = Text(
    "The file holds macros or links to other files. None was run or followed.",
    "ファイルにマクロまたは外部へのリンクが含まれています。実行も参照もしていません。",
)

LINE = Text("{}: {}", "{}：{}")
FINDING = Text("{number}. [{kind}] {message}", "{number}. [{kind}] {message}")
MORE_FINDINGS = Text(
    "--report and --json have the other {:,}.", "残りの {:,} 件は --report または --json で確認できます。"
)
REPORT_SAVED = Text("Saved the report as {}.", "報告書を {} に保存しました。")
AUDIT_HAS_FINDINGS = Text(
    "{path}: an audit has findings ({count:,}). The figures here are NumPy's from its inputs, and may differ from what it shows.",
    "{path}: 監査で {count:,} 件の指摘があります。ここに示すのは入力値から NumPy で求めた値で、ブックの表示とは異なることがあります。",
)

REVIEW_HAS_FINDINGS = Text(
    "{path}: a review has findings ({count:,}). The figures here are recalculated, and may differ from what it shows.",
    "{path}: 点検で {count:,} 件の指摘があります。ここに示すのは再計算した値で、ブックの表示とは異なることがあります。",
)
ANY_WORKBOOK = Text("An .xlsx, .xlsm or .xls file.", ".xlsx、.xlsm、.xls のファイル。")
PLACE = Text("{} ({})", "{}（{}）")
