"""Words of `least-squares`."""

from workbook_engine.fishery.key.words import FIT_TOPIC
from workbook_engine.fishery.share_interval.words import SHARE_ERROR
from workbook_engine.frame.remark import CAUTION
from workbook_engine.methods.least_squares.words import ERRORS_TOPIC, NEGATIVE_TOPIC
from workbook_engine.text import Term, Text

PRECISION_CAPTION = Text(
    "Both may stay empty: the error then comes from the residuals, and the counts are taken as measured",
    "どちらも空欄でかまいません（誤差は残差から求め、尾数は実際に測定した尾数とみなします）",
)
SOURCES_NOTE = Text(
    "The standard error uses (1), as the paper does. The 95% interval uses (2), which is more reliable, unless you enter "
    "the error of a class's share. Both add the error of the means and SDs, where that is known.",
    "標準誤差には論文どおり(1)を、95%区間にはより確かな(2)を使います（階級の誤差を入力したときは(1)）。"
    "平均体長と標準偏差の誤差がわかるときは、どちらにもそれを加えます。",
)
SE_INTERVAL = Term("Error used for the interval", "95%区間に使う誤差", SHARE_ERROR)
SINGULAR = Text(
    "The key is singular: the classes cannot tell age {} from the younger ages, or hold none of it, so least squares has no "
    "single answer. Fit fewer ages (--ages), or use iterate, which gives the range of equally good answers.",
    "階級組成が特異です。{}歳は、若い年齢と区別できないか、どの階級にも入らないため、最小二乗法の解が1つに決まりません。"
    "年齢を減らす（--ages）か、同じだけよく当てはまる解の幅を示す反復法（iterate）を使ってください。",
)
NEGATIVE = CAUTION("negative_share", NEGATIVE_TOPIC)(
    "The unconstrained share is negative at age {}: the lengths hardly separate it from its neighbours, or the key does not "
    "suit this sample. The numbers shown come from the best fit with no age below 0.",
    "{}歳は制約なしの解が負です。体長では隣の年齢とほとんど区別できないか、階級組成がこの標本に合っていません。"
    "年齢別尾数には、負の値を許さない解を使っています。",
)
SUM_OFF = CAUTION("fit_sum", FIT_TOPIC)(
    "The fitted shares add up to {sum} before scaling, so the key does not suit this sample or lacks an age.",
    "補正前の割合の合計が {sum} です。階級組成がこの標本に合っていないか、年齢が足りません。",
)
SCATTERED = CAUTION("scattered", ERRORS_TOPIC)(
    "The counts stray from the fit more than a random sample of {fish} fish would, so the intervals may be too narrow. "
    "If the counts were raised, give the fish really measured (--measured).",
    "尾数のばらつきが、{fish} 尾の無作為標本にしては大きく、95%区間が狭すぎるおそれがあります。引き伸ばし後の尾数であれば、"
    "実際に測定した尾数（--measured）を入力してください。",
)
NO_RESIDUALS = CAUTION("no_residuals", ERRORS_TOPIC)(
    "With as many ages as classes there are no residuals, so the standard error is blank until you give the error of a "
    "class's share (--count-se).",
    "年齢と階級が同数で残差がないため、標準誤差は空欄です。各階級の組成率の標準誤差（--count-se）を入力すると求められます。",
)
