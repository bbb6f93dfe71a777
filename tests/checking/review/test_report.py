import openpyxl
import pytest

from tests.checking.review import by_hand
from workbook_engine import review


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_report_lists_both_and_holds_no_formula(made, tmp_path, lang):
    path = made(by_hand.landings() | {"D6": 900, "G1": ("=B3*2", 5)})
    outcome = review(path, report=tmp_path / "report.xlsx", lang=lang)
    listing, context = openpyxl.load_workbook(outcome.report)
    links = [cell for row in listing.iter_rows() for cell in row if cell.hyperlink]
    assert [cell.value for cell in links[::2]] == ["S!G1", "S!D6"]
    assert [cell.hyperlink.location for cell in links[1::2]] == ["S!G1", "S!D6"]
    assert context[links[2].hyperlink.location.split("!")[1]].value.startswith("2. ")
    cells = [cell for sheet in (listing, context) for row in sheet.iter_rows() for cell in row]
    assert {"=B5*C5", 35 * 22, 900} <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}
