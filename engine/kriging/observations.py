"""From samples as they were observed to what kriging assumes: Gaussian values with independent errors."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..data.limits import Limits
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..runtime.drafts import drafting
from ..runtime.findings import Finding, notice, plural, warning
from ..runtime.progress import stage
from ..runtime.threads import single_threaded_blas
from ..trend.design import Design
from ..variograms.fitting import FEWEST_POINTS, VariogramFit
from ..variograms.model import Variogram
from ..variograms.settings import VariogramSettings
from .censoring import StandIns
from .levelling import Levelling, level
from .system import Corrections, KrigingSystem

_TRIAL_FITS = 3
_ROUNDS_BETWEEN_FITS, _LAST_ROUNDS = 5, 15
_SET_TRACKS = "If the stripes are real, as in a strip trial, set Tracks to Ignore."
_NOT_LEVELLED = notice(
    "tracks-not-levelled",
    "The points lie along tracks. With these variogram settings their values are used as they are; if the map is "
    "striped, set Tracks to Level.",
)


class Observed(NamedTuple):
    """The variogram's `fit`, the `samples` to krige, and the `corrections` that lead back to what was observed."""

    fit: VariogramFit
    samples: Samples
    corrections: Corrections


def observe(samples: Samples, design: Design, settings: VariogramSettings) -> Observed:
    """Level any tracks, put stand-ins for any non-detects, and fit the variogram to the result."""
    with single_threaded_blas, stage(0, 0):
        levelling = level(samples, design.residuals(samples.values)) if settings.levels_tracks else None
    working, corrections = samples, Corrections()
    if levelling:
        working = levelled(samples, levelling) if levelling.variance else samples
        corrections = Corrections(unresolved=levelling.unresolved, shared_error=levelling.variance)
        # Whatever still sets the passes apart would be taken for long, thin features.
        settings = replace(settings, anisotropy="none" if settings.anisotropy == "auto" else settings.anisotropy)
    elif samples.tracks is not None and settings.tracks == "auto" and not settings.levels_tracks:
        working = samples.noting(_NOT_LEVELLED)
    limits, measured = working.limits, int((~working.is_censored).sum())
    if limits is not None and measured < len(samples):
        if measured >= FEWEST_POINTS or settings.given:
            fit, stand_ins, shown = _censored_fit(working.noting(limits_used(working)), limits, design, settings)
            corrections = corrections._replace(stand_in_variance=stand_ins.variances())
            return Observed(fit.standing_for(samples, shown, bool(levelling)), stand_ins.samples(), corrections)
        working = working.noting(too_few_measured(working))
    fit = VariogramFit(working, design, settings)
    return Observed(fit.standing_for(samples, working, bool(levelling)), working, corrections)


def levelled(samples: Samples, levelling: Levelling, remedy: str = _SET_TRACKS) -> Samples:
    """The samples without the offsets of their passes, and with a notice that says so and ends in the `remedy`."""
    text = (
        f"The points lie along tracks, and those of one pass share an error with a standard deviation of "
        f"{math.sqrt(levelling.variance):.3g}. It was taken out, since it would stripe the map."
    )
    limits = None if samples.limits is None else samples.limits.each(lambda end: end - levelling.offsets)
    return samples.changed(values=samples.values - levelling.offsets, limits=limits).noting(
        notice("tracks-levelled", f"{text} {remedy}")
    )


def _censored_fit(
    samples: Samples, limits: Limits, design: Design, settings: VariogramSettings
) -> tuple[VariogramFit, StandIns, Samples]:
    """The stand-ins and the variogram depend on each other, so they are found in turn.

    With settled stand-ins, their likelihood has the slope of the censored one, so this climbs to its maximum.
    The samples that are returned with them are those whose bins are shown.
    """
    stand_ins = StandIns(samples, limits)

    def settle(variogram: Variogram, rounds: int) -> None:
        def leave_one_out(working: Samples, index: np.ndarray) -> Prediction:
            return KrigingSystem(working, design.matrix, variogram).leave_one_out(index)

        with single_threaded_blas, stage(0, 0), drafting():
            stand_ins.settle(leave_one_out, rounds)

    if settings.given is None:
        trial = replace(settings, method="auto", anisotropy="fit" if settings.anisotropy == "fit" else "none")
        trial = replace(trial, model="Exp") if settings.model == "auto" else trial
        for number in range(_TRIAL_FITS):
            with stage(0.6 * number / _TRIAL_FITS, 0.6 * (number + 1) / _TRIAL_FITS):
                working = stand_ins.samples() if number else samples
                settle(VariogramFit(working, design, trial, follows_bins=False).variogram, _ROUNDS_BETWEEN_FITS)
    with stage(0.6, 1):
        fits_bins = settings.method in ("wls", "igls")
        shown = stand_ins.completed()
        fit = VariogramFit(shown if fits_bins else stand_ins.samples(), design, settings, binned=shown)
        settle(fit.variogram, _LAST_ROUNDS)
    return fit, stand_ins, shown if fits_bins else stand_ins.completed()


def limits_used(samples: Samples) -> Finding:
    """The notice that the samples' non-detects count as bounds."""
    count = plural(int(samples.is_censored.sum()), "value")
    text = (
        f"'{samples.name}' has {count} of {len(samples):,} beyond a detection limit. They were used as bounds, in the "
        "variogram's fit and in the map."
    )
    if any(item.code == "duplicates" for item in samples.findings) and samples.duplicates != "first":
        text += " The count includes every average that has a non-detect among its values."
    return notice("non-detects", text)


def too_few_measured(samples: Samples) -> Finding:
    """The warning that they could not."""
    text = (
        f"Only {int((~samples.is_censored).sum())} of the {len(samples):,} values of '{samples.name}' were measured, "
        "too few to fit a variogram with the others as bounds. Non-detects were replaced by half their limit, and "
        "the map's uncertainty is not to be trusted. Indicator kriging shows where the limit is exceeded."
    )
    return warning("few-detects", text)
