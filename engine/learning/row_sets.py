"""Sets of a block's rows, held with one bit for each row, so that a logical operation handles 64 rows at a time."""

from __future__ import annotations

import math

import numpy as np


def sort_keys(columns: np.ndarray | int, values: np.ndarray) -> np.ndarray:
    """Whole numbers that sort by column and then by single-precision value, so that one search serves all columns."""
    bits = values.view(np.int32).astype(np.int64)
    return np.asarray(np.asarray(columns, dtype=np.int64) * 2**32 + np.where(bits < 0, -bits, bits + 2**31))


def column_of(keys: np.ndarray) -> np.ndarray:
    """The columns that these `sort_keys` were made from."""
    return keys >> 32


class Selections:
    """The sets of rows that thresholds select from a `block` of the predictors' table, each of `words` words.

    A set for every rank would not fit the processor's cache. So a rank is written as two digits, each with its own
    table of sets, and is compared as numbers are: by the first digit, and by the second where the first ones are equal.
    """

    def __init__(self, block: np.ndarray) -> None:
        count, width = block.shape
        self.words, self._base = -(-count // 64), math.isqrt(count) + 1
        order = np.argsort(block.T)
        self._keys = sort_keys(np.arange(width)[:, None], np.take_along_axis(block.T, order, 1))
        ranks = np.empty(order.shape, dtype=np.uint16)
        np.put_along_axis(ranks, order, np.arange(count), 1)
        steps = np.arange(self._base + 1, dtype=np.uint8)[:, None]
        self._first_below, self._second_below = (
            np.vstack([_packed(column < steps) for column in digits.astype(np.uint8)])
            for digits in np.divmod(ranks, self._base)
        )

    def at_most(self, keys: np.ndarray) -> np.ndarray:
        """For each of the `sort_keys`, the rows whose value in its column is at most its own."""
        column = column_of(keys)
        rank = np.searchsorted(self._keys.ravel(), keys, side="right") - column * self._keys.shape[1]
        first, second = np.divmod(rank, self._base) + column * (self._base + 1)
        sets = self._second_below.take(second, axis=0)
        sets &= self._first_below.take(first + 1, axis=0)
        sets |= self._first_below.take(first, axis=0)
        return sets

    def by_value(self, column: int) -> np.ndarray:
        """The rows that have each of the column's distinct values, from the lowest."""
        sets = self.at_most(np.unique(self._keys[column]))
        return np.vstack([sets[:1], sets[1:] ^ sets[:-1]])


def _packed(flags: np.ndarray) -> np.ndarray:
    """Each row of `flags` as a set."""
    sets = np.zeros((len(flags), -(-flags.shape[1] // 64)), dtype=np.uint64)
    sets.view(np.uint8)[:, : -(-flags.shape[1] // 8)] = np.packbits(flags, axis=1)
    return sets


def holders(sets: np.ndarray) -> np.ndarray:
    """Which of the disjoint `sets`, along the first axis, holds each row. They are overwritten.

    Folding the upper half onto the lower gives one binary digit of that position for every row.
    """
    positions = np.zeros((sets.shape[1], 64 * sets.shape[2]), dtype=np.min_scalar_type(len(sets) - 1))
    for digit in reversed(range((len(sets) - 1).bit_length())):
        sets, upper = sets[: 2**digit], sets[2**digit :]
        sets[: len(upper)] |= upper
        positions += positions
        positions |= np.unpackbits(np.bitwise_or.reduce(upper).view(np.uint8), axis=1)
    return positions
