"""This module defines the one error that users can cause."""

from workbook_engine.text import Text


class InputError(Exception):
    """The input or the usage is bad. The command line prints the text and exits 2.

    Parameters
    ----------
    text : Text
        The message, which names the file, the place and the cure. It is kept as the attribute `text`, whose `en` and
        `ja` are the two languages. `str` of the error gives the English.

    Examples
    --------
    >>> try:
    ...     build("iterate", "1995.xlsx", counts="missing.csv", key="key.csv")
    ... except InputError as error:
    ...     message = error.text.ja
    """

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en
