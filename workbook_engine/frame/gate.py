"""A first sheet shows no figure while an input is missing or cannot be right. The gate sees to that."""

from dataclasses import dataclass, field, replace

import numpy as np

from workbook_engine.book import Block, Expr, Figures, Role, Section, Table
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import IF, echo


@dataclass
class Gate:
    """A gate makes copies that show nothing unless the flag `usable` is 1."""

    usable: Block
    copies: dict[Block, Block] = field(default_factory=dict)  # the first that was made of each block

    @property
    def is_open(self) -> bool:
        return self.usable.value > 0

    def formula(self, formula: Operand, otherwise: Operand) -> Expr:
        """Give `formula` while the gate is open."""
        return IF(self.usable > 0, formula, otherwise)

    def copy(self, block: Block, role: Role = Role.WORKING) -> Block:
        """Make a new copy of `block`."""
        copy = Block(
            term=block.term,
            axes=block.axes,
            role=role,
            values=block.values if self.is_open else np.full(block.shape, np.nan),
            formula=self.formula(echo(block), otherwise=""),
            scale=block.scale,
        )
        self.copies.setdefault(block, copy)
        return copy

    def shared_copy(self, block: Block) -> Block:
        """Return the copy that `block` already has, or else make one. A chart can so draw the table beside it."""
        if block in self.copies:
            return self.copies[block]
        return self.copy(block)

    def section(self, section: Section) -> Section:
        """Return a table or list of figures with each block replaced by a copy that is empty unless `usable`.

        Any other kind of section is returned unchanged.
        """
        if isinstance(section, Figures):
            return replace(section, blocks=[self.copy(block, Role.ANSWER) for block in section.blocks])
        if not isinstance(section, Table):
            return section
        columns = [self.copy(block, Role.ANSWER) for block in section.columns]
        footers = []
        for footer in section.footers:
            copies = [None if block is None else self.copy(block, Role.ANSWER) for block in footer.blocks]
            footers.append(replace(footer, blocks=copies))
        return replace(section, columns=columns, footers=footers)
