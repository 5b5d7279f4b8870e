"""The equations of a thin-plate spline, on coordinates scaled to about 1."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..numerics import far_field
from ..numerics.chebyshev import Chebyshev
from ..numerics.linear import diagonals, inverse_and_log_determinant, row_dots
from ..runtime import GeostatError, checkpoint, tr
from ..runtime.late import linalg, optimize
from ..runtime.progress import chunks


def _thin_plate(squares: np.ndarray) -> np.ndarray:
    """The kernel r² log r²."""
    squares = np.maximum(squares, 1e-300)
    return np.multiply(squares, np.log(squares), out=squares)


THIN_PLATE = far_field.RadialKernel(_thin_plate)


def thin_plate_among(points: np.ndarray) -> np.ndarray:
    """The kernel between every pair of the `points`, with a diagonal of exactly 0."""
    matrix = np.empty((len(points), len(points)))
    for part in chunks(len(points), 80_000 // len(points)):
        matrix[part] = THIN_PLATE.towards(points[part], points)
    diagonals(matrix)[:] = 0.0
    return matrix


class SplineProblem:
    """The kernel matrix with the linear terms projected out. Those directions get the eigenvalue `_filler`.

    Rows are multiplied by any `precision`, one over each sample's relative error, which makes their errors equal.
    """

    def __init__(
        self, points: np.ndarray, design: np.ndarray, values: np.ndarray, precision: np.ndarray | None
    ) -> None:
        self.precision = precision
        if precision is not None:
            design, values = design * precision[:, None], values * precision
        self.points, self.design, self.values = points, design, values
        self.basis, self.triangle = np.linalg.qr(design)
        self.matrix = thin_plate_among(points)
        if precision is not None:
            self.matrix *= np.outer(precision, precision)
        self.kernel_basis = self.matrix @ self.basis
        self._filler = float(np.ptp(points, axis=0).max()) ** 2
        inner = self.basis.T @ self.kernel_basis + self._filler * np.eye(design.shape[1])
        half = self.kernel_basis - self.basis @ inner / 2
        self.matrix -= np.hstack([half, self.basis]) @ np.hstack([self.basis, half]).T
        self.residuals = values - self.basis @ (self.basis.T @ values)

    def projected_inverse(self, smoothing: float) -> np.ndarray:
        """The inverse of the kernel matrix plus `smoothing`, in the space orthogonal to the linear terms."""
        matrix = self.matrix.copy()
        diagonals(matrix)[:] += smoothing
        try:
            inverse = inverse_and_log_determinant(matrix)[0]
        except np.linalg.LinAlgError:
            text = tr("The spline cannot pass exactly through points this close together. Leave the smoothing unset.")
            raise GeostatError(text) from None
        inverse -= (self.basis / (self._filler + smoothing)) @ self.basis.T
        return inverse


class Spectrum:
    """The residual sum of squares and its degrees of freedom, for any smoothing, in linear time."""

    def __init__(self, problem: SplineProblem) -> None:
        # Reducing the matrix bordered by the residuals to tridiagonal form turns them into the first axis, so no
        # eigenvectors are needed.
        self.count, self._width = problem.design.shape
        bordered = np.zeros((self.count + 1, self.count + 1), order="F")
        bordered[1:, 1:], bordered[1:, 0] = problem.matrix, problem.residuals
        diagonal, beside = linalg.lapack.dsytrd(bordered, lower=1, lwork=64 * len(bordered), overwrite_a=1)[1:3]
        checkpoint()
        self._bands = np.array([diagonal[1:], np.r_[beside[1:], 0.0]])
        self._right = np.r_[beside[0], np.zeros(self.count - 1)]
        self.eigenvalues = np.maximum(linalg.eigvalsh_tridiagonal(diagonal[1:], beside[1:], lapack_driver="sterf"), 0)
        self._filler = problem._filler

    def at(self, smoothing: float) -> tuple[float, float]:
        """The residual sum of squares and the residual degrees of freedom at this `smoothing`."""
        weights = linalg.solveh_banded(self._bands + np.array([[smoothing], [0.0]]), self._right, lower=True)
        freedom = np.sum(1 / (self.eigenvalues + smoothing)) - self._width / (self._filler + smoothing)
        return smoothing**2 * float(weights @ weights), smoothing * float(freedom)


def _totals(spectra: Sequence[Spectrum], smoothing: float) -> np.ndarray:
    return np.sum([spectrum.at(smoothing) for spectrum in spectra], axis=0)


def gcv(spectra: Sequence[Spectrum], smoothing: float) -> float:
    """The generalised cross-validation score (Craven and Wahba, 1979) of `smoothing`, pooled over the spectra."""
    squares, freedom = _totals(spectra, smoothing)
    return float(sum(spectrum.count for spectrum in spectra) * squares / freedom**2)


def smoothing_by_gcv(spectra: Sequence[Spectrum]) -> float:
    """Pooled over the spectra. As in fields, the search stops short of interpolation, where GCV is unreliable."""

    def freedom(log_smoothing: float) -> float:
        return float(_totals(spectra, math.exp(log_smoothing))[1])

    def score(log_smoothing: float) -> float:
        return gcv(spectra, math.exp(log_smoothing))

    largest = math.log(max(spectrum.eigenvalues.max() for spectrum in spectra))
    grid = np.linspace(largest - 29, largest + 7, 73)
    floor = 0.05 * freedom(grid[-1])
    if freedom(grid[0]) < floor:
        lowest = optimize.brentq(lambda value: freedom(value) - floor, grid[0], grid[-1])
        grid = np.r_[lowest, grid[grid > lowest + 0.1]]
    best = int(np.argmin([score(value) for value in grid]))
    bracket = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    return math.exp(optimize.minimize_scalar(score, bounds=bracket, method="bounded", options={"xatol": 1e-6}).x)


class SplineSystem(far_field.KernelSum):
    """The spline as a Gaussian process. Variances are in units of the kernel; `energy` over `freedom` scales them."""

    # The kernel grows with distance, so far points need more nodes than a covariance does.
    quadratic_bases = (Chebyshev(12), Chebyshev(16))

    def __init__(self, problem: SplineProblem, smoothing: float) -> None:
        self.values, self.smoothing = problem.values, smoothing
        self._inverse = problem.projected_inverse(smoothing)
        self.weights = self._inverse @ problem.residuals
        root = np.linalg.inv(problem.triangle).T
        noisy_basis = problem.kernel_basis + smoothing * problem.basis
        carry = (problem.basis - self._inverse @ noisy_basis) @ root
        self.coefficients = carry.T @ problem.values
        self.trend_form = root.T @ noisy_basis.T @ carry
        self.energy, self.freedom = float(self.weights @ problem.residuals), len(carry) - carry.shape[1]
        self.effective_df = len(carry) - smoothing * float(np.trace(self._inverse))
        self.gcv = len(carry) * float(self.weights @ self.weights) / float(np.trace(self._inverse)) ** 2
        if problem.precision is not None:
            # Back from the rows of equal error to the samples' own.
            self._inverse *= np.outer(problem.precision, problem.precision)
            self.values, self.weights = self.values / problem.precision, self.weights * problem.precision
            carry *= problem.precision[:, None]
        super().__init__(THIN_PLATE, problem.points, np.column_stack([carry, self.weights]))

    def form(self) -> np.ndarray:
        """The projected inverse, whose quadratic form is the variance that the samples explain."""
        return self._inverse

    def is_close(self, expanded: far_field.Sums, direct: far_field.Sums) -> bool:
        """Whether the far field's errors in the mean and the variance are negligible beside the values' spread."""
        error, spread = expanded.linear - direct.linear, float(self.values.std())
        variance_error = np.abs(expanded.quadratic - direct.quadratic) + 4 * np.abs(error[:, :-1]).sum(axis=1)
        return bool(
            np.abs(error[:, -1]).max() <= far_field.CHECKED_TO * spread
            and variance_error.max() * self.energy / self.freedom <= far_field.CHECKED_TO * spread**2
        )

    def predict(
        self, targets: np.ndarray, design: np.ndarray, uncertainty: bool
    ) -> tuple[np.ndarray, np.ndarray, bool]:
        """Mean, variance of a new observation, and whether the far field was used."""
        sums = self.at(targets, uncertainty)
        variance = row_dots(design @ self.trend_form - 2 * sums.linear[:, :-1], design) - sums.quadratic
        mean = sums.linear[:, -1] + design @ self.coefficients
        return mean, np.maximum(variance, 0) + self.smoothing, sums.is_expanded

    def leave_one_out(self, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """NaN for a sample that alone determines a linear term."""
        precision = np.diagonal(self._inverse)
        precision = np.where(precision > 1e-9 * np.median(precision), precision, np.nan)[index]
        return self.values[index] - self.weights[index] / precision, 1 / precision
