"""These words are about the coverage of a workbook's landings, and about adding records to it."""

from workbook_engine.frame.remark import CAUTION, Remark
from workbook_engine.text import FISH, FLAG, KG, NUMBER, SHARE, WHOLE, WORDS, Term, Text, Unit

# Options

POOL_MARKETS_HELP = Text(
    "Add up the markets. Without it, one must be picked.", "市場を合算します。省略時は1つの市場を選びます。"
)
TOTAL_CATCH_HELP = Text(
    "Total catch: year, and one or more columns of weight, which are added. Each year's landings are raised to it.",
    "総漁獲量（年と、合計する重量の列）。各年の水揚をこの値まで引き伸ばします。",
)
MONTHS_HELP = Text(
    "Months covered, for a year that is not whole: 1997=5 is its first five months, and 1997=12 says that it is whole.",
    "記録のある月数。1997=5 は年の初めから5か月分、1997=12 は1年分そろっていることを表します。",
)
REPLACE_HELP = Text(
    "Replace periods. In fill, the new records take their periods' place even if they cover less.",
    "期間を置き換える。fill で、新しい記録の方が少なくても、その期間を置き換えます。",
)
ADD_HELP = Text(
    "Add to periods. In fill, the new records are added to what their periods have, even if they may overlap.",
    "期間に加算する。fill で、重複の可能性があっても、新しい記録をその期間の値に加えます。",
)

# Errors and notes

NEEDS_YEARS = Text(
    "{place}: the landings have no year or date. Add a column of years, or name it with --column year=HEADER.",
    "{place}: 水揚の表に年または日付がありません。年の列を加えるか、--column year=見出し で列を指定してください。",
)
ANOTHER_STOCK = Text(
    "the workbook is of {value}, and these records are of {found}. If they belong in it, give --{flag} with their name.",
    "ブックは「{value}」のものですが、この記録は {found} のものです。同じブックに入れてよければ、--{flag} で名前を指定してください。",
)
WOULD_DROP = Text(
    "{place}: these records would replace {period}, but lack what the workbook has of it: {cells}. ",
    "{place}: この記録で {period} を置き換えると、ブックにある次の分が失われます: {cells}。",
)
WOULD_LOWER = Text(
    "{place}: these records would replace {period}, but come to only {share:.0%} of what the workbook has for it. ",
    "{place}: この記録で {period} を置き換えると、ブックにある量の {share:.0%} になります。",
)
REPLACE_OR_ADD = Text(
    "Give all the records of that period. Or give --replace if these are all, or --add if they are further landings.",
    "その期間の記録をすべて指定してください。これがすべてであれば --replace を、追加の水揚であれば --add を指定します。",
)
NOTHING_NEW = Text(
    "{place}: the workbook has all these records already, and more for the same periods ({periods}). "
    "If these are to take their place, give --replace.",
    "{place}: この記録はすべてブックに入っており、同じ期間（{periods}）にはほかの記録もあります。"
    "この記録だけに置き換えるには --replace を指定してください。",
)
MARKET_MONTH = Text("{market} {year}-{month:02}", "{market} {year}年{month}月")
MARKET_YEAR = Text("{market} {year}", "{market} {year}年")
ADDED = Text("Added to the workbook: {}.", "ブックに追加した期間：{}。")
REPLACED = Text("Given again, and replaced whole: {}.", "新しい記録で置き換えた期間：{}。")
COMPLETED = Text("Added to the landings that these periods had: {}.", "ブックの水揚に加算した期間：{}。")
ALREADY_IN = Text(
    "Markets and months that the workbook had, with the same totals, were not counted again in: {}.",
    "ブックと合計が同じ市場・月の記録は、重ねて数えていません。対象の期間：{}。",
)
BAD_MONTHS = Text(
    "--months: {} will not do. Give a year of the landings and its months, from 1 to 12, such as 1997=5.",
    "--months: {} は使えません。1997=5 のように、水揚のある年と月数（1～12）を指定してください。",
)
MONTHS_NEED_YEARS = Text(
    "--months is for a row a year. Leave it out.", "--months は年単位のブック用です。指定を外してください。"
)
TOTALS_UNUSED = Text(
    "The total catch of these years was not used, since they have no landings: {}.",
    "次の年は水揚がないため、総漁獲量を使っていません：{}。",
)
TOTALS_OF_OTHER_YEARS = Text(
    "{place}: a year of the total catch begins in month {of_totals}, and a year of the landings in month {of_landings}, so "
    "the landings were raised to the catch of other months. Give totals for the same twelve months. If these are, mend "
    "the header of the years: year, or fiscal_year. A table by month is added up anew with --year-start "
    "total-catch:{of_landings}.",
    "{place}: 年の始まりが、総漁獲量は{of_totals}月、水揚は{of_landings}月です。期間のずれた総漁獲量で引き伸ばしています。"
    "同じ12か月の総漁獲量を使ってください。同じ期間であれば、見出し（年・年度）を直してください。"
    "月別の表は、--year-start total-catch:{of_landings} を指定すると集計し直せます。",
)
WHOSE_TOTALS = Text(
    "{place}: these totals are of {found}, and the landings are of {own}. Give the totals that belong to the landings.",
    "{place}: この総漁獲量は {found} のものですが、水揚は {own} のものです。水揚に対応する総漁獲量を指定してください。",
)
AN_UNNAMED_SPECIES = Text("a species that is not named", "名前のない魚種")
OTHER_MARKETS = "…"

# Yellow cells

MONTHS = Term("Months covered", "記録のある月数", Unit("12 = whole", "12=通年", "0"))
KG_WHOLE = KG.shown_as("#,##0")
TOTAL_CATCH = Term("Total catch", "総漁獲量", KG_WHOLE)

# The sheet of coverage

COVERAGE_SHEET = Text("Coverage", "記録の範囲")
COVERAGE_TITLE = Text("What the records cover", "市場別・時期別の記録の有無")
COVERAGE_NOTE = Text(
    "An empty cell had no records. A gap is closed by completing the year's landings or giving its total catch, on the "
    "Input sheet. The yellow cells here only keep account of the records, and change no result.",
    "空欄は記録のない市場・時期です。欠けを解消するには、「入力」シートでその年の水揚を補うか、総漁獲量を入力します。"
    "このシートの黄色のセルは記録の控えで、結果には影響しません。",
)
UNITS = {"kg": KG_WHOLE, "fish": FISH, "mixed": Unit("kg, roughly", "kg、概算", "#,##0")}
YEAR = Term("Year", "年", WHOLE)
FISCAL_YEAR = Term("Fiscal year", "年度", WHOLE)
MARKET = Term("Market", "市場", WORDS)
NO_MARKET = Text("(not named)", "（市場名なし）")
MARKET_AND_YEAR = Term("Market and year", "市場と年", WORDS)
MONTH = Term("Month", "月", WORDS)
NO_MONTH = Text("No month", "月の記載なし")
BY_YEAR = Term("Records by market and year", "市場別・年別の記録")
BY_MONTH = Term("Records by market and month", "市場別・月別の記録")
RECORDED = Term("All markets", "全市場")
LIKELY_MISSING = Term("Likely missing", "欠けの推定量")
SHARE_MISSING = Term("Share missing", "欠けの割合", SHARE)
ENOUGH = Term("Closed at", "解消とみなす量")
GAP_NUMBER = Term("Gap no.", "欠けの番号", WHOLE)

# The sheet of whole years

YEARS_SHEET = Text("Whole years", "年の補正")
YEARS_TITLE = Text(
    "Raising to the total catch, and years that are not whole", "総漁獲量への引き伸ばしと、1年に満たない年"
)
BY_ROW = Text("Period by period", "期間ごとの計算")
LANDED_KG = Term("Landed", "水揚量", KG)
LANDED_FISH = Term("Landed", "水揚尾数", FISH)
HAS_LANDINGS = Term("Has landings", "水揚あり", FLAG)
ROW_YEAR = Term("The row's year", "その行の年", WHOLE)
TOTAL_IN_ROW = Term("Total catch typed", "入力された総漁獲量", KG)
TOTAL_OF_YEAR = Term("The year's total catch", "その年の総漁獲量", KG)
KG_OF_YEAR = Term("The year's landings", "その年の水揚量", KG)
IS_RAISED = Term("Is raised", "引き伸ばしあり", FLAG)
FACTOR = Term("Raising factor", "引き伸ばし率", NUMBER, Text("total catch / landings", "総漁獲量÷水揚量"))
RAISED_YEAR = Term("Year that is raised", "引き伸ばした年", WHOLE)
FIRST_RAISED = Term("First year raised", "引き伸ばした最初の年", WHOLE)
LAST_RAISED = Term("Last year raised", "引き伸ばした最後の年", WHOLE)
GAP_OF_YEAR = Term("Gap in the records", "記録の欠けの番号", WHOLE)
OPEN_GAP = Term("Gap that is open", "未解消の欠けの番号", WHOLE)
LACKS_RECORDS = Term("Lacks records", "記録に不足あり", FLAG)
IS_SHORT = Term("Covers under 12 months", "記録が12か月未満", FLAG)
WHOLE_TO_YEAR = Term("The records were found whole to the year", "記録がそろっていると確認した最後の年", WHOLE)
IS_PART = Term("Is part of a year", "1年に満たない", FLAG)
LABEL = Term("Year, as shown", "年の表示", WORDS)
MARK = Term("Note", "注", WORDS)
FIRST_MONTHS = Term("Months, as shown", "月の表示", WORDS)
MONTH_COUNT = Term("Months", "月数", WHOLE)
LAST_YEAR = Term("Last year with landings", "水揚のある最後の年", WHOLE)
LAST_WHOLE_YEAR = Term("Last whole year", "1年分そろった最後の年", WHOLE)
CANDIDATE = Term("{}: candidate", "{}の候補", WHOLE)
SERIAL = Term("Period's serial number", "期間の通し番号", WHOLE)
LAST_SERIAL = Term("Last period with landings", "水揚のある最後の期間", WHOLE)
AMOUNT = Term("Landings compared", "比較に使う水揚", NUMBER.shown_as("#,##0"))
YEAR_BEFORE = Term("The year before", "前年", NUMBER.shown_as("#,##0"))
TWO_YEARS_BEFORE = Term("Two years before", "前々年", NUMBER.shown_as("#,##0"))
CHANGE = Term("Over the year before", "前年比", NUMBER)
ALL_WEIGHED = Term("Every period has a weight", "全期間に重量あり", FLAG)
STILL_TO_COME = Term("The year before's share after the same date", "前年の同時期より後の割合", SHARE)
SHARE_THAT_MATTERS = Term("A year is short if it lacks over", "1年に満たないとみなす不足の割合", SHARE)
LOW_LIMIT = Term(
    "The last year is low under this share of the two before", "最終年を過少とみなす、前2年に対する比", SHARE
)
STEEPER_LIMIT = Term(
    "and if its fall is steeper than any before, by this ratio", "同じく、過去の最小の前年比に対する比", SHARE
)
LEAST_FACTOR = Term(
    "A total catch is too low under this share of the landings", "総漁獲量を過小とみなす、水揚量に対する比", SHARE
)
WIDER_FACTOR = Term(
    "A total catch takes in other fisheries above this factor", "他の漁獲を含むとみなす引き伸ばし率", NUMBER
)
IS_WIDER = Term("The total takes in other fisheries", "総漁獲量が他の漁獲を含む", FLAG)
WIDER_YEARS = Term("Years whose total takes in other fisheries", "他の漁獲を含む年の数", NUMBER.shown_as("0.0"))

RAISED_ONE_YEAR = Text(
    "The landings of {first} were raised to its total catch, and the rest of that catch is taken to have the same ages.",
    "{first}年の水揚は総漁獲量まで引き伸ばし、記録のない漁獲も同じ年齢組成であると仮定した。",
)
RAISED_YEARS = Text(
    "From {first} to {last}, landings were raised to the total catch where one is given, and the rest of the catch is "
    "taken to have the same ages.",
    "{first}～{last}年のうち総漁獲量のある年は水揚をその値まで引き伸ばし、記録のない漁獲も同じ年齢組成であると仮定した。",
)

RUNNING = Remark(code="running_period", level=CAUTION, topic=Text("Part of a year", "1年に満たない年"))
LAST_YEAR_LOW = Remark(
    code="last_year_low",
    level=CAUTION,
    topic=Text("The last year", "最終年の水揚"),
    en="The landings of {} are far below those of the years before, and may be only part of the year's.",
    ja="{}年の水揚はその前の年より大幅に少なく、一部の月や市場の分だけである可能性があります。",
)
TYPE_THE_MONTHS = Text(
    "Type the months that it covers: 12 if it is whole.", "記録のある月数（通年なら 12）を入力してください。"
)
_TOTALS_TOPIC = Text("Total catch", "総漁獲量")
TOTAL_TOO_LOW = Remark(
    code="total_below_landings",
    level=CAUTION,
    topic=_TOTALS_TOPIC,
    en="The total catch is less than the landings in {}. It must be in kg, and take in the landings.",
    ja="{} の総漁獲量が水揚量を下回っています。単位は kg で、水揚量を含む値にしてください。",
)
TOTAL_UNUSABLE = Remark(
    code="total_unusable",
    level=CAUTION,
    topic=_TOTALS_TOPIC,
    en="There is no landed weight to raise to the total catch in {}, so the total was not used.",
    ja="{} は引き伸ばす水揚量がないため、総漁獲量を使っていません。",
)
TOTALS_UNEVEN = Remark(
    code="totals_uneven",
    level=CAUTION,
    topic=_TOTALS_TOPIC,
    en="There is no total catch for {}, which is therefore too low beside the years that were raised to theirs.",
    ja="{} は総漁獲量が未入力のため、引き伸ばしたほかの年より過小になっています。",
)
