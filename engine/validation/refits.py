"""The one loop over folds: fit without each, and predict its observations."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..data.classes import Classes, Covariate
from ..data.samples import Samples
from ..data.targets import OBSERVATION
from ..distributions.prediction import Prediction, Stitched
from ..methods.base import Method, Model
from ..methods.start import PARAMETERS, Start
from ..runtime import GeostatError, attempting, in_language, in_parallel, stage, tr
from ..runtime.threads import threads_for_fits
from .folds import Folds

Outcome = TypeVar("Outcome")


class Fold:
    """The `training` samples, and the `places` of the `test`, which are all or some of the others."""

    def __init__(self, samples: Samples, folds: Folds, test: np.ndarray) -> None:
        is_held_out, tested = folds.number == folds.number[test[0]], samples.take(test)
        self.test, self.training, self._held_out = test, samples.take(~is_held_out), samples.take(is_held_out)
        self.places = tested.changed(covariates=_with_known_classes(tested, self.training)).locations()

    def fitted(self, method: Method, start: Start) -> Model:
        """A draft of the method, which has seen nothing that is held out."""
        return method.withholding(self._held_out)._fit_from(self.training, replace(start, is_draft=True))

    def predicted(self, model: Model) -> Prediction:
        """The tested observations, with their own errors."""
        return model.aimed_at(OBSERVATION).predict(self.places)


def each_fold(
    samples: Samples, folds: Folds, tests: Sequence[np.ndarray], work: Callable[[Fold], Outcome]
) -> list[Outcome]:
    """What the `work` makes of the fold of each of the `tests`."""
    with threads_for_fits(len(samples)):
        return in_parallel(lambda test: work(Fold(samples, folds, test)), tests)


def refitted(method: Method, start: Start, samples: Samples, folds: Folds, tests: Sequence[np.ndarray]) -> Stitched:
    """The predictions of the `tests` by one method. The `start` learns what the fits kept of it."""

    def predict(fold: Fold) -> tuple[np.ndarray, Prediction]:
        with attempting() as failed, stage(0, 0.9):
            model = fold.fitted(method, start)
        for error in failed:
            text = tr(
                "Cross-validation failed with a fold left out, so choose leave-one-out, more folds or none. {error}"
            )
            raise GeostatError(text.format(error=error))
        return fold.test, fold.predicted(model)

    return Stitched(len(samples), each_fold(samples, folds, tests, predict))


def describe_folds(folds: Folds, tests: Sequence[np.ndarray], kept: Collection[str]) -> str:
    """How the validation was done, in a phrase. `kept` is what the fits took over from the model of all the samples."""
    kinds = {
        "loo": tr("Leave-one-out"),
        "random": tr("{count} random folds"),
        "spatial": tr("{count} spatial folds"),
        "passes": tr("{count} folds of whole passes"),
    }
    how, parts = tr("with everything refitted each time"), tr(" and ").join(map(in_language, sorted(kept)))
    if kept:
        how = tr("keeping {parts}, and refitting the rest").format(parts=parts)
    if PARAMETERS in kept:
        how = tr("keeping the fitted parameters")
    share = share_tested(sum(map(len, tests)), len(folds.number))
    return f"{kinds[folds.scheme].format(count=folds.count)}, {how}{share}"


def share_tested(tested: int, count: int) -> str:
    """The end of a description, if not all the samples were tested."""
    text = tr(", testing {tested:,} of the {count:,} points")
    return text.format(tested=tested, count=count) if tested < count else ""


def _with_known_classes(test: Samples, training: Samples) -> dict[str, Covariate]:
    """A class that only the test points have cannot be estimated, so they count as the commonest class.

    The steps of a series are a kind of `Classes` that no other can stand for.
    """
    covariates = dict(test.covariates)
    for name, known in training.covariates.items():
        column = covariates[name]
        if type(known) is Classes and isinstance(column, Classes) and (known.codes >= 0).any():
            commonest = np.bincount(known.codes[known.codes >= 0]).argmax()
            codes = np.where(np.isin(column.codes, known.codes), column.codes, commonest)
            covariates[name] = Classes(codes, known.labels)
    return covariates
