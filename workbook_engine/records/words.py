"""These phrases say why a file or a table cannot be read, and give the cure."""

from workbook_engine.text import Text

AT = Text("{}: {}", "{}: {}")
SHEET = Text("sheet {}", "シート「{}」")
ROW = Text("row {}", "{}行目")
CELL = Text("row {row} (cell {column}{row})", "{row}行目（セル {column}{row}）")
COLUMN_AT = Text("{} (column {})", "{}（{}列）")
AND_MORE = Text("and {} more", "ほか{}件")

# Options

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
ROLE_TWICE = Text(
    '--column gives {role} twice, as "{one}" and as "{other}". Give one.',
    "--column で {role} が「{one}」と「{other}」の2通りに指定されています。1つにしてください。",
)

# Files

CELLS_UNCLEAR = Text(
    "{name}, row {row}: has fewer figures than the other lines, and spaces do not show which is missing. Type NA or 0 there.",
    "{name}、{row}行目: 他の行より値が少なく、空白区切りではどの列が欠けているか分かりません。NA か 0 を入力してください。",
)
LOWESTOFT_SIZE = Text(
    "{name}: is a Lowestoft file of {years} years and {ages} ages, but has {found} figures. Check lines 3 to 5 and the figures.",
    "{name}: {years}年 × {ages}年齢の Lowestoft 形式ですが、値が {found} 個あります。3～5行目と値を確認してください。",
)
BROKEN_FLEETS = Text(
    "{name}: is a Lowestoft file of tuning fleets, but a fleet has fewer years or ages than it states. Check its lines.",
    "{name}: チューニング指標値の Lowestoft 形式ですが、年や年齢の数が記載より少ない指標があります。各行を確認してください。",
)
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

# These cures change the source, so a refusal drops them once an option is found to work.
_GIVE_A_HEADER = Text(" If there is one, give it such a header.", "該当する列があれば見出しを直してください。")
_ONE_UNDER_THE_OTHER = Text(" Put the parts one under the other.", "縦に1つにつなげてください。")
_SHEETS_OF_THEIR_OWN = Text(" Put each on a sheet of its own.", "表ごとにシートを分けてください。")
_SAME_LABELS = Text(" Make them so.", "そろえてください。")
_ONE_ROW = Text(" Make one row of them.", "1行にまとめてください。")
_TYPE_THE_NUMBER = Text(" Type the number, or remove the row.", "数値を入力するか、その行を削除してください。")
EDITS = (_GIVE_A_HEADER, _ONE_UNDER_THE_OTHER, _SHEETS_OF_THEIR_OWN, _SAME_LABELS, _ONE_ROW, _TYPE_THE_NUMBER)
_CHOOSE_ONE = Text(" One can be chosen with --range.", "--range で1つを選べます。")

EMPTY = Text(
    "is empty. Check the file, --sheet and --range.", "空です。ファイル、--sheet、--range を確認してください。"
)
NO_DATA = Text(
    "has no rows of data under the header. Check the file, --sheet and --range.",
    "見出しの下にデータの行がありません。ファイル、--sheet、--range を確認してください。",
)
NO_HEADER = (
    Text(
        "{as_kind}the table needs a column for {wanted}. The headers here are: {found}.",
        "{as_kind}この表には{wanted}の列が必要です。見つかった見出し: {found}。",
    )
    + _GIVE_A_HEADER
    + Text(" A column can be named with --column {role}=HEADER.", "列は --column {role}=見出し で指定できます。")
)
EMPTY_COLUMNS = Text(" These columns are empty: {columns}.", "次の列は空です: {columns}。")
NAME_THE_TOP = Text(
    " If this is a cross-table, say what runs along its top: --column age=@across (or length, year, month, grade, market).",
    "クロス表の場合は、横に並ぶ項目を --column age=@across（または length、year、month、grade、market）で指定してください。",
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
    "mean_kg": Text("mean weight (weight_kg, 平均体重)", "平均体重（平均体重、weight_kg）"),
    "maturity": Text("maturity (maturity, 成熟率)", "成熟率（成熟率、maturity）"),
    "weight_kg": Text("catch (catch, 漁獲量)", "漁獲量（漁獲量、catch）"),
    "index": Text("an index (cpue, 資源量指標値)", "資源量指標値（資源量指標値、cpue）"),
    "released": Text("the fish released (released, 放流尾数)", "放流尾数（放流尾数、released）"),
    "f": Text("fishing mortality (f, 漁獲係数)", "漁獲係数（漁獲係数、f）"),
    "m": Text("natural mortality (m, 自然死亡係数)", "自然死亡係数（自然死亡係数、m）"),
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
SIDE_BY_SIDE = (
    Text("the table repeats to the right: {columns}.", "表が右に繰り返されています: {columns}。")
    + _ONE_UNDER_THE_OTHER
    + _CHOOSE_ONE
)
NO_COUNT_COLUMN = Text(
    "the lengths look like classes, but no column of counts was found. Name it with --column count=HEADER. If the "
    "columns are grades, give --column grade=@across (or market, gear). If each row is one fish, say so with --column length=HEADER.",
    "体長は階級のようですが、尾数の列が見つかりません。--column count=見出し で指定してください。"
    "列が銘柄別なら --column grade=@across（または market、gear）、1行が1尾なら --column length=見出し を指定してください。",
)
CM_OR_KG = Text(
    '"{header}" may be a length or a weight. Add (cm) or (kg) to the header, or give --length-unit or --weight-unit.',
    "「{header}」が体長か体重か分かりません。見出しに (cm) か (kg) を付けるか、--length-unit か --weight-unit を"
    "指定してください。",
)
SECOND_TABLE = (
    Text("another table seems to begin here.", "ここから別の表が始まっているようです。")
    + _SHEETS_OF_THEIR_OWN
    + _CHOOSE_ONE
)
MEASURES_IN_ROWS = Text(
    "the rows hold different measures ({measures}), which do not pair up. Give each measure a column of its own, or keep "
    "only the rows of one.",
    "行ごとに異なる量（{measures}）が入っていますが、対になっていません。量ごとに列を分けるか、1種類の行だけにしてください。",
)
MEASURES_DIFFER = (
    Text("the counts and weights here are not under the same labels.", "尾数と重量で見出しの並びがそろっていません。")
    + _SAME_LABELS
    + _CHOOSE_ONE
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
REPEATED = Text("{what} is already in row {row}.", "{what} は {row}行目にもあります。") + _ONE_ROW
REPEATED_BUT_FOR = (
    Text(
        '{what} is already in row {row}, and the two differ in "{header}" ({one}, {other}).',
        "{what} は {row}行目にもあり、2つの行は「{header}」が異なります（{one}、{other}）。",
    )
    + _ONE_ROW
)
PAST_PLUS_GROUP = Text(
    "{age}+ is a plus group, yet the same or older ages are given beside it. Only the oldest age can be a plus group.",
    "{age}歳以上がプラスグループですが、同じかより高い年齢の値もあります。プラスグループにできるのは最高齢だけです。",
)
UNITS_DIFFER = Text(
    "the figures are in units of different sorts ({units}), and cannot be added. Give counts and weights a table each.",
    "種類の異なる単位（{units}）が混在しており、合算できません。尾数と重量は別の表にしてください。",
)
NO_CLASS = Text(
    "has amounts alone, so it can only give a landed weight. To count fish it needs a column for the class: grade, length or age.",
    "数量はありますが銘柄・体長・年齢がないため、水揚量としてしか使えません。階級の列を加えてください。",
)
BLOCKS_CLASH = (
    Text(
        "another table begins here ({cells}), and is not a further part of the first.",
        "ここから別の表（{cells}）が始まっており、最初の表の続きではありません。",
    )
    + _SHEETS_OF_THEIR_OWN
    + _CHOOSE_ONE
)
OPTION_UNUSED = Text(
    "the table has nothing that an option can apply to, so the option would be ignored. Remove {option}, or check the file.",
    "表に当てはまるものがなく、指定が無視されてしまいます。{option} を外すか、ファイルを確認してください。",
)
OPTION_CONTRADICTED = Text(
    "the table itself says {stated}, and an option says otherwise. Remove {option}, or correct the table.",
    "表には {stated} とあり、指定と食い違っています。{option} を外すか、表を直してください。",
)
