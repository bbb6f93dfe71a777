"""Messages about a saved workbook that cannot be opened, or whose inputs cannot be taken over."""

from workbook_engine.text import Text

IN_FILE = Text("{}: {}", "{}: {}")
NOT_A_WORKBOOK = Text(
    "This is not an .xlsx workbook. Give the .xlsx file that workbook-engine made.",
    ".xlsx 形式のブックではありません。workbook-engine で作った .xlsx ファイルを指定してください。",
)
OTHER_FORMAT = Text(
    "This is not an .xlsx workbook but one in another format ({}). Open it, and save it as .xlsx.",
    ".xlsx 形式のブックではなく、別の形式（{}）で保存されています。開いて .xlsx 形式で保存し直してください。",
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
    "parts": Text("the number of its parts", "内部の部品の数"),
    "tags": Text("the number of XML tags", "XML タグの数"),
    "cells": Text("the number of filled cells", "値のあるセルの数"),
    "characters": Text("the number of characters in its cells", "セル内の文字数の合計"),
    "formula": Text("the length of a formula", "1つの数式の文字数"),
    "span": Text("the number of cells that its sheets span", "シートの使用範囲のセル数"),
}

NOT_OURS = Text(
    "This workbook was not made by workbook-engine, or has lost both its properties and its About sheet. "
    "Give a workbook from build, template or fill.",
    "workbook-engine で作ったブックではないか、プロパティと「説明」シートの両方が失われています。"
    "build、template、fill で作ったブックを指定してください。",
)
NEWER_FORMAT = Text(
    "The workbook has a newer format ({format}) than this program reads ({known}). Update workbook-engine.",
    "ブックの形式（{format}）が、このソフトで読める形式（{known}）より新しいものです。workbook-engine を更新してください。",
)
UNKNOWN_METHOD = Text(
    "The workbook's method, {}, is unknown to this program and may be newer. Update workbook-engine.",
    "ブックの手法 {} は、このソフトにありません。新しい版で作られた可能性があるので、workbook-engine を更新してください。",
)
BAD_STAMP = Text(
    "The stamp that gives the workbook's method and sizes is damaged ({}). Paste the inputs into a new template.",
    "ブックの手法と大きさを記した識別情報が壊れています（{}）。新しいテンプレートに入力値を貼り付けてください。",
)
OVERSTATED = Text(
    "it claims {claimed:,} cells on sheets that span {held:,}",
    "{held:,} セルのシートに対して {claimed:,} セルと記されています",
)
UNWORKABLE = Text(
    "The method cannot be worked out from the workbook's inputs and settings ({}). Check the yellow cells.",
    "ブックの入力値と設定では計算できません（{}）。黄色のセルを確認してください。",
)
NO_INPUT_SHEET = Text(
    "The sheet {} is missing, and the inputs with it. Use an earlier copy, or build the workbook again.",
    "「{}」シートがなく、入力値が失われています。以前のコピーを使うか、ブックを作り直してください。",
)
UNREADABLE_ENTRY = Text(
    "{cell} ({meaning}) holds {found}. Enter {rule} there, or empty the cell.",
    "{cell}（{meaning}）の内容が {found} です。{rule}を入力するか、空欄にしてください。",
)
MOVED_INPUTS = Text(
    "{}: rows or columns were inserted or deleted among its inputs, and inserted cells are not counted. Audit it.",
    "{}: 入力欄に行または列の挿入・削除があります。挿入されたセルは計算に入りません。audit で確認してください。",
)
ENGINE_FAILED = Text(
    "{engine} could not recalculate the workbook ({reason}). Choose another --engine.",
    "{engine} でブックを再計算できませんでした（{reason}）。別の --engine を指定してください。",
)
