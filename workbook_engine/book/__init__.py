"""This package describes a workbook as plain data: blocks, formulas and sheets. It knows nothing of fish or of files.

Every figure is computed twice, once in NumPy and once in spreadsheet formulas. A `Block` ties the two together. It is
a rectangle of cells with labelled axes, a formula pattern, and the array that those formulas must equal.

Here is a whole method, which turns the fish landed in each grade into shares. First come its words, and its axis.

>>> import numpy as np
>>> from workbook_engine.book import NOT_NEGATIVE, Block, Book, Footer, Role, Sheet, Table, answer, fixed_axis, working
>>> from workbook_engine.book.functions import ratio
>>> from workbook_engine.text import FISH, SHARE, WORDS, Term, Text
>>> grades = fixed_axis(Term("Grade", "銘柄", WORDS), ["small", "medium", "large"])

The input is a block of yellow cells. (A real method gets it from `Case.input`.)

>>> fish = np.array([50.0, 30.0, 20.0])
>>> landed = Block(Term("Landed", "水揚尾数", FISH), (grades,), Role.INPUT, fish, name="landed", rule=NOT_NEGATIVE)

Each further block states its formula, and beside it the same thing in NumPy. Neither is derived from the other.

>>> total = working(Term("Total", "合計", FISH), (), landed.total(grades), fish.sum())
>>> share = answer(Term("Share", "割合", SHARE), (grades,), ratio(landed, total), fish / fish.sum())

So far nothing has an address. Sections put the blocks on a sheet, and the book gives them their rows and columns.

>>> table = Table(grades, [landed, share], [Footer([total])])
>>> book = Book([Sheet(Text("Shares", "割合"), Text("Shares by grade", "銘柄別の割合"), [table])], "en")
>>> book.formulas(total)
['SUM(C5:C7)']

In a formula a block follows the formula's own cell along every axis that they share. The `$` signs come from that.

>>> book.formulas(share)
['IF(C$8>0,C5/C$8,0)', 'IF(C$8>0,C6/C$8,0)', 'IF(C$8>0,C7/C$8,0)']
>>> book.values(share)
[0.5, 0.3, 0.2]
>>> share.meaning((1,)).en
'Share: medium'

`xlsx.writer` saves such a book, and `compare.mismatches` sets each recalculated cell against its NumPy value.

The layouts of released formats are frozen and import this package. It may grow, but its names, and the addresses and
formulas that it gives, must stay as they are.
"""

from workbook_engine.book.address import Cell
from workbook_engine.book.block import Axis, Block, Role, answer, constant, fixed_axis, working
from workbook_engine.book.book import Book
from workbook_engine.book.chart import Chart, Series
from workbook_engine.book.expression import Expr
from workbook_engine.book.rule import ANY_NUMBER, NAME, NOT_NEGATIVE, POSITIVE, PROPORTION, Rule
from workbook_engine.book.sheet import Banner, Beside, Figures, Footer, Paragraph, Purpose, Section, Sheet, Table
