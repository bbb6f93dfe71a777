"""Words of `catch-curve`."""

from workbook_engine.fishery.mortality_words import DECLINE_TOPIC, SIZE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR
from workbook_engine.methods.catch_curve.words import BLANKS_TOPIC, CHAPMAN_ROBSON, GAPS_TOPIC, RANGE_TOPIC
from workbook_engine.text import PLAIN, Term

TOO_FEW_AGES = ERROR("too_few_ages", RANGE_TOPIC)(
    "A slope needs at least two ages with fish, not counting a plus group. "
    "Choose a wider range (--ages); by default it begins at the commonest age.",
    "傾きを求めるには、プラスグループを除いて、魚のいる年齢が2つ以上必要です。年齢の範囲（--ages）を広げてください。"
    "省略時は尾数が最も多い年齢から始まります。",
)
TWO_AGES = CAUTION("two_ages", RANGE_TOPIC)(
    "The line runs through only two ages, so it has no error or limits, and one strong year class decides it.",
    "2つの年齢だけで直線を引いているため、誤差と信頼限界は求められず、年級の大小がそのまま結果に表れます。",
)
BEFORE_PEAK = CAUTION("before_peak", RANGE_TOPIC)(
    "The first age used is younger than the commonest. If it is not yet fully caught, Z is too low.",
    "最初の年齢が、尾数の最も多い年齢より若くなっています。その年齢の加入が完全でなければ、Z は過小になります。",
)
ZEROS = CAUTION("zero_counts", GAPS_TOPIC)(
    "Age {} has 0 fish, and is left out of the regression. Chapman-Robson takes it that none was caught, "
    "which is wrong if that age was not sampled.",
    "{}歳は0尾のため、回帰法では除外しています。Chapman-Robson 法では漁獲がなかったものとするので、"
    "調べていない年齢であれば回帰法の結果だけを使ってください。",
)
BLANKS = CAUTION("blank_counts", BLANKS_TOPIC)(
    "Age {} has no number and is treated as 0 fish. If it was not sampled, trust only the regression.",
    "{}歳は値がなく、0尾として扱っています。調べていない年齢であれば、回帰法の結果だけを使ってください。",
)
NO_DECLINE = CAUTION("no_decline", DECLINE_TOPIC)(
    "Numbers do not fall with age, so the regression gives no survival rate and neither Z means anything. "
    "Check the ages used, and whether the oldest is a plus group (--plus-group).",
    "尾数が年齢とともに減っていないため、回帰法の生残率は求められず、どちらの Z にも意味がありません。"
    "年齢の範囲と、最高齢がプラスグループ（--plus-group）でないかを確認してください。",
)
UNSURE_DECLINE = CAUTION("unsure_decline", DECLINE_TOPIC)(
    "The regression's limits take in Z = 0: these ages do not show for sure that numbers fall.",
    "回帰法の信頼区間が Z = 0 を含んでおり、この年齢範囲では減少しているとは言い切れません。",
)
RISING_END = CAUTION("rising_end", DECLINE_TOPIC)(
    "The last age has more than twice the fish of the one before. If it holds the older fish too, mark it as a plus group "
    "(--plus-group).",
    "最後の年齢の尾数が、1つ前の年齢の2倍を超えています。より高齢の魚を含む場合は、プラスグループ（--plus-group）に指定してください。",
)
RISE = Term("Rise at the last age that suggests a plus group", "プラスグループを疑う最後の年齢の増加倍率", PLAIN)
NOT_A_COUNT = CAUTION("not_a_count", CHAPMAN_ROBSON)(
    "The numbers are an index or an estimate, not counted fish, so only the regression is given. "
    "If a known number of fish is behind them, enter it (--measured).",
    "値が数えた尾数ではなく指数または推定値のため、回帰法の結果だけを示します。"
    "もとになった尾数がわかる場合は入力してください（--measured）。",
)
TOO_FEW_FISH = CAUTION("too_few_fish", CHAPMAN_ROBSON)(
    "Too few of the fish examined are at these ages for Chapman and Robson's estimate.",
    "この年齢範囲の標本尾数が少なすぎるため、Chapman-Robson 法では推定できません。",
)
LANDED_AS_MEASURED = CAUTION("landed_as_measured", SIZE_TOPIC)(
    "Chapman-Robson treats all {fish} fish as aged one by one. If the numbers were raised to the landings, its limits are "
    "far too narrow: enter how many were really examined (--measured).",
    "Chapman-Robson 法は {fish} 尾すべての年齢を調べたものとして計算しています。水揚量に引き伸ばした尾数であれば区間が狭すぎます。"
    "実際に調べた尾数（--measured）を入力してください。",
)
UNEVEN = CAUTION("uneven", CHAPMAN_ROBSON)(
    "The numbers stray from constant survival {times} times as far as chance explains, perhaps from uneven year classes. "
    "Chapman-Robson's limits are too narrow by about that factor.",
    "尾数は、生残率一定の場合から偶然の {times} 倍ばらついています。年級の大小などが原因と考えられ、"
    "Chapman-Robson 法の信頼区間はおよそこの倍率だけ狭すぎます。",
)
CUT_SHORT = CAUTION("cut_short", CHAPMAN_ROBSON)(
    "At the regression's survival, {share} of the fish would be past the last age used. Chapman-Robson assumes that none "
    "is left out, so its Z is too high.",
    "回帰法の生残率では、{share} の魚が最後の年齢より高齢のはずです。Chapman-Robson 法は除外した高齢魚がいないと仮定するため、"
    "その Z は過大です。",
)
DISAGREE = CAUTION("estimates_differ", DECLINE_TOPIC)(
    "The two Zs differ widely. A few fish at old ages sway the regression, and the first age sways Chapman-Robson.",
    "2つの方法の Z が大きく異なります。回帰法は高齢の少数の魚に、Chapman-Robson 法は最初の年齢の尾数に左右されます。",
)
