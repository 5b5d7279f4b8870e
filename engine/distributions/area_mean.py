"""The mean over an area of values whose scores are jointly normal."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .matched import matched
from .prediction import Prediction
from .quadrature import normal_weights
from .scale import Scale

_ORDERS = 8
_SCORES = np.linspace(-6, 7.5, 28)
_WEIGHTS = normal_weights(_SCORES)
# Each row weighs a function of a standard normal score into its coefficient on one orthonormal Hermite polynomial.
_PROJECTIONS = np.polynomial.hermite_e.hermevander(_SCORES, _ORDERS)[:, 1:] * _WEIGHTS[:, None]
_PROJECTIONS /= np.sqrt([math.factorial(order) for order in range(1, _ORDERS + 1)])


class AreaPoints(NamedTuple):
    """The scores at points that fill each area evenly: `mean` and `sd` by area and point.

    `covariance`, by area and two points, leaves out what averages away around each point, such as the nugget.
    """

    mean: np.ndarray
    sd: np.ndarray
    covariance: np.ndarray


def equally_alike(
    mean: np.ndarray, sd: np.ndarray, nuggets: np.ndarray | float, variance: np.ndarray, weights: np.ndarray
) -> AreaPoints:
    """Points with the one correlation between their errors that gives each area's weighted mean its `variance`."""
    shared = np.sqrt(np.maximum(sd**2 - nuggets, 0))
    apart, together = shared**2 @ weights**2, (shared @ weights) ** 2
    alike = np.clip((variance - apart) / np.maximum(together - apart, 1e-300), 0, 1)[:, None, None]
    correlation = alike + (1 - alike) * np.eye(len(weights))
    return AreaPoints(mean, sd, correlation * shared[:, :, None] * shared[:, None, :])


def area_mean(points: AreaPoints, scale: Scale, weights: np.ndarray) -> Prediction:
    """The distribution of each area's mean value. `weights` are the points' shares of an area."""
    if scale.is_linear:
        variance = points.covariance @ weights @ weights
        return Prediction(points.mean @ weights, np.sqrt(np.maximum(variance, 0)))
    return matched(*area_moments(points, scale, weights), *scale.support)


def area_moments(points: AreaPoints, scale: Scale, weights: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
    """The mean and standard deviation of each area's mean value. By default the points have equal `weights`.

    The covariance of two values is a power series in the correlation of their scores (Mehler, 1866).
    """
    if weights is None:
        weights = np.full(points.mean.shape[1], 1 / points.mean.shape[1])
    means = scale.moments(points.mean.ravel(), points.sd.ravel())[0].reshape(points.mean.shape)
    values = scale.values(points.mean[..., None] + points.sd[..., None] * _SCORES)
    coefficients = (values - means[..., None]) @ _PROJECTIONS
    spreads = points.sd[:, :, None] * points.sd[:, None, :]
    correlation = np.divide(points.covariance, spreads, out=np.zeros_like(spreads), where=spreads > 0)
    variance, power = np.zeros(len(means)), np.ones_like(correlation)
    for order in range(_ORDERS):
        power *= correlation
        own = coefficients[:, :, order] * weights
        variance += np.einsum("ai,ai->a", own, (power @ own[..., None])[..., 0])
    return means @ weights, np.sqrt(np.maximum(variance, 0))
