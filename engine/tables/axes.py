"""The usual names of coordinate columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..reading.names import words

# By family and language, the words for x and for y, in lower case and without accents. The first family that a name
# mentions counts, so "X (North)" is a northing. A "size" is as likely to be a length and a width.
_NAMES = {
    "degrees": {
        "English, French, Portuguese": ("longitude long lon lng longitudes lons", "latitude lat latitudes lats"),
        "Spanish": ("longitud", "latitud"),
        "German": ("langengrad laengengrad geolange geolaenge", "breitengrad geobreite"),
        "Italian": ("longitudine", "latitudine"),
        "Dutch": ("lengtegraad", "breedtegraad"),
        "Russian": ("долгота долг", "широта шир"),
        "Chinese": ("经度 經度 东经 東經 西经 西經", "纬度 緯度 北纬 北緯 南纬 南緯"),
    },
    "compass": {
        "English": ("easting eastings east", "northing northings north"),
        "Spanish, Portuguese": ("este leste", "norte"),
        "French, Italian": ("est abscisse", "nord ordonnee"),
        "German": ("rechtswert ostwert ost rechts", "hochwert nordwert hoch"),
        "Dutch": ("oost", "noord"),
        "Russian": ("восток", "север"),
        "Chinese": ("东坐标 横坐标 東坐標", "北坐标 纵坐标 北坐標"),
    },
    "plain": {"Any": ("x xlocation xloc", "y ylocation yloc"), "Russian": ("х", "у")},
    "initial": {"English": ("e", "n"), "German": ("rw", "hw")},
    "size": {"German": ("lange laenge", "breite"), "Dutch": ("lengte", "breedte")},
}
_AXES = {
    word: (family, position)
    for family, languages in _NAMES.items()
    for sides in languages.values()
    for position, side in enumerate(sides)
    for word in side.split()
}
_CHINESE = "|".join(word for word in _AXES if word[0] > "\u3000")
_JOINED = re.compile(
    rf"^(coord(?=.$)|utm|gps|point|pos|decimal|rd(?=.$)|gk(?=.$))|(coord\w*|collar|utm|dd|deg|wgs)$|({_CHINESE}|坐标)"
)
_AS_R_NAMES_THEM = {"coords.x1": "coords.x", "coords.x2": "coords.y"}
_NOT_PLACES = {"offset", "error", "err", "sd", "std", "sigma", "accuracy", "precision", "velocity", "speed", "vel"}
_BESIDE_AN_INITIAL = {"utm", "coord", "coordenada", "m", "ft", "gk"}
_GEOMETRY = re.compile(r"(?i)(the_)?(wkt|geom|geometry)(_wkt)?")
_GEOGRAPHIC = re.compile(r"geo\w*|grad|wgs|dez\w*")


class Axis(NamedTuple):
    """`position` is 0 for x and 1 for y. `rest` are the name's other words, which a pair has in common."""

    family: str
    position: int
    rest: tuple[str, ...]


def _parts(name: str) -> list[str]:
    name = _AS_R_NAMES_THEM.get(name, name)
    return [part for word in words(name) for part in _JOINED.split(word) if part]


def axes_named(name: str) -> list[tuple[str, int]]:
    """The family and position of each word for an axis in the name, in order."""
    return [_AXES[part] for part in _parts(name) if part in _AXES]


def axis_of(name: str) -> Axis | None:
    """What a column's name says that it is a coordinate of, if anything. "Lat/Long" is of neither."""
    parts = _parts(name)
    found = [_AXES[part] for part in parts if part in _AXES]
    if not found or _NOT_PLACES.intersection(parts):
        return None
    family = min((family for family, _ in found), key=list(_NAMES).index)
    positions = {position for own, position in found if own == family}
    rest = tuple(part for part in parts if part not in _AXES)
    if len(positions) > 1 or (family == "initial" and not _BESIDE_AN_INITIAL.issuperset(rest)):
        return None
    if family == "size" and any(map(_GEOGRAPHIC.fullmatch, rest)):
        family = "degrees"
    return Axis("compass" if family == "initial" else family, positions.pop(), rest)


def named_pairs(names: Sequence[str]) -> list[tuple[int, int]]:
    """The positions of each x and y that belong together."""
    axes = {index: axis for index, name in enumerate(names) if (axis := axis_of(name))}
    xs, ys = ([index for index, axis in axes.items() if axis.position == position] for position in (0, 1))
    pairs: list[tuple[int, int]] = []
    for family in _NAMES:
        related = [(x, y) for x in xs[:20] for y in ys[:20] if axes[x].family == axes[y].family == family]
        alike = [(x, y) for x, y in related if axes[x].rest == axes[y].rest]
        if family != "size" or not pairs:
            pairs += alike or (related if family == "degrees" or len(related) == 1 else [])
    return pairs


def first_axis_of(name: str) -> int | None:
    """0 or 1 for the axis that comes first, if the name mentions both, as "Lat/Long" does."""
    spaced = re.sub(r"(?i)(lat|lon)(?=lo?ng?\b|lat\b)", r"\1 ", name)
    positions = [position for family, position in axes_named(spaced) if family not in ("initial", "size")]
    return positions[0] if len(set(positions)) == 2 else None


def place_columns(names: Sequence[str]) -> list[int]:
    """The positions of all the columns that are named as coordinates: in pairs, or both in one."""
    paired = [position for pair in named_pairs(names) for position in pair]
    return paired or [
        position for position, name in enumerate(names) if _GEOMETRY.fullmatch(name) or first_axis_of(name) is not None
    ]
