"""These are the spreadsheet functions that layouts may use, and some idioms made of them.

Each is in Excel 2016, and a test shows it right in all three engines. Left out on purpose: matrix functions, SUMXMY2
(the engines differ on blanks), and the cumulative NORMDIST (`formulas` loses its tails; see `normal_tail`).
Inside SUMPRODUCT use only ranges, comparisons and arithmetic, never a function of a range.
"""

from collections.abc import Callable
from functools import reduce

from workbook_engine.book.expression import Call, Expr, Operand, Operation, expression

ALLOWED: set[str] = set()


def _function(name: str) -> Callable[..., Expr]:
    """Allow the sheet's function `name`, and return a Python function that writes a call of it."""
    ALLOWED.add(name)

    def call(*arguments: Operand) -> Expr:
        return Call(name, tuple(map(expression, arguments)))

    return call


ABS = _function("ABS")
AND = _function("AND")
ASIN = _function("ASIN")
AVERAGE = _function("AVERAGE")
CHAR = _function("CHAR")
CHIDIST = _function("CHIDIST")
CHOOSE = _function("CHOOSE")
COUNT = _function("COUNT")
COUNTA = _function("COUNTA")
COUNTIF = _function("COUNTIF")
ERFC = _function("ERFC")
EXP = _function("EXP")
FIXED = _function("FIXED")
IF = _function("IF")
IFERROR = _function("IFERROR")
INDEX = _function("INDEX")
INT = _function("INT")
ISNUMBER = _function("ISNUMBER")
LEFT = _function("LEFT")
LEN = _function("LEN")
LN = _function("LN")
MATCH = _function("MATCH")
MAX = _function("MAX")
MIN = _function("MIN")
MOD = _function("MOD")
N = _function("N")
NOT = _function("NOT")
OR = _function("OR")
PRODUCT = _function("PRODUCT")
RIGHT = _function("RIGHT")
ROUND = _function("ROUND")
ROUNDUP = _function("ROUNDUP")
SIN = _function("SIN")
SMALL = _function("SMALL")
SQRT = _function("SQRT")
SUBSTITUTE = _function("SUBSTITUTE")
SUM = _function("SUM")
SUMIF = _function("SUMIF")
SUMPRODUCT = _function("SUMPRODUCT")
SUMSQ = _function("SUMSQ")
TINV = _function("TINV")
VALUE = _function("VALUE")
_NORMDIST = _function("NORMDIST")


def ratio(numerator: Operand, denominator: Expr) -> Expr:
    """Divide, but give 0 where the denominator is not positive."""
    return IF(denominator > 0, numerator / denominator, 0)


def flag(condition: Expr) -> Expr:
    """Turn a condition into 1 or 0. Cells never hold TRUE or FALSE, which the engines add up differently."""
    return IF(condition, 1, 0)


def shown_if(condition: Expr, value: Operand) -> Expr:
    """Show `value` if `condition` holds, and otherwise look empty.

    The expected value of a cell that looks empty is NaN, and arithmetic on it is an error in the sheet.
    """
    return IF(condition, value, "")


def echo(cell: Expr) -> Expr:
    """Copy a cell, but stay empty when it is. A plain reference would show 0."""
    return IF(cell.eq(""), "", cell)


def or_zero(cell: Expr) -> Expr:
    """Read one cell as a number, which is 0 if the cell is empty or holds text. `Block.numbers` is NumPy's twin.

    The sheet says `SUM(C5)`, because Gnumeric gives an error for `N` of an empty cell.
    """
    return SUM(cell)


def joined(*parts: Operand) -> Expr:
    """Join `parts` into one text with `&`."""
    return reduce(lambda left, right: Operation("&", left, right), map(expression, parts))


def added(terms: list[Expr]) -> Expr:
    """Write `a+b+c` for cells that make no range, or 0 if there are none."""
    if terms:
        return reduce(Expr.__add__, terms)
    return expression(0)


def normal_density(x: Operand, mean: Operand, sd: Operand) -> Expr:
    """Give the height of the normal curve at `x`."""
    is_cumulative = False
    return _NORMDIST(x, mean, sd, is_cumulative)


def normal_tail(z: Operand) -> Expr:
    """Give the chance that a standard normal exceeds `z`, to full precision far into the tail."""
    return ERFC(z / SQRT(2)) / 2
