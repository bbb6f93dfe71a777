"""These words are for cautions that are carried from workbook to workbook, and for answering them."""

from workbook_engine.text import NUMBER, SENTENCE, WHOLE, WORDS, Term, Text

# In the verdict, the findings and the paragraph

ACCEPTED_MARK = Text("Accepted", "了承済み")
REASON_GIVEN = Text(" (Reason: {reason})", "（理由：{reason}）")
STOP = Text(". ", "。")
OPEN_IN_PARAGRAPH = Text("[Caution] ", "【注意】")
ACCEPTED_IN_PARAGRAPH = Text("[Accepted caution] ", "【了承済みの注意】")
TOLD = Text("{cautions}", "{cautions}")
YEAR_MARK = "※"
SEE_WORKBOOK = Text("[From {}]", "［元：{}］")
FROM_SOURCE = Text("{}: ", "{}: ")
HOW_TO_ANSWER = Text(
    "A caution that you have looked into can be accepted with a reason, on the sheet Answers.",
    "確認が済んだ注意は、「回答」シートに理由を記入して了承できます。",
)
CLEAR_THE_CELL = Text("Once you have checked this, clear the cell.", "確認が済んだら、セルを空にしてください。")
CARRIED_TOPIC = Text("From an earlier step", "前の計算からの注意")
RECORDS_TOPIC = Text("What the records cover", "記録の範囲")
MORE_CAUTIONS = Text(
    "There are {} more cautions on the data, about these years: {}.",
    "データへの注意がほかに {} 件あります（対象の年：{}）。",
)
MORE_CAUTIONS_UNDATED = Text("There are {} more cautions on the data.", "データへの注意がほかに {} 件あります。")
YEAR_MARKS = Term("Note", "注", WORDS)

# The sheet of answers

ANSWERS_SHEET = Text("Answers", "回答")
ANSWERS_TITLE = Text("Accepting a caution", "注意への回答")
ANSWERS_NOTE = Text(
    "To accept a caution, type its number, from the list below, and your reason into a yellow row. "
    "The reason is printed with the figure. When the data behind a caution change, so does its number, "
    "and the reason lapses.",
    "注意を了承するときは、下の一覧にある番号と理由を黄色の行に入力します。理由は結果とともに表示されます。"
    "元のデータが変わると番号も変わり、理由は失効します。",
)
RAISED_NOW = Text("The cautions that are raised now", "現在の注意")
LINE = Term("No.", "No.", WHOLE)
CAUTION_NUMBER = Term("Caution's number", "注意の番号", WHOLE)
FINDING = Term("Caution", "内容", SENTENCE)
REASONS = Text("Reasons for accepting", "了承する理由")
REASON = Term("Reason", "理由", WORDS)
STATE = Term("State of the answer", "回答の状態", WORDS)
HOLDS = Text("Holds", "有効")
LAPSED = Text("Lapsed", "失効")
NO_NUMBER = Text("No number", "番号が未入力")
NO_REASON = Text("No reason", "理由が未入力")

# The Checks sheet

EVERY_CAUTION = Text("Cautions, their numbers and their answers", "注意の番号と回答")
CAUTION_CHECK = Term("Check", "検算の項目", WORDS)
RANK = Term("Cautions so far", "注意の累計", WHOLE)
ANSWER = Term("Reason given", "記入された理由", WORDS)
OWN_WORDS = Term("Finding", "内容", WORDS)
TOLD_SO_FAR = Term("For the paragraph", "報告文に加える文", WORDS)
ALL_TOLD = Term("Cautions for the paragraph", "報告文に加える注意", WORDS)
OPEN_SO_FAR = Term("Open so far", "未了承の累計", WHOLE)
DIGESTS = Text("Digests of the inputs, from which a caution's number is made", "注意の番号の元になる、入力値の要約値")
INPUT = Term("Input", "入力欄", WORDS)
DIGEST = Term("Digest", "要約値", NUMBER)
ROW_DIGEST = Term("Digest of the row's inputs", "その行の入力値の要約値", NUMBER)
