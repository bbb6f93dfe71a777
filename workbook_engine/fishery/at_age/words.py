"""These are the words about rates at age and recruits per spawner."""

from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import CHANCE, FLAG, KG, NUMBER, PER_YEAR, SHARE, WHOLE, Term, Text, Unit

AT_AGE_HELP = Text(
    "Rates at age: a table of F, M, weight and maturity, or a vpa workbook.",
    "年齢別の F・M・体重・成熟率の表。vpa のブックも使えます。",
)
PLUS_GROUP_HELP = Text(
    "The oldest age is a plus group, though the table does not mark it so.",
    "最高齢をプラスグループとする。表に 6+ などの表記があれば不要です。",
)
RPS_HELP = Text(
    "Recruits per spawner, in fish per kg of spawning stock.", "再生産成功率（親魚量 1 kg 当たりの加入尾数）。"
)
AGE_ROWS_HELP = Text("Rows to provide for ages.", "年齢の入力行数。")
ONE_AGE = Text("{place}: at least two ages are needed.", "{place}: 2年齢以上が必要です。")
NO_COLUMN = Text(
    "{place}: there is no column {column}. A forecast starts from the last year's numbers (number_last) and F (f_last).",
    "{place}: {column} の列がありません。将来予測には、最終年の資源尾数（number_last）と F（f_last）が必要です。",
)
NO_FIGURE = Text(
    "{place}: age {age:g} has no {column}. Fill it in.", "{place}: {age:g}歳の {column} が空欄です。入力してください。"
)
SEVERAL_SPECIES = Text(
    "{place}: the releases are of several species ({species}). Give a table of one.",
    "{place}: 放流実績に複数の魚種（{species}）があります。1魚種の表にしてください。",
)
MORE_THAN_MARKED = Text(
    "{place}: the mixing of {year:.0f} is above the share marked, so over 100% would be hatchery fish. The two columns "
    "may be swapped.",
    "{place}: {year:.0f}年の混入率が標識率より大きく、放流魚が100%を超えます。2つの列が逆になっていませんか。",
)
CARRIED = {
    "rps": Text(
        "Recruits per spawner came with the rates at age: the cohort analysis's median, {:.4g} fish per kg.",
        "再生産成功率は、コホート解析の中央値（{:.4g} 尾/kg）を引き継ぎました。",
    ),
    "recruits": Text(
        "Recruits came with the rates at age: the cohort analysis's recent mean, {:,.0f} fish.",
        "加入量は、コホート解析の最近の平均（{:,.0f} 尾）を引き継ぎました。",
    ),
    "last_year": Text(
        "The last year came with the rates at age: {:.0f}.", "最終年は、コホート解析の {:.0f} 年を引き継ぎました。"
    ),
}

RATE = PER_YEAR.shown_as("0.000")
KG_PER_RECRUIT = Unit("kg a recruit", "kg/尾", "0.00000")
TIMES = Unit("times", "倍", "#,##0.00")

CAPTION = Text(
    "Rates at age, from young to old. Type a plus group as 6+",
    "年齢別の値（若齢から順に。最高齢がプラスグループなら 6+ のように入力）",
)
F = Term("Current F", "現状の F", RATE)
M = Term("Natural mortality M", "自然死亡係数 M", RATE)
WEIGHT = Term("Mean weight", "平均体重", KG.shown_as("#,##0.0000"), "w")
MATURITY = Term("Maturity", "成熟率", CHANCE, "m")
RPS = Term("Recruits per spawner", "再生産成功率", Unit("fish per kg", "尾/kg", "#,##0.000"), "RPS")

SHEET = Text("At age", "年齢別")
SHEET_TITLE = Text("The rates at age, and the life of one recruit", "年齢別の値と、加入1尾の生残")
SHEET_NOTE = Text(
    "A row that is spare or not yet whole is 0 here.", "予備の行と、入力がそろっていない行は 0 になります。"
)
PLUS = Term("Plus group", "プラスグループ", FLAG)
AGE_COUNT = Term("Ages in use", "使用する年齢の数", WHOLE)
OLDEST = Term("Oldest age", "最高齢")
CURRENT_F = Term("Current F of the most-fished age", "現状の F（年齢別の最大値）", RATE)
SELECTIVITY = Term("Selectivity", "選択率", NUMBER, "s = F / max F")
SELECTIVITY_BEFORE = Term("Sum of selectivity at younger ages", "それより若い年齢の選択率の和", NUMBER)
M_BEFORE = Term("Sum of M at younger ages", "それより若い年齢の M の和", NUMBER)
UNFISHED = Term("Survivors with no fishing", "漁獲がないときの生残", NUMBER)
FISHED = Term("Survivors at current F", "現状の F での生残", NUMBER)
SPR0 = Term("SPR with no fishing", "漁獲がないときの SPR", KG_PER_RECRUIT, "Σ l w m")
READY = Term("The rates suffice", "計算できる入力", FLAG)
WITH_PLUS = Text("Age {age} is a plus group.", "{age}歳以上はプラスグループとした。")
WITHOUT_PLUS = Text("No fish lives past age {age}.", "{age}歳を超えて生きる魚はいないとした。")

HEAVIEST = Term("Greatest mean weight", "平均体重の上限", KG.shown_as("#,##0"))
HEAVY_RECRUIT = Term("Heavy for the youngest age, a year of life", "最若齢の体重の上限（1年当たり）", KG)
HEAVY = Term("Heavy for a short-lived fish", "短命な魚の体重の上限", KG)
SHORT_LIVED = Term("M of a short-lived fish", "短命とみなす M", RATE)
HIGH_RATE = Term("F or M is high above", "高すぎるとみなす F と M", PER_YEAR.shown_as("General"))
TOTAL_M = Term("Sum of M over the ages", "全年齢の M の和", NUMBER.shown_as("0.00"))
LEAST_TOTAL_M = Term("Least usual sum of M", "M の和の下限")
MOST_TOTAL_M = Term("Greatest usual sum of M", "M の和の上限")
M_RISE = Term("Most that M may rise over the youngest age's", "最若齢の M に対する比の上限", TIMES)
LEAST_STEP = Term("{}: least ratio to the age before", "{}：1歳下との比の下限", TIMES)
MOST_STEP = Term("{}: greatest ratio to the age before", "{}：1歳下との比の上限", TIMES)
REPLACES = Term("Spawning stock left by a generation, unfished", "漁獲がないときの1世代後の親魚量", TIMES)
LEAST_REPLACEMENT = Term("Least that it may be", "1世代後の親魚量の下限", TIMES)
MOST_REPLACEMENT = Term("Most that it may be", "1世代後の親魚量の上限", TIMES)
BEYOND = Term("SPR past the oldest age", "最高齢を超える魚の SPR", KG_PER_RECRUIT)
LOST = Term("Share of SPR past the oldest age", "最高齢を超える魚が SPR に占める割合", SHARE.shown_as("0%"))
MOST_LOST = Term("Most that may be left out", "除いてよい割合の上限", SHARE)

_RPS_TOPIC = Text("Recruits per spawner", "再生産成功率")
EARLY_PLUS = Remark(
    code="early_plus_group",
    level=ERROR,
    topic=Text("Place of the plus group", "プラスグループの位置"),
    en="Age {} is marked as a plus group, but older ages follow. Mark only the oldest.",
    ja="{}歳がプラスグループになっていますが、より高齢の行があります。+ は最高齢だけに付けてください。",
)
GRAMS = Remark(
    code="weight_in_grams",
    level=ERROR,
    topic=Text("Unit of weight", "体重の単位"),
    en="The mean weight of age {} is over {kg} kg. If the weights are in g, enter them in kg.",
    ja="{}歳の平均体重が{kg} kg を超えています。g の値であれば、kg に直してください。",
)
NO_F = Remark(
    code="no_fishing",
    level=ERROR,
    topic=Text("F at age", "年齢別の F"),
    en="F is 0 at every age, so there is no pattern of fishing to raise or lower. Enter current F.",
    ja="F がすべての年齢で 0 のため、どの年齢を漁獲するのか分かりません。現状の F を入力してください。",
)
NO_SPAWNERS = Remark(
    code="no_spawners",
    level=ERROR,
    topic=Text("Maturity", "成熟率"),
    en="Maturity is 0 at every age, so there is no spawning stock. Enter the share that is mature.",
    ja="成熟率がすべての年齢で 0 のため、親魚量を計算できません。成熟率を入力してください。",
)
PART_OF_A_ROW = Remark(
    code="incomplete_row",
    level=WAITING,
    topic=Text("Empty cells", "空欄のある行"),
    en="A row of the rates at age has an empty cell. Fill it in, with 0 where there is none, or clear the row.",
    ja="年齢別の値に空欄のある行があります。値を入力する（ないものは 0）か、その行を消してください。",
)
FEW_AGES = Remark(
    code="one_age",
    level=WAITING,
    topic=Text("Number of ages", "年齢の数"),
    en="Enter at least two ages.",
    ja="2年齢以上を入力してください。",
)
LIKE_GRAMS = Remark(
    code="weight_like_grams",
    level=CAUTION,
    topic=Text("Heavy fish", "体重が大きい"),
    en="The weights are very large for these ages and this M. If they are in g, enter them in kg.",
    ja="年齢や M に比べて平均体重が大きすぎます。g の値であれば、kg に直してください。",
)
WEIGHT_STEP = Remark(
    code="weight_step",
    level=CAUTION,
    topic=Text("Weight by age", "体重の並び"),
    en="The weight of age {} falls or leaps from the age before. Check its digits, and the order of the rows.",
    ja="{}歳の平均体重が、1歳下より大きく減るか急増しています。桁と行の順序を確認してください。",
)
MATURITY_FALLS = Remark(
    code="maturity_falls",
    level=CAUTION,
    topic=Text("Maturity by age", "成熟率の並び"),
    en="Maturity falls at age {}. Check the order of the rows, and that it is the right column.",
    ja="{}歳で成熟率が下がっています。行の順序と、列を取り違えていないかを確認してください。",
)
HIGH_F = Remark(
    code="high_f",
    level=CAUTION,
    topic=Text("A very high F", "F が大きい"),
    en="F at age {} is over {most}, which leaves almost no fish. Check its digits.",
    ja="{}歳の F が{most}を超え、ほぼ獲り尽くす値です。桁を確認してください。",
)
F_FALLS = Remark(
    code="f_step",
    level=CAUTION,
    topic=Text("F by age", "F の並び"),
    en="F at age {} is a small part of that of the age before. Check the digits of both, and the order of the rows.",
    ja="{}歳の F が、1歳下より極端に小さくなっています。両方の桁と、行の順序を確認してください。",
)
LEAST_MATURITY = Term("Least maturity of the most mature age", "成熟率の最大値の下限", CHANCE)
FEW_MATURE = Remark(
    code="few_mature",
    level=CAUTION,
    topic=Text("Low maturity", "成熟率が低い"),
    en="Hardly any fish are mature at any age. Check the digits: maturity is 1 where all fish spawn.",
    ja="どの年齢でも成熟率がごく低い値です。桁を確認してください（すべて成熟していれば 1）。",
)
M_STEP = Remark(
    code="m_step",
    level=CAUTION,
    topic=Text("M by age", "M の並び"),
    en="M at age {} is far from that of the age before. Check its digits, and that F and M are not swapped.",
    ja="{}歳の M が1歳下と大きく違います。桁と、F と M の列が逆でないかを確認してください。",
)
M_RISES = Remark(
    code="m_rises",
    level=CAUTION,
    topic=Text("M rises with age", "M が高齢ほど大きい"),
    en="M is higher in older fish than in the youngest. Check that F and M are not swapped.",
    ja="M が最若齢より高齢で大きくなっています。F と M の列が逆でないか確認してください。",
)
ODD_M = Remark(
    code="odd_m",
    level=CAUTION,
    topic=Text("Size of M", "M の大きさ"),
    en="M sums to {total} over the ages, which does not suit their number. Check its digits, and that it is per year.",
    ja="M の全年齢の和が{total}で、年齢の数に見合いません。桁と、1年当たりの値かを確認してください。",
)
F_LIKE_SELECTIVITY = Remark(
    code="f_like_selectivity",
    level=CAUTION,
    topic=Text("F or selectivity", "F と選択率"),
    en="The largest F is exactly 1. If this is selectivity, the figures for current F do not hold: enter F itself.",
    ja="F の最大値がちょうど 1 です。選択率であれば「現状の F」での値は使えません。F そのものを入力してください。",
)
LOW_RPS = Remark(
    code="low_rps",
    level=CAUTION,
    topic=_RPS_TOPIC,
    en=(
        "Even unfished, each generation would leave {times} times its spawning stock. Check that recruits per spawner is "
        "in fish per kg."
    ),
    ja="この再生産成功率では、漁獲がなくても親魚量が1世代で{times}倍に減ります。単位（尾/kg）を確認してください。",
)
HIGH_RPS = Remark(
    code="high_rps",
    level=CAUTION,
    topic=Text("Very many recruits per spawner", "再生産成功率が大きい"),
    en=(
        "Unfished, each generation would leave {times} times its spawning stock. Check that recruits per spawner is in fish "
        "per kg, not per tonne."
    ),
    ja="この再生産成功率では、漁獲がないと親魚量が1世代で{times}倍になります。尾/トンでなく尾/kg か確認してください。",
)
NO_PLUS_GROUP = Remark(
    code="no_plus_group",
    level=CAUTION,
    topic=Text("Plus group", "プラスグループ"),
    en=(
        "Fish past the oldest age are left out, though they would be {share} of the spawners. If it is a plus group, type "
        "it as 6+."
    ),
    ja="最高齢を超える魚（親魚量の{share}に相当）を除いています。最高齢がプラスグループなら 6+ のように入力してください。",
)
