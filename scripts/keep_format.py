"""Keep what an older workbook format needs and today's layouts no longer have: python scripts/keep_format.py 1 COMMIT

COMMIT is the last that wrote that format. Of all that its layouts reach, a definition is written to
workbook_engine/formats/formatN only if it has changed since, or calls one that has. The rest is imported from today's.
"""

import ast
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[1]
PACKAGE = "workbook_engine"
_VERSIONED = tuple(f"{PACKAGE}.{name}." for name in ("methods", "fishery", "frame"))
# The audit works on these, so every format takes them as they are today.
_FOR_ALL_FORMATS = {f"{PACKAGE}.frame.{name}" for name in ("case", "layout", "notice", "remark")}

Name = tuple[str, str]  # a module, and a name in it


class Tree:
    """The package's top-level definitions, as one commit or the working tree has them."""

    def __init__(self, paths: list[str], read: Callable[[str], str]) -> None:
        self.paths = {path.removesuffix(".py").removesuffix("/__init__").replace("/", "."): path for path in paths}
        self.source = cache(lambda module: read(self.paths[module]) if module in self.paths else "")
        self.body = cache(lambda module: ast.parse(self.source(module)).body)
        self.definitions, self.imports = cache(self._definitions), cache(self._imports)

    def _definitions(self, module: str) -> dict[str, ast.stmt]:
        found = {}
        for node in self.body(module):
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                found[node.name] = node
            elif isinstance(node, ast.Assign | ast.AnnAssign):
                target = node.targets[0] if isinstance(node, ast.Assign) else node.target
                found |= {name.id: node for name in ast.walk(target) if isinstance(name, ast.Name)}
        return found

    def _imports(self, module: str) -> dict[str, Name]:
        froms = (node for node in self.body(module) if isinstance(node, ast.ImportFrom))
        return {alias.asname or alias.name: (node.module, alias.name) for node in froms for alias in node.names}

    def home(self, name: Name) -> Name:
        """Where a name is defined, if the module only passes it on."""
        passed_on = is_versioned(name) and name[1] in self.imports(name[0])
        return self.home(self.imports(name[0])[name[1]]) if passed_on else name

    def references(self, name: Name, *, with_types: bool = True) -> Iterator[tuple[ast.expr, Name]]:
        module, definition = name[0], self.definitions(name[0])[name[1]]
        imports, nodes = self.imports(module), list(ast.walk(definition))
        types = (getattr(node, field, None) for node in nodes for field in ("annotation", "returns"))
        skipped = set() if with_types else {part for node in types if node for part in ast.walk(node)}
        for node in (node for node in nodes if node not in skipped):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
                if (imported := ".".join(imports.get(node.value.id, ()))) in self.paths:
                    yield node, self.home((imported, node.attr))
            elif isinstance(node, ast.Name) and node.id in self.definitions(module):
                yield node, (module, node.id)
            elif isinstance(node, ast.Name) and node.id in imports and ".".join(imports[node.id]) not in self.paths:
                yield node, self.home(imports[node.id])


def is_versioned(name: Name) -> bool:
    return name[0].startswith(_VERSIONED) and name[0] not in _FOR_ALL_FORMATS and name[1] != "find_method"


def superseded(old: Tree, today: Tree, entries: list[Name]) -> set[Name]:
    def meaning(tree: Tree, name: Name) -> object:
        node = tree.definitions(name[0]).get(name[1])
        return node and (ast.dump(node), [target for _, target in tree.references(name)])

    def reached(start: list[Name], stops_at: Callable[[Name], bool]) -> set[Name]:
        found, waiting = set(), list(start)
        while waiting:
            if (name := waiting.pop()) not in found and is_versioned(name) and not stops_at(name):
                found.add(name)
                waiting += [target for _, target in old.references(name)]
        return found

    every = reached(entries, lambda _: False)
    changed = {name for name in every if meaning(old, name) != meaning(today, name)}
    calls = {name: {target for _, target in old.references(name, with_types=False)} for name in every}
    while callers := {name for name in every - changed if calls[name] & changed}:
        changed |= callers
    return reached(entries, lambda name: name not in changed)


def module_of(name: Name, kept: set[Name], folder: str) -> str:
    return name[0].replace(PACKAGE, folder, 1) if name in kept else name[0]


def kept_module(old: Tree, module: str, kept: set[Name], folder: str) -> str:
    """The kept definitions as they were written, with imports of today's or of the kept."""
    lines = [bytearray(line, "utf-8") for line in old.source(module).splitlines(keepends=True)]
    imports = {ast.unparse(node) for node in old.body(module) if isinstance(node, ast.Import)}
    nodes = {node: name for name, node in old.definitions(module).items() if (module, name) in kept}
    references = (reference for name in nodes.values() for reference in old.references((module, name)))
    for node, target in sorted(references, key=lambda pair: -pair[0].col_offset):
        home = module_of(target, kept, folder)
        if isinstance(node, ast.Attribute):
            alias = node.value.id + ("_then" if target in kept else "")
            is_home = ".".join(old.imports(module)[node.value.id]) == target[0]
            alias = alias if is_home else f"{target[0].split('.')[-2]}_{alias}"
            lines[node.lineno - 1][node.col_offset : node.value.end_col_offset] = alias.encode()
            imports.add("from {} import {} as {}".format(*home.rsplit(".", 1), alias))
        elif target[1] == "find_method":
            imports.add(f"from {folder}.titles import find_method")
        elif target not in kept or target[0] != module:
            imports.add(f"from {home} import {target[1]}" + f" as {node.id}" * (node.id != target[1]))
    starts = {node: min(part.lineno for part in [node, *getattr(node, "decorator_list", [])]) for node in nodes}
    definitions = (b"".join(lines[starts[node] - 1 : node.end_lineno]).decode() for node in nodes)
    docstring = ast.get_docstring(ast.parse(old.source(module)))
    return "\n".join([f'"""{docstring}"""\n', *sorted(imports), "", "".join(definitions)])


def titles_module(old: Tree, methods: list[str], kept: set[Name], folder: str) -> str:
    """What the registry said of each method."""
    imports, rows = [], []
    for module in methods:
        name, *words = old.definitions(module)["METHOD"].value.args
        targets = dict(old.references((module, "METHOD")))
        homes = [(targets[word], f"{module.rsplit('.', 1)[1]}_{n}") for n, word in enumerate(words)]
        imports += [
            f"from {module_of(home, kept, folder)} import {home[1]} as {alias.upper()}" for home, alias in homes
        ]
        rows.append(f"{name.value!r}: Titles({', '.join(alias.upper() for _, alias in homes)}),")
    return "\n".join(
        [
            '"""The title, summary and source of each method."""\n',
            f"from {PACKAGE}.formats import Titles",
            *imports,
            "find_method = {" + "\n".join(rows) + "}.__getitem__\n",
        ]
    )


def main(number: str, commit: str, *, share: bool = True) -> None:
    def git(*arguments: str) -> str:
        return subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, encoding="utf-8", check=True).stdout

    files = [path for path in git("ls-tree", "-r", "--name-only", commit, PACKAGE).split() if path.endswith(".py")]
    old = Tree(files, lambda path: git("show", f"{commit}:{path}"))
    now = [path.relative_to(ROOT).as_posix() for path in (ROOT / PACKAGE).rglob("*.py")]
    today = Tree(now if share else [], lambda path: (ROOT / path).read_text(encoding="utf-8"))
    methods = [module for module in old.paths if module.startswith(_VERSIONED[0]) and f"{module}.layout" in old.paths]
    entries = [(f"{module}.layout", "layout") for module in methods]
    for module in methods:
        words = old.definitions(module)["METHOD"].value.args[1:]
        entries += [target for node, target in old.references((module, "METHOD")) if node in words]
    kept, folder = superseded(old, today, entries), f"{PACKAGE}.formats.format{number}"

    written = {module: kept_module(old, module, kept, folder) for module in {name[0] for name in kept}}
    written[f"{PACKAGE}.titles"] = titles_module(old, methods, kept, folder)
    target = ROOT.joinpath(*folder.split("."))
    shutil.rmtree(target, ignore_errors=True)
    for module, source in written.items():
        path = target.joinpath(*module.split(".")[1:]).with_suffix(".py")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source, encoding="utf-8", newline="\n")
    note = f'"""What format {number} needs and today\'s layouts no longer have, from scripts/keep_format.py."""\n'
    (target / "__init__.py").write_text(note, encoding="utf-8", newline="\n")
    for action in (["check", "--select", "I,F401,PLC0414", "--fix", "--unsafe-fixes"], ["format"]):
        subprocess.run([sys.executable, "-m", "ruff", *action, "--quiet", target], check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
