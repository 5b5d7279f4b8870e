"""Kriging with barriers, as a method and its model."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..data.barriers import Barriers
from ..data.places import Repeats
from ..data.samples import Samples
from ..distributions.scale import Scale
from ..kriging.model import KrigedModel
from ..kriging.observations import kriged, levelling_of
from ..methods.base import ConstantModel, Method, Model
from ..methods.formula import FormulaMethod
from ..methods.start import Start
from ..runtime import require, tr, tr_later
from ..trend.design import Design
from ..variograms.model import Variogram
from ..variograms.settings import VariogramSettings
from .model import AmongBarriers, Lattices


@dataclass(frozen=True, eq=False)
class BarrierKriging(FormulaMethod):
    """Kriging in which values are correlated around barriers, and not through them: for lakes, faults and walls.

    The field is a Matérn of smoothness 1, solved on a lattice with no link across a barrier, however thin. Samples
    just beyond a shore are moved onto it. Places that are not in the open are predicted as NaN. All shapes are in the
    samples' coordinates, which must be planar. The model's result is "variogram".

    It follows Lindgren, Rue and Lindström (2011), and Bakka and others (2019).

    Parameters
    ----------
    lines : sequence of array_like
        Faults and walls, each as rows of x and y. They may end anywhere.
    polygons : sequence of sequence of array_like
        Islands and land, each as its outer ring and then its holes.
    outline : sequence of sequence of array_like
        Polygons that hold the open area, such as a lake. Every edge is a barrier, so dissolve any that touch.
    edge_value : float, optional
        The variable's value all along the outline, such as a depth of 0.
    variogram : str or Variogram, optional
        Of the form "0.1 Nug + 1 Mat(300, nu=1)". By default it is fitted by REML.
    formula : str
        An R-style right-hand side. Empty means the sum of all the samples' covariates.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.
    tracks : {"auto", "level", "ignore"}
        As in `VariogramSettings`.

    Raises
    ------
    GeostatError
        From `fit`, if there are too few samples in the open, or the variogram has another form.

    Examples
    --------
    >>> from geostatmap.engine import BarrierKriging, Samples
    >>> samples = Samples([[0, 0], [0, 100], [100, 0], [100, 100]], [1.0, 1.0, 9.0, 9.0])
    >>> fault = [[50, -2000], [50, 2000]]
    >>> model = BarrierKriging([fault], variogram="16 Mat(500, nu=1)").fit(samples)
    >>> model.predict([[49, 50], [51, 50]]).mean.round().tolist()
    [1.0, 9.0]
    """

    lines: Sequence[Any] = ()
    polygons: Sequence[Sequence[Any]] = ()
    outline: Sequence[Sequence[Any]] = ()
    edge_value: float | None = None
    variogram: str | Variogram | None = None
    formula: str = ""
    degree: int = 0
    tracks: str = "auto"

    title = tr_later("Kriging with barriers")
    takes_limits = takes_errors = True
    # That of the values that are fitted, on which the edge's value must be put too.
    _scale = Scale()

    @property
    def barriers(self) -> Barriers:  # type: ignore[override]
        """The lines, the polygons and the outline together."""
        return self._barriers

    @cached_property
    def _barriers(self) -> Barriers:
        return Barriers(self.lines, self.polygons, self.outline)

    @property
    def _settings(self) -> VariogramSettings:
        return replace(VariogramSettings.of(self.variogram), tracks=self.tracks)

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variogram is fitted and no barrier parts them."""
        return self._settings.repeats

    def _distances(self) -> Mapping[str, float | None]:
        return self._settings.distances()

    def _on_scale(self, scale: Scale) -> Method:
        twin = copy.copy(self)
        vars(twin)["_scale"] = scale
        return twin

    def _edge_score(self) -> float | None:
        if self.edge_value is None:
            return None
        require(
            len(self.outline),
            tr("A value at the edge needs an edge. Give the lake or the field as the mask, or leave the value unset."),
        )
        score = float(self._scale.scores(np.array([self.edge_value]))[0])
        text = tr(
            "The transform cannot take the value at the edge, {edge:g}. Set a transform offset, or use the "
            "square root, which accepts zeros."
        ).format(edge=self.edge_value)
        require(np.isfinite(score), text)
        return score

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        if self._settings.given is None and self._edge_score() in (None, samples.values[0]):
            return ConstantModel(self, samples)
        return self._fit(samples.changed(findings=samples.findings[:-1]), start)

    def _fit(self, samples: Samples, start: Start) -> BarrierModel:
        return among_barriers(self, self.barriers, samples, self._settings, start, self._edge_score())


def among_barriers(
    method: FormulaMethod,
    barriers: Barriers,
    samples: Samples,
    settings: VariogramSettings,
    start: Start,
    edge: float | None = None,
) -> BarrierModel:
    """Fit a field among the `barriers`, around the `method`'s trend, and condition it on the `samples`."""
    design = Design(method.read_formula(samples), samples)
    text = tr(
        "Among barriers, the variogram is a nugget and a Matérn of smoothness 1, fitted by REML. Leave its model, "
        "anisotropy, nugget and fitting method as they are by default, or give it as text."
    )
    require(settings == VariogramSettings(given=settings.given, tracks=settings.tracks), text)
    model = AmongBarriers(Lattices(barriers, samples.coordinates, edge is not None), design, settings.given, edge)
    noted, levelling = levelling_of(samples, design, settings)
    return BarrierModel(method, samples, design, *kriged(model, noted, start, levelling))


class BarrierModel(KrigedModel):
    """A field among barriers."""

    def summary(self) -> list[str]:
        """Lines on any trend and fixed edge, the variogram and the lattice."""
        lines = super().summary()
        if (edge := getattr(self.method, "edge_value", None)) is not None:
            lines.append(tr("The value along the mask's edge is fixed at {edge:g}.").format(edge=edge))
        text = tr("Variogram away from the barriers, fitted by REML: {variogram}.")
        if self.is_given:
            text = tr("Variogram away from the barriers, as given: {variogram}.")
        return [*lines, text.format(variogram=self.parameters.rounded()), self.posterior.description]
