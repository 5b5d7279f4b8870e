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
from ..methods.start import Start
from ..runtime import attempting, in_parallel
from ..validation.folds import Folds
from .contestants import Contestant

# A variogram from this share of the samples, and this many, predicts about as well as one from nine tenths.
_LEAST_SHARE, _FEWEST_POINTS = 0.75, 100
# The others are fitted to each fold's values, so a variogram would be on another scale.
_FIXED_TRANSFORMS = ("none", "log", "sqrt")


class Entry(NamedTuple):
    """The `start` that a contestant has in one fold, and the `seconds` already spent on it."""

    start: Start
    seconds: float = 0.0


def learned(contestant: Contestant, samples: Samples) -> Start:
    """The parameters that the contestant finds in these samples, to be kept."""
    with attempting(Exception):  # If it fails again in its fold, that says why.
        return Start(contestant.method._fit_from(samples, Start(is_draft=True)).parameters, may_keep=True)
    return Start()


def paired_entries(
    entrants: Sequence[Contestant], samples: Samples, folds: Folds, tests: Sequence[np.ndarray]
) -> list[list[Entry]]:
    """For each test, every entrant's entry. Where it can, kriging fits one variogram without two folds, for both."""
    entries = [[Entry(Start()) for _ in entrants] for _ in tests]
    is_sharing = [isinstance(item.plain, Kriging) and item.transform in _FIXED_TRANSFORMS for item in entrants]
    tasks = []
    for row in range(0, len(tests) - 1, 2):
        outside = ~np.isin(folds.number, folds.number[[tests[row][0], tests[row + 1][0]]])
        if outside.sum() >= max(_FEWEST_POINTS, _LEAST_SHARE * len(samples)):
            tasks += [(row, column, outside) for column in np.flatnonzero(is_sharing).tolist()]

    def shared(task: tuple[int, int, np.ndarray]) -> Entry:
        (_, column, outside), start = task, time.perf_counter()
        return Entry(learned(entrants[column], samples.take(outside)), (time.perf_counter() - start) / 2)

    for (row, column, _), entry in zip(tasks, in_parallel(shared, tasks)):
        entries[row][column] = entries[row + 1][column] = entry
    return entries


def grown_for(method: Method, fitted: Iterable[Model]) -> ForestModel | None:
    """For a forest with kriged residuals, the one of the `fitted` models that has the same trees."""
    if not (isinstance(method, RandomForest) and method.krige_residuals):
        return None
    bare = replace(method, krige_residuals=False)
    return next((model for model in fitted if isinstance(model, ForestModel) and model.method == bare), None)
