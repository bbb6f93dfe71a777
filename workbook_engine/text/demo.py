"""Words of the demo."""

from workbook_engine.text.core import Text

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

TABLE5_CELL = Text("Table 5, grades, {year}, iteration 20, age {age}", "表5 銘柄－反復法 {year}年 反復20回 {age}歳")
TABLE5_ALL = Text(
    "Table 5, grades: values equal to the printed digit", "表5 銘柄－反復法 印刷された桁まで一致する値の数"
)
TABLE5_LENGTH = Text("Table 5, lengths, 1993, iteration 20, age {age}", "表5 体長－反復法 1993年 反復20回 {age}歳")
TABLE2_BOUND = Text("Table 2, upper length of age {age}", "表2 {age}歳の体長の上限")
TABLE5_SLICED = Text("Table 5, sliced lengths, 1993, age {age}", "表5 体長－切断法 1993年 {age}歳")
SLICED_REMARK = Text(
    "The paper's sliced numbers do not follow from the 1 cm classes that its Table 4 prints.",
    "論文の切断法の尾数は、表4の1cm階級の体長組成からは再現できません。",
)
