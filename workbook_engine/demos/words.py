"""Words of the demo."""

from workbook_engine.text import Text

HEADINGS = (Text("Figure", "項目"), Text("Ours", "計算値"), Text("Published", "論文の値"), Text("Agrees", "照合"))
AGREES = Text("yes", "一致")
DIFFERS = Text("NO", "不一致")
EXPLAINED = Text("see note", "注を参照")
REMARK = Text("Note: {}: {}", "注: {}: {}")
DONE = Text(
    "{workbooks} workbooks are in {folder}, beside their input files. All {cells:,} formulas agree with NumPy. "
    "To rebuild one after changing an input, run its line of commands.txt in its folder.",
    "{folder} に {workbooks} 個のブックと入力ファイルを置きました。{cells:,} 個の数式はすべて NumPy の値と一致しています。"
    "入力を変えて作り直すには、各フォルダーで commands.txt の該当する行を実行してください。",
)
FAILED = Text(
    "Some figures or cells do not agree: see above.", "一致しない数値またはセルがあります。上の表を確認してください。"
)
CHANGED_INPUT = Text(
    "{path} differs from the paper's table and was kept, so figures from it may differ from the paper's.",
    "{path} は論文の表から変更されていますが、そのまま使いました。論文の値と一致しないことがあります。",
)

PAPERS = {
    "sagami": Text("Red sea bream in Sagami Bay (Aizawa and Kurata)", "相模湾のマダイ（相澤・倉田）"),
    "sardine": Text("Sardine in the Sea of Japan (Yamanaka)", "日本海の大羽イワシ（山中）"),
    "flounder": Text("Size limits for the pointhead flounder (Yamanaka)", "ソウハチガレイの体長制限（山中）"),
    "croaker": Text("Yellow croaker in the Yellow and East China Seas (Shin)", "黄海・東シナ海のキグチ（辛）"),
    "yellowfin": Text("Yellowfin tuna in the Indian Ocean (Wang and Tanaka)", "インド洋のキハダ（王・田中）"),
}


PAPER = Text("Build only this paper's workbooks.", "指定した論文のブックだけを作ります。")
