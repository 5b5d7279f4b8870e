"""The kriging variance of a large sample, from small systems in overlapping boxes, blended."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..numerics.curve import runs
from ..numerics.linear import row_dots
from ..runtime.progress import chunks
from .box_systems import BoxSystems, Systems
from .covariance import Covariance, TargetCovariance
from .pools import Pools
from .trend import Trend

_BOXES_AT_ONCE = 2000
_ENTRIES_AT_ONCE = 120_000


class LocalVariance:
    """Of kriging from all the samples, around a `trend` whose terms at the samples are `design`."""

    def __init__(self, covariance: Covariance, design: np.ndarray, trend: Trend) -> None:
        self._trend, self._pools = trend, Pools(covariance, design)
        self._systems = BoxSystems(covariance, self._pools)

    def at(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray) -> np.ndarray:
        """The variance of the kernel's target at the sites `targets`, whose trend terms are `design`."""
        cover = self._systems.boxes.cover(self._pools.framed(targets))
        starts, counts = runs(cover.boxes)
        places, unmatched = targets.take(cover.targets, axis=0), design.take(cover.targets, axis=0)
        explained, carried = np.empty(len(places)), np.empty(unmatched.shape)
        for part in chunks(len(starts), _BOXES_AT_ONCE):
            for systems in self._systems.of(cover.boxes[starts[part]]):
                sites, unwhitened = self._pools.sites.take(systems.pools, axis=0), systems.whitener.transpose(0, 2, 1)
                terms = systems.whitener @ self._pools.design.take(systems.pools, axis=0)
                for own, entries in _blocks(systems, starts[part], counts[part]):
                    whitened = kernel.towards(places.take(entries, axis=0), sites[own]) @ unwhitened[own]
                    explained[entries], carried[entries] = row_dots(whitened, whitened), whitened @ terms[own]
        unmatched -= carried
        variance = kernel.variance - explained + row_dots(unmatched @ self._trend.covariance, unmatched)
        return np.bincount(cover.targets, cover.weights * variance, len(targets))


def _blocks(systems: Systems, starts: np.ndarray, counts: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Some of the systems, and equally many entries of each. One with fewer than the others repeats its last."""
    starts, counts, most = starts[systems.rows], counts[systems.rows], _ENTRIES_AT_ONCE // systems.pools.shape[1]
    waiting = np.argsort(-counts, kind="stable")
    while len(waiting):
        largest = counts[waiting[0]]
        own, waiting = np.split(waiting, [max(1, most // largest)])
        for part in chunks(largest, most):
            yield own, starts[own, None] + np.minimum(np.arange(part.start, part.stop), counts[own, None] - 1)
