"""Finds the phrases of which the plugin's findings, errors and reports are made."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from checkout import ROOT

_PROSE = re.compile(r"[A-Za-z]{2}[,:']? [A-Za-z(]|^[A-Z][a-z]{2,}\W*$|\} [a-z]{2}|[a-z][,:]? [{']|^ [a-z]{2}")
_TITLE = re.compile(r"^[A-Z][a-z]*[-'][a-zA-Z]+( [a-z]+)?$|^[A-Z][a-z]+ [0-9/]")
_CODE = re.compile(r"<[a-z]|\\[sdwb]|SELECT|\+proj|[a-z]=[A-Z]|\{[a-z0-9-]+:|\] \| None|\bimport (processing|\{)|^<")
_SENTENCES = re.compile(r"(?<=[.?])\s+(?=[A-Z'{])")
_WITHOUT_MESSAGES = {
    *("algorithms/compat.py", "algorithms/script.py", "engine/__init__.py", "engine/public.py"),
    *("engine/tables/axes.py", "engine/reading/dates.py", "engine/reading/results.py"),
}
# Single words that reach messages as values, and so cannot be told from identifiers in the source.
_WORDS = """metre metres foot feet degree degrees radians depth time date values given flat averaged zero yes no No none
log sqrt boxcox normalscore rough smooth spherical exponential circular pentaspherical linear power bisquare gaussian
anisotropic cutoff smoothing point comma commas semicolons tabs spaces columns west south random best model
True False bandwidth cokriging"""
_ASSEMBLED = (
    *("the values' square roots", "the values' logarithms", "variogram's range"),
    *("expected a range", "expected one of {}"),
)
_IDENTIFIERS = {
    *("Nug", "Err", "Sph", "Exp", "Gau", "Mat", "Cir", "Pen", "Lin", "Pow", "vertical", "temporal", "poly(x, y, {})"),
    *("ESRI Shapefile", "Memory", "Pseudo-Mercator", "Pseudo Mercator", "Target", "Type", "shared colour bar"),
    *("Contents", "Undefined Cartesian SRS", "Geosoft XYZ", "Line", "code id", "{} code", "Windows-{}"),
}
_COUNTERS = {"plural", "counted"}
# What is given to these is for programs or programmers, or is translated by Qt.
_NOT_SHOWN = {
    *("tr", "compile", "fullmatch", "findall", "search", "match", "sub", "split", "frozenset", "execute", "TypeVar"),
    *("LookupError", "TypeError", "ValueError", "LinAlgError", "RuntimeError", "getattr", "hasattr", "load"),
}


def _called(node: ast.AST) -> str:
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""


def _texts(node: ast.AST, is_in_text: bool = False) -> Iterator[str]:
    """Literals that look like prose, and single words that are chosen within other text."""
    if (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)) or _called(node) in _NOT_SHOWN:
        return
    if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "").endswith("_WORDS"):
        return
    if isinstance(node, ast.keyword) and node.arg in ("loc", "textcoords"):
        return
    if _called(node) in _COUNTERS and isinstance(noun := node.args[-1], ast.Constant):
        yield from (f"{{}} {noun.value}{end}" for end in ("", "s"))
    elif isinstance(node, ast.JoinedStr):
        text = "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
        yield from [text] if _PROSE.search(text) else []
        for part in (part.value for part in node.values if isinstance(part, ast.FormattedValue)):
            yield from _texts(part, isinstance(part, ast.IfExp))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield from [node.value] if is_in_text or _PROSE.search(node.value) or _TITLE.search(node.value) else []
    else:
        for child in ast.iter_child_nodes(node):
            yield from _texts(child, is_in_text and isinstance(node, ast.IfExp) and child is not node.test)


def phrases() -> list[str]:
    """Each sentence or part of one, with {} for what varies, in the order of the source."""
    paths = sorted(path for folder in ("algorithms", "engine", "ui") for path in (ROOT / folder).rglob("*.py"))
    paths = [path for path in paths if path.relative_to(ROOT).as_posix() not in _WITHOUT_MESSAGES]
    texts = (text for path in paths for text in _texts(ast.parse(path.read_text(encoding="utf-8"))))
    parts = (part.strip(" .") for text in texts if not _CODE.search(text) for part in _SENTENCES.split(text))
    return list(
        dict.fromkeys(
            part
            for part in (*parts, *_WORDS.split(), *_ASSEMBLED)
            if re.search("[a-z]{2}", part) and part not in _IDENTIFIERS
        )
    )
