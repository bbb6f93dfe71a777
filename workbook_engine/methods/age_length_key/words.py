"""This module holds what `age-length-key` says, in English and in Japanese."""

from workbook_engine.fishery.share_interval.words import PRECISION_TOPIC, SHARE_ERROR
from workbook_engine.fishery.words import AGES_TOPIC
from workbook_engine.frame.remark import CAUTION, ERROR, INFO, WAITING, Remark
from workbook_engine.text import CHANCE, CM, FISH, FISH_FRACTION, FLAG, NUMBER, PLAIN, SHARE, TINY, Term, Text

TITLE = Text("Age composition by an age-length key", "年齢－体長キーによる年齢組成の推定")
SUMMARY = Text(
    "Each length class's fish get the ages of the fish aged in it, with errors (Yamanaka's second method).",
    "体長階級ごとの年齢査定の結果を体長組成に当てはめ、年齢組成とその誤差を求めます（山中の第2法）。",
)
ABOUT = (
    Text(
        "The fish to be aged must be drawn at random within each length class, from the same year and stock as the fish "
        "measured. A key from another year carries that year's strong and weak year classes with it.",
        "年齢査定する個体は、体長を測定した魚と同じ年・同じ系群から、体長階級ごとに無作為に選ぶ必要があります。"
        "別の年のキーを使うと、その年の年級群の強弱が結果に持ち込まれます。",
    ),
    Text(
        "The standard error covers both the measuring and the ageing sample. Yamanaka's error adds the two relative errors "
        "within each class (equations 19-23), so it is larger. The 95% interval is Wilson's, from the standard error. "
        "None of them covers misread ages, or fish taken in clusters by day, boat and box.",
        "標準誤差は、体長測定と年齢査定の両方の抽出誤差を含みます。山中の誤差は、階級ごとに2つの相対誤差を足し合わせる"
        "（(19)～(23)式）ため、大きめの値です。95%区間は、標準誤差から Wilson の方法で求めています。"
        "年齢の読み誤りや、日・船・箱ごとの多段抽出による誤差は含みません。",
    ),
)
ABOUT_GAPS = Text(
    "A class with no aged fish borrows its ages from normal lengths at age with one CV, refitted in each round. "
    "In the errors it counts as no surer than a class with two aged fish. The paper has no such step.",
    "年齢査定した個体のない階級は、変動係数が共通の正規分布を各年齢の体長に繰り返し当てはめて、年齢を補います。"
    "誤差の計算では、2尾だけ査定した階級と同じ確かさとして扱います。論文にはない手順です。",
)
FILL_GAPS_CALLED = Text("Fill classes with no aged fish", "査定個体のない階級を補う")
FILL_GAPS_HELP = Text(
    "Give classes with no aged fish the ages of a normal length-at-age fit.",
    "年齢査定した個体のない階級の年齢を、年齢別体長の正規分布で補います。",
)
ROUNDS_CALLED = Text("Rounds of filling gaps", "補完の回数")
ROUNDS_HELP = Text(
    "With --fill-gaps: rounds of fitting, and so sheets.",
    "査定個体のない階級を補うときに、正規分布の当てはめを繰り返す回数。1回ごとにシートが1枚増えます。",
)
AGES_HELP = Text(
    "The ages to report; older fish join the last. By default those of the aged fish.",
    "集計する年齢。これより高齢の個体は最高齢に含めます。省略時は査定結果にある年齢。",
)

OTHER_LENGTHS = Text(
    "{place}: the aged fish are {shortest:g} to {longest:g} cm long, and none falls in the classes of {other}, {lower:g} to "
    "{upper:g} cm. Check that both are of the same fish, and give --length-unit if one is in mm.",
    "{place}: 年齢査定した個体は {shortest:g}～{longest:g}cm で、{other} の階級（{lower:g}～{upper:g}cm）に1尾も入りません。"
    "同じ魚の表か確認し、どちらかが mm 単位なら --length-unit を指定してください。",
)
FAR_LENGTH = Text(
    "{place}: an aged fish of {length:g} cm is far outside the classes of {other}. Correct its length.",
    "{place}: 年齢査定した個体の体長 {length:g}cm が、{other} の階級から大きく外れています。体長を直してください。",
)
OTHER_AGE = Text(
    "{place}: age {age:g} is not among the ages to report, {ages}. Change --ages so that it is.",
    "{place}: {age:g}歳が、集計する年齢（{ages}）にありません。含まれるように --ages を直してください。",
)
UNAGED_CLASSES = Text(
    "{place}: no fish was aged in the length classes with midpoints {classes} cm, which hold {fish:,.0f} of the {total:,.0f} "
    "fish measured. Age some fish of those lengths, use wider classes, or give --fill-gaps to borrow their ages from a "
    "normal length-at-age fit.",
    "{place}: 階級値 {classes}cm の階級に、年齢査定した個体がありません（測定した {total:,.0f} 尾のうち {fish:,.0f} 尾）。"
    "その体長の魚を査定するか、階級幅を広げるか、--fill-gaps を指定して年齢別体長の正規分布で補ってください。",
)
WHICH_AGED = Text(
    "{place}: the aged fish are of {found}, and a key must be the sample's own. Pick one of these with --{flag}.",
    "{place}: 年齢査定の結果は {found} のものです。キーは標本と同じものから作る必要があるので、--{flag} でいずれかを指定してください。",
)
POOLED_MARKETS = Text(
    "{name}: the aged fish of all markets were pooled.", "{name}: すべての市場の査定結果を合わせました。"
)
FOREIGN_KEY = Text(
    "{name}: the aged fish are of {found} and the sample is of {value}. A key that is not the sample's own biases the "
    "shares; iterate and least-squares do not have that fault.",
    "{name}: 査定結果は {found}、標本は {value} のものです。標本と異なるキーを使うと年齢組成が偏ります。"
    "反復法や最小二乗法では、この偏りは生じません。",
)
ADDED_CLASSES = Text(
    "Length classes with no measured fish were added to hold the shortest or longest aged fish: {}.",
    "体長組成の範囲外の査定個体を入れるため、測定尾数0の階級を {} 個加えました。",
)
JOINED_OLDEST = Text(
    "{fish:g} aged fish older than {age:g} are counted at that age.",
    "{age:g}歳より高齢の査定個体 {fish:g} 尾は、最高齢に含めました。",
)

AGED = Term("Fish aged", "年齢査定尾数", FISH.shown_as("General"), "n_x(t)")
AGED_IN_CLASS = Term("Fish aged", "年齢査定尾数", FISH, "n_x")
AGED_AT_AGE = Term("Fish aged", "年齢査定尾数", FISH, "Σ_x n_x(t)")
INPUT_CAPTION = Text(
    "Length classes from short to long, the fish measured in each, and under each age the fish aged",
    "体長階級（小さい順に、すき間なく）ごとの測定尾数と、年齢別の査定尾数（年齢の列に入力）",
)
AGED_CAPTION = Text("Fish aged, by length class and age", "体長階級別・年齢別の査定尾数")

SHEET = Text("Age-length key", "年齢体長キー")
SHEET_TITLE = Text("The key, and the measured fish by age", "年齢－体長キーと、測定尾数の年齢への配分")
SHEET_NOTE = Text("The paper's equation 2.", "論文の(2)式です。")
CLASSES_CAPTION = Text("The length classes", "体長階級ごとの尾数")
IN_GAP = Term("Fish with none aged", "査定個体のない階級の尾数", FISH)
OBSERVED = Term("Ages within each class", "階級ごとの年齢組成", CHANCE, "q = f_x(t) = n_x(t) / n_x")
FILLED = Term("The same, with the gaps filled", "査定のない階級を補った年齢組成", CHANCE, "q")
KNOWN_FISH = Term("Measured fish in the classes with aged fish", "査定個体のある階級の測定尾数の配分", FISH_FRACTION)
FISH_BY_AGE = Term("Measured fish by age", "測定尾数の年齢への配分", FISH_FRACTION, "N F(x) f_x(t)  (18)")
NUMBERS = Term("Number at age", "年齢別尾数", FISH_FRACTION, "N Σ_x F(x) f_x(t)  (2)")
COMPLETE = Term("Every measured fish has an age", "すべての測定個体に年齢がある", FLAG)
SIZES_CAPTION = Text("Errors of the shares, and length at age", "年齢組成の誤差と年齢別の体長")
ALL_AGED = Term("Fish aged in all", "年齢査定尾数の合計", FISH)
ASSUMED = Text(
    "{measured} fish measured and {aged} aged, of the same year and stock; the aged drawn at random within each class.",
    "測定 {measured} 尾、年齢査定 {aged} 尾。どちらも同じ年・同じ系群の魚で、査定個体は体長階級ごとに無作為抽出。",
)
METHOD = Text(
    "An age-length key made from {aged} aged fish was applied to the length composition of {measured} fish.",
    "年齢査定した {aged} 尾から年齢－体長キーを作り、{measured} 尾の体長組成に当てはめて年齢組成を推定した。",
)
GAPS_FILLED = Text(
    "Any class with no aged fish took its ages from normal lengths at age.",
    "査定個体のない階級の年齢は、年齢別体長の正規分布で補った。",
)
LIMITS = Text(
    "The intervals cover the sampling of measured and of aged fish. They leave out misread ages, sampling by day, boat "
    "and box, and the bias of a key borrowed from another year or area.",
    "区間は体長測定と年齢査定の抽出誤差を含む。年齢の読み誤り、日・船・箱ごとの抽出による誤差、"
    "別の年や海域のキーを流用した場合の偏りは含まない。",
)
KEY_CHART = Text("The key: ages within each length class", "年齢－体長キー（階級ごとの年齢組成）")

ERRORS_SHEET = Text("Errors", "誤差")
ERRORS_TITLE = Text("The errors of the shares", "年齢組成の誤差")
ERRORS_NOTE = Text(
    "w is a class's share of the N fish measured, q an age's share of the n fish aged in it, and A the age's share of all.",
    "w は測定した N 尾のうちの各階級の割合、q はその階級で査定した n 尾のうちの各年齢の割合、A は年齢組成です。",
)
ERRORS_CAPTION = Text("The shares and their errors", "年齢組成と誤差")
WEIGHT = Term("w", "w", NUMBER, "F(x) Δx")
COUNTED_AS = Term("n", "n", FISH_FRACTION, "n_x")
BORROWED_AS = Term("Aged fish that a filled gap counts as", "補った階級の査定尾数とみなす数", FISH)
SHARE_AT_AGE = Term("Share", "年齢組成", SHARE, "A = Σ w q  (2)")
AGEING = Term("Variance from the aged sample", "年齢査定の抽出による分散", TINY, "w^2 q (1 - q) / (n - 1)")
MEASURING = Term("Variance from the measured sample", "体長測定の抽出による分散", TINY, "w (q - A)^2 / N")
ADDED = Term(
    "Yamanaka's error in each class",
    "階級ごとの山中の誤差",
    TINY,
    "w √(q (1 - q) / (n - 1)) + q √(w (1 - w) / N)  (22)",
)
SE_YAMANAKA = Term("Yamanaka's error", "山中の誤差", SHARE_ERROR, Text("√(Σ_x error^2)  (23)", "√(Σ_x 誤差^2)  (23)"))
WORTH = Term(
    "As good as a random sample of",
    "同じ精度の無作為標本の尾数",
    FISH,
    Text("A (1 - A) / se^2", "A (1 - A) / 標準誤差^2"),
)
NO_ERROR = Term("A smaller error counts as none", "これより小さい誤差は0とする", TINY)

ROUND_SHEET = Text("Gaps {}", "補完{}")
ROUND_TITLE = Text("Filling the gaps: round {}", "査定個体のない階級の補完 {}回目")
ROUND = Text("gap round {}", "補完{}回目")
ROUND_NOTE = Text(
    "Normal lengths are fitted to the fish as last shared out. The gaps' fish are then shared in proportion to the last table.",
    "前回までに配分した尾数に正規分布を当てはめ、査定個体のない階級の尾数を最後の表に比例して配分し直します。",
)
SPREAD = Term(
    "Fish x squared CV", "尾数×変動係数の2乗", NUMBER, Text("Σ fish (L / mean - 1)^2", "Σ 尾数 (L / 平均 - 1)^2")
)
CV = Term("CV of length at age", "年齢別体長の変動係数", SHARE)
LEAST_SD = Term(
    "Least SD: that within a class", "標準偏差の下限（階級内のばらつき）", CM, Text("width / √12", "階級幅 / √12")
)
LOG_DENSITY = Term(
    "Log of the density of fish",
    "尾数の密度の対数",
    PLAIN.shown_as("0.00"),
    Text("ln(fish / SD) - z^2 / 2", "ln(尾数 / SD) - z^2 / 2"),
)
GREATEST = Term("Greatest", "最大値", LOG_DENSITY.unit)
RELATIVE = Term("Density beside the likeliest age's", "最も多い年齢を1とした密度", CHANCE)
RELATIVE_SUM = Term("Sum", "計", NUMBER)

AGED_TOPIC = Text("Fish aged", "年齢査定尾数")
NONE_AGED = Remark(
    code="none_aged",
    level=WAITING,
    topic=AGED_TOPIC,
    en="No aged fish have been entered.",
    ja="年齢査定尾数が入力されていません。",
)
AGE_MISSING = Remark(
    code="age_missing",
    level=ERROR,
    topic=AGES_TOPIC,
    en="Aged fish stand under an empty age heading. Enter the age.",
    ja="年齢の見出しが空欄の列に査定尾数があります。年齢を入力してください。",
)
CLASS_MISSING = Remark(
    code="class_missing",
    level=ERROR,
    topic=AGED_TOPIC,
    en="Aged fish stand in a row with no length class. Check that the table is in its rows, with classes down and ages across.",
    ja="体長階級のない行に査定尾数があります。表の行がずれていないか、縦が体長階級・横が年齢になっているか確認してください。",
)
POOLED = Remark(
    code="plus_group",
    level=INFO,
    topic=AGES_TOPIC,
    en="Age {} includes all older fish.",
    ja="{}歳には、それより高齢の魚も含みます。",
)
WHOLE_OF_SHARES = Term("What shares add up to", "割合の合計", PLAIN)
ROUNDING_OF_SHARES = Term("Allowance for their rounding", "その丸め誤差の許容値", SHARE)
OTHER_TOTAL = Term("Aged fish do not add up to {}", "査定尾数の合計が {} でない", FLAG)
SHARES_OF_AGES = Remark(
    code="key_by_age",
    level=ERROR,
    topic=AGED_TOPIC,
    en="Each age adds up to 1, so this is the length composition of each age. Enter the numbers of fish aged instead.",
    ja="年齢ごとの合計が 1 で、年齢別の体長組成が入力されています。割合ではなく、査定した尾数を入力してください。",
)
PERCENT_OF_AGES = Remark(
    code="key_by_age",
    level=CAUTION,
    topic=AGED_TOPIC,
    en="Each age adds up to 100. Percentages by age, or fish chosen by age, give wrong shares: enter fish chosen by length.",
    ja="年齢ごとの合計が 100 です。年齢別の百分率や、年齢で選んだ標本では組成が偏ります。体長で選んで査定した尾数を入力してください。",
)
_IN_SHARES = Text(
    "Each class's aged fish add up to {}. If these are shares, the intervals are wrong: enter the numbers of fish aged.",
    "体長階級ごとの査定尾数の合計が {} です。割合を入力すると区間が正しく求まりません。査定した尾数を入力してください。",
)
SHARES_OF_CLASSES = Remark(code="key_in_shares", level=CAUTION, topic=AGED_TOPIC).saying(_IN_SHARES.format(1))
PERCENT_OF_CLASSES = SHARES_OF_CLASSES.saying(_IN_SHARES.format(100))
ORDER_TOPIC = Text("Length from age to age", "年齢と体長の関係")
MEAN_OF_AGED = Term("Mean length of the aged fish", "査定個体の平均体長", CM)
SQUARES = Term("Their squared deviations", "その偏差平方和", NUMBER)
WITHIN_AGES = Term("Variance of length within ages", "年齢内の体長の分散", NUMBER)
RISE_IN_ERRORS = Term("Rise from the age before, in standard errors", "前の年齢からの増加÷標準誤差", NUMBER)
BEYOND_CHANCE = Term("Standard errors that are beyond chance", "偶然を超えるとみなす標準誤差の倍数", PLAIN)
AGES_REVERSED = Remark(
    code="ages_reversed",
    level=ERROR,
    topic=ORDER_TOPIC,
    en="The older the aged fish, the shorter they are. Check that neither the ages nor the classes are in reverse order.",
    ja="査定個体が、高齢ほど小さくなっています。年齢の列か体長階級の行が、逆の順に入力されていないか確認してください。",
)
OLDER_SHORTER = Remark(
    code="older_shorter",
    level=CAUTION,
    topic=ORDER_TOPIC,
    en="The aged fish of age {} are clearly shorter than those of the age before. Check that two columns are not swapped.",
    ja="{}歳の査定個体が、1つ若い年齢より明らかに小さくなっています。年齢の列を取り違えていないか確認してください。",
)
GAPS_TOPIC = Text("Classes with no aged fish", "査定個体のない階級")
GAPS = Remark(
    code="gaps",
    level=ERROR,
    topic=GAPS_TOPIC,
    en=(
        "No fish was aged in the classes at {} cm, so their {fish} fish have no age. Age some, join classes, or use the "
        "template that fills gaps."
    ),
    ja=(
        "階級値 {}cm の階級に査定個体がなく、{fish} 尾の年齢を決められません。その体長の魚を査定するか、階級をまとめるか、"
        "階級を補うテンプレートを使ってください。"
    ),
)
GAP_SHARE = Term("Their share of all fish", "その全体に占める割合", SHARE)
BORROWED = Remark(
    code="filled_gaps",
    level=CAUTION,
    topic=GAPS_TOPIC,
    en="{fish} fish ({share} of all), in the classes at {} cm, have ages borrowed from a normal fit, not read from any fish.",
    ja="階級値 {}cm の {fish} 尾（全体の {share}）の年齢は、査定の結果ではなく、正規分布の当てはめで補ったものです。",
)
STILL_MOVING = Term("Change in one round that counts as moving", "未収束とみなす補完1回の変化（全体比）", SHARE_ERROR)
UNSETTLED = Remark(
    code="gaps_unsettled",
    level=CAUTION,
    topic=GAPS_TOPIC,
    en="The borrowed numbers at age {} were still changing in the last round. Make the workbook with more rounds, or age fish in those classes.",
    ja="{}歳の補完した尾数が収束していません。補完の回数を増やして作り直すか、査定個体のない階級の魚を査定してください。",
)
THIN_SHARE = Term("Share of fish in classes with one aged", "査定が1尾だけの階級の尾数の割合", SHARE)
THIN_LIMIT = Term("Such a share that counts as large", "その割合の許容値", SHARE)
THIN = Remark(
    code="one_aged",
    level=CAUTION,
    topic=PRECISION_TOPIC,
    en="{share} of the fish are in classes with only one aged fish, whose error cannot be measured, so the intervals are too narrow. Age more, or join classes.",
    ja="全体の {share} は、査定個体が1尾だけで誤差を求められない階級にあります。区間は実際より狭いため、査定を増やすか階級をまとめてください。",
)

DEMO_SHARE = Text("Age-length key, share of age 2", "第2法 2歳の割合")
DEMO_ERROR = Text("Age-length key, relative error at age 2 by equation 23", "第2法 (23)式による2歳の相対誤差")
DEMO_SHARE_REMARK = Text(
    "The paper's sum includes a misprint: 0.086 for 0.036 at 18.5 cm.",
    "論文の値は、18.5cm の誤植（0.036 を 0.086）を含んだ合計です。",
)
DEMO_ERROR_REMARK = Text(
    "The paper's errors by class do not follow from its equation 21, and include that misprint.",
    "論文の階級ごとの誤差は(21)式からは得られず、18.5cm の誤植も含んでいます。",
)
