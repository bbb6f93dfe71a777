"""The four jobs work in a real Chromium of 1366 by 768. Each step is pictured in the folder PAGE_PICTURES, if set."""

import os
import re
import shutil
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest

import workbook_engine
from tests.app.offices import small_office
from tests.editing import Editor
from tests.methods.samples import options_of
from tests.support import EXAMPLES, edited, layout_of, reopen
from tests.text.identifiers import identifiers_in
from workbook_engine.building.build_command import as_bytes

pytestmark = pytest.mark.exhaustive

AS_STAFF_WOULD_SEE_IT = """() => {
    const moved = (text) => text.replace(/\\/[!-~]*pytest[!-~]*/g, "D:/");
    const shown = (text) => (moved(text) === text ? text : moved(text).replaceAll("/", "\\\\"));
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) texts.currentNode.data = shown(texts.currentNode.data).replace("<script>", "小");
}"""
KEY = "銘柄,1,2,3\n<script>,0.8,0.1,0\n中,0.2,0.7,0.3\n大,0,0.2,0.7\n"
# The years are of no stated era.
LANDINGS = "年,市場,銘柄,尾数\n5,東港,<script>,120\n5,東港,中,110\n5,西浜,中,200\n5,南浦,大,145\n"
STOCKS = ["マダイ", "イサキ", "イセエビ", "サワラ"]
DROP_A_FOLDER = """zone => {
    const items = [{webkitGetAsEntry: () => ({isDirectory: true})}];
    zone.dispatchEvent(Object.assign(new Event("drop", {bubbles: true}), {dataTransfer: {items, files: []}}));
}"""


def file(name, text, encoding="cp932"):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode(encoding)}


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def saved(page, folder, name):
    with page.expect_download() as download:
        page.get_by_text(name).first.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def choose_era(page, era):
    menu = page.locator("select[name$=-era]").first
    menu.wait_for()
    menu.select_option(label=next(text for text in menu.locator("option").all_inner_texts() if era in text))


def overwrite_a_formula(workbook):
    next(cell for row in workbook.worksheets[0] for cell in row if cell.data_type == "f").value = 1


def picture(page, name):
    """Check that the page fits its window and, in Japanese, shows no identifier. Then picture it if that is wanted."""
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    if page.locator("html[lang=ja]").count():
        shown = page.locator("main:visible").inner_text()
        assert identifiers_in(re.sub(r"/tmp/\S*|<script>", "", shown)) == []
    if folder := os.environ.get("PAGE_PICTURES"):
        page.evaluate(AS_STAFF_WOULD_SEE_IT)
        page.screenshot(path=Path(folder, f"page-{name}.png"))


def test_the_offices_year_takes_eight_actions_and_the_next_two(page, served, tmp_path):
    folder = shutil.copytree(EXAMPLES / "office" / "records", tmp_path / "資源評価" / "沿岸資源")
    page.get_by_label("記録の入ったフォルダー").fill(str(folder))  # 1
    press(page, "このフォルダーを使う")  # 2
    page.get_by_label("マダイの自然死亡係数").fill("0.22")  # 3
    assert page.get_by_label("銘柄「豆」").input_value() == "小小"
    assert page.get_by_label("年齢査定.csv の種類").input_value() == "aged"
    assert page.get_by_label("放流.csv の種類").input_value() == "releases"
    gaps = page.locator("rect.gap").all_text_contents()
    assert [gap.partition("：")[0] for gap in gaps] == [f"南浦 2018年{month}月" for month in range(1, 13)]
    picture(page, "survey")
    press(page, "資源評価票を作成")  # 4
    table = page.locator(".stocks")
    assert "南浦の2018年" in table.get_by_role("row", name="マダイ").inner_text()
    picture(page, "table")
    for stock in reversed(STOCKS):
        page.locator("nav").get_by_role("button", name=stock).click()  # 5 to 8
        page.get_by_text(f"魚種：{stock}").wait_for()
        assert "2023年" in page.locator(".headline").inner_text()
        assert page.locator("canvas").count() >= 1
    report = folder / "output" / "assessment" / "assessment_マダイ.xlsx"
    in_the_file = openpyxl.load_workbook(report, read_only=True, data_only=True).worksheets[0].values
    assert page.locator(".headline").inner_text() in {str(cell).strip() for row in in_the_file for cell in row}
    with ZipFile(report) as package:
        assert page.locator("canvas").count() == package.read("xl/drawings/drawing1.xml").count(b"<c:chart ")
    picture(page, "report")
    press(page, "Excel で開く")
    page.get_by_text("開きました").wait_for()

    shutil.copytree(EXAMPLES / "office" / "next_year", folder, dirs_exist_ok=True)
    page.reload()
    page.get_by_text("前回までのフォルダー").wait_for()
    picture(page, "folder")
    press(page, "沿岸資源")  # 1
    assert "水揚_東港_追加.xlsx" in page.locator(".change", has_text="追加").inner_text()
    assert "放流.csv" in page.locator(".change", has_text="変更").inner_text()
    picture(page, "changes")
    press(page, "最新の記録で更新")  # 2
    assert table.get_by_role("row", name="マダイ").get_by_role("cell", name="2024", exact=True).inner_text()
    assert "2024年の記録が加わりました" in page.locator(".moves").get_by_role("row", name="マダイ").inner_text()
    picture(page, "moves")
    assert served.opened.read_text(encoding="utf-8").splitlines() == [str(report)]


def test_a_small_folder_with_a_gap_a_choice_of_reading_and_an_edit(page, tmp_path):
    folder = small_office(tmp_path / "記録", era="")
    page.get_by_label("記録の入ったフォルダー").fill(str(folder))
    page.keyboard.press("Enter")
    press(page, "水揚.csv")
    choose_era(page, "平成")
    page.get_by_text("読み取った合計").wait_for()
    picture(page, "dialog")
    press(page, "閉じる")
    page.get_by_text("2008～2017年").wait_for()
    press(page, "詳しい設定")
    page.get_by_text("イサキ：資源水準と動向").click()
    page.get_by_label("海域").fill("相模湾")
    picture(page, "settings")
    press(page, "資源評価票を作成")

    page.locator(".results").get_by_label("イサキ：西浜の2012年").fill("改修のため休場")
    report = folder / "output" / "status" / "status_イサキ.xlsx"
    report.write_bytes(edited(report.read_bytes(), overwrite_a_formula))
    press(page, "理由を保存して更新")
    page.get_by_text("置き換えなかったファイル").wait_for()
    picture(page, "edited")
    press(page, "退避して作り直す")
    page.get_by_text("問題は見つかりませんでした").wait_for()
    assert len(list((folder / "output" / "edited").rglob("*.xlsx"))) == 1
    page.locator(".stocks").get_by_role("button", name="イサキ").click()
    assert re.search("(?s)海域：相模湾.*改修のため休場", page.locator(".sheet").inner_text())


def test_the_example_from_the_keyboard(page, tmp_path):
    page.get_by_role("button", name="ブックを作る").press("Enter")
    page.get_by_role("button", name="論文の例で試す").press("Enter")
    page.get_by_role("cell", name="2,204").wait_for()
    picture(page, "example")
    assert saved(page, tmp_path, "図を保存").read_bytes().startswith(b"\x89PNG")
    assert openpyxl.load_workbook(saved(page, tmp_path, "ブックを保存"), read_only=True).sheetnames[0] == "結果"


def test_a_workbook_from_three_markets_in_a_file_that_needs_a_choice(page, tmp_path):
    press(page, "ブックを作る")
    page.get_by_label("求めたいもの").select_option("iterate")
    page.locator(".drop").first.evaluate(DROP_A_FOLDER)
    page.get_by_text("これはフォルダーです").wait_for()
    page.locator("input[name=key]").set_input_files(file("悪い.csv", "これは表ではありません"))
    assert "悪い.csv" in page.locator(".field:has([name=key]) .error:not(:empty)").inner_text()
    page.locator("input[name=key]").set_input_files(file("組成.csv", KEY))
    page.locator("td.as-label", has_text="<script>").wait_for()

    page.locator("input[name=counts]").set_input_files(file("水揚.csv", LANDINGS))
    choose_era(page, "令和")
    page.get_by_text("575 尾").wait_for()
    assert page.locator("[name=market] option").all_inner_texts() == ["すべての市場を合算", "南浦", "東港", "西浜"]
    assert page.locator("[name=market]").input_value() == ""
    picture(page, "reading")

    page.get_by_text("そのほかの設定").click()
    page.locator("[name=iterations]").fill("二十")
    press(page, "ブックを作成")
    assert "二十" in page.locator(".field:has([name=iterations]) .error:not(:empty)").inner_text()
    assert page.locator("[name=iterations]").input_value() == "二十"
    picture(page, "refusal")
    page.locator("[name=iterations]").fill("3")
    press(page, "ブックを作成")
    case = reopen(saved(page, tmp_path, "ブックを保存"))
    picture(page, "result")
    assert (case.inputs["grade"].tolist(), case.inputs["landed"].tolist()) == (
        ["<script>", "中", "大"],
        [120, 310, 145],
    )
    assert "2023" in case.inputs["title"]
    assert page.locator("body script").count() == 0


def test_a_workbook_is_checked_explained_mended_and_compared(page, tmp_path):
    options = options_of("iterate", "typed key")
    layout = layout_of("iterate", "ja", **options)
    cell = layout.book.places[layout.answer].cell((1,))
    editor = Editor(as_bytes(layout))
    editor.enter_all(cell.sheet, {(cell.row + 1, cell.column + 1): 3500})
    press(page, "ブックの点検・更新")
    page.get_by_label("点検するブック").set_input_files(editor.save(tmp_path / "壊れた.xlsx"))
    press(page, f"結果!{cell.a1}")
    page.get_by_role("heading", name=f"結果!{cell.a1}").wait_for()
    picture(page, "check")
    page.locator("[data-cell=B3]").click()
    page.get_by_role("heading", name="結果!B3").wait_for()

    press(page, "入力を残して修復する")
    assert workbook_engine.audit(saved(page, tmp_path, "ブックを保存")).findings == ()
    other = options | {"counts": options["counts"].assign(count=[120, 310, 77])}
    page.get_by_label("比べるブック").set_input_files(
        workbook_engine.build("iterate", tmp_path / "b.xlsx", lang="ja", **other).workbook
    )
    page.get_by_role("cell", name="77", exact=True).wait_for()
    assert page.locator(".controls .verdict").first.inner_text().startswith("b.xlsx")
    assert not page.get_by_text("修復").count()
    picture(page, "diff")
    page.get_by_text("記録を追加する").click()
    press(page, "ブックを更新")
    assert saved(page, tmp_path, "ブックを保存").name == "b-更新.xlsx"

    by_hand = openpyxl.Workbook()
    by_hand.active.title = "表"
    for row in range(1, 9):
        by_hand.active.append([row, 2 * row, 99 if row == 5 else f"=A{row}*B{row}"])
    by_hand.save(tmp_path / "手作り.xlsx")
    page.get_by_label("点検するブック").set_input_files(tmp_path / "手作り.xlsx")
    press(page, "C5")
    page.get_by_role("heading", name="表!C5").wait_for()
    picture(page, "review")


def test_a_template_of_any_size_in_english(page, tmp_path):
    page.get_by_role("link", name="English").click()
    press(page, "Empty template")
    page.get_by_label("What you want").last.select_option("slice")
    page.locator("[name=classes]").fill("137")
    press(page, "Make the template")
    case = reopen(saved(page, tmp_path, "Save the workbook"))
    picture(page, "template")
    assert (case.settings["classes"], case.lang) == (137, "en")


def test_quitting_ends_the_program_and_leaves_no_file(page, served):
    address = served.address
    temporary = served.temporary
    assert address.startswith("http://127.0.0.1:")
    assert page.request.get(address.partition("?")[0]).status == 403
    assert list(temporary.iterdir())
    press(page, "終了")
    page.get_by_text("終了しました").wait_for()
    assert served.process.wait(60) == 0
    assert list(temporary.iterdir()) == []
