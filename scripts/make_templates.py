"""Write the ready workbooks in templates/: python scripts/make_templates.py [ja|en]"""

import sys
from pathlib import Path

import workbook_engine
from workbook_engine.frame.registry import METHODS
from workbook_engine.text import LANGUAGES

FOLDER = Path(__file__).parents[1] / "templates"

if __name__ == "__main__":
    for lang in sys.argv[1:] or LANGUAGES:
        for method in METHODS.values():
            for name, options in method.templates.items():
                outcome = workbook_engine.template(method.name, FOLDER / lang / f"{name}.xlsx", lang=lang, **options)
                if outcome.workbook is None:
                    raise SystemExit(f"{name}: {outcome.warnings[0].message}")
                print(outcome.workbook)
