"""Conditional simulation: unconditional fields, bent through the data by kriging."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats, same_place_tolerance
from ..data.samples import Samples
from ..data.targets import Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..kriging.all_points import AllPoints, inverse_factor
from ..kriging.methods import ExternalDriftKriging, KrigingModel
from ..kriging.system import KrigingSystem, error_share
from ..methods.base import ConstantModel, Method, Model
from ..methods.formula import FormulaMethod
from ..numerics.patches import Patches
from ..runtime.errors import require
from ..runtime.progress import chunks
from ..variograms.fitting import VariogramFit
from ..variograms.settings import VariogramSettings, VariogramSource
from .spectral import SpectralFields, white_noise

MOST_REALISATIONS = 2000
_MOST_STORED_VALUES = 250_000_000
_CACHED_ENTRIES = 150_000
LAYER = "realisations"


@dataclass(frozen=True)
class Simulation(FormulaMethod):
    """Conditional Gaussian simulation: equally likely maps that honour the samples and vary as the variogram says.

    Unconditional fields from the spectral method are conditioned by kriging. A prediction's `mean` and `sd` are
    kriging's, and its layer "realisations" has a column for each realisation. The model's results are "variogram" and
    "log_likelihood". For values that are far from normal, wrap the method in `Transformed`.

    Parameters
    ----------
    variogram : str, Variogram or VariogramSettings, optional
        Of the residuals from the trend, or how to fit it. By default one is chosen and fitted automatically.
    realisations : int
        How many maps, from 1 to 2,000.
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.
    seed : int
        The same seed and settings give the same realisations, however the places are divided into tiles.

    Raises
    ------
    GeostatError
        If `realisations` is out of range or, from `fit`, if they do not fit in memory or the variogram has no sill.

    Examples
    --------
    >>> from geostatmap.engine import Samples, Simulation
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> model = Simulation("1 Exp(200)", realisations=3, seed=1).fit(samples)
    >>> at_sample, between = model.predict([[100, 0], [50, 50]]).layers["realisations"]
    >>> at_sample.round(2).tolist()
    [2.0, 2.0, 2.0]
    >>> len(set(between))
    3
    """

    variogram: VariogramSource = None
    realisations: int = 100
    formula: str = ""
    degree: int = 0
    seed: int = 0

    title = "Conditional simulation"
    takes_limits = True

    def __post_init__(self) -> None:
        require(
            1 <= self.realisations <= MOST_REALISATIONS,
            f"The number of realisations must be from 1 to {MOST_REALISATIONS:,}.",
        )

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variogram is fitted automatically."""
        return VariogramSettings.of(self.variogram).repeats

    def _distances(self) -> Mapping[str, float | None]:
        return VariogramSettings.of(self.variogram).distances()

    def _constant_model(self, samples: Samples) -> Model:
        return _ConstantRealisations(self, samples)

    def _fit(self, samples: Samples) -> SimulationModel:
        require(
            len(samples) * self.realisations <= _MOST_STORED_VALUES,
            f"With {len(samples):,} points, at most {_MOST_STORED_VALUES // len(samples):,} realisations "
            "fit in memory. "
            "Run several times with different seeds.",
        )
        kriging = ExternalDriftKriging(self.variogram, formula=self.formula, degree=self.degree)
        return SimulationModel(self, *kriging.solved(samples))


def _band_names(method: Simulation) -> list[str]:
    return [f"realisation {number + 1}" for number in range(method.realisations)]


def _in_units(layers: Mapping[str, np.ndarray], scale: Scale) -> Mapping[str, np.ndarray]:
    return {LAYER: scale.values(layers[LAYER])} if LAYER in layers else {}


class _ConstantRealisations(ConstantModel):
    method: Simulation

    def _layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        return _in_units(layers, scale)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        prediction = super()._predict(locations, uncertainty)
        prediction.layers[LAYER] = np.tile(prediction.mean[:, None], self.method.realisations)
        return prediction

    def band_names(self, layer: str) -> list[str]:
        return _band_names(self.method) if layer == LAYER else super().band_names(layer)


class SimulationModel(KrigingModel):
    """Each realisation draws its own trend from the GLS estimate's distribution, and kriges what is left."""

    def __init__(self, method: Simulation, fit: VariogramFit, system: KrigingSystem) -> None:
        super().__init__(method, fit, system)
        self._method = method
        variogram, samples, trend = self.variogram, system.samples, system.trend
        require(
            variogram.is_bounded, "Simulation needs a variogram with a sill, and Lin and Pow have none. Choose another."
        )
        rng = np.random.default_rng(method.seed)
        self._count, self._seed, self._origin = method.realisations, method.seed, samples.coordinates.mean(axis=0)
        self._tolerance = same_place_tolerance(samples)
        self._fields = SpectralFields(variogram, self._origin, self._count, rng)
        variances, axes = np.linalg.eigh(trend.covariance)
        root = (axes * np.sqrt(np.maximum(variances, 0))) @ axes.T
        self._shifts = root @ rng.normal(size=(len(root), self._count))
        residuals = (samples.values - self.design.matrix @ trend.coefficients).astype(np.float32)
        self._patches = None
        if not isinstance(system.solver, AllPoints):
            # Only each realisation's scatter is conditioned in patches. What they share is the kriged map itself.
            self._patches, residuals[:] = Patches(samples.coordinates, system.covariance.metric), 0.0
        self._misfits = residuals[:, None] - self._unconditional(samples.coordinates, self.design.matrix)
        if system.covariance.error.any():
            draws = rng.standard_normal((len(samples), self._count), dtype=np.float32)
            self._misfits -= np.sqrt(system.covariance.error, dtype=np.float32)[:, None] * draws

    def aimed_at(self, target: Target) -> Model:
        """Kriging alone, since realisations are of the signal."""
        return self if target == self.target else KrigingModel(self._method, self.fit, self.system, target)

    def settled(self) -> Method:
        """The method with this fit's variogram as a given one, and a single realisation."""
        return replace(self._method, variogram=self.fit.settled(), realisations=1)

    def _layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        return _in_units(layers, scale)

    def _unconditional(self, points: np.ndarray, design: np.ndarray) -> np.ndarray:
        """Around the estimated trend."""
        fields = self._fields.at(points)
        fields += design.astype(np.float32) @ self._shifts.astype(np.float32)
        if self.variogram.nugget:
            noise = white_noise(points - self._origin, self._tolerance, self._count, self._seed)
            fields += np.multiply(noise, self.variogram.nugget**0.5, out=noise)
        return fields

    @cached_property
    def _dual(self) -> np.ndarray:
        whitener = self.system.solver.whitener  # type: ignore[attr-defined]
        return np.asarray(whitener.T @ (whitener @ self._misfits))

    def _kriged_misfits(self, targets: np.ndarray) -> np.ndarray:
        covariance, points = self.system.covariance, self.samples.coordinates
        kriged = np.zeros((len(targets), self._count))
        if self._patches is None:
            for part in chunks(len(targets), max(128, _CACHED_ENTRIES // len(points))):
                kriged[part] = covariance.between(targets[part], points) @ self._dual
            return kriged
        for own, index, weights in self._patches.shares(targets):
            whitener = inverse_factor(covariance.among(own))
            dual = whitener.T @ (whitener @ self._misfits[own])
            kriged[index] += weights[:, None] * (covariance.between(targets[index], points[own]) @ dual)
        return kriged

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        targets, design = locations.coordinates, self.design.at(locations)
        prediction = self.system.predict(self.target, locations, design, uncertainty)
        realisations, variogram = self._kriged_misfits(targets), self.variogram
        hits, own = self.system.tree.coincident(targets, self._tolerance)
        # At a sample the nugget is known too, so only measurement error's share of the misfit is smoothed away.
        share = error_share(self.system.covariance.error[own], variogram.nugget)[:, None]
        realisations[hits] += (1 - share) * (self._misfits[own] - realisations[hits])
        targets = targets.copy()
        targets[hits] = self.samples.coordinates[own]
        realisations += self._unconditional(targets, design)
        realisations += (prediction.layers["trend"] if self._patches is None else prediction.mean)[:, None]
        if (limits := self.samples.limits) is not None:
            at_limits = self.samples.is_censored[own]
            low, high = limits.each(lambda end: end[own[at_limits], None])
            realisations[hits[at_limits]] = np.clip(realisations[hits[at_limits]], low, high)
        prediction.layers = {LAYER: realisations}
        return prediction

    def band_names(self, layer: str) -> list[str]:
        """The bands of "realisations" are numbered from 1."""
        return _band_names(self._method) if layer == LAYER else super().band_names(layer)

    def summary(self) -> list[str]:
        """The number of realisations and the seed, then the lines of kriging."""
        return [f"{self._count:,} realisations, with seed {self._seed}.", *super().summary()]
