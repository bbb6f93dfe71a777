"""This module holds what the checks of `series` say, in English and in Japanese."""

from workbook_engine.fishery.key.words import FIT_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, Remark
from workbook_engine.text import FISH, FISH_FRACTION, FLAG, PLAIN, SHARE, WHOLE, WORDS, Term, Text

_PERCENT = SHARE.shown_as("0%")
_IF_RIGHT = Text(" If it is right, type 1 under Checked.", "正しければ「確認済み」に 1 を入力してください。")


def _to_check(code: str, topic: Text, en: str, ja: str) -> Remark:
    return Remark(code=code, level=CAUTION, topic=topic).saying(Text(en, ja) + _IF_RIGHT)


UNDATED = Remark(
    code="undated",
    level=ERROR,
    topic=Text("Landings with no period", "期間の空欄"),
    en="A row has landings but no period. Enter its year, and its month or quarter if there is a column for that.",
    ja="水揚が入っているのに、期間が空欄の行があります。年（月や四半期の欄があれば、それも）を入力してください。",
)
REPEATED_PERIOD = Remark(
    code="repeated_period",
    level=ERROR,
    topic=Text("A period twice", "期間の重複"),
    en="{} has two rows. Correct one of them, or add them up in one row.",
    ja="{} の行が2つあります。どちらかの期間を直すか、合計して1行にしてください。",
)
OUT_OF_ORDER = Remark(
    code="period_order",
    level=CAUTION,
    topic=Text("Order of periods", "期間の並び"),
    en="{} stands below a later period. Check for a mistyped year, and put the oldest first.",
    ja="{} が、それより後の期間の下にあります。年の誤りがないか確認し、古い順に並べてください。",
)
LATEST_BEFORE = Term("Latest period above", "上の行までの最新の通し番号", WHOLE)
SKIPPED = Term("Periods skipped", "飛んでいる期間の数", WHOLE)
IN_A_YEAR = Term("Periods in a year", "1年の期間数", WHOLE)
SKIPS = Remark(
    code="period_skipped",
    level=CAUTION,
    topic=Text("A year skipped", "年の飛び"),
    en="A year or more is skipped before {}. Check the year; for a period with no records, leave an empty row.",
    ja="{} の前で1年以上飛んでいます。年を確認してください。記録のない期間は、空の行を残してください。",
)
EMPTY_PERIOD = Remark(
    code="empty_period",
    level=INFO,
    topic=Text("Periods with no records", "記録のない期間"),
    en="{} has no landings entered, and so no estimate. If nothing was landed, enter 0.",
    ja="{} は水揚が未入力のため、推定していません。水揚がなかった場合は 0 を入力してください。",
)
UNNAMED = Remark(
    code="unnamed_grade",
    level=ERROR,
    topic=Text("Landings with no grade", "銘柄名の空欄"),
    en="A column has landings but no class named above it. Enter that, or clear the column if it is a total.",
    ja="水揚が入っているのに、見出しの階級が空欄の列があります。入力するか、合計の列なら消してください。",
)
_TO_FISH = Text("From kg to fish", "重量から尾数への換算")
NO_MEAN_WEIGHT = Remark(
    code="no_mean_weight",
    level=ERROR,
    topic=_TO_FISH,
    en="The grade {} has kg but no fish. Enter its mean weight, by which they are converted.",
    ja="銘柄「{}」は重量だけで尾数がありません。換算に使う平均体重を入力してください。",
)
KG_WITHOUT_FISH = Remark(
    code="no_mean_weight",
    level=ERROR,
    topic=_TO_FISH,
    en="The class {} cm has kg but no fish. Enter its fish too.",
    ja="階級 {}cm は重量だけで尾数がありません。尾数も入力してください。",
)
SOME_UNWEIGHED = Remark(
    code="unweighed",
    level=CAUTION,
    topic=Text("From fish to kg", "尾数から重量への換算"),
    en="{} has fish but no weight, so some periods show no kg. Enter its mean weight.",
    ja="「{}」は尾数だけで重量が分からないため、水揚量を表示できない期間があります。平均体重を入力してください。",
)
WEIGHT_STANDS_OUT = Term(
    "Times both neighbours at which a mean weight stands out", "平均体重を不自然とみなす倍率", PLAIN
)
WEIGHTS_OUT_OF_ORDER = Remark(
    code="weights_out_of_order",
    level=CAUTION,
    topic=Text("Order of mean weights", "平均体重の並び"),
    en="The mean weight of the grade {} is out of line with its neighbours. Check its digits, and the order of the grades.",
    ja="銘柄「{}」の平均体重が、前後の銘柄と釣り合いません。桁と、銘柄が小さい順に並んでいるかを確認してください。",
)
FEW_FISH_LIMIT = Term("Too few fish for landings", "水揚としては少なすぎる尾数", FISH)
FEW_FISH = Remark(
    code="few_fish",
    level=CAUTION,
    topic=Text("Unit of the landings", "水揚の単位"),
    en="No period has over 100 fish. Check that the landings are in fish or kg, and not in percent, thousands or tonnes.",
    ja="どの期間も100尾以下です。水揚が百分率・千尾・トンではなく、尾または kg で入力されているか確認してください。",
)
LIKE_SAMPLES = Remark(
    code="like_samples",
    level=CAUTION,
    topic=Text("Samples or landings", "測定尾数と水揚尾数"),
    en="Some classes hold just 1 fish, as samples do. If so, the fish and kg are the samples' own: raise them to the landings first.",
    ja="1尾だけの階級があり、測定尾数のように見えます。その場合、結果は標本の尾数と重量です。水揚全体に引き伸ばして入力してください。",
)
ALL_AT_AGE = Term("Fish of all periods", "全期間の年齢別尾数", FISH)
KG_UNBALANCED = Remark(
    code="kg_unbalanced",
    level=ERROR,
    topic=Text("kg in = kg out", "重量の収支"),
    en="The kg at age do not add up to the kg landed in {}. A formula may have been overwritten.",
    ja="{} の年齢別重量の合計が、水揚量と一致しません。数式が書き換えられているおそれがあります。",
)
CANNOT_LINK = Remark(
    code="cannot_link",
    level=ERROR,
    topic=Text("The linked estimate", "年級連結法"),
    en="Linking needs three or more years with fish, and a row for each year between. Choose the paper's estimate (0).",
    ja="年級連結法には、水揚のある年が3年以上（間の年は空の行）必要です。報告値にする推定方法を 0（論文の方法）にしてください。",
)

MARK = Term("Remark", "備考", WORDS)
LOOK_MARK = Text("CHECK", "要確認")
LOOSE_MARK = Text("loose fit", "ずれあり")
EMPTY_MARK = Text("no data", "記録なし")
BY_PERIOD = Text("What was found in each period", "期間ごとの点検結果")
RANK = Term("Periods with fish so far", "水揚のある期間の番号", WHOLE)
WITH_FISH = Term("Periods with fish", "水揚のある期間の数", WHOLE)
FEWEST = Term("Fewest periods to compare", "比較に必要な期間の数", WHOLE)
IN_ANY_PERIOD = Term("In any period", "いずれかの期間", FLAG)
FIRST_GRADE = Term("{}: the first grade", "{}：最初の銘柄", WORDS)

CHANGED = Term("Classes unlike the row above", "上の行と異なる階級の数", WHOLE)
COPIED = _to_check(
    "copied_row",
    Text("A row copied", "同じ値の行"),
    "{} has the very same landings as the row above. Was it copied and not changed?",
    "{} の水揚が、上の行とまったく同じです。コピーしたままになっていませんか。",
)
TOTAL_TIMES = Term("Times its neighbours at which a total stands out", "合計を不自然とみなす倍率", PLAIN)
ONE_NEIGHBOUR = Term("Fish in one near period", "近くの期間の尾数（1）", FISH_FRACTION)
OTHER_NEIGHBOUR = Term("Fish in the other", "近くの期間の尾数（2）", FISH_FRACTION)
JUMP = _to_check(
    "total_jumps",
    Text("A total that stands out", "合計の急変"),
    "The total of {} is over {times} times, or under 1/{times} of, those near it. Check its unit and digits, and for missing months.",
    "{} の合計が、近くの期間の{times}倍超または1/{times}未満です。単位、桁、記録の漏れを確認してください。",
)
WEIGHT_TIMES = Term(
    "Times by which kg may differ from fish times mean weight", "重量と 尾数×平均体重 の比の上限", PLAIN
)
KG_AGAINST_FISH = _to_check(
    "kg_against_fish",
    Text("kg against fish", "重量と尾数の食い違い"),
    "In {}, the kg of the grade {grade} are far from its fish times its mean weight. Check their units.",
    "{} の銘柄「{grade}」などの重量が、尾数×平均体重と大きく異なります。単位を確認してください。",
)
DECIMALS = Term(
    "Decimals of the fish: 0 = none, 1 = up to three, 2 = more", "尾数の小数（0=なし、1=3桁まで、2=それ以上）", WHOLE
)
LIKE_KG = _to_check(
    "looks_like_kg",
    Text("Fish with decimals", "小数のある尾数"),
    "The fish of {} have decimals, as kg would. Landings in kg have a table of their own.",
    "{} の尾数に小数があり、重量のように見えます。重量は、水揚量（kg）の表に入力します。",
)
BLANK_GRADE = Remark(
    code="blank_grade",
    level=CAUTION,
    topic=Text("A blank among the landings", "水揚の空欄"),
    en="In {}, the grade {grade} is blank, and counts as 0. Enter its landings, or 0 if there were none.",
    ja="{} の銘柄「{grade}」などが空欄で、0 として計算しています。水揚を入力するか、なければ 0 を入力してください。",
)
MORE_TIMES = Term("Times any other period at which a grade's fish stand out", "銘柄の尾数を多すぎるとみなす倍率", PLAIN)
FEWER_TIMES = Term("Times below any other period at which its share does", "銘柄の割合を小さすぎるとみなす倍率", PLAIN)
RECRUIT_TIMES = Term("Further times for the first grade", "最初の銘柄でさらに掛ける倍率", PLAIN)
SHARE_THAT_MATTERS = Term("Smallest share that matters", "点検の対象とする割合の下限", SHARE)
FISH_THAT_MATTER = Term("Fewest fish that matter", "点検の対象とする尾数の下限", FISH)
GRADE_SHARE = Term("Share of each grade", "銘柄組成", SHARE)
SECOND_MOST = Term("Second most fish", "2番目に多い尾数", FISH_FRACTION)
SECOND_LEAST = Term("Second least share", "2番目に小さい割合", SHARE)
ODD_GRADE = _to_check(
    "odd_grade",
    Text("A grade that stands out", "銘柄の値の急変"),
    "In {}, the grade {grade} is far from what it is in any other period. Check its digits and its column.",
    "{} の銘柄「{grade}」などが、ほかのどの期間ともかけ離れています。桁と列のずれを確認してください。",
)
BEYOND_CHANCE = Term(
    "Misfit beyond chance",
    "偶然を超えるずれ",
    SHARE,
    Text("misfit - Σ √fitted / 2 / fish", "ずれ - Σ √計算尾数 / 2 / 尾数"),
)
POOR_LIMIT = Term("Misfit that is poor", "当てはまりが悪いとみなすずれ", _PERCENT)
LOOSE_LIMIT = Term("Misfit that is loose", "当てはまりがやや悪いとみなすずれ", _PERCENT)
POOR_FIT = _to_check(
    "poor_fit",
    FIT_TOPIC,
    "The key cannot give the landings of {}: over {limit} of the fish do not fit. Check the key, and the order of the columns.",
    "{} の水揚は、階級組成では再現できません（ずれ {limit} 超）。階級組成と、列の並びを確認してください。",
)
LOOSE_FIT = Remark(
    code="loose_fit",
    level=INFO,
    topic=Text("A loose fit", "やや悪い当てはまり"),
    en="In {}, over {limit} of the fish do not fit the key, so its ages are less sure. Growth or grading may have differed.",
    ja="{} は、階級組成とのずれが {limit} を超え、年齢の配分がやや不確かです。成長や選別がほかの期間と違った可能性があります。",
)
