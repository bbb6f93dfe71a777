import pandas as pd

CATCH = pd.DataFrame(
    {
        "year": range(2016, 2023),
        "1": [41_000, 36_000, 52_000, 30_000, 44_000, 39_000, 47_000],
        "2": [58_000, 61_000, 50_000, 73_000, 43_000, 64_000, 55_000],
        "3": [27_000, 30_000, 33_000, 26_000, 38_000, 22_000, 31_000],
        "4+": [29_000, 26_000, 28_000, 31_000, 27_000, 33_000, 25_000],
    }
)
# As a vpa workbook gives it
WITH_RECRUITS = CATCH.copy()
WITH_RECRUITS.attrs = {
    "years": list(range(2016, 2023)),
    "recruits_by_year": [270_000, 230_000, 335_000, 195_000, 280_000, 250_000, 300_000],
}
RELEASES = pd.DataFrame(
    {
        "year": range(2014, 2023),
        "released": [480_000, 470_000, 450_000, 430_000, 420_000, 400_000, 390_000, 370_000, 350_000],
        "mixing": [0.13, 0.12, 0.15, 0.08, 0.14, 0.10, 0.11, 0.09, None],
        "marked": [0.8, 0.75, 0.85, 0.7, 0.8, 0.9, 0.8, 0.85, 0.8],
    }
)

SAMPLES = {
    "catch alone": {"catch": CATCH[:4], "releases": RELEASES[1:4].drop(columns="marked")},
    "with recruits": {"catch": WITH_RECRUITS, "releases": RELEASES},
}
TYPED = {"stocking": "with recruits"}
