"""Pictures of the rasters that a run wrote."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..mapping.tiles import WrittenRaster
from ..runtime.dependencies import load
from . import plots
from .document import Plot, Section, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

COLOURS = {"value": "viridis", "uncertainty": "magma_r", "probability": "cividis", "diverging": "RdBu_r"}


@dataclass(frozen=True)
class Picture:
    """`look` is one of `COLOURS`, or "classes" with `classes` naming the cell values.

    Bands that are different variables have not one scale. Those that are dates have `periods`.
    """

    title: str
    raster: WrittenRaster
    look: str = "value"
    classes: Mapping[int, str] | None = None
    has_one_scale: bool = True
    periods: Sequence[tuple[datetime, datetime]] = ()

    def colour_range(self, band: int = 0) -> tuple[float, float]:
        """The ends of the colour scale of a band."""
        raster = self.raster
        if self.look == "probability":
            return 0.0, 1.0
        if self.has_one_scale or not raster.glimpses:
            return self._whole_range
        return plots.colour_range(raster.glimpses.get(band, np.array(raster.extremes[band] or (), dtype=float)))

    @cached_property
    def _whole_range(self) -> tuple[float, float]:
        cells = np.array(list(self.raster.glimpses.values())) if self.raster.glimpses else self.raster.thumbnail
        return plots.colour_range(cells, self.look == "diverging")


def draw_picture(axes: Axes, picture: Picture, points: np.ndarray | None = None) -> None:
    """Draw a raster with its colour bar, and `points` in the grid's CRS if there are 500 or fewer."""
    if picture.classes:
        codes = sorted(picture.classes)
        ranks = np.where(np.isnan(picture.raster.thumbnail), np.nan, np.searchsorted(codes, picture.raster.thumbnail))
        ranked = WrittenRaster(picture.raster.grid, picture.raster.bands, None, ranks)
        colours = load("matplotlib.colors").ListedColormap(np.resize(plots.SERIES, len(codes)).tolist())
        image = plots.raster_map(axes, ranked, picture.title, colours, (-0.5, len(codes) - 0.5), with_bar=False)
        bar = plots.colour_bar(axes, image)
        bar.set_ticks(range(len(codes)))
        bar.set_ticklabels([plots.plain(picture.classes[code]) for code in codes])
    else:
        limits = (0.0, 1.0) if picture.look == "probability" else None
        plots.raster_map(axes, picture.raster, picture.title, COLOURS[picture.look], limits)
    if points is not None and len(points) <= 500:
        axes.autoscale(False)
        axes.scatter(*points.T, s=6, color="white", edgecolors="black", linewidths=0.4)


def map_plot(pictures: Sequence[Picture], points: np.ndarray | None) -> Plot:
    """Return a plot of one or more pictures, two to a row, each with the `points` on it."""

    def draw(figure: Figure) -> None:
        for axes, picture in zip(plots.panels(figure, len(pictures), across=2), pictures):
            draw_picture(axes, picture, points)

    left, bottom, right, top = pictures[0].raster.grid.bounds
    height = float(np.clip(3.6 * (top - bottom) / (right - left) + 0.6, 2.2, 5.0))
    caption = "The map at reduced size."
    if points is not None and len(points) <= 500:
        caption += " Dots are the samples."
    width = 5.5 if len(pictures) == 1 else 9.0
    rows = (len(pictures) + 1) // 2
    return Plot(draw, caption, (width, height * rows))


def section(pictures: Sequence[Picture], points: np.ndarray | None) -> Section:
    """Return the maps, with the minimum, maximum and mean of those that are not of classes."""
    rows = [
        (item.title, *item.raster.statistics[:3]) for item in pictures if item.raster.statistics and not item.classes
    ]
    table = [Table(["Raster", "Minimum", "Maximum", "Mean"], rows)] if rows else []
    return Section("Map", [map_plot(pictures, points), *table] if pictures else [])
