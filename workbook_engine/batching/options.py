"""This module declares the options of `batch` and `init`."""

from workbook_engine.batching import words as say
from workbook_engine.options import free_text, number, switch

PROJECT = free_text("project", say.PROJECT_HELP, "PROJECT.toml")
JOBS = number("jobs", say.JOBS_HELP, minimum=1, whole=True)
FORCE = switch("force", say.FORCE_HELP)
FOLDER = free_text("folder", say.FOLDER_HELP, "FOLDER")
PUT_ASIDE = switch("put_aside", say.PUT_ASIDE_HELP)
