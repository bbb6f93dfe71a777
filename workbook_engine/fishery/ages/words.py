"""This module holds what is said about ages and length at age, in English and in Japanese."""

from workbook_engine.fishery.words import AGES_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, WAITING, Remark
from workbook_engine.text import CM, FISH, FLAG, NUMBER, PLAIN, SHARE, Term, Text

TOTAL_SHARE = Term("Total", "計", SHARE)
AGE = Term("Age", "年齢", PLAIN)
AGE_PATTERN = Text("age {}", "{}歳")
NUMBER_AT_AGE = Term("Number", "年齢別尾数", FISH)
AGE_SHARE = Term("Share", "年齢組成", SHARE)
MEAN_LENGTH = Term("Mean length", "平均体長", CM)
SD_LENGTH = Term("SD of length", "体長の標準偏差", CM)
AGED_FISH = Term("Fish aged", "標本尾数", FISH)
LENGTH_AT_AGE_CAPTION = Text("Length at age, from young to old", "年齢別の平均体長と標準偏差（若齢から順に）")
AGES_CAPTION = Text("Ages to report, from young to old", "集計する年齢（若齢から順に）")
NO_AGES = Remark(
    code="no_ages",
    level=WAITING,
    topic=AGES_TOPIC,
    en="No ages have been entered.",
    ja="年齢が入力されていません。",
)
LENGTH_AT_AGE_TOPIC = Text("Length at age", "年齢別の体長")
HALF_AN_AGE = Remark(
    code="half_an_age",
    level=ERROR,
    topic=LENGTH_AT_AGE_TOPIC,
    en="Age {} has a mean length but no SD, or an SD but no mean. Enter both or neither.",
    ja="{}歳は、平均体長と標準偏差の一方しかありません。両方入力するか、両方空欄にしてください。",
)
OR_OLDER = Term("Includes all older fish", "それ以上の年齢を含む", FLAG)
AGE_IF_USED = Term("Age, or -1 if not in use", "使用する年齢（使わない行は -1）", PLAIN)
YOUNG_PLUS = Remark(
    code="young_plus_group",
    level=ERROR,
    topic=Text("Plus group", "プラスグループ"),
    en="Age {} is marked as holding older fish, yet older ages are in use. Mark only the oldest age.",
    ja="{}歳に「以上」の印がありますが、より高齢の年齢も使われています。印は最高齢だけに付けてください。",
)
REPEATED_AGE = Remark(
    code="repeated_age",
    level=ERROR,
    topic=Text("An age twice", "年齢の重複"),
    en="Age {} is entered twice. Enter each age once.",
    ja="{}歳が重複しています。各年齢は1回だけ入力してください。",
)
MISSING_AGE = Remark(
    code="missing_age",
    level=ERROR,
    topic=Text("Figures with no age", "年齢の空欄"),
    en="Some figures have no age. Enter their age.",
    ja="数値が入っているのに、年齢が空欄のところがあります。年齢を入力してください。",
)
SKIPPED_AGE = Remark(
    code="skipped_age",
    level=CAUTION,
    topic=Text("An age left out", "年齢の抜け"),
    en="The age before {} is missing, so its fish go to its neighbours. Enter its figures.",
    ja="{}歳の1つ前の年齢が抜けているため、その魚は隣の年齢に数えられています。抜けた年齢の値を入力してください。",
)
RISE = Term("Rise from the age before: {}", "前の年齢からの増加：{}", NUMBER)
SD_ABOVE_MEAN = Remark(
    code="sd_above_mean",
    level=ERROR,
    topic=Text("Mean and SD", "平均体長と標準偏差"),
    en="At age {} the SD is larger than the mean length. Check that the columns are not swapped, and that both are in cm.",
    ja="{}歳は標準偏差が平均体長より大きくなっています。列が逆でないか、どちらも cm か確認してください。",
)
CV = Term("SD / mean", "標準偏差／平均体長", NUMBER)
WIDEST_CV = Term("SD / mean that is too large", "大きすぎるとみなす標準偏差／平均体長", NUMBER)
NARROWEST_CV = Term("SD / mean that is too small", "小さすぎるとみなす標準偏差／平均体長", NUMBER)
FALL_IN_SDS = Term("Fall in mean length that counts (SDs)", "平均体長の逆転とみなす差（標準偏差の倍数）", PLAIN)
MEAN_FALLS = Remark(
    code="mean_falls",
    level=CAUTION,
    topic=Text("Order of mean lengths", "平均体長の順序"),
    en="The mean length at age {} is not above that of the age before. Check the order of the rows, and the figures.",
    ja="{}歳の平均体長が、1つ前の年齢と同じか、より小さくなっています。行の順序と数値を確認してください。",
)
WIDE_SD = Remark(
    code="wide_sd",
    level=CAUTION,
    topic=Text("Large SDs", "大きすぎる標準偏差"),
    en="The SD at age {} is very large for its mean. If it is a variance, a CV in percent or in mm, enter the SD in cm.",
    ja="{}歳の標準偏差が平均体長に比べて大きすぎます。分散、変動係数（%）、mm の値であれば、cm の標準偏差に直してください。",
)
NARROW_SD = Remark(
    code="narrow_sd",
    level=CAUTION,
    topic=Text("Small SDs", "小さすぎる標準偏差"),
    en="The SD at age {} is very small for its mean. Check that it is no CV or standard error, and that the mean is in cm.",
    ja="{}歳の標準偏差が平均体長に比べて小さすぎます。変動係数や標準誤差でないか、平均体長が cm か確認してください。",
)
YOUNGEST = Term("Youngest age in use", "使用する最若齢", PLAIN)
AGE_SPAN = Term("Oldest less youngest age", "最高齢と最若齢の差", PLAIN)
MANY_AGES = Term("Span of ages from which their balance is checked", "高齢への偏りを調べる年齢の幅", PLAIN)
FEW_YOUNG = Term("Share of the youngest third that is few", "若い3分の1の年齢が少ないとみなす割合", SHARE)
MOST_OLD = Term("Share of the oldest third that is most", "高齢の3分の1の年齢が多いとみなす割合", SHARE)
MOSTLY_OLD = Remark(
    code="mostly_old",
    level=CAUTION,
    topic=Text("Mostly old fish", "高齢への偏り"),
    en="Most of the fish come out among the oldest ages. Check that the counts are in the order of their rows, and are not kg.",
    ja="魚の大半が高齢に偏っています。尾数の並びが逆になっていないか、重量を入力していないか確認してください。",
)
YOUNG_FISH = Term("Fish of the youngest third of the ages", "若い3分の1の年齢の尾数", FISH)
OLD_FISH = Term("Fish of the oldest third of the ages", "高齢の3分の1の年齢の尾数", FISH)
