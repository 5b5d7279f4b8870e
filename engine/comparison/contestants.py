"""The methods that a comparison tries."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from ..automatic.method import AutomaticMap
from ..interpolation.inverse_distance import InverseDistance
from ..interpolation.nearest_neighbour import NearestNeighbour
from ..kriging.methods import ExternalDriftKriging, OrdinaryKriging
from ..learning.decision_tree import DecisionTree
from ..learning.forest import RandomForest
from ..learning.model_tree import ModelTree
from ..methods.base import Method
from ..methods.transformed import Transformed
from ..regression.gam import AdditiveModel
from ..regression.gwr import GeographicallyWeightedRegression
from ..regression.regression_kriging import RegressionKriging
from ..regression.spline import ThinPlateSpline
from ..regression.trend_surface import TrendSurface
from ..runtime import in_language, tr_later

AUTOMATIC, BLEND = "automaticmap", "blend"
NEED_SCIKIT_LEARN = ("randomforest", "forestkriging", "decisiontree", "modeltree")
_NEED_COVARIATES = ("regressionkriging", "gwr", *NEED_SCIKIT_LEARN)
_KRIGINGS = ("ordinarykriging", "regressionkriging", "externaldriftkriging")
_GAIN_FROM_TRANSFORM = (*_KRIGINGS, "trendsurface", "thinplatespline", "gam", "gwr")
_TRANSFORM_TITLES = {
    "log": tr_later("log"),
    "sqrt": tr_later("square root"),
    "boxcox": tr_later("Box-Cox"),
    "normalscore": tr_later("normal score"),
}
# Enough to rank a forest, in a third of the time.
_TREES = 150


@dataclass(frozen=True)
class Contestant:
    """`complexity` decides between contestants that predict equally well: the lower wins."""

    key: str
    name: str
    complexity: int
    plain: Method
    transform: str = "none"
    offset: float = 0.0
    minimum: float | None = None
    maximum: float | None = None

    @property
    def method(self) -> Method:
        """The method to fit: `plain`, inside `Transformed` if there is a transform or a bound."""
        if self.transform == "none" and self.minimum is None and self.maximum is None:
            return self.plain
        return Transformed(self.plain, self.transform, self.offset, self.minimum, self.maximum)

    def titled(self, word: Callable[[str], str]) -> str:
        """Its name and any transform's, each as `word` gives it. `str` leaves them English, for an output."""
        transform = _TRANSFORM_TITLES.get(self.transform)
        return f"{word(self.name)} ({word(transform)})" if transform else word(self.name)

    @property
    def title(self) -> str:
        """Its name and any transform's, for people."""
        return self.titled(in_language)


def _methods(formula: str, degree: int, seed: int) -> dict[str, Method]:
    """The simplest first."""
    return {
        "ordinarykriging": OrdinaryKriging(),
        "trendsurface": TrendSurface(formula, degree or None),
        "regressionkriging": RegressionKriging(formula=formula, degree=degree),
        # With the same trend it would be regression kriging again, so it adds a plane.
        "externaldriftkriging": ExternalDriftKriging(formula=formula, degree=max(degree, 1)),
        "thinplatespline": ThinPlateSpline(formula=formula),
        "nearestneighbour": NearestNeighbour(),
        "inversedistance": InverseDistance(),
        "decisiontree": DecisionTree(seed=seed),
        "gam": AdditiveModel(),
        "gwr": GeographicallyWeightedRegression(formula),
        "modeltree": ModelTree(seed=seed),
        "randomforest": RandomForest(trees=_TREES, seed=seed),
        "forestkriging": RandomForest(trees=_TREES, krige_residuals=True, seed=seed),
        AUTOMATIC: AutomaticMap(seed),
    }


KEYS = (*_methods("", 0, 0), BLEND)


def contestants(
    chosen: Collection[str], has_covariates: bool, formula: str, degree: int, seed: int
) -> list[Contestant]:
    """Those that were `chosen` or, with none, all that apply."""
    titles = {"forestkriging": tr_later("Random forest with kriged residuals")}
    return [
        Contestant(key, titles.get(key, method.title), complexity, method)
        for complexity, (key, method) in enumerate(_methods(formula, degree, seed).items())
        if (key in chosen if chosen else has_covariates or key not in _NEED_COVARIATES)
    ]


def with_transform(field: list[Contestant], given: str, offset: float, suggested: str) -> list[Contestant]:
    """A transform that the user gave applies to all but the automatic map, which chooses its own.

    One that the data suggests is tried beside the plain values.
    """
    if given != "none":
        return [item if item.key == AUTOMATIC else replace(item, transform=given, offset=offset) for item in field]
    helped = [item for item in field if suggested != "none" and item.key in _GAIN_FROM_TRANSFORM]
    return [*field, *(replace(item, transform=suggested) for item in helped)]
