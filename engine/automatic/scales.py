"""The scales on which a variable is modelled when nobody chose one."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..data.samples import Samples
from ..distributions.scale import Scale
from ..distributions.transforms import Log, Power, skewness
from ..runtime import Finding, notice, tr, tr_later

_SKEWED = 1.0
_CAP = 3
_PLUME_RATIO = 100.0
# As a share of the mean, what is added before a logarithm is taken of values near zero.
_OFFSET = 0.1


def scales_for(values: np.ndarray, has_limits: bool) -> list[Scale]:
    """The values as they are and, if they are skewed and never negative, their square roots and logarithms."""
    if values.min() < 0 or skewness(values) <= _SKEWED:
        return [Scale()]
    # The logarithm would make a great matter of the differences among values near zero, unless limits hide them.
    offset = 0.0 if values.min() > (0.0 if has_limits else 0.02 * values.mean()) else _OFFSET * float(values.mean())
    return [Scale(), Scale(Power(0.5, tr_later("square root"))), Scale(Log(), offset)]


def is_like_a_plume(values: np.ndarray) -> bool:
    """Whether the values are positive and span orders of magnitude, as a contaminant's do."""
    low, high = np.quantile(values, [0.1, 0.95])
    return bool(values.min() > 0 and high > _PLUME_RATIO * low)


def clean_ground_scale(scales: list[Scale], values: np.ndarray) -> Scale | None:
    """For a plume, the plain logarithm. Errors in the variable's units cannot tell which model suits clean ground."""
    logs = [scale for scale in scales if isinstance(scale.transform, Log) and is_like_a_plume(values)]
    return (replace(logs[0], offset=0.0) if logs[0].offset else logs[0]) if logs else None


def clean_share(medians: np.ndarray, values: np.ndarray) -> np.ndarray:
    """From 1 where the predicted `medians` are negligible beside the samples' mean, to 0 where they are not."""
    return np.asarray(1 / (1 + (medians / (_OFFSET * values.mean())) ** 2))


def capped(scale: Scale, values: np.ndarray, is_positive: bool) -> Scale:
    """The scale with its values kept within three times the samples' range of them, which tames long tails."""
    margin = _CAP * float(np.ptp(values))
    return replace(scale, low=0.0 if is_positive else float(values.min()) - margin, high=float(values.max()) + margin)


def cap_findings(values: np.ndarray, highest: float) -> list[Finding]:
    """A notice if the `highest` of a map's upper limits is where `capped` cuts them off."""
    text = tr(
        "The upper limit is cut off at {highest:.4g}, which is the highest sample plus three times their range. Where "
        "it reaches that, it says only that the value could be very high."
    ).format(highest=highest)
    is_capped = np.ptp(values) > 0 and math.isclose(highest, values.max() + _CAP * np.ptp(values), rel_tol=1e-4)
    return [notice("limits-capped", text)] if is_capped else []


def automatic_scales(samples: Samples, whole: float | None, may_transform: bool = True) -> list[Scale]:
    """The candidates, the least skewed first. Amounts that reach 0 stay above it, and shares within their `whole`."""
    values = samples.values
    scales = scales_for(values, samples.limits is not None) if may_transform else [Scale()]
    scales = [capped(scale, values, len(scales) > 1 or values.min() == 0 or whole is not None) for scale in scales]
    scales = [replace(scale, high=min(scale.high, whole or math.inf)) for scale in scales]
    return sorted(scales, key=lambda scale: abs(skewness(scale.scores(values))))
