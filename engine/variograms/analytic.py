"""The exact restricted likelihood with analytic slopes, whose cost hardly grows with the number of parameters."""

from __future__ import annotations

import math

import numpy as np

from ..numerics.linear import factored
from ..runtime import checkpoint
from ..runtime.late import lapack, linalg
from .criterion import Trial
from .derivatives import Covariances
from .family import Family
from .following import BinTargets
from .likelihood import ExactLikelihood
from .model import Lags


class PackedSamples:
    """The `lags` of the samples' covariance, as LAPACK packs a lower triangle, and then those of any bins.

    Those at the positions `own` lead from an observation to itself.
    """

    def __init__(self, likelihood: ExactLikelihood, targets: BinTargets | None) -> None:
        self.likelihood, self.targets = likelihood, targets
        first, second = np.triu_indices(likelihood.count)
        self.size, self.diagonal = len(first), np.flatnonzero(first == second)
        points = likelihood.coordinates
        vectors, own = points.take(first, axis=0) - points.take(second, axis=0), self.diagonal
        if targets is not None:
            lags = np.pad(targets.vectors.reshape(-1, 2), ((0, 0), (0, vectors.shape[1] - 2)))
            vectors, own = np.vstack([vectors, lags]), np.r_[own, self.size + np.flatnonzero(~lags.any(axis=1))]
        self.lags, self.own = Lags(vectors), own


class AnalyticTrial(Trial):
    """The same score as `DifferencedTrial`, for a family that `has_derivatives`."""

    def __init__(self, packed: PackedSamples, family: Family, parameters: dict[str, float]) -> None:
        checkpoint()
        likelihood, targets = packed.likelihood, packed.targets
        self._packed, self._is_scale_free = packed, family.has_free_scale and likelihood.errors is None
        self._covariances = Covariances(family, parameters, packed.lags, packed.own)
        values = self._covariances.values
        matrix = lapack.dtpttr(likelihood.count, values[: packed.size], uplo="L")[0]
        if likelihood.errors is not None:
            matrix[np.diag_indices(likelihood.count)] += likelihood.errors**2
        self._factor = factored(lapack.dpotrf(matrix, lower=1, clean=0, overwrite_a=1))
        self._qr = lapack.dgeqrf(lapack.dtrtrs(self._factor, likelihood.columns, lower=1)[0], overwrite_a=1)[:2]
        *pivots, last = self._qr[0].diagonal().tolist()
        if not all(pivots):
            raise np.linalg.LinAlgError
        freedom, self._squares = likelihood.count - likelihood.width, max(last**2, 1e-300)
        self.scale = self._squares / freedom if self._is_scale_free else 1.0
        half_log_det = float(np.log(self._factor.diagonal()).sum()) + sum(math.log(abs(pivot)) for pivot in pivots)
        self.score = -(freedom * math.log(2 * math.pi * self.scale) + self._squares / self.scale) / 2 - half_log_det
        if targets is not None:
            self._expected = targets.expected(values[0] - values[packed.size :])
            factor, loss = targets.compromise(targets.gamma / self._expected / self.scale, freedom, self._is_scale_free)
            self.score, self.scale = self.score - loss, self.scale * factor

    def _differentiate(self) -> np.ndarray:
        """Each derivative of the covariance, summed with weights that all the parameters share."""
        packed, targets = self._packed, self._packed.targets
        derivatives = self._covariances.derivatives()
        self._derivatives = derivatives[:, : packed.size]
        # Orthonormal columns for the whitened design, and then the whitened residuals at the fitted scale.
        self._basis = lapack.dorgqr(*self._qr)[0]
        self._basis[:, -1] *= math.sqrt(self._squares / self.scale)
        self._solved = lapack.dtrtrs(self._factor, self._basis, lower=1, trans=1)[0]
        inverse = lapack.dpotri(self._factor, lower=1)[0]
        square = linalg.blas.dsyrk(1.0, self._solved, beta=-1.0, c=inverse, lower=1, overwrite_c=1)
        weights = lapack.dtrttp(square, uplo="L")[0]
        weights[packed.diagonal] /= 2
        slope = self._derivatives @ weights
        if targets is not None:
            self._bin_slopes = targets.averaged(derivatives[:, :1] - derivatives[:, packed.size :]) / self._expected
            slope += self._bin_slopes @ (targets.worth * (targets.gamma / self._expected / self.scale - 1)) / 2
        return np.asarray(slope)

    def _information(self) -> np.ndarray:
        """The average of the observed and the expected information, which needs no product of two matrices.

        It is that of Gilmour, Thompson and Cullis (1995).
        """
        targets, weights = self._packed.targets, self._solved[:, -1]
        pulls = np.array([linalg.blas.dspmv(len(weights), 1.0, row, weights, lower=1) for row in self._derivatives])
        whitened, design = lapack.dtrtrs(self._factor, pulls.T, lower=1)[0], self._basis[:, :-1]
        responses, to_scale = whitened - design @ (design.T @ whitened), self._basis[:, -1]
        if targets is not None:
            roots = np.sqrt(targets.worth)
            responses = np.concatenate([responses, (self._bin_slopes * roots).T])
            to_scale = np.concatenate([to_scale, roots])
        if self._is_scale_free:
            responses -= to_scale[:, None] * (to_scale @ responses / (to_scale @ to_scale))
        return np.asarray(responses.T @ responses / 2)
