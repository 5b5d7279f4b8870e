"""Ranking validated methods, and choosing among those that are equally good."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..validation.cross import Validation
from ..validation.scores import Scores
from .contestants import Contestant

# A lead counts when it is this many standard errors of the paired difference. Many methods compete, so 1 is too few.
_CLEAR_LEAD = 2.0
_WIDEST_TIE = 1.15


@dataclass(frozen=True, eq=False)
class Standing:
    """A contestant that failed has no `validation`, and `note` says why."""

    contestant: Contestant
    validation: Validation | None
    seconds: float
    level: float
    note: str = ""

    @cached_property
    def scores(self) -> Scores:
        """The cross-validation scores; empty for a contestant that failed."""
        return self.validation.scores(self.level) if self.validation else Scores(0)

    @property
    def rmse(self) -> float:
        """The root mean squared error; infinite if there is none, so that failures rank last."""
        return math.inf if self.scores.rmse is None else self.scores.rmse

    @property
    def squares(self) -> np.ndarray:
        """Each sample's squared residual; NaN where it was not tested."""
        return self.validation.residuals**2 if self.validation else np.empty(0)

    @property
    def standard_error(self) -> float:
        """The standard error of the RMSE, by the delta method."""
        return _mean_and_error(self.squares)[1] / (2 * self.rmse or 1.0) if self.validation else math.nan

    @property
    def is_calibrated(self) -> bool:
        """Whether the intervals cover about as often as `level` says, with a generous leeway."""
        return self.scores.is_calibrated(self.level, leeway=0.06)

    def is_level_with(self, leader: Standing) -> bool:
        """Whether the RMSE is close to the `leader`'s, and the paired squared errors show no clear lead."""
        if self.rmse > _WIDEST_TIE * leader.rmse:
            return False
        behind, error = _mean_and_error(self.squares - leader.squares)
        return behind <= _CLEAR_LEAD * error


def _mean_and_error(values: np.ndarray) -> tuple[float, float]:
    values = values[np.isfinite(values)]
    return float(values.mean()), float(values.std() / math.sqrt(len(values)))


def ranked(standings: list[Standing]) -> tuple[list[Standing], list[str]]:
    """The winner first and the rest by RMSE; and the reasons, in plain sentences."""
    by_error = sorted(standings, key=lambda item: item.rmse)
    leader = by_error[0]
    level = [item for item in by_error if item.is_level_with(leader)]
    winner = min(level, key=lambda item: (not item.is_calibrated, item.contestant.complexity, item.scores.crps))
    return [winner, *(item for item in by_error if item is not winner)], [
        f"The winner is: {winner.contestant.title}. {_reason(winner, leader, len(level))}"
    ]


def _reason(winner: Standing, leader: Standing, level: int) -> str:
    if level == 1:
        return "It has the lowest cross-validated error, and no other method is within the noise of it."
    lead = "It has the lowest error, and"
    if winner is not leader:
        lead = f"{leader.contestant.title} has a lower error ({leader.rmse:.4g} against {winner.rmse:.4g}), but"
    merit = "the simplest whose uncertainty is well calibrated" if winner.is_calibrated else "the simplest"
    return f"{lead} of the {level} methods that are level within the noise, the winner is {merit}."
