"""Where to sample next: the sites that most reduce the mean kriging variance."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

import numpy as np

from ..data.locations import Locations
from ..methods.base import Model
from ..numerics.linear import row_dots, spread_sample
from ..runtime import Finding, GeostatError, Progress, checkpoint, notice, require, stage, tr, watching
from ..runtime.late import linalg
from ..variograms.model import Variogram
from ..variograms.structure import Structure
from .all_points import AllPoints
from .covariance import Covariance
from .posterior import Posterior
from .stationary import ALL_POINTS_UP_TO

MOST_CANDIDATES = 3000
MOST_SITES = 500
_MOST_EXCHANGED = 100
_EXCHANGE_ROUNDS = 3


@dataclass(frozen=True, eq=False)
class Suggestion:
    """New sampling sites, and what they would gain. Scripts get one from `suggest_sites`.

    Attributes
    ----------
    sites : numpy.ndarray of int
        Positions in the candidates, the most useful first.
    variances : numpy.ndarray
        The mean kriging variance over the candidates: `variances[k]` is that with the first k sites, so the first is
        that of the present samples.
    findings : tuple of Finding
        What the user should hear, such as that the variances are approximate.
    """

    sites: np.ndarray
    variances: np.ndarray
    findings: tuple[Finding, ...] = ()


@runtime_checkable
class PlansSites(Protocol):
    """A model whose uncertainty follows a kriging variance."""

    def kriging_at(self, cells: Locations) -> tuple[Posterior, np.ndarray]:
        """The posterior, and the trend's terms at the `cells`."""


def suggest_sites(model: Model, candidates: Locations, count: int, progress: Progress | None = None) -> Suggestion:
    """Choose the new sampling sites that most reduce the mean kriging variance.

    Sites are added one at a time. Then, if there are at most 100, each in turn is moved to wherever it does most good.
    The criterion is that of McBratney, Webster and Burgess (1981).

    Parameters
    ----------
    model : Model
        Fitted by a kriging method, which may be wrapped in `Transformed` or have won a `Comparison`. Its variogram,
        trend terms and samples' places are used. Of the automatic map, they are those of its plain model.
    candidates : Locations
        Cells spread over the area, with the model's covariates. They are both the possible sites and the places that
        are averaged. Of more than 3,000, that many are used.
    count : int
        The number of sites, from 1 to 500.
    progress : Progress, optional
        Follows the work, and can stop it.

    Returns
    -------
    Suggestion
        The `sites`, as positions in `candidates`, and the mean `variances` as they are added.

    Raises
    ------
    GeostatError
        If `count` is out of range, or more than the usable candidates.
    Cancelled
        If `progress` asks to stop.

    Examples
    --------
    >>> from geostatmap.engine import Locations, OrdinaryKriging, Samples, suggest_sites
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> model = OrdinaryKriging("1 Exp(200)").fit(samples)
    >>> suggestion = suggest_sites(model, Locations([[1, 1], [50, 50], [99, 99]]), 1)
    >>> suggestion.sites.tolist()
    [1]
    >>> bool(suggestion.variances[1] < suggestion.variances[0])
    True
    """
    planned = model.part(PlansSites)  # type: ignore[type-abstract]
    if planned is None:
        text = tr("New sites are chosen by the kriging variance. Fit a kriging method to values that vary.")
        raise GeostatError(text)
    candidates, is_usable = model._placed(candidates, Counter())
    usable = np.flatnonzero(is_usable)
    usable = usable[spread_sample(len(usable), MOST_CANDIDATES)]
    text = tr("The number of sites must be from 1 to {most}.").format(most=MOST_SITES)
    require(1 <= count <= MOST_SITES, text)
    text = tr(
        "The area has only {cells:,} cells for {count} sites. Use a smaller cell size, or check the mask and "
        "covariates."
    ).format(cells=len(usable), count=count)
    require(count <= len(usable), text)
    with watching(progress):
        cells = candidates.take(usable)
        posterior, design = planned.kriging_at(cells)
        errors, findings = _error_covariance(posterior, posterior.covariance, cells, design)
        variogram, samples = posterior.variogram, posterior.samples
        planner = chooser = _Planner(errors, variogram.noise)
        if not variogram.structures and np.all(design == 1):
            # Under a pure nugget all sites are equally good, so they are spread out as if there were some correlation.
            faint = Variogram((*variogram.terms, Structure(variogram.noise, "Exp", samples.diameter / 10)))
            errors = _error_covariance(posterior, Covariance(faint, samples), cells, design)[0]
            chooser = _Planner(errors, variogram.noise)
        sites = chooser.choose(count)
    return Suggestion(usable[sites], planner.curve(sites) + variogram.nugget, findings)


def _error_covariance(
    posterior: Posterior, covariance: Covariance, cells: Locations, design: np.ndarray
) -> tuple[np.ndarray, tuple[Finding, ...]]:
    """Of the kriging errors of the correlated part, at the cells, with the trend's uncertainty."""
    samples, kept, findings = posterior.samples, np.arange(len(posterior.samples)), []
    if len(samples) > ALL_POINTS_UP_TO:
        kept = posterior.tree.around(cells.coordinates, 8, ALL_POINTS_UP_TO)
        text = tr(
            "The variances are approximate, and a little too high: they use the {count:,} samples nearest to the cells."
        ).format(count=len(kept))
        findings.append(notice("approximate-neighbourhood", text))
    system = AllPoints(covariance, kept, posterior.design[kept], samples.values[kept], None)
    return system.error_covariance(cells.coordinates, design), tuple(findings)


class _Planner:
    """With errors P, a new sample at j lowers the summed variance by |P[j]|² / (P[j, j] + noise)."""

    def __init__(self, errors: np.ndarray, noise: float) -> None:
        self._errors, self._noise = errors, max(noise, 1e-9 * float(np.abs(np.diagonal(errors)).max()))
        self._norms = row_dots(errors, errors)
        self._products: dict[int, np.ndarray] = {}

    def _root(self, sites: list[int]) -> np.ndarray:
        return np.linalg.cholesky(self._errors[np.ix_(sites, sites)] + self._noise * np.eye(len(sites)))

    def _gains(self, sites: list[int]) -> np.ndarray:
        """The sites change P to P - F'F, which is never formed."""
        checkpoint()
        norms, variances = self._norms, np.diagonal(self._errors)
        if sites:
            for site in set(sites) - set(self._products):
                self._products[site] = self._errors @ self._errors[site]
            root = self._root(sites)
            factor = linalg.solve_triangular(root, self._errors[sites], lower=True)
            carried = linalg.solve_triangular(root, [self._products[site] for site in sites], lower=True)
            norms = norms + np.einsum("kj,kj->j", (factor @ factor.T) @ factor - 2 * carried, factor)
            variances = variances - np.einsum("kj,kj->j", factor, factor)
        gains = np.maximum(norms, 0) / (np.maximum(variances, 0) + self._noise)
        gains[sites] = -1.0
        return gains

    def _best(self, sites: list[int], among: list[int] | None = None) -> int:
        """The first of any near ties, so that rounding does not decide."""
        options = np.arange(len(self._errors)) if among is None else np.array(among)
        gains = self._gains(sites)[options]
        return int(options[np.argmax(gains >= gains.max() * (1 - 1e-9))])

    def choose(self, count: int) -> list[int]:
        sites: list[int] = []
        with stage(0, 0.5):
            while len(sites) < count:
                checkpoint(len(sites) / count)
                sites.append(self._best(sites))
        if count > _MOST_EXCHANGED:
            return sites
        for _ in range(_EXCHANGE_ROUNDS):
            before = list(sites)
            for position in range(count):
                sites[position] = self._best(sites[:position] + sites[position + 1 :])
            if sites == before:
                break
        ordered: list[int] = []
        while len(ordered) < count:
            ordered.append(self._best(ordered, [site for site in sites if site not in ordered]))
        return ordered

    def curve(self, sites: list[int]) -> np.ndarray:
        factor = linalg.solve_triangular(self._root(sites), self._errors[sites], lower=True)
        return np.maximum(np.trace(self._errors) - np.r_[0, np.cumsum(row_dots(factor, factor))], 0) / len(self._errors)
