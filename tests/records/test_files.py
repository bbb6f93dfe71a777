"""Formats, encodings, separators and limits."""

import datetime as dt
import hashlib
import subprocess
import zipfile

import openpyxl
import pandas as pd
import pytest

from tests.support import needs_libreoffice
from workbook_engine.records import limits
from workbook_engine.records.files import bulky_columns as skimming
from workbook_engine.records.files import delimited
from workbook_engine.xlsx.engines.with_libreoffice import find_program

CLEAN = "grade,count / 大,1200 / 小,30.5"


@pytest.mark.parametrize(
    ("encoding", "named"),
    [
        ("utf-8", "UTF-8"),
        ("utf-8-sig", "UTF-8"),
        ("utf-16", "UTF-16"),
        ("utf-16-le", "UTF-16-LE"),
        ("utf-16-be", "UTF-16-BE"),
        ("cp932", "CP932"),
        ("euc-jp", "EUC-JP"),
        ("iso-2022-jp", "ISO-2022-JP"),
    ],
)
@pytest.mark.parametrize("header", ["銘柄,尾数", "grade,count"])
def test_encodings(office, encoding, named, header):
    content = f"{header}\r\n大,1200\r\n小,30.5\r\n".encode(encoding)
    assert office.tidy(content) == CLEAN
    assert f"read as {named}," in office.said(content)


@pytest.mark.parametrize("options", [{}, {"encoding": "shift_jis"}])
def test_characters_that_only_windows_has(office, options):
    assert office.tidy("銘柄,尾数\n髙①,5".encode("cp932"), **options) == "grade,count / 髙①,5"


def test_windows_characters_in_euc_jp(office):
    assert office.tidy("銘柄,尾数\n".encode("euc-jp") + b"\xfc\xe2\xad\xa1,5") == "grade,count / 髙①,5"


@pytest.mark.parametrize("header", ["등급,미수", "grade,count"])
def test_korean_is_not_taken_for_japanese(office, header):
    assert office.tidy(f"{header}\n대형,5\n중형,6\n소형,7".encode("cp949")) == "grade,count / 대형,5 / 중형,6 / 소형,7"


def test_half_width_kana(office):
    assert office.tidy("grade,count\nﾀﾞｲ,5\nﾁｭｳ,6\nｼｮｳ,7".encode("cp932")) == "grade,count / ﾀﾞｲ,5 / ﾁｭｳ,6 / ｼｮｳ,7"


def test_damaged_text_names_its_row(office):
    assert "row 3" in office.refusal("銘柄,尾数\n大,1\n".encode() + b"\xe5\xb0,2\n")


def test_letters_lost_in_saving_are_refused(office):
    assert "CSV UTF-8" in office.refusal("grade,count / ??,5 / ??,6 / ?,7")


@pytest.mark.parametrize(
    "content",
    [
        "grade\tcount / 大\t1200 / 小\t30.5",
        "grade;count / 大;1200 / 小;30,5",
        "grade;count / 大;1.200 / 小;30,5",
        "grade|count / 大|1200 / 小|30.5",
        "sep=; / grade;count / 大;1200 / 小;30.5",
        'grade,count / 大,"1,200" / 小,30.5',
        'grade,count / 大,1200 / 小,"30,5"',
        '"grade", "count" / "大", "1200" / "小", "30.5"',
        "grade,count\r大,1200\r小,30.5\r",
        "grade,count\r\r\n大,1200\r\r\n小,30.5\r\r\n\x1a",
        "grade,count,, / 大,1200,, / ,,, /  / 小,30.5,, / ,,,",
        "Landings, by grade, of bream / grade;count / 大;1200 / 小;30.5",
        'grade,count / ="大",="1200" / 小,30.5',
    ],
)
def test_separators_and_decimal_marks(office, content):
    assert office.tidy(content) == CLEAN


def test_a_mark_that_could_be_either_needs_the_option(office):
    content = "grade;count / 大;1,234"
    assert "--decimal" in office.refusal(content)
    assert office.tidy(content, decimal=",") == "grade,count / 大,1.234"
    assert office.tidy(content, decimal=".") == "grade,count / 大,1234"


@pytest.mark.parametrize("before", [1, 200])
def test_an_unquoted_thousands_comma_is_refused(office, before):
    message = office.refusal("grade,count / " + "小,5 / " * before + "大,1,234")
    assert f"row {before + 2}: has more cells" in message


def test_an_open_quote_names_its_row(office):
    assert "row 3" in office.refusal('grade,count / 大,5 / "中,6 / 小,7')


def test_codes_stay_text_in_every_chunk(office, monkeypatch):
    monkeypatch.setattr(delimited, "_CELLS_AT_ONCE", 4)
    content = "grade,count / 007,1 / 07,2 / 7,3 / 007,4 / NA,5"
    assert office.tidy(content) == content
    assert office.read('grade,count / "a\nb\nc\nd",1 / e,2').place(1).en == "t.csv, row 3"
    assert "row 7" in office.refusal(content + ' / "f,1 / g,2')


@pytest.mark.parametrize("slip", ["{}", "A-{}"])
def test_skimming_slip_numbers_changes_nothing(office, monkeypatch, slip):
    monkeypatch.setattr(delimited, "_CELLS_AT_ONCE", 2000)
    lines = [f"{slip.format(n)},{'大小'[n % 2]},{n % 7},{n * 13 if n % 900 else ''}" for n in range(2100)]
    header = "伝票番号,銘柄,尾数,金額"
    content = " / ".join([",,,2019年5月", header, *lines[:1500], header, "77,,,", *lines[1500:], "合計,,6300,"])
    assert skimming.columns_to_skim([line.split(",") for line in content.split(" / ")]) == [0, 3]
    skimmed, whole = office.read(content), office.read(content, range="A1")
    assert (skimmed.frame["count"].sum(), skimmed.left_out["row"].tolist()) == (6300, [1503, 1504, 2105])
    assert skimmed.frame.equals(whole.frame)
    assert (skimmed.notes, skimmed.warnings) == (whole.notes, ())
    assert office.read(content.replace("77,,, / ", ""), column=("grade=伝票番号",)).frame["grade"].nunique() == 2100


def test_workbook_under_the_wrong_extension(office):
    path = office.workbook({"a": [["銘柄", "尾数"], ["大", 1200], ["小", "30.5"]]})
    table = office.read(path.rename(path.with_suffix(".csv")))
    assert table.frame["count"].tolist() == [1200, 30.5]
    assert table.sha256 == hashlib.sha256(path.with_suffix(".csv").read_bytes()).hexdigest()
    assert table.place(1).en == "t.csv, sheet a, row 3"


def test_error_cells_are_never_zero(office):
    path = office.workbook({"a": [["銘柄", 2019, 2020], ["大", 1, ("=1/0", "#DIV/0!")], ["小", ("=1+1", 2), 4]]})
    assert 'cell C2): "#DIV/0!" is a spreadsheet error' in office.refusal(path)


def test_formulas_saved_without_values_are_never_zero(office):
    book = openpyxl.Workbook()
    for row in [["銘柄", 2019, 2020], ["大", 1, "=1+1"]]:
        book.active.append(row)
    book.save(office.folder / "o.xlsx")
    assert "saved without its value" in office.refusal(office.folder / "o.xlsx")
    with_placeholder = office.workbook({"a": [["銘柄", 2019, 2020], ["大", 1, "=1+1"]]})
    assert "saved without its value" in office.refusal(with_placeholder)


@needs_libreoffice
@pytest.mark.parametrize("extension", ["xls", "ods"])
def test_files_that_libreoffice_saved(office, extension):
    good = [["日付", "銘柄", "尾数"], [dt.date(2018, 1, 5), "大", ("=2+3", 5)]]
    path = office.workbook({"good": good, "bad": [["銘柄", 2019, 2020], ["大", 1, ("=1/0", "#DIV/0!")]]})
    profile = f"-env:UserInstallation={(office.folder.parent / 'profile').as_uri()}"
    command = [find_program(), profile, "--headless", "--convert-to", extension, "--outdir", office.folder, path]
    subprocess.run(command, check=True, capture_output=True)
    saved = path.with_suffix(f".{extension}")
    assert office.tidy(saved, sheet=("good",)) == "year,month,date,grade,count / 2018,1,2018-01-05,大,5"
    assert 'cell C2): "#DIV/0!" is a spreadsheet error' in office.refusal(saved, sheet=("bad",))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b"\n\n", "is empty"),
        (b"grade,count\n", "no rows of data"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (b"<html><table><tr><td>1", "is not a CSV"),
        (bytes(range(256)) * 4, "t.csv"),
    ],
)
def test_what_is_no_table(office, content, cause):
    assert cause in office.refusal(content)


def test_missing_file_and_folder(office):
    assert "no such file" in office.refusal(office.folder / "absent.csv")
    assert "cannot be read" in office.refusal(office.folder)


@pytest.mark.parametrize(("limit", "cause"), [("FILE_BYTES", "larger than"), ("ROWS", "limits"), ("COLUMNS", "limits")])
def test_limits(office, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1)
    assert cause in office.refusal(CLEAN)


def test_an_archive_that_unpacks_too_far(office, monkeypatch):
    monkeypatch.setattr(limits, "UNZIPPED_BYTES", 100_000)
    path = office.workbook({"a": [["grade", "count"], ["大", 1]]})
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(200_000))
    assert "unpacks" in office.refusal(path)


def test_a_stray_cell_in_the_far_corner(office):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "grade", 1
    book.save(office.folder / "far.xlsx")
    assert "1,048,576 rows and 16,384 columns" in office.refusal(office.folder / "far.xlsx")


def test_an_ods_file_that_repeats_a_cell_for_ever(office):
    row = '<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value="1" '
    with zipfile.ZipFile(office.folder / "far.ods", "w") as archive:
        archive.writestr("content.xml", row + 'table:number-columns-repeated="1000"/>')
    assert "1,000,000 rows and 1,000 columns" in office.refusal(office.folder / "far.ods")


def test_dataframes(office):
    frame = pd.DataFrame({"銘柄": ["大", "小"], "尾数": [1200, 30.5]})
    before = frame.copy()
    assert office.tidy(frame) == office.tidy(frame.set_index("銘柄")) == CLEAN
    assert office.read(frame).sha256 == office.read(before).sha256 != office.read(frame.replace(30.5, 31)).sha256
    pd.testing.assert_frame_equal(frame, before)
    assert "row 3" in office.refusal(frame.replace(30.5, float("inf")))


def test_a_pivot_table_as_a_dataframe(office):
    catch = pd.DataFrame([[1, 2], [3, 4]], index=[2019, 2020], columns=[0, 1])
    assert office.tidy(catch, "catch") == office.tidy(catch.T, "catch") == "year,0,1 / 2019,1,2 / 2020,3,4"


@pytest.mark.parametrize(
    "options",
    [
        {"encoding": "klingon"},
        {"encoding": "hex"},
        {"decimal": ";"},
        {"length_unit": "kg"},
        {"weight_unit": "stone"},
        {"count_unit": "many"},
        {"era": "edo"},
        {"date_order": "ydm"},
        {"class_label": "upper"},
        {"class_width": 0},
        {"class_width": float("nan")},
        {"year_start": 13},
        {"range": "C9:A1"},
        {"range": "top"},
        {"column": ("colour=色",)},
        {"column": ("count",)},
    ],
)
def test_bad_options_name_their_flag(office, options):
    assert "--" + next(iter(options)).replace("_", "-") in office.refusal(CLEAN, **options)


@pytest.mark.parametrize(("epoch", "year"), [("1899-12-30", 2019), ("1904-01-01", 2023)])
def test_a_day_number_in_an_ods_file_counts_from_its_own_epoch(office, epoch, year):
    def text(words):
        return f'<table:table-cell office:value-type="string"><text:p>{words}</text:p></table:table-cell>'

    def number(value):
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    rows = [text("水揚日") + text("銘柄") + text("尾数"), number(43617) + text("大") + number(5)]
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    content = f'<table:null-date table:date-value="{epoch}"/><table:table table:name="S">{table}</table:table>'
    with zipfile.ZipFile(office.folder / "days.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:spreadsheet>{content}</office:spreadsheet>")
    assert office.read(office.folder / "days.ods").frame["year"].tolist() == [year]
