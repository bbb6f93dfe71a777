"""The title, summary and source of each method."""

from workbook_engine.formats import Titles
from workbook_engine.formats.format1.methods.growth.words import SOURCE as GROWTH_2
from workbook_engine.formats.format1.methods.vpa.words import SUMMARY as VPA_1
from workbook_engine.methods.age_length_key.words import SUMMARY as AGE_LENGTH_KEY_1
from workbook_engine.methods.age_length_key.words import TITLE as AGE_LENGTH_KEY_0
from workbook_engine.methods.catch_curve.words import SOURCE as CATCH_CURVE_2
from workbook_engine.methods.catch_curve.words import SUMMARY as CATCH_CURVE_1
from workbook_engine.methods.catch_curve.words import TITLE as CATCH_CURVE_0
from workbook_engine.methods.cohort_modes.words import SUMMARY as COHORT_MODES_1
from workbook_engine.methods.cohort_modes.words import TITLE as COHORT_MODES_0
from workbook_engine.methods.compare.words import SUMMARY as COMPARE_1
from workbook_engine.methods.compare.words import TITLE as COMPARE_0
from workbook_engine.methods.growth.words import SUMMARY as GROWTH_1
from workbook_engine.methods.growth.words import TITLE as GROWTH_0
from workbook_engine.methods.iterate.words import SUMMARY as ITERATE_1
from workbook_engine.methods.iterate.words import TITLE as ITERATE_0
from workbook_engine.methods.least_squares.words import SUMMARY as LEAST_SQUARES_1
from workbook_engine.methods.least_squares.words import TITLE as LEAST_SQUARES_0
from workbook_engine.methods.mixture.words import SUMMARY as MIXTURE_1
from workbook_engine.methods.mixture.words import TITLE as MIXTURE_0
from workbook_engine.methods.multi_cohort.words import SUMMARY as MULTI_COHORT_1
from workbook_engine.methods.multi_cohort.words import TITLE as MULTI_COHORT_0
from workbook_engine.methods.papers import AIZAWA_KURATA as COMPARE_2
from workbook_engine.methods.papers import AIZAWA_KURATA as ITERATE_2
from workbook_engine.methods.papers import AIZAWA_KURATA as MIXTURE_2
from workbook_engine.methods.papers import AIZAWA_KURATA as SLICE_2
from workbook_engine.methods.papers import SHIN as SURVIVAL_2
from workbook_engine.methods.papers import WANG_TANAKA as COHORT_MODES_2
from workbook_engine.methods.papers import WANG_TANAKA as MULTI_COHORT_2
from workbook_engine.methods.papers import WANG_TANAKA as RAISING_2
from workbook_engine.methods.papers import WANG_TANAKA as VPA_2
from workbook_engine.methods.papers import YAMANAKA_AGES as AGE_LENGTH_KEY_2
from workbook_engine.methods.papers import YAMANAKA_AGES as LEAST_SQUARES_2
from workbook_engine.methods.papers import YAMANAKA_AGES as SAMPLE_SIZE_2
from workbook_engine.methods.papers import YAMANAKA_SIZE_LIMIT as SIZE_LIMIT_2
from workbook_engine.methods.raising.words import SUMMARY as RAISING_1
from workbook_engine.methods.raising.words import TITLE as RAISING_0
from workbook_engine.methods.sample_size.words import SUMMARY as SAMPLE_SIZE_1
from workbook_engine.methods.sample_size.words import TITLE as SAMPLE_SIZE_0
from workbook_engine.methods.size_limit.words import SUMMARY as SIZE_LIMIT_1
from workbook_engine.methods.size_limit.words import TITLE as SIZE_LIMIT_0
from workbook_engine.methods.slice.words import SUMMARY as SLICE_1
from workbook_engine.methods.slice.words import TITLE as SLICE_0
from workbook_engine.methods.survival.words import SUMMARY as SURVIVAL_1
from workbook_engine.methods.survival.words import TITLE as SURVIVAL_0
from workbook_engine.methods.vpa.words import TITLE as VPA_0

find_method = {
    "age-length-key": Titles(AGE_LENGTH_KEY_0, AGE_LENGTH_KEY_1, AGE_LENGTH_KEY_2),
    "catch-curve": Titles(CATCH_CURVE_0, CATCH_CURVE_1, CATCH_CURVE_2),
    "cohort-modes": Titles(COHORT_MODES_0, COHORT_MODES_1, COHORT_MODES_2),
    "compare": Titles(COMPARE_0, COMPARE_1, COMPARE_2),
    "growth": Titles(GROWTH_0, GROWTH_1, GROWTH_2),
    "iterate": Titles(ITERATE_0, ITERATE_1, ITERATE_2),
    "least-squares": Titles(LEAST_SQUARES_0, LEAST_SQUARES_1, LEAST_SQUARES_2),
    "mixture": Titles(MIXTURE_0, MIXTURE_1, MIXTURE_2),
    "multi-cohort": Titles(MULTI_COHORT_0, MULTI_COHORT_1, MULTI_COHORT_2),
    "raise": Titles(RAISING_0, RAISING_1, RAISING_2),
    "sample-size": Titles(SAMPLE_SIZE_0, SAMPLE_SIZE_1, SAMPLE_SIZE_2),
    "size-limit": Titles(SIZE_LIMIT_0, SIZE_LIMIT_1, SIZE_LIMIT_2),
    "slice": Titles(SLICE_0, SLICE_1, SLICE_2),
    "survival": Titles(SURVIVAL_0, SURVIVAL_1, SURVIVAL_2),
    "vpa": Titles(VPA_0, VPA_1, VPA_2),
}.__getitem__
