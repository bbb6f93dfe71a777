"""These words say what a number may be. Input cells and options share them."""

from workbook_engine.text import Text

NAME = Text("a name of up to {} characters", "{}文字以内の名前")
AGE = Text("an age, such as 3, or 10+ for the oldest", "年齢（3 など。最高齢は 10+ や 10歳以上 も可）")


def number_between(minimum: float | None, maximum: float | None, *, above: bool = False, whole: bool = False) -> Text:
    """Describe the numbers within the limits. None sets no limit, and `above` leaves the minimum itself out."""
    kind = Text("a whole number", "整数") if whole else Text("a number", "数値")
    if minimum is None and maximum is None:
        return kind
    if minimum is None:
        phrase = Text("{kind} of at most {high}", "{high}以下の{kind}")
    elif maximum is None and above:
        phrase = Text("{kind} above {low}", "{low}より大きい{kind}")
    elif maximum is None:
        phrase = Text("{kind} of {low} or more", "{low}以上の{kind}")
    elif above:
        phrase = Text("{kind} above {low} and at most {high}", "{low}より大きく{high}以下の{kind}")
    else:
        phrase = Text("{kind} from {low} to {high}", "{low}以上{high}以下の{kind}")
    return phrase.format(kind=kind, low=f"{minimum or 0:,.10g}", high=f"{maximum or 0:,.10g}")
