"""A series that is kriged in space and time together, so that each step borrows from its neighbours."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..axial.field import AxialBand, AxialField
from ..axial.level import Level
from ..data.locations import Locations
from ..data.targets import Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..methods.bands import Bands
from ..methods.base import Model
from ..methods.start import Start
from ..runtime import listing, notice, require, tr, tr_later
from ..variograms.model import Variogram
from .sharing import SeriesData, Sharing, with_gaps


class SpaceTime(Sharing):
    """An `AxialField` in time. A step with no sample is mapped too, from the others."""

    name, title = "spacetime", tr_later("space and time")

    def __init__(
        self, data: SeriesData, scale: Scale, given: Variogram | None = None, start: Start | None = None
    ) -> None:
        super().__init__(data, scale)
        text = tr(
            "Kriging in space and time cannot follow barriers. Let the steps share one variogram shape, or remove the "
            "barriers."
        )
        require(data.barriers is None, text)
        times = data.steps.times[data.steps.codes]
        self.field = AxialField(data.samples, times, "time", data.design, scale, given, start or Start())
        self.learned = self.field.parameters
        self.variogram, self.findings = self.field.variogram, [*data.design.findings, *self.field.findings]
        if self.failures:
            names = listing(data.steps.labels[step] for step in self.failures)
            text = tr("These steps have no usable sample, so they are mapped from the others alone: {names}.")
            self.findings.append(notice("steps-borrowed", text.format(names=names)))
        self.failures, self.can_hold_out = {}, self.field.can_hold_out

    @property
    def held_out(self) -> Prediction:
        """Each sample from the other stations, at all times."""
        return self.field.held_out

    def groups(self, source: Model, steps: Sequence[int]) -> Iterator[Bands]:
        """One step at a time."""
        for step in steps:
            time = float(self.data.steps.times[step])
            yield AxialBand(source, self.field, Level(self.data.steps.labels[step], time, time), self.covariates)

    def predict(self, places: Locations, steps: np.ndarray, times: np.ndarray, target: Target) -> Prediction:
        """The `target` at any position in time, between the steps too."""
        rows = np.flatnonzero(np.isfinite(times))
        parts = [(rows, self.field.predict(places.take(rows), times[rows], target))] if len(rows) else []
        return with_gaps(len(places), parts)

    def summary(self) -> list[str]:
        """Lines on any transform, the trend and the variogram."""
        unit = [tr("Ranges in time are in days.")] if self.data.steps.is_in_days and not self.field.is_constant else []
        return [*self.scale.summary(), *self.field.summary(), *unit]
