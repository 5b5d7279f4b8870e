"""Kriging with barriers, as a method and its model."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats, same_place_tolerance
from ..data.samples import Samples
from ..data.targets import SIGNAL
from ..distributions.area_mean import AreaPoints
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..kriging.censoring import StandIns
from ..kriging.observations import limits_used, too_few_measured
from ..kriging.system import error_share
from ..methods.base import ConstantModel, Method, Model
from ..methods.formula import DesignModel, FormulaMethod
from ..numerics.neighbours import SearchTree
from ..runtime.errors import require
from ..runtime.findings import Finding, listing, notice, plural, warning
from ..runtime.progress import stage
from ..runtime.threads import single_threaded_blas
from ..trend.design import Design
from ..variograms.fitting import FEWEST_POINTS
from ..variograms.model import Variogram
from ..variograms.sill import sill_findings
from .field import Field
from .fitting import Parameters, fit_parameters
from .geometry import Geometry
from .lattice import Lattice
from .system import BarrierSystem


class _Fineness(NamedTuple):
    """How many nodes a lattice has among the samples, and how its cells grow beyond them."""

    per_sample: int
    least: int
    least_along_shores: int
    most: int
    growth: float


_FOR_MAPS = _Fineness(250, 12_000, 40_000, 160_000, 1.25)
_FOR_FOLDS = _Fineness(20, 5000, 15_000, 80_000, 1.4)
_FOR_FITTING = _Fineness(6, 1000, 4000, 50_000, 1.7)
# Where samples are dense, the nugget hides what more nodes would add.
_ENOUGH_NODES, _PER_DENSE_SAMPLE = 80_000, 40
_STEPS_IN_A_RANGE = 6
_TRIAL_FITS, _ROUNDS_BETWEEN_FITS, _LAST_ROUNDS = 4, 5, 15
_FEW_POINTS, _FLAT_SHARE = 30, 0.9
# As shares of the samples' extent: how far beyond an outline, and within land, a place is still taken to be on it.
_BEYOND_THE_OUTLINE, _WITHIN_LAND = 1e-3, 1e-6
_CLOSED = notice("in-barrier", "no-data, because they lie inside a barrier or outside the mask.")


@dataclass(frozen=True, eq=False)
class BarrierKriging(FormulaMethod):
    """Kriging in which values are correlated around barriers, and not through them: for lakes, faults and walls.

    The field is a Matérn of smoothness 1, solved on a lattice with no link across a barrier, however thin. Samples
    just beyond a shore are moved onto it. Places that are not in the open are predicted as NaN. All shapes are in the
    samples' coordinates, which must be planar. The model's result is "variogram".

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

    title = "Kriging with barriers"
    takes_limits = True

    @cached_property
    def _geometry(self) -> Geometry:
        return Geometry(self.lines, self.polygons, self.outline)

    @property
    def _given(self) -> Parameters | None:
        if isinstance(self.variogram, str):
            return Parameters.of(Variogram.parse(self.variogram)) if self.variogram.strip() else None
        return None if self.variogram is None else Parameters.of(self.variogram)

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variogram is fitted and no barrier can part them."""
        return Repeats.MERGE_COINCIDENT if self._given or len(self.lines) else Repeats.MERGE_NEAR

    def _distances(self) -> Mapping[str, float | None]:
        return {"variogram's range": self._given and self._given.reach}

    def _usable(self, samples: Samples) -> Samples:
        require(
            not samples.on_sphere,
            "Barriers need projected coordinates, and these points span the globe. Map a part of it at a time.",
        )
        require(
            self.edge_value is None or len(self.outline),
            "A value at the edge needs an edge. Give the lake or the field as the mask, or leave the value unset.",
        )
        return self._geometry.placed(super()._usable(samples))

    def _on_scale(self, scale: Scale) -> Method:
        return self._continued(scale=scale)

    def _continued(self, **changes: Any) -> _Continued:
        twin = _Continued(**{**{item.name: getattr(self, item.name) for item in fields(self)}, **changes})
        vars(twin)["_geometry"] = self._geometry
        return twin

    def _edge_score(self) -> float | None:
        return self.edge_value

    def _start(self) -> Parameters | None:
        return None

    def _fit_constant(self, samples: Samples) -> Model:
        is_flat = self._given is None and self._edge_score() in (None, samples.values[0])
        return _Constant(self, samples) if is_flat else self._fit(samples.changed(findings=samples.findings[:-1]))

    def _fit(self, samples: Samples) -> BarrierModel:
        design, edge, given = Design(self.read_formula(samples), samples), self._edge_score(), self._given
        needed = max(FEWEST_POINTS, design.width + 3)
        require(
            given or len(samples) >= needed,
            f"Too few points: there are {len(samples)} in the open, and fitting a variogram needs at least {needed}. "
            "Check that the barriers are the land and not the water, or give the variogram.",
        )
        limits = None if samples.limits is None else samples.limits.each(lambda end: end - (edge or 0.0))
        working, stand_ins = samples.changed(values=samples.values - (edge or 0.0), limits=limits), None
        if limits is not None and (is_censored := samples.is_censored).any():
            is_enough = (int((~is_censored).sum()) >= FEWEST_POINTS or given) and np.ptp(samples.values) > 0
            samples = samples.noting(limits_used(samples) if is_enough else too_few_measured(samples))
            stand_ins = StandIns(working, limits) if is_enough else None
        with single_threaded_blas, stage(0, 0.6):
            parameters = given if given and not stand_ins else self._fitted(working, design.matrix, stand_ins)
        with stage(0.6, 1):
            lattice = self._lattice(samples, _FOR_FOLDS if self._start() else _FOR_MAPS, parameters.reach)
            field = Field(lattice, parameters.reach, edge is not None)
            system = BarrierSystem(field, parameters, stand_ins.samples() if stand_ins else working, design.matrix)
        return BarrierModel(
            self, samples, design, system, stand_ins.variances() if stand_ins else np.zeros(len(samples))
        )

    def _lattice(self, samples: Samples, fineness: _Fineness, reach: float = math.inf) -> Lattice:
        count: float = min(fineness.per_sample * len(samples), max(_ENOUGH_NODES, _PER_DENSE_SAMPLE * len(samples)))
        resolving = float(np.prod(np.ptp(samples.coordinates, axis=0))) * (_STEPS_IN_A_RANGE / reach) ** 2
        # A range far below the samples' spacing is no more than a nugget, and is not worth resolving.
        count = max(count, min(resolving, 2 * fineness.per_sample * len(samples)))
        least = fineness.least_along_shores if len(self._geometry.shores) else fineness.least
        count = min(max(count, least), fineness.most)
        lattice = Lattice(self._geometry, samples.coordinates, count, fineness.growth, self.edge_value is not None)
        require(len(lattice), "The barriers leave no open area that is wide enough to map. Check them and the mask.")
        return lattice

    def _fitted(self, samples: Samples, design: np.ndarray, stand_ins: StandIns | None) -> Parameters:
        """The stand-ins for any non-detects and the parameters depend on each other, so they are found in turn."""
        lattice, is_fixed = self._lattice(samples, _FOR_FITTING), self.edge_value is not None
        parameters = self._given or fit_parameters(lattice, samples, design, is_fixed, self._start())
        if stand_ins is None:
            return parameters
        for trial in range(_TRIAL_FITS + 1):
            if trial and not self._given:
                parameters = fit_parameters(lattice, stand_ins.samples(), design, is_fixed, parameters)
            rounds = _ROUNDS_BETWEEN_FITS if trial < _TRIAL_FITS else _LAST_ROUNDS
            _settle(stand_ins, Field(lattice, parameters.reach, is_fixed), parameters, design, rounds)
        return parameters


def _settle(stand_ins: StandIns, field: Field, parameters: Parameters, design: np.ndarray, rounds: int) -> None:
    def leave_one_out(samples: Samples, index: np.ndarray) -> Prediction:
        return BarrierSystem(field, parameters, samples, design).leave_one_out(index)

    stand_ins.settle(leave_one_out, rounds)


@dataclass(frozen=True, eq=False)
class _Continued(BarrierKriging):
    """The same method, for values on a `scale`, or for folds, with its search begun at an earlier fit's `start`."""

    scale: Scale | None = None
    start: Parameters | None = None

    def _start(self) -> Parameters | None:
        return self.start

    def _edge_score(self) -> float | None:
        if self.scale is None or self.edge_value is None:
            return self.edge_value
        score = float(self.scale.scores(np.array([self.edge_value]))[0])
        require(
            np.isfinite(score),
            f"The transform cannot take the value at the edge, {self.edge_value:g}. Set a transform offset, or use the "
            "square root, which accepts zeros.",
        )
        return score


class _InTheOpen(Model):
    """A model that predicts only where its method's barriers leave the area open."""

    method: BarrierKriging

    def opened(self, places: np.ndarray) -> np.ndarray:
        """The places, with those on a shore moved into the open, and those beyond it NaN."""
        geometry, extent = self.method._geometry, self.samples.diameter
        places = np.where(np.isfinite(places).all(axis=1)[:, None], places, self.samples.coordinates[0])
        reach = extent * np.where(geometry.land.contain(places), _WITHIN_LAND, _BEYOND_THE_OUTLINE)
        return geometry.opened(places, reach, extent)

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        is_open = np.isfinite(self.opened(locations.coordinates)[:, 0])
        tallies[_CLOSED] += int((~is_open).sum())
        return np.asarray(is_open & super()._predictable(locations, tallies))


class _Constant(_InTheOpen, ConstantModel):
    """Of samples that all have one value."""


class BarrierModel(_InTheOpen, DesignModel):
    """A `system` among barriers, predicting the `target`. `stand_in_variance` is what non-detects' errors have more."""

    has_leave_one_out = True
    _takes_any_target = True

    def __init__(
        self,
        method: BarrierKriging,
        samples: Samples,
        design: Design,
        system: BarrierSystem,
        stand_in_variance: np.ndarray,
    ) -> None:
        super().__init__(method, samples, design, *_findings(method, samples, design, system))
        self.system, self.target, self._stand_in_variance = system, SIGNAL, stand_in_variance
        self.geometry, self._edge = method._geometry, method._edge_score() or 0.0
        self._tree = SearchTree(samples.coordinates)

    def settled(self) -> Method:
        """The method with this fit's variogram as a given one."""
        return self.method._continued(variogram=self.system.parameters.variogram, start=self.system.parameters)

    def for_refits(self) -> Method:
        """The method, with its search starting from this fit's variogram."""
        return self.method._continued(start=self.system.parameters)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        system, design = self.system, self.design.at(locations)
        kriged = system.predict(self.opened(locations.coordinates), design)
        mean, variance = kriged.mean, kriged.known_sd() ** 2
        # At a sample's own place the nugget is known too, and only measurement error is smoothed away.
        hits, own = self._tree.coincident(locations.coordinates, same_place_tolerance(self.samples))
        is_same = np.abs(design[hits] - self.design.matrix[own]).max(axis=1) < 1e-5
        hits, own, errors = hits[is_same], own[is_same], system.samples.errors
        error = system.parameters.error + (np.zeros(len(own)) if errors is None else errors[own] ** 2)
        share, observed = error_share(error, system.nugget), system.samples.values[own]
        mean[hits] = observed + share * (mean[hits] - observed)
        variance[hits] = error - share**2 * (error + 2 * system.nugget - variance[hits])
        if self.target.with_error:
            variance = variance + system.parameters.error + (0.0 if locations.errors is None else locations.errors**2)
        return Prediction(mean + self._edge, np.sqrt(np.maximum(variance, 0)), tallies=kriged.tallies)

    def _joint(self, places: Locations) -> AreaPoints:
        points = self.system.joint(self.opened(places.coordinates), self.design.at(places))
        return points._replace(mean=points.mean + self._edge)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each kriged from the others with the same variogram."""
        kriged = self.system.leave_one_out(index)
        variance = kriged.known_sd() ** 2 - self._stand_in_variance[index]
        return Prediction(kriged.mean + self._edge, np.sqrt(np.maximum(variance, 0)))

    def results(self) -> dict[str, Any]:
        """The "variogram" as text. It holds far from any barrier."""
        return {"variogram": str(self.system.parameters.variogram)}

    def summary(self) -> list[str]:
        """Lines on any trend and fixed edge, the variogram and the lattice."""
        lines = [] if self.design.is_constant else [f"Trend: {self.design.formula}."]
        if self.method.edge_value is not None:
            lines.append(f"The value along the mask's edge is fixed at {self.method.edge_value:g}.")
        lattice, how = self.system.field.lattice, "as given" if self.method._given else "fitted by REML"
        return [
            *lines,
            f"Variogram away from the barriers, {how}: {self.system.parameters.variogram.rounded()}.",
            f"Lattice: {len(lattice):,} nodes, {self.samples.space.length(lattice.step)} apart among the samples.",
        ]


def _findings(method: BarrierKriging, samples: Samples, design: Design, system: BarrierSystem) -> list[Finding]:
    findings, parameters, lattice = [], system.parameters, system.field.lattice
    if not len(method._geometry.walls):
        findings.append(notice("no-barriers", "There are no barriers and no mask, so this is plain Matérn kriging."))
    elif not lattice.has_walls:
        text = "No barrier and no edge of a mask lies near the samples. If there should be some, check their CRS."
        findings.append(warning("no-barriers", text))
    if not system.is_seen.all() and method.edge_value is None:
        text = (
            f"{plural(int((~system.is_seen).sum()), 'sample')} in channels or ponds too narrow for the lattice inform "
            f"only the overall mean (feature ids {listing(samples.ids[~system.is_seen])})."
        )
        findings.append(warning("too-narrow", text))
    if not method._given:
        findings += sill_findings(parameters.variogram, float(design.residuals(samples.values).var()))
    is_flat = parameters.nugget > _FLAT_SHARE * (parameters.sill + parameters.nugget) or parameters.reach < lattice.step
    if is_flat and method.edge_value is None:
        shown = "flat" if design.is_constant else "little more than the trend"
        text = f"The variogram is nearly a pure nugget: nearby samples are no more alike, so the map is {shown}."
        findings.append(warning("pure-nugget", text))
    if len(samples) < _FEW_POINTS and not method._given:
        findings.append(notice("few-points", f"The variogram rests on only {len(samples)} points, so it is rough."))
    return findings
