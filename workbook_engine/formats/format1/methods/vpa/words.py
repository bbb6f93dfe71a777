"""Words of `vpa`."""

from workbook_engine.frame.remark import ERROR, INFO
from workbook_engine.methods.vpa.words import SHARED_F, TERMINAL_TOPIC, ZERO_TOPIC
from workbook_engine.text import FLAG, NUMBER, PER_YEAR, PLAIN, Term, Text

SUMMARY = Text(
    "Stock in number and fishing mortality from catch at age, by following each year class backward.",
    "年齢別漁獲尾数から、年級群ごとにさかのぼって資源尾数と漁獲係数を計算します（単年級群解析法）。",
)
ABOUT = Text(
    "Fish are taken to be caught in the middle of the year, and M to be known. A year class that was already older in "
    "the first year is carried back to the youngest age by M alone, so its recruits are too few if it was fished before.",
    "漁獲は年の中央に行われ、M は既知であるとします。最初の年にすでに加入していた年級は M だけで最若齢までさかのぼるため、"
    "それ以前にも漁獲されていれば加入量は過小になります。",
)
ABOUT_TERMINAL = {
    "paper": Text(
        "The terminal F is that of the oldest age. A year class whose last catch is j ages short of it takes F exp(-j M). "
        "With effort, F is in proportion to effort, and the F entered is that of the first year.",
        "ターミナルFは最高齢の漁獲係数です。最後の漁獲が最高齢より j 歳若い年級には F exp(-j M) を使います。"
        "努力量を入力すると F は努力量に比例し、入力した F は最初の年の値になります。",
    ),
    "recent-mean": Text(
        "As in Japan's stock assessments, the last year's F at each age is the mean of the three years before, and the "
        "oldest age has the same F as the next oldest.",
        "我が国の資源評価と同じく、最近年の F は年齢ごとに過去3年の平均とし、最高齢の F は最高齢-1歳の F と等しいとします。",
    ),
}
USABLE = Term("The catches allow the calculation", "漁獲尾数が計算の条件を満たす", FLAG)
RECENT_TITLE = Text("The last year's F at the oldest age", "最近年の最高齢の漁獲係数")
RECENT_NOTE = Text(
    "It must equal the mean of the three earlier F that follow from it. Each row is a step of Newton's method.",
    "この値から計算される過去3年の F の平均と等しくなる値を求めます。1行がニュートン法の1回です。",
)
DECLINE_SO_FAR = Term("Running product", "累積の積", NUMBER)
LEAST_SLOPE = Term("Their mean must exceed", "累積の積の平均の下限", PLAIN)
EARLIER_F = Term("F in the years before", "過去の年の F", PER_YEAR.shown_as("0.000000"), SHARED_F.equation)
F_FROM_SURVIVORS = Term("F before the last year", "最近年より前の F", PER_YEAR, "F = ln(1 + C exp(-M/2) / N')")
IS_RECENT = Term("One of the three", "過去3年に入る", FLAG)
MEAN_F = Term("Mean F over the ages", "F の年齢平均", PER_YEAR)
ZERO_TERMINAL = Text(
    "Year class {} has a catch of 0 at its last age, which says nothing of its size. It is traced from its last catch "
    "instead, with a lower F. If this is common, leave out the oldest age.",
    "{}年級は最後の年齢の漁獲尾数が0で、そこからは資源尾数を求められません。代わりに、最後に漁獲された年齢から、小さめの F で"
    "さかのぼっています。該当する年級が多いときは最高齢を除いてください。",
)
ZERO_OLDEST = ERROR("zero_terminal_catch", ZERO_TOPIC)(
    "In {} a catch of the two oldest ages is 0, so the F that they share gives no stock. Join the old ages into a plus "
    "group (--ages with --plus-group), or use --terminal paper with no plus group.",
    "{}年は最高齢または最高齢-1歳の漁獲尾数が0のため、共通の F から資源尾数を求められません。高齢をプラスグループにまとめる"
    "（--ages と --plus-group）か、プラスグループなしで --terminal paper を使ってください。",
)
ZERO_LAST_YEAR = Text(
    "Year class {} has a catch of 0 in the last year, so the mean F gives it no stock. Leave out the last year with "
    "--years, or use --terminal paper.",
    "{}年級は最近年の漁獲尾数が0のため、平均の F から資源尾数を求められません。--years で最近年を除くか、"
    "--terminal paper を使ってください。",
)
ZERO_RECENT = ERROR("zero_recent_catch", ZERO_TOPIC)(
    "Age {} was caught in the last year but in none of the three before, so its mean F is 0 and gives no stock. Leave "
    "out that age with --ages, or use --terminal paper.",
    "{}歳は最近年に漁獲がありますが、過去3年にはないため、平均の F が0になり資源尾数を求められません。"
    "--ages でその年齢を除くか、--terminal paper を使ってください。",
)
FEW_YEARS = ERROR("few_years", TERMINAL_TOPIC)(
    "The mean of three years before the last needs at least four years of catch. Add years, or use --terminal paper.",
    "過去3年の平均を使うには、4年以上の漁獲尾数が必要です。年を追加するか、--terminal paper を使ってください。",
)
NO_SOLUTION = ERROR("not_converged", TERMINAL_TOPIC)(
    "No F above 0 makes the two oldest ages agree in the last year, because their recent catches fall off no faster than "
    "M alone explains. Check M and the plus group, or give F yourself with --terminal paper.",
    "最近年に最高齢と最高齢-1歳の F が一致する、0より大きい解がありません。近年の高齢魚の漁獲尾数が、M だけで説明できる程度にしか"
    "減っていないためです。M とプラスグループを確認するか、--terminal paper で F を与えてください。",
)
RESTS_ON_F = INFO("rests_on_terminal_f", TERMINAL_TOPIC)(
    "For year class {} the catches account for under half of the recruits. The rest follows from the terminal F, so "
    "try others before you quote them.",
    "{}年級は、漁獲から確定する分が加入量の半分に届きません。残りはターミナルFの仮定で決まるため、"
    "仮定を変えて確かめてから使ってください。",
)
