"""Numbers that stand for "no value"."""

from __future__ import annotations

import numpy as np

_LONG = (*(10**digits - 1 for digits in range(4, 11)), 9999.9, 9999.99, 32767, 32768, 65535, 2147483647, 2147483648)
_MIDDLING = (999, 999.9, 999.99, 999.25)
_SHORT = (99, 99.9, 99.99)
_DIGITS = (-1, -9)
# No-data values of rasters, such as -3.4e38.
_HUGE = 1e29
# A heap holds this many times the rows of any of the distinct values closest to it.
_HEAP, _CLOSEST = 4, 10


def find_codes(values: np.ndarray) -> np.ndarray:
    """Which of the finite values are codes. One that the variable could well have taken, as a depth of -999, is not."""
    is_code = np.abs(values) >= _HUGE
    # Single precision stores -999.9 as -999.900024.
    rounded = np.round(np.where(is_code, 0, values), 3)
    is_suspect = np.isin(np.abs(rounded), (*_LONG, *_MIDDLING, *_SHORT)) | np.isin(values, _DIGITS)
    distinct, counts = np.unique(values[~is_suspect & ~is_code], return_counts=True)
    for code in np.unique(rounded[is_suspect]).tolist():
        rows = is_suspect & (rounded == code)
        if _is_code(code, int(rows.sum()), distinct, counts):
            is_code |= rows
    return np.asarray(is_code)


def _is_code(code: float, count: int, distinct: np.ndarray, counts: np.ndarray) -> bool:
    if len(distinct) == 0:
        return abs(code) in _LONG
    is_heap = count >= _HEAP * counts[np.argsort(np.abs(distinct - code))[:_CLOSEST]].max()
    if code in _DIGITS:
        return bool(is_heap and distinct[0] >= 0 and len(distinct) > _CLOSEST)
    low, high = np.quantile(np.repeat(distinct, counts), [0.01, 0.99])
    gap = max(low - code, code - high)
    if abs(code) in _SHORT:
        return bool(code < 0 <= low or (gap > high - low and (code < 0 or is_heap)))
    is_beyond = not distinct[0] < code < distinct[-1]
    return bool(is_heap or gap > high - low or (is_beyond and (abs(code) in _LONG or code < 0 <= low)))
