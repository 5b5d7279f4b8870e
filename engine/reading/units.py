"""Units of measurement, and the powers of ten between those of one kind."""

from __future__ import annotations

import re

_MASSES = {"g": 0, "mg": -3, "ug": -6, "mcg": -6, "ng": -9, "pg": -12, "г": 0, "мг": -3, "мкг": -6}
_AMOUNTS = {"l": ("volume", 0), "dm3": ("volume", 0), "ml": ("volume", 3), "m3": ("volume", -3)}
_AMOUNTS |= {"kg": ("mass", 0), "g": ("mass", 3), "л": ("volume", 0), "дм3": ("volume", 0), "кг": ("mass", 0)}
# What each concentration is taken of, and its power of ten. Parts per million are by mass, and so never mg/l.
_SCALES = {
    f"{mass}/{amount}": (of, power + shift)
    for mass, power in _MASSES.items()
    for amount, (of, shift) in _AMOUNTS.items()
}
_SCALES |= {"ppm": ("mass", -3), "ppb": ("mass", -6), "g/t": ("mass", -3), "%": ("mass", 1)}
_SCALES |= {"us/cm": ("conductivity", 0), "ms/cm": ("conductivity", 3), "ms/m": ("conductivity", 1)}
_SCALES |= {"ds/m": ("conductivity", 3), "s/m": ("conductivity", 4), "umho/cm": ("conductivity", 0)}
# What a result is expressed as, such as nitrate "as N", or of, such as dry weight.
_BASIS = re.compile(r"(?i)(?<=[^\s/])\s+(?=as |como |dw|dry|ww|wet|ts$|ms$|[A-Z][A-Za-z0-9-]*$(?<!-1))")
_SPELLING = str.maketrans({"μ": "u", "³": "3", " ": ""})
_UNIT = re.compile(
    r"[(\[].*[)\]]|.*[%°º‰].*|\S+/\S+|[kcmµμun]?[mgl]|ft|feet|s|ha|pp[mbt]|ntu|dd|deg\w*|gra[du]o?s|met(er|re|ro)s?"
    r"|units?|unidade?s?|unidades|min|sec|smp|avg|hpa|utc|['\"]|.+ [a-z]+-[123]",
    re.IGNORECASE,
)


def is_unit(text: str) -> bool:
    """Whether the text looks like a unit of any kind, as in a row under a table's header."""
    return len(text) < 30 and bool(_UNIT.fullmatch(text) or _split(text)[0] in _SCALES)


def _split(unit: str) -> tuple[str, str]:
    """The unit itself, and any basis after it, both in one spelling."""
    own, *basis = _BASIS.split(unit.strip()[:60], 1)
    own = re.sub(r"[ .·](\w+)[-⁻][1¹]$", r"/\1", own)
    return own.casefold().translate(_SPELLING), "".join(basis).casefold().replace(" ", "")


def spelling(unit: str) -> str:
    """The same for µg/L, ug/l, UG / L and µg l-1."""
    return " ".join(_split(unit))


def power_between(unit: str, target: str) -> int | None:
    """The power of ten that turns numbers in `unit` into the `target` unit; None if there is none.

    >>> power_between("µg/L", "mg/l"), power_between("ppm", "mg/kg"), power_between("ppm", "mg/l")
    (-3, 0, None)
    """
    if spelling(unit) == spelling(target):
        return 0
    (first, basis), (second, their_basis) = _split(unit), _split(target)
    own, other = _SCALES.get(first), _SCALES.get(second)
    return own[1] - other[1] if own and other and (own[0], basis) == (other[0], their_basis) else None
