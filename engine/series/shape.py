"""The covariance model of steps that share a variogram's shape, each with a trend and a sill of its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..barriers.model import FOR_FOLDS, FOR_SERIES, Lattices
from ..data.barriers import Barriers
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..kriging.covariance import Covariance, singular
from ..kriging.covariance_model import CovarianceModel, Fit
from ..numerics.linear import spread_sample
from ..runtime import Finding, attempting, checkpoint, reason_of, stage
from ..variograms.model import Variogram
from ..variograms.stability import stabilised
from .pooling import fit_shape, learnt_prior, telling_steps, vague_prior
from .sharing import SeriesData
from .step_equations import Prior, StepEquations, sill_of

_STEPS_TO_LEARN_FROM, _PAIRS_TO_LEARN_FROM = 200, 5_000_000
_FEWEST_FOR_A_CONSTANT = 5
_MOST_IN_ONE_MATRIX = 2000


def most_stations(barriers: Barriers | None) -> int:
    """Larger steps are kriged as single maps are, which has faster ways for them."""
    return 400 if barriers else 1200


class Pooled:
    """A shape's `covariance` among the stations, with the `prior` that the steps share and each one's `sills`."""

    prior: Prior

    def __init__(self, covariance: Covariance, is_whole: bool) -> None:
        self.covariance, self.sills = covariance, dict[int, float]()
        self._whole = covariance.among(np.arange(len(covariance.sites))) if is_whole else None

    def correlation(self, stations: np.ndarray) -> np.ndarray:
        """Among these stations, with the nugget."""
        return self.covariance.among(stations) if self._whole is None else self._whole[np.ix_(stations, stations)]


class SharedShapeModel(CovarianceModel):
    """For the `scores` of the `data`. A `given` variogram serves every step as it stands. Its evidence is `Pooled`.

    `station` numbers the samples' places. `constants` are the steps whose values are all equal, and `failures` those
    whose equations were singular.
    """

    def __init__(self, data: SeriesData, scores: Samples, given: Variogram | None) -> None:
        self.given, self._is_fixed, self._data, self._design = given, given is not None, data, data.design.matrix
        # The samples are sorted by place.
        is_new = np.r_[True, np.diff(scores.coordinates, axis=0).any(axis=1)]
        self.station, self._stations = np.cumsum(is_new, dtype=np.int32) - 1, scores.take(is_new).with_errors(None)
        self.lattices = Lattices(data.barriers, self._stations.coordinates) if data.barriers else None
        fewest = _FEWEST_FOR_A_CONSTANT if np.ptp(scores.values) > 0 else 1
        each = ((step, scores.values[data.rows[step]]) for step in ([] if given else data.sampled))
        self.constants = {step: float(own[0]) for step, own in each if len(own) >= fewest and np.ptp(own) == 0}
        self.failures: dict[int, str] = {}

    def rows(self, step: int, most: int = 0) -> np.ndarray:
        """The positions of the step's samples, or of as many as one system takes."""
        rows = self._data.rows[step]
        return rows[spread_sample(len(rows), most or most_stations(self._data.barriers))]

    def fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """The shape by a composite REML, and then the sills, drawn together as by Smyth (2004)."""
        data, findings = self._data, list[Finding]()
        steps, variogram = [data.rows[step] for step in data.sampled], self.given
        with stage(0, 0.6):
            if self._is_fixed:
                fullest = imputed.take(max(steps, key=len))
                variogram = stabilised(variogram, fullest, fullest.values - fullest.values.mean(), findings)
            variogram = variogram or fit_shape(samples, self._design, steps, start, self.lattices)
        covariance = Covariance(variogram, self._stations)
        if self.lattices:
            covariance = self.lattices.covariance(self._stations, variogram, FOR_FOLDS if data.is_draft else FOR_SERIES)
            findings += self.lattices.findings(covariance.field.lattice)
        pairs = sum(min(len(rows), most_stations(data.barriers)) ** 2 for rows in steps)
        is_dear = bool(self.lattices) or len(self._stations) ** 2 < pairs
        pooled = Pooled(covariance, is_dear and len(self._stations) <= _MOST_IN_ONE_MATRIX)
        pooled.prior = self._learnt(pooled, imputed, steps, pairs)
        with stage(0.6, 1):
            for step in self._each([step for step in data.sampled if step not in self.constants]):
                with self._failing(step):
                    pooled.sills[step] = sill_of(*self._of(pooled, imputed, self.rows(step)), pooled.prior)
        return Fit(variogram, findings, pooled)

    def _each(self, steps: list[int]) -> Iterator[int]:
        for done, step in enumerate(steps):
            checkpoint(done / len(steps))
            if step not in self.failures:
                yield step

    @contextmanager
    def _failing(self, step: int) -> Iterator[None]:
        with attempting(np.linalg.LinAlgError) as failed:
            yield
        if failed:
            self.failures[step] = reason_of(singular())

    def _of(self, pooled: Pooled, scores: Samples, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray, Samples]:
        return pooled.correlation(self.station[rows]), self._design[rows], scores.take(rows)

    def _learnt(self, pooled: Pooled, scores: Samples, steps: Sequence[np.ndarray], pairs: int) -> Prior:
        if self._is_fixed:
            return vague_prior(self._design, steps, 1.0, np.inf)
        vague = vague_prior(self._design, steps, float(scores.values.var()) or 1.0, 1e-6)
        count, systems = min(_STEPS_TO_LEARN_FROM, max(5, len(steps) * _PAIRS_TO_LEARN_FROM // pairs)), []
        for rows in telling_steps(scores.values, steps, count):
            own = self._of(pooled, scores, rows[spread_sample(len(rows), most_stations(self._data.barriers))])
            systems.append(StepEquations(*own, sill_of(*own, vague), vague))
        return learnt_prior(systems, vague)

    def equations(self, scores: Samples, pooled: Pooled, step: int, most: int = 0) -> StepEquations:
        """Those of one step, with at `most` so many samples."""
        return StepEquations(*self._of(pooled, scores, self.rows(step, most)), pooled.sills[step], pooled.prior)

    def leave_one_out(self, samples: Samples, fit: Fit, index: np.ndarray) -> Prediction:
        """Each from the others of its step."""
        found, wanted = np.full((2, len(samples)), np.nan), set(self._data.steps.codes[index].tolist())
        for step in self._each([step for step in fit.evidence.sills if step in wanted]):
            with self._failing(step):
                found[:, self.rows(step)] = self.equations(samples, fit.evidence, step).left_out()
        return Prediction(found[0, index], np.sqrt(found[1, index]))
