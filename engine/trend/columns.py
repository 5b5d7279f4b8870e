"""The columns that each kind of variable puts in a design matrix.

`expansions` writes each column as a sum of the user's own terms, so that coefficients that were estimated on centred
and scaled columns can be reported in the user's units. The empty name is the constant.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..runtime import tr
from .arithmetic import evaluate
from .formula import MAX_DEGREE, arguments, classes_of, whole_number
from .syntax import Node, fault

Expansion = dict[str, float]


class Columns(NamedTuple):
    """A block of a design matrix, with a name and an expansion for each of its columns.

    `at` gives its values, with a row for each place and a column for each of `names`. It is no closure, because models
    are pickled.
    """

    names: list[str]
    expansions: list[Expansion]
    at: Callable[[Locations], np.ndarray]


def numeric(node: Node) -> Columns:
    """One column that holds a numeric covariate or an expression."""
    return Columns([str(node)], [{str(node): 1.0}], partial(_numbers_at, node))


def _numbers_at(node: Node, locations: Locations) -> np.ndarray:
    """The expression at each place, as a matrix of one column."""
    return evaluate(node, locations)[:, None]


def indicators(node: Node, levels: Sequence[str]) -> Columns:
    """A dummy variable for each of the `levels` of a class variable."""
    names = [f"{node}{level}" for level in levels]
    return Columns(names, [{name: 1.0} for name in names], partial(_indicators_at, node, levels))


def _indicators_at(node: Node, levels: Sequence[str], locations: Locations) -> np.ndarray:
    """1 in the column of each place's class. A class that is not among the levels has a row of zeros."""
    return (classes_of(node, locations).codes_in(levels)[:, None] == np.arange(len(levels))).astype(float)


class Polynomial:
    """All monomials up to `degree` in some expressions or, with none, in the coordinates."""

    def __init__(self, nodes: Sequence[Node], degree: int, samples: Samples) -> None:
        self._nodes = nodes
        inputs = self._inputs(samples)
        self._labels = [str(node) for node in nodes] or (["X", "Y", "Z"] if samples.on_sphere else ["x", "y"])
        self._centre = inputs.mean(axis=0)
        self._scale = np.where(np.ptp(inputs, axis=0) > 0, inputs.std(axis=0), 1.0)
        every = itertools.product(range(degree, -1, -1), repeat=inputs.shape[1])
        self._powers = sorted((powers for powers in every if 0 < sum(powers) <= degree), key=sum)

    def columns(self) -> Columns:
        """The block that has a column for each monomial."""
        return Columns(list(map(self._name, self._powers)), list(map(self._expansion, self._powers)), self.at)

    @classmethod
    def of_call(cls, call: Node, samples: Samples) -> Polynomial:
        """The polynomial that a term such as `poly(a, b, 2)` describes, scaled to the samples."""
        nodes = arguments(call)
        degrees = [child for child in call.children if child.kind == "number"]
        degrees += [child.children[0] for child in call.children if child.kind == "option" and child.value == "degree"]
        if not 1 <= len(nodes) <= 4 or len(degrees) != 1:
            fault(call.position, tr("poly takes one to four covariates and a degree, as in poly(x, y, 2)."))
        return cls(nodes, whole_number(degrees[0], tr("the degree"), 1, MAX_DEGREE), samples)

    def _inputs(self, locations: Locations) -> np.ndarray:
        if not self._nodes:
            return locations.coordinates
        return np.column_stack([evaluate(node, locations) for node in self._nodes])

    def at(self, locations: Locations) -> np.ndarray:
        """The monomials at each place, of inputs that are centred and scaled as they were at the samples."""
        inputs = ((self._inputs(locations) - self._centre) / self._scale).T
        columns = np.ones((len(self._powers), len(locations)))
        for column, powers in zip(columns, self._powers):
            for values, power in zip(inputs, powers):
                for _ in range(power):
                    column *= values
        return columns.T

    def _name(self, powers: Sequence[int]) -> str:
        parts = (label + (f"^{power}" if power > 1 else "") for label, power in zip(self._labels, powers) if power)
        return ":".join(parts)

    def _expansion(self, powers: Sequence[int]) -> Expansion:
        return {
            self._name(lower): math.prod(
                math.comb(power, kept) * (-centre) ** (power - kept) / scale**power
                for power, kept, centre, scale in zip(powers, lower, self._centre, self._scale)
            )
            for lower in itertools.product(*(range(power + 1) for power in powers))
        }


def product(parts: Sequence[Columns]) -> Columns:
    """An interaction: every column of each part times every column of the others."""
    names, expansions = [""], [{"": 1.0}]
    for part in parts:
        names = [_joined(a, b) for b in part.names for a in names]
        expansions = [
            {_joined(a, b): left[a] * right[b] for a in left for b in right}
            for right in part.expansions
            for left in expansions
        ]
    return Columns(names, expansions, partial(_products_at, parts))


def _products_at(parts: Sequence[Columns], locations: Locations) -> np.ndarray:
    """The products at each place, the first part's columns varying fastest. With no parts, a column of ones."""
    columns = np.ones((len(locations), 1))
    for part in parts:
        columns = (part.at(locations)[:, :, None] * columns[:, None, :]).reshape(len(locations), -1)
    return columns


def _joined(a: str, b: str) -> str:
    return f"{a}:{b}" if a and b else a or b
