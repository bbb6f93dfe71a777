"""Words that every workbook has: sheet names, the verdict, the checks and the About sheet."""

from workbook_engine.frame.remark import ERROR
from workbook_engine.text import FLAG, PLAIN, SENTENCE, WHOLE, WORDS, Term, Text

RESULTS_SHEET = Text("Results", "結果")
INPUT_SHEET = Text("Input", "入力")
SOLVED_FOR_SHEET = Text("Solved for", "求解時の入力")
CHECKS_SHEET = Text("Checks", "検算")
ABOUT_SHEET = Text("About", "説明")
INPUT_NOTE = Text(
    "Type into the yellow cells; the Results sheet follows at once. When pasting, paste values only.",
    "黄色のセルに入力すると、「結果」シートがすぐに更新されます。貼り付けるときは「値の貼り付け」を使ってください。",
)
TITLE = Term("Name of the data", "データの名前", WORDS)
SUBTITLE = Term("Name of the data", "データの名前", SENTENCE)
GOOD_MARK = Text("OK", "良好")
CAUTION_MARK = Text("Caution", "注意")
BAD_MARK = Text("Do not use", "使用不可")
INFO_MARK = Text("Note", "参考")
WAITING_MARK = Text("Waiting for input", "入力待ち")
VERDICT = Term("Overall check", "総合判定", SENTENCE)
VERDICT_GOOD = GOOD_MARK + Text(": every check passes.", "：すべての検算に合格しています。")
VERDICT_CAUTION = CAUTION_MARK + Text(
    ': the arithmetic checks pass, but read "What to trust" below before you quote these figures.',
    "：計算の検算は合っていますが、数値を使う前に下の「結果の信頼性」を確認してください。",
)
COLON = Text(": ", "：")
SPACE = Text(" ", "")
COMMA = Text(", ", "、")
TRUST = Text("What to trust", "結果の信頼性")
TOPIC = Term("Topic", "項目", WORDS)
STATUS = Term("Status", "判定", WORDS)
EXPLANATION = Term("What it means", "内容", SENTENCE)
NOTHING_FOUND = Text("No problem found.", "問題は見つかりません。")
CHECKS_NOTE = Text(
    "Every check is a formula. The first sheet sums them up.",
    "検算はすべて数式です。まとめは「結果」シートにあります。",
)
EVERY_CHECK = Text("Every check, the gravest first", "検算の一覧（重大なものから順に）")
CHECK = Term("Check", "検算の項目", WORDS)
RAISED = Term("Raised", "該当", FLAG)
MESSAGE = Term("Message", "表示する文", SENTENCE)
THRESHOLDS = Text("Thresholds and figures that the checks use", "検算に使う基準値と数値")
WHICH = Text("Where the checks are raised, by {}", "{}ごとの該当状況")
LIST_OF = Term("{}: list", "{}の一覧", WORDS)
LONGEST_LIST = Term("A list in a message ends past (characters)", "文中の一覧を打ち切る文字数", WHOLE)
INPUT_TOPIC = Text("Valid entries", "入力値")
INPUT_BLOCK = Term("Input", "入力欄", WORDS)
BAD_ENTRIES = ERROR("bad_input", INPUT_TOPIC)(
    "These inputs hold text or a number out of range: {}. Correct them on the Input sheet.",
    "次の入力欄に、文字または範囲外の数値があります：{}。「入力」シートで修正してください。",
)
SOLVED_FOR_TITLE = Text("The inputs that the pink numbers were solved for", "ピンクの数値を求めたときの入力値")
SOLVED_FOR_NOTE = Text(
    "These copies are compared with the Input sheet, so the workbook knows when the pink numbers are out of date.",
    "この控えを「入力」シートと比べて、ピンクの数値が古くなっていないかを判定します。",
)
COPIES = Text("The inputs as they were", "入力値の控え")
WAS_SOLVED = Term("Solved by the engine", "エンジンで求解済み", FLAG)
CHANGED_SINCE = Term("Differences: {}", "控えとの相違：{}", WHOLE)
CURRENT = Term("The pink numbers are up to date", "ピンクの数値は最新", FLAG)
SOLVED_TOPIC = Text("Solved numbers", "エンジンで求める値")
STALE = Text(
    'The pink numbers have not been solved for these inputs. Run "workbook-engine fill" on this file to solve them.',
    "ピンクの数値は、現在の入力に対してまだ求められていません。このファイルに「workbook-engine fill」を実行してください。",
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
        "2. Read the overall check at the top of the Results sheet, then the table and what to trust.",
        "2. 「結果」シートの一番上の総合判定を確認してから、表と「結果の信頼性」を読みます。",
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
ITERATION = Term("Iteration", "反復回数", WHOLE)
ITERATION_PATTERN = Text("iteration {}", "反復{}回目")
NORMAL_POINT = Term("Standard errors to a 95% limit", "95%信頼限界までの標準誤差の倍数", PLAIN)
ROW_DRAWN = Term("Row drawn", "描く行", WHOLE)
