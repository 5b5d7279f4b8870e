"""The form and the help of `geostatmap:simulate`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, kriging, shared
from ..given import Given
from ..text import tr

if TYPE_CHECKING:
    from ..run.mapping import MapJob
    from ..run.outputs import Run


class Simulate(MappingAlgorithm):
    """Draws realisations of the field that honour the samples."""

    ID = "simulate"
    GROUP = "kriging"
    AVERAGES_CLASSES = False
    TAKES_ERRORS = True

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Conditional simulation")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Draws equally likely maps that honour the samples and vary as the real field does, as the bands "
                "of one raster."
            ),
            tr(
                "Use it for the mean of a polygon, or its share above a threshold, with an interval, or to feed "
                "uncertainty into another model."
            ),
            tr("Do not use one realisation as the best map: their average is the kriging map, which predicts better."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the number of realisations, the polygons, the covariates and the variogram's settings."""
        count = kinds.number(
            keys.REALISATIONS,
            tr("Realisations"),
            tr("How many maps to draw. Intervals need 100 or more."),
            100,
            1,
            2000,
            whole=True,
        )
        zones = kinds.polygons(
            keys.ZONES,
            tr("Polygons to summarise"),
            tr("Each gets its mean and, with a threshold, its share of area above that."),
        )
        return [count, zones, *shared.covariates(), *kriging.variogram(), *shared.optional_barriers()]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the polygons' statistics, the variogram and its log-likelihood."""
        help_text = tr("The polygons, with the mean and the share above the threshold, each with its interval.")
        return [
            kinds.feature_output(keys.OUTPUT_ZONES, tr("Polygon statistics"), help_text, "polygon"),
            *kriging.variogram_results(),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the shared form, with the realisations as the main output."""
        bands = kinds.raster_output(
            keys.OUTPUT, tr("Realisations"), tr("A band for each realisation."), by_default=True
        )
        return kinds.replaced(super().form(), bands)

    def method(self, given: Given) -> engine.Method:
        """Return the simulation, with the run's variogram, realisations, trend and seed."""
        return engine.Simulation(
            kriging.variogram_settings(given),
            given[keys.REALISATIONS],
            seed=given[keys.SEED],
            **shared.trend_arguments(given),
        )

    def job(self, run: Run) -> MapJob:
        """Return the job that writes the realisations and sums them over the polygons."""
        from ..run.simulation import SimulationJob

        return SimulationJob(run)
