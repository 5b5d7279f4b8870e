"""The covariance model of two variables that vary together."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..data.limits import Limits
from ..data.places import giveaway_distance, same_place_tolerance
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..kriging.covariance_model import FieldModel, Fit
from ..kriging.posterior import Corrections, Posterior
from ..kriging.variogram import fit_variogram
from ..methods.start import Start
from ..runtime import Finding, notice, require, stage, tr, tr_later
from ..variograms.fitting import FEWEST_POINTS, VariogramFit
from ..variograms.settings import VariogramSettings
from ..variograms.shapes import SHAPES
from ..variograms.structure import Structure
from .coregionalisation import Coregionalisation, JointCovariance
from .fitting import MOST_POINTS, fit_coregionalisation
from .solver import JointSolver

_IN_PATCHES = notice(
    "approximate-neighbourhood",
    tr_later("The map is approximate: with this many points, it is made in overlapping patches that are blended."),
)


class Coregionalised(FieldModel):
    """Of the `primary` and the `secondary` samples, which it takes as `both`. The `settings` choose the structure."""

    def __init__(
        self, primary: Samples, secondary: Samples, given: Coregionalisation | None, settings: VariogramSettings
    ) -> None:
        self.given, self._variables, self._settings = given, (primary, secondary), settings
        self.both = _stacked(primary, secondary)
        self._points = np.column_stack([self.both.coordinates, np.arange(len(self.both)) >= len(primary)])

    @cached_property
    def _of_the_denser(self) -> VariogramFit:
        primary, secondary = self._variables
        text = tr(
            "Too few points: fitting needs at least {fewest} of each variable, and there are {primary} and "
            "{secondary}. Add points, or give the three variograms."
        ).format(fewest=FEWEST_POINTS, primary=len(primary), secondary=len(secondary))
        require(min(len(primary), len(secondary)) >= FEWEST_POINTS, text)
        text = tr("All values of '{name}' are equal, so it cannot help. Use ordinary kriging.")
        require(np.ptp(secondary.values) > 0, text.format(name=secondary.name))
        with stage(0, 0.5):
            denser = max(secondary, primary, key=len)
            return fit_variogram(denser.changed(values=denser.values), replace(self._settings, tracks="ignore"))

    def fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """A nugget and one structure, whose model and anisotropy are those of the denser variable."""
        findings: list[Finding] = []
        if self.given:
            return Fit(self.given.stabilised(self._variables, findings), findings)
        denser, primary = self._of_the_denser, self._variables[0]
        shape = denser.variogram.main_structure or Structure(1.0, "Exp", primary.diameter / 10)
        text = tr("Cokriging needs a model with a sill. Choose another than Lin or Pow.")
        require(SHAPES[shape.model].is_bounded, text)
        findings += [item for item in denser.findings if item.code == "pure-nugget"]
        if len(samples) > MOST_POINTS:
            text = tr("The fit is approximate: it used {most} of the points.").format(most=MOST_POINTS)
            findings.append(notice("approximate-fit", text))
        tolerance = same_place_tolerance(primary)
        return Fit(fit_coregionalisation(self._points, samples, imputed.values, shape, tolerance), findings)

    def _solver(self, covariance: JointCovariance, samples: Samples) -> JointSolver:
        return JointSolver(covariance, samples.values, giveaway_distance(self._variables[1]))

    def leave_one_out(self, samples: Samples, fit: Fit, index: np.ndarray) -> Prediction:
        """Of either variable."""
        return self._solver(JointCovariance(fit.parameters, samples, self._points), samples).each_alone(index)

    def condition(self, samples: Samples, fit: Fit, corrections: Corrections, start: Start) -> Posterior:
        """The posterior is that of the primary variable."""
        covariance, rows = JointCovariance(fit.parameters, samples, self._points), slice(len(self._variables[0]))
        solver, primary = self._solver(covariance, samples), samples.take(rows)
        pseudo_variance = np.broadcast_to(corrections.pseudo_variance, len(samples))[rows]
        corrections = corrections._replace(pseudo_variance=pseudo_variance)
        findings = [_IN_PATCHES] if solver.is_in_patches else []
        return Posterior(covariance, primary, np.ones((len(primary), 1)), solver, corrections, "", findings)


def _stacked(*parts: Samples) -> Samples:
    """They are named after those that have non-detects, which is all that is ever said of them together."""
    values, name = np.concatenate([part.values for part in parts]), [part.name for part in parts if part.limits]
    coordinates = np.vstack([part.coordinates for part in parts])
    both = Samples(coordinates, values, name="' + '".join(name), space=parts[0].space)
    if any(part.errors is not None for part in parts):
        errors = [np.zeros(len(part)) if part.errors is None else part.errors for part in parts]
        both = both.with_errors(np.concatenate(errors))
    ends = np.hstack([part.limits or (part.values, part.values) for part in parts])
    return both.changed(values=values, limits=Limits(*ends)) if name else both
