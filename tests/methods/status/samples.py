import pandas as pd

HISTORY = pd.DataFrame(
    {
        "year": range(2012, 2024),
        "catch (t)": [412, 388, 455, 431, 367, 342, 398, 305, 321, 287, 296, 264],
        "cpue": [8.1, 7.4, 9.2, 8.8, 6.9, 6.1, 7.7, 5.8, 6.6, 5.2, 6.3, 7.1],
    }
)
WITH_GAPS = pd.DataFrame(
    {
        "year": [2015, 2016, 2017, 2019, 2020, 2021, 2022, 2023],
        "catch (fish)": [5200, 4100, 6300, 5900, 7400, 6800, 8100, None],
        "cpue": [None, 0.021, 0.034, 0.029, 0.041, 0.038, 0.052, 0.047],
    }
)
# Two markets by month, up to August 2024
RECORDS = pd.DataFrame(
    [
        (year, month, market, "イサキ", size * (20 + month % 5) * (30 + year * 7 % 9))
        for year in range(2013, 2025)
        for month in range(1, 9 if year == 2024 else 13)
        for market, size in (("東港", 2.0), ("西浜", 1.0))
    ],
    columns=["year", "month", "market", "species", "weight_kg"],
)
OWN_RULES = {"by_range": True, "low_below": 0.33, "high_above": 0.67, "trend_years": 4, "trend_change": 0.1}

SAMPLES = {
    "tonnes": {"history": HISTORY},
    "gaps and own rules": {"history": WITH_GAPS, "index_name": "survey", **OWN_RULES},
    "catch alone": {"history": HISTORY.drop(columns="cpue"), "reported": "2022:middle:stable"},
    "records": {"counts": RECORDS, "species": "イサキ", "pool_markets": True},
}
TYPED = {"status": "tonnes", "status-catch": "catch alone"}
