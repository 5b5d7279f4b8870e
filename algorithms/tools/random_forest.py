"""The form and the help of `geostatmap:randomforest`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys, results
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.mapping import MapJob
    from ..run.outputs import Run


class RandomForest(MappingAlgorithm):
    """Maps a number or a class with a forest of trees, and can krige its residuals."""

    ID = "randomforest"
    GROUP = "machinelearning"
    NEEDS = ("sklearn.tree",)

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Random forest")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Averages many trees to predict a number or a class from covariates, with intervals and an area "
                "of applicability."
            ),
            tr(
                "Use it with many covariates, or when they act in curved or interacting ways. Krige the "
                "residuals to add local detail."
            ),
            tr(
                "Do not use it without covariates, with very few samples, or to predict beyond the sampled "
                "range of values."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates, the task, the forest's settings and the variogram of its residuals."""
        return [
            *shared.covariates(),
            shared.task(),
            kinds.switch(
                keys.KRIGE_RESIDUALS,
                tr("Krige the residuals"),
                tr("Adds the kriged out-of-bag residuals. The uncertainty then comes from kriging."),
            ),
            *kinds.advanced(
                kinds.number(
                    keys.TREES,
                    tr("Number of trees"),
                    tr("More trees are steadier, and slower."),
                    500,
                    1,
                    10_000,
                    whole=True,
                ),
                kinds.switch(
                    keys.TUNE,
                    tr("Tune"),
                    tr("Chooses the predictors per split, the node size and the split rule by out-of-bag error."),
                ),
            ),
            *kriging.variogram(),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the applicability, the outputs of classification, the out-of-bag errors and the variogram."""
        help_text = tr(
            "1 where the covariates resemble some sample's; 0 where they are unlike any, and the map is a guess."
        )
        return [
            kinds.raster_output(keys.OUTPUT_APPLICABILITY, tr("Area of applicability"), help_text),
            *shared.classification_outputs(),
            kinds.number_result(results.OOB_RMSE, tr("Out-of-bag RMSE")),
            kinds.number_result(results.OOB_ERROR, tr("Out-of-bag share misclassified")),
            kinds.text_result(results.VARIOGRAM, tr("Variogram")),
        ]

    def method(self, given: Given) -> engine.Method:
        """Return the forest. It works out the area of applicability only if that output is wanted."""
        return engine.RandomForest(
            trees=given[keys.TREES],
            tune=given[keys.TUNE],
            krige_residuals=given[keys.KRIGE_RESIDUALS],
            variogram=kriging.variogram_settings(given),
            applicability=given.wants(keys.OUTPUT_APPLICABILITY),
            seed=given[keys.SEED],
            **shared.trend_arguments(given),
        )

    def job(self, run: Run) -> MapJob:
        """Return the job that handles classes as well as numbers."""
        from ..run.learning import LearningJob

        return LearningJob(run)
