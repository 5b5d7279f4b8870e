"""The layers of one run as the engine's values: samples, the map's area and places to predict at."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import closing
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...engine import Classes, Finding, Locations, MapArea, Mask, Method, Samples, WorkingSpace
from ...engine.barriers.method import BarrierKriging
from ...engine.data.barriers import Barriers
from ...engine.data.classes import Covariate
from ...engine.data.cleaning import require_mappable, skip_incomplete
from ...engine.data.screening import suspect_findings
from ...engine.mapping.covariates import RasterReader
from ...engine.mapping.planning import plan_grid
from ...engine.mapping.projection import Projection
from ...engine.runtime import attempting, notice, require
from .. import keys
from ..given import Given
from ..layers import VectorInput
from ..text import tr, tr_later
from .barriers import BarrierReader
from .checks import coarse_grid_findings, layer_findings, raster_findings, strays_of
from .covariates import Covariates, bands_of
from .observations import describing_fields, read_errors, read_variable, rows_left_out
from .points import Points, read_mask, read_points, read_zones
from .shapes import are_heights, has_heights
from .unread_rows import unread_rows
from .vicinity import Vicinity

_WORTH_TRIMMING = 0.15


class Study:
    """Reads the points at once, and the covariates and the grid when first asked. `findings` grows as it does."""

    def __init__(self, given: Given, of_classes: bool = False) -> None:
        self._given, self._of_classes = given, of_classes
        self.field = self._variable_name()
        self.covariates = Covariates(given)
        self._fields = [self.field, *self._own_fields(), *self.covariates.fields.values(), *describing_fields(given)]
        unread = unread_rows(given[keys.INPUT])
        self.points = self._read(given[keys.INPUT], self._fields, are_samples=True)
        is_left_out, left_out = rows_left_out(self.points, given.get(keys.LEAVE_OUT))
        self._is_skipped, strays = self._strays(
            replace(self.points, xy=np.where(is_left_out[:, None], np.nan, self.points.xy))
        )
        self._is_skipped |= is_left_out
        # Decided by all the layer's points, so that every field of it has the same working space.
        self.space = WorkingSpace.of(self.points.xy[~self._is_skipped], self.points.layer.crs)
        self.findings: list[Finding] = [*given.findings, *unread, *left_out, *strays, *self.space.findings]
        values, sides = self._variable(self.points)
        self._bare = Samples(
            self.space.coordinates(self.points.xy, self.points.layer.crs),
            values,
            name=self.field,
            ids=self.points.ids,
            duplicates=given.get(keys.DUPLICATES, "average"),
            aliases=self.covariates.aliases,
            space=self.space.geometry,
            censored=sides,
        )
        if error_field := given.get(keys.ERROR_FIELD):
            errors, findings = read_errors(self.points, error_field, np.isfinite(self._bare.values))
            self._bare = self._bare.with_errors(errors)
            self.findings += findings
        complete = skip_incomplete(self._bare.skipping(self._is_skipped))
        require_mappable(complete)
        self._usable_rows = self._placing(complete)
        findings = self._layer_findings(complete)
        self.findings += findings

    def _variable_name(self) -> str:
        return self._given[keys.FIELD]

    def _own_fields(self) -> list[str]:
        """Those that a kind of study reads beside the variable and the covariates."""
        return []

    def _read(self, layer: VectorInput, fields: Sequence[str], are_samples: bool) -> Points:
        return read_points(layer, fields, split_multipoints=are_samples)

    def _strays(
        self, points: Points, outcome: str = tr_later("left out of the map")
    ) -> tuple[np.ndarray, list[Finding]]:
        return strays_of(points, outcome)

    def _placing(self, complete: Samples) -> np.ndarray:
        """The rows whose places decide the grid."""
        return complete.rows

    def _layer_findings(self, complete: Samples) -> list[Finding]:
        return layer_findings(self.points, complete, self.covariates.fields.values())

    def _covariates(self) -> dict[str, Covariate]:
        return self.covariates.at_samples(self.points, self.findings)

    def _suspects(self, samples: Samples) -> list[Finding]:
        return suspect_findings(samples)

    def completed(self, method: Method) -> Method:
        """The method, with any of its settings that depend on what was read."""
        if isinstance(method, BarrierKriging):
            lines, polygons, outline = (self.barriers or Barriers()).shapes
            return replace(method, lines=lines, polygons=polygons, outline=outline)
        return replace(method, barriers=self.barriers) if self.barriers else method  # type: ignore[type-var]

    @cached_property
    def barriers(self) -> Barriers | None:
        """Those that the run was given, if any. To kriging with barriers, the mask is always one."""
        given, grid = self._given, None
        is_mask_one = given.has(keys.BARRIERS) and given.get(keys.MASK_IS_BARRIER, True)
        layer, mask = given.get(keys.BARRIERS), given.get(keys.MASK) if is_mask_one else None
        text = tr(
            "The mask is to be a barrier, but there is no mask. Choose the lake or the field as 'Mask', or switch that "
            "off."
        )
        require(mask or not given.get(keys.MASK_IS_BARRIER), text)
        if layer is None and mask is None:
            return None
        with attempting():
            grid = self.area.grid
        places = self._bare.coordinates[self._usable_rows]
        return BarrierReader(self.space, places, self.findings).read(layer, mask, grid)

    def _variable(self, points: Points) -> tuple[np.ndarray | Classes, np.ndarray | None]:
        """The values, and which of them are limits."""
        if self._of_classes:
            return points.classes(self.field), None
        readings = read_variable(points, self.field, self._given)
        self.findings += readings.findings
        return readings.numbers, readings.sides

    @cached_property
    def samples(self) -> Samples:
        """Every row but strays and those left out, in working coordinates and with its covariates, complete or not."""
        samples = self._bare.changed(covariates=self._covariates())
        samples = samples.skipping(self._is_skipped)
        self.findings += self._suspects(samples)
        return samples

    @cached_property
    def area(self) -> MapArea:
        """The map's grid, covariates and mask. With no template, the first covariate raster serves as one."""
        given, rasters = self._given, self.covariates.rasters
        # The workbench also previews a map for Fit variogram, which has none of the grid's parameters.
        template_layer, mask_layer = given.get(keys.TEMPLATE), given.get(keys.MASK)
        template = None
        for raster in (bands_of(template_layer) if template_layer else rasters)[:1]:
            with closing(RasterReader(raster)) as reader:
                template = reader.grid()
        mask = read_mask(mask_layer) if mask_layer else None
        target_crs = given.get(keys.TARGET_CRS)
        grid, findings = plan_grid(
            self.points.xy[self._usable_rows],
            self.points.layer.crs,
            self.space,
            template,
            mask,
            given.get(keys.EXTENT),
            given.get(keys.CELL_SIZE),
            target_crs or "",
        )
        self.findings += findings
        area = MapArea(grid, rasters, self.space, mask)
        if not template_layer and not given.get(keys.CELL_SIZE):
            self.findings += coarse_grid_findings(area)
        self.findings += raster_findings(area)
        return self._trimmed(area) if given.get(keys.TRIM) else area

    def _trimmed(self, area: MapArea) -> MapArea:
        return area.trimmed(self._bare.coordinates[self._usable_rows])

    def offer_to_trim(self) -> list[Finding]:
        """A notice if the user has not outlined what to map, and much of the map is far from every sample."""
        given = self._given
        if not given.has(keys.TRIM) or given[keys.TRIM] or given[keys.MASK]:
            return []
        whole, sampled = (len(area.some_cells(5000, 5000)) for area in (self.area, self._trimmed(self.area)))
        if sampled >= (1 - _WORTH_TRIMMING) * whole:
            return []
        text = tr(
            "{share:.0%} of the map lies outside the sampled area, where it is little more than a guess. To leave that "
            "out, set 'Area to map' to 'Only the sampled area', or give a mask."
        ).format(share=1 - sampled / whole)
        return [notice("unsampled-area", text)]

    @cached_property
    def _vicinity(self) -> Vicinity:
        return Vicinity(self.points.xy[self._usable_rows], self.points.layer.crs, self.space)

    def polygons(self, layer: VectorInput) -> tuple[list[str], list[Mask | None]]:
        """The names and shapes of polygons to summarise. If all lie far from the samples, that is an error."""
        names, shapes = read_zones(layer)
        self.findings += self._vicinity.check_polygons(layer, [shape for shape in shapes if shape])
        return names, shapes

    def facts(self, used: Samples) -> dict[str, str]:
        """For the settings of a report."""
        return {
            tr("Points"): tr("{count:,} used, {skipped:,} skipped").format(count=len(used), skipped=used.skipped),
            tr("Distances"): self.space.description,
        }

    def on_grid(self, used: Samples) -> np.ndarray:
        """Up to 1,000 of these samples in the grid's CRS, to draw on a picture of the map."""
        rows = used.rows[np.unique(used.place, return_index=True)[1][:1000]]
        return Projection(self.points.layer.crs, self.area.grid.crs)(self.points.xy[rows])

    def places(self, layer: VectorInput, covariates: Collection[str]) -> tuple[Points, Locations]:
        """The features of a layer to predict at, one place each."""
        fields = [field for field in self._fields if layer.has(field)]
        if keys.GEOMETRY_Z in self._fields and has_heights(layer):
            fields.append(keys.GEOMETRY_Z)
        points = self._read(layer, fields, are_samples=False)
        coordinates = self.space.coordinates(points.xy, layer.crs)
        self.findings += self._vicinity.check_points(points)
        places = Locations(coordinates, self.covariates.at_places(points, covariates), space=self.space.geometry)
        if self._bare.errors is not None and (field := self._given.get(keys.ERROR_FIELD)):
            usual = float(np.median(self._bare.errors[self._usable_rows]))
            places = places.with_errors(read_errors(points, field, np.ones(len(places), dtype=bool), usual)[0])
        return points, places

    def observed(self, points: Points, places: Locations) -> Samples | None:
        """The variable at other points, if they carry it; classes are numbered as the samples' are."""
        if self.field not in points.columns:
            return None
        if self.field == keys.GEOMETRY_Z and not are_heights(points.columns[self.field]):
            return None
        is_stray, strays = self._strays(points, tr("left out of the test"))
        self.findings += strays if is_stray.any() else []
        values, sides = self._variable(points)
        if isinstance(values, Classes):
            values = Classes(np.where(is_stray, -1, values.codes_in(self.samples.labels)), self.samples.labels)
        else:
            values = np.where(is_stray, np.nan, values)
        return Samples(
            places.coordinates,
            values,
            places.covariates,
            name=self.field,
            space=places.space,
            errors=places.errors,
            censored=sides,
        )
