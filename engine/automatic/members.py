"""The kriging models that the automatic map averages: a few variograms on each of a few scales."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..distributions.scale import Scale
from ..distributions.transforms import Log, Power, skewness
from ..kriging.observations import Observed
from ..kriging.system import ALL_POINTS_UP_TO, KrigingSystem
from ..numerics.neighbours import Neighbourhood
from ..runtime.errors import Cancelled, GeostatError
from ..trend.design import Design
from ..variograms.family import Candidate, Family, KnownError
from ..variograms.fitting import can_show_direction
from ..variograms.maximise import Maximiser
from ..variograms.model import Variogram
from ..variograms.vecchia import likelihood_for

Starts = dict[tuple[object, ...], dict[str, float]]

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

    def judging_system(self) -> KrigingSystem:
        """The equations for leave-one-out: with all the others or, in a large sample, with each one's neighbours."""
        return self.system(_JUDGING_NEIGHBOURS if len(self.design.matrix) > _JUDGED_BY_ALL_UP_TO else 0)


def scales_for(values: np.ndarray, has_limits: bool) -> list[Scale]:
    """The values as they are and, if they are skewed and never negative, their square roots and logarithms."""
    if values.min() < 0 or skewness(values) <= _SKEWED:
        return [Scale()]
    # The logarithm would make a great matter of the differences among values near zero, unless limits hide them.
    offset = 0.0 if values.min() > (0.0 if has_limits else 0.02 * values.mean()) else 0.1 * float(values.mean())
    return [Scale(), Scale(Power(0.5, "square root")), Scale(Log(), offset)]


def least_skewed_first(scales: list[Scale], values: np.ndarray) -> list[Scale]:
    """The scales, in order of the skew that they leave in the values."""
    return sorted(scales, key=lambda scale: abs(skewness(scale.scores(values))))


class _Shape(NamedTuple):
    """With a `doubt`, a direction is fitted, and then kept by gain / (gain + doubt) of the log-likelihood."""

    title: str
    models: tuple[str, ...]
    nu: float | None = None
    doubt: float | None = None


_ROUGH = _Shape("rough", ("Exp",))
_SMOOTH = _Shape("smooth", ("Mat",), 1.0)
_NESTED = _Shape("rough and very smooth together", ("Exp", "Mat"), 2.5)
_ROUGH_STRETCHED = _Shape("rough, with a direction", ("Exp",), doubt=0.0)
_SMOOTH_STRETCHED = _Shape("smooth, with a cautious direction", ("Mat",), 1.0, doubt=2.0)


def _shapes(samples: Samples, has_direction: bool, is_first_scale: bool) -> list[_Shape]:
    if len(samples) < _FEWEST_FOR_DETAIL:
        return [_ROUGH, _SMOOTH]
    is_round = not (has_direction and can_show_direction(samples))
    shapes = [_NESTED, _ROUGH, _SMOOTH] if is_round else [_NESTED, _ROUGH_STRETCHED, _SMOOTH_STRETCHED]
    if len(samples) <= ALL_POINTS_UP_TO:
        return shapes
    # So many samples leave the variogram in little doubt, and fits are dear.
    return shapes[: 2 if is_first_scale else 1]


class Fitter:
    """Fits variograms by REML. Each starts from the last of its kind, since scales differ little in their shapes."""

    def __init__(self, starts: Starts | None) -> None:
        # By kind, and by scale and kind. A fit to much the same samples can start from these.
        self.starts, self._scale_name = dict(starts or {}), ""

    def plain(self, samples: Samples, design: Design) -> Variogram:
        """A round exponential variogram."""
        return self._fitted(_maximiser(samples, design), _family(samples, design, _ROUGH)).variogram

    def members(self, scale: Scale, observed: Observed, design: Design, has_direction: bool) -> Iterator[Member]:
        """A member for each shape of variogram that the `observed` scores can bear."""
        maximiser = _maximiser(observed.samples, design)
        is_first_scale, self._scale_name = not self._scale_name, scale.transform.description
        for shape in _shapes(observed.samples, has_direction, is_first_scale):
            try:
                variogram = self._shaped(maximiser, _family(observed.samples, design, shape), shape.doubt)
            except Cancelled:
                raise
            except (GeostatError, np.linalg.LinAlgError):
                continue  # The others stand in for it.
            # Rounded, so that the last bits of an optimiser's path do not reach the map.
            yield Member(scale, shape.title, Variogram.parse(variogram.rounded(6)), design, observed)

    def _fitted(self, maximiser: Maximiser, family: Family, like: Candidate | None = None) -> Candidate:
        kind = family.models, family.nu, family.anisotropic
        start = self.starts.get((self._scale_name, kind)) or self.starts.get(kind)
        best = maximiser.approach(family, start) if start else maximiser.fit(family, like)
        self.starts[kind] = self.starts[self._scale_name, kind] = best.parameters
        return best

    def _shaped(self, maximiser: Maximiser, family: Family, doubt: float | None) -> Variogram:
        round_fit = self._fitted(maximiser, family)
        if doubt is None:
            return round_fit.variogram
        stretched = self._fitted(maximiser, replace(family, anisotropic=True), round_fit)
        gain = max(stretched.score - round_fit.score, 1e-9) / float(maximiser.likelihood.weights.max())
        kept, start = gain / (gain + doubt), round_fit.parameters
        between = {name: kept * end + (1 - kept) * start.get(name, 0.0) for name, end in stretched.parameters.items()}
        variogram = stretched.family.variogram(between)
        evaluation = maximiser.likelihood.evaluate(variogram)
        return round_fit.variogram if evaluation is None else variogram.scaled(evaluation.scale)


def _maximiser(samples: Samples, design: Design) -> Maximiser:
    likelihood = likelihood_for(samples, design.matrix, _EXACT_UP_TO, for_fitting=True)
    return Maximiser(likelihood, restricted=True, thorough=False)


def _family(samples: Samples, design: Design, shape: _Shape) -> Family:
    known = None
    if samples.errors is not None:
        known = KnownError.within(float(np.median(samples.errors**2)), float(np.var(design.residuals(samples.values))))
    return Family(shape.models, samples.diameter, shape.nu, longest_reach=1.5, known_error=known)
