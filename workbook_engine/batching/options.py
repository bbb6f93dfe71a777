"""This module declares the options of `batch` and `init`."""

from workbook_engine.batching import words as say
from workbook_engine.batching.new_project import words as about_init
from workbook_engine.options import free_text, number, switch

PROJECT = free_text("project", say.PROJECT_HELP, "PROJECT.toml")
JOBS = number("jobs", say.JOBS_HELP, minimum=1, whole=True)
FORCE = switch("force", say.FORCE_HELP)
FOLDER = free_text("folder", say.FOLDER_HELP, "FOLDER")
PUT_ASIDE = switch("put_aside", say.PUT_ASIDE_HELP)
M = free_text("m", about_init.M_HELP, "[SPECIES=]X").but(repeatable=True)
ALIAS = free_text("alias", about_init.ALIAS_HELP, "OLD=NEW").but(repeatable=True)
ROLE = free_text("role", about_init.ROLE_HELP, "FILE=KIND").but(repeatable=True)
