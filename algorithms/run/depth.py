"""Running `kriging3d`: reading depths, and drawing a section."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...engine import Locations, Method, Samples
from ...engine.axial.depths import read_depths
from ...engine.axial.method import DepthKriging, DepthModel
from ...engine.data.classes import Covariate
from ...engine.reading.names import free_name
from ...engine.reports import depth as depth_report
from ...engine.reports.document import Section
from ...engine.reports.planning import zones_section
from ...engine.runtime import counted, require
from ...engine.runtime.late import spatial
from ...engine.trend.syntax import quoted
from .. import keys
from ..given import Given
from ..layers import VectorInput
from ..text import tr
from . import styles, vectors
from .covariates import raster_values
from .levels import BandedJob, BandedStudy
from .mapping import point_columns
from .points import Points
from .shapes import are_heights, has_heights

_ALONG_THE_SECTION = 100


class DepthStudy(BandedStudy):
    """A sample's depth is its field's value, the middle of its interval, or its Z."""

    def __init__(self, given: Given) -> None:
        top, bottom = given[keys.DEPTH_FIELD], given[keys.BOTTOM_FIELD]
        require(top or not bottom, tr("There is a bottom field but no top. Choose the top as the depth field."))
        self.depth_fields = [top or keys.GEOMETRY_Z, *filter(None, [bottom])]
        text = tr(
            "No depth field was chosen, and the geometry of '{name}' has no Z to use. Choose the field that holds the "
            "depth."
        ).format(name=given[keys.INPUT].name)
        require(top or has_heights(given[keys.INPUT]), text)
        text = tr("'{field}' is both the variable and the depth. Choose a field for each.")
        require(given[keys.FIELD] not in self.depth_fields, text.format(field=given[keys.FIELD]))
        super().__init__(given)

    def _own_fields(self) -> list[str]:
        fields, others = self.covariates.fields, [item.name for item in self.covariates.rasters]
        # Listed among the covariates, the depth is a term of the trend, and needs no raster.
        self.is_in_trend = bool([fields.pop(name) for name in list(fields) if fields[name] in self.depth_fields])
        self.column = free_name("depth", [*others, *fields])
        self.covariates.aliases.update(dict.fromkeys(self.depth_fields, self.column))
        return self.depth_fields

    def levels(self, points: Points) -> np.ndarray:
        """Each row's depth. Other points need not have the bottom."""
        ends = [points.numbers(field) for field in self.depth_fields if field in points.columns]
        text = tr(
            "No depth field was chosen, and the Z values of '{layer}' are all 0 or missing. Choose the field that "
            "holds the depth."
        ).format(layer=points.layer.name)
        require(self.depth_fields[0] != keys.GEOMETRY_Z or points is not self.points or are_heights(ends[0]), text)
        return np.asarray(np.mean(ends, axis=0))

    def has_depths(self, layer: VectorInput) -> bool:
        """Whether a layer to predict at says at what depth."""
        return has_heights(layer) if self.depth_fields[0] == keys.GEOMETRY_Z else layer.has(self.depth_fields[0])

    def completed(self, method: Method) -> Method:
        """The method, told which covariate is the depth."""
        if not isinstance(method, DepthKriging):
            return method
        formula = method.formula
        if self.is_in_trend and not formula.strip():
            formula = " + ".join(map(quoted, self.samples.covariates))
        return replace(method, depth=self.column, formula=formula)

    def section_line(self, used: Samples, covariates: Sequence[str]) -> tuple[Locations, str]:
        """Places along the longest axis of the profiles, and its ends in words.

        A covariate that has no raster is that of the nearest sample.
        """
        xy = np.unique(self.points.xy[used.rows], axis=0)
        axis = np.linalg.eigh(np.cov(xy.T))[1][:, -1]
        axis = axis * np.sign(axis[0] or axis[1])
        along = (xy - xy.mean(axis=0)) @ axis
        line = xy.mean(axis=0) + np.outer(np.linspace(along.min(), along.max(), _ALONG_THE_SECTION), axis)
        coordinates = self.space.coordinates(line, self.points.layer.crs)
        nearest = spatial.cKDTree(used.coordinates).query(np.nan_to_num(coordinates))[1]
        columns: dict[str, Covariate] = {name: used.covariates[name][nearest] for name in covariates}
        points = Points(self.points.layer, line, np.arange(len(line)), {})
        columns.update(
            {item.name: raster_values(item, points) for item in self.covariates.rasters if item.name in columns}
        )
        (x, y), (last_x, last_y) = line[[0, -1]]
        ends = tr("from {x:.7g}, {y:.7g} to {last_x:.7g}, {last_y:.7g}").format(x=x, y=y, last_x=last_x, last_y=last_y)
        return Locations(coordinates, columns, space=used.space), ends


class DepthJob(BandedJob):
    """A map job with a band for each depth."""

    study: DepthStudy
    model: DepthModel

    def least_bands(self, content: str) -> int:
        """Return the number of depths that were asked for."""
        return len(read_depths(self.given[keys.DEPTHS])) or 2

    def write_rasters(self) -> None:
        """Name the depths, and write them."""
        self.run.say(tr("Depths: {depths}.").format(depths=", ".join(self._depths)))
        super().write_rasters()

    @property
    def _depths(self) -> list[str]:
        return self.map.mapped.band_names("mean")

    def predict_at_points(self, layer: VectorInput) -> None:
        """Points that have no depth get a row for each of the depths to map."""
        if self.study.has_depths(layer):
            super().predict_at_points(layer)
        elif self.given.wants(keys.OUTPUT_POINTS):
            bands = self.mapped_model()
            places = self.study.places(layer, bands.covariates)[1]
            prediction = bands.predict_in_parts(places)
            self.run.note(counted(prediction.tallies, "point", "points"))
            features = vectors.repeated(layer, "depth", self._depths, point_columns(prediction, self.level))
            style = styles.graduated_style(features.added["pred"], prediction.mean.ravel())
            self.run.write_features(keys.OUTPUT_POINTS, features, style)

    def polygon_features(self, layer: VectorInput) -> vectors.Features:
        """Return each polygon once for each depth."""
        return vectors.repeated(layer, "depth", self._depths, self.polygon_means)

    def polygon_sections(self, layer: VectorInput) -> Iterator[Section]:
        """Yield the table of each polygon's mean at each depth."""
        names = [f"{name}: {depth}" for name in self.polygon_names for depth in self._depths]
        yield zones_section(names, {key: column.ravel() for key, column in self.polygon_means.items()}, self.level)

    def map_sections(self) -> Iterator[Section]:
        """Yield the small maps, and a cross-section."""
        yield from super().map_sections()
        line, ends = self.study.section_line(self.model.samples, self.mapped_model().covariates)
        yield depth_report.cross_section(self.model, line, ends, self.study.depth_fields[0] != keys.GEOMETRY_Z)
