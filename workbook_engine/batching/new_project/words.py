"""This module holds the help and messages of `init`, and the comments of the project file that it writes."""

from workbook_engine.text import Text

INIT = Text(
    "Write a commented project file for a folder of records.",
    "記録のフォルダーから、説明付きのプロジェクトファイルを作ります。",
)
OUTPUT_HELP = Text(
    "The file to write. By default project.toml in the folder.",
    "書き出すファイル。省略時はそのフォルダーの project.toml。",
)
M_HELP = Text(
    "Natural mortality a year of the assessed stocks: one number for all, or one for each species.",
    "資源評価をする魚種の自然死亡係数 M（年当たり）。全魚種に共通の値か、魚種ごとの値。",
)
ALIAS_HELP = Text("A grade's other name, and the grade that it stands for.", "銘柄の別名と、それに当たる銘柄。")
ROLE_HELP = Text(
    "What a file holds, where it would be taken for something else; or unused.",
    "ファイルの種類（判定が違うとき）。使わないファイルは unused。",
)
HEADINGS = (Text("File", "ファイル"), Text("Taken for", "種類"), Text("Of", "魚種"))
ROLES = {
    "landings": Text("Landings by grade", "銘柄別の水揚記録"),
    "weights": Text("Landings by weight alone", "水揚量の記録（銘柄なし）"),
    "aged": Text("Aged fish", "年齢査定の結果"),
    "grades": Text("Grades' weights or sizes", "銘柄ごとの平均体重・大きさ"),
    "maturity": Text("Maturity at age", "年齢別の成熟率"),
    "index": Text("Index of abundance, such as CPUE", "資源量指標値（CPUE など）"),
    "releases": Text("Releases", "放流尾数と混入率"),
    "total-catch": Text("Total catch by year", "年別の総漁獲量"),
    "key": Text("Key of grades or lengths at age", "年齢別の銘柄組成・体長組成"),
    "length-at-age": Text("Length at age", "年齢別の体長"),
    "history": Text("Catch and an index by year", "年別の漁獲量と指標値"),
    "measurements": Text("Lengths measured", "体長の測定記録"),
    "ages": Text("Fish by age", "年齢別の尾数"),
    "catch": Text("Catch at age by year", "年別・年齢別の漁獲尾数"),
    "weight-at-age": Text("Weight at age", "年齢別の体重"),
    "effort": Text("Effort by year", "年別の努力量"),
    "at-age": Text("Rates at age", "年齢別の漁獲係数・体重など"),
    "unused": Text("Not used", "使わない"),
}
NO_SUCH_ROLE = Text(
    "{file}: {role} is no kind of table. The kinds are {roles}.",
    "{file}: {role} という表の種類はありません。種類は {roles} です。",
)
NOT_A_PAIR = Text("{flag}: write {value} in the form A=B.", "{flag}: {value} は A=B の形で書いてください。")
NO_ROWS = Text("{}: no row could be read.", "{}: 読み取れる行がありません。")
NOT_IN_FOLDER = Text("{flag}: the folder has no {name}. ", "{flag}: フォルダーに {name} はありません。")
M_IS_NO_NUMBER = Text(
    'Natural mortality must be a number such as 0.2, and "{}" is none.',
    "自然死亡係数 M の「{}」は数値ではありません。0.2 のように入力してください。",
)
NO_PLACE_FOR_FILE = Text(
    "{}: this project was written by hand, and it is not clear where the file belongs. "
    "Give it a name like those of the files that it goes with, or add it to the project file.",
    "{}: このプロジェクトは個別に設定されているため、このファイルの使い道を決められません。"
    "同じ種類のファイルと同じ形の名前にするか、プロジェクトファイルに加えてください。",
)

THE_STOCK = Text("the stock", "この資源")
WHAT_IS_M = Text("What is the natural mortality M of {}, a year?", "{}の自然死亡係数 M（年当たり）はいくつですか。")
WHERE_M_GOES = Text(
    " Write it in the project file, as in m = 0.3.", "プロジェクトファイルに m = 0.3 のように書いてください。"
)
WHICH_GRADE = Text(
    "The records of {stock} have the grade {grade}, which its tables do not. Which grade is it?",
    "{stock}の記録にある銘柄「{grade}」が、銘柄の表にありません。どの銘柄に当たりますか。",
)
WHOSE_TABLE = Text("Which species is {} ({}) about?", "{}（{}）は、どの魚種のものですか。")
WHY_A_GAP = Text(
    "{}: {} Add the records or a total catch, or else give the reason why the figures can be used as they are.",
    "{}：{}記録か総漁獲量の表を加えるか、このまま使える理由を記入してください。",
)
COUNTED_TWICE = Text(
    "{}: {} If so, take one of the two out of the records.",
    "{}：{}その場合は、どちらか一方を記録から除いてください。",
)
WHAT_DIFFERS = Text(
    "Several files have landings of the same time, and only their names tell them apart: {}. Are those markets or species?",
    "同じ時期の水揚記録が複数あり、ファイル名だけが違います（{}）。これは市場の名前ですか、魚種の名前ですか。",
)
DIFFERENCES = {"market": Text("Markets", "市場"), "species": Text("Species", "魚種")}
HOW_TO_ANSWER = {
    "species": Text(
        " It is not used. Put the species in its name and run workbook-engine init again, or name it in that species' step.",
        "この表は使っていません。ファイル名に魚種を入れて workbook-engine init をやり直すか、その魚種の手順に書き加えてください。",
    ),
    "difference": Text(
        ' Give each its own [[records]], with a line such as market = "East" or species = "Bream".',
        'ファイルごとに [[records]] を分け、market = "東港" や species = "マダイ" のように書いてください。',
    ),
}
NEEDS_AGES = Text("aged fish or a key", "年齢査定の結果か銘柄組成")
NEEDS_WEIGHTS = Text("the grades' mean weights", "銘柄ごとの平均体重")
NEEDS_MATURITY = Text("maturity at age", "年齢別の成熟率")
NEEDS_YEARS = Text("{} years of landings by grade", "{}年分以上の銘柄別の水揚記録")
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
    "There are several tables of one kind ({}): {}. The first was taken. Give the others in [[step.when]].",
    "「{}」の表が複数あります（{}）。最初のものを使いました。ほかの表は [[step.when]] で指定してください。",
)
NO_STEP_READY = Text(
    "Every step needs something that the folder does not have, or a table that is in doubt. Fill one in, and take the # off its lines.",
    "どの手順にも、フォルダーにない表や数値、または確認の要る表が必要です。使う手順を書き換えて、行頭の # を外してください。",
)

HEADER = Text(
    'A project for "workbook-engine batch". Paths start from this file\'s folder. A line that begins with # is a comment.',
    "「workbook-engine batch」のプロジェクトファイルです。パスはこのファイルのあるフォルダーから書きます。# で始まる行は説明です。",
)
TITLE = Text("The title of the summary and the reports.", "総括表と資源評価票の表題。")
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
    'What gets workbooks of its own. With ["species"], all markets are pooled, as they always are in a stock\'s report.',
    'ブックを分ける単位（market は市場、species は魚種）。["species"] なら全市場をまとめます。資源評価票は常に全市場をまとめます。',
)
SETTINGS = {
    "format": HEADER,
    "title": TITLE,
    "lang": LANG,
    "output": OUTPUT,
    "period": PERIOD,
    "year_start": YEAR_START,
    "group_by": GROUP_BY,
    "unused": Text(
        "Files that are not to be used. The batch warns of any other table that it finds here and does not use.",
        "使わないファイル。ここにない表を使わなかったときは、注意が出ます。",
    ),
}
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
ASSESSMENT = Text(
    "A stock report from landings by grade: ages, biomass, level and trend, and a forecast. A year that is not over is left out.",
    "銘柄別の水揚から、年齢組成・資源量・水準と動向・将来予測を求め、資源評価票にします。途中までの年は除きます。",
)
M = Text(
    "Needed: natural mortality a year. Put in your own value, and remove the # sign.",
    "必須：自然死亡係数 M（年当たり）。値を書き換えて、行頭の # を外してください。",
)
PLUS_GROUP = Text(
    "If the oldest age holds all older fish and the tables do not say so (as in 5+), remove the # sign here.",
    "最高齢が「それ以上」を含むのに、表に「5歳以上」のような印がないときは、次の行の # を外してください。",
)
STATUS = Text(
    "A stock report of level and trend for every other species, from its catch. A year that is not over is left out.",
    "そのほかの全魚種について、漁獲量から水準と動向を求め、資源評価票にします。途中までの年は除きます。",
)
FROM_HISTORY = Text(
    "A stock report of level and trend, from catch and an index.",
    "漁獲量と指標値から水準と動向を求め、資源評価票にします。",
)
FOR_ASSESSMENT = Text(" An assessment would also need: {}.", "資源量まで求めるには、さらに次のものが必要です：{}。")
ACCEPT = Text(
    "A caution that you have looked into is accepted by its number, which the summary gives, and a reason. "
    "The reason is printed with the figure, and lapses if the data behind the caution change.",
    "確認が済んだ注意点は、総括表にある番号と理由を書くと了承できます。理由は数値とともに印刷され、元のデータが変わると無効になります。",
)
REASON_EXAMPLE = Text("The market was closed that year.", "この年は市場が休業していた。")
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
