"""Grouping cells by k-means (Lloyd, 1982), and how many groups are worth having."""

from __future__ import annotations

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime import checkpoint, tr
from ..runtime.late import vq
from ..runtime.quiet import without_warnings

_MOST_SUGGESTED = 8
_SAMPLE, _STARTS, _ROUNDS = 8000, 6, 60
# One more zone must explain this share of the variance.
_WORTH_A_ZONE = 0.07
# A zone that gains this many times what the next does marks natural groups. An even spread of values gives 5.4.
_ELBOW = 8.0
# So that a few wild cells do not take a zone.
_TAILS = 0.002


def clustered(cells: np.ndarray, count: int) -> tuple[np.ndarray, dict[int, float]]:
    """Group rows of values into `count` groups, or into the suggested number if that is 0. Columns count equally.

    It returns each row's group, and the share of the variance that each count explains.
    """
    clipped = np.clip(cells, *np.quantile(cells, [_TAILS, 1 - _TAILS], axis=0))
    clipped = np.where(np.ptp(clipped, axis=0) > 0, clipped, cells)
    spreads = clipped.std(axis=0)
    scores = (clipped - clipped.mean(axis=0)) / np.where(spreads > 1e-9 * np.abs(clipped).max(axis=0), spreads, np.inf)
    sample = scores[np.union1d(spread_sample(len(scores), _SAMPLE), [scores.argmin(axis=0), scores.argmax(axis=0)])]
    total, distinct = float(sample.var(axis=0).sum()), len(np.unique(sample, axis=0))
    if distinct < 2:
        return np.zeros(len(cells), dtype=int), {1: 0.0}
    counts = sorted({min(tried, distinct) for tried in (*range(1, _MOST_SUGGESTED + 2), count or 1)})
    fits = {tried: _best_of_starts(sample, tried) for tried in counts}
    explained = {tried: max(1 - misfit / total, 0.0) for tried, (misfit, _) in fits.items()}
    return vq.vq(scores, fits[min(count or suggestion(explained)[0], distinct)][1])[0], explained


def suggestion(explained: dict[int, float]) -> tuple[int, str]:
    """The number of zones to have, and advice on it, from the share of the variance that each count explains."""
    if len(explained) == 1:
        return 1, tr("The values are all equal, so there is one zone.")
    counts = [count for count in explained if 2 <= count <= _MOST_SUGGESTED]
    gains = {count: explained.get(count, 1.0) - explained.get(count - 1, 1.0) for count in (*counts, counts[-1] + 1)}
    elbows = [count for count in counts if gains[count] > max(_ELBOW * gains[count + 1], 0.01)]
    if elbows:
        return elbows[-1], tr(
            "{count} zones are suggested, because the values fall into that many natural groups, which explain "
            "{explained:.0%} of the variance."
        ).format(count=elbows[-1], explained=explained[elbows[-1]])
    count = next((count for count in counts if gains[count + 1] < _WORTH_A_ZONE), counts[-1])
    return count, tr(
        "{count} zones are suggested: they explain {explained:.0%} of the variance, and one more would add only "
        "{gain:.0%}. The values form no natural groups, so choose the number that you can manage."
    ).format(count=count, explained=explained[count], gain=gains[count + 1])


def _best_of_starts(points: np.ndarray, count: int) -> tuple[float, np.ndarray]:
    """The mean squared distance to the centres, and those."""
    rng, fits = np.random.default_rng(count), []
    for _ in range(_STARTS):
        checkpoint()
        with without_warnings():  # A group that is left empty keeps its centre.
            centres = vq.kmeans2(points, _spread_out(points, count, rng), _ROUNDS, minit="matrix")[0]
        fits.append((float(np.mean(vq.vq(points, centres)[1] ** 2)), centres))
    return min(fits, key=lambda fit: fit[0])


def _spread_out(points: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """The starting centres of k-means++ (Arthur and Vassilvitskii, 2007). Older scipy cannot seed its own."""
    centres = points[rng.integers(len(points), size=1)]
    while len(centres) < count:
        chances = vq.vq(points, centres)[1] ** 2 + 1e-300
        centres = np.vstack([centres, points[rng.choice(len(points), p=chances / chances.sum())]])
    return centres
