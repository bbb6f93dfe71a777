"""Known tables in the habits of published statistics and of scientists. `office_habits` reads them back."""

from itertools import product

SPECIES = {"あじ類": ["まあじ", "むろあじ類"], "いわし類": ["まいわし", "かたくちいわし", "しらす"], "さんま": []}
PORTS = [["甲港", "乙港", "丙港"], ["北市場", "南市場"], ["銚子", "八戸", "境"], ["長井町漁協", "大楠漁協"]]
YEARS = [2017, 2018, 2019, 2020]


def _years(d):
    labels = d.one(
        ["2017", "2018", "2019", "2020"],
        ["平.29(2017)", "30(2018)", "令.元(2019)", "2(2020)"],
        ["平成29年", "30", "令和元年", "2"],
        ["2017年", "2018年", "2019年", "2020年"],
        ["H29", "H30", "R1", "R2"],
    )
    return [*labels[:-1], labels[-1] + d.one("p", "（概数）")] if d.has("provisional", 0.3) else labels


def _with_notes(d, rows):
    if d.has("calculations beside", 0.2):
        width = max(map(len, rows))
        for row, cells in zip(rows[-2:], (["最大", 987], ["5年平均", 432.1]), strict=True):
            row += [""] * (width + 1 - len(row)) + cells
    if d.has("footnotes", 0.5):
        rows += [[]] * d.one(0, 1) + [["資料：漁業・養殖業生産統計"], ["注：1 四捨五入のため計と内訳は一致しない。"]]
    return rows


def statistics(d):
    """Species in a tree with a total at each branch, by years, either way round."""
    d.labels = ("year", "species")
    leaves = [name for group, names in SPECIES.items() for name in names or [group]]
    exact = {key: d.rng.uniform(20, 9000) for key in product(YEARS, leaves)}
    cells = {key: round(value) for key, value in exact.items()}
    if d.has("dash", 0.4):
        cells[2018, "しらす"], exact[2018, "しらす"] = d.one("-", "－"), 0
    if d.has("not surveyed", 0.3):
        cells[2017, "さんま"], exact[2017, "さんま"] = "…", 0
    if d.has("withheld", 0.08, "not_known"):
        cells[2019, "むろあじ類"] = "x"
    d.truth = {
        key: 1000 * cell if isinstance(cell, int) else 0 for key, cell in cells.items() if cell not in ("…", "x")
    }

    def total(names):
        return [round(sum(exact[year, name] for name in names)) for year in YEARS]

    lines = [([d.one("合計", "漁獲量計", "総数"), "", ""], total(leaves)), (["魚類", "計", ""], total(leaves))]
    subtotal = d.one("計", "小計", "", None)
    for group, names in SPECIES.items():
        branch = [(name, [cells[year, name] for year in YEARS]) for name in names]
        if not names:
            lines.append((["", group, ""], [cells[year, group] for year in YEARS]))
        elif subtotal is not None:
            branch.insert(0, (subtotal, total(names)))
        lines += [(["", group * (place == 0), name], figures) for place, (name, figures) in enumerate(branch)]
    if d.has("ratio", 0.3):
        lines.append(([d.one("対前年比", "前年比（％）"), "", ""], ["", 98.2, 103.5, 87.1]))
    years = _years(d)
    titles = [["海面漁業魚種別漁獲量累年統計"]]
    if d.has("years down", 0.6):
        header = [[("年次", "", "")[depth], *(path[depth] for path, _ in lines)] for depth in range(3)]
        if d.has("row of units", 0.6):
            header.append(["", *("%" if "比" in path[0] else "t" for path, _ in lines)])
        else:
            titles.append(["", "", "単位：t"])
        rows = header + [[year, *(figures[place] for _, figures in lines)] for place, year in enumerate(years)]
    else:
        titles.append(["（単位：トン）"])
        rows = [["魚種", "", "", *years], *([*path, *figures] for path, figures in lines)]
    d.rows = titles + _with_notes(d, rows)
    return d


def ports(d):
    """Ports and years down the side, months across, and comparisons with other years."""
    d.labels = ("year", "month", "market")
    names = d.one(*PORTS)
    start = d.one(1, 1, 4)
    months = [(start - 1 + step) % 12 + 1 for step in range(12)]
    figures = {key: d.rng.randrange(1, 900) for key in product(names, YEARS, months)}
    d.truth = {(year + (month < start), month, port): 1000 * n for (port, year, month), n in figures.items()}
    month = d.one(str, str, "{}月".format)
    total = d.one("計", "合計", "年計", None)
    ratio = d.has("column of ratios", 0.4)
    rows = [[d.one("区分", "港", ""), d.one("", "年" if start == 1 else "年度"), *map(month, months)]]
    rows[0] += [total] * bool(total) + ["前年比"] * ratio
    years = _years(d)
    compared = d.rng.sample(["前年比%", "平年", "平年比", "過去5年平均"], d.one(0, 1, 2))
    place_of_name = 1 if d.has("centred", 0.15) else 0
    for port in names:
        for place, (year, label) in enumerate(zip(YEARS, years, strict=True)):
            cells = [figures[port, year, one] for one in months]
            rows.append([port * (place == place_of_name), label, *cells, *[sum(cells)] * bool(total), *[1.07] * ratio])
        rows += [["", word, *(round(d.rng.uniform(50, 150), 1) for _ in months)] for word in compared]
    if d.has("rows of totals", 0.3):
        for place, (year, label) in enumerate(zip(YEARS, years, strict=True)):
            cells = [sum(figures[port, year, one] for port in names) for one in months]
            rows.append(["合計" * (place == place_of_name), label, *cells, *[sum(cells)] * bool(total)])
    d.rows = [["表1 主要港のマアジ水揚量", *[""] * 12, "（単位：トン）"], *_with_notes(d, rows)]
    return d


def fleets(d):
    """Catch at age in parts: in a column, in blocks, or as one section of a program's output."""
    d.labels, d.amount = ("year", "age"), "catch"
    header, parts = d.one(("fleet", ["net", "line"]), ("漁業種類", ["まき網", "定置網"]), ("sex", ["male", "female"]))
    ages = [0, 1, 2, 3]
    figures = {key: d.rng.randrange(1, 900) for key in product(parts, YEARS, ages)}
    d.truth = {(year, age): sum(figures[part, year, age] for part in parts) for year, age in product(YEARS, ages)}
    if d.has("sections", 0.25):
        sections = {"catch at age": d.truth, "M at age": dict.fromkeys(d.truth, 0.4)}
        d.rows = [["# outputs of a run"]]
        for title in d.rng.sample(list(sections), 2):
            d.rows += [[], [f"# {title}"], ["", *map(str, YEARS)]]
            d.rows += [[str(age), *(sections[title][year, age] for year in YEARS)] for age in ages]
    elif d.has("blocks", 0.3):
        for part in parts:
            d.rows += [[part], ["year", *map(str, ages)]]
            d.rows += [[str(year), *(figures[part, year, age] for age in ages)] for year in YEARS] + [[]]
    else:
        header = "series" if d.has("unknown header", 0.2) else header
        d.rows = [["year", "age", header, "count"]]
        d.rows += [[str(year), str(age), part, n] for (part, year, age), n in figures.items()]
    return d


def ledger(d):
    """Dated records with true corrections, or with a code where the fish were not counted."""
    d.labels, d.amount = ("grade",), "count"
    records = [[f"2020/5/{day}", grade, d.rng.randrange(20, 200)] for day in range(1, 9) for grade in "大中小"]
    if d.has("corrections", 0.7):
        records += [["2020/5/9", d.one(*"大中小"), -less] for less in (9, 4, 12)]
    d.truth = {(grade,): sum(n for _, its, n in records if its == grade) for grade in "大中小"}
    if d.has("code", 0.12, "missing_code"):
        code = d.one(-99, -999) if "corrections" in d.habits else d.one(-9, -99)
        records += [["2020/5/10", grade, code] for grade in "大中小"]
    d.rows = [["水揚日", "銘柄", "尾数"], *records]
    return d
