"""The one error that users can cause."""

from workbook_engine.text import Text


class InputError(Exception):
    """Bad input or usage. The text names the file, the place and the cure; the command line exits 2."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en
