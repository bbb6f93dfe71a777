"""Help for the options that methods share, and messages about options."""

from workbook_engine.text.core import Text

BAD_VALUE = Text(
    "{flag}: {value} will not do. Give {expects}.", "{flag}: {value} は使えません。{expects}を指定してください。"
)
UNKNOWN_OPTION = Text("{flag} is not an option of {owner}. ", "{flag} は {owner} のオプションではありません。")
UNKNOWN_METHOD = Text("There is no method called {}. ", "{} という手法はありません。")
DID_YOU_MEAN = Text("Did you mean {}?", "{} の誤りではありませんか。")
KNOWN_ARE = Text("The known ones are {}.", "使えるのは {} です。")
MISSING = Text("{method} needs {flags}. {help}", "{method} には {flags} が必要です。{help}")
NOT_BOTH = Text("Give {} or {}, not both.", "{} と {} はどちらか一方だけ指定してください。")
NOT_USED = Text(
    "{} has no effect with the other options given, and was not used.",
    "{} は、ほかに指定されたオプションとの組み合わせでは働かないため、使っていません。",
)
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
COUNTS = Text("Fish by grade or by length.", "銘柄別または体長別の尾数の表。")
LENGTHS = Text("Fish by length.", "体長別の尾数の表（体長組成）。")
KEY = Text("The chance of each class at each age.", "年齢別の銘柄組成または体長組成の表。")
LENGTH_AT_AGE = Text(
    "Mean and SD of length at each age: a table, or a mixture or growth workbook.",
    "年齢別の平均体長と標準偏差の表。mixture または growth のブックも使えます。",
)
GRADES = Text(
    "The limits of each grade in cm or kg, and its mean weight.", "銘柄の範囲（cm または kg）と平均体重の表。"
)
AGED = Text("The length and age of aged fish.", "年齢査定した個体の体長と年齢の表。")
CATCH = Text("Catch in number by year and age.", "年別・年齢別の漁獲尾数の表。")
EFFORT = Text("Fishing effort by year.", "年別の努力量の表。")
YEAR = Text("The year to take, where the table has several.", "表に複数の年があるときに使う年。")
MARKET = Text("The market to take, where the table has several.", "表に複数の市場があるときに使う市場。")
SPECIES = Text("The species to take, where the table has several.", "表に複数の魚種があるときに使う魚種。")
LINF = Text("Linf of the growth curve, in cm.", "成長式の極限体長 L∞（cm）。")
K = Text("K of the growth curve, per year.", "成長式の成長係数 K（1/年）。")
T0 = Text("t0 of the growth curve, in years.", "成長式の t0（歳）。")
WEIGHT_A = Text("a in W = a L^b, with W in kg and L in cm.", "体長－体重関係式 W = a L^b の a（W は kg、L は cm）。")
WEIGHT_B = Text("b in W = a L^b.", "体長－体重関係式 W = a L^b の b。")
MEASURED = Text(
    "The fish really measured, where the counts are raised or in percent.",
    "尾数が引き伸ばした値や百分率のときの、実際の測定尾数。",
)
AGES = Text("The first and last age.", "最初と最後の年齢。")
KEY_RULE = Text(
    "How a key follows from length at age: each class's probability, or density at its midpoint times its width.",
    "年齢別体長組成の求め方。probability は階級に入る確率、density は階級値での確率密度×階級幅。",
)
CLASS_ROWS = Text("Rows to provide for classes.", "階級の入力行数。")
GRADE_ROWS = Text("Rows to provide for grades.", "銘柄の入力行数。")

SHEET = Text(
    "The sheet to read. For a second table, put its name first, here as below: key:Sheet2.",
    "読み込むシート。2つ目以降の表には key:Sheet2 のように表の名前を付けます（以下のオプションも同じ）。",
)
RANGE = Text("The cells to read, such as B3:H40.", "読み込むセル範囲（例 B3:H40）。")
COLUMN = Text("Which column has which role, such as count=Fish.", "列の役割の指定（例 count=尾数）。")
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
PAPER = Text("Build only this paper's workbooks.", "指定した論文のブックだけを作ります。")
