"""The dual kriging weights of any number of samples, and their map, on meshes as fine as its check asks for."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..numerics.fast_sum import FastSum, SumsAnywhere, TooCostlyError, sums_at_points
from ..runtime import single_threaded_blas, stage
from ..variograms.shapes import SHAPES
from ..variograms.structure import Structure
from .covariance import Covariance
from .dual_equations import DualEquations
from .trend import Trend

_FINENESS = (1.0, 1.7, 2.9)
# For so few samples in a plane, finer meshes cost next to nothing.
_FEW, _FINENESS_OF_FEW = 20_000, (1.3, 2.0, 2.9)
# The check sees only some places. The error elsewhere is taken to be up to this many times as large.
UNSEEN = 3
CHECKED_TO = 1e-3 / UNSEEN


@dataclass(frozen=True)
class _Profile:
    """Structures with one anisotropy, as a function of distance in the space where they are round."""

    terms: tuple[Structure, ...]

    def __call__(self, distances: np.ndarray) -> np.ndarray:
        first, *others = (term.sill * term.correlation(distances / term.unit) for term in self.terms)
        return sum(others, first)

    @property
    def support(self) -> float:
        return self.terms[0].range if SHAPES[self.terms[0].model].is_compact else math.inf

    def framed(self, offsets: np.ndarray) -> np.ndarray:
        return replace(self.terms[0], model="Exp", range=1.0).stretch(offsets)


def _profiles(structures: list[Structure]) -> list[_Profile]:
    """Structures share a sum where they can. One that ends at its range needs meshes of its own."""
    groups = defaultdict(list)
    for number, term in enumerate(structures):
        direction = term.ratio, term.azimuth if term.ratio < 1 else 0.0
        groups[direction, number if SHAPES[term.model].is_compact else None].append(term)
    return [_Profile(tuple(terms)) for terms in groups.values()]


class GlobalWeights:
    """The `trend`, `known` or by GLS, and the samples' `dual` weights, which give the departures from it anywhere.

    `error` is the largest that the check found, as a share of the values' standard deviation. It is infinite if no
    solution was found.
    """

    def __init__(self, covariance: Covariance, design: np.ndarray, values: np.ndarray, known: Trend | None) -> None:
        self._origin, self._profiles = covariance.sites.mean(axis=0), _profiles(covariance.variogram.structures)
        self._sums: list[SumsAnywhere] = []
        self.error, is_cheap = math.inf, len(values) <= _FEW and not covariance.space.on_sphere
        with single_threaded_blas:
            with stage(0, 0.3):
                equations = DualEquations(covariance, design, values, known)
            for number, fineness in enumerate(_FINENESS_OF_FEW if is_cheap else _FINENESS):
                try:
                    with stage(1 - 0.7 / 2**number, 1 - 0.35 / 2**number):
                        self._attempt(equations, fineness)
                except TooCostlyError:
                    break
                if not CHECKED_TO < self.error < math.inf:
                    break

    def _attempt(self, equations: DualEquations, fineness: float) -> None:
        offsets = equations.sites - self._origin
        plans = [FastSum(kind, kind.support, kind.framed(offsets), fineness) for kind in self._profiles]
        with stage(0, 0):
            sums = [sums_at_points(plan) for plan in plans]
        with stage(0.2, 1):
            if not equations.solve(sums):
                return
        del sums  # They are most of the memory.
        with stage(1, 1):
            found = [SumsAnywhere(plan, equations.weights) for plan in plans]
            error = equations.error(partial(self._summed, found))
        if error < self.error:
            self._sums, self.error = found, error
            self.trend, self.dual = equations.trend(), equations.weights_by_sample()

    def departures(self, targets: np.ndarray) -> np.ndarray:
        """Of the spatially correlated part of the field at the `targets`, from the trend."""
        return self._summed(self._sums, targets)

    def _summed(self, sums: list[SumsAnywhere], targets: np.ndarray) -> np.ndarray:
        parts = (own.at(kind.framed(targets - self._origin)) for kind, own in zip(self._profiles, sums))
        return sum(parts, np.zeros(len(targets)))
