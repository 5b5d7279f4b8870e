"""The linear model of coregionalisation: shared structures, each with a 2 by 2 matrix of sills.

Points of both variables are held together as rows of their coordinates and a last column: 0 primary, 1 secondary.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.places import same_place_tolerance
from ..data.samples import Samples
from ..kriging.covariance import CACHED_ENTRIES, Covariance
from ..numerics.linear import distances
from ..numerics.neighbours import SearchTree
from ..runtime import Finding, require, tr
from ..runtime.progress import chunks
from ..variograms import text
from ..variograms.model import Variogram
from ..variograms.shapes import ERROR, NUGGET, SHAPES
from ..variograms.stability import stabilised
from ..variograms.structure import Structure

# Keeps the matrix positive definite when the two variables are perfectly correlated.
_TRACE = 1e-10


@dataclass(frozen=True, eq=False)
class Coregionalisation:
    """`sills` is keyed by structures of sill 1. It is valid because every matrix is positive semi-definite."""

    sills: dict[Structure, np.ndarray]

    @classmethod
    def parse(cls, primary: str, secondary: str, cross: str) -> Coregionalisation:
        """From three variograms as text. The cross variogram's sills may be negative."""
        sills: dict[Structure, np.ndarray] = {}
        for (row, column), given in zip(((0, 0), (1, 1), (0, 1)), (primary, secondary, cross)):
            for sill, term in text.signed_terms(given):
                message = tr("Cokriging cannot use {model}. Use Nug and models with a sill.").format(model=term.model)
                require(term.model == NUGGET or (term.model != ERROR and SHAPES[term.model].is_bounded), message)
                matrix = sills.setdefault(term, np.zeros((2, 2)))
                matrix[row, column] = matrix[column, row] = matrix[row, column] + sill
        for term, ((first, both), (_, second)) in sills.items():
            message = tr(
                "The three variograms are not a valid model: for {term}, the cross sill {both:g} is larger "
                "than the root of {first:g} times {second:g}. They must share their models and ranges. Correct "
                "them, or leave all three empty to have them fitted."
            ).format(term=text.write_terms([(1, term)])[2:], both=both, first=first, second=second)
            require(min(first, second) >= 0 and both**2 <= first * second * (1 + 1e-6), message)
        require(np.diagonal(sum(sills.values(), np.zeros((2, 2)))).all(), tr("Each variable needs a sill above 0."))
        return cls(sills)

    def stabilised(self, variables: tuple[Samples, Samples], findings: list[Finding]) -> Coregionalisation:
        """With whatever nugget each variable would need if it were kriged alone."""
        added = [
            stabilised(self.direct(kind), own, own.values - own.values.mean(), findings).nugget
            - self.direct(kind).nugget
            for kind, own in enumerate(variables)
        ]
        if not any(added):
            return self
        nugget = Structure(1.0, NUGGET)
        return Coregionalisation({**self.sills, nugget: self.sills.get(nugget, 0) + np.diag(added)})

    def text(self, row: int, column: int, digits: int | None = None) -> str:
        """One variogram as text: (0, 0) is the primary's, (1, 1) the secondary's and (0, 1) the cross variogram."""
        return text.write_terms([(float(matrix[row, column]), term) for term, matrix in self.sills.items()], digits)

    def direct(self, variable: int) -> Variogram:
        """The variogram of one `variable` alone: 0 for the primary, 1 for the secondary."""
        return Variogram(
            tuple(replace(term, sill=float(matrix[variable, variable])) for term, matrix in self.sills.items())
        )

    def semivariance(self, row: int, column: int, distance: np.ndarray, azimuth: float) -> np.ndarray:
        """The direct or cross semivariance of the variables `row` and `column`, in the direction `azimuth`."""
        return np.asarray(
            sum(m[row, column] * Variogram((term,)).semivariance(distance, azimuth) for term, m in self.sills.items())
        )

    @property
    def total(self) -> np.ndarray:
        """The sills summed over the structures: the covariance matrix of the two variables at one place."""
        return np.sum(list(self.sills.values()), axis=0)


def correlations(term: Structure, a: np.ndarray, b: np.ndarray, tolerance: float, exact: bool = True) -> np.ndarray:
    """The term's correlation of each point of `a` with each of `b`. A nugget's is 1 within `tolerance`, else 0."""
    if term.model == NUGGET:
        return (distances(a, b, exact=True) <= tolerance).astype(float)
    return term.correlation(distances(term.stretch(a), term.stretch(b), exact))


class JointCovariance(Covariance):
    """Among the points of both variables, and towards the primary at a target, leaving out the nugget."""

    counts_nugget = True

    def __init__(self, model: Coregionalisation, both: Samples, sites: np.ndarray) -> None:
        primary = both.take(sites[:, -1] == 0)
        super().__init__(model.direct(0), primary)
        self.model, self.sites, self.tolerance = model, sites, same_place_tolerance(primary)
        self.tree = SearchTree(primary.coordinates)
        self.error = np.zeros(len(sites)) if both.errors is None else both.errors**2
        self.observed = np.diagonal(model.total)[sites[:, -1].astype(int)] * (1 + _TRACE) + self.error

    def among(self, index: np.ndarray) -> np.ndarray:
        """The direct and cross covariances of the observations at these positions in `sites`."""
        points = self.sites[index]
        places, kinds = points[:, :-1], points[:, -1].astype(int)
        matrix = np.zeros((len(points), len(points)))
        for part in chunks(len(points), CACHED_ENTRIES // len(points)):
            for term, sills in self.model.sills.items():
                matrix[part] += sills[kinds[part]][:, kinds] * correlations(term, places[part], places, self.tolerance)
        matrix[np.diag_indices(len(points))] = self.observed[index]
        return matrix

    def all_pairs(self, sites: np.ndarray) -> np.ndarray:
        """Of the primary's signal among these targets."""
        return self.between(sites, np.column_stack([sites, np.zeros(len(sites))]))

    def between(self, targets: np.ndarray, points: np.ndarray, exact: bool = False) -> np.ndarray:
        """Targets that have the extra column lie on a sample, and there the nugget counts too."""
        places, kinds, on_samples = points[:, :-1], points[:, -1].astype(int), targets.shape[1] == points.shape[1]
        total = np.zeros((len(targets), len(points)))
        for term, sills in self.model.sills.items():
            if on_samples or term.model != NUGGET:
                part = correlations(term, targets[:, : places.shape[1]], places, self.tolerance, exact=on_samples)
                total += np.multiply(part, sills[0, kinds], out=part)
        return total
