"""Reading the secondary variable of `cokriging`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine import Cokriging, Method, Samples
from ...engine.data.cleaning import mappable, skip_incomplete
from ...engine.data.screening import suspect_findings
from ...engine.distributions.scale import transformed
from ...engine.mapping.planning import missed
from ...engine.mapping.projection import bounds_of, describe, overlap
from ...engine.runtime import require, stage
from .. import keys
from ..forms import kriging
from ..text import tr
from .checks import layer_findings, strays_of
from .observations import read_errors, rows_left_out
from .points import read_points
from .study import Study


class CokrigingStudy(Study):
    """The layers, with a second one of points."""

    def completed(self, method: Method) -> Method:
        """Cokriging with the secondary points, and with the three given variograms or with fitted ones."""
        given = self._given
        texts = [(given[key] or "").strip() for key in (keys.VARIOGRAM, keys.SECONDARY_VARIOGRAM, keys.CROSS_VARIOGRAM)]
        require(all(texts) or not any(texts), tr("Cokriging needs all three variograms, or none to have them fitted."))
        variograms = (texts[0], texts[1], texts[2]) if all(texts) else None
        settings = replace(kriging.variogram_settings(given), given=None)
        return Cokriging(self._secondary(self.samples), variograms, settings)

    def _secondary(self, primary: Samples) -> Samples:
        given, layer, field = self._given, self._given[keys.SECONDARY], self._given[keys.SECONDARY_FIELD]
        is_same_layer, error_field = layer.uri == given[keys.INPUT].uri, given[keys.SECONDARY_ERROR_FIELD]
        if is_same_layer and field == given[keys.FIELD]:
            error_field = error_field or given[keys.ERROR_FIELD]
        with stage(0, 0):
            points = read_points(layer, [field, *filter(None, [error_field])])
        coordinates = self.space.coordinates(points.xy, layer.crs)
        values, sides, findings = points.readings(field).treated(given.get(keys.NON_DETECTS, "auto"), field, points.ids)
        self.findings += findings
        samples = Samples(
            coordinates,
            values,
            name=field,
            ids=points.ids,
            duplicates=primary.duplicates,
            space=primary.space,
            censored=sides,
        )
        if error_field:
            errors, of_errors = read_errors(points, error_field, np.isfinite(samples.values))
            samples = samples.with_errors(errors)
            self.findings += of_errors
        is_stray, strays = strays_of(points)
        if is_same_layer:
            is_stray |= rows_left_out(points, given[keys.LEAVE_OUT])[0]
        samples = samples.skipping(is_stray)
        samples = mappable(skip_incomplete(samples.noting(*suspect_findings(samples))))
        self.findings += [*strays, *layer_findings(points, samples)]
        if not overlap(bounds_of(samples.plane), bounds_of(primary.plane)):
            ours = self.points
            raise missed(
                describe(bounds_of(ours.xy), ours.layer.crs),
                tr("the secondary points"),
                describe(bounds_of(points.xy), layer.crs),
            )
        name = given[keys.SECONDARY_TRANSFORM]
        if name == "same":
            name = given[keys.TRANSFORM]
        return transformed(samples, name, given[keys.TRANSFORM_OFFSET])
