"""Messages about recalculation."""

from workbook_engine.text import Text

NO_LIBREOFFICE = Text(
    "LibreOffice was not found. Install it, or leave out --engine to use the built-in engine.",
    "LibreOffice が見つかりません。インストールするか、--engine を外して内蔵のエンジンを使ってください。",
)
LIBREOFFICE_FAILED = Text(
    "LibreOffice could not open and save the workbook. Check that Calc is installed, or choose another --engine.",
    "LibreOffice でブックを開いて保存できませんでした。Calc がインストールされているか確認するか、"
    "別の --engine を指定してください。",
)
MISMATCH = Text(
    "{cell} ({meaning}) recalculates to {found!r}, and NumPy gives {expected!r}.",
    "{cell}（{meaning}）の再計算値は {found!r} ですが、NumPy の値は {expected!r} です。",
)
