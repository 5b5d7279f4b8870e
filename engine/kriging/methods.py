"""Ordinary, simple, universal and external-drift kriging: presets over one system."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import SIGNAL, Target
from ..distributions.area_mean import AreaPoints
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..methods.base import Method, Model
from ..methods.formula import DesignModel, FormulaMethod
from ..numerics.neighbours import Neighbourhood
from ..runtime.errors import require
from ..runtime.findings import Finding, notice
from ..runtime.progress import stage
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.fitting import VariogramFit
from ..variograms.settings import VariogramSettings, VariogramSource
from .covariance import TargetCovariance
from .observations import observe
from .system import KrigingSystem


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
    takes_limits = True

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variogram is fitted automatically."""
        return VariogramSettings.of(self.variogram).repeats

    def _distances(self) -> Mapping[str, float | None]:
        own = {"block size": self.block_size, "search radius": self.radius}
        return {**own, **VariogramSettings.of(self.variogram).distances()}

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"trend": value, "kriged_residual": 0.0}

    def _known_coefficients(self, design: Design) -> np.ndarray | None:
        return None

    def _fit_constant(self, samples: Samples) -> Model:
        return self._fit(samples) if VariogramSettings.of(self.variogram).given else super()._fit_constant(samples)

    def _fit(self, samples: Samples) -> KrigingModel:
        return KrigingModel(self, *self.solved(samples), Target(block_size=self.block_size))

    def solved(self, samples: Samples) -> tuple[VariogramFit, KrigingSystem]:
        """Fit the variogram and set up the kriging system: the two parts from which a model is made.

        Parameters
        ----------
        samples : Samples
            Already prepared.

        Returns
        -------
        fit : VariogramFit
        system : KrigingSystem
        """
        neighbourhood = Neighbourhood(self.neighbours, self.radius, self.min_neighbours)
        design = Design(self.read_formula(samples), samples)
        known = self._known_coefficients(design)
        with stage(0, 0.7):
            fit, kriged, corrections = observe(samples, design, VariogramSettings.of(self.variogram))
        with stage(0.7, 1):
            system = KrigingSystem(
                kriged, design.matrix, fit.variogram, neighbourhood, known, self.refits_trend_locally, corrections
            )
        return fit, system


@dataclass(frozen=True)
class OrdinaryKriging(Kriging):
    """Kriging around an unknown constant mean or, with `mean`, a known one (simple kriging).

    The map passes through the samples, unless measurement error is declared. Covariates are ignored.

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

    title = "Ordinary kriging"

    def read_formula(self, samples: Samples) -> Formula:
        """Give the trend, which is a constant whatever covariates there are.

        Parameters
        ----------
        samples : Samples
            Not used.

        Returns
        -------
        Formula
            An intercept alone.
        """
        return Formula(())

    def _known_coefficients(self, design: Design) -> np.ndarray | None:
        return None if self.mean is None else np.array([float(self.mean)])


@dataclass(frozen=True)
class ExternalDriftKriging(Kriging):
    """Kriging around a trend in covariates and coordinates, which is refitted in each neighbourhood that is set.

    With a polynomial alone this is universal kriging. `RegressionKriging` keeps one trend for the whole map instead.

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

    title = "Kriging with external drift"
    expects_trend = True

    def _known_coefficients(self, design: Design) -> np.ndarray | None:
        if self.coefficients is None:
            return None
        require(
            len(self.coefficients) == len(design.names),
            f"The trend needs {len(design.names)} coefficients, for {', '.join(design.names)}, in that order, but "
            f"{len(self.coefficients)} were given. Correct the list, or leave it empty to have them estimated.",
        )
        rows = [design.names.index(name) for name in design.column_names]
        # Each working column involves only its own term and earlier ones, so the system is triangular.
        return np.linalg.solve(design.to_user[rows], np.asarray(self.coefficients, dtype=float)[rows])


class KrigingModel(DesignModel):
    """A variogram's `fit` and the kriging `system` made from it, predicting the `target`."""

    has_leave_one_out = True
    _takes_any_target = True

    def __init__(
        self, method: FormulaMethod, fit: VariogramFit, system: KrigingSystem, target: Target = SIGNAL
    ) -> None:
        findings = [*fit.findings, *system.findings, *_trend_findings(method, fit.design, target)]
        super().__init__(method, fit.samples, fit.design, *findings)
        self.fit, self.system, self.variogram, self.target = fit, system, fit.variogram, target
        TargetCovariance(system.covariance, target)  # An impossible target is refused now, and not by the first tile.

    def settled(self) -> Method:
        """The method with this fit's variogram as a given one."""
        return replace(self.method, variogram=self.fit.settled())  # type: ignore[type-var]

    @property
    def variogram_fit(self) -> VariogramFit:
        """The variogram of the residuals from the trend, with how it was fitted."""
        return self.fit

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self.system.predict(self.target, locations, self.design.at(locations), uncertainty)

    def _area_points(self, locations: Locations) -> Iterator[AreaPoints]:
        return self.system.area_points(self.target, locations, self.design.at)

    def _joint(self, places: Locations) -> AreaPoints:
        return self.system.joint(places.coordinates, self.design.at(places))

    def _layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        """The trend and the kriged residual still add up to the prediction."""
        if "trend" not in layers:
            return layers
        trend = scale.transform.inverse(layers["trend"]) - scale.offset
        return {"trend": trend, "kriged_residual": mean - trend}

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each kriged from the others with the same variogram."""
        return self.system.leave_one_out(index)

    def results(self) -> dict[str, Any]:
        """The "variogram" as text, and its "log_likelihood" if it was fitted by one."""
        return self.fit.results()

    def summary(self) -> list[str]:
        """Lines on any trend, the variogram, the neighbourhood and any blocks."""
        trend = [] if self.design.is_constant else [f"Trend: {self.design.formula}."]
        lines = [*trend, self.fit.summary(), f"Neighbourhood: {self.system.description}."]
        if self.target.is_area:
            lines.append(f"Predictions are means of blocks {self.samples.space.length(self.target.block_size)} wide.")
        return lines


def _trend_findings(method: Method, design: Design, target: Target) -> list[Finding]:
    if design.is_constant and isinstance(method, Kriging) and method.expects_trend:
        text = (
            f"There are no covariates and no polynomial degree, so {method.title.lower()} gives the map of ordinary "
            "kriging. Add covariates, or a degree, for a trend."
        )
        return [notice("no-trend", text)]
    if target.is_area and design.formula.variables:
        text = (
            "Each block takes the covariates at its centre. For the true mean of a block that spans several of their "
            "cells, first resample the rasters to the blocks' size by averaging."
        )
        return [notice("block-covariates", text)]
    return []
