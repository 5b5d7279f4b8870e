"""Noticing predictions that the samples make implausible."""

from __future__ import annotations

from ..data.samples import Samples
from ..data.shares import bounds_passed
from ..runtime import Finding, notice, tr, warning

# As a share of the range of the samples.
_FAR_BEYOND = 0.5


def sign_findings(samples: Samples, lowest: float, has_transform_setting: bool) -> list[Finding]:
    """A notice with the remedy, if the `lowest` prediction is negative and no sample is."""
    if not samples.values.min() >= 0 > lowest + 1e-9 * samples.values.max():
        return []
    text = tr("Some predictions are negative (down to {lowest:.3g}), although no sample is.").format(lowest=lowest)
    remedy = tr("If '{name}' cannot be negative, set 'Lowest possible value' to 0.")
    if has_transform_setting:
        remedy = tr(
            "If '{name}' cannot be negative, use the log or square root transform, or set 'Lowest possible value' to 0."
        )
    return [notice("negative-predictions", f"{text} {remedy.format(name=samples.name)}")]


def range_findings(
    samples: Samples, lowest: float, highest: float, has_transform_setting: bool, is_back_transformed: bool
) -> list[Finding]:
    """What the user should hear of predictions that are unexpectedly negative, or far beyond the samples' values."""
    findings = bounds_passed(samples, lowest, highest) or sign_findings(samples, lowest, has_transform_setting)
    least, greatest = samples.values.min(), samples.values.max()
    margin = _FAR_BEYOND * (greatest - least)
    if margin > 0 and (lowest < least - margin or highest > greatest + margin):
        text = tr(
            "Predictions run from {lowest:.4g} to {highest:.4g}, far beyond the samples, which run from {least:.4g} to "
            "{greatest:.4g}. Map only the sampled area, set the lowest and highest possible values, or choose a method "
            "that extrapolates less."
        ).format(lowest=lowest, highest=highest, least=least, greatest=greatest)
        if is_back_transformed:
            text += tr(" After a transform, uncertainty alone raises the mean; the median is not affected.")
        findings.append(warning("beyond-samples", text))
    return findings
