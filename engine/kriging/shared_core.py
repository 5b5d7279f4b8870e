"""Exact k-nearest kriging for targets that lie close together.

Neighbouring cells share most of their points. The shared core is factored once for each small group of cells, and
each cell then solves only for its own few remaining points.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..data.region import compact_groups
from ..numerics.linear import diagonals, inverse_lower, row_dots, spread_sample
from ..numerics.neighbours import SearchTree
from ..runtime.progress import chunks
from .covariance import TargetCovariance, cholesky, singular
from .trend import Sums

_SHARE_OF_NEIGHBOURHOOD = 0.03
_LARGEST_GROUP = 128
_SORTED_ENTRIES = 5_000_000
_SEARCH_ENTRIES = 300_000
_SOLVE_ENTRIES = 500_000


def solve_in_groups(
    kernel: TargetCovariance, tree: SearchTree, columns: np.ndarray, targets: np.ndarray, count: int
) -> Iterator[tuple[np.ndarray, Sums]]:
    """Positions in `targets` and their sums. Targets that do not suit the method are left out."""
    nearby = float(np.median(tree.query(targets[spread_sample(len(targets), 32)], [count])[0]))
    area = float(np.prod(np.sort(np.ptp(targets, axis=0))[-2:]))
    size = min(_SHARE_OF_NEIGHBOURHOOD * math.pi * nearby**2 * len(targets) / (area or math.inf), _LARGEST_GROUP)
    if size < 3 or len(targets) < 4 * size:
        return
    groups = compact_groups(targets, round(math.log2(len(targets) / size)))
    radius = math.sqrt(area / len(groups) / 2)
    # The margin is for oblong groups and uneven samples. A group that it fails takes ten times as long.
    searched = min(tree.n, round(count * (1 + min(radius / nearby, 0.5)) ** 2) + max(14, 6 + count // 4))
    per_group = groups.shape[1] * searched
    for part in chunks(len(groups), _SORTED_ENTRIES // per_group):
        members = groups[part]
        places = targets.take(members, axis=0)
        pieces = chunks(len(places), _SEARCH_ENTRIES // per_group)
        found = [_memberships(tree, places[piece], count, searched) for piece in pieces]
        candidates, uses, cores, unions, is_sure = map(np.concatenate, zip(*found))
        # A batch works with its smallest core and its largest union, so it should hold groups that are alike in both.
        alike = np.flatnonzero(is_sure)[np.lexsort((np.where(cores % 2, unions, -unions)[is_sure], cores[is_sure]))]
        for batch in chunks(len(alike), _SOLVE_ENTRIES // (searched + groups.shape[1]) ** 2 * 2):
            chosen = alike[batch]
            core, union = int(cores[chosen].min()), int(unions[chosen].max())
            index = candidates[chosen, :union]
            fringe_uses = uses[chosen, core:union].transpose(0, 2, 1)
            sums = _sums(kernel, places[chosen], index, columns.take(index, axis=0), fringe_uses, count)
            yield members[chosen].ravel(), sums


def _memberships(tree: SearchTree, places: np.ndarray, count: int, searched: int) -> tuple[np.ndarray, ...]:
    """Each group's `candidates`, the most used first, and which targets each is used by.

    All targets use the first `cores` of them, and none uses more than `unions`. That is certain where `is_sure`.
    """
    groups, size, axes = places.shape
    centres = np.einsum("gij->gj", places) / size
    distance, candidates = tree.query(centres, searched)
    # `squares` lack each target's `own` squared distance from the centre, which does not change their order.
    offsets, sides = np.ones((groups, size, axes + 1)), np.empty((groups, axes + 1, searched))
    for axis in range(axes):
        offsets[..., axis] = 2 * (centres[:, axis, None] - places[..., axis])
        sides[:, axis] = tree.data[:, axis][candidates] - centres[:, axis, None]
    sides[:, axes] = distance**2
    squares, own = offsets @ sides, row_dots(offsets[..., :axes], offsets[..., :axes]) / 4
    last = np.partition(squares, count - 1, axis=2)[..., count - 1]
    uses = (squares <= last[..., None]).transpose(0, 2, 1).reshape(-1, size)
    needed = np.sqrt(np.abs(last + own)) + np.sqrt(own)
    # Counted in bytes, for speed: no group has 256 targets.
    popularity = np.einsum("ij->i", uses.view(np.uint8)).reshape(groups, searched)
    is_sure = ((needed.max(axis=1) < distance[:, -1]) | (searched == tree.n)) & (popularity.sum(axis=1) == count * size)
    order = np.argsort(size - popularity, axis=1, kind="stable") + searched * np.arange(groups)[:, None]
    cores, unions = (popularity == size).sum(axis=1), (popularity > 0).sum(axis=1)
    return candidates.take(order), uses.take(order, axis=0), cores, unions, is_sure


def _sums(
    kernel: TargetCovariance, places: np.ndarray, index: np.ndarray, columns: np.ndarray, uses: np.ndarray, count: int
) -> Sums:
    """`uses` covers the fringe: the points after the core."""
    groups, size, fringe = uses.shape
    core, width = index.shape[1] - fringe, columns.shape[2]
    covariance, first_target = kernel.covariance, fringe + width
    points = covariance.sites.take(index, axis=0)
    # Rows of `sides`: the fringe's points, the design and residuals, then the group's targets.
    from_fringe = [covariance.between(points[:, core:], points)] if fringe else []
    sides = np.concatenate([*from_fringe, columns.transpose(0, 2, 1), kernel.towards(places, points)], axis=1)
    diagonals(sides[:, :fringe, core:])[:] = covariance.observed[index[:, core:]]
    inverse = inverse_lower(cholesky(covariance.among(index[:, :core])))
    whitened = sides[:, :, :core] @ inverse.transpose(0, 2, 1)
    through_core = whitened @ whitened[:, :first_target].transpose(0, 2, 1)
    products = np.empty((width + 1, width + 1, groups, size))
    products[0, 0] = row_dots(whitened[:, first_target:], whitened[:, first_target:])
    products[0, 1:] = through_core[:, first_target:, fringe:].transpose(2, 0, 1)
    products[1:, 1:] = through_core[:, fringe:first_target, fringe:].transpose(1, 2, 0)[..., None]
    products = products.reshape(width + 1, width + 1, -1)

    if count > core:
        remainder = sides[:, :, core:] - through_core[:, :, :fringe]
        own = np.flatnonzero(uses).reshape(groups * size, -1).T.copy() - fringe * np.arange(groups * size)
        rows = np.repeat(np.arange(groups), size) * remainder[0].size + own
        shared = np.repeat(np.arange(fringe, first_target)[:, None], size, 1)
        extra = np.tile(np.vstack([first_target + np.arange(size), shared]), groups)
        solved = _eliminate(remainder.ravel(), rows, np.vstack([own, extra]) * fringe)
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
            raise singular()
        np.multiply(row, 1 / np.sqrt(row[0]), out=factor[step, step:])
    return factor[:, size:]
