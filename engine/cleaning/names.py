"""What a field's name tells of its variable, in English, Spanish and Portuguese."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..reading.names import words

_SIGNED = re.compile(
    r"temp|t(?:min|max|mean|avg|med)|vel|depth|prof|bat[hi]|sound|elev|alt|height|cota|level|nivel|anom|resid"
    r"|dif|change|delta|trend|(?:log|ln)$"
)
_YIELD = re.compile(r"yield|yld|rend|rinde|produ[ct]iv")
# What else a harvester logs, other names for what it measures, and crops.
_OF_A_HARVEST = re.compile(
    r"flow|flujo|fluxo|mass$|bu$|grain|grano|grao|harv|cosech|colhe|swath|swth|header|crop|combine|ertrag"
    r"|(?:corn|maize|maiz|milho|wheat|trigo|soy|soybeans?|soja|barley|canola|cotton|grapes?)$"
)


def _has_word(name: str, beginnings: re.Pattern[str]) -> bool:
    return any(beginnings.match(word) for word in words(name))


def may_be_negative(name: str) -> bool:
    """Whether the name is that of a temperature, a velocity, a depth, a height, a logarithm or a difference."""
    return _has_word(name, _SIGNED)


def is_yield(name: str) -> bool:
    """Whether the name is that of a crop's yield."""
    return _has_word(name, _YIELD) and not may_be_negative(name)


def speak_of_a_harvest(names: Iterable[str]) -> bool:
    """Whether any of a layer's names is one that a harvester's log would have."""
    return any(is_yield(name) or _has_word(name, _OF_A_HARVEST) for name in names)
