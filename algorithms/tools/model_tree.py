from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class ModelTree(MappingAlgorithm):
    ID = "modeltree"
    GROUP = "machinelearning"
    NEEDS = ("sklearn.tree",)
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        return tr("Model tree")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds rules with a linear model in each. It follows the ideas of Cubist, and does not give "
                "its numbers."
            ),
            tr("Use it when relations are linear but differ between parts of the data, and you want to read them."),
            tr("Do not use it when you need a map of uncertainty: use the random forest or kriging."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        return [
            *shared.covariates(),
            *kinds.advanced(
                kinds.number(
                    keys.COMMITTEES,
                    tr("Committees"),
                    tr("Sets of rules that are averaged. Each corrects the one before."),
                    10,
                    1,
                    100,
                    whole=True,
                ),
                kinds.number(
                    keys.INSTANCES,
                    tr("Nearest instances"),
                    tr("How many similar samples correct each prediction, from 0 to 9. Unset chooses."),
                    None,
                    0,
                    9,
                    whole=True,
                ),
            ),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        return [kinds.text_result(results.RULES, tr("Rules"))]

    def method(self, given: Given) -> engine.Method:
        return engine.ModelTree(
            committees=given[keys.COMMITTEES],
            instances=given[keys.INSTANCES],
            seed=given[keys.SEED],
            **shared.trend_arguments(given),
        )
