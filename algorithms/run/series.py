"""Running `mapseries`: bands, scores and polygon means for each step."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ...engine import Samples
from ...engine.mapping.tiles import WrittenRaster
from ...engine.methods.bands import AllBands
from ...engine.reports import series as series_report
from ...engine.reports.document import Section
from ...engine.reports.maps import Picture
from ...engine.series.method import SeriesModel
from ...engine.series.separate import Separate
from ...engine.validation.cross import Validation
from ...engine.validation.groups import group_scores
from ...engine.validation.scores import Scores
from .. import keys
from ..key_types import Output
from ..layers import VectorInput
from . import vectors
from .levels import LevelledJob
from .series_study import SeriesStudy

# So many steps on their own are all tested in every fold, as single maps would be.
_MOST_FULLY_VALIDATED = 40


class SeriesJob(LevelledJob):
    """A map job with a band for each step."""

    study: SeriesStudy
    model: SeriesModel

    def least_bands(self, content: str) -> int:
        """Return the number of steps."""
        return len(self.study.steps.labels)

    def mapped_model(self) -> AllBands:
        """Return the model of all the steps."""
        return self.model.at()

    def picture(self, output: Output, raster: WrittenRaster) -> Picture:
        """Return the picture, which knows its bands' dates, and whether they share a scale."""
        picture, steps = super().picture(output, raster), self.model.steps
        return replace(picture, has_one_scale=self.model.is_one_variable, periods=steps.periods())

    def tests_every_point(self) -> bool:
        """Return True also where a few steps each have a model of their own."""
        is_few = isinstance(self.model.sharing, Separate) and len(self.model.steps.labels) <= _MOST_FULLY_VALIDATED
        return super().tests_every_point() or (is_few and len(self.model.samples) <= 600 * len(self.model.steps.labels))

    def record_scores(self, scores: Scores) -> None:
        """Errors in different units cannot be summed, so several variables give only the scores that have none."""
        if not self.model.is_one_variable:
            scores = Scores(scores.count, msdr=scores.msdr, coverage=scores.coverage)
        super().record_scores(scores)

    def _step_of(self, samples: Samples) -> tuple[np.ndarray, np.ndarray]:
        return self.model.steps.located(samples.covariates[self.study.column], self.study.column)

    def levels_apart(self, test: Samples) -> tuple[np.ndarray, np.ndarray]:
        """Return the times of the samples and of the test points."""
        return self._step_of(self.model.samples)[1], self._step_of(test)[1]

    def _scores(self, validation: Validation | None) -> dict[str, np.ndarray]:
        step = self._step_of((validation or self.model).samples)[0]
        return group_scores(validation, step, len(self.model.steps.labels), self.level)

    def verdict_on(self, validation: Validation, source: str) -> list[str]:
        """Return the sentences on all the steps together, or on each variable."""
        together = super().verdict_on(validation, source) if self.model.is_one_variable else []
        return [*together, *series_report.step_verdict(self.model, self._scores(validation), source)]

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
            columns = {"step": labels, **self._counts(), **self._scores(self.validation), "problem": problems}
            self.run.write_features(keys.OUTPUT_SCORES, vectors.table(columns))

    def _counts(self) -> dict[str, np.ndarray]:
        return {"n_used": np.array(list(map(len, self.model.sharing.data.rows)))}

    def polygon_sections(self, layer: VectorInput) -> Iterator[Section]:
        """Yield the course of the polygons' means through the steps."""
        if self.model.is_one_variable and len(self.model.steps.labels) > 1 and len(self.polygon_names):
            plot = series_report.polygons_plot(self.model.steps, self.polygon_names, self.polygon_means, self.level)
            yield Section("Polygons", [plot])

    def validation_sections(self) -> Iterator[Section]:
        """Yield the scores of all the steps together, if they are of one variable, and of each."""
        if self.model.is_one_variable:
            yield from super().validation_sections()
        elif self.validation:
            yield Section("Cross-validation", [f"{self.validation.description}."])
        if len(self.model.steps.labels) > 1:
            scores = {**self._counts(), **self._scores(self.validation)}
            yield series_report.scores_section(self.model, scores, "Scores of each map")
            if self.test:
                yield series_report.scores_section(self.model, self._scores(self.test), "Independent test of each map")
