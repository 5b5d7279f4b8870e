"""Suggested sites, and polygons' statistics, in reports."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..runtime import tr, tr_later
from . import plots
from .document import Plot, Section, Table
from .maps import Picture, draw_picture

_MOST_ROWS = 100
_HEADERS = {
    "n_cells": tr_later("Cells"),
    "mean": tr_later("Mean"),
    "mean_sd": tr_later("Standard deviation"),
    "mean_low": tr_later("Lower limit"),
    "mean_high": tr_later("Upper limit"),
    "share": tr_later("Share above"),
    "share_sd": tr_later("Standard deviation"),
    "share_low": tr_later("Lower limit"),
    "share_high": tr_later("Upper limit"),
}


def sites_section(variances: np.ndarray, picture: Picture, samples: np.ndarray, sites: np.ndarray) -> Section:
    """Return the map and table of new sites. `variances` has the mean variance now, then after each site."""

    def draw(figure: plots.Figure) -> None:
        area, curve = plots.panels(figure, 2)
        draw_picture(area, picture, samples)
        area.scatter(*sites.T, s=46, marker="P", color="#56b4e9", edgecolors="black", linewidths=0.6, zorder=3)
        curve.plot(np.arange(len(variances)), variances, ".-", color=plots.BLUE)
        curve.locator_params(axis="x", integer=True)
        plots.label(curve, tr("New sites"), tr("Mean kriging variance"), tr("What each site gains"))

    caption = tr(
        "Crosses are the suggested sites and dots the samples. Where the curve flattens, more sites gain little."
    )
    rows = list(zip(range(1, len(sites) + 1), sites[:, 0], sites[:, 1], variances[1:]))[:_MOST_ROWS]
    table = Table([tr("Rank"), "x", "y", tr("Mean variance with it")], rows, tr("In the grid's CRS."), digits=7)
    return Section(tr("Suggested sites"), [Plot(draw, caption, (9, 4.4)), table])


def zones_section(names: list[str], columns: Mapping[str, np.ndarray], level: float) -> Section:
    """Return the table of polygons' statistics. `level` is the probability of their intervals."""
    rows = list(zip(names, *columns.values()))[:_MOST_ROWS]
    caption = tr("Each polygon's mean, with its {level:g} percent interval.").format(level=100 * level)
    if "share" in columns:
        caption += tr(" Then the same for its share of area above the threshold.")
    if len(names) > _MOST_ROWS:
        caption += tr(" The first {count} are listed.").format(count=_MOST_ROWS)
    return Section(tr("Polygons"), [Table([tr("Polygon"), *map(_HEADERS.__getitem__, columns)], rows, caption)])
