"""What was doubtful in reading a file reaches the verdict of each workbook that it can concern, and of no other."""

import openpyxl
import pytest

from tests.support import reopen

FILE_B = "date,market,length_cm,count\n2021-05-01,A,20,8\n2021-06-01,A,30,5\n"


def queried(office, project=None):
    """The open query of each workbook that has one, by file name less its step."""
    names = office.run(project, lang="en").workbooks.query("status != 'failed'")["workbook"]
    queries = {name[len("slice/slice_") : -5]: reopen(office.output / name).inputs["queries"] for name in names}
    return {name: str(query) for name, query in queries.items() if str(query)}


@pytest.mark.exhaustive
def test_a_total_that_disagrees_concerns_the_groups_of_its_file(office):
    office.write("records/b.csv", FILE_B + "total,,,99\n")
    found = queried(office)
    assert list(found) == ["2021_A"] and "b.csv" in found["2021_A"] and "99" in found["2021_A"]
    sheet = openpyxl.load_workbook(office.output / "slice/slice_2021_A.xlsx", data_only=True).worksheets[0]
    assert sheet["B3"].value.startswith("Caution")


@pytest.mark.exhaustive
def test_an_unreadable_row_concerns_every_group_that_it_may_be_of(office):
    office.change("records/a.csv", "2020-06-01,A,30,9", "2020-06-01,A,30,9\n2019-07-01,B,30,x")
    assert list(queried(office)) == ["2019_B"]
    office.write("records/b.csv", FILE_B)
    office.change("records/a.csv", "2019-07-01,B,30,x", "2019-13-45,A,30,3")
    assert list(queried(office)) == ["2019_A", "2020_A"]


@pytest.mark.exhaustive
def test_a_doubt_about_a_sheet_concerns_that_sheets_groups(office):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for year, total in ((2021, 13), (2022, 99)):
        sheet = book.create_sheet(str(year))
        for row in (
            ["year", "market", "length_cm", "count"],
            [year, "A", 20, 8],
            [year, "A", 30, 5],
            ["total", None, None, total],
        ):
            sheet.append(row)
    book.save(office.folder / "records/b.xlsx")
    assert list(queried(office, office.usual_project.replace("*.csv", "*"))) == ["2022_A"]


def test_files_that_overlap_concern_the_groups_that_draw_on_both(office):
    office.write("records/b.csv", FILE_B + "2020-02-01,A,20,7\n")
    assert list(queried(office)) == ["2020_A"]
