"""Messages for people."""

from __future__ import annotations

import math
import numbers
from typing import Any

_LEAST_IN_FULL = 1e-9


def number(value: Any, digits: int = 4) -> str:
    """Return a value as text, to `digits` significant digits or to the unit if large. None and NaN give a dash."""
    if value is None or (isinstance(value, numbers.Real) and math.isnan(value)):
        return "–"
    if isinstance(value, numbers.Integral):
        return f"{int(value):,}"
    if not isinstance(value, numbers.Real):
        return str(value)
    size = abs(float(value))
    if 10**digits <= float(f"{size:.{digits}g}") < 1e15:
        return f"{float(value):,.0f}"
    if _LEAST_IN_FULL <= size < 1e-4:
        return f"{float(value):.{digits - 1 - math.floor(math.log10(size))}f}".rstrip("0")
    return f"{float(value):,.{digits}g}"
