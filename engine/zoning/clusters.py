"""Grouping cells by k-means, and how many groups are worth having."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime.progress import checkpoint

_MOST_SUGGESTED = 8
_SAMPLE, _STARTS, _ROUNDS = 8000, 6, 60
# One more zone must explain this share of the variance.
_WORTH_A_ZONE = 0.07
# A zone that gains this many times what the next does marks natural groups. An even spread of values gives 5.4.
_ELBOW = 8.0
# So that a few wild cells do not take a zone.
_TAILS = 0.002


class Clustering(NamedTuple):
    """Each cell's `labels`, from 0; the share of the variance `explained` by each count tried; and the `advice`."""

    labels: np.ndarray
    explained: dict[int, float]
    advice: str


def clustered(cells: np.ndarray, count: int) -> Clustering:
    """Group rows of values into `count` groups, or into the suggested number if that is 0. Columns count equally."""
    clipped = np.clip(cells, *np.quantile(cells, [_TAILS, 1 - _TAILS], axis=0))
    clipped = np.where(np.ptp(clipped, axis=0) > 0, clipped, cells)
    spreads = clipped.std(axis=0)
    scores = (clipped - clipped.mean(axis=0)) / np.where(spreads > 1e-9 * np.abs(clipped).max(axis=0), spreads, np.inf)
    sample = scores[np.union1d(spread_sample(len(scores), _SAMPLE), [scores.argmin(axis=0), scores.argmax(axis=0)])]
    total, distinct = float(sample.var(axis=0).sum()), len(np.unique(sample, axis=0))
    if distinct < 2:
        return Clustering(np.zeros(len(cells), dtype=int), {1: 0.0}, "The values are all equal, so there is one zone.")
    counts = sorted({min(own, distinct) for own in (*range(1, _MOST_SUGGESTED + 2), count or 1)})
    fits = {own: _best_of_starts(sample, own) for own in counts}
    explained = {own: max(1 - misfit / total, 0.0) for own, (misfit, _) in fits.items()}
    suggested, advice = _suggestion(explained)
    return Clustering(_nearest(scores, fits[min(count or suggested, distinct)][1])[0], explained, advice)


def _suggestion(explained: dict[int, float]) -> tuple[int, str]:
    counts = [count for count in explained if 2 <= count <= _MOST_SUGGESTED]
    gains = {count: explained.get(count, 1.0) - explained.get(count - 1, 1.0) for count in (*counts, counts[-1] + 1)}
    elbows = [count for count in counts if gains[count] > max(_ELBOW * gains[count + 1], 0.01)]
    if elbows:
        return elbows[-1], (
            f"{elbows[-1]} zones are suggested, because the values fall into that many natural groups, which explain "
            f"{explained[elbows[-1]]:.0%} of the variance."
        )
    count = next((count for count in counts if gains[count + 1] < _WORTH_A_ZONE), counts[-1])
    return count, (
        f"{count} zones are suggested: they explain {explained[count]:.0%} of the variance, and one more would add "
        f"only {gains[count + 1]:.0%}. The values form no natural groups, so choose the number that you can manage."
    )


def _nearest(points: np.ndarray, centres: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each point's nearest centre, and its squared distance from that."""
    label, least = np.zeros(len(points), dtype=int), np.full(len(points), np.inf)
    for number, centre in enumerate(centres):
        own = centre @ centre - points @ (2 * centre)
        label[own < least], least = number, np.minimum(own, least)
    return label, np.maximum(least + np.einsum("ij,ij->i", points, points), 0)


def _best_of_starts(points: np.ndarray, count: int) -> tuple[float, np.ndarray]:
    rng = np.random.default_rng(count)
    return min((_settled(points, _spread_out(points, count, rng)) for _ in range(_STARTS)), key=lambda fit: fit[0])


def _spread_out(points: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """The starting centres of k-means++ (Arthur and Vassilvitskii, 2007)."""
    centres = points[rng.integers(len(points), size=1)]
    while len(centres) < count:
        chances = _nearest(points, centres)[1] + 1e-300
        centres = np.vstack([centres, points[rng.choice(len(points), p=chances / chances.sum())]])
    return centres


def _settled(points: np.ndarray, centres: np.ndarray) -> tuple[float, np.ndarray]:
    """The mean squared distance to the centres, and those, once they have stopped moving."""
    for _ in range(_ROUNDS):
        checkpoint()
        label, distances = _nearest(points, centres)
        sizes = np.bincount(label, minlength=len(centres))[:, None]
        sums = np.column_stack([np.bincount(label, column, len(centres)) for column in points.T])
        centres, before = np.where(sizes > 0, sums / np.maximum(sizes, 1), centres), centres
        if np.abs(centres - before).max() < 1e-3:
            break
    return float(distances.mean()), centres
