"""The open area, and what bounds and divides it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..data.cleaning import skip_rows
from ..data.places import same_place_tolerance, typical_spacing
from ..data.samples import Samples
from ..runtime.findings import listing, notice, plural
from .segments import NearestPoints, Segments

# A sample may lie beyond a shore by the greater of these shares of the samples' extent and of their spacing.
_OF_THE_EXTENT, _OF_THE_SPACING = 0.01, 0.25
# How far into the open a point on a shore is moved, as a share of the extent.
_INSIDE = 1e-5


class Geometry:
    """`lines` divide the area, `land` is not part of it, and it lies within the `outline`, if there is one."""

    def __init__(
        self,
        lines: Sequence[np.ndarray],
        polygons: Sequence[Sequence[np.ndarray]],
        outline: Sequence[Sequence[np.ndarray]],
    ) -> None:
        self.lines, self.land = Segments.of_lines(lines), Segments.of_polygons(polygons)
        self.outline = Segments.of_polygons(outline)
        self.shores = self.land + self.outline
        self.walls = self.shores + self.lines

    def is_open(self, points: np.ndarray) -> np.ndarray:
        """Whether each point is within any outline, and not on land."""
        is_open = self.outline.contain(points) if len(self.outline) else np.ones(len(points), dtype=bool)
        is_open[is_open] = ~self.land.contain(points[is_open])
        return is_open

    def opened(self, points: np.ndarray, reach: np.ndarray | float, extent: float) -> np.ndarray:
        """The points, with any that is on a shore, or beyond one by at most `reach`, moved just into the open.

        Those farther beyond are NaN. `extent` is the size of the survey.
        """
        is_open, nudge = self.is_open(points), _INSIDE * extent
        moved = np.where(is_open[:, None], points, np.nan)
        if not len(self.shores) or not len(points):
            return moved
        most = max(float(np.max(reach)), nudge)
        shores = NearestPoints(self.shores, extent / 2000, points.min(axis=0) - most, points.max(axis=0) + most)
        distance, foot, direction = shores.of(points, most)
        rows = np.flatnonzero(distance <= np.where(is_open, nudge / 2, reach))
        # At a corner, only some directions lead into the open.
        for angle in np.radians([90, -90, 135, -135, 45, -45, 170, -170, 10, -10]):
            turned = direction[rows] @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
            trial = foot[rows] + nudge * turned
            is_in = self.is_open(trial)
            moved[rows[is_in]], rows = trial[is_in], rows[~is_in]
        return moved

    def placed(self, samples: Samples) -> Samples:
        """The samples in the open. Those just beyond a shore are moved; those far beyond, or on a line, are skipped."""
        if len(samples) < 2 or not samples.diameter or not len(self.walls):
            return samples
        extent = samples.diameter
        reach = max(_OF_THE_EXTENT * extent, _OF_THE_SPACING * typical_spacing(samples.coordinates))
        moved = self.opened(samples.coordinates, reach, extent)
        shifts = np.nan_to_num(np.linalg.norm(moved - samples.coordinates, axis=1))
        if (is_moved := shifts > 0).any():
            places, tracks = samples.places, samples.tracks
            samples = samples.changed(coordinates=np.where(is_moved[:, None], moved, samples.coordinates))
            text = (
                f"{plural(int(is_moved.sum()), 'sample')} on or just beyond a shore, by up to "
                f"{samples.space.length(float(f'{shifts.max():.2g}'))}, were taken to be at the nearest point in the "
                f"open (feature ids {listing(samples.ids[is_moved])})."
            )
            samples = (samples.placed(places, tracks) if places else samples).noting(notice("samples-moved", text))
        beyond = f"inside a barrier or outside the mask, by more than {samples.space.length(float(f'{reach:.2g}'))}"
        samples = skip_rows(samples, np.isfinite(moved[:, 0]), beyond)
        if not len(samples):
            return samples
        xy, tolerance = samples.coordinates, same_place_tolerance(samples)
        lines = NearestPoints(self.lines, extent / 2000, xy.min(axis=0) - extent, xy.max(axis=0) + extent)
        reason = "on a barrier line, where the side is not known: move them to their side"
        return skip_rows(samples, np.isinf(lines.of(xy, tolerance)[0]), reason)
