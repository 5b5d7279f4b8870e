"""What the ways of mapping a series have in common: its data, and what each must provide."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area, Target
from ..distributions.prediction import Prediction, Stitched
from ..distributions.scale import Scale
from ..distributions.side_by_side import unknown
from ..methods.bands import Bands
from ..methods.base import Model
from ..runtime.findings import Finding, warning
from ..runtime.progress import checkpoint
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.model import Variogram
from .steps import Steps

NO_SAMPLES = "it has no usable sample."
_NO_STEP = warning("level-missing", "no-data, because their step is missing, or is not one that was mapped.")


@dataclass(frozen=True, eq=False)
class SeriesData:
    """Prepared `samples` with their `steps`, which are no longer among their covariates, and the trend's `formula`."""

    samples: Samples
    steps: Steps
    formula: Formula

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

    def only(self, steps: Sequence[int]) -> SeriesData:
        """The samples of these steps."""
        if len(steps) == len(self.sampled):
            return self
        return self.take(np.isin(self.steps.codes, steps))

    def take(self, index: np.ndarray) -> SeriesData:
        """Some of the samples."""
        return replace(self, samples=self.samples.take(index), steps=self.steps[index])


def rows_by_step(codes: np.ndarray, count: int) -> list[np.ndarray]:
    """For each of `count` steps, the positions that have its code."""
    order = np.argsort(codes, kind="stable").astype(np.int32)
    return np.split(order, np.searchsorted(codes[order], np.arange(count)))[1:]


# Fits other samples in the same way.
Refit = Callable[[SeriesData], "Sharing"]


class Sharing(ABC):
    """A fitted series. `failures` says why a step has no map. `widest` is the most bands in a group."""

    title: str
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
        raise NotImplementedError

    @abstractmethod
    def refit(self, is_settled: bool) -> Refit:
        """How to fit other samples: starting from this fit's parameters or, if `is_settled`, keeping them."""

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


class OneVariogram(Sharing):
    """One `variogram` serves all the steps. It is fitted from `start`, or is `start` itself if the fit `is_settled`.

    A `given` variogram serves as it stands.
    """

    variogram: Variogram

    def __init__(
        self,
        data: SeriesData,
        scale: Scale,
        given: Variogram | None = None,
        start: Variogram | None = None,
        is_settled: bool = False,
    ) -> None:
        super().__init__(data, scale)
        self._given = given
        self._fit(start, is_settled)

    @abstractmethod
    def _fit(self, start: Variogram | None, is_settled: bool) -> None: ...


def with_gaps(count: int, parts: Sequence[tuple[np.ndarray, Prediction]]) -> Prediction:
    """The `parts` put together, with the other places tallied as having no step."""
    prediction = Stitched(count, parts)
    prediction.tallies += Counter({_NO_STEP: count - sum(len(rows) for rows, _ in parts)})
    return prediction


class EmptyBand(Bands):
    """The band of a step that could not be mapped."""

    def _each(self, locations: Locations, uncertainty: bool) -> list[Prediction]:
        return [unknown(len(locations))]

    def _each_over(self, area: Area) -> list[Prediction]:
        return [unknown(1)]
