"""The four jobs, in a real Chromium of 1366 by 768. With PAGE_PICTURES set to a folder, each step is pictured there."""

import os
import shutil
from pathlib import Path

import openpyxl
import pytest

import workbook_engine
from tests.editing import Editor
from tests.methods.samples import options_of
from tests.support import EXAMPLES, layout_of, reopen
from workbook_engine.building.build_command import as_bytes

pytestmark = pytest.mark.exhaustive

AS_STAFF_WOULD_SEE_IT = """() => {
    const moved = (text) => text.replace(/\\/[!-~]*pytest[!-~]*/g, "D:/");
    const shown = (text) => (moved(text) === text ? text : moved(text).replaceAll("/", "\\\\"));
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) texts.currentNode.data = shown(texts.currentNode.data).replace("<script>", "小");
    for (const input of document.querySelectorAll("[name=folder]")) input.value = shown(input.value);
}"""
KEY = "銘柄,1,2,3\n<script>,0.8,0.1,0\n中,0.2,0.7,0.3\n大,0,0.2,0.7\n"
# The years are of no stated era.
LANDINGS = "年,銘柄,尾数\n5,<script>,120\n5,中,310\n5,大,145\n"


def file(name, text, encoding="cp932"):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode(encoding)}


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def saved(page, folder, name):
    with page.expect_download() as download:
        page.get_by_text(name).first.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def picture(page, name):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    if folder := os.environ.get("PAGE_PICTURES"):
        page.evaluate(AS_STAFF_WOULD_SEE_IT)
        page.screenshot(path=Path(folder, f"page-{name}.png"))


def test_the_example_from_the_keyboard(page, tmp_path):
    page.get_by_role("button", name="論文の例で試す").wait_for()
    for _ in range(7):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.get_by_role("cell", name="2,204").wait_for()
    picture(page, "example")
    assert saved(page, tmp_path, "図を保存").read_bytes().startswith(b"\x89PNG")
    assert workbook_engine.audit(saved(page, tmp_path, "series.xlsx を保存")).findings == ()


def test_a_workbook_from_a_file_that_needs_a_choice(page, tmp_path):
    page.get_by_label("求めたいもの").select_option("iterate")
    page.locator("input[name=key]").set_input_files(file("悪い.csv", "これは表ではありません"))
    assert "悪い.csv" in page.locator(".field:has([name=key]) .error:not(:empty)").inner_text()
    page.locator("input[name=key]").set_input_files(file("組成.csv", KEY))
    page.locator("td.as-label", has_text="<script>").wait_for()

    page.locator("input[name=counts]").set_input_files(file("水揚.csv", LANDINGS))
    era = page.locator("select[name$=-era]").first
    era.wait_for()
    picture(page, "choice")
    era.select_option(label=next(text for text in era.locator("option").all_inner_texts() if "令和" in text))
    page.get_by_text("575 尾").wait_for()
    picture(page, "reading")

    page.get_by_text("そのほかの設定").click()
    page.locator("[name=iterations]").fill("二十")
    press(page, "ブックを作成")
    assert "二十" in page.locator(".field:has([name=iterations]) .error:not(:empty)").inner_text()
    assert page.locator("[name=iterations]").input_value() == "二十"
    picture(page, "refusal")
    page.locator("[name=iterations]").fill("3")
    press(page, "ブックを作成")
    case = reopen(saved(page, tmp_path, "iterate.xlsx を保存"))
    picture(page, "result")
    assert (case.inputs["grade"].tolist(), case.inputs["landed"].tolist()) == (
        ["<script>", "中", "大"],
        [120, 310, 145],
    )
    assert case.inputs["title"] == "2023"
    assert page.locator("body script").count() == 0


def test_a_workbook_is_checked_explained_mended_and_compared(page, tmp_path):
    options = options_of("iterate", "typed key")
    layout = layout_of("iterate", "ja", **options)
    cell = layout.book.places[layout.answer].cell((1,))
    editor = Editor(as_bytes(layout))
    editor.enter_all(cell.sheet, {(cell.row + 1, cell.column + 1): 3500})
    press(page, "ブックを点検する")
    page.get_by_label("点検するブック").set_input_files(editor.save(tmp_path / "壊れた.xlsx"))
    press(page, f"結果!{cell.a1}")
    page.get_by_role("heading", name=f"結果!{cell.a1}").wait_for()
    picture(page, "check")
    page.locator("[data-cell=B3]").click()
    page.get_by_role("heading", name="結果!B3").wait_for()

    press(page, "入力を残して修復する")
    assert workbook_engine.audit(saved(page, tmp_path, "修復済.xlsx を保存")).findings == ()
    other = options | {"counts": options["counts"].assign(count=[120, 310, 77])}
    page.get_by_label("比べるブック").set_input_files(
        workbook_engine.build("iterate", tmp_path / "b.xlsx", **other).workbook
    )
    page.get_by_role("cell", name="77", exact=True).wait_for()
    picture(page, "diff")

    by_hand = openpyxl.Workbook()
    for row in range(1, 9):
        by_hand.active.append([row, 2 * row, 99 if row == 5 else f"=A{row}*B{row}"])
    by_hand.save(tmp_path / "手作り.xlsx")
    page.get_by_label("点検するブック").set_input_files(tmp_path / "手作り.xlsx")
    press(page, "C5")
    page.get_by_role("heading", name="Sheet!C5").wait_for()
    picture(page, "review")


def test_a_batch_is_settled_cancelled_and_run_again_with_one_button(page, tmp_path):
    folder = tmp_path / "マダイ 記録"
    shutil.copytree(EXAMPLES / "sagami-batch", folder, ignore=shutil.ignore_patterns("*.toml", "*.md", "output*"))
    press(page, "まとめて作り直す")
    page.locator(".folders button").first.wait_for()
    page.get_by_label("記録の入ったフォルダー").fill(str(folder))
    page.keyboard.press("Enter")
    page.get_by_label("銘柄「ﾄｸﾀﾞｲ」").select_option("特大")
    page.get_by_label("計算を追加").select_option("iterate")
    step = page.locator("fieldset").last
    step.locator("[name=counts]").select_option("landings")
    step.locator("[name=key]").select_option("key.csv")
    picture(page, "project")
    page.get_by_label("記録の入ったフォルダー").fill(str(folder))
    press(page, "保存して実行")
    press(page, "中止")
    page.get_by_text("中止しました").wait_for()
    assert not (folder / "output" / "summary.xlsx").exists()

    page.reload()
    press(page, "まとめて作り直す")
    press(page, "マダイ 記録 を作り直す")
    page.get_by_text("すべてのブックが最新になりました").wait_for()
    page.locator("main:not([hidden]) .figure").wait_for()
    picture(page, "summary")
    assert (
        saved(page, tmp_path, "summary.xlsx を保存").read_bytes() == (folder / "output" / "summary.xlsx").read_bytes()
    )
    assert workbook_engine.batch(folder / "project.toml").workbooks["status"].tolist() == ["unchanged"] * 6


def test_a_template_of_any_size_in_english(page, tmp_path):
    page.get_by_role("link", name="English").click()
    press(page, "Empty template")
    page.get_by_label("What you want").last.select_option("slice")
    page.locator("[name=classes]").fill("137")
    press(page, "Make the template")
    case = reopen(saved(page, tmp_path, "Save slice.xlsx"))
    picture(page, "template")
    assert (case.settings["classes"], case.lang) == (137, "en")


def test_quitting_ends_the_program_and_leaves_no_file(page, served):
    process, address, temporary = served
    assert address.startswith("http://127.0.0.1:")
    assert page.request.get(address.partition("?")[0]).status == 403
    assert list(temporary.iterdir())
    press(page, "終了")
    page.get_by_text("終了しました").wait_for()
    assert process.wait(60) == 0
    assert list(temporary.iterdir()) == []
