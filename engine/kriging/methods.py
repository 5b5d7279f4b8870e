"""Ordinary, simple, universal and external-drift kriging: presets over one system."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import Target
from ..distributions.area_mean import area_moments
from ..distributions.matched import matched
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..methods.base import Method, Model
from ..methods.formula import FormulaMethod
from ..methods.start import Start
from ..numerics.neighbours import Neighbourhood
from ..runtime import Finding, in_language, notice, require, tr, tr_later
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.fitting import VariogramFit
from ..variograms.settings import VariogramSettings, VariogramSource
from .covariance import TargetCovariance
from .model import KrigedModel
from .observations import Observed, kriged, levelling_of
from .posterior import Posterior
from .stationary import Solving, Stationary
from .variogram import evidence_of, without_direction

AnyKrigingModel = TypeVar("AnyKrigingModel", bound="KrigingModel")


@dataclass(frozen=True)
class Kriging(FormulaMethod):
    """The settings that all kinds of kriging share. Subclasses say what the trend is.

    `variogram` is text, a `Variogram` or `VariogramSettings`; None fits one automatically. `neighbours` of 0 is
    automatic. `block_size` above 0 predicts the mean of a square with that side.
    """

    variogram: VariogramSource = None
    neighbours: int = 0
    radius: float = 0.0
    min_neighbours: int = 0
    block_size: float = 0.0

    refits_trend_locally: ClassVar[bool] = True
    expects_trend: ClassVar[bool] = False
    takes_limits = takes_errors = True

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variogram is fitted automatically."""
        return VariogramSettings.of(self.variogram).repeats

    def read_formula(self, samples: Samples) -> Formula:
        """Give the trend. That of ordinary and indicator kriging is a constant, whatever covariates there are.

        Parameters
        ----------
        samples : Samples
            With the covariates that a formula may name.

        Returns
        -------
        Formula
            The `formula` and the polynomial of `degree` or, for a method that has neither, an intercept alone.
        """
        return super().read_formula(samples) if self.expects_trend else Formula(())

    def _distances(self) -> Mapping[str, float | None]:
        own = {tr("block size"): self.block_size, tr("search radius"): self.radius}
        return {**own, **VariogramSettings.of(self.variogram).distances()}

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"trend": value, "kriged_residual": 0.0}

    def _known_coefficients(self, design: Design) -> np.ndarray | None:
        return None

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        is_given = VariogramSettings.of(self.variogram).given
        return self._fit(samples, start) if is_given else super()._fit_constant(samples, start)

    def _fit(self, samples: Samples, start: Start) -> KrigingModel:
        return self.model_of(KrigingModel, self, samples, start)

    def model_of(self, kind: type[AnyKrigingModel], method: Method, samples: Samples, start: Start) -> AnyKrigingModel:
        """Krige prepared `samples` with these settings, from a `start`.

        Returns
        -------
        KrigingModel
            Of that `kind`, as the model of the `method` that these settings serve.
        """
        design, settings = Design(self.read_formula(samples), samples), VariogramSettings.of(self.variogram)
        neighbourhood = Neighbourhood(self.neighbours, self.radius, self.min_neighbours)
        solving = Solving(neighbourhood, self._known_coefficients(design), self.refits_trend_locally)
        noted, levelling = levelling_of(samples, design, settings)
        model = Stationary(design, without_direction(settings) if levelling else settings, solving)
        observed, posterior = kriged(model, noted, start, levelling)
        return kind(method, samples, design, observed, posterior, Target(block_size=self.block_size))


@dataclass(frozen=True)
class OrdinaryKriging(Kriging):
    """Kriging around an unknown constant mean or, with `mean`, a known one (simple kriging).

    The map passes through the samples, unless measurement error is declared. Covariates are ignored. It is Matheron's
    (1963) best linear unbiased predictor, as in Cressie (1993, section 3.2).

    Predictions have the layers "trend" and "kriged_residual", which add up to the mean. The model's results are
    "variogram" and "log_likelihood", and its `variogram_fit` has the evidence for them.

    Parameters
    ----------
    variogram : str, Variogram or VariogramSettings, optional
        Text such as "0.01 Nug + 0.115 Sph(967)", or how to fit one. By default one is chosen and fitted automatically.
    neighbours : int
        How many of the nearest samples to use. 0 means all within the radius or, without one, all of them. Above
        4,000 samples (2,000 on the sphere) that is solved by iteration, and the standard deviation is found locally.
    radius : float
        Only samples within this distance are used. 0 means no limit.
    min_neighbours : int
        A place with fewer samples in its neighbourhood is predicted as NaN.
    block_size : float
        Above 0, the mean of a square with this side is predicted instead of the value at a point.
    mean : float, optional
        The known mean. It needs a variogram with a sill.

    Raises
    ------
    GeostatError
        From `fit`, if there are too few points to fit a variogram, or the kriging system is singular.

    Examples
    --------
    >>> from geostatmap.engine import OrdinaryKriging, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100]], [1.0, 2.0, 4.0])
    >>> model = OrdinaryKriging("1 Exp(200)").fit(samples)
    >>> prediction = model.predict([[0, 100], [50, 50]])
    >>> prediction.mean.round(2).tolist()
    [4.0, 2.48]
    >>> (prediction.sd > 0.01).tolist()
    [False, True]
    """

    mean: float | None = None

    title = tr_later("Ordinary kriging")

    def _known_coefficients(self, design: Design) -> np.ndarray | None:
        return None if self.mean is None else np.array([float(self.mean)])


@dataclass(frozen=True)
class ExternalDriftKriging(Kriging):
    """Kriging around a trend in covariates and coordinates, which is refitted in each neighbourhood that is set.

    With a polynomial alone this is universal kriging. `RegressionKriging` keeps one trend for the whole map instead.
    See Matheron (1969), and Wackernagel (2003) for the external drift.

    Predictions have the layers "trend" and "kriged_residual", which add up to the mean. The model's results are
    "variogram" and "log_likelihood", and its `variogram_fit` has the evidence for them.

    Parameters
    ----------
    variogram : str, Variogram or VariogramSettings, optional
        Of the residuals from the trend, or how to fit it. By default one is chosen and fitted automatically.
    neighbours : int
        How many of the nearest samples to use. 0 means all within the radius or, without one, all of them. Above
        4,000 samples (2,000 on the sphere) that is solved by iteration, and the standard deviation is found locally.
    radius : float
        Only samples within this distance are used. 0 means no limit.
    min_neighbours : int
        A place with fewer samples in its neighbourhood is predicted as NaN.
    block_size : float
        Above 0, the mean of a square with this side is predicted instead of the value at a point.
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.
    coefficients : sequence of float, optional
        Fixes the trend, in the order of the report's table: the intercept first.

    Raises
    ------
    GeostatError
        From `fit`, if the formula cannot be read, there are too few points for it, or `coefficients` has the wrong
        length.

    Examples
    --------
    >>> from geostatmap.engine import ExternalDriftKriging, Locations, Samples
    >>> places = [[0, 0], [100, 0], [0, 100], [100, 100]]
    >>> samples = Samples(places, [3.0, 5.0, 9.0, 17.0], {"height": [1, 2, 4, 8]})
    >>> model = ExternalDriftKriging("1 Exp(200)", formula="height").fit(samples)
    >>> model.predict(Locations([[50, 50]], {"height": [10]})).mean.round(2).tolist()
    [21.0]
    """

    formula: str = ""
    degree: int = 0
    coefficients: Sequence[float] | None = None

    title = tr_later("Kriging with external drift")
    expects_trend = True

    def _known_coefficients(self, design: Design) -> np.ndarray | None:
        if self.coefficients is None:
            return None
        text = tr(
            "The trend needs {needed} coefficients, for {names}, in that order, but {given} were given. Correct "
            "the list, or leave it empty to have them estimated."
        ).format(needed=len(design.names), names=", ".join(design.names), given=len(self.coefficients))
        require(len(self.coefficients) == len(design.names), text)
        rows = [design.names.index(name) for name in design.column_names]
        # Each working column involves only its own term and earlier ones, so the system is triangular.
        return np.linalg.solve(design.to_user[rows], np.asarray(self.coefficients, dtype=float)[rows])


class KrigingModel(KrigedModel):
    """A stationary field, with the `fit` of its variogram."""

    def __init__(
        self, method: Method, samples: Samples, design: Design, observed: Observed, posterior: Posterior, target: Target
    ) -> None:
        super().__init__(method, samples, design, observed, posterior)
        self.findings += tuple(_trend_findings(method, design, target))
        self.fit, self.variogram, self.target = evidence_of(samples, observed), self.parameters, target
        TargetCovariance(posterior.covariance, target)  # An impossible target is refused now, not by the first tile.

    @property
    def variogram_fit(self) -> VariogramFit:
        """The variogram of the residuals from the trend, with how it was fitted."""
        return self.fit

    def block_means(self, locations: Locations, scale: Scale) -> Prediction:
        """From the joint errors of points that fill each block. The layers are those of the scores."""
        of_scores = self._predict(locations, False)
        blocks = self.posterior.area_points(self.target, locations, self.design.at)
        mean, sd = (np.concatenate(column) for column in zip(*(area_moments(points, scale) for points in blocks)))
        prediction = matched(np.where(np.isnan(of_scores.mean), np.nan, mean), sd, *scale.support)
        prediction.tallies, prediction.layers = of_scores.tallies, of_scores.layers
        return prediction

    def results(self) -> dict[str, Any]:
        """The "variogram" as text, and its "log_likelihood" if it was fitted by one."""
        return self.fit.results()

    def summary(self) -> list[str]:
        """Lines on any trend, the variogram, the neighbourhood and any blocks."""
        neighbourhood = tr("Neighbourhood: {description}.").format(description=self.posterior.description)
        lines = [*super().summary(), self.fit.summary(), neighbourhood]
        if self.target.is_area:
            length = self.samples.space.length(self.target.block_size)
            lines.append(tr("Predictions are means of blocks {length} wide.").format(length=length))
        return lines


def _trend_findings(method: Method, design: Design, target: Target) -> list[Finding]:
    if design.is_constant and isinstance(method, Kriging) and method.expects_trend:
        text = tr(
            "There are no covariates and no polynomial degree, so {title} gives the map of ordinary kriging. Add "
            "covariates, or a degree, for a trend."
        ).format(title=in_language(method.title).lower())
        return [notice("no-trend", text)]
    if target.is_area and design.formula.variables:
        text = tr(
            "Each block takes the covariates at its centre. For the true mean of a block that spans several of their "
            "cells, first resample the rasters to the blocks' size by averaging."
        )
        return [notice("block-covariates", text)]
    return []
