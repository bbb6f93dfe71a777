"""Words of `survival`."""

from workbook_engine.fishery.mortality_words import DECLINE_TOPIC, SIZE_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO
from workbook_engine.methods.survival.words import (
    AGES_TOPIC,
    CLASS_COUNT_TOPIC,
    FINITE_TOPIC,
    MODE_TOPIC,
    RECRUITMENT_TOPIC,
)

TOO_FEW_CLASSES = ERROR("too_few_classes", CLASS_COUNT_TOPIC)(
    "The moving average needs at least four classes, since it drops the two at the ends. "
    "Add classes, or leave it out (--no-smoothing).",
    "移動平均では両端の階級が除かれるため、4階級以上が必要です。階級を増やすか、移動平均をやめてください（--no-smoothing）。",
)
MODE_LAST = ERROR("mode_in_last_class", MODE_TOPIC)(
    "No class above the commonest has fish to use, so there is no fall with age to measure. Add the longer classes. "
    "The moving average drops the last one, and --no-smoothing keeps it.",
    "モードより大きい階級に使える魚がなく、年齢に伴う減少を測れません。大きい階級を加えてください。"
    "移動平均では最後の階級が除かれます（--no-smoothing で残せます）。",
)
MODE_FIRST = CAUTION("mode_in_first_class", MODE_TOPIC)(
    "The commonest class is the first in use, so the mean from it upward stands alone, and recruitment is put where that "
    "class begins. Check that smaller fish are really absent or not fully caught.",
    "使う階級のうち最初の階級がモードです。そのため、この階級以上の平均年齢だけを使い、階級が始まる年齢を完全加入年齢としました。"
    "より小さい魚の記録が抜けていないか確認してください。",
)
RECRUITMENT_OFF = CAUTION("unsteady_recruitment", RECRUITMENT_TOPIC)(
    "Counting from where the modal class begins gives Z = {z} instead. The paper's recruitment age is unsteady when "
    "numbers rise steeply to the mode or the classes are wide, so quote both.",
    "モードの階級の始まりを完全加入年齢とすると Z = {z} になります。モードの直前で尾数が急に増える場合や階級幅が広い場合、"
    "論文の方法による完全加入年齢は不安定です。両方の値を示してください。",
)
SECOND_MODE = CAUTION("second_mode", MODE_TOPIC)(
    "There is another peak nearly as high at {} cm. Year classes may differ in strength, and Z would change if that peak "
    "were the mode.",
    "{}cm にも同程度の高さの山があります。年級の大きさが一定でない可能性があり、そちらをモードとすると Z は変わります。",
)
NO_DECLINE = ERROR("no_decline", DECLINE_TOPIC)(
    "The fish above the mode are no older than the age of recruitment, so there is no Z. "
    "Check the oldest age (--max-age) and the ages entered for classes.",
    "モードより大きい魚の年齢が完全加入年齢を上回らないため、Z を求められません。"
    "最高年齢（--max-age）と、階級に指定した年齢を確認してください。",
)
NO_AGE = ERROR("above_linf_no_age", AGES_TOPIC)(
    "The classes at {} cm are at or above Linf, where the curve gives no age. "
    "Enter the oldest age (--max-age), or an age for each of them (--class-ages).",
    "{}cm の階級は L∞ 以上のため、成長式から年齢を求められません。"
    "最高年齢（--max-age）か、各階級の年齢（--class-ages）を入力してください。",
)
NEGATIVE_AGE = CAUTION("negative_age", RECRUITMENT_TOPIC)(
    "The recruitment age is below 0, where the curve does not hold. Take growth as a straight line in the first year "
    "(--linear-below-age 1).",
    "完全加入年齢が負になり、成長式の適用範囲を外れています。若齢の成長を直線としてください（--linear-below-age 1）。",
)
NO_FINITE_Z = CAUTION("no_finite_z", FINITE_TOPIC)(
    "The mean age is about halfway to the oldest age or beyond, so numbers hardly fall and equation 1 gives no Z. "
    "The Z shown is too high.",
    "平均年齢が最高年齢までのほぼ中間かそれ以上で、尾数がほとんど減っていないため、式(1)の Z は求められません。表示の Z は過大です。",
)
LANDED_AS_MEASURED = CAUTION("landed_as_measured", SIZE_TOPIC)(
    "The 95% limits treat all {fish} fish as measured. If the numbers were raised to the landings, the limits are far too "
    "narrow: enter how many were really measured (--measured).",
    "95%信頼限界は {fish} 尾すべてを測定したものとして計算しています。水揚量に引き伸ばした尾数であれば区間が狭すぎます。"
    "実測尾数（--measured）を入力してください。",
)
TAKEN_AS_MEASURED = INFO("taken_as_measured", SIZE_TOPIC)(
    "The 95% limits take the {fish} fish as measured one by one. For raised numbers or percentages, enter how many were "
    "really measured (--measured).",
    "95%信頼限界は {fish} 尾を実測したものとして計算しています。引き伸ばした尾数や百分率の場合は、実測尾数（--measured）を入力してください。",
)
FEW_FISH = CAUTION("few_fish", SIZE_TOPIC)(
    "Only {fish} fish are behind the estimate, so the mode may fall elsewhere in another sample.",
    "推定のもとになった魚は {fish} 尾と少なく、標本が変わるとモードの位置も変わるおそれがあります。",
)
