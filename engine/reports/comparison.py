"""Comparisons of methods, and of two maps, in reports."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..comparison.comparison import ComparisonModel
from ..mapping.difference import DifferenceModel
from ..mapping.tiles import WrittenRaster
from ..runtime import tr, tr_later
from . import plots
from .colours import ColourScale
from .document import Plot, Section, Table

_HEADERS = {
    "rank": tr_later("Rank"),
    "title": tr_later("Method"),
    "rmse": "RMSE",
    "rmse_se": tr_later("Its error"),
    "mae": "MAE",
    "me": "ME",
    "r2": "R²",
    "crps": "CRPS",
    "coverage": tr_later("Coverage"),
    "seconds": tr_later("Seconds"),
}


def ranking_section(model: ComparisonModel) -> Section:
    """Return the table of every method's scores, with a plot of their RMSEs."""
    ranking = {**model.tables()["ranking"], "title": [item.contestant.title for item in model.standings]}
    scored = [item for item in model.standings if item.validation][::-1]

    def draw(figure: plots.Figure) -> None:
        axes = figure.add_subplot()
        for row, item in enumerate(scored):
            colour = plots.RED if item is scored[-1] else plots.BLUE
            axes.errorbar(item.rmse, row, xerr=item.standard_error, fmt="o", markersize=4, color=colour)
        axes.set_yticks(range(len(scored)))
        axes.set_yticklabels([item.contestant.title for item in scored])
        axes.set_xlim(right=min(axes.get_xlim()[1], 3 * scored[-1].rmse) or None)
        plots.label(axes, tr("Cross-validated RMSE, with its standard error"))

    caption = tr(
        "All methods ran on the same folds, with everything refitted in each, and are scored in the field's own units. "
        "Because the winner was picked by these scores, its own is a little optimistic."
    )
    table = Table.of({header: ranking[name] for name, header in _HEADERS.items()}, caption, 0, digits=3)
    return Section(tr("Ranking"), [table, Plot(draw, tr("The winner is in red."), (8, 1.0 + 0.22 * len(scored)))])


def side_by_side(maps: Mapping[str, WrittenRaster]) -> Section:
    """Return the maps on one colour scale, each titled by its key."""

    def draw(figure: plots.Figure) -> None:
        scale = ColourScale.of(np.concatenate([raster.thumbnail.ravel() for raster in maps.values()]))
        panels = plots.panels(figure, len(maps))
        for axes, (title, raster) in zip(panels, maps.items()):
            image = plots.raster_map(axes, raster, title, **plots.coloured(scale, "viridis"))
            axes.title.set_fontsize(8)
            axes.set_axis_off()
        plots.shared_colour_bar(figure, image, scale)

    caption = tr("The leading methods on a coarse grid, with one colour scale.")
    plot = Plot(draw, caption, plots.panels_size(max(len(maps), 1), height=3.2))
    return Section(tr("The maps side by side"), [plot] if maps else [])


def difference_section(model: DifferenceModel, names: tuple[str, str]) -> Section:
    """Return the statistics and plots of two rasters' difference. `names` are the first's and the second's."""
    first, second = model.samples.values, np.asarray(model.samples.covariates["second"])
    caption = tr("A random sample of the cells.")
    if model.kind == "standardised":
        caption = tr("A random sample of the cells, standardised.")
        first, second = (first - model.means[0]) / model.deviations[0], (second - model.means[1]) / model.deviations[1]

    def draw(figure: plots.Figure) -> None:
        scatter, bars = plots.panels(figure, 2)
        plots.scatter(scatter, second, first)
        plots.identity_line(scatter, first, second)
        plots.label(scatter, names[1], names[0])
        plots.histogram(bars, first - second, tr("Difference"), tr("Cells"))

    labels = (
        tr("Cells in common"),
        tr("Mean difference"),
        tr("Mean absolute difference"),
        tr("Root mean squared difference"),
        tr("Correlation"),
    )
    rasters = Table.of({tr("Raster"): names, tr("Mean"): model.means, tr("Standard deviation"): model.deviations})
    scores = Table(["", ""], list(zip(labels, model.results().values())), tr("Of the raw values, first minus second."))
    return Section(tr("Summary"), [rasters, scores, Plot(draw, caption)])
