"""Sending a block of similar rows through many trees at once, as sets.

Neighbouring cells of a map have similar predictors, so few of a tree's splits divide them. Only those are applied,
each to all the rows together. The leaves are exactly those that a walk down the tree finds.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..runtime import checkpoint
from ..runtime.progress import chunks
from .predictors import Tree
from .pruning import Nodes, Pruned, Splits
from .row_sets import Selections, column_of, holders, sort_keys

BLOCK = 4096
MOST_TREES = 500
_MOST_CLASSES = 64
_SPLITS_AT_ONCE = 4000
_VALUES_AT_ONCE = 131_072


class Sieve:
    """For at most `MOST_TREES` of the `trees` of one forest. Each has a row of `values` for each of its nodes."""

    def __init__(self, trees: Sequence[Tree], values: Sequence[np.ndarray]) -> None:
        self._nodes, self._values = Nodes(trees), values
        self._class_keys = {
            column: sort_keys(column, np.array([tree.orders[column] for tree in trees])) for column in trees[0].orders
        }

    def answers(self, block: np.ndarray) -> Iterator[np.ndarray] | None:
        """The leaves' values by tree and row of the `block`, a few trees at a time; None if walking is faster."""
        count, most_splits = len(self._values), _affordable_splits(len(self._values), *block.shape)
        codes = {column: np.unique(block[:, column]).astype(np.intp) for column in self._class_keys}
        if most_splits < 0 or any(len(present) > _MOST_CLASSES for present in codes.values()):
            return None
        box = sort_keys(np.arange(block.shape[1]), np.array([block.min(axis=0), block.max(axis=0)]))
        lowest, highest = np.repeat(box[:, None], count, axis=1)
        class_keys = {column: keys[:, codes[column]] for column, keys in self._class_keys.items()}
        for column, keys in class_keys.items():
            lowest[:, column], highest[:, column] = keys.min(axis=1), keys.max(axis=1)
        pruned = self._nodes.within(lowest, highest, most_splits)
        if pruned is None:
            return None
        return self._looked_up(pruned, _leaf_positions(pruned, block, class_keys))

    def _looked_up(self, pruned: Pruned, positions: np.ndarray) -> Iterator[np.ndarray]:
        starts = pruned.starts.tolist()
        values = np.concatenate(
            [own.take(pruned.leaves[start:stop], axis=0) for own, start, stop in zip(self._values, starts, starts[1:])]
        )
        for part in chunks(len(positions), _VALUES_AT_ONCE // (positions.shape[1] * values.shape[1])):
            yield values.take(positions[part] + pruned.starts[part, None], axis=0, mode="clip")


def _affordable_splits(trees: int, rows: int, columns: int) -> float:
    """With how many splits the sieve takes as long as a walk. The constants are measured, in nanoseconds."""
    saved, preparation, per_split = 60 * trees * rows, 2e6 + 300 * rows * columns, 900 + 0.4 * rows
    return (saved - preparation) / per_split


def _going_left(
    splits: Splits, selections: Selections, classes: list[tuple[int, np.ndarray, np.ndarray]]
) -> np.ndarray:
    """For each split, the set of all the rows that pass its test. `classes` has each such column's keys and sets."""
    passing = selections.at_most(splits.test)
    for column, keys, sets in classes:
        own = np.flatnonzero(column_of(splits.test) == column)
        # The classes' sets do not overlap, so a sum of them is their union.
        passing[own] = (keys[splits.tree[own]] <= splits.test[own, None]) @ sets
    return passing


def _leaf_positions(pruned: Pruned, block: np.ndarray, class_keys: dict[int, np.ndarray]) -> np.ndarray:
    """By tree and row, the position of the row's leaf among those that remain of the tree.

    Trees are taken in groups whose sets fit the processor's cache, and like with like, since all of a group take as
    long as its largest. `class_keys` has each tree's own order of the classes that occur in a column.
    """
    splits, sizes, selections = pruned.splits, np.diff(pruned.starts), Selections(block)
    classes = [(column, keys, selections.by_value(column)) for column, keys in class_keys.items()]
    by_size, group_of = np.argsort(sizes), np.empty(len(sizes), dtype=np.int16)
    group_of[by_size] = np.cumsum(sizes[by_size]) // _SPLITS_AT_ONCE
    group_of_split = group_of[splits.tree]
    # One entry more, so that branch -1 finds a place too.
    places = np.zeros(2 * len(splits.tree) + 1, dtype=np.intp)
    positions = np.empty((len(sizes), 64 * selections.words), dtype=np.min_scalar_type(sizes.max() - 1))
    for group in np.unique(group_of):
        checkpoint()
        trees, own = np.flatnonzero(group_of == group), np.flatnonzero(group_of_split == group)
        own = own[np.argsort(splits.depth[own].astype(np.int16), kind="stable")]
        places[2 * own], places[2 * own + 1] = 2 + np.arange(2 * len(own)).reshape(2, -1)
        chosen = Splits(*(column[own] for column in splits))
        sets = _branch_sets(places[chosen.branch], chosen.depth, _going_left(chosen, selections, classes))
        slots = np.arange(sizes[trees].max())[:, None]
        ends = places[pruned.branches.take(pruned.starts[trees] + slots, mode="clip")]
        positions[trees] = holders(sets.take(np.where(slots < sizes[trees], ends, 1), axis=0))
    return positions[:, : len(block)]


def _branch_sets(parents: np.ndarray, depths: np.ndarray, passing: np.ndarray) -> np.ndarray:
    """All rows, no rows, the left branch of each split, then the right ones. `parents` are positions in that list."""
    sets = np.empty((2 + 2 * len(passing), passing.shape[1]), dtype=np.uint64)
    sets[0], sets[1] = ~np.uint64(0), 0
    left, right = sets[2:].reshape(2, *passing.shape)
    stops = np.cumsum(np.bincount(depths)).tolist()
    for level in map(slice, [0, *stops], stops):
        arriving = sets.take(parents[level], axis=0)
        np.bitwise_and(arriving, passing[level], out=left[level])
        np.bitwise_xor(arriving, left[level], out=right[level])
    return sets
