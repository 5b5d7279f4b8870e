"""Levelling tracks: estimating the error that the points of a pass share, and taking it out.

The values are a field that is the same in all directions, plus an offset that drifts slowly along each pass and is
independent between passes, plus noise. An ordinary variogram would take the offsets for long, thin features.
"""

from __future__ import annotations

import math
from functools import partial
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..data.tracks import Tracks
from ..numerics.conjugate_gradients import conjugate_gradients
from ..numerics.linear import diagonals, distances, last_inverse_rows, spread_sample
from ..runtime import in_parallel
from ..runtime.late import linalg, sparse, spatial
from ..runtime.progress import chunks
from ..variograms.composite import Block, most_likely, restricted_loss
from ..variograms.shapes import SHAPES
from ..variograms.vecchia import conditioning_sets, doublings

_MOST_SEGMENTS = 40_000
_WINDOWS, _WINDOW_SIZE = 8, 150
_CONDITIONED_ON = 24
# The gain in log-likelihood that shows offsets. Anything less leaves the values as they are.
_LEAST_GAIN = 12.0
# How many times more neighbours must differ across passes than along them. Averaging along the passes gives accurate
# tracks up to about 1.25.
_LEAST_CONTRAST = 1.35
# In segments. Errors that change faster than this could not be told from the field's own detail.
_SHORTEST_DRIFT = 10.0
_DRAWS, _MOST_ROUNDS = 6, 500
# Of a parameter's logarithm, for its slope.
_STEP = 1e-5
# In segments. A second structure this long keeps regional differences from being taken for offsets.
_REGIONAL_RANGE = 2000.0
_SMOOTHNESS = (0.5, 1.5, 2.5, math.inf)


class Levelling(NamedTuple):
    """Each sample's estimated `offsets`, the `variance` of the true ones, and the part of it left `unresolved`."""

    offsets: np.ndarray
    variance: float
    unresolved: float


class _Segments(NamedTuple):
    """Means over stretches of pass about a swath long, in the order of the passes. Lengths are in segments."""

    points: np.ndarray
    values: np.ndarray
    counts: np.ndarray
    number: np.ndarray
    along: np.ndarray


class _Parameters(NamedTuple):
    """Variances are relative to the field's sill."""

    smoothness: float
    range: float
    regional: float
    noise: float
    offset: float
    drift: float

    def field(self, apart: np.ndarray, regional: np.ndarray, counts: np.ndarray) -> np.ndarray:
        """The covariance of field and noise together, given the `regional` correlation at the same distances."""
        covariance = _correlation(apart / self.range, self.smoothness)
        covariance += self.regional * regional
        diagonals(covariance)[:] = (1 + self.regional) * (1 + 1e-10) + self.noise / counts
        return covariance


def _correlation(scaled: np.ndarray, smoothness: float) -> np.ndarray:
    """Matérn's, for each of `_SMOOTHNESS`."""
    # Numbers so small that they lose precision are very slow.
    if math.isinf(smoothness):
        return np.exp(-(np.minimum(scaled, 12.0) ** 2) / 2)
    return SHAPES["Mat"].correlation(np.minimum(scaled, 70.0), smoothness)


def level(samples: Samples, residuals: np.ndarray) -> Levelling | None:
    """The offsets in the `residuals` from a trend; None if the samples are no tracks, or their passes agree.

    If passes disagree in some other way than by offsets, these are zero.
    """
    tracks = samples.tracks
    if tracks is None or np.ptp(residuals) == 0 or _are_contours(samples.values, tracks):
        return None
    length = max(tracks.swath, 2 * tracks.step, tracks.step * len(samples) / _MOST_SEGMENTS)
    segments = _segments(samples.coordinates, residuals, tracks, length)
    if len(segments.values) < 3 * _CONDITIONED_ON:
        return None
    along_pass, across = _typical_differences(segments)
    if not across > _LEAST_CONTRAST * along_pass:
        return None
    fitted = _Windows(segments).fit()
    if fitted is None:
        return Levelling(np.zeros(len(samples)), 0.0, 0.0)
    parameters, sill = fitted
    # A few bad passes, or a few steep slopes, sway the likelihood. They must not cost the rest their detail.
    parameters = parameters._replace(offset=min(parameters.offset, 2 * (across**2 - along_pass**2) / sill))
    offsets, unresolved = _solve(segments, parameters)
    # Between the middles of its segments a pass's offset changes evenly, and beyond them it stays.
    first = np.searchsorted(segments.number, tracks.number, "left")
    last = np.searchsorted(segments.number, tracks.number, "right")
    along = np.clip(tracks.along / length, segments.along[first], segments.along[last - 1])
    span = 2 * float(segments.along.max()) + 1
    at_samples = np.interp(tracks.number * span + along, segments.number * span + segments.along, offsets)
    return Levelling(at_samples - at_samples.mean(), parameters.offset * sill, unresolved * sill)


def _are_contours(values: np.ndarray, tracks: Tracks) -> bool:
    """Lines of one value each are no logs: what sets them apart is the signal itself."""
    order = np.argsort(tracks.number, kind="stable")
    return bool(np.mean(np.diff(values[order])[np.diff(tracks.number[order]) == 0] == 0) > 0.9)


def _segments(coordinates: np.ndarray, residuals: np.ndarray, tracks: Tracks, length: float) -> _Segments:
    stretch = np.floor(tracks.along / length).astype(np.int64)
    _, some, segment = np.unique(tracks.number * (stretch.max() + 1) + stretch, return_index=True, return_inverse=True)
    counts = np.bincount(segment)

    def means(column: np.ndarray) -> np.ndarray:
        return np.bincount(segment, column) / counts

    # Raw logs hold wild values, each of which would otherwise shift its whole pass.
    low, high = np.quantile(residuals, [0.1, 0.9])
    tamed = np.clip(residuals, low - (high - low), high + (high - low)) if high > low else residuals
    points = np.column_stack([means(axis - axis[0]) for axis in coordinates.T]) / length
    return _Segments(points, means(tamed - tamed.mean()), counts, tracks.number[some], means(tracks.along) / length)


def _typical_differences(segments: _Segments) -> tuple[float, float]:
    """The median difference between segments about one apart: on one pass, and on two. NaN if there are none."""
    probes = spread_sample(len(segments.values), 10_000)
    apart, near = spatial.cKDTree(segments.points).query(segments.points[probes], 9)
    differences = np.abs(segments.values[near] - segments.values[probes, None])
    is_next, is_same = np.abs(apart - 1) < 0.3, segments.number[near] == segments.number[probes, None]
    along_pass, across = (differences[is_next & kind] for kind in (is_same, ~is_same))
    if not (len(along_pass) and len(across)):
        return math.nan, math.nan
    return float(np.median(along_pass)), float(np.median(across))


class _Windows:
    """The restricted likelihood (Patterson and Thompson, 1971) within a few windows, each with its own plane."""

    def __init__(self, segments: _Segments) -> None:
        size = min(_WINDOW_SIZE, len(segments.values))
        centres = segments.points[spread_sample(len(segments.values), min(_WINDOWS, 2 * len(segments.values) // size))]
        tree, rng = spatial.cKDTree(segments.points), np.random.default_rng(0)
        # Half of the windows are ever wider and thinned, to see the field's long waves.
        wider = np.geomspace(min(4 * size, tree.n), tree.n, len(centres) // 2).astype(int)
        widths = [*[size] * (len(centres) - len(wider)), *wider]
        index = np.array(
            [rng.choice(tree.query(centre, width)[1], size, replace=False) for centre, width in zip(centres, widths)]
        )
        points, number, along = segments.points[index], segments.number[index], segments.along[index]
        self._apart, self._counts = distances(points, points), segments.counts[index]
        self._regional = np.exp(-self._apart / _REGIONAL_RANGE)
        self._along = np.where(
            number[:, :, None] == number[:, None], np.abs(along[:, :, None] - along[:, None]), np.inf
        )
        # On the sphere a window is flat too, so its two main axes serve.
        axes = np.linalg.svd(points - points.mean(axis=1, keepdims=True), full_matrices=False)[0][..., :2]
        design = np.concatenate([np.ones((*index.shape, 1)), axes], axis=2)
        self._blocks = [Block(*own) for own in zip(points, design, segments.values[index])]
        self._freedom = len(index) * (size - 3)
        self._overlap = index.size / len(np.unique(index))

    def fit(self) -> tuple[_Parameters, float] | None:
        """The most likely parameters and the field's sill, if offsets are clearly among them."""
        best, height = max(in_parallel(partial(self._best, has_offsets=True), _SMOOTHNESS), key=lambda fit: fit[1])
        rivals = sorted({best.smoothness, _SMOOTHNESS[0]})
        plain = max(fit[1] for fit in in_parallel(partial(self._best, has_offsets=False), rivals))
        if not (height - plain) / self._overlap > _LEAST_GAIN:
            return None
        return best, restricted_loss(self._covariance(best), self._blocks, True).sill

    def _best(self, smoothness: float, has_offsets: bool) -> tuple[_Parameters, float]:
        def parameters(logs: np.ndarray) -> _Parameters:
            range_, regional, noise, *rest = np.exp(logs).tolist()
            # Measured against the field's change across one swath, the variances hardly depend on the range.
            unit = 1 - float(_correlation(np.array([1 / range_]), smoothness)[0])
            offset, drift = rest or (0.0, 1.0)
            return _Parameters(
                smoothness, range_, regional * unit * _REGIONAL_RANGE, noise * unit, offset * unit, drift
            )

        start, bounds = [1.5, -2.0, 0.0], [(-1.0, 5.0), (-9.0, 6.0), (-8.0, 12.0)]
        if has_offsets:
            start, bounds = [*start, 0.0, 4.0], [*bounds, (-8.0, 12.0), (math.log(_SHORTEST_DRIFT), 9.0)]

        def loss(logs: np.ndarray) -> tuple[float, np.ndarray]:
            here = self._covariance(parameters(logs))
            value, slopes, _ = restricted_loss(here.copy(), self._blocks, has_free_sill=True)
            slope, steps = np.array(slopes), _STEP * np.eye(len(logs))
            changes = [np.vdot(slope, self._covariance(parameters(logs + step)) - here) / _STEP for step in steps]
            return value / self._freedom, np.array(changes) / self._freedom

        found, least = most_likely(loss, start, bounds, ftol=1e-5, maxiter=30)
        return parameters(found), -least * self._freedom

    def _covariance(self, parameters: _Parameters) -> np.ndarray:
        covariance = parameters.field(self._apart, self._regional, self._counts)
        if parameters.offset:
            covariance += parameters.offset * np.exp(-self._along / parameters.drift)
        return covariance


def _solve(segments: _Segments, parameters: _Parameters) -> tuple[np.ndarray, float]:
    """The offsets' best linear prediction, and its mean error variance, from sparse roots of the two precisions."""
    field, drift = _field_root(segments, parameters), _drift_root(segments, parameters)
    prior = drift.T @ drift
    bands = np.array([prior.diagonal() + np.asarray(field.power(2).sum(axis=0)).ravel(), np.r_[prior.diagonal(1), 0]])
    factor = linalg.cholesky_banded(bands, lower=True)
    # With random right-hand sides the solutions are draws of the error.
    noise = np.random.default_rng(0).normal(size=(2, len(segments.values), _DRAWS))
    residual = np.column_stack([field.T @ (field @ segments.values), field.T @ noise[0] + drift.T @ noise[1]])

    def product(offsets: np.ndarray) -> np.ndarray:
        return field.T @ (field @ offsets) + prior @ offsets

    def precondition(residual: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        preconditioned = linalg.cho_solve_banded((factor, True), residual)
        return preconditioned, np.sum(residual * preconditioned, axis=0)

    solution, enough = np.zeros_like(residual), 1e-8 * precondition(residual)[1]
    for sizes in islice(conjugate_gradients(product, precondition, solution, residual), _MOST_ROUNDS):
        if (sizes <= enough).all():
            break
    return solution[:, 0], float(np.mean(solution[:, 1:] ** 2))


def _field_root(segments: _Segments, parameters: _Parameters) -> sparse.csr_matrix:
    """Vecchia's (1988): each row whitens a segment given its nearest earlier ones, in a random order."""
    count, size = len(segments.values), _CONDITIONED_ON + 1
    order = np.random.default_rng(0).permutation(count)
    points = segments.points[order]
    sets = [conditioning_sets(points[:end], np.arange(start, end), size - 1) for start, end in doublings(size, count)]
    members = order[np.vstack([np.tile(np.arange(size), (size, 1)), *sets])]
    weights = np.empty(members.shape)
    for part in chunks(count, 2000):
        apart = distances(segments.points[members[part]], segments.points[members[part]])
        covariance = parameters.field(apart, np.exp(-apart / _REGIONAL_RANGE), segments.counts[members[part]])
        factors = np.linalg.cholesky(covariance)
        weights[part] = last_inverse_rows(factors)
        if part.start == 0:
            weights[:size] = np.linalg.inv(factors[0])
    return sparse.csr_matrix((weights.ravel(), members.ravel(), np.arange(count + 1) * size), shape=(count, count))


def _drift_root(segments: _Segments, parameters: _Parameters) -> sparse.csr_matrix:
    """Each row whitens a segment's offset given the one before it on its pass."""
    is_next = np.diff(segments.number) == 0
    kept = np.r_[0, np.where(is_next, np.exp(-np.maximum(np.diff(segments.along), 1e-3) / parameters.drift), 0)]
    sd = np.sqrt(parameters.offset * (1 - kept**2))
    return sparse.diags([1 / sd, -(kept / sd)[1:]], [0, -1], format="csr")
