"""Noticing a fitted sill that the samples cannot have shown."""

from __future__ import annotations

from ..runtime import Finding, tr, warning
from .model import Variogram

# As a multiple of the residuals' variance. A sill that lies within the samples' extent is about 1.
_UNSEEN = 20


def sill_findings(variogram: Variogram, variance: float) -> list[Finding]:
    """A warning if the sill lies far above the `variance` of the residuals that it was fitted to."""
    if not variogram.is_bounded or not 0 < _UNSEEN * variance < variogram.sill:
        return []
    text = tr(
        "No sill is seen: the variogram keeps rising across all the samples, so its sill and its range mean nothing, "
        "and only its slope does. The map holds among the samples, but not far beyond them. Add a trend, and check "
        "that no part of the data was measured differently."
    )
    return [warning("no-sill", text)]
