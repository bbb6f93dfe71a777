"""Help and messages of `init`, and the comments of the project file that it writes."""

from workbook_engine.text import Text

INIT = Text(
    "Write a commented project file for a folder of records.",
    "記録のフォルダーから、説明付きのプロジェクトファイルを作ります。",
)
OUTPUT_HELP = Text(
    "The file to write. By default project.toml in the folder.",
    "書き出すファイル。省略時はそのフォルダーの project.toml。",
)
HEADINGS = (Text("File", "ファイル"), Text("Taken for", "種類"))
UNREADABLE = Text("(not read)", "（読み取り不可）")
WRITTEN = Text(
    "Wrote {path}. Read it through, then run: workbook-engine batch {path}",
    "{path} を作成しました。内容を確認してから、次を実行してください: workbook-engine batch {path}",
)
NOT_A_FOLDER = Text(
    "{}: there is no such folder. Give the folder that holds the records.",
    "{}: フォルダーが見つかりません。記録のあるフォルダーを指定してください。",
)
EXISTS = Text(
    "{} exists already, and was left as it is. Give another name with -o.",
    "{} はすでにあるため、変更していません。-o で別の名前を指定してください。",
)
NO_TABLES = Text(
    "{}: no file here could be read as a table. Put the records in as CSV or Excel files. ",
    "{}: 表として読み取れるファイルがありません。記録を CSV か Excel のファイルで置いてください。",
)
TOO_MANY_FILES = Text(
    "{folder}: there are more than {most:,} tables here. Give a folder that holds only the project's.",
    "{folder}: 表のファイルが {most:,} 個を超えています。このプロジェクトの分だけを入れたフォルダーを指定してください。",
)
UNKNOWN_GRADES = Text(
    "These grades are in the records and not in the key or the table of grades: {}. Say under [alias] which grade each is.",
    "記録にある次の銘柄が、銘柄組成の表や銘柄の表にありません：{}。どの銘柄に当たるかを [alias] に書いてください。",
)
SEVERAL = Text(
    "There are several tables of the kind {}: {}. The first was taken; give the others in [[step.when]].",
    "{} の表が複数あります（{}）。最初のものを使いました。ほかの表は [[step.when]] で指定してください。",
)
NO_STEP_READY = Text(
    "Every step needs something that the folder does not have, or a table that is in doubt. Fill one in, and take the # off its lines.",
    "どの手順にも、フォルダーにない表や数値、または確認の要る表が必要です。使う手順を書き換えて、行頭の # を外してください。",
)

HEADER = Text(
    'A project for "workbook-engine batch". Paths start from this file\'s folder. A line that begins with # is a comment.',
    "「workbook-engine batch」のプロジェクトファイルです。パスはこのファイルのあるフォルダーから書きます。# で始まる行は説明です。",
)
TITLE = Text("The title of the summary.", "総括表の表題。")
LANG = Text("The language of workbooks and messages: ja or en.", "ブックとメッセージの言語（ja か en）。")
OUTPUT = Text(
    "The folder for the workbooks, the summary and the CSV files.", "ブック・総括表・CSV を書き出すフォルダー。"
)
PERIOD = Text(
    "The time that one workbook covers: year, fiscal-year, quarter, month or all.",
    "1つのブックが扱う期間。year（暦年）、fiscal-year（年度）、quarter（四半期）、month（月）、all（全期間）。",
)
YEAR_START = Text("The first month of a fiscal year.", "年度の最初の月。")
GROUP_BY = Text(
    'What gets workbooks of its own. With ["species"], all markets are pooled.',
    'ブックを分ける単位（market は市場、species は魚種）。["species"] なら全市場をまとめます。',
)
ALIAS = Text(
    "Other spellings of grades. [market_alias] and [species_alias] work the same way.",
    "銘柄の別名。市場は [market_alias]、魚種は [species_alias] に同じように書きます。",
)
ALIAS_EXAMPLE = Text('"LL" = "Large"', '"ダイ" = "大"')
RECORDS = {
    "landings": Text("Landings by grade.", "銘柄別の水揚げ記録。"),
    "measurements": Text("Lengths measured.", "体長の測定記録。"),
    "ages": Text("Fish by age.", "年齢別の尾数。"),
    "weights": Text("Landings by weight alone.", "重量だけの水揚げ記録。"),
}
FOUND = {
    "year": Text(" Years: {}.", "年：{}。"),
    "market": Text(" Markets: {}.", "市場：{}。"),
    "species": Text(" Species: {}.", "魚種：{}。"),
    "grade": Text(" Grades: {}.", "銘柄：{}。"),
}
READING = Text(
    'Where the files leave something open, any option of "workbook-engine read" can be given here:',
    "ファイルから判断できないことは、「workbook-engine read」のオプションをここに書いて指定します。",
)
NOT_READ = Text(
    "Not used, as it could not be read: {file}. {reason}", "{file} は読み取れないため、使っていません。{reason}"
)
STEPS = Text(
    'Each [[step]] builds a workbook for each group. Its keys are the options of "workbook-engine build METHOD", '
    "with _ for -. A table may be a file, the name of records, or the name of an earlier step.",
    "[[step]] は、グループごとにブックを作る手順です。キーは「workbook-engine build 手法」のオプションの - を _ にしたものです。"
    "表には、ファイル、記録の名前、前の手順の名前を指定できます。",
)
FILL_IN = Text(
    " The values here are only examples: put in your own, and remove the # signs.",
    "以下の値は例です。書き換えてから行頭の # を外してください。",
)
FROM_GRADES = Text("Numbers at age from landings by grade.", "銘柄別の水揚尾数から年齢別尾数を求めます。")
SERIES = Text(
    'Fish and kg at age from landings by grade, all the periods in one workbook. "iterate" makes a workbook for each.',
    "銘柄別の水揚から年齢別の尾数と重量を求め、全期間を1つのブックにまとめます。期間ごとのブックには iterate を使います。",
)
FROM_LENGTHS = Text("Numbers at age from lengths.", "体長組成から年齢別尾数を求めます。")
RAISE = Text("Raise the fish measured to the landed weight.", "測定した標本を水揚量に引き伸ばします。")
CATCH_CURVE = Text("Survival from numbers at age.", "年齢別尾数から生残率を求めます。")
GROWTH = Text("A growth curve from the aged fish.", "年齢査定の結果から成長式を求めます。")
VPA = Text("Stock size from catch at age over the years.", "年別・年齢別の漁獲尾数から資源尾数を求めます。")
WHEN = Text(
    "Right under a step, this gives it other options for some groups, chosen by market, species, from and to.",
    "手順の直後に次のように書くと、market、species、from、to で選んだグループだけ設定を変えられます。",
)
IN_DOUBT = Text("Check how {file} is read. {reason}", "{file} の読み取り方を確認してください。{reason}")
CHECK_FIRST = Text(
    ' A table that it needs is in doubt (see above): check it with "workbook-engine read", and remove the # signs.',
    "必要な表の読み取り方が確かではありません（上記）。「workbook-engine read」で確認してから行頭の # を外してください。",
)
ONE_ROW_AN_AGE = Text(
    "{}: has one row for each age, so it may hold means or settings and not aged fish.",
    "{}: 年齢ごとに1行しかないため、年齢査定した個体ではなく平均値や設定値の表かもしれません。",
)
NOT_FISH_AT_AGE = Text(
    "{}: has ages, but its figures do not look like numbers of fish.",
    "{}: 年齢別の表ですが、数値が尾数には見えません。",
)
