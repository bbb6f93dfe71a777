"""These are the help for the options that methods share, and messages about options."""

from workbook_engine.text import Text

BAD_VALUE = Text(
    "{flag}: {value} will not do. Give {expects}.", "{flag}: {value} は使えません。{expects}を指定してください。"
)
UNKNOWN_OPTION = Text("{flag} is not an option of {owner}. ", "{flag} は {owner} のオプションではありません。")
DID_YOU_MEAN = Text("Did you mean {}?", "{} の誤りではありませんか。")
KNOWN_ARE = Text("The known ones are {}.", "使えるのは {} です。")
ONE_OF = Text("one of {}", "{} のいずれか")
TRUE_OR_FALSE = Text("true or false", "true か false ")
SOME_TEXT = Text("some text", "文字列")
A_FILE = Text("a file", "ファイル")
AN_AGE_RANGE = Text("the first and last age, such as 0-10", "0-10 のように最初と最後の年齢")

ENGINE = Text("The engine that recalculates the saved file.", "保存したファイルの再計算に使うエンジン。")
LANG = Text(
    "The language of workbooks and messages. By default the system's.", "ブックとメッセージの言語。省略時はOSの言語。"
)
TITLE = Text(
    "A name for the data, shown on the first sheet. By default the year, market and species.",
    "最初のシートに表示するデータの名前。省略時は年・市場・魚種。",
)
ACCEPT = Text(
    "Accept a caution, by its number or its code, with a reason that is printed with the figure.",
    "注意を番号（またはコード）で指定し、理由を付けて了承します。理由は結果とともに表示されます。",
)
AN_ANSWER = Text(
    'a caution\'s number and a reason, such as "48213=The market was closed"',
    '"48213=市場が休業" のように注意の番号と理由',
)

SHEET = Text(
    "The sheet to read. For a second table, put its name first, here as below: key:Sheet2.",
    "読み込むシート。2つ目以降の表には key:Sheet2 のように表の名前を付けます（以下のオプションも同じ）。",
)
RANGE = Text("The cells to read, such as B3:H40.", "読み込むセル範囲（例 B3:H40）。")
COLUMN = Text(
    "Which column has which role, such as count=Fish; or ignore=LABEL, keep=LABEL.",
    "列の役割の指定（例 count=尾数）。ignore=見出し で除外、keep=見出し で採用。",
)
ENCODING = Text("The text encoding, such as cp932.", "文字コード（例 cp932）。")
DECIMAL = Text("The decimal mark.", "小数点の記号。")
LENGTH_UNIT = Text("The unit of lengths, where the table does not say.", "表に書かれていないときの体長の単位。")
WEIGHT_UNIT = Text("The unit of weights, where the table does not say.", "表に書かれていないときの重量の単位。")
COUNT_UNIT = Text("The unit of counts, where the table does not say.", "表に書かれていないときの尾数の単位。")
ERA = Text("The era or century of bare years.", "元号のない年の元号または世紀。")
DATE_ORDER = Text("The order of day, month and year.", "日付の年・月・日の順序。")
CLASS_LABEL = Text(
    "Whether a bare length is the midpoint or the lower bound of its class.",
    "体長の数値が階級の中央値（midpoint）か下限（lower）か。",
)
CLASS_WIDTH = Text("The class width for single fish, in cm.", "個体ごとの測定値をまとめる階級幅（cm）。")
YEAR_START = Text("The first month of the fiscal year.", "年度の最初の月。")
ALIAS = Text("Another spelling of a grade, such as LL=Large.", "銘柄の別名（例 ダイ=大）。")
REPORT = Text(
    "Also write a workbook that shows how each cell was taken.", "各セルの読み取り方を色分けしたブックも書き出します。"
)
