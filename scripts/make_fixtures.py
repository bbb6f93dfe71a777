"""Save a workbook of every sample and template in today's format: python -m scripts.make_fixtures

Run it only while the format is unreleased. The fixtures of a released format are never made again.
"""

import shutil
from itertools import cycle

import workbook_engine
from tests.methods.samples import EVERY_SAMPLE, fixture_name, options_of
from tests.support import ROOT, small_template
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.text import LANGUAGES
from workbook_engine.version import WORKBOOK_FORMAT

FOLDER = ROOT / "tests" / "fixtures" / f"workbooks-format-{WORKBOOK_FORMAT}"

if __name__ == "__main__":
    shutil.rmtree(FOLDER, ignore_errors=True)
    languages = cycle(LANGUAGES)
    for method, sample in EVERY_SAMPLE:
        path = FOLDER / fixture_name(method, sample)
        workbook_engine.build(method, path, lang=next(languages), **options_of(method, sample))
    for spec in METHODS.values():
        for name in spec.templates:
            layout = lay_out(small_template(spec.name, name, next(languages)))
            (FOLDER / fixture_name("template", name)).write_bytes(as_bytes(layout))
