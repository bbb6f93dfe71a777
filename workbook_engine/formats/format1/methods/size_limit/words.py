"""Words of `size-limit`."""

from workbook_engine.frame.remark import CAUTION, ERROR, INFO
from workbook_engine.methods.size_limit.words import (
    CORRELATION_TOPIC,
    DECAY_TOPIC,
    ERROR_TOPIC,
    PAYS_TOPIC,
    SHAPE_TOPIC,
)

FISHING_ABOVE_TOTAL = ERROR("fishing_above_total", DECAY_TOPIC)(
    "f is above k, which would make natural mortality negative. Check --fishing-decay and --total-decay.",
    "f が k より大きく、自然死亡が負になります。--fishing-decay と --total-decay を確認してください。",
)
IMPOSSIBLE = ERROR("impossible_correlations", CORRELATION_TOPIC)(
    "No three errors can have these correlations at once. Check --rho-km, --rho-kg and --rho-mg; an empty one is 0.",
    "この3つの相関係数は同時には成り立ちません。--rho-km、--rho-kg、--rho-mg を確認してください（空欄は0です）。",
)
NEVER_PAYS = CAUTION("never_pays", PAYS_TOPIC)(
    "The yield settles at {times} times today's, so this limit never makes up for the small fish given up.",
    "安定後の漁獲高は制限前の {times} 倍にとどまり、この制限では小型魚を獲らない分を取り戻せません。",
)
BEYOND_TABLE = CAUTION("pays_later", PAYS_TOPIC)(
    "The limit pays in the end, but the early losses are not made good within the years shown. Follow more (--years).",
    "最終的には制限前を上回りますが、表の年数の間には累積の減少を取り戻せません。年数（--years）を増やしてください。",
)
NO_ERRORS = INFO("no_errors", ERROR_TOPIC)(
    "No errors are entered for k, m and g, so the gain has none. In the paper's example, 10% on each gives 19% to 28%.",
    "k、m、g の誤差が入力されていないため、P の誤差は求めていません。論文の例では、各10%の誤差で P の誤差は19～28%になります。",
)
SOME_ERRORS = CAUTION("some_errors", ERROR_TOPIC)(
    "Only some of k, m and g have an error, and the others are taken as exact.",
    "k、m、g の一部にしか誤差が入力されておらず、残りは誤差なしとして計算しています。",
)
LARGE_ERROR = CAUTION("large_error", ERROR_TOPIC)(
    "The gain has an error of {cv}, too large for the formula to give limits. Take it as a rough guide only.",
    "P の誤差が {cv} と大きく、この式では信頼限界を示せません。おおよその目安としてください。",
)
WIDE_COHORTS = CAUTION("wide_cohorts", SHAPE_TOPIC)(
    "The SD is more than a year's growth, so the cohorts on the sheet are too few for the comparison of shapes to be trusted.",
    "標準偏差が年成長より大きく、シートの年級の数では足りないため、組成の形の比較は信頼できません。",
)
SD_ASSUMED = INFO("sd_assumed", SHAPE_TOPIC)(
    "No SD is entered, so the shapes are compared at the SD that suits the exponential best. Enter the real one (--sd) to test it.",
    "標準偏差が入力されていないため、指数分布に最もよく合う値で比較しています。近似を確かめるには実際の値（--sd）を入力してください。",
)
