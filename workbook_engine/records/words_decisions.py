"""These phrases tell of a decision. A reason is a whole sentence without flags, so that a sheet can show it."""

from workbook_engine.text import Text

TO_SETTLE = Text(" To settle it, give {}.", "確定するには {} を指定してください。")
TRIED = Text(" It can be read with: {}", "次の指定で読み取れることを確認しました: {}")
LEAVES_OUT = Text(" With {option}, the figures in {cells} are not read.", "{option} では {cells} の数値を読みません。")
WITHOUT = Text("{label} (without {cells})", "{label}（{cells} は読まない）")
ROWS = Text("rows {}", "{} 行目")
COLUMNS = Text("columns {}", "{} 列")
OR = Text("{}  or  {}", "{} または {}")

OPTION_LABELS = {
    "sheet": Text("Sheet", "シート"),
    "range": Text("Cells of the table", "表の範囲"),
    "column": Text("What a column holds", "列の内容"),
    "encoding": Text("Encoding", "文字コード"),
    "decimal": Text("Decimal mark", "小数点の記号"),
    "length_unit": Text("Unit of lengths", "体長の単位"),
    "weight_unit": Text("Unit of weights", "重量の単位"),
    "count_unit": Text("Unit of counts", "尾数の単位"),
    "era": Text("Era or century", "元号・世紀"),
    "date_order": Text("Order of day and month", "日と月の順"),
    "class_label": Text("What a class's label is", "階級値の意味"),
    "class_width": Text("Class width (cm)", "階級幅（cm）"),
    "year_start": Text("First month of the year", "年度の最初の月"),
}
VALUE_LABELS = {
    "t": Text("tonnes", "トン"),
    "fish": Text("fish", "尾"),
    "thousand": Text("thousands of fish", "千尾"),
    "million": Text("millions of fish", "百万尾"),
    "showa": Text("Showa", "昭和"),
    "heisei": Text("Heisei", "平成"),
    "reiwa": Text("Reiwa", "令和"),
    "dmy": Text("day, month, year", "日・月・年"),
    "mdy": Text("month, day, year", "月・日・年"),
    "midpoint": Text("midpoint", "中央値"),
    "lower": Text("lower bound", "下限"),
}
PLACES = {
    "@across": Text("the labels along the top", "横に並ぶ見出し"),
    "@sheet": Text("the sheets' names", "シート名"),
    "@title": Text("the blocks' titles", "各表の表題"),
}
ROLE_IS = Text("{role}: {place}", "{place}を{role}とする")
ROLE_CHOICES = {
    "ignore": Text("leave out {}", "「{}」を除く"),
    "only": Text("read only {}", "「{}」だけを読む"),
    "keep": Text("keep {}", "「{}」をそのまま使う"),
}
NO_ROLE = Text("read no {}", "{}を読まない")

UNIT_IS = Text("{role}: read in {unit}.", "{role}の単位は {unit} としました。")
WEIGHTS_LIKE_GRAMS = Text(
    "the weights have no unit and were read as kg, although even the lightest fish would weigh {kg} kg.",
    "体重に単位がないため kg としましたが、最も軽い魚でも {kg} kg になります。",
)
UNIT_SHARED = Text(
    "only some columns or rows have a unit, and the others were read in {unit} too.",
    "単位のある列・行は一部だけで、残りも {unit} として読みました。",
)
FISH_OR_WEIGHT = Text(
    "nothing says whether the figures are fish or weights, and they were read as fish.",
    "数値が尾数か重量か書かれていないため、尾数として読みました。",
)
WEIGHTS_AS_KG = Text(
    "the weights have no unit and were read as kg, and every figure rests on them.",
    "重量に単位がないため kg としました。結果はすべてこの単位に左右されます。",
)
LOWESTOFT_UNIT = Text(
    "the catches were read as single fish, although Lowestoft files usually count in thousands.",
    "漁獲尾数を尾単位として読みましたが、Lowestoft 形式は通常千尾単位です。",
)
SUBTOTAL = Text(
    '"{label}" is the sum of {parts}, so it was left out as a subtotal.',
    "「{label}」は {parts} の和に等しいため、小計として除きました。",
)
MAY_BE_SUBTOTAL = Text(
    '"{label}" equals the sum of {parts}, so it may be a subtotal, but it was counted.',
    "「{label}」は {parts} の和に等しく小計かもしれませんが、集計に含めました。",
)
TAKEN_AS_GRADES = Text(
    "nothing says what {labels} are, and they were read as grades of one sample.",
    "{labels} が何を表すか書かれていないため、1つの標本の銘柄として読みました。",
)
ODD_GRADE = Text(
    '"{label}" is unlike the names of sizes beside it, but was counted as a grade.',
    "「{label}」は他の銘柄名と異なる形ですが、銘柄として集計しました。",
)
PERCENTAGES = Text(
    "the figures add up to 100 under a title of %, but were read as fish, so the sample's size is not its real one.",
    "表題に % とあり合計も100ですが、尾数として読みました。標本の大きさは実際の測定尾数と異なります。",
)
OTHER_QUANTITY = Text(
    'the title speaks of "{quantity}" and not of catches, but the figures were read as catches in number.',
    "表題は漁獲尾数ではなく「{quantity}」ですが、漁獲尾数として読みました。",
)
AGES_NOT_YEARS = Text(
    '"{header}" is not in years, but its figures were read as ages in years.',
    "「{header}」の単位は年ではありませんが、数値をそのまま年齢（年）として読みました。",
)
SPECIES_POOLED = Text(
    '"{header}" seems to name species ({names}), but its rows were read as one sample.',
    "「{header}」は魚種（{names}）のようですが、区別せず1つの標本として読みました。",
)
NOT_IN_TOTAL = Text(
    "{labels}: not in the table's own total, so not read as a grade.",
    "{labels} は表の合計に含まれないため、銘柄としませんでした。",
)
ODD_MEASURE = Text(
    'the rows of "{label}" were left out, as they seem to be no amounts of fish.',
    "「{label}」の行は尾数や重量ではないとみて除きました。",
)
UNLIKE_ROWS = Text(
    'the rows of "{large}" are many times those of "{small}" and may be money, but both were added up.',
    "「{large}」の行は「{small}」の行より桁違いに大きく金額かもしれませんが、両方を合算しました。",
)
COLUMN_REPEATS = Text(
    '"{label}" heads more than one column, and they were all added up.',
    "「{label}」の列が複数あり、すべて合算しました。",
)
ROLE_GUESSED = Text(
    'no header says what "{header}" holds, and it was read as {role}.',
    "「{header}」の内容が見出しから分からないため、{role}として読みました。",
)
SECOND_AMOUNT = Text(
    '"{taken}" was read as the {role}, although "{other}" could be too.',
    "「{taken}」を{role}として読みましたが、「{other}」も{role}の列です。",
)
LENGTH_KINDS = Text(
    "different lengths of the fish ({kinds}) were pooled, although they are not comparable.",
    "測定部位の異なる体長（{kinds}）を区別せずに集計しました。",
)
AGE_CODE = Text(
    "no fish is between ages {below} and {age}, so {age} was taken as a code for fish that were not aged.",
    "{below}歳と {age}歳の間に個体がないため、{age} は年齢不明を表すコードとみなしました。",
)
AGE_GAP = Text(
    "no fish is between ages {below} and {age}, so {age} may be a code or a slip, but it was read as an age.",
    "{below}歳と {age}歳の間に個体がなく、{age} はコードか誤記かもしれませんが、年齢として読みました。",
)
NO_SUCH_FISH = Text(
    'by "{header}", a fish of {cm} cm weighs {kg} kg, so a unit is wrong or this is not the weight of the whole fish.',
    "「{header}」によると {cm} cm の魚が {kg} kg になります。単位が違うか、体重以外の重量かもしれません。",
)
YEARS_WRAP = Text(
    "the months run past December under one year, so it is a year that starts in month {month}; earlier months fall in the next calendar year.",
    "同じ年の中で月が12月を越えて続くため、{month}月始まりの年度とし、それより前の月は翌年としました。",
)
TITLE_SAYS_FISCAL = Text(
    "the title speaks of fiscal years, but the years were read as calendar years, with January first.",
    "表題には年度とありますが、年は1月から始まる暦年として読みました。",
)
PARTS_OF_CALENDAR = Text(
    "nothing says when the year starts, so its first quarter or half was taken to begin in January.",
    "年の始まりが書かれていないため、第1四半期・上半期は1月からとしました。",
)
VERY_LONG = Text(
    "lengths reach {length} cm, so they may be in mm.", "体長が {length} cm に達しており、mm かもしれません。"
)
STEPS_IN_MM = Text(
    "the lengths step by {step} and the title speaks of {step} mm, but they were read as cm.",
    "体長が {step} 刻みで、表題に {step} mm とありますが、cm として読みました。",
)
SUMS_AS_LENGTHS = Text(
    '"{header}" is the sum of the figures in its row, so it may be a total, but it was read as lengths.',
    "「{header}」は各行の数値の和に等しく合計かもしれませんが、体長として読みました。",
)
NINES = Text(
    "{value} is far above every other figure and may be a code for a missing one, but it was read as it stands.",
    "{value} は他の値よりはるかに大きく、欠測を表すコードかもしれませんが、そのまま数値として読みました。",
)
TAKEN_AS_CODE = Text(
    "{value} was taken as a code for a missing figure, and not as an amount (row {rows}).",
    "{value} は数量ではなく、欠測を表すコードとみなしました（行: {rows}）。",
)
MAY_BE_CODE = Text(
    "{value} may be a code for a missing figure, but it was counted as a correction.",
    "{value} は欠測を表すコードかもしれませんが、訂正として差し引きました。",
)
ZERO_WEIGHT = Text(
    "fish with a weight of 0 were taken as not weighed (row {rows}).",
    "尾数があるのに重量が 0 の行は、重量を測っていないものとしました（行: {rows}）。",
)
PADDED_WITH_ONES = Text(
    "the index is exactly 1 in several years, which were taken as years without an index (row {rows}).",
    "指標値がちょうど 1 の年が続くため、指標値のない年とみなしました（行: {rows}）。",
)
CLASS_TWICE = Text(
    "{label} stands in rows {rows}, although other classes have one row each, and the rows were added up. If one is a slip, correct it.",
    "他の階級は1行ずつですが、{label} は {rows} 行目に重複しており、合算しました。誤記であれば修正してください。",
)
BLANK_AMID_FISH = Text(
    "the count is blank between classes with many fish, and was read as 0 (rows {rows}). Enter it, as 0 if there were none.",
    "前後の階級には多くの尾数があるのに空欄のため、0 としました（{rows} 行目）。尾数を入力してください。いなかった場合は 0 と入力します。",
)
CHECK_UNIT = Text(" Check them and their unit.", "値と単位を確認してください。")

LIKE_AGED_FISH = Text(
    "the table has a few fish by grade and age, so it seems to be of aged fish, but it was read as landings.",
    "銘柄別・年齢別の少数の尾数で、年齢査定の結果のようですが、水揚尾数として読みました。",
)
NOT_WHOLE_FISH = Text(
    "the figures are not whole, so they may be a key's shares or raised numbers, but they were read as aged fish.",
    "整数でない値があり、割合か引き伸ばした尾数かもしれませんが、年齢査定した尾数として読みました。",
)
MAY_BE_COUNTS = Text(
    '"{header}" may hold numbers of fish, but each row was read as one fish.',
    "「{header}」は尾数かもしれませんが、1行を1尾として読みました。",
)
MAY_BE_INDEX = Text(
    "{headers} may be an index of the stock, but only the catch was read.",
    "{headers} は資源量指標値かもしれませんが、漁獲量だけを読みました。",
)
RELEASES_LIKE_THOUSANDS = Text(
    "the releases have no unit and were read as single fish, although the largest is only {most}.",
    "放流尾数に単位がないため尾としましたが、最も多い年でも {most} 尾になります。",
)
ENTERED_TWICE = Text(
    "{records:,} records in a row stand twice: those from row {first} on come again from row {again} on. Both were counted. If they were entered twice, delete one of each.",
    "連続する {records:,} 件の記録が2回ずつあります（{first}行目からの記録が、{again}行目からも繰り返されています）。どちらも集計に含めました。二重に入力したものなら、片方を削除してください。",
)
