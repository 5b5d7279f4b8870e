"""From samples and settings to a variogram, with the evidence for it."""

from __future__ import annotations

import copy
from contextlib import nullcontext
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import spread_sample
from ..runtime import Finding, notice, require, single_threaded_blas, tr, warning
from ..runtime.late import spatial
from ..trend.design import Design
from .direction import breadth, can_show_direction
from .empirical import EmpiricalVariogram
from .family import Candidate, Family, KnownError
from .following import BinTargets
from .least_squares import fit_least_squares
from .likelihood import Likelihood
from .maximise import Maximiser
from .model import Lags, Variogram
from .selection import STRUCTURE_GAIN, Compared, Selection
from .settings import FIT_METHODS, VariogramSettings
from .shapes import NUGGET, SHAPES
from .sill import sill_findings
from .stability import leans_on_trace, stabilised
from .structure import Structure
from .vecchia import likelihood_for

FEWEST_POINTS = 5
_EXACT_WHEN_AUTOMATIC = 600
_EXACT_WHEN_ASKED = 2000
_MOST_GLS_ROUNDS = 30


class VariogramFit:
    """A variogram of the residuals from a trend, with the evidence for it.

    Scripts get one from `fit_variogram`, or from a model's `variogram_fit`.

    Parameters
    ----------
    samples : Samples
        Prepared, and on the scale of any transform.
    design : Design
        The trend's terms at the samples.
    settings : VariogramSettings
        How to fit, or the variogram to take as given.
    binned : Samples, optional
        The same points with other values, for the bins that an automatic fit follows.
    follows_bins : bool
        False makes the automatic fit a quick, plain REML.

    Attributes
    ----------
    variogram : Variogram
        The result, with a nugget added if close points would otherwise make it singular.
    samples : Samples
        Those that were used.
    residuals : numpy.ndarray
        The OLS residuals from the trend; after iterated GLS, the GLS residuals.
    log_likelihood : float or None
        Of this variogram, on the scale of R's nlme. None if it was given, or fitted by least squares or iterated GLS.
    findings : list of Finding
        What the user should hear about the samples and the fit.
    """

    def __init__(
        self,
        samples: Samples,
        design: Design,
        settings: VariogramSettings,
        binned: Samples | None = None,
        follows_bins: bool = True,
    ) -> None:
        self.samples, self.design, self.settings = samples, design, settings
        self.residuals = design.residuals(samples.values)
        self.log_likelihood: float | None = None
        self.best: Candidate | None = None
        self.findings: list[Finding] = [*samples.findings, *design.findings]
        self.likelihood: Likelihood | None = None
        self._selection: Selection | None = None
        self._binned = (samples if binned is None else binned) if follows_bins and settings.method == "auto" else None
        with single_threaded_blas if len(samples) <= _EXACT_WHEN_AUTOMATIC else nullcontext():
            variogram = settings.given or self._fit_stably()
            text = tr(
                "Anisotropy has no meaning for data that spans the globe. Use a variogram without azimuth and ratio."
            )
            require(not (samples.on_sphere and variogram.is_anisotropic), text)
            text = tr("The unbounded Lin and Pow models need a trend with an intercept. Choose a model with a sill.")
            require(variogram.is_bounded or design.formula.intercept, text)
            self.variogram = stabilised(variogram, samples, self.residuals, self.findings)
        self._check_structure()
        self._check_trend()
        if self.best is not None:
            self.findings += sill_findings(self.variogram, float(self.residuals.var()))

    def __getstate__(self) -> dict[str, Any]:
        """A cluster's workers need the result, not the working arrays."""
        return {**vars(self), "likelihood": None, "_selection": None, "_binned": None}

    def standing_for(self, observed: Samples, shown: Samples) -> VariogramFit:
        """Present a fit to adjusted values as that of the samples as they were observed.

        Parameters
        ----------
        observed : Samples
            With their non-detects, and the offsets of any tracks.
        shown : Samples
            The values for the empirical variogram.

        Returns
        -------
        VariogramFit
            A copy.
        """
        twin = copy.copy(self)
        vars(twin).update(vars(self))  # Copying drops the working arrays, as pickling does.
        twin.samples = observed
        if shown is not self.samples:
            twin.residuals = self.design.residuals(shown.values)
            vars(twin).pop("empirical", None)
        return twin

    @cached_property
    def empirical(self) -> EmpiricalVariogram:
        """The empirical variogram of the `residuals`. Its `table()` gives the bins."""
        return self._empirical(self.residuals)

    @property
    def is_restricted(self) -> bool:
        """Whether likelihoods are restricted (REML), as they are for every fitting method but "ml"."""
        return self.settings.method != "ml"

    def compared(self) -> list[Compared]:
        """List the variograms that were tried.

        Returns
        -------
        list of Compared
            Each `candidate`, with its restricted `log_likelihood` on nlme's scale and its `bridging_rmse`, the error of
            predicting across gaps. Empty if nothing was fitted.
        """
        rows = self._selection.compared() if self._selection else []
        return [replace(row, log_likelihood=row.log_likelihood - self.design.log_scale()) for row in rows]

    def summary(self) -> str:
        """Describe the variogram and how it was found.

        Returns
        -------
        str
            One sentence, with rounded numbers.
        """
        if self.best is None:
            text, how = tr("Variogram, as given: {variogram}, with distances in {units}."), {}
        else:
            text = tr("Variogram ({model}), fitted by {method}: {variogram}, with distances in {units}.")
            how = {"model": self.best.family.title, "method": FIT_METHODS[self.settings.method]}
        return text.format(variogram=self.variogram.rounded(), units=self.samples.space.units, **how)

    def results(self) -> dict[str, Any]:
        """Give the fit as single values.

        Returns
        -------
        dict
            "variogram", as text that `Variogram.parse` reads, and "log_likelihood", which may be None.
        """
        return {"variogram": str(self.variogram), "log_likelihood": self.log_likelihood}

    def _empirical(self, residuals: np.ndarray) -> EmpiricalVariogram:
        given = self.settings
        return EmpiricalVariogram(self.samples.coordinates, residuals, given.cutoff, given.lag_width, given.estimator)

    def _fit_stably(self) -> Variogram:
        fitted = self._fit(self.settings)
        if self.settings.nugget != 0 or not fitted.nugget or self.best is None:
            return fitted
        cause = tr("Even without one, a smooth variogram needs a trace of nugget to be computed")
        if leans_on_trace(fitted, self.samples, self.residuals):
            cause = tr("Close points make this smooth variogram singular without a nugget")
            fitted = self._fit(replace(self.settings, nugget=None))
        text = tr("The nugget was fixed at 0. {cause}, so it was regularised with a nugget of {nugget:.3g}.").format(
            cause=cause, nugget=fitted.nugget
        )
        self.findings.append(notice("regularised", text))
        return fitted

    def _known_error(self) -> KnownError | None:
        if self.samples.errors is None:
            return None
        return KnownError.within(float(np.mean(self.samples.errors**2)), float(np.var(self.residuals)))

    def _fit(self, settings: VariogramSettings) -> Variogram:
        samples = self.samples
        needed = FEWEST_POINTS + self.design.width - 1
        if len(samples) > self.design.width + 1 and np.std(self.residuals) <= 1e-11 * np.abs(samples.values).max():
            text = tr("The trend explains the values exactly, so there is no variation for a variogram.")
            if self.design.is_constant:
                text = tr("All values are equal, so there is no variation for a variogram.")
            self.findings.append(notice("exact-trend", text))
            return Variogram((Structure(max(1e-24 * float(np.mean(samples.values**2)), 1e-60), NUGGET),))
        text = tr(
            "Too few points: fitting a variogram needs at least {needed} at distinct places, and 30 or more for a "
            "sound one; there are {count}. Add points, give the variogram as text, or use inverse distance."
        ).format(needed=needed, count=len(samples))
        require(len(samples) >= needed, text)
        if len(samples) < 30:
            text = tr("A variogram from {count} points is poorly determined, and so is the map's uncertainty.").format(
                count=len(samples)
            )
            self.findings.append(warning("few-points", text))
        first_model = "Exp" if settings.model == "auto" else settings.model
        models = (first_model, settings.second_model) if settings.second_model else (first_model,)
        text = tr("Maximum likelihood is not defined for the unbounded Lin and Pow models. Fit them by REML.")
        require(self.is_restricted or all(SHAPES[model].is_bounded for model in models), text)
        family = Family(models, samples.diameter, settings.nu, nugget=settings.nugget, known_error=self._known_error())
        if settings.method == "auto":
            # The data cannot tell longer ranges apart, and they would inflate the sill, and so the variance far away.
            family = replace(family, longest_range=1.5)
        self.likelihood = self._likelihood(_EXACT_WHEN_AUTOMATIC)
        by_likelihood = settings.method in ("auto", "reml", "ml")
        targets = None if self._binned is None else BinTargets(self._binned, self.design)
        maximiser = Maximiser(self.likelihood, self.is_restricted, settings.method != "auto", targets)
        fit = maximiser.fit if by_likelihood else self._least_squares
        self._selection = Selection(fit, self.likelihood, samples, self.residuals, targets)
        self.best = self._selection.choose(family, settings.model == "auto" and len(models) == 1, self._anisotropy())
        if settings.method == "igls":
            self.best = self._iterate(self.best, self.likelihood)
        elif by_likelihood:
            if settings.method != "auto" and _EXACT_WHEN_AUTOMATIC < len(samples) <= _EXACT_WHEN_ASKED:
                self.likelihood = self._likelihood(_EXACT_WHEN_ASKED)
                exact = Maximiser(self.likelihood, self.is_restricted, thorough=True)
                self.best = exact.fit(self.best.family, self.best)
            self.log_likelihood = self.best.score if self._binned is None else self._selection.log_likelihood(self.best)
            if self.is_restricted:
                self.log_likelihood -= self.design.log_scale()
        if settings.method != "wls" and not self.likelihood.is_exact:
            text = tr(
                "The fit is approximate: with this many points it uses Vecchia's approximation to the likelihood."
            )
            self.findings.append(notice("approximate-fit", text))
        # Eight digits keep the text readable, and the map is made from exactly that text.
        fitted = Variogram.parse(self.best.variogram.rounded(8))
        return fitted.with_nugget(settings.nugget) if settings.nugget else fitted

    def _likelihood(self, exact_up_to: int) -> Likelihood:
        return likelihood_for(self.samples, self.design.matrix, exact_up_to, for_fitting=True)

    def _anisotropy(self) -> str:
        samples, wanted = self.samples, self.settings.anisotropy
        # A stated method keeps the rule that it was released with.
        is_automatic = wanted == "auto" and self.settings.method == "auto"
        if can_show_direction(samples) if is_automatic else not samples.on_sphere and breadth(samples) > 1e-3:
            return wanted
        if wanted == "fit":
            text = tr("Anisotropy was not fitted: it cannot be measured along one line or across the globe.")
            self.findings.append(notice("anisotropy-skipped", text))
        return "none"

    def _least_squares(self, family: Family, _: Candidate | None) -> Candidate:
        return fit_least_squares(family, self.empirical)

    def _iterate(self, candidate: Candidate, likelihood: Likelihood) -> Candidate:
        """GLS and least squares in turn, until no parameter moves by more than 0.1 percent."""
        coefficients = None
        for _ in range(_MOST_GLS_ROUNDS):
            evaluation = likelihood.evaluate(candidate.variogram)
            if evaluation is None:
                break
            self.residuals = self.samples.values - self.design.matrix @ evaluation.coefficients
            self.empirical = self._empirical(self.residuals)
            before, candidate = candidate, fit_least_squares(candidate.family, self.empirical)
            if _is_close(_numbers(before.variogram), _numbers(candidate.variogram)) and (
                coefficients is None or _is_close(coefficients, evaluation.coefficients)
            ):
                return candidate
            coefficients = evaluation.coefficients
        text = tr("Iterated GLS did not settle, so its last variogram is used. REML is more stable.")
        self.findings.append(warning("not-converged", text))
        return candidate

    def _check_structure(self) -> None:
        if any(item.code == "exact-trend" for item in self.findings):
            return
        variogram, coordinates = self.variogram, self.samples.coordinates
        probes = coordinates[spread_sample(len(coordinates), 1000)]
        nearest = coordinates[spatial.cKDTree(coordinates, balanced_tree=False).query(probes, 2)[1][:, 1]]
        correlation = float(np.quantile(variogram.signal_at(Lags(nearest - probes)), 0.75)) / variogram.sill
        outcome = tr("the map will be flat") if self.design.is_constant else tr("the map will show the trend alone")
        if variogram.is_bounded and correlation < 0.02:
            text = tr(
                "The variogram is a pure nugget, or nearly: even neighbouring samples are uncorrelated, so {outcome}. "
                "The variation is noise, or is finer than the spacing of the samples; outliers can also hide structure."
            ).format(outcome=outcome)
            self.findings.append(warning("pure-nugget", text))
        elif self.likelihood and self.best and self._gain_over_noise(self.likelihood) < STRUCTURE_GAIN + 1:
            text = tr(
                "The variogram is hardly better than a pure nugget: there is little evidence of spatial correlation, "
                "so away from the samples {outcome}. Sample more densely, add covariates, or look for outliers."
            ).format(outcome=outcome)
            self.findings.append(warning("pure-nugget", text))

    def _check_trend(self) -> None:
        if self.best is None or not self.design.is_constant or len(self.samples) < 30:
            return
        some = spread_sample(len(self.samples), 5000)
        plane, residuals = (part - part.mean(axis=0) for part in (self.samples.coordinates[some], self.residuals[some]))
        explained = float(np.var(plane @ np.linalg.lstsq(plane, residuals, rcond=None)[0]) / (residuals.var() or 1.0))
        if explained > 0.75:
            text = tr(
                "A tilted plane explains {explained:.0%} of the variance, so the variogram keeps rising and no model "
                "with a sill can follow it. Kriging with external drift and a degree of 1 would be safer near the "
                "edges."
            ).format(explained=explained)
            self.findings.append(notice("regional-trend", text))

    def _gain_over_noise(self, likelihood: Likelihood) -> float:
        known = self._known_error()
        flat = Variogram((Structure(known.rest if known else 1.0, NUGGET),))
        fitted, noise = likelihood.evaluate(self.variogram), likelihood.evaluate(flat)
        return fitted.log_likelihood - noise.log_likelihood if fitted and noise else np.inf


def _numbers(variogram: Variogram) -> np.ndarray:
    return np.array([[term.sill, term.range, term.nu, term.ratio] for term in variogram.terms]).ravel()


def _is_close(before: np.ndarray, after: np.ndarray) -> bool:
    return before.shape == after.shape and bool(np.all(np.abs(after - before) <= 1e-3 * np.abs(before) + 1e-300))
