"""For each box of a map, a small kriging system whose variance there is close to that of all the samples.

Amid samples, the nearest suffice, and the box checks that. Any other box sees all the samples, the far ones in pools.
Pools that turn out to carry much weight, as on the shore of a gap, are divided until little is left to gain.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..numerics.boxes import OVERLAP, Boxes
from ..numerics.curve import runs
from ..numerics.linear import diagonals, inverse_lower, row_dots, spread_sample
from ..numerics.neighbours import SearchTree
from ..runtime.progress import chunks
from .covariance import Covariance, cholesky
from .pools import Pools

_NEAR_A_BOX, _NEAR_A_POOLED_BOX, _TRIAL_BOXES = 32, 160, 100
# The share of the boxes that the nearest must serve. More of a small sample's lie on its edge.
_SERVED, _SERVED_IF_SMALL, _SMALL = 0.7, 0.5, 4000
_NEAREST, _OUTERMOST = (40, 64), 0.2
# In each of these directions, the nearest samples must reach this share of the distance to the farthest of them.
_DIRECTIONS, _SURROUNDED = np.exp(2j * np.pi * np.arange(24) / 24).view(float).reshape(-1, 2), 0.58
# Shares of the variance: what the outermost of the nearest may explain, and what finer pools could still gain.
_OUTERMOST_GAIN, _LEFT_TO_GAIN = 0.025, 0.015
# Pools are first divided until their radius is at most such a share of their distance, and there are enough of them.
_WIDTHS, _FEWEST_POOLS = (1.0, 0.8, 0.6, 0.45, 0.33, 0.25, 0.18, 0.12), 48
_WIDEST_IN_RANGE, _MOST_POOLS = 0.5, 400
_LARGE_BOXES_ACROSS = 100
_ROUNDING = 1e-11
_STACK_ENTRIES = 150_000


class Systems(NamedTuple):
    """A stack, for the boxes at the positions `rows`. Padding repeats a pool, with zeros in `whitener`."""

    rows: np.ndarray
    pools: np.ndarray
    whitener: np.ndarray

    def where(self, is_kept: np.ndarray) -> Iterator[Systems]:
        """Those that are kept, if any are."""
        if is_kept.any():
            yield self if is_kept.all() else Systems(*(part[is_kept] for part in self))


class _Members(NamedTuple):
    """Pairs of a position among the boxes and a pool."""

    rows: np.ndarray
    pools: np.ndarray

    def where(self, is_kept: np.ndarray) -> _Members:
        return _Members(self.rows[is_kept], self.pools[is_kept])

    def halves(self, tree: Pools) -> _Members:
        first = tree.first_half[self.pools]
        return _Members(np.r_[self.rows, self.rows], np.r_[first, first + 1])


def _joined(parts: list[_Members]) -> _Members:
    return _Members(*map(np.concatenate, zip(*parts)))


def _tangents(places: np.ndarray) -> np.ndarray:
    """Two unit vectors along the sphere at each of the places."""
    return np.asarray(np.linalg.svd(places[:, None])[2][:, 1:])


class BoxSystems:
    """The `boxes` that suit these `pools`, in the pools' frame. A box's system depends on that box alone."""

    def __init__(self, covariance: Covariance, pools: Pools) -> None:
        self._covariance, self._pools, self._grains = covariance, pools, SearchTree(pools.centres[pools.grains])
        dimensions, farthest = pools.centres.shape[1], float(np.abs(pools.centres).max())
        self._corners = np.array(list(itertools.product((-1, 1), repeat=dimensions)))
        self._probes = np.array(list(itertools.product(np.linspace(-1, 1, 6 - dimensions), repeat=dimensions)))
        # Under a smooth model far samples tell a slope that near ones do not, and under the circular one they are
        # hardly screened at all.
        looks_far = any(term.is_smooth or term.model == "Cir" for term in covariance.variogram.structures)
        self._may_use_nearest = self._grains.n >= max(_NEAREST) and not looks_far
        if self._may_use_nearest:
            self.boxes = Boxes(self._grains, _NEAR_A_BOX, farthest)
            self._may_use_nearest = self._do_nearest_mostly_serve()
        if not self._may_use_nearest:
            # Systems of pools are dear, so there should be fewer.
            self.boxes = Boxes(self._grains, _NEAR_A_POOLED_BOX, farthest)

    def _do_nearest_mostly_serve(self) -> bool:
        some = self._grains.points[spread_sample(self._grains.n, _TRIAL_BOXES)]
        boxes = np.unique(self.boxes.cover(some, blend=False).boxes)
        served = self._of_nearest(boxes, np.arange(len(boxes)), max(_NEAREST))
        is_small = len(self._covariance.sites) <= _SMALL and not self._covariance.space.on_sphere
        return sum(len(systems.rows) for systems in served) > (_SERVED_IF_SMALL if is_small else _SERVED) * len(boxes)

    def of(self, boxes: np.ndarray) -> Iterator[Systems]:
        """Every box's system, once."""
        is_left = np.ones(len(boxes), dtype=bool)
        for count in _NEAREST if self._may_use_nearest else ():
            for systems in self._of_nearest(boxes, np.flatnonzero(is_left), count):
                is_left[systems.rows] = False
                yield systems
        if is_left.any():
            yield from self._of_pools(boxes, np.flatnonzero(is_left))

    def _of_nearest(self, boxes: np.ndarray, rows: np.ndarray, count: int) -> Iterator[Systems]:
        """Of the boxes that have samples on every side, and for which the outermost of them hardly matter."""
        middles = self._places(boxes[rows], np.zeros(1))[:, 0]
        centres = self._pools.framed(middles)
        distances, nearest = self._grains.query(centres, count)
        offsets = self._grains.data.take(nearest, axis=0) - centres[:, None]
        directions = _DIRECTIONS @ _tangents(middles) if self._covariance.space.on_sphere else _DIRECTIONS
        extents = (directions @ offsets.transpose(0, 2, 1)).max(axis=2).min(axis=1)
        surrounded = np.flatnonzero(extents > _SURROUNDED * distances[:, -1])
        for part in chunks(len(surrounded), _STACK_ENTRIES // count**2):
            pools = self._pools.grains[nearest[surrounded[part]]]
            systems = Systems(rows[surrounded[part]], pools, self._whitener(pools))
            whitened, variance = self._probed(systems, self._places(boxes[systems.rows], self._corners))
            outermost = whitened[..., -int(_OUTERMOST * count) :]
            yield from systems.where((row_dots(outermost, outermost) <= _OUTERMOST_GAIN * variance).all(axis=1))

    def _of_pools(self, boxes: np.ndarray, rows: np.ndarray) -> Iterator[Systems]:
        members = self._by_distance(boxes, rows)
        while len(members.rows):
            again = []
            for systems, is_real in self._stacks(members.where(np.argsort(members.rows, kind="stable"))):
                is_divided = self._to_divide(boxes[systems.rows], systems, is_real)
                is_open = is_divided.any(axis=1)
                yield from systems.where(~is_open)
                own = _Members(np.broadcast_to(systems.rows[:, None], is_real.shape), systems.pools)
                again += [
                    own.where(is_real & is_open[:, None] & ~is_divided),
                    own.where(is_divided).halves(self._pools),
                ]
            members = _joined(again)

    def _by_distance(self, boxes: np.ndarray, rows: np.ndarray) -> _Members:
        members, found = _Members(rows, np.zeros(len(rows), dtype=np.intp)), []
        for width in _WIDTHS:
            members = self._narrowed(boxes, members, width)
            is_enough = np.bincount(members.rows)[members.rows] >= _FEWEST_POOLS
            found.append(members.where(is_enough))
            members = members.where(~is_enough)
        return _joined([*found, members])

    def _narrowed(self, boxes: np.ndarray, members: _Members, width: float) -> _Members:
        centres, halves, found = self.boxes.centres[boxes], (1 + 2 * OVERLAP) * self.boxes.halves[boxes], []
        has_range = self._covariance.variogram.is_bounded
        while len(members.rows):
            rows, pools = members
            beyond = np.maximum(np.abs(self._pools.centres[pools] - centres[rows]) - halves[rows], 0)
            radius, distance = self._pools.radius[pools], np.sqrt(row_dots(beyond, beyond))
            # The frame's unit is the range. A pool that is wide beside that may be partly within it.
            is_wide = (radius > width * distance) | ((radius > _WIDEST_IN_RANGE) & (distance < 1 + radius) & has_range)
            is_wide &= ~self._pools.is_uniform[pools]
            found.append(members.where(~is_wide))
            members = members.where(is_wide).halves(self._pools)
        return _joined([*found, members])

    def _stacks(self, members: _Members) -> Iterator[tuple[Systems, np.ndarray]]:
        """Systems of like size are solved together, in a few long calls that let other threads run."""
        starts, counts = runs(members.rows)
        sizes = -(-counts // 8) * 8
        for size in np.unique(sizes):
            alike = np.flatnonzero(sizes == size)
            for part in chunks(len(alike), _STACK_ENTRIES // size**2):
                first, count = starts[alike[part], None], counts[alike[part], None]
                pools, is_real = members.pools[first + np.minimum(np.arange(size), count - 1)], np.arange(size) < count
                yield Systems(members.rows[first[:, 0]], pools, self._whitener(pools, ~is_real)), is_real

    def _whitener(self, pools: np.ndarray, is_padding: np.ndarray | slice = slice(0)) -> np.ndarray:
        among = self._covariance.all_pairs(self._pools.sites.take(pools, axis=0))
        among[is_padding] = 0.0
        # Pooling can shrink a trace of nugget to less than the rounding that it was there to outweigh.
        diagonals(among)[:] = self._covariance.at_zero * (1 + _ROUNDING) + self._pools.noise[pools]
        whitener = inverse_lower(cholesky(among))
        whitener[is_padding] = 0.0
        return whitener

    def _places(self, boxes: np.ndarray, within: np.ndarray) -> np.ndarray:
        places = self._pools.unframed(self.boxes.places(boxes, within))
        if self._covariance.space.on_sphere:
            places *= np.linalg.norm(self._covariance.sites[0]) / np.sqrt(row_dots(places, places))[..., None]
        return places

    def _whitened(self, systems: Systems, places: np.ndarray) -> np.ndarray:
        towards = self._covariance.between(places, self._pools.sites.take(systems.pools, axis=0))
        return np.asarray(towards @ systems.whitener.transpose(0, 2, 1))

    def _probed(self, systems: Systems, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The whitened covariances of the `places` with their system's pools, and the variance that is left there."""
        whitened, at_zero = self._whitened(systems, places), self._covariance.at_zero
        variance = at_zero + self._covariance.variogram.nugget - row_dots(whitened, whitened)
        return whitened, np.maximum(variance, 1e-12 * at_zero)

    def _to_divide(self, boxes: np.ndarray, systems: Systems, is_real: np.ndarray) -> np.ndarray:
        """A pool's halves would gain about its squared weight times its roughness, and what their difference tells."""
        places = self._places(boxes, self._probes)
        whitened, variance = self._probed(systems, places)
        gains = (whitened @ systems.whitener) ** 2 * self._pools.roughness[systems.pools][:, None]
        is_pool = (self._pools.first_half[systems.pools] >= 0) & is_real
        stack = np.arange(len(boxes))[:, None]
        columns = np.argsort(~is_pool, axis=1, kind="stable")[:, : max(1, is_pool.sum(axis=1).max())]
        told = self._told_by_halves(systems, columns, places, whitened) * is_pool[stack, columns, None]
        gains[stack, :, columns] += told
        gains /= variance[..., None]
        sizes, allowed = is_real.sum(axis=1), self._allowed(boxes)
        # Among many pools the gains overlap, and their sum overstates what is left.
        is_open = (gains.sum(axis=2).max(axis=1) > allowed * np.maximum(1, sizes / 80)) & (sizes < _MOST_POOLS)
        gains = gains.max(axis=1)
        return np.asarray(is_open[:, None] & (gains >= np.minimum(gains.max(axis=1), allowed / 40)[:, None]))

    def _allowed(self, boxes: np.ndarray) -> np.ndarray:
        """Less in large boxes. They lie in gaps, where the variance is so smooth that a hillshade shows a trace."""
        smallness = self._pools.radius[0] / (_LARGE_BOXES_ACROSS * self.boxes.halves[boxes].max(axis=1))
        return np.asarray(_LEFT_TO_GAIN * np.clip(smallness**2, 0.1, 1))

    def _told_by_halves(
        self, systems: Systems, columns: np.ndarray, places: np.ndarray, whitened: np.ndarray
    ) -> np.ndarray:
        """By how much the variance at each place would fall if the first half of a pool at `columns` were known too."""
        stack, at_zero = np.arange(len(columns))[:, None], self._covariance.at_zero
        pools = systems.pools[stack, columns]
        halves = self._pools.first_half[pools]
        known = self._whitened(systems, self._pools.sites[halves])
        known += self._pools.shared_noise[pools][..., None] * systems.whitener[stack, :, columns]
        unknown = np.maximum(at_zero + self._pools.noise[halves] - row_dots(known, known), 1e-10 * at_zero)
        linked = self._covariance.between(self._pools.sites[halves], places) - known @ whitened.transpose(0, 2, 1)
        return np.asarray(linked**2 / unknown[..., None])
