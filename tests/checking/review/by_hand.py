"""Sheets laid out as staff lay them out, with synthetic numbers. None has a fault."""

AGES, YEARS = "CDEFG", "BCDEFGHI"


def landings(rows=8, first=3):
    """Boxes times fish a box, by month, with a total and shares."""
    cells = {"A1": "マダイ水揚", "A2": "月", "B2": "箱数", "C2": "入数", "D2": "尾数", "E2": "割合"}
    total = first + rows
    for row in range(first, total):
        cells |= {f"A{row}": f"{row - first + 1}月", f"B{row}": 10 + row * row, f"C{row}": 20 + row % 3}
        cells |= {f"D{row}": f"=B{row}*C{row}", f"E{row}": f"=D{row}/D${total}"}
    sums = {f"{column}{total}": f"=SUM({column}{first}:{column}{total - 1})" for column in "BDE"}
    return cells | sums | {f"A{total}": "合計"}


def vpa(*, pope_f=False, plus_group=False, mean_f=False):
    """Ages down and years across: catch in rows 4-8, N in 13-17, F in 22-26. The last year's F is typed."""
    cells = {"A1": "M", "B1": 0.3}
    for top, title in ((3, "漁獲尾数"), (12, "資源尾数"), (21, "漁獲係数")):
        cells |= {f"A{top}": title} | {f"{column}{top}": 1995 + n for n, column in enumerate(YEARS)}
        cells |= {f"A{top + 1 + age}": age for age in range(5)} | {f"A{top + 6}": "平均" if top == 21 else "計"}
    for year, (c, following) in enumerate(zip(YEARS, YEARS[1:] + "J", strict=True)):
        for age in range(5):
            catch, n, f = (f"{c}{top + age}" for top in (4, 13, 22))
            later, is_terminal = f"{following}{14 + age}", c == YEARS[-1] or age == 4
            cells[catch] = round(900 * 0.55**age + 37 * ((year * 7 + age * 3) % 5))
            cells[n] = (
                f"={catch}*EXP($B$1/2)/(1-EXP(-{f}))" if is_terminal else f"={later}*EXP($B$1)+{catch}*EXP($B$1/2)"
            )
            cells[f] = f"=-LN(1-{catch}*EXP($B$1/2)/{n})" if pope_f else f"=LN({n}/{later})-$B$1"
            if c == YEARS[-1]:
                cells[f] = f"=AVERAGE(F{22 + age}:H{22 + age})" if mean_f and age == 0 else 0.4 + age / 10
            elif age == 4:
                cells[f] = f"={c}25" if plus_group else 0.7
            if plus_group and age >= 3 and c != YEARS[-1]:
                cells[n] = f"={catch}/({c}7+{c}8)*{following}17*EXP($B$1)+{catch}*EXP($B$1/2)"
                cells[f] = f"=-LN(1-{catch}*EXP($B$1/2)/{n})" if age == 3 else cells[f]
        cells |= {f"{c}9": f"=SUM({c}4:{c}8)", f"{c}18": f"=SUM({c}13:{c}17)", f"{c}27": f"=AVERAGE({c}23:{c}25)"}
        cells |= {f"{c}19": f"=SUM({c}14:{c}17)", "A19": "1歳以上"}
    return cells


def iterations(count=5):
    """A sheet an iteration. The first starts from typed numbers, and each other from the sheet before."""
    key = {"A1": "銘柄", "B1": "尾数"} | {f"{c}1": age for age, c in enumerate(AGES, 1)}
    for row in range(2, 8):
        key |= {f"A{row}": f"銘柄{row - 1}", f"B{row}": 40 * row * row % 170 + 30}
        key |= {f"{c}{row}": 1 / (1 + (row - 2 - age) ** 2) for age, c in enumerate(AGES)}
    sheets = {"key": key}
    for number in range(1, count + 1):
        cells = {"A1": "銘柄", "A2": "初期値", "H1": "計", "A17": "計", "A10": "引き伸ばし"}
        for age, c in enumerate(AGES, 1):
            cells |= {f"{c}1": age, f"{c}2": 100 if number == 1 else f"=step{number - 1}!{c}17"}
            cells[f"{c}17"] = f"=SUM({c}11:{c}16)"
            for row in range(3, 9):
                cells |= {f"A{row}": f"=key!A{row - 1}", f"{c}{row}": f"=key!{c}{row - 1}*{c}$2"}
                cells |= {f"H{row}": f"=SUM(C{row}:G{row})", f"{c}{row + 8}": f"={c}{row}/$H{row}*key!$B{row - 1}"}
        sheets[f"step{number}"] = cells
    return sheets


def lengths():
    """A length frequency with running totals, a chain of classes, a moving mean and a projection."""
    cells = {
        "A1": "体長",
        "B1": "尾数",
        "C1": "累積",
        "D1": "3点平均",
        "E1": "生残",
        "A14": "計",
        "B14": "=SUM(B2:B13)",
    }
    for row in range(2, 14):
        cells |= {f"A{row}": 10 if row == 2 else f"=A{row - 1}+2", f"B{row}": row * (15 - row)}
        cells |= {f"C{row}": "=B2" if row == 2 else f"=C{row - 1}+B{row}"}
        cells |= {f"D{row}": f"=AVERAGE(B{row - 1}:B{row + 1})" if 2 < row < 13 else None}
        cells |= {f"E{row}": 1000 if row == 2 else f"=E{row - 1}*EXP(-0.3)"}
    return cells


def subtotals():
    """Two ports of three gears, a subtotal each and a grand total, under years, with totals across."""
    cells = {"A1": "漁港", "E1": "計", "A5": "小計", "A9": "小計", "A10": "合計"}
    for year, c in enumerate("BCD", 2001):
        cells |= {f"{c}{row}": (row * year) % 89 + 5 for row in (2, 3, 4, 6, 7, 8)} | {f"{c}1": year}
    cells |= {f"A{row}": f"漁法{row}" for row in (2, 3, 4, 6, 7, 8)}
    cells |= {f"E{row}": f"=SUM(B{row}:D{row})" for row in (2, 3, 4, 6, 7, 8)}
    for c in "BCDE":
        cells |= {f"{c}5": f"=SUM({c}2:{c}4)", f"{c}9": f"=SUM({c}6:{c}8)", f"{c}10": f"={c}5+{c}9"}
    return cells
