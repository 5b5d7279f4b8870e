"""Least squares with diagonal penalties whose weights minimise generalised cross-validation (Wood, 2004)."""

from __future__ import annotations

import math

import numpy as np

from ..numerics.linear import row_dots
from ..runtime import checkpoint
from ..runtime.late import optimize

_MOST_LOG_WEIGHT = 18.0


class PenalisedFit:
    """`triangle` is R of the QR decomposition of the design with the values as its last column.

    `covariance` is the Bayesian one that mgcv reports; `column_df` sums to the effective degrees of freedom.
    """

    def __init__(self, triangle: np.ndarray, count: int, penalties: np.ndarray) -> None:
        self._count, self._design, self._values = count, triangle[:, :-1], triangle[:, -1]
        self._gram = self._design.T @ self._design
        # Scaled so that log weights of 0 leave each term about half its freedom.
        relative = np.where(penalties > 0, penalties / np.diagonal(self._gram), np.nan)
        self._penalties = penalties / np.nanmedian(relative, axis=1, keepdims=True) if len(penalties) else penalties
        best = np.zeros(0)
        if len(penalties):
            bounds, options = [(-_MOST_LOG_WEIGHT, _MOST_LOG_WEIGHT)] * len(penalties), {"ftol": 1e-13, "gtol": 1e-8}
            searches = [
                optimize.minimize(self._log_gcv, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
                for start in np.outer([0.0, 3.0, -3.0], np.ones(len(bounds)))
            ]
            best = min(searches, key=lambda search: round(search.fun, 9)).x
        inverse, self.coefficients, squares = self._solve(best)
        self.column_df = row_dots(inverse, self._gram)
        self.effective_df = float(self.column_df.sum())
        self.variance = squares / (count - self.effective_df)
        self.gcv = count * self.variance / (count - self.effective_df)
        self.squares, self.covariance = squares, self.variance * inverse

    def _solve(self, log_weights: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
        checkpoint()
        matrix = self._gram + np.diag(np.exp(log_weights) @ self._penalties)
        norms = np.outer(*[np.sqrt(np.diagonal(matrix))] * 2)
        inverse = np.linalg.inv(matrix / norms + 1e-13 * np.eye(len(matrix))) / norms
        coefficients = inverse @ (self._design.T @ self._values)
        squares = float(np.sum((self._values - self._design @ coefficients) ** 2))
        return inverse, coefficients, max(squares, 1e-24 * float(self._values @ self._values))

    def _log_gcv(self, log_weights: np.ndarray) -> tuple[float, np.ndarray]:
        inverse, coefficients, squares = self._solve(log_weights)
        weighted = np.exp(log_weights)[:, None] * self._penalties
        influence = inverse @ self._gram
        freedom = max(self._count - float(np.trace(influence)), 1e-6)
        squares_slope = 2 * weighted @ (coefficients * (inverse @ (weighted.sum(axis=0) * coefficients)))
        freedom_slope = weighted @ row_dots(influence, inverse)
        relative = squares / float(self._values @ self._values)
        return math.log(relative / freedom**2), squares_slope / squares - 2 * freedom_slope / freedom
