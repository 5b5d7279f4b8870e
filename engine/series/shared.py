"""A series whose steps share a variogram's shape, each with a trend and a sill of its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ..data.locations import Locations
from ..data.places import same_place_tolerance
from ..data.targets import Target
from ..distributions.back_transformed import in_units
from ..distributions.prediction import Prediction
from ..kriging.covariance import singular
from ..kriging.methods import ExternalDriftKriging, OrdinaryKriging
from ..kriging.observations import limits_used
from ..methods.bands import Bands
from ..methods.base import Method, Model
from ..methods.transformed import Transformed, transform_summary
from ..numerics.linear import diagonals, spread_sample
from ..runtime.findings import listing, notice, plural, warning
from ..runtime.progress import checkpoint, stage
from ..variograms.model import Variogram
from ..variograms.stability import stabilised
from .network import Network, NetworkBands
from .pooling import fit_shape, learnt_prior, telling_steps, vague_prior
from .separate import Separate
from .sharing import OneVariogram, Refit
from .step_system import Prior, StepSystem, StepValues, settled_step

# Larger steps are kriged as single maps are, which has faster ways for them.
MOST_STATIONS = 1200
_MOST_IN_A_GROUP, _ENTRIES_IN_A_GROUP = 64, 20_000_000
_STEPS_TO_LEARN_FROM, _PAIRS_TO_LEARN_FROM = 200, 5_000_000
_FEWEST_FOR_A_CONSTANT = 5
_FLAT_SHARE = 0.9
_STEPS_SHOWN, _STATIONS_SHOWN = 40, 200


class SharedShape(OneVariogram):
    """A fitted `variogram` has a sill of 1, which each step scales."""

    title = "one variogram shape"
    can_hold_out = True
    widest = _MOST_IN_A_GROUP

    def _fit(self, start: Variogram | None, is_settled: bool) -> None:
        data, scale, given = self.data, self.scale, self._given
        self._scores = scale.of(data.samples) if scale.is_transformed else data.samples
        self._matrix = data.design.matrix
        self._tolerance, steps = same_place_tolerance(data.samples), [data.rows[step] for step in data.sampled]
        self.findings += data.design.findings
        # The samples are sorted by place.
        self._site = np.cumsum(np.r_[False, np.diff(data.samples.coordinates, axis=0).any(axis=1)], dtype=np.int32)
        with stage(0, 0.6):
            if given:
                fullest = self._scores.take(max(steps, key=len))
                self.variogram = stabilised(given, fullest, fullest.values - fullest.values.mean(), self.findings)
            else:
                self.variogram = start if start and is_settled else fit_shape(self._scores, self._matrix, steps, start)
        self._offset = self.variogram.offset(data.samples.diameter)
        self._prior = self._learnt(steps)
        self._steps: dict[int, StepValues] = {}
        self._constants: dict[int, float] = {}
        self._held_out = np.full((2, len(data.samples)), np.nan)
        with stage(0.6, 1):
            for done, step in enumerate(data.sampled):
                checkpoint(done / len(data.sampled))
                try:
                    self._settle(step)
                except np.linalg.LinAlgError:
                    self.failures[step] = str(singular())
        self._note()

    def _correlation(self, sites: np.ndarray) -> np.ndarray:
        matrix = self.variogram.signal_between(sites, sites, exact=True) + self._offset
        diagonals(matrix)[:] += self.variogram.noise
        return matrix

    def _system(self, rows: np.ndarray, prior: Prior) -> StepSystem:
        rows = rows[spread_sample(len(rows), MOST_STATIONS)]
        scores = self._scores.take(rows)
        return settled_step(self._correlation(scores.coordinates), self._matrix[rows], scores, prior)

    def _learnt(self, steps: Sequence[np.ndarray]) -> Prior:
        if self._given:
            return vague_prior(self._matrix, steps, 1.0, np.inf)
        vague = vague_prior(self._matrix, steps, float(self._scores.values.var()) or 1.0, 1e-6)
        pairs = sum(min(len(rows), MOST_STATIONS) ** 2 for rows in steps)
        count = min(_STEPS_TO_LEARN_FROM, max(5, len(steps) * _PAIRS_TO_LEARN_FROM // pairs))
        chosen = telling_steps(self._scores.values, steps, count)
        return learnt_prior([self._system(rows, vague) for rows in chosen], vague)

    def _settle(self, step: int) -> None:
        rows, values = self.data.rows[step], self._scores.values[self.data.rows[step]]
        is_everywhere = len(rows) >= _FEWEST_FOR_A_CONSTANT or np.ptp(self._scores.values) == 0
        if not self._given and is_everywhere and np.ptp(values) == 0:
            self._constants[step] = float(values[0])
            self._held_out[:, rows] = [[values[0]], [0.0]]
            return
        system = self._system(rows, self._prior)
        self._steps[step] = system.step
        if len(rows) <= MOST_STATIONS:
            left_out, own = system.left_out(), self._scores.errors
            stand_ins = (
                0.0 if system.step.errors is None else system.step.errors - (0.0 if own is None else own[rows] ** 2)
            )
            self._held_out[:, rows] = left_out.mean, np.sqrt(np.maximum(left_out.known_sd() ** 2 - stand_ins, 0))

    def _note(self) -> None:
        labels = self.data.steps.labels
        if self._scores.is_censored.any():
            self.findings.append(limits_used(self._scores))
        if self._constants and self._steps:
            names = listing(labels[step] for step in self._constants)
            text = f"In {plural(len(self._constants), 'step')} all values are equal, so the map is that value: {names}."
            self.findings.append(notice("constant", text))
        if self._steps and not self._given and self.variogram.nugget > _FLAT_SHARE and self.data.design.is_constant:
            text = "The variogram is nearly a pure nugget: nearby samples are no more alike, so the maps are flat."
            self.findings.append(warning("pure-nugget", text))

    @property
    def held_out(self) -> Prediction:
        """Each sample from the others of its step."""
        return in_units(Prediction(*self._held_out), self.scale)

    def some_residuals(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """For a few steps, some sites and their residuals from the trend, in roots of the step's sill."""
        steps, found = list(self._steps), []
        for index in spread_sample(len(steps), _STEPS_SHOWN):
            rows = self.data.rows[steps[index]]
            rows = rows[spread_sample(len(rows), _STATIONS_SHOWN)]
            system = self._system(rows, self._prior)
            residuals = self._scores.values[rows] - self._matrix[rows] @ system.coefficients
            found.append((self._scores.coordinates[rows], residuals / system.step.sill**0.5))
        return found

    def refit(self, is_settled: bool) -> Refit:
        """The same scale, and a shape that starts from this one."""
        return partial(SharedShape, scale=self.scale, given=self._given, start=self.variogram, is_settled=is_settled)

    def as_separate(self, transform: str) -> Separate:
        """For steps with too many samples: each kriged on its own, with the shape and its own sill."""
        methods: list[Method] = []
        for step in range(len(self.data.rows)):
            variogram = self.variogram.scaled(self._steps[step].sill) if step in self._steps else None
            kriging = ExternalDriftKriging(variogram, formula=str(self.data.formula))
            inner = OrdinaryKriging(variogram) if self.data.design.is_constant else kriging
            low, high = (bound if np.isfinite(bound) else None for bound in (self.scale.low, self.scale.high))
            methods.append(Transformed(inner, transform, self.scale.offset, low, high))
        separate = Separate(self.data, methods)
        separate.title, separate.variogram = self.title, self.variogram
        return separate

    def _network(self, steps: Sequence[int]) -> Network:
        rows = [self.data.rows[step] if step in self._steps else np.empty(0, dtype=int) for step in steps]
        every = np.concatenate(rows)
        _, first, station = np.unique(self._site[every], return_index=True, return_inverse=True)
        sites = self._scores.coordinates[every[first]]
        network = Network(self.variogram, self._offset, sites, self._correlation(sites), self._tolerance)
        for step, own, stations in zip(steps, rows, np.split(station, np.cumsum(list(map(len, rows))))):
            if step in self._steps:
                network.add(stations, self._matrix[own], self._steps[step], self._prior)
            else:
                network.add_constant(self._constants.get(step, np.nan))
        return network

    def _runs(self, steps: Sequence[int]) -> Iterator[list[int]]:
        """Consecutive steps with much the same stations."""
        run, stations, most = list[int](), set[int](), 0
        for step in steps:
            own = set(self._site[self.data.rows[step]].tolist()) if step in self._steps else set()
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
        trend = [] if self.data.design.is_constant else [f"Trend: {self.data.formula}, fitted for each step."]
        if not self._steps:
            return []
        how = "Variogram of every step, as given" if self._given else "Variogram's shape, which each step scales"
        return [*transform_summary(self.scale), *trend, f"{how}: {self.variogram.rounded()}."]
