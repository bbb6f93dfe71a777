import pytest
import xlsxwriter


@pytest.fixture
def made(tmp_path):
    """A workbook from sheets of cells by address. A formula is "=…", or ("=…", its saved value)."""

    def make(cells=None, *, name="book.xlsx", names=(), options=None, **sheets):
        path = tmp_path / name
        with xlsxwriter.Workbook(path, options or {}) as workbook:
            for title, contents in ({"S": cells} if cells else sheets).items():
                sheet = workbook.add_worksheet(title)
                for address, content in contents.items():
                    if isinstance(content, tuple):
                        sheet.write_formula(address, content[0], None, content[1])
                    elif isinstance(content, str) and content.startswith("="):
                        sheet.write_formula(address, content, None, "")
                    elif content is not None:
                        (sheet.write_string if isinstance(content, str) else sheet.write)(address, content)
            for defined, meaning in dict(names).items():
                workbook.define_name(defined, meaning)
        return path

    return make
