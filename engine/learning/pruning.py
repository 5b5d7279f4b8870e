"""What is left of some trees for rows whose predictors all lie within a box."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .predictors import Tree
from .row_sets import column_of, sort_keys

_LEAF = -1


class Splits(NamedTuple):
    """The splits that cut the box, each with its `test` as a sort key and with `depth` others above it.

    Split i divides its `branch` into the branches 2i, on the left, and 2i + 1. Branch -1 is a whole tree.
    """

    tree: np.ndarray
    branch: np.ndarray
    depth: np.ndarray
    test: np.ndarray


class Pruned(NamedTuple):
    """The `splits`, and the `leaves` that remain with their `branches`. Tree t has those from `starts[t]` on."""

    splits: Splits
    leaves: np.ndarray
    branches: np.ndarray
    starts: np.ndarray


class Nodes:
    """The nodes of all the `trees` in one numbering, so that they can be descended together."""

    def __init__(self, trees: Sequence[Tree]) -> None:
        self._roots = np.cumsum([0, *(tree.nodes.node_count for tree in trees)])
        self._left, self._right = np.empty((2, self._roots[-1]), dtype=np.int32)
        self._tests = np.empty(self._roots[-1], dtype=np.int64)
        for tree, root, end in zip(trees, self._roots, self._roots[1:]):
            left, right = tree.nodes.children_left, tree.nodes.children_right
            self._left[root:end], self._right[root:end] = left + root, right + root
            tests = sort_keys(tree.nodes.feature, _rounded_down(tree.nodes.threshold))
            self._tests[root:end] = np.where(left < 0, _LEAF, tests)

    def within(self, lowest: np.ndarray, highest: np.ndarray, most_splits: float) -> Pruned | None:
        """None if more than `most_splits` would remain. The box is given as sort keys, by tree and column."""
        count, width = lowest.shape
        front = np.array([self._roots[:-1], np.arange(count), np.full(count, -1), np.zeros(count, dtype=int)])
        splits, ends, found = [], [], 0
        while front.size:
            node, tree, branch, depth = front
            test = self._tests.take(node)
            is_leaf, bound = test == _LEAF, tree * width + column_of(test)
            goes_left, goes_right = test >= lowest.take(bound), (test < highest.take(bound)) & ~is_leaf
            cuts = np.flatnonzero(goes_left & goes_right)
            ends.append(front.compress(is_leaf, axis=1))
            splits.append(np.vstack([front[1:].take(cuts, axis=1), test[cuts]]))
            branch[cuts], depth[cuts] = 2 * (found + np.arange(len(cuts))), depth[cuts] + 1
            found += len(cuts)
            if found > most_splits:
                return None
            left = front.compress(goes_left, axis=1)
            branch[cuts] += 1
            right = front.compress(goes_right, axis=1)
            left[0], right[0] = self._left.take(left[0]), self._right.take(right[0])
            front = np.hstack([left, right])
        ended = np.hstack(ends)
        node, tree, branch = ended[:3].take(np.argsort(ended[1].astype(np.int16), kind="stable"), axis=1)
        starts = np.searchsorted(tree, np.arange(count + 1))
        return Pruned(Splits(*np.hstack(splits)), node - self._roots[tree], branch, starts)


def _rounded_down(thresholds: np.ndarray) -> np.ndarray:
    """To single precision, which leaves every single-precision value on the same side."""
    nearest = thresholds.astype(np.float32)
    return np.where(nearest > thresholds, np.nextafter(nearest, np.float32(-np.inf)), nearest)
