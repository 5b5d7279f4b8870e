"""The Gaussian likelihood of a variogram, with the trend and the overall scale profiled out."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ..numerics.linear import diameter_of, factored, triangle_of
from ..runtime import checkpoint
from ..runtime.late import linalg
from .model import Lags, Variogram


@dataclass(frozen=True, eq=False)
class Evaluation:
    """The likelihood of one variogram, with the `scale` of its sills and the GLS `coefficients` that maximise it.

    `innovations` are the GLS residuals, each given those before it, over their standard deviations `exp(log_sd)`.
    `design` is whitened likewise.
    """

    log_likelihood: float
    scale: float
    coefficients: np.ndarray
    design: np.ndarray
    innovations: np.ndarray
    log_sd: np.ndarray

    def coefficient_covariance(self, weights: np.ndarray) -> np.ndarray:
        """Of the GLS estimate. A sandwich, because a row that stands for several samples is still only one."""
        weighted = self.design * weights[:, None]
        spread = np.linalg.solve(weighted.T @ self.design, weighted.T)
        return self.scale * spread @ spread.T


class Likelihood(ABC):
    """The likelihood of variograms for fixed samples. `restricted` means REML (Patterson and Thompson, 1971).

    Row `i` of the whitened system is sample `rows[i]`, and stands for `weights[i]` samples. `columns` are the design
    and the OLS residuals, side by side.
    """

    is_exact: bool
    rows: np.ndarray
    weights: np.ndarray

    def __init__(
        self, coordinates: np.ndarray, design: np.ndarray, values: np.ndarray, errors: np.ndarray | None
    ) -> None:
        self.count, self.width = design.shape
        self._has_errors = errors is not None
        self._own_noise = np.zeros(self.count) if errors is None else errors**2
        self.diameter = diameter_of(coordinates)
        self._ordinary = np.linalg.lstsq(design, values, rcond=None)[0]
        self.columns = np.column_stack([design, values - design @ self._ordinary])

    @abstractmethod
    def _whiten(self, variogram: Variogram) -> tuple[np.ndarray, np.ndarray]:
        """The whitened design and values side by side, and each row's conditional standard deviation."""

    def evaluate(self, variogram: Variogram, restricted: bool = True, free_scale: bool = True) -> Evaluation | None:
        """None when the covariance is singular. Samples' own errors fix the scale, whatever `free_scale` says."""
        checkpoint()
        free_scale = free_scale and not self._has_errors
        try:
            whitened, sd = self._whiten(variogram)
            triangle = triangle_of(whitened * np.sqrt(self.weights)[:, None])
            shift = np.linalg.solve(triangle[:-1, :-1], triangle[:-1, -1])
        except np.linalg.LinAlgError:
            return None
        freedom = self.count - self.width if restricted else self.count
        squares = max(float(triangle[-1, -1] ** 2), 1e-300)
        scale = squares / freedom if free_scale else 1.0
        log_sd: np.ndarray = np.log(sd)
        value = -(freedom * math.log(2 * math.pi * scale) + squares / scale) / 2 - float(self.weights @ log_sd)
        if restricted:
            value -= float(np.log(np.abs(np.diagonal(triangle)[:-1])).sum())
        innovations = np.asarray((whitened[:, -1] - whitened[:, :-1] @ shift) / math.sqrt(scale))
        return Evaluation(
            value, scale, self._ordinary + shift, whitened[:, :-1], innovations, log_sd + math.log(scale) / 2
        )


class ExactLikelihood(Likelihood):
    """The likelihood from a Cholesky factor of all the samples' covariance, at a cost cubic in their number."""

    is_exact = True

    def __init__(
        self, coordinates: np.ndarray, design: np.ndarray, values: np.ndarray, errors: np.ndarray | None
    ) -> None:
        super().__init__(coordinates, design, values, errors)
        self.rows, self.weights = np.arange(self.count), np.ones(self.count)
        self.coordinates, self.errors = coordinates, errors
        self._upper = np.triu(np.ones((self.count, self.count), dtype=bool), 1)
        first, second = np.nonzero(self._upper)
        self._lags = Lags(coordinates.take(first, axis=0) - coordinates.take(second, axis=0))

    def _whiten(self, variogram: Variogram) -> tuple[np.ndarray, np.ndarray]:
        offset = variogram.offset(self.diameter)
        signal = variogram.signal_at(self._lags)
        matrix = np.empty((self.count, self.count))
        matrix[self._upper] = signal + offset if offset else signal
        np.fill_diagonal(matrix, variogram.signal_at_zero + variogram.noise + offset + self._own_noise)
        factor = factored(linalg.lapack.dpotrf(matrix.T, lower=1, clean=0, overwrite_a=1))
        return linalg.lapack.dtrtrs(factor, self.columns, lower=1)[0], np.diagonal(factor)
