"""A known table, dressed in several of the habits of offices at once.

    python -m tests.records.office_habits 200 500

prints how many of the seeds from 200 up to 500 were read right, with a warning about a habit, or refused.
"""

import csv
import io
import random
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path

import xlsxwriter

from tests.records import published_habits
from workbook_engine.building.read_command import understood
from workbook_engine.records import TableError

GRADES = [
    ["大", "中", "小"],
    ["ﾀﾞｲ", "ﾁｭｳ", "ｼｮｳ"],
    ["L", "M", "S"],
    ["特大", "中小", "豆"],
    ["アジ大", "アジ中", "アジ小"],
]
MARKETS = [["甲港", "乙港"], ["北市場", "南市場"], ["東浦", "西浦"], ["長井", "佐島"]]
TOTALS = ["計", "合　計", "小計", "ｹｲ", "Total", "全サイズ", "まとめ", "アジ類"]
WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


@dataclass
class Dressed:
    rng: random.Random
    truth: dict = field(default_factory=dict)
    labels: tuple = ()
    amount: str = "weight_kg"
    rows: list = field(default_factory=list)
    options: dict = field(default_factory=dict)
    habits: list = field(default_factory=list)
    #: The warnings that its habits may earn.
    excuses: set = field(default_factory=set)

    def has(self, habit, chance, *excuses):
        if found := self.rng.random() < chance:
            self.habits.append(habit)
            self.excuses |= set(excuses)
        return found

    def one(self, *choices):
        return self.rng.choice(choices)


def landings(seed):
    d = Dressed(random.Random(seed), labels=("year", "month", "market", "grade"))
    grades, markets, years = d.one(*GRADES), d.one(*MARKETS), [2017, 2018]
    start = d.one(4, 4, 7, 10) if d.has("fiscal year", 0.5) else 1
    step = 3 if d.has("quarters", 0.15) else 1
    months = [(start - 1 + i) % 12 + 1 for i in range(0, 12, step)]
    size, unit = d.one((1, "kg"), (1, "㎏"), (1000, "トン"), (1000, "t"))
    figures = {key: d.rng.randrange(1, 900) for key in product(years, markets, grades, months)}
    d.truth = {(y + (m < start), m, place, grade): size * n for (y, place, grade, m), n in figures.items()}
    year = d.one(str, "{}年".format, lambda y: f"H{y - 1988}", lambda y: f"平成{y - 1988}年")
    month = d.one("{}月".format, lambda m: f"{m}月".translate(WIDE), str)
    month = (lambda m: f"{m}～{m + 2}月") if step == 3 else month
    head = {
        "year": d.one("年", "ﾈﾝ", "漁獲年", *["年度"] * (start == 4)),
        "market": d.one("市場", "水揚港", "調査港"),
        "grade": d.one("銘柄", "銘　　柄", "規格名"),
        "month": d.one("月", "ﾂｷ"),
    }
    values = {"year": years, "market": markets, "grade": grades, "month": months}
    shown = {"year": year, "month": month, "market": str, "grade": str}
    across = d.one("month", "month", "grade", None)
    block = d.one("year", "market") if d.has("blocks", 0.3) else None
    d.excuses |= {"role_guessed"} if block == "market" and markets == MARKETS[-1] else set()
    side = [role for role in values if role not in (across, block)]
    total = d.one(*TOTALS) if across and d.has("total column", 0.5, "subtotal") else None
    boats = (
        d.one("隻数", "ﾆｯｽｳ", "入港隻数", "延統数", "出漁")
        if across == "grade" and d.has("boats", 0.4, "odd_label")
        else None
    )
    money = (
        d.one(("数量", "金額"), ("水揚量", "水揚金額"), ("重量", "売上"))
        if across == "month" and d.has("money", 0.3)
        else None
    )
    subtotal = d.one(*TOTALS) if side[-1] == "grade" and d.has("total rows", 0.4, "subtotal") else None
    once, unit_in_header = d.has("labels once", 0.4), not across and d.has("unit in header", 0.5)

    def table(fixed):
        top = (
            [shown[across](value) for value in values[across]]
            if across
            else [f"重量({unit})" if unit_in_header else "重量"]
        )
        rows = [[*map(head.get, side), *["区分"] * bool(money), *[boats] * bool(boats), *top, *[total] * bool(total)]]
        last, sums = (), [0] * len(top)
        for key in product(*map(values.get, side)):
            known = fixed | dict(zip(side, key, strict=True))
            cells = [
                figures[tuple((known | {across: value})[role] for role in values)] for value in values.get(across, [0])
            ]
            labels = [shown[role](value) for role, value in zip(side, key, strict=True)]
            labels = ["" if once and key[: i + 1] == last[: i + 1] else label for i, label in enumerate(labels)]
            lines, last, sums = [(labels, cells)], key, [a + b for a, b in zip(sums, cells, strict=True)]
            if subtotal and key[-1] == grades[-1]:
                lines.append(([*labels[:-1], subtotal], sums))
                sums = [0] * len(top)
            for names, numbers in lines:
                for word, price in zip(money or [""], (1, 730), strict=False):
                    row = [*(names if price == 1 else [""] * len(names)), *[word] * bool(money)]
                    row += [d.rng.randrange(1, 30)] * bool(boats) + [price * n for n in numbers]
                    rows.append(row + [price * sum(numbers)] * bool(total))
        return rows

    if block:
        parts = [
            [[shown[block](value) + "年" * (block == "year" and year is str)], *table({block: value})]
            for value in values[block]
        ]
        body = _beside(parts) if d.has("side by side", 0.4) else [row for part in parts for row in (*part, [])]
    else:
        body = table({})
    titles = [[d.one("銘柄別の水揚状況", "月別水揚表", "Landings")]] * d.has("title", 0.5)
    if not unit_in_header and not d.has("no unit", 0.03, "unit_guessed"):
        titles.append([d.one(f"（単位：{unit}）", f"単位:{unit}", f"水揚量({unit})")])
    if titles and not block and d.has("range", 0.2):
        d.options["range"] = f"{len(titles) + 1}:{len(titles) + len(body)}"
    d.rows = titles + body + [["※速報値を含む"]] * d.has("footnote", 0.2)
    return d


def lengths(seed):
    d = Dressed(random.Random(seed), labels=("month", "market", "lower"), amount="count")
    width, first, markets = d.one(0.5, 1, 2), d.one(10, 14, 22), d.one(*MARKETS)
    classes = [first + width * i for i in range(d.rng.randrange(4, 9))]
    samples = [(month, d.one(*markets)) for month in (5, 6, 7)]
    d.truth = {(*sample, lower): d.rng.choice([0, *range(1, 40)]) for sample in samples for lower in classes}
    scale, unit = d.one((1, "cm"), (10, "mm"))
    form = d.one("{0:g}～{1:g}", "{0:g}以上{1:g}未満", "{0:g}～", "first")

    def label(lower):
        own = form if form != "first" else "{0:g}～" if lower == first else "{0:g}"
        return own.format(lower * scale, (lower + width) * scale)

    date = d.one("2020/{}/1", "R2.{}.1", "令和2年{}月1日", "2020-0{}-01").format
    names = d.one("漁獲年月日", "調査日", "採集日"), d.one("調査港", "市場"), f"{d.one('尾叉長', '体長', 'FL')}({unit})"
    zero, total = d.one("", "-", 0), d.has("total", 0.5)
    counts = [[d.truth[(*sample, lower)] for sample in samples] for lower in classes]
    sums = [sum(column) for column in zip(*counts, strict=True)]
    if d.has("a sample a column", 0.5):
        d.rows = [[names[0], *(date(month) for month, _ in samples)], [names[1], *(market for _, market in samples)]]
        d.rows += [[d.one("漁場", "船名"), "3-101", "3-102", "3-101"]] * d.has("ground", 0.5)
        d.rows += [["水温", 17.5, 19.1, 22.4]] * d.has("temperature", 0.3)
        d.rows += [[names[2], *[d.one("尾数", "度数", "")] * 3]]
        d.rows += [[label(lower), *(n or zero for n in row)] for lower, row in zip(classes, counts, strict=True)]
        d.rows += [[d.one("合計", "計"), *sums]] * total
    else:
        part = [d.one("FL", "尾叉長")] * d.has("part column", 0.3)
        d.rows = [[*["部位"] * len(part), *names, "尾数"]]
        for (month, market), count in zip(samples, sums, strict=True):
            d.rows += [
                [*part, date(month), market, label(lower), d.truth[month, market, lower] or zero] for lower in classes
            ]
            d.rows += [[*part, date(month), market, "計", count]] * total
    d.rows = [["体長測定の結果"]] * d.has("title", 0.5) + d.rows
    return d


def catches(seed):
    d = Dressed(random.Random(seed), labels=("year", "age"), amount="catch")
    years, ages = range(2014, 2019), range(d.one(0, 1), d.one(4, 6))
    size, unit = d.one((1, "尾"), (1000, "千尾"), (10**6, "百万尾"))
    exact = {key: d.rng.uniform(1, 500) for key in product(years, ages)}
    d.truth = {key: size * round(value) for key, value in exact.items()}
    age, year = d.one("{}歳", "{}").format, d.one(str, "{}年".format, lambda y: f"H{y - 1988}")
    rows = [[d.one("年齢", "", "年齢＼年"), *map(year, years)]]
    rows += [[age(a) + d.one("+", "以上") * (a == ages[-1]), *(round(exact[y, a]) for y in years)] for a in ages]
    if d.has("rounded total", 0.5):
        rows.append([d.one(*TOTALS[:7]), *(round(sum(exact[y, a] for a in ages)) for y in years)])
    if d.has("years down", 0.5):
        rows = [list(column) for column in zip(*rows, strict=True)]
        rows[0][0] = d.one("年", "year", "")
    d.rows = [[f"年齢別漁獲尾数（{unit}）"], *rows]
    if d.has("second table", 0.3):
        d.rows += [[], ["平均体重（g）"], *rows]
        d.options |= {"range": f"2:{len(rows) + 1}"} if d.has("range", 0.7) else {}
    return d


def _beside(parts):
    width = max(map(len, parts[0])) + 1
    return [[cell for row in rows for cell in [*row, *[""] * width][:width]] for rows in zip(*parts, strict=True)]


def saved(d, folder):
    if d.has("xlsx", 0.15):
        with xlsxwriter.Workbook(path := folder / "t.xlsx") as book:
            sheet = book.add_worksheet()
            for row, cells in enumerate(d.rows):
                sheet.write_row(row, 0, cells)
        return path
    number = d.one(str, str, "{:,}".format, lambda n: str(n).translate(WIDE))
    text, width = io.StringIO(), max(map(len, d.rows)) * d.has("padded", 0.7)
    rows = [
        [number(cell) if isinstance(cell, int) else cell for cell in row] + [""] * (width - len(row)) for row in d.rows
    ]
    csv.writer(text, delimiter=d.one(",", ",", "\t")).writerows(rows)
    (path := folder / "t.csv").write_bytes(text.getvalue().encode(d.one("utf-8", "utf-8-sig", "cp932", "utf-16")))
    return path


def dressed(seed):
    if seed % 2:
        habits = published_habits
        dress = (habits.statistics, habits.ports, habits.statistics, habits.ports, habits.fleets, habits.ledger)
        return dress[seed // 2 % 6](Dressed(random.Random(seed)))
    return (landings, landings, lengths, catches)[seed // 2 % 4](seed)


def figures_of(d, table):
    frame = table.frame.melt("year", var_name="age", value_name="catch") if d.amount == "catch" else table.frame
    found = Counter()
    if {*d.labels, d.amount} <= set(frame):
        for *key, amount in frame[[*d.labels, d.amount]].itertuples(index=False):
            found[tuple(key)] += amount
    return dict(found)


def misleading_advice(d, read, error):
    """The offered ranges and columns that give another table than the true one, and do not say what they leave out."""
    offered = [(one.option, choice) for one in error.account.decisions if one.basis == "open" for choice in one.choices]
    return [
        choice.value
        for option, choice in offered
        if option in ("range", "column")
        and "(without " not in choice.label.en
        and figures_of(d, read(**{option: choice.value}, **dict(choice.also))) != d.truth
    ]


def outcome(seed, folder):
    """`right`, `warned`, `refused` or `wrong`; and what there is to know about it."""
    d = dressed(seed)
    read = partial(understood, "catch" if d.amount == "catch" else "counts", saved(d, folder), **d.options)
    try:
        table = read()
    except TableError as error:
        return "wrong" if misleading_advice(d, read, error) else "refused", (d.habits, str(error))
    codes = {warning.code for warning in table.warnings}
    about = d.habits, [warning.text.en for warning in table.warnings]
    is_right = figures_of(d, table) == d.truth
    if codes & {"not_known", "missing_code"} and not is_right:
        return "wrong", about
    if codes:
        return "warned" if codes & d.excuses else "wrong", about
    return "right" if is_right else "wrong", about


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(Counter(outcome(seed, Path(scratch))[0] for seed in range(*map(int, sys.argv[1:]))))
