"""The form and the help of `geostatmap:automaticmap`."""

from __future__ import annotations

from ... import engine
from .. import keys
from ..base import MappingAlgorithm
from ..forms import kinds, shared
from ..given import Given
from ..text import tr


class AutomaticMap(MappingAlgorithm):
    """Maps with no settings: it chooses its own variograms, transforms and covariates."""

    ID = "automaticmap"
    GROUP = "automatic"
    AVERAGES_POLYGONS = True
    TAKES_ERRORS = True
    TAKES_TRANSFORM = False

    def displayName(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Automatic map")

    def about(self) -> list[str]:
        """Return the paragraphs of help: what it does, when to use it and when not."""
        return [
            tr(
                "Maps a variable and its uncertainty with no settings. It averages kriging models with different "
                "variograms and transforms, and uses covariates as far as they help."
            ),
            tr("Use it first. The report says what it used, and how much each covariate helped."),
            tr("Do not use it for classes, or when you must state one variogram or one formula: use kriging for that."),
        ]

    def own_parameters(self) -> list[kinds.Parameter]:
        """Return the covariates' sources, the choice on tracks, and the barriers. There is no formula."""
        tracks = kinds.choice(
            keys.TRACKS,
            tr("Tracks"),
            tr("For points logged along passes. Unless they are ignored, the error that a pass shares is taken out."),
            [tr("Automatic"), tr("Level"), tr("Ignore")],
        )
        return [*shared.covariate_sources(), *kinds.advanced(*kinds.optional(tracks)), *shared.optional_barriers()]

    def method(self, given: Given) -> engine.Method:
        """Return the automatic map, with the run's seed."""
        return engine.AutomaticMap(seed=given[keys.SEED], levels_tracks=given[keys.TRACKS] != "ignore")
