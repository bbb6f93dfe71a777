"""A case of every allowed function, with its value worked out by hand."""

import math

import numpy as np

from workbook_engine.book import constant, fixed_axis
from workbook_engine.book import functions as f
from workbook_engine.text import Term

X = Term("x", "x")
ROWS = fixed_axis(X, [1, 2, 3, 4])
A, B = constant(X, [np.nan, 0, 2.5, 4], (ROWS,)), constant(X, [1, 0, 2.5, 5], (ROWS,))
EMPTY, TWO_AND_A_HALF = A.at(ROWS, 0), A.at(ROWS, 2)

CASES = [
    (f.ABS(-TWO_AND_A_HALF), 2.5),
    (f.flag(f.AND(EMPTY.eq(""), EMPTY.eq(0), f.NOT(f.ISNUMBER(EMPTY)), f.OR(EMPTY > 0, TWO_AND_A_HALF > 0))), 1),
    (f.AVERAGE(A.over()), 6.5 / 3),
    (f.SIN(f.ASIN(0.5) * 3) + f.ASIN(1), 1 + math.pi / 2),
    (f.CHOOSE(f.INT(TWO_AND_A_HALF), 7, TWO_AND_A_HALF, 1 / EMPTY), 2.5),
    (f.joined("a", f.CHAR(10), "b"), "a\nb"),
    (f.CHIDIST(3, 2), math.exp(-1.5)),
    (f.COUNT(A.over()) + 10 * f.COUNTA(EMPTY, TWO_AND_A_HALF), 13),
    (f.COUNTIF(A.over(), "<=0"), 1),
    (f.LN(f.EXP(TWO_AND_A_HALF)), 2.5),
    (f.FIXED(1234.5, 0), "1,235"),
    (f.IFERROR(1 / EMPTY, 7), 7),
    (f.INDEX(B.over(), f.MATCH(4, A.over(), 0)), 5),
    (f.INT(-0.5), -1),
    (f.joined(f.RIGHT("小中", 1), f.LEN("中小"), TWO_AND_A_HALF, EMPTY), "中22.5"),
    (f.VALUE(f.LEFT("10+", 2)) + f.IFERROR(f.VALUE(f.LEFT("歳+", 1)), 7), 17),
    (f.joined(f.SUBSTITUTE(" 中 小", " ", ""), f.SUBSTITUTE(EMPTY, " ", "")), "中小"),
    (f.FIXED(1993, 0, True), "1993"),
    (f.MAX(A.over()) + f.MIN(EMPTY, TWO_AND_A_HALF), 6.5),
    (f.MOD(7, 4) + f.N(EMPTY), 3),
    (f.PRODUCT(B.span(ROWS, 2, 4)), 12.5),
    (f.ROUND(TWO_AND_A_HALF, 0) + f.ROUNDUP(2.01, 0), 6),
    (f.SMALL(A.over(), 2), 2.5),
    (f.SUM(A.over()) + f.SUMSQ(A.over()), 28.75),
    (f.SUMIF(A.over(), f.joined(">=", TWO_AND_A_HALF), B.over()), 7.5),
    (f.SUMPRODUCT(A.over(), B.over()) + f.SUMPRODUCT((A.over() > 3) * B.over()), 31.25),
    (f.TINV(0.05, 1), math.tan(0.475 * math.pi)),
    (f.LN(f.normal_density(-30, 0, 1)), -450 - math.log(2 * math.pi) / 2),
    (f.LN(f.normal_tail(10)), math.log(7.619853024160527e-24)),
    (f.echo(EMPTY), ""),
]
