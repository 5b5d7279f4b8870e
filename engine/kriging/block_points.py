"""The points that fill a block, with the covariance of their kriging errors: what a block's mean of values needs."""

from __future__ import annotations

import math

import numpy as np

from ..data.places import typical_spacing
from ..data.targets import Target
from ..distributions.area_mean import AreaPoints
from ..numerics.linear import diagonals
from .covariance import Covariance, whiten

_POINTS_PER_SIDE = (4, 8)
_NEIGHBOURS = (20, 96)
_STACK_ENTRIES = 1_000_000


class BlockPoints:
    """`offsets` are from a block's centre. Work on `at_once` blocks at a time."""

    def __init__(self, covariance: Covariance, target: Target) -> None:
        self._covariance, tree = covariance, covariance.tree
        ranges = [term.effective_range / 3 for term in covariance.variogram.structures]
        spacing = typical_spacing(covariance.sites) or target.block_size
        per_side = int(np.clip(math.ceil(3 * target.block_size / min([spacing, *ranges])), *_POINTS_PER_SIDE))
        self.offsets = target.even_points(per_side)
        self._neighbours = min(tree.n, int(np.clip(16 + 4 * (target.block_size / spacing) ** 2, *_NEIGHBOURS)))
        self.at_once = _STACK_ENTRIES // (len(self.offsets) + self._neighbours) ** 2
        # Each point stands for a small square, within which some of the correlated variation averages away too.
        inner, weights = Target(block_size=target.block_size / per_side).gauss_points()
        self._within = covariance.at_zero - float(weights @ covariance.all_pairs(inner) @ weights)

    def joined(self, centres: np.ndarray, mean: np.ndarray, variance: np.ndarray) -> AreaPoints:
        """Adds the covariance to the kriged `mean` and `variance` of the points, which are by block and point.

        The nearest samples give the pattern of the covariance, and the variances its size.
        """
        covariance = self._covariance
        near = covariance.tree.query(centres, self._neighbours)[1].reshape(len(centres), -1)
        towards = covariance.between(covariance.sites[near], centres[:, None] + self.offsets)
        whitened = whiten(covariance.among(near), towards)
        errors = covariance.all_pairs(self.offsets) - whitened @ whitened.transpose(0, 2, 1)
        actual = np.maximum(variance - covariance.variogram.nugget, 0)
        errors = resized(errors, actual)
        diagonals(errors)[:] -= np.minimum(self._within, actual / 2)
        return AreaPoints(mean, np.sqrt(np.maximum(variance, 0)), errors)


def resized(errors: np.ndarray, actual: np.ndarray) -> np.ndarray:
    """Stacked covariances of kriging errors that were found from nearby samples, given the `actual` variances."""
    local = np.maximum(diagonals(errors), 1e-300)
    # Any variance beyond the local one is the trend's, which all the points share.
    shrink, shared = np.sqrt(np.minimum(actual, local) / local), np.sqrt(np.maximum(actual - local, 0))
    return errors * shrink[:, :, None] * shrink[:, None, :] + shared[:, :, None] * shared[:, None, :]
