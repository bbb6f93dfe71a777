"""These phrases tell of a table that could be read. Each follows a file or a place in it."""

from workbook_engine.text import Text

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
    "mean_kg": Text("mean weights", "平均体重"),
    "maturity": Text("maturity", "成熟率"),
    "index": Text("indices", "資源量指標値"),
    "sample": Text("names", "名前"),
    "effort": Text("effort", "努力量"),
    "catch": Text("catch", "漁獲量"),
    "released": Text("releases", "放流尾数"),
    "mixing": Text("share of hatchery fish", "混入率"),
    "marked": Text("share marked", "標識率"),
    "first_year": Text("first year", "適用開始年"),
    **dict.fromkeys(["season", "first_month", "last_month"], Text("season", "適用する月")),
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
OPTION_OVER_TITLE = Text(
    "the title says {unit}, but --{dimension}-unit was followed.",
    "表題には {unit} とありますが、--{dimension}-unit に従いました。",
)
COMPLETED_YEARS = Text(
    "every age has a + sign, so it was read as completed years and not as a plus group.",
    "すべての年齢に + が付いているため、プラスグループではなく満年齢として読みました。",
)
PERCENT = Text("the table is in percent and was divided by 100.", "百分率のため 100 で割りました。")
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
UPPER_LABELS = Text(
    "lengths were read as upper bounds: each class begins where the one below it ends.",
    "体長は階級の上限とし、各階級は1つ下の階級の上限から始まるものとしました。",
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
OWN_UNITS = Text(
    "each column or row was converted from its own unit ({units}).", "列または行ごとの単位（{units}）から換算しました。"
)
MEASURE_ROWS = Text(
    "the rows hold different measures; those of {kept} were read.", "行ごとに量が異なるため、{kept} の行を読みました。"
)
MEASURE_COLUMN = Text(
    "column {column} says what each row measures, and was used for that.",
    "{column} 列は各行の量の種類を表すため、そのように使いました。",
)
WIDER_PERIODS = Text(
    "left out as sums of the shorter periods beside them: {labels}.",
    "{labels} は、より短い期間の小計として除きました。",
)
BLOCKS = Text("read as blocks of one table: {cells}.", "同じ表の繰り返しとして読みました（{cells}）。")
SAMPLE_COLUMNS = Text("each column was read as a sample.", "1列を1標本として読みました。")
HIDDEN_ROWS = Text("hidden rows were read like the others: {rows}.", "非表示の行も読みました（行: {rows}）。")
PARTS_OF_YEARS = Text(
    "each quarter or half-year is given as its first month.", "四半期・半期は、その最初の月として扱いました。"
)

PUBLISHED = Text(
    "read as a published table: each figure has the labels above it and to its left, and totals and ratios were left out.",
    "統計表として、各数値を上と左の見出しに対応させて読み、合計や比率は除きました。",
)
TABLE_PASSED = Text(
    "the table from row {row} was not read, as it seems to hold no landings.",
    "{row}行目からの表は、水揚量ではないとみて読みませんでした。",
)
PROVISIONAL = Text("the figures of {labels} are provisional.", "{labels} の値は確定値ではありません（概数・速報値）。")
SECTION = Text('read the table under "{title}".', "「{title}」の下の表を読みました。")
PARTS_ADDED = Text("the catches of {parts} were added up.", "{parts} の漁獲尾数を合算しました。")
PARTS_AVERAGED = Text(
    "the figures of {parts} were averaged, weighted by their numbers of fish.", "{parts} の値を尾数で加重平均しました。"
)

# Warnings

LINE_DISAGREES = Text(
    'the totals of "{line}" come to {stated}, but their details add up to {summed}. The details were used.',
    "「{line}」の合計は {stated} ですが、内訳を足すと {summed} です。内訳の値を使いました。",
)
LINES_NOT_READ = Text(
    '"{lines}" stands among the periods but is none, so its figures were not read. Check it.',
    "「{lines}」は年月の間にありますが年月ではないため、数値を読んでいません。確認してください。",
)
NOT_KNOWN = Text(
    '"{mark}" says that a figure is not known, so it was left out and not read as 0: {names} (row {rows}).',
    "「{mark}」は値が不明であることを表すため、0 とせず除きました: {names}（行: {rows}）。",
)
WITHHELD = Text(
    '"{mark}" stands for a figure that is withheld, so there were landings which the sums lack: {names} (row {rows}).',
    "「{mark}」は秘匿された値です。水揚はありますが、集計に含まれていません: {names}（行: {rows}）。",
)

TOTAL_ONLY = Text(
    "the total of {stated} under {header} (row {rows}) has no details, so that amount is lost from the table. "
    "Enter its details, or replace the word for a total with a name.",
    "{header} の合計 {stated}（行: {rows}）には内訳がないため、この量は集計から抜けています。内訳を入力するか、「計」を名前に書き換えてください。",
)
AMOUNTS_DISAGREE = Text(
    "{first} times {second} comes to {product}, but {third} to {stated} (rows like it: {rows}). Check them and their units.",
    "{first} × {second} は {product} ですが、{third} は {stated} です（計 {rows} 行）。値と単位を確認してください。",
)
LOWESTOFT_CONTENTS = Text(
    "the second line of this Lowestoft file says that it holds another kind of table (code {code}). Check that it is the right file.",
    "この Lowestoft 形式のファイルは、2行目によると別の種類の表です（コード {code}）。ファイルを確認してください。",
)
LENGTH_KINDS_DIFFER = Text(
    "the sheets or blocks measure different lengths ({kinds}), which are not comparable. Convert them to one.",
    "シートや表によって測定部位が異なります（{kinds}）。どれか1つに換算してください。",
)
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
    "the numbers under {columns} were not read, as the header is missing or does not fit the rest of the table. Check it.",
    "列 {columns} は見出しがないか表の他の列と合わないため、数値を読んでいません。見出しを確認してください。",
)
SECTIONS_POOLED = Text(
    "the grades under {labels} count as one sample. To keep them apart, choose one with --range.",
    "{labels} の各銘柄は1つの標本として合算されます。分けるには --range で1つを選んでください。",
)
SAMPLES_POOLED = Text(
    "rows that differ only in {header} count as one sample. To keep them apart, give the column a role, such as "
    "--column market={header}.",
    "{header} だけが異なる行は1つの標本として合算されます。分けるには --column market={header} のように列の役割を"
    "指定してください。",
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
    "the year here was read as {year}, which is still to come. Check it. Dates written as YYMMDD need --era.",
    "この年は {year}年と読みましたが、未来の年です。確認してください。YYMMDD 形式の日付には --era が必要です。",
)
ERA_RESTARTS = Text(
    "the years start again from 1, but all were read in one era. If the era changes there, write it: H31, R1.",
    "年が 1 に戻っていますが、すべて同じ元号として読みました。元号が変わる場合は H31、R1 のように入力してください。",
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
PLUS_GROUP_POOLED = Text(
    "the plus group changes between years, so all fish of age {age} and over were added into {age}+.",
    "プラスグループが年によって異なるため、すべての年で {age}歳以上をまとめました。",
)
PART_MISSING = Text(
    "{part} has no figure for {years}, so the total of those years is only that of the rest. Enter it, as 0 if there was none.",
    "「{part}」は {years} 年の値がないため、その年の合計は残りの分だけです。値を入力してください。漁獲がなかった場合は 0 と入力します。",
)
MONTHS_MISSING = Text(
    "{part} has no figure for {times}, so the year's total is only that of its other months. Enter them, as 0 if there was none.",
    "「{part}」は{times}の値がないため、その年の合計は残りの月の分だけです。値を入力してください。漁獲がなかった月は 0 と入力します。",
)
PLUS_AS_AGE = Text("the plus group {age}+ was read as age {age}.", "{age}歳以上は {age}歳として読みました。")

# Why a row was left out

REASON_TOTAL = Text("A total or a mean", "合計または平均")
REASON_HEADING = Text("A heading", "見出し")
REASON_NOTE = Text("A note, without data", "注記（データなし）")
REASON_NOT_AGED = Text("Not aged", "年齢不明")
REASON_NOT_KNOWN = Text("Not known", "値が不明")
REASON_NOT_MEASURED = Text("No length", "体長なし")
REASON_OTHER_MEASURE = Text("Not an amount of fish", "尾数・重量以外の値")
REASON_IGNORED = Text("Left out as asked", "指定により除外")
