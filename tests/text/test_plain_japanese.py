"""Staff read no identifier, flag, command or TOML: not on the page, and not on a workbook's first sheet."""

import re

import pytest

from tests.methods.samples import EVERY_SAMPLE, built_sample
from tests.text.identifiers import identifiers_in
from workbook_engine.app import words, words_page
from workbook_engine.app.forms import described_methods, described_reading
from workbook_engine.app.wording import in_plain_words
from workbook_engine.batching import words as batch
from workbook_engine.methods.vpa import words_tuning
from workbook_engine.text import Text

INDEX_NAMES = ("cpue", "survey")  # the samples' own headings


def fields(lang):
    forms = described_methods(lang)
    return [*described_reading(lang), *(field for form in forms for field in (*form["options"], *form["template"]))]


def test_the_finder_knows_each_kind():
    text = "from_catch、counts の表、--pool-markets、[[step]]、FY2012、TOML。5 kg と key.csv と CPUE はよい。"
    assert identifiers_in(text) == ["--pool-markets", "FY2012", "TOML", "[[step]]", "counts", "from_catch"]


def test_the_pages_own_words():
    own = [*words_page.PAGE.values(), *(value for value in vars(words).values() if isinstance(value, Text))]
    assert identifiers_in(" ".join(re.sub(r"\{.*?\}", "値", text.ja) for text in own)) == []


def test_every_form():
    shown = [form[part] for form in described_methods("ja") for part in ("title", "summary", "from")]
    for field in fields("ja"):
        shown += [field["label"], field["help"], field["default"], *(words for _, words in field["choices"])]
    assert identifiers_in("\n".join(shown)) == []


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_no_field_names_a_flag_or_says_its_label_twice(lang):
    for field in fields(lang):
        assert field["label"] and not re.search("--|[a-z]_[a-z]", field["label"] + field["help"]), field
        assert field["help"].partition("。" if lang == "ja" else ".")[0] != field["label"], field


@pytest.mark.parametrize(
    ("message", "plain"),
    [
        (
            "--terminal tuned には --index が必要です。",
            "「ターミナルFの決め方：指標値でチューニング」には「資源量指標値の表」が必要です。",
        ),
        ("FY2012 の counts の表がありません。", "2012年度 の「水揚の記録」の表がありません。"),
        ('--column "key:ignore=備考" を指定します。', "「列の役割：使わない」備考を指定します。"),
        ("key.csv の「paper」は読めません。", "key.csv の「paper」は読めません。"),
        ("project.toml: 2番目の [[step]]: m: 値がありません。", "設定: 2番目の計算: 自然死亡係数 M: 値がありません。"),
    ],
)
def test_a_message_is_put_in_the_pages_words(message, plain):
    assert in_plain_words(message, "ja") == plain


@pytest.mark.parametrize(
    "message",
    [
        batch.EDITED_AND_OUTDATED.format("報告.xlsx"),
        batch.FILE_UNUSED.format("追加.csv"),
        batch.FILE_GONE.format("追加.csv"),
        batch.WORKER_DIED,
        batch.ANOTHER_PROJECT.format(folder="出力", project="別"),
        *(
            text.format(place="指標.csv", names="甲、乙", name="甲", given="丙")
            for text in vars(words_tuning).values()
            if isinstance(text, Text) and text.ja.startswith("{place}: {names}")
        ),
    ],
)
def test_advice_for_the_command_line_is_left_out(message):
    assert identifiers_in(in_plain_words(message.ja, "ja")) == []
    assert not re.search("--|=|project file", in_plain_words(message.en, "en"))


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "sample"), EVERY_SAMPLE)
def test_every_first_sheet(method, sample):
    book = built_sample(method, sample, "ja").layout.book
    page = book.pages[0]
    shown = [label.text for label in page.labels]
    shown += [value for block in page.blocks for value in book.values(block) if isinstance(value, str)]
    for chart in (drawing.chart for drawing in page.charts):
        shown += [chart.title.ja, chart.y_title.ja, *((one.name or one.block.term).ja for one in chart.series)]
    assert identifiers_in("\n".join(shown), INDEX_NAMES) == []
