"""This module holds the words of what `mixture` reports: sums of merged ages, their intervals, and the paragraph."""

from workbook_engine.text import FISH, FISH_FRACTION, FLAG, PLAIN, SHARE, WHOLE, WORDS, Term, Text

GROUPS_SHEET = Text("Mixture intervals", "年齢の合計と区間")
GROUPS_TITLE = Text("Merged ages, and the 95% intervals", "重なる年齢の合計と95%区間")
GROUPS_NOTE = Text(
    "A share is inside its interval if, with it held and all else refitted, the deviance rises by less than 3.84. "
    "The means keep their order.",
    "割合を固定してほかの値を当てはめ直したとき、逸脱度の増加が 3.84 未満に収まる範囲が95%区間です（プロファイル尤度法）。"
    "平均体長の順序は保ちます。",
)
GROUPS_CAPTION = Text("Each age with the older ones that merge with it", "各年齢と、それに重なる高齢側の年齢の合計")
LIMITS_CAPTION = Text("The limits, as the engine found them", "エンジンで求めた区間")
JOINS = Term("Joins the age before", "前の年齢と合計する", FLAG)
GROUP_SIZE = Term("Rows added up", "合計する行数", WHOLE)
GROUP_FISH = Term("Their fish", "合計した尾数", FISH_FRACTION)
LAST_AGE = Term("Last age", "最後の年齢", PLAIN)
POOLS = Term("Ends in a plus group", "プラスグループで終わる", FLAG)
AGE_LIMITS = (
    Term("95% low, this age alone", "単独の95%区間の下限", SHARE),
    Term("95% high, this age alone", "単独の95%区間の上限", SHARE),
)
GROUP_LIMITS = (
    Term("95% low of the sum", "合計の95%区間の下限", SHARE),
    Term("95% high of the sum", "合計の95%区間の上限", SHARE),
)
AGES_SUMMED = Term("Ages", "年齢区分", WORDS)
AGE_DASH = Text("-", "～")
SHARE_OF_FISH = Term("Share", "年齢組成", SHARE)
COUNT = Term("Number", "尾数", FISH)

CAPTION = Text("Age composition; merged ages are added up", "年齢組成（分布が重なる年齢は合計）")
EACH_AGE = Text("Each age by itself. Do not quote merged ages singly", "年齢ごとの内訳（重なる年齢は単独で引用しない）")
ASSUMED = Text(
    "Normal lengths at age, with {}; the modes' ages follow the starting values; {{size}} fish measured.",
    "年齢別の体長は正規分布（{}）。峰の年齢は初期値による。測定尾数 {{size}} 尾。",
)
METHOD = Text(
    "A normal curve for each age was fitted to the length composition by maximum likelihood ({}).",
    "体長組成に年齢ごとの正規分布を最尤法で当てはめ（{}）、年齢組成を推定した。",
)
MERGED_FISH = Term("Share of fish in merged ages", "重なる年齢に属する魚の割合", SHARE.shown_as("0%"))
MOST_MERGED = Term("Such a share that is too large", "重なる年齢に属する魚の割合の上限", MERGED_FISH.unit)
WERE_SUMMED = Text(
    "Ages whose means lie under two SDs apart are given as their sum.",
    "平均体長の差が標準偏差の2倍に満たない年齢は、合計で示した。",
)
INTERVALS = Text(
    "The intervals are by profile likelihood for {size} fish measured at random; they leave out lengths that are not "
    "normal, and sampling by day, boat and box.",
    "区間はプロファイル尤度法により、{size} 尾の無作為抽出を前提とする。正規分布からのずれや、日・船・箱ごとの抽出による誤差は含まない。",
)
LIMITS = Text(
    "The age of each mode comes from the starting values, and the lengths cannot confirm it. Any older fish count in the oldest age.",
    "各峰の年齢は初期値で与えたもので、体長組成からは確かめられない。さらに高齢の魚がいれば、最高齢に含まれる。",
)
ABSENT = Term("A lower limit that counts as 0", "0とみなす区間の下限", SHARE)
SIZEABLE = Term("A share that matters if it could be 0", "区間が0に届くと注意とする割合", SHARE)
SUMMED = Text(
    "The curve of age {} merges with that of the age before, so they are reported as their sum. To part them, age some fish.",
    "{}歳の分布は1つ若い年齢と重なり、体長では区別できないため、合計で示しています。分けるには年齢査定が必要です。",
)
