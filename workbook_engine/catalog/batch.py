"""The options of `batch` and `init`."""

from workbook_engine.catalog.option import number, switch, words
from workbook_engine.text import batch as say

PROJECT = words("project", say.PROJECT_HELP, "PROJECT.toml")
JOBS = number("jobs", say.JOBS_HELP, minimum=1, whole=True)
FORCE = switch("force", say.FORCE_HELP)
FOLDER = words("folder", say.FOLDER_HELP, "FOLDER")
