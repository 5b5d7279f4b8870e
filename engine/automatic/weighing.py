"""Weighing members by how well their whole distributions predict samples that are left out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..data.limits import Limits
from ..data.samples import Samples
from ..distributions.scale import Scale
from ..kriging.system import KrigingSystem
from ..runtime.errors import Cancelled, GeostatError, require
from ..runtime.threads import in_parallel
from .members import Member
from .spread import Neighbours, relative_misses, standard_quantiles

_PROBABILITIES = (np.arange(12) + 0.5) / 12
# A member that trails the best by t standard errors has a weight of exp(-t² / this). Sharper choices predict worse.
_SOFTNESS = 8.0
_LEAST_WEIGHT = 0.03
# For more samples, the systems of members that may not be mapped take too much memory.
_KEPT_UP_TO = 300


class Weighed(NamedTuple):
    """A `member` with its `weight`, its leave-one-out `crps` in the variable's units, and its relative `misses`.

    In a small sample, the `system` that it was judged by is kept for the map.
    """

    member: Member
    weight: float
    crps: float
    misses: np.ndarray
    system: KrigingSystem | None


def capped(scale: Scale, values: np.ndarray, is_positive: bool) -> Scale:
    """The scale with its values kept within three times the samples' range of them, which tames long tails."""
    reach = 3 * float(np.ptp(values))
    return replace(scale, low=0.0 if is_positive else float(values.min()) - reach, high=float(values.max()) + reach)


def weighed(
    members: Sequence[Member], samples: Samples, judged: np.ndarray, around: Neighbours, most: int
) -> list[Weighed]:
    """The members, best first, judged at some positions of the samples. At `most` so many get a weight."""
    tested = samples.take(judged)
    limits = Limits(tested.values, tested.values) if tested.limits is None else tested.limits

    def judge(member: Member) -> tuple[np.ndarray, Weighed] | None:
        try:
            system = member.judging_system()
            held_out = system.leave_one_out(judged)
        except Cancelled:
            raise
        except (GeostatError, np.linalg.LinAlgError):
            return None
        scores = member.scale.of(tested)
        misses = relative_misses(held_out, scores.values, scores.limits)
        spread = held_out.known_sd() * around.factor(misses)
        quantiles = member.scale.values(held_out.mean + spread * standard_quantiles(_PROBABILITIES))
        miss = np.clip(quantiles, *limits) - quantiles
        losses = 2 * np.mean(miss * (_PROBABILITIES[:, None] - (miss < 0)), axis=0)
        return losses, Weighed(member, 0.0, math.nan, misses, system if len(samples) <= _KEPT_UP_TO else None)

    outcomes = [outcome for outcome in in_parallel(judge, members) if outcome]
    require(outcomes, "No variogram could be fitted to these points. Try ordinary kriging, or inverse distance.")
    losses = np.array([loss for loss, _ in outcomes])
    losses = losses[:, np.isfinite(losses).all(axis=0)]
    behind = losses - losses[losses.mean(axis=1).argmin()]
    errors = np.maximum(behind.std(axis=1) / math.sqrt(behind.shape[1]), 1e-9 * losses.mean())
    weights = np.exp(-((behind.mean(axis=1) / errors) ** 2) / _SOFTNESS)
    order = np.argsort(-weights, kind="stable")
    weights[order[most:]] = 0
    weights[weights < _LEAST_WEIGHT * weights.sum()] = 0
    weights /= weights.sum()
    return [outcomes[row][1]._replace(weight=float(weights[row]), crps=float(losses[row].mean())) for row in order]
