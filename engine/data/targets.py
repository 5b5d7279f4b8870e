"""What is predicted at a place."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..runtime import require, tr
from .locations import Locations


@dataclass(frozen=True)
class Target:
    """A new observation, the signal that it would measure, or the signal's mean over a square block.

    Maps show the signal, which differs from an observation only where measurement error is declared. Validation always
    predicts observations, since that is what it compares with.

    Attributes
    ----------
    with_error : bool
        Whether measurement error is part of it.
    block_size : float
        The side of the block, which is centred on the place. 0 is a point.
    """

    with_error: bool = False
    block_size: float = 0.0

    def __post_init__(self) -> None:
        require(self.block_size >= 0, tr("The block size cannot be negative. Use 0 to predict at points."))

    @property
    def is_area(self) -> bool:
        """Whether it is a mean over many points, in which the nugget averages out."""
        return self.block_size > 0

    def gauss_points(self) -> tuple[np.ndarray, np.ndarray]:
        """The block's 4 by 4 Gauss-Legendre points, as in gstat (Pebesma, 2004): offsets from its centre, weights."""
        nodes, weights = np.polynomial.legendre.leggauss(4)
        return _square(nodes * self.block_size / 2), np.outer(weights, weights).ravel() / 4

    def even_points(self, per_side: int) -> np.ndarray:
        """The offsets of the centres of equal squares that fill the block."""
        return _square(((np.arange(per_side) + 0.5) / per_side - 0.5) * self.block_size)


class Area(NamedTuple):
    """A polygon, as the `places` that fill it and their shares of it, which sum to 1."""

    places: Locations
    weights: np.ndarray


OBSERVATION = Target(with_error=True)
SIGNAL = Target()


def _square(steps: np.ndarray) -> np.ndarray:
    return np.column_stack([np.tile(steps, len(steps)), np.repeat(steps, len(steps))])
