"""Values at or below zero in a variable that can only be positive."""

from __future__ import annotations

import numpy as np

from ..reading.names import mentions
from ..runtime import Finding, listing, plural, tr, warning
from .samples import Samples

_YIELDS = r"\w*yield|\w*yld\w*|rend|rendimi?ento|rinde|produtividade|productividad|cosecha|colheita"
_DIFFERENCES = r"diff?\w*|change|delta|gain|anomal\w*|resid\w*|log|ln|cambio|varia\w*"
_LEAST_POSITIVE_SHARE = 0.75
_PILE = 10


def amount_findings(samples: Samples) -> list[Finding]:
    """A warning if the name, or a pile of zeros with a few values below it, shows that these are failed readings."""
    is_present = np.isfinite(samples.values)
    values = samples.values[is_present]
    is_low = values <= 0
    if samples.labels or not is_low.any() or 1 - is_low.mean() < _LEAST_POSITIVE_SHARE or np.ptp(values[~is_low]) == 0:
        return []
    if mentions(samples.name, _DIFFERENCES) or not (mentions(samples.name, _YIELDS) or _has_floor(values)):
        return []
    ids = samples.ids[is_present][is_low]
    text = tr(
        "'{name}' looks like an amount that is always positive, but has {values} at or below zero (feature ids {ids}). "
        "They were used, and pull the map down. If they are failed readings, remove them with Clean samples."
    ).format(name=samples.name, values=plural(len(ids), "value", "values"), ids=listing(ids, 5))
    return [warning("not-positive", text, ids.tolist())]


def _has_floor(values: np.ndarray) -> bool:
    """Rain has zeros but nothing below them, and temperatures pass through zero without piling up there."""
    near = float(np.median(values)) / 4
    if not -near < values.min() < 0:
        return False
    others = np.unique(values[(np.abs(values) < near) & (values != 0)], return_counts=True)[1]
    return bool((values == 0).sum() >= _PILE * np.quantile(others, 0.9))
