"""The form and the help of `geostatmap:exploredata`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import results
from ..base import Algorithm
from ..forms import kinds, observations, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class ExploreData(Algorithm):
    """Describes the samples and advises on a method, without making a map."""

    ID = "exploredata"
    GROUP = "explore"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Explore data")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Describes the samples in one report: distribution, pattern, covariates, outliers, and advice on "
                "transform and method."
            ),
            tr("Use it before mapping new data. It names suspect points by feature id, and changes nothing."),
            tr("It makes no map. To test which method predicts best, use Compare methods."),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the samples, the covariates, the report and the statistics."""
        return [
            *shared.samples(),
            *shared.covariate_sources(),
            *observations.doubtful_values(),
            shared.report(),
            *shared.counts(),
            kinds.number_result(results.SKEWNESS, tr("Skewness")),
            kinds.number_result(results.MORANS_I, tr("Moran's I")),
            kinds.text_result(results.ADVICE, tr("Advice")),
        ]

    def execute(self, run: Run) -> None:
        """Explore the samples, and write the report if it was asked for."""
        from ..run.explore import explore

        explore(run)
