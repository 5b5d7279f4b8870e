"""A single tree, pruned by cross-validation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..runtime import checkpoint, tr, tr_later
from .predictors import Predictors, Tree, TreeMethod, TreeModel

MOST_ROWS = 100_000
_MOST_LEAVES = 256
_FOLDS = 10
# rpart's cp: the share of the root's error that a leaf must save. The last keeps the root alone.
_COMPLEXITIES = np.geomspace(1e-4, 1.0, 41)


@dataclass(frozen=True)
class DecisionTree(TreeMethod):
    """One regression or classification tree (Breiman and others, 1984), pruned by 10-fold cross-validation.

    It needs scikit-learn, and gives no standard deviation. The model's results are "leaves", their number, and "rules",
    the tree as text.

    Samples whose values are `Classes` are classified. A prediction's `mean` is then a position in their `labels`, its
    layer "class" is the value on the map, and its layer "probabilities" has a column for each class.

    Parameters
    ----------
    formula : str
        The predictors, joined by +, such as "dist + soil". Empty means all the samples' covariates, with x and y.
    degree : int
        Above 0, x and y are added to the formula's predictors.
    seed : int
        Decides the folds, and ties between splits.

    Raises
    ------
    GeostatError
        From `fit`, if there are fewer than eight places or more than 100 classes.

    Examples
    --------
    >>> from geostatmap.engine import DecisionTree, Samples
    >>> places = [[x, y] for x in range(0, 100, 10) for y in range(0, 100, 10)]
    >>> samples = Samples(places, [1.0 if x < 50 else 5.0 for x, y in places])
    >>> model = DecisionTree().fit(samples)
    >>> model.predict([[20, 50], [80, 50]]).mean.round(2).tolist()
    [1.0, 5.0]
    >>> model.results()["leaves"]
    2
    """

    formula: str = ""
    degree: int = 0
    seed: int = 0

    title, takes_classes = tr_later("Decision tree"), True
    has_uncertainty = False

    def _fit(self, samples: Samples, start: Start) -> DecisionTreeModel:
        return DecisionTreeModel(self, samples)


class _Grown:
    """A full tree. `stops[c, node]` is the node whose answer holds for `node` when pruned to complexity `c`."""

    def __init__(self, predictors: Predictors, responses: np.ndarray, rows: np.ndarray, seed: int) -> None:
        checkpoint()
        # rpart's smallest leaf and smallest split, less for small samples.
        leaf = int(np.clip(len(rows) // 15, 1, 7))
        limits = {"min_samples_leaf": leaf, "min_samples_split": max(2, 3 * leaf - 1), "max_leaf_nodes": _MOST_LEAVES}
        self.tree = Tree(predictors, rows, predictors.target, random_state=seed, **limits)
        passes = self.tree.passes(predictors.table[rows]).T
        self.sizes = np.asarray(passes.sum(axis=1)).ravel()
        self.means = passes @ responses[rows] / self.sizes[:, None]
        risk = self.sizes * (1 - self.means.max(axis=1) if predictors.class_count else self.tree.nodes.impurity)
        cost = risk[None] + _COMPLEXITIES[:, None] * risk[0]
        self.splits = np.zeros(cost.shape, dtype=bool)
        parents = [node for node in range(len(risk)) if self.tree.children(node)]
        for node in reversed(parents):
            below = cost[:, list(self.tree.children(node))].sum(axis=1)
            self.splits[:, node] = below < cost[:, node] * (1 - 1e-12)
            cost[:, node] = np.minimum(below, cost[:, node])
        self.stops = np.zeros(cost.shape, dtype=np.intp)
        for node in parents:
            self.splits[:, node] &= self.stops[:, node] == node
            for child in self.tree.children(node):
                self.stops[:, child] = np.where(self.splits[:, node], child, self.stops[:, node])


class DecisionTreeModel(TreeModel):
    """A `grown` tree, pruned to the complexity `choice`, which has the least of the cross-validated `errors`."""

    def __init__(self, method: DecisionTree, samples: Samples) -> None:
        super().__init__(method, samples)
        predictors, responses, rows = self.predictors, self.responses(), spread_sample(len(samples), MOST_ROWS)
        place = np.unique(predictors.place[rows], return_inverse=True)[1]
        folds = (np.random.default_rng(method.seed).permutation(place.max() + 1) % _FOLDS)[place]
        losses = np.empty((len(_COMPLEXITIES), len(rows)))
        for fold in np.unique(folds):
            checkpoint(fold / _FOLDS)
            grown, test = _Grown(predictors, responses, rows[folds != fold], method.seed), rows[folds == fold]
            answers = grown.means.argmax(axis=1) if samples.labels else grown.means[:, 0]
            errors = answers[grown.stops[:, grown.tree.leaves(predictors.table[test])]] - samples.values[test]
            losses[:, folds == fold] = errors != 0 if samples.labels else errors**2
        self.errors, self.error_margins = losses.mean(axis=1), losses.std(axis=1) / len(rows) ** 0.5
        # Of equally good trees, the smallest.
        self.choice = int(np.flatnonzero(self.errors <= self.errors.min() * (1 + 1e-9))[-1])
        self.grown = _Grown(predictors, responses, rows, method.seed)
        self.leaf_counts = self.grown.splits.sum(axis=1) + 1

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        means = self.grown.means[self.grown.stops[self.choice, self.grown.tree.leaves(self.predictors.at(locations))]]
        if self.samples.labels:
            return self.classified(means)
        return Prediction(means[:, 0], within=self.errors[self.choice])

    def children(self, node: int) -> tuple[int, ...]:
        """The node's left and right child in the pruned tree; empty for a leaf."""
        return self.grown.tree.children(node) if self.grown.splits[self.choice, node] else ()

    def condition(self, node: int, is_left: bool = True) -> str:
        """In words, the test that sends a place from `node` to its left child, or else to its right."""
        return self.grown.tree.condition(self.predictors, node, is_left)

    def answer(self, node: int) -> str:
        """What the node predicts, as text: its commonest class, or its mean."""
        means = self.grown.means[node]
        return self.samples.labels[means.argmax()] if self.samples.labels else f"{means[0]:.4g}"

    def outline(self, node: int = 0, condition: str = "all", depth: int = 0) -> list[str]:
        """The tree as indented lines."""
        leaf_mark = "" if self.children(node) else " *"
        lines = [f"{'  ' * depth}{condition}: {self.answer(node)} (n={self.grown.sizes[node]}){leaf_mark}"]
        for position, child in enumerate(self.children(node)):
            lines += self.outline(child, self.condition(node, position == 0), depth + 1)
        return lines

    def results(self) -> dict[str, Any]:
        """The number of "leaves", and the "rules" as indented text in which a star marks a leaf."""
        return {"leaves": int(self.leaf_counts[self.choice]), "rules": "\n".join(self.outline())}

    def summary(self) -> list[str]:
        """A line on the size of the pruned tree and its first split."""
        if not self.children(0):
            return [tr("No split survived cross-validation, so the map is one value.")]
        text = tr("Pruned by {folds}-fold cross-validation to {leaves} leaves. First split: {condition}.")
        return [text.format(folds=_FOLDS, leaves=self.leaf_counts[self.choice], condition=self.condition(0))]
