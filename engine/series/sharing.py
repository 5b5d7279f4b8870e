"""What the ways of mapping a series have in common: its data, and what each must provide."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..barriers.method import BarrierKriging
from ..data.barriers import Barriers
from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Target
from ..distributions.prediction import Prediction, Stitched
from ..distributions.scale import Scale
from ..kriging.methods import ExternalDriftKriging, OrdinaryKriging
from ..methods.bands import Bands
from ..methods.base import Method, Model
from ..runtime import Finding, GeostatError, checkpoint, tr, tr_later, warning
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.model import Variogram
from .steps import Steps

NO_SAMPLES = tr_later("it has no usable sample.")
_NO_STEP = warning("level-missing", tr_later("no-data, because their step is missing, or is not one that was mapped."))


@dataclass(frozen=True, eq=False)
class SeriesData:
    """Prepared `samples` with their `steps`, which are no longer among their covariates, and the trend's `formula`.

    They lie among any `barriers`. A fit that `is_draft` makes no map.
    """

    samples: Samples
    steps: Steps
    formula: Formula
    barriers: Barriers | None = None
    is_draft: bool = False

    @cached_property
    def rows(self) -> list[np.ndarray]:
        """For each step, the positions of its samples."""
        return rows_by_step(self.steps.codes, len(self.steps.labels))

    @cached_property
    def sampled(self) -> list[int]:
        """The steps that have samples, in order of time."""
        return [step for step in np.argsort(self.steps.times, kind="stable").tolist() if len(self.rows[step])]

    @cached_property
    def design(self) -> Design:
        """One for all the steps, so that their coefficients can be compared."""
        return Design(self.formula, self.samples)

    def kriging(self, variogram: Variogram | None) -> Method:
        """The method that kriges one step with this trend and these barriers."""
        formula = str(self.formula) if self.formula.terms else "1"
        if self.barriers:
            return BarrierKriging(*self.barriers.shapes, variogram=variogram, formula=formula)
        return ExternalDriftKriging(variogram, formula=formula) if self.formula.terms else OrdinaryKriging(variogram)

    def only(self, steps: Sequence[int]) -> SeriesData:
        """The samples of these steps."""
        if len(steps) == len(self.sampled):
            return self
        index = np.isin(self.steps.codes, steps)
        return replace(self, samples=self.samples.take(index), steps=self.steps[index])


def rows_by_step(codes: np.ndarray, count: int) -> list[np.ndarray]:
    """For each of `count` steps, the positions that have its code."""
    order = np.argsort(codes, kind="stable").astype(np.int32)
    return np.split(order, np.searchsorted(codes[order], np.arange(count)))[1:]


class SeriesParameters(NamedTuple):
    """The name of the `sharing`, the `scale`, and what that way of sharing `learned`."""

    sharing: str
    scale: Scale
    learned: Any


class Sharing(ABC):
    """A fitted series. `failures` says why a step has no map. `widest` is the most bands in a group."""

    name: str
    title: str
    learned: Any
    widest = 1
    can_hold_out = False
    variogram: Variogram | None = None

    def __init__(self, data: SeriesData, scale: Scale) -> None:
        self.data, self.scale = data, scale
        self.failures = {step: NO_SAMPLES for step, rows in enumerate(data.rows) if len(rows) == 0}
        self.findings: list[Finding] = []

    @property
    def covariates(self) -> list[str]:
        """Those that places need, beside their step."""
        return self.data.formula.covariates(self.data.samples)

    @property
    def held_out(self) -> Prediction:
        """Each sample's prediction without its station, for a fit that `can_hold_out`."""
        text = tr("Steps that are mapped each on its own must be refitted to leave a station out. Use cross_validate.")
        raise GeostatError(text)

    @property
    def parameters(self) -> SeriesParameters:
        """What was chosen and learned."""
        return SeriesParameters(self.name, self.scale, self.learned)

    @abstractmethod
    def groups(self, source: Model, steps: Sequence[int]) -> Iterator[Bands]:
        """The maps of these steps, in order."""

    @abstractmethod
    def summary(self) -> list[str]:
        """Lines on what was fitted."""

    def predict(self, places: Locations, steps: np.ndarray, times: np.ndarray, target: Target) -> Prediction:
        """The `target` at places that each have a step, or -1, and a position in time."""
        parts = []
        for step, rows in enumerate(rows_by_step(steps, len(self.data.rows))):
            if len(rows) and step not in self.failures:
                checkpoint()
                parts.append((rows, self._predict_step(step, places.take(rows), target)))
        return with_gaps(len(places), parts)

    def _predict_step(self, step: int, places: Locations, target: Target) -> Prediction:
        raise NotImplementedError


def with_gaps(count: int, parts: Sequence[tuple[np.ndarray, Prediction]]) -> Prediction:
    """The `parts` put together, with the other places tallied as having no step."""
    prediction = Stitched(count, parts)
    prediction.tallies += Counter({_NO_STEP: count - sum(len(rows) for rows, _ in parts)})
    return prediction
