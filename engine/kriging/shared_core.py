"""Exact k-nearest kriging for targets that lie close together.

Neighbouring cells share most of their points. The shared core is factored once for each small group of cells, and
each cell then solves only for its own few remaining points.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..data.region import compact_groups
from ..numerics.linear import inverse_lower, row_dots, spread_sample, squared_distances
from ..numerics.neighbours import SearchTree
from ..runtime.progress import chunks
from .covariance import TargetCovariance
from .trend import Sums

_SHARE_OF_NEIGHBOURHOOD = 0.05
_LARGEST_GROUP = 128
_SEARCH_ENTRIES = 600_000
_SOLVE_ENTRIES = 250_000


def solve_in_groups(
    kernel: TargetCovariance, tree: SearchTree, columns: np.ndarray, targets: np.ndarray, count: int
) -> Iterator[tuple[np.ndarray, Sums]]:
    """Positions in `targets` and their sums. Targets that do not suit the method are left out."""
    reach = float(np.median(tree.query(targets[spread_sample(len(targets), 32)], [count])[0]))
    area = float(np.prod(np.sort(np.ptp(targets, axis=0))[-2:]))
    size = min(_SHARE_OF_NEIGHBOURHOOD * math.pi * reach**2 * len(targets) / (area or math.inf), _LARGEST_GROUP)
    if size < 3 or len(targets) < 4 * size:
        return
    groups = compact_groups(targets, round(math.log2(len(targets) / size)))
    radius = math.sqrt(area / len(groups) / 2)
    searched = min(tree.n, round(count * (1 + min(radius / reach, 0.5)) ** 2) + 14)
    for part in chunks(len(groups), _SEARCH_ENTRIES // (groups.shape[1] * searched)):
        places = targets[groups[part]]
        candidates, uses, is_sure = _memberships(tree, places, count, searched)
        cores, unions = uses.all(axis=1).sum(axis=1), uses.any(axis=1).sum(axis=1)
        alike = np.flatnonzero(is_sure)[np.argsort(cores[is_sure], kind="stable")]
        for batch in chunks(len(alike), _SOLVE_ENTRIES // (searched + groups.shape[1]) ** 2 * 2):
            chosen = alike[batch]
            core, union = int(cores[chosen].min()), int(unions[chosen].max())
            index = candidates[chosen, :union]
            sums = _sums(kernel, places[chosen], index, columns[index], uses[chosen, :, core:union], count)
            yield groups[part][chosen].ravel(), sums


def _memberships(
    tree: SearchTree, places: np.ndarray, count: int, searched: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each group's candidates, the most used first; which of them each target uses; and whether that is certain."""
    centres = places.mean(axis=1, keepdims=True)
    distance, candidates = tree.query(centres[:, 0], searched)
    squares = squared_distances(places - centres, tree.data[candidates] - centres)
    last = np.partition(squares, count - 1, axis=2)[..., count - 1]
    uses = squares <= last[..., None]
    needed = np.sqrt(np.abs(last)) + np.sqrt(row_dots(places - centres, places - centres))
    popularity = uses.sum(axis=1)
    is_sure = ((needed.max(axis=1) < distance[:, -1]) | (searched == tree.n)) & (
        popularity.sum(axis=1) == count * places.shape[1]
    )
    order = np.argsort(-popularity, axis=1, kind="stable")
    rows = np.arange(len(order))[:, None]
    return candidates[rows, order], uses.transpose(0, 2, 1)[rows, order].transpose(0, 2, 1), is_sure


def _sums(
    kernel: TargetCovariance, places: np.ndarray, index: np.ndarray, columns: np.ndarray, uses: np.ndarray, count: int
) -> Sums:
    """`uses` covers the fringe: the points after the core."""
    groups, size, fringe = uses.shape
    core, width = index.shape[1] - fringe, columns.shape[2]
    among, points = kernel.covariance.among(index), kernel.covariance.sites[index]
    # Columns of `sides`: the fringe's points, the design and residuals, then the group's targets.
    sides = np.concatenate([among[:, :, core:], columns, kernel.towards(places, points).transpose(0, 2, 1)], axis=2)
    whitened = inverse_lower(np.linalg.cholesky(among[:, :core, :core])) @ sides[:, :core]
    through_core = whitened[:, :, : fringe + width].transpose(0, 2, 1) @ whitened
    first_target = fringe + width
    products = np.empty((width + 1, width + 1, groups, size))
    products[0, 0] = np.einsum("gij,gij->gj", whitened[:, :, first_target:], whitened[:, :, first_target:])
    products[0, 1:] = through_core[:, fringe:, first_target:].transpose(1, 0, 2)
    products[1:, 1:] = through_core[:, fringe:, fringe:first_target].transpose(1, 2, 0)[..., None]
    products = products.reshape(width + 1, width + 1, -1)

    if count > core:
        remainder = sides[:, core:] - through_core[:, :fringe]
        own = np.flatnonzero(uses).reshape(groups * size, -1).T % fringe
        rows = (np.repeat(np.arange(groups), size) * fringe + own) * remainder.shape[2]
        extra = np.tile(
            np.vstack([first_target + np.arange(size), np.repeat(np.arange(fringe, first_target)[:, None], size, 1)]),
            groups,
        )
        solved = _eliminate(remainder.ravel(), rows, np.vstack([own, extra]))
        products[0] += np.einsum("km,kjm->jm", solved[:, 0], solved)
        products[1:, 1:] += np.einsum("kim,kjm->ijm", solved[:, 1:], solved[:, 1:])
    return Sums(products[0, 0], products[0, 1:].T, products[1:, 1:].transpose(2, 0, 1))


def _eliminate(entries: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """Cholesky's method across all targets at once, which beats LAPACK for systems this small.

    A target's system is `entries[rows[i] + columns[j]]`; the columns beyond the square are whitened and returned.
    """
    size = len(rows)
    factor = np.empty((size, *columns.shape))
    for step in range(size):
        row = entries.take(rows[step] + columns[step:])
        row -= np.einsum("km,kjm->jm", factor[:step, step], factor[:step, step:])
        if not row[0].min() > 0:
            raise np.linalg.LinAlgError
        np.multiply(row, 1 / np.sqrt(row[0]), out=factor[step, step:])
    return factor[:, size:]
