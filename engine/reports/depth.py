"""3-D kriging in its report."""

from __future__ import annotations

import numpy as np

from ..axial.method import DepthModel
from ..data.locations import Locations
from ..numerics.linear import spread_sample
from ..runtime import tr
from ..validation.cross import Validation
from ..validation.groups import group_scores
from . import plots
from .colours import colour_range
from .document import Plot, Section
from .levels import axial_section, scores_table
from .maps import COLOURS

_LAYERS, _SCORED_BANDS = 40, 5
# Profiles within this share of the section's length are drawn on it.
_CORRIDOR = 0.04


def sections(model: DepthModel) -> list[Section]:
    """Return both variograms."""
    return [axial_section(model.field, tr("Difference in depth"))]


def _by_depth(validation: Validation, depths: np.ndarray, level: float) -> tuple[list[str], dict[str, np.ndarray]]:
    """The names and the scores of a few bands of depth with equal numbers of samples."""
    edges = np.unique(np.quantile(depths, np.linspace(0, 1, _SCORED_BANDS + 1)[1:-1]))
    band = np.unique(np.searchsorted(edges, depths), return_inverse=True)[1]
    bands = (depths[band == own] for own in range(band.max() + 1))
    names = [tr("{least:.3g} to {most:.3g}").format(least=own.min(), most=own.max()) for own in bands]
    return names, group_scores(validation, band, len(names), level)


def depth_verdict(validation: Validation, depths: np.ndarray) -> list[str]:
    """Return a sentence on the skill that is not just the trend in depth."""
    r2 = _by_depth(validation, depths, 0.95)[1]["r2"]
    text = tr("That includes the change with depth. Within a band of depth, the median R² is {r2:.2f}.")
    return [text.format(r2=np.nanmedian(r2))] if np.isfinite(r2).sum() > 1 else []


def scores_section(validation: Validation, depths: np.ndarray, level: float) -> Section:
    """Return the scores in each band of depth."""
    return Section(tr("Scores by depth"), [scores_table(tr("Depths"), *_by_depth(validation, depths, level))])


def cross_section(model: DepthModel, line: Locations, ends: str, is_downward: bool) -> Section:
    """Return the prediction and its uncertainty under a straight `line` of places, whose `ends` are in words."""
    samples, field = model.samples, model.field
    top, bottom = np.quantile(field.levels, [0, 0.99]).tolist()
    if top == bottom:
        return Section(tr("Cross-section"), [])
    direction = line.coordinates[-1] - line.coordinates[0]
    length = float(np.linalg.norm(direction))
    offsets = samples.coordinates - line.coordinates[0]
    along = offsets @ direction / length
    is_near = np.linalg.norm(offsets - np.outer(along, direction) / length, axis=1) <= _CORRIDOR * length
    near = np.flatnonzero(is_near & (field.levels <= bottom))
    near = near[spread_sample(len(near), plots.MOST_MARKERS)]
    depths = top + (np.arange(_LAYERS) + 0.5) / _LAYERS * (bottom - top)
    places = field.with_levels(line.take(np.tile(np.arange(len(line)), _LAYERS)), depths.repeat(len(line)))
    prediction = model.predict_in_parts(places)

    def draw(figure: plots.Figure) -> None:
        panels = (
            (prediction.mean, "value", samples.name),
            (prediction.known_sd(), "uncertainty", tr("Standard deviation")),
        )
        for axes, (values, look, title) in zip(plots.panels(figure, 2, across=1), panels):
            low, high = colour_range(values)
            image = axes.imshow(
                values.reshape(_LAYERS, -1), COLOURS[look], vmin=low, vmax=high, extent=(0, length, top, bottom),
                origin="lower", aspect="auto", interpolation="bilinear",
            )  # fmt: skip
            if look == "value":
                style = {"vmin": low, "vmax": high, "edgecolors": "white", "linewidths": 0.4}
                axes.scatter(along[near], field.levels[near], s=16, c=samples.values[near], **style)
            axes.set_xlim(0, length)
            axes.set_ylim((bottom, top) if is_downward else (top, bottom))
            plots.colour_bar(axes, image)
            distance = tr("Distance along the section ({units})").format(units=samples.space.units)
            plots.label(axes, "" if look == "value" else distance, tr("Depth") if is_downward else "Z", title)

    corridor = samples.space.length(float(f"{_CORRIDOR * length:.2g}"))
    caption = tr("A section {ends}. Dots are the samples within {corridor} of it.").format(ends=ends, corridor=corridor)
    return Section(tr("Cross-section"), [Plot(draw, caption, (9, 5.2))])
