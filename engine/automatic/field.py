"""Fitting the automatic map's members: levelling, the scales, the choice of covariates, and the variograms."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.shares import bounds_assumed, whole_of
from ..distributions.scale import Scale
from ..kriging.levelling import level
from ..kriging.observations import Observed, levelled, observe
from ..numerics.linear import spread_sample
from ..runtime.dependencies import problem_with
from ..runtime.findings import Finding, notice
from ..runtime.progress import stage
from ..runtime.threads import in_parallel
from ..trend.formula import Formula
from ..variograms.model import Variogram
from ..variograms.settings import VariogramSettings
from .members import Member
from .scales import automatic_scales
from .shapes import Fitter, Starts
from .terms import Judge, Terms, linear_terms, with_forest

_FIRST_FIT = VariogramSettings("Exp", anisotropy="none", tracks="ignore")
# Advice on trends and variograms is of no use to someone who chose neither.
_PASSED_ON = ("few-points", "non-detects", "few-detects", "approximate-fit", "pure-nugget")
_STRIPES = "If the stripes are real, as in a strip trial, have the tracks ignored, as Automatic map and kriging can."
_MOST_JUDGED, _JUDGED_BY_ALL_UP_TO, _NEIGHBOURS = 2000, 1200, 24


class Field:
    """The `members`, which share the `terms` of their trend. `samples` are without the offsets of any tracks."""

    def __init__(
        self, samples: Samples, seed: int, assumes_bounds: bool, levels: bool, starts: Starts | None = None
    ) -> None:
        self._seed, self._constant = seed, Terms().design(samples)
        with stage(0, 0.1):
            self._levelling = level(samples, samples.values - samples.values.mean()) if levels else None
        is_levelled = bool(self._levelling and self._levelling.variance)
        self.samples = levelled(samples, self._levelling, _STRIPES) if self._levelling and is_levelled else samples
        if whole := whole_of(samples) if assumes_bounds else None:
            self.samples = self.samples.noting(bounds_assumed(samples, whole))
        # What levelling leaves unresolved is known in the variable's units alone.
        scales, fitter = automatic_scales(samples, whole, may_transform=not is_levelled), Fitter(starts)
        self._central = scales[0]
        with stage(0.1, 0.3):
            self._central_observed = self._first_fit(fitter)
        with stage(0.3, 0.5):
            self.terms = self._chosen_terms(fitter) if samples.covariates else Terms()
        self._design = self.terms.design(self.samples)
        used = self.samples.changed(covariates={name: samples.covariates[name] for name in self.terms.names})
        self._needed = Formula.read("", used)
        self._levels = self._needed.class_levels(used)
        with stage(0.5, 1):
            self.members = self._members(scales, fitter)
        self.starts = fitter.starts

    def _first_fit(self, fitter: Fitter) -> Observed:
        settings = _FIRST_FIT
        if fitter.starts and self.samples.limits is None and self.samples.tracks is None:
            # Nobody hears the findings of a refit, so the quickest fit will do.
            settings = replace(settings, given=fitter.plain(self._central.of(self.samples), self._constant))
        return self._observed(self._central, settings)

    def _members(self, scales: list[Scale], fitter: Fitter) -> list[Member]:
        """Every shape on every scale. They are fitted on the least skewed, where extreme values sway them least."""
        central, design = self._central_observed, self._design
        shapes = fitter.shapes(central.samples, design, has_direction=self._levelling is None)
        if self.samples.tracks is not None and not self.terms.names:
            shapes = {"rough, following the bins": central.fit.variogram, **shapes}
        members, variance = [], np.var(design.residuals(self._central.scores(self.samples.values)))
        for scale in scales:
            ratio = float(np.var(design.residuals(scale.scores(self.samples.values))) / variance) if variance else 1.0
            observed = self._on(scale, central.fit.variogram.scaled(ratio))
            # Rounded, so that the last bits of an optimiser's path do not reach the map.
            rounded = {title: Variogram.parse(own.scaled(ratio).rounded(6)) for title, own in shapes.items()}
            members += [Member(scale, title, variogram, design, observed) for title, variogram in rounded.items()]
        return members

    def _on(self, scale: Scale, variogram: Variogram) -> Observed:
        """Only stand-ins for non-detects have to be found anew on each scale."""
        if scale is self._central:
            return self._central_observed
        if self.samples.limits is None:
            return self._central_observed._replace(samples=scale.of(self.samples))
        return self._observed(scale, replace(_FIRST_FIT, given=variogram))

    def _observed(self, scale: Scale, settings: VariogramSettings = _FIRST_FIT) -> Observed:
        return observe(scale.of(self.samples), self._constant, settings)

    def _chosen_terms(self, fitter: Fitter) -> Terms:
        """Covariates change the variogram that they are judged by, so they are judged again by the new one."""
        fit, samples, _ = self._central_observed
        judge = Judge(samples, fit.variogram)
        terms = linear_terms(samples, judge)
        if terms.linear:
            judge = Judge(samples, fitter.plain(samples, terms.design(samples)))
            terms = linear_terms(samples, judge)
        return with_forest(terms, samples, judge, self._seed)

    @property
    def pass_variance(self) -> float:
        """What a new pass of levelled tracks may differ by. Like a nugget, it is not known to be error."""
        return self._levelling.variance + self._levelling.unresolved if self._levelling else 0.0

    def findings(self) -> list[Finding]:
        """What the user should hear of the samples and of the fit."""
        found = [item for item in self._central_observed.fit.findings if item.code in _PASSED_ON]
        found = [item for item in found if item.code != "pure-nugget" or not self.terms.names]
        if self.samples.covariates and (problem := problem_with("sklearn.tree")):
            found.append(notice("method-unavailable", f"Covariates were tried only as linear terms. {problem}"))
        return [
            *self.samples.findings,
            *found,
            *(item for item in self._design.findings if item.code == "class-single"),
        ]

    def defined(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        """Where the covariates in use have values, and classes that were sampled."""
        for name in self.terms.names:
            locations.variable(name)  # Says which is lacking.
        return self._needed.defined(locations, self._levels, tallies)

    def gains(self) -> dict[str, float]:
        """For each covariate in use, the share by which a plain model's leave-one-out RMSE is lower with it."""
        observed = self._central_observed
        samples = observed.samples
        judged = np.flatnonzero(~self.samples.is_censored)
        judged = judged[spread_sample(len(judged), _MOST_JUDGED)]

        def error(left_out: str) -> float:
            design = self.terms.without(left_out, samples, self._seed).design(samples)
            member = Member(self._central, "", Fitter(self.starts).plain(samples, design), design, observed)
            system = member.system(_NEIGHBOURS if len(samples) > _JUDGED_BY_ALL_UP_TO else 0)
            misses = system.leave_one_out(judged).mean - samples.values[judged]
            return float(np.sqrt(np.nanmean(misses**2)))

        with_all, *without = in_parallel(error, ["", *self.terms.names]) if self.terms.names else [0.0]
        return {name: 1 - with_all / (other or 1.0) for name, other in zip(self.terms.names, without)}
