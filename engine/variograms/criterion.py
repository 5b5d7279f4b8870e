"""What a fit maximises, as a function of a family's parameters, with slopes from finite differences."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod

import numpy as np

from .family import Family
from .following import BinTargets
from .likelihood import Likelihood

_STEP = 1e-5


class Trial(ABC):
    """The criterion's `score` at one member of a family, and the `scale` of that member's sills that gives it.

    Making one raises `LinAlgError` if the covariance is singular.
    """

    score: float
    scale: float
    # Not a cached_property, which before Python 3.12 makes all threads share one lock.
    _slope: np.ndarray | None = None

    def slope(self) -> np.ndarray:
        """The score's derivative in each parameter."""
        if self._slope is None:
            self._slope = self._differentiate()
        return self._slope

    def information(self) -> np.ndarray:
        """A positive semidefinite estimate of the score's curvature."""
        self.slope()
        return self._information()

    @abstractmethod
    def _differentiate(self) -> np.ndarray:
        """The slope. It also keeps what `_information` needs."""

    @abstractmethod
    def _information(self) -> np.ndarray: ...


class DifferencedTrial(Trial):
    """For any likelihood and family. Its slope costs one more evaluation for each parameter."""

    def __init__(
        self,
        likelihood: Likelihood,
        restricted: bool,
        targets: BinTargets | None,
        family: Family,
        parameters: dict[str, float],
    ) -> None:
        self._likelihood, self._restricted, self._targets = likelihood, restricted, targets
        self._family, self._parameters = family, parameters
        variogram = family.variogram(parameters)
        plain = likelihood.evaluate(variogram, restricted, family.has_free_scale)
        if plain is None:
            raise np.linalg.LinAlgError
        self.score, factor = plain.log_likelihood, 1.0
        if targets is not None:
            freedom, ratios = likelihood.count - likelihood.width, targets.ratios(variogram) / plain.scale
            factor, loss = targets.compromise(ratios, freedom, family.has_free_scale)
            self.score, self._log_ratios = self.score - loss, np.log(ratios / factor)
        self.scale = plain.scale * factor
        self._innovations, self._log_sd = plain.innovations / math.sqrt(factor), plain.log_sd + math.log(factor) / 2

    def _moved(self, name: str, step: float) -> DifferencedTrial | None:
        parameters = {**self._parameters, name: self._parameters[name] + step}
        try:
            return DifferencedTrial(self._likelihood, self._restricted, self._targets, self._family, parameters)
        except np.linalg.LinAlgError:
            return None

    def _differentiate(self) -> np.ndarray:
        bounds = self._family.bounds()
        steps = {name: -_STEP if at + _STEP > bounds[name][1] else _STEP for name, at in self._parameters.items()}
        self._steps, self._nearby = np.array(list(steps.values())), [self._moved(*item) for item in steps.items()]
        return np.asarray(np.array([(other or self).score - self.score for other in self._nearby]) / self._steps)

    def _information(self) -> np.ndarray:
        """Fisher's, from how each sample's conditional mean and spread respond to the parameters."""
        nearby, steps = [other or self for other in self._nearby], self._steps[:, None]
        spread = np.array([other._log_sd - self._log_sd for other in nearby]) / steps
        mean = np.array([other._innovations - self._innovations for other in nearby]) / steps
        mean += self._innovations * spread
        weights = self._likelihood.weights
        information = (mean * weights) @ mean.T + 2 * (spread * weights) @ spread.T
        if self._targets is not None:
            slopes = np.array([other._log_ratios - self._log_ratios for other in nearby]) / steps
            information += (slopes * self._targets.worth) @ slopes.T / 2
        return np.asarray(information)
