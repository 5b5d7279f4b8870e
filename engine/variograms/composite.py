"""Fitting any covariance to blocks of samples, by the sum of their restricted likelihoods.

The blocks are the steps of a series, parts of a survey in depth or time, windows on tracks, or two variables together.
Such a composite likelihood (Varin, Reid and Firth, 2011) costs the same however many samples there are.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..numerics.linear import diagonals, distances, inverse_and_log_determinant
from ..runtime import checkpoint
from ..runtime.late import optimize
from .model import Variogram
from .shapes import NUGGET
from .structure import Structure

# How far, in logarithms, a parameter is expected to lie from its first guess, and how far it may.
_PRIOR_SD, _LEEWAY = 2.0, 6.0
_MOST_ROUNDS = 40


class Block:
    """Samples whose covariance is worked out whole. `design` may have no columns, and `noise` is known error variance.

    `sites` have a last column along the axis if the block `has_axis`.
    """

    def __init__(
        self,
        sites: np.ndarray,
        design: np.ndarray,
        values: np.ndarray,
        noise: np.ndarray | float = 0.0,
        has_axis: bool = False,
    ) -> None:
        self.sites, self.design, self.values, self.noise, self._has_axis = sites, design, values, noise, has_axis

    @cached_property
    def squares(self) -> list[np.ndarray]:
        """Of the lags across, and along any axis."""
        across, along = (self.sites[:, :-1], self.sites[:, -1:].T) if self._has_axis else (self.sites, ())
        return [distances(across, across, exact=True) ** 2, *(np.subtract.outer(own, own) ** 2 for own in along)]


class Restricted(NamedTuple):
    """The `loss`, which is minus a restricted log-likelihood, and the `sill` that multiplies the covariances in it.

    A small change in a block's covariance changes the loss by its dot product with that block's matrix of `slopes`.
    """

    loss: float
    slopes: list[np.ndarray]
    sill: float


def restricted_loss(matrices: Iterable[np.ndarray], blocks: Sequence[Block], has_free_sill: bool) -> Restricted:
    """Of independent `blocks` with these covariance `matrices`, which it overwrites (Patterson and Thompson, 1971)."""
    log_determinant, projectors, weights = 0.0, [], []
    for matrix, block in zip(matrices, blocks):
        checkpoint()
        projector, own = inverse_and_log_determinant(matrix)
        if block.design.shape[1]:
            carried = projector @ block.design
            gram = block.design.T @ carried
            projector -= carried @ np.linalg.solve(gram, carried.T)
            own += np.linalg.slogdet(gram)[1]
        log_determinant += own
        projectors.append(projector)
        weights.append(projector @ block.values)
    misfit = max(sum(float(own @ block.values) for own, block in zip(weights, blocks)), 1e-200)
    freedom = sum(len(block.values) - block.design.shape[1] for block in blocks)
    sill = misfit / freedom if has_free_sill else 1.0
    slopes = [(projector - np.outer(own, own / sill)) / 2 for projector, own in zip(projectors, weights)]
    return Restricted((log_determinant + (freedom * math.log(sill) if has_free_sill else misfit)) / 2, slopes, sill)


def most_likely(
    loss: Callable[[np.ndarray], tuple[float, np.ndarray]], first: ArrayLike, bounds: ArrayLike, **options: float
) -> tuple[np.ndarray, float]:
    """The parameters within `bounds` where a `loss`, which gives its slopes too, is least; and that loss."""
    start = np.clip(first, *np.transpose(bounds))
    found = optimize.minimize(loss, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    return found.x, float(found.fun)


def fit_blocks(
    blocks: Sequence[Block], guess: Variogram, start: Variogram | None = None, own_sills: bool = False
) -> Variogram:
    """The most likely variogram with the terms of `guess`: a nugget, then exponentials and Matérns of smoothness 1.5.

    The guess is a weak prior too, which settles what the data cannot tell. The search begins at `start`, if given.
    With `own_sills` each block is scaled by a factor of its own, and the result has a sill of 1.
    """
    centre = _parameters(guess)
    size = sum(len(block.values) for block in blocks)

    def loss(parameters: np.ndarray) -> tuple[float, np.ndarray]:
        total = float(np.sum((parameters - centre) ** 2)) / 2 / _PRIOR_SD**2
        slope = (parameters - centre) / _PRIOR_SD**2
        variogram = _variogram(guess, parameters)
        for block in blocks:
            own, own_slope = _block_loss(block, variogram, own_sills)
            total, slope = total + own, slope + own_slope
        return total / size**0.5, slope / size**0.5

    first = _parameters(start) if start and len(start.terms) == len(guess.terms) else centre
    bounds = np.column_stack([centre - _LEEWAY, centre + _LEEWAY])
    level = 0.3 / size**0.5 if size > 1000 else 1e-3
    variogram = _variogram(guess, most_likely(loss, first, bounds, maxiter=_MOST_ROUNDS, ftol=1e-6, gtol=level)[0])
    return variogram.scaled(1 / variogram.sill) if own_sills else variogram


def _parameters(variogram: Variogram) -> np.ndarray:
    return np.log([value for term in variogram.terms for value in (term.sill, *_ranges(term))])


def _ranges(term: Structure) -> tuple[float, ...]:
    if term.model == NUGGET:
        return ()
    return (term.range, term.axis_range) if term.axis else (term.range,)


def _variogram(like: Variogram, parameters: np.ndarray) -> Variogram:
    values = iter(np.exp(parameters).tolist())
    terms = []
    for term in like.terms:
        names = ("sill", "range", "axis_range")[: 1 + len(_ranges(term))]
        terms.append(replace(term, **{name: next(values) for name in names}))
    return Variogram(tuple(terms))


def _term(block: Block, structure: Structure) -> tuple[np.ndarray, np.ndarray]:
    """A structure's covariance, and the factor that times the squared lags / range² is its slope by a log range."""
    lag = np.sqrt(sum(squares * range_**-2 for squares, range_ in zip(block.squares, _ranges(structure))))
    decay = np.exp(-np.minimum(lag, 60.0))
    decay *= structure.sill
    if structure.model == "Exp":
        return decay, decay / np.maximum(lag, 1e-12)
    return decay * (1 + lag), decay


def _block_loss(block: Block, variogram: Variogram, own_sill: bool) -> tuple[float, np.ndarray]:
    """Minus the block's restricted log-likelihood, and its slope along each of the parameters."""
    covariances, factors = zip(*(_term(block, structure) for structure in variogram.structures))
    matrix = np.asarray(sum(covariances))
    diagonals(matrix)[:] += variogram.nugget + block.noise
    loss, (slope,), _ = restricted_loss([matrix], [block], own_sill)
    slopes = [variogram.nugget * np.trace(slope)]
    for covariance, factor, structure in zip(covariances, factors, variogram.structures):
        pull = slope * factor
        slopes.append(np.vdot(slope, covariance))
        slopes += [np.vdot(pull, squares) / range_**2 for squares, range_ in zip(block.squares, _ranges(structure))]
    return loss, np.array(slopes)
