"""The usual names of coordinate columns, in English, Spanish and Portuguese."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from .model import words

_FAMILIES = {
    "degrees": ("longitude longitud long lon lng", "latitude latitud lat"),
    "plain": ("x", "y"),
    "compass": ("easting eastings east este leste e", "northing northings north norte n"),
}
_JOINED = re.compile(r"^(coord(?=.$)|utm|gps|point|pos|decimal)|(coord|utm|dd|deg|wgs)$")
_NOT_PLACES = {"offset", "error", "err", "sd", "std", "sigma", "accuracy", "precision", "velocity", "speed", "vel"}
_BESIDE_A_LETTER = {"utm", "coord", "coordenada", "m", "ft"}


class Axis(NamedTuple):
    """`position` is 0 for x and 1 for y. `rest` are the name's other words, which a pair has in common."""

    family: str
    position: int
    rest: tuple[str, ...]


def axis_of(name: str) -> Axis | None:
    """What a column's name says that it is a coordinate of, if anything."""
    parts = [part for word in words(name) for part in _JOINED.split(word) if part]
    if _NOT_PLACES.intersection(parts):
        return None
    for family, sides in _FAMILIES.items():
        for position, side in enumerate(sides):
            for word in set(side.split()).intersection(parts):
                rest = tuple(part for part in parts if part != word)
                if word not in ("e", "n") or _BESIDE_A_LETTER.issuperset(rest):
                    return Axis(family, position, rest)
    return None


def named_pairs(names: Sequence[str]) -> list[tuple[int, int]]:
    """The positions of each x and y that belong together."""
    axes = {index: axis for index, name in enumerate(names) if (axis := axis_of(name))}
    xs, ys = ([index for index, axis in axes.items() if axis.position == position] for position in (0, 1))
    pairs = []
    for family in _FAMILIES:
        related = [(x, y) for x in xs for y in ys if axes[x].family == axes[y].family == family]
        alike = [(x, y) for x, y in related if axes[x].rest == axes[y].rest]
        pairs += alike or (related if family == "degrees" or len(related) == 1 else [])
    return pairs
