"""Thin-plate smoothing splines, with optional linear covariates."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import OBSERVATION, SIGNAL, Target
from ..distributions.prediction import Prediction
from ..methods.abilities import Aimable
from ..methods.base import Model
from ..methods.formula import DesignModel, FormulaMethod
from ..methods.start import Start
from ..numerics.far_field import FAR_FIELD_USED
from ..runtime import notice, require, tr, tr_later
from ..trend.design import Design, require_spread
from ..trend.formula import Formula
from .spline_patchwork import SplinePatchwork
from .spline_system import Spectrum, SplineProblem, SplineSystem, smoothing_by_gcv

ALL_POINTS_UP_TO = 2200
# Relative to the usual one. A sample with no error would have an infinite weight.
_LEAST_ERROR = 0.02


@dataclass(frozen=True)
class ThinPlateSpline(FormulaMethod):
    """The surface that bends least for its closeness to the samples (Wahba, 1990), with optional linear covariates.

    The standard deviation is that of a new observation, with the spline taken as a Gaussian process. Above 2,200 points
    it is fitted in blended patches. The model's results are "smoothing", "effective_df" and "gcv".

    Parameters
    ----------
    smoothing : float, optional
        The lambda of R's fields, on unscaled coordinates. 0 interpolates. By default it is selected by generalised
        cross-validation (GCV).
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int
        Of the polynomial in the coordinates, up to 5. A plane is always included.

    Raises
    ------
    GeostatError
        From `fit`, if the smoothing is negative, or the points are too few or lie on one line.

    Examples
    --------
    >>> from geostatmap.engine import Samples, ThinPlateSpline
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> model = ThinPlateSpline(smoothing=0).fit(samples)
    >>> model.predict([[100, 100], [50, 50]]).mean.round(2).tolist()
    [6.0, 3.0]
    """

    smoothing: float | None = None
    formula: str = ""
    degree: int = 0

    title = tr_later("Thin-plate spline")
    takes_errors = True

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the smoothing is to be selected."""
        return Repeats.MERGE_NEAR if self.smoothing is None else Repeats.MERGE_COINCIDENT

    def read_formula(self, samples: Samples) -> Formula:
        """Parse the formula, and add the plane that is part of every thin-plate spline.

        Parameters
        ----------
        samples : Samples
            The formula's names are checked against their covariates.

        Returns
        -------
        Formula
            With an intercept, and a degree of at least 1.
        """
        return replace(Formula.read(self.formula, samples, max(self.degree, 1)), intercept=True)

    def _fit(self, samples: Samples, start: Start) -> SplineModel:
        require(self.smoothing is None or self.smoothing >= 0, tr("The smoothing cannot be negative. Leave it unset."))
        require_spread(samples, tr("A spline"))
        design = Design(self.read_formula(samples), samples)
        text = tr(
            "Too few points: choosing the smoothing needs at least {needed}, and there are {count}. Set the smoothing "
            "to 0 to interpolate."
        ).format(needed=design.width + 3, count=len(samples))
        require(self.smoothing is not None or len(samples) >= design.width + 3, text)
        return SplineModel(self, samples, design, start.keep(self.smoothing))


class SplineModel(Aimable, DesignModel):
    """A fitted spline. `smoothing` is in the user's units, and the `system` works on scaled coordinates."""

    method: ThinPlateSpline
    has_leave_one_out, target = True, OBSERVATION

    def __init__(self, method: ThinPlateSpline, samples: Samples, design: Design, smoothing: float | None) -> None:
        is_large = len(samples) > ALL_POINTS_UP_TO
        text = tr(
            "The spline is approximate: with this many points, it is fitted in overlapping patches that are blended."
        )
        findings = [notice("approximate-neighbourhood", text)] if is_large else []
        super().__init__(method, samples, design, *findings)
        self._centre, self._size = samples.coordinates.mean(axis=0), samples.diameter
        # From fields' kernel, r² log r / 8π on the user's coordinates, to ours.
        self.unit = 16 * math.pi / self._size**2
        self._usual_error, precision = 1.0, None
        if samples.errors is not None and samples.errors.any():
            # As in fields, the weights are one over the errors' variances.
            self._usual_error, self.target = float(np.median(samples.errors[samples.errors > 0])), SIGNAL
            precision = self._usual_error / np.maximum(samples.errors, _LEAST_ERROR * self._usual_error)
            self.unit *= self._usual_error**2
        self._is_weighted = precision is not None
        given = None if smoothing is None else smoothing * self.unit
        data = self._scaled(samples.coordinates), design.matrix, samples.values, precision
        self.system: SplineSystem | SplinePatchwork
        if is_large:
            self.system = SplinePatchwork(*data, given)
            self.spectra = self.system.spectra
        else:
            problem = SplineProblem(*data)
            self.spectra = [Spectrum(problem)] if given is None else []
            self.system = SplineSystem(problem, smoothing_by_gcv(self.spectra) if given is None else given)
        self.smoothing = self.parameters = self.system.smoothing / self.unit
        self._scale = self.system.energy / self.system.freedom

    def _scaled(self, coordinates: np.ndarray) -> np.ndarray:
        return (coordinates - self._centre) / self._size

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        targets = self._scaled(locations.coordinates)
        mean, variance, is_expanded = self.system.predict(targets, self.design.at(locations), uncertainty)
        if self._is_weighted:
            variance = variance + self.system.smoothing * (self._error_share(locations) - 1)
        sd = np.sqrt(self._scale * np.maximum(variance, 0)) if uncertainty else None
        return Prediction(mean, sd, tallies={FAR_FIELD_USED: len(locations) if is_expanded else 0})

    def _error_share(self, locations: Locations) -> np.ndarray | float:
        """The target's own error variance, relative to the usual one."""
        if not self.target.with_error:
            return 0.0
        return 1.0 if locations.errors is None else (locations.errors / self._usual_error) ** 2

    def aimed_at(self, target: Target) -> Model:
        """A copy that predicts the signal or observations, which only measurement errors tell apart."""
        return super().aimed_at(target) if self._is_weighted or target.is_area else self

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each from the spline of the others at the same smoothing."""
        mean, variance = self.system.leave_one_out(index)
        return Prediction(mean, np.sqrt(self._scale * variance))

    def results(self) -> dict[str, Any]:
        """The "smoothing", "effective_df" and "gcv", which is None for a spline that interpolates."""
        gcv = self.system.gcv if self.smoothing else None
        return {"smoothing": self.smoothing, "effective_df": self.system.effective_df, "gcv": gcv}

    def summary(self) -> list[str]:
        """A line on the smoothing, the effective degrees of freedom and the noise that they imply."""
        if not self.smoothing:
            return [tr("The spline passes exactly through the samples.")]
        how = tr("chosen by GCV") if self.spectra else tr("as given")
        noise = math.sqrt(self._scale * self.system.smoothing)
        text = tr(
            "Smoothing {smoothing:.5g}, {how}: {freedom:.2f} effective degrees of freedom, and noise with a standard "
            "deviation of {noise:.4g}."
        )
        return [text.format(smoothing=self.smoothing, how=how, freedom=self.system.effective_df, noise=noise)]

    def linear_terms(self) -> tuple[np.ndarray, np.ndarray]:
        """Working coefficients, and their covariance, which is meaningful for the covariates only."""
        return self.system.coefficients, self._scale * self.system.trend_form
