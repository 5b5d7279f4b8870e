"""A field whose covariance depends on the lag alone, and the solver that suits its neighbourhood and its samples."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.start import Start
from ..numerics.neighbours import Neighbourhood
from ..runtime import Finding, notice, require, tr, tr_later
from ..trend.design import Design
from ..variograms.fitting import VariogramFit
from ..variograms.model import Variogram
from ..variograms.settings import VariogramSettings
from ..variograms.vecchia import VecchiaLikelihood
from .all_points import AllPoints
from .covariance import Covariance, singular
from .covariance_model import FieldModel, Fit
from .global_weights import CHECKED_TO, UNSEEN, GlobalWeights
from .nearest import Nearest
from .patchwork import Patchwork
from .posterior import Corrections, Posterior, Solver
from .trend import Trend
from .whole_sample import WholeSample

ALL_POINTS_UP_TO = 4000
_ALL_POINTS_ON_SPHERE = 2000
_ALL_POINTS_WHEN_ASKED = 12_000
_EXACT_DRAFTS_UP_TO = 180_000
_GLS_TARGETS_PER_DOUBLING = 3000
_BETTER_THAN_PATCHES = 1e-2

_IN_PATCHES = notice(
    "approximate-neighbourhood",
    tr_later(
        "The map is approximate: kriging from all the points at once did not pass its check with this variogram, so "
        "each part of the map uses its nearest points and a thinning of the farther ones. Slopes and contours may show "
        "where the parts meet. A larger nugget, or the exponential model, usually allows the exact map."
    ),
)
_IN_AXIAL_PATCHES = notice(
    "approximate-neighbourhood",
    tr_later(
        "With so many samples, each part of the map uses its nearest ones and a thinning of the farther ones. Slopes "
        "and contours may show where the parts meet."
    ),
)


@dataclass(frozen=True, eq=False)
class Solving:
    """How to solve a stationary field's equations.

    The trend is `coefficients` if given; else it is refitted in each neighbourhood if `local_trend`; else GLS. More
    samples than `factored_up_to` are solved by iteration, or `in_patches`, which cost next to nothing in advance.
    """

    neighbourhood: Neighbourhood = Neighbourhood()  # noqa: RUF009
    coefficients: np.ndarray | None = None
    local_trend: bool = False
    factored_up_to: int | None = None
    in_patches: bool = False

    def posterior(
        self, variogram: Variogram, samples: Samples, design: np.ndarray, corrections: Corrections | None = None
    ) -> Posterior:
        """The field with this `variogram`, given the `samples`, whose trend terms are `design`."""
        require(
            variogram.is_bounded or self.coefficients is None,
            tr("A known mean or trend needs a variogram with a sill, and Lin and Pow have none. Choose another model."),
        )
        limits, count = self.neighbourhood, len(samples)
        text = tr("The minimum of {minimum} neighbours is more than the {count} points. Lower it.")
        require(limits.minimum <= count, text.format(minimum=limits.minimum, count=count))
        covariance, findings, values = Covariance(variogram, samples), list[Finding](), samples.values
        known = None if self.coefficients is None else Trend(self.coefficients, np.zeros((design.shape[1],) * 2))
        solver: Solver
        description = tr("all {count:,} points").format(count=count)
        if limits.radius or 0 < limits.count < count:
            trend = known or self._overall_trend(covariance, samples, design, findings)
            columns = np.column_stack([design, values - design @ trend.coefficients])
            solver = Nearest(covariance, columns, trend, limits)
            description = limits.describe(samples.space.length)
        elif limits.count or count <= (
            _ALL_POINTS_ON_SPHERE if samples.on_sphere else self.factored_up_to or ALL_POINTS_UP_TO
        ):
            text = tr(
                "Kriging from all {count:,} points at once needs too much memory; the limit is "
                "{most:,}. Set the number of neighbours to 0 for the automatic choice."
            ).format(count=count, most=_ALL_POINTS_WHEN_ASKED)
            require(count <= _ALL_POINTS_WHEN_ASKED, text)
            solver = AllPoints(covariance, np.arange(count), design, values, known)
        elif weights := self._checked_weights(covariance, design, values, known):
            findings.append(_accuracy(weights.error))
            solver = WholeSample(covariance, design, values, weights)
        else:
            findings.append(_IN_AXIAL_PATCHES if samples.space.axis else _IN_PATCHES)
            trend = known or _gls_trend(covariance, samples, design, findings)
            solver, description = Patchwork(covariance, design, values, trend), tr("multi-level patches")
        return Posterior(covariance, samples, design, solver, corrections or Corrections(), description, findings)

    def _checked_weights(
        self, covariance: Covariance, design: np.ndarray, values: np.ndarray, known: Trend | None
    ) -> GlobalWeights | None:
        if self.in_patches or covariance.space.axis:
            return None
        weights = GlobalWeights(covariance, design, values, known)
        return weights if weights.error <= _BETTER_THAN_PATCHES else None

    def _overall_trend(
        self, covariance: Covariance, samples: Samples, design: np.ndarray, findings: list[Finding]
    ) -> Trend:
        if not self.local_trend:
            return _gls_trend(covariance, samples, design, findings)
        # Centring on the mean alone leaves nothing behind of a term that a neighbourhood has to drop.
        mean, width = samples.values.mean() * np.all(design == 1, axis=0), design.shape[1]
        return Trend(mean, np.zeros((width, width)), is_refitted=True, data_variance=float(samples.values.var()))


class Stationary(FieldModel):
    """A variogram of the residuals from the `design`, fitted by the `settings`. Its evidence is a `VariogramFit`."""

    def __init__(self, design: Design, settings: VariogramSettings, solving: Solving = Solving()) -> None:  # noqa: B008
        self.design, self.given, self._settings, self._solving = design, settings.given, settings, solving

    def fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """The search has no use for a `start`. Least squares fits the bins of the `imputed` values."""
        settings = replace(self._settings, given=self.given)
        fits_bins = settings.method in ("wls", "igls")
        found = VariogramFit(imputed if fits_bins else samples, self.design, settings, binned=imputed)
        return Fit(found.variogram, found.findings, found)

    def trial_fit(self, samples: Samples, start: Any, imputed: Samples) -> Fit:
        """Plain REML of one model."""
        settings = self._settings
        model = "Exp" if settings.model == "auto" else settings.model
        trial = replace(settings, model=model, method="auto", anisotropy=settings.anisotropy.replace("auto", "none"))
        return Fit(VariogramFit(samples, self.design, trial, follows_bins=False).variogram)

    def leave_one_out(self, samples: Samples, fit: Fit, index: np.ndarray) -> Prediction:
        """From all the others, or from a patch of them."""
        return Solving(in_patches=True).posterior(fit.parameters, samples, self.design.matrix).leave_one_out(index)

    def condition(self, samples: Samples, fit: Fit, corrections: Corrections, start: Start) -> Posterior:
        """A draft of very many samples goes straight to the patches."""
        in_patches = start.is_hurried or (start.is_draft and len(samples) > _EXACT_DRAFTS_UP_TO)
        solving = replace(self._solving, in_patches=in_patches)
        return solving.posterior(fit.parameters, samples, self.design.matrix, corrections)


def _gls_trend(covariance: Covariance, samples: Samples, design: np.ndarray, findings: list[Finding]) -> Trend:
    if len(samples) <= ALL_POINTS_UP_TO:
        return AllPoints(covariance, np.arange(len(samples)), design, samples.values, None).trend
    targets = _GLS_TARGETS_PER_DOUBLING // (10 if design.shape[1] == 1 else 1)
    likelihood = VecchiaLikelihood(samples.coordinates, design, samples.values, samples.errors, targets)
    evaluation = likelihood.evaluate(covariance.variogram, free_scale=False)
    if evaluation is None:
        raise singular()
    if design.shape[1] > 1:
        findings.append(notice("approximate-trend", tr("The GLS trend is approximate: it uses Vecchia's method.")))
    return Trend(evaluation.coefficients, evaluation.coefficient_covariance(likelihood.weights))


def _accuracy(error: float) -> Finding:
    if error <= CHECKED_TO:
        text = tr(
            "The map is that of kriging from all the points. It was solved by iteration, and checked to a thousandth "
            "of the data's standard deviation. Its own standard deviation is found locally, to within a few percent."
        )
        return notice("solved-by-iteration", text)
    text = tr(
        "The map is that of kriging from all the points, but only to about {error:.1%} of the data's standard "
        "deviation. A larger nugget, or the exponential model, usually makes it exact."
    ).format(error=UNSEEN * error)
    return notice("approximate-solution", text)
