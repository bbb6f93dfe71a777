"""A file that was only opened and saved is not edited, and one that was edited can be put aside."""

import csv
import io
import random

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.support import edited, needs_libreoffice, run_command
from workbook_engine.batching.run.edits import edits_in
from workbook_engine.batching.run.originals import as_written
from workbook_engine.batching.words import without_commands
from workbook_engine.xlsx.engines.with_libreoffice import convert

FIRST = "slice/slice_2019_A.xlsx"
WORKBOOKS = (FIRST, "summary.xlsx")


def save_again(office, name, change=lambda book: None):
    path = office.output / name
    path.write_bytes(edited(path.read_bytes(), change))
    return path.read_bytes()


def as_excel_saves(content):
    """Return a CSV file with CRLF, in CP932, and with its numbers as cells of the General format show them."""

    def shown(cell):
        try:
            number = float(cell)
        except ValueError:
            return cell.upper() if cell in ("True", "False") else cell
        return next(text for digits in range(10, 0, -1) if len(text := f"{number:.{digits}G}") <= 11)

    stream = io.StringIO(newline="")
    csv.writer(stream).writerows(map(shown, row) for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))))
    return stream.getvalue().encode("cp932", errors="replace")


def goes_on_undisturbed(office):
    before = office.files()
    outcome = office.run()
    assert outcome.ok and not outcome.edited and set(outcome.workbooks["status"]) == {"unchanged"}
    assert all(office.files()[name] == before[name] for name in WORKBOOKS)
    office.change("records/a.csv", "A,20,10", "A,20,12")
    outcome = office.run()
    assert outcome.ok and not outcome.edited and outcome.workbooks["status"][0] == "built"
    assert all(office.files()[name] != before[name] for name in WORKBOOKS)


@pytest.mark.exhaustive
def test_files_saved_again_by_openpyxl_or_as_excel_saves_csv_are_not_edited(built):
    summary = built.files()["summary.xlsx"]
    for name in WORKBOOKS:
        save_again(built, name)
    for path in built.output.rglob("*.csv"):
        path.write_bytes(as_excel_saves(path.read_bytes()))
    assert as_written(built.output, "summary.xlsx") == summary != built.files()["summary.xlsx"]
    goes_on_undisturbed(built)


@needs_libreoffice
def test_files_saved_again_by_libreoffice_are_not_edited(built):
    for name, content in zip(WORKBOOKS, convert([built.files()[name] for name in WORKBOOKS], "xlsx"), strict=True):
        (built.output / name).write_bytes(content)
    goes_on_undisturbed(built)


@pytest.mark.exhaustive
def test_a_resaved_file_is_known_even_when_the_state_is_lost(built):
    save_again(built, FIRST)
    (built.output / ".batch/state.json").unlink()
    assert built.run().ok


def first_cell(book, is_wanted):
    return next(cell for sheet in book for row in sheet for cell in row if is_wanted(cell))


EDITS = {
    "a number": lambda book: setattr(first_cell(book, lambda cell: cell.value == 10), "value", 10.001),
    "a formula": lambda book: setattr(first_cell(book, lambda cell: cell.data_type == "f"), "value", 1),
    "a label": lambda book: setattr(first_cell(book, lambda cell: cell.data_type == "s"), "value", "mine"),
    "a comment": lambda book: setattr(book.worksheets[0]["A1"], "comment", Comment("ask the market", "")),
    "a sheet": lambda book: book.create_sheet("notes"),
}


@pytest.mark.parametrize("edit", EDITS)
def test_each_kind_of_edit_is_one(_built_once, edit):
    content = _built_once.files()[FIRST]
    assert edits_in(FIRST, content, edited(content, EDITS[edit]))


def test_no_retyped_number_in_a_csv_file_passes_for_rounding():
    draw = random.Random(5)
    for _ in range(300):
        number = draw.uniform(1, 10) * 10 ** draw.randint(-6, 12)
        content = f"count\n{number!r}\n".encode()
        assert not edits_in("a.csv", content, as_excel_saves(content)), number
        retyped = f"{number * draw.choice([0.999, 1.001, 2]):.{draw.randint(1, 9)}g}"
        if abs(float(retyped) / number - 1) > 1e-4:
            assert edits_in("a.csv", content, f"count\n{retyped}\n".encode()), (number, retyped)


@pytest.mark.exhaustive
def test_edited_files_are_put_aside_whole_and_the_batch_goes_on(built):
    mine = {name: save_again(built, name, EDITS["a sheet"]) for name in WORKBOOKS}
    built.change("records/a.csv", "A,20,10", "A,20,12")
    outcome = built.run()
    assert not outcome.ok and outcome.edited == list(WORKBOOKS)
    message = outcome.workbooks["message"][0]
    assert "--put-aside" in message and without_commands(message).endswith("Put it aside, and run again.")
    status, _, err = run_command("batch", built.project, "--put-aside", "--jobs", "1")
    assert status == 0 and "edited/summary_1.xlsx" in err
    assert [built.files()[f"edited/{name}_1.xlsx"] for name in ("slice_2019_A", "summary")] == list(mine.values())
    assert "notes" not in openpyxl.load_workbook(built.output / FIRST).sheetnames

    again = save_again(built, FIRST, EDITS["a label"])
    assert built.run(put_aside=True).ok
    assert built.files()["edited/slice_2019_A_2.xlsx"] == again
    assert built.files()["edited/slice_2019_A_1.xlsx"] == mine[FIRST]
