"""The form and the help of `geostatmap:cleansamples`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import keys, results
from ..base import Algorithm
from ..forms import kinds, observations, shared
from ..text import tr

if TYPE_CHECKING:
    from ..run.outputs import Run


class CleanSamples(Algorithm):
    """Splits the rows into those fit to map and the rest, each with its reason."""

    ID = "cleansamples"
    GROUP = "explore"

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Clean samples")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Sets aside codes such as -9999, impossible values, stray coordinates and outliers; in a harvester's "
                "log, also the ends of passes, stops and overlaps."
            ),
            tr("Use it before mapping raw data. Non-detects, and hot spots of several neighbouring values, are kept."),
            tr("Do not use it blindly where one extreme sample matters, as on polluted land: read the removed rows."),
        ]

    def form(self) -> list[kinds.Definition]:
        """Return the samples, the mask, a switch for each check, and the outputs."""
        return [
            kinds.points(
                keys.INPUT, tr("Sample points"), tr("The measured places. Polygons count by their centroids.")
            ),
            kinds.variable(keys.FIELD, tr("Variable"), tr("The field to check. Rows with no value are removed.")),
            kinds.polygons(keys.MASK, tr("Mask"), tr("Points outside these polygons are removed.")),
            *kinds.advanced(*_checks()),
            kinds.feature_output(
                keys.OUTPUT, tr("Rows kept"), tr("With all their attributes, unchanged."), "any", by_default=True
            ),
            kinds.feature_output(
                keys.OUTPUT_REMOVED,
                tr("Rows removed"),
                tr("All the other rows, with the field 'reason'."),
                "any",
                by_default=True,
            ),
            shared.report(),
            kinds.number_result(results.N_KEPT, tr("Rows kept")),
            kinds.number_result(results.N_REMOVED, tr("Rows removed")),
        ]

    def execute(self, run: Run) -> None:
        """Check the rows, and write the layers and the report that were asked for."""
        from ..run.cleaning import clean

        clean(run)


def _checks() -> list[kinds.Parameter]:
    return [
        kinds.switch(
            keys.REMOVE_CODES,
            tr("Remove codes for missing values"),
            tr("Such as -9999, where it stands apart from the other values."),
            True,
        ),
        kinds.switch(
            keys.REMOVE_IMPOSSIBLE,
            tr("Remove impossible values"),
            tr("Yields at or below zero, and negative values of a variable that is clearly positive."),
            True,
        ),
        kinds.switch(
            keys.REMOVE_STRAYS,
            tr("Remove stray coordinates"),
            tr("Points far from all the rest, as at 0, 0 or with x and y swapped."),
            True,
        ),
        kinds.switch(
            keys.REMOVE_GLOBAL_OUTLIERS,
            tr("Remove global outliers"),
            tr("Lone values far from nearly all the others."),
            True,
        ),
        kinds.switch(
            keys.REMOVE_LOCAL_OUTLIERS,
            tr("Remove local outliers"),
            tr("Lone values within the usual range, but far from their neighbours."),
            True,
        ),
        kinds.choice(
            keys.HARVESTER,
            tr("Harvester's log"),
            tr(
                "Whether to remove the ends of passes, stops and overlaps. Automatic needs the layer's names and "
                "its values both to show a harvester."
            ),
            [tr("Automatic"), tr("Yes"), tr("No")],
        ),
        *observations.negative_limits(),
    ]
