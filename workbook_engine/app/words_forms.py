"""These are the page's words for options, where their help is written for the command line."""

from workbook_engine.text import Text

QUOTED = Text(' "{}" ', "「{}」")
SET_TO = Text(' "{}: {}" ', "「{}：{}」")
#: Each pattern is of a value as it is typed on the command line, where the page has a menu.
TYPED_FORMS = {
    r"=(?:見出し|HEADER|HEADING)": Text("", ""),
    r"、[a-z_]+(?=）)": Text("", ""),  # a column's role, after its name in Japanese
    r"([^ 、（]+)（\1）": Text(r"\1", r"\1"),  # which may leave that name twice
    r" \S+=B:1-6 のように指定して|, such as \S+=B:1-6": Text("", " で選んで"),
    r"(?: --follows)? [^=。、]{1,40}?=none (?=とし|で)|(?: --follows)? \S+=none": Text(' "Not used"', "「使わない」"),
}
BY_THE_DATA = Text("chosen to suit the data", "データに合わせて選ぶ")
#: Each pattern is of a project file's own terms.
PROJECT_TERMS = {
    r"\S*project\.toml": Text("Settings", "設定"),
    r" ?\[\[step\.when\]\]": Text(" setting for a species", "魚種別の設定"),
    r" ?\[\[step\]\]": Text(" calculation", "計算"),
    r" ?\[\[records\]\]": Text(" set of records", "記録"),
    r" ?\[\[accept\]\]": Text(" reason", "了承の理由"),
    r"(?<![\w.])m(?=: )": Text("M", "自然死亡係数 M"),
}
#: These are commands, keys of a project and kinds of table, which no form declares.
OTHER_NAMES = {
    "mean_kg": Text("Mean weight", "平均体重"),
    "aged-fish": Text("Aged fish", "年齢査定の結果"),
    "keys": Text("Key", "銘柄組成・体長組成"),
    "fill": Text("Update the workbook", "ブックを更新"),
    "batch": Text("The year's assessment", "年次の資源評価"),
    "audit": Text("Check or update a workbook", "ブックの点検・更新"),
    "review": Text("Check or update a workbook", "ブックの点検・更新"),
    "build": Text("Make a workbook", "ブックを作る"),
    "group_by": Text("Keep markets apart", "市場ごとに分ける"),
}

LABELS = {
    "follows": Text("What the index follows", "指標値が表すもの"),
    "likelihood": Text("How to fit", "当てはめの方法"),
    "curve": Text("The growth curve", "成長式"),
    "only": Text("Methods to compare", "比べる方法"),
    "pool_markets": Text("Pool all markets", "すべての市場を合算する"),
    "market": Text("Market", "市場"),
    "species": Text("Species", "魚種"),
    "year": Text("Year", "年"),
    "weight_a": Text("a in W = a L^b", "体長－体重関係式の a"),
    "weight_b": Text("b in W = a L^b", "体長－体重関係式の b"),
    "bootstrap": Text("Bootstrap rounds", "ブートストラップの回数"),
    "key_n": Text("Fish aged for the key", "組成のもとになった査定尾数"),
    "measured": Text("Fish actually measured", "実際に調べた尾数"),
    "class_label": Text("What a length stands for", "体長の数値の意味"),
    "length_unit": Text("Unit of lengths", "体長の単位"),
    "weight_unit": Text("Unit of weights", "重量の単位"),
    "count_unit": Text("Unit of counts", "尾数の単位"),
    "column": Text("A column's role", "列の役割"),
    "title": Text("Title", "表題"),
    "ssb": Text("Judge by the spawning stock", "親魚量で判断する"),
    "typed_for": Text("The year of the typed F and recruits", "最近年の F と加入量がどの年の値か"),
    "start": Text("Starting lengths at age", "年齢別の平均体長と標準偏差の初期値"),
    "stock_name": Text("Name on the report", "資源評価票に載せる魚種名"),
}
_NO_HELP = Text("", "")
HELP = {
    **dict.fromkeys(["only", "curve", "sheet", "encoding", "class_label", "market", "species", "year"], _NO_HELP),
    **dict.fromkeys(["length_unit", "weight_unit", "count_unit", "terminal", "by", "key_from"], _NO_HELP),
    **dict.fromkeys(["weight_a", "weight_b"], Text("W is in kg, and L in cm.", "体重は kg、体長は cm とします。")),
    "column": _NO_HELP,
    "follows": Text(
        "Ages may be added, such as 1-6. A lone index follows the biomass of all ages unless you choose otherwise.",
        "右の欄で、1-6 のように年齢を限定できます。指標値が1つなら、標準は全年齢の資源量です。",
    ),
    "likelihood": Text(
        "With midpoints, the sheets alone can work it out again.", "階級値を使うと、Excel だけで計算し直せます。"
    ),
    "pool_markets": _NO_HELP,
    "area": _NO_HELP,
    "ssb": Text("Level and trend then follow it, not the biomass.", "水準と動向の判断に、資源量の代わりに使います。"),
    "title": Text("By default it is the year, market and species.", "空欄なら、年・市場・魚種になります。"),
    "start": Text(
        "A table, or a workbook that estimated them. A growth curve and ages will do instead.",
        "表か、それを推定したブックを渡します。成長式と年齢を入力する場合は不要です。",
    ),
    "stock_name": Text("By default it is the species in the records.", "空欄なら、記録の魚種名になります。"),
    "bootstrap": Text("They give 95% intervals.", "95%信頼区間を求めるのに使います。"),
    "key_n": Text(
        "For the bootstrap: one number, or one for each age.",
        "ブートストラップに使います。全年齢に共通の1つの値か、年齢ごとの値をコンマで区切って入力します。",
    ),
    "measured": Text(
        "Give it if the table's counts are raised, or are percentages.",
        "表の尾数が、引き伸ばした値や百分率のときに入力します。",
    ),
    "last_recruits": Text(
        'In place of the estimate: a number of fish, "mean", or "mean:5" for the mean of five years.',
        "推定値を使わないときに、尾数か「平均」（5年平均なら「平均:5」）と入力します。",
    ),
    "retrospective": Text(
        "The last years are left out in turn, for Mohn's rho. 0 leaves this out.",
        "最近の年を1年ずつ除いて計算し直し、Mohn の ρ を求めます。0 なら行いません。",
    ),
    "class_ages": Text(
        "It has a column of lengths and one of ages, for some classes or all.",
        "体長と年齢の2列の表です。一部の階級だけでもかまいません。",
    ),
    "initial_recruits": Text(
        "By default it is the least that keeps every number positive.",
        "空欄なら、資源尾数が負にならない最小の値を探します。",
    ),
    "replace": Text(
        "When records are added: even if the new ones are fewer.",
        "記録を追加するとき、新しい記録の方が少なくても置き換えます。",
    ),
    "add": Text(
        "When records are added: even if they may be there already.",
        "記録を追加するとき、重複のおそれがあっても加算します。",
    ),
}

#: These have the words for a choice of any option.
CHOICES = {
    "grade": Text("Grade", "銘柄"),
    "length": Text("Length", "体長"),
    "age": Text("Age", "年齢"),
    "year": Text("Calendar year", "暦年"),
    "fiscal-year": Text("Fiscal year", "年度"),
    "quarter": Text("Quarter", "四半期"),
    "month": Text("Month", "月"),
    "probability": Text("The chance of falling in the class", "階級に入る確率"),
    "density": Text("Density times the class width", "確率密度×階級幅"),
    "nearest": Text("To the nearest", "四捨五入"),
    "down": Text("Down, to whole years", "切り捨て（満年齢）"),
    "free": Text("Its own for each age", "年齢ごとに求める"),
    "equal": Text("The same for all ages", "全年齢で同じ"),
    "cv": Text("In proportion to the mean", "平均体長に比例"),
    "grouped": Text("By the chance of each class", "階級に入る確率を使う"),
    "midpoint": Text("The class's midpoint", "階級値"),
    "lower": Text("The class's lower bound", "階級の下限"),
    "paper": Text("As in the paper", "論文の方法"),
    "recent-mean": Text("The mean of recent years", "直近の年の平均"),
    "tuned": Text("Tuned to an index", "指標値でチューニング"),
    "given": Text("Typed in", "値を入力する"),
    "ls": Text("Least squares", "最小二乗法"),
    "ml": Text("Maximum likelihood", "最尤法"),
    "mid": Text("The middle of the year", "年の半ば"),
    "pope": Text("Pope: all caught in mid-year", "Pope の近似式（年の半ばに一度に漁獲）"),
    "baranov": Text("Baranov: caught all year round", "Baranov の式（1年を通して漁獲）"),
    "tanaka": Text("Tanaka's exact least squares", "田中法（厳密な最小二乗解）"),
    "fitted": Text("Fitted to the aged fish", "年齢査定の結果に当てはめる"),
    "summed": Text("Sums over the classes", "階級ごとの和"),
    "analytic": Text("The paper's integrals", "論文の積分"),
    "missing": Text("Left out of the fit", "当てはめから除く"),
    "observed": Text("Used as observed", "観測値として使う"),
    "fish": Text("Fish", "尾"),
    "thousand": Text("Thousands", "千尾"),
    "million": Text("Millions", "百万尾"),
    "t": Text("Tonnes", "トン"),
    "showa": Text("Showa", "昭和"),
    "heisei": Text("Heisei", "平成"),
    "reiwa": Text("Reiwa", "令和"),
    "1900": Text("The 1900s", "西暦1900年代"),
    "2000": Text("The 2000s", "西暦2000年代"),
    "ymd": Text("Year, month, day", "年・月・日"),
    "dmy": Text("Day, month, year", "日・月・年"),
    "mdy": Text("Month, day, year", "月・日・年"),
    ".": Text("A point", "ピリオド"),
    ",": Text("A comma", "コンマ"),
    **dict.fromkeys(["f30spr", "f_30spr"], Text("F30%SPR", "F30%SPR")),
    **dict.fromkeys(["f0.1", "f_0.1"], Text("F0.1", "F0.1")),
    "f20spr": Text("F20%SPR", "F20%SPR"),
    "f40spr": Text("F40%SPR", "F40%SPR"),
    "fmax": Text("Fmax", "Fmax"),
}
#: These options have menus of their own: their choices are not declared, or mean something else here.
MENUS = {
    "follows": {
        "B": Text("Biomass", "資源量"),
        "SSB": Text("Spawning stock", "親魚量"),
        "N": Text("Stock in number", "資源尾数"),
        "R": Text("Recruits", "加入量"),
        "NONE": Text("Not used", "使わない"),
    },
    "index_timing": {"start": Text("The start of the year", "年の初め"), "mid": CHOICES["mid"]},
    "age_classes": {
        "exact": Text("Each age that occurs", "現れる年齢の値ごと"),
        "year": Text("Whole years", "満年齢ごと"),
    },
    "landings": {"fish": Text("Numbers of fish", "尾数"), "kg": Text("Weights", "重量")},
    "basis": {
        "mean-lengths": Text("Fish and mean length at age", "年齢別の尾数と平均体長"),
        "mean-weights": Text("Fish and mean weight at age", "年齢別の尾数と平均体重"),
        "curve": Text("Fish at age and a growth curve", "年齢別の尾数と成長式"),
        "sliced-lengths": Text("Lengths and a growth curve", "体長組成と成長式"),
        "lengths": Text("Lengths alone", "体長組成だけ"),
    },
    "only": {
        "slice": Text("Slicing", "切断法"),
        "iterate-length": Text("Iterative method, by length", "反復法（体長別）"),
        "iterate-grade": Text("Iterative method, by grade", "反復法（銘柄別）"),
        "least-squares-length": Text("Least squares, by length", "最小二乗法（体長別）"),
        "least-squares-grade": Text("Least squares, by grade", "最小二乗法（銘柄別）"),
        "age-length-key": Text("Age-length key", "年齢－体長キー"),
        "mixture": Text("Mixture analysis", "多峰解析"),
        "cohort-modes": Text("Modes of broods", "発生群への正規分布の当てはめ"),
    },
    "key_from": {
        "key": Text("Typed in", "組成を入力する"),
        "length-at-age": Text("From length at age", "年齢別の体長から求める"),
        "aged": Text("From aged fish", "年齢査定の結果から求める"),
    },
    "encoding": {
        "cp932": Text("Shift JIS", "シフトJIS"),
        "utf-8": Text("UTF-8", "UTF-8"),
        "utf-16": Text("UTF-16", "UTF-16"),
        "euc-jp": Text("EUC-JP", "EUC-JP"),
    },
    "column": {
        "date": Text("Date", "年月日"),
        "year": Text("Year", "年"),
        "month": Text("Month", "月"),
        "market": Text("Market", "市場"),
        "species": Text("Species", "魚種"),
        "grade": Text("Grade", "銘柄"),
        "length_cm": Text("Length", "体長"),
        "age": Text("Age", "年齢"),
        "count": Text("Fish", "尾数"),
        "weight_kg": Text("Weight", "重量"),
        "mean_kg": Text("Mean weight", "平均体重"),
        "maturity": Text("Maturity", "成熟率"),
        "released": Text("Fish released", "放流尾数"),
        "mixing": Text("Share of hatchery fish", "混入率"),
        "ignore": Text("Not used", "使わない"),
        "keep": Text("Used, though it is in doubt", "そのまま使う"),
    },
}
