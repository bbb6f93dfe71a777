"""The method `growth` fits the growth curve to aged fish, and checks a curve against tagged fish."""

from workbook_engine.fishery import options as shared
from workbook_engine.frame.method import Method
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_tags as growth_tags
from workbook_engine.options import choice, size, switch, table

MEANS = switch("means", say.MEANS_HELP).but(called=say.MEANS_NAME)
AGE_CLASSES = choice("age_classes", say.AGE_CLASSES_HELP, ("exact", "year")).but(called=say.AGE_CLASSES_NAME)
ITERATIONS = size("iterations", say.ITERATIONS_HELP, 15, limit="iterations")

METHOD = Method(
    "growth",
    say.TITLE,
    say.SUMMARY,
    say.SOURCE,
    options=(
        shared.AGED,
        MEANS,
        AGE_CLASSES,
        ITERATIONS,
        table("tagged", growth_tags.HELP).but(called=growth_tags.TOPIC),
        *shared.GROWTH,
        shared.SPECIES,
    ),
    template_options=(
        size("rows", say.ROWS_HELP, 500, limit="rows"),
        size("age_rows", say.AGE_ROWS_HELP, 20, limit="ages"),
        MEANS,
        AGE_CLASSES.but(default="exact"),
        ITERATIONS,
        size("tagged_rows", growth_tags.ROWS_HELP, 0, limit="rows", minimum=0),
        choice("curve", growth_tags.CURVE_HELP, ("fitted", "given"), "fitted").but(called=growth_tags.CURVE_NAME),
    ),
    templates={"growth": {}, "growth-tagged": {"curve": "given", "tagged_rows": 60}},
    provides={"length-at-age": "length_at_age"},
    order=50,
)
