"""Write the pictures of the README and the guide: python scripts/make_pictures.py

Needs what render.py needs, and ImageMagick's `convert`.
"""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from render import render

import workbook_engine

ROOT = Path(__file__).parents[1]
EXAMPLES, PICTURES = ROOT / "examples", ROOT / "docs" / "pictures"
TEMPLATE = ROOT / "templates" / "ja" / "iterate-grade-key.xlsx"
TABLES = {"counts": EXAMPLES / "sagami/table3_landings.csv", "key": EXAMPLES / "sagami/table3_key.csv", "year": 1993}


def picture(name: str, *pages: Path) -> None:
    """Pages side by side, without their footers and margins."""
    cut = ["-gravity", "north", "-crop", "100%x92%+0+0", "+repage", "-trim", "+repage"]
    join = ["-bordercolor", "white", "-border", "12", "+append", "+dither", "-colors", "128", "-strip"]
    subprocess.run(["convert", *pages, *cut, *join, f"PNG8:{PICTURES / name}.png"], check=True)


def main(folder: Path) -> None:
    PICTURES.mkdir(exist_ok=True)
    picture("empty-input", render(TEMPLATE, folder, "100")[3])

    workbook_engine.build("iterate", folder / "ja.xlsx", lang="ja", **TABLES)
    results, trust, _, inputs, *_ = render(folder / "ja.xlsx", folder, "100")
    picture("typed-input", inputs)
    picture("results", results)
    picture("trust", trust)

    workbook_engine.build("iterate", folder / "en.xlsx", lang="en", **TABLES)
    picture("workbook", *render(folder / "en.xlsx", folder, "80")[:2])

    records = shutil.copytree(EXAMPLES / "sagami-batch", folder / "records", ignore=shutil.ignore_patterns("output"))
    project = records / "project.toml"
    settings = re.sub(r"(?m)^title = .*", 'title = "マダイ（合成データ）"', project.read_text(encoding="utf-8"))
    project.write_text(settings, encoding="utf-8")
    summary = workbook_engine.batch(project, lang="ja").summary
    picture("summary", render(summary, folder, "140")[0])
    picture("reconciliation", render(summary, folder, "100")[2])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
