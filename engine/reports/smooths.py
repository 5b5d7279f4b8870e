"""Splines and additive models in reports."""

from __future__ import annotations

import numpy as np

from ..data.region import within_hull
from ..numerics.chebyshev import lattice
from ..numerics.correlation import morans_i
from ..numerics.linear import spread_sample
from ..regression.gam import GamModel
from ..regression.linear_model import coefficient_table
from ..regression.smooths import SmoothTerm
from ..regression.spline import SplineModel
from ..regression.spline_system import gcv
from ..runtime import tr
from . import plots
from .colours import colour_range
from .document import Block, Plot, Section, Table
from .search import search_plot
from .trend import coefficients


def spline_sections(model: SplineModel) -> list[Section]:
    """Return the section with the smoothing, the search for it and any linear covariates."""
    headers = [tr("Smoothing"), tr("Effective degrees of freedom"), "GCV"]
    blocks: list[Block] = [Table(headers, [list(model.results().values())], digits=5)]
    if model.spectra:
        trials = model.smoothing * np.geomspace(1e-2, 1e3, 60)
        scores = {trial: gcv(model.spectra, trial * model.unit) for trial in trials}
        blocks.append(search_plot(scores, model.smoothing, tr("Smoothing"), "GCV"))
    if model.design.formula.terms:
        table = coefficient_table(model.design, *model.linear_terms())
        rows = [row for row, name in enumerate(table["term"]) if name not in ("(Intercept)", "x", "y", "X", "Y", "Z")]
        covariates = {name: [column[row] for row in rows] for name, column in table.items()}
        blocks.append(coefficients(covariates, tr("The linear covariates.")))
    return [Section(tr("Spline"), blocks)]


def _draw_curve(axes: plots.Axes, model: GamModel, smooth: SmoothTerm, inputs: np.ndarray) -> None:
    along = np.linspace(inputs.min(), inputs.max(), 150)
    effect, error = model.effect(smooth, along[:, None])
    axes.fill_between(along, effect - 1.96 * error, effect + 1.96 * error, color=plots.BLUE, alpha=0.2, linewidth=0)
    axes.plot(along, effect, color=plots.BLUE)
    rug = inputs[spread_sample(len(inputs), 500), 0]
    axes.plot(rug, np.full(len(rug), 0.02), "|", color=plots.GREY, transform=axes.get_xaxis_transform())
    plots.label(axes, smooth.arguments[0], tr("Effect"), smooth.call)


def _draw_surface(axes: plots.Axes, model: GamModel, smooth: SmoothTerm, inputs: np.ndarray) -> None:
    if inputs.shape[1] == 3:
        plots.point_map(axes, model.samples.plane, model.effect(smooth, inputs)[0], str(smooth.call), diverging=True)
        return
    x, y = (np.linspace(column.min(), column.max(), 70) for column in inputs.T)
    places = lattice(x, y)
    inside = within_hull(inputs, places)
    effect, error = (np.where(inside, values, np.nan).reshape(70, 70) for values in model.effect(smooth, places))
    low, high = colour_range(effect, diverging=True)
    plots.colour_bar(axes, axes.pcolormesh(x, y, effect, cmap="RdBu_r", vmin=low, vmax=high, shading="auto"))
    axes.clabel(axes.contour(x, y, 1.96 * error, 3, colors="#444444", linewidths=0.6), fontsize=6, fmt="±%.2g")
    axes.locator_params(nbins=3)
    names = ("x", "y") if smooth.is_spatial else smooth.arguments
    plots.label(axes, names[0], names[1], smooth.call)


def gam_sections(model: GamModel) -> list[Section]:
    """Return the sections on the smooth terms, the linear terms and the residuals' spatial correlation."""
    shown, width = model.smooths[:24], model.design.width

    def draw(figure: plots.Figure) -> None:
        for axes, smooth in zip(plots.panels(figure, len(shown)), shown):
            inputs = smooth.inputs(model.samples)
            draw_effect = _draw_curve if inputs.shape[1] == 1 else _draw_surface
            draw_effect(axes, model, smooth, inputs)

    rows = [(str(item.call), model.column_df[item.columns].sum(), item.width) for item in model.smooths]
    caption = tr("Each term's effect with its 95 percent band. On surfaces, contours give the band's half-width.")
    headers = [tr("Term"), tr("Effective degrees of freedom"), tr("At most")]
    table = Table(headers, rows, tr("1 degree of freedom is a straight line."))
    plot = Plot(draw, caption, plots.panels_size(max(len(shown), 1), height=3.0))
    some = model.samples.take(spread_sample(len(model.samples), 20_000))
    moran = morans_i(some.coordinates, some.values - model.predict(some, uncertainty=False).mean)
    advice = tr("The residuals show no spatial correlation ({moran}).")
    if moran.is_correlated:
        advice = tr("The residuals are spatially correlated ({moran}). Add s(x, y) or raise its k, or use kriging.")
    linear = coefficient_table(model.design, model.coefficients[:width], model.covariance[:width, :width])
    return [
        Section(tr("Smooth terms"), [table, plot] if shown else []),
        Section(tr("Linear terms"), [coefficients(linear)]),
        Section(tr("Residuals"), [advice.format(moran=moran)]),
    ]
