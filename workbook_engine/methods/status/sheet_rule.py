"""The type 2 rule: the recent catch, times a factor that follows the level of the index."""

from dataclasses import dataclass

from workbook_engine.book import Block, Figures, Section, Sheet, constant
from workbook_engine.book.functions import EXP, MAX, SQRT, SUMPRODUCT, normal_tail
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.numerics import DELTAS, LIMIT, TARGET, TypeTwo, normal_point, type_two
from workbook_engine.methods.status.sheet_series import History, YearsUsed


@dataclass(frozen=True)
class Advice:
    level: Block
    aav: Block
    alpha: Block
    mean_catch: Block
    abc: Block
    index_target: Block
    index_limit: Block
    target: Block
    limit: Block
    sheet: Sheet


def advice(given: History, used: YearsUsed, last_index: Block) -> Advice:
    once = used.once
    index = used.index.over()
    has_index = used.has_index.over()
    rule = type_two(given.catch.values, given.known_index) if once else TypeTwo()
    target = constant(say.TARGET, TARGET)
    limit = constant(say.LIMIT, LIMIT)
    points = constant(say.TARGET_POINT, normal_point(TARGET)), constant(say.LIMIT_POINT, normal_point(LIMIT))
    first, second, third = deltas = [constant(say.DELTA.format(n), delta) for n, delta in enumerate(DELTAS, 1)]

    mean = once.figure(given.of_index(say.MEAN), used.index.total() / used.count, rule.mean)
    squares = SUMPRODUCT(has_index * (index - mean) * (index - mean))
    sd = once.figure(given.of_index(say.SD), SQRT(squares / (used.count - 1)), rule.sd, rule.mean)
    level = once.figure(say.RULE_LEVEL, normal_tail((mean - last_index) / sd), rule.level)
    aav = once.figure(say.AAV, used.variation.total() / used.is_pair.total(), rule.aav, scale=1)
    k = once.figure(say.K, first + second * (aav**2 + 1) ** third * MAX(limit - level, 0) / level, rule.k)
    alpha = once.figure(say.ALPHA, EXP(k * (level - target)), rule.alpha, scale=1)
    recent = SUMPRODUCT(used.in_mean.over(), used.catch.over()) / used.in_mean.total()
    mean_catch = once.figure(given.of_catch(say.MEAN_CATCH), recent, rule.mean_catch)
    abc = once.figure(given.of_catch(say.ABC), alpha * mean_catch, rule.alpha * rule.mean_catch, rule.mean_catch)
    at_target = once.figure(given.of_index(say.INDEX_TARGET), mean + sd * points[0], rule.index_at(TARGET))
    at_limit = once.figure(given.of_index(say.INDEX_LIMIT), mean + sd * points[1], rule.index_at(LIMIT))
    sections: list[Section] = [
        Figures([target, limit, *points, *deltas], say.RULE_CONSTANTS),
        Figures([mean, sd, level, aav, k, alpha, mean_catch, abc, at_target, at_limit], say.RULE_STEPS),
    ]
    sheet = Sheet(say.RULE_SHEET, say.RULE_TITLE, sections, say.RULE_NOTE)
    return Advice(
        level=level,
        aav=aav,
        alpha=alpha,
        mean_catch=mean_catch,
        abc=abc,
        index_target=at_target,
        index_limit=at_limit,
        target=target,
        limit=limit,
        sheet=sheet,
    )
