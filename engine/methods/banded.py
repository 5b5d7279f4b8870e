"""The part shared by methods whose samples lie at several depths or steps, which one of their covariates holds."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from ..data.classes import Classes, is_present
from ..data.cleaning import skip_incomplete, skip_rows
from ..data.places import Repeats, merge_within_levels
from ..data.samples import Samples
from ..distributions.scale import Scale, checked_bounds
from ..distributions.transforms import fit_transform
from ..runtime import listing, require, tr
from ..trend.formula import Formula
from ..variograms.model import Variogram
from ..variograms.shapes import SHAPES
from ..variograms.structure import AXIS_NAMES, AXIS_OPTIONS
from .base import Model
from .formula import FormulaMethod
from .start import Start


class BandedMethod(FormulaMethod):
    """Rows at one place are merged only if they are at one level too, and validation holds each place out whole.

    These methods transform and bound the values themselves, since each band's distribution depends on it.
    """

    variogram: str | Variogram | None
    transform: str
    offset: float
    minimum: float | None
    maximum: float | None

    level_noun: ClassVar[str]
    takes_limits = takes_errors = True

    def __post_init__(self) -> None:
        checked_bounds(self.minimum, self.maximum)

    @property
    @abstractmethod
    def _column(self) -> str:
        """The name of the covariate that holds the levels."""

    @abstractmethod
    def _with_levels(self, samples: Samples) -> Samples:
        """The samples with that covariate checked, and in the form that the method works with."""

    @property
    def repeats(self) -> Repeats:
        """Rows at other depths or steps are kept."""
        return Repeats.BY_LEVEL

    @property
    def _bounds(self) -> tuple[float, float]:
        return checked_bounds(self.minimum, self.maximum)

    @property
    def _given(self) -> Variogram | None:
        if isinstance(self.variogram, str):
            return Variogram.parse(self.variogram) if self.variogram.strip() else None
        return self.variogram

    def _distances(self) -> Mapping[str, float | None]:
        terms = self._given.structures if self._given else []
        ranges = [term.range for term in terms if SHAPES[term.model].is_bounded]
        return {tr("variogram's range"): min(ranges, default=None)}

    def read_formula(self, samples: Samples) -> Formula:
        """The `formula`, checked against the covariates. If it is empty, it is the sum of all but the levels."""
        return super().read_formula(samples if self.formula.strip() else self._without_levels(samples))

    def _without_levels(self, samples: Samples) -> Samples:
        others = {name: item for name, item in samples.covariates.items() if name != self._column}
        return samples.changed(covariates=others)

    def covariates_used(self, samples: Samples) -> list[str]:
        """The covariates that the formula names, and the one that holds the levels."""
        return list(dict.fromkeys([*super().covariates_used(samples), self._column]))

    def prepare(self, samples: Samples) -> Samples:
        """Skip incomplete rows, sort the rest by place, and merge those that share a place and a level."""
        covariates = listing(samples.covariates) or tr("none")
        text = tr(
            "{title} needs each sample's {level} as the covariate '{column}', and the samples have: {covariates}. Add "
            "it, or name the one that holds it."
        ).format(title=self.title, level=self.level_noun, column=self._column, covariates=covariates)
        require(self._column in samples.covariates, text)
        samples = skip_incomplete(self._with_levels(samples))
        reason = tr("with no {level}").format(level=self.level_noun)
        samples = skip_rows(samples, is_present(samples.covariates[self._column]), reason)
        samples = self._mappable(samples, along_tracks=False)
        column = samples.covariates[self._column]
        level = column.codes if isinstance(column, Classes) else np.unique(column, return_inverse=True)[1]
        return merge_within_levels(samples, level, Repeats.MERGE_COINCIDENT if self._given else Repeats.MERGE_NEAR)

    def _scale(self, samples: Samples) -> Scale:
        """That of the settings. Equal values need no transform."""
        if self.transform in ("auto", "none") or np.ptp(samples.values) == 0:
            return Scale(low=self._bounds[0], high=self._bounds[1])
        low, high = self._bounds
        # A square is never negative anyway, and within bounds its moments are quicker.
        low = max(low, -self.offset) if self.transform == "sqrt" else low
        return Scale(fit_transform(self.transform, samples, self.offset), self.offset, low, high)

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        return self._fit(samples, start)


def along_axis(variogram: Variogram, axis: str) -> Variogram:
    """A given variogram in which every structure has a range along the `axis`. Depth's is by default the horizontal."""
    for term in variogram.structures:
        text = tr(
            "Every structure of the variogram needs its range in {axis}, as in 1 Exp(500, {option}=2). Add it, or "
            "leave the variogram empty."
        ).format(axis=AXIS_NAMES[axis], option=AXIS_OPTIONS[axis])
        require(term.axis == axis or (axis == "depth" and not term.axis), text)
    terms = (
        replace(term, axis=axis, axis_range=term.range) if term in variogram.structures and not term.axis else term
        for term in variogram.terms
    )
    return Variogram(tuple(terms))
