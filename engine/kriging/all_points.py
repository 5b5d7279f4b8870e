"""Kriging from all the points: one factorisation serves every target and every leave-one-out prediction."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ..data.region import compact_groups
from ..numerics import far_field
from ..numerics.far_field import FAR_FIELD_USED
from ..numerics.linear import invert_dropping, mirrored, row_dots
from ..runtime import checkpoint
from ..runtime.late import linalg
from ..runtime.progress import chunks
from .covariance import CACHED_ENTRIES, Covariance, TargetCovariance, singular
from .trend import Kriged, Sums, Trend

_PANEL, _NARROWEST_PANEL = 256, 56
_FEWEST_FOR_SQUARES, _TARGETS_IN_A_SQUARE = 10_000, 4000
# The share of their precision that samples keep once the trend is estimated, if they alone determine a term.
_ALONE = 1e-7
_INVERTING = threading.Lock()


def inverse_factor(matrix: np.ndarray) -> np.ndarray:
    """L⁻¹ of the Cholesky factor L, in the matrix's own memory."""
    factor, failed = linalg.lapack.dpotrf(matrix.T, lower=0, clean=1, overwrite_a=1)
    if failed:
        raise singular()
    checkpoint()
    return np.asarray(linalg.lapack.dtrtri(factor, lower=0, overwrite_c=1)[0]).T


class TrendPrior(NamedTuple):
    """The trend's coefficients are about these `means`, each with a `precision` that is 0 if nothing is known of it."""

    means: np.ndarray
    precision: np.ndarray


class Equations:
    """The kriging equations of observations with this covariance `matrix`, which is overwritten, solved in dual form.

    The `trend` is known, has a prior or, if it is None, is the GLS estimate. `dual` is the matrix's inverse times the
    design and the residuals, side by side.
    """

    def __init__(
        self, matrix: np.ndarray, design: np.ndarray, values: np.ndarray, trend: Trend | TrendPrior | None
    ) -> None:
        self.whitener = inverse_factor(matrix)
        whitened = self.whitener @ design
        if isinstance(trend, Trend):
            self.trend = trend
        else:
            first = trend.means if trend else np.linalg.lstsq(design, values, rcond=None)[0]
            self.trend = _estimated(whitened, self.whitener @ (values - design @ first), first, trend)
        self._is_estimated = not isinstance(trend, Trend)
        self.residuals = values - design @ self.trend.coefficients
        self._whitened = np.column_stack([whitened, self.whitener @ self.residuals])
        self.dual = self.whitener.T @ self._whitened

    def precisions(self, index: np.ndarray | slice) -> tuple[np.ndarray, np.ndarray]:
        """Of these observations given the others: with the trend known, and as it is (Dubrule, 1983).

        The second is NaN for one that alone determines a term.
        """
        precision = np.einsum("ij,ij->j", self.whitener, self.whitener)[index]
        return precision, with_trend_estimated(precision, self.dual[index], self.trend)


def with_trend_estimated(precision: np.ndarray, dual: np.ndarray, trend: Trend) -> np.ndarray:
    """What is left of observations' leave-one-out `precision`; NaN for one that alone determines a term."""
    projected = precision - row_dots(dual[:, :-1] @ trend.covariance, dual[:, :-1])
    return np.where(projected > _ALONE * np.abs(precision), projected, np.nan)


def _estimated(design: np.ndarray, residuals: np.ndarray, first: np.ndarray, prior: TrendPrior | None) -> Trend:
    """From the whitened design, and the whitened residuals from a `first` guess."""
    if prior is None:
        basis, triangle = np.linalg.qr(design)
        inverse = np.linalg.inv(triangle)
        return Trend(first + inverse @ (basis.T @ residuals), inverse @ inverse.T)
    gram = design.T @ design + np.diag(prior.precision)
    covariance = invert_dropping(gram)[0] if np.count_nonzero(prior.precision == 0) > 1 else np.linalg.inv(gram)
    return Trend(first + covariance @ (design.T @ residuals), covariance)


class AllPoints(Equations):
    """Dual kriging from the samples at `index`, of which `design` and `values` are the rows.

    The trend is `known`, or else the GLS estimate. `spread` is the standard deviation that far-field errors are judged
    by, if not that of `values`.
    """

    def __init__(
        self,
        covariance: Covariance,
        index: np.ndarray,
        design: np.ndarray,
        values: np.ndarray,
        known: Trend | None,
        spread: float | None = None,
    ) -> None:
        super().__init__(covariance.among(index), design, values, known)
        self.points, self._observed, self._design = covariance.sites[index], covariance.observed[index], design
        self._covariance, self.spread = covariance, float(values.std()) if spread is None else spread
        self._precision: np.ndarray | None = None

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """Krige the `targets` from every sample, with a far-field expansion where that is checked to be close."""
        sums = _KrigingSums(kernel, self).at(kernel.varying(targets), uncertainty)
        kriged = self.trend.finish(Sums(sums.quadratic, sums.linear), design, kernel.variance)
        return kriged._replace(tallies={FAR_FIELD_USED: len(targets) * sums.is_expanded})

    def precision(self) -> np.ndarray:
        """The inverse of the samples' covariance."""
        with _INVERTING:
            if self._precision is None:
                self._precision = mirrored(linalg.lapack.dlauum(self.whitener.T, lower=0)[0].T)
        return self._precision

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The observations at `index`, each from the others, without a new factorisation (Dubrule, 1983)."""
        (precision, projected), dual, design = self.precisions(index), self.dual[index], self._design[index]
        if not self._is_estimated:
            own = np.column_stack([design, self.residuals[index]])
            # Without sample i, the sums follow from row i of the precision matrix.
            sums = Sums(self._observed[index] - 1 / precision, own - dual / precision[:, None])
            return self.trend.finish(sums, design, self._observed[index])
        alone, residuals = np.isnan(projected), self.residuals[index]
        kriged = Kriged(residuals - dual[:, -1] / projected, 1 / projected, alone)
        # For a sample that alone determines a term, such as the only one of its class, the term is dropped.
        for row in np.flatnonzero(alone):
            errors, covariance = self._refit_without_group(index[[row]], 1 / precision[[row], None])
            kriged.departure[row], kriged.variance[row] = residuals[row] - errors[0], covariance[0, 0]
        return kriged

    def error_covariance(self, targets: np.ndarray, design: np.ndarray) -> np.ndarray:
        """Between the kriging errors at the `targets`, without the nugget."""
        whitened = self._covariance.between(targets, self.points) @ self.whitener.T
        unmatched, errors = design - whitened @ self._whitened[:, :-1], self._covariance.all_pairs(targets)
        errors -= whitened @ whitened.T
        errors += unmatched @ self.trend.covariance @ unmatched.T
        return errors

    def interpolator(self, columns: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        """The function that kriges `columns` of values at the samples, around a mean of 0, to any targets."""
        return partial(self._dual_sums, self.whitener.T @ (self.whitener @ columns))

    def _dual_sums(self, dual: np.ndarray, targets: np.ndarray) -> np.ndarray:
        sums = np.empty((len(targets), dual.shape[1]))
        for part in chunks(len(targets), max(128, 2 * CACHED_ENTRIES // len(self.points))):
            sums[part] = self._covariance.between(targets[part], self.points) @ dual
        return sums

    def leave_group_out(self, group: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The errors when these samples are left out together, and their covariance.

        A term of the trend that they alone determine is dropped, since its coefficient would give them away.
        """
        columns, dual = self.whitener[:, group], self.dual[group]
        precision = columns.T @ columns
        if self._is_estimated:
            projected = precision - dual[:, :-1] @ self.trend.covariance @ dual[:, :-1].T
            if linalg.eigvalsh(projected, precision)[0] <= _ALONE:
                return self._refit_without_group(group, np.linalg.inv(precision))
            precision = projected
        covariance = np.linalg.inv(precision)
        return covariance @ dual[:, -1], covariance

    def coefficients_without(self, index: np.ndarray) -> np.ndarray:
        """The GLS trend with each of these samples left out."""
        kriged = self.leave_one_out(index)
        errors = (self.residuals[index] - kriged.departure)[:, None]
        return self.trend.coefficients - errors * (self.dual[index, :-1] @ self.trend.covariance)

    def _refit_without_group(self, group: np.ndarray, covariance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The errors and their covariance, from the `covariance` that they would have under a known trend."""
        unexplained = covariance @ self.dual[group]
        rest = self._whitened - self.whitener[:, group] @ unexplained
        # What is left of a term of theirs alone is rounding error, which must not pass for a term.
        rest[:, :-1] *= row_dots(rest.T, rest.T)[:-1] > _ALONE * row_dots(self._whitened.T, self._whitened.T)[:-1]
        gram = rest.T @ rest
        inverse, unmatched = invert_dropping(gram[:-1, :-1], 1e-7)[0], unexplained[:, :-1]
        shift = inverse @ (gram[:-1, :-1] @ self.trend.coefficients + gram[:-1, -1]) - self.trend.coefficients
        return unexplained[:, -1] - unmatched @ shift, covariance + unmatched @ inverse @ unmatched.T


class _KrigingSums(far_field.KernelSum):
    def __init__(self, kernel: TargetCovariance, solver: AllPoints) -> None:
        super().__init__(kernel, solver.points, solver.dual)
        self._solver, self._variogram = solver, kernel.covariance.variogram
        self._support = kernel.support

    def direct(self, targets: np.ndarray, with_quadratic: bool) -> far_field.Sums:
        """Where the covariance ends at a range, each square of the map needs only the samples within that of it."""
        support, points = self._support, self.points
        if len(targets) < _FEWEST_FOR_SQUARES or not support < np.ptp(points, axis=0).max() / 2:
            return super().direct(targets, with_quadratic)
        sums = far_field.Sums(np.empty((len(targets), self.linear.shape[1])), np.zeros(len(targets)))
        for square in compact_groups(targets, round(math.log2(len(targets) / _TARGETS_IN_A_SQUARE))):
            places = targets.take(square, axis=0)
            low, high = (np.array([end(along) for along in places.T]) for end in (np.min, np.max))
            beyond = np.maximum(np.maximum(low - points, points - high), 0)
            near = np.flatnonzero(row_dots(beyond, beyond) <= support**2)
            form = self.form()[np.ix_(near, near)] if with_quadratic else None
            for part in chunks(len(square), max(256, CACHED_ENTRIES // max(len(near), 1))):
                towards = self.kernel.towards(places[part], points[near])
                sums.linear[square[part]] = towards @ self.linear[near]
                if form is not None:
                    sums.quadratic[square[part]] = row_dots(towards @ form, towards)
        return sums

    def quadratic(self, towards: np.ndarray) -> np.ndarray:
        explained = np.zeros(len(towards))
        # Panels skip the zero half of the triangle. BLAS's own triangular product would hold the GIL.
        for panel in chunks(len(self.points), min(_PANEL, max(_NARROWEST_PANEL, len(self.points) // 4))):
            whitened = towards[:, : panel.stop] @ self._solver.whitener[panel, : panel.stop].T
            explained += row_dots(whitened, whitened)
        return explained

    def form(self) -> np.ndarray:
        return self._solver.precision()

    def is_close(self, expanded: far_field.Sums, direct: far_field.Sums) -> bool:
        error, spread, trend = expanded.linear - direct.linear, self._solver.spread, self._solver.trend
        # The trend's share of the variance is u'Vu, which an error e in u changes by at most 2 sqrt(u'Vu e'Ve).
        sill = self._variogram.sill if self._variogram.is_bounded else spread**2
        trend_error = 2 * np.sqrt(sill * np.abs(row_dots(error[:, :-1] @ trend.covariance, error[:, :-1])))
        return bool(
            np.abs(error[:, -1]).max() <= far_field.CHECKED_TO * spread
            and (np.abs(expanded.quadratic - direct.quadratic) + trend_error).max() <= far_field.CHECKED_TO * sill
        )
