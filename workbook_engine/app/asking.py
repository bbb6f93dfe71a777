"""This module reads what every request carries, and words what is said in reply."""

from collections.abc import Sequence
from typing import Any

from flask import abort, current_app, request

from workbook_engine.app.desk import Desk
from workbook_engine.app.wording import in_plain_words
from workbook_engine.errors import InputError
from workbook_engine.options import Option
from workbook_engine.text import Language, Text, verbatim


class Refusal(InputError):  # noqa: N818
    """A refusal is an error that the page shows beside the field of this name."""

    def __init__(self, text: Text, field: str = "") -> None:
        super().__init__(text)
        self.field = field


def language() -> Language:
    """Return the language of the page that asks."""
    if request.args.get("lang", current_app.config["LANG"]) == "ja":
        return "ja"
    return "en"


def desk() -> Desk:
    """Return the files of this run of the page."""
    found: Desk = current_app.config["DESK"]
    return found


def asked(name: str, kind: type = str) -> Any:
    """Return the field `name` of the request's JSON, or an empty value of type `kind` if it was not sent.

    A field of any other type ends the request with status 400.
    """
    body = request.get_json()
    if not isinstance(body, dict):
        abort(400)
    value = body.get(name, kind())
    if not isinstance(value, kind):
        abort(400)
    return value


def spoken(message: Text | str, declared: Sequence[Option] = ()) -> str:
    """Return one of the engine's messages in the page's language, without flags or temporary paths.

    Flags are replaced by the labels of fields. `declared` are the options of the form in view, whose labels are
    preferred.
    """
    lang = language()
    return in_plain_words(desk().without_folder(verbatim(message)[lang]), lang, declared)
