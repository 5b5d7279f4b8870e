"""Conditional simulation: unconditional fields, bent through the data by kriging."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..barriers.method import among_barriers
from ..data.barriers import Barriers
from ..data.limits import Limits
from ..data.locations import Locations
from ..data.places import Repeats, same_place_tolerance
from ..data.samples import Samples
from ..data.targets import Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..kriging.methods import ExternalDriftKriging, KrigingModel
from ..kriging.model import KrigedModel
from ..kriging.posterior import Posterior, error_share
from ..methods.base import ConstantModel, Model
from ..methods.formula import FormulaMethod
from ..methods.start import Start
from ..methods.wrapper import Wrapper
from ..runtime import require, tr, tr_later
from ..variograms.settings import VariogramSettings, VariogramSource
from ..variograms.spectral import white_noise

MOST_REALISATIONS = 2000
_MOST_STORED_VALUES = 250_000_000
LAYER = "realisations"


@dataclass(frozen=True)
class Simulation(FormulaMethod):
    """Conditional Gaussian simulation: equally likely maps that honour the samples and vary as the variogram says.

    Unconditional fields from the spectral method (Shinozuka and Jan, 1972) are conditioned by kriging (Journel, 1974).
    A prediction's `mean` and `sd` are kriging's, and its layer "realisations" has a column for each realisation. The
    model's results are "variogram" and "log_likelihood". For values that are far from normal, wrap the method in
    `Transformed`.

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
    barriers : Barriers, optional
        The fields then vary as in `BarrierKriging`, whose variogram they take, and are drawn on its lattice.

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
    barriers: Barriers | None = None

    title = tr_later("Conditional simulation")
    takes_limits = takes_errors = True

    def __post_init__(self) -> None:
        text = tr("The number of realisations must be from 1 to {most:,}.").format(most=MOST_REALISATIONS)
        require(1 <= self.realisations <= MOST_REALISATIONS, text)

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variogram is fitted automatically."""
        return VariogramSettings.of(self.variogram).repeats

    def _distances(self) -> Mapping[str, float | None]:
        return VariogramSettings.of(self.variogram).distances()

    def _constant_model(self, samples: Samples) -> Model:
        return SimulationModel(self, ConstantModel(self, samples), self.realisations)

    def _fit(self, samples: Samples, start: Start) -> SimulationModel:
        text = tr(
            "With {count:,} points, at most {most:,} realisations fit in memory. Run several times with "
            "different seeds."
        ).format(count=len(samples), most=_MOST_STORED_VALUES // len(samples))
        require(len(samples) * self.realisations <= _MOST_STORED_VALUES, text)
        kriging: KrigedModel
        if self.barriers:
            kriging = among_barriers(self, self.barriers, samples, VariogramSettings.of(self.variogram), start)
        else:
            drift = ExternalDriftKriging(self.variogram, formula=self.formula, degree=self.degree)
            kriging = drift.model_of(KrigingModel, self, samples, start)
        return SimulationModel(self, kriging, 1 if start.is_draft else self.realisations)


class KrigingErrors:
    """`count` draws of what a `posterior` does not know: an unconditional field, less the kriging of it.

    Each has a trend of its own, from the GLS estimate's distribution.
    """

    def __init__(self, posterior: Posterior, count: int, seed: int) -> None:
        text = tr("Simulation needs a variogram with a sill, and Lin and Pow have none. Choose another.")
        require(posterior.variogram.is_bounded, text)
        samples, covariance, rng = posterior.samples, posterior.covariance, np.random.default_rng(seed)
        self._posterior, self._seed, self._origin = posterior, seed, samples.coordinates.mean(axis=0)
        self._tolerance, self._fields = same_place_tolerance(samples), covariance.unconditional(count, rng)
        variances, axes = np.linalg.eigh(posterior.trend.covariance)
        root = (axes * np.sqrt(np.maximum(variances, 0))) @ axes.T
        self._shifts = root @ rng.normal(size=(len(root), count))
        self._observed = self._unconditional(samples.coordinates, posterior.design)
        if covariance.error.any():
            draws = rng.standard_normal((len(samples), count), dtype=np.float32)
            self._observed += np.sqrt(covariance.error, dtype=np.float32)[:, None] * draws
        self._kriged = posterior.interpolator(self._observed)

    def _unconditional(self, points: np.ndarray, design: np.ndarray) -> np.ndarray:
        fields, nugget = self._fields(points), self._posterior.variogram.nugget
        fields += design.astype(np.float32) @ self._shifts.astype(np.float32)
        if nugget:
            noise = white_noise(points - self._origin, self._tolerance, fields.shape[1], self._seed)
            fields += np.multiply(noise, nugget**0.5, out=noise)
        return fields

    def added_to(self, mean: np.ndarray, targets: np.ndarray, design: np.ndarray, limits: Limits | None) -> np.ndarray:
        """Realisations around the kriged `mean` at the `targets`. At a non-detect they stay within its `limits`."""
        posterior, kriged = self._posterior, self._kriged(targets).astype(float, copy=False)
        hits, own = posterior.tree.coincident(targets, self._tolerance)
        # At a sample the nugget is known too, so only measurement error's share is smoothed away.
        share = error_share(posterior.covariance.error[own], posterior.variogram.nugget)[:, None]
        kriged[hits] += (1 - share) * (self._observed[own] - kriged[hits])
        targets = targets.copy()
        targets[hits] = posterior.samples.coordinates[own]
        realisations = np.subtract(self._unconditional(targets, design), kriged, out=kriged)
        realisations += mean[:, None]
        if limits is not None:
            at_limits = limits.is_censored[own]
            low, high = limits.each(lambda end: end[own[at_limits], None])
            realisations[hits[at_limits]] = np.clip(realisations[hits[at_limits]], low, high)
        return np.asarray(realisations)


class SimulationModel(Wrapper):
    """The `inner` kriging with `count` realisations, which are all the same if it is a constant."""

    def __init__(self, method: Simulation, inner: Model, count: int) -> None:
        super().__init__(method, inner.samples, inner)
        self._count, self._seed = count, method.seed
        self._errors = KrigingErrors(inner.posterior, count, method.seed) if isinstance(inner, KrigedModel) else None

    def aimed_at(self, target: Target) -> Model:
        """Kriging alone, since realisations are of the signal."""
        return self if target == self.target else self.inner.aimed_at(target)

    def layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> dict[str, np.ndarray]:
        """The realisations' values."""
        return {LAYER: scale.values(layers[LAYER])} if LAYER in layers else {}

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        inner, prediction = self.inner, self.inner._predict(locations, uncertainty)
        if self._errors and isinstance(inner, KrigedModel):
            places = locations.coordinates, inner.design.at(locations)
            prediction.layers = {LAYER: self._errors.added_to(prediction.mean, *places, self.samples.limits)}
        else:
            prediction.layers = {LAYER: np.tile(prediction.mean[:, None], self._count)}
        return prediction

    def band_names(self, layer: str) -> list[str]:
        """The bands of "realisations" are numbered from 1."""
        numbered = [f"realisation {number + 1}" for number in range(self._count)]
        return numbered if layer == LAYER else super().band_names(layer)

    def summary(self) -> list[str]:
        """The number of realisations and the seed, then the lines of kriging."""
        opening = tr("{count:,} realisations, with seed {seed}.").format(count=self._count, seed=self._seed)
        return [opening, *super().summary()]
