"""Work that a comparison does once and uses twice, with no held-out sample informing a fit that it scores."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..kriging.methods import Kriging
from ..learning.forest import ForestModel, RandomForest
from ..methods.base import Method, Model
from ..numerics.neighbours import SearchTree
from ..runtime.errors import Cancelled
from ..runtime.threads import in_parallel
from ..validation.folds import Folds
from .contestants import Contestant

# A variogram from this share of the samples, and this many, predicts about as well as one from nine tenths.
_LEAST_SHARE, _FEWEST_POINTS = 0.75, 100
# The others are fitted to each fold's values, so a variogram would be on another scale.
_FIXED_TRANSFORMS = ("none", "log", "sqrt")


class Entry(NamedTuple):
    """The `method` that a contestant fits in one fold, and the `seconds` already spent on it."""

    method: Method
    seconds: float = 0.0


def settled(contestant: Contestant, samples: Samples) -> Method:
    """The contestant's method with the parameters that it finds in these samples."""
    try:
        return contestant.method.fit(samples).settled()
    except Cancelled:
        raise
    except Exception:  # If it fails again in its fold, that says why.
        return contestant.method


def paired_entries(
    entrants: Sequence[Contestant], samples: Samples, folds: Folds, tests: Sequence[np.ndarray]
) -> list[list[Entry]]:
    """For each test, every entrant's entry. Where it can, kriging fits one variogram without two folds, for both."""
    entries = [[Entry(item.method) for item in entrants] for _ in tests]
    sharing = [
        column
        for column, item in enumerate(entrants)
        if isinstance(item.plain, Kriging) and item.transform in _FIXED_TRANSFORMS
    ]
    tasks = []
    for row in range(0, len(tests) - 1, 2):
        outside = ~np.isin(folds.number, folds.number[[tests[row][0], tests[row + 1][0]]])
        if outside.sum() >= max(_FEWEST_POINTS, _LEAST_SHARE * len(samples)):
            tasks += [(row, column, outside) for column in sharing]

    def shared(task: tuple[int, int, np.ndarray]) -> Entry:
        (_, column, outside), start = task, time.perf_counter()
        return Entry(settled(entrants[column], samples.take(outside)), (time.perf_counter() - start) / 2)

    for (row, column, _), entry in zip(tasks, in_parallel(shared, tasks)):
        entries[row][column] = entries[row + 1][column] = entry
    return entries


def grown_for(method: Method, fitted: Iterable[Model]) -> ForestModel | None:
    """For a forest with kriged residuals, the one of the `fitted` models that has the same trees."""
    if not (isinstance(method, RandomForest) and method.krige_residuals):
        return None
    bare = replace(method, krige_residuals=False)
    return next((model for model in fitted if isinstance(model, ForestModel) and model.method == bare), None)


class KrigedForest(ForestModel):
    """Predicts as the `forest` would if it had been fitted with kriged residuals, without growing it again."""

    def __init__(self, forest: ForestModel) -> None:
        vars(self).update(vars(forest))
        self.method, self.has_leave_one_out = replace(forest.method, krige_residuals=True), False
        self.kriging = self._kriged_residuals(self.method)
        self.target, self._tree = self.kriging.target, SearchTree(self.samples.coordinates)
