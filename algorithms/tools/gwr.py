"""The form and the help of `geostatmap:gwr`."""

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


class Gwr(MappingAlgorithm):
    """Maps with a regression whose coefficients vary from place to place."""

    ID = "gwr"
    GROUP = "regression"
    AVERAGES_CLASSES = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Geographically weighted regression (GWR)")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr("Fits a regression around every place, to show how the effects of covariates change across the area."),
            tr(
                "Use it to explore relations that vary in space. With fields alone, it gives the local results "
                "and coefficient maps."
            ),
            tr(
                "Do not use it just to get the best map: its errors ignore residual correlation, and kriging "
                "usually predicts better."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates, the kernel, and the bandwidth or how to select it."""
        return [
            *shared.covariates(),
            kinds.choice(
                keys.KERNEL,
                tr("Kernel"),
                tr("How a point's weight falls with distance."),
                [tr("Bisquare"), tr("Gaussian")],
            ),
            kinds.switch(
                keys.ADAPTIVE,
                tr("Adaptive bandwidth"),
                tr("The window holds a number of points, so it widens where samples are sparse."),
                True,
            ),
            kinds.number(
                keys.BANDWIDTH,
                tr("Bandwidth (0 chooses)"),
                kinds.with_unit(tr("0 selects it. If adaptive, it is a number of points; otherwise, a distance.")),
                0,
                0,
            ),
            *kinds.advanced(
                kinds.choice(
                    keys.CRITERION,
                    tr("Bandwidth criterion"),
                    tr("What the selected bandwidth minimises."),
                    [tr("AICc"), tr("Cross-validation")],
                )
            ),
        ]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the coefficient maps, the local regressions and the statistics of the fit."""
        return [
            kinds.raster_output(
                keys.OUTPUT_COEFFICIENT_MAPS, tr("Coefficients"), tr("A named band for each term's local coefficient.")
            ),
            kinds.feature_output(
                keys.OUTPUT_LOCAL,
                tr("Local regressions"),
                tr(
                    "The points, with each term's estimate, error, t and corrected significance, R² and "
                    "condition number."
                ),
                "point",
            ),
            kinds.number_result(results.BANDWIDTH, tr("Bandwidth")),
            kinds.number_result(results.AICC, tr("AICc")),
            kinds.number_result(results.EFFECTIVE_DF, tr("Effective degrees of freedom")),
        ]

    def method(self, given: Given) -> engine.Method:
        """Return the regression, with the run's kernel, bandwidth and trend."""
        return engine.GeographicallyWeightedRegression(
            kernel=given[keys.KERNEL],
            adaptive=given[keys.ADAPTIVE],
            bandwidth=given[keys.BANDWIDTH],
            criterion=given[keys.CRITERION],
            **shared.trend_arguments(given),
        )

    def job(self, run: Run) -> MapJob:
        """Return the job that can go on without covariate rasters."""
        from ..run.gwr import GwrJob

        return GwrJob(run)
