"""Geographically weighted regression."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.base import Model
from ..methods.formula import DesignModel, FormulaMethod
from ..methods.start import Start
from ..numerics.linear import diagonals, invert_dropping, invert_within, row_dots
from ..numerics.neighbours import SearchTree
from ..runtime import Finding, counted, notice, require, require_choice, stage, tr, tr_later
from ..runtime.late import special
from ..trend.design import Design
from .gwr_bandwidth import CRITERIA, BandwidthSearch, aicc
from .gwr_windows import KERNELS, Group, Products, Window

_WILD_LEVERAGE = 50.0
_TERM_DROPPED = notice(
    "term-dropped-locally",
    tr_later("a term is constant or collinear, or nearly, in the window, and was dropped there."),
)


@dataclass(frozen=True)
class GeographicallyWeightedRegression(FormulaMethod):
    """A regression whose coefficients vary over the map (Brunsdon, Fotheringham and Charlton, 1996).

    Each place has its own weighted least-squares fit, in which nearer samples weigh more. The standard deviation
    ignores any spatial correlation that is left in the residuals.

    Predictions have the layer "coefficients", with a column for each term. The model's results are "bandwidth", "aicc"
    and "effective_df". Its table "local" has the estimates, errors, t values and diagnostics at each sample.

    Parameters
    ----------
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.
    kernel : {"bisquare", "gaussian"}
        How weights fall with distance. The bisquare reaches 0 at the bandwidth.
    adaptive : bool
        Whether the bandwidth is a number of nearest points, rather than a distance.
    bandwidth : float
        0 selects it by the `criterion`.
    criterion : {"aicc", "cv"}
        The corrected Akaike criterion, or leave-one-out error. Where samples share places, "cv" is always used.

    Raises
    ------
    GeostatError
        If a choice is unknown or the bandwidth is negative or, from `fit`, if there are too few points or the
        bandwidth is too small for the terms.

    Examples
    --------
    The effect of rain grows from west to east.

    >>> import numpy as np
    >>> from geostatmap.engine import GeographicallyWeightedRegression, Locations, Samples
    >>> rng = np.random.default_rng(0)
    >>> places, rain = rng.uniform(0, 100, (200, 2)), rng.normal(size=200)
    >>> samples = Samples(places, rain * places[:, 0] / 25, {"rain": rain})
    >>> model = GeographicallyWeightedRegression("rain", bandwidth=30).fit(samples)
    >>> model.band_names("coefficients")
    ['(Intercept)', 'rain']
    >>> prediction = model.predict(Locations([[25, 50], [75, 50]], {"rain": [1, 1]}))
    >>> prediction.layers["coefficients"][:, 1].round().tolist()
    [1.0, 3.0]
    """

    formula: str = ""
    degree: int = 0
    kernel: str = "bisquare"
    adaptive: bool = True
    bandwidth: float = 0.0
    criterion: str = "aicc"

    title = tr_later("Geographically weighted regression")

    def __post_init__(self) -> None:
        require_choice(tr("kernel"), self.kernel, KERNELS)
        require_choice(tr("criterion"), self.criterion, CRITERIA)
        require(self.bandwidth >= 0, tr("The bandwidth cannot be negative. Use 0 to have it selected."))

    def _distances(self) -> Mapping[str, float | None]:
        return {} if self.adaptive else {tr("bandwidth"): self.bandwidth}

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"coefficients": value}

    def _fit(self, samples: Samples, start: Start) -> GwrModel:
        design, count = Design(self.read_formula(samples), samples), len(samples)
        text = tr(
            "Too few points: GWR with {width} coefficients needs at least {needed}, and there are {count}. Use fewer "
            "covariates, or a trend surface."
        ).format(width=design.width, needed=design.width + 4, count=count)
        require(count >= design.width + 4, text)
        window = Window(self.kernel, self.adaptive, self.bandwidth, design.width + 2)
        text = tr(
            "An adaptive bandwidth is a number of points, from {least} to {most:,} here, not {bandwidth:g}. For a "
            "distance, switch the adaptive kernel off."
        ).format(least=window.least_count, most=count, bandwidth=self.bandwidth)
        require(not (self.adaptive and self.bandwidth) or window.least_count <= self.bandwidth <= count, text)
        return GwrModel(self, samples, design, window, start)


class _Local(NamedTuple):
    """Local regressions: their working coefficients, and what gives their covariance for an error variance of 1."""

    group: Group
    weights: np.ndarray
    inverse: np.ndarray
    coefficients: np.ndarray
    squared_normal: np.ndarray
    lost_term: np.ndarray

    def spread(self, design: np.ndarray) -> np.ndarray:
        """The variance of the fitted value at each target."""
        weights = np.einsum("mij,mj->mi", self.inverse, design)
        return np.maximum(np.einsum("mi,mij,mj->m", weights, self.squared_normal, weights), 0)


class GwrModel(DesignModel):
    """Local regressions in a moving `window`. `scores` holds the `criterion` of each bandwidth that was tried."""

    method: GeographicallyWeightedRegression
    has_leave_one_out = True

    def __init__(
        self, method: GeographicallyWeightedRegression, samples: Samples, design: Design, window: Window, start: Start
    ) -> None:
        self._tree, count = SearchTree(samples.coordinates), len(samples)
        self.scores: dict[float, float] = {}
        # AICc takes every row for independent, so it would shrink the window until repeats predict each other.
        self.criterion = "cv" if samples.has_repeats else method.criterion
        if not window.bandwidth and (kept := start.keep()):
            window = replace(window, bandwidth=min(kept, count if window.is_adaptive else np.inf))
        elif not window.bandwidth:
            with stage(0, 0.8):
                search = BandwidthSearch(self._tree, design.matrix, samples, window, self.criterion)
                window, self.scores = replace(window, bandwidth=search.best()), search.scores
            if search.is_sampled:
                text = tr(
                    "The bandwidth search is approximate: it used about 2,000 of the points, and windows of limited "
                    "size."
                )
                samples = samples.noting(notice("approximate-fit", text))
        self.window, self.parameters, self._place = window, window.bandwidth, samples.place
        self._products = Products(design.matrix, samples.values)
        self._maps_coefficients_only = False
        self.fitted, self.leverage, spread, dropped = np.empty(count), np.empty(count), np.empty(count), 0
        for local in self._regressions(samples.coordinates):
            rows, own = local.group.targets, design.matrix[local.group.targets]
            self.fitted[rows], spread[rows] = row_dots(own, local.coefficients), local.spread(own)
            self.leverage[rows] = np.einsum("mi,mij,mj->m", own, local.inverse, own)
            dropped += int(local.lost_term.sum())
        super().__init__(method, samples, design, *counted({_TERM_DROPPED: dropped}, "point", "points"))
        self.squares, self.trace = float(np.sum((samples.values - self.fitted) ** 2)), float(self.leverage.sum())
        self.freedom = count - 2 * self.trace + float(spread.sum())
        text = tr("The bandwidth is so small that each point is fitted by itself. Raise it, or use 0.")
        require(self.freedom > 1e-3, text)
        self.variance = self.squares / self.freedom
        self.aicc = aicc(self.squares, self.trace, count)

    def _regressions(
        self, targets: np.ndarray, design: np.ndarray | None = None, without: np.ndarray | None = None
    ) -> Iterator[_Local]:
        """With `design`, terms that would be extrapolated wildly to it are dropped. `without` lose their places."""
        for group in self.window.groups(self._tree, targets):
            weights = self.window.weights(group.squares)
            if without is not None:
                weights[self._place[group.samples] == self._place[without[group.targets], None]] = 0.0
                weights /= np.maximum(weights.max(axis=1, keepdims=True), 1e-300)
            terms = self._products.of(group.samples)
            normal, right = self._products.unpacked(weights @ terms)
            if design is None:
                inverse, kept = invert_dropping(normal)
            else:
                inverse, kept = invert_within(normal, design[group.targets], _WILD_LEVERAGE)
            squared_normal = self._products.unpacked(np.square(weights) @ terms)[0]
            coefficients = np.einsum("mij,mj->mi", inverse, right)
            yield _Local(group, weights, inverse, coefficients, squared_normal, ~kept.all(axis=1))

    def _at(self, targets: np.ndarray, design: np.ndarray | None, without: np.ndarray | None = None) -> Prediction:
        coefficients, spread, dropped = np.empty((len(targets), self.design.width)), np.zeros(len(targets)), 0
        for local in self._regressions(targets, design, without):
            coefficients[local.group.targets] = local.coefficients
            if design is not None:
                spread[local.group.targets] = local.spread(design[local.group.targets])
            dropped += int(local.lost_term.sum())
        mean = np.full(len(targets), np.nan) if design is None else row_dots(design, coefficients)
        layers = {"coefficients": coefficients @ self.design.to_user.T}
        return Prediction(mean, np.sqrt(self.variance * (1 + spread)), layers=layers, tallies={_TERM_DROPPED: dropped})

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self._at(locations.coordinates, None if self._maps_coefficients_only else self.design.at(locations))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each from a local regression that gives its place no weight."""
        return self._at(self.samples.coordinates[index], self.design.matrix[index], index)

    def without_covariates(self) -> Model:
        """A copy that maps the local coefficients alone. Its mean is NaN."""
        twin = copy.copy(self)
        twin._maps_coefficients_only = True
        return twin

    @property
    def covariates(self) -> list[str]:
        """The formula's covariates; none when only the coefficients are mapped."""
        return [] if self._maps_coefficients_only else super().covariates

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        if self._maps_coefficients_only:
            return np.ones(len(locations), dtype=bool)
        return super()._predictable(locations, tallies)

    def band_names(self, layer: str) -> list[str]:
        """The bands of "coefficients" are named after the terms."""
        return self.design.names if layer == "coefficients" else super().band_names(layer)

    @property
    def adjusted_alpha(self) -> float:
        """5 percent, corrected for multiple testing as by da Silva and Fotheringham (2016)."""
        return 0.05 * min(1.0, self.design.width / self.trace)

    @property
    def critical_t(self) -> float:
        """The size beyond which a local t value is significant, two-sided at `adjusted_alpha`."""
        return float(special.stdtrit(len(self.samples) - 1, 1 - self.adjusted_alpha / 2))

    @cached_property
    def local_fits(self) -> dict[str, np.ndarray]:
        """At the samples: `estimate` and `error` with a column for each term, `r2` and `condition`."""
        values, to_user, count = self.samples.values, self.design.to_user, len(self.samples)
        estimate, error = np.empty((2, count, len(to_user)))
        r2, condition = np.empty((2, count))
        centred = values - values.mean()
        moments = np.column_stack([np.ones(count), centred, centred**2, (values - self.fitted) ** 2])
        # Condition numbers are those of the user's own, uncentred columns, as in mgwr and GWmodel.
        from_user = np.linalg.inv(to_user[[self.design.names.index(name) for name in self.design.column_names]])
        for local in self._regressions(self.samples.coordinates):
            rows = local.group.targets
            estimate[rows] = local.coefficients @ to_user.T
            covariance = local.inverse @ local.squared_normal @ local.inverse
            error[rows] = np.sqrt(np.maximum(self.variance * diagonals(to_user @ covariance @ to_user.T), 0))
            weight, first, second, unexplained = (local.weights @ moments[local.group.samples]).T
            gram = from_user.T @ local.squared_normal @ from_user
            norms = np.sqrt(np.maximum(diagonals(gram), 1e-100))
            eigenvalues = np.linalg.eigvalsh(gram / norms[:, :, None] / norms[:, None, :])
            with np.errstate(divide="ignore", invalid="ignore"):
                r2[rows] = 1 - unexplained / (second - first**2 / weight)
                condition[rows] = np.sqrt(eigenvalues[:, -1] / np.maximum(eigenvalues[:, 0], 0))
        return {"estimate": estimate, "error": np.where(error > 0, error, np.nan), "r2": r2, "condition": condition}

    def tables(self) -> dict[str, dict[str, Any]]:
        """The table "local": at each sample, every term's estimate, error, t and significance, and diagnostics."""
        fits, columns = self.local_fits, {}
        for name, estimate, error in zip(self.design.names, fits["estimate"].T, fits["error"].T):
            term, t = name.replace("(Intercept)", "Intercept").replace("`", ""), estimate / error
            parts = {"est": estimate, "se": error, "t": t, "sig": np.abs(t) > self.critical_t}
            columns.update({f"{prefix}_{term}": column for prefix, column in parts.items()})
        fit = {"fitted": self.fitted, "residual": self.samples.values - self.fitted, "influence": self.leverage}
        return {"local": {**columns, **fit, "local_r2": fits["r2"], "condition": fits["condition"]}}

    def results(self) -> dict[str, Any]:
        """The "bandwidth", "aicc" (None if undefined) and "effective_df", the trace of the hat matrix."""
        aicc = self.aicc if np.isfinite(self.aicc) else None
        return {"bandwidth": self.window.bandwidth, "aicc": aicc, "effective_df": self.trace}

    def summary(self) -> list[str]:
        """A line on the terms, the kernel and the bandwidth, and a caution about the prediction errors."""
        window = self.window
        if window.is_adaptive:
            size = tr("an adaptive bandwidth of {count:,} points").format(count=window.rank)
        else:
            size = tr("a bandwidth of {length}").format(length=self.samples.space.length(window.bandwidth))
        how = tr("as given")
        if self.scores:
            how = tr("selected by AICc") if self.criterion == "aicc" else tr("selected by cross-validation")
        kernel = tr("bisquare") if window.kernel == "bisquare" else tr("gaussian")
        text = tr("Local regressions on {formula}, with a {kernel} kernel and {size}, {how}. AICc {aicc:.3f}.")
        return [
            text.format(formula=self.design.formula, kernel=kernel, size=size, how=how, aicc=self.aicc),
            tr("GWR's prediction errors ignore any spatial correlation that is left in the residuals."),
        ]
