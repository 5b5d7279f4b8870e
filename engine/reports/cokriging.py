"""Cokriging in reports."""

from __future__ import annotations

import numpy as np

from ..cokriging.method import CokrigingModel
from ..data.places import same_place_tolerance
from ..runtime import tr
from ..runtime.late import spatial
from ..variograms.empirical import Bins, EmpiricalVariogram
from . import plots
from .document import Plot, Section, Table
from .variogram import draw_bins, principal_lines


def sections(model: CokrigingModel) -> list[Section]:
    """Return the section with the direct and cross variograms, as plots and as text."""
    primary, secondary, joint = model.samples, model.secondary, model.parameters
    cutoff = primary.diameter / 3
    gaps, nearest = spatial.cKDTree(secondary.coordinates).query(primary.coordinates)

    def bins(coordinates: np.ndarray, values: np.ndarray) -> Bins:
        return EmpiricalVariogram(coordinates, values, cutoff, cutoff / 12, azimuths=()).bins

    def draw(figure: plots.Figure) -> None:
        # The cross variogram is a quarter of that of the sum, less that of the difference.
        unit = primary.values.std() / (secondary.values.std() or 1.0) or 1.0
        plus, minus = (
            bins(primary.coordinates, primary.values + sign * unit * secondary.values[nearest]) for sign in (1, -1)
        )
        panels = {
            (0, 0): (primary.name, bins(primary.coordinates, primary.values)),
            (1, 1): (secondary.name, bins(secondary.coordinates, secondary.values)),
            (0, 1): (tr("Cross variogram"), Bins(plus.pairs, plus.distance, (plus.gamma - minus.gamma) / (4 * unit))),
        }
        distance = np.linspace(cutoff / 1000, cutoff, 100)
        for axes, (entry, (title, own)) in zip(plots.panels(figure, 3), panels.items()):
            draw_bins(axes, own, cutoff, with_counts=False)
            for azimuth, style in principal_lines(joint.direct(0)):
                axes.plot(distance, joint.semivariance(*entry, distance, azimuth), style, color=plots.RED)
            axes.set_ylim(min(0, 1.05 * axes.dataLim.y0), max(0, 1.05 * axes.dataLim.y1))
            plots.label(axes, tr("Distance"), "" if any(entry) else tr("Semivariance"), title)

    caption = tr(
        "Direct and cross variograms, with the model; where it is anisotropic, along and across its major axis."
    )
    if gaps.max() > same_place_tolerance(primary):
        caption += tr(" For the cross variogram's bins, each primary point is paired with the nearest secondary one.")
    entries = (tr("Primary"), (0, 0)), (tr("Secondary"), (1, 1)), (tr("Cross"), (0, 1))
    table = Table([tr("Variogram"), tr("Model")], [(name, joint.text(*entry, digits=4)) for name, entry in entries])
    return [Section(tr("Coregionalisation"), [Plot(draw, caption, (9, 3.1)), table])]


def gain_sentence(ours: float, theirs: float) -> str:
    """Return what the secondary variable gained, given the RMSE with it and without."""
    outcome = tr("so the secondary variable brings no gain")
    if ours < theirs:
        outcome = tr("a gain of {gain:.0%}").format(gain=1 - ours / theirs)
    text = tr("Ordinary kriging, validated in the same way, has an RMSE of {theirs:.4g} against {ours:.4g}: {outcome}.")
    return text.format(theirs=theirs, ours=ours, outcome=outcome)
