"""`refilled` gives a workbook's case with some of its inputs replaced.

A method whose workbook is kept and added to names such tables as `ADDED_TO` in its `inputs`. Its `prepare` then gets
the workbook's case as the option `earlier`, and is the one to merge them.
"""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from workbook_engine.building.case_from_options import Drafted, draft_case
from workbook_engine.building.moved_figures import moved_figures
from workbook_engine.frame import method_inputs
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import carried_of, with_carried
from workbook_engine.frame.given import Options
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.method import Method
from workbook_engine.frame.queries import BETWEEN, for_a_sheet, with_queries
from workbook_engine.frame.registry import find_method
from workbook_engine.options import Option
from workbook_engine.text import Language, verbatim

# No user types this option. It hands the workbook's own case to the method's `prepare`.
_EARLIER = Option(name="earlier", help=verbatim(""), metavar="", convert=lambda case: case, expects=verbatim(""))
_PART_OF_A_YEAR = re.compile(r"(\d{4}) (?:run only from month|の記録は \d+月～\d+月 の分だけ)")
_CHANGE_THE_TITLE = {"title", "year", "market", "species"}


def refilled(case: Case, options: Mapping[str, Any], lang: Language, name: str) -> Drafted:
    """Return a workbook's case for `fill`, with the inputs that `options` give in place of its own.

    With no options, or only a title, the workbook keeps its size and its spare rows. Otherwise its other inputs are
    turned back into options and the case is drafted anew. For a method whose tables are added to, the result also says
    which earlier figures moved. `name` is the workbook's, for messages.
    """
    method = find_method(case.method)
    options = {option: value for option, value in options.items() if value is not None}
    if options.keys() <= {"title"}:
        inputs = {**case.inputs, **{option: str(value) for option, value in options.items()}}
        provenance = _without_flags(case.provenance, method, lang)
        same_size = replace(case.afresh(), lang=lang, inputs=inputs, provenance=provenance)
        return Drafted(case=same_size, warnings=[], notes=[], sources=[name])

    kept = _kept_options(method, case, options, name)
    added_to = method_inputs.added_to(method)
    if added_to:
        method = replace(method, options=(*method.options, _EARLIER))
        kept["earlier"] = case
    drafted = draft_case(method, kept | options, lang, kept)
    if added_to:
        warnings, notes = moved_figures(lay_out(case.afresh()), lay_out(drafted.case))
        all_notes = [*drafted.notes, *(note[lang] for note in notes)]
        drafted = replace(drafted, warnings=[*drafted.warnings, *warnings], notes=all_notes)
    return replace(drafted, case=_with_earlier_words(drafted.case, case, method, staying={*kept, *added_to}))


def _kept_options(method: Method, case: Case, options: Mapping[str, Any], name: str) -> Options:
    """Return the options that would rebuild the workbook, less those that the new `options` replace.

    The old title is kept unless it may now be wrong: the year, market or species is replaced, or it names one market
    and the markets are now pooled. `name` is the workbook's, for messages.
    """
    replaced = set(options)
    for option in method.options:
        if option.name in options:
            replaced.update(option.replaces)
    recovered = method_inputs.recover(method, case)
    kept = {option: value for option, value in recovered.items() if value is not None and option not in replaced}
    for value in kept.values():
        if hasattr(value, "attrs"):  # a DataFrame, which messages should call by the workbook's name
            value.attrs["source"] = name
    title = str(case.inputs["title"])
    market = case.choice("market")
    names_one_of_several = bool(options.get("pool_markets") and market) and market in title
    if replaced.isdisjoint(_CHANGE_THE_TITLE) and not names_one_of_several:
        kept["title"] = title
    return kept


def _with_earlier_words(new: Case, old: Case, method: Method, staying: Collection[str]) -> Case:
    """Return the new case with the old one's provenance, queries and cautions about the tables that stay.

    `staying` names the options whose tables `fill` did not replace. A query that names no table stays too, as does a
    caution from an earlier workbook that is tied to no table.
    """
    prefixes_of_replaced = _prefixes(option for option in method.options if option.name not in staying)
    prefixes_of_staying = _prefixes(option for option in method.options if option.name in staying)
    old_lines = [line for line in old.provenance if line.startswith(prefixes_of_staying)]
    provenance = [*_without_flags(old_lines, method, new.lang), *new.provenance]
    old_queries = str(old.inputs.get("queries", "")).split(BETWEEN)
    queries = [
        query for query in old_queries if not query.startswith(prefixes_of_replaced) and not _is_now_live(query, new)
    ]
    new = with_queries(new, queries)
    cautions = [one for one in carried_of(old) if one.table in staying or (one.source and not one.table)]
    new = with_carried(new, cautions)
    return replace(new, provenance=list(dict.fromkeys(provenance)))


def _is_now_live(query: str, case: Case) -> bool:
    """Say whether an old query about an incomplete year can go, because the workbook now checks that itself.

    Format 2 recorded an incomplete year as the text of a query. That text is not needed once the year's months stand in
    the input `months`.
    """
    found = _PART_OF_A_YEAR.search(query)
    if not found:
        return False
    rows = zip(case.inputs.get("year", ()), case.inputs.get("months", ()), strict=False)
    return any(year == int(found[1]) and months > 0 for year, months in rows)


def _prefixes(options: Iterable[Option]) -> tuple[str, ...]:
    """Return the ways in which a line about one of these tables begins. Format 1 named a table by its flag."""
    return tuple(f"{name}: " for one in options if one.kind for name in (one.flag, one.label.en, one.label.ja))


def _without_flags(lines: Sequence[str], method: Method, lang: Language) -> list[str]:
    """Reword lines of provenance so that they call a table by its name on the sheets."""
    labels = {option.flag: option.label[lang] for option in method.options}
    parts = (line.partition(": ") for line in lines)
    return [for_a_sheet(labels.get(first, first) + colon + rest) for first, colon, rest in parts]
