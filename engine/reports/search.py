"""The plot of a one-dimensional search."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..runtime import tr
from . import plots
from .document import Plot


def search_plot(
    scores: Mapping[float, float], chosen: float, setting: str, criterion: str, is_logarithmic: bool = True
) -> Plot:
    """Return the plot of `scores` by the value tried. `setting` and `criterion` label the axes.

    If `is_logarithmic`, a wide range of values gets a logarithmic axis.
    """

    def draw(figure: plots.Figure) -> None:
        axes = figure.add_subplot()
        tried, found = np.array(sorted(item for item in scores.items() if np.isfinite(item[1]))).T
        shown = found <= found.min() + 4 * (np.median(found) - found.min())
        axes.plot(tried[shown], found[shown], ".-" if len(tried) < 50 else "-", color=plots.BLUE)
        axes.axvline(chosen, color=plots.RED)
        if is_logarithmic and tried[shown].max() > 30 * tried[shown].min():
            axes.set_xscale("log")
        plots.label(axes, setting, criterion)

    text = tr("{criterion} against the {setting}, with the choice in red.")
    return Plot(draw, text.format(criterion=criterion, setting=setting.lower()), (6, 3))
