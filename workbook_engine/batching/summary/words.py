"""This module holds the words of a batch's summary workbook."""

from workbook_engine.frame.words import BAD_MARK, CAUTION_MARK, GOOD_MARK
from workbook_engine.text import FISH, KG, PER_YEAR, PLAIN, SENTENCE, WHOLE, WORDS, Term, Text, Unit

_COUNT = PLAIN.shown_as("#,##0")

FRONT_SHEET = Text("Summary", "総括")
TITLE = Text("Summary of the workbooks", "ブックの総括表")
FRONT_NOTE = Text(
    "Figures are copied from the workbooks and added up here by formulas. Follow a link to see where one came from.",
    "各ブックの数値を写し、数式で集計しています。リンクをたどると、元になったブックを確認できます。",
)
GOOD = GOOD_MARK + Text(
    ": every workbook is checked and up to date, and every source row is accounted for.",
    "：すべてのブックが検算済み・最新で、元の記録の収支も合っています。",
)
DOUBTFUL = CAUTION_MARK + Text(": ", "：")
BAD = BAD_MARK + Text(
    " as a whole, since some figures are missing or out of date. ", "：欠けている数値や未更新の数値があります。"
)
MORE_CAUTIONS = Text(" (And {} more on the Warnings sheet.)", "（ほか{}件は「注意」シート）")
WORKBOOKS_GOOD = Term("Workbooks checked and up to date", "検算済みで最新のブック", _COUNT)
WORKBOOKS_BAD = Term("Workbooks failed or edited", "失敗・未更新・編集済みのブック", _COUNT)
ERRORS = Term("Errors", "エラーの件数", _COUNT)
WARNINGS = Term("Warnings", "注意の件数", _COUNT)
ROWS_LEFT_OUT = Term("Source rows left out", "集計に含めていない行", _COUNT)
UNBALANCED = Term("Totals that do not reconcile", "収支が合わない項目", _COUNT)
MADE_BY = Text("Made by workbook-engine {version} from {project}", "workbook-engine {version} で {project} から作成")

# A chart's labels take this format. Without the spaces, LibreOffice sets years so close that they read as one number.
_SPACED = WHOLE.shown_as('"  "0"  "')
FISCAL_YEAR = Term("Fiscal year", "年度", _SPACED)
ALL_YEARS = Text("All years", "全期間")
BY_YEAR = Text("Numbers at age by year: {}", "年別の年齢別尾数：{}")
MEASURED_BY_YEAR = Text("Measured fish at age by year, not raised: {}", "年別の年齢別測定尾数（引き伸ばし前）：{}")
SHARES_BY_YEAR = Text("Age composition by year: {}", "年別の年齢組成：{}")
SOURCE = Term("From", "元のブック", WORDS)
OPEN = Text("Workbook", "ブックを開く")
SEVERAL = Text("{} workbooks", "ブック{}冊")
SOME_FAILED = Text("{} failed", "{}冊が失敗")
COUNTS_CAPTION = Text("The workbooks and the records", "ブックと記録の状況")

_TONNES = Unit("t", "トン", '#,##0.0"  "')  # the spaces keep it from the words in the next cell
_F = PER_YEAR.shown_as("0.00")
ASSESSMENTS = {
    "assessment": Text("Stock assessment", "資源評価"),
    "stocking": Text("Effect of releases", "放流効果"),
    "vpa": Text("Cohort analysis (VPA)", "コホート解析（VPA）"),
    "multi-cohort": Text("Multi-cohort analysis", "多年級群解析"),
    "status": Text("Level, trend and ABC", "水準・動向と ABC"),
    "per-recruit": Text("Yield and spawners per recruit", "YPR・SPR 解析"),
    "forecast": Text("Forecast", "将来予測"),
}
METHOD_TABS = {
    **ASSESSMENTS,
    "assessment": Text("Assessed stocks at age", "資源評価の年齢別尾数"),
    "per-recruit": Text("YPR and SPR", "YPR・SPR"),
    "series": Text("Landings at age", "年齢別の水揚"),
    "iterate": Text("Iterative method", "反復法"),
    "least-squares": Text("Least squares", "最小二乗法"),
    "age-length-key": Text("Age-length key", "年齢－体長キー"),
    "mixture": Text("Mixture analysis", "多峰解析"),
    "cohort-modes": Text("Modes of broods", "発生群の分解"),
    "slice": Text("Slicing", "切断法"),
    "compare": Text("Methods compared", "方法の比較"),
    "growth": Text("Growth", "成長式"),
    "raise": Text("Raising", "引き伸ばし"),
    "survival": Text("Survival", "生残率"),
    "catch-curve": Text("Catch curve", "漁獲物曲線"),
    "size-limit": Text("Size limit", "体長制限"),
    "sample-size": Text("Sample size", "標本数"),
}
PREFECTURE_TITLE = Text("Level and trend of the stocks", "資源の水準と動向の一覧")
TITLED_STOCKS = Text("{}: level and trend of the stocks", "{}　資源の水準と動向の一覧")
STOCKS_CAPTION = Text(
    "How each stock stands. Its name opens its report.", "各資源の状態（名前をクリックすると資源評価票が開きます）"
)
LEVEL_WORDS = {"low": Text("low", "低位"), "middle": Text("middle", "中位"), "high": Text("high", "高位")}
TREND_WORDS = {
    "decreasing": Text("decreasing", "減少"),
    "stable": Text("stable", "横ばい"),
    "increasing": Text("increasing", "増加"),
}
LAST_LEVEL = Term("Last year's level", "前年の水準", WORDS)
LAST_TREND = Term("Last year's trend", "前年の動向", WORDS)
BASIS = Term("Judged by", "判断の指標", WORDS)
BASES = {
    "catch": Text("catch", "漁獲量"),
    "index": Text("index", "指標値"),
    "biomass": Text("biomass", "資源量"),
    "ssb": Text("SSB", "親魚量"),
}
CAUTION = Term("Verdict and cautions", "判定と注意点", SENTENCE)
VERDICTS = {"good": GOOD_MARK, "caution": CAUTION_MARK, "failed": BAD_MARK}
ALL_ACCEPTED = Text("Accepted", "了承済み")
ACCEPTED = Text("{} (Reason: {})", "{}（理由：{}）")
CAUTION_LINE = Text("※ {}", "※ {}")
MARK = Term("※", "※", WORDS)
WITH_PART_OF_YEAR = Text("{}, with {}", "{}　{}を含む")
NOT_KNOWN = Text("-", "－")
RECOMPUTED = Text("{}*", "{}*")
RECOMPUTED_NOTE = Text(
    "* Worked out again from today's data up to last year, since last year's report is not known.",
    "* 前年の報告が分からないため、現在のデータから前年までの分で計算し直したものです。",
)
BY_CATCH_NOTE = Text(
    "A level and a trend that are judged by catch also follow how much is fished.",
    "漁獲量で判断した水準と動向は、操業の増減にも左右されます。",
)
WHOLE_YEARS_NOTE = Text(
    "The year and its catch are the last that the stock was judged by.",
    "年と漁獲量は、評価に使った最後の年のものです。",
)
STOCKS_SHEET = Text("Stocks", "資源の推移")
STOCKS_TITLE = Text("Each stock over the years", "各資源の推移")
LATEST_CAPTION = Text("The latest year, and the catch to come", "最新年の数値と、今後の漁獲量")
ADVICE_YEAR = Term("Year to come", "対象年", WHOLE)
ADVICE_CATCH = Term("Forecast or ABC", "予測漁獲量・ABC", _TONNES)
ADVICE_KIND = Term("Kind", "種別", WORDS)
ADVICE_KINDS = {"forecast": Text("a forecast", "将来予測"), "abc": Text("an ABC, type 2", "ABC（2系）")}
AGES_SHEET = Text("Numbers at age", "年齢別尾数")
AGES_TITLE = Text("Numbers at age by year", "年別の年齢別尾数")
AGE = Text("age {:g}", "{:g}歳")
AGE_AND_OLDER = Text("age {:g}+", "{:g}歳以上")
STOCK = Term("Stock", "資源", WORDS)
THE_STOCK = Text("All records", "全体")
TOLD_APART = Text("{} ({})", "{}（{}）")
OF_STOCK = Text("{}: {}", "{}：{}")
LEVEL = Term("Level", "水準", WORDS)
TREND = Term("Trend", "動向", WORDS)
YEAR = Term("Year", "年", _SPACED)
LATEST_YEAR = Term("Year", "最新年", WHOLE)
BIOMASS = Term("Biomass", "資源量", _TONNES)
SSB = Term("Spawning stock", "親魚量", _TONNES)
CATCH = Term("Catch", "漁獲量", _TONNES)
CATCH_IN_FISH = Term("Catch", "漁獲尾数", FISH)
NUMBER = Term("Stock in number", "資源尾数", FISH)
INDEX = Term("Index of abundance", "資源量指標値", PLAIN.shown_as("#,##0.00"))
WEIGHTS = {"biomass_kg": BIOMASS, "ssb_kg": SSB, "catch_kg": CATCH}
BIOMASS_CAPTION = Text("Biomass, spawning stock and catch", "資源量・親魚量・漁獲量")
FUTURE_CATCH = Text("Forecast catch", "漁獲量の将来予測")
FUTURE_SSB = Text("Forecast spawning stock", "親魚量の将来予測")
TIMES_F = Term("Current F x {}", "現状F×{}", _TONNES)
NAMED_SCENARIO = Term("{}", "{}", _TONNES)
POINTS_CAPTION = Text("Current F and its reference points", "現状の F と管理基準値")
POINTS = {
    "f_current": Term("Current F", "現状の F", _F),
    "percent_spr": Term("%SPR at current F", "現状の%SPR", PLAIN.shown_as("0.0")),
    **{
        name: Term(said, said, _F)
        for name, said in (("f_30spr", "F30%SPR"), ("f_0.1", "F0.1"), ("f_med", "Fmed"), ("f_max", "Fmax"))
    },
}
RECRUITS_BY = Text("{}, recruits", "{}による加入尾数")
YEAR_CLASS = Term("Year of recruitment", "加入年", _SPACED)
RECRUITS = Term("Recruits", "加入尾数", FISH)
SOURCES_CAPTION = Text("Where these figures are from", "元になったブック")
ITS_WORKBOOKS = Term("Workbook", "ブック", WORDS)

STEP_NOTE = Text("A row for each workbook. Its name opens it.", "1行が1冊のブックです。名前をクリックすると開きます。")
WORKBOOK = Term("Workbook", "ブック", WORDS)
STATUS = Term("State", "状態", WORDS)
BY_WORKBOOK = Text("Numbers at age by workbook: {}", "ブック別の年齢別尾数：{}")
FISH_GIVEN = Term("Put in", "入力した尾数", FISH)
NO_AGE = Term("Given no age", "年齢不明", FISH)
MAIN_FIGURES = Text("Main figures", "主な数値")
CAUTIONED = Text("Has cautions", "注意あり")
STATUSES = {
    "current": Text("Up to date", "最新"),
    "edited": Text("Edited", "編集済み"),
    "outdated": Text("Out of date", "未更新"),
    "failed": Text("Failed", "失敗"),
}
LEVELS = {"error": Text("Error", "エラー"), "warning": Text("Warning", "注意"), "note": Text("Note", "参考")}

BALANCE_SHEET = Text("Reconciliation", "収支")
BALANCE_TITLE = Text("What came in, and where it went", "読み込んだ記録と、その行き先")
BALANCE_NOTE = Text(
    "What was read or estimated equals what is in workbooks, in groups that failed, not selected, or left out. "
    "Rows of totals count as rows, but not as fish or kg. In a cross-table each cell counts as a row.",
    "「読み込み」と「推定」の和は、「ブックに使用」「作成失敗」「対象外」「除外」の和に等しくなります。"
    "合計行は行数にだけ数え、尾数と重量には数えません。クロス表ではセル1つを1行と数えます。",
)
USE = Term("Step: records", "手順：記録", WORDS)
QUANTITIES = {
    "rows": (Text("Rows", "行数"), Unit("rows", "行", "#,##0")),
    "fish": (Text("Fish; some may be estimated from weight or boxes", "尾数（推定は重量・箱数から求めた分）"), FISH),
    "kg": (Text("Weight", "重量"), KG.shown_as("#,##0.0")),
}
FLOWS = {
    "read": Term("Read", "読み込み"),
    "estimated": Term("Estimated", "推定"),
    "used": Term("In workbooks", "ブックに使用"),
    "failed": Term("In failed groups", "作成失敗"),
    "not_selected": Term("Not selected", "対象外"),
    "left_out": Term("Left out", "除外"),
}
DIFFERENCE = Term("In less out", "差")

NOTHING_LISTED = Text("There are none.", "該当するものはありません。")
_STEP = Text("Step", "手順")
_FILE = Text("File", "ファイル")
WORKBOOKS_SHEET = Text("Workbooks", "ブック一覧")
WORKBOOKS_NOTE = Text(
    "Every workbook, with the files and earlier workbooks that it is made from.",
    "すべてのブックと、その元になったファイル・前の手順のブックです。",
)
WORKBOOKS_COLUMNS = {
    "step": _STEP,
    "period": Text("Period", "期間"),
    "market": Text("Market", "市場"),
    "species": Text("Species", "魚種"),
    "workbook": WORKBOOK,
    "status": STATUS,
    "sources": Text("Made from", "元になったもの"),
}
WARNINGS_SHEET = Text("Warnings", "注意")
WARNINGS_NOTE = Text("Errors, warnings and notes, the gravest first.", "エラー、注意、参考の順に並べています。")
WARNINGS_COLUMNS = {"level": Text("Kind", "区分"), "workbook": WORKBOOK, "message": Text("Message", "内容")}
CAUTIONS_SHEET = Text("Answers to cautions", "注意点への回答")
CAUTIONS_NOTE = Text(
    "A caution is accepted by its number and a reason, in the workbook's yellow cells or in the project.",
    "注意点は、番号と理由をブックの黄色のセルかプロジェクトに書くと了承できます。",
)
CAUTIONS_COLUMNS = {
    "workbook": WORKBOOK,
    "number": Text("Number", "番号"),
    "reason": Text("Reason for accepting it", "了承の理由"),
    "message": Text("Caution", "注意点"),
}
LEFT_OUT_SHEET = Text("Left out", "除外した行")
LEFT_OUT_NOTE = Text("Source rows that are in no workbook, and why. ", "ブックに含めていない行と、その理由です。")
LIST_IS_CUT = Text(
    "These are the first {shown:,} of the {all:,} in left_out.csv.",
    "left_out.csv にある {all:,} 行のうち、最初の {shown:,} 行です。",
)
LEFT_OUT_COLUMNS = {
    "file": _FILE,
    "sheet": Text("Sheet", "シート"),
    "row": Text("Row", "行"),
    "step": _STEP,
    "message": Text("Reason", "理由"),
}
FILES_SHEET = Text("Files", "入力ファイル")
FILES_NOTE = Text("The input files, and every choice made in reading them.", "入力ファイルと、読み取りの記録です。")
FILES_COLUMNS = {
    "file": _FILE,
    "use": Text("Used as", "用途"),
    "rows": Text("Rows", "行数"),
    "left_out": Text("Left out", "除外"),
    "sha256": Text("SHA-256", "SHA-256"),
    "notes": Text("How it was read", "読み取りの記録"),
}
