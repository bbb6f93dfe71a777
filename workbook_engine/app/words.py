"""These are the words of the command `app`, and of the server's replies to the page."""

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
NO_GRADE = Text(
    "{}: this row has no grade. Choose a species that has grades, or enter the grade.",
    "{}: この行には銘柄がありません。銘柄のある魚種を選ぶか、銘柄を入力してください。",
)
NO_FOLDER = Text(
    "{}: there is no such folder. Choose one from the list.",
    "{}: フォルダーが見つかりません。場所を確かめるか、一覧から選んでください。",
)
NO_WORKBOOK = Text(
    "{} is no longer in the output folder. Run again to make it.",
    "{} が保存先のフォルダーにありません。もう一度実行すると作成されます。",
)
CANNOT_OPEN = Text(
    "No program on this PC would open {}. Open it from its folder.",
    "{} を開くソフトが見つかりません。フォルダーから直接開いてください。",
)
STILL_RUNNING = Text(
    "Workbooks are still being made. Wait for them, or cancel.",
    "ブックを作成中です。終わるのを待つか、中止してください。",
)
NOTHING_TO_DO = Text(
    "Nothing can be worked out from these files as they are taken. A report needs landings of several years. "
    'Check each file\'s kind, or add a calculation under "Settings".',
    "このままでは、行える計算がありません。資源評価票には、数年分の水揚記録が必要です。"
    "ファイルの種類を確かめるか、「詳しい設定」で計算を追加してください。",
)

PLACES = {
    "": Text("Home", "ホーム"),
    "Desktop": Text("Desktop", "デスクトップ"),
    "Documents": Text("Documents", "ドキュメント"),
    "Downloads": Text("Downloads", "ダウンロード"),
}
PRACTICE_FOLDER = Text("Practice (synthetic data)", "練習用（合成データ）")
YEAR_SPAN = Text("{first}-{last}", "{first}～{last}年")
ONE_YEAR = Text("{first}", "{first}年")
BETWEEN_FACTS = Text("; ", "　")
CHOOSE_A_ROLE = Text(
    'This file is in no figure yet. Choose its kind, or "Not used". As landings it could not be read: {}',
    "このファイルは、まだ使われていません。種類か「使わない」を選んでください。水揚記録として読めなかった理由：{}",
)
SEE_THE_READING = Text(
    "{} Press the file's name to see or change its reading.", "{}ファイル名を押すと、読み方を確認・変更できます。"
)
PLANS = {
    "assessment": Text("Biomass, level and trend, and a forecast", "資源量を推定し、水準・動向と将来予測を示します"),
    "status": Text("Level and trend", "水準と動向を判断します"),
    "": Text("Too few years for a report", "年数が足りないため、資源評価票は作りません"),
}
LACKS = Text("A biomass would also need: {}.", "資源量まで求めるには、{}が必要です。")
QUESTION_HELP = {
    "m": Text(
        "Such as 0.2. Take it from the last assessment or from the literature.",
        "0.2 のように入力します。これまでの評価や文献の値を使ってください。",
    ),
    "gap": Text(
        "The reason is printed on the report. If you leave this empty, the report carries a caution.",
        "理由は資源評価票に載ります。空欄のまま進めると、判定は「注意」になります。",
    ),
}
RECORDS = Text("The records {}", "記録「{}」")
RECORDS_CALLED = {
    "records": Text("The records", "記録"),
    "landings": Text("The landings", "水揚記録"),
    "weights": Text("The landings by weight", "水揚量の記録"),
    "measurements": Text("The lengths measured", "体長の測定記録"),
    "ages": Text("The fish by age", "年齢別の尾数"),
}
TYPED_IN_THE_WORKBOOK = Text(
    "(Type this into the workbook's yellow box. It is kept from year to year.)",
    "（ブックの黄色の欄に記入します。記入した文章は、翌年に引き継がれます。）",
)

EXAMPLE_TITLE = Text("Red sea bream, Ogusu, 1993 to May 1997", "マダイ 大楠 1993年～1997年5月")
REPORT_NAME = Text("{}-findings.xlsx", "{}-点検結果.xlsx")
MENDED_NAME = Text("{}-mended.xlsx", "{}-修復済.xlsx")
UPDATED_NAME = Text("{}-updated.xlsx", "{}-更新.xlsx")
NO_TABLE = Text("No table, only a few figures", "表はなく、数値だけ")
KINDS = {
    "counts": Text("Landings or fish by grade, length or age", "銘柄別・体長別・年齢別の水揚量や尾数"),
    "aged": Text("Lengths and ages of aged fish", "年齢査定した個体の体長と年齢"),
    "catch": Text("Catch at age over the years", "年別・年齢別の漁獲尾数"),
    "at-age": Text("The result of a cohort analysis", "コホート解析の結果"),
    "history": Text("Catch and an index over the years", "年別の漁獲量と資源量指標値"),
}
CHECKED = Text(
    "{name}: {cells:,} formulas were checked. Findings: {findings}.",
    "{name}：数式 {cells:,} 個を点検しました。見つかった問題は {findings} 件です。",
)
INPUT_CHANGED = Text("{}!{} {}: from {} to {}", "{}!{} {}：{} → {}")
EMPTY = Text("empty", "空欄")
