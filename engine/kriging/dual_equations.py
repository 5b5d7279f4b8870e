"""The kriging equations in their dual form, solved by conjugate gradients and checked by direct sums."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from ..numerics.conjugate_gradients import Linear, conjugate_gradients
from ..numerics.curve import Curve
from ..runtime import in_parallel
from ..runtime.progress import chunks
from .covariance import CACHED_ENTRIES, Covariance
from .sparse_inverse import SparseInverse
from .trend import Trend

_CONDITIONED_ON = 13
# As shares of the values' standard deviation: the typical whitened residual, and the largest plain one.
_SETTLED, _LARGEST_RESIDUAL = 2e-5, 1.5e-4
_MOST_ROUNDS = 500
_INFORMATION_SETTLED = 1e-2
_CHECKED_PAIRS, _FEWEST_PROBES = 5_000_000, 48


class DualEquations:
    """Cw + Fb = z and, unless b is known, F'w = 0. `sites` and `weights` are in the order of a curve through them."""

    def __init__(self, covariance: Covariance, design: np.ndarray, values: np.ndarray, known: Trend | None) -> None:
        framed = covariance.framed(covariance.sites)
        curve = Curve(framed)
        self._inverse, self._order = SparseInverse(covariance, curve, framed, _CONDITIONED_ON), curve.order
        self._covariance, self._known, self.sites = covariance, known, covariance.sites[curve.order]
        self._noise, self._design = covariance.noise[curve.order], design[curve.order]
        self._spread = float(values.std()) or 1.0
        self._start = np.linalg.lstsq(design, values, rcond=None)[0] if known is None else known.coefficients
        self._departures = self._residual = values[curve.order] - self._design @ self._start
        self._basis, triangle = np.linalg.qr(self._inverse.whiten(self._design))
        self._to_coefficients = np.linalg.inv(triangle) if known is None else np.zeros_like(triangle)
        self._trend_covariance = np.empty(0) if known is None else known.covariance
        self.weights = np.zeros(len(values))

    def weights_by_sample(self) -> np.ndarray:
        """The weights in the samples' own order."""
        weights = np.empty(len(self.weights))
        weights[self._order] = self.weights
        return weights

    def trend(self) -> Trend:
        """Once solved, the residual lies in the span of the design, and its coefficients are the exact GLS ones."""
        return Trend(self._start + self._shift(), self._trend_covariance)

    def _shift(self) -> np.ndarray:
        return np.asarray(self._to_coefficients @ (self._basis.T @ self._inverse.whiten(self._residual)))

    def solve(self, sums: list[Linear]) -> bool:
        """Improve the weights from where they are, given the `sums` of each structure. Say whether they settled."""

        def product(weights: np.ndarray) -> np.ndarray:
            return sum((part(weights) for part in sums), self._noise * weights)

        # The sums leave out the constant that makes an unbounded model positive definite.
        offset = self._covariance.at_zero - self._covariance.variogram.signal_at_zero
        rough = partial(self._rough_solution, lambda weights: product(weights) + offset * weights.sum())
        terms = [] if self._trend_covariance.size else list((self._design @ self._to_coefficients).T)
        tasks: list[Callable[[], Any]] = [partial(self._settle, product), *(partial(rough, term) for term in terms)]
        is_settled, *solved = in_parallel(lambda task: task(), tasks)
        if is_settled and solved:
            self._trend_covariance = self._coefficient_covariance(*map(np.array, zip(*solved)))
        return bool(is_settled)

    def _settle(self, product: Linear) -> bool:
        weights = self.weights.copy()
        self._residual = self._departures - product(weights) if weights.any() else self._departures.copy()
        # A whitened residual of this size, in every sample, would move the map by about that many kriging deviations.
        enough = len(weights) * (_SETTLED * self._spread) ** 2 / self._covariance.observed.mean()
        for size in self._steps(product, weights, self._residual, is_constrained=self._known is None):
            if size <= enough and self._largest_residual() <= _LARGEST_RESIDUAL * self._spread:
                self.weights = weights
                return True
        return False

    def _largest_residual(self) -> float:
        return float(np.abs(self._residual - self._design @ self._shift()).max())

    def _steps(
        self, product: Linear, weights: np.ndarray, residual: np.ndarray, is_constrained: bool
    ) -> Iterator[np.ndarray]:
        """Conjugate gradients, in place. Yields the squared size of the whitened residual before each step.

        Every step that `is_constrained` satisfies F'w = 0, so that one solve serves any trend.
        """

        def precondition(residual: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            whitened = self._inverse.whiten(residual)
            if is_constrained:
                whitened -= self._basis @ (self._basis.T @ whitened)
            return self._inverse.weigh(whitened), whitened @ whitened

        return islice(conjugate_gradients(product, precondition, weights, residual), _MOST_ROUNDS)

    def _coefficient_covariance(self, solutions: np.ndarray, images: np.ndarray) -> np.ndarray:
        """(F'C⁻¹F)⁻¹, from rough solves. Its error is of the second order in theirs, and on the safe side."""
        root = self._to_coefficients @ np.linalg.inv(solutions @ self._design @ self._to_coefficients)
        covariance = root @ (solutions @ images.T) @ root.T
        return np.asarray(covariance + covariance.T) / 2

    def _rough_solution(self, product: Linear, term: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        solution, residual = np.zeros(len(term)), term.copy()
        for size in self._steps(product, solution, residual, is_constrained=False):
            if size <= _INFORMATION_SETTLED * (solution @ term):
                break
        return solution, term - residual

    def error(self, departures: Linear) -> float:
        """How far the equations are missed at some samples, and the map of `departures` is off around them."""
        rng, heft = np.random.default_rng(0), self.weights**2 + 1e-300
        # The meshes' error is greatest around the heaviest weights, at no distance that is known in advance.
        own = rng.choice(len(heft), max(_FEWEST_PROBES, _CHECKED_PAIRS // len(heft)), p=heft / heft.sum())
        distances_out = np.ptp(self.sites, axis=0).max() * np.geomspace(1e-4, 0.2, len(own))[:, None]
        around = self.sites[own] + distances_out * rng.normal(size=(len(own), self.sites.shape[1]))
        direct = np.concatenate(in_parallel(self._direct_sums, [self.sites[own], around]))
        fitted = self._design[own] @ self._shift() + self._noise[own] * self.weights[own]
        errors = np.r_[self._departures[own] - fitted, departures(around)] - direct
        return float(np.abs(errors).max()) / self._spread

    def _direct_sums(self, probes: np.ndarray) -> np.ndarray:
        between, sums = self._covariance.variogram.signal_between, np.zeros(len(probes))
        for part in chunks(len(self.sites), CACHED_ENTRIES // len(probes)):
            sums += between(probes, self.sites[part], True) @ self.weights[part]
        return sums
