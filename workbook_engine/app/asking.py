"""What every request has, and a refusal that belongs beside one field."""

from typing import Any

from flask import abort, current_app, request

from workbook_engine.app.desk import Desk
from workbook_engine.errors import InputError
from workbook_engine.text import Language, Text


class Refusal(InputError):  # noqa: N818
    def __init__(self, text: Text, field: str = "") -> None:
        super().__init__(text)
        self.field = field


def language() -> Language:
    if request.args.get("lang", current_app.config["LANG"]) == "ja":
        return "ja"
    return "en"


def desk() -> Desk:
    found: Desk = current_app.config["DESK"]
    return found


def asked(name: str, kind: type = str) -> Any:
    """A field of the request's JSON. It is empty if it was not sent."""
    body = request.get_json()
    value = body.get(name, kind()) if isinstance(body, dict) else None
    if isinstance(value, kind):
        return value
    return abort(400)
