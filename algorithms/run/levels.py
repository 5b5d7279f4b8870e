"""What reading and running share where samples lie at several depths or steps."""

from __future__ import annotations

from collections.abc import Collection, Iterator

import numpy as np

from ...engine import Classes, Finding, Locations, Samples
from ...engine.data.classes import Covariate
from ...engine.reports.document import Section
from ...engine.reports.levels import bands_section
from ..layers import VectorInput
from ..text import tr_later
from .checks import layer_findings, strays_of
from .mapping import MapJob
from .points import Points
from .study import Study


class BandedStudy(Study):
    """Each row's depth or step joins its covariates, under the name `column`."""

    column: str

    def levels(self, points: Points) -> Covariate:
        """Each row's depth or step."""
        raise NotImplementedError

    def _strays(
        self, points: Points, outcome: str = tr_later("left out of the map")
    ) -> tuple[np.ndarray, list[Finding]]:
        """Judged by place, since a station that is misplaced is so on every date."""
        first, place = _distinct(points.xy)
        is_stray, findings = strays_of(Points(points.layer, points.xy[first], points.ids[first], {}), outcome)
        return is_stray[place], findings

    def _placing(self, complete: Samples) -> np.ndarray:
        return complete.rows[_distinct(complete.coordinates)[0]]

    def _layer_findings(self, complete: Samples) -> list[Finding]:
        return layer_findings(self.points, complete, self.covariates.fields.values(), self._level_codes(complete))

    def _level_codes(self, complete: Samples) -> np.ndarray:
        return np.asarray(Classes.of(self.levels(self.points)).codes[complete.rows] + 1)

    def _covariates(self) -> dict[str, Covariate]:
        return {**super()._covariates(), self.column: self.levels(self.points)}

    def places(self, layer: VectorInput, covariates: Collection[str]) -> tuple[Points, Locations]:
        """The features of a layer to predict at, with their levels if the `covariates` include those."""
        points, places = super().places(layer, [name for name in covariates if name != self.column])
        if self.column not in covariates:
            return points, places
        with_levels = {**places.covariates, self.column: self.levels(points)}
        return points, Locations(places.coordinates, with_levels, space=places.space, errors=places.errors)


def _distinct(xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first row at each place, in the rows' order, and each row's position among those."""
    keys = np.nan_to_num(xy[:, 0] + xy[:, 2:].sum(axis=1) * np.pi) + 1j * np.nan_to_num(xy[:, 1])
    _, first, place = np.unique(keys, return_index=True, return_inverse=True)
    return np.sort(first), np.argsort(np.argsort(first))[place]


class BandedJob(MapJob):
    """A map job whose rasters have a band for each depth or step."""

    study: BandedStudy

    def check_covariates(self) -> None:
        """Refuse a covariate that has no raster. The depth or the step needs none."""
        used = self.map.method.covariates_used(self.study.samples)
        self.study.area.with_covariates([name for name in used if name != self.study.column])

    def map_sections(self) -> Iterator[Section]:
        """Yield small maps of the bands, or the usual section if there is just one."""
        if any(len(picture.raster.bands) > 1 for picture in self.pictures.values()):
            yield bands_section(list(self.pictures.values()))
        else:
            yield from super().map_sections()
