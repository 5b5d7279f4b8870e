"""Recognising points that were logged along the passes of a harvester, a boat or an aircraft."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..numerics.linear import row_dots, spread_sample
from ..runtime.late import csgraph, sparse, spatial

_FEWEST_POINTS = 200
_FEWEST_PASSES = 3
_SHORTEST_PASS = 12
_LEAST_SHARE_ON_PASSES = 0.6
# A pass ends at a gap of this many usual steps, or when it has turned this far within a short stretch.
_GAP_STEPS = 8.0
_TURN_COSINE = math.cos(math.radians(75))
_STRETCH = 5
_PROBES = 1000


@dataclass(frozen=True, eq=False)
class Tracks:
    """The passes that a set of points lies on.

    Attributes
    ----------
    number : ndarray
        Each point's pass, from 0, in the order of logging. A turn or a stray point is a short pass of its own.
    along : ndarray
        How far each point is from the start of its pass.
    step : float
        The usual distance from one point to the next.
    swath : float
        The usual distance between neighbouring passes.
    """

    number: np.ndarray
    along: np.ndarray
    step: float
    swath: float

    def take(self, index: np.ndarray | slice | Sequence[int]) -> Tracks:
        """Return the tracks of some of the points."""
        return replace(self, number=self.number[index], along=self.along[index])

    @property
    def is_dense(self) -> bool:
        """Whether points are clearly closer along the passes than across them, unlike a grid sampled row by row."""
        return self.step < 0.9 * self.swath


def find_tracks(coordinates: np.ndarray) -> Tracks | None:
    """The tracks of finite `coordinates`, or None if they lie on none.

    The rows' order is taken for the order of logging. If it is not, lines of close points are still found.
    """
    if len(coordinates) < _FEWEST_POINTS:
        return None
    tracks = _in_order(coordinates)
    if tracks is None and (order := _order_along_lines(coordinates)) is not None:
        tracks = _in_order(coordinates[order])
        return tracks and tracks.take(np.argsort(order))
    return tracks


def _in_order(points: np.ndarray) -> Tracks | None:
    lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
    step = float(np.median(lengths[lengths > 0])) if lengths.any() else 0.0
    if not 0 < step < 3 * float(np.linalg.norm(np.ptp(points, axis=0))) / math.sqrt(len(points)):
        return None
    # Positions that jitter while the machine stands still have no heading.
    moving = np.flatnonzero(np.r_[True, lengths > step / 4])
    moves = np.diff(points[moving], axis=0)
    # A machine goes on as it was going. Scattered rows that are sorted by a coordinate zigzag.
    if np.mean(row_dots(moves[1:], moves[:-1]) > 0) < _LEAST_SHARE_ON_PASSES:
        return None
    starts = np.zeros(len(points), dtype=bool)
    starts[moving[_pass_starts(points[moving], step)]] = True
    number = np.cumsum(starts) - 1
    sizes = np.bincount(number[moving])
    is_long = sizes >= _SHORTEST_PASS
    if is_long.sum() < _FEWEST_PASSES or sizes[is_long].sum() < _LEAST_SHARE_ON_PASSES * len(moving):
        return None
    travelled = np.r_[0, np.cumsum(lengths)]
    along = travelled - travelled[starts][number]
    on_passes = moving[is_long[number[moving]]]
    swath = _swath(points[on_passes], number[on_passes], along[on_passes], step)
    if not swath or (step > swath / 2 and _is_lattice(points[on_passes], number[on_passes], step)):
        return None
    return Tracks(number, along, step, swath)


def _is_lattice(points: np.ndarray, number: np.ndarray, step: float) -> bool:
    """The rows of a grid keep in step with each other, and a machine's passes do not."""
    probes = np.flatnonzero(np.diff(number) == 0)
    probes = probes[spread_sample(len(probes), _PROBES)]
    near = spatial.cKDTree(points, balanced_tree=False).query(points[probes], 8)[1]
    beside = near[np.arange(len(probes)), np.argmax(number[near] != number[probes, None], axis=1)]
    heading = points[probes + 1] - points[probes]
    ahead = np.abs(row_dots(points[beside] - points[probes], heading)) / np.linalg.norm(heading, axis=1)
    # Passes that are out of step give a quarter of a step.
    return bool(np.ptp(np.quantile(ahead, [0.25, 0.75])) < 0.1 * step)


def _pass_starts(points: np.ndarray, step: float) -> np.ndarray:
    moves = np.diff(points, axis=0)
    lengths = np.linalg.norm(moves, axis=1)
    # A ship logs at other rates in other waters, so a gap is also long for its own stretch.
    padded = np.pad(lengths, _STRETCH, mode="edge")
    local = np.median(np.lib.stride_tricks.sliding_window_view(padded, 2 * _STRETCH + 1), axis=1)
    is_start = np.r_[True, lengths > _GAP_STEPS * np.clip(local, step, 10 * step)]
    piece, rows = np.cumsum(is_start) - 1, np.arange(len(points))
    firsts = np.flatnonzero(is_start)
    first, last = firsts[piece], np.r_[firsts[1:] - 1, len(points) - 1][piece]
    before = points - points[np.maximum(rows - _STRETCH, first)]
    after = points[np.minimum(rows + _STRETCH, last)] - points
    sizes = np.sqrt(row_dots(before, before) * row_dots(after, after))
    cosine = np.divide(row_dots(before, after), sizes, out=np.ones(len(points)), where=sizes > 0)
    # Each turn is cut once, at its longest move, which is the jump to the next pass if the turn was not logged.
    is_turning = (cosine < _TURN_COSINE)[:-1] | (cosine < _TURN_COSINE)[1:]
    turning = np.flatnonzero(is_turning)
    turn = np.cumsum(np.diff(turning, prepend=-2) > 1)
    jump = np.where(lengths[turning] > 1.2 * step, lengths[turning], 0.0)
    order = np.lexsort((cosine[turning], -jump, turn))
    is_start[turning[order][np.diff(turn[order], prepend=0) > 0] + 1] = True
    return np.flatnonzero(is_start | _winds(moves, is_start))


def _winds(moves: np.ndarray, is_start: np.ndarray) -> np.ndarray:
    """Marks where a path that never turns sharply, such as a spiral, has come half way round."""
    if moves.shape[1] != 2:
        return np.zeros(len(is_start), dtype=bool)
    heading = np.unwrap(np.arctan2(*np.r_[moves, moves[-1:]].T))
    half_turns = np.trunc((heading - heading[is_start][np.cumsum(is_start) - 1]) / math.pi)
    return np.asarray(np.diff(half_turns, prepend=0) != 0)


def _swath(points: np.ndarray, number: np.ndarray, along: np.ndarray, step: float) -> float:
    """The median distance from a point to the nearest other pass."""
    probes, gaps = spread_sample(len(points), _PROBES), np.full(min(len(points), _PROBES), np.nan)
    # Thinning the passes lets a few neighbours reach across even the widest swath.
    for stride in (1, 8, 64, 512):
        kept = np.flatnonzero(np.diff(np.floor(along / (stride * step)), prepend=-1)) if stride > 1 else slice(None)
        open_probes = np.flatnonzero(np.isnan(gaps))
        if len(open_probes) < len(probes) / 10:
            break
        tree = spatial.cKDTree(points[kept], balanced_tree=False)
        distance, near = tree.query(points[probes[open_probes]], min(32, tree.n))
        is_other = (number[kept][near] != number[probes[open_probes], None]).reshape(len(open_probes), -1)
        gaps[open_probes] = np.where(is_other.any(axis=1), np.where(is_other, distance, np.inf).min(axis=1), np.nan)
    return float(np.nanmedian(gaps)) if np.isfinite(gaps).any() else 0.0


def _order_along_lines(points: np.ndarray) -> np.ndarray | None:
    """An order that follows the lines, if most points lie in a row with their four nearest."""
    # A strip of a large sample is as dense as the whole.
    some = points[np.argsort(points[:, 0])[len(points) // 2 :][:50_000]] if len(points) > 100_000 else points
    probes = some[spread_sample(len(some), _PROBES // 4)]
    around = some[spatial.cKDTree(some, balanced_tree=False).query(probes, 5)[1]]
    spreads = np.linalg.svd(around - around.mean(axis=1, keepdims=True), compute_uv=False)
    if np.mean(spreads[:, 1] < 0.2 * spreads[:, 0]) < 0.7:
        return None
    distance, near = spatial.cKDTree(points, balanced_tree=False).query(points, 5)
    rows = np.repeat(np.arange(len(points)), 4)
    is_link = (distance[:, 1:] < 2.5 * np.median(distance[:, 2])).ravel()
    weights = distance[:, 1:].ravel()[is_link] + 1e-300
    links = sparse.coo_matrix((weights, (rows[is_link], near[:, 1:].ravel()[is_link])), shape=(len(points),) * 2)
    line = csgraph.connected_components(links, directed=False)[1]
    # The point farthest from any point of a line is one of its ends.
    walked = csgraph.dijkstra(links, directed=False, indices=np.unique(line, return_index=True)[1], min_only=True)
    ends = np.lexsort((walked, line))[np.cumsum(np.bincount(line)) - 1]
    return np.lexsort((csgraph.dijkstra(links, directed=False, indices=ends, min_only=True), line))
