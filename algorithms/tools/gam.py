"""The form and the help of `geostatmap:gam`."""

from __future__ import annotations

from ... import engine
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class Gam(MappingAlgorithm):
    """Maps with a sum of smooth functions of the covariates and coordinates."""

    ID = "gam"
    GROUP = "regression"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Generalised additive model (GAM)")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Adds up smooth curves of the covariates and a smooth surface. The formula also takes s(a), s(x, "
                "y), ti(a, b) and k=."
            ),
            tr(
                "Use it when covariates act in curved ways and you want to see each effect. An empty formula is "
                "s(x, y) and a smooth of each covariate."
            ),
            tr(
                "Do not use it for fine local detail, which kriging keeps, or far outside the sampled range of "
                "the covariates."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates, with the formula that names the smooth terms."""
        return shared.covariates()

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the effective degrees of freedom and the GCV score."""
        return shared.smoothness()

    def method(self, given: Given) -> engine.Method:
        """Return the additive model, with the run's formula and degree."""
        return engine.AdditiveModel(**shared.trend_arguments(given))
