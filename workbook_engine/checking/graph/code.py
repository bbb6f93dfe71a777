"""The code of a formula is what is left without its references: the functions it calls, and how they use each one."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

SLOT = "\0"  # stands for a reference, and cannot occur in XML

_TOKEN = re.compile(
    r'(?P<text>"(?:[^"]|"")*+")|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[-+]?[0-9]+)?)|(?P<call>[A-Z][A-Z0-9.]*+\()'
    r"|(?P<known>\0|<>|<=|>=|[-+*/^&=<>%(),]|TRUE\b|FALSE\b|#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!))|(?P<other>\S)",
    re.IGNORECASE,
)
_CALLED_TRUTH = re.compile(r'("(?:[^"]|"")*+")|\b(TRUE|FALSE)\(\)', re.IGNORECASE)
_DEEPEST = 64  # as in Excel
_TESTING = {"COUNT", "COUNTA", "COUNTIF", "COUNTIFS", "ISBLANK", "ISERROR", "ISNUMBER", "MATCH"}
_TESTING_THE_FIRST = {"IF", "SUMIF", "AVERAGEIF"}


@dataclass(eq=False)
class FunctionCall:
    """This is a call of a function in a formula, or a pair of brackets, whose name is empty."""

    name: str
    outer: "FunctionCall | None"
    place: int = 0  # the number of the outer call's argument that it is in
    arguments: list[list[str]] = field(default_factory=lambda: [[]])  # the tokens of each; a nested call is one

    def is_within(self, name: str) -> bool:
        """Tell whether this call, or one round it, is of the function `name`."""
        return self.name == name or (self.outer is not None and self.outer.is_within(name))

    @property
    def is_in_a_function(self) -> bool:
        """This is false for the formula as a whole, and for brackets that no function is round."""
        return bool(self.name) or (self.outer is not None and self.outer.is_in_a_function)


class Usage(NamedTuple):
    """A reference's usage is the innermost call round it, and the number of the argument that it is in."""

    call: FunctionCall
    argument: int

    @property
    def function(self) -> str:
        """The name of the function whose whole argument is this reference, or "" if it is only part of one."""
        if len(self.call.arguments[self.argument]) == 1:
            return self.call.name
        return ""

    @property
    def is_a_test(self) -> bool:
        """Whether the reference is only tested, counted or searched, so that its value is not handed on."""
        call: FunctionCall | None = self.call
        argument = self.argument
        while call:
            if call.name in _TESTING or (call.name in _TESTING_THE_FIRST and argument == 0):
                return True
            argument = call.place
            call = call.outer
        return False


@dataclass(frozen=True, eq=False)
class Code:
    """This is a parsed formula, in whose `tokens` a `SLOT` stands for each reference."""

    tokens: tuple[str, ...]  # spelled alike whoever typed them
    functions: frozenset[str]
    usages: tuple[Usage, ...]  # one a reference
    is_ordinary: bool  # only numbers, texts, operators, references and calls: no link, name, table or array
    signs: tuple[int, ...] | None  # of the references, if it does nothing but add and subtract them

    @cached_property
    def outline(self) -> str:
        """The outline is the code without its numbers."""
        return "".join(token for token in self.tokens if not token[0].isdigit())

    @property
    def texts(self) -> list[str]:
        """These are the quoted texts in the formula, without their quotes."""
        return [token[1:-1] for token in self.tokens if token.startswith('"')]


@lru_cache(2**14)
def code_of(text: str) -> Code:
    """Parse a formula that has `SLOT` in place of each reference.

    One pass over the tokens keeps track of the innermost open call, and so gives each reference its `Usage`. `TRUE()`
    and `FALSE()` are read as `TRUE` and `FALSE`.
    """
    matches = list(_TOKEN.finditer(_CALLED_TRUTH.sub(lambda match: match[1] or match[2], text)))
    tokens = [_spelled(match) for match in matches]
    is_ordinary = all(match.lastgroup != "other" for match in matches)
    call = FunctionCall("", None)
    depth = 0
    usages: list[Usage] = []
    for token in tokens:
        if token.endswith("(") and depth < _DEEPEST:
            call.arguments[-1].append(token)
            call = FunctionCall(token[:-1], call, place=len(call.arguments) - 1)
            depth += 1
        elif token == ")" and call.outer:
            call = call.outer
            depth -= 1
        elif token == "," and call.name:
            call.arguments.append([])
        else:
            is_unbalanced = token in (",", ")") or token.endswith("(")
            is_ordinary &= not is_unbalanced
            call.arguments[-1].append(token)
            usages.extend(Usage(call, len(call.arguments) - 1) for _ in range(token.count(SLOT)))
    functions = frozenset(token[:-1] for token in tokens if token.endswith("(")) - {""}
    # A leading plus, as users of Lotus 1-2-3 type it, means nothing.
    meaningful_tokens = tuple(
        token for before, token in zip(["(", *tokens], tokens, strict=False) if (before, token) != ("(", "+")
    )
    return Code(
        tokens=meaningful_tokens,
        functions=functions,
        usages=tuple(usages),
        is_ordinary=is_ordinary and not depth,
        signs=_signs(tokens),
    )


def _spelled(token: re.Match[str]) -> str:
    """Spell a token in the one way that does not depend on who typed it."""
    if token.lastgroup == "number":
        return f"{float(token[0]):.15G}"
    if token.lastgroup == "text":
        return token[0]
    return token[0].upper()


def _signs(tokens: list[str]) -> tuple[int, ...] | None:
    """Return the sign with which each reference counts, if the formula does nothing but add and subtract them."""
    signs = []
    brackets = [1]  # the sign of each open bracket
    sign = 1  # of the next term, within its bracket
    for token in tokens:
        if token == SLOT:
            signs.append(brackets[-1] * sign)
        elif token in ("(", "SUM("):
            brackets.append(brackets[-1] * sign)
        elif token == ")" and len(brackets) > 1:
            brackets.pop()
        elif token not in ("+", "-", ","):
            return None
        if token == "-":
            sign = -sign
        elif token != "+":
            sign = 1
    return tuple(signs) or None
