"""Words of the local page."""

from workbook_engine.text import Text

APP = Text(
    "Open a page in the browser that does all this with no command line.",
    "コマンドを使わずに操作できる画面をブラウザーで開きます。",
)
NO_BROWSER = Text("Only print the page's address.", "ブラウザーを開かず、画面のアドレスだけを表示します。")
RUNNING = Text(
    "The page is at the address above. Keep this window open while you use it; to end, press Quit on the page.",
    "上のアドレスで画面を開けます。使っている間はこのウィンドウを閉じないでください。終わるときは画面の「終了」を押します。",
)
NOT_ALLOWED = Text(
    "Open the page from the address that was shown when it started.",
    "起動したときに表示されたアドレスから開いてください。",
)
FAULT = Text(
    "This is a fault of the program; please report it with the inputs ({}).",
    "ソフトの不具合です。入力データを添えて報告してください（{}）。",
)
NO_FILE = Text("Choose the file again.", "ファイルを選び直してください。")
NO_FOLDER = Text(
    "{}: there is no such folder. Choose one from the list.", "{}: フォルダーが見つかりません。一覧から選んでください。"
)
BAD_PROJECT = Text(
    "{path}: this is no project file ({reason}). Mend it, or give it another name.",
    "{path}: プロジェクトファイルとして読めません（{reason}）。修正するか、別の名前に変えてください。",
)
STILL_RUNNING = Text(
    "A batch is still running. Wait for it, or cancel it.", "一括作成を実行中です。終わるのを待つか、中止してください。"
)
FIELD = Text(' "{}" ', "「{}」")
EXAMPLE_TITLE = Text("Red sea bream, Ogusu, 1993-1997", "マダイ 大楠 1993～1997年")
REPORT_NAME = Text("{}-findings.xlsx", "{}-点検結果.xlsx")
MENDED_NAME = Text("{}-mended.xlsx", "{}-修復済.xlsx")
NO_TABLE = Text("No table, only a few figures", "表はなく、数値だけ")
KINDS = {
    "counts": Text("Landings or fish by grade, length or age", "銘柄別・体長別・年齢別の水揚量や尾数"),
    "aged": Text("Lengths and ages of aged fish", "年齢査定した個体の体長と年齢"),
    "catch": Text("Catch at age over the years", "年別・年齢別の漁獲尾数"),
    "at-age": Text("The result of a cohort analysis", "コホート解析の結果"),
    "history": Text("Catch and an index over the years", "年別の漁獲量と資源量指標値"),
}
# In English the values speak for themselves.
CHOICES = {
    "grade": "銘柄",
    "length": "体長",
    "age": "年齢",
    "key": "銘柄組成を入力",
    "probability": "階級に入る確率",
    "density": "確率密度",
    "year": "年",
    "quarter": "四半期",
    "month": "月",
    "nearest": "四捨五入",
    "down": "切り捨て",
    "free": "年齢ごと",
    "equal": "全年齢で同じ",
    "cv": "変動係数が一定",
    "grouped": "階級の確率",
    "midpoint": "階級値",
    "lower": "階級の下限",
    "paper": "論文の方法",
    "tuned": "チューニング",
    "ls": "最小二乗法",
    "ml": "最尤法",
    "start": "年初",
    "mid": "年の半ば",
    "exact": "年齢そのまま",
    "fitted": "当てはめる",
    "given": "入力する",
    "summed": "階級ごとの和",
    "analytic": "解析式",
    "missing": "欠測",
    "observed": "観測値",
    "fish": "尾",
    "thousand": "千尾",
    "million": "百万尾",
    "showa": "昭和",
    "heisei": "平成",
    "reiwa": "令和",
    "curve": "成長式",
    "lengths": "体長",
    "length-at-age": "年齢別の体長から計算",
    "fiscal-year": "年度",
    "recent-mean": "直近3年の平均",
    "mean-lengths": "平均体長",
    "mean-weights": "平均体重",
    "sliced-lengths": "体長を切断",
}
CHECKED = Text(
    "{name}: {cells:,} formulas were checked. Findings: {findings}.",
    "{name}：数式 {cells:,} 個を点検し、見つかった問題は {findings} 件です。",
)

# By the names that the page's scripts use.
PAGE = {
    "make": Text("Make a workbook", "ブックを作る"),
    "check": Text("Check a workbook", "ブックを点検する"),
    "batch": Text("Regenerate", "まとめて作り直す"),
    "template": Text("Empty template", "空のテンプレート"),
    "other_language": Text("日本語", "English"),
    "quit": Text("Quit", "終了"),
    "has_quit": Text("The program has ended. You may close this tab.", "終了しました。このタブは閉じてかまいません。"),
    "no_answer": Text("The program does not answer. Start it again.", "ソフトが応答しません。起動し直してください。"),
    "working": Text("Working…", "計算しています…"),
    "too_large": Text(
        "The file is over 200 MB. Split it, or use Regenerate.",
        "ファイルが 200 MB を超えています。分割するか、「まとめて作り直す」を使ってください。",
    ),
    "have": Text("What you have", "手持ちのデータ"),
    "want": Text("What you want", "求めたいもの"),
    "example": Text("Try the paper's example", "論文の例で試す"),
    "choose_file": Text("Choose a file", "ファイルを選ぶ"),
    "or_drop": Text("or drop it here", "またはここにドロップ"),
    "or_number": Text("or a number", "または数値"),
    "remove": Text("Remove", "取り消す"),
    "usual": Text("(as usual: {})", "（既定：{}）"),
    "not_set": Text("(not set)", "（指定しない）"),
    "more_settings": Text("Further settings", "そのほかの設定"),
    "build": Text("Make the workbook", "ブックを作成"),
    "make_template": Text("Make the template", "テンプレートを作成"),
    "side_hint": Text(
        "Choose a file on the left, and its table appears here, coloured as it was read.",
        "左でファイルを選ぶと、どう読み取ったかを色分けした表がここに出ます。",
    ),
    "as_read": Text("How {} was read", "{} の読み取り"),
    "show_reading": Text("Show the reading", "読み取りを見る"),
    "needs_a_choice": Text("There is something to settle on the right.", "右側に、選んで決める項目があります。"),
    "is_ours": Text(
        "This workbook was made here, so its results are taken.",
        "このソフトで作ったブックなので、その計算結果を使います。",
    ),
    "choose": Text("(choose)", "（選んでください）"),
    "settled": Text("Other ways to read it", "読み方を変える"),
    "sum": Text("Read in all: {}", "読み取った合計：{}"),
    "amount_count": Text("{} fish", "{} 尾"),
    "amount_weight_kg": Text("{} kg", "{} kg"),
    "first_rows": Text("Only the first {} rows are shown.", "先頭の {} 行だけを表示しています。"),
    "download": Text("Save {}", "{} を保存"),
    "save_chart": Text("Save the chart (PNG)", "図を保存（PNG）"),
    "paragraph": Text("To paste into a report", "報告書に貼り付ける文"),
    "copy": Text("Copy", "コピー"),
    "remarks": Text("Cautions and notes", "注意と参考"),
    "checked": Text(
        "All {} formulas were recalculated, and agree with a second, independent computation.",
        "{} 個の数式をすべて再計算し、独立した別の計算と一致することを確かめました。",
    ),
    "workbook": Text("The workbook to check", "点検するブック"),
    "workbook_help": Text(
        "One made here is audited cell by cell. Any other is reviewed for errors and broken patterns.",
        "このソフトで作ったブックは全セルを監査します。それ以外のブックは、エラーや数式の乱れを調べます。",
    ),
    "second_workbook": Text("A newer workbook to compare with it", "比べるブック（新しいほう）"),
    "findings": Text("Findings", "見つかった問題"),
    "suspects": Text("Cells to look at", "確認をすすめるセル"),
    "due_verdict": Text("The verdict that it should show", "本来の総合判定"),
    "mend": Text("Mend it, keeping what was typed", "入力を残して修復する"),
    "new_tables": Text("Add or replace tables as it is mended", "修復と同時に表を追加・差し替える"),
    "sheet": Text("Sheet", "シート"),
    "cell": Text("Cell", "セル"),
    "explain": Text("Explain", "説明"),
    "click_a_cell": Text(
        "Click a finding or a cell to see how it got its value.", "問題やセルをクリックすると、その値の求め方が出ます。"
    ),
    "meaning": Text("Meaning", "意味"),
    "value": Text("Value", "値"),
    "saved": Text("Saved value", "保存された値"),
    "formula": Text("Formula", "数式"),
    "with_numbers": Text("With numbers", "数値を入れた式"),
    "equation": Text("Equation", "論文の式"),
    "finding": Text("Finding", "問題"),
    "precedents": Text("It is made from", "もとになるセル"),
    "differences": Text("What differs", "2つのブックの違い"),
    "no_difference": Text("Nothing differs.", "違いはありません。"),
    "and_more": Text("and {} more", "ほか {} 件"),
    "recent": Text("As last time", "前回と同じ設定で実行"),
    "run_again": Text("Regenerate {}", "{} を作り直す"),
    "folder": Text("The folder of records", "記録の入ったフォルダー"),
    "folder_help": Text("Paste its path, or choose from the list.", "場所を貼り付けるか、下の一覧から選びます。"),
    "up": Text("Up: {}", "上へ：{}"),
    "open_folder": Text("Use this folder", "このフォルダーを使う"),
    "project_title": Text("Title", "表題"),
    "period": Text("Period", "集計の期間"),
    "period_year": Text("Calendar year", "暦年"),
    "period_fiscal-year": Text("Fiscal year", "年度"),
    "period_quarter": Text("Quarter", "四半期"),
    "period_month": Text("Month", "月"),
    "period_all": Text("All together", "全期間まとめて"),
    "year_start": Text("First month of the fiscal year", "年度の最初の月"),
    "by_market": Text("Keep markets apart", "市場ごとに分ける"),
    "by_species": Text("Keep species apart", "魚種ごとに分ける"),
    "alias": Text('The grade "{}" is', "銘柄「{}」の読み替え先"),
    "records": Text("How to read the records: {}", "記録の読み方：{}"),
    "steps": Text("What to work out", "行う計算"),
    "use_step": Text("Do this", "この計算を行う"),
    "add_step": Text("Add a calculation", "計算を追加"),
    "from_records": Text("Records: {}", "記録：{}"),
    "from_step": Text("The result of: {}", "計算結果：{}"),
    "save_and_run": Text("Save and run", "保存して実行"),
    "progress": Text("{} of {} workbooks", "{} / {} ブック"),
    "cancel": Text("Cancel", "中止"),
    "cancelled": Text(
        "Cancelled. The next run goes on from here.", "中止しました。次に実行すると、続きから作成します。"
    ),
    "batch_ok": Text("Every workbook is up to date.", "すべてのブックが最新になりました。"),
    "batch_not_ok": Text("Some workbooks could not be brought up to date.", "作成できなかったブックがあります。"),
    "tally": Text(
        "Built {}, unchanged {}, failed {}. Figures that moved: {}.",
        "作成 {}、変更なし {}、失敗 {}。前回から動いた数値は {} 個です。",
    ),
    "output": Text("They are in {}", "保存先：{}"),
}
