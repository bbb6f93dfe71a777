"""This module turns the docs into HTML, which a PC with nothing installed can open."""

import base64
import posixpath
import re
from collections.abc import Iterator
from html import escape
from itertools import pairwise
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from markdown_it import MarkdownIt

GUIDE = "docs/guide.ja.md"
_STYLE = """
body { font: 16px/1.75 "Yu Gothic UI", Meiryo, sans-serif; max-width: 58em; margin: 2em auto; padding: 0 1em; }
h2 { border-bottom: 2px solid #1f4e79; margin-top: 2.2em; }
h1, h2, h3 { color: #1f4e79; break-after: avoid; }
img { max-width: 100%; border: 1px solid #999; }
table { border-collapse: collapse; margin: 1em 0; }
th, td { border: 1px solid #bbb; padding: .25em .7em; text-align: left; }
td:first-child { min-width: 5em; }
th, code, pre { background: #eef2f6; }
pre { padding: .7em; white-space: pre-wrap; }
"""


def html_pages(root: Path) -> Iterator[tuple[str, str]]:
    """Yield each page under its name in the Windows folder."""
    for path in sorted([root / "README.md", *root.glob("docs/**/*.md"), *root.glob("examples/*/README.md")]):
        source = path.relative_to(root).as_posix()
        yield _placed(source), _html(root, source)


def _placed(source: str) -> str:
    """Return where a page of the repository stands in the Windows folder."""
    if source == "README.md":  # the top of the folder is kept for what staff open
        return "docs/README.html"
    return "手引き.html" if source == GUIDE else re.sub(r"\.md$", ".html", source)


def _html(root: Path, source: str) -> str:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = markdown.parse((root / source).read_text(encoding="utf-8"))
    headings = []
    for before, token in pairwise(tokens):
        if before.type == "heading_open":
            headings.append(token.content.replace("`", ""))
            before.attrs["id"] = re.sub(r"[^\w\- ]", "", token.content.lower()).replace(" ", "-")  # as GitHub does
        for part in token.children or ():
            if part.type == "image":  # inside the page, so that the guide can be read before the zip is unpacked
                picture = (root / source).parent / str(part.attrs["src"])
                part.attrs["src"] = f"data:image/png;base64,{base64.b64encode(picture.read_bytes()).decode()}"
            elif part.type == "link_open":
                part.attrs["href"] = _link(source, str(part.attrs["href"]))
    return (
        f'<!doctype html>\n<html lang="{"ja" if source.endswith(".ja.md") else "en"}">\n<meta charset="utf-8">\n'
        f"<title>{escape(headings[0])}</title>\n<style>{_STYLE}</style>\n"
        f"{markdown.renderer.render(tokens, markdown.options, {})}</html>\n"
    )


def _link(source: str, target: str) -> str:
    """Return a link as it must read once both of its ends are in the Windows folder."""
    parts = urlsplit(target)
    if parts.scheme or not parts.path:
        return target
    linked = posixpath.normpath(posixpath.join(posixpath.dirname(source), unquote(parts.path)))
    path = posixpath.relpath(_placed(linked), posixpath.dirname(_placed(source)) or ".")
    return parts._replace(path=quote(path)).geturl()
