"""This demo reproduces section 4 of Yamanaka's paper on age composition."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.sample_size import words as say

PAPER = "sardine"
_SHARES = (0.5, 0.2, 0.1, 0.05)
_PRINTED = {0.2: (25, 100, 135, 475), 0.1: (100, 400, 900, 1900), 0.05: (400, 1600, 3600, 7600)}
_MISPRINT = 135


def figures(shop: Workshop) -> Comparison:
    """Build the paper's table of sample sizes, and set each beside the printed one."""
    results = shop.build("sample-size", "sample-size", share=_SHARES, cv=list(_PRINTED), fish=500)
    ours = results["sizes"].set_index(["share", "cv"])["n"]
    for cv, row in _PRINTED.items():
        for share, printed in zip(_SHARES, row, strict=True):
            remark = say.DEMO_REMARK if printed == _MISPRINT else None
            yield Figure(
                label=say.DEMO_SIZE.format(share=share, cv=cv),
                ours=ours[share, cv],
                published=printed,
                tolerance=0,
                remark=remark,
            )
