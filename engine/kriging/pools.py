"""Samples pooled pair by pair up a tree, so that a few dozen pools can stand for all of them as seen from one place."""

from __future__ import annotations

import numpy as np

from ..numerics.curve import Curve
from ..numerics.linear import row_dots
from ..runtime import checkpoint
from .covariance import Covariance

# A pool is uniform if the field varies within it by less than this share of what stays unknown there.
_UNIFORM = 0.04


class Pools:
    """Pool 0 has every sample, and pool `p` has its halves at `first_half[p]` and the next, or -1 if it is one sample.

    A pool is kriged as one sample at its `sites`, with the `noise` and `design` of its samples' weighted mean;
    `shared_noise` is that noise's covariance with its first half's. In the frame of the main structure its samples lie
    within `radius` of `centres`, and the field's mean over them differs from its value there by a variance of about
    `roughness`. `grains` are the largest pools that are uniform, which together hold every sample once.
    """

    def __init__(self, covariance: Covariance, design: np.ndarray) -> None:
        self._covariance, self._origin = covariance, covariance.sites.mean(axis=0)
        self._unframing = np.linalg.inv(covariance.framed(np.eye(len(self._origin))))
        curve = Curve(self.framed(covariance.sites))
        self.first_half, positions, levels = curve.halvings()
        samples = curve.order[positions]
        self.sites, self.noise, self.design = covariance.sites[samples], covariance.noise[samples], design[samples]
        self.centres = self.framed(self.sites)
        self.radius, self._blur, self.roughness, self.shared_noise = np.zeros((4, len(samples)))
        for level in reversed(levels):
            checkpoint()
            self._join(level[self.first_half[level] >= 0])
        self.is_uniform = self._blur <= _UNIFORM * (covariance.variogram.nugget + self.noise)
        is_reached = np.arange(len(samples)) == 0
        for level in levels:
            halves = self.first_half[level[is_reached[level] & ~self.is_uniform[level]]]
            is_reached[halves] = is_reached[halves + 1] = True
        self.grains = np.flatnonzero(is_reached & self.is_uniform)

    def framed(self, sites: np.ndarray) -> np.ndarray:
        """Sites in the space of `centres`."""
        return self._covariance.framed(sites - self._origin)

    def unframed(self, places: np.ndarray) -> np.ndarray:
        """The reverse of `framed`."""
        return np.asarray(places @ self._unframing + self._origin)

    def _join(self, pools: np.ndarray) -> None:
        one, other = self.first_half[pools], self.first_half[pools] + 1
        apart = self.sites[other] - self.sites[one]
        # The share with which the two best predict a place midway. The tiny term decides between exact twins.
        between = self._semivariance(apart) + 1e-300
        share = (self.noise[one] + between) / (self.noise[one] + self.noise[other] + 2 * between)
        offsets = self.centres[other] - self.centres[one]
        for values in (self.sites, self.centres, self.design):
            values[pools] = values[one] + share[:, None] * (values[other] - values[one])
        self.noise[pools] = (1 - share) ** 2 * self.noise[one] + share**2 * self.noise[other]
        self.shared_noise[pools] = (1 - share) * self.noise[one]
        distance = np.sqrt(row_dots(offsets, offsets))
        radius = np.maximum(self.radius[one] + share * distance, self.radius[other] + (1 - share) * distance)
        farthest = apart * (radius / np.maximum(distance, 1e-300))[:, None]
        self.radius[pools], blur = radius, self._semivariance(farthest)
        for values, own in ((self._blur, blur), (self.roughness, 2 * blur - self._semivariance(2 * farthest) / 2)):
            values[pools] = np.maximum(own, np.maximum(values[one], values[other]))

    def _semivariance(self, offsets: np.ndarray) -> np.ndarray:
        variogram, origin = self._covariance.variogram, np.zeros((1, offsets.shape[1]))
        return np.asarray(np.maximum(variogram.signal_at_zero - variogram.signal_between(origin, offsets, True)[0], 0))
