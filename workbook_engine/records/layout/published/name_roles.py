"""These say whether the names along one side of a published table are markets, species, gears or grades."""

import re
from dataclasses import dataclass

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Placed, shown
from workbook_engine.records.layout.column_roles import ACROSS, assignments, role_given_to
from workbook_engine.records.layout.header import heading_in
from workbook_engine.records.layout.header_roles import NAMES
from workbook_engine.records.layout.published.lines import Line
from workbook_engine.records.layout.published.rectangles import NotPublishedError
from workbook_engine.records.values.label_kinds import is_grade, is_remainder, role_of_name, sizes_among
from workbook_engine.records.values.names import plain
from workbook_engine.text import Text

_SPOKEN_OF = {
    "species": re.compile(r"魚種|品目|species|item"),
    "gear": re.compile(r"漁業種|漁法|fishery|fleet|gear"),
    "market": re.compile(r"港|市場|漁協|地[区域]|海[区域]|都道府県|県[名別]|市町村|port|market|area|region|prefecture"),
}
# Any word in kana may be a market's name for a size, but not one that ends as the common kinds of fish do.
_FISH = re.compile(
    r".*(?:類|あじ|さば|いわし|ぶり|[ただ]い|[かが]つお|[まぐ]ぐ?ろ|[かが]れい|ひらめ|[たさ]わ?ら|さんま|いか|[ただ]こ|えび"
    r"|[かが]に|[かが]い|[さざ]け|ます|[さざ]め|[ふぶ]ぐ|うお|すずき|いさき|しらす|あなご|さざえ|あわび|ほっけ|にしん|[魚-鱻])"
)
_PLACE = re.compile(r".+[都道府県区郡]|[一-龠々ヶケノ]{2,}")
_TO_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}


@dataclass
class Naming:
    """This decides whether each set of names in one table is of markets, species, gears or grades.

    `taken` has the roles given out so far, since each may be used only once.
    """

    reading: Reading
    title: str
    where: Text
    taken: set[str]

    def name_lines(self, lines: list[Line], corners: dict[int, tuple[str, str]]) -> dict[Line, dict[str, Placed]]:
        """Return each line's names by role. For rows, `corners` has the header and letter of each side column."""
        found: dict[Line, dict[str, Placed]] = {line: {} for line in lines}
        for position, depths in enumerate(_trees(lines, corners)):
            names = {line: _innermost(line, depths, lines) for line in lines if set(depths) & set(line.names)}
            if len(names) < len(lines):
                raise NotPublishedError
            column = next(iter(names.values()))[2]
            labels = [shown(line.names[depth][0]) for line in lines for depth in depths if depth in line.names]
            role = self.role_of(labels, *corners.get(column, ("", ACROSS)), may_guess=position == 0)
            for line, name in names.items():
                found[line][role] = name
        return found

    def role_of(self, labels: list[str], corner: str, place: str, *, may_guess: bool = True) -> str:
        """Decide whether `labels` are markets, species, gears or grades, and mark that role as taken.

        `--column` decides first, then their header `corner`, their look and the title, and last a guess that is
        warned of. `place` is how `--column` would name them. Without `may_guess`, unknown names raise
        `NotPublishedError`: under other names, words such as 月間 and 年初来 may be measures.
        """
        reading = self.reading
        names = list(dict.fromkeys(labels))
        free = [role for role in NAMES if role not in self.taken]
        role = _told(reading, corner, place) or _by_header(corner) or _by_look(names, reading)
        if role is None:
            spoken = [one for one in free if one in _SPOKEN_OF and _SPOKEN_OF[one].search(self.title)]
            in_kana = 2 * sum(bool(re.search("[ぁ-んァ-ヶ]{2}", name)) for name in names) > len(names)
            if in_kana and "species" in spoken:
                role = "species"
            elif not may_guess:
                raise NotPublishedError
            elif all(_PLACE.fullmatch(plain(name)) or is_remainder(name) for name in names) and "market" in free:
                role = "market"
            elif spoken == ["market"] or (spoken == ["gear"] and "species" in self.taken):
                role = spoken[0]
        if role is None and free and free[0] != "grade":
            role = free[0]
            reason = ask.ROLE_GUESSED.format(header=some(names, 3), role=tell.ROLE_NAMES[role])
            choices = [f"{one}={place}" for one in free]
            reading.decide("role_guessed", "guess", reason, "column", choices, where=self.where)
        if role not in free:
            raise NotPublishedError
        self.taken.add(role)
        return role


def _trees(lines: list[Line], corners: dict[int, tuple[str, str]]) -> list[list[int]]:
    """Group the tiers of names into hierarchies, each of which gets one role, and return their depths.

    A tier continues the hierarchy before it, as あじ類 does 魚類. It begins a new one if its names recur under
    different outer names, or look like another sort of thing.
    """
    trees: list[list[int]] = []
    kinds: list[str | None] = []
    for depth in sorted({depth for line in lines for depth in line.names}):
        placed = [line.names[depth] for line in lines if depth in line.names]
        names = [shown(name) for name, _, _ in placed]
        kind = _by_header(corners.get(placed[0][2], ("", ""))[0]) or _most_look_like(names)
        if trees:
            pairs = {(line.names[depth][0], *_texts(line, trees[-1])) for line in lines if depth in line.names}
            inner = [pair[0] for pair in pairs if not is_remainder(shown(pair[0]))]
            recur = len(set(inner)) < len(inner)
            differ = None not in (kind, kinds[-1]) and kind != kinds[-1] and len(placed) == len(lines)
            if not recur and not differ:
                trees[-1].append(depth)
                continue
        trees.append([depth])
        kinds.append(kind)
    return trees


def _texts(line: Line, depths: list[int]) -> list[str]:
    return [shown(line.names[depth][0]) for depth in depths if depth in line.names]


def _innermost(line: Line, depths: list[int], lines: list[Line]) -> Placed:
    """Return a line's most specific name among the tiers `depths`, with its row and column.

    A name that other branches have too, such as その他 (others), gets its parent's name in front to keep it distinct.
    """
    *outer, name = _texts(line, depths)
    _, row, column = line.names[max(set(depths) & set(line.names))]
    if outer and any(_texts(other, depths)[-1:] == [name] and _texts(other, depths)[:-1] != outer for other in lines):
        name = f"{outer[-1]} {name}"
    return re.sub(r"(?<=[^ -~]) (?=[^ -~])", "", name), row, column


def _told(reading: Reading, corner: str, place: str) -> str | None:
    """Return the role that `--column` gives to these names."""
    if place.startswith("@"):
        reading.obeyed.add(place)
        return role_given_to(place, reading)
    return next((role for role, text in assignments(reading.options).items() if text in (corner, place)), None)


def _by_header(corner: str) -> str | None:
    heading = heading_in(corner)
    if heading and heading.role in NAMES:
        return heading.role
    spoken = [role for role, words in _SPOKEN_OF.items() if words.search(plain(corner))]
    return spoken[0] if len(spoken) == 1 and not re.search(r"[\\/]", plain(corner)) else None


def _by_look(names: list[str], reading: Reading) -> str | None:
    """Return the role that the form of these names shows, or None.

    A mix of sizes and other names raises `NotPublishedError`, which leaves the table to the reading by headers. One
    size among five or more names is tolerated.
    """
    if not any(map(is_grade, names)):
        return _most_look_like(names)
    sizes = sizes_among(names, reading.options.aliased_names)
    if all(name in sizes or is_remainder(name) for name in names):
        return "grade"
    if len(sizes) > 1 or len(names) < 5:
        raise NotPublishedError
    return _most_look_like(names)


def _most_look_like(names: list[str]) -> str | None:
    looks = [_look(name) for name in names if not is_remainder(name)]
    likeliest = max(filter(None, looks), key=looks.count, default=None)
    return likeliest if 2 * looks.count(likeliest) >= len(looks) else None


def _look(name: str) -> str | None:
    if is_grade(name):
        return "grade"
    if _FISH.fullmatch(plain(name).translate(_TO_HIRAGANA)):
        return "species"
    role = role_of_name(name)
    return None if role == "species" else role
