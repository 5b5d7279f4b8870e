"""Running `mapseries`: bands, scores and polygon means for each step."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ...engine.mapping.tiles import WrittenRaster
from ...engine.reports import series as series_report
from ...engine.reports.document import Section
from ...engine.reports.maps import Picture
from ...engine.reports.verdicts import step_scores
from ...engine.series.method import SeriesModel
from .. import keys
from ..key_types import Output
from ..layers import VectorInput
from ..text import tr
from . import vectors
from .levels import BandedJob
from .series_study import SeriesStudy


class SeriesJob(BandedJob):
    """A map job with a band for each step."""

    study: SeriesStudy
    model: SeriesModel

    def least_bands(self, content: str) -> int:
        """Return the number of steps."""
        return len(self.study.steps.labels)

    def picture(self, output: Output, raster: WrittenRaster) -> Picture:
        """Return the picture, which knows its bands' dates, and whether they share a scale."""
        picture, steps = super().picture(output, raster), self.model.steps
        return replace(picture, has_one_scale=self.model.is_one_variable, periods=steps.periods())

    def point_features(self, layer: VectorInput, columns: Mapping[str, np.ndarray]) -> vectors.Features:
        """Points that have no step of their own get a row for each."""
        if (self.study.group and layer.has(self.study.group)) or len(self.model.steps.labels) == 1:
            return super().point_features(layer, columns)
        labels = self.model.steps.labels
        return vectors.repeated(
            layer, "step", labels, {name: own.reshape(len(labels), -1).T for name, own in columns.items()}
        )

    def write_at_samples(self, output: Output, columns: Mapping[str, np.ndarray], shown: str, look: str) -> None:
        """Each row names its step."""
        steps = self.model.steps
        super().write_at_samples(
            output, {"step": np.array(steps.labels, dtype=object)[steps.codes], **columns}, shown, look
        )

    def polygon_features(self, layer: VectorInput) -> vectors.Features:
        """Return a table with a row for each polygon and step."""
        return vectors.repeated(layer, "step", self.model.steps.labels, self.polygon_means, with_geometry=False)

    def write_own_features(self, outputs: list[Output]) -> None:
        """Write each step's scores, and why it has no map if it has none."""
        if keys.OUTPUT_SCORES in outputs:
            labels, failures = self.model.steps.labels, self.model.sharing.failures
            problems = np.array([failures.get(step) for step in range(len(labels))], dtype=object)
            columns = {"step": labels, **step_scores(self.model, self.map.validation, self.level), "problem": problems}
            self.run.write_features(keys.OUTPUT_SCORES, vectors.table(columns))

    def polygon_sections(self, layer: VectorInput) -> Iterator[Section]:
        """Yield the course of the polygons' means through the steps."""
        if self.model.is_one_variable and len(self.model.steps.labels) > 1 and len(self.polygon_names):
            plot = series_report.polygons_plot(self.model.steps, self.polygon_names, self.polygon_means, self.level)
            yield Section(tr("Polygons"), [plot])
