from workbook_engine.fishery import options as shared
from workbook_engine.fishery.catch_at_age import options as catch_at_age
from workbook_engine.frame.method import Method
from workbook_engine.methods import papers
from workbook_engine.methods.vpa import words as say
from workbook_engine.options import choice, number, switch

TERMINAL = choice("terminal", say.TERMINAL_HELP, ("paper", "recent-mean"), "paper")
PLUS_GROUP = switch("plus_group", say.PLUS_GROUP_HELP)

METHOD = Method(
    "vpa",
    say.TITLE,
    say.SUMMARY,
    papers.WANG_TANAKA,
    options=(
        shared.CATCH,
        catch_at_age.M,
        number("terminal_f", say.TERMINAL_F_HELP, minimum=catch_at_age.LOWEST_F, maximum=catch_at_age.HIGHEST_F),
        TERMINAL,
        PLUS_GROUP,
        shared.EFFORT,
        catch_at_age.AGES,
        catch_at_age.YEARS,
    ),
    template_options=(TERMINAL, PLUS_GROUP, *catch_at_age.TEMPLATE_SIZE),
    templates={"vpa": {}, "vpa-recent-mean": {"terminal": "recent-mean"}},
    order=140,
)
