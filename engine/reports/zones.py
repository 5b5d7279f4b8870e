"""Management zones in reports."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..mapping.mask import Polygon
from ..runtime import tr
from ..runtime.dependencies import load
from . import plots
from .document import Plot, Section, Table


def map_section(zones: Sequence[Sequence[Polygon]], crs: str, columns: Mapping[str, Any]) -> Section:
    """Return the map of the zones, and the table of their `columns`, of which the first is their numbers."""
    numbers = next(iter(columns.values()))

    def draw(figure: plots.Figure) -> None:
        axes, path, patches = plots.panels(figure, 1)[0], load("matplotlib.path").Path, load("matplotlib.patches")
        colours = load("matplotlib.cm").ScalarMappable(cmap="viridis").get_cmap()(np.linspace(0, 1, len(zones)))
        for number, polygons, colour in zip(numbers, zones, colours):
            outline = path.make_compound_path(*(path(ring, closed=True) for rings in polygons for ring in rings))
            axes.add_artist(patches.PathPatch(outline, facecolor=colour, edgecolor="white", linewidth=0.5))
            axes.update_datalim(outline.vertices)
            axes.plot([], [], "s", color=colour, markersize=9, label=tr("Zone {number}").format(number=number))
        axes.autoscale_view()
        axes.autoscale(False)
        plots.as_map(axes, tr("Zones"))
        plots.scale_bar(axes, crs)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=9, frameon=False, ncol=1 + len(zones) // 18)

    table = Table.of(columns, tr("Each zone's area, and the mean of each raster in it."))
    return Section(tr("Map"), [Plot(draw, tr("North is up."), (7.5, 4.8)), table], is_main=True)


def count_section(explained: Mapping[int, float], chosen: int) -> Section:
    """Return the plot of how much each number of zones explains."""

    def draw(figure: plots.Figure) -> None:
        axes = figure.add_subplot()
        axes.plot(list(explained), 100 * np.array(list(explained.values())), "o-", color=plots.BLUE)
        axes.axvline(chosen, color=plots.RED, linewidth=1)
        axes.locator_params(axis="x", integer=True)
        plots.label(axes, tr("Number of zones"), tr("Variance explained (%)"))

    caption = tr(
        "Where the curve flattens, more zones gain little. The shares are from before small pieces were merged."
    )
    return Section(tr("Number of zones"), [Plot(draw, caption, (6.5, 3.0))] if len(explained) > 1 else [])
