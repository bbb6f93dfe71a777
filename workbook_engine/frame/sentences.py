"""This module joins phrases into one cell of live sentences."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import Banner, Expr, working
from workbook_engine.book.functions import IF, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.gate import Gate
from workbook_engine.frame.live_words import as_formula, in_words, longest
from workbook_engine.frame.report import Phrase
from workbook_engine.text import Language, Term, Text, verbatim

NOTHING = verbatim("")


def sentences(
    term: Term, parts: Sequence[Phrase | Text], lang: Language, gate: Gate | None = None, between: Text = say.SPACE
) -> Banner:
    """Make a banner that says each phrase whose condition holds. It is high enough for all of them at once.

    `between` follows each phrase. With a `gate`, the banner is empty while an input is missing or wrong.
    """
    phrases = [part if isinstance(part, Phrase) else Phrase(part) for part in parts]
    formulas: list[Expr] = []
    said = NOTHING
    room = NOTHING
    for phrase in phrases:
        text = phrase.text + between
        formula = as_formula(text, phrase.figures, None, lang)
        formulas.append(formula if phrase.when is None else IF(phrase.when, formula, ""))
        room += phrase.room or longest(text, phrase.figures)
        if phrase.holds and (gate is None or gate.is_open):
            said += in_words(text, phrase.figures)
    whole = joined(*formulas) if formulas else joined("", "")
    if gate:
        whole = gate.formula(whole, otherwise="")
    return Banner(working(term, (), whole, np.array(said, object)), room=room)
