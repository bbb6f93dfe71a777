import datetime as dt

import pytest
import xlsxwriter

from workbook_engine.errors import InputError
from workbook_engine.records import ReadOptions, read_table, tidy_csv


class Office:
    """Saves tables as an office would, and reads them back. In text, ` / ` ends a line."""

    def __init__(self, folder):
        self.folder = folder

    def save(self, content, name="t.csv"):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.replace(" / ", "\n").encode())
        return path

    def workbook(self, sheets, hidden=(), **settings):
        path = self.folder / "t.xlsx"
        with xlsxwriter.Workbook(path, {"default_date_format": "yyyy/m/d", **settings}) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                if name in hidden:
                    sheet.hide()
                for row, cells in enumerate(rows):
                    for column, cell in enumerate(cells):
                        if isinstance(cell, tuple):
                            sheet.write_formula(row, column, cell[0], None, cell[1])
                        elif isinstance(cell, dt.date):
                            sheet.write_datetime(row, column, cell)
                        else:
                            sheet.write(row, column, cell)
        return path

    def read(
        self, content, kind="counts", keep_bad_rows=False, unclassed=False, class_optional=False, advise=True, **options
    ):
        source = self.save(content) if isinstance(content, str | bytes) else content
        table = read_table(
            kind,
            source,
            ReadOptions(**options),
            keep_bad_rows=keep_bad_rows,
            unclassed=unclassed,
            class_optional=class_optional,
            advise=advise,
        )
        for text in (*table.notes, *(warning.text for warning in table.warnings)):
            assert text.ja != text.en
        return table

    def tidy(self, content, kind="counts", **options):
        return tidy_csv(self.read(content, kind, **options).frame).strip().replace("\n", " / ")

    def refusal(self, content, kind="counts", **options):
        with pytest.raises(InputError) as caught:
            self.read(content, kind, **options)
        assert caught.value.text.ja != caught.value.text.en
        return str(caught.value)

    def said(self, content, kind="counts", **options):
        table = self.read(content, kind, **options)
        return "\n".join([*(note.en for note in table.notes), *(f"{w.code}: {w.text.en}" for w in table.warnings)])


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)
