"""These are the words that every workbook has: sheet names, the verdict, the checks and the About sheet."""

from workbook_engine.frame.remark import CAUTION, ERROR, Remark
from workbook_engine.text import FLAG, PLAIN, SENTENCE, TINY, WHOLE, WORDS, Term, Text

RESULTS_SHEET = Text("Results", "結果")
DETAILS_SHEET = Text("Details", "詳細")
CONTENTS_SHEET = Text("Contents", "目次")
INPUT_SHEET = Text("Input", "入力")
SOLVED_FOR_SHEET = Text("Solved for", "求解時の入力")
CHECKS_SHEET = Text("Checks", "検算")
ABOUT_SHEET = Text("About", "説明")

INPUT_NOTE = Text(
    "Type into the yellow cells; the first sheet follows at once. When pasting, paste values only.",
    "黄色のセルに入力すると、最初のシートの結果がすぐに更新されます。貼り付けるときは「値の貼り付け」を使ってください。",
)
TITLE = Term("Species, market, period", "魚種・市場・期間", WORDS)
SUBTITLE = Term("Species, market, period", "魚種・市場・期間", SENTENCE)
REFUSED_TITLE = Text("Check this entry", "入力値を確認してください")
REFUSED = Text("Enter {}.", "{}を入力してください。")

GOOD_MARK = Text("OK", "良好")
CAUTION_MARK = Text("Caution", "注意")
BAD_MARK = Text("Do not use", "使用不可")
INFO_MARK = Text("Note", "参考")
WAITING_MARK = Text("Waiting for input", "入力待ち")
VERDICT = Term("Overall check", "総合判定", SENTENCE)


VERDICT_GOOD = GOOD_MARK + Text(
    ": the checks found nothing wrong in this data.", "：このデータに問題は見つかりませんでした。"
)
COLON = Text(": ", "：")
SPACE = Text(" ", "")
COMMA = Text(", ", "、")


SEE_SHEET = Text("[See sheet {}]", "［確認先：「{}」シート］")
SEE_CELLS = Text("[See Input!{}]", "［確認先：入力!{}］")
SEE_ROW = Text("[See Input, row {}]", "［確認先：「入力」シート {} 行目］")
SEE_MORE = Text(" {count} more at the foot of this sheet.", "ほかに {count} 件あります（このシートの末尾）。")
FINDINGS = Text("What the checks found", "検算で見つかった点")
FINDING = Term("Finding {}", "見つかった点 {}", SENTENCE)
NOTHING_FOUND = Text(
    "Nothing. The Checks sheet lists every check.", "ありません。検算の全項目は「検算」シートにあります。"
)
REST = Term("Further findings", "そのほかの点", SENTENCE)
REST_ON_CHECKS = Text("The rest are on the Checks sheet.", "続きは「検算」シートにあります。")

TO_REPORT = Text("To report: {}", "報告値：{}")
ASSUMPTIONS = Term("Assumptions", "前提", SENTENCE)
ASSUMING = Text("Rests on:", "前提：")
PARAGRAPH = Term("To paste into a report", "報告書に貼り付ける文", SENTENCE)
ABOUT_SAMPLE = Text("{name}:", "【{name}】")
CITED = Text("Source: {}", "出典：{}")
CHART_TITLE = Term("Title of the chart", "図の題名", WORDS)
OF_SAMPLE = Text(" ({name})", "（{name}）")

CONTENTS_NOTE = Text(
    "Click a name to go there. The tabs of each part share a colour, and those with cells to type into are yellow.",
    "シート名をクリックすると移動します。シート見出しは計算の段階ごとに色分けしてあり、入力するシートは黄色です。",
)
TO_READ = Text("To read", "結果を読む")
TO_TYPE = Text("To type into", "入力する")
TO_CHECK = Text("To check the whole", "全体を確かめる")

RESULTS_OF = Text("{} results", "{}の結果")
FED_SHEET = Text("{} links", "{}への引き継ぎ")
FED_TITLE = Text("{}: what it takes from the earlier parts", "{}：前の段階から引き継ぐ値")
FED_NOTE = Text(
    "Nothing is typed here. Each cell refers to a result of an earlier part.",
    "このシートには入力しません。どのセルも、前の段階の結果を参照しています。",
)
FED_CAPTION = Text("Taken over", "引き継ぐ値")
BEFORE_FEEDING = Text("How they are made from the earlier results", "前の段階の結果からの計算")
SHEET_OF_PART = Text("{} ({})", "{}（{}）")

DETAILS_TITLE = Text("Details and further charts", "結果の詳細と図")
DETAILS_NOTE = Text(
    "These figures are worked out whatever the verdict. Read that on the first sheet before you use any.",
    "このシートの数値は、総合判定にかかわらず計算されます。使う前に最初のシートの総合判定を確認してください。",
)
AS_NUMBERS = Text("{} as typed, and as a number", "入力された{}の読み取り")
FOR_WORDS_AND_CHARTS = Text("Cells for the sentences and the charts", "文と図に使う値")
HAS_POINT = Term("Has a point", "描く点あり", FLAG)

QUERIES = Term("Open queries", "要確認事項", WORDS)
QUOTED_QUERY = Term("Open queries, as quoted", "要確認事項（引用する部分）", WORDS)
OPEN_QUERY = Remark(
    code="open_query",
    level=CAUTION,
    topic=Text("Reading the files", "入力ファイルの読み取り"),
)

CHECKS_NOTE = Text(
    "Every check is a formula. The first sheet sums them up.",
    "検算はすべて数式です。まとめは最初のシートにあります。",
)
EVERY_CHECK = Text("Every check, the gravest first", "検算の一覧（重大なものから順に）")
CHECK = Term("Check", "検算の項目", WORDS)
RAISED = Term("Raised", "該当", FLAG)
MESSAGE = Term("Message", "表示する文", SENTENCE)
FOUND_SO_FAR = Term("Found so far", "該当の累計", WHOLE)
USABLE = Term("No input is missing or wrong", "入力に不足も誤りもない", FLAG)
GRAVE = Term("Findings that bear on the verdict", "総合判定に関わる該当の数", WHOLE)
MORE_GRAVE = Term("Findings besides the gravest", "最も重大なもの以外の該当の数", WHOLE)
THRESHOLDS = Text("Thresholds and figures that the checks use", "検算に使う基準値と数値")
WHICH = Text("Where the checks are raised, by {}", "{}ごとの該当状況")
LIST_OF = Term("{}: list", "{}の一覧", WORDS)
LONGEST_LIST = Term("A list in a message ends past (characters)", "文中の一覧を打ち切る文字数", WHOLE)


INPUT_BLOCK = Term("Input", "入力欄", WORDS)
INPUT_AT = Text("{} (Input!{})", "{}（入力!{}）")
BAD_ENTRIES = Remark(
    code="bad_input",
    level=ERROR,
    topic=Text("Valid entries", "入力値"),
    en="These inputs hold text or a number out of range: {}.",
    ja="次の入力欄に、文字または範囲外の数値があります：{}。",
)

SOLVED_FOR_TITLE = Text("The inputs that the pink numbers were solved for", "ピンクの数値を求めたときの入力値")
SOLVED_FOR_NOTE = Text(
    "These copies are compared with the Input sheet, so the workbook knows when the pink numbers are out of date.",
    "この控えを「入力」シートと比べて、ピンクの数値が古くなっていないかを判定します。",
)
COPIES = Text("The inputs as they were", "入力値の控え")
WAS_SOLVED = Term("Solved by the engine", "エンジンで求解済み", FLAG)
CHANGED_SINCE = Term("Differences: {}", "控えとの相違：{}", WHOLE)
DIFFERS = Term("Differs: {}", "控えと相違：{}", FLAG)
ROUNDING = Term("Relative difference that is only rounding", "丸め誤差とみなす相対差", TINY)
CURRENT = Term("The pink numbers are up to date", "ピンクの数値は最新", FLAG)
SOLVED_TOPIC = Text("Solved numbers", "エンジンで求める値")

STALE = Text(
    "The pink numbers have not been solved for these inputs. To solve them, mend this file on the engine's page.",
    "ピンクの数値は、現在の入力に対してまだ求められていません。エンジンの画面でこのファイルを修復すると、求め直せます。",
)

METHOD = Text("Method", "手法")
SOURCE = Text("Source", "出典")
HOW_TO_USE = Text("How to use", "使い方")
STEPS = (
    Text(
        "1. Type into the yellow cells of the Input sheet. Spare rows and ages at the end may stay empty.",
        "1. 「入力」シートの黄色のセルに入力します。末尾の余った行や年齢は空欄のままでかまいません。",
    ),
    Text(
        "2. Read the overall check at the top of the first sheet, then the figure marked for reporting.",
        "2. 最初のシートの一番上の総合判定を確認してから、「報告値」を読みます。",
    ),
    Text(
        "3. Select any cell to see its formula. Sheets are protected against slips only, with no password. "
        "Do not insert rows or columns: make a larger template instead.",
        "3. セルを選ぶと数式を確認できます。シートの保護は誤操作を防ぐためのもので、パスワードはありません。"
        "行や列は挿入せず、足りないときは大きいテンプレートを作ってください。",
    ),
)
COLOURS = Text("Colours", "色の意味")
COLOUR_KEY = {
    "input": Text(
        "Yellow: an input. Only these cells are unlocked.", "黄色：入力欄。ロックされていないのはこのセルだけです。"
    ),
    "answer": Text("Light blue: an answer.", "水色：結果。"),
    "solved": Text(
        "Pink: a number that the engine solved for. It does not follow the inputs until the engine solves again.",
        "ピンク：エンジンが求めた数値。入力を変えても、エンジンで求め直すまでは変わりません。",
    ),
}
MADE_BY = Text("Made by", "作成ソフト")
VERSIONS = Text("workbook-engine {version}, workbook format {format}", "workbook-engine {version}、ブック形式 {format}")
PROVENANCE = Text("Input files and how they were read", "入力ファイルと読み取りの記録")
NO_FILES = Text("None: the inputs are typed in.", "なし（直接入力）。")

UNKNOWN_METHOD = Text("There is no method called {}. ", "{} という手法はありません。")
MISSING = Text("{method} needs {flags}. {help}", "{method} には {flags} が必要です。{help}")
NOT_BOTH = Text("Give {} or {}, not both.", "{} と {} はどちらか一方だけ指定してください。")

ITERATION = Term("Iteration", "反復回数", WHOLE)
ITERATION_PATTERN = Text("iteration {}", "反復{}回目")

NORMAL_POINT = Term("Standard errors to a 95% limit", "95%信頼限界までの標準誤差の倍数", PLAIN)
ROW_DRAWN = Term("Row drawn", "描く行", WHOLE)
FIGURE_NAME = Text("Figure", "項目")
FIGURE_VALUE = Text("Value", "値")
