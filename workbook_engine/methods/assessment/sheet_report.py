"""This module fills the stock report from what the parts offer: its figures, its charts and its sentences."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.book import Beside, Block, Chart, Figures, Section, Series, Table, answer, fixed_axis, working
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MAX, MIN, OR, SUMIF, N, echo, joined, shown_if
from workbook_engine.fishery.coverage.saved import Grid
from workbook_engine.fishery.stock_report.recent_years import RecentYears, recent_years
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import literally
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.methods.assessment import words_report as say
from workbook_engine.methods.assessment.sheet_stages import Stages
from workbook_engine.methods.forecast.words import SAID_F
from workbook_engine.methods.vpa.words_report import LATEST, UNTESTED, UNTUNED_LIMIT
from workbook_engine.methods.vpa.words_tuning import BIOMASS_WITHIN, SSB_WITHIN
from workbook_engine.text import Term, Text, listed, verbatim

_TABLED_YEARS = 10
_MOST_MARKETS_NAMED = 8


def report_of(case: Case, stages: Stages) -> Report:
    """Return the figures, charts and sentences of both pages of the stock report.

    The charts show as many recent years as the setting `charted_years`.
    """
    stock = stages.stock
    year = stock["biomass"].axes[0].labels
    charted = recent_years(year, stock["last_year"], case.size("charted_years", "years"))
    tabled = recent_years(year, stock["last_year"], _TABLED_YEARS)
    advice = _advice(stages)
    second_page: list[Section] = [
        _catch_at_age_chart(stages, charted),
        _recruits_chart(stages, charted),
        Beside([_scenarios(stages)], _f_chart(stages, charted)),
        _recent_table(stages, tabled),
    ]
    return Report(
        figure=advice.blocks[0],
        sections=[_last_year_table(stages), advice],
        chart=_stock_chart(stages, charted),
        paragraph=_summary(stages),
        others=second_page,
        assumptions=_grounds(stages),
    )


def headline(stages: Stages) -> list[Phrase]:
    """Give the one catch figure with its year and the F that it assumes."""
    forecast = stages.forecast
    names = forecast["catch"].axes[1].labels
    # The catch figure is that of the first scenario.
    scenario = working(names.term, (), names.at(names.axes[0], 0), np.array(names.values[0], dtype=object))
    catch = _as(say.ADVICE_CATCH, forecast["advice_catch"])
    f = _as(say.F, forecast["advice_f"])
    return [phrase(say.HEADLINE, year=forecast["advice_year"], catch=catch, scenario=scenario, f=f)]


def _as(term: Term, block: Block) -> Block:
    """Show a part's figure again under the report's name for it."""
    return answer(term, block.axes, echo(block), block.values, scale=block.scale)


def _is_tuned(stages: Stages) -> bool:
    """Tell whether the cohort analysis is tuned to an index. Only then does it offer an interval."""
    return "biomass_low" in stages.stock.part.offers


def _in_year(stages: Stages, block: Block, years_back: int = 0) -> Block:
    """Return a yearly figure of the cohort analysis for its last year, or for one before that."""
    year = block.axes[0].labels
    last_year = stages.stock["last_year"]
    wanted_year = N(last_year) - years_back if years_back else N(last_year)
    expected = (year.values == last_year.numbers - years_back) @ block.numbers
    return working(block.term, (), SUMIF(year.over(), wanted_year, block.over()), expected, scale=block.scale)


def _advice(stages: Stages) -> Figures:
    """Return the forecast catch with its year and its F. The catch comes first, as the figure to report."""
    forecast = stages.forecast
    blocks = [
        _as(say.ADVICE_CATCH, forecast["advice_catch"]),
        _as(say.ADVICE_YEAR, forecast["advice_year"]),
        _as(say.ADVICE_F, forecast["advice_f"]),
    ]
    return Figures(blocks, say.ADVICE_CAPTION)


def _last_year_table(stages: Stages) -> Table:
    """Set the catch, the biomass and the spawning stock beside the year before, with their interval or their mark."""
    stock = stages.stock
    yearly = [stock["catch"], stock["biomass"], stock["ssb"]]
    rows = fixed_axis(say.QUANTITY, [say.CATCH_NAME, say.BIOMASS_NAME, say.SSB_NAME])

    def column(term: Term, cells: Sequence[Block | None]) -> Block:
        """Return a column with one of `cells` in each row, which is empty where that is None."""
        formulas: list[Operand] = ["" if cell is None else echo(cell) for cell in cells]
        values = [np.nan if cell is None else cell.value for cell in cells]
        scale = max(cell.scale for cell in cells if cell is not None)
        return answer(term, (rows,), lambda row: formulas[row], values, scale=scale)

    columns = [
        column(say.IN_LAST_YEAR, [_in_year(stages, block) for block in yearly]),
        column(say.YEAR_BEFORE, [_in_year(stages, block, years_back=1) for block in yearly]),
    ]
    if _is_tuned(stages):
        columns.append(column(say.LOWER_LIMIT, [None, stock["biomass_low"], stock["ssb_low"]]))
        columns.append(column(say.UPPER_LIMIT, [None, stock["biomass_high"], stock["ssb_high"]]))
    else:
        notes: list[Text | str] = ["", say.RESTS_ON_ASSUMPTION, say.RESTS_ON_ASSUMPTION]
        columns.append(answer(say.NOTE, (rows,), lambda row: notes[row], np.array(notes, dtype=object)))
    return Table(rows, columns, caption=say.LAST_YEAR_CAPTION)


def _stock_chart(stages: Stages, years: RecentYears) -> Chart:
    """Draw the catch in front of the biomass that it was taken from. Columns can leave spare years empty."""
    stock = stages.stock
    series = [Series(years.of(stock["biomass"], say.BIOMASS)), Series(years.of(stock["catch"], say.CATCH))]
    return Chart(say.STOCK_CHART, years.axis.labels, series, say.TONNES_AXIS, nested=True)


def _catch_at_age_chart(stages: Stages, years: RecentYears) -> Chart:
    """Draw each year's catch in fish, stacked by age."""
    fish = years.of(stages.stock["catch_at_age"])
    return Chart(say.AGES_CHART, years.axis.labels, [Series(fish)], say.FISH_AXIS, stacked=True)


def _recruits_chart(stages: Stages, years: RecentYears) -> Chart:
    """Draw the recruits, with the released fish among them in front."""
    recruits = stages.stock["recruits"]
    series = [Series(years.of(recruits, say.RECRUITS))]
    if stages.releases:
        series = [Series(years.of(recruits, say.WILD)), Series(years.of(_stocked(stages, recruits)))]
    return Chart(say.RECRUITS_CHART, years.axis.labels, series, say.FISH_AXIS, nested=bool(stages.releases))


def _stocked(stages: Stages, recruits: Block) -> Block:
    """Return the recruits that come from releases, by the year in which they recruit."""
    assert stages.releases is not None
    by_year = stages.releases["share_by_year"]
    share = by_year.along(by_year.axes[0], recruits.axes[0])
    formula = shown_if(COUNT(share, recruits).eq(2), N(share) * N(recruits))
    return working(say.STOCKED, recruits.axes, formula, by_year.values * recruits.values, scale=recruits.scale)


def _highest_f(stages: Stages) -> Block:
    """Return each year's F at its most-fished age, which is the scale that the reference points are on."""
    f = stages.stock["f"]
    years, ages = f.axes
    highest = np.fmax.reduce(f.values, axis=1)
    return working(say.F, (years,), shown_if(COUNT(f.over(ages)) > 0, MAX(f.over(ages))), highest, scale=f.scale)


def _f_chart(stages: Stages, years: RecentYears) -> Chart:
    """Draw F by year against a level line for each reference point."""
    lines = []
    for name, term in say.REFERENCE_LINES.items():
        point = stages.points[name]
        level = working(term, (years.axis,), N(point), np.full(years.axis.size, point.numbers), scale=point.scale)
        lines.append(Series(level, "line"))
    series = [Series(years.of(_highest_f(stages))), *lines]
    return Chart(say.F_CHART, years.axis.labels, series, say.F_AXIS, nested=True)


def _scenarios(stages: Stages) -> Table:
    """Return the chief columns of the forecast's own comparison of its scenarios.

    They are each scenario's F, first catch and final spawning stock, which are picked by their places in that table.
    """
    (table,) = stages.forecast.part.report.sections
    assert isinstance(table, Table)
    first_catch, _, final_ssb, _, f = table.columns
    columns = [_as(say.F, f), _as(say.FIRST_CATCH, first_catch), _as(say.FINAL_SSB, final_ssb)]
    return Table(
        table.rows, columns, caption=say.SCENARIOS_CAPTION.format(years=stages.forecast.case.whole("years_ahead"))
    )


def _recent_table(stages: Stages, years: RecentYears) -> Table:
    """Return the table of the recent years' catch, stock, fishing and recruits, with each year's marks."""
    stock = stages.stock
    columns = [
        years.of(stock["catch"], say.CATCH),
        years.of(stock["biomass"], say.BIOMASS),
        years.of(stock["ssb"], say.SSB),
        years.of(stock["exploitation"], say.EXPLOITATION),
        years.of(_highest_f(stages)),
        years.of(stock["recruits"], say.RECRUITS),
    ]
    if stages.releases:
        columns.append(years.of(_stocked(stages, stock["recruits"])))
    return Table(years.axis, [*columns, years.of(_marks(stages))], caption=say.RECENT_CAPTION)


def _marks(stages: Stages) -> Block:
    """Mark each year whose stock rests mostly on the last F, and each whose landings have a caution."""
    provisional = stages.stock["mark"]
    doubted = stages.ages["mark"]
    (years,) = provisional.axes
    (periods,) = doubted.axes
    skipped_years = periods.size - years.size
    formula = joined(
        IF(provisional.eq(""), "", say.PROVISIONAL_MARK),
        IF(doubted.along(periods, years, skipped_years).eq(""), "", say.RECORDS_MARK),
    )
    expected = []
    for is_provisional, is_doubted in zip(provisional.values != "", doubted.values[skipped_years:] != "", strict=True):
        mark = say.PROVISIONAL_MARK if is_provisional else verbatim("")
        expected.append(mark + say.RECORDS_MARK if is_doubted else mark)
    return working(say.MARK, (years,), formula, np.array(expected, dtype=object))


def _summary(stages: Stages) -> list[Phrase | Text]:
    """Return the sentences of the first page: the stock, its level and trend, and the fishing."""
    stock = stages.stock
    points = stages.points
    last_year = stock["last_year"]
    stock_size = phrase(
        say.SAID_STOCK,
        last=last_year,
        catch=_as(say.CATCH, _in_year(stages, stock["catch"])),
        share=_as(say.EXPLOITATION, _in_year(stages, stock["exploitation"])),
    )
    status_phrases = [one for one in stages.level.part.report.paragraph if isinstance(one, Phrase)]
    level_and_trend = [one for one in status_phrases if "level" in one.figures or "trend" in one.figures]
    fishing = phrase(say.SAID_FISHING, f=_as(say.F, points["current_f"]), spr=points["percent_spr"])
    caveat = _level_in_doubt(stages) if _is_tuned(stages) else UNTUNED_LIMIT
    return [stock_size, *level_and_trend, caveat, fishing, _left_out_year(stages)]


def _level_in_doubt(stages: Stages) -> Phrase:
    """Return the sentence that the level is uncertain, shown when a boundary lies in the stock's interval.

    That is the 95% interval of the biomass or the spawning stock, whichever the level is judged by.
    """
    basis = stages.level.case.choice("basis")
    lower_limit = stages.stock[f"{basis}_low"]
    upper_limit = stages.stock[f"{basis}_high"]
    boundaries = [stages.level["low"], stages.level["high"]]
    in_doubt = OR(*(AND(N(lower_limit) < N(boundary), N(boundary) < N(upper_limit)) for boundary in boundaries))
    is_in_doubt = any(lower_limit.numbers < boundary.numbers < upper_limit.numbers for boundary in boundaries)
    said = phrase(
        say.SAID_LEVEL_IN_DOUBT, low=_as(say.LOWER_LIMIT, lower_limit), high=_as(say.UPPER_LIMIT, upper_limit)
    )
    return said.only_if(in_doubt, is_in_doubt)


def _left_out_year(stages: Stages) -> Phrase:
    """Return the sentence that the latest landings were left out because their year is not yet whole.

    It is hidden if staff typed the last year themselves.
    """
    catch = stages.catch
    typed = catch.typed_last_year
    latest = catch.last_with_fish
    is_running = np.isnan(typed.value) and latest.value > catch.last_year.value
    when = IF(ISNUMBER(typed), False, latest > catch.last_year)
    return phrase(say.SAID_RUNNING, latest=latest).only_if(when, is_running)


def _grounds(stages: Stages) -> list[Phrase | Text]:
    """Return the data that were used, and each part's assumptions in its own words."""
    year = stages.stock["biomass"].axes[0].labels
    first = working(say.FIRST_YEAR, (), MIN(year.over()), np.nan_to_num(np.fmin.reduce(year.values)))
    said: list[Phrase | Text] = [phrase(say.SAID_DATA, first=first, last=stages.stock["last_year"])]
    records = Grid.of(stages.ages.case)
    if records and all(records.markets):
        said.append(say.SAID_MARKETS.format(literally(listed(records.markets, most=_MOST_MARKETS_NAMED))))
    for laid in (stages.ages, stages.stock, stages.level, stages.forecast):
        assumed = [one for one in laid.part.report.assumptions if not _repeats_first_page(one)]
        said.append(say.PART_OPENING.format(laid.stage.chapter.name))
        said += [_in_plain_years(stages, one) for one in assumed]
    return said


def _in_plain_years(stages: Stages, sentence: Phrase | Text) -> Phrase | Text:
    """Return the forecast's sentence on F with its years as numbers, and any other sentence unchanged.

    The forecast gives those years as finished text, which the report could not reword as fiscal years.
    """
    if not isinstance(sentence, Phrase) or sentence.text != SAID_F:
        return sentence
    advice_year = stages.forecast["advice_year"]
    current_f_year = working(advice_year.term, (), N(advice_year) - 1, advice_year.numbers - 1)
    return phrase(say.SAID_YEARS_OF_F, first=current_f_year, second=advice_year)


def _repeats_first_page(sentence: Phrase | Text) -> bool:
    """Say whether a part's sentence only gives the last year's stock, its interval or its limit again."""
    if isinstance(sentence, Phrase):
        return sentence.text in (LATEST, BIOMASS_WITHIN, SSB_WITHIN)
    return sentence == UNTESTED
