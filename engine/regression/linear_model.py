"""Ordinary least squares, and the table of any linear model's coefficients."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..distributions.prediction import Prediction
from ..numerics.linear import invert_dropping, row_dots
from ..runtime import checkpoint
from ..runtime.late import special
from ..trend.design import Design


def coefficient_table(design: Design, coefficients: np.ndarray, covariance: np.ndarray) -> dict[str, Any]:
    """Estimates, errors, t and p values and 95% limits, in the user's units, from working coefficients."""
    freedom = len(design.matrix) - design.width
    estimate = design.to_user @ coefficients
    error = np.sqrt(np.maximum(row_dots(design.to_user @ covariance, design.to_user), 0))
    t = np.divide(estimate, error, out=np.full(len(error), np.nan), where=error > 0)
    margin = special.stdtrit(freedom, 0.975) * error
    return {
        "term": design.names,
        "estimate": estimate,
        "std_error": error,
        "t_value": t,
        "p_value": 2 * special.stdtr(freedom, -np.abs(t)),
        "lower": estimate - margin,
        "upper": estimate + margin,
    }


def left_out_by_place(
    whitened: np.ndarray, residuals: np.ndarray, place: np.ndarray, index: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For the rows at `index` of a linear smoother: the error without the row's place, and its relative variance.

    The smoother's hat matrix is `whitened` times its transpose. NaN where a place alone determines a term.
    """
    errors, spread = np.full((2, len(place)), np.nan)
    order = np.argsort(place, kind="stable")
    starts = np.searchsorted(place[order], np.arange(place.max() + 2))
    for number in np.unique(place[index]):
        checkpoint()
        rows = order[starts[number] : starts[number + 1]]
        left, lengths, _ = np.linalg.svd(whitened[rows], full_matrices=False)
        slack = 1 - lengths**2
        if slack.min() > 1e-8:
            growth = lengths**2 / slack
            errors[rows] = residuals[rows] + left @ (growth * (residuals[rows] @ left))
            spread[rows] = 1 + left**2 @ growth
    return errors[index], spread[index]


class LeastSquares:
    """The OLS fit of `values` on the `design`. `aic` is R's, which counts the error variance as a parameter."""

    def __init__(self, design: Design, values: np.ndarray) -> None:
        self.design, self.values, matrix = design, values, design.matrix
        count, width = matrix.shape
        basis, triangle = np.linalg.qr(matrix)
        self.root = np.linalg.inv(triangle)
        self.coefficients = self.root @ (basis.T @ values)
        self.residuals = values - matrix @ self.coefficients
        self.leverage = row_dots(basis, basis)
        self.squares, self.freedom = float(self.residuals @ self.residuals), count - width
        self.variance = self.squares / self.freedom
        self.covariance = self.variance * self.root @ self.root.T
        centre, total_freedom = (values.mean(), count - 1) if design.formula.intercept else (0.0, count)
        total = float(np.sum((values - centre) ** 2))
        self.r2 = 1 - self.squares / total if total else math.nan
        self.adjusted_r2 = 1 - (1 - self.r2) * total_freedom / self.freedom
        self.log_likelihood = -count / 2 * (math.log(2 * math.pi * max(self.squares, 1e-300) / count) + 1)
        self.aic = 2 * (width + 1) - 2 * self.log_likelihood

    def table(self) -> dict[str, Any]:
        """The fit's `coefficient_table`."""
        return coefficient_table(self.design, self.coefficients, self.covariance)

    def predict(self, matrix: np.ndarray, uncertainty: bool) -> Prediction:
        """Student's t distribution of a new observation at each row of the design `matrix`."""
        whitened = matrix @ self.root
        sd = np.sqrt(self.variance * (1 + row_dots(whitened, whitened))) if uncertainty else None
        return Prediction(matrix @ self.coefficients, sd, degrees_of_freedom=self.freedom)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The values at `index`, each from the other rows by its leverage, keeping the error variance."""
        slack = 1 - self.leverage[index]
        alone = slack < 1e-9
        slack[alone] = 1.0
        mean, variance = self.values[index] - self.residuals[index] / slack, self.variance / slack
        for position in np.flatnonzero(alone):
            # This sample alone determines a term, so without it the term is dropped.
            rest, own = np.delete(self.design.matrix, index[position], axis=0), self.design.matrix[index[position]]
            weights = invert_dropping(rest.T @ rest)[0] @ own
            mean[position] = weights @ (rest.T @ np.delete(self.values, index[position]))
            variance[position] = self.variance * (1 + weights @ own)
        return Prediction(mean, np.sqrt(variance), degrees_of_freedom=self.freedom)
