"""Drawing on matplotlib axes, for reports and dialogs alike. Colours are safe for colour-blind readers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..data.space import Space
from ..mapping.grid import round_size
from ..mapping.projection import facts
from ..mapping.tiles import WrittenRaster
from ..numerics.linear import spread_sample
from ..runtime import in_language, number, tr, tr_later
from ..runtime.dependencies import load
from ..runtime.late import special
from .colours import ColourScale
from .layout import SHARED_BAR

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.cm import ScalarMappable
    from matplotlib.colorbar import Colorbar
    from matplotlib.figure import Figure
    from matplotlib.image import AxesImage

BLUE, ORANGE, GREEN, RED, GREY = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#7f8790"
SERIES = (BLUE, ORANGE, GREEN, "#cc79a7", "#56b4e9", RED, "#f0e442", "#332288", "#999933", "#882255", "#44aa99", GREY)
MOST_MARKERS = 5000


def plain(text: object) -> str:
    """Users' text, safe from being read as mathematics."""
    return in_language(text).replace("$", r"\$")


def label(axes: Axes, x: object = "", y: object = "", title: object = "") -> None:
    """Set the axis labels and the title, and give the axes the plain style that all plots share."""
    axes.set_xlabel(plain(x), fontsize=9)
    axes.set_ylabel(plain(y), fontsize=9)
    axes.set_title(plain(title), fontsize=10)
    axes.tick_params(labelsize=8)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def name_ticks(axes: Axes, names: Sequence[str]) -> None:
    """Put the names, shortened, at 0, 1, 2 and so on along the x axis; upright if they are long."""
    axes.set_xticks(range(len(names)))
    axes.set_xticklabels([plain(name[:14]) for name in names], rotation=90 if sum(map(len, names)) > 24 else 0)
    axes.set_xlim(-0.5, len(names) - 0.5)


def panels(figure: Figure, count: int, across: int = 3) -> list[Axes]:
    """Add `count` axes to the figure, in rows of `across`, and return them."""
    columns = min(count, across)
    return [figure.add_subplot(math.ceil(count / columns), columns, index + 1) for index in range(count)]


def panels_size(count: int, across: int = 3, height: float = 2.7) -> tuple[float, float]:
    """Return the width and height, in inches, of a figure for `panels`. `height` is that of one row."""
    return min(9.0, 4.0 * min(count, across)), height * math.ceil(count / across)


def _marker_size(count: int) -> float:
    return float(np.clip(4000 / max(count, 1), 3, 22))


def scatter(axes: Axes, x: np.ndarray, y: np.ndarray) -> None:
    """Draw a scatter plot of at most `MOST_MARKERS` of the points."""
    shown = spread_sample(len(x), MOST_MARKERS)
    axes.scatter(x[shown], y[shown], s=0.7 * _marker_size(len(shown)), color=BLUE, alpha=0.6, linewidths=0)


def mark(axes: Axes, x: np.ndarray, y: np.ndarray, names: np.ndarray) -> None:
    """Pick out points in red, each with its name."""
    axes.scatter(x, y, s=24, color=RED, linewidths=0, zorder=3)
    for place, name in zip(zip(x, y), names):
        axes.annotate(plain(name), place, (3, 3), textcoords="offset points", fontsize=7, color=RED)


def identity_line(axes: Axes, *values: np.ndarray) -> None:
    """Draw the 1:1 line over the range of all the values."""
    ends = [min(np.nanmin(column) for column in values), max(np.nanmax(column) for column in values)]
    axes.plot(ends, ends, color=GREY, linewidth=1)


def normal_quantiles(axes: Axes, values: np.ndarray, name: str) -> None:
    """Draw a normal Q-Q plot, with the line through the quartiles."""
    ordered = np.sort(values[np.isfinite(values)])
    shown = np.unique(np.linspace(0, len(ordered) - 1, 2000).astype(int))
    expected = special.ndtri((shown + 0.5) / len(ordered))
    scatter(axes, expected, ordered[shown])
    low, high = np.quantile(ordered, [0.25, 0.75])
    axes.plot(expected, (low + high) / 2 + expected * (high - low) / 1.349, color=GREY, linewidth=1)
    label(axes, tr("Normal quantile"), name, tr("Q-Q plot"))


def histogram(axes: Axes, values: np.ndarray, name: str, counted: str = tr_later("Points")) -> None:
    """Draw a histogram of the finite values. `name` labels the x axis, and `counted` the y axis."""
    values = values[np.isfinite(values)]
    pad = 1e-6 * np.abs(values).max() or 0.5
    edges = np.linspace(values.min() - pad, values.max() + pad, int(np.clip(2 * len(values) ** (1 / 3), 6, 50)) + 1)
    axes.hist(values, edges, color=BLUE, edgecolor="white", linewidth=0.4)
    label(axes, name, counted)


def as_map(axes: Axes, title: str) -> None:
    """Give the axes equal scales, a title and a few small ticks with the coordinates in full."""
    axes.set_aspect("equal")
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=3)
    label(axes, title=title)
    axes.tick_params(labelsize=7)
    axes.tick_params(axis="y", labelrotation=90)


def scale_bar(axes: Axes, crs: str) -> None:
    """Add a bar of a round length under a map in this CRS, unless that is in degrees."""
    if facts(crs).is_geographic:
        return
    left, right = axes.get_xlim()
    length = round_size((right - left) / 4.5)
    is_long = facts(crs).unit == "metre" and length >= 1000
    text = tr("{length:,g} km").format(length=length / 1000) if is_long else Space(unit=facts(crs).unit).length(length)
    style = {"transform": axes.transAxes, "color": "#1d2733", "clip_on": False}
    axes.plot([0, length / (right - left)], [-0.025] * 2, linewidth=3, solid_capstyle="butt", **style)
    axes.text(length / (right - left) + 0.02, -0.025, text, fontsize=8, va="center", **style)
    axes.set_axis_off()


def coloured(scale: ColourScale, colours: str) -> dict[str, Any]:
    """Return matplotlib's keywords for an image or markers on this scale."""
    return {"cmap": colours, "norm": scale.norm()}


def _style(scale: ColourScale | None) -> dict[str, Any]:
    """A colour bar is labelled at the stops, and a pointed end marks that the data goes beyond it."""
    if scale is None:
        return {}
    below, above = scale.clipped
    labels = load("matplotlib.ticker").FuncFormatter(lambda stop, _: number(stop, 9))
    return {"extend": ("neither", "min", "max", "both")[below + 2 * above], "ticks": scale.stops, "format": labels}


def colour_bar(axes: Axes, image: ScalarMappable, scale: ColourScale | None = None) -> Colorbar:
    """Add a colour bar for `image` beside the axes, and return it."""
    bar = axes.figure.colorbar(image, ax=axes, shrink=0.8, fraction=0.06, pad=0.02, use_gridspec=False, **_style(scale))
    bar.ax.tick_params(labelsize=8)
    bar.ax.minorticks_off()
    return bar


def recolour(image: ScalarMappable, scale: ColourScale) -> None:
    """Put an image that has been drawn, and its colour bar, on another scale."""
    image.set_norm(scale.norm())
    image.colorbar.set_ticks(scale.stops)
    image.colorbar.set_ticklabels([number(stop, 9) for stop in scale.stops])
    image.colorbar.ax.minorticks_off()


def shared_colour_bar(figure: Figure, image: ScalarMappable, scale: ColourScale | None = None, **style: Any) -> None:
    """Add a colour bar for all the panels of a report's figure, at its right."""
    bar = figure.colorbar(image, cax=figure.add_axes((0.9, 0.2, 0.02, 0.6)), **{**_style(scale), **style})
    bar.ax.set_gid(SHARED_BAR)
    bar.ax.minorticks_off()


def point_map(axes: Axes, plane: np.ndarray, values: np.ndarray, title: str, diverging: bool = False) -> None:
    """Draw the points at `plane`, coloured by value. A `diverging` scale is centred on 0."""
    shown = np.flatnonzero(np.isfinite(values))
    shown = shown[spread_sample(len(shown), 4 * MOST_MARKERS)]
    scale, outline = ColourScale.of(values, diverging), 0.3 if len(shown) < 1000 else 0.0
    style = {**coloured(scale, "RdBu_r" if diverging else "viridis"), "edgecolors": GREY, "linewidths": outline}
    colour_bar(axes, axes.scatter(*plane[shown].T, c=values[shown], s=_marker_size(len(shown)), **style), scale)
    as_map(axes, title)


def raster_map(axes: Axes, raster: WrittenRaster, title: str, **colours: Any) -> AxesImage:
    """Draw a raster's thumbnail, with matplotlib's keywords for its `colours`, and return the image."""
    left, bottom, right, top = raster.grid.bounds
    image = axes.imshow(raster.thumbnail, extent=(left, right, bottom, top), interpolation="nearest", **colours)
    as_map(axes, title)
    axes.autoscale(False)
    return image
