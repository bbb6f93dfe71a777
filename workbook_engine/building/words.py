"""These messages are about tables and workbooks that a build cannot use."""

from workbook_engine.text import Text

NOT_USED = Text(
    "{} has no effect with the other options given, and was not used.",
    "{} は、ほかに指定されたオプションとの組み合わせでは働かないため、使っていません。",
)

SOURCE_LINE = Text("{flag}: {name} (SHA-256 {sha256})", "{flag}: {name}（SHA-256 {sha256}）")
NOTE_LINE = Text("{}: {}", "{}: {}")
IN_FILES = Text("{}: {}", "{}: {}")
BAD_INPUT = Text("{meaning} is {value:g}. Give {rule}.", "{meaning} が {value:g} です。{rule}にしてください。")
LONG_NAME = Text("{meaning} is too long. Give {rule}.", "{meaning} が長すぎます。{rule}にしてください。")
WRONG_WORKBOOK = Text(
    "{path}: this is a {method} workbook, whose results cannot stand for {flag}. Give a table instead.",
    "{path}: {method} のブックの結果は {flag} には使えません。表を指定してください。",
)
UNUSABLE_WORKBOOK = Text(
    "{path}: its results cannot be used. {reason}", "{path}: このブックの結果は使えません。{reason}"
)

# What only a command can do about an error, and so is not said on a sheet.
CURES = {
    "wrong_unit": Text(
        " If the file's lengths are in mm, give --length-unit mm.",
        "ファイルの体長が mm なら --length-unit mm を指定してください。",
    ),
}
