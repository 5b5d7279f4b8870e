"""Rules with linear models in their leaves, after Quinlan's M5 and Cubist. It does not give Cubist's numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.start import Start
from ..numerics.linear import row_dots, spread_sample
from ..numerics.neighbours import Neighbourhood, SearchTree
from ..runtime import checkpoint, require, tr, tr_later
from ..runtime.progress import chunks
from .decision_tree import MOST_ROWS
from .predictors import Predictors, Tree, TreeMethod, TreeModel, on_binary_grid

MOST_INSTANCES = 9
_MOST_LEAVES = 100
_MOST_REPEATS = 200
_SMOOTHING = 15.0
_EXTRAPOLATION = 0.1


@dataclass(frozen=True)
class ModelTree(TreeMethod):
    """Rules with a linear model in each leaf, after Quinlan's (1992) M5 and Cubist. It does not give Cubist's numbers.

    It needs scikit-learn, predicts numbers only, and gives no standard deviation. The model's result "rules" is the
    first committee's rules, as text.

    Parameters
    ----------
    formula : str
        The predictors, joined by +, such as "dist + soil". Empty means all the samples' covariates, with x and y.
    degree : int
        Above 0, x and y are added to the formula's predictors.
    committees : int
        How many sets of rules are averaged, from 1 to 100. Each corrects the one before.
    instances : int, optional
        How many of the most similar samples adjust the prediction by their residuals, from 0 to 9. By default it is
        chosen from the samples.
    seed : int
        Decides ties between splits.

    Raises
    ------
    GeostatError
        If a setting is out of range or, from `fit`, if the values are classes or there are fewer than eight places.

    Examples
    --------
    >>> from geostatmap.engine import ModelTree, Samples
    >>> places = [[x, y] for x in range(0, 100, 10) for y in range(0, 100, 10)]
    >>> samples = Samples(places, [2 + x / 10 for x, y in places])
    >>> ModelTree(committees=1).fit(samples).predict([[30, 55]]).mean.round(1).tolist()
    [5.0]
    """

    formula: str = ""
    degree: int = 0
    committees: int = 10
    instances: int | None = None
    seed: int = 0

    title = tr_later("Model tree")
    has_uncertainty = False

    def __post_init__(self) -> None:
        text = tr("The number of committees must be from 1 to 100, not {committees}.")
        require(1 <= self.committees <= 100, text.format(committees=self.committees))
        text = tr("The number of instances must be from 0 to {most}.")
        require(0 <= (self.instances or 0) <= MOST_INSTANCES, text.format(most=MOST_INSTANCES))

    def _fit(self, samples: Samples, start: Start) -> ModelTreeModel:
        return ModelTreeModel(self, samples)


def _regression(terms: np.ndarray, target: np.ndarray) -> tuple[np.ndarray, float]:
    """Least squares, dropping weak terms one at a time: coefficients, and the sum of squared leave-one-out errors."""
    count = len(target)
    centre, mean = terms.sum(axis=0) / count, target.sum() / count
    centred, rest = terms - centre, target - mean
    gram, right, total = centred.T @ centred, centred.T @ rest, float(rest @ rest)
    gram.flat[:: len(gram) + 1] += 1e-6 * count
    kept = (terms != terms[0]).any(axis=0).nonzero()[0]
    inverse = np.linalg.inv(gram[kept][:, kept])
    slopes = inverse @ right[kept]
    while len(kept):
        gains = slopes**2 / inverse.diagonal()
        weakest, noise = gains.argmin(), (total - slopes @ right[kept]) / max(count - len(kept) - 1, 1)
        if gains[weakest] > 2 * noise and count > 2 * len(kept) + 1:
            break
        kept = kept[kept != kept[weakest]]
        inverse = np.linalg.inv(gram[kept][:, kept])
        slopes = inverse @ right[kept]
    coefficients, used = np.zeros(len(centre) + 1), centred[:, kept]
    coefficients[0], coefficients[1 + kept] = mean - centre[kept] @ slopes, slopes
    errors = (rest - used @ slopes) / np.maximum(1 - 1 / count - row_dots(used @ inverse, used), 0.05)
    return coefficients, float(errors @ errors)


class RuleSet:
    """One tree, with a regression at every node, pruned and smoothed into one linear model for each leaf."""

    def __init__(self, predictors: Predictors, rows: np.ndarray, target: np.ndarray, seed: int) -> None:
        self._numeric = ~predictors.is_class
        smallest = max(min(2 * int(self._numeric.sum()) + 6, len(rows) // 3), len(rows) // 500)
        limits = {"min_samples_leaf": smallest, "max_leaf_nodes": _MOST_LEAVES}
        self.tree = Tree(predictors, rows, on_binary_grid(target), random_state=seed, **limits)
        passes = self.tree.passes(predictors.table[rows]).tocsc()
        members = [rows[own] for own in np.split(passes.indices, passes.indptr[1:-1])]
        terms = predictors.table[:, self._numeric].astype(float)
        fits, errors = map(list, zip(*(_regression(terms[own], target[own]) for own in members)))
        self.sizes = np.array([len(own) for own in members])
        self.splits = np.zeros(len(fits), dtype=bool)
        for node in reversed(range(len(fits))):
            # The split point was chosen on these rows too, which costs about two parameters.
            below = sum(errors[child] for child in self.tree.children(node)) * (1 + 4 / self.sizes[node])
            if self.tree.children(node) and below < errors[node] * (1 - 1e-6):
                errors[node], self.splits[node] = below, True
        self.coefficients, self.limits = np.zeros((len(fits), terms.shape[1] + 1)), np.zeros((len(fits), 2))
        self.paths: dict[int, list[int]] = {}
        self._finish([0], fits, target, members)

    def _finish(self, path: list[int], fits: list[np.ndarray], target: np.ndarray, members: list[np.ndarray]) -> None:
        node = path[-1]
        if self.splits[node]:
            for child in self.tree.children(node):
                self._finish([*path, child], fits, target, members)
            return
        blended = fits[node]
        for child, parent in zip(path[:0:-1], path[-2::-1]):
            blended = (self.sizes[child] * blended + _SMOOTHING * fits[parent]) / (self.sizes[child] + _SMOOTHING)
        self.paths[node], margin = path, _EXTRAPOLATION * np.ptp(target)
        beneath = [node]
        for descendant in beneath:
            beneath += self.tree.children(descendant)
        self.coefficients[beneath] = blended
        self.limits[beneath] = target[members[node]].min() - margin, target[members[node]].max() + margin

    def predict(self, table: np.ndarray) -> np.ndarray:
        """The linear model of each row's leaf, kept near the range of that leaf's training values."""
        checkpoint()
        leaves = self.tree.leaves(table)
        coefficients = self.coefficients[leaves]
        linear = coefficients[:, 0] + row_dots(coefficients[:, 1:], table[:, self._numeric])
        return np.clip(linear, *self.limits[leaves].T)


class ModelTreeModel(TreeModel):
    """The mean of the `committees`, corrected by the residuals of the `instances` most similar samples."""

    def __init__(self, method: ModelTree, samples: Samples) -> None:
        super().__init__(method, samples)
        predictors = self.predictors
        self._centre, self._spread = float(samples.values.mean()), float(samples.values.std())
        values, rows = (samples.values - self._centre) / self._spread, spread_sample(len(samples), MOST_ROWS)
        self.committees: list[RuleSet] = []
        target, total = values, np.zeros(len(values))
        for number in range(method.committees):
            checkpoint(number / method.committees)
            self.committees.append(RuleSet(predictors, rows, target, method.seed))
            fitted = self.committees[-1].predict(predictors.table)
            target, total = 2 * values - fitted, total + fitted
        self._residuals = values - total / method.committees
        self._tree = SearchTree(self._places(predictors.table))
        checked = spread_sample(len(samples), 3000)
        counts = range(min(MOST_INSTANCES, len(samples) - 1) + 1)
        errors = [
            np.mean((self._residuals[checked] - self._correction(predictors.table[checked], k, checked)) ** 2)
            for k in counts
        ]
        # These residuals are in-sample, which understates what the correction gains; hence the allowance.
        helpful = int(np.argmin(errors[1:])) + 1
        automatic = helpful if errors[helpful] < 1.05 * errors[0] else 0
        self.instances = min(automatic if method.instances is None else method.instances, counts[-1])
        self._variance = float(errors[self.instances]) * self._spread**2

    def _places(self, table: np.ndarray) -> np.ndarray:
        return self.predictors.metric(table, np.ones(table.shape[1]))

    def _correction(self, table: np.ndarray, count: int, own: np.ndarray | None = None) -> np.ndarray:
        """The rules' errors at the most similar samples, weighted as in Cubist."""
        correction = np.zeros(len(table))
        for part in chunks(len(table) if count else 0, 5000):
            distance, near = self._most_similar(table[part], count, None if own is None else own[part])
            correction[part] = np.average(self._residuals[near], axis=1, weights=1 / (distance + 0.5))
        return correction

    def _most_similar(self, table: np.ndarray, count: int, own: np.ndarray | None) -> tuple[np.ndarray, np.ndarray]:
        """Distances and rows. Rows at the place of `own` sort last, since they would give the answer away."""
        place = self.predictors.place
        spare = 0 if own is None else min(int(np.bincount(place).max()), _MOST_REPEATS, len(place) - count)
        distance, near = Neighbourhood(count).search(self._tree, self._places(table), count + spare)
        if own is None:
            return distance, near
        others = np.argsort(place[near] == place[own, None], axis=1, kind="stable")[:, :count]
        return np.take_along_axis(distance, others, 1), np.take_along_axis(near, others, 1)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        table = self.predictors.at(locations)
        mean = sum(rules.predict(table) for rules in self.committees) / len(self.committees)
        corrected = mean + self._correction(table, self.instances)
        return Prediction(self._centre + self._spread * corrected, within=self._variance)

    def rules(self, committee: int = 0) -> list[str]:
        """One committee's rules as text, each with its conditions and its equation, in the user's units."""
        rules, predictors, lines = self.committees[committee], self.predictors, []
        numeric = np.flatnonzero(~predictors.is_class)
        for number, (leaf, path) in enumerate(rules.paths.items(), 1):
            steps = ((node, child == rules.tree.children(node)[0]) for node, child in zip(path, path[1:]))
            conditions = " and ".join(rules.tree.condition(predictors, node, is_left) for node, is_left in steps)
            slopes = self._spread * rules.coefficients[leaf, 1:] / predictors.scale[numeric]
            constant = self._centre + self._spread * rules.coefficients[leaf, 0] - slopes @ predictors.centre[numeric]
            terms = "".join(
                f" {'-' if b < 0 else '+'} {abs(b):.6g} {predictors.names[at]}" for b, at in zip(slopes, numeric) if b
            )
            head, then = f"if {conditions}" if conditions else "always", f"{self.samples.name} = {constant:.6g}{terms}"
            lines.append(f"Rule {number} ({rules.sizes[leaf]:,} points): {head}\n    then {then}")
        return lines

    def results(self) -> dict[str, Any]:
        """The first committee's "rules", as one text."""
        return {"rules": "\n".join(self.rules())}

    def summary(self) -> list[str]:
        """A line with the numbers of committees, rules and instances."""
        text = tr(
            "Committees: {count}; rules in the first: {rules}; nearest instances for the correction: {instances}. The "
            "method follows Cubist's ideas and does not give its numbers."
        )
        return [text.format(count=len(self.committees), rules=len(self.committees[0].paths), instances=self.instances)]
