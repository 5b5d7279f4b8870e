"""Maps of several depths or steps, as the bands of one raster."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..data.locations import Locations
from ..data.targets import Area
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..distributions.side_by_side import SideBySide, unknown
from ..runtime import Finding
from .base import Model

Extremes = Sequence["tuple[float, float] | None"]


class Bands(Model):
    """A few bands of a `source` model that are predicted together. Its predictions have a column for each name.

    They are no-data, as for a step that could not be mapped, unless a subclass fills them.
    """

    def __init__(self, source: Model, names: Sequence[str], covariates: Sequence[str]) -> None:
        super().__init__(source.method, source.samples.take([0]))
        self.names, self._covariates, self.scale = list(names), list(covariates), source.scale
        self._extent = source._extent

    @property
    def covariates(self) -> list[str]:
        """Those that the cells need. The depth or the step is not among them."""
        return self._covariates

    def band_names(self, layer: str) -> list[str]:
        """Every layer has the same bands."""
        return self.names

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return SideBySide(self._each(locations, uncertainty))

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The mean of an area in each band, which is on the model's own scale already."""
        return SideBySide(self._each_over(area))

    def _each(self, locations: Locations, uncertainty: bool) -> list[Prediction]:
        return [unknown(len(locations)) for _ in self.names]

    def _each_over(self, area: Area) -> list[Prediction]:
        return [unknown(1) for _ in self.names]


class AllBands(Bands):
    """Any number of bands. `groups` makes them anew, at most `widest` at a time, so memory does not grow with them.

    `check` turns the lowest and highest mean of each band, or None for one that is empty, into findings.
    """

    def __init__(
        self,
        source: Model,
        names: Sequence[str],
        covariates: Sequence[str],
        groups: Callable[[], Iterator[Bands]],
        widest: int = 1,
        check: Callable[[Extremes], list[Finding]] | None = None,
    ) -> None:
        super().__init__(source, names, covariates)
        self.samples, self.groups, self.widest, self._check = source.samples, groups, widest, check

    def check_bands(self, extremes: Extremes) -> list[Finding]:
        """What the user should hear about the range of the mapped means."""
        if self._check:
            return self._check(extremes)
        known = np.array([pair for pair in extremes if pair])
        return self.check_range(float(known.min()), float(known.max())) if len(known) else []

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return next(self.groups())._predictable(locations, tallies)

    def _each(self, locations: Locations, uncertainty: bool) -> list[Prediction]:
        return [part for group in self.groups() for part in group._each(locations, uncertainty)]

    def _each_over(self, area: Area) -> list[Prediction]:
        return [part for group in self.groups() for part in group._each_over(area)]


def groups_of(model: Model) -> Iterator[Model]:
    """The model's bands, a few at a time; or the model itself, if it has no depths or steps."""
    yield from model.groups() if isinstance(model, AllBands) else [model]
