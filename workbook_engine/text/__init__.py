"""Everything that staff read, in English and Japanese: one module a topic."""

from workbook_engine.text.core import LANGUAGES, Language, Note, Text, default_language, listed, verbatim

__all__ = ["LANGUAGES", "Language", "Note", "Text", "default_language", "listed", "verbatim"]
