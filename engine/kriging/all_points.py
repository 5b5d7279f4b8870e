"""Kriging from all the points: one factorisation serves every target and every leave-one-out prediction."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ..core.linear import invert_dropping, row_dots
from ..core.progress import checkpoint, chunks
from .covariance import CACHED_ENTRIES, Covariance, singular
from .trend import Kriged, Sums, Trend

_PANEL = 192


def inverse_factor(matrix: np.ndarray) -> np.ndarray:
    """L⁻¹ of the Cholesky factor L, in the matrix's own memory."""
    factor, failed = linalg.lapack.dpotrf(matrix.T, lower=0, clean=1, overwrite_a=1)
    if failed:
        raise singular()
    checkpoint()
    return np.asarray(linalg.lapack.dtrtri(factor, lower=0, overwrite_c=1)[0]).T


class AllPoints:
    def __init__(
        self, covariance: Covariance, points: np.ndarray, design: np.ndarray, values: np.ndarray, known: Trend | None
    ) -> None:
        self._covariance, self._points, self._design = covariance, points, design
        self.whitener = inverse_factor(covariance.among(points))
        whitened = self.whitener @ design
        if known is None:
            ordinary = np.linalg.lstsq(design, values, rcond=None)[0]
            basis, triangle = np.linalg.qr(whitened)
            inverse = np.linalg.inv(triangle)
            shift = inverse @ (basis.T @ (self.whitener @ (values - design @ ordinary)))
            self.trend = Trend(ordinary + shift, inverse @ inverse.T)
        else:
            self.trend = known
        self._is_estimated = known is None
        self._residuals = values - design @ self.trend.coefficients
        self._whitened = np.column_stack([whitened, self.whitener @ self._residuals])
        self.dual = self.whitener.T @ self._whitened

    def krige(self, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        return self.trend.finish(self._direct(targets, uncertainty), design, self._covariance.target_variance)

    def _direct(self, targets: np.ndarray, uncertainty: bool) -> Sums:
        count = len(self._points)
        explained, carried = np.zeros(len(targets)), np.empty((len(targets), self.dual.shape[1]))
        for part in chunks(len(targets), max(256, CACHED_ENTRIES // count)):
            towards = self._covariance.towards(targets[part], self._points)
            carried[part] = towards @ self.dual
            # Panels skip the zero half of the triangle. BLAS's own triangular product would hold the GIL.
            for panel in chunks(count if uncertainty else 0, _PANEL):
                whitened = towards[:, : panel.stop] @ self.whitener[panel, : panel.stop].T
                explained[part] += row_dots(whitened, whitened)
        return Sums(explained, carried)

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        precision = np.einsum("ij,ij->j", self.whitener, self.whitener)[index]
        dual, design = self.dual[index], self._design[index]
        own = np.column_stack([design, self._residuals[index]])
        # Without sample i, the sums follow from row i of the precision matrix.
        sums = Sums(self._covariance.sample_variance - 1 / precision, own - dual / precision[:, None])
        if not self._is_estimated:
            return self.trend.finish(sums, design, self._covariance.sample_variance)
        projected = precision - row_dots(dual[:, :-1] @ self.trend.covariance, dual[:, :-1])
        alone = projected < 1e-7 * precision
        projected[alone] = 1.0
        kriged = Kriged(own[:, -1] - dual[:, -1] / projected, 1 / projected, alone)
        for row in np.flatnonzero(alone):
            self._refit_without(index[row], row, sums, kriged)
        return kriged

    def coefficients_without(self, index: np.ndarray) -> np.ndarray:
        """The GLS trend with each of these samples left out."""
        kriged = self.leave_one_out(index)
        misses = (self._residuals[index] - kriged.departure)[:, None]
        return self.trend.coefficients - misses * (self.dual[index, :-1] @ self.trend.covariance)

    def _refit_without(self, sample: int, row: int, sums: Sums, kriged: Kriged) -> None:
        """For a sample that alone determines a term, such as the only one of its class: the term is dropped."""
        column = self.whitener[:, sample]
        rest = self._whitened - np.outer(column, self.dual[sample] / (column @ column))
        gram = rest.T @ rest
        inverse = invert_dropping(gram[:-1, :-1], 1e-7)[0]
        right = gram[:-1, :-1] @ self.trend.coefficients + gram[:-1, -1]
        unmatched = self._design[sample] - sums.carried[row, :-1]
        kriged.departure[row] = sums.carried[row, -1] + unmatched @ (inverse @ right - self.trend.coefficients)
        kriged.variance[row] = self._covariance.sample_variance - sums.explained[row] + unmatched @ inverse @ unmatched
