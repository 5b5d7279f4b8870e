"""The form and the help of `geostatmap:modeltree`."""

from __future__ import annotations

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class ModelTree(MappingAlgorithm):
    """Maps with rules that each hold a linear model."""

    ID = "modeltree"
    GROUP = "machinelearning"
    NEEDS = ("sklearn.tree",)
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Model tree")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Finds rules with a linear model in each. It follows the ideas of Cubist, and does not give "
                "its numbers."
            ),
            tr("Use it when relations are linear but differ between parts of the data, and you want to read them."),
            tr("Do not use it when you need a map of uncertainty: use the random forest or kriging."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates, and the numbers of committees and of nearest instances."""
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
        """Return the rules, as text."""
        return [kinds.text_result(results.RULES, tr("Rules"))]

    def method(self, given: Given) -> engine.Method:
        """Return the model tree, with the run's committees, instances, trend and seed."""
        return engine.ModelTree(
            committees=given[keys.COMMITTEES],
            instances=given[keys.INSTANCES],
            seed=given[keys.SEED],
            **shared.trend_arguments(given),
        )
