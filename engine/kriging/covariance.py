"""The covariances that a kriging system needs: among the samples, and towards points or blocks."""

from __future__ import annotations

import numpy as np

from ..data.samples import Samples
from ..numerics.far_field import NEAR_RADII
from ..numerics.linear import diagonals
from ..runtime.errors import GeostatError, require
from ..runtime.progress import chunks
from ..variograms.model import Variogram
from ..variograms.shapes import SHAPES

CACHED_ENTRIES = 60_000


class Covariance:
    """`towards` leaves the nugget out. It counts only where a target is a sample, which the model handles apart."""

    def __init__(self, variogram: Variogram, samples: Samples, block_size: float = 0.0) -> None:
        require(block_size >= 0, "The block size cannot be negative. Use 0 to predict at points.")
        require(
            not (block_size and samples.on_sphere),
            "Blocks need projected coordinates, and these points span the globe. Set the block size to 0.",
        )
        self.variogram, self.block_size = variogram, block_size
        self._offset = variogram.offset(samples.diameter)
        self.sample_variance = variogram.signal_at_zero + variogram.nugget + variogram.error + self._offset
        self.target_variance = point_variance = self.sample_variance - variogram.error
        self._nodes, self._weights = np.zeros((1, samples.coordinates.shape[1])), np.ones(1)
        if block_size:
            # gstat's discretisation: 4 by 4 Gauss-Legendre points.
            nodes, weights = np.polynomial.legendre.leggauss(4)
            self._nodes = np.column_stack([np.tile(nodes, 4), np.repeat(nodes, 4)]) * block_size / 2
            self._weights = np.outer(weights, weights).ravel() / 4
            self.target_variance = float(
                self._weights @ self._signal(self._nodes, self._nodes, exact=True) @ self._weights
            )
        self.within_block = point_variance - self.target_variance

    def _signal(self, a: np.ndarray, b: np.ndarray, exact: bool = False) -> np.ndarray:
        signal = self.variogram.signal_between(a, b, exact)
        return np.add(signal, self._offset, out=signal) if self._offset else signal

    def among(self, points: np.ndarray) -> np.ndarray:
        if points.ndim == 2 and len(points) ** 2 > CACHED_ENTRIES:
            matrix = np.empty((len(points), len(points)))
            for part in chunks(len(points), CACHED_ENTRIES // len(points)):
                matrix[part] = self._signal(points[part], points, exact=True)
        else:
            matrix = self._signal(points, points, exact=points.ndim == 2)
        diagonals(matrix)[:] = self.sample_variance
        return matrix

    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray:
        if not self.block_size:
            return self._signal(targets, points)
        return np.asarray(sum(w * self._signal(targets + node, points) for node, w in zip(self._nodes, self._weights)))

    @property
    def frame(self) -> np.ndarray:
        main = self.variogram.main_structure
        return main.axes if main else np.eye(2)

    @property
    def metric(self) -> np.ndarray | None:
        """The `frame`, if nearness depends on direction."""
        return self.frame if self.variogram.is_anisotropic else None

    def is_rough(self, offsets: np.ndarray, corners: np.ndarray) -> np.ndarray:
        """Near the point itself and, for compact models, where the circle of its range crosses the box."""
        rough = np.zeros(len(offsets), dtype=bool)
        for term in self.variogram.structures:
            apart = np.linalg.norm(term.stretch(offsets), axis=1)
            radius, block = (np.linalg.norm(term.stretch(points), axis=1).max() for points in (corners, self._nodes))
            near = apart <= NEAR_RADII * radius + block
            if SHAPES[term.model].is_compact:
                # The circular model has a root singularity at its range, so it needs a wider berth.
                band = radius * (NEAR_RADII if term.model == "Cir" else 1.0) + block
                near = (near | (apart >= 1 - band)) & (apart <= 1 + radius + block)
            rough |= near
        return rough


def singular() -> GeostatError:
    return GeostatError(
        "The kriging system is singular: under this variogram some points are indistinguishable from their "
        "neighbours. Add a small nugget, or choose the exponential model."
    )
