"""Each member's weight and spread on every rung of remoteness, from how it predicts samples that are left out.

The constants that change answers are here, in `shapes.py` and in `spread.py`. `benchmarks/study.py maps` tests them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..runtime import require, tr
from .candidates import Candidates
from .holes import Holes
from .members import Member
from .remoteness import RUNGS, Evidence, Ladder, shares
from .roughness import Lattice, Roughness
from .spread import SD_PER_ERROR, tail_factors
from .trials import Trial, trials_of

# A member that trails the best by t standard errors weighs about exp(-t² / this). Sharper choices predict worse.
_SOFTNESS = 8.0
# In rungs, how far from its own height a test counts toward the weights.
_WIDTH = 2.5
# What a member that lost on one rung starts the next with. A smooth one can overshoot, so it needs far more evidence.
_ROUGH_CHANCE, _SMOOTH_CHANCE = 0.05, 0.002
# Of the heaviest member's weight.
_NEGLIGIBLE = 0.05
_MOST_MAPPED = 5
# Each takes a solution of the lattice's equations.
_MOST_AMONG_BARRIERS = 1000
# In independent tests: what the other rungs' errors count for, and what the fit and the choices have used up.
_OTHER_RUNGS, _SPENT = 8.0, 1.5
# In samples, what the wider surroundings count for in the roughness from close tests and from those in holes.
_NEAR_PRIOR, _FAR_PRIOR = 4.0, 16.0
# The share of the near roughness that comes from the whole area, and of a calm that is not trusted on the top rung.
_POOLED, _CALM_DISCOUNTED = 0.2, 0.6


class Weighed(NamedTuple):
    """A `member`, with a value for each rung: its `weights`, its `crps` in the variable's units, and its `spreads`.

    A spread is its standard deviation over that of the plain member. Where the ground around a plume is clean, the
    weights `on_clean_ground` take over.
    """

    member: Member
    weights: np.ndarray
    on_clean_ground: np.ndarray
    crps: np.ndarray
    spreads: np.ndarray

    @property
    def weight(self) -> float:
        """The mean over the rungs."""
        return float(self.weights.mean())


class Weighing(NamedTuple):
    """The `ranking` of the members, the heaviest first, and what the map needs in order to blend them.

    The kriging variance of the `plain` member places a cell on the `ladder`. At the `lattice`'s nodes, each member with
    a weight has a `near` and a `far` factor on its spread.
    """

    ranking: list[Weighed]
    plain: Member
    ladder: Ladder
    lattice: Lattice
    near: np.ndarray
    far: np.ndarray

    def roughness(self, places: np.ndarray, heights: np.ndarray) -> np.ndarray:
        """The factor on the spread at each place, with a row for each member that has a weight."""
        reader = self.lattice.reader(places)
        factors = (reader @ self.near).T * (1 + ((reader @ self.far).T - 1) * np.minimum(2 * heights, 1))
        return np.asarray(factors + _CALM_DISCOUNTED * heights * np.maximum(1 - factors, 0))


def weighed(candidates: Candidates, samples: Samples, is_one_line: bool, has_barriers: bool) -> Weighing:
    """Judge the members, the first of which is the plain one, against the samples as they were observed.

    Tests along one line cannot show how wrong the map is beside it, so there they may not narrow its far intervals.
    """
    holes = Holes(samples, _MOST_AMONG_BARRIERS if has_barriers else None)
    members = list(dict.fromkeys([*candidates.members, *candidates.for_clean_ground]))
    trials = trials_of(members, holes, candidates.pass_variance, has_barriers)
    require(trials, tr("No variogram could be fitted to these points. Try ordinary kriging, or inverse distance."))
    tests, lattice = _Tests(holes, samples, trials), Lattice(samples.coordinates)
    z_scores = np.array([trial.z_scores(tests.samples) for trial in trials])
    local, near = tests.near_roughness(z_scores / tests.between(tests.factors(z_scores)), lattice)
    factors = tests.factors(z_scores / local)
    local *= tests.between(factors)
    crps, squares = np.swapaxes([trial.losses(tests.samples, own) for trial, own in zip(trials, local)], 0, 1)

    # A sample with a large error of its own is a poor judge.
    rungs = tests.evidence(_WIDTH, (trials[0].variance / trials[0].sd ** 2))
    is_rough = np.array([trial.member.is_rough for trial in trials])
    losses = crps + squares / samples.values.std()
    weights, on_clean_ground = np.zeros((2, len(trials), RUNGS))
    competes = np.array([trial.member in candidates.members for trial in trials])
    weights[competes] = _weights(losses[competes], rungs, is_rough[competes])
    if (suits := np.array([trial.member in candidates.for_clean_ground for trial in trials])).any():
        on_clean_ground[suits] = _weights((z_scores * tests.sd)[suits], rungs, is_rough[suits])
    spreads = factors * tests.over_plain() * tail_factors(z_scores / local, len(set(holes.rows.tolist())))[:, None]
    if is_one_line:
        scatters = [trial.member.scatter for trial in trials]
        spreads = np.maximum(spreads, np.outer(scatters, _beside_a_line(tests.ladder)))
    is_mapped, crps = (weights + on_clean_ground).any(axis=1), np.array([rung.mean(crps) for rung in rungs]).T
    order = np.argsort(-weights.mean(axis=1) - is_mapped, kind="stable")
    each = list(map(Weighed, [trial.member for trial in trials], weights, on_clean_ground, crps, spreads))
    mapped = order[: np.count_nonzero(is_mapped)]
    far = tests.far_roughness((z_scores / local)[mapped], lattice)
    return Weighing([each[row] for row in order], trials[0].member, tests.ladder, lattice, near[:, mapped], far)


class _Tests:
    """The tested `samples` on their `ladder`. Tables have a row for each member, and a column for each test or rung."""

    def __init__(self, holes: Holes, samples: Samples, trials: Sequence[Trial]) -> None:
        self._holes, self._trials, self.samples = holes, trials, samples.take(holes.rows)
        is_alone, self.sd = holes.radii == 0, np.array([trial.sd for trial in trials])
        self.ladder = Ladder.of(trials[0].variance, is_alone)
        self._heights = self.ladder.heights(trials[0].variance)
        # On a track, a sample that is left out alone says nothing on the error that its pass shares.
        tracks = None if is_alone.all() else self.samples.tracks
        self._worth = np.ones(len(is_alone)) if tracks is None else 1.0 * ~is_alone
        passes = None if tracks is None else tracks.number
        self._for_spread = list(zip(*(self.evidence(width, self._worth, passes) for width in (1, RUNGS))))

    def evidence(
        self, width: float, worth: np.ndarray | float = 1.0, groups: np.ndarray | None = None
    ) -> list[Evidence]:
        """For each rung, the tests within `width` rungs of it."""
        layout = self._holes.rows if groups is None else groups, self.samples.coordinates, self._holes.radii
        return [Evidence(share * worth, *layout) for share in shares(self._heights, width)]

    def between(self, by_rung: np.ndarray) -> np.ndarray:
        """Factors for each rung, at each test's height."""
        return np.asarray(np.exp(np.log(by_rung) @ shares(self._heights)))

    def factors(self, z_scores: np.ndarray) -> np.ndarray:
        """What each member's own standard deviation must be multiplied by on each rung, given its relative errors."""
        columns, errors = [], z_scores * self.sd
        for near, every in self._for_spread:
            own, usual = (part.mean(errors) / np.maximum(part.mean(self.sd), 1e-300) for part in (near, every))
            shrunk = (near.count * own + _OTHER_RUNGS * usual) / (near.count + _OTHER_RUNGS)
            columns.append(SD_PER_ERROR * shrunk * (1 + _SPENT / max(near.count, 3)))
        return np.column_stack(columns)

    def over_plain(self) -> np.ndarray:
        """Each member's own standard deviation over the plain one's, by rung. One with no tests is as the last."""
        ratios = np.sqrt([trial.variance / self._trials[0].variance for trial in self._trials])
        columns: list[np.ndarray] = []
        for rung in self.evidence(1):
            columns.append(rung.mean(ratios) if rung.count else columns[-1])
        return np.column_stack(columns)

    def near_roughness(self, z_scores: np.ndarray, lattice: Lattice) -> tuple[np.ndarray, np.ndarray]:
        """From the close tests: its factor in every test, without that sample's own error, and at the nodes."""
        rows, close = self._holes.rows, self._holes.are_close
        own, worth = z_scores[:, close].T, self._worth[close]
        relative = own / np.average(own, axis=0, weights=worth + 1e-9)
        roughness = Roughness(lattice, self.samples.coordinates[close], relative, worth, 0 * worth, _NEAR_PRIOR)
        in_tests = roughness.held_out(np.searchsorted(rows[close], rows), self._holes.radii).T
        return _POOLED + (1 - _POOLED) * in_tests, _POOLED + (1 - _POOLED) * roughness.at_nodes()

    def far_roughness(self, z_scores: np.ndarray, lattice: Lattice) -> np.ndarray:
        """From what the errors in holes have that was not foreseen. All the tests of one sample count as one."""
        in_hole = ~self._holes.are_close
        rows, own = self._holes.rows[in_hole], z_scores[:, in_hole].T
        places, worth = self.samples.coordinates[in_hole], 1 / np.bincount(rows)[rows]
        relative = own * len(own) / np.maximum(own.sum(axis=0), 1e-300)
        return Roughness(lattice, places, relative, worth, self._holes.radii[in_hole], _FAR_PRIOR).at_nodes()


def _beside_a_line(ladder: Ladder) -> np.ndarray:
    """The spreads at which the sd grows as the plain variance does, to the samples' scatter of 1 on the top rung."""
    logs = np.linspace(*ladder, RUNGS)
    return np.asarray(np.exp(logs / 2 - logs[-1]))


def _weights(losses: np.ndarray, rungs: Sequence[Evidence], is_rough: np.ndarray) -> np.ndarray:
    """By member and rung. Wide holes are few, so each rung starts from the weights of the last."""
    columns, chances = [np.ones(len(losses))], np.where(is_rough, _ROUGH_CHANCE, _SMOOTH_CHANCE)
    for rung in rungs:
        behind = losses - losses[rung.mean(losses).argmin()]
        t_values = rung.mean(behind) / np.maximum(rung.standard_error(behind), 1e-9 * losses.mean() + 1e-300)
        # Student's density in place of the normal's, since the standard error rests on `count` tests.
        column = (1 + t_values**2 / max(rung.count - 1, 1)) ** (-rung.count / _SOFTNESS) * (columns[-1] + chances)
        columns.append(column / column.sum())
    weights = np.column_stack(columns[1:])
    weights = np.maximum(weights - _NEGLIGIBLE * weights.max(axis=0), 0)
    leads_a_rung = np.isin(np.arange(len(weights)), weights.argmax(axis=0))
    weights[np.argsort(-weights.mean(axis=1) - leads_a_rung, kind="stable")[_MOST_MAPPED:]] = 0
    return np.asarray(weights / weights.sum(axis=0))
