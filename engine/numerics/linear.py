"""Linear algebra on stacks of small systems."""

from __future__ import annotations

import numpy as np

from ..runtime.late import lapack, spatial


def squared_distances(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Between every row of `a` and every row of `b`; leading axes are stacks.

    One matrix product is five times faster than differences. The price is rounding: a distance of zero comes out as
    about 1e-8 of the spread of `a`, and its square may be negative.
    """
    origin = a[..., :1, :]
    a, b = a - origin, b - origin
    left = np.concatenate([a, row_dots(a, a)[..., None], np.ones((*a.shape[:-1], 1))], axis=-1)
    right = np.concatenate([-2 * b, np.ones((*b.shape[:-1], 1)), row_dots(b, b)[..., None]], axis=-1)
    return left @ np.ascontiguousarray(np.swapaxes(right, -1, -2))


def distances(a: np.ndarray, b: np.ndarray, exact: bool = False) -> np.ndarray:
    """The roots of `squared_distances` or, for single matrices, the `exact` distances."""
    if exact:
        return spatial.distance.cdist(a, b)
    squares = squared_distances(a, b)
    return np.sqrt(np.abs(squares, out=squares), out=squares)


def diameter_of(points: np.ndarray) -> float:
    """The diagonal of the points' bounding box."""
    return float(np.linalg.norm(np.ptp(points, axis=0)))


def factored(result: tuple[np.ndarray, int]) -> np.ndarray:
    """The factor from the `result` of one of LAPACK's Cholesky routines, or `LinAlgError` if that failed."""
    factor, failed = result
    if failed:
        raise np.linalg.LinAlgError("a matrix is not positive definite")
    return factor


def triangle_of(columns: np.ndarray) -> np.ndarray:
    """R of the QR decomposition."""
    return np.triu(lapack.dgeqrf(columns, lwork=32 * columns.shape[1])[0][: columns.shape[1]])


def inverse_lower(factors: np.ndarray) -> np.ndarray:
    """The inverses of a stack of lower triangular matrices: by halves while they are large, then row by row."""
    inverse, (count, size, _) = np.zeros_like(factors), factors.shape
    if size > 24 and size % 2 == 0:
        top, bottom = slice(size // 2), slice(size // 2, None)
        halves = inverse_lower(np.concatenate([factors[:, top, top], factors[:, bottom, bottom]]))
        inverse[:, top, top], inverse[:, bottom, bottom] = halves[:count], halves[count:]
        inverse[:, bottom, top] = -halves[count:] @ (factors[:, bottom, top] @ halves[:count])
        return inverse
    diagonals(inverse)[:] = reciprocals = 1 / diagonals(factors)
    scaled = factors * -reciprocals[:, :, None]
    for row in range(1, factors.shape[1]):
        inverse[:, row : row + 1, :row] = scaled[:, row : row + 1, :row] @ inverse[:, :row, :row]
    return inverse


def last_inverse_rows(factors: np.ndarray) -> np.ndarray:
    """The last row of each inverse of a stack of lower triangular matrices, by back substitution across the stack."""
    rows = np.zeros(factors.shape[:2])
    rows[:, -1] = 1 / factors[:, -1, -1]
    for step in reversed(range(rows.shape[1] - 1)):
        rows[:, step] = -row_dots(rows[:, step + 1 :], factors[:, step + 1 :, step]) / factors[:, step, step]
    return rows


def diagonals(stack: np.ndarray) -> np.ndarray:
    """A writable view of the diagonal of each matrix in the stack."""
    return np.einsum("...ii->...i", stack)


def whiten_stack(covariances: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The Cholesky factors L, and (L⁻¹ columns) transposed.

    numpy has no stacked triangular solve, but factoring the matrix bordered by the columns performs one.
    """
    count, size, width = columns.shape
    bordered = np.zeros((count, size + width, size + width))
    bordered[:, :size, :size] = covariances
    bordered[:, size:, :size] = columns.transpose(0, 2, 1)
    diagonals(bordered)[:, size:] = 1e150
    factor = np.linalg.cholesky(bordered)
    return factor[:, :size, :size], factor[:, size:, :size]


def invert_dropping(gram: np.ndarray, tolerance: float = 1e-10) -> tuple[np.ndarray, np.ndarray]:
    """Inverses of stacked cross-product matrices, and which terms they keep.

    A term that the earlier ones already explain is dropped: its row and column of the inverse are zero.
    """
    swept = np.array(gram)
    floor = tolerance * diagonals(gram)
    kept = np.zeros(gram.shape[:-1], dtype=bool)
    for term in range(gram.shape[-1]):
        pivot = swept[..., term, term].copy()
        kept[..., term] = pivot > np.maximum(floor[..., term], 1e-280)
        reciprocal = np.divide(1.0, pivot, out=np.zeros_like(pivot), where=kept[..., term])
        column = swept[..., term].copy()
        scaled = column * reciprocal[..., None]
        swept -= scaled[..., :, None] * column[..., None, :]
        swept[..., term] = swept[..., term, :] = scaled
        swept[..., term, term] = -reciprocal
    return -swept, kept


def invert_within(gram: np.ndarray, at: np.ndarray, limit: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
    """As `invert_dropping`, and also without terms that would take the leverage of the rows `at` above `limit`.

    Those are terms that barely vary among the data and would be extrapolated far beyond it. The first always stays.
    """
    inverse, kept = invert_dropping(gram)
    wild = np.flatnonzero(np.einsum("mi,mij,mj->m", at, inverse, at) > limit)
    if len(wild) == 0:
        return inverse, kept
    limit = np.broadcast_to(limit, len(at))[wild]
    allowed = np.zeros((len(wild), gram.shape[-1]), dtype=bool)
    for term in range(gram.shape[-1]):
        allowed[:, term] = True
        trial, trial_kept = invert_dropping(gram[wild] * allowed[:, :, None] * allowed[:, None, :])
        allowed[:, term] = is_tame = (np.einsum("mi,mij,mj->m", at[wild], trial, at[wild]) <= limit) | (term == 0)
        inverse[wild[is_tame]], kept[wild[is_tame]] = trial[is_tame], trial_kept[is_tame]
    return inverse, kept


def inverse_and_log_determinant(matrix: np.ndarray) -> tuple[np.ndarray, float]:
    """Of a positive definite matrix, by Cholesky. The matrix is overwritten."""
    factor = factored(lapack.dpotrf(matrix.T, lower=0, clean=1, overwrite_a=1))
    log_determinant = 2 * float(np.log(np.diagonal(factor)).sum())
    return mirrored(lapack.dpotri(factor, lower=0, overwrite_c=1)[0].T), log_determinant


def mirrored(lower: np.ndarray) -> np.ndarray:
    """Completes a symmetric matrix whose upper triangle is zero, in place."""
    for start in range(0, len(lower), 256):
        rows = slice(start, start + 256)
        lower[:start, rows] = lower[rows, :start].T
        lower[rows, rows] += np.tril(lower[rows, rows], -1).T
    return lower


def ring_area(ring: np.ndarray) -> float:
    """Within rows of x and y, closed or not. It is negative if they run clockwise."""
    x, y = (ring - ring[:1]).T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def row_dots(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The dot products of matching rows of `a` and `b`; leading axes are stacks."""
    return np.einsum("...i,...i->...", a, b)


def spread_sample(count: int, most: int, seed: int = 0) -> np.ndarray:
    """Sorted positions of all `count` items, or of a repeatable random `most` of them."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(seed).choice(count, most, replace=False))
