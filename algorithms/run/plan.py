"""From a form's settings and its layers to the engine's run."""

from __future__ import annotations

from typing import Any

from ...engine.comparison.comparison import Comparison
from ...engine.kriging.indicator import IndicatorKriging
from ...engine.mapping.run import MapRun
from ...engine.methods.banded import BandedMethod
from ...engine.methods.base import Method
from ...engine.methods.transformed import Transformed
from ...engine.runtime import attempting
from .. import keys
from ..given import Given
from .study import Study


def planned(algorithm: Any, given: Given, study: Study) -> MapRun:
    """Return the run of the algorithm's method on the study's samples, which has not been fitted yet."""
    method, rival, area = _with_transform(study.completed(algorithm.method(given)), given), algorithm.rival(given), None
    with attempting():  # If a map is asked for, it is refused where that is checked.
        area = study.area
    return MapRun(
        method,
        study.samples,
        area,
        given.get(keys.VALIDATION, "auto"),
        given.get(keys.FOLDS, 10),
        given.get(keys.SEED, 0),
        given.get(keys.LEVEL) or 0.95,
        every_point=given.has(keys.OUTPUT_RESIDUALS) and given.wants(keys.OUTPUT_RESIDUALS),
        depths=given.get(keys.DEPTHS),
        rival=rival and _with_transform(rival, given),
    )


def _with_transform(method: Method, given: Given) -> Method:
    """Some methods have been given the transform and the bounds as their own settings, and indicators take none."""
    if isinstance(method, (BandedMethod, Comparison, IndicatorKriging)):
        return method
    transform = given.get(keys.TRANSFORM, "none")
    low, high = given.get(keys.LOWER_BOUND), given.get(keys.UPPER_BOUND)
    if transform == "none" and low is None and high is None:
        return method
    return Transformed(method, transform, given.get(keys.TRANSFORM_OFFSET, 0.0), low, high)
