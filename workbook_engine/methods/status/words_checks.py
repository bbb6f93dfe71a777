"""These are the words of the checks of `status`. `{basis}` is what level and trend are judged by."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.methods.status.words import CATCH_UNITS, FACTOR, YEAR_COUNT
from workbook_engine.text import FLAG, SHARE, Term, Text

_YEARS_TOPIC = Text("Order of years", "年の並び")
_INDEX_TOPIC = Text("The index", "資源量指標値")
_CATCH_TOPIC = Text("The catch", "漁獲量")
_LENGTH_TOPIC = Text("Length of the series", "データの年数")
BAD_YEARS = Remark(
    code="bad_years",
    level=ERROR,
    topic=_YEARS_TOPIC,
    en="Every row needs a year, from the earliest, one apart, with no empty row between.",
    ja="年は、古い年から順に1年きざみで、空行を挟まずに入力してください。",
)
ZERO_INDEX = Remark(
    code="zero_index",
    level=ERROR,
    topic=Text("An index of 0", "指標値が 0"),
    en="The index of {} is 0. Leave a year without data empty; if it really was nil, enter a very small figure.",
    ja="{}年の指標値が 0 です。データのない年は空欄に、実際に皆無だった年はごく小さい値にしてください。",
)
FEW_YEARS = Remark(
    code="too_few_years",
    level=ERROR,
    topic=_LENGTH_TOPIC,
    en="Only {{count}} years have a figure for the {basis}. Level and trend need at least {{fewest}}.",
    ja="{basis}が{{count}}年分しかありません。水準と動向の判断には{{fewest}}年分以上を入力してください。",
)
SPARSE_INDEX = Remark(
    code="sparse_index",
    level=ERROR,
    topic=Text("Years without a figure", "値の欠けた年"),
    en="Too many years lack the {basis}. The trend needs {{fewest}} among its years, and an ABC two years running.",
    ja="{basis}の空欄が多すぎます。動向を判断する期間に{{fewest}}年分以上（ABC には連続した2年分も）必要です。",
)
FLAT_INDEX = Remark(
    code="flat_index",
    level=ERROR,
    topic=Text("A series that never changes", "値が一定"),
    en="The {basis} is the same in every year, so it has no level. Check that it is the right column.",
    ja="{basis}がすべての年で同じため、水準を判断できません。列を取り違えていないか確認してください。",
)
BOUNDARIES_CROSSED = Remark(
    code="boundaries_crossed",
    level=ERROR,
    topic=Text("Boundaries of the levels", "水準の境界"),
    en="The boundary of the low level must be below that of the high level. They may be swapped.",
    ja="「低位と中位の境界」は「中位と高位の境界」より小さくしてください。逆になっていませんか。",
)
NO_INDEX = Remark(
    code="no_index",
    level=WAITING,
    topic=_INDEX_TOPIC,
    en="No {basis} has been entered.",
    ja="{basis}が入力されていません。",
)
OR_CATCH_ALONE = Text(
    " If there is none, use the template for catch alone.",
    "指標値がない資源には、漁獲量だけのテンプレートを使ってください。",
)
NO_CATCH = Remark(
    code="no_catch",
    level=WAITING,
    topic=_CATCH_TOPIC,
    en="No catch has been entered.",
    ja="漁獲量が入力されていません。",
)
NO_RULE = Remark(
    code="no_rule",
    level=WAITING,
    topic=Text("How level and trend are judged", "判断基準"),
    en="One of the cells that say how level and trend are judged is empty.",
    ja="資源水準と動向の判断基準に空欄があります。",
)
JUMP = Term("Times by which a year may differ from the last", "前年との比の上限（倍）")
UNIT_JUMP = Term("Times by which an earlier catch may differ from the last", "過去の漁獲量の、前年との比の上限（倍）")
IS_EARLIER = Term("Before the recent years", "直近5年より前", FLAG)
STEP = Term("{}: times by which it differs from the year before", "{}：前年との比（大きいほう／小さいほう）", FACTOR)
USUAL_STEP = Term("The catch's median step", "漁獲量の前年との比の中央値", FACTOR)
USUAL_STEPS = Term("Median steps that one year may take", "1年で許す変化（中央値の何乗までか）")
MOST_STEP = Term(
    "Times by which a catch may differ from the last", "漁獲量の前年との比の上限（倍）", FACTOR.shown_as("0.0")
)
SHORT = Term("A series is short under", "期間が短いとみなす年数", YEAR_COUNT)
USUAL = Term("Years that are usually asked for", "水準の判断に望ましい年数", YEAR_COUNT)
MOST_TONNES = Term("A catch above this may be in kg", "kg で入力したとみなす漁獲量", CATCH_UNITS["t"])
LOWEST_LEVEL = Term("A level is very low under", "極めて低いとみなす資源量水準", SHARE)
INDEX_JUMPS = Remark(
    code="index_jumps",
    level=CAUTION,
    topic=Text("A jump in the series", "値の急変"),
    en="The {basis} of {{}} differs from the year before by over {{times}} times. Check its digits and unit.",
    ja="{{}}年の{basis}が前年と{{times}}倍を超えて違います。桁や単位を確認してください。",
)
CATCH_JUMPS = Remark(
    code="catch_jumps",
    level=CAUTION,
    topic=Text("A jump in the catch", "漁獲量の急変"),
    en=(
        "The catch of {} differs from the year before by over {times} times. Check its digits, its unit, and that the year "
        "is complete."
    ),
    ja="{}年の漁獲量が前年と{times}倍を超えて違います。桁や単位、年の途中までの集計でないかを確認してください。",
)
CATCH_LIKE_KG = Remark(
    code="catch_like_kg",
    level=CAUTION,
    topic=Text("Unit of the catch", "漁獲量の単位"),
    en="The mean catch is {mean} t. If the catch is in kg, enter it in tonnes.",
    ja="平均漁獲量が{mean}トンになっています。kg の値であれば、トンに直してください。",
)
SMALL_CATCH = Term("A catch is small under", "少ないとみなす漁獲量", CATCH_UNITS["t"])
LARGE_INDEX = Term("Times a small catch at which the index is large", "指標値を大きいとみなす、漁獲量との比（倍）")
SWAPPED = Remark(
    code="catch_like_index",
    level=CAUTION,
    topic=Text("Catch and index", "漁獲量と指標値の取り違え"),
    en="The catch is small, and the index far larger. Check that the columns are not swapped, and the catch's unit.",
    ja="漁獲量が少なく、指標値のほうがはるかに大きい値です。列が逆でないか、漁獲量の単位が正しいかを確認してください。",
)
CATCH_AS_INDEX = Remark(
    code="catch_as_index",
    level=CAUTION,
    topic=Text("Catch as the index", "漁獲量を指標値に使用"),
    en="The index is the catch itself, which also follows effort. An ABC needs an index such as CPUE: without one, give the catch alone.",
    ja="指標値が漁獲量と同じです。漁獲量は努力量にも左右されるため、ABC には CPUE などが必要です。なければ漁獲量だけで評価してください。",
)
CATCH_GAP = Remark(
    code="catch_gap",
    level=CAUTION,
    topic=Text("Years without a catch", "漁獲量の空欄"),
    en="The catch of {} is empty, so the mean catch leaves it out. Enter it if it is known.",
    ja="{}年の漁獲量が空欄のため、平均漁獲量に含めていません。分かれば入力してください。",
)
ZERO_CATCH = Remark(
    code="zero_catch",
    level=CAUTION,
    topic=Text("A catch of 0", "漁獲量が 0"),
    en="The catch of {} is 0, which lowers the recent mean. If it is not known, leave it empty.",
    ja="{}年の漁獲量が 0 で、その分、最近の平均が小さくなっています。不明な年であれば空欄にしてください。",
)
INDEX_GAP = Remark(
    code="index_gap",
    level=CAUTION,
    topic=Text("Gaps in the series", "値の空欄"),
    en="The {basis} of {{}} is empty, so level and trend rest on the other years. Enter it if it is known.",
    ja="{{}}年の{basis}が空欄のため、残りの年で水準と動向を判断しています。分かれば入力してください。",
)
SHORT_SERIES = Remark(
    code="short_series",
    level=CAUTION,
    topic=Text("A short series", "期間が短い"),
    en="With {{count}} years of {basis}, the level says only how the last year stands among those few. Add earlier years.",
    ja="{basis}が{{count}}年分と短く、水準はその中での比較にすぎません。できれば過去の年を追加してください。",
)
VERY_LOW = Remark(
    code="very_low_level",
    level=CAUTION,
    topic=Text("A very low level", "資源量水準が極めて低い"),
    en="The last index stands at {level}, so the rule cuts the catch to {alpha} of its mean. Check that index.",
    ja="資源量水準が{level}と極めて低く、ABC は平均漁獲量の{alpha}倍になります。直近年の指標値を確認してください。",
)
UNDER_USUAL = Remark(
    code="under_20_years",
    level=INFO,
    topic=Text("Fewer years than usual", "望ましい年数に不足"),
    en="The {basis} has {{count}} years. Some offices ask for {{usual}} before they give a level.",
    ja="{basis}は{{count}}年分です。水準の判断に{{usual}}年分以上を求める機関もあります。",
)
LEFT_OUT = Remark(
    code="running_period_left_out",
    level=INFO,
    topic=Text("A year that is still running", "年の途中の年"),
    en="{} is not yet a whole year, so it is left out.",
    ja="{}は1年分そろっていないため、評価から除いています。",
)
