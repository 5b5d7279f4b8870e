"""Validation in reports and dialogs."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..mapping.run import CLEAR_PATTERN
from ..runtime import Finding, number, tr, tr_later, warning
from ..validation.censored import chance_covered, chances_below
from ..validation.cross import Validation
from ..validation.folds import Folds
from ..validation.scores import Scores
from . import plots
from .document import Block, Plot, Section, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_NO_SKILL = 0.05
_FAR_ABOVE = 3.0
_GROSS_MSDR, _SLIGHT_MSDR = 3.0, 0.3
# Below this chance that sound intervals would hold every value, they are called cautious.
_UNLIKELY = 0.01


def verdict(
    validation: Validation,
    level: float,
    source: str = tr_later("Cross-validation"),
    nearby: Validation | None = None,
    has_transform_setting: bool = True,
) -> list[str]:
    """The scores in plain sentences. `nearby` is a test close to the samples, if the `validation` was far from them."""
    scores, name = validation.scores(level), validation.samples.name
    if scores.accuracy is not None:
        text = tr("{source}: {accuracy:.0%} of the held-out points get the right class of {name}.")
        return [text.format(source=source, accuracy=scores.accuracy, name=name)]
    if scores.rmse is None:
        return []
    text = tr("{source}: predictions of {name} typically miss by {rmse} (RMSE)")
    text = text.format(source=source, name=name, rmse=number(scores.rmse, 3))
    if scores.r2 is not None:
        text += _skill(scores.r2, validation, nearby.scores().r2 if nearby else None, has_transform_setting)
    if scores.coverage is None or scores.r2 is None:
        return [f"{text}."]
    judgement = tr("so the stated uncertainty is about right")
    if not scores.is_calibrated(level) and scores.coverage < level:
        judgement = tr("so the map is less certain than it claims")
    elif not scores.is_calibrated(level):
        judgement = tr("so the map is more certain than it claims")
    elif scores.msdr is not None and scores.msdr > _GROSS_MSDR:
        judgement = tr(
            "but a few errors are many times the stated uncertainty, so do not rely on it near extreme values"
        )
    elif scores.msdr is not None and scores.msdr < _SLIGHT_MSDR:
        judgement = tr("but most errors are far smaller than the standard deviation suggests")
    elif scores.coverage == 1 and level**scores.count < _UNLIKELY:
        judgement = tr("so the stated uncertainty errs on the safe side")
    whole = tr("{text}. The {level:g}% intervals hold {coverage:.0%} of the held-out values, {judgement}.")
    return [whole.format(text=text, level=100 * level, coverage=scores.coverage, judgement=judgement)]


def calibration_findings(validation: Validation, level: float) -> list[Finding]:
    """A warning if the intervals hold clearly too few or too many of the held-out values."""
    scores = validation.scores(level)
    if scores.coverage is None or not scores.rmse or scores.is_calibrated(level):
        return []
    text = tr("The {level:g}% intervals hold {coverage:.0%} of the held-out values. ")
    text = text.format(level=100 * level, coverage=scores.coverage)
    if scores.coverage > level:
        text += tr("They are wider than they need be.")
    else:
        text += tr("They are too narrow, so do not rely on the map's uncertainty.")
    return [warning("intervals-wrong", text)]


def median_findings(samples: Samples, prediction: Prediction) -> list[Finding]:
    """A warning if the predicted means lie far above the medians, so that they are no typical values."""
    if prediction.sd is None or samples.labels or not samples.values.min() > 0:
        return []
    is_known = prediction.median > 0
    ratio = float(np.median(prediction.mean[is_known] / prediction.median[is_known])) if is_known.any() else 1.0
    text = tr(
        "Between the samples the mean is typically {ratio} times the median, because a small chance of a very high "
        "value raises it. To see where values are high or low, read the median map first. The mean is for totals."
    ).format(ratio=number(ratio, 2))
    return [warning("median-first", text)] if ratio > _FAR_ABOVE else []


def _skill(r2: float, validation: Validation, r2_nearby: float | None, has_transform_setting: bool) -> str:
    """The rest of the verdict's first sentence. One or two huge values can sink R² although the pattern is right."""
    if r2 >= _NO_SKILL:
        text = tr(" and explain {r2:.0%} of its variance").format(r2=r2)
    elif r2 >= 0:
        text = tr(", which is hardly better than using the mean everywhere")
    elif r2 >= -0.2:
        text = tr(", which is no better than using the mean everywhere")
    else:
        text = tr(", which is {times:.1f} times the miss of using the mean everywhere").format(times=(1 - r2) ** 0.5)
    if r2 < CLEAR_PATTERN and validation.folds and validation.folds.scheme == "passes":
        text += tr(". That miss includes any noise and offsets of the held-out passes themselves")
        return text if r2 >= 0 else text + tr(". Do not rely on the map's pattern midway between passes")
    if r2_nearby is not None and r2_nearby >= max(r2, 0) + CLEAR_PATTERN:
        return tr(
            "{text}. That is for the map as a whole, much of which is far from any sample. Among the samples they "
            "explain {r2_nearby:.0%}, so rely on the pattern there and not in the empty parts"
        ).format(text=text, r2_nearby=r2_nearby)
    pattern = validation.pattern()
    if pattern.r2 is not None and pattern.r2 >= max(r2, 0) + CLEAR_PATTERN:
        may_transform = has_transform_setting and not validation.scale.is_transformed
        advice = tr("check them, or try a transform") if may_transform else tr("map the median too")
        if validation.prediction.sd is None and validation.scale.is_transformed:
            advice = tr("check them")
        return tr(
            "{text}. But on {scale} they explain {r2:.0%}, so the pattern holds, and the error comes from a few "
            "extreme values: {advice}"
        ).format(text=text, scale=pattern.scale, r2=pattern.r2, advice=advice)
    return text if r2 >= _NO_SKILL else text + tr(". Do not rely on the map's pattern")


def score_table(scores: Scores, level: float) -> Table:
    """Return the scores that apply, each with its meaning. `level` is the interval's probability."""
    rows = [
        (tr("Points scored"), scores.count, ""),
        (tr("Accuracy"), scores.accuracy, tr("share of points given the right class")),
        ("ME", scores.me, tr("mean of observed minus predicted; 0 means no bias")),
        ("MAE", scores.mae, tr("mean absolute error")),
        ("RMSE", scores.rmse, tr("root mean squared error")),
        ("R²", scores.r2, tr("against the 1:1 line; 1 is perfect, 0 is no better than the mean")),
        (tr("Mean squared z-score"), scores.msdr, tr("near 1 when the standard deviations are right")),
        (tr("Coverage"), scores.coverage, tr("share inside the {level:g}% interval").format(level=100 * level)),
        ("CRPS", scores.crps, tr("error of the whole predicted distribution; lower is better")),
    ]
    return Table([tr("Score"), tr("Value"), tr("Meaning")], [row for row in rows if row[1] is not None])


def draw_observed(axes: Axes, validation: Validation) -> None:
    """Draw observed against predicted values, with the 1:1 line."""
    known = np.isfinite(validation.residuals)
    observed, predicted = validation.samples.values[known], validation.prediction.mean[known]
    plots.scatter(axes, predicted, observed)
    plots.identity_line(axes, observed, predicted)
    plots.label(axes, tr("Predicted"), tr("Observed"), tr("Observed against predicted"))


def _draw_calibration(axes: Axes, validation: Validation) -> None:
    below = 1 - validation.prediction.exceedance(validation.samples.values)
    needed = np.abs(2 * below - 1)
    nominal = np.linspace(0, 1, 41)
    covered = (needed <= nominal[:, None]).astype(float)
    if (limits := validation.samples.limits) is not None:
        chances = chances_below(limits, validation.prediction)
        covered = np.where(limits.is_censored, [chance_covered(chances, level) for level in nominal], covered)
    plots.identity_line(axes, nominal)
    axes.plot(nominal, covered[:, np.isfinite(below)].mean(axis=1), color=plots.BLUE)
    plots.label(axes, tr("Interval's probability"), tr("Share of values inside"), tr("Calibration"))


def distance_plot(folds: Folds) -> Plot:
    """Return the plot that compares the folds' distances to the nearest point with the map's and the samples'."""

    def draw(figure: Figure) -> None:
        axes = figure.add_subplot()
        curves = {
            tr("map cell to nearest sample"): folds.map_gaps,
            tr("test point to nearest training point"): folds.test_gaps,
            tr("sample to nearest other sample"): folds.sample_gaps,
        }
        for (name, gaps), colour, style in zip(curves.items(), plots.SERIES, ("-", "-", ":")):
            ordered = np.sort(np.asarray(gaps))
            axes.plot(ordered, np.linspace(0, 1, len(ordered)), style, color=colour, label=name)
        axes.legend(fontsize=8, frameon=False, loc="lower right")
        plots.label(axes, tr("Distance"), tr("Share within this distance"))

    caption = tr(
        "Spatial folds are chosen so that test points are as far from the training points as the map is from the "
        "samples."
    )
    return Plot(draw, caption, (6.5, 3.0))


def confusion_table(validation: Validation) -> Table:
    """Return the counts of predicted against observed classes, with user's and producer's accuracies."""
    labels, known = validation.samples.labels, np.isfinite(validation.prediction.mean + validation.samples.values)
    counts = np.zeros((len(labels), len(labels)), dtype=int)
    np.add.at(counts, (validation.prediction.mean[known].astype(int), validation.samples.values[known].astype(int)), 1)
    with np.errstate(invalid="ignore"):
        users, producers = np.diagonal(counts) / counts.sum(axis=1), np.diagonal(counts) / counts.sum(axis=0)
    rows = [[name, *row, accuracy] for name, row, accuracy in zip(labels, counts, users)]
    caption = tr(
        "Confusion matrix: rows are predicted and columns observed. User's accuracy is how often a mapped class is "
        "right; producer's accuracy is how often a real class is found."
    )
    rows.append([tr("Producer's accuracy"), *producers, None])
    return Table([tr("Predicted"), *labels, tr("User's accuracy")], rows, caption)


def section(validation: Validation, level: float, title: str = tr_later("Cross-validation")) -> Section:
    """Return the scores, with plots of the residuals or, for classes, the confusion matrix."""
    scores = validation.scores(level)
    blocks: list[Block] = [f"{validation.description}.", score_table(scores, level)]
    has_sd = scores.coverage is not None
    if validation.samples.is_censored.any():
        text = tr(
            "A prediction within a non-detect's limits counts as no error, and one beyond them by its distance from "
            "the limit. The plot shows non-detects at half their limit."
        )
        blocks.append(text)
    if validation.folds and validation.folds.scheme == "passes":
        text = tr("The scores include the sensor's noise and the offsets of passes, which the map smooths away.")
        blocks.append(text)

    def draw(figure: Figure) -> None:
        panels = plots.panels(figure, 3 if has_sd else 2)
        draw_observed(panels[0], validation)
        plots.point_map(panels[1], *_by_place(validation), tr("Residuals"), diverging=True)
        if has_sd:
            _draw_calibration(panels[2], validation)

    if validation.samples.labels:
        blocks.append(confusion_table(validation))
    elif scores.count:
        caption = tr("Residuals are observed minus predicted, so red is where the map is too low.")
        if has_sd:
            caption += tr(" Below the diagonal, intervals are too narrow.")
        blocks.append(Plot(draw, caption, (9, 3.2)))
    return Section(title, [*blocks, *_fold_plots(validation)])


def _by_place(validation: Validation) -> tuple[np.ndarray, np.ndarray]:
    """Each place that was tested and its mean residual, since samples at one place would hide each other."""
    tested = np.flatnonzero(np.isfinite(validation.residuals))
    _, first, place = np.unique(validation.samples.place[tested], return_index=True, return_inverse=True)
    means = np.bincount(place, validation.residuals[tested]) / np.bincount(place)
    return validation.samples.take(tested[first]).plane, means


def _fold_plots(validation: Validation) -> list[Plot]:
    return [distance_plot(validation.folds)] if validation.folds and validation.folds.map_gaps is not None else []


def brier(validation: Validation) -> float | None:
    """For probabilities: their mean squared difference from what happened (Brier, 1950)."""
    rmse = validation.scores().rmse
    return None if rmse is None else rmse**2


def probability_verdict(validation: Validation, source: str) -> list[str]:
    """Return a sentence on the Brier score, if there is one. `source` names the kind of validation."""
    score, share = brier(validation), float(np.nanmean(validation.samples.values))
    if score is None:
        return []
    text = tr(
        "{source}: the Brier score for {name} is {score:.3f}. 0 is perfect, and giving the overall share of "
        "{share:.0%} everywhere would score {baseline:.3f}."
    )
    name, baseline = validation.samples.name, share * (1 - share)
    return [text.format(source=source, name=name, score=score, share=share, baseline=baseline)]


def probability_section(validation: Validation, title: str) -> Section:
    """Return the Brier score, the reliability plot and the residuals of predicted probabilities."""
    known = np.isfinite(validation.residuals)
    predicted, observed = validation.prediction.mean[known], validation.samples.values[known]

    def draw(figure: Figure) -> None:
        axes, residuals = plots.panels(figure, 2)
        group = np.minimum((predicted * 8).astype(int), 7)
        sizes = np.bincount(group)
        across, up = (np.bincount(group, column)[sizes > 0] / sizes[sizes > 0] for column in (predicted, observed))
        plots.identity_line(axes, np.array([0.0, 1.0]))
        axes.plot(across, up, color=plots.BLUE)
        plots.mark(axes, across, up, sizes[sizes > 0])
        plots.label(axes, tr("Predicted probability"), tr("Share above the threshold"), tr("Reliability"))
        plots.point_map(residuals, validation.samples.plane, validation.residuals, tr("Residuals"), diverging=True)

    caption = tr("Reliability plot, with the number of points in each group. Sound probabilities follow the diagonal.")
    blocks: list[Block] = [f"{validation.description}.", *probability_verdict(validation, title), Plot(draw, caption)]
    return Section(title, [*blocks, *_fold_plots(validation)] if known.any() else [])
