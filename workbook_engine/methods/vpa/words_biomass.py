"""These are the words of `vpa` about weight, maturity and biomass."""

from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import CHANCE, FISH, FLAG, KG, NUMBER, PLAIN, SHARE, WHOLE, Term, Text, Unit

TONNES = Unit("t", "トン", "#,##0.0")
_KG = KG.shown_as("#,##0.000")

WEIGHT_HELP = Text(
    "Weight at age, in kg: by year and age, or one row for all years. It gives biomass.",
    "年齢別体重（kg）の表。年別・年齢別、または全年共通の1行。資源量を計算します。",
)
MATURITY_HELP = Text(
    "Maturity at age, from 0 to 1: by year and age, or one row for all years. It gives the spawning stock.",
    "年齢別成熟率（0～1）の表。年別・年齢別、または全年共通の1行。親魚量を計算します。",
)
BIOMASS_HELP = Text(
    "Tables for weight and maturity, and results in tonnes.", "体重と成熟率の入力欄、およびトン単位の結果を設けます。"
)
ABOUT = Text(
    "Biomass and the spawning stock are those at the start of the year. The exploitation rate is the catch in weight "
    "over the biomass. The same weights serve for the stock and the catch.",
    "資源量と親魚量は年初の値です。漁獲割合は漁獲量÷資源量です。資源と漁獲物には同じ体重を使います。",
)

OTHER_AGES = Text(
    "{place}: its ages ({ages}) do not match those of the catch ({wanted}). Give it the same ages, with the same plus group.",
    "{place}: 年齢（{ages}）が漁獲尾数の年齢（{wanted}）と一致しません。プラスグループも含めて、同じ年齢にそろえてください。",
)
OLDER_AGES = Text(
    "{place}: it has fish older than age {age:g}, but that age of the catch is not a plus group. Check that the ages match.",
    "{place}: {age:g}歳より高齢の魚を含む表ですが、漁獲尾数の{age:g}歳はプラスグループではありません。年齢の対応を確認してください。",
)
OTHER_YEARS = Text(
    "{place}: its years do not match those of the catch: it lacks {years}. Add them, give one row for all years, or "
    "choose other years with --years.",
    "{place}: 年が漁獲尾数と一致しません（{years}年がありません）。追加するか、全年共通の1行にするか、--years で期間を変えてください。",
)
YEARS_UNUSED = Text(
    "{place}: {years} has no catch, and was not used.", "{place}: {years}年は漁獲尾数がないため、使いませんでした。"
)
ONE_YEAR = Text(
    "{place}: its one row, for {year}, serves for all years.", "{place}: {year}年の1行を、すべての年に使いました。"
)
UNKNOWN = Text(
    "{place}: the figure for age {age:g} in {year} is empty or unknown. Enter it.",
    "{place}: {year}年 {age:g}歳の値が空欄または欠測です。入力してください。",
)
FILLED_IN = Text(
    "{place}: where no fish were caught and the figure is empty, the mean of that age was taken.",
    "{place}: 漁獲がなく値が空欄のところには、その年齢の平均を使いました。",
)
POOLED = Text(
    "{place}: the plus group {age:g}+ takes the mean of its ages, weighted by their catches.",
    "{place}: {age:g}歳以上には、各年齢の値を漁獲尾数で加重平均した値を使いました。",
)
OFFERS_NO_WEIGHT = Text(
    "it has no weights. Build it with --weight-at-age.",
    "体重がありません。--weight-at-age を指定して作成してください。",
)
OFFERS_NO_MATURITY = Text(
    "it has no maturity. Build it with --maturity.", "成熟率がありません。--maturity を指定して作成してください。"
)

CATCH_UNIT = Term("Unit of catch: 1 = fish, 1000 = thousands", "漁獲尾数の単位（1=尾、1000=千尾）", PLAIN)
LARGE_FISH = Term("The fish truly reach 20 kg", "体重 20 kg 以上になる大型魚", FLAG)
WEIGHT = Term("Weight", "体重", _KG, "w(a,t)")
MATURITY = Term("Maturity", "成熟率", CHANCE, "m(a,t)")
WEIGHT_CAPTION = Text(
    "Weight of one fish in kg: in every year, or in the first row alone for all years",
    "年齢別体重（kg）。すべての年に入力するか、全年共通なら最初の行だけに入力します",
)
MATURITY_CAPTION = Text(
    "Maturity from 0 to 1, likewise. Left empty, it gives no spawning stock",
    "年齢別成熟率（0～1）。入力方法は体重と同じです。すべて空欄なら親魚量は計算しません",
)

SHEET = Text("Weights", "体重と成熟率")
TITLE = Text("Weight and maturity as the calculation takes them", "計算に使う体重と成熟率")
ONE_ROW = Term("One row for all years: {}", "全年共通の1行：{}", FLAG)
MEAN_OF = Term("Mean: {}", "平均：{}")
TYPED = Term("Cells entered: {}", "入力済みのセル数：{}", WHOLE)
HAS_MATURITY = Term("Maturity is entered", "成熟率の入力あり", FLAG)
KG_PER_TONNE = Term("kg in a tonne", "1トンあたりの kg", PLAIN)

BIOMASS_SHEET = Text("Biomass", "資源量")
BIOMASS_TITLE = Text("Biomass, spawning stock and recruits per spawner", "資源量・親魚量・再生産成功率")
BIOMASS_NOTE = Text(
    "Read the overall check on the Results sheet first.", "先に「結果」シートの総合判定を確認してください。"
)
BY_YEAR = Text("By year", "年別の値")
WEIGHING_SHEET = Text("Weighing", "重量への換算")
WEIGHING_TITLE = Text(
    "The stock in weight, and the part that rests on the terminal F", "重量への換算と、ターミナルFで決まる割合"
)
BIOMASS = Term("Biomass", "資源量", TONNES, "Σ N w")
BIOMASS_AT_AGE = Term("Biomass at age", "年齢別資源量", TONNES, "N w")
SSB = Term("Spawning stock", "親魚量", TONNES, "Σ N w m")
CATCH = Term("Catch", "漁獲量", TONNES, "Σ C w")
EXPLOITATION = Term("Share caught", "漁獲割合", SHARE, "Σ C w / Σ N w")
OFFSPRING = Term("Recruits born in this year", "この年生まれの加入量", FISH)
PER_SPAWNER = Term("Recruits per spawner", "再生産成功率", Unit("fish/kg", "尾/kg", "#,##0.000"), "R / Σ N w m")
RESTING = Term("Part that no later catch accounts for", "その後の漁獲から確定しない割合", NUMBER, "exp(-Σ F)")
BIOMASS_CHART = Text("Biomass", "資源量の推移")
SSB_CHART = Text("Spawning stock", "親魚量の推移")
EXPLOITATION_CHART = Text("Exploitation rate", "漁獲割合の推移")
PER_SPAWNER_CHART = Text("Recruits per spawner", "再生産成功率の推移")
SPAWNERS_CHART = Text("Spawning stock and its recruits", "親魚量と加入量の関係")
AT_AGE_CHART = Text("Biomass, by age", "年齢別資源量の推移")

LEFT_OUT_CAPTION = Text(
    "Catch of the ages that the analysis leaves out, in the unit of the catch, and its mean weight",
    "解析に含めない年齢の漁獲尾数（単位は漁獲尾数と同じ）と、その平均体重",
)
LEFT_OUT_FISH = Term("Catch left out", "対象外の漁獲尾数", FISH)
LEFT_OUT_WEIGHT = Term("Its mean weight", "その平均体重", _KG)
LEFT_OUT_SHEET = Text("Ages left out", "対象外の年齢")
LEFT_OUT_TITLE = Text("The catch of the ages that the analysis leaves out", "解析に含めない年齢の漁獲")
LEFT_OUT_CATCH = Term("Catch left out", "対象外の漁獲量", TONNES)
WHOLE_CATCH = Term("Catch of all ages", "全年齢の漁獲量", TONNES)
IS_UNWEIGHED = Term("Has fish but no weight", "尾数があり体重がない", FLAG)
LEFT_OUT_SHARE = Term("Their share of the catch in weight", "漁獲量に占める割合", SHARE)
LEFT_OUT_FISH_SHARE = Term("Their share of the fish caught", "漁獲尾数に占める割合", SHARE)
MOST_LEFT_OUT = Term("Most that may be left out, by weight", "対象外にできる割合の上限（重量）", SHARE)
MOST_LEFT_OUT_FISH = Term("The same by number, if they have no weight", "同（体重がないときの尾数）", SHARE)
_LEFT_OUT = Text("Ages left out", "対象外の年齢")
LEFT_OUT_BY_WEIGHT = Remark(
    code="ages_left_out",
    level=CAUTION,
    topic=_LEFT_OUT,
    en=(
        "Ages outside {youngest} to {oldest} make up {share} of the catch in weight. The biomass, and any catch that is "
        "forecast from it, lack them. Use all ages, or say so in the report."
    ),
    ja="{youngest}～{oldest}歳以外の魚が漁獲量の {share} を占めますが、資源量にも、それに基づく予測漁獲量にも含まれません。"
    "全年齢を使うか、報告に明記してください。",
)
LEFT_OUT_BY_NUMBER = Remark(
    code="ages_left_out",
    level=CAUTION,
    topic=_LEFT_OUT,
    en=(
        "Ages outside {youngest} to {oldest} make up {share} of the fish caught, and have no weight. The catch in tonnes, "
        "the biomass and any ABC lack them. Use all ages, or enter their weight."
    ),
    ja="{youngest}～{oldest}歳以外の魚が漁獲尾数の {share} を占めますが、体重がないため、漁獲量・資源量・ABC に含まれません。"
    "全年齢を使うか、その平均体重を入力してください。",
)
TOOK_WHOLE_CATCH = Text(
    "With the ages that were left out, the catch was {catch} t.",
    "解析に含めない年齢を加えた漁獲量は {catch} トンであった。",
)

_WEIGHT = Text("Weight at age", "年齢別体重")
_MATURITY = Text("Maturity at age", "年齢別成熟率")
_TABLES = {"weight": (_WEIGHT, WEIGHT), "maturity": (_MATURITY, MATURITY)}
NO_WEIGHT = Remark(
    code="no_weight",
    level=WAITING,
    topic=_WEIGHT,
    en="Enter the weight at each age, in kg.",
    ja="年齢別体重（kg）を入力してください。",
)
HEAVIEST_FISH = Term("No fish is heavier than", "ありうる体重の上限", KG)
IN_GRAMS = Remark(
    code="weight_unit",
    level=ERROR,
    topic=_WEIGHT,
    en="A weight is more than any fish weighs in kg, so it seems to be in grams. Divide the weights by 1,000.",
    ja="体重が kg としてはありえない大きさで、g で入力されているようです。1,000 で割って kg にしてください。",
)
IN_PERCENT = Remark(
    code="maturity_percent",
    level=ERROR,
    topic=_MATURITY,
    en="Maturity exceeds 1, so it seems to be in percent. Enter it from 0 to 1: 50% is 0.5.",
    ja="成熟率が1を超えており、百分率のようです。0～1 の値（50% なら 0.5）で入力してください。",
)
FURTHER_AGES = {
    name: Remark(
        code="ages_differ",
        level=ERROR,
        topic=topic,
        en=f"{term.en} is entered for ages that have no catch. Give it the same ages as the catch.",
        ja=f"{term.ja}が、漁獲尾数のない年齢にも入力されています。漁獲尾数と同じ年齢にそろえてください。",
    )
    for name, (topic, term) in _TABLES.items()
}
LACKING = {
    name: Remark(
        code=f"blank_{name}",
        level=ERROR,
        topic=topic,
        en=f"{term.en} is missing in {{}} for an age that has a catch. Fill every year and age of the catch, or the first row alone.",
        ja=f"{{}}年の{term.ja}に空欄があります。漁獲尾数と同じ年・年齢のすべてに入力するか、最初の行だけに入力してください。",
    )
    for name, (topic, term) in _TABLES.items()
}
FURTHER_YEARS = {
    name: Remark(
        code="years_differ",
        level=CAUTION,
        topic=topic,
        en=f"{term.en} runs on past the last year of the catch. Check that its rows stand beside the right years.",
        ja=f"{term.ja}が、漁獲尾数の最後の年より後の行にもあります。年がずれていないか確認してください。",
    )
    for name, (topic, term) in _TABLES.items()
}
LARGE_FROM = Term("A large fish weighs at least", "大型魚とみなす体重", KG)
HEAVIEST = Term("Heaviest weight", "体重の最大値", KG.shown_as("#,##0.0"))
LIKE_GRAMS = Remark(
    code="weight_like_grams",
    level=CAUTION,
    topic=_WEIGHT,
    en="Weights reach {kg} kg. If they are grams, divide them by 1,000; if the fish are that large, enter 1 in the cell that says so.",
    ja="体重が最大 {kg} kg あります。g なら 1,000 で割り、本当に大型魚なら「大型魚」の欄に 1 を入力してください。",
)
MEAN_FALL = Term("Least mean weight, against the age before (times)", "1歳下に対する平均体重の倍率の下限", PLAIN)
FALL = Term("Least weight in a year, against the age before (times)", "1歳下に対する各年の体重の倍率の下限", PLAIN)
RISE = Term("Most weight in a year, against the age before (times)", "1歳下に対する各年の体重の倍率の上限", PLAIN)
LIGHTER = Remark(
    code="weight_falls",
    level=CAUTION,
    topic=_WEIGHT,
    en="Fish of age {} are lighter than those a year younger. Check the order of the ages and the decimal point.",
    ja="{}歳の体重が、1歳下の魚より軽くなっています。年齢の並び順と小数点の位置を確認してください。",
)
ODD_WEIGHT = Remark(
    code="odd_weight",
    level=CAUTION,
    topic=_WEIGHT,
    en="A weight of {} is 0, or far from that of the age beside it. Check its digits and unit.",
    ja="{}年の体重に、0 または隣の年齢とかけ離れた値があります。桁と単位を確認してください。",
)
_UNIT = Text("Unit of the catch", "漁獲尾数の単位")
BEST_CATCH = Term("Largest catch of a year", "年間漁獲量の最大値", TONNES.shown_as("#,##0.00"))
LEAST_CATCH = Term("Least likely largest catch", "ありそうな最大漁獲量の下限", TONNES)
MOST_CATCH = Term("Most likely largest catch", "ありそうな最大漁獲量の上限", TONNES)
SURELY_IN_FISH = Term("Catch above which the unit cannot be thousands", "千尾単位ではありえない漁獲量", TONNES)
UNIT_OPEN = Remark(
    code="catch_unit",
    level=CAUTION,
    topic=_UNIT,
    en=(
        "The catch has no unit. Taken as fish, it is at most {catch} t a year; in thousands, all tonnes are 1,000 times more. "
        "Enter the unit: 1 or 1000."
    ),
    ja="漁獲尾数の単位が未確認です。尾なら漁獲量は最大で年 {catch} トン、千尾ならその1,000倍です。単位の欄に 1 か 1000 を入力してください。",
)
UNLIKELY_CATCH = Remark(
    code="unlikely_catch",
    level=CAUTION,
    topic=_UNIT,
    en="The catch comes to at most {catch} t a year. Check whether it is in fish or thousands, and that weights are in kg.",
    ja="漁獲量が最大で年 {catch} トンになります。漁獲尾数の単位（尾か千尾か）と、体重が kg かどうかを確認してください。",
)
MATURITY_FALL = Term("Most that maturity may fall with age", "1歳下に対する成熟率の低下の上限", NUMBER)
LEAST_MATURITY = Term("Least likely maturity of the most mature age", "最も高い成熟率の下限", NUMBER)
LESS_MATURE = Remark(
    code="maturity_falls",
    level=CAUTION,
    topic=_MATURITY,
    en="Fish of age {} are less mature than those a year younger. Check the order of the ages.",
    ja="{}歳の成熟率が、1歳下の魚より低くなっています。年齢の並び順を確認してください。",
)
IMMATURE = Remark(
    code="immature",
    level=CAUTION,
    topic=_MATURITY,
    en="No age is even half mature, so the spawning stock is small. Check the decimal point: fully mature is 1.",
    ja="どの年齢も成熟率が半分に届かず、親魚量が小さくなります。小数点の位置（すべて成熟なら 1）を確認してください。",
)
