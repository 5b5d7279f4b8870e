"""Pictures of the rasters that a run wrote."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..mapping.tiles import WrittenRaster
from ..runtime import tr
from ..runtime.dependencies import load
from . import plots
from .colours import ColourScale
from .document import Plot, Section, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

COLOURS = {"value": "viridis", "uncertainty": "magma_r", "probability": "cividis", "diverging": "RdBu_r"}


@dataclass(frozen=True)
class Picture:
    """`look` is one of `COLOURS`, unless there are `classes`, which name the cell values.

    Bands that are different variables have not one scale. Those that are dates have `periods`.
    """

    title: str
    raster: WrittenRaster
    look: str = "value"
    classes: Mapping[int, str] | None = None
    has_one_scale: bool = True
    periods: Sequence[tuple[datetime, datetime]] = ()

    def scale(self, band: int = 0) -> ColourScale:
        """The colour scale of a band."""
        raster = self.raster
        if self.look == "probability":
            return ColourScale.even(0.0, 1.0)
        if self.has_one_scale or not raster.glimpses:
            return self._whole_scale
        extremes = raster.extremes[band]
        return ColourScale.of(raster.glimpses.get(band, np.array(extremes or (), dtype=float)), False, extremes)

    @cached_property
    def _whole_scale(self) -> ColourScale:
        raster = self.raster
        cells = np.array(list(raster.glimpses.values())) if raster.glimpses else raster.thumbnail
        ends = [end for pair in raster.extremes if pair for end in pair]
        return ColourScale.of(cells, self.look == "diverging", (min(ends), max(ends)) if ends else None)

    def colours(self, band: int = 0) -> dict[str, Any]:
        """matplotlib's keywords for an image of a band."""
        return plots.coloured(self.scale(band), COLOURS[self.look])


def draw_picture(axes: Axes, picture: Picture, points: np.ndarray | None = None) -> None:
    """Draw a raster with its colour bar, and `points` in the grid's CRS if there are 500 or fewer."""
    if picture.classes:
        codes = sorted(picture.classes)
        ranks = np.where(np.isnan(picture.raster.thumbnail), np.nan, np.searchsorted(codes, picture.raster.thumbnail))
        ranked = WrittenRaster(picture.raster.grid, picture.raster.bands, None, ranks)
        colours = load("matplotlib.colors").ListedColormap(np.resize(plots.SERIES, len(codes)).tolist())
        image = plots.raster_map(axes, ranked, picture.title, cmap=colours, vmin=-0.5, vmax=len(codes) - 0.5)
        bar = plots.colour_bar(axes, image)
        bar.set_ticks(range(len(codes)))
        bar.set_ticklabels([plots.plain(picture.classes[code]) for code in codes])
    else:
        image = plots.raster_map(axes, picture.raster, picture.title, **picture.colours())
        plots.colour_bar(axes, image, picture.scale())
    if points is not None and len(points) <= 500:
        axes.scatter(*points.T, s=6, color="white", edgecolors="black", linewidths=0.4)


def map_plot(pictures: Sequence[Picture], points: np.ndarray | None, variable: str = "") -> Plot:
    """Return a plot of one or more pictures, two to a row, each with the `points` on it."""

    def draw(figure: Figure) -> None:
        for axes, picture in zip(plots.panels(figure, len(pictures), across=2), pictures):
            draw_picture(axes, picture, points)
            plots.scale_bar(axes, picture.raster.grid.crs)

    left, bottom, right, top = pictures[0].raster.grid.bounds
    height = float(np.clip(3.6 * (top - bottom) / (right - left) + 0.6, 2.2, 5.0))
    caption = tr("North is up, and values are in the units of '{variable}'.") if variable else tr("North is up.")
    caption = caption.format(variable=variable)
    if any(any(picture.scale().clipped) for picture in pictures if not picture.classes):
        caption += tr(" A pointed end of a scale means that a few cells go beyond it.")
    if points is not None and len(points) <= 500:
        caption += tr(" Dots are the samples.")
    width = 5.5 if len(pictures) == 1 else 9.0
    rows = (len(pictures) + 1) // 2
    return Plot(draw, caption, (width, height * rows))


def section(pictures: Sequence[Picture], points: np.ndarray | None, variable: str = "") -> Section:
    """Return the maps, with the minimum, maximum and mean of those that are not of classes."""
    rows = [(own.title, *own.raster.statistics[:3]) for own in pictures if own.raster.statistics and not own.classes]
    table = [Table([tr("Raster"), tr("Minimum"), tr("Maximum"), tr("Mean")], rows)] if rows else []
    return Section(tr("Map"), [map_plot(pictures, points, variable), *table] if pictures else [], is_main=True)
