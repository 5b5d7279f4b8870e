"""What only some models can do. `Model.part` finds the one that can, through any wrappers."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from typing import Protocol, runtime_checkable

import numpy as np

from ..data.locations import Locations
from ..data.targets import SIGNAL, Area, Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..runtime import GeostatError, tr
from .base import Model


@runtime_checkable
class AveragesAreas(Protocol):
    """A model that knows how its errors are correlated."""

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The mean of the values in an area whose places are all predictable, if it predicts scores on this `scale`."""


@runtime_checkable
class HasScoreLayers(Protocol):
    """A model whose predictions have layers that a transform changes."""

    def layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> dict[str, np.ndarray]:
        """The layers once scores are turned into values, of which `mean` is the predicted one."""


@runtime_checkable
class AveragesBlocks(Protocol):
    """A model whose target can be a block."""

    def block_means(self, locations: Locations, scale: Scale) -> Prediction:
        """The mean of the values in the block at each place, if it predicts scores on this `scale`."""


class Aimable(Model):
    """A model that tells the signal from observations of it, and predicts whichever is its `target`."""

    target = SIGNAL

    def aimed_at(self, target: Target) -> Model:
        """A copy that predicts the `target`."""
        twin = copy.copy(self if isinstance(self, AveragesBlocks) else super().aimed_at(target))
        twin.target = target
        return twin


def mean_over(model: Model, area: Area, scale: Scale = Scale()) -> Prediction:  # noqa: B008
    """As `AveragesAreas` gives it, or an error that says which methods do."""
    if not isinstance(model, AveragesAreas):
        raise no_polygon_means(model)
    return model.mean_over(area, scale)


def no_polygon_means(model: Model) -> GeostatError:
    """The error for a model that cannot average an area."""
    return GeostatError(
        tr("{title} cannot give the mean of a polygon. Use kriging, or the automatic map.").format(
            title=model.method.title
        )
    )
