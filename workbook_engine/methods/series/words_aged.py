"""This module holds what `series` says about aged fish and intervals, in English and in Japanese."""

from typing import NamedTuple

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import (
    CHANCE,
    CM,
    FISH,
    FISH_FRACTION,
    FLAG,
    KG,
    NUMBER,
    PLAIN,
    SHARE,
    TINY,
    WHOLE,
    Term,
    Text,
)

ABOUT = (
    Text(
        "Type the aged fish into the last table of the Input sheet, a row for each period and class. Unless a key is "
        "given, each class's aged fish are raised to its landings in that period, and the periods are added up to make "
        "the key. A class with none in a period takes the ages of that class in all the periods.",
        "年齢査定の結果は、入力シートのいちばん下の表に、期間と階級ごとに1行ずつ入力します。組成を別に与えない場合は、"
        "各階級の査定魚をその期間の水揚尾数に引き伸ばし、全期間を合計して組成とします。査定魚のない階級には、"
        "同じ階級の全期間の年齢組成を使います。",
    ),
    Text(
        "A period's own aged fish enter its iteration. That is this workbook's own extension, and is not in the paper. "
        "In each class the key counts as k fish beside the n that were aged. With none aged the estimate is the "
        "paper's, and with many it is the age-length key. Do not raise k, or strong year classes are missed.",
        "各期間の査定魚を、その期間の反復計算に加えます。これはこのブック独自の拡張で、論文にはありません。各階級で、"
        "査定した n 尾に対して組成を k 尾分とみなします。査定魚がなければ論文の方法と一致し、多ければ年齢体長相関表による方法に"
        "近づきます。k を大きくすると卓越年級を見落としますので、大きくしないでください。",
    ),
    Text(
        "A period with aged fish has a 95% interval from their sampling error. Once three periods have aged fish, the "
        "others get one too, from how far the key alone misses those. These errors are pink, and the engine must work "
        "them out again when the aged fish, or the landings of their periods, change.",
        "査定魚のある期間の95%区間は、その標本誤差から求めます。査定魚のある期間が3つ以上あれば、それらを組成だけで推定したときの"
        "誤差から、ほかの期間の区間も求めます。この誤差はピンクのセルで、査定魚やその期間の水揚を変えたときは、"
        "エンジンで求め直す必要があります。",
    ),
)

# Options
AGED_HELP = Text(
    "Aged fish, with their grade or length, their age, and if known their year or date. They improve their own period's estimate and give "
    "intervals, and unless a key is given they make it. Given to a workbook that exists, they are added to its own.",
    "年齢査定の表。銘柄（または体長）と年齢に、できれば年（または日付）の列を加えます。その期間の推定に加えて信頼区間を求め、"
    "組成の表がなければ組成もここから求めます。既存のブックに指定すると追加されます。",
)
AGED_NAME = Text("Aged fish", "年齢査定")
AGES_HELP = Text(
    "The ages of a key from aged fish, such as 1-6+. Older fish join the last.",
    "査定魚から求める組成の年齢の範囲。1-6+ のように指定すると、それより高齢の魚は最後の年齢にまとめます。",
)
KEY_WEIGHT_HELP = Text(
    "How many aged fish of each grade the key counts as, beside a period's own.",
    "組成の重み。その期間の査定魚に対して、組成を1銘柄あたり何尾分とみなすかを指定します。",
)
ROWS_HELP = Text(
    "Rows to provide for aged fish, one for each period and grade.", "年齢査定の入力行数。期間と銘柄ごとに1行です。"
)
KEY_FROM_HELP = Text(
    "Whether the key is typed in, made from length at age, or made from aged fish.",
    "組成を直接入力するか、年齢別の体長から求めるか、査定魚から求めるか。",
)

# Reading
NEEDS_A_KEY = Text(
    "{} needs --key, or --aged or --length-at-age to make the key from.",
    "{} には --key か、組成を求めるための --aged または --length-at-age が必要です。",
)
NOT_WITH_LINKED = Text(
    "The linked estimate cannot use a period's own aged fish, which tell more. Leave out --linked, or type 0 for it in "
    "the workbook.",
    "年級連結法には査定魚を加えられません。査定魚のほうが確かな情報ですので、--linked を外すか、ブックの推定方法を 0 にしてください。",
)
NEEDS_YEARS = Text(
    "{place}: this aged fish has no year or date, though others have. Add it, or take out the row.",
    "{place}: この査定魚にだけ年または日付がありません。入力するか、その行を除いてください。",
)
NEEDS_MONTH = Text(
    "{place}: this aged fish has no month, and the workbook's periods are parts of a year. Add its month or date, or "
    "give --period year.",
    "{place}: この査定魚には月がありませんが、ブックの期間は月または四半期です。月か日付を加えるか、--period year を指定してください。",
)
NEEDS_GRADE = Text(
    "{place}: this aged fish has no grade, and the landings are by grade. Add its grade, or give --grades with each "
    "grade's limits in cm.",
    "{place}: この査定魚には銘柄がありませんが、水揚は銘柄別です。銘柄を加えるか、体長（cm）の範囲を書いた --grades を指定してください。",
)
NEEDS_LENGTH = Text(
    "{place}: this aged fish has no length, and the landings are by length. Add its length, or take out the row.",
    "{place}: この査定魚には体長がありませんが、水揚は体長別です。体長を加えるか、その行を除いてください。",
)
OF_OTHER_SPECIES = Text(
    "{place}: the aged fish are of {found}, and the landings of {wanted}. Check the file, or give --alias.",
    "{place}: 査定魚は {found} のもので、水揚は「{wanted}」のものです。ファイルを確認するか、--alias を指定してください。",
)
SEVERAL_SPECIES = Text(
    "{place}: the aged fish are of {found}. Choose one with --species.",
    "{place}: 査定魚に {found} が含まれています。--species で1つ選んでください。",
)
OTHERS_LEFT = Text(
    "{place}: the {kept} aged fish of {name} are used, and the other {left} are not.",
    "{place}: 「{name}」の査定魚 {kept} 尾を使い、ほかの {left} 尾は使いません。",
)
YEARS_DIFFER = Text(
    "{place}: the aged fish have no months, and do not count their years as the landings do: one goes by calendar years "
    "and the other by fiscal years. Add the month of each fish, or mend the header of the years if that is wrong.",
    "{place}: 査定魚に月がなく、水揚とは年の区切り（暦年と年度）が異なります。各個体の月を加えてください。見出し（年・年度）の誤りであれば、見出しを直してください。",
)
GRADE_UNKNOWN = Text(
    "{place}: the aged fish's grade {grade} is none of {known}. Correct it, or give --alias {grade}=GRADE.",
    "{place}: 査定魚の銘柄「{grade}」が、{known} のどれでもありません。直すか、--alias {grade}=銘柄名 を指定してください。",
)
AGE_UNKNOWN = Text(
    "{place}: the age {age:g} is none of the workbook's ages, which are {known}. Correct it, or give a key or --ages "
    "that has it.",
    "{place}: 年齢 {age:g} は、ブックの年齢（{known}）のどれでもありません。直すか、その年齢を含む組成または --ages を指定してください。",
)
TOO_OLD = Text(
    "{place}: the age {age:g} makes more than {most} ages. If it is a code, take out the row. Otherwise join the oldest "
    "ages, as with --ages {first:g}-20+.",
    "{place}: 年齢 {age:g} を含めると、年齢の数が上限の {most} を超えます。査定不能などの記号であればその行を除き、"
    "そうでなければ --ages {first:g}-20+ のように高齢をまとめてください。",
)
NO_FISH = Text(
    "{place}: there are no aged fish to make the key from. Check the file, or give --key.",
    "{place}: 組成を求めるための査定魚がありません。ファイルを確認するか、--key を指定してください。",
)
POOLED_OLD = Text(
    "{place}: {fish} aged fish older than {age:g} are counted at that age.",
    "{place}: {age:g}歳より高齢の査定魚 {fish} 尾は、{age:g}歳に含めました。",
)
PLUS_TOO_YOUNG = Text(
    "{place}: the fish aged {age:g} and over are all counted at {age:g}, but the key goes on to age {oldest:g}. Join "
    "the key's ages from {age:g} too.",
    "{place}: 「{age:g}歳以上」の査定魚をすべて{age:g}歳としましたが、組成は{oldest:g}歳まであります。組成も{age:g}歳以上をまとめてください。",
)
NOT_LANDED = Text(
    "{place}: {fish} aged fish of {periods} are not used, because there are no landings then. Check their year. They "
    "stay in the workbook, and are used once those landings are added.",
    "{place}: {periods} は水揚がないため、その査定魚 {fish} 尾は使っていません。年を確認してください。"
    "査定魚はブックに残し、その期間の水揚が追加されれば使います。",
)
NOT_IN_CLASSES = Text(
    "{place}: {fish} aged fish, the first of {length:g} cm, are not used, because no length class holds them.",
    "{place}: どの体長階級にも入らない査定魚 {fish} 尾（最初の個体は {length:g}cm）は使っていません。",
)
TYPED_INCOMPLETE = Text(
    "In the workbook, no. {} of the aged fish lacks its period, or its grade or length. Enter it, or clear the row.",
    "ブックの年齢査定の表の {} 番に、期間か銘柄（体長）がありません。入力するか、その行を空にしてください。",
)
TYPED_AGELESS = Text(
    "In the workbook, column {} of the aged fish has no age. Enter it, or clear the column.",
    "ブックの年齢査定の表の {} 列目に年齢がありません。入力するか、その列を空にしてください。",
)
OTHER_FORM = Text(
    "The workbook's aged fish are typed by other periods or classes than these landings. Give them all again with --aged.",
    "ブックの査定魚は、この水揚とは期間または階級の区分が異なります。--aged ですべての査定魚を与え直してください。",
)
TYPED_SHEET = Text("the workbook's aged fish, no. {}", "ブックの年齢査定の表の {} 番")
NO_PERIOD = Text("no known year", "年不明")
ADDED = Text("Aged fish added for {}.", "査定魚を追加した期間：{}。")
REPLACED = Text("Aged fish given again, and replaced: {}.", "査定魚を新しい表で置き換えた期間：{}。")
OVERLAP = Text(
    "{place}: the workbook has {old} aged fish of {period}, and these {new} do not include them all. Give --add if they "
    "are more fish, or --replace if they are to stand in their place.",
    "{place}: ブックには {period} の査定魚が {old} 尾あり、この表の {new} 尾はそのすべてを含んではいません。"
    "別の個体であれば --add を、置き換えるのであれば --replace を指定してください。",
)

# The rows of aged fish
ROW = Term("No.", "番号", WHOLE)
ROW_PATTERN = Text("aged fish no. {}", "年齢査定の{}番")
COUNTS = Term("Fish aged", "査定尾数", FISH.shown_as("General"), "x")
LENGTH = Term("Length", "体長", CM.shown_as("General"))
INPUT_CAPTIONS = {
    "grade": Text(
        "Aged fish: a row for each period and grade, with the number of fish under each age. The last age may be "
        "typed as 6+",
        "年齢査定：期間と銘柄ごとに1行とし、年齢別の査定尾数を入力（最高齢は「6歳以上」のようにまとめられます）",
    ),
    "length": Text(
        "Aged fish: a row for each period and length, with the number of fish under each age. The last age may be "
        "typed as 6+",
        "年齢査定：期間と体長ごとに1行とし、年齢別の査定尾数を入力（最高齢は「6歳以上」のようにまとめられます）",
    ),
}
SHEET = Text("Aged fish", "年齢査定")
TITLE = Text("The aged fish of each period", "期間別の査定尾数")
NOTE = Text(
    "Each typed row is found among the landings, by the places of its period and its column.",
    "入力した各行が、水揚の表の何行目・何列目に当たるかを調べて集計します。",
)
PLACING = Text("Where each row of aged fish belongs", "年齢査定の各行と水揚の対応")
TYPED_IN_ROW = Term("Fish typed", "入力した尾数", FISH)
AT_AGE = Term("Total", "計", FISH)
PERIOD_PLACE = Term("Place of the period", "期間の順番", WHOLE)
CLASS_PLACE = Term("Place of the class", "階級の順番", WHOLE)
LANDED_SERIAL = Term("Serial number, if it has fish", "水揚のある期間の通し番号", WHOLE)
WIDTH = Term("Number of classes", "階級の数", WHOLE)
CELL = Term("Period and class as one number", "期間と階級の通し番号", WHOLE)
UNDATED = Term("Has no date", "年が空欄", FLAG)
ROW_PLACE = Term("Where the row belongs; below 0 if undated", "各行の期間と区分の番号（年が空欄なら負）", WHOLE)
IN_ROW = Term("Fish used", "使用する尾数", FISH)
IN_CELL = Term("Fish aged", "査定尾数", FISH, "n = Σ_a x")
IN_PERIOD = Term("Fish aged", "査定尾数", FISH)
IN_ROWS_CELL = Term("Fish aged in its period and class", "その期間・階級の査定尾数", FISH, "n")

# Raising
RAISING_SHEET = Text("Raised", "引き伸ばし")
RAISING_TITLE = Text("Aged fish raised to the landings", "査定魚の水揚尾数への引き伸ばし")
RAISING_NOTE = Text(
    "Each class's aged fish are raised to its landings in their period, and the periods are added up.",
    "各階級の査定魚をその期間の水揚尾数に引き伸ばし、査定のある全期間を合計します。",
)
RAISING_FACTOR = Term("Fish landed for each one aged", "査定魚1尾あたりの水揚尾数", FISH_FRACTION, "y / n")
ROWS_OF_KEY = Text("The rows of aged fish that count here, or 0", "ここで集計する年齢査定の行（対象外は0）")
PERIOD_COUNTS = Term("The period counts here", "ここで集計する期間", FLAG)
POOLED = Term("Fish aged in all the periods", "全期間の査定尾数", FISH, "Σ_t x")
POOLED_IN_CLASS = Term("Total", "計", FISH)
POOLED_SHARES = Term("Each class's shares at age in all the periods", "全期間の階級別の年齢組成", CHANCE, "c")
AGED_BELOW = Term("Nearest below with aged fish", "査定魚のある下の階級", WHOLE)
AGED_ABOVE = Term("Nearest above with aged fish", "査定魚のある上の階級", WHOLE)
AGED_NEAREST = Term("Class whose ages it takes", "年齢組成を使う階級", WHOLE)
LANDED_UNAGED = Term("Landed where the class had none aged", "その階級の査定がない期間の水揚尾数", FISH_FRACTION, "u")
RAISED = Term("Raised fish", "引き伸ばした尾数", FISH_FRACTION, "Σ_t x y / n + u c")
RAISED_IN_CLASS = Term("Total", "計", FISH_FRACTION)
RAISED_AT_AGE = Term("Total", "計", FISH_FRACTION)


class PartTerms(NamedTuple):
    """These name the parts of an amount that go by the key and by the aged fish."""

    for_key: Term
    per_aged_fish: Term
    known: Term


# A period's own fish
OWN_PART = Text("With each period's own aged fish (our extension)", "各期間の査定魚を加えた推定（独自の拡張）")
KEY_WEIGHT = Term("Weight of the key, k", "組成の重み k", FISH.shown_as("General"))
KEY_WEIGHT_CAPTION = Text(
    "Beside a period's own aged fish, the key counts as this many in each class. Leave it at 3",
    "その期間の査定魚に対して、組成を1階級あたり何尾分とみなすか（通常は 3 のまま）",
)
FISH_PARTS = PartTerms(
    for_key=Term("Fish for the key to share out", "組成で配分する尾数", FISH_FRACTION, "y' = y k / (n + k)"),
    per_aged_fish=Term("Fish for each one aged", "査定魚1尾あたりの尾数", FISH_FRACTION, "y / (n + k)"),
    known=Term("Fish placed by the aged fish", "査定魚で年齢を決める尾数", FISH_FRACTION, "C_a = Σ_j x y / (n + k)"),
)
KG_PARTS = PartTerms(
    for_key=Term("Weight for the key to share out", "組成で配分する重量", KG, "w k / (n + k)"),
    per_aged_fish=Term("Weight for each fish aged", "査定魚1尾あたりの重量", KG, "w / (n + k)"),
    known=Term("Weight placed by the aged fish", "査定魚で年齢を決める重量", KG, "Σ_j x w / (n + k)"),
)
RAISING = Term("Left to the key, over fitted", "組成で配分する分の引き伸ばし率", NUMBER, "q_j = y'_j / Σ_a K_ja N_a")
NUMBERS = Term(
    "Number at age with the aged fish",
    "査定魚を加えた年齢別尾数",
    FISH.shown_as("#,##0.000"),
    "C_a + N_a * Σ_j K_ja q_j",
)

# Intervals
INTERVAL_SHEET = Text("Intervals", "信頼区間")
INTERVAL_TITLE = Text("95% intervals of the numbers at age", "年齢別尾数の95%区間")
INTERVAL_NOTE = Text(
    "Each share is turned into an angle, whose error is much the same for a rare age as for a common one.",
    "年齢組成を角変換（逆正弦変換）して区間を求め、尾数に戻します。",
)
LOW = Term("Lower limit", "下限", FISH_FRACTION, Text("SIN(θ - h)^2 * fish", "SIN(θ - h)^2 * 尾数"))
HIGH = Term("Upper limit", "上限", FISH_FRACTION, Text("SIN(θ + h)^2 * fish", "SIN(θ + h)^2 * 尾数"))
ANGLE = Term("Angle of the share", "年齢組成の角変換値", NUMBER, Text("θ = ASIN(√share)", "θ = ASIN(√割合)"))
HAS_INTERVAL = Term("Has an interval", "区間あり", FLAG)
HALF_WIDTH = Term("Half the interval, as an angle", "区間の半幅（角変換値）", NUMBER, "h")
BORROWED_PERIODS = Term("Periods with an interval from the key's errors", "組成の誤差から区間を求めた期間の数", WHOLE)
LACKING_PERIODS = Term("Periods with no interval", "区間のない期間の数", WHOLE)
ANGLE_ERROR = Term("Standard error of the angle", "角変換値の標準誤差", NUMBER, "√(V / (4 s (1 - s)))")
NO_VARIANCE = Term("A smaller s (1 - s) takes the error 1 / (2 √n)", "誤差を 1 / (2 √n) とする s (1 - s) の上限", TINY)
SMOOTHED_SHARE = Term("Share at age by the aged fish", "査定魚による年齢組成", NUMBER, "s = Σ_j w p,  w = y / Σ y")
VARIANCE = Term("Variance of that share", "年齢組成の分散", TINY, "V = Σ_j w^2 p (1 - p) / max(n, 1)")
USUAL_SHARES = Term("Each class's raised shares at age", "引き伸ばした階級別の年齢組成", CHANCE, "r")
SMOOTHED = Term("Shares at age of each row", "各行の年齢組成", CHANCE, "p = (x + k r) / (n + k)")
ROW_WEIGHT = Term("Its part of y^2 / n", "y^2 / n のうちその行の分", TINY)
ERRORS_SHEET = Text("Key errors", "組成の誤差")
ERRORS_TITLE = Text("How far the key alone misses", "組成だけで推定したときの誤差")
ERRORS_NOTE = Text(
    "The engine estimated each period that has aged fish as if it had none, and set that against its raised fish.",
    "査定魚のある各期間を、その期間の査定魚を使わずにエンジンで推定し、査定魚を引き伸ばした値と比べています。",
)
TRIALS = Term("Periods tried", "比べた期間の数", WHOLE, "S")
KEY_ERROR = Term("Root mean square error of the angle", "角変換値の二乗平均平方根誤差", NUMBER)
FEWEST_TRIALS = Term("Fewest periods with aged fish", "必要な査定の期間数", WHOLE)
ERRORS_KNOWN = Term("The errors can be used", "誤差を使用できる", FLAG)
OUTSIDE = Term("Share outside the interval", "区間の外の確率", SHARE)
T_POINT = Term("Student's t for S periods", "自由度 S の t 値", NUMBER)
KEY_HALF_WIDTH = Term("Half the interval", "区間の半幅", NUMBER, Text("h = t * error", "h = t * 誤差"))
WHERE_AGED = Text("{}, in the periods with aged fish", "{}（査定魚のある期間のみ）")
_INTERVAL_TOPIC = Text("Intervals", "信頼区間")
NO_INTERVAL = Remark(
    code="no_interval",
    level=INFO,
    topic=_INTERVAL_TOPIC,
    en="{periods} periods have no aged fish, and so no interval. Age about ten fish of each class in such a period, or "
    "in {fewest} periods with the same key to give them all one.",
    ja="査定魚のない {periods} 期間には信頼区間がありません。各階級10尾程度を査定すればその期間に、"
    "同じ組成を使う {fewest} 期間以上で査定すればすべての期間に、区間を示せます。",
)
NOT_SOLVED = Text(
    "The figures to report are up to date. Periods with no aged fish have no interval until the engine works out the "
    "key's errors again.",
    "報告値は最新です。査定魚のない期間の信頼区間は、エンジンでこのファイルを求め直すまで空欄です。",
)

# The first sheet
LOW_SHOWN = Term("95% low", "95%下限", FISH)
HIGH_SHOWN = Term("95% high", "95%上限", FISH)
LOW_TABLE = Text("Fish at age: lower limit of the 95% interval", "年齢別尾数の95%区間の下限（尾）")
HIGH_TABLE = Text("Fish at age: upper limit of the 95% interval", "年齢別尾数の95%区間の上限（尾）")
ALL_AGED = Term("Fish aged in all", "査定尾数の合計", FISH)
AGED_PERIODS = Term("Periods with aged fish", "査定魚のある期間の数", WHOLE)
TOLD_OWN = Text(
    "In {periods} periods the period's own aged fish, {fish} in all, entered the iteration, with the key counting as "
    "{k} fish of each class. This extends the source's method.",
    "年齢査定のある {periods} 期間（計 {fish} 尾）では、組成を1階級あたり {k} 尾分とみなして、その期間の査定魚を反復計算に加えた"
    "（出典の方法の独自の拡張）。",
)
TOLD_INTERVAL = Text(
    "The 95% interval of that number is {low} to {high}.", "この尾数の95%区間は {low}～{high} 尾である。"
)
LIMITS = Text(
    "The intervals take the aged fish as drawn at random within each class, and leave out errors in reading ages and "
    "in the landings.",
    "95%区間は、査定魚が各階級から無作為に抽出されたことを前提とし、年齢の読み誤りと水揚の誤差は含まない。",
)
TOLD_BORROWED = Text(
    "In the {periods} periods with no aged fish, they come from how far the key alone misses the other periods.",
    "査定魚のない {periods} 期間の区間は、査定のある期間を組成だけで推定したときの誤差から求めた。",
)

# Checks
_ROWS_TOPIC = Text("Rows of aged fish", "年齢査定の行")
UNKNOWN_GRADE = Remark(
    code="aged_unknown_grade",
    level=ERROR,
    topic=Text("The grade of aged fish", "査定魚の銘柄"),
    en="No. {} of the aged fish has no grade, or one that the landings do not have. Spell it as in part 1.",
    ja="年齢査定の {} 番は、銘柄が空欄か、水揚の表にない名前です。①の見出しと同じ名前を入力してください。",
)
OUTSIDE_CLASSES = Remark(
    code="aged_outside_classes",
    level=CAUTION,
    topic=Text("The length of aged fish", "査定魚の体長"),
    en="No. {} of the aged fish is not used, because no class holds its length. Check that it is in cm.",
    ja="年齢査定の {} 番は、体長がどの階級にも入らないため使っていません。単位が cm か確認してください。",
)
NO_LANDINGS = Remark(
    code="aged_without_landings",
    level=CAUTION,
    topic=Text("Aged fish with no landings", "水揚のない期間の査定魚"),
    en="No. {} of the aged fish is not used, because its period has no landings. Check the year.",
    ja="年齢査定の {} 番は、その期間の水揚がないため使っていません。年を確認してください。",
)
NO_DATE = Remark(
    code="aged_undated",
    level=CAUTION,
    topic=Text("Aged fish with no year", "年のない査定魚"),
    en="No. {} of the aged fish has no year, so it only helps to make the key. With its year it would also improve that "
    "year's estimate, and give an interval.",
    ja="年齢査定の {} 番は年が空欄のため、組成を求めるためだけに使っています。年を入力すると、その年の推定にも加わり、信頼区間も求められます。",
)
NO_DATE_NO_USE = Text(
    "No. {} of the aged fish has no year, so it improves no period's estimate. Enter its year.",
    "年齢査定の {} 番は年が空欄のため、どの期間の推定にも加えていません。年を入力してください。",
)
NOT_WHOLE = Remark(
    code="aged_not_whole",
    level=CAUTION,
    topic=Text("Aged fish with decimals", "小数のある査定尾数"),
    en="No. {} of the aged fish has decimals. Enter the fish as they were aged, not as shares or raised numbers.",
    ja="年齢査定の {} 番に小数があります。割合や引き伸ばした値ではなく、査定した尾数をそのまま入力してください。",
)
PERCENT = Term("Sum of percent", "百分率の合計", PLAIN)
LIKE_PERCENT = Remark(
    code="aged_like_percent",
    level=CAUTION,
    topic=Text("Aged fish in percent", "百分率の査定尾数"),
    en="Most rows of aged fish add up to 100. If they are percent, enter the fish instead, or the intervals are too narrow.",
    ja="年齢査定の多くの行で、合計が100です。百分率であれば尾数に直してください。そのままでは区間が狭くなりすぎます。",
)
ROW_REPEATED = Remark(
    code="aged_row_repeated",
    level=INFO,
    topic=_ROWS_TOPIC,
    en="No. {} of the aged fish has the period and grade of an earlier row. The two are added up.",
    ja="年齢査定の {} 番は、期間と銘柄が上の行と同じです。合計して使っています。",
)
AGE_SUM = Term("Sum of the row's ages", "その行の年齢の合計", PLAIN)
GROUP = Term("Rows to compare with", "比べる行の区分", WHOLE)
OTHER_FISH = Term("Fish in the other rows", "ほかの行の尾数", FISH)
OTHER_AGE_SUM = Term("Sum of their ages", "ほかの行の年齢の合計", PLAIN)
FEWEST_TO_COMPARE = Term("Fewest fish for a mean age", "平均年齢を比べる尾数の下限", FISH)
ODD_BY_YEARS = Term("Years by which a mean age stands out", "平均年齢を不自然とみなす差（歳）", PLAIN)
ODD_BY_PART = Term("The same, as a share of the usual age", "平均年齢を不自然とみなす差（割合）", SHARE)
ODD_ROW = Remark(
    code="aged_stand_out",
    level=CAUTION,
    topic=Text("Aged fish that stand out", "不自然な査定結果"),
    en="No. {} of the aged fish is far older or younger than the other fish of its class. Check its class and its columns.",
    ja="年齢査定の {} 番は、同じ階級のほかの行と年齢が大きく異なります。階級と列のずれを確認してください。",
)
COMPARED_FISH = Term("Fish that can be compared", "ほかの期間と比べられる尾数", FISH)
SURPLUS_YEARS = Term("Their ages, less those usual in the class", "階級の通常の年齢との差の合計", NUMBER)
FEWEST_IN_PERIOD = Term("Fewest fish to compare a period", "期間を比べる尾数の下限", FISH)
SHIFTED_BY_YEARS = Term("Years by which a period stands out", "期間の年齢をずれとみなす差（歳）", PLAIN)
SHIFTED_BY_PART = Term("The same, as a share of the mean age", "期間の年齢をずれとみなす差（割合）", SHARE)
SHIFTED_PERIOD = Remark(
    code="ages_shifted",
    level=CAUTION,
    topic=Text("A period's ages are shifted", "年齢のずれた期間"),
    en="In {} the aged fish are about a year older or younger, size for size, than in other periods. Check how the rings were counted.",
    ja="次の期間の査定魚は、同じ階級でも、ほかの期間と年齢が1歳ほどずれています：{}。輪紋の数え方と年齢の起算日を確認してください。",
)
AGE_NOT_IN_KEY = Remark(
    code="aged_age_not_in_key",
    level=ERROR,
    topic=Text("The age of aged fish", "査定魚の年齢"),
    en="Fish were aged {}, which the key does not have. Count them in the key's oldest age, or add that age to the key.",
    ja="{}歳の査定魚がありますが、組成にその年齢がありません。組成の最高齢に含めるか、組成にその年齢を加えてください。",
)
_KEY_WEIGHT_TOPIC = Text("Weight of the key", "組成の重み")
NO_KEY_WEIGHT = Remark(
    code="no_key_weight",
    level=WAITING,
    topic=_KEY_WEIGHT_TOPIC,
    en="The weight of the key has not been entered. It is usually 3.",
    ja="組成の重みが入力されていません。通常は 3 です。",
)
MOST_KEY_WEIGHT = Term("Greatest usual weight of the key", "組成の重みの通常の上限", FISH)
HEAVY_KEY = Remark(
    code="heavy_key",
    level=CAUTION,
    topic=_KEY_WEIGHT_TOPIC,
    en="So heavy a key drowns a period's own aged fish, and hides strong year classes. It is usually 3.",
    ja="組成の重みが大きく、その期間の査定結果が薄まって卓越年級を見落とすおそれがあります。通常は 3 です。",
)
NO_AGED_FISH = Remark(
    code="no_aged_fish",
    level=WAITING,
    topic=Text("Aged fish", "年齢査定"),
    en="There are no aged fish to make the key from. Enter some for a period that has landings.",
    ja="組成を求めるための査定魚がありません。水揚のある期間の年齢査定の結果を入力してください。",
)
FEWEST_IN_CLASS = Term("Fewest aged fish for a row of the key", "組成の1行に必要な査定尾数", FISH)
FEW_IN_CLASS = Remark(
    code="few_aged",
    level=CAUTION,
    topic=Text("Few aged fish", "査定尾数の不足"),
    en="The class {} has under {fewest} aged fish in all, so its ages are unsure. Age more of it.",
    ja="階級「{}」は査定魚が全期間で {fewest} 尾未満のため、年齢の配分が不確かです。査定を増やしてください。",
)
NONE_AGED_IN_CLASS = Text(
    "{fish} fish in class {} are left out, because no aged fish stand for that class. Age some, or join it to its neighbour.",
    "階級「{}」の {fish} 尾は、対応する査定魚がないため年齢に配分していません。査定を加えるか、隣の階級とまとめてください。",
)
SHARE_LEFT = Term("Share of the fish of no age", "年齢不明の割合", SHARE)
SHARE_LEFT_LIMIT = Term("Fish of no age that matter in a period", "注意とする年齢不明の割合", SHARE)
IN_UNAGED_PERIODS = Term("Fish in the periods with none aged", "査定のない期間の尾数", FISH)
IN_AGED_PERIODS = Term("Raised fish of the periods with some", "査定のある期間の引き伸ばした尾数", FISH)
RARE_AGE = Term("Fewer aged fish make an age rare", "まれな年齢とみなす査定尾数の上限", FISH)
RARE_TIMES = Term("Times its raised share at which it is too many", "過大とみなす、引き伸ばした割合との比", PLAIN)
RARE_SHARE = Term("Smallest share at which that matters", "その点検の対象とする割合の下限", SHARE)
RARE_OLD_AGES = Remark(
    code="rare_old_ages",
    level=CAUTION,
    topic=Text("Rare old ages", "まれな高齢魚"),
    en="Age {} rests on few aged fish, and gets far too many fish in the periods with none aged. Join the oldest ages "
    "into one, such as 6+.",
    ja="{}歳は査定魚が少なく、査定のない期間の尾数が過大になっています。高齢を「6歳以上」のようにまとめてください。",
)
KEY_LASTS = Term("Years for which aged fish speak", "査定結果が通用するとみなす年数", WHOLE)
AGED_NEAR = Term("Periods with aged fish within those years", "その年数以内で査定のある期間の数", WHOLE)
OLD_KEY = Remark(
    code="old_key",
    level=CAUTION,
    topic=Text("An old key", "古い組成"),
    en="The key has grown old: {} is over {years} years after the last aged fish. Growth may have changed, and the "
    "intervals may be too narrow. Age some fish again.",
    ja="{} は最後の年齢査定から{years}年を超えており、組成が古くなっています。成長が変わっていれば信頼区間も当てになりません。"
    "年齢査定を行ってください。",
)
FAR_KEY = Remark(
    code="distant_key",
    level=INFO,
    topic=Text("Periods far from any aged fish", "査定から離れた期間"),
    en="These periods are over {years} years from any aged fish: {}. If growth differed then, the intervals are too narrow.",
    ja="次の期間は、年齢査定のある期間から{years}年を超えて離れています：{}。成長が違っていれば、誤差は信頼区間より大きくなります。",
)
