"""How well predictions match values that they did not see."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.limits import Limits
from ..distributions.prediction import Prediction
from .censored import chance_covered, chances_below, crps_beyond, expected_within


@dataclass(frozen=True)
class Scores:
    """How well predictions match values that they did not see. A score that does not apply is None.

    Attributes
    ----------
    count : int
        The number of samples that were scored.
    me : float or None
        The mean error, observed minus predicted, in the variable's own units. Positive means predictions are low.
    mae, rmse : float or None
        The mean absolute error and the root mean squared error, in the same units.
    r2 : float or None
        1 minus the mean squared error over the observations' variance. This is against the 1:1 line, so it is
        negative for predictions that are worse than the mean.
    msdr : float or None
        The mean squared deviation ratio: the mean of (error / sd)². Above 1, the uncertainty is understated.
    coverage : float or None
        The share of the observations that lie in their prediction interval.
    crps : float or None
        The mean continuous ranked probability score; lower is better. With no uncertainty it equals `mae`.
    accuracy : float or None
        For classes, the share that was predicted correctly. It is then the only score.
    """

    count: int
    me: float | None = None
    mae: float | None = None
    rmse: float | None = None
    r2: float | None = None
    msdr: float | None = None
    coverage: float | None = None
    crps: float | None = None
    accuracy: float | None = None

    def is_calibrated(self, level: float, leeway: float = 0.02) -> bool:
        """Judge whether the intervals cover as often as they claim to.

        Parameters
        ----------
        level : float
            The probability of the intervals that were scored.
        leeway : float
            How far `coverage` may be from `level`, beyond two binomial standard errors.

        Returns
        -------
        bool
            False also if there is no coverage.
        """
        if self.coverage is None:
            return False
        return bool(abs(self.coverage - level) <= leeway + 2 * (level * (1 - level) / self.count) ** 0.5)


def z_scores(observed: np.ndarray, prediction: Prediction) -> np.ndarray:
    """Residuals over their standard deviations. Where that is zero, 0 for an exact hit and NaN for a miss."""
    residual, sd = observed - prediction.mean, prediction.known_sd()
    return np.divide(residual, sd, out=np.where(residual == 0, 0.0, np.nan), where=sd > 0)


def is_covered(observed: np.ndarray, prediction: Prediction, level: float) -> np.ndarray:
    """Whether each value is in its prediction interval, or outside it only by rounding."""
    lower, upper = prediction.interval(level)
    slack = 1e-9 * np.abs(observed)
    return np.asarray((observed >= lower - slack) & (observed <= upper + slack))


def each_crps(observed: np.ndarray, prediction: Prediction, limits: Limits | None) -> np.ndarray:
    """Each place's CRPS (Gneiting and Raftery, 2007). With no uncertainty, it is the absolute error."""
    if prediction.sd is None:
        return np.asarray(np.abs(observed - prediction.mean))
    crps = prediction.crps(observed)
    return crps if limits is None else np.where(limits.is_censored, crps_beyond(limits, prediction), crps)


def each_check(
    observed: np.ndarray, prediction: Prediction, level: float, limits: Limits | None
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For a prediction with uncertainty, each sample's part in the mean error, the squared z-score and the coverage."""
    squares, covered = z_scores(observed, prediction) ** 2, is_covered(observed, prediction, level)
    if limits is not None:
        # The nearest value within the limits would show a bias where there is none.
        observed = np.where(limits.is_censored, expected_within(limits, prediction), observed)
        squares = np.where(limits.is_censored, np.nan, squares)
        covered = np.where(limits.is_censored, chance_covered(chances_below(limits, prediction), level), covered)
    return observed - prediction.mean, squares, covered


def score(
    observed: np.ndarray,
    prediction: Prediction,
    level: float = 0.95,
    of_classes: bool = False,
    limits: Limits | None = None,
    crps: np.ndarray | None = None,
) -> Scores:
    """The scores where both the observation and the prediction are known, with coverage at `level`.

    Where there are `limits`, `observed` is the value within them that is nearest to the prediction. `crps` is
    `each_crps`, for a caller that has it already.
    """
    known = np.isfinite(observed) & np.isfinite(prediction.mean)
    residual = (observed - prediction.mean)[known]
    if len(residual) == 0:
        return Scores(0)
    if of_classes:
        return Scores(len(residual), accuracy=float(np.mean(residual == 0)))
    mse, variance = float(np.mean(residual**2)), float(observed[known].var())
    mae, r2 = float(np.abs(residual).mean()), 1 - mse / variance if variance else None
    crps = each_crps(observed, prediction, limits) if crps is None else crps
    scores = Scores(len(residual), float(residual.mean()), mae, mse**0.5, r2, crps=float(crps[known].mean()))
    if prediction.sd is None:
        return scores
    biases, squares, covered = (column[known] for column in each_check(observed, prediction, level, limits))
    msdr = float(np.nanmean(squares)) if np.isfinite(squares).any() else None
    return replace(scores, me=float(biases.mean()), msdr=msdr, coverage=float(covered.mean()))
