"""Blocks, formulas and sheets as plain data. Nothing here knows of fish or of files."""

from workbook_engine.book.address import Cell
from workbook_engine.book.block import Axis, Block, Role, answer, constant, fixed_axis, working
from workbook_engine.book.book import Book
from workbook_engine.book.chart import Chart, Series
from workbook_engine.book.expression import Expr
from workbook_engine.book.rule import ANY_NUMBER, NAME, NOT_NEGATIVE, POSITIVE, PROPORTION, Rule
from workbook_engine.book.sheet import Banner, Beside, Figures, Footer, Paragraph, Purpose, Section, Sheet, Table
