"""A formula without its references: which functions it calls, and what part each reference plays in them."""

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


@dataclass(eq=False)
class Call:
    """A function in a formula, or a pair of brackets, whose name is empty."""

    name: str
    outer: "Call | None"
    arguments: list[list[str]] = field(default_factory=lambda: [[]])  # the tokens of each; a nested call is one

    def is_within(self, name: str) -> bool:
        return self.name == name or (self.outer is not None and self.outer.is_within(name))


class Role(NamedTuple):
    """The innermost call round a reference, and the number of the argument that it is in."""

    call: Call
    argument: int

    @property
    def function(self) -> str:
        """The function that takes the reference as a whole argument, if any."""
        if len(self.call.arguments[self.argument]) == 1:
            return self.call.name
        return ""


@dataclass(frozen=True, eq=False)
class Code:
    tokens: tuple[str, ...]  # spelled alike whoever typed them
    functions: frozenset[str]
    roles: tuple[Role, ...]  # one a reference
    is_ordinary: bool  # only numbers, texts, operators, references and calls: no link, name, table or array
    signs: tuple[int, ...] | None  # of the references, if it does nothing but add and subtract them

    @cached_property
    def outline(self) -> str:
        """Without its numbers."""
        return "".join(token for token in self.tokens if not token[0].isdigit())

    @property
    def texts(self) -> list[str]:
        return [token[1:-1] for token in self.tokens if token.startswith('"')]


@lru_cache(2**14)
def code_of(text: str) -> Code:
    """`text` has `SLOT` in place of each reference."""
    matches = list(_TOKEN.finditer(_CALLED_TRUTH.sub(lambda match: match[1] or match[2], text)))
    tokens = [_spelled(match) for match in matches]
    is_ordinary = all(match.lastgroup != "other" for match in matches)
    call = Call("", None)
    depth = 0
    roles = []
    for token in tokens:
        if token.endswith("(") and depth < _DEEPEST:
            call.arguments[-1].append(token)
            call = Call(token[:-1], call)
            depth = depth + 1
        elif token == ")" and call.outer:
            call = call.outer
            depth = depth - 1
        elif token == "," and call.name:
            call.arguments.append([])
        else:
            is_ordinary &= token not in (",", ")") and not token.endswith("(")
            call.arguments[-1].append(token)
            roles += [Role(call, len(call.arguments) - 1)] * token.count(SLOT)
    functions = frozenset(token[:-1] for token in tokens if token.endswith("(")) - {""}
    kept = tuple(token for before, token in zip(["(", *tokens], tokens, strict=False) if (before, token) != ("(", "+"))
    return Code(
        tokens=kept,
        functions=functions,
        roles=tuple(roles),
        is_ordinary=is_ordinary and not depth,
        signs=_signs(tokens),
    )


def _spelled(token: re.Match[str]) -> str:
    if token.lastgroup == "number":
        return f"{float(token[0]):.15G}"
    if token.lastgroup == "text":
        return token[0]
    return token[0].upper()


def _signs(tokens: list[str]) -> tuple[int, ...] | None:
    signs = []
    outer = [1]
    sign = 1
    for token in tokens:
        if token == SLOT:
            signs.append(outer[-1] * sign)
        elif token in ("(", "SUM("):
            outer.append(outer[-1] * sign)
        elif token == ")" and len(outer) > 1:
            outer.pop()
        elif token not in ("+", "-", ","):
            return None
        if token == "-":
            sign = -sign
        elif token == "+":
            sign = sign
        else:
            sign = 1
    return tuple(signs) or None
