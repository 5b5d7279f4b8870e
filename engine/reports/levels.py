"""What series and 3-D kriging share in reports: small maps of their bands, and variograms across and along an axis."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..axial.field import AxialField
from ..numerics.linear import spread_sample
from ..runtime import tr, tr_later
from ..variograms.empirical import DEFAULT_BINS, Bins, default_cutoff
from ..variograms.model import Lags, Variogram
from . import plots
from .document import Code, Plot, Section, Table
from .maps import Picture
from .variogram import curve, draw_bins

_MOST_MAPS, _MOST_VARIABLES, _ACROSS = 12, 24, 4
_MOST_ROWS = 400
_PARTNERS, _MOST_PAIRED = 40, 20_000
_HEADERS = {
    "n_used": tr_later("Points"),
    "n_scored": tr_later("Scored"),
    "me": "ME",
    "mae": "MAE",
    "rmse": "RMSE",
    "r2": "R²",
    "msdr": tr_later("Mean z²"),
    "coverage": tr_later("Coverage"),
    "crps": "CRPS",
}


def bands_section(pictures: Sequence[Picture]) -> Section:
    """Return small maps of some bands of each raster."""
    return Section(tr("Maps"), [_small_maps(picture) for picture in pictures if picture.raster.glimpses], is_main=True)


def _small_maps(picture: Picture) -> Plot:
    raster, bands = picture.raster, sorted(picture.raster.glimpses)
    most = _MOST_MAPS if picture.has_one_scale else _MOST_VARIABLES
    bands = [bands[index] for index in np.unique(np.linspace(0, len(bands) - 1, most).round().astype(int))]
    left, bottom, right, top = raster.grid.bounds
    across = min(_ACROSS if len(bands) > 6 else 3, len(bands))

    def draw(figure: plots.Figure) -> None:
        for axes, band in zip(plots.panels(figure, len(bands), across), bands):
            extent = left, right, bottom, top
            image = axes.imshow(raster.glimpses[band], extent=extent, interpolation="nearest", **picture.colours(band))
            axes.autoscale(False)
            if band == bands[0]:
                plots.scale_bar(axes, raster.grid.crs)
            axes.set_axis_off()
            is_empty = raster.extremes[band] is None
            axes.set_title(plots.plain(raster.bands[band][:30]) + (tr(": not mapped") if is_empty else ""), fontsize=9)
            if not picture.has_one_scale and not is_empty:
                plots.colour_bar(axes, image, picture.scale(band))
        if picture.has_one_scale:
            plots.shared_colour_bar(figure, image, picture.scale())

    text = tr("{title}: on one scale.") if picture.has_one_scale else tr("{title}: each on its own scale.")
    caption = text.format(title=picture.title)
    if len(bands) < len(raster.bands):
        caption += tr(" {count} of the {total:,} bands are shown.").format(count=len(bands), total=len(raster.bands))
    height = float(np.clip(7.2 / across * (top - bottom) / (right - left), 0.9, 2.6)) + 0.4
    return Plot(draw, caption, (9.0, max(2.2, height * -(-len(bands) // across))))


def scores_table(noun: str, names: Sequence[str], scores: Mapping[str, np.ndarray]) -> Table:
    """Return a row of `scores` for each of the `names`, which head a column called `noun`."""
    columns = {noun: names, **{header: scores[key].tolist() for key, header in _HEADERS.items() if key in scores}}
    text = tr("The first {count} of {total:,} are listed; the table of scores has them all.")
    caption = text.format(count=_MOST_ROWS, total=len(names)) if len(names) > _MOST_ROWS else ""
    return Table(list(columns), list(zip(*columns.values()))[:_MOST_ROWS], caption, digits=3)


def binned(lags: np.ndarray, differences: np.ndarray, cutoff: float) -> Bins:
    """The empirical variogram of pairs with these `lags` and `differences`."""
    is_near = (lags > 0) & (lags <= cutoff)
    lags, number = lags[is_near], np.minimum(lags[is_near] / cutoff * DEFAULT_BINS, DEFAULT_BINS - 1).astype(int)
    pairs = np.bincount(number)
    distance, gamma = (np.bincount(number, column)[pairs > 0] for column in (lags, differences[is_near] ** 2 / 2))
    return Bins(pairs[pairs > 0], distance / pairs[pairs > 0], gamma / pairs[pairs > 0])


def draw_model(axes: plots.Axes, bins: Bins, cutoff: float, line: tuple[np.ndarray, np.ndarray]) -> None:
    """Draw the bins, and the model's `line` of distances and semivariances."""
    draw_bins(axes, bins, cutoff, with_counts=False)
    axes.plot(*line, color=plots.RED)
    axes.set_ylim(0, 1.1 * max(bins.gamma.max(initial=0), line[1].max()))


def _near_in(order: np.ndarray, partners: int) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of positions that are at most so many apart in the `order`."""
    first = spread_sample(len(order), _MOST_PAIRED).repeat(partners)
    second = first + np.resize(np.arange(1, partners + 1), len(first))
    return order[first[second < len(order)]], order[second[second < len(order)]]


def _along(variogram: Variogram, cutoff: float) -> tuple[np.ndarray, np.ndarray]:
    lags = np.linspace(cutoff * 1e-6, cutoff, 200)
    return lags, variogram.semivariance_at(Lags(np.column_stack([0 * lags, 0 * lags, lags])))


def axial_section(field: AxialField, lag_name: str) -> Section:
    """Return the variogram as text, and plots across and along the axis. `lag_name` labels the latter's lags."""
    if field.is_constant:
        return Section(tr("Variograms"), [])
    samples, residuals, levels, place = field.posterior.samples, field.residuals, field.levels, field.place
    across, axis = samples.coordinates[:, :-1], samples.space.axis

    def draw(figure: plots.Figure) -> None:
        left, right = plots.panels(figure, 2)
        shuffled = np.random.default_rng(0).permutation(len(levels))
        first, second = _near_in(np.lexsort((shuffled, levels)), int(np.clip(place.max() // 4, 3, _PARTNERS)))
        cutoff = 1.5 * default_cutoff(across)
        lags = np.linalg.norm(across[first] - across[second], axis=1)
        bins = binned(lags, residuals[first] - residuals[second], cutoff)
        draw_model(left, bins, cutoff, curve(field.variogram, cutoff, 0))
        distance = tr("Distance ({units})").format(units=samples.space.units)
        plots.label(left, distance, tr("Semivariance"), tr("Horizontal"))
        first, second = _near_in(np.lexsort((levels, place)), _PARTNERS)
        lags = np.abs(levels[first] - levels[second]) * (place[first] == place[second])
        cutoff = float(np.quantile(lags[lags > 0], 0.85)) if lags.any() else float(np.ptp(levels)) or 1.0
        bins = binned(lags, residuals[first] - residuals[second], cutoff)
        draw_model(right, bins, cutoff, _along(field.variogram, cutoff))
        plots.label(right, lag_name, "", tr("Vertical") if axis == "depth" else tr("In time"))

    caption = tr(
        "Variograms of the residuals from the trend, with the model: between samples at about one {axis}, and between "
        "samples at one place."
    ).format(axis=tr("depth") if axis == "depth" else tr("time"))
    if samples.errors is not None:
        caption += tr(" The dots include the errors of the samples, and of any stand-ins for non-detects.")
    return Section(tr("Variograms"), [Code(field.variogram.rounded()), Plot(draw, caption, (9, 3.3))])
