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
OVERWRITTEN = Text(
    "Formulas or fixed numbers were overwritten in {name} ({cells}). Its results were worked out anew from its inputs, "
    "and may differ from those that it shows.",
    "{name} は数式または定数が書き換えられています（{cells}）。結果は入力値から計算し直したため、そのブックの表示と異なることがあります。",
)
NO_SUCH_CAUTION = Text(
    "The reason for caution {} was not used: that caution is gone, or the data behind it have changed.",
    "注意 {} への理由は使っていません。その注意が解消したか、元のデータが変わったためです。",
)
LONG_REASON = Text(
    "The reason for caution {key} has {length} characters. Shorten it to {most}.",
    "注意 {key} への理由が {length} 文字あります。{most} 文字以内にしてください。",
)

# What only a command can do about an error, and so is not said on a sheet.
CURES = {
    "wrong_unit": Text(
        " If the file's lengths are in mm, give --length-unit mm.",
        "ファイルの体長が mm なら --length-unit mm を指定してください。",
    ),
}
