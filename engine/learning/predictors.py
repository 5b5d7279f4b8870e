"""A formula's variables as the table that trees split."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.base import Model
from ..methods.formula import FormulaMethod
from ..methods.start import Start
from ..runtime import Finding, require, tr, tr_later
from ..runtime.dependencies import load
from ..trend.arithmetic import evaluate
from ..trend.formula import Formula, classes_of
from ..trend.syntax import Node

MOST_CLASSES = 100
FEWEST_POINTS = 8


class TreeMethod(FormulaMethod):
    """An empty formula means all the covariates, with x and y. Samples whose values are `Classes` are classified."""

    def read_formula(self, samples: Samples) -> Formula:
        """Parse the formula, and add x and y to it if it is empty or there is a `degree`.

        Parameters
        ----------
        samples : Samples
            The formula's names are checked against their covariates.

        Returns
        -------
        Formula
            Its variables are the predictors.
        """
        formula = Formula.read(self.formula, samples)
        if self.formula.strip() and not self.degree:
            return formula
        return replace(formula, terms=(*formula.terms, (Node("name", "x"),), (Node("name", "y"),)))

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        return self._fit(samples, start) if samples.labels else super()._fit_constant(samples, start)


class Predictors:
    """Numbers are standardised, because scikit-learn splits in single precision. Classes are held as their codes."""

    def __init__(self, formula: Formula, samples: Samples) -> None:
        self.place, self.class_count, places = samples.place, len(samples.labels), samples.place.max() + 1
        text = tr(
            "Too few points: trees need at least {needed}, and 50 or more to be useful; there are {count} places. Use "
            "inverse distance or a spline."
        )
        require(places >= FEWEST_POINTS, text.format(needed=FEWEST_POINTS, count=places))
        text = tr(
            "'{name}' has {count:,} different values, and classification takes at most {most}. Choose regression, or a "
            "field of classes."
        ).format(name=samples.name, count=self.class_count, most=MOST_CLASSES)
        require(self.class_count <= MOST_CLASSES, text)
        self.formula, self.nodes, self.levels = formula, formula.variables, formula.class_levels(samples)
        require(self.nodes, tr("The formula has no predictors. Name some, or leave it empty."))
        self.names = [str(node) for node in self.nodes]
        self.is_class = np.array([node in self.levels for node in self.nodes])
        raw = self._raw(samples)
        self.centre = np.where(self.is_class, 0.0, raw.mean(axis=0))
        self.scale = np.where(self.is_class | (np.ptp(raw, axis=0) == 0), 1.0, raw.std(axis=0))
        self.table = self.at(samples)
        standardised = (samples.values - samples.values.mean()) / (samples.values.std() or 1.0)
        self.target = samples.values if self.class_count else on_binary_grid(standardised)

    def _raw(self, locations: Locations) -> np.ndarray:
        columns = [
            classes_of(node, locations).codes_in(self.levels[node]) if is_class else evaluate(node, locations)
            for node, is_class in zip(self.nodes, self.is_class)
        ]
        return np.column_stack(columns)

    def at(self, locations: Locations) -> np.ndarray:
        """The table at these places: a column for each predictor, standardised, in single precision."""
        return np.ascontiguousarray(
            np.clip((self._raw(locations) - self.centre) / self.scale, -1e30, 1e30), dtype=np.float32
        )

    def metric(self, table: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """Coordinates in which distance measures unlikeness. Different classes are one weight apart."""
        columns = [
            (column[:, None] == np.arange(len(self.levels[node]))) * (weight / 2**0.5)
            if node in self.levels
            else column * weight
            for node, column, weight in zip(self.nodes, table.T.astype(float), weights)
        ]
        return np.column_stack(columns)


def on_binary_grid(standardised: np.ndarray) -> np.ndarray:
    """Rounded so that sums are exact, and splits that tie are decided the same way in any units."""
    return np.round(standardised * 2**16) / 2**16


class Tree:
    """A scikit-learn tree that splits class covariates as classes.

    Each one's classes are put in the order of their response among the tree's own rows, in which the best division
    into two sets is a threshold (Breiman and others, 1984). The codes that they came with play no part.
    """

    def __init__(self, predictors: Predictors, rows: np.ndarray, target: np.ndarray, **settings: Any) -> None:
        table, target = predictors.table[rows], target[rows]
        self.orders: dict[int, np.ndarray] = {}
        for column in np.flatnonzero(predictors.is_class).tolist():
            levels = len(predictors.levels[predictors.nodes[column]])
            self.orders[column] = _class_order(table[:, column].astype(int), levels, target, predictors.class_count)
        trees = load("sklearn.tree")
        kind = _unchecked(trees.DecisionTreeClassifier if predictors.class_count else trees.DecisionTreeRegressor)
        self.nodes = kind(**settings).fit(self._encoded(table), target, check_input=False).tree_

    def _encoded(self, table: np.ndarray) -> np.ndarray:
        table = table.copy() if self.orders else table
        for column, order in self.orders.items():
            table[:, column] = order.take(table[:, column].astype(np.intp))
        return table

    def leaves(self, table: np.ndarray) -> np.ndarray:
        """The number of the leaf in which each row of the predictors' `table` ends."""
        return np.asarray(self.nodes.apply(self._encoded(table)))

    def passes(self, table: np.ndarray) -> Any:
        """A sparse matrix of rows by the nodes that they pass through."""
        return self.nodes.decision_path(self._encoded(table))

    def children(self, node: int) -> tuple[int, ...]:
        """The node's left and right child; empty for a leaf."""
        left, right = int(self.nodes.children_left[node]), int(self.nodes.children_right[node])
        return () if left < 0 else (left, right)

    def condition(self, predictors: Predictors, node: int, is_left: bool) -> str:
        """The test that leads from `node` to its left or its right child, in the user's units and labels."""
        column, threshold = int(self.nodes.feature[node]), float(self.nodes.threshold[node])
        name = predictors.names[column]
        if column not in self.orders:
            limit = threshold * predictors.scale[column] + predictors.centre[column]
            return f"{name} {'≤' if is_left else '>'} {limit:.6g}"
        labels = np.array(predictors.levels[predictors.nodes[column]])[(self.orders[column] <= threshold) == is_left]
        return f"{name} in {{{', '.join(labels)}}}"


@cache
def _unchecked(estimator: type) -> type:
    """Checking its own settings takes scikit-learn longer than growing a small tree, and holds the GIL."""
    return type(estimator.__name__, (estimator,), {"_validate_params": lambda _: None})


def _class_order(codes: np.ndarray, levels: int, target: np.ndarray, class_count: int) -> np.ndarray:
    """For a response of classes, along the first principal component of their shares (Coppersmith and others, 1999)."""
    counts = np.bincount(codes, minlength=levels)
    if class_count:
        joint = np.bincount(codes * class_count + target.astype(int), minlength=levels * class_count)
        joint = joint.reshape(levels, -1)
        shares = (joint / np.maximum(counts, 1)[:, None] - joint.sum(axis=0) / len(codes)) * (counts > 0)[:, None]
        axis = np.linalg.eigh((shares.T * counts) @ shares)[1][:, -1]
        response = shares @ axis * np.sign(axis @ np.sqrt(np.arange(class_count) + 1))
    else:
        response = np.bincount(codes, target - target.mean(), levels) / np.maximum(counts, 1)
    return np.unique(response.round(9), return_inverse=True)[1].astype(np.float32)


class TreeModel(Model):
    """The base of the fitted trees and forests. It predicts only where all the `predictors` are defined."""

    def __init__(self, method: TreeMethod, samples: Samples) -> None:
        super().__init__(method, samples)
        self.predictors = Predictors(method.read_formula(samples), samples)

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self.predictors.formula.defined(locations, self.predictors.levels, tallies)

    def responses(self) -> np.ndarray:
        """What a leaf averages: the values, or an indicator of each class."""
        values = self.samples.values[:, None]
        return (values == np.arange(len(self.samples.labels))).astype(float) if self.samples.labels else values

    def classified(self, probabilities: np.ndarray) -> Prediction:
        """`mean` is the position in `samples.labels`, and the layer "class" is the value on the map."""
        best = probabilities.argmax(axis=1)
        layers = {"class": np.array(list(self.class_values()), dtype=float)[best], "probabilities": probabilities}
        return Prediction(best.astype(float), layers=layers)

    def band_names(self, layer: str) -> list[str]:
        """The bands of "probabilities" are named after the classes, and that of "class" after the variable."""
        if layer == "probabilities" and self.samples.labels:
            return list(self.samples.labels)
        return super().band_names("mean" if layer == "class" else layer)

    def value_labels(self, layer: str) -> dict[int, str]:
        """What the cell values of "class" and of "applicability" mean; empty for other layers."""
        if layer == "applicability":
            return {0: tr_later("unlike any sample"), 1: tr_later("applicable")}
        return self.class_values() if layer == "class" else {}
