"""The covariance model of a field among barriers."""

from __future__ import annotations

import math
import threading
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..data.barriers import Barriers
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..kriging.covariance import Covariance
from ..kriging.covariance_model import FieldModel, Fit
from ..kriging.posterior import Corrections, Posterior
from ..methods.start import Start
from ..runtime import Finding, listing, notice, plural, require, single_threaded_blas, tr, warning
from ..trend.design import Design
from ..variograms.fitting import FEWEST_POINTS
from ..variograms.model import Variogram
from ..variograms.sill import sill_findings
from .field import LatticeCovariance, LatticeField
from .fitting import fit_survey
from .lattice import Lattice
from .solver import LatticeSolver


class Fineness(NamedTuple):
    """How many nodes a lattice has among the samples, and how its cells grow beyond them."""

    per_sample: int
    least: int
    least_along_shores: int
    most: int
    growth: float


_FOR_MAPS = Fineness(250, 12_000, 40_000, 160_000, 1.25)
# A series holds every station's correlation with every node.
FOR_SERIES = _FOR_MAPS._replace(most=40_000)
FOR_FOLDS = Fineness(20, 5000, 15_000, 80_000, 1.4)
_FOR_FITTING = Fineness(6, 1000, 4000, 50_000, 1.7)
# Where samples are dense, the nugget hides what more nodes would add.
_ENOUGH_NODES, _PER_DENSE_SAMPLE = 80_000, 40
_STEPS_IN_A_RANGE = 6
_FEW_POINTS, _FLAT_SHARE = 30, 0.9


class Lattices:
    """Those among the `barriers` for samples at these `places`, each made once, with the last field on each."""

    def __init__(self, barriers: Barriers, places: np.ndarray, has_fixed_edge: bool = False) -> None:
        self.barriers, self._places, self._has_fixed_edge = barriers, places, has_fixed_edge
        self._fields: dict[Fineness, LatticeField] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[Any, ...]:
        """A cluster's workers need none of what was made."""
        return Lattices, (self.barriers, self._places, self._has_fixed_edge)

    @cached_property
    def for_fitting(self) -> Lattice:
        """The coarsest."""
        return self._lattice(_FOR_FITTING, math.inf)

    def _lattice(self, fineness: Fineness, range_: float) -> Lattice:
        places = self._places
        count: float = min(fineness.per_sample * len(places), max(_ENOUGH_NODES, _PER_DENSE_SAMPLE * len(places)))
        resolving = float(np.prod(np.ptp(places, axis=0))) * (_STEPS_IN_A_RANGE / range_) ** 2
        # A range far below the samples' spacing is no more than a nugget, and is not worth resolving.
        count = max(count, min(resolving, 2 * fineness.per_sample * len(places)))
        least = fineness.least_along_shores if len(self.barriers.shores) else fineness.least
        count = min(max(count, least), fineness.most)
        lattice = Lattice(self.barriers, places, count, fineness.growth, self._has_fixed_edge)
        text = tr("The barriers leave no open area that is wide enough to map. Check them and the mask.")
        require(len(lattice), text)
        return lattice

    def covariance(
        self, samples: Samples, variogram: Variogram, fineness: Fineness = _FOR_FITTING
    ) -> LatticeCovariance:
        """That of a field with this `variogram`."""
        terms = variogram.structures
        require(
            len(terms) == 1 and (terms[0].model, terms[0].nu, terms[0].ratio, terms[0].axis) == ("Mat", 1, 1, ""),
            tr(
                "Among barriers, the variogram must be a nugget and one Matérn of smoothness 1, with no anisotropy. "
                "Write it like 0.1 Nug + 1 Mat(300, nu=1), or leave it empty to have one fitted."
            ),
        )
        with self._lock:
            field, range_ = self._fields.get(fineness), terms[0].range
            if field is None or field.range != range_:
                lattice = self.for_fitting if fineness == _FOR_FITTING else self._lattice(fineness, range_)
                field = self._fields[fineness] = LatticeField(lattice, range_, self._has_fixed_edge)
        return LatticeCovariance(field, variogram, samples)

    def findings(self, lattice: Lattice) -> list[Finding]:
        """A finding if the barriers play no part."""
        if not len(self.barriers.walls):
            return [notice("no-barriers", tr("There are no barriers and no mask, so this is plain Matérn kriging."))]
        text = tr("No barrier and no edge of a mask lies near the samples. If there should be some, check their CRS.")
        return [] if lattice.has_walls else [warning("no-barriers", text)]


class AmongBarriers(FieldModel):
    """A Matérn field on the `lattices`, around a trend with this `design`. It may have a value at the `edge`."""

    # Its smooth field starts from a sill that is further off.
    trial_fits = 4

    def __init__(self, lattices: Lattices, design: Design, given: Variogram | None, edge: float | None = None) -> None:
        self.given, self._lattices, self._design, self._edge = given, lattices, design, edge

    def fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """By REML, on a coarse lattice."""
        if self.given:
            return Fit(self.given)
        design, needed = self._design, max(FEWEST_POINTS, self._design.width + 3)
        text = tr(
            "Too few points: there are {count} in the open, and fitting a variogram needs at least {needed}. "
            "Check that the barriers are the land and not the water, or give the variogram."
        ).format(count=len(samples), needed=needed)
        require(len(samples) >= needed, text)
        departures = samples.changed(values=samples.values - (self._edge or 0.0))
        with single_threaded_blas:
            variogram = fit_survey(self._lattices.for_fitting, departures, design.matrix, self._edge is not None, start)
        findings = sill_findings(variogram, float(design.residuals(imputed.values).var()))
        if len(samples) < _FEW_POINTS:
            text = tr("The variogram rests on only {count} points, so it is rough.").format(count=len(samples))
            findings.append(notice("few-points", text))
        return Fit(variogram, findings)

    def covariance(self, samples: Samples, variogram: Variogram) -> Covariance:
        """On the coarse lattice."""
        return self._lattices.covariance(samples, variogram)

    def leave_one_out(self, samples: Samples, fit: Fit, index: np.ndarray) -> Prediction:
        """On the coarse lattice."""
        return self._posterior(samples, fit.parameters, Corrections(), _FOR_FITTING).leave_one_out(index)

    def condition(self, samples: Samples, fit: Fit, corrections: Corrections, start: Start) -> Posterior:
        """A draft has a coarser lattice than a map."""
        return self._posterior(samples, fit.parameters, corrections, FOR_FOLDS if start.is_draft else _FOR_MAPS)

    def _posterior(
        self, samples: Samples, variogram: Variogram, corrections: Corrections, fineness: Fineness
    ) -> Posterior:
        covariance, design = self._lattices.covariance(samples, variogram, fineness), self._design
        solver = LatticeSolver(covariance, design.matrix, samples.values, self._edge or 0.0)
        lattice = covariance.field.lattice
        findings = self._lattices.findings(lattice)
        if not solver.is_seen.all() and self._edge is None:
            text = tr(
                "{samples} in channels or ponds too narrow for the lattice inform only the overall mean (feature ids "
                "{ids})."
            ).format(
                samples=plural(int((~solver.is_seen).sum()), "sample", "samples"),
                ids=listing(samples.ids[~solver.is_seen]),
            )
            findings.append(warning("too-narrow", text))
        is_flat = variogram.nugget > _FLAT_SHARE * (covariance.sill + variogram.nugget)
        if (is_flat or covariance.field.range < lattice.step) and self._edge is None:
            shown = tr("flat") if design.is_constant else tr("little more than the trend")
            text = tr(
                "The variogram is nearly a pure nugget: nearby samples are no more alike, so the map is {shown}."
            ).format(shown=shown)
            findings.append(warning("pure-nugget", text))
        description = tr("Lattice: {count:,} nodes, {length} apart among the samples.").format(
            count=len(lattice), length=samples.space.length(lattice.step)
        )
        return Posterior(covariance, samples, design.matrix, solver, corrections, description, findings)
