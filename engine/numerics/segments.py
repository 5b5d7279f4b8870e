"""Straight pieces of lines and outlines: what they cross, what they enclose, and how near they are."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ..runtime import checkpoint
from ..runtime.late import spatial
from ..runtime.progress import chunks
from .linear import ring_area, row_dots

_PAIRS_AT_ONCE = 400_000
_STRIPS = 2048
_CANDIDATES = 4


def turn(a: np.ndarray, b: np.ndarray, c: np.ndarray) -> np.ndarray:
    """Whether `c` lies to the left of the line from `a` to `b`. On the line is not, so ties have one answer."""
    return np.asarray(
        (b[..., 0] - a[..., 0]) * (c[..., 1] - a[..., 1]) > (b[..., 1] - a[..., 1]) * (c[..., 0] - a[..., 0])
    )


def counted_out(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each position, as often as its count says, and 0, 1, 2 and so on along each one's repeats."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


class Bins:
    """Segments filed under whole numbers, such as those of the cells that they pass."""

    def __init__(self, keys: np.ndarray, segments: np.ndarray) -> None:
        order = np.argsort(keys, kind="stable")
        self._keys, self._segments = keys[order], segments[order]

    def pairs(self, keys: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Batches of positions in `keys`, each with a segment that is filed under that key."""
        first = np.searchsorted(self._keys, keys)
        counts = np.searchsorted(self._keys, keys, side="right") - first
        some = np.flatnonzero(counts)
        batch = np.cumsum(counts[some]) // _PAIRS_AT_ONCE
        for part in np.split(some, np.flatnonzero(np.diff(batch)) + 1) if len(some) else ():
            checkpoint()
            owner, offset = counted_out(counts[part])
            yield part[owner], self._segments[first[part][owner] + offset]


class Segments:
    """From `starts` to `ends`. Those of polygons have the inside on their left."""

    def __init__(self, starts: np.ndarray, ends: np.ndarray) -> None:
        self.starts, self.ends = starts, ends

    @classmethod
    def of_lines(cls, lines: Sequence[np.ndarray]) -> Segments:
        """Without pieces that have no length or no place."""
        arrays = [np.asarray(line, dtype=float).reshape(-1, 2) for line in lines] or [np.empty((0, 2))]
        starts, ends = np.vstack([line[:-1] for line in arrays]), np.vstack([line[1:] for line in arrays])
        is_sound = np.isfinite(starts + ends).all(axis=1) & (starts != ends).any(axis=1)
        return cls(starts[is_sound], ends[is_sound])

    @classmethod
    def of_polygons(cls, polygons: Sequence[Sequence[np.ndarray]]) -> Segments:
        """Each polygon is its outer ring and then its holes, closed or not, and in either direction."""
        rings = []
        for polygon in polygons:
            for number, corners in enumerate(polygon):
                ring = np.asarray(corners, dtype=float).reshape(-1, 2)
                ring = np.vstack([ring, ring[:1]])
                is_anticlockwise = ring_area(ring) > 0
                rings.append(ring if is_anticlockwise == (number == 0) else ring[::-1])
        return cls.of_lines(rings)

    def __len__(self) -> int:
        return len(self.starts)

    def __add__(self, other: Segments) -> Segments:
        return Segments(np.vstack([self.starts, other.starts]), np.vstack([self.ends, other.ends]))

    def points_along(self, step: float, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Points at most `step` apart on the parts within a box, and the segment of each."""
        course = self.ends - self.starts
        safe = np.where(course == 0, 1e-100, course)
        one, other = (low - self.starts) / safe, (high - self.starts) / safe
        enters = np.maximum(np.minimum(one, other).max(axis=1), 0)
        leaves = np.minimum(np.maximum(one, other).min(axis=1), 1)
        is_within = enters <= leaves
        shares = np.where(is_within, leaves - enters, 0.0)
        counts = np.where(is_within, np.ceil(shares * np.linalg.norm(course, axis=1) / step) + 1, 0).astype(int)
        segment, offset = counted_out(counts)
        along = enters[segment] + shares[segment] * (offset + 0.5) / counts[segment]
        return self.starts[segment] + along[:, None] * course[segment], segment

    def cross(self, segment: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Whether each `segment` lies across the way from `a` to `b`."""
        start, end = self.starts[segment], self.ends[segment]
        return np.asarray((turn(start, end, a) != turn(start, end, b)) & (turn(a, b, start) != turn(a, b, end)))

    @cached_property
    def _strips(self) -> Bins:
        first, last = np.sort([self._strip(self.starts), self._strip(self.ends)], axis=0)
        segment, offset = counted_out(last - first + 1)
        return Bins(first[segment] + offset, segment)

    def _strip(self, points: np.ndarray) -> np.ndarray:
        low, height = self.starts[:, 1].min(), np.ptp(self.starts[:, 1]) or 1.0
        return np.floor(np.clip((points[:, 1] - low) / height, -1, 2) * _STRIPS).astype(int)

    def contain(self, points: np.ndarray) -> np.ndarray:
        """Whether each point is within the polygons, which may overlap: by the winding number."""
        winding = np.zeros(len(points))
        for rows, segment in self._strips.pairs(self._strip(points)) if len(self) else ():
            start, end, own = self.starts[segment], self.ends[segment], points[rows]
            rises = (end[:, 1] > own[:, 1]).astype(int) - (start[:, 1] > own[:, 1])
            winding += np.bincount(rows, rises * (turn(start, end, own) == (rises > 0)), len(points))
        return winding != 0


class NearestPoints:
    """Finds the nearest point on the parts of the `segments` within a box, from points along them `step` apart."""

    def __init__(self, segments: Segments, step: float, low: np.ndarray, high: np.ndarray) -> None:
        points, self._segment = segments.points_along(step, low, high)
        self._segments, self._step, self._tree = segments, step, spatial.cKDTree(points) if len(points) else None

    def of(self, places: np.ndarray, tolerance: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each place's distance, which is infinite beyond `tolerance`; the nearest point; and the direction there."""
        distance, (nearest, direction) = np.full(len(places), np.inf), np.zeros((2, len(places), 2))
        if self._tree is None:
            return distance, nearest, direction
        for part in chunks(len(places), 50_000):
            found = self._tree.query(places[part], _CANDIDATES, distance_upper_bound=tolerance + self._step)[1]
            rows = np.flatnonzero(found[:, 0] < len(self._segment))
            segment = self._segment[np.where(found[rows] < len(self._segment), found[rows], found[rows, :1])]
            start, own = self._segments.starts[segment], places[part][rows, None]
            course = self._segments.ends[segment] - start
            feet = start + np.clip(row_dots(own - start, course) / row_dots(course, course), 0, 1)[..., None] * course
            gaps = np.linalg.norm(feet - own, axis=2)
            best, at = (np.arange(len(rows)), gaps.argmin(axis=1)), part.start + rows
            distance[at], nearest[at] = np.where(gaps[best] <= tolerance, gaps[best], np.inf), feet[best]
            direction[at] = course[best] / np.linalg.norm(course[best], axis=1, keepdims=True)
        return distance, nearest, direction
