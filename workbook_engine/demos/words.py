"""These are the words of the demo."""

from workbook_engine.text import Text

SUMMARY_HEADINGS = (
    Text("Example", "例"),
    Text("Figures", "項目数"),
    Text("Agree", "一致"),
    Text("Explained", "理由あり"),
    Text("Differ", "不一致"),
)
HEADINGS = (
    Text("Example", "例"),
    Text("Figure", "項目"),
    Text("Ours", "計算値"),
    Text("Published or known", "論文の値・既知の値"),
    Text("Tolerance", "許容差"),
    Text("Agrees", "照合"),
    Text("Note", "注"),
)
AGREES = Text("yes", "一致")
DIFFERS = Text("NO", "不一致")
EXPLAINED = Text("see note", "注を参照")
LEGEND = Text(
    "Agree: within that figure's tolerance of the published or known value.\n"
    "Explained: it differs for a known reason, such as a misprint.\n"
    "Every figure, with its tolerance and any reason, is in {path}.",
    "一致：論文の値（または既知の値）との差が、項目ごとの許容差以内。\n"
    "理由あり：誤植など、差の理由が分かっているもの。\n"
    "全項目の値、許容差、理由は {path} にあります。",
)
LOOSEST_CAPTION = Text("The figure with the widest tolerance in each example:", "各例で許容差が最も大きい項目：")
LOOSEST = Text(
    "  {title}: {figure} is {ours:,.6g}, beside {published:,.6g} ± {tolerance:,.6g}",
    "  {title}：{figure}は {ours:,.6g}（比べた値は {published:,.6g} ± {tolerance:,.6g}）",
)
DIFFERENCE = Text("Differs: {}: {:.6g}, not {:.6g}", "不一致: {}: 計算値 {:.6g}、比べた値 {:.6g}")
DONE = Text(
    "{workbooks} workbooks are in {folder}, beside their input files. All {cells:,} formulas agree with NumPy.\n"
    "Open {first} first.{report}\n"
    "To rebuild one after changing an input, run its line of commands.txt in its folder.",
    "{folder} に {workbooks} 個のブックと入力ファイルを置きました。{cells:,} 個の数式はすべて NumPy の値と一致しています。\n"
    "まず {first} を開いてみてください。{report}\n"
    "入力を変えて作り直すには、各フォルダーで commands.txt の該当する行を実行してください。",
)
THEN_REPORT = Text(" Then see a stock report in {}.", "資源評価票の例は {} です。")
FAILED = Text(
    "Some figures or cells do not agree: see above.", "一致しない数値またはセルがあります。上の表を確認してください。"
)
CHANGED_INPUT = Text(
    "{path} differs from the paper's table and was kept, so figures from it may differ from the paper's.",
    "{path} は論文の表から変更されていますが、そのまま使いました。論文の値と一致しないことがあります。",
)

PAPERS = {
    "sagami": Text("Red sea bream in Sagami Bay (Aizawa and Kurata)", "相模湾のマダイ（相澤・倉田）"),
    "office": Text(
        "The stock report of a synthetic office, beside its truth", "合成データによる資源評価票（真の値と比較）"
    ),
    "sardine": Text("Sardine in the Sea of Japan (Yamanaka)", "日本海の大羽イワシ（山中）"),
    "flounder": Text("Size limits for the pointhead flounder (Yamanaka)", "ソウハチガレイの体長制限（山中）"),
    "croaker": Text("Yellow croaker in the Yellow and East China Seas (Shin)", "黄海・東シナ海のキグチ（辛）"),
    "yellowfin": Text("Yellowfin tuna in the Indian Ocean (Wang and Tanaka)", "インド洋のキハダ（王・田中）"),
    "assessment": Text(
        "A synthetic stock, beside its truth and closed forms", "合成データの資源評価（真の値・解析解と比較）"
    ),
}


PAPER = Text(
    "Build only this paper's workbooks, or the synthetic ones: office is a stock report, and assessment its separate steps.",
    "指定した論文のブックだけを作ります。office は合成データによる資源評価票、assessment はその各段階の例です。",
)
SAMPLES = {
    "sagami": Text("Red sea bream, Ogusu", "マダイ 大楠"),
    "office": Text("A synthetic office", "合成データによる例"),
    "sardine": Text("Sardine, Sea of Japan", "大羽イワシ 日本海"),
    "flounder": Text("Pointhead flounder", "ソウハチガレイ"),
    "croaker": Text("Yellow croaker, Yellow and East China Seas", "キグチ 黄海・東シナ海"),
    "yellowfin": Text("Yellowfin tuna, Indian Ocean", "キハダ インド洋"),
    "assessment": Text("A synthetic stock", "合成データの資源"),
}
SYNTHETIC = Text("(synthetic lengths)", "（体長は合成データ）")
