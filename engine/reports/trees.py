"""Decision trees and model trees in reports."""

from __future__ import annotations

import textwrap

import numpy as np

from ..learning.decision_tree import DecisionTreeModel
from ..learning.model_tree import ModelTreeModel
from ..runtime import tr
from . import plots
from .document import Block, Code, Plot, Section

_MOST_DRAWN_LEAVES = 11
_MOST_PRINTED_COMMITTEES = 3


def _draw_tree(axes: plots.Axes, model: DecisionTreeModel) -> None:
    """The largest nodes are opened first, until the page is full."""
    ends, opened = [0], set()
    while len(ends) < _MOST_DRAWN_LEAVES and (closed := [node for node in ends if model.children(node)]):
        node = max(closed, key=lambda node: model.grown.sizes[node])
        opened.add(node)
        ends[ends.index(node) : ends.index(node) + 1] = model.children(node)

    def draw(node: int, depth: int) -> float:
        more = " …" if model.children(node) else ""
        text, colour = f"{model.answer(node)}{more}\nn={model.grown.sizes[node]}", "#fdf0d0"
        if node in opened:
            below = [draw(child, depth + 1) for child in model.children(node)]
            heights = [-depth - 1, -depth, -depth, -depth - 1]
            axes.plot(np.repeat(below, 2), heights, color=plots.GREY, linewidth=1, zorder=1)
            text, colour = textwrap.fill(textwrap.shorten(model.condition(node), 50), 18), "#e3f0f8"
        across = float(np.mean(below)) if node in opened else ends.index(node)
        box = {"boxstyle": "round", "facecolor": colour, "edgecolor": plots.GREY}
        axes.text(across, -depth, plots.plain(text), ha="center", va="center", fontsize=8, bbox=box)
        return across

    draw(0, 0)
    axes.set_xlim(-0.7, len(ends) - 0.3)
    axes.margins(y=0.12)
    axes.set_axis_off()


def decision_sections(model: DecisionTreeModel) -> list[Section]:
    """Return the tree, drawn and as text, and the error curve by which it was pruned."""

    def curve(figure: plots.Figure) -> None:
        axes = figure.add_subplot()
        shown = np.union1d(np.unique(model.leaf_counts, return_index=True)[1], [model.choice])
        leaves, errors, margins = model.leaf_counts[shown], model.errors[shown], model.error_margins[shown]
        axes.errorbar(leaves, errors, margins, fmt="o-", markersize=3, color=plots.BLUE)
        axes.axvline(model.leaf_counts[model.choice], color=plots.RED)
        plots.label(axes, tr("Leaves"), tr("Share misclassified") if model.samples.labels else tr("Mean squared error"))

    caption = tr(
        "Where a condition holds, go left. Leaves marked … are split further; the text below has the whole tree."
    )
    tree = Plot(lambda figure: _draw_tree(figure.add_subplot(), model), caption, (9, 4.6))
    pruning = Plot(curve, tr("Cross-validated error against the size of the tree, with the choice in red."), (6, 3))
    return [Section(tr("Tree"), [tree, Code("\n".join(model.outline()))]), Section(tr("Pruning"), [pruning])]


def rule_sections(model: ModelTreeModel) -> list[Section]:
    """Return the section with the rules of a model tree's first few committees."""
    blocks: list[Block] = [
        tr(
            "The prediction is the mean over all committees of the rule that applies, kept near the range of that "
            "rule's points, plus the instance correction. Each rule's model is already smoothed with those above it."
        )
    ]
    for number in range(min(len(model.committees), _MOST_PRINTED_COMMITTEES)):
        heading = tr("Committee {number} of {count}:").format(number=number + 1, count=len(model.committees))
        blocks += [heading, Code("\n".join(model.rules(number)))]
    return [Section(tr("Rules"), blocks)]
