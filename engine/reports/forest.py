"""Random forests in reports."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..learning.forest import ForestModel
from ..numerics.linear import spread_sample
from ..runtime import tr
from . import plots
from .document import Block, Plot, Section, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_BARS, _MOST_DEPENDENCE_PLOTS = 20, 9


def sections(model: ForestModel) -> list[Section]:
    """Return the section with the out-of-bag error, the importances, partial dependence and any tuning."""
    names, ranking = model.predictors.names, np.argsort(-model.importance)
    loss = tr("Brier score") if model.samples.labels else tr("mean squared error")

    def overview(figure: Figure) -> None:
        curve, bars = plots.panels(figure, 2)
        errors = model.ensemble.error_curve(model.checked)
        curve.plot(np.arange(len(errors))[len(errors) // 50 :] + 1, errors[len(errors) // 50 :], color=plots.BLUE)
        plots.label(
            curve, tr("Trees"), tr("Share misclassified") if model.samples.labels else "RMSE", tr("Out-of-bag error")
        )
        shown = ranking[:_MOST_BARS][::-1]
        bars.barh(
            range(len(shown)),
            model.importance[shown],
            color=plots.BLUE,
            tick_label=[plots.plain(names[at]) for at in shown],
        )
        plots.label(bars, tr("Rise in {loss} when shuffled").format(loss=loss), "", tr("Permutation importance"))

    def dependence(figure: Figure) -> None:
        for position, axes in enumerate(plots.panels(figure, min(len(names), _MOST_DEPENDENCE_PLOTS))):
            _draw_dependence(axes, model, int(ranking[position]))
            if position == 0 and model.samples.labels:
                axes.legend([plots.plain(label) for label in model.samples.labels[:12]], fontsize=7, frameon=False)

    blocks: list[Block] = [
        Plot(overview, tr("Once the out-of-bag error has levelled off, more trees will not help.")),
        Table.of(
            {tr("Predictor"): [names[at] for at in ranking], tr("Permutation importance"): model.importance[ranking]}
        ),
        Plot(
            dependence,
            tr("Partial dependence: the average prediction as one predictor changes and the others stay as sampled."),
            plots.panels_size(min(len(names), _MOST_DEPENDENCE_PLOTS), height=2.4),
        ),
    ]
    if model.tuning:
        tried = sorted(model.tuning)
        chosen = tried.index(model.ensemble.growth)
        rows = [(*settings, model.tuning[settings]) for settings in tried]
        blocks.append(
            Table(
                [
                    tr("Predictors per split"),
                    tr("Node size"),
                    tr("Thresholds"),
                    tr("Out-of-bag {loss}").format(loss=loss),
                ],
                rows,
                tr("Tuning."),
                chosen,
            )
        )
    return [Section(tr("Forest"), blocks)]


def _draw_dependence(axes: Axes, model: ForestModel, column: int) -> None:
    predictors = model.predictors
    levels = predictors.levels.get(predictors.nodes[column])
    steps = (
        np.arange(len(levels))
        if levels
        else np.unique(np.quantile(predictors.table[:, column], np.linspace(0.02, 0.98, 16)))
    )
    table = np.tile(predictors.table[spread_sample(len(predictors.table), 120)], (len(steps), 1, 1))
    table[:, :, column] = steps[:, None]
    means = model.ensemble.votes(table.reshape(-1, table.shape[2])).reshape(*table.shape[:2], -1).mean(axis=1)
    curves = means[:, :1] + model.calibration.centre if model.calibration else means[:, :12]
    for curve, colour in zip(curves.T, plots.SERIES):
        axes.plot(
            steps * predictors.scale[column] + predictors.centre[column], curve, "o" if levels else "-", color=colour
        )
    if levels:
        plots.name_ticks(axes, levels)
    else:
        axes.locator_params(axis="x", nbins=4)
    plots.label(axes, predictors.names[column], model.samples.name if model.calibration else tr("Probability"))
