"""These words name the limit on the size of a graph."""

from workbook_engine.text import Text

REFERENCES = Text("the number of references in its formulas", "数式に含まれる参照の数")
