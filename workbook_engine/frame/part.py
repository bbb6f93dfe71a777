"""A part is all that one method adds to a workbook, before the frame is put around it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd

from workbook_engine.book import Block, Section, Sheet
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Report
from workbook_engine.text import Text


@dataclass(frozen=True, kw_only=True)
class Part:
    """A part can be a workbook by itself, or stand in one workbook with others that take up its `offers`."""

    report: Report
    inputs: Sequence[Section]
    workings: Sequence[Sheet]
    notices: Sequence[Notice]
    tables: Mapping[str, pd.DataFrame]
    details: Sequence[Section] = ()  # further tables and charts that staff may want
    about: Sequence[Text] = ()  # these explain the method to them
    offers: Mapping[str, Block] = field(default_factory=dict)  # results by name, which need not be on a sheet yet
