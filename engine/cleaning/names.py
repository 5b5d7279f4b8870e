"""What a field's name tells of its variable, in English, Spanish and Portuguese."""

from __future__ import annotations

import re

_SIGNED = re.compile(
    r"temp|t(?:min|max|mean|avg|med)|vel|depth|prof|bat[hi]|sound|elev|alt|height|cota|level|n[ií]vel|anom|resid"
    r"|dif|change|delta|trend|(?:log|ln)$"
)
_YIELD = re.compile(r"yield|yld|rend|rinde|produ[ct]iv")


def _has_word(name: str, beginnings: re.Pattern[str]) -> bool:
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower())
    return any(beginnings.match(word) for word in words)


def may_be_negative(name: str) -> bool:
    """Whether the name is that of a temperature, a velocity, a depth, a height, a logarithm or a difference."""
    return _has_word(name, _SIGNED)


def is_yield(name: str) -> bool:
    """Whether the name is that of a crop's yield."""
    return _has_word(name, _YIELD) and not may_be_negative(name)
