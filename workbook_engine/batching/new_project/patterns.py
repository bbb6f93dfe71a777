"""Files are named in a project by patterns, so that next year's are picked up with no change to it."""

import re
from collections.abc import Collection, Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import PurePosixPath

# A year or a date as offices write it into a name, with the separators around it: 2019, _R5, 令和5年度, 2019-2023.
_DATE = re.compile(r"[_\- ]?(?:(?:令和|平成|昭和|(?<![A-Za-z])(?:FY|[RHS]))?(?:\d+|元(?=年))(?:年度?|月)?[_\-~～ ]?)+")
_SEPARATOR = re.compile(r"[_\-＿ 　(（*]")


def undated(name: str) -> str:
    """Return a path with a star in the place of each year or date in it."""
    return _DATE.sub("*", name)


def patterns_for(own: Sequence[str], others: Collection[str], root: str = ".") -> list[str]:
    """Return patterns that match the files `own` and their likes, and none of the `others`.

    A file for which no pattern is safe is given by its name. `root` is the folder that was surveyed. No pattern reaches
    into the folders beside it.
    """
    patterns: list[str] = []
    for name in own:
        if not any(matches(pattern, name) for pattern in patterns):
            candidates = _candidates(name, own, root)
            safe = (one for one in candidates if not any(matches(one, other) for other in others))
            patterns.append(next(safe, name))
    return patterns


def matches(pattern: str, name: str) -> bool:
    """Return whether a pattern would find a file on Windows, where case does not count."""
    wanted = pattern.replace("[", "[[]").casefold().split("/")
    parts = name.casefold().split("/")
    return len(wanted) == len(parts) and all(map(fnmatchcase, parts, wanted))


def _candidates(name: str, wanted_names: Sequence[str], root: str) -> Iterator[str]:
    """Yield patterns that match the file `name` and next year's like it, the widest first.

    In a subfolder, any file of the same type is tried first. Then come names that begin alike, such as `水揚*.xlsx` if
    several of `wanted_names` begin so, and then the name without its dates. Below `root`, a year in the folder's name
    becomes a wildcard too.
    """
    path = PurePosixPath(name)
    stem = undated(path.stem)
    stems = []
    is_in_subfolder = path.parent.name not in ("", "..")
    if is_in_subfolder:
        stems.append("")
    beginning = _SEPARATOR.split(stem)[0]
    if beginning and sum(PurePosixPath(other).name.startswith(beginning) for other in wanted_names) > 1:
        stems.append(beginning)
    if stem.strip("*"):
        stems.append(stem)
    else:  # its name is a year and no more
        stems += [re.sub(r"\d\d$", "??", path.stem), re.sub(r"\d+$", "", path.stem) or path.stem]
    stems.append(path.stem)
    folders = [path.parent]
    is_below_root = PurePosixPath(root) in path.parent.parents and ".." not in path.relative_to(root).parts
    if is_below_root:
        folders.insert(0, path.parent.parent / undated(path.parent.name))  # it may be a year's folder
    for folder in dict.fromkeys(folders):
        for one in stems:
            yield (folder / re.sub(r"\*+", "*", f"{one}*{path.suffix.lower()}")).as_posix()
