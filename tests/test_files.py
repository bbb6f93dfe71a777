"""Saving with the manners that Windows asks for."""

from pathlib import Path

import pytest

from workbook_engine import InputError, build, files
from workbook_engine.files import long_path_warning


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("a?b.xlsx", "character ?"),
        ("12:30.xlsx", "character :"),
        ("a\tb.xlsx", "U+0009"),
        ("CON.xlsx", "CON is the name of a device"),
        ("lpt1 .old.xlsx", "lpt1 is the name of a device"),
        ("aux/book.xlsx", "aux is the name of a device"),
        ("new./book.xlsx", "dot or a space"),
        ("new /book.xlsx", "dot or a space"),
        ("a" * 251 + ".xlsx", "longer than 255"),
    ],
    ids=lambda text: text[:12],
)
def test_a_name_that_windows_cannot_hold_is_refused_before_the_tables_are_read(tmp_path, name, cause):
    with pytest.raises(InputError) as refusal:
        build("iterate", tmp_path / name, counts=tmp_path / "absent.csv")
    assert cause in refusal.value.text.en
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["console.xlsx", "COM10.xlsx", "a/../令和6年 4～6月？.xlsx", ".a/b.c.xlsx"])
def test_other_names_are_saved(tmp_path, name):
    files.write_whole(tmp_path / name, b"new")
    assert (tmp_path / name).read_bytes() == b"new"


@pytest.mark.parametrize(("denials", "content"), [(3, b"new"), (99, b"old")])
def test_a_file_that_is_held_for_a_moment_is_saved_and_one_held_for_good_is_kept(
    tmp_path, monkeypatch, denials, content
):
    path, pauses, replace = tmp_path / "book.xlsx", [], Path.replace
    path.write_bytes(b"old")

    def held(source, target):
        if len(pauses) < denials:
            raise PermissionError(13, "in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(files.time, "sleep", pauses.append)
    if content == b"new":
        files.write_whole(path, b"new")
    else:
        with pytest.raises(InputError, match="open in Excel"):
            files.write_whole(path, b"new")
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [content]
    assert 0 < sum(pauses) < 2


def test_a_path_is_too_long_for_excel_from_219_characters(tmp_path):
    room = 218 - len(str(tmp_path / ".xlsx"))
    assert long_path_warning(tmp_path / f"{'魚' * room}.xlsx") is None
    assert "219 characters" in long_path_warning(tmp_path / f"{'魚' * (room + 1)}.xlsx").text.en
