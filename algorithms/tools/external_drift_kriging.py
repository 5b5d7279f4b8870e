"""The form and the help of `geostatmap:externaldriftkriging`."""

from __future__ import annotations

import math
import re

from ... import engine
from ...engine.runtime import GeostatError
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr


class ExternalDriftKriging(MappingAlgorithm):
    """Kriges around a linear trend in covariates or coordinates."""

    ID = "externaldriftkriging"
    GROUP = "kriging"
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Kriging with external drift")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Kriges around a linear trend in covariates. With a polynomial degree, this is universal kriging."),
            tr("Use it when rasters explain part of the variable. With neighbours set, the trend is refitted locally."),
            tr("Do not use it when the covariates act in curved or stepped ways: use the GAM or the random forest."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates, the kriging parameters and any known coefficients."""
        help_text = tr(
            "Fixes the trend: numbers separated by commas, the intercept first, in the order of the report's table. "
            "Empty estimates them."
        )
        known = kinds.advanced(kinds.text(keys.COEFFICIENTS, tr("Known coefficients"), help_text))
        return [*shared.covariates(), *kriging.parameters(), *known]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the variogram and its log-likelihood."""
        return kriging.variogram_results()

    def method(self, given: Given) -> engine.Method:
        """Return the kriging method, with any known coefficients read from their text."""
        coefficients = _numbers(given[keys.COEFFICIENTS] or "") or None
        return engine.ExternalDriftKriging(
            coefficients=coefficients, **shared.trend_arguments(given), **kriging.arguments(given)
        )


def _numbers(text: str) -> list[float]:
    try:
        numbers = [float(word) for word in re.findall(r"[^\s,;\[\]]+", text)]
    except ValueError:
        numbers = [math.nan]
    if not all(map(math.isfinite, numbers)):
        raise GeostatError(
            tr("The coefficients '{text}' are not all numbers. Write them like 2.9, -1.3.").format(text=text[:80])
        )
    return numbers
