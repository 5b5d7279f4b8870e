"""The form and the help of `geostatmap:fitvariogram`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys
from ..base import Algorithm
from ..forms import kinds, kriging, observations, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class FitVariogram(Algorithm):
    """Fits a variogram to the values or to a trend's residuals, without making a map."""

    ID = "fitvariogram"
    GROUP = "explore"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Fit variogram")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Measures how differences between samples grow with distance, and fits a model to that."),
            tr(
                "Use it to study spatial structure, or to pass one variogram to several runs. With covariates it "
                "describes the residuals."
            ),
            tr("You do not need it before kriging, which fits its own. Use the same transform in both steps."),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the samples, the trend, the transform, the variogram's settings and the outputs."""
        return [
            *shared.samples(),
            *shared.covariates(),
            *shared.transform(),
            *observations.doubtful_values(),
            *observations.error_field(),
            *kriging.variogram(prominent=True),
            kinds.feature_output(
                keys.OUTPUT_BINS, tr("Bins"), tr("Pairs, mean distance and semivariance of each bin.")
            ),
            shared.report(),
            *kriging.variogram_results(),
            *shared.counts(),
        ]

    def execute(self, run: Run) -> None:
        """Fit the variogram, and write the bins and the report that were asked for."""
        from ..run.variogram import fit_variogram

        fit_variogram(run)

    def method(self, given: Given) -> engine.Method:
        """Return the kriging by which the workbench previews the variogram."""
        return engine.ExternalDriftKriging(kriging.variogram_settings(given), **shared.trend_arguments(given))
