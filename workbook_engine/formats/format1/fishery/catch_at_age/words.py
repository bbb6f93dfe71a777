"""Words that `vpa` and `multi-cohort` share: catch at age, effort and year classes."""

from workbook_engine.fishery.catch_at_age.words import CLASSES_TOPIC
from workbook_engine.frame.remark import INFO
from workbook_engine.text import WHOLE, Term, Text

YEAR_CLASS = Term("Year class", "年級", WHOLE)
YEAR_CLASS_PATTERN = Text("year class {}", "{}年級")
CLASSES_NOTE = Text(
    "A year class is named by its year at the youngest age. Catches outside the years entered count as 0.",
    "年級は、最若齢であった年で呼びます。入力した期間の外の漁獲尾数は0とします。",
)
RESULT_CAPTION = Text(
    "Recruits of each year class, and the stock in the year that it recruited", "各年級の加入量と、加入した年の資源"
)
NOT_ESTIMATED = INFO("not_estimated", CLASSES_TOPIC)(
    "Year class {} has no catch and is not estimated, so the total stock of its years lacks it.",
    "{}年級は漁獲がないため推定していません。その年級がいる年の総資源尾数にも含まれません。",
)
