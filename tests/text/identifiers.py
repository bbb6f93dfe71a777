"""This finds what is written for programs in text that Japanese staff read."""

import re

_FILE_NAME = re.compile(r"[^\s、。（：]+\.(?:csv|xlsx)")
_CITATION = re.compile(r"「[A-Z][A-Za-z ]+」|[A-Z][a-z]+ and [A-Z][a-z]+|von Bertalanffy")
_FOR_PROGRAMS = re.compile(
    r"--[a-z-]+|\[+[a-z.]+\]+|TOML|FY\d+|\b[a-z]{2,}(?:[_-][a-z0-9]+)+\b|(?<![A-Za-z])[a-z]{3,}\b", re.ASCII
)
_SYMBOLS = {"exp", "sqrt", "max", "min", "log"}


def identifiers_in(text, own_words=()):
    """Return the flags, keys, commands and other words in small Latin letters, but for the user's `own_words`."""
    rest = _CITATION.sub("", _FILE_NAME.sub("", text))
    return sorted(set(_FOR_PROGRAMS.findall(rest)) - _SYMBOLS - set(own_words))
