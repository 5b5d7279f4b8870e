"""The bases of a GAM's smooth terms, as mgcv builds them, each rotated so that its penalties are diagonal."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..numerics import far_field
from ..numerics.linear import spread_sample, squared_distances
from ..runtime import tr
from ..runtime.late import interpolate, linalg, sparse_linalg
from ..trend.arithmetic import evaluate
from ..trend.formula import arguments, whole_number
from ..trend.syntax import Node, fault
from .spline_system import THIN_PLATE, thin_plate_among

MOST_KNOTS = 2000
MOST_BASIS_FUNCTIONS = 400


def _natural_spline(knots: np.ndarray, values: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    """Cubic between the knots and straight beyond them."""
    return partial(_straight_beyond, interpolate.CubicSpline(knots, values, bc_type="natural"))


def _straight_beyond(cubic: interpolate.CubicSpline, at: np.ndarray) -> np.ndarray:
    within = np.clip(at, cubic.x[0], cubic.x[-1])
    values, beyond = cubic(within), np.flatnonzero(within != at)
    values[beyond] += cubic(within[beyond], 1) * (at - within)[beyond, None]
    return np.asarray(values)


class ThinPlateBasis:
    """Wood's (2003) thin-plate regression spline: the leading eigenvectors of the full spline's kernel."""

    def __init__(self, inputs: np.ndarray, size: int) -> None:
        self._centre, self._scale = inputs.mean(axis=0), float(np.ptp(inputs, axis=0).max())
        knots = np.unique((inputs - self._centre) / self._scale, axis=0)
        knots = knots[spread_sample(len(knots), MOST_KNOTS)]
        kernel = np.abs(knots - knots.T) ** 3 if knots.shape[1] == 1 else thin_plate_among(knots)
        if knots.shape[1] > 1:
            # The leading eigenvectors depend on the unit of length, and mgcv takes them in the user's own. The extra
            # term adds only a constant to the basis functions.
            kernel += 2 * np.log(self._scale) * squared_distances(knots, knots)
        if len(knots) > max(300, 4 * size):
            start = np.random.default_rng(0).normal(size=len(knots))
            eigenvalues, vectors = sparse_linalg.eigsh(kernel, size, v0=start)
        else:
            eigenvalues, vectors = np.linalg.eigh(kernel)
        leading = np.argsort(-np.abs(eigenvalues))[:size]
        eigenvalues, vectors = eigenvalues[leading], vectors[:, leading]
        allowed = linalg.null_space(np.column_stack([np.ones(len(knots)), knots]).T @ vectors)
        penalty, rotation = np.linalg.eigh(allowed.T @ (eigenvalues[:, None] * allowed))
        weights = vectors @ allowed @ rotation
        spread = (kernel @ weights).std(axis=0)
        weights /= spread
        self.penalties = np.r_[np.abs(penalty) / spread**2, np.zeros(knots.shape[1])][None]
        self._penalised: Callable[[np.ndarray], np.ndarray] | far_field.KernelSum
        if knots.shape[1] == 1:
            # Knots that rounding has all but merged would make the interpolation unstable, and add nothing.
            apart = np.r_[True, np.diff(knots[:, 0]) > 1e-9]
            self._penalised = _natural_spline(knots[apart, 0], (kernel @ weights)[apart])
        else:
            self._penalised = far_field.KernelSum(THIN_PLATE, knots, weights)

    def __call__(self, inputs: np.ndarray) -> np.ndarray:
        """The penalised functions at each row of `inputs`, then the linear ones, which have no penalty."""
        scaled = (inputs - self._centre) / self._scale
        if isinstance(self._penalised, far_field.KernelSum):
            return np.hstack([self._penalised.at(scaled, with_quadratic=False).linear, scaled])
        return np.hstack([self._penalised(scaled[:, 0]), scaled])


class InteractionBasis:
    """mgcv's `ti`: the tensor product of two centred cubic regression splines, with a penalty for each direction."""

    def __init__(self, inputs: np.ndarray, size: int) -> None:
        (self._first, along), (self._second, across) = (self._margin(column, size) for column in inputs.T)
        self.penalties = np.array([np.repeat(along, len(across)), np.tile(across, len(along))])

    @staticmethod
    def _margin(values: np.ndarray, size: int) -> tuple[Callable[[np.ndarray], np.ndarray], np.ndarray]:
        knots = np.quantile(np.unique(values), np.linspace(0, 1, size))
        cardinal = interpolate.CubicSpline(knots, np.eye(size), bc_type="natural")
        bends, widths = cardinal(knots, 2), np.diff(knots)
        # The integral of the squared second derivative, which is linear between knots.
        mass = np.diag(np.r_[widths, 0] + np.r_[0, widths]) / 3 + (np.diag(widths, 1) + np.diag(widths, -1)) / 6
        centred = linalg.null_space(cardinal(values).mean(axis=0)[None])
        penalty, rotation = np.linalg.eigh(centred.T @ bends.T @ mass @ bends @ centred)
        return _natural_spline(knots, centred @ rotation), np.r_[0.0, penalty[1:] / penalty[-1]]

    def __call__(self, inputs: np.ndarray) -> np.ndarray:
        """The product of every pair of the two margins' functions, at each row of `inputs`."""
        return (self._first(inputs[:, 0])[:, :, None] * self._second(inputs[:, 1])[:, None, :]).reshape(len(inputs), -1)


class SmoothTerm:
    """One `s()` or `ti()` of a formula. `size` is mgcv's k.

    Once built, it has its `basis` and the `columns` that it takes in the model's matrix. The basis gives a column for
    each function, and its `penalties` have a row for each smoothing parameter, with its weight on each column.
    """

    def __init__(self, call: Node, samples: Samples) -> None:
        self.call, self.arguments, self.is_interaction = call, arguments(call), call.value == "ti"
        options = [child for child in call.children if child not in self.arguments]
        counts = (2,) if self.is_interaction else (1, 2)
        if len(self.arguments) not in counts or any(item.value != "k" for item in options):
            fault(call.position, tr("smooth terms are s(a), s(a, b) and ti(a, b), each with an optional k=."))
        names = [str(node) for node in self.arguments]
        are_coordinates = sorted(names) == ["x", "y"] and not set(names) & set(samples.covariates)
        self.is_spatial = are_coordinates and not self.is_interaction
        inputs = self.inputs(samples)
        if self.is_interaction:
            self.smallest, self.asked, largest = 3, 5, 20
            distinct = min(len(np.unique(column)) for column in inputs.T)
        else:
            self.smallest, self.asked = inputs.shape[1] + 2, 10 if len(names) == 1 else 30
            largest, distinct = MOST_BASIS_FUNCTIONS, len(np.unique(inputs, axis=0))
        if options:
            self.asked = whole_number(options[0].children[0], "k", self.smallest, largest)
        self.size = min(self.asked, distinct)
        if self.size < self.smallest or np.ptp(inputs, axis=0).min() == 0:
            text = tr("{term} needs at least {needed} distinct values. Use it as a linear or class term.")
            fault(call.position, text.format(term=call, needed=self.smallest))

    @property
    def width(self) -> int:
        """The number of columns that the term takes, once centring has removed one from each margin."""
        return (self.size - 1) ** 2 if self.is_interaction else self.size - 1

    def inputs(self, locations: Locations) -> np.ndarray:
        """A column for each of the term's arguments at the places; for `s(x, y)`, their coordinates."""
        if self.is_spatial:
            return locations.coordinates
        return np.column_stack([evaluate(node, locations) for node in self.arguments])

    def build(self, samples: Samples, first_column: int) -> None:
        """Build the term's basis of the present `size`, with knots from the samples."""
        kind = InteractionBasis if self.is_interaction else ThinPlateBasis
        self.basis: InteractionBasis | ThinPlateBasis = kind(self.inputs(samples), self.size)
        self.columns = slice(first_column, first_column + self.basis.penalties.shape[1])
