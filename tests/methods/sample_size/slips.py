from tests.methods.sample_size.samples import SAMPLES

SLIPS = {
    "sample-size": (
        {"shares": 3},
        SAMPLES["finite"],
        {
            "shares in percent": lambda right: {"share": right["share"] * 100},
            "CVs a tenth": lambda right: {"cv": right["cv"] / 10},
            "shares and CVs swapped": lambda right: {"share": right["cv"], "cv": right["share"]},
            "the design effect in percent": lambda right: {"design_effect": right["design_effect"] * 100},
            "the population in thousands": lambda _: {"population": 5, "fish": None},
            "population and sample swapped": lambda right: {"population": right["fish"], "fish": right["population"]},
        },
    )
}
