"""The kriging models that the automatic map averages: a few variograms on each of a few scales."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..distributions.transforms import Log, Power, skewness
from ..kriging.observations import Observed
from ..kriging.system import KrigingSystem
from ..numerics.neighbours import Neighbourhood
from ..runtime.errors import Cancelled, GeostatError
from ..trend.design import Design
from ..variograms.family import Family, KnownError
from ..variograms.maximise import Maximiser
from ..variograms.model import Variogram
from ..variograms.vecchia import likelihood_for
from .terms import Terms

_SKEWED = 1.0
_FEWEST_FOR_DETAIL = 30
_EXACT_UP_TO = 600
_JUDGED_BY_ALL_UP_TO, _JUDGING_NEIGHBOURS = 1500, 24


@dataclass(frozen=True, eq=False)
class Member:
    """One kriging model of the scores on a `scale`. `shape` describes its variogram in words."""

    scale: Scale
    shape: str
    variogram: Variogram
    design: Design
    observed: Observed

    def system(self, neighbours: int = 0) -> KrigingSystem:
        """Set up its kriging equations."""
        _, samples, corrections = self.observed
        return KrigingSystem(
            samples, self.design.matrix, self.variogram, Neighbourhood(neighbours), None, False, corrections
        )

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The scores of the samples at `index`, each from the others or, in a large sample, from its neighbours."""
        is_large = len(self.design.matrix) > _JUDGED_BY_ALL_UP_TO
        return self.system(_JUDGING_NEIGHBOURS if is_large else 0).leave_one_out(index)


def scales_for(values: np.ndarray, has_limits: bool) -> list[Scale]:
    """The values as they are and, if they are skewed and never negative, their square roots and logarithms."""
    if values.min() < 0 or skewness(values) <= _SKEWED:
        return [Scale()]
    # The logarithm would make a great matter of the differences among values near zero, unless limits hide them.
    offset = 0.0 if values.min() > (0.0 if has_limits else 0.02 * values.mean()) else 0.1 * float(values.mean())
    return [Scale(), Scale(Power(0.5, "square root")), Scale(Log(), offset)]


class _Shape(NamedTuple):
    title: str
    models: tuple[str, ...]
    nu: float | None = None
    anisotropic: bool = False
    degree: int = 0


_PLAIN = _Shape("exponential", ("Exp",))
_SMOOTH = _Shape("smooth", ("Mat",), 1.5)
_NESTED = _Shape("rough and smooth together", ("Exp", "Mat"), 2.5)
_STRETCHED = _Shape("exponential, with a direction", ("Exp",), anisotropic=True)
_TILTED = _Shape("exponential, around a tilted plane", ("Exp",), degree=1)


def _shapes(samples: Samples, has_direction: bool) -> list[_Shape]:
    if len(samples) < _FEWEST_FOR_DETAIL:
        return [_PLAIN, _SMOOTH]
    spread = np.linalg.svd(samples.coordinates - samples.coordinates.mean(axis=0), compute_uv=False)
    if samples.on_sphere or spread[1] < 1e-3 * spread[0]:
        return [_NESTED, _PLAIN]
    return [_NESTED, _STRETCHED if has_direction else _PLAIN, _TILTED]


def fitted_variogram(samples: Samples, design: Design, shape: _Shape = _PLAIN) -> Variogram:
    """The variogram of this `shape` with the highest restricted likelihood."""
    known = None
    if samples.errors is not None:
        error, total = float(np.median(samples.errors**2)), float(np.var(design.residuals(samples.values)))
        known = KnownError(error, max(total - error, total / 10))
    family = Family(shape.models, samples.diameter, shape.nu, longest_reach=1.5, known_error=known)
    maximiser = Maximiser(likelihood_for(samples, design.matrix, _EXACT_UP_TO, for_fitting=True), True, thorough=False)
    best = maximiser.fit(family)
    return (maximiser.fit(replace(family, anisotropic=True), best) if shape.anisotropic else best).variogram


def members_on(scale: Scale, observed: Observed, terms: Terms, has_direction: bool) -> Iterator[Member]:
    """A member for each shape of variogram that the `observed` scores can bear."""
    for shape in _shapes(observed.samples, has_direction):
        try:
            design = terms.design(observed.samples, shape.degree)
            yield Member(scale, shape.title, fitted_variogram(observed.samples, design, shape), design, observed)
        except Cancelled:
            raise
        except (GeostatError, np.linalg.LinAlgError):
            continue  # The others stand in for it.
