"""This module holds what is said about the growth curve, in English and in Japanese."""

from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import CM, FISH, PER_YEAR, PLAIN, SHARE, YEARS, Term, Text

LINF = Term("Asymptotic length Linf", "極限体長 L∞", CM.shown_as("General"))
K = Term("Growth coefficient K", "成長係数 K", PER_YEAR.shown_as("General"))
T0 = Term("Age at length zero t0", "体長0の年齢 t0", YEARS)
GROWTH_CAPTION = Text("Growth curve: L = Linf (1 - exp(-K (t - t0)))", "成長式：L = L∞ (1 - exp(-K (t - t0)))")
GROWTH_TOPIC = Text("Growth curve", "成長式")
NO_GROWTH = Remark(
    code="no_growth",
    level=WAITING,
    topic=GROWTH_TOPIC,
    en="Linf, K and t0 of the growth curve are not all entered.",
    ja="成長式の L∞、K、t0 がそろっていません。",
)
BEYOND_TOPIC = Text("Lengths beyond the curve", "成長式を超える体長")
FISH_ABOVE_LINF = Term("Fish at or above Linf", "L∞ 以上の尾数", FISH)
CURVE_IS = Text(
    "Growth with Linf {linf} cm, K {k} a year, t0 {t0} years.", "成長式 L∞ = {linf}cm、K = {k}/年、t0 = {t0}歳。"
)

_PERCENT = SHARE.shown_as("0%")
_ROUGH_CM = CM.shown_as("0.0")
LINF_TOPIC = Text("Linf of the growth curve", "成長式の L∞")
LINF_OVER_FISH = Term("Linf over the longest fish, at most", "L∞÷最大級の体長の上限", PLAIN)
GROWN_FISH = Term("Fish that are long enough for that", "その倍率に収まる体長の魚の割合", SHARE)
STRAYS = Term("Share of fish that counts as a few strays", "例外とみなす魚の割合", SHARE)
LINF_TOO_LONG = Remark(
    code="wrong_unit",
    level=ERROR,
    topic=LINF_TOPIC,
    en="Linf is {linf} cm, far above the fish, which average {mean} cm. Enter both in cm: a Linf in mm is ten times too large.",
    ja="L∞ = {linf}cm は、魚（平均 {mean}cm）に比べて大きすぎます。L∞ が mm 単位なら 10 で割り、体長とともに cm で入力してください。",
)
FISH_OVER_LINF = Term("Mean length over Linf, at most", "平均体長÷L∞ の上限", PLAIN)
LINF_TOO_SHORT = Remark(
    code="wrong_unit",
    level=ERROR,
    topic=Text("Unit of length", "体長の単位"),
    en="The fish average {mean} cm, far above Linf, {linf} cm. Check that the lengths are not in mm, and the decimal point of Linf.",
    ja="平均体長 {mean}cm が L∞ = {linf}cm を大きく超えています。体長が mm 単位でないか、L∞ の桁が正しいか確認してください。",
)
SHARE_ABOVE_LINF = Term("Share of fish at or above Linf", "L∞ 以上の魚の割合", _PERCENT)
MANY_ABOVE = Term("Share at or above Linf that is too large", "L∞ 以上の魚の割合の上限", _PERCENT)
MANY_ABOVE_LINF = Remark(
    code="many_above_linf",
    level=CAUTION,
    topic=BEYOND_TOPIC,
    en="{share} of the fish are at or above Linf. Check that the curve is for this stock, and for the same kind of length.",
    ja="全体の {share} の魚が L∞ 以上です。成長式がこの系群のもので、体長の測り方（全長・尾叉長など）も同じか確認してください。",
)
LONGEST_LINF = Term("Largest possible Linf", "L∞ としてありうる上限", _ROUGH_CM)
NO_SUCH_LINF = Remark(
    code="wrong_unit",
    level=ERROR,
    topic=LINF_TOPIC,
    en="Linf is {linf} cm, longer than any fish landed. If it is in mm, divide it by 10.",
    ja="L∞ = {linf}cm は、水揚げされる魚としては大きすぎます。mm 単位なら 10 で割ってください。",
)
LONG_LINF = Term("Largest usual Linf", "L∞ の通常の上限", _ROUGH_CM)
VIGOUR = Term("Largest usual K Linf^2", "K×L∞^2 の通常の上限", PLAIN)
LARGE_LINF = Remark(
    code="large_linf",
    level=CAUTION,
    topic=LINF_TOPIC,
    en="With Linf {linf} cm, this fish outgrows a tuna. Check that Linf is in cm and not in mm, and check K.",
    ja="L∞ = {linf}cm では、マグロ類を上回る成長になります。L∞ が mm 単位でないか、K が正しいか確認してください。",
)

K_TOPIC = Text("K of the growth curve", "成長式の K")
HIGHEST_K = Term("Largest possible K", "K としてありうる上限", K.unit)
NO_SUCH_K = Remark(
    code="impossible_k",
    level=ERROR,
    topic=K_TOPIC,
    en="K is {k} a year, faster than any fish grows. If it is in percent, divide it by 100.",
    ja="K = {k}/年 は大きすぎます。百分率で入力していれば 100 で割ってください。",
)
HIGH_K = Term("Largest usual K", "K の通常の上限", K.unit)
FAST = Remark(
    code="high_k",
    level=CAUTION,
    topic=K_TOPIC,
    en="K is {k} a year, so the fish would be fully grown within a year. Check its decimal point.",
    ja="K = {k}/年 では、1年でほぼ L∞ に達します。K の桁を確認してください。",
)
LOW_K = Term("Smallest usual K", "K の通常の下限", K.unit)
SLOW = Remark(
    code="low_k",
    level=CAUTION,
    topic=K_TOPIC,
    en="K is {k} a year, so the fish would take decades to grow. Check its decimal point, and that it is not per month.",
    ja="K = {k}/年 では、成長に数十年かかります。K の桁と、1か月あたりの値でないかを確認してください。",
)
FLAT_CURVE = Term("K (oldest age - t0) past which growth has ended", "成長が止まったとみなす K×(最高齢 - t0)", PLAIN)
STOPS_EARLY = Remark(
    code="growth_ends_early",
    level=CAUTION,
    topic=K_TOPIC,
    en=(
        "With K {k}, growth ends long before the oldest age. Check that K is not ten times too large or swapped with t0, "
        "or clear the old ages."
    ),
    ja="K = {k} では、最高齢よりずっと前に成長が止まります。K の桁や t0 との取り違えを確認し、正しければ高齢の欄を空にしてください。",
)
REACHED = Term("Length at the end of the oldest age", "最高齢の終わりの体長", _ROUGH_CM)
FISH_OVER_REACHED = Term("Mean length over that length, at most", "平均体長÷その体長の上限", PLAIN)
NEVER_REACHED = Remark(
    code="curve_too_slow",
    level=ERROR,
    topic=K_TOPIC,
    en=(
        "The fish average {mean} cm, but the curve reaches only {reached} cm in the oldest age. Check that K is per year "
        "and not ten times too small, and check the ages."
    ),
    ja="平均体長は {mean}cm ですが、成長式では最高齢でも {reached}cm にしかなりません。K の桁と単位（1/年）、年齢の範囲を確認してください。",
)

START_TOPIC = Text("K and t0 of the growth curve", "成長式の K と t0")
AT_BIRTH = Term("Length at age 0, as a part of Linf", "0歳の体長の L∞ に対する比", _PERCENT, "1 - exp(K t0)")
MOST_AT_BIRTH = Term("Largest possible part of Linf at age 0", "0歳の体長の比としてありうる上限", _PERCENT)
MUCH_AT_BIRTH = Term("Largest usual part of Linf at age 0", "0歳の体長の比の通常の上限", _PERCENT)
_BORN = Text(
    "By this curve a fish is born at {part} of Linf. Check the decimal points of K and t0, and that t0 is in years.",
    "この成長式では、0歳ですでに L∞ の {part} の体長になります。K と t0 の桁と、t0 が年単位かを確認してください。",
)
BORN_GROWN = Remark(code="born_grown", level=ERROR, topic=START_TOPIC).saying(_BORN)
BORN_LARGE = Remark(code="born_large", level=CAUTION, topic=START_TOPIC).saying(_BORN)
T0_TOPIC = Text("t0 of the growth curve", "成長式の t0")
LATE_T0 = Term("Largest usual t0", "t0 の通常の上限", YEARS)
STARTS_LATE = Remark(
    code="late_t0",
    level=CAUTION,
    topic=T0_TOPIC,
    en="With t0 {t0}, a fish has no length until that age. Check its sign: (t + 1) in a paper's curve means t0 = -1.",
    ja="t0 = {t0} では、その年齢まで体長が0です。符号を確認してください（式が (t + 1) の形なら t0 = -1 です）。",
)
AGE_BEFORE_T0 = Remark(
    code="age_before_t0",
    level=ERROR,
    topic=T0_TOPIC,
    en="With t0 {t0}, the youngest age has no length at all. Check whether t0 has lost its minus sign; if not, begin the ages later.",
    ja="t0 = {t0} では、最若齢の体長が0以下になります。t0 のマイナスが抜けていないか確認し、正しければ最初の年齢を上げてください。",
)

NEARLY_ALL = Term("Share in an end age that counts as nearly all", "端の年齢への集中とみなす割合", _PERCENT)
ONE_END = Remark(
    code="one_end_age",
    level=CAUTION,
    topic=Text("Fish all of one age", "1つの年齢への集中"),
    en="Over {most} of the fish fall in age {}, at one end of the ages. Unless that is so, check the growth curve and the ages.",
    ja="全体の {most} を超える魚が、最若齢または最高齢（{}歳）に集中しています。実態と異なる場合は、成長式と年齢の範囲を確認してください。",
)
