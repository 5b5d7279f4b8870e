"""A lattice on the open area, with no link across a barrier."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..data.barriers import Barriers
from ..numerics.chebyshev import lattice as every_pair
from ..numerics.linear import diameter_of
from ..numerics.segments import Bins, NearestPoints, Segments
from ..numerics.stencil import Stencil
from ..runtime.late import csgraph, sparse

# How many times the samples' extent the lattice reaches beyond them, so that its own edge is not felt.
MARGIN = 4.0
_MOST_CELLS = 3_000_000
# Below this share of an outline's box, the samples' own box is covered finely, and the rest coarsely.
_FILLS_THE_OUTLINE = 0.1
# Keeps nodes off the round coordinates that barriers often have.
_OFFSET = 0.3819660113
_SUBDIVISIONS = 7
_FEWEST_IN_A_BASIN = 4
# In steps: the width over which a field is drawn to its value at the edge.
_TAPER = 2.0
_AROUND = np.array([(across, up) for up in range(-2, 3) for across in range(-2, 3)])
WINDOW = np.array([(across, up) for up in (-1, 0, 1) for across in (-1, 0, 1)])


class Basis(NamedTuple):
    """For each place, the `nodes` in the `WINDOW` around it and their `weights`, which are all 0 if it sees none."""

    nodes: np.ndarray
    weights: np.ndarray


class Lattice:
    """About `count` nodes `step` apart around the `points`, and cells that grow by `growth` away from them.

    The area and the stiffness matrix are those of finite volumes: `masses` and `laplacian`. A cell on a shore counts by
    its open share, and its node lies in the open, so channels much narrower than a cell stay connected. With a
    `fixed_edge`, the field is 0 along the outline; otherwise nothing flows through any wall.
    """

    def __init__(self, barriers: Barriers, points: np.ndarray, count: float, growth: float, fixed_edge: bool) -> None:
        self._barriers = barriers
        self.step, self._axes = _axes(barriers, points, count, growth)
        self._shape = np.array([len(axis) for axis in self._axes])
        self._low, self._high = (np.array([axis[end] for axis in self._axes]) for end in (0, -1))
        self._walls = self._filed(barriers.walls)
        self.has_walls = len(self._passed(barriers.walls)[0]) > 0
        self._edge = NearestPoints(barriers.outline, self.step / 4, self._low, self._high) if fixed_edge else None
        cells, places, shares = self._open_cells()
        self._set_nodes(cells, places)
        links = self._links(shares)
        basin = csgraph.connected_components(links, directed=False)[1]
        # A few nodes that are cut off by themselves lie in a corner that is finer than the lattice.
        kept = np.bincount(basin)[basin] >= _FEWEST_IN_A_BASIN
        self._set_nodes(cells[kept], places[kept])
        self.basin, links = basin[kept], links[kept][:, kept]
        widths = self._widths(self._cells)
        self.masses = widths.prod(axis=1) * shares[kept]
        self.laplacian = sparse.diags(np.asarray(links.sum(axis=1)).ravel() + self._pull_of_edge()) - links
        self._node_tapers = self.taper(self._places)
        self.stencil = Stencil(self._cells)

    def __len__(self) -> int:
        return len(self._cells)

    def _position(self, places: np.ndarray) -> np.ndarray:
        """In cells from the first, and clamped to the lattice."""
        return np.column_stack(
            [np.interp(along, axis, np.arange(len(axis))) for along, axis in zip(places.T, self._axes)]
        )

    def _place(self, positions: np.ndarray) -> np.ndarray:
        return np.column_stack([np.interp(at, np.arange(len(axis)), axis) for at, axis in zip(positions.T, self._axes)])

    def _widths(self, cells: np.ndarray) -> np.ndarray:
        return np.column_stack([np.gradient(axis)[at] for at, axis in zip(cells.T, self._axes)]) / self.step

    def _key(self, cells: np.ndarray) -> np.ndarray:
        """A number for each cell, with room for those just beyond the lattice."""
        return np.asarray((cells[..., 1] + 2) * (self._shape[0] + 4) + cells[..., 0] + 2)

    def _passed(self, segments: Segments) -> tuple[np.ndarray, np.ndarray]:
        """The keys of the cells that the segments pass, and those segments."""
        points, segment = segments.points_along(self.step / 3, self._low, self._high)
        return _distinct_pairs(self._key(self._position(points).round().astype(int)), segment)

    def _filed(self, segments: Segments) -> Bins:
        """Under every cell within two of those that they pass."""
        keys, segment = self._passed(segments)
        around = self._key(_AROUND) - self._key(np.zeros(2, dtype=int))
        return Bins(*_distinct_pairs((keys[:, None] + around).ravel(), segment.repeat(len(around))))

    def _is_blocked(
        self, cells: np.ndarray, a: np.ndarray, b: np.ndarray, by: tuple[Segments, Bins] | None = None
    ) -> np.ndarray:
        """Whether a wall lies between each `a`, which is in one of the `cells`, and each of its row of `b`."""
        (segments, filed), blocked = by or (self._barriers.walls, self._walls), np.zeros(b.shape[:2], dtype=bool)
        for rows, segment in filed.pairs(self._key(cells)):
            pair, column = np.nonzero(segments.cross(segment[:, None], a[rows, None], b[rows]))
            blocked[rows[pair], column] = True
        return blocked

    def _open_cells(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The cells that have a node, where it lies, and the share of the cell that is open."""
        cells = every_pair(*map(np.arange, self._shape)).astype(int)
        places = self._place(cells)
        shares = self._barriers.is_open(places).astype(float)
        if self._edge is None:
            on_shore = np.flatnonzero(np.isin(self._key(cells), self._passed(self._barriers.shores)[0]))
            steps = (np.arange(_SUBDIVISIONS) + 0.5) / _SUBDIVISIONS - 0.5
            offsets = every_pair(steps, steps)
            within = self._place((cells[on_shore, None] + offsets).reshape(-1, 2))
            is_open = self._barriers.is_open(within).reshape(len(on_shore), len(offsets))
            shares[on_shore] = is_open.mean(axis=1)
            middles = is_open @ offsets / np.maximum(is_open.sum(axis=1), 1)[:, None]
            nearest = np.where(is_open, np.square(offsets - middles[:, None]).sum(axis=2), np.inf).argmin(axis=1)
            places[on_shore] = within[np.arange(len(on_shore)) * len(offsets) + nearest]
        return cells[shares > 0], places[shares > 0], shares[shares > 0]

    def _set_nodes(self, cells: np.ndarray, places: np.ndarray) -> None:
        self._cells, self._places = cells, places
        self._node_at = np.full(int(np.prod(self._shape + 4)), -1, dtype=np.int32)
        self._node_at[self._key(cells)] = np.arange(len(cells))

    def _links(self, shares: np.ndarray) -> sparse.csr_matrix:
        """Symmetric: the open width between neighbouring nodes over their distance."""
        count, widths, parts = len(self), self._widths(self._cells), []
        for axis, move in enumerate(np.eye(2, dtype=int)):
            other = self._node_at[self._key(self._cells + move)]
            one = np.flatnonzero(other >= 0)
            one = one[~self._is_blocked(self._cells[one], self._places[one], self._places[other[one], None])[:, 0]]
            apart = np.diff(self._axes[axis])[self._cells[one, axis]] / self.step
            strength = widths[one, 1 - axis] / apart * np.minimum(shares[one], shares[other[one]])
            parts.append(sparse.csr_matrix((strength, (one, other[one])), shape=(count, count)))
        return (parts[0] + parts[1] + parts[0].T + parts[1].T).tocsr()

    def _pull_of_edge(self) -> np.ndarray:
        """A link that the outline cuts ends there, at a value of 0 (Shortley and Weller, 1938)."""
        pull = np.zeros(len(self))
        if self._edge is None:
            return pull
        outline = self._barriers.outline, self._filed(self._barriers.outline)
        for axis, move in ((axis, sign * np.eye(2, dtype=int)[axis]) for axis in (0, 1) for sign in (-1, 1)):
            beside = self._place(self._cells + move)
            cut = np.flatnonzero(self._is_blocked(self._cells, self._places, beside[:, None], outline)[:, 0])
            near, far = (np.minimum(self._edge.of(own[cut], np.inf)[0], 1e100) for own in (self._places, beside))
            widths = self._widths(self._cells[cut])
            pull[cut] += widths[:, 1 - axis] / widths[:, axis] / np.maximum(near / (near + far + 1e-300), 0.02)
        return pull

    def taper(self, places: np.ndarray) -> np.ndarray:
        """Falls from 1 to 0 at a fixed edge."""
        if self._edge is None:
            return np.ones(len(places))
        return np.tanh(self._edge.of(places, 6 * _TAPER * self.step)[0] / (_TAPER * self.step))

    def basis(self, places: np.ndarray) -> Basis:
        """Quadratic B-splines, which leave no facets, on the nodes that each of these open places can see."""
        position = self._position(places)
        cells = position.round().astype(int)
        off = position - cells
        splines = np.stack([(0.5 - off) ** 2 / 2, 0.75 - off**2, (0.5 + off) ** 2 / 2], axis=2)
        nodes = self._node_at[self._key(cells[:, None] + WINDOW)]
        weights = ((splines[:, 1, :, None] * splines[:, 0, None, :]).reshape(nodes.shape) + 1e-12) * (nodes >= 0)
        nodes = np.maximum(nodes, 0)
        weights[self._is_blocked(cells, places, self._places[nodes])] = 0
        basins = self.basin[nodes]
        weights[basins != np.take_along_axis(basins, weights.argmax(axis=1)[:, None], 1)] = 0
        totals = (weights * self._node_tapers[nodes]).sum(axis=1)
        return Basis(nodes, weights * (self.taper(places) / np.where(totals > 0, totals, np.inf))[:, None])


def _distinct_pairs(keys: np.ndarray, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    size = int(segments.max(initial=0)) + 1
    return np.divmod(np.unique(keys.astype(np.int64) * size + segments), size)


def _axes(barriers: Barriers, points: np.ndarray, count: float, growth: float) -> tuple[float, list[np.ndarray]]:
    """The step, and the nodes' x and y. They depend on the samples and the barriers, and not on what is mapped."""
    low, high = points.min(axis=0), points.max(axis=0)
    extent = diameter_of(points)
    core, whole = (low - extent / 20, high + extent / 20), (low - MARGIN * extent, high + MARGIN * extent)
    if len(barriers.outline):
        whole = barriers.outline.starts.min(axis=0), barriers.outline.starts.max(axis=0)
        is_filled = np.prod(core[1] - core[0]) > _FILLS_THE_OUTLINE * np.prod(whole[1] - whole[0])
        core = whole if is_filled else (np.maximum(core[0], whole[0]), np.minimum(core[1], whole[1]))
    area = float(np.prod(core[1] - core[0]))
    probes = core[0] + np.random.default_rng(0).uniform(size=(20_000, 2)) * (core[1] - core[0])
    step = math.sqrt(area * max(float(barriers.is_open(probes).mean()) / count, 1 / _MOST_CELLS))
    # Rounded, so that the last digits of the coordinates do not change the lattice.
    step = float(f"{step:.2g}")
    return step, [_axis(*ends, step, growth) for ends in zip(whole[0], *core, whole[1])]


def _axis(least: float, start: float, end: float, most: float, step: float, growth: float) -> np.ndarray:
    first = (math.floor(start / step) - 1 - _OFFSET) * step
    middle = first + step * np.arange(math.ceil((end - first) / step) + 2)

    def beyond(distance: float) -> np.ndarray:
        count = math.log1p(max(distance, 0) / step * (growth - 1) / growth) / math.log(growth)
        return np.cumsum(step * growth ** np.arange(1, math.ceil(count) + 1))

    return np.r_[middle[0] - beyond(middle[0] - least)[::-1], middle, middle[-1] + beyond(most - middle[-1])]
