"""Words that every workbook has: sheet names, the verdict, the checks and the About sheet."""

from workbook_engine.frame.remark import ERROR
from workbook_engine.frame.words import CAUTION_MARK, GOOD_MARK
from workbook_engine.text import SENTENCE, WORDS, Term, Text

TITLE = Term("Name of the data", "データの名前", WORDS)
SUBTITLE = Term("Name of the data", "データの名前", SENTENCE)
VERDICT_GOOD = GOOD_MARK + Text(": every check passes.", "：すべての検算に合格しています。")
VERDICT_CAUTION = CAUTION_MARK + Text(
    ': the arithmetic checks pass, but read "What to trust" below before you quote these figures.',
    "：計算の検算は合っていますが、数値を使う前に下の「結果の信頼性」を確認してください。",
)
TRUST = Text("What to trust", "結果の信頼性")
TOPIC = Term("Topic", "項目", WORDS)
STATUS = Term("Status", "判定", WORDS)
EXPLANATION = Term("What it means", "内容", SENTENCE)
NOTHING_FOUND = Text("No problem found.", "問題は見つかりません。")
INPUT_TOPIC = Text("Valid entries", "入力値")
BAD_ENTRIES = ERROR("bad_input", INPUT_TOPIC)(
    "These inputs hold text or a number out of range: {}. Correct them on the Input sheet.",
    "次の入力欄に、文字または範囲外の数値があります：{}。「入力」シートで修正してください。",
)
STALE = Text(
    'The pink numbers have not been solved for these inputs. Run "workbook-engine fill" on this file to solve them.',
    "ピンクの数値は、現在の入力に対してまだ求められていません。このファイルに「workbook-engine fill」を実行してください。",
)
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
