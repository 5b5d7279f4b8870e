"""Recognising percentages, fractions and presence, which cannot leave their bounds."""

from __future__ import annotations

import numpy as np

from ..reading.names import mentions
from ..runtime import Finding, notice, tr, warning
from .samples import Samples

_PERCENTAGES = r"pct|perc|percent\w*|porc\w*|sand|silt|clay|arena|limo|arcilla|areia|silte|argila|cover\w*|cobertura"
_FRACTIONS = r"frac\w*|propor\w*|share|prob\w*|preval\w*"
# Of the way from 0 to 1, how near both ends unnamed values must come.
_AT_THE_ENDS = 0.05
_NEARLY_ALL = 85


def whole_of(samples: Samples) -> float | None:
    """1 or 100 if the values are shares of that. The name must say so too, unless they fill the range from 0 to 1."""
    name, values = samples.name, samples.values[np.isfinite(samples.values)]
    if samples.labels or len(values) == 0 or values.min() < 0:
        return None
    is_percentage = "%" in name or mentions(name, _PERCENTAGES)
    fills_its_range = values.min() <= _AT_THE_ENDS and values.max() >= 1 - _AT_THE_ENDS
    if values.max() <= 1 and not is_percentage:
        return 1.0 if fills_its_range or mentions(name, _FRACTIONS) else None
    return 100.0 if values.max() <= 100 and is_percentage else None


def bounds_assumed(samples: Samples, whole: float) -> Finding:
    """The notice that a map keeps within the bounds of such shares."""
    text = tr(
        "'{name}' looks like a share from 0 to {whole:g}, so the map and its limits stay within that. If it can be "
        "more, set 'Highest possible value'."
    ).format(name=samples.name, whole=whole)
    return notice("bounds-assumed", text)


def bounds_passed(samples: Samples, lowest: float, highest: float) -> list[Finding]:
    """A warning if predictions from `lowest` to `highest` leave the bounds of what looks like a share."""
    whole = whole_of(samples)
    if whole is None or (lowest >= -1e-6 * whole and highest <= whole * (1 + 1e-6)):
        return []
    text = tr(
        "'{name}' looks like a share from 0 to {whole:g}, but predictions run from {lowest:.4g} to {highest:.4g}. Set "
        "'Lowest possible value' and 'Highest possible value'."
    ).format(name=samples.name, whole=whole, lowest=lowest, highest=highest)
    return [warning("beyond-bounds", text)]


def limit_findings(samples: Samples, lowest: float, highest: float) -> list[Finding]:
    """Notices if a map of an interval's limits, from `lowest` to `highest`, passes what seem to be natural bounds."""
    name, least, greatest, found = samples.name, samples.values.min(), samples.values.max(), []
    if least >= 0 > lowest + 1e-6 * greatest:
        text = tr(
            "The lower limit falls to {lowest:.3g}, although no sample is negative. If '{name}' cannot be, set 'Lowest "
            "possible value' to 0."
        ).format(lowest=lowest, name=name)
        found.append(notice("limits-beyond", text))
    if least >= 0 and _NEARLY_ALL <= greatest <= 100 < highest * (1 - 1e-6):
        text = tr(
            "The upper limit rises to {highest:.4g}, although no sample is above 100. If '{name}' is a percentage, set "
            "'Highest possible value' to 100."
        ).format(highest=highest, name=name)
        found.append(notice("limits-beyond", text))
    return found
