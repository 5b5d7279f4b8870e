"""Cross-validation of any method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..data.places import Repeats, merge_repeats
from ..data.region import compact_order
from ..data.samples import Samples
from ..distributions.prediction import Picked, Prediction, Stitched
from ..distributions.scale import Scale
from ..methods.base import Model
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..runtime import Progress, in_parallel, require, require_choice, stage, tr, watching
from .folds import Folds, each_alone, is_clustered, pass_folds, random_folds, spatial_folds
from .pattern import Pattern, pattern_of
from .refits import describe_folds, refitted, share_tested
from .scores import Scores, each_crps, score, z_scores

SCHEMES = ("auto", "loo", "random", "spatial")
MOST_TESTED = 4000
_CLUMP, _PART = 8, 2000
_MOST_STRANDED = 20
_MOST_REFITS = 1000
AUTOMATIC_REFIT_POINTS = 6000
# Each step of a series needs scores of its own, and is a small fit.
_BANDED_REFIT_POINTS = 40_000


@dataclass(frozen=True, eq=False)
class Validation:
    """Predictions of samples that the model did not see, as `cross_validate` returns them.

    Attributes
    ----------
    samples : Samples
        The observations. After cross-validation they are the model's, which are sorted by place.
    prediction : Prediction
        The held-out prediction of each sample; NaN for any that was not tested.
    description : str
        How the validation was done, in a phrase for reports.
    folds : Folds or None
        Its `number` is each sample's fold, from 1. None for an independent test, and for leave-one-out that
        needed no folds.
    scale : Scale
        The model's transform, on which `pattern` is judged.
    """

    samples: Samples
    prediction: Prediction
    description: str
    folds: Folds | None = None
    scale: Scale = field(default_factory=Scale)

    @property
    def observed(self) -> np.ndarray:
        """The samples' values. For a non-detect, the value within its limits that is nearest to the prediction."""
        samples, predicted = self.samples, self.prediction.mean
        if samples.limits is None:
            return samples.values
        is_clipped = samples.is_censored & np.isfinite(predicted)
        return np.where(is_clipped, np.clip(predicted, *samples.limits), samples.values)

    @property
    def residuals(self) -> np.ndarray:
        """Observed minus predicted, for each sample; NaN where it was not tested."""
        return self.observed - self.prediction.mean

    @cached_property
    def each_crps(self) -> np.ndarray:
        """Each sample's CRPS, or its absolute error if there is no uncertainty; NaN where it was not tested."""
        return each_crps(self.observed, self.prediction, self.samples.limits)

    def scores(self, level: float = 0.95) -> Scores:
        """Sum up the errors and the honesty of the uncertainty.

        Parameters
        ----------
        level : float
            The probability of the intervals whose coverage is counted.

        Returns
        -------
        Scores
            Over the samples that were tested.
        """
        samples = self.samples
        return score(self.observed, self.prediction, level, bool(samples.labels), samples.limits, self.each_crps)

    def pattern(self) -> Pattern:
        """Judge how well highs and lows are placed, whatever a few extreme values do to the scores.

        Returns
        -------
        Pattern
            `r2` on the scale of the model's transform or, without one, of the ranks; and the name of that `scale`.
        """
        return pattern_of(self.samples.values, self.prediction, self.scale, self.samples.limits)

    def of(self, index: np.ndarray) -> Validation:
        """Select samples.

        Parameters
        ----------
        index : numpy.ndarray of int
            Positions in `samples`.

        Returns
        -------
        Validation
            Of those alone, without its folds.
        """
        return Validation(self.samples.take(index), Picked(self.prediction, index), self.description, None, self.scale)

    def table(self) -> dict[str, np.ndarray]:
        """Tabulate the validation, with a row for each of `samples`.

        Returns
        -------
        dict of str to numpy.ndarray
            "observed", "pred" and "fold"; "residual", except for classes; and, where there is uncertainty, "sd" and
            "zscore". Samples with limits add "censored", and very skewed predictions their "median".
        """
        columns = {"observed": self.samples.values, "pred": self.prediction.mean}
        if self.prediction.sd is not None:
            columns["sd"] = self.prediction.sd
            if not np.allclose(self.prediction.median, self.prediction.mean, rtol=0.5, atol=0, equal_nan=True):
                columns["median"] = self.prediction.median
        if not self.samples.labels:
            columns["residual"] = self.residuals
        if self.prediction.sd is not None:
            columns["zscore"] = np.where(self.samples.is_censored, np.nan, z_scores(self.observed, self.prediction))
        if self.samples.limits is not None:
            columns["censored"] = self.samples.is_censored.astype(int)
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
    """Test a model by predicting samples that are held out of it.

    Folds refit the method, including a variogram, and the `description` names anything that they kept. Leave-one-out
    keeps the fitted parameters if the model `has_leave_one_out`, and otherwise refits too. Samples at one place are
    always held out together. Spatial folds are those of Linnenbrink and others (2024).

    Parameters
    ----------
    model : Model
        From `Method.fit`.
    scheme : {"auto", "loo", "random", "spatial"}
        Leave-one-out, random folds, or spatial folds that are about as far from the other samples as the map is.
        "auto" takes folds of whole passes for samples on tracks, spatial folds for clustered samples, or else
        leave-one-out if that needs no refit, or else random folds. On a large sample it saves time: it tests fewer
        folds, or keeps the fitted parameters in spatial ones.
    folds : int
        The number of random or spatial folds.
    seed : int
        Decides the folds, and which samples are tested.
    cells : numpy.ndarray, optional
        Coordinates of places on the map, by which clustering is judged and spatial folds are made. By default,
        places spread over the area between the samples.
    every_point : bool
        Test all samples, with none of the savings of "auto". Otherwise at most 4,000 are tested, except in a
        series or in depth.
    progress : Progress, optional
        Follows the work, and can stop it.

    Returns
    -------
    Validation
        The held-out predictions, with their `scores` and a `description` of what was done.

    Raises
    ------
    GeostatError
        If the method cannot be fitted without a fold, or leave-one-out would need more than 1,000 refits.
    Cancelled
        If `progress` asks to stop.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import OrdinaryKriging, Samples, cross_validate
    >>> xy = np.random.default_rng(0).uniform(0, 100, (40, 2))
    >>> model = OrdinaryKriging("1 Exp(100)").fit(Samples(xy, np.sin(xy[:, 0] / 30) + xy[:, 1] / 50))
    >>> validation = cross_validate(model, "random", folds=5)
    >>> validation.description
    '5 random folds, with everything refitted each time'
    >>> scores = validation.scores()
    >>> scores.count, scores.r2 > 0.8
    (40, True)
    """
    require_choice(tr("validation scheme"), scheme, SCHEMES)
    samples = model.samples
    has_levels = model.method.repeats is Repeats.BY_LEVEL
    most = len(samples) if every_point or has_levels else MOST_TESTED
    with watching(progress):
        is_automatic = scheme == "auto"
        if is_automatic:
            scheme = needed_scheme(samples, cells) or ("loo" if model.has_leave_one_out else "random")
        if scheme == "loo" and has_levels and model.has_leave_one_out:
            every = model.leave_one_out(np.arange(len(samples)))
            return Validation(samples, every, f"{model.leave_one_out_description}", each_alone(samples), model.scale)
        if scheme == "loo":
            return _leave_one_out(model, most, seed)
        with stage(0, 0.1):
            division = divide(samples, scheme, folds, seed, cells)
        # Automatic validation must not cost much more than the map.
        refits = division.count
        if is_automatic and not every_point:
            refits = affordable_refits(division, _BANDED_REFIT_POINTS if has_levels else AUTOMATIC_REFIT_POINTS)
        with stage(0.1, 1):
            return _by_folds(model, division, *held_out(division, refits, most, seed))


def needed_scheme(samples: Samples, cells: np.ndarray | None) -> str:
    """The scheme "passes" for tracks and "spatial" for clusters, which others would flatter; else nothing."""
    if samples.tracks is not None:
        return "passes"
    return "spatial" if is_clustered(samples, cells) else ""


def divide(samples: Samples, scheme: str, count: int, seed: int, cells: np.ndarray | None) -> Folds:
    """`count` folds by the `scheme`: "spatial", "passes" or "random"."""
    if scheme == "passes" and samples.tracks is not None:
        return pass_folds(samples, samples.tracks, count, seed)
    return spatial_folds(samples, count, seed, cells) if scheme == "spatial" else random_folds(samples, count, seed)


def affordable_refits(folds: Folds, points: int) -> int:
    """In how many of the folds everything can be refitted, at the cost of fitting about this many `points`."""
    return min(folds.count, max(1, points // len(folds.number)))


def held_out(folds: Folds, refits: int, most: int, seed: int) -> tuple[list[np.ndarray], bool]:
    """The samples to test in each fold, about `most` in all, and whether refits are to keep the fitted parameters.

    Any random fold covers the whole area, so only the first `refits` are tested. Each spatial fold is another part of
    it, so all are, and if that is more than `refits` they are made cheap.
    """
    is_hurried = folds.scheme == "spatial" and refits < folds.count
    candidates = np.flatnonzero(folds.number <= (folds.count if is_hurried else refits))
    tested = candidates[spread_sample(len(candidates), most, seed)]
    return [tested[folds.number[tested] == fold] for fold in np.unique(folds.number[tested])], is_hurried


def _by_folds(model: Model, folds: Folds, tests: Sequence[np.ndarray], is_hurried: bool) -> Validation:
    start = Start(model.parameters, may_keep=is_hurried)
    prediction = refitted(model.method, start, model.samples, folds, tests)
    return Validation(model.samples, prediction, describe_folds(folds, tests, start.kept), folds, model.scale)


def _leave_one_out(model: Model, most: int, seed: int) -> Validation:
    samples = model.samples
    if not model.has_leave_one_out:
        folds = each_alone(samples)
        text = tr(
            "Leave-one-out would refit this method {count:,} times, and the limit is {most_refits:,}. Choose random or "
            "spatial folds."
        )
        require(folds.count <= _MOST_REFITS, text.format(count=folds.count, most_refits=_MOST_REFITS))
        return _by_folds(model, folds, *held_out(folds, folds.count, most, seed))
    if samples.has_repeats and model.method.repeats is Repeats.MERGE_COINCIDENT:
        return _by_merged_places(model, most, seed)
    tested = np.arange(len(samples))
    if len(samples) > most:
        # Small clumps rather than single points, because neighbours share the cost of their system.
        clumps = compact_order(samples.coordinates, _CLUMP)[: len(samples) // _CLUMP * _CLUMP].reshape(-1, _CLUMP)
        tested = np.sort(clumps[spread_sample(len(clumps), most // _CLUMP, seed)].ravel())
    share = share_tested(len(tested), len(samples))
    parts = np.array_split(tested[compact_order(samples.coordinates[tested], _PART)], -(-len(tested) // _PART))
    prediction = Stitched(len(samples), in_parallel(lambda part: (part, model.leave_one_out(part)), parts))
    stranded = tested[np.isnan(prediction.mean[tested])]
    may_lose_term = samples.has_repeats or any(item.code == "class-single" for item in model.findings)
    if 0 < len(stranded) <= _MOST_STRANDED and may_lose_term:
        # The only place of a class has no closed form, because leaving it out removes a term.
        others = refitted(model.method, Start(), samples, each_alone(samples), list(stranded[:, None]))
        prediction = Stitched(len(samples), [*prediction.parts, *others.parts])
    places = each_alone(samples) if samples.has_repeats else None
    return Validation(samples, prediction, f"{model.leave_one_out_description}{share}", places, model.scale)


def _by_merged_places(model: Model, most: int, seed: int) -> Validation:
    """For near repeats that a model kept apart: each is given the prediction for its place, merged and left out."""
    samples = model.samples
    merged = merge_repeats(samples, Repeats.MERGE_NEAR)
    of_places = _leave_one_out(model.method.condition(merged, model.parameters), most, seed)
    folds = each_alone(samples)
    return replace(of_places, samples=samples, prediction=Picked(of_places.prediction, samples.place), folds=folds)
