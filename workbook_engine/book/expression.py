"""A formula is a tree, written with Python's operators. It holds blocks, and no addresses."""

from dataclasses import dataclass
from typing import NoReturn, TypeAlias

from workbook_engine.text import Text

Operand: TypeAlias = "Expr | float | str | Text"


class Expr:
    """An expression is a formula or a part of one. `==` keeps its Python meaning: compare cells with `eq` and `ne`."""

    __slots__ = ()  # a large book has a million of these
    __array_ufunc__ = None  # so that a NumPy number on the left defers to the operators below

    def __add__(self, other: Operand) -> "Expr":
        return Operation("+", self, expression(other))

    def __radd__(self, other: Operand) -> "Expr":
        return Operation("+", expression(other), self)

    def __sub__(self, other: Operand) -> "Expr":
        return Operation("-", self, expression(other))

    def __rsub__(self, other: Operand) -> "Expr":
        return Operation("-", expression(other), self)

    def __mul__(self, other: Operand) -> "Expr":
        return Operation("*", self, expression(other))

    def __rmul__(self, other: Operand) -> "Expr":
        return Operation("*", expression(other), self)

    def __truediv__(self, other: Operand) -> "Expr":
        return Operation("/", self, expression(other))

    def __rtruediv__(self, other: Operand) -> "Expr":
        return Operation("/", expression(other), self)

    def __pow__(self, other: Operand) -> "Expr":
        return Operation("^", self, expression(other))

    def __rpow__(self, other: Operand) -> "Expr":
        return Operation("^", expression(other), self)

    def __neg__(self) -> "Expr":
        return Negation(self)

    def __lt__(self, other: Operand) -> "Expr":
        return Operation("<", self, expression(other))

    def __le__(self, other: Operand) -> "Expr":
        return Operation("<=", self, expression(other))

    def __gt__(self, other: Operand) -> "Expr":
        return Operation(">", self, expression(other))

    def __ge__(self, other: Operand) -> "Expr":
        return Operation(">=", self, expression(other))

    def eq(self, other: Operand) -> "Expr":
        """Make the sheet's `=`."""
        return Operation("=", self, expression(other))

    def ne(self, other: Operand) -> "Expr":
        """Make the sheet's `<>`."""
        return Operation("<>", self, expression(other))

    def __bool__(self) -> NoReturn:
        raise TypeError("a formula has no truth value in Python: use IF, AND or OR")


@dataclass(eq=False, slots=True)
class Literal(Expr):
    """A literal is a number or words that stand in the formula itself."""

    value: float | str | Text


@dataclass(eq=False, slots=True)
class Operation(Expr):
    """An operation joins two expressions with one of the sheet's operators."""

    operator: str
    left: Expr
    right: Expr


@dataclass(eq=False, slots=True)
class Negation(Expr):
    """A negation is a minus sign before an expression."""

    operand: Expr


@dataclass(eq=False, slots=True)
class Call(Expr):
    """A call applies one of the sheet's functions. Layouts make them through `functions`."""

    function: str
    arguments: tuple[Expr, ...]


def expression(operand: Operand) -> Expr:
    """Return `operand` as an expression, so that plain numbers and words can stand in formulas."""
    if isinstance(operand, Expr):
        return operand
    return Literal(operand)
