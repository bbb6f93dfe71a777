"""This module holds the words of a batch's summary workbook."""

from workbook_engine.frame.words import BAD_MARK, CAUTION_MARK, GOOD_MARK
from workbook_engine.text import FISH, KG, PER_YEAR, PLAIN, WHOLE, WORDS, Term, Text, Unit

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
DOUBTFUL = CAUTION_MARK + Text(
    ": the workbooks are checked and the records add up, but read the Warnings sheet before you quote these figures.",
    "：検算と収支は合っていますが、数値を使う前に「注意」シートを確認してください。",
)
BAD = BAD_MARK + Text(
    " as a whole: some figures are missing, short or not in their workbooks. The Warnings sheet says which.",
    "：欠けている数値や、ブックに反映できていない数値があります。該当箇所は「注意」シートで確認してください。",
)
WORKBOOKS_GOOD = Term("Workbooks checked and up to date", "検算済みで最新のブック", _COUNT)
WORKBOOKS_BAD = Term("Workbooks failed or edited", "失敗・未更新・編集済みのブック", _COUNT)
ERRORS = Term("Errors", "エラーの件数", _COUNT)
WARNINGS = Term("Warnings", "注意の件数", _COUNT)
ROWS_LEFT_OUT = Term("Source rows left out", "集計に含めていない行", _COUNT)
UNBALANCED = Term("Totals that do not reconcile", "収支が合わない項目", _COUNT)
MADE_BY = Text("Made by workbook-engine {version} from {project}", "workbook-engine {version} で {project} から作成")

FISCAL_YEAR = Term("Fiscal year", "年度", WHOLE)
ALL_YEARS = Text("All years", "全期間")
BY_YEAR = Text("Numbers at age by year: {}", "年別の年齢別尾数：{}")
MEASURED_BY_YEAR = Text("Measured fish at age by year, not raised: {}", "年別の年齢別測定尾数（引き伸ばし前）：{}")
SHARES_BY_YEAR = Text("Age composition by year: {}", "年別の年齢組成：{}")
SOURCE = Term("From", "元のブック", WORDS)
OPEN = Text("Workbook", "ブックを開く")
SEVERAL = Text("{} workbooks", "ブック{}冊")
SOME_FAILED = Text("{} failed", "{}冊が失敗")
COUNTS_CAPTION = Text("The workbooks and the records", "ブックと記録の状況")

_TONNES = Unit("t", "トン", "#,##0.0")
_F = PER_YEAR.shown_as("0.00")
ASSESSMENTS = {
    "vpa": Text("Cohort analysis (VPA)", "コホート解析（VPA）"),
    "multi-cohort": Text("Multi-cohort analysis", "多年級群解析"),
    "status": Text("Level, trend and ABC", "水準・動向と ABC"),
    "per-recruit": Text("Yield and spawners per recruit", "YPR・SPR 解析"),
    "forecast": Text("Forecast", "将来予測"),
}
STOCKS_CAPTION = Text("How each stock stands in its latest year", "資源の状態（最新年）")
STOCK = Term("Stock", "資源", WORDS)
ITS_STATE = Term("Workbooks", "ブック", WORDS)
THE_STOCK = Text("All records", "全体")
TOLD_APART = Text("{} ({})", "{}（{}）")
OF_STOCK = Text("{}: {}", "{}：{}")
LEVEL = Term("Level", "水準", WORDS)
TREND = Term("Trend", "動向", WORDS)
YEAR = Term("Year", "年", WHOLE)
LATEST_YEAR = Term("Year", "最新年", WHOLE)
BIOMASS = Term("Biomass", "資源量", _TONNES)
SSB = Term("Spawning stock", "親魚量", _TONNES)
CATCH = Term("Catch", "漁獲量", _TONNES)
NUMBER = Term("Stock in number", "資源尾数", FISH)
INDEX = Term("Index of abundance", "資源量指標値", PLAIN.shown_as("#,##0.00"))
PERCENT_SPR = Term("%SPR at current F", "現状の%SPR", PLAIN.shown_as("0.0"))
ABC = Term("ABC, type 2 rule", "ABC（2系）")
BIOMASS_CAPTION = Text("Biomass, spawning stock and catch", "資源量・親魚量・漁獲量")
FUTURE_CATCH = Text("Forecast catch", "漁獲量の将来予測")
FUTURE_SSB = Text("Forecast spawning stock", "親魚量の将来予測")
TIMES_F = Term("Current F x {}", "現状F×{}", _TONNES)
POINTS_CAPTION = Text("Current F and its reference points", "現状の F と管理基準値")
POINTS = {
    "f_current": Term("Current F", "現状の F", _F),
    **{
        name: Term(said, said, _F)
        for name, said in (("f_30spr", "F30%SPR"), ("f_0.1", "F0.1"), ("f_med", "Fmed"), ("f_max", "Fmax"))
    },
}
RECRUITS_BY = Text("{}, recruits", "{}による加入尾数")
YEAR_CLASS = Term("Year of recruitment", "加入年", WHOLE)
RECRUITS = Term("Recruits", "加入尾数", FISH)
SOURCES_CAPTION = Text("Where these figures are from", "元になったブックと注意点")
ITS_WORKBOOKS = Term("Workbook", "ブック", WORDS)

STEP_TITLE = Text("{}: {}", "{}：{}")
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
