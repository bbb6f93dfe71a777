"""A workbook may have up to four keys. A yellow cell in each row then says which of them holds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Axis, Block, Expr, Rule, Table, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, CHOOSE, INT, ISNUMBER, MAX, MIN, NOT, SUMIF, or_zero
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.series import MOST_KEYS
from workbook_engine.methods.series import words_keys as say
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.text import Text


@dataclass(frozen=True)
class KeyChoice:
    """The choice says which key holds in each period. With one key there is no cell for it, and no formula asks."""

    count: int
    entered: list[Block]  # the yellow column, if there is one
    number: Block | None  # from 1, in every row
    index: NDArray[np.int_]  # the same for NumPy, from 0
    fish: list[Block]  # for each key: the fish of each class in its periods
    notices: list[Notice]

    def of_key_in_use(self, by_key: Sequence[Expr], number: Block | None = None) -> Expr:
        """Return a formula that picks, from one expression for each key, that of the key in use.

        By default this is the key of the formula's own period. `number` gives the key's number instead, for tables
        whose rows are not periods.
        """
        if self.number is None:
            return by_key[0]
        return CHOOSE(self.number if number is None else number, *by_key)

    def named(self, text: Text, index: int) -> Text:
        """Return a caption, or the name of a sheet, with the number of its key where there are several."""
        if self.count == 1:
            return text
        return say.NUMBERED.format(text, index + 1)

    def context(self, index: int) -> Text | None:
        """Return the label that sets apart the cells of the key at `index`, or None if it is the only key."""
        if self.count == 1:
            return None
        return say.KEY_CONTEXT.format(index + 1)

    def table(self, index: int, rows: Axis, columns: list[Block]) -> Table:
        """Return a table of the key at `index`, with the key's number in its caption if there are several keys.

        The blocks in `columns` are then also labelled with that number, in place.
        """
        if self.count == 1:
            return Table(rows, columns)
        for block in columns:
            block.context = self.context(index)
        return Table(rows, columns, caption=self.named(columns[0].term, index))

    def while_in_use(self, notice: Notice, index: int) -> Notice:
        """Make a check of one key say which key it is about, and keep quiet while no period with fish has that key."""
        if self.count == 1:
            return notice
        remark = notice.remark.saying(say.ABOUT_KEY.format(index + 1) + notice.remark)
        remark = replace(remark, topic=self.named(remark.topic, index))
        fish = self.fish[index]
        when = notice.when

        def in_use(condition: Operand) -> Expr:
            return AND(fish.total() > 0, condition)

        return replace(
            notice,
            remark=remark,
            when=in_use(when) if isinstance(when, Expr) else lambda *place: in_use(when(*place)),
            holds=np.asarray(notice.holds) & (fish.values.sum() > 0),
        )


def key_choice(case: Case, given: Landings) -> KeyChoice:
    """Lay out the choice among as many keys as the setting `keys`. Several keys bring the input `key_number`.

    The typed number is forced into the range of the keys, so that CHOOSE cannot fail. An empty cell thus gives key 1.
    """
    rows, classes = given.fish.axes
    count = case.whole("keys") or 1
    if not 1 <= count <= MOST_KEYS:
        raise SettingError(f"keys = {count!r}")
    if count == 1:
        index = np.zeros(rows.size, dtype=int)
        return KeyChoice(count=1, entered=[], number=None, index=index, fish=[given.classes.counts], notices=[])

    typed = case.input("key_number", say.KEY_NUMBER, (rows,), Rule(1, count, whole=True))
    expected_number = np.clip(np.floor(typed.numbers), 1, count).astype(int)
    number = working(say.KEY_NUMBER, (rows,), MAX(1, MIN(INT(or_zero(typed)), count)), expected_number)
    fish = [
        working(
            say.FISH_OF_KEY.format(key),
            (classes,),
            SUMIF(number.over(), key, given.fish.over(rows)),
            given.fish.values[expected_number == key].sum(axis=0),
        )
        for key in range(1, count + 1)
    ]

    # An empty cell means the first key only as long as no row has another, or next year would get the oldest key.
    unchosen = AND(given.total_fish > 0, NOT(ISNUMBER(typed)), MAX(number.over()) > 1)
    is_unchosen = (given.total_fish.values > 0) & np.isnan(typed.values) & (expected_number.max() > 1)
    notice = Notice(say.NO_KEY_CHOSEN, unchosen, is_unchosen, over=rows, at=typed)
    return KeyChoice(
        count=count, entered=[typed], number=number, index=expected_number - 1, fish=fish, notices=[notice]
    )
