"""From samples as they were observed to what kriging assumes: Gaussian values with independent errors."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..data.limits import Limits
from ..data.samples import Samples
from ..methods.start import Start
from ..runtime import Finding, notice, plural, single_threaded_blas, stage, tr, tr_later, warning
from ..trend.design import Design
from ..variograms.fitting import FEWEST_POINTS
from ..variograms.settings import VariogramSettings
from .censoring import PseudoObservations
from .covariance_model import CovarianceModel, FieldModel, Fit
from .levelling import Levelling, level
from .posterior import Corrections, Posterior

_ROUNDS_BETWEEN_FITS, _LAST_ROUNDS = 5, 15
_SET_TRACKS = tr_later("If the stripes are real, as in a strip trial, set Tracks to Ignore.")
_NOT_LEVELLED = notice(
    "tracks-not-levelled",
    tr_later(
        "The points lie along tracks. With these variogram settings their values are used as they are; if the map is "
        "striped, set Tracks to Level."
    ),
)


class Observed(NamedTuple):
    """The model's `fit`, the `samples` to krige, and the `corrections` that lead back to what was observed.

    `imputed` has a likely value for each non-detect, and its findings are those on the observations.
    """

    fit: Fit
    samples: Samples
    corrections: Corrections
    imputed: Samples
    is_given: bool


def kriged(
    model: FieldModel, samples: Samples, start: Start, levelling: Levelling | None = None
) -> tuple[Observed, Posterior]:
    """Fit the `model` to whatever was observed, and condition it on that."""
    with stage(0, 0.7):
        observed = observe(model, samples, start, levelling)
    with stage(0.7, 1):
        return observed, model.condition(observed.samples, observed.fit, observed.corrections, start)


def observe(model: CovarianceModel, samples: Samples, start: Start, levelling: Levelling | None = None) -> Observed:
    """Fit the `model`, without the offsets of any `levelling`, and with pseudo-observations for any non-detects."""
    model, corrections = model.keeping(start.keep(model.given)), Corrections()
    is_given = model.given is not None
    if levelling and levelling.variance:
        samples = without_offsets(samples, levelling)
        corrections = Corrections(unresolved=levelling.unresolved, shared_error=levelling.variance)
    limits, measured = samples.limits, int((~samples.is_censored).sum())
    if limits is not None and measured < len(samples):
        if is_given or (measured >= FEWEST_POINTS and np.ptp(samples.values) > 0):
            fit, pseudo = _censored_fit(model, samples.noting(limits_used(samples)), limits, start.parameters)
            corrections = corrections._replace(pseudo_variance=pseudo.variances())
            return Observed(fit, pseudo.samples(), corrections, pseudo.imputed(), is_given)
        samples = samples.noting(too_few_measured(samples))
    return Observed(model.fit(samples, start.parameters, samples), samples, corrections, samples, is_given)


def _censored_fit(
    model: CovarianceModel, samples: Samples, limits: Limits, parameters: Any
) -> tuple[Fit, PseudoObservations]:
    """The pseudo-observations and the parameters depend on each other, so they are found in turn.

    Once they have settled, their likelihood has the slope of the censored one, so this climbs to its maximum.
    """
    pseudo = PseudoObservations(samples, limits)

    def settled(fit: Fit, rounds: int) -> Fit:
        with single_threaded_blas, stage(0, 0):
            pseudo.settle(lambda working, index: model.leave_one_out(working, fit, index), rounds)
        return fit

    for number in range(model.trial_fits if model.given is None else 0):
        with stage(0.6 * number / model.trial_fits, 0.6 * (number + 1) / model.trial_fits):
            working, imputed = (pseudo.samples(), pseudo.imputed()) if number else (samples, samples)
            parameters = settled(model.trial_fit(working, parameters, imputed), _ROUNDS_BETWEEN_FITS).parameters
    with stage(0.6, 1):
        return settled(model.fit(pseudo.samples(), parameters, pseudo.imputed()), _LAST_ROUNDS), pseudo


def levelling_of(samples: Samples, design: Design, settings: VariogramSettings) -> tuple[Samples, Levelling | None]:
    """The offsets of the passes, if the `settings` have them sought. If those do not, the samples gain a notice."""
    if settings.tracks == "level" and samples.tracks is None:
        text = tr("Tracks were to be levelled, but the points do not lie along passes, so they are used as they are.")
        return samples.noting(notice("tracks-not-levelled", text)), None
    if settings.levels_tracks:
        with single_threaded_blas, stage(0, 0):
            return samples, level(samples, design.residuals(samples.values))
    is_undecided = samples.tracks is not None and settings.tracks == "auto"
    return samples.noting(_NOT_LEVELLED) if is_undecided else samples, None


def without_offsets(samples: Samples, levelling: Levelling, remedy: str = _SET_TRACKS) -> Samples:
    """The samples without the offsets of their passes, and with a notice that says so and ends in the `remedy`."""
    text = tr(
        "The points lie along tracks, and those of one pass share an error with a standard deviation of {sd:.3g}. It "
        "was taken out, since it would stripe the map."
    ).format(sd=math.sqrt(levelling.variance))
    limits = None if samples.limits is None else samples.limits.each(lambda end: end - levelling.offsets)
    return samples.changed(values=samples.values - levelling.offsets, limits=limits).noting(
        notice("tracks-levelled", f"{text} {remedy}")
    )


def limits_used(samples: Samples) -> Finding:
    """The notice that the samples' non-detects count as bounds."""
    count = plural(int(samples.is_censored.sum()), "value", "values")
    text = tr(
        "'{name}' has {count} of {total:,} beyond a detection limit. They were used as bounds, in the variogram's "
        "fit and in the map. Where the map lies beyond a limit, it shows only that: how far is a guess."
    ).format(name=samples.name, count=count, total=len(samples))
    if any(item.code == "duplicates" for item in samples.findings) and samples.duplicates != "first":
        text += tr(" The count includes every average that has a non-detect among its values.")
    return notice("non-detects", text)


def too_few_measured(samples: Samples) -> Finding:
    """The warning that they could not."""
    text = tr(
        "Only {count} of the {total:,} values of '{name}' were measured, too few to fit a variogram with the others "
        "as bounds. Non-detects were replaced by half their limit, and the map's uncertainty is not to be trusted. "
        "Indicator kriging shows where the limit is exceeded."
    ).format(count=int((~samples.is_censored).sum()), total=len(samples), name=samples.name)
    return warning("few-detects", text)
