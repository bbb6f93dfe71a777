"""Words of `growth` about tagged fish."""

from workbook_engine.frame.remark import CAUTION
from workbook_engine.methods.growth.words_tags import TOPIC
from workbook_engine.text import SHARE, Term

RATIO = Term("Growth / growth by the curve", "成長量÷成長式での成長量", SHARE)
DISAGREE = CAUTION("tags_disagree", TOPIC)(
    "The tagged fish grew {part} of what the curve gives, so the curve may not suit them.",
    "標識魚の成長量は成長式から求めた値の {part} で、この成長式は合っていないおそれがあります。",
)
