"""What the benchmarks share. Each prints ratios measured in one run, and exits 1 if one misses its target."""

import os
import platform
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parents[1]
_missed: list[str] = []


def seconds(job: Callable[[], object], repeats: int = 3) -> float:
    """The best of `repeats`, which other load on the machine disturbs least."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def show(label: str, value: float, unit: str = "s") -> float:
    digits = f"{value:,.4f}".rstrip("0").rstrip(".")
    print(f"{label:<72}{digits:>12} {unit}", flush=True)
    return value


def judge(label: str, value: float, *, at_least: float = 0, at_most: float = float("inf"), unit: str = "x") -> None:
    met = at_least <= value <= at_most
    bounds = (("at least", at_least, 0), ("at most", at_most, float("inf")))
    target = ", ".join(f"{words} {bound:g}" for words, bound, none in bounds if bound != none)
    print(f"{label:<72}{value:>12,.2f} {unit}  ({target}: {'met' if met else 'MISSED'})", flush=True)
    if not met:
        _missed.append(label)


def finish() -> None:
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    sys.exit(1 if _missed else 0)
