"""Messages about reading a table: its file, its header, and the choices made on the way."""

from workbook_engine.text.core import Text

AT = Text("{}: {}", "{}: {}")
SHEET = Text("sheet {}", "シート「{}」")
ROW = Text("row {}", "{}行目")
CELL = Text("row {row} (cell {column}{row})", "{row}行目（セル {column}{row}）")
COLUMN_AT = Text("{} (column {})", "{}（{}列）")
AND_MORE = Text("and {} more", "ほか{}件")

# Options

_KINDS = "counts, key, grades, length-at-age, aged, catch, effort, class-ages, tagged"
KIND_HELP = Text(f"The kind of table: {_KINDS}.", f"表の種類（{_KINDS}）。")
FILE_HELP = Text("A CSV, .xlsx, .xls or .ods file.", "CSV、.xlsx、.xls、.ods のファイル。")
BAD_KIND = Text(
    '"{kind}" is no kind of table. Choose from: {kinds}.',
    "「{kind}」という表の種類はありません。次から選んでください: {kinds}",
)
BAD_CHOICE = Text(
    '--{flag} cannot be "{value}". Choose from: {choices}.',
    "--{flag} に「{value}」は指定できません。次から選んでください: {choices}",
)
BAD_CLASS_WIDTH = Text(
    "--class-width cannot be {value}. Give a width in cm, at least 0.001.",
    "--class-width に {value} は指定できません。0.001 以上の階級幅（cm）を指定してください。",
)
BAD_RANGE = Text(
    '--range cannot be "{value}". Write it as B5:H40, B:H or 5:40.',
    "--range に「{value}」は指定できません。B5:H40、B:H、5:40 のように指定してください。",
)
BAD_COLUMN_OPTION = Text(
    '--column cannot be "{value}". Write ROLE=HEADER, such as count=尾数. The roles are: {roles}.',
    "--column に「{value}」は指定できません。count=尾数 のように 役割=見出し と指定してください。役割: {roles}",
)

# Files

TOO_LARGE = Text(
    "{name}: is larger than the limit of {most} MB. Split it, for example by year.",
    "{name}: 上限の {most} MB を超えています。年ごとなどに分割してください。",
)
TOO_LARGE_UNZIPPED = Text(
    "{name}: unpacks to more than the limit of {most} MB. Split it, or save it as CSV.",
    "{name}: 展開すると上限の {most} MB を超えます。分割するか、CSV で保存してください。",
)
TOO_MANY_CELLS = Text(
    "{name}: spans {rows:,} rows and {columns:,} columns. The limits are {most_rows:,} rows, {most_columns:,} columns "
    "and {most:,} cells. Delete stray cells far from the table, or split the file.",
    "{name}: {rows:,} 行 × {columns:,} 列あります。上限は {most_rows:,} 行、{most_columns:,} 列、{most:,} セルです。"
    "表から離れた不要なセルを削除するか、ファイルを分割してください。",
)
NOT_A_TABLE = Text(
    "{name}: is not a CSV, .xlsx, .xls or .ods file. Open it in a spreadsheet and save it as one of these.",
    "{name}: CSV、.xlsx、.xls、.ods のいずれでもありません。表計算ソフトで開き、いずれかの形式で保存してください。",
)
BROKEN_WORKBOOK = Text(
    "{name}: cannot be opened: it is damaged or has a password. Save it again from Excel, without a password.",
    "{name}: 開けません。壊れているか、パスワードが設定されています。Excel でパスワードなしで保存し直してください。",
)
BROKEN_TEXT = Text(
    "{name}: cannot be split into cells. Look for a quotation mark that is never closed.",
    "{name}: セルに分割できません。閉じていない引用符がないか確認してください。",
)
OPEN_QUOTE = Text(
    "{name}, row {row}: a quotation mark is never closed. Close it or remove it.",
    "{name}、{row}行目: 引用符が閉じていません。閉じるか削除してください。",
)
BAD_BYTES = Text(
    "{name}, row {row}: is not {encoding} text. Give the right encoding with --encoding, or save the file as CSV UTF-8.",
    "{name}、{row}行目: 文字コード {encoding} として読めません。--encoding で指定するか、CSV UTF-8 で保存してください。",
)
UNKNOWN_ENCODING = Text(
    "{name}: the encoding is unclear. Give --encoding (cp932, euc-jp, cp949), or save the file as CSV UTF-8.",
    "{name}: 文字コードを判定できません。--encoding（cp932、euc-jp、cp949）を指定するか、CSV UTF-8 で保存してください。",
)
NO_SUCH_SHEET = Text(
    '{name}: has no sheet "{sheet}". Give one of these to --sheet: {sheets}.',
    "{name}: シート「{sheet}」がありません。--sheet には次のいずれかを指定してください: {sheets}",
)

# Tables that cannot be read. The reader puts the place in front of these and of all that follow.

EMPTY = Text(
    "is empty. Check the file, --sheet and --range.", "空です。ファイル、--sheet、--range を確認してください。"
)
NO_DATA = Text(
    "has no rows of data under the header. Check the file, --sheet and --range.",
    "見出しの下にデータの行がありません。ファイル、--sheet、--range を確認してください。",
)
NO_HEADER = Text(
    "to be read as {kind}, the table needs a column for {wanted}. The headers here are: {found}. Rename the column, or name it with "
    "--column {role}=HEADER.",
    "{kind} の表には {wanted} の列が必要です。見つかった見出し: {found}。見出しを直すか、--column {role}=見出し で"
    "指定してください。",
)
EMPTY_COLUMNS = Text(" These columns are empty: {columns}.", "次の列は空です: {columns}。")
NAME_THE_TOP = Text(
    " If this is a cross-table, say what runs along its top: --column age=@across (or length, year, month, grade).",
    "クロス表の場合は、横に並ぶ項目を --column age=@across（または length、year、month、grade）で指定してください。",
)
ROLE_EXAMPLES = {
    "grade": Text("the class (grade, length_cm, 銘柄, 体長)", "階級（銘柄、体長、grade、length_cm）"),
    "count": Text("the amount (count, 尾数)", "数量（尾数、count）"),
    "age": Text("age (age, 年齢)", "年齢（年齢、age）"),
    "chance": Text("the chances (one column an age)", "確率（年齢ごとに1列）"),
    "lower": Text("bounds or mean weight (min_cm, min_kg, mean_kg)", "範囲か平均体重（min_cm、min_kg、mean_kg）"),
    "mean_cm": Text("mean length (mean_cm, 平均体長)", "平均体長（平均体長、mean_cm）"),
    "sd_cm": Text("standard deviation (sd_cm, 標準偏差)", "標準偏差（標準偏差、sd_cm）"),
    "length_cm": Text("length (length_cm, 体長)", "体長（体長、length_cm）"),
    "year": Text("year (year, 年)", "年（年、year）"),
    "effort": Text("effort (effort, 努力量)", "努力量（努力量、effort）"),
    "release_cm": Text("length at release (release_cm, 放流時体長)", "放流時の体長（放流時体長、release_cm）"),
    "recapture_cm": Text("length at recapture (recapture_cm, 再捕時体長)", "再捕時の体長（再捕時体長、recapture_cm）"),
}
NO_SUCH_COLUMN = Text(
    'has no column "{header}", which --column names. The headers are: {found}.',
    "--column で指定された列「{header}」がありません。見出し: {found}",
)
SEVERAL_COLUMNS = Text(
    "several columns could be {role}: {columns}. Choose one by its header or letter, such as --column {role}={example}.",
    "{role} に当たる列が複数あります: {columns}。--column {role}={example} のように見出しか列記号で1つ選んでください。",
)
NO_COUNT_COLUMN = Text(
    "the lengths look like classes, but no column of counts was found. Name it with --column count=HEADER. If each row "
    "is one fish, say so with --column length=HEADER.",
    "体長は階級のようですが、尾数の列が見つかりません。--column count=見出し で指定してください。"
    "1行が1尾の場合は --column length=見出し を指定してください。",
)
CM_OR_KG = Text(
    '"{header}" may be a length or a weight. Add (cm) or (kg) to the header, or give --length-unit or --weight-unit.',
    "「{header}」が体長か体重か分かりません。見出しに (cm) か (kg) を付けるか、--length-unit か --weight-unit を"
    "指定してください。",
)
SECOND_TABLE = Text(
    "another table seems to begin here. Choose one with --range, or put each on a sheet of its own.",
    "ここから別の表が始まっているようです。--range で1つ選ぶか、表ごとにシートを分けてください。",
)
MEASURES_IN_ROWS = Text(
    "the rows hold different measures ({measures}), as {header} says. Give each measure a column of its own, or keep only "
    "the rows of one.",
    "{header} の列によると、行ごとに異なる量（{measures}）が入っています。量ごとに列を分けるか、1種類の行だけにしてください。",
)
WEIGHT_NOT_NUMBERS = Text(
    "the title says that the table holds weights, but numbers of fish are needed. If they are numbers, give --count-unit.",
    "表題によると重量の表ですが、必要なのは尾数です。尾数であれば --count-unit を指定してください。",
)
SEVERAL_SHEETS = Text(
    "several sheets have such a table: {sheets}. Choose with --sheet.",
    "該当する表が複数のシートにあります: {sheets}。--sheet で選んでください。",
)
SHEETS_OVERLAP = Text(
    "sheets {one} and {other} cover the same period, market and species, so fish could be counted twice. Name each sheet "
    "to read with --sheet. If the sheets are markets, give --column market=@sheet.",
    "シート「{one}」と「{other}」は期間・市場・魚種が重なり、二重に数えるおそれがあります。読むシートをそれぞれ --sheet で"
    "指定してください。シートが市場別の場合は --column market=@sheet を指定してください。",
)
DECIMAL_UNCLEAR = Text(
    'in "{value}" the mark may be a decimal mark or part thousands. Give --decimal "." or --decimal ",".',
    '「{value}」の記号が小数点か桁区切りか分かりません。--decimal "." または --decimal "," を指定してください。',
)
UNIT_NEEDED = Text(
    'the file does not say in words what unit "{header}" is in. Give --{dimension}-unit.',
    "「{header}」の単位がファイルから分かりません。--{dimension}-unit で指定してください。",
)
WIDTH_NEEDED = Text(
    "the lengths do not show how wide the classes are. Give --class-width, or columns lower and upper.",
    "体長の並びから階級幅を決められません。--class-width を指定するか、下限と上限の列を設けてください。",
)
MONTHS_CROSS_YEARS = Text(
    "the months run from December into January, but the only year given is {year}. If that year starts in month {month}, "
    "give --year-start {month}.",
    "月が12月から1月へ続いていますが、年は {year} しかありません。{month}月に始まる年度であれば --year-start {month} を"
    "指定してください。",
)
REPEATED = Text(
    "{what} is already in row {row}. Keep one of them.", "{what} は {row}行目にもあります。どちらか一方にしてください。"
)
PLUS_GROUPS_DIFFER = Text(
    "the plus group here is {age}+, but the table has ages up to {oldest}. The plus group must be the same in every year: "
    "add the older ages into {age}+.",
    "ここでは {age}歳以上がプラスグループですが、表には {oldest}歳まであります。プラスグループはすべての年で同じでなければ"
    "なりません。高齢の分を {age}歳以上にまとめてください。",
)
PLUS_GROUP_MISSING = Text(
    "age {age} is a plus group in other years, but not here. The plus group must be the same in every year: write {age}+.",
    "{age}歳は他の年ではプラスグループですが、ここでは違います。すべての年で同じになるよう {age}歳以上 と入力してください。",
)

# Choices

ROLE_NAMES = {
    **dict.fromkeys(["date", "day"], Text("date", "年月日")),
    **dict.fromkeys(["year", "fiscal_year"], Text("year", "年")),
    **dict.fromkeys(["length_cm", "lower", "upper"], Text("length", "体長")),
    "month": Text("month", "月"),
    "market": Text("market", "市場"),
    "species": Text("species", "魚種"),
    "gear": Text("gear", "漁法"),
    "grade": Text("grade", "銘柄"),
    "age": Text("age", "年齢"),
    "count": Text("counts", "尾数"),
    "weight_kg": Text("weights", "重量"),
    "boxes": Text("boxes", "箱数"),
    "chance": Text("chances", "確率"),
}
READ_TEXT = Text(
    "read as {encoding}, with the header in row {rows}.", "文字コード {encoding}、見出しは {rows}行目として読みました。"
)
READ_SHEETS = Text(
    "read sheet {sheets}, with the header in row {rows}.", "シート {sheets} を、見出しは {rows}行目として読みました。"
)
SHEETS_PASSED = Text(
    "sheets not read (hidden, or without such a table): {sheets}.",
    "読まなかったシート（非表示、または該当する表なし）: {sheets}",
)
TOTAL_SHEET = Text("sheet {sheet} was left out as a total.", "シート「{sheet}」は合計のため除きました。")
CROSS_TABLE = Text(
    "read as a cross-table of {value}, with {roles} along the top ({labels}).",
    "{roles}が横に並ぶ{value}のクロス表として読みました（{labels}）。",
)
IGNORED_COLUMNS = Text("columns not used: {columns}.", "使わなかった列: {columns}")
REPEATED_ON_ROWS = Text(
    "{header} repeats one figure on each row of a sample, so it was not used.",
    "{header} は標本ごとに同じ値が各行に繰り返されているため、使いませんでした。",
)
TOTAL_ROWS = Text("rows of totals or means left out: {rows}.", "合計・平均の行を除きました（行: {rows}）。")
TEXT_ROWS = Text(
    "rows of notes or repeated headers left out: {rows}.", "注記や見出しの繰り返しの行を除きました（行: {rows}）。"
)
FILLED_DOWN = Text("blanks under {header} were read as the label above.", "{header} の空欄は上の行と同じとしました。")
FROM_TITLES = Text("taken from the title or the sheet's name: {roles}.", "{roles}は表題またはシート名から取りました。")
FROM_SHEET_NAMES = Text("the sheets' names were read as {roles}.", "シート名を{roles}として読みました。")
DECIMAL_COMMA = Text(
    'the comma is the decimal mark, as in "{value}".', "「{value}」などのカンマを小数点として読みました。"
)
THOUSANDS_COMMA = Text(
    'the comma in "{value}" was read as parting thousands (--decimal changes this).',
    "「{value}」などのカンマを桁区切りとして読みました（--decimal で変更できます）。",
)
UNIT_ASSUMED = {
    "length": Text(
        "lengths have no unit and were read as cm (--length-unit changes this).",
        "体長に単位がないため cm としました（--length-unit で変更できます）。",
    ),
    "weight": Text(
        "weights have no unit and were read as kg (--weight-unit changes this).",
        "重量に単位がないため kg としました（--weight-unit で変更できます）。",
    ),
}
USUAL_UNITS = {"length": Text("cm", "cm"), "weight": Text("kg", "kg"), "count": Text("fish", "尾")}
UNIT_CONVERTED = Text("converted from {unit} to {usual}.", "単位を {unit} から {usual} に換算しました。")
HEADER_UNIT_WINS = Text(
    "the header says {unit}, so --{dimension}-unit was not applied to it.",
    "見出しに {unit} とあるため、その列には --{dimension}-unit を適用しませんでした。",
)
PERCENT = Text("the key is in percent and was divided by 100.", "百分率のため 100 で割りました。")
ALIASES = Text("grades renamed: {aliases}.", "銘柄を読み替えました: {aliases}")
BLANK_COUNTS = Text("blank counts were read as 0 (rows: {rows}).", "尾数が空欄の {rows} 行は 0 としました。")
BOXES_FROM_GRADES = Text("the fish in a box were taken from the grades' names.", "入数は銘柄名から取りました。")
NO_YEAR = Text("the dates have no year.", "日付に年がありません。")
DATE_ORDER = Text("dates were read in the order {order}.", "日付は {order} の順として読みました。")
BARE_YEARS = Text(
    "year {first} was read as {first_year}, and year {last} as {last_year}.",
    "{first}年を {first_year}年、{last}年を {last_year}年として読みました。",
)
FISCAL_YEARS = Text(
    "fiscal years start in month {month}; earlier months fall in the next calendar year (--year-start changes this).",
    "年度は {month}月始まりとし、それより前の月は翌年としました（--year-start で変更できます）。",
)
MIDPOINT_LABELS = Text(
    "lengths were read as midpoints of {width} cm classes (--class-label lower changes this).",
    "体長は幅 {width} cm の階級の中央値としました（下限なら --class-label lower）。",
)
LOWER_LABELS = Text(
    "lengths were read as lower bounds of {width} cm classes.", "体長は幅 {width} cm の階級の下限としました。"
)
CLASSES_TO_NEXT = Text(
    "each class runs to the start of the next, and the last is open.",
    "各階級は次の階級の下限まで、最後の階級は上限なしとしました。",
)
INCLUSIVE_BOUNDS = Text(
    "upper bounds are inclusive, so {gap} cm was added to each.",
    "上限の値を含む階級のため、各上限に {gap} cm を加えました。",
)
FISH_BINNED = Text(
    "each row is one fish, put in classes of {width} cm (--class-width changes this).",
    "1行を1尾とし、幅 {width} cm の階級に分けました（--class-width で変更できます）。",
)
LENGTHS_BINNED = Text("lengths were put in classes of {width} cm.", "体長を幅 {width} cm の階級にまとめました。")

# Warnings

TOTALS_DISAGREE = Text(
    "the totals under {header} (row {rows}) come to {stated}, but their details add up to {summed}. The details were used.",
    "{header} の合計（行: {rows}）は {stated} ですが、内訳を足すと {summed} です。内訳の値を使いました。",
)
TOTAL_SHEET_DISAGREES = Text(
    "{role} comes to {stated} here, but to {summed} on the other sheets. Those were used.",
    "このシートの {role} は計 {stated} ですが、他のシートを足すと {summed} です。他のシートの値を使いました。",
)
FEW_FILLED_DOWN = Text(
    "{header} is blank in row {rows} and was read as the label above. Check that this is right.",
    "{header} が空欄の行（{rows}）は上の行と同じとしました。正しいか確認してください。",
)
STRAY_COLUMNS = Text(
    "the numbers under {columns} were not read, as the header does not fit the rest of the cross-table. Check it.",
    "列 {columns} は見出しがクロス表の他の列と合わないため、数値を読んでいません。見出しを確認してください。",
)
ROWS_ABOVE = Text(
    "row {rows} looks like data but stands above the header, and was not read. If it is data, move the header up.",
    "見出しより上にデータらしい行があり、読んでいません（行: {rows}）。データであれば見出しをその上に移してください。",
)
LABEL_REPEATS = Text(
    "{label} heads more than one row of the cross-table, and they were all read. If a second table starts here, choose "
    "one with --range.",
    "{label} の行がクロス表に複数あり、すべて読みました。ここから別の表が始まる場合は --range で1つ選んでください。",
)
FUTURE_YEAR = Text(
    "the year here was read as {year}, which is still to come. Check it; dates written as YYMMDD need --era.",
    "この年は {year}年と読みましたが、未来の年です。確認してください。YYMMDD 形式の日付には --era が必要です。",
)
ERA_RESTARTS = Text(
    "the years start again from 1, but all were read in one era. If the era changes there, write it: H31, R1.",
    "年が 1 に戻っていますが、すべて同じ元号として読みました。元号が変わる場合は H31、R1 のように入力してください。",
)
VERY_LONG = Text(
    "lengths reach {length} cm. If they are in mm, give --length-unit mm.",
    "体長が {length} cm に達しています。mm であれば --length-unit mm を指定してください。",
)
WEIGHT_WITHOUT_FISH = Text(
    "has a weight but a count of 0, which was kept (rows like it: {rows}). Leave the count blank to have it estimated.",
    "重量があるのに尾数が 0 です（計 {rows} 行）。0 のまま使いました。重量から推定するには尾数を空欄にしてください。",
)
NOT_AGED = Text(
    "{fish} fish were not aged and were left out (row {rows}).", "年齢不明の {fish} 尾を除きました（行: {rows}）。"
)
NOT_MEASURED = Text(
    "{fish} fish have no length and were left out (row {rows}).", "体長のない {fish} 尾を除きました（行: {rows}）。"
)
PLUS_AS_AGE = Text("the plus group {age}+ was read as age {age}.", "{age}歳以上は {age}歳として読みました。")

# Why a row was left out

REASON_TOTAL = Text("A total or a mean", "合計または平均")
REASON_HEADING = Text("A heading", "見出し")
REASON_NOTE = Text("A note, without data", "注記（データなし）")
REASON_NOT_AGED = Text("Not aged", "年齢不明")
REASON_NOT_MEASURED = Text("No length", "体長なし")
