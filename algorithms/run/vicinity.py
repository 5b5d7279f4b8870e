"""Noticing polygons and points that lie nowhere near the samples, as those with a wrong CRS do."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine import Finding, Mask, WorkingSpace
from ...engine.mapping.planning import missed
from ...engine.mapping.projection import Projection, bounds_of, describe, overlap
from ...engine.runtime import listing, plural, warning
from ..layers import VectorInput
from ..text import tr
from .points import Points

# In lengths of the samples' extent.
_MARGIN = 2


class Vicinity:
    """The extent of the `samples`, which are in `crs`, with a wide margin; on the sphere, the whole globe."""

    def __init__(self, samples: np.ndarray, crs: str, space: WorkingSpace) -> None:
        self._crs, self._described = space.crs, describe(bounds_of(samples), crs)
        left, bottom, right, top = bounds_of(Projection(crs, space.crs)(samples))
        margin = _MARGIN * max(right - left, top - bottom)
        around = left - margin, bottom - margin, right + margin, top + margin
        self._bounds = (-540.0, -90.0, 540.0, 90.0) if space.on_sphere else around

    def check_polygons(self, layer: VectorInput, polygons: Sequence[Mask]) -> list[Finding]:
        """A warning if some lie outside it, and the error that such a mask gets if all do."""
        outside = sum(not overlap(bounds_of(polygon.vertices_in(self._crs)), self._bounds) for polygon in polygons)
        if polygons and outside == len(polygons):
            theirs = bounds_of(np.vstack([np.reshape(polygon.bounds, (2, 2)) for polygon in polygons]))
            raise missed(
                self._described, tr("the polygons of '{layer}'").format(layer=layer.name), describe(theirs, layer.crs)
            )
        return _far_from_samples(layer, plural(outside, "feature", "features")) if outside else []

    def check_points(self, points: Points) -> list[Finding]:
        """A warning that names any of the points that lie outside it."""
        places, (low, high) = Projection(points.layer.crs, self._crs)(points.xy), np.reshape(self._bounds, (2, 2))
        outside = points.ids[((places < low) | (places > high)).any(axis=1)]
        which = listing(tr("feature id {id}").format(id=identifier) for identifier in outside)
        return _far_from_samples(points.layer, which) if len(outside) else []


def _far_from_samples(layer: VectorInput, which: str) -> list[Finding]:
    text = tr(
        "Far from every sample: {which} of '{layer}'. What is predicted there is little more than a guess. Check that "
        "layer's CRS and coordinates."
    ).format(which=which, layer=layer.name)
    return [warning("far-from-samples", text)]
