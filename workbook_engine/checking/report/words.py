"""These words are in the report workbooks of both `audit` and `review`."""

from workbook_engine.text import Text

CONTEXT_SHEET = Text("Context", "該当箇所")
CONTEXT_TITLE = Text("The marked cells among their neighbours", "指摘したセルとその周辺")
SHA256 = Text("SHA-256", "SHA-256")
WARNINGS = Text("Warnings", "注意")
OPEN = Text("Open", "開く")
LEFT_OUT = Text("{:,} more findings are left out here.", "ほか {:,} 件の指摘は省略しました。")
