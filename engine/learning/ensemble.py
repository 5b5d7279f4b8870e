"""The trees of a random forest, and what they say about rows that they did not see."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..data.region import compact_groups
from ..runtime import checkpoint, in_parallel, tr
from ..runtime.progress import chunks
from .predictors import Predictors, Tree
from .sieve import BLOCK, MOST_TREES, Sieve

LARGEST_BOOTSTRAP = 20_000


class Growth(NamedTuple):
    """As in ranger, a node of `node_size` rows or fewer is not split. `splitter` is "best" or "random" thresholds."""

    per_split: int
    node_size: int
    splitter: str = "best"

    @property
    def thresholds(self) -> str:
        """The `splitter`, for people."""
        return tr("best") if self.splitter == "best" else tr("random")


class Member(NamedTuple):
    """A tree, the rows that it was grown on, and for each node the mean response of its rows."""

    tree: Tree
    bag: np.ndarray
    means: np.ndarray

    def did_not_see(self, rows: np.ndarray) -> np.ndarray:
        """Whether each of the training `rows` is out of the bag."""
        return np.asarray(self.bag.take(np.searchsorted(self.bag, rows), mode="clip") != rows)


class Ensemble:
    """Each tree has its own seed, so the forest does not depend on the number of threads."""

    def __init__(self, predictors: Predictors, responses: np.ndarray, trees: int, growth: Growth, seed: int) -> None:
        self.predictors, self.responses, self.growth, self._seed = predictors, responses, growth, seed
        self._sizes, self._by_place = np.bincount(predictors.place), np.argsort(predictors.place, kind="stable")
        batches = np.array_split(np.arange(trees), min(trees, 25))
        self.members = [member for batch in in_parallel(self._grow_all, batches) for member in batch]

    def _bootstrap(self, rng: np.random.Generator) -> np.ndarray:
        """Places are drawn with all their rows, so that a row is out of the bag only if its repeats are."""
        places, count = len(self._sizes), len(self.responses)
        drawn = rng.integers(places, size=min(places, max(1, LARGEST_BOOTSTRAP * places // count)))
        if places == count:
            return drawn
        sizes = self._sizes[drawn]
        within = np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
        return self._by_place[np.repeat((np.cumsum(self._sizes) - self._sizes)[drawn], sizes) + within]

    def _grow_all(self, numbers: np.ndarray) -> list[Member]:
        return [self._grow(int(number)) for number in numbers]

    def _grow(self, number: int) -> Member:
        checkpoint()
        rng = np.random.default_rng([self._seed, number])
        rows = self._bootstrap(rng)
        per_split, node_size, splitter = self.growth
        settings = {"max_features": per_split, "min_samples_split": node_size + 1, "splitter": splitter}
        state = np.random.RandomState(rng.bit_generator)
        tree = Tree(self.predictors, rows, self.predictors.target, random_state=state, **settings)
        leaves, nodes = tree.leaves(self.predictors.table[rows]), tree.nodes.node_count
        sizes = np.bincount(leaves, minlength=nodes)
        means = np.column_stack([np.bincount(leaves, column, nodes) for column in self.responses[rows].T])
        return Member(tree, np.unique(rows).astype(np.int32), means / np.maximum(sizes, 1)[:, None])

    @cached_property
    def _sieves(self) -> list[tuple[list[Member], Sieve]]:
        groups = [self.members[part] for part in chunks(len(self.members), MOST_TREES)]
        return [(group, Sieve([each.tree for each in group], [each.means for each in group])) for group in groups]

    def _answers(self, block: np.ndarray) -> Iterator[np.ndarray]:
        """The responses by tree and row, a few trees at a time and in their order."""
        for members, sieve in self._sieves:
            if (answers := sieve.answers(block)) is not None:
                yield from answers
                continue
            for member in members:
                checkpoint()
                yield member.means.take(member.tree.leaves(block), axis=0)[None]

    def votes(self, table: np.ndarray, coordinates: np.ndarray | None = None) -> np.ndarray:
        """The mean of the trees' responses, for each row of the table. The rows' `coordinates` only make it faster."""
        votes = np.empty((len(table), self.responses.shape[1]))
        for block in _blocks(len(table), coordinates):
            totals = np.zeros((len(block), votes.shape[1]))
            for answers in self._answers(table[block]):
                # Tree by tree, so that the rounding is the same however the trees and rows were grouped.
                answers[0] += totals
                totals = answers.sum(axis=0) if len(answers) > 1 else answers[0]
            votes[block] = totals / len(self.members)
        return votes

    def means_without(
        self, table: np.ndarray, coordinates: np.ndarray, rows: np.ndarray, shares: np.ndarray
    ) -> np.ndarray:
        """The mean response, of which `shares` come only from the trees that did not see the training `rows`.

        Both have a row for each of the table's, and a few columns.
        """
        means = np.empty(len(table))
        for block in _blocks(len(table), coordinates):
            means[block] = self._block_means_without(table[block], rows[block], shares[block])
        return means

    def _block_means_without(self, block: np.ndarray, rows: np.ndarray, shares: np.ndarray) -> np.ndarray:
        distinct, position = np.unique(rows, return_inverse=True)
        position = position.reshape(rows.shape).T.copy()
        everyone, totals, voters = np.zeros(len(block)), np.zeros(position.shape), np.zeros(len(distinct))
        for member, responses in zip(self.members, chain.from_iterable(self._answers(block))):
            answers, is_unseen = responses[:, 0].copy(), member.did_not_see(distinct).astype(float)
            everyone += answers
            totals += answers * is_unseen.take(position)
            voters += is_unseen
        everyone /= len(self.members)
        changes = np.where(voters[position] > 0, totals / np.maximum(voters[position], 1) - everyone, 0.0)
        return np.asarray(everyone + (shares * changes.T).sum(axis=1))

    def unseen(self, rows: np.ndarray) -> Iterator[tuple[Member, np.ndarray, np.ndarray]]:
        """Each tree, the positions in `rows` that it did not see, and their leaves."""
        table = self.predictors.table[rows]
        for member in self.members:
            checkpoint()
            positions = np.flatnonzero(member.did_not_see(rows))
            yield member, positions, member.tree.leaves(table[positions])

    def out_of_bag(self, rows: np.ndarray) -> np.ndarray:
        """The votes for training rows, by the trees that did not see them. NaN for a row that every tree saw."""
        totals, voters = np.zeros((len(rows), self.responses.shape[1])), np.zeros((len(rows), 1))
        for member, positions, leaves in self.unseen(rows):
            totals[positions] += member.means[leaves]
            voters[positions] += 1
        return totals / np.where(voters > 0, voters, np.nan)

    def loss(self, means: np.ndarray, rows: np.ndarray) -> float:
        """Mean squared error; for classes, the Brier score."""
        width = self.predictors.class_count or 1
        squares = np.square(means[:, :width] - self.responses[rows, :width]).sum(axis=1)
        return float(np.nanmean(squares)) if np.isfinite(squares).any() else np.nan

    def error_curve(self, rows: np.ndarray) -> np.ndarray:
        """Out-of-bag RMSE, or share misclassified, as trees are added."""
        totals, voters, errors = np.zeros((len(rows), self.responses.shape[1])), np.zeros(len(rows)), []
        for member, positions, leaves in self.unseen(rows):
            totals[positions] += member.means[leaves]
            voters[positions] += 1
            voted = voters > 0
            if self.predictors.class_count and voted.any():
                errors.append(np.mean(totals[voted].argmax(axis=1) != self.predictors.target[rows[voted]]))
            else:
                errors.append(self.loss(totals[voted] / voters[voted, None], rows[voted]) ** 0.5)
        return np.array(errors)

    def importance(self, rows: np.ndarray) -> np.ndarray:
        """Breiman's (2001): how much each tree's out-of-bag loss rises, on average, when a predictor is shuffled."""
        rng, rises = np.random.default_rng(self._seed), []
        for member, positions, leaves in self.unseen(rows):
            if len(positions) < 2:
                continue
            table, own = self.predictors.table[rows[positions]], rows[positions]
            shuffled = np.tile(table, (table.shape[1], 1, 1))
            for column, copy in enumerate(shuffled):
                copy[:, column] = rng.permutation(table[:, column])
            after = member.tree.leaves(shuffled.reshape(-1, table.shape[1])).reshape(table.shape[1], -1)
            before = self.loss(member.means[leaves], own)
            rises.append([self.loss(member.means[found], own) - before for found in after])
        return np.mean(rises, axis=0) if rises else np.zeros(len(self.predictors.names))


def _blocks(count: int, coordinates: np.ndarray | None) -> Iterable[np.ndarray]:
    """The positions of `count` rows in blocks for the sieve: compact patches if there are `coordinates`, else runs."""
    if coordinates is None or count <= BLOCK:
        return [np.arange(part.start, part.stop) for part in chunks(count, BLOCK)]
    return compact_groups(coordinates, math.ceil(math.log2(count / BLOCK)))
