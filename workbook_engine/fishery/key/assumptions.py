"""Say what an estimate through a key rests on, in words with live figures."""

from workbook_engine.book import working
from workbook_engine.book.functions import COUNTIF
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import words as say
from workbook_engine.fishery.key.cells import Key
from workbook_engine.frame.report import Phrase, phrase

_MILLION = 1e6  # a sentence shows no exponents


def key_assumptions(key: Key) -> list[Phrase]:
    """Return the sentences that state where the key came from, for the first sheet."""
    classes = key.chances.axes[0]
    ages = working(say.AGES_IN_KEY, (), COUNTIF(key.sums.over(), ">0"), (key.sums.values > 0).sum())
    is_from_lengths = key.limits is not None
    source = say.KEY_IS_NORMAL if is_from_lengths else say.KEY_IS_TYPED
    phrases = [phrase(for_classes(classes, source), ages=ages)]
    if key.weight_curve:
        a, b = key.weight_curve
        in_millionths = working(say.A_IN_MILLIONTHS, (), a * _MILLION, a.numbers * _MILLION)
        phrases.append(phrase(say.LIMITS_BY_WEIGHT, a=in_millionths, b=b))
    return phrases
