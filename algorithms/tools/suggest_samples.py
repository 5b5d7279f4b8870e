"""The form and the help of `geostatmap:suggestsamples`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import keys, results
from ..base import Algorithm
from ..forms import kinds, kriging, observations, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class SuggestSamples(Algorithm):
    """Finds the new sites that lower the mean kriging variance most."""

    ID = "suggestsamples"
    GROUP = "compare"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Suggest sample sites")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Finds the new sites that most reduce the mean kriging variance, given the samples, the "
                "variogram and any covariates."
            ),
            tr(
                "Use it to plan a second round of sampling. The report's curve shows how many more sites are "
                "worth taking."
            ),
            tr(
                "Do not use it to look for hot spots: kriging variance depends on where the samples are, and not "
                "on their values."
            ),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the samples, the number of sites, the area, the kriging model's settings and the outputs."""
        return [
            *shared.samples(),
            kinds.number(
                keys.COUNT,
                tr("Number of new sites"),
                tr("Sites are chosen among about 3,000 cells of the area."),
                10,
                1,
                500,
                whole=True,
            ),
            *shared.covariates(),
            *shared.grid(),
            *shared.transform(),
            *observations.doubtful_values(),
            *observations.error_field(),
            *kriging.variogram(),
            kinds.feature_output(
                keys.OUTPUT_SITES,
                tr("Suggested sites"),
                tr("The most useful first, with the mean variance once each is added."),
                "point",
                by_default=True,
            ),
            shared.report(),
            kinds.number_result(results.VARIANCE_BEFORE, tr("Mean kriging variance now")),
            kinds.number_result(results.VARIANCE_AFTER, tr("Mean kriging variance with the new sites")),
            *kriging.variogram_results(),
            *shared.counts(),
        ]

    def execute(self, run: Run) -> None:
        """Choose the sites, and write the points and the report that were asked for."""
        from ..run.sampling import suggest

        suggest(run)
