"""These messages are about making samples of a counts table. Each follows a file or a place in it."""

from workbook_engine.text import Text

AT = Text("{}: {}", "{}: {}")
CLASS_KINDS = {"grade": Text("grade", "銘柄"), "length": Text("length", "体長"), "age": Text("age", "年齢")}

# Errors

NO_RECORDS = Text("has no records that could be read.", "読み取れた記録がありません。")
SEVERAL_SAMPLES = Text(
    "holds several samples, and a workbook takes one. Pick it with {choices}; or use batch to make a workbook for each.",
    "複数の標本が含まれていますが、1つのブックで扱えるのは1標本です。{choices} で選ぶか、batch で標本ごとのブックを"
    "作成してください。",
)
OR_POOL = Text(" To add the markets up, give --pool-markets.", "市場を合算するには --pool-markets を指定します。")
FLAG_CHOICES = Text("--{flag} ({values})", "--{flag}（{values}）")
NO_SUCH_SAMPLE = Text(
    "has no records for --{flag} {value}. It has: {found}.",
    "--{flag} {value} に当たる記録がありません。含まれているのは次のとおりです: {found}",
)
NOT_CLASSED_SO = Text(
    "has fish by {found}, but fish by {wanted} are needed here. Give a table with a column of {wanted}.",
    "{found}別の表ですが、ここでは{wanted}別の尾数が必要です。{wanted}の列がある表を指定してください。",
)
MIXED_CLASSES = Text(
    "has fish by {found}, but another file has this group's by {wanted}. Keep landings and measurements apart.",
    "{found}別の表ですが、同じグループの他のファイルは{wanted}別です。水揚記録と測定記録は分けて指定してください。",
)
NO_GRADE = Text(
    "gives no grade. Fill it in, or remove the row.", "銘柄がありません。入力するか、その行を削除してください。"
)
BELOW_ZERO = Text(
    "this negative figure takes the total of {label} below 0. A correction may lower a total, but not that far: correct it.",
    "この負の値で {label} の合計が 0 を下回ります。訂正で合計を 0 未満にはできません。修正してください。",
)
CLASSES_OVERLAP = Text(
    "the class {one} overlaps {other} ({place}). Use the same classes throughout the sample.",
    "階級 {one} が {other}（{place}）と重なっています。1つの標本では同じ階級を使ってください。",
)
AGES_OVERLAP = Text(
    "age {one} overlaps {other} ({place}). Use the same plus group throughout the sample.",
    "年齢 {one} が {other}（{place}）と重なっています。1つの標本では同じプラスグループを使ってください。",
)
BOXES_ONLY = Text(
    "{label} has boxes, but no count, weight or fish a box (入数). Add one of them.",
    "{label} は箱数だけで、尾数・重量・入数がありません。いずれかを入力してください。",
)
NO_MEAN_WEIGHT = Text(
    "{label} has a weight but no count, and its mean weight is not known. Give it as mean_kg in the grades table "
    "(--grades), or add rows that have both count and weight. If it is another grade's name, give --alias.",
    "{label} は重量だけで尾数がなく、平均体重も分かりません。銘柄表（--grades）に平均体重を加えるか、尾数と重量の両方が"
    "ある行を加えてください。ほかの銘柄の別名であれば、--alias で指定します。",
)
KNOWN_GRADES = Text(" The grades table has: {grades}.", "銘柄表にある銘柄: {grades}")
NO_PERIOD = Text(
    'the date here is missing or too coarse for period "{period}". Add the year and month, or choose a longer period.',
    "日付がないか粗いため、期間「{period}」に振り分けられません。年と月を入力するか、より長い期間を選んでください。",
)

# Choices

PICKED = Text("the sample is {sample}.", "{sample} の記録を使いました。")
POOLED = Text("these markets were added up: {markets}.", "次の市場を合算しました: {markets}")
YEARS_ARE_FISCAL = Text("the sample's year starts in month {month}.", "標本の年は {month}月始まりの年度です。")
CLASSED_BY = Text("fish were counted by {kind}.", "{kind}別に集計しました。")
ADDED_UP = Text(
    "{records:,} records were added up into {classes} classes.", "{records:,} 件の記録を {classes} 階級に集計しました。"
)
FROM_BOXES = Text("{fish} fish were estimated as boxes x fish a box.", "{fish} 尾は 箱数×入数 で推定しました。")
FROM_OWN_MEANS = Text(
    "{fish} fish were estimated as weight / the mean weight in the same row.",
    "{fish} 尾は 重量÷同じ行の平均体重 で推定しました。",
)
FROM_WEIGHT = Text(
    "{fish} fish were estimated from {kg} kg, with mean weights {source} ({means}).",
    "{fish} 尾は重量 {kg} kg から推定しました。平均体重は{source}によります（{means}）。",
)
OF_GRADES = Text("from the grades table", "銘柄表")
OF_SAME_SAMPLE = Text("from the rows that have both count and weight", "尾数と重量の両方がある行")
OF_OTHER_PERIODS = Text("from other periods of the same market and species", "同じ市場・魚種の他の期間の記録")

# Warnings

NOTHING_TO_PICK = Text(
    "has no {flag} column, so --{flag} picked nothing out of it.",
    "{flag} の列がないため、--{flag} による絞り込みは行っていません。",
)
ROWS_UNREAD = Text(
    "rows of this group could not be read and are not in its counts: {rows}.",
    "このグループには読み取れず、尾数に含めていない行があります: {rows}",
)
SPECIES_POOLED = Text("several species were added together: {species}.", "複数の魚種を合算しました: {species}")
FISCAL_AS_CALENDAR = Text(
    'the records give fiscal years without months, which were taken as they stand. Use period "fiscal-year".',
    "記録は月のない年度単位のため、年度をそのまま年としました。期間には fiscal-year を指定してください。",
)
