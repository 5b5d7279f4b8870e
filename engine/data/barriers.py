"""The open area, and what bounds and divides it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..numerics.segments import NearestPoints, Segments
from ..runtime import listing, notice, plural, require, tr, tr_later
from ..runtime.progress import chunks
from .cleaning import skip_rows
from .places import paired, same_place_tolerance, typical_spacing
from .samples import Samples

# A sample may lie beyond a shore by the greater of these shares of the samples' extent and of their spacing.
_OF_THE_EXTENT, _OF_THE_SPACING = 0.01, 0.25
# How far into the open a point on a shore is moved, as a share of the extent.
_INSIDE = 1e-5
# As shares of the extent: how far beyond an outline, and within land, a place to predict at is still taken to be on it.
_BEYOND_THE_OUTLINE, _WITHIN_LAND = 1e-3, 1e-6
_PAIRS_AT_ONCE = 400_000
CLOSED = notice("in-barrier", tr_later("no-data, because they lie inside a barrier or outside the mask."))


class Barriers:
    """Shapes that values carry around, and not through. All are in the samples' coordinates, which must be planar.

    Parameters
    ----------
    lines : sequence of array_like
        Faults and walls, each as rows of x and y. They may end anywhere.
    polygons : sequence of sequence of array_like
        Islands and land, each as its outer ring and then its holes.
    outline : sequence of sequence of array_like
        Polygons that hold the open area, such as a lake. Every edge is a barrier, so dissolve any that touch.
    """

    def __init__(self, lines: Sequence[Any] = (), polygons: Sequence[Any] = (), outline: Sequence[Any] = ()) -> None:
        self.shapes = lines, polygons, outline
        self.lines, self.land = Segments.of_lines(lines), Segments.of_polygons(polygons)
        self.outline = Segments.of_polygons(outline)
        self.shores = self.land + self.outline
        self.walls = self.shores + self.lines

    def is_open(self, points: np.ndarray) -> np.ndarray:
        """Return whether each of the `points` is within any outline, and not on land."""
        is_open = self.outline.contain(points) if len(self.outline) else np.ones(len(points), dtype=bool)
        is_open[is_open] = ~self.land.contain(points[is_open])
        return is_open

    def opened(self, places: np.ndarray, extent: float) -> np.ndarray:
        """Return the `places` of a survey of this `extent`, with those on a shore moved into the open; NaN on land."""
        tolerance = extent * np.where(self.land.contain(places), _WITHIN_LAND, _BEYOND_THE_OUTLINE)
        return self._moved(places, tolerance, extent)

    def _moved(self, points: np.ndarray, tolerance: np.ndarray | float, extent: float) -> np.ndarray:
        """The points, with any that is on a shore, or beyond one by at most the `tolerance`, moved just into the open.

        Those farther beyond are NaN. `extent` is the size of the survey.
        """
        is_open, nudge = self.is_open(points), _INSIDE * extent
        moved = np.where(is_open[:, None], points, np.nan)
        if not len(self.shores) or not len(points):
            return moved
        most = max(float(np.max(tolerance)), nudge)
        shores = NearestPoints(self.shores, extent / 2000, points.min(axis=0) - most, points.max(axis=0) + most)
        distance, foot, direction = shores.of(points, most)
        rows = np.flatnonzero(distance <= np.where(is_open, nudge / 2, tolerance))
        # At a corner, only some directions lead into the open.
        for angle in np.radians([90, -90, 135, -135, 45, -45, 170, -170, 10, -10]):
            turned = direction[rows] @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
            trial = foot[rows] + nudge * turned
            is_in = self.is_open(trial)
            moved[rows[is_in]], rows = trial[is_in], rows[~is_in]
        return moved

    def placed(self, samples: Samples) -> Samples:
        """Return the `samples` in the open. One just beyond a shore is moved; one far beyond, or on a line, skipped."""
        text = tr("Barriers need projected coordinates, and these points span the globe. Map a part of it at a time.")
        require(not samples.on_sphere, text)
        if len(samples) < 2 or not samples.diameter or not len(self.walls):
            return samples
        extent = samples.diameter
        leeway = max(_OF_THE_EXTENT * extent, _OF_THE_SPACING * typical_spacing(np.unique(samples.coordinates, axis=0)))
        moved = self._moved(samples.coordinates, leeway, extent)
        shifts = np.nan_to_num(np.linalg.norm(moved - samples.coordinates, axis=1))
        if (is_moved := shifts > 0).any():
            places, tracks = samples.places, samples.tracks
            samples = samples.changed(coordinates=np.where(is_moved[:, None], moved, samples.coordinates))
            ids, length = samples.ids[is_moved], samples.space.length(shifts.max(), 2)
            text = tr(
                "{samples} on or just beyond a shore, by up to {length}, were taken to be at the nearest point in the "
                "open (feature ids {ids})."
            ).format(samples=plural(len(ids), "sample", "samples"), length=length, ids=listing(ids))
            samples = (samples.placed(places, tracks) if places else samples).noting(notice("samples-moved", text))
        length = samples.space.length(leeway, 2)
        beyond = tr("inside a barrier or outside the mask, by more than {length}").format(length=length)
        samples = skip_rows(samples, np.isfinite(moved[:, 0]), beyond)
        if not len(samples):
            return samples
        xy, tolerance = samples.coordinates, same_place_tolerance(samples)
        lines = NearestPoints(self.lines, extent / 2000, xy.min(axis=0) - extent, xy.max(axis=0) + extent)
        reason = tr("on a barrier line, where the side is not known: move them to their side")
        return skip_rows(samples, np.isinf(lines.of(xy, tolerance)[0]), reason)

    def parting(self, samples: Samples) -> Samples:
        """Return prepared `samples` whose near repeats do not count as one place if a line lies between them."""
        if samples.places is None or not len(self.lines):
            return samples
        near, xy = samples.place, samples.coordinates
        first = xy[np.unique(near, return_index=True)[1][near]]
        apart, is_parted = np.flatnonzero((xy != first).any(axis=1)), np.zeros(len(samples), dtype=int)
        for part in chunks(len(apart), _PAIRS_AT_ONCE // len(self.lines)):
            rows, every = apart[part, None], np.arange(len(self.lines))
            is_parted[apart[part]] = self.lines.cross(every, first[rows], xy[rows]).any(axis=1)
        return samples.placed(samples.places._replace(near=paired(near, is_parted)), samples.tracks)
