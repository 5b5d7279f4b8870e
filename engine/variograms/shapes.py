"""Each variogram model is its correlation function of distance over range. The functions overwrite their argument."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..runtime import tr_later
from ..runtime.late import special


@dataclass(frozen=True)
class Shape:
    """A model's name and correlation function. It is bounded if it has a sill, and compact if it reaches it."""

    title: str
    correlation: Callable[[np.ndarray, float], np.ndarray]
    is_bounded: bool = True
    is_compact: bool = False


def _exponential(h: np.ndarray, _: float) -> np.ndarray:
    return np.exp(np.negative(h, out=h), out=h)


def _gaussian(h: np.ndarray, _: float) -> np.ndarray:
    # Capped, because exp is many times slower where it underflows.
    return _exponential(np.minimum(np.square(h, out=h), 300.0, out=h), 0)


def _spherical(h: np.ndarray, _: float) -> np.ndarray:
    np.minimum(h, 1.0, out=h)
    cubic = np.square(h)
    cubic *= 0.5
    cubic -= 1.5
    h *= cubic
    h += 1.0
    return h


def _pentaspherical(h: np.ndarray, _: float) -> np.ndarray:
    np.minimum(h, 1.0, out=h)
    square = np.square(h)
    return 1 - h * (1.875 - square * (1.25 - 0.375 * square))


def _circular(h: np.ndarray, _: float) -> np.ndarray:
    np.minimum(h, 1.0, out=h)
    return 2 / np.pi * (np.arccos(h) - h * np.sqrt(1 - h * h))


def _linear(h: np.ndarray, _: float) -> np.ndarray:
    return np.negative(h, out=h)


def _power(h: np.ndarray, exponent: float) -> np.ndarray:
    return np.negative(np.power(h, exponent, out=h), out=h)


def _matern(h: np.ndarray, nu: float) -> np.ndarray:
    if nu == 0.5:
        return _exponential(h, nu)
    if nu in (1.5, 2.5):
        factor = h + 1 if nu == 1.5 else (h / 3 + 1) * h + 1
        factor *= _exponential(h, nu)
        return factor
    # The Bessel function costs ten times as much as a cubic table in log distance, which is good to 1e-11.
    is_zero = h == 0
    position = np.log(np.clip(h, _NEAREST, _FARTHEST, out=h), out=h)
    position -= np.log(_NEAREST)
    position /= _STEP
    knot = position.astype(np.intp)
    position -= knot
    table = _matern_table(nu)
    result = table[0].take(knot)
    for coefficients in table[1:]:
        result *= position
        result += coefficients.take(knot)
    result[is_zero] = 1.0
    return result


_NEAREST, _FARTHEST, _STEP = 1e-10, 200.0, 1 / 160


@lru_cache(maxsize=8)
def _matern_table(nu: float) -> np.ndarray:
    h = _NEAREST * np.exp(_STEP * np.arange(int(np.log(_FARTHEST / _NEAREST) / _STEP) + 3))
    norm = 2 ** (1 - nu) / special.gamma(nu) * h**nu
    value, slope = norm * special.kv(nu, h), -_STEP * norm * h * special.kv(nu - 1, h)
    rise, start, end = np.diff(value), slope[:-1], slope[1:]
    return np.array([start + end - 2 * rise, 3 * rise - 2 * start - end, start, value[:-1]])


NUGGET, ERROR = "Nug", "Err"
SHAPES = {
    "Sph": Shape(tr_later("spherical"), _spherical, is_compact=True),
    "Exp": Shape(tr_later("exponential"), _exponential),
    "Gau": Shape(tr_later("Gaussian"), _gaussian),
    "Mat": Shape("Matérn", _matern),
    "Cir": Shape(tr_later("circular"), _circular, is_compact=True),
    "Pen": Shape(tr_later("pentaspherical"), _pentaspherical, is_compact=True),
    "Lin": Shape(tr_later("linear"), _linear, is_bounded=False),
    "Pow": Shape(tr_later("power"), _power, is_bounded=False),
}
