"""Write the pictures of the README and the guide: python scripts/make_pictures.py [PAGE_PICTURES]

Needs what screenshot.py needs. The page's pictures are renewed only from a folder that is given, which this fills:
PAGE_PICTURES=folder pytest -m exhaustive tests/app/test_in_a_browser.py
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from render import render
from screenshot import screenshots

import workbook_engine

ROOT = Path(__file__).parents[1]
SAGAMI = ROOT / "examples" / "sagami"
PICTURES = ROOT / "docs" / "pictures"
TABLES = {"counts": SAGAMI / "table3_landings.csv", "key": SAGAMI / "table3_key.csv"}
# The part to keep, as ImageMagick writes it.
OF_THE_PAGE = {
    "page-survey": "1366x768",
    "page-moves": "1366x768",
    "page-report": "1366x768",
    "page-check": "1366x768",
}
WITHOUT_MENUS = "1305x642+0+105"


def keep(name: str, picture: Path, part: str) -> None:
    """Save a part of a picture among the docs, in few colours."""
    small = ["+dither", "-colors", "96", "-strip", "-define", "png:compression-level=9"]
    cut = ["-crop", part if "+" in part else f"{part}+0+0", "+repage"]
    subprocess.run(["convert", picture, *cut, *small, f"PNG8:{PICTURES / name}.png"], check=True)


def picture_workbook(folder: Path) -> None:
    """Build the paper's example, and picture its first sheet in a Calc window."""
    workbook = folder / "example.xlsx"
    workbook_engine.build("series", workbook, lang="en", title="Red sea bream, Ogusu", months="1997=5", **TABLES)
    (picture,) = screenshots(folder, [f"{workbook}:1"])
    keep("workbook", picture, WITHOUT_MENUS)


def picture_report(folder: Path) -> None:
    """Make the synthetic office's reports as the README does, and picture the two printed pages of one."""
    project = folder / "project.toml"
    workbook_engine.init(ROOT / "examples" / "office" / "records", project, lang="ja", m=0.22, alias={"豆": "小小"})
    workbook_engine.batch(project, jobs=1)
    (report,) = (folder / "output" / "assessment").glob("*.xlsx")
    pages = render(report, folder, dpi="85", last_page="2")
    subprocess.run(["convert", *pages, "+append", folder / "report.png"], check=True)
    keep("report", folder / "report.png", "100%x100%")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        picture_workbook(Path(scratch))
        picture_report(Path(scratch))
    for given in sys.argv[1:]:
        for name, part in OF_THE_PAGE.items():
            keep(name, Path(given, f"{name}.png"), part)
