"""Vecchia's (1988) sparse approximation to the inverse of the samples' covariance."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..numerics.curve import Curve
from ..numerics.linear import last_inverse_rows
from ..runtime import in_parallel
from ..runtime.late import sparse, spatial
from ..runtime.progress import chunks
from .all_points import inverse_factor
from .covariance import Covariance, cholesky

_FIRST = 300
_GROWTH = 1.25
_ENTRIES_AT_ONCE = 150_000


class SparseInverse:
    """U'U, where a row of U is a sample's standardised error when kriged from `count` of those before it.

    Samples come from coarse to fine, so the early rows carry what is far apart. Vectors are in the order of `curve`,
    which was made from `framed`, the sites in the space where nearness is judged.
    """

    def __init__(self, covariance: Covariance, curve: Curve, framed: np.ndarray, count: int) -> None:
        self._covariance, self._samples, self._points, self._count = covariance, curve.order, framed[curve.order], count
        order = curve.coarse_to_fine()
        ends = [min(_FIRST, len(order))]
        while ends[-1] < len(order):
            ends.append(min(int(_GROWTH * ends[-1]), len(order)))
        first = inverse_factor(covariance.among(self._samples[order[: ends[0]]]))
        rows, columns = np.tril_indices(len(first))
        blocks = [sparse.csr_matrix((first[rows, columns], (rows, order[columns])), (len(first), len(order)))]
        # The largest first, so that the threads end together.
        blocks += in_parallel(partial(self._block, order), list(zip(ends, ends[1:]))[::-1]) if ends[1:] else []
        self._factor = sparse.vstack(blocks, format="csr")

    def _block(self, order: np.ndarray, span: tuple[int, int]) -> sparse.csr_matrix:
        earlier, own = np.sort(order[: span[0]]), np.sort(order[span[0] : span[1]])
        tree = spatial.cKDTree(self._points[earlier], balanced_tree=False, compact_nodes=False)
        size = self._count + 1
        members, rows = np.empty((len(own), size), dtype=np.int32), np.empty((len(own), size))
        members[:, -1] = own
        for part in chunks(len(own), _ENTRIES_AT_ONCE // size**2):
            members[part, :-1] = earlier[tree.query(self._points[own[part]], self._count)[1]]
            rows[part] = last_inverse_rows(cholesky(self._covariance.among(self._samples[members[part]])))
        starts = np.arange(len(own) + 1) * size
        return sparse.csr_matrix((rows.ravel(), members.ravel(), starts), (len(own), len(order)))

    def whiten(self, columns: np.ndarray) -> np.ndarray:
        """U times the `columns`."""
        return np.asarray(self._factor @ columns)

    def weigh(self, whitened: np.ndarray) -> np.ndarray:
        """U' times what is `whitened`, which completes the product with the inverse."""
        return np.asarray(self._factor.T @ whitened)
