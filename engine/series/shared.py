"""A series whose steps share a variogram's shape, each with a trend and a sill of its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..data.locations import Locations
from ..data.places import same_place_tolerance
from ..data.targets import Target
from ..distributions.back_transformed import in_units
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..kriging.observations import observe
from ..methods.bands import Bands
from ..methods.base import Method, Model
from ..methods.start import Start
from ..methods.transformed import Transformed
from ..numerics.linear import spread_sample
from ..runtime import listing, notice, plural, stage, tr, tr_later, warning
from ..variograms.model import Variogram
from .network import Network, NetworkBands
from .separate import Separate
from .shape import Pooled, SharedShapeModel
from .sharing import SeriesData, Sharing

_MOST_IN_A_GROUP, _ENTRIES_IN_A_GROUP = 64, 20_000_000
_FLAT_SHARE = 0.9
_STEPS_SHOWN, _STATIONS_SHOWN = 40, 200


class SharedShape(Sharing):
    """A fitted `variogram` has a sill of 1, which each step scales. A `given` one serves as it stands."""

    name, title = "shape", tr_later("one variogram shape")
    can_hold_out = True
    widest = _MOST_IN_A_GROUP
    variogram: Variogram

    def __init__(
        self, data: SeriesData, scale: Scale, given: Variogram | None = None, start: Start | None = None
    ) -> None:
        super().__init__(data, scale)
        scores = (scale.of(data.samples) if scale.is_transformed else data.samples).changed(findings=())
        self._given, self._model = given, SharedShapeModel(data, scores, given)
        with stage(0, 0.8):
            fit, self._scores, corrections, imputed, _ = observe(self._model, scores, start or Start())
        self.variogram = self.learned = fit.parameters
        self._pooled: Pooled = fit.evidence
        with stage(0.8, 1):
            held_out = self._model.leave_one_out(self._scores, fit, np.arange(len(scores)))
        variance = np.maximum(held_out.known_sd() ** 2 - corrections.pseudo_variance, 0)
        self._held_out, self._constants = np.array([held_out.mean, np.sqrt(variance)]), self._model.constants
        for step, value in self._constants.items():
            self._held_out[:, data.rows[step]] = [[value], [0.0]]
        self.failures |= self._model.failures
        self._steps = {step: sill for step, sill in self._pooled.sills.items() if step not in self.failures}
        self.findings += [*data.design.findings, *fit.findings, *imputed.findings]
        self._note()

    def _note(self) -> None:
        labels = self.data.steps.labels
        if self._constants and self._steps:
            names = listing(labels[step] for step in self._constants)
            text = tr("In {steps} all values are equal, so the map is that value: {names}.")
            steps = plural(len(self._constants), "step", "steps")
            self.findings.append(notice("constant", text.format(steps=steps, names=names)))
        if self._steps and not self._given and self.variogram.nugget > _FLAT_SHARE and self.data.design.is_constant:
            text = tr("The variogram is nearly a pure nugget: nearby samples are no more alike, so the maps are flat.")
            self.findings.append(warning("pure-nugget", text))

    @property
    def held_out(self) -> Prediction:
        """Each sample from the others of its step."""
        return in_units(Prediction(*self._held_out), self.scale)

    def some_residuals(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """For a few steps, some sites and their residuals from the trend, in roots of the step's sill."""
        steps, found = list(self._steps), []
        for index in spread_sample(len(steps), _STEPS_SHOWN):
            step = self._model.equations(self._scores, self._pooled, steps[index], _STATIONS_SHOWN)
            found.append((step.scores.coordinates, step.residuals / step.sill**0.5))
        return found

    def as_separate(self, start: Start) -> Separate:
        """For steps with too many samples: each kriged on its own, with the shape and its own sill."""
        data, scale, methods = self.data, self.scale, list[Method]()
        low, high = (bound if np.isfinite(bound) else None for bound in (scale.low, scale.high))
        for step in range(len(data.rows)):
            variogram = self.variogram.scaled(self._steps[step]) if step in self._steps else None
            methods.append(Transformed(data.kriging(variogram), scale.transform.name, scale.offset, low, high))
        separate = Separate(data, methods, start.of(None))
        separate.title, separate.variogram, separate.stands_for = self.title, self.variogram, self.parameters
        return separate

    def _network(self, steps: Sequence[int]) -> Network:
        rows = [self.data.rows[step] if step in self._steps else np.empty(0, dtype=int) for step in steps]
        every, station = np.unique(self._model.station[np.concatenate(rows)], return_inverse=True)
        network = Network(self._pooled, every, same_place_tolerance(self.data.samples))
        for step, stations in zip(steps, np.split(station, np.cumsum(list(map(len, rows))))):
            if step in self._steps:
                network.add(stations, self._model.equations(self._scores, self._pooled, step))
            else:
                network.add_constant(self._constants.get(step, np.nan))
        return network

    def _runs(self, steps: Sequence[int]) -> Iterator[list[int]]:
        """Consecutive steps with much the same stations."""
        run, stations, most = list[int](), set[int](), 0
        for step in steps:
            own = set(self._model.station[self.data.rows[step]].tolist()) if step in self._steps else set()
            joined, most = stations | own, max(most, len(own))
            is_full = len(run) == _MOST_IN_A_GROUP or len(run) * most**2 > _ENTRIES_IN_A_GROUP
            if run and (is_full or len(joined) > 1.5 * most + 50):
                yield run
                run, joined, most = [], own, len(own)
            run, stations = [*run, step], joined
        yield run

    def groups(self, source: Model, steps: Sequence[int]) -> Iterator[Bands]:
        """Steps with much the same stations are mapped together."""
        for run in self._runs(steps):
            names = [self.data.steps.labels[step] for step in run]
            yield NetworkBands(source, names, self.covariates, self._network(run), self.data.design)

    def _predict_step(self, step: int, places: Locations, target: Target) -> Prediction:
        (scores,) = self._network([step]).predict(places.coordinates, self.data.design.at(places), True, target)
        return in_units(scores, self.scale, places.errors if target.with_error else None)

    def summary(self) -> list[str]:
        """Lines on any transform, the trend and the variogram."""
        if not self._steps:
            return []
        lines = list(self.scale.summary())
        if not self.data.design.is_constant:
            lines.append(tr("Trend: {formula}, fitted for each step.").format(formula=self.data.formula))
        given, fitted = tr("Variogram of every step, as given"), tr("Variogram's shape, which each step scales")
        return [*lines, f"{given if self._given else fitted}: {self.variogram.rounded()}."]
