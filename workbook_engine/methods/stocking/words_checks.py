"""These are the words of the checks of `stocking`."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.methods.stocking.words import RATE
from workbook_engine.text import FISH, Term, Text

LEAST = Term("Least: {}", "下限：{}", RATE)
MOST = Term("Most: {}", "上限：{}", RATE)
MEDIAN = Term("Median: {}", "中央値：{}", RATE)
STANDS_OUT = Term("Times by which a class may differ from the others", "ほかの年級群との比の上限（倍）")
RELEASED_BEFORE = Term("Released in the year before the last", "最後の年の前年の放流尾数", FISH)
CATCH_OF_AGE = Term("Catch of all years", "全期間の漁獲尾数", FISH)

BAD_YEARS = Remark(
    code="bad_years",
    level=ERROR,
    topic=Text("Order of years", "年の並び"),
    en="Each row of catch needs its year, from the earliest, with none missing.",
    ja="漁獲尾数の各行に、年を古い順に抜けなく入力してください。",
)
BAD_RELEASE_YEARS = Remark(
    code="bad_release_years",
    level=ERROR,
    topic=Text("Order of the releases", "放流年の並び"),
    en="Each row of releases needs its year, from the earliest, and no year may stand twice.",
    ja="放流実績の各行に、放流年を古い順に重複なく入力してください。",
)
CATCH_WITHOUT_AGE = Remark(
    code="missing_age",
    level=ERROR,
    topic=Text("A catch without an age", "年齢のない漁獲尾数"),
    en="A column of the catch has no age above it. Enter the age.",
    ja="漁獲尾数に、年齢が空欄の列があります。年齢を入力してください。",
)
OVER_MARKED = Remark(
    code="mixing_over_marked",
    level=ERROR,
    topic=Text("Mixing and the share marked", "混入率と標識率"),
    en="The mixing of {} is above the share marked, so over 100% would be hatchery fish. The two may be swapped.",
    ja="{}年の混入率が標識率より大きく、放流魚が100%を超えます。2つの列が逆になっていませんか。",
)
MORE_THAN_RELEASED = Remark(
    code="more_than_released",
    level=ERROR,
    topic=Text("More fish than were released", "放流尾数を超える放流魚"),
    en="The class of {} has more hatchery fish than were released. If the releases are in thousands, enter them in fish.",
    ja="{}年級群の放流魚が放流尾数より多くなります。放流尾数が千尾単位であれば、尾に直してください。",
)
NO_CLASS_IN_CATCH = Remark(
    code="no_class_in_catch",
    level=ERROR,
    topic=Text("Years of release and of catch", "放流年と漁獲の期間"),
    en="No class with a mixing was fished in the years of the catch. Check that both tables count years in the same way.",
    ja="混入率のある年級群が、漁獲尾数の期間に1つも現れません。両方の表の年（西暦か和暦か）を確認してください。",
)
NO_MIXING = Remark(
    code="no_mixing",
    level=WAITING,
    topic=Text("Releases", "放流実績"),
    en="Enter the releases, with the mixing of at least one year class.",
    ja="放流実績を入力してください。混入率は1年級群以上必要です。",
)
NO_CATCH = Remark(
    code="no_catch",
    level=WAITING,
    topic=Text("Catch entered", "漁獲尾数の入力"),
    en="Enter the catch by year and age, with at least one age that is no plus group.",
    ja="年別・年齢別の漁獲尾数を入力してください。プラスグループ以外の年齢が必要です。",
)
ODD_EFFICIENCY = Remark(
    code="odd_efficiency",
    level=CAUTION,
    topic=Text("Size of the efficiency", "添加効率の大きさ"),
    en="The efficiency is {rate}, far from the published 4-44%. Check the units of the releases, mixing and recruits.",
    ja="添加効率が{rate}で、報告例（4～44%）から大きく外れます。放流尾数・混入率・加入量の単位を確認してください。",
)
ODD_RECOVERY = Remark(
    code="odd_recovery",
    level=CAUTION,
    topic=Text("Size of the recovery", "回収率の大きさ"),
    en="The recovery is {rate}. Check that the catch and the releases are both in fish, and the digits of the mixing.",
    ja="回収率が{rate}です。漁獲尾数と放流尾数がともに尾の単位か、混入率の桁が正しいかを確認してください。",
)
FEW_RECRUITS = Remark(
    code="catch_over_recruits",
    level=CAUTION,
    topic=Text("Recruits and their catch", "加入量と累積漁獲尾数"),
    en="More of the class of {} were caught than recruited. Check the unit and the years of the recruits.",
    ja="{}年級群の累積漁獲尾数が加入量を超えています。加入量の単位と年を確認してください。",
)
EFFICIENCY_STANDS_OUT = Remark(
    code="efficiency_stands_out",
    level=CAUTION,
    topic=Text("One class's efficiency", "年級群別の添加効率"),
    en="The efficiency of {} differs from the median by over {times} times. Check the digits of its release and mixing.",
    ja="{}年放流群の添加効率が中央値と{times}倍を超えて違います。放流尾数と混入率の桁を確認してください。",
)
RECOVERY_STANDS_OUT = Remark(
    code="recovery_stands_out",
    level=CAUTION,
    topic=Text("One class's recovery", "年級群別の回収率"),
    en="The recovery of {} differs from the median by over {times} times. Check the digits of its release and mixing.",
    ja="{}年放流群の回収率が中央値と{times}倍を超えて違います。放流尾数と混入率の桁を確認してください。",
)
RELEASE_JUMPS = Remark(
    code="release_jumps",
    level=CAUTION,
    topic=Text("The last release", "最後の年の放流尾数"),
    en="The release of {year} differs from the year before by over {times} times. Check its digits and unit.",
    ja="{year}年の放流尾数が前年と{times}倍を超えて違います。桁や単位を確認してください。",
)
NONE_RELEASED = Remark(
    code="mixing_without_release",
    level=CAUTION,
    topic=Text("Mixing without a release", "放流のない年の混入率"),
    en="The class of {} has hatchery fish, though none were released. Enter mixing by year class, not by year of survey.",
    ja="{}年は放流がないのに混入率があります。混入率は調査した年ではなく、年級群の行に入力してください。",
)
BLANK_CATCH = Remark(
    code="blank_catch",
    level=CAUTION,
    topic=Text("Empty cells in the catch", "漁獲尾数の空欄"),
    en="The catch of {} has an empty cell, which counts as no fish and lowers the recovery. Fill it in, with 0 for none.",
    ja="{}年の漁獲尾数に空欄があり、0 尾として回収率を求めています。値（なければ 0）を入力してください。",
)
LIKE_PLUS_GROUP = Remark(
    code="like_plus_group",
    level=CAUTION,
    topic=Text("An oldest age like a plus group", "最高齢の漁獲尾数"),
    en="The oldest age has more fish than the age before, and counts as one class. If it is a plus group, type it as 6+.",
    ja="最高齢の漁獲尾数が1歳下より多く、1つの年級群として数えています。プラスグループなら 6+ のように入力してください。",
)
NOT_SURVEYED = Remark(
    code="no_mixing_for_class",
    level=INFO,
    topic=Text("Classes without a mixing", "混入率のない年級群"),
    en="The class of {} has no mixing, so it is left out.",
    ja="{}年級群は混入率が空欄のため、計算に含めていません。",
)
NO_RELEASED = Remark(
    code="no_number_released",
    level=INFO,
    topic=Text("Numbers released", "放流尾数"),
    en="No number released is entered, so there is no efficiency or recovery.",
    ja="放流尾数が入力されていないため、添加効率と回収率は求めていません。",
)
NO_RECRUITS = Remark(
    code="no_recruits_given",
    level=INFO,
    topic=Text("Recruits", "加入量"),
    en="The efficiency, and the split into wild and stocked recruits, need the recruits of a cohort analysis.",
    ja="添加効率と、天然・放流別の加入量を求めるには、コホート解析による加入量が必要です。",
)
