"""Fitting the automatic map's members: levelling, the scales, the choice of covariates, and the variograms."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.scale import Scale
from ..kriging.levelling import level
from ..kriging.observations import Observed, levelled, observe
from ..numerics.linear import spread_sample
from ..runtime.dependencies import problem_with
from ..runtime.findings import Finding, notice
from ..runtime.progress import stage
from ..runtime.threads import in_parallel
from ..trend.formula import Formula
from ..variograms.settings import VariogramSettings
from .members import Fitter, Member, Starts, least_skewed_first, scales_for
from .terms import Judge, Terms, linear_terms, with_forest
from .weighing import capped

_FIRST_FIT = VariogramSettings("Exp", anisotropy="none", tracks="ignore")
# Advice on trends and variograms is of no use to someone who chose neither.
_PASSED_ON = ("few-points", "non-detects", "few-detects", "approximate-fit", "pure-nugget")
_MOST_JUDGED = 2000


def _scales(samples: Samples, is_levelled: bool) -> list[Scale]:
    """The scales that the members work on, the one with the least skew first."""
    # What levelling leaves unresolved is known in the variable's units alone.
    scales = [Scale()] if is_levelled else scales_for(samples.values, samples.limits is not None)
    scales = [capped(scale, samples.values, is_positive=len(scales) > 1) for scale in scales]
    return least_skewed_first(scales, samples.values)


class Field:
    """The `members`, which share the `terms` of their trend. `samples` are without the offsets of any tracks."""

    def __init__(self, samples: Samples, seed: int, starts: Starts | None = None) -> None:
        self._seed, self._constant = seed, Terms().design(samples)
        with stage(0, 0.1):
            self._levelling = level(samples, samples.values - samples.values.mean())
        is_levelled = bool(self._levelling and self._levelling.variance)
        self.samples = levelled(samples, self._levelling) if self._levelling and is_levelled else samples
        scales, fitter = _scales(self.samples, is_levelled), Fitter(starts)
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
        if fitter.starts and self.samples.limits is None:
            # Nobody hears the findings of a refit, so the quickest fit will do.
            settings = replace(settings, given=fitter.plain(self._central.of(self.samples), self._constant))
        return self._observed(self._central, settings)

    def _members(self, scales: list[Scale], fitter: Fitter) -> list[Member]:
        members: list[Member] = []
        for number, scale in enumerate(scales):
            with stage(number / len(scales), (number + 1) / len(scales)):
                members += fitter.members(scale, self._on(scale), self._design, has_direction=self._levelling is None)
        return members

    def _on(self, scale: Scale) -> Observed:
        """Only stand-ins for non-detects have to be found anew on each scale."""
        if scale is self._central:
            return self._central_observed
        if self.samples.limits is None:
            return self._central_observed._replace(samples=scale.of(self.samples))
        return self._observed(scale)

    def _observed(self, scale: Scale, settings: VariogramSettings = _FIRST_FIT) -> Observed:
        observed = observe(scale.of(self.samples), self._constant, settings)
        if self._levelling is None:
            return observed
        _, variance, unresolved = self._levelling
        return observed._replace(
            corrections=observed.corrections._replace(unresolved=unresolved, shared_error=variance)
        )

    def _chosen_terms(self, fitter: Fitter) -> Terms:
        """Covariates change the variogram that they are judged by, so they are judged again by the new one."""
        fit, samples, _ = self._central_observed
        judge = Judge(samples, fit.variogram)
        terms = linear_terms(samples, judge)
        if terms.linear:
            judge = Judge(samples, fitter.plain(samples, terms.design(samples)))
            terms = linear_terms(samples, judge)
        return with_forest(terms, samples, judge, self._seed)

    def findings(self, best: Member) -> list[Finding]:
        """What the user should hear of the samples and of the fit of the `best` member."""
        found = [item for item in best.observed.fit.findings if item.code in _PASSED_ON]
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
            misses = member.judging_system().leave_one_out(judged).mean - samples.values[judged]
            return float(np.sqrt(np.nanmean(misses**2)))

        with_all, *without = in_parallel(error, ["", *self.terms.names]) if self.terms.names else [0.0]
        return {name: 1 - with_all / (other or 1.0) for name, other in zip(self.terms.names, without)}
