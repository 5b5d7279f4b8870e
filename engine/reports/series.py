"""A series in its report."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ..runtime import number, tr
from ..series.method import SeriesModel
from ..series.shared import SharedShape
from ..series.space_time import SpaceTime
from ..series.steps import Steps
from ..variograms.empirical import default_cutoff
from . import plots
from .document import Block, Code, Plot, Section, Table
from .levels import axial_section, binned, draw_model, scores_table
from .variogram import curve

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_FEWEST_PLOTTED, _MOST_POLYGONS, _MOST_NAMED = 6, 6, 30


def sections(model: SeriesModel) -> list[Section]:
    """Return the variogram that the steps share, if any, and the comparisons that chose the model."""
    sharing, found = model.sharing, []
    if isinstance(sharing, SpaceTime):
        found.append(axial_section(sharing.field, tr("Days apart") if model.steps.is_in_days else tr("Steps apart")))
    elif isinstance(sharing, SharedShape):
        found.append(_shape_section(sharing))
    rows = [
        (*trial.titles, *trial.rmse, *trial.crps, tr("the other") if trial.is_beaten else tr("the usual"))
        for trial in model.trials
    ]
    scores = [tr("Its RMSE"), tr("The other's"), tr("Its CRPS"), tr("The other's")]
    headers = [tr("Usual choice"), tr("Other"), *scores, tr("Taken")]
    caption = tr(
        "Scores with whole stations left out, of some steps if there are many. The other must be clearly better."
    )
    return [*found, Section(tr("Choices"), [Table(headers, rows, caption, digits=3)] if rows else [])]


def _shape_section(sharing: SharedShape) -> Section:
    steps, space = sharing.some_residuals(), sharing.data.samples.space
    if not steps:
        return Section(tr("Variogram"), [])
    cutoff = 1.5 * default_cutoff(sharing.data.samples.coordinates)

    def draw(figure: Figure) -> None:
        pairs = [(sites, residuals, *np.triu_indices(len(sites), 1)) for sites, residuals in steps]
        lags = np.concatenate([np.linalg.norm(sites[one] - sites[other], axis=1) for sites, _, one, other in pairs])
        differences = np.concatenate([residuals[one] - residuals[other] for _, residuals, one, other in pairs])
        axes = figure.add_subplot()
        draw_model(axes, binned(lags, differences, cutoff), cutoff, curve(sharing.variogram, cutoff, 0))
        plots.label(axes, tr("Distance ({units})").format(units=space.units), tr("Semivariance"))

    text = tr("The model, and the pairs of {count} steps, each without its trend and scaled by its own sill.")
    plot = Plot(draw, text.format(count=len(steps)), (7.5, 3.4))
    return Section(tr("Variogram"), [Code(str(sharing.variogram)), plot])


def step_verdict(model: SeriesModel, scores: Mapping[str, np.ndarray], source: str) -> list[str]:
    """Return the sentences on the steps' own `scores`. `source` names the kind of validation."""
    r2 = scores["r2"][np.isfinite(scores["r2"])]
    if model.is_one_variable:
        if len(r2) < 2:
            return []
        text = tr("That includes the change from step to step. Within a step, the median R² is {median:.2f}.")
        if np.median(r2) < 0:
            text = tr(
                "That includes the change from step to step. Within most steps, their own mean would miss by less."
            )
        return [text.format(median=np.median(r2))]
    text = tr(
        "{source}: predictions of {label} typically miss by {rmse} (RMSE), with an R² of {r2}; the intervals hold "
        "{coverage:.0%}."
    )
    return [
        text.format(source=source, label=label, rmse=number(rmse, 3), r2=number(own, 2), coverage=coverage)
        for label, rmse, own, coverage in zip(model.steps.labels, scores["rmse"], scores["r2"], scores["coverage"])
        if np.isfinite(rmse)
    ][:_MOST_NAMED]


def _step_axis(axes: Axes, steps: Steps, order: np.ndarray) -> None:
    shown = order[np.unique(np.linspace(0, len(order) - 1, 5).round().astype(int))]
    # Labels of steps that are close in time would overlap.
    shown = shown[np.r_[True, np.diff(steps.times[shown]) > np.ptp(steps.times) / 7]]
    axes.set_xticks(steps.times[shown])
    axes.set_xticklabels([plots.plain(steps.labels[step][:19]) for step in shown])


def scores_section(model: SeriesModel, scores: Mapping[str, np.ndarray], title: str) -> Section:
    """Return each step's scores as a table and, for many steps of one variable, as a plot."""
    steps, order = model.steps, np.argsort(model.steps.times)

    def draw(figure: Figure) -> None:
        axes = figure.add_subplot()
        axes.plot(steps.times[order], scores["rmse"][order], ".-", color=plots.BLUE, linewidth=0.7, markersize=3)
        axes.set_ylim(bottom=0)
        _step_axis(axes, steps, order)
        plots.label(axes, "", "RMSE")

    is_plotted = model.is_one_variable and len(order) >= _FEWEST_PLOTTED and np.isfinite(scores["rmse"]).any()
    blocks: list[Block] = [Plot(draw, tr("The typical miss in each step."), (9, 2.4))] if is_plotted else []
    header = tr("Step") if model.is_one_variable else tr("Variable")
    return Section(title, [*blocks, scores_table(header, steps.labels, scores)])


def polygons_plot(steps: Steps, names: list[str], columns: Mapping[str, np.ndarray], level: float) -> Plot:
    """Return the course of the first polygons' means. The `columns` are by polygon and step."""
    order, count = np.argsort(steps.times), min(len(names), _MOST_POLYGONS)

    def draw(figure: Figure) -> None:
        for row, axes in enumerate(plots.panels(figure, count, across=1)):
            mean, low, high = (columns[name][row, order] for name in ("mean", "mean_low", "mean_high"))
            axes.fill_between(steps.times[order], low, high, color=plots.BLUE, alpha=0.25, linewidth=0)
            axes.plot(steps.times[order], mean, color=plots.BLUE, linewidth=1)
            _step_axis(axes, steps, order)
            plots.label(axes, "", tr("Mean"), names[row][:60])

    some = tr("the first {count} of the {total:,} polygons") if count < len(names) else tr("each polygon")
    text = tr("The mean of {some}, with its {level:g}% interval.")
    return Plot(draw, text.format(some=some.format(count=count, total=len(names)), level=100 * level), (9, 1.7 * count))
