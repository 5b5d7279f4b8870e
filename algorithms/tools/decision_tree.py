"""The form and the help of `geostatmap:decisiontree`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.mapping import MapJob
    from ..run.outputs import Run


class DecisionTree(MappingAlgorithm):
    """Maps a number or a class with one pruned tree."""

    ID = "decisiontree"
    GROUP = "machinelearning"
    NEEDS = ("sklearn.tree",)
    HAS_UNCERTAINTY = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Decision tree")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Splits the samples by simple rules on the covariates, pruned by cross-validation. The report "
                "draws the tree."
            ),
            tr("Use it when you need rules that people can read, for a number or a class."),
            tr(
                "Do not use it for the most accurate map: it is made of flat patches, and the random forest "
                "predicts better."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates and the task."""
        return [*shared.covariates(), shared.task()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the outputs of classification, the number of leaves and the rules."""
        tree = [
            kinds.number_result(results.LEAVES, tr("Number of leaves")),
            kinds.text_result(results.RULES, tr("Rules")),
        ]
        return [*shared.classification_outputs(), *tree]

    def method(self, given: Given) -> engine.Method:
        """Return the tree, with the run's formula, degree and seed."""
        return engine.DecisionTree(seed=given[keys.SEED], **shared.trend_arguments(given))

    def job(self, run: Run) -> MapJob:
        """Return the job that handles classes as well as numbers."""
        from ..run.learning import LearningJob

        return LearningJob(run)
