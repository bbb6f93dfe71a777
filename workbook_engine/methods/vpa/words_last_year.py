"""These are the words of `vpa` about what may be typed for the last year: its F and its recruits."""

from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.methods.vpa.words import TERMINAL_TOPIC
from workbook_engine.text import FISH, FLAG, PER_YEAR, WHOLE, Term, Text

LAST_F_HELP = Text(
    "The last year's F, one value for each age, for --terminal given.",
    "最近年の F。年齢ごとに1つずつ指定します（--terminal given で使います）。",
)
RECENT_YEARS_HELP = Text(
    "Years that are averaged: for the last year's F or its selectivity, and for the current F, weight and maturity.",
    "平均する年数。最近年の F や選択率と、現状の F・体重・成熟率に使います。",
)
LAST_RECRUITS_HELP = Text(
    "The last year's recruits, in place of the estimate: a number of fish, or the mean of the years before (mean, or mean:5 for five).",
    "最近年の加入量。推定値の代わりに、尾数を与えるか、過去の平均（mean。5年平均なら mean:5）とします。",
)
SOME_LAST_RECRUITS = Text(
    "a number of fish above 0, mean, or such as mean:5", "0より大きい尾数、mean、または mean:5 のような形"
)
TYPED_FOR_HELP = Text(
    "The year that --last-f and --last-recruits belong to. By default the catch's last; a later catch then raises a caution.",
    "最近年の F と加入量がどの年の値か。省略時は漁獲尾数の最後の年で、その後に年を追加すると注意が出ます。",
)

LAST_F = Term("The last year's F", "最近年の F", PER_YEAR.shown_as("General"))
LAST_F_CAPTION = Text("The last year's F at each age", "最近年の年齢別の漁獲係数 F")
F_USED = Term("The last year's F", "最近年の F", PER_YEAR)
GIVEN_TITLE = Text("The last year's F as it was entered", "入力された最近年の漁獲係数")
GIVEN_F = Text("The last year's F is given (up to {f} by age).", "最近年の F は入力値（年齢別の最大値 {f}）。")
TOOK_GIVEN_F = Text(
    "The last year's F (up to {f} by age) was given, and was not tuned here.",
    "最近年の F（年齢別の最大値 {f}）には入力値を用い、チューニングは行っていない。",
)
NO_LAST_F = Remark(
    code="no_last_f",
    level=WAITING,
    topic=TERMINAL_TOPIC,
    en="Enter the last year's F at each age.",
    ja="最近年の F を年齢ごとに入力してください。",
)
BAD_LAST_F = Remark(
    code="bad_last_f",
    level=ERROR,
    topic=TERMINAL_TOPIC,
    en="The last year's F does not match the catch at age {}. Enter one above 0 for just the ages that were caught.",
    ja="{}歳の最近年の F が、漁獲尾数と対応していません。漁獲のある年齢にだけ、0より大きい値を入力してください。",
)
EARLIER_MEAN_F = Term("Mean F of the earlier years", "それより前の年の F の平均", PER_YEAR)
MOST_TIMES_F = Term(
    "Most that the last F may differ from that (times)", "その平均に対する最近年の F の倍率の上限", WHOLE
)
LEAST_JUDGED_F = Term("Least F that is judged so", "その判定の対象とする F の下限", PER_YEAR)
UNLIKE_EARLIER = Remark(
    code="odd_last_f",
    level=CAUTION,
    topic=TERMINAL_TOPIC,
    en="The last F at age {} is over {times} times off that age's mean in the earlier years. Check its decimal point and the order of the ages.",
    ja="{}歳の最近年の F が、それより前の年の平均と{times}倍以上違います。小数点の位置と年齢の並び順を確認してください。",
)

TYPED_RECRUITS = Term("The last year's recruits, to fix them", "最近年の加入量（固定するとき）", FISH)
MEAN_YEARS = Term("Or their mean over this many years before", "同（過去の平均とするときの年数）", WHOLE)
TYPED_FOR = Term("The year that the last F or recruits were typed for", "入力した最近年の F・加入量が対応する年", WHOLE)
RECRUITS_SHEET = Text("Last recruits", "最近年の加入量")
RECRUITS_TITLE = Text("The stock with the last year's recruits put in", "最近年の加入量を置き換えた資源尾数と F")
RECRUITS_NOTE = Text(
    "Unless the Input sheet gives them, the estimate stays. No earlier year depends on them.",
    "「入力」シートで指定しなければ、推定値のままです。それより前の年の値には影響しません。",
)
IS_AVERAGED = Term("Is averaged", "平均する年", FLAG)
YEARS_AVERAGED = Term("Years averaged", "平均する年数", WHOLE)
RECRUITS_PUT_IN = Term("Recruits put in (0 = the estimate stays)", "置き換える加入量（0=推定値のまま）", FISH)
RECRUITS_CAUGHT = Term("Their catch, as at the start of the year", "その漁獲尾数（年初換算）", FISH, "C exp(M/2)")
F_OF_RECRUITS = Term("Their F", "その F", PER_YEAR, "F = -ln(1 - C exp(M/2) / N)")
RECRUITS_TYPED = Text("The last year's recruits are given.", "最近年の加入量は入力値。")
RECRUITS_AVERAGED = Text("The last year's recruits are a {years}-year mean.", "最近年の加入量は過去{years}年の平均。")
TOOK_TYPED_RECRUITS = Text(
    "The last year's recruits were taken as {recruits} fish.", "最近年の加入量は {recruits} 尾と仮定した。"
)
TOOK_MEAN_RECRUITS = Text(
    "The last year's recruits were taken as the {years}-year mean before it, {recruits} fish.",
    "最近年の加入量は、過去{years}年の平均（{recruits} 尾）と仮定した。",
)
_RECRUITS = Text("The last year's recruits", "最近年の加入量")
BOTH_RECRUITS = Remark(
    code="bad_last_recruits",
    level=ERROR,
    topic=_RECRUITS,
    en="The last year's recruits are both typed and to be a mean. Clear one of the two cells.",
    ja="最近年の加入量に、尾数と平均の年数の両方が入力されています。どちらかを消してください。",
)
TOO_MANY_YEARS = Remark(
    code="bad_last_recruits",
    level=ERROR,
    topic=_RECRUITS,
    en="The last year's recruits are to be the mean of more years than come before it. Average fewer.",
    ja="最近年の加入量を平均する年数が、それより前の年数を超えています。年数を減らしてください。",
)
TOO_FEW_RECRUITS = Remark(
    code="bad_last_recruits",
    level=ERROR,
    topic=_RECRUITS,
    en="The last year's recruits are too few to have given their catch. Check that they are in fish, not thousands, or keep the estimate.",
    ja="最近年の加入量が、その漁獲尾数をまかなえないほど少なくなっています。単位が千尾でなく尾か確認するか、推定値のままにしてください。",
)
MOST_TIMES_RECRUITS = Term(
    "Most likely recruits, against the best year before (times)", "過去最大の加入量に対する倍率の上限", WHOLE
)
TOO_MANY_RECRUITS = Remark(
    code="odd_last_recruits",
    level=CAUTION,
    topic=_RECRUITS,
    en="The recruits typed for the last year are over {times} times those of any year before. Check their digits.",
    ja="入力した最近年の加入量が、過去のどの年と比べても{times}倍を超えています。桁を確認してください。",
)
OTHER_YEAR = Remark(
    code="typed_for_other_year",
    level=CAUTION,
    topic=TERMINAL_TOPIC,
    en="The last F or recruits were typed for {typed}, but the catch ends in {last}. Enter that year's, and the year.",
    ja="入力した最近年の F・加入量は{typed}年の値ですが、漁獲尾数は{last}年までです。その年の値に改め、対応する年も直してください。",
)
