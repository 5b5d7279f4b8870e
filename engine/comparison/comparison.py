"""Comparing methods on the same folds, and mapping with the best."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..data.places import Repeats
from ..data.samples import Samples
from ..distributions.prediction import Prediction, Stitched
from ..distributions.transforms import TRANSFORMS, check_domain, suggested_transform
from ..kriging.methods import OrdinaryKriging
from ..methods.base import Method, Model
from ..methods.start import Start
from ..methods.transformed import Transformed
from ..methods.wrapper import Wrapper
from ..runtime import attempting, in_parallel, notice, reason_of, require, require_choice, stage, tr, tr_later, warning
from ..runtime.dependencies import problem_with
from ..runtime.threads import threads_for_fits
from ..trend.formula import Formula
from ..validation.cross import MOST_TESTED, SCHEMES, Validation, affordable_refits, divide, held_out, needed_scheme
from ..validation.folds import Folds, each_alone
from ..validation.refits import Fold, describe_folds, each_fold
from .blend import Blend, BlendModel
from .borrowed import BorrowedUncertainty
from .contestants import AUTOMATIC, BLEND, KEYS, NEED_SCIKIT_LEARN, Contestant, contestants, with_transform
from .ranking import Standing, ranked
from .sharing import Entry, grown_for, learned, paired_entries

_FEWEST_POINTS = 8
_REFITTED_POINTS = 12_000
_MOST_FOLDS = 300


@dataclass(frozen=True)
class Comparison(Method):
    """Cross-validate several methods on the same folds, and map with the best.

    RMSE and CRPS count equally. Of the methods within one standard error of the best, those with calibrated
    uncertainty are preferred, and among them the automatic map, or else the simplest. A winner with no uncertainty of
    its own is given one from its held-out errors. The rule of one standard error is that of Breiman and others (1984).

    The fitted model predicts as the winner. It has that model as `winner`, its `validation`, the `reasons` for the
    choice, and everyone's scores in `tables()["ranking"]`.

    Parameters
    ----------
    methods : sequence of str
        Any of "ordinarykriging", "trendsurface", "regressionkriging", "externaldriftkriging", "thinplatespline",
        "nearestneighbour", "inversedistance", "decisiontree", "gam", "gwr", "modeltree", "randomforest",
        "forestkriging", "automaticmap" and "blend", which is a weighted average of others. Empty means all that apply.
    formula : str
        The trend of the methods with a linear one, as in R. Empty means the sum of all covariates.
    degree : int
        Of a polynomial in the coordinates, for the trend surface and for kriging with a trend.
    transform : {"none", "log", "sqrt", "boxcox", "normalscore"}
        Applies to every method but the automatic map. With "none", skewed values are also tried with a transform that
        suits them.
    offset : float
        Added to the values before a `transform` that is given.
    scheme : {"auto", "loo", "random", "spatial"}
        As in `cross_validate`, except that "auto" takes random folds in place of leave-one-out, and that "loo" refits
        every method and so takes at most 300 samples. With "auto" and enough samples, kriging fits one variogram
        without two folds, and uses it in both.
    folds : int
        The number of random or spatial folds.
    seed : int
        For the folds, the trees and the forests.
    level : float
        The probability of the intervals whose coverage is judged.
    cells : numpy.ndarray, optional
        Coordinates of places on the map, for spatial folds.
    minimum, maximum : float, optional
        Bounds on the variable, in its own units.

    Raises
    ------
    GeostatError
        If a method, the transform or the scheme is not known, or the bounds are out of order. `fit` needs at least 8
        samples.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import Comparison, Samples
    >>> rng = np.random.default_rng(0)
    >>> xy = rng.uniform(0, 100, (40, 2))
    >>> samples = Samples(xy, xy[:, 0] + xy[:, 1] + rng.normal(size=40))
    >>> model = Comparison(["nearestneighbour", "trendsurface"], degree=1, folds=5).fit(samples)
    >>> model.tables()["ranking"]["method"]
    ['trendsurface', 'nearestneighbour']
    """

    methods: Sequence[str] = ()
    formula: str = ""
    degree: int = 0
    transform: str = "none"
    offset: float = 0.0
    scheme: str = "auto"
    folds: int = 10
    seed: int = 0
    level: float = 0.95
    cells: np.ndarray | None = field(default=None, compare=False, repr=False)
    minimum: float | None = None
    maximum: float | None = None

    title = tr_later("Best of the compared methods")
    takes_limits = takes_errors = True

    def __post_init__(self) -> None:
        require_choice(tr("validation scheme"), self.scheme, SCHEMES)
        require_choice(tr("transform"), self.transform, TRANSFORMS)
        for key in self.methods:
            require_choice(tr("method"), key, KEYS)
        Transformed(self, "none", 0.0, self.minimum, self.maximum)  # Checks the bounds.

    @property
    def repeats(self) -> Repeats:
        """Near repeats are merged, so that every method is judged on the same rows."""
        return Repeats.MERGE_NEAR

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        return Transformed(OrdinaryKriging(), "none", 0.0, self.minimum, self.maximum)._fit_constant(samples, start)

    def _field(self, samples: Samples) -> list[Contestant]:
        chosen = [key for key in self.methods if key != BLEND]
        field = contestants(chosen, bool(samples.covariates), self.formula, self.degree, self.seed)
        if self.methods and not chosen:  # The blend alone brings in the others, but this one is never its member.
            field = [item for item in field if item.key != AUTOMATIC]
        return [replace(item, minimum=self.minimum, maximum=self.maximum) for item in field]

    def covariates_used(self, samples: Samples) -> list[str]:
        """Name the covariates that any of the compared methods would use.

        Parameters
        ----------
        samples : Samples
            Those to be fitted.

        Returns
        -------
        list of str
            The winner may need fewer; see the model's `covariates`.
        """
        names = (name for item in self._field(samples) for name in item.plain.covariates_used(samples))
        return list(dict.fromkeys(names))

    def _usable(self, samples: Samples) -> Samples:
        """Every method is judged on the same points."""
        return Formula.read(self.formula, samples).usable(Formula.read("", samples).usable(samples))

    def _fit(self, samples: Samples, start: Start) -> ComparisonModel:
        text = tr(
            "Too few points: comparing methods needs at least {needed}, and there are {count}. Use inverse distance."
        )
        require(len(samples) >= _FEWEST_POINTS, text.format(needed=_FEWEST_POINTS, count=len(samples)))
        if self.transform in ("log", "sqrt", "boxcox"):
            check_domain(self.transform, samples, self.offset)
        suggested = suggested_transform(samples.values)
        entrants = with_transform(self._field(samples), self.transform, self.offset, suggested)
        if any(item.key in NEED_SCIKIT_LEARN for item in entrants) and (problem := problem_with("sklearn.tree")):
            text = tr("Forests and trees were left out. {problem}").format(problem=problem)
            samples = samples.noting(notice("method-unavailable", text))
            entrants = [item for item in entrants if item.key not in NEED_SCIKIT_LEARN]
            require(entrants, problem)
        with stage(0, 0.85):
            standings = self._contest(entrants, samples, self._folds(samples))
        failures = [f"{item.contestant.title}: {item.note}" for item in standings if item.validation is None]
        text = tr("No method could be fitted. {reasons}")
        require(len(failures) < len(standings), text.format(reasons=" ".join(failures[:3])))
        text = tr("Left out of the ranking. {reason}")
        samples = samples.noting(*(warning("method-failed", text.format(reason=reason)) for reason in failures))
        with stage(0.85, 1):
            return ComparisonModel(self, samples, *ranked(standings))

    def _folds(self, samples: Samples) -> Folds:
        if self.scheme == "loo":
            text = tr("Leave-one-out would refit every method {count:,} times. Choose folds.")
            require(len(samples) <= _MOST_FOLDS, text.format(count=len(samples)))
            return each_alone(samples)
        scheme = (needed_scheme(samples, self.cells) or "random") if self.scheme == "auto" else self.scheme
        return divide(samples, scheme, self.folds, self.seed, self.cells)

    def _entries(
        self, entrants: list[Contestant], samples: Samples, folds: Folds, tests: list[np.ndarray], is_hurried: bool
    ) -> list[list[Entry]]:
        if is_hurried:
            return [in_parallel(lambda item: Entry(learned(item, samples)), entrants)] * len(tests)
        if self.scheme == "auto":
            return paired_entries(entrants, samples, folds, tests)
        return [[Entry(Start()) for _ in entrants]] * len(tests)

    def _contest(self, entrants: list[Contestant], samples: Samples, folds: Folds) -> list[Standing]:
        refits = affordable_refits(folds, _REFITTED_POINTS) if self.scheme == "auto" else folds.count
        tests, is_hurried = held_out(folds, refits, MOST_TESTED, self.seed)
        with stage(0, 0.25), threads_for_fits(len(samples)):
            entries = dict(zip((test[0] for test in tests), self._entries(entrants, samples, folds, tests, is_hurried)))
        wants_blend = not self.methods or BLEND in self.methods
        blends = wants_blend and sum(item.plain.has_uncertainty for item in entrants) > 1
        with stage(0.25, 1):
            rounds = each_fold(
                samples, folds, tests, lambda fold: _round(entrants, blends, fold, entries[fold.test[0]])
            )
        every = [entry for own in entries.values() for entry in own]
        description = describe_folds(folds, tests, {kept for entry in every if is_hurried for kept in entry.start.kept})
        if any(entry.seconds for entry in every):
            description += tr("; kriging's variograms are fitted without two folds, and serve both")

        def standing(contestant: Contestant, outcomes: Sequence[_Outcome]) -> Standing:
            note = next((outcome.failure for outcome in outcomes if outcome.failure), "")
            parts = [(test, own.prediction) for test, own in zip(tests, outcomes) if own.prediction is not None]
            validation = None if note else Validation(samples, Stitched(len(samples), parts), description, folds)
            return Standing(contestant, validation, sum(outcome.seconds for outcome in outcomes), self.level, note)

        outcomes = list(zip(*rounds))
        standings = [standing(contestant, own) for contestant, own in zip(entrants, outcomes)]
        validated = (item.contestant for item in standings if item.validation)
        members = {item.title: item.method for item in validated if _can_blend(item)}
        if blends and len(members) > 1:
            standings.append(standing(Contestant(BLEND, Blend.title, len(KEYS), Blend(members)), outcomes[-1]))
        return standings


class _Outcome(NamedTuple):
    prediction: Prediction | None
    seconds: float
    failure: str = ""


def _can_blend(contestant: Contestant) -> bool:
    return contestant.plain.has_uncertainty and contestant.key not in ("forestkriging", AUTOMATIC)


def _round(entrants: list[Contestant], blends: bool, fold: Fold, entries: list[Entry]) -> list[_Outcome]:
    """One fold for every contestant. The blend reuses their fits, which saw only the training points."""
    fitted: dict[str, Model] = {}

    def attempt(fit: Callable[[], Model], keep_as: str = "", spent: float = 0.0) -> _Outcome:
        began = time.perf_counter() - spent
        with attempting(Exception) as failed:  # One method's failure, of whatever kind, must not stop the others.
            model = fit()
            prediction = fold.predicted(model)
            require(np.isfinite(prediction.mean).mean() > 0.5, tr("It could not predict the held-out points."))
        if failed:
            return _Outcome(None, time.perf_counter() - began, reason_of(failed[0]))
        if keep_as:
            fitted[keep_as] = model
        return _Outcome(prediction, time.perf_counter() - began)

    outcomes: list[_Outcome] = []
    for number, (item, (start, spent)) in enumerate(zip(entrants, entries)):
        fit: Callable[[], Model] = partial(fold.fitted, item.method, start)
        if forest := grown_for(item.method, fitted.values()):
            fit = partial(forest.with_kriged_residuals, start)
            spent += sum(own.seconds for other, own in zip(entrants, outcomes) if fitted.get(other.title) is forest)
        with stage(number / len(entrants), (number + 1) / len(entrants)):
            outcomes.append(attempt(fit, item.title if _can_blend(item) else "", spent))
    if blends:
        outcome = attempt(lambda: BlendModel(Blend({}), fold.training, fitted))
        members = sum(own.seconds for item, own in zip(entrants, outcomes) if _can_blend(item))
        outcomes.append(outcome._replace(seconds=outcome.seconds + members))
    return outcomes


class ComparisonModel(Wrapper):
    """The outcome of a `Comparison`, which predicts as its winner.

    Attributes
    ----------
    winner : Model
        The best method, fitted to all the samples.
    best : Contestant
        Its `key`, `title` and `transform`.
    standings : list of Standing
        Each contestant with its `scores`: the winner first, and the rest by RMSE.
    validation : Validation
        The winner's held-out predictions.
    reasons : list of str
        Why it won, in plain sentences.
    """

    def __init__(self, method: Comparison, samples: Samples, standings: list[Standing], reasons: list[str]) -> None:
        self.standings, self.reasons, self.best = standings, reasons, standings[0].contestant
        super().__init__(method, samples, self.best.method.fit(samples))
        # Its own folds have judged the winner, which would flatter it in any others that did not choose again.
        self.validation, self._borrowed, self.has_leave_one_out = standings[0].validation, None, False
        if self.validation is not None:
            self.validation = replace(self.validation, scale=self.scale)
        if self.validation is not None and not self.best.plain.has_uncertainty:
            self._borrowed = BorrowedUncertainty(self.validation, self.scale.low, self.scale.high)
            self.validation = self._borrowed.validation
            self.standings = [replace(standings[0], validation=self.validation), *standings[1:]]
            spread = tr("grows with the prediction") if self._borrowed.power else tr("is the same everywhere")
            text = tr(
                "{title} has no uncertainty of its own, so one was made from its cross-validated errors. It {spread}, "
                "however near a sample is."
            ).format(title=self.best.title, spread=spread)
            self.findings += (notice("uniform-uncertainty", text),)
        self.parameters = None

    def __getstate__(self) -> dict[str, Any]:
        """A cluster's workers need only the winner."""
        return {**vars(self), "standings": [], "validation": None}

    def __copy__(self) -> ComparisonModel:
        twin = object.__new__(ComparisonModel)
        vars(twin).update(vars(self))
        return twin

    @property
    def winner(self) -> Model:
        """The best method, fitted to all the samples."""
        return self.inner

    def _outward(self, prediction: Prediction) -> Prediction:
        return prediction if self._borrowed is None else self._borrowed.around(prediction)

    def results(self) -> dict[str, Any]:
        """The winner's results, and its key as "best"."""
        return {**self.winner.results(), "best": self.best.key}

    def tables(self) -> dict[str, dict[str, Any]]:
        """The table "ranking": each contestant's scores and time, the winner first."""

        def score(name: str) -> np.ndarray:
            return np.array([getattr(item.scores, name) for item in self.standings], dtype=float)

        ranking = {
            "rank": np.arange(len(self.standings)) + 1,
            "method": [item.contestant.key for item in self.standings],
            "title": [item.contestant.titled(str) for item in self.standings],
            "transform": [item.contestant.transform for item in self.standings],
            "rmse": score("rmse"),
            "rmse_se": [item.standard_error for item in self.standings],
            **{name: score(name) for name in ("mae", "me", "r2", "crps", "coverage", "msdr")},
            "seconds": [item.seconds for item in self.standings],
            "note": [item.note for item in self.standings],
        }
        return {"ranking": ranking}
