"""These messages are about a file that cannot be opened or recalculated."""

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

NOT_A_WORKBOOK = Text(
    "This is not an .xlsx workbook. Give the .xlsx file that workbook-engine made.",
    ".xlsx 形式のブックではありません。workbook-engine で作った .xlsx ファイルを指定してください。",
)
OTHER_FORMAT = Text(
    "This is not an .xlsx workbook but one in another format ({}). Open it, and save it as .xlsx.",
    ".xlsx 形式のブックではなく、別の形式（{}）で保存されています。開いて .xlsx 形式で保存し直してください。",
)
OLD_FORMAT = Text(
    "This is not an .xlsx workbook but one in another format (.xls). If workbook-engine made it, open it and save it "
    "as .xlsx. Check any other with review.",
    ".xlsx 形式のブックではなく、古い形式（.xls）で保存されています。workbook-engine で作ったブックなら、開いて .xlsx 形式で"
    "保存し直してください。それ以外のブックは review で点検できます。",
)
TRUNCATED = Text(
    "The file is truncated: its end is missing. Copy or download it again.",
    "ファイルが途中で切れています。もう一度コピーまたはダウンロードしてください。",
)
DAMAGED = Text(
    "The file is damaged, and cannot be read as a workbook. Copy it again, or let Excel repair and save it.",
    "ファイルが壊れていて、ブックとして読めません。コピーし直すか、Excel で修復して保存し直してください。",
)
ENCRYPTED = Text(
    "The workbook is encrypted. Open it in Excel, and save a copy without the password.",
    "ブックが暗号化されています。Excel で開き、パスワードを外したコピーを保存してください。",
)
TOO_LARGE = Text(
    "The workbook is too large: {what} is {asked:,}, and the limit is {limit:,}. Remove what was added to it.",
    "ブックが大きすぎます。{what}が {asked:,} で、上限の {limit:,} を超えています。後から加えたものを取り除いてください。",
)
SIZES = {
    "file": Text("its size in MB", "ファイルの大きさ（MB）"),
    "unpacked": Text("its unpacked size in MB", "展開後の大きさ（MB）"),
    "part": Text("the unpacked size in MB of one sheet or other part", "シートなど1つの部品の展開後の大きさ（MB）"),
    "index": Text("the size in MB of its list of sheets or properties", "シート一覧またはプロパティの大きさ（MB）"),
    "looks": Text("the size in MB of its formats and drawings", "書式と図形の大きさ（MB）"),
    "parts": Text("the number of its parts", "内部の部品の数"),
    "tags": Text("the number of XML tags", "XML タグの数"),
    "cells": Text("the number of filled cells", "値のあるセルの数"),
    "characters": Text("the number of characters in its cells", "セル内の文字数の合計"),
    "formula": Text("the length of a formula", "1つの数式の文字数"),
    "span": Text("the number of cells that its sheets span", "シートの使用範囲のセル数"),
}
ENGINE_FAILED = Text(
    "{engine} could not recalculate the workbook ({reason}). Choose another --engine.",
    "{engine} でブックを再計算できませんでした（{reason}）。別の --engine を指定してください。",
)
