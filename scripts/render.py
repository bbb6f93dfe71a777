"""Render a workbook as it prints, one PNG a page: python scripts/render.py BOOK.xlsx FOLDER [DPI [LAST_PAGE]]

Needs LibreOffice, pdftoppm and a Japanese font such as Noto Sans CJK.
"""

import subprocess
import sys
from pathlib import Path

from workbook_engine.xlsx.engines.with_libreoffice import convert


def render(workbook: Path, folder: Path, dpi: str = "70", last_page: str = "0") -> list[Path]:
    """Write a picture of each printed page into `folder`. A `last_page` of 0 means all of them."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob(f"{workbook.stem}-[0-9]*.png"):
        old.unlink()
    (pdf,) = convert([workbook.read_bytes()], "pdf")
    command = ["pdftoppm", "-r", dpi, "-l", last_page, "-png", "-", str(folder / workbook.stem)]
    subprocess.run(command, input=pdf, check=True)
    return sorted(folder.glob(f"{workbook.stem}-[0-9]*.png"))


if __name__ == "__main__":
    print(*render(Path(sys.argv[1]), Path(sys.argv[2]), *sys.argv[3:]), sep="\n")
