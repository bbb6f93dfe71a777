"""These phrases say why a cell or a row cannot be read, and give the cure. Its place and value go in front."""

from workbook_engine.text import Text

CELL = Text('"{value}" {cause}', "「{value}」{cause}")
CELL_UNDER = Text('{header} "{value}" {cause}', "{header} の「{value}」{cause}")

# These follow the cell's value.
NOT_A_NUMBER = Text(
    "is not a number. Correct it. If the comma or point is the trouble, give --decimal.",
    "は数値として読めません。修正してください。小数点の記号が違う場合は --decimal を指定してください。",
)
MISSING_VALUE = Text(
    "says that the value is not known, which is not the same as 0. Type the number, or remove the row.",
    "は値が不明であることを表し、0 とはみなせません。数値を入力するか、その行を削除してください。",
)
ERROR_CELL = Text(
    "is a spreadsheet error, which is not the same as 0. Mend the formula or type the value.",
    "は表計算ソフトのエラー値で、0 とはみなせません。数式を直すか、値を入力してください。",
)
UNSAVED_FORMULA = Text(
    "marks a formula that was saved without its value. Open the file in Excel, recalculate it and save it.",
    "は計算結果が保存されていない数式です。Excel で開いて再計算し、保存し直してください。",
)
DATE_FOR_NUMBER = Text(
    "is a date where a number belongs. Format the cell as a number and type it again.",
    "は日付になっています。セルの書式を数値にして入力し直してください。",
)
WRONG_UNIT = Text(
    "has a unit that does not fit this column. Correct it or move it to its own column.",
    "の単位はこの列に合いません。修正するか、該当する列に移してください。",
)
UNKNOWN_UNIT = Text(
    "is not a known unit. Write kg, g, t, 尾 or 箱.",
    "は単位として読めません。kg、g、t、尾、箱のいずれかにしてください。",
)
NEGATIVE = Text("is below 0. Correct it.", "は負の値です。修正してください。")
NOT_POSITIVE = Text("must be above 0. Correct it.", "は 0 より大きい値でなければなりません。修正してください。")
NOT_A_CHANCE = Text(
    "is not a chance between 0 and 1, and the key's ages do not add up to 100%. Numbers of aged fish belong in an "
    "aged table.",
    "は 0～1 の確率ではなく、年齢ごとの合計も 100% になりません。年齢査定した尾数は aged の表として指定してください。",
)
NOT_A_LENGTH = Text("is not a length. Correct it.", "は体長として読めません。修正してください。")
BOUNDS_REVERSED = Text(
    "gives a class whose upper bound is not above its lower bound. Correct it.",
    "では階級の上限が下限以下になります。修正してください。",
)
CLASS_BECAME_DATE = Text(
    "is a date: Excel turns a class such as 10-15 into one. Format the column as text and type the class again.",
    "は日付になっています。Excel は 10-15 のような階級を日付に変えます。列の書式を文字列にして入力し直してください。",
)
NOT_AN_AGE = Text(
    "is not an age. Write it as 3, 3歳, 3+ or 3歳以上.",
    "は年齢として読めません。3、3歳、3+、3歳以上 のように入力してください。",
)
NOT_A_DATE = Text(
    "is not a possible date, year or month. Write it as 2018-01-05, 20180105 or H30.1.5.",
    "は年月日として読めません。2018-01-05、20180105、H30.1.5 のように入力してください。",
)
YEAR_DOT_MONTH = Text(
    "is a year and month stored as a number, in which January (.1) and October (.10) look the same. Write it as "
    "2017-10 or H29年10月, or use separate columns.",
    "は年.月が数値で保存されており、1月（.1）と10月（.10）を区別できません。"
    "2017-10 や H29年10月 と入力するか、年と月を別の列にしてください。",
)
DAY_OR_MONTH = Text(
    "may have the day or the month first. Give --date-order dmy or --date-order mdy.",
    "は日と月のどちらが先か分かりません。--date-order dmy または --date-order mdy を指定してください。",
)
ERA_NEEDED = Text(
    "has a year without its era or century. Give that of the earliest year: --era showa, heisei, reiwa, 1900 or 2000.",
    "は元号も世紀も分からない年です。最も古い年に合わせて --era showa、heisei、reiwa、1900、2000 のいずれかを"
    "指定してください。",
)
NOT_IN_ERA = Text(
    "has a year that --era {era} does not have. Check the year and the option.",
    "は --era {era} にない年です。年と指定を確認してください。",
)
BEFORE_RELEASE = Text(
    "puts the recapture before the release. Correct it.", "では再捕が放流より前になります。修正してください。"
)

NOT_A_RANGE = Text(
    "is not a range such as 20～30 or 30以上. Write one, or use columns for the lower and upper bounds.",
    "は 20～30、30以上 のような範囲ではありません。範囲で入力するか、下限と上限の列に分けてください。",
)
LOST_LETTERS = Text(
    "is no name. Its letters may have been lost in saving: save the original again as CSV UTF-8 or .xlsx.",
    "は名前として読めません。保存時に文字が失われた可能性があります。元のファイルを CSV UTF-8 か .xlsx で保存し直してください。",
)
TOO_LONG = Text("is too long for a name. Shorten it.", "は名前として長すぎます。短くしてください。")

# These stand alone.
NO_VALUE = Text(
    "gives no value for {header}. Fill it in, or remove the row.",
    "{header} の値がありません。入力するか、その行を削除してください。",
)
NO_AGE = Text(
    "gives no age. Fill it in, or remove the row.", "年齢がありません。入力するか、その行を削除してください。"
)
NO_YEAR = Text(
    "gives no year. Fill it in, or remove the row.", "年がありません。入力するか、その行を削除してください。"
)
NO_AMOUNT = Text(
    "gives no count, weight or boxes. Type the amount (0 if there were none), or remove the row.",
    "尾数・重量・箱数のいずれもありません。数値（なければ 0）を入力するか、その行を削除してください。",
)
TOO_MANY_CELLS = Text(
    "has more cells than the header. A comma within a number or a name may have split it: put that in quotes.",
    "見出しよりセルの数が多くなっています。数値や名前の中のカンマで分かれた可能性があります。引用符で囲んでください。",
)
NOT_A_SHARE = Text(
    "is not a share between 0 and 1, or between 0 and 100%. Correct it.",
    "は 0～1（または 0～100%）の割合ではありません。修正してください。",
)
NOT_A_QUARTER = Text(
    "stands among numbered quarters or halves. Write those as months, such as 4～6月.",
    "が第1四半期などの表記と混在しています。四半期・半期は 4～6月 のように月で入力してください。",
)

NO_CLASS_OF_FISH = Text(
    "gives neither a grade nor a length. Check the file.", "銘柄も体長もありません。ファイルを確認してください。"
)
NOT_A_FIRST_YEAR = Text(
    "is not the first year of a key. Write it as 2016 or H28, or leave it blank for the earliest key.",
    "は適用開始年として読めません。2016、H28 のように入力してください。最初から適用する場合は空欄にします。",
)
NOT_A_SEASON = Text(
    "does not say which months it is. Write the months, such as 4～9月 or 10～3月.",
    "が何月から何月までか分かりません。4～9月、10～3月 のように月で入力してください。",
)
