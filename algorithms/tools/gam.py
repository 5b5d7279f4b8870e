from __future__ import annotations

from ... import engine
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class Gam(MappingAlgorithm):
    ID = "gam"
    GROUP = "regression"

    def displayName(self) -> str:
        return tr("Generalised additive model (GAM)")

    def about(self) -> list[str]:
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
        return shared.covariates()

    def own_outputs(self) -> list[kinds.Definition]:
        return shared.smoothness()

    def method(self, given: Given) -> engine.Method:
        return engine.AdditiveModel(**shared.trend_arguments(given))
