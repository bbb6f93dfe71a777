"""Messages about files that cannot be read or written."""

from workbook_engine.text.core import Text

NOT_FOUND = Text(
    "{path}: there is no such file. Check the name and the folder.",
    "{path}: ファイルが見つかりません。名前とフォルダーを確認してください。",
)
UNREADABLE = Text(
    "{path}: cannot be read ({reason}). Check that it is a file and that you may read it.",
    "{path}: 読み込めません（{reason}）。ファイルであること、読み取り権限があることを確認してください。",
)
LOCKED = Text(
    "{path}: cannot be written, because it is open in Excel or read-only. Close it, or choose another name.",
    "{path}: Excel で開かれているか読み取り専用のため、書き込めません。閉じるか、別の名前を指定してください。",
)
UNWRITABLE = Text(
    "{path}: cannot be written ({reason}). Choose a folder that you may write to and that has free space.",
    "{path}: 書き込めません（{reason}）。書き込み権限と空き容量のあるフォルダーを指定してください。",
)
IS_FOLDER = Text(
    "{path}: cannot be written, because it is a folder. Give a file name.",
    "{path}: フォルダーのため書き込めません。ファイル名を指定してください。",
)
IS_INPUT = Text(
    "{path}: this is one of the inputs, and inputs are never changed. Choose another name for the output.",
    "{path}: 入力ファイルは上書きしません。出力には別の名前を指定してください。",
)
NOT_XLSX = Text(
    "{path}: the name of a workbook must end in .xlsx.",
    "{path}: ブックの名前は .xlsx で終わるようにしてください。",
)
