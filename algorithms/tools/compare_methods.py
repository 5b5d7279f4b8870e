"""The form and the help of `geostatmap:comparemethods`."""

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


class CompareMethods(MappingAlgorithm):
    """Ranks methods on the same folds, and maps with the winner."""

    ID = "comparemethods"
    GROUP = "compare"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Compare methods")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Tests every method that applies on the same folds, ranks them, and maps with the winner. A "
                "blend competes too."
            ),
            tr(
                "Use it when you do not know which method suits your data. When the lead is within the noise, "
                "the simpler method wins."
            ),
            tr(
                "Do not use it to fine-tune one method: each runs with its defaults. The report gives the call "
                "to start from."
            ),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates and the choice of methods to try."""
        titles = _titles()
        labels = [titles[method] for method in keys.METHODS.options]
        methods = kinds.choices(
            keys.METHODS,
            tr("Methods (none selected tries all)"),
            tr("Unset tries all that apply and are installed."),
            labels,
        )
        return [*shared.covariates(), methods]

    def own_outputs(self) -> list[kinds.Definition]:
        """Return the ranking table and the winner's name."""
        help_text = tr("Every method's scores, with standard errors and times. The winner comes first.")
        return [
            kinds.feature_output(keys.OUTPUT_RANKING, tr("Ranking"), help_text, by_default=True),
            kinds.text_result(results.BEST, tr("Best method")),
        ]

    def method(self, given: Given) -> engine.Comparison:
        """Return the comparison. It must validate, so a scheme of "none" becomes "auto"."""
        scheme = given[keys.VALIDATION]
        return engine.Comparison(
            methods=given[keys.METHODS],
            transform=given[keys.TRANSFORM],
            offset=given[keys.TRANSFORM_OFFSET],
            scheme="auto" if scheme == "none" else scheme,
            folds=given[keys.FOLDS],
            seed=given[keys.SEED],
            level=given[keys.LEVEL],
            minimum=given[keys.LOWER_BOUND],
            maximum=given[keys.UPPER_BOUND],
            **shared.trend_arguments(given),
        )

    def job(self, run: Run) -> MapJob:
        """Return the job that reports the ranking and maps the winner."""
        from ..run.comparison import ComparisonJob

        return ComparisonJob(run)


def _titles() -> dict[str, str]:
    return {
        "ordinarykriging": tr("Ordinary kriging"),
        "externaldriftkriging": tr("Kriging with external drift"),
        "regressionkriging": tr("Regression kriging"),
        "trendsurface": tr("Trend surface"),
        "gam": tr("Generalised additive model (GAM)"),
        "gwr": tr("Geographically weighted regression (GWR)"),
        "randomforest": tr("Random forest"),
        "decisiontree": tr("Decision tree"),
        "modeltree": tr("Model tree"),
        "thinplatespline": tr("Thin-plate spline"),
        "inversedistance": tr("Inverse distance"),
        "nearestneighbour": tr("Nearest neighbour"),
        "forestkriging": tr("Random forest with kriged residuals"),
        "blend": tr("Blend of the others"),
        "automaticmap": tr("Automatic map"),
    }
