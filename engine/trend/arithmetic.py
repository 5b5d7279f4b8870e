"""The arithmetic inside a formula's terms."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ..data.classes import Classes
from ..data.locations import Locations
from ..runtime import tr
from .syntax import Node, fault

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "I": np.positive,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "log10": np.log10,
    "log2": np.log2,
    "log1p": np.log1p,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "<": np.less,
    ">": np.greater,
    "<=": np.less_equal,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
}


def evaluate(node: Node, locations: Locations) -> np.ndarray:
    """The expression at each place; not finite where it is undefined."""
    with np.errstate(all="ignore"):
        return np.broadcast_to(np.asarray(_value(node, locations), dtype=float), len(locations))


def _value(node: Node, locations: Locations) -> Any:
    if node.kind == "number":
        return np.float64(node.value)
    if node.kind == "name":
        column = locations.variable(node.value)
        if isinstance(column, Classes):
            text = tr("'{name}' holds classes, so it cannot be used in arithmetic.").format(name=node.value)
            fault(node.position, text)
        return column
    if node.kind == "call" and node.value not in _FUNCTIONS:
        known = ", ".join(_FUNCTIONS)
        text = tr("'{name}' cannot be used here. Use {known}; or factor or poly as a whole term.")
        fault(node.position, text.format(name=node.value, known=known))
    if node.kind == "option" or (node.kind == "call" and len(node.children) != 1):
        fault(node.position, tr("this function takes exactly one argument, with no name."))
    if node.kind == "operator" and node.value not in _OPERATORS:
        fault(node.position, tr("':' joins terms and cannot stand inside a function. Use * to multiply."))
    first = _value(node.children[0], locations)
    if node.kind == "operator":
        second = _value(node.children[1], locations)
        return np.where(np.isnan(first) | np.isnan(second), np.nan, _OPERATORS[node.value](first, second))
    if node.kind == "call":
        return _FUNCTIONS[node.value](first)
    return -first if node.value == "-" else first
