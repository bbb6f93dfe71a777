"""This module finds and copies the example files, from a wheel or from a checkout."""

from pathlib import Path

from workbook_engine.files import reading, write_whole


def examples_folder() -> Path:
    """Return the folder of examples. A wheel has it inside this package, and a checkout at its root."""
    packaged = Path(__file__).with_name("examples")
    if packaged.is_dir():
        return packaged
    return Path(__file__).parents[2] / "examples"


def copy_example(name: str, folder: Path) -> list[Path]:
    """Copy the files of an example that `folder` lacks, and return those that someone has changed there."""
    source = examples_folder() / name
    changed = []
    for original in sorted(path for path in source.rglob("*") if path.suffix in (".csv", ".xlsx", ".toml", ".md")):
        copy = folder / original.relative_to(source)
        with reading(copy):
            if not copy.is_file():
                write_whole(copy, original.read_bytes())
            elif copy.read_bytes() != original.read_bytes():
                changed.append(copy)
    return changed
