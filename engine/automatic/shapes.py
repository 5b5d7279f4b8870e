"""The variograms of the automatic map's members."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..barriers.model import AmongBarriers, Lattices
from ..data.samples import Samples
from ..kriging.covariance_model import FieldModel
from ..kriging.stationary import ALL_POINTS_UP_TO, Solving, Stationary
from ..numerics.neighbours import Neighbourhood
from ..runtime import attempting, in_parallel, tr_later
from ..runtime.threads import threads_for_fits
from ..trend.design import Design
from ..variograms.direction import LEAST_RATIO, can_show_direction
from ..variograms.family import Candidate, Family, KnownError
from ..variograms.likelihood import Likelihood
from ..variograms.maximise import Maximiser
from ..variograms.model import Variogram
from ..variograms.settings import VariogramSettings
from ..variograms.structure import Structure
from ..variograms.vecchia import likelihood_for

Starts = dict[object, Any]

_FIRST_FIT = VariogramSettings("Exp", anisotropy="none", tracks="ignore")
# Beyond this, iteration is quicker than a factorisation, since only one member's variance is needed.
_FACTORED_UP_TO = 1200
_FEWEST_FOR_DETAIL = 30
_EXACT_UP_TO = 600
# More samples leave the nested model in little doubt, and a further fit is dear.
_SMOOTH_UP_TO = 1200
# In diameters of the samples.
_LONGEST_RANGE = 3.0
# A direction is kept by gain / (gain + this) of the log-likelihood.
_HALF_KEPT = 3.0
# In interquartile ranges beyond the quartiles. Two such values side by side must not set the whole map's direction.
_WILD = 3.0
# More of them than this share, or than three, are a feature, such as a plume.
_FEW_WILD = 0.01
_NOTABLE_RATIO = 0.85
_TOGETHER, AROUND = tr_later("rough and very smooth together"), tr_later("smooth, around the barriers")
_ROUGH_ALONE = tr_later("rough")
_ROUGH, _SMOOTH, _NESTED = Family(("Exp",), 1), Family(("Mat",), 1, 1.0), Family(("Exp", "Mat"), 1, 2.5)


class Fitter:
    """Fits variograms by REML. A fit to much the same samples can begin at the `starts` that an earlier one left.

    Among barriers there is one shape, which is that of the `lattices`.
    """

    def __init__(self, starts: Starts | None, lattices: Lattices | None) -> None:
        self.starts, self._lattices = dict(starts or {}), lattices

    def model(self, design: Design, neighbours: int = 0) -> FieldModel:
        """The covariance model of the members. In the open, it fits a round exponential that follows the bins."""
        if self._lattices:
            return AmongBarriers(self._lattices, design, None)
        return Stationary(design, _FIRST_FIT, Solving(Neighbourhood(neighbours), factored_up_to=_FACTORED_UP_TO))

    def plain(self, samples: Samples, design: Design) -> Variogram:
        """A round exponential variogram or, among barriers, a Matérn of smoothness 1."""
        if self._lattices:
            found: Variogram = self.model(design).fit(samples, self.starts.get(AROUND), samples).parameters
            self.starts.setdefault(AROUND, found)
            return found
        return self._fitted(_maximiser(samples, design.matrix), _family(samples, design, _ROUGH)).variogram

    def shapes(self, samples: Samples, design: Design, has_direction: bool) -> dict[str, Variogram]:
        """Those that the samples can bear, by their descriptions, the rough one first."""
        if self._lattices:
            return {AROUND: self.plain(samples, design)}
        count, evenly = len(samples), _evenly_along_tracks(samples)
        has_direction &= count >= _FEWEST_FOR_DETAIL and can_show_direction(samples)
        maximiser = _maximiser(samples, design.matrix)
        across = maximiser if evenly is None else _maximiser(samples.take(evenly), design.matrix[evenly])
        tamed = _without_wild_values(samples, design, evenly) if has_direction else None
        wanted = {_ROUGH_ALONE: (_ROUGH, across, has_direction)}
        if count >= _FEWEST_FOR_DETAIL:
            wanted[_TOGETHER] = _NESTED, maximiser, False
        if count <= _SMOOTH_UP_TO:
            wanted[tr_later("smooth")] = _SMOOTH, across, has_direction

        def fitted(title: str) -> Variogram | None:
            kind, by, is_directed = wanted[title]
            with attempting(np.linalg.LinAlgError):
                return self._shaped(by, _family(samples, design, kind), is_directed, tamed)
            return None  # The others stand in for it.

        with threads_for_fits(count):
            found = {title: own for title, own in zip(wanted, in_parallel(fitted, list(wanted))) if own}
        rough = found[_ROUGH_ALONE].main_structure if {_ROUGH_ALONE, _TOGETHER} <= set(found) else None
        if rough and rough.ratio < _NOTABLE_RATIO and count <= ALL_POINTS_UP_TO:
            found[tr_later("rough and very smooth, with a direction")] = _directed_like(found[_TOGETHER], rough)
        return found

    def _fitted(self, maximiser: Maximiser, family: Family, like: Candidate | None = None) -> Candidate:
        kind = family.models, family.nu, family.anisotropic
        start = self.starts.get(kind)
        best = maximiser.approach(family, start) if start else maximiser.fit(family, like)
        self.starts[kind] = best.parameters
        return best

    def _shaped(self, maximiser: Maximiser, family: Family, is_directed: bool, tamed: Likelihood | None) -> Variogram:
        round_fit = self._fitted(maximiser, family)
        if not is_directed:
            return round_fit.variogram
        stretched = self._fitted(maximiser, replace(family, anisotropic=True), round_fit)
        gain = stretched.score - round_fit.score
        if tamed and (ours := tamed.evaluate(stretched.variogram)) and (plain := tamed.evaluate(round_fit.variogram)):
            gain = min(gain, ours.log_likelihood - plain.log_likelihood)
        gain = max(gain, 1e-9) / float(maximiser.likelihood.weights.max())
        stretch = float(np.hypot(stretched.parameters["north"], stretched.parameters["diagonal"]))
        kept = gain / (gain + _HALF_KEPT)
        kept, start = min(kept, -np.log(LEAST_RATIO) / max(stretch, 1e-9)), round_fit.parameters
        between = {name: kept * end + (1 - kept) * start.get(name, 0.0) for name, end in stretched.parameters.items()}
        variogram = stretched.family.variogram(between)
        evaluation = maximiser.likelihood.evaluate(variogram)
        return round_fit.variogram if evaluation is None else variogram.scaled(evaluation.scale)


def _directed_like(variogram: Variogram, like: Structure) -> Variogram:
    """With that structure's anisotropy. The geometric mean of each one's axes stays its range."""
    turned = [
        replace(term, range=term.range / like.ratio**0.5, azimuth=like.azimuth, ratio=like.ratio)
        for term in variogram.structures
    ]
    return Variogram((*(term for term in variogram.terms if term not in variogram.structures), *turned))


def _evenly_along_tracks(samples: Samples) -> np.ndarray | None:
    """The positions of samples half a swath apart, if they lie closer: all would show the tracks' own direction."""
    tracks = samples.tracks
    if tracks is None or tracks.step > tracks.swath / 2:
        return None
    stretches = np.floor(2 * tracks.along / tracks.swath).astype(np.int64)
    kept = np.sort(np.unique(tracks.number * (stretches.max() + 1) + stretches, return_index=True)[1])
    return kept if len(kept) >= _FEWEST_FOR_DETAIL else None


def _without_wild_values(samples: Samples, design: Design, rows: np.ndarray | None) -> Likelihood | None:
    """The likelihood of the residuals at the `rows`, with a few wild ones drawn in; else None."""
    residuals, index = design.residuals(samples.values), slice(None) if rows is None else rows
    low, high = np.quantile(residuals, [0.25, 0.75])
    tamed = np.clip(residuals, low - _WILD * (high - low), high + _WILD * (high - low))
    if high == low or not 0 < np.count_nonzero(tamed != residuals) <= max(3, _FEW_WILD * len(tamed)):
        return None
    return _maximiser(samples.changed(values=tamed).take(index), design.matrix[index]).likelihood


def _maximiser(samples: Samples, design: np.ndarray) -> Maximiser:
    return Maximiser(likelihood_for(samples, design, _EXACT_UP_TO, for_fitting=True), restricted=True, thorough=False)


def _family(samples: Samples, design: Design, kind: Family) -> Family:
    known = None
    if samples.errors is not None:
        known = KnownError.within(float(np.median(samples.errors**2)), float(np.var(design.residuals(samples.values))))
    return replace(kind, diameter=samples.diameter, longest_range=_LONGEST_RANGE, known_error=known)
