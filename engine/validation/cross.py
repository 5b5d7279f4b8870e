"""Cross-validation of any method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..data.region import compact_order
from ..data.samples import Classes, Covariate, Locations, Samples
from ..distributions.prediction import Prediction, Stitched
from ..methods.base import Method, Model
from ..numerics.linear import spread_sample
from ..runtime.errors import Cancelled, GeostatError, require, require_choice
from ..runtime.progress import Progress, stage, watching
from ..runtime.threads import in_parallel
from .folds import Folds, each_alone, is_clustered, random_folds, spatial_folds
from .scores import Scores, score, z_scores

SCHEMES = ("auto", "loo", "random", "spatial")
MOST_TESTED = 4000
_CLUMP, _PART = 8, 2000
_MOST_STRANDED = 20
_MOST_REFITS = 1000
_AUTOMATIC_REFIT_POINTS = 6000


@dataclass(frozen=True, eq=False)
class Validation:
    """Held-out predictions for `samples`; NaN for any that were not tested."""

    samples: Samples
    prediction: Prediction
    description: str
    folds: Folds | None = None

    @property
    def residuals(self) -> np.ndarray:
        return self.samples.values - self.prediction.mean

    def scores(self, level: float = 0.95) -> Scores:
        return score(self.samples.values, self.prediction, level, bool(self.samples.labels))

    def table(self) -> dict[str, np.ndarray]:
        """A row for each sample, in the order of `samples`."""
        columns = {"observed": self.samples.values, "pred": self.prediction.mean}
        if self.prediction.sd is not None:
            columns["sd"] = self.prediction.sd
        if not self.samples.labels:
            columns["residual"] = self.residuals
        if self.prediction.sd is not None:
            columns["zscore"] = z_scores(self.samples.values, self.prediction)
        return {**columns, "fold": self.samples.rows + 1 if self.folds is None else self.folds.number}


def cross_validate(
    model: Model,
    scheme: str = "auto",
    folds: int = 10,
    seed: int = 0,
    *,
    cells: np.ndarray | None = None,
    every_point: bool = False,
    progress: Progress | None = None,
) -> Validation:
    """`scheme` is "auto", "loo", "random" or "spatial". `cells` are places on the map, for spatial folds.

    Leave-one-out keeps the fitted parameters; folds refit everything. Of a large sample a random part is tested,
    unless `every_point` is set.
    """
    require_choice("validation scheme", scheme, SCHEMES)
    samples = model.samples
    most = len(samples) if every_point else MOST_TESTED
    with watching(progress):
        is_automatic = scheme == "auto"
        if is_automatic:
            scheme = "spatial" if is_clustered(samples, cells) else "loo" if model.has_leave_one_out else "random"
        if scheme == "loo":
            return _leave_one_out(model, most, seed)
        with stage(0, 0.1):
            division = divide(samples, scheme, folds, seed, cells)
        # Automatic validation must not cost much more than the map, so it refits a large sample in few of the folds.
        refits = max(1, _AUTOMATIC_REFIT_POINTS // len(samples)) if is_automatic and not every_point else folds
        with stage(0.1, 1):
            return validate_folds(model.method, samples, division, held_out(division, refits, most, seed))


def divide(samples: Samples, scheme: str, count: int, seed: int, cells: np.ndarray | None) -> Folds:
    return spatial_folds(samples, count, seed, cells) if scheme == "spatial" else random_folds(samples, count, seed)


def held_out(folds: Folds, refits: int, most: int, seed: int) -> list[np.ndarray]:
    """The samples to test in each of the first `refits` folds, about `most` in all."""
    candidates = np.flatnonzero(folds.number <= refits)
    tested = candidates[spread_sample(len(candidates), most, seed)]
    return [tested[folds.number[tested] == fold] for fold in np.unique(folds.number[tested])]


def split(samples: Samples, folds: Folds, test: np.ndarray) -> tuple[Samples, Locations]:
    """The samples outside the test points' fold, and those points as bare places, without their values."""
    training, places = samples.take(folds.number != folds.number[test[0]]), samples.take(test)
    return training, Locations(places.coordinates, _with_known_classes(places, training))


def describe_folds(folds: Folds, tests: Sequence[np.ndarray]) -> str:
    kind = {"loo": "Leave-one-out", "random": f"{folds.count} random folds", "spatial": f"{folds.count} spatial folds"}
    tested, count = sum(map(len, tests)), len(folds.number)
    share = f", testing {tested:,} of the {count:,} points" if tested < count else ""
    return f"{kind[folds.scheme]}, with everything refitted each time{share}"


def validate_folds(method: Method, samples: Samples, folds: Folds, tests: Sequence[np.ndarray]) -> Validation:
    prediction = Stitched(len(samples), _refitted(method, samples, folds, tests))
    return Validation(samples, prediction, describe_folds(folds, tests), folds)


def _refitted(
    method: Method, samples: Samples, folds: Folds, tests: Sequence[np.ndarray]
) -> list[tuple[np.ndarray, Prediction]]:
    def predict(test: np.ndarray) -> tuple[np.ndarray, Prediction]:
        training, places = split(samples, folds, test)
        try:
            with stage(0, 0.9):
                model = method.withholding(samples.take(folds.number == folds.number[test[0]])).fit(training)
        except Cancelled:
            raise
        except GeostatError as error:
            raise GeostatError(
                f"Cross-validation failed with a fold left out, so choose leave-one-out, more folds or none. {error}"
            ) from error
        return test, model.predict(places)

    return in_parallel(predict, tests)


def _leave_one_out(model: Model, most: int, seed: int) -> Validation:
    samples = model.samples
    if not model.has_leave_one_out:
        require(
            len(samples) <= _MOST_REFITS,
            f"Leave-one-out would refit this method {len(samples):,} times, and the limit is {_MOST_REFITS:,}. "
            "Choose random or spatial folds.",
        )
        folds = each_alone(samples)
        return validate_folds(model.method, samples, folds, held_out(folds, len(samples), most, seed))
    tested = np.arange(len(samples))
    if len(samples) > most:
        # Small clumps rather than single points, because neighbours share the cost of their system.
        clumps = compact_order(samples.coordinates, _CLUMP)[: len(samples) // _CLUMP * _CLUMP].reshape(-1, _CLUMP)
        tested = np.sort(clumps[spread_sample(len(clumps), most // _CLUMP, seed)].ravel())
    share = f", testing {len(tested):,} of the {len(samples):,} points" if len(tested) < len(samples) else ""
    parts = np.array_split(tested[compact_order(samples.coordinates[tested], _PART)], -(-len(tested) // _PART))
    prediction = Stitched(len(samples), in_parallel(lambda part: (part, model.leave_one_out(part)), parts))
    stranded = tested[np.isnan(prediction.mean[tested])]
    if 0 < len(stranded) <= _MOST_STRANDED and any(item.code == "class-single" for item in model.findings):
        # The only sample of a class has no closed form, because leaving it out removes a term.
        refitted = _refitted(model.method, samples, each_alone(samples), list(stranded[:, None]))
        prediction = Stitched(len(samples), [*prediction.parts, *refitted])
    return Validation(samples, prediction, model.leave_one_out_description + share)


def _with_known_classes(test: Samples, training: Samples) -> dict[str, Covariate]:
    """A class that only the test points have cannot be estimated, so they count as the commonest class."""
    covariates = dict(test.covariates)
    for name, known in training.covariates.items():
        column = covariates[name]
        if isinstance(known, Classes) and isinstance(column, Classes) and (known.codes >= 0).any():
            commonest = np.bincount(known.codes[known.codes >= 0]).argmax()
            covariates[name] = Classes(
                np.where(np.isin(column.codes, known.codes), column.codes, commonest), known.labels
            )
    return covariates
