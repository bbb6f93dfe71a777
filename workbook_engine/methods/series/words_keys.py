"""This module holds what `series` says about several keys in one workbook, in English and in Japanese."""

from workbook_engine.frame.remark import WAITING, Remark
from workbook_engine.text import FISH, WHOLE, Term, Text

KEYS_HELP = Text(
    "Keys to provide for, where the key changes with the season or from some year on.",
    "組成の数。季節によって、またはある年から組成を変える場合に増やします。",
)
KEY_HELP = Text(
    "The key: the share of each age's fish in each grade or class. With a column of first years or of months, the table "
    "may hold up to four keys.",
    "年齢別の銘柄組成（または体長組成）の表。適用開始年または月の列があれば、1つの表に4つまで入れられます。",
)
FIRST_YEAR_HELP = Text(
    "Years from which another key is made of the aged fish, as when a market changed its grades.",
    "組成を切り替える年。銘柄の区分が変わった場合などに、その年からは別の組成を査定魚から求めます。",
)
FIRST_MONTH_HELP = Text(
    "The first month of each season that is to have its own key of aged fish, such as 4,10.",
    "季節の始まりの月。4,10 のように指定すると、季節ごとに査定魚から組成を求めます。",
)

TOO_MANY = Text(
    "{count} keys were asked for, and a workbook holds {most}. Join some seasons or years.",
    "組成が {count} 個あり、1つのブックの上限の {most} 個を超えています。季節か年をまとめてください。",
)
SEASONS_NEED_PARTS = Text(
    "The key changes within {period}, which is one row of the workbook. Give --period month, or quarter if each season "
    "is whole quarters.",
    "{period} の途中で組成が変わりますが、この期間はブックの1行です。--period month（季節が四半期単位なら quarter）を指定してください。",
)
NONE_HOLDS = Text(
    "{place}: no key holds for {period}. Leave the first year of the earliest key empty, and let the seasons cover the "
    "whole year.",
    "{place}: {period} に当てはまる組成がありません。最初の組成の適用開始年を空欄にし、季節は1年全体を覆うようにしてください。",
)
OUT_OF_SEASON = Text(
    "{place}: in {periods}, a key for only some of the months was used for the landings of the others too. Add a key for "
    "those months, or leave the season empty if this one holds all year.",
    "{place}: {periods} では、一部の月だけの組成を、ほかの月の水揚にも使っています。残りの月の組成を加えてください。"
    "1年を通して使える組成であれば、季節を空欄にしてください。",
)
TWO_HOLD = Text(
    "{place}: two keys hold for {period}. Give seasons that do not overlap.",
    "{place}: {period} に当てはまる組成が2つあります。季節が重ならないようにしてください。",
)
ONE_FROM_LENGTHS = Text(
    "Length at age gives one key. For several, type them in or make them from aged fish.",
    "年齢別の体長から求められる組成は1つです。複数にするには、組成を直接入力するか、査定魚から求めてください。",
)
WHICH_HOLDS = Text("Key {number} holds for {periods}.", "組成{number}を使う期間：{periods}。")
CONTINUED = Text(
    "{period} takes key {number}, as {like} does. If another holds, change the number in its row.",
    "{period} には、{like} と同じ組成{number}を使います。別の組成にする場合は、その行の番号を変えてください。",
)

NUMBERED = Text("{} {}", "{}{}")
ABOUT_KEY = Text("Key {}: ", "組成{}：")
KEY_CONTEXT = Text("key {}", "組成{}")
KEY_NUMBER = Term("Key no.", "組成の番号", WHOLE)
FISH_OF_KEY = Term("Fish in the periods of key {}", "組成{}を使う期間の尾数", FISH)
FURTHER_KEY_CAPTION = Text(
    "Key {0}, for the periods that have {0} under Key no. in part 1. Leave it empty if none has",
    "組成{0}：①の「組成の番号」に {0} と入力した期間に使用（使わなければ空欄）",
)
NO_KEY_CHOSEN = Remark(
    code="no_key_chosen",
    level=WAITING,
    topic=Text("Which key holds", "組成の番号"),
    en="{} has no key number. Enter which of the keys holds in that period.",
    ja="{} の「組成の番号」が空欄です。その期間に使う組成の番号を入力してください。",
)
