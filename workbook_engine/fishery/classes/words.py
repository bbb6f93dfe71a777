"""This module holds what is said about length classes and grades, in English and in Japanese."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import CM, FISH, FISH_FRACTION, FLAG, KG, NUMBER, PLAIN, TINY, WORDS, Term, Text

if TYPE_CHECKING:
    from workbook_engine.book import Axis

_Words = TypeVar("_Words", bound=Text)
_GRADE_FOR_CLASS = {"class": "grade", "classes": "grades", "Class": "Grade", "Classes": "Grades"}


def for_classes(classes: "Axis", words: _Words) -> _Words:
    """Return `words` as they are, or reworded to speak of grades where the classes are grades."""
    if classes.name is GRADE:
        return _about_grades(words)
    return words


def _about_grades(words: _Words) -> _Words:
    """Put "grade" for "class" in a text, and in its topic or equation. The name of a field in braces stays."""
    en = re.sub(r"(?<!\{)\b[Cc]lass(es)?\b", lambda found: _GRADE_FOR_CLASS[found[0]], words.en)
    changes: dict[str, Any] = {"en": en, "ja": words.ja.replace("階級", "銘柄")}
    if isinstance(words, Remark):
        changes["topic"] = _about_grades(words.topic)
    if isinstance(words, Term) and isinstance(words.equation, Text):
        changes["equation"] = _about_grades(words.equation)
    return replace(words, **changes)


NO_CLASSES = Text(
    "{place}: the table has no fish. Check the file.", "{place}: 表に尾数がありません。ファイルを確認してください。"
)
UNKNOWN_GRADE = Text(
    "{place}: the grade {grade} is not in {other}, which has {known}. Add it there, or give --alias {grade}=GRADE.",
    "{place}: 銘柄「{grade}」が {other} にありません（あるのは {known}）。"
    "その表に追加するか、--alias {grade}=銘柄名 を指定してください。",
)
REPEATED_GRADE = Text(
    "{place}: the grade {grade} appears twice. Keep one row for it.",
    "{place}: 銘柄「{grade}」が重複しています。1行にしてください。",
)
OVERLAPPING_GRADES = Text(
    "{place}: the grades {first} and {second} overlap. Correct their limits, so that a fish has only one grade.",
    "{place}: 銘柄「{first}」と「{second}」の範囲が重なっています。1尾が1つの銘柄にだけ入るように直してください。",
)
BACKWARD_GRADE = Text(
    "{place}: the grade {grade} ends before it begins. Correct its limits.",
    "{place}: 銘柄「{grade}」の上限が下限以下です。範囲を直してください。",
)
GRADE_WITHOUT_LIMIT = Text(
    "{place}: the grade {grade} has no lower limit, and only the smallest may lack one. Enter it.",
    "{place}: 銘柄「{grade}」に下限がありません。下限を省けるのは最小の銘柄だけです。",
)
GRADE_GAP = Text(
    "{place}: there is a gap between the grades {first} and {second}. Fish of that size are taken to be {first}.",
    "{place}: 銘柄「{first}」と「{second}」の間にすき間があります。その大きさの魚は「{first}」に入るものとしました。",
)
NO_GRADE_LIMITS = Text(
    "{place}: the grades have no limits in cm. Add min_cm, or give min_kg with --weight-a and --weight-b.",
    "{place}: 銘柄の範囲（cm）がありません。min_cm の列を加えるか、min_kg の列と --weight-a、--weight-b を指定してください。",
)
FILLED_GAPS = Text(
    "Length classes with no fish were added where the table skips them: {}.",
    "表にない体長階級 {} 個を、0尾として補いました。",
)
CLOSED_TOP = Text(
    "The open class from {lower:g} cm is shown as {lower:g} to {upper:g} cm.",
    "{lower:g}cm 以上の階級は {lower:g}～{upper:g}cm として表示します。",
)

GRADE = Term("Grade", "銘柄", WORDS)
GRADE_PATTERN = Text("grade {}", "銘柄「{}」")
LENGTH_CLASS = Text("Length class", "体長階級")
LENGTH_PATTERN = Text("{} cm", "{}cm")
MIDPOINT = Term("Midpoint", "階級値", CM.shown_as("General"), Text("(lower + upper) / 2", "(下限 + 上限) / 2"))
LOWER = Term("From", "下限（以上）", CM.shown_as("General"))
UPPER = Term("Below", "上限（未満）", CM.shown_as("General"))
LANDED = Term("Landed", "水揚尾数", FISH, "N_j")
MEASURED = Term("Measured", "測定尾数", FISH, "N_j")
GRADE_FROM_CM = Term("Grade begins at", "銘柄の下限", CM)
GRADE_FROM_KG = Term("Grade begins at", "銘柄の下限", KG)
ROUNDING_TOLERANCE = Term("Allowance for rounding", "丸め誤差の許容値", TINY)
FISH_TOPIC = Text("Fish entered", "尾数の入力")
NO_FISH = Remark(
    code="no_fish",
    level=WAITING,
    topic=FISH_TOPIC,
    en="No fish have been entered, so there is nothing to estimate.",
    ja="尾数が入力されていないため、推定できません。",
)
CLASSES_TOPIC = Text("Order of length classes", "体長階級の並び")
LIMITS_SWAPPED = Remark(
    code="bad_classes",
    level=ERROR,
    topic=Text("Lower and upper limits", "下限と上限"),
    en="The lower limit of a length class is above its upper limit. The two columns seem swapped.",
    ja="体長階級の下限が上限より大きくなっています。下限と上限の列が逆になっていないか確認してください。",
)
LONG_TO_SHORT = Remark(
    code="bad_classes",
    level=ERROR,
    topic=Text("Direction of length classes", "体長階級の向き"),
    en="The length classes run from long to short. Enter them from short to long.",
    ja="体長階級が大きい順に並んでいます。小さい順に入力してください。",
)
BAD_CLASSES = Remark(
    code="bad_classes",
    level=ERROR,
    topic=CLASSES_TOPIC,
    en="A length class lacks a limit, or does not begin where the last one ends. Leave no gap, overlap or empty row.",
    ja="下限・上限の欠けた体長階級か、前の階級とつながらない階級があります。すき間・重なり・空行なく入力してください。",
)
GRADES_TOPIC = Text("Order of grades", "銘柄の並び")
BAD_GRADES = Remark(
    code="bad_grades",
    level=ERROR,
    topic=GRADES_TOPIC,
    en="Each grade after the first must begin above the one before, with no empty row between. Look at {}.",
    ja="2番目以降の銘柄には、前の銘柄より大きい下限を、空行を挟まずに入力してください。確認する銘柄：{}。",
)
UNIT_TOPIC = Text("Unit of length", "体長の単位")
MEAN_OF_SAMPLE = Term("Mean length of the sample", "標本の平均体長", CM)
UNIT_FACTOR = Term("Times too long that suggests a wrong unit", "単位の誤りを疑う倍率（長い側）", PLAIN)
SMALL_FACTOR = Term("Times too short that suggests a wrong unit", "単位の誤りを疑う倍率（短い側）", PLAIN)
WRONG_UNIT = Remark(
    code="wrong_unit",
    level=ERROR,
    topic=UNIT_TOPIC,
    en="The fish average {mean} cm, far from what the growth figures allow. Is one of them in mm or m? Use cm for both.",
    ja="平均体長 {mean}cm は、成長の数値から大きく外れています。一方が mm や m になっていないか確認し、cm にそろえてください。",
)
BALANCE_TOPIC = Text("Fish in = fish out", "尾数の収支")
UNBALANCED = Remark(
    code="unbalanced",
    level=ERROR,
    topic=BALANCE_TOPIC,
    en="The fish in the result do not add up to the fish entered. A formula may have been overwritten.",
    ja="結果の合計尾数が、入力した尾数と一致しません。数式が書き換えられているおそれがあります。",
)

BARE_NAME = Term("Name without spaces", "空白を除いた銘柄名", WORDS)
GRADE_TWICE = Remark(
    code="repeated_grade",
    level=ERROR,
    topic=Text("A grade twice", "銘柄の重複"),
    en="The grade {} is entered twice. Correct the name, or put its landings in one row.",
    ja="銘柄「{}」が重複しています。銘柄名を直すか、1行にまとめてください。",
)
_BLANK_TOPIC = Text("Empty counts", "尾数の空欄")
BLANK_GRADE = Remark(
    code="blank_count",
    level=CAUTION,
    topic=_BLANK_TOPIC,
    en="The landings of grade {} are empty, and count as none. Enter them, or 0 if there were none.",
    ja="銘柄「{}」の水揚が空欄のため、0として計算しています。値を入力するか、水揚がなければ 0 と入力してください。",
)
BLANK_COUNT = Remark(
    code="blank_count",
    level=CAUTION,
    topic=_BLANK_TOPIC,
    en="The count at {} cm is empty, and counts as none. Enter it, or 0 if there were no fish.",
    ja="体長 {}cm の尾数が空欄のため、0尾として計算しています。尾数を入力するか、いなければ 0 と入力してください。",
)
NAMELESS = Remark(
    code="nameless_grade",
    level=CAUTION,
    topic=Text("Landings with no grade", "銘柄名の空欄"),
    en="A row has landings and no grade. Enter the grade, or clear the row if it is a total.",
    ja="水揚が入っているのに銘柄名が空欄の行があります。銘柄名を入力するか、合計の行であれば消してください。",
)
MORE_DECIMALS = Term("Has more than {} decimals", "小数{}桁を超える端数あり", FLAG)
LOOKS_LIKE_KG = Remark(
    code="fractional_fish",
    level=CAUTION,
    topic=Text("Fish or kg", "尾数と重量の取り違え"),
    en="The fish landed have decimals, as weights do. If they are kg, enter them as kg with mean weights; if fish, round them.",
    ja="水揚尾数に小数があり、重量（kg）のように見えます。重量なら水揚量と平均体重として入力し、尾数なら整数に丸めてください。",
)
NEAR_A_WHOLE = Term("Distance from 100% that suggests percent", "百分率とみなす合計と100%との差", NUMBER)
LOOKS_LIKE_PERCENT = Remark(
    code="percent_as_fish",
    level=CAUTION,
    topic=Text("Fish or percent", "尾数と割合の取り違え"),
    en="The counts add up to 100 or to 1, so they seem to be shares. Enter numbers of fish, or use only the shares at age.",
    ja="尾数の合計が 100 または 1 で、割合のように見えます。尾数を入力するか、結果は年齢組成（割合）だけを使ってください。",
)
LONGEST_MEAN = Term("Mean length that suggests mm", "mm 単位を疑う平均体長", CM)
SHORTEST_MEAN = Term("Mean length that suggests m", "m 単位を疑う平均体長", CM)
ODD_LENGTHS = Remark(
    code="odd_lengths",
    level=CAUTION,
    topic=Text("Size of the fish", "体長の大きさ"),
    en="The fish average {mean} cm, which few species do. If the lengths are in mm or m, enter them in cm.",
    ja="平均体長が {mean}cm で、通常の魚の大きさではありません。mm や m で入力していれば、cm に直してください。",
)

_FINE_KG = KG.shown_as("#,##0.000")
LANDED_KG = Term("Landed weight", "水揚量", KG, "W_j")
MEAN_KG = Term("Mean weight", "平均体重", _FINE_KG, "w_j")
FISH_OR_KG = Text(". Enter fish, or kg with a mean weight", "。水揚は尾数か、重量と平均体重で入力")
WEIGHTS_SHEET = Text("Fish and kg", "尾数と重量")
WEIGHTS_TITLE = Text("The landings in fish and in kg", "水揚尾数と水揚量の換算")
WEIGHTS_CAPTION = Text("By grade", "銘柄別の換算")
WEIGHTS_NOTE = Text(
    "What was entered is used as it is. The mean weight gives what was not.",
    "入力された値はそのまま使い、入力のないほうを平均体重から換算します。",
)
FISH_LANDED = Term("Landed", "水揚尾数", FISH_FRACTION, Text("N_j, or else W_j / w_j", "N_j（なければ W_j / w_j）"))
KG_LANDED = Term("Landed weight", "水揚量", KG, Text("W_j, or else N_j * w_j", "W_j（なければ N_j * w_j）"))
KG_A_FISH = Term("Weight of a fish", "1尾あたりの重量", _FINE_KG, "W_j / N_j")
UNWEIGHED = Term("Weight not known", "重量が不明", FLAG)
_MEAN_WEIGHT_TOPIC = Text("Mean weights", "平均体重")
NO_MEAN_WEIGHT = Remark(
    code="no_mean_weight",
    level=ERROR,
    topic=_MEAN_WEIGHT_TOPIC,
    en="Grade {} has kg, but neither fish nor a mean weight, so its fish cannot be counted. Enter its mean weight.",
    ja="銘柄「{}」は水揚量だけが入力されていて、尾数に換算できません。平均体重を入力してください。",
)
HEAVIEST = Term("Mean weight that suggests grams", "g 単位を疑う平均体重", KG)
TOO_HEAVY = Remark(
    code="heavy_fish",
    level=CAUTION,
    topic=_MEAN_WEIGHT_TOPIC,
    en="The mean weight of grade {} is more than nearly any fish weighs. If it is in grams, enter it in kg.",
    ja="銘柄「{}」の平均体重が大きすぎます。g で入力していれば kg に直してください。水揚量との取り違えも確認してください。",
)
OUTSIDE_BY = Term("Times outside its grade that a mean weight may be", "平均体重が銘柄の範囲から外れてよい倍率", PLAIN)
OUTSIDE_GRADE = Remark(
    code="weight_outside_grade",
    level=CAUTION,
    topic=Text("Mean weights and limits", "平均体重と銘柄の範囲"),
    en="The mean weight of grade {} lies outside the grade's limits. Check that both are in kg, and in the right row.",
    ja="銘柄「{}」の平均体重が、銘柄の範囲から外れています。どちらも kg か、行がずれていないか確認してください。",
)
UNDER_ONE_FISH = Remark(
    code="under_one_fish",
    level=CAUTION,
    topic=Text("Kg and mean weight", "水揚量と平均体重"),
    en="Grade {} landed less than one fish weighs. Check that both are in kg, and that the columns are not swapped.",
    ja="銘柄「{}」の水揚量が、1尾の平均体重より小さくなっています。どちらも kg か、列が逆でないか確認してください。",
)
WEIGHTS_APART = Term(
    "Times that kg a fish and mean weight may differ", "1尾あたりの重量と平均体重の差の許容倍率", PLAIN
)
TIMES_MEAN_WEIGHT = Term("Kg a fish / mean weight", "1尾あたりの重量／平均体重", NUMBER)
WEIGHTS_DIFFER = Remark(
    code="weights_differ",
    level=CAUTION,
    topic=Text("Fish, kg and mean weight", "尾数・水揚量・平均体重の整合"),
    en="In grade {}, fish times mean weight is far from the kg landed. Check the three figures and their units.",
    ja="銘柄「{}」は、尾数×平均体重が水揚量と大きく異なります。3つの値と単位を確認してください。",
)
FEW_LANDED = Term("Too few fish for landings in kg", "重量から換算した水揚としては少なすぎる尾数", FISH)
LIKE_TONNES = Remark(
    code="few_fish",
    level=CAUTION,
    topic=Text("Unit of the landings", "水揚の単位"),
    en="The kg landed come to under {few} fish. Check that they are not tonnes, and that the mean weights are not grams.",
    ja="水揚量を換算すると {few} 尾に届きません。水揚量がトン、平均体重が g になっていないか確認してください。",
)
LARGEST_LEAP = Term("Times that a mean weight may differ from the last", "隣の銘柄との平均体重の比の上限", PLAIN)
WEIGHT_LEAPS = Remark(
    code="weight_leaps",
    level=CAUTION,
    topic=Text("A leap in mean weight", "平均体重の急変"),
    en="The mean weights of grade {} and the grade before are very far apart. Check the digits of both.",
    ja="銘柄「{}」と1つ前の銘柄で、平均体重がかけ離れています。両方の桁を確認してください。",
)
CONDITION_SCALE = Term("Multiplier of kg / cm^3 in a condition factor", "肥満度の計算で kg/cm^3 に掛ける数", PLAIN)
LEANEST = Term("Least condition factor", "肥満度の下限", PLAIN)
FATTEST = Term("Greatest condition factor", "肥満度の上限", PLAIN)
UNLIKE_LENGTHS = Remark(
    code="weight_outside_grade",
    level=CAUTION,
    topic=Text("Mean weights and lengths", "平均体重と銘柄の体長"),
    en="The mean weight of grade {} does not suit fish of its lengths. Check its digits, and that the units are kg and cm.",
    ja="銘柄「{}」の平均体重が、その体長の魚に見合いません。桁と、単位が kg と cm であることを確認してください。",
)

SPIKE_TIMES = Term("Times its neighbours at which a count stands out", "尾数を不自然とみなす、両隣との比", PLAIN)
SPIKE_SHARE = Term("Share of the fish at which that matters", "その点検の対象とする割合の下限", PLAIN)
NARROW_CLASS = Term("Widest class checked so, over its length", "その点検の対象とする階級幅／体長の上限", PLAIN)
COUNT_STANDS_OUT = Remark(
    code="count_stands_out",
    level=CAUTION,
    topic=Text("A count that stands out", "尾数の突出"),
    en="The count at {} cm is far from those on either side. Check its digits.",
    ja="体長 {}cm の尾数が、両隣の階級とかけ離れています。桁を確認してください。",
)
BLANK_AT_AGE = BLANK_COUNT.saying(
    Text(
        "The count at age {} is empty, and counts as none. Enter it, or 0 if there were no fish.",
        "{}歳の尾数が空欄のため、0尾として計算しています。尾数を入力するか、いなければ 0 と入力してください。",
    )
)
