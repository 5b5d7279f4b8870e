"""Random forests in reports."""

from __future__ import annotations

import numpy as np

from ..learning.forest import ForestModel
from ..numerics.linear import spread_sample
from ..runtime import tr
from . import plots
from .document import Block, Plot, Section, Table

_MOST_BARS, _MOST_DEPENDENCE_PLOTS = 20, 9


def sections(model: ForestModel) -> list[Section]:
    """Return the section with the out-of-bag error, the importances, partial dependence and any tuning."""
    names, ranking = model.predictors.names, np.argsort(-model.importance)
    loss = tr("Brier score") if model.samples.labels else tr("mean squared error")

    def overview(figure: plots.Figure) -> None:
        curve, bars = plots.panels(figure, 2)
        errors = model.ensemble.error_curve(model.checked)
        curve.plot(np.arange(len(errors))[len(errors) // 50 :] + 1, errors[len(errors) // 50 :], color=plots.BLUE)
        measure = tr("Share misclassified") if model.samples.labels else "RMSE"
        plots.label(curve, tr("Trees"), measure, tr("Out-of-bag error"))
        shown = ranking[:_MOST_BARS][::-1]
        labels = [plots.plain(names[at]) for at in shown]
        bars.barh(range(len(shown)), model.importance[shown], color=plots.BLUE, tick_label=labels)
        plots.label(bars, tr("Rise in {loss} when shuffled").format(loss=loss), "", tr("Permutation importance"))

    def dependence(figure: plots.Figure) -> None:
        for position, axes in enumerate(plots.panels(figure, min(len(names), _MOST_DEPENDENCE_PLOTS))):
            _draw_dependence(axes, model, int(ranking[position]))
            if position == 0 and model.samples.labels:
                axes.legend([plots.plain(label) for label in model.samples.labels[:12]], fontsize=7, frameon=False)

    importances = [(names[at], model.importance[at]) for at in ranking]
    caption = tr("Partial dependence: the average prediction as one predictor changes and the others stay as sampled.")
    blocks: list[Block] = [
        Plot(overview, tr("Once the out-of-bag error has levelled off, more trees will not help.")),
        Table([tr("Predictor"), tr("Permutation importance")], importances),
        Plot(dependence, caption, plots.panels_size(min(len(names), _MOST_DEPENDENCE_PLOTS), height=2.4)),
    ]
    if tried := sorted(model.tuning):
        score = tr("Out-of-bag {loss}").format(loss=loss)
        headers = [tr("Predictors per split"), tr("Node size"), tr("Thresholds"), score]
        rows = [(growth.per_split, growth.node_size, growth.thresholds, model.tuning[growth]) for growth in tried]
        blocks.append(Table(headers, rows, tr("Tuning."), tried.index(model.ensemble.growth)))
    return [Section(tr("Forest"), blocks)]


def _draw_dependence(axes: plots.Axes, model: ForestModel, column: int) -> None:
    predictors = model.predictors
    levels = predictors.levels.get(predictors.nodes[column])
    shares = np.linspace(0.02, 0.98, 16)
    steps = np.arange(len(levels)) if levels else np.unique(np.quantile(predictors.table[:, column], shares))
    table = np.tile(predictors.table[spread_sample(len(predictors.table), 120)], (len(steps), 1, 1))
    table[:, :, column] = steps[:, None]
    means = model.ensemble.votes(table.reshape(-1, table.shape[2])).reshape(*table.shape[:2], -1).mean(axis=1)
    curves = means[:, :1] + model.calibration.centre if model.calibration else means[:, :12]
    along = steps * predictors.scale[column] + predictors.centre[column]
    for curve, colour in zip(curves.T, plots.SERIES):
        axes.plot(along, curve, "o" if levels else "-", color=colour)
    if levels:
        plots.name_ticks(axes, levels)
    else:
        axes.locator_params(axis="x", nbins=4)
    plots.label(axes, predictors.names[column], model.samples.name if model.calibration else tr("Probability"))
