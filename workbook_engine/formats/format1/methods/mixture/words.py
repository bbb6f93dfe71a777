"""Words of `mixture`."""

from workbook_engine.fishery.words import CONVERGENCE_TOPIC
from workbook_engine.frame.remark import CAUTION
from workbook_engine.methods.mixture.words import FIT_TOPIC, SD_TOPIC, SHARES_TOPIC
from workbook_engine.text import Text

ABOUT = (
    Text(
        "The fit climbs from the starting values to the nearest peak of the likelihood, so other starting values may give "
        "another answer. Lengths cannot tell how old a mode is: the curves get the ages in order of length.",
        "初期値から出発して最も近い尤度の極大を求めるため、初期値を変えると別の解になることがあります。"
        "体長だけでは峰の年齢は決まらないので、小さい峰から順に年齢を割り当てます。",
    ),
    Text(
        "Standard errors assume fish measured at random. An estimate plus or minus two of them is about a 95% interval. "
        '"Worth in aged fish" is the number of aged fish that would give the mean length as precisely.',
        "標準誤差は、無作為に抽出して測定したことを前提とします。推定値の前後に標準誤差の2倍をとると、およそ95%の信頼区間になります。"
        "「有効標本数」は、平均体長を同じ精度で求めるのに必要な年齢査定の尾数です。",
    ),
)
RESULT_CAPTION = Text("Numbers and length at age (SE: standard error)", "年齢別の尾数と体長")
SD_FALLS = CAUTION("sd_falls", SD_TOPIC)(
    "The SD falls at age {}, though it should grow with length. Try --sd cv.",
    "標準偏差はふつう体長とともに大きくなりますが、{}歳で小さくなっています。--sd cv を試してください。",
)
UNCERTAIN_SHARE = CAUTION("uncertain_share", SHARES_TOPIC)(
    "The share of age {} is so uncertain that it could be 0.", "{}歳の割合は不確かで、0の可能性もあります。"
)
POOR_FIT = CAUTION("poor_fit", FIT_TOPIC)(
    "The curves miss the lengths by more than chance would, so the standard errors are too small. See the chart for a missing age.",
    "計算値と観測値のずれが偶然の範囲を超えており、標準誤差は過小です。足りない年齢がないかグラフで確認してください。",
)
NOT_CONVERGED = CAUTION("not_converged", CONVERGENCE_TOPIC)(
    "The last iteration still moves the curves. To go on, paste the values of the shares, means and SDs into the starting "
    "values, until this caution goes.",
    "最後の反復でもまだ値が動いています。結果の年齢組成・平均体長・標準偏差を初期値の欄に値として貼り付けると、続きを計算できます。"
    "この注意が消えるまで繰り返してください。",
)
NOT_SOLVED = Text(
    'The mixture has not been solved for these inputs. Run "workbook-engine fill" on this file, or use the midpoint '
    "template, which needs no engine.",
    "現在の入力に対する多峰解析の解がありません。このファイルに「workbook-engine fill」を実行するか、"
    "エンジンの要らない midpoint のテンプレートを使ってください。",
)
LIVE_ONLY = Text(
    'These figures are the sheets\' own iterations from the starting values. "workbook-engine fill" iterates to the end and '
    "adds standard errors.",
    "結果は、初期値からシート上で反復計算した値です。「workbook-engine fill」を実行すると、収束値と標準誤差が求まります。",
)
