"""A question is something that the files cannot tell, and `Answers` are what the user says instead."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from workbook_engine.text import Text

QuestionKind = Literal["m", "grade", "species", "difference", "gap"]


def key_of(kind: QuestionKind, subject: str) -> str:
    """Return the key under which the reply to a question stands in `Answers.replies`."""
    return f"{kind}:{subject}"


@dataclass(frozen=True)
class Question:
    """A question for the user. With no `choices` the reply is typed.

    `subject` is what it is about: a species for "m", a grade for "grade", a file for "species", and a role for
    "difference". For "gap" it is the caution's number, and then a space and the species if there is one.
    """

    kind: QuestionKind
    subject: str
    text: Text
    choices: tuple[tuple[str, Text], ...] = ()
    suggested: str = ""
    is_required: bool = True

    @property
    def key(self) -> str:
        return key_of(self.kind, self.subject)


@dataclass(frozen=True)
class Answers:
    """Answers win over what the files suggest, and over an existing project."""

    roles: Mapping[str, str] = field(default_factory=dict)  # by file
    species: Mapping[str, str] = field(default_factory=dict)  # by file
    replies: Mapping[str, str] = field(default_factory=dict)  # by the key of the question
    #: This has each file's reading options, with a list of texts for each. They replace those that it had.
    reading: Mapping[str, Mapping[str, Sequence[str]]] = field(default_factory=dict)

    def reading_of(self, file: str) -> dict[str, object]:
        """Return a file's reading options as a project file gives them."""
        given = self.reading[file].items()
        return {name: texts[0] if len(texts) == 1 else list(texts) for name, texts in given if texts}

    def of_kind(self, kind: QuestionKind) -> dict[str, str]:
        """Return the replies to one kind of question by their subjects, without the blank ones."""
        prefix = key_of(kind, "")
        replies = {key: str(reply).strip() for key, reply in self.replies.items() if key.startswith(prefix)}
        return {key.removeprefix(prefix): reply for key, reply in replies.items() if reply}

    def acceptances(self) -> list[dict[str, object]]:
        """Return the reasons given for gaps, as the tables of `[[accept]]`."""
        tables = []
        for subject, reason in self.of_kind("gap").items():
            number, _, species = subject.partition(" ")
            tables.append(acceptance(int(number), reason, species))
        return tables


def acceptance(number: int, reason: str, species: str) -> dict[str, object]:
    """Return the table of an `[[accept]]`, which is for every species if it names none."""
    table = {"caution": number, "species": species, "reason": reason.strip()}
    return {key: value for key, value in table.items() if value}
