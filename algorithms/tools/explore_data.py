from __future__ import annotations

from typing import TYPE_CHECKING

from .. import results
from ..base import Algorithm
from ..forms import kinds, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class ExploreData(Algorithm):
    ID = "exploredata"
    GROUP = "explore"

    def displayName(self) -> str:
        return tr("Explore data")

    def about(self) -> list[str]:
        return [
            tr(
                "Describes the samples in one report: distribution, pattern, covariates, outliers, and advice on "
                "transform and method."
            ),
            tr("Use it before mapping new data. It names suspect points by feature id, and changes nothing."),
            tr("It makes no map. To test which method predicts best, use Compare methods."),
        ]

    def form(self) -> list[kinds.Definition]:
        return [
            *shared.samples(),
            *shared.covariate_sources(),
            shared.report(),
            *shared.counts(),
            kinds.number_result(results.SKEWNESS, tr("Skewness")),
            kinds.number_result(results.MORANS_I, tr("Moran's I")),
            kinds.text_result(results.ADVICE, tr("Advice")),
        ]

    def execute(self, run: Run) -> None:
        from ..run.explore import explore

        explore(run)
