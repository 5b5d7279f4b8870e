"""Ranking validated methods, and choosing among those that are equally good."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..runtime import tr
from ..validation.cross import Validation
from ..validation.scores import Scores
from .contestants import AUTOMATIC, Contestant

# However noisy the scores, a contestant whose RMSE and CRPS are this much higher on average is not tied.
_WIDEST_TIE = 0.15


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


def _mean_and_error(values: np.ndarray) -> tuple[float, float]:
    values = values[np.isfinite(values)]
    if not len(values):
        return math.inf, 0.0
    return float(values.mean()), float(values.std() / math.sqrt(len(values)))


def _losses(standings: list[Standing]) -> dict[Standing, np.ndarray]:
    """Each sample's loss, such that a mean difference of 0.01 is 1 percent of RMSE and of CRPS, weighed equally."""
    parts = {item: (item.squares, item.validation.each_crps) for item in standings if item.validation}
    mse, crps = (min(_mean_and_error(own)[0] for own in score) or 1e-300 for score in zip(*parts.values()))
    # A squared error changes by twice the share that its root does.
    return {item: (squares / (2 * mse) + each / crps) / 2 for item, (squares, each) in parts.items()}


def _is_tied(differences: np.ndarray) -> bool:
    """The one-standard-error rule (Breiman and others, 1984), on the paired differences from the leader."""
    behind, error = _mean_and_error(differences)
    return behind <= min(error, _WIDEST_TIE)


def ranked(standings: list[Standing]) -> tuple[list[Standing], list[str]]:
    """The winner first and the rest by RMSE; and the reasons, in plain sentences."""
    with np.errstate(over="ignore", invalid="ignore"):
        losses = _losses(standings)
        by_loss = sorted(losses, key=lambda item: _mean_and_error(losses[item])[0])
        leader = by_loss[0]
        tied = [item for item in by_loss if item is leader or _is_tied(losses[item] - losses[leader])]
    # The automatic map is an average, which is steadier than any one pick among equals.
    winner = min(tied, key=lambda s: (not s.is_calibrated, s.contestant.key != AUTOMATIC, s.contestant.complexity))
    others = sorted((item for item in standings if item is not winner), key=lambda item: item.rmse)
    text = tr("The winner is: {title}.").format(title=winner.contestant.title)
    return [winner, *others], [f"{text} {_reason(winner, leader, len(tied))}"]


def _reason(winner: Standing, leader: Standing, tied: int) -> str:
    if tied == 1:
        return tr("It scores best by RMSE and CRPS together, and no other method is within the noise of it.")
    merit = tr("the simplest whose uncertainty is well calibrated") if winner.is_calibrated else tr("the simplest")
    if winner.contestant.key == AUTOMATIC:
        merit = tr("the one that needs no settings")
    if winner is leader:
        return tr(
            "It scores best by RMSE and CRPS together, and of the {count} methods that are level within the noise, the "
            "winner is {merit}."
        ).format(count=tied, merit=merit)
    scores = {"its_rmse": leader.rmse, "rmse": winner.rmse, "its_crps": leader.scores.crps, "crps": winner.scores.crps}
    return tr(
        "{title} scores a little better (RMSE {its_rmse:.4g} against {rmse:.4g}, CRPS {its_crps:.4g} against "
        "{crps:.4g}), but of the {count} methods that are level within the noise, the winner is {merit}."
    ).format(title=leader.contestant.title, count=tied, merit=merit, **scores)
