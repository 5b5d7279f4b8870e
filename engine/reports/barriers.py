"""Kriging with barriers in reports."""

from __future__ import annotations

import numpy as np

from ..methods.base import Model
from ..numerics.linear import spread_sample
from ..runtime import number, tr
from . import plots
from .document import Plot, Section

# A smaller difference in RMSE than this share is within the noise of a cross-validation.
_NOTABLE = 0.02


def gain_sentence(ours: float, theirs: float) -> str:
    """Return whether the barriers helped, given the RMSE with them and without."""
    scores = tr("Validated in the same way, the RMSE is {ours} with them and {theirs} by ordinary kriging.")
    scores = scores.format(ours=number(ours), theirs=number(theirs))
    if ours < (1 - _NOTABLE) * theirs:
        text = tr("The barriers helped: they cut the error by {gain:.0%}. {scores}")
        return text.format(gain=1 - ours / theirs, scores=scores)
    text = tr(
        "The barriers made little difference at the samples. {scores} They may still matter where there are none."
    )
    if ours > (1 + _NOTABLE) * theirs:
        text = tr("The barriers did not help at the samples. {scores} Keep them only if you know that they are real.")
    return text.format(scores=scores)


def sections(model: Model) -> list[Section]:
    """Return the picture of the samples among the barriers, as the method saw them."""
    barriers, samples = model.method.barriers, model.samples
    if barriers is None or not len(barriers.walls):
        return []

    def draw(figure: plots.Figure) -> None:
        axes = plots.panels(figure, 1)[0]
        plots.point_map(axes, samples.coordinates, samples.values, tr("Samples and barriers"))
        shown = np.vstack([samples.coordinates, barriers.outline.starts])
        pad = 0.04 * np.ptp(shown, axis=0).max()
        for segments, colour in ((barriers.shores, plots.BLUE), (barriers.lines, plots.RED)):
            some = spread_sample(len(segments), 100_000)
            path = np.stack([segments.starts[some], segments.ends[some], np.full((len(some), 2), np.nan)], axis=1)
            axes.plot(*path.reshape(-1, 2).T, color=colour, linewidth=1.2)
        axes.set_xlim(shown[:, 0].min() - pad, shown[:, 0].max() + pad)
        axes.set_ylim(shown[:, 1].min() - pad, shown[:, 1].max() + pad)

    caption = tr("Shores are blue and barrier lines red. Values carry around them, and not across.")
    return [Section(tr("Barriers"), [Plot(draw, caption, (6.5, 4.6))])]
