"""What a formula means: its terms, and the places where they are defined."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..data.classes import Classes, is_present
from ..data.cleaning import skip_rows
from ..data.locations import Locations
from ..data.samples import Samples
from ..runtime import Finding, listing, notice, require, tr, warning
from .arithmetic import evaluate
from .syntax import Node, fault, parse, quoted

MAX_TERMS = 200
MAX_DEGREE = 5
SMOOTHS = ("s", "ti")
_FACTORS = ("factor", "as.factor")

Term = tuple[Node, ...]


@dataclass(frozen=True)
class Formula:
    """Terms in R's order. Each is a product of variables. `degree` adds a polynomial in the coordinates."""

    terms: tuple[Term, ...]
    intercept: bool = True
    degree: int = 0

    @classmethod
    def read(cls, text: str, samples: Samples, degree: int = 0) -> Formula:
        """Parse `text` and check its names against the samples. Empty text means the sum of all covariates."""
        message = tr("The polynomial's degree must be from 0 to {most}, not {degree}.")
        require(0 <= degree <= MAX_DEGREE, message.format(most=MAX_DEGREE, degree=degree))
        if not text.strip():
            return cls(tuple((Node("name", name),) for name in samples.covariates), degree=degree)
        reader = _Reader()
        terms = reader.terms(_resolved(parse(text), samples))
        return cls(tuple(sorted(terms, key=len)), reader.intercept, degree)

    @property
    def variables(self) -> list[Node]:
        """The distinct factors of the terms, such as `a` and `log(b)`, in order of appearance."""
        return list(dict.fromkeys(node for term in self.terms for node in term))

    def covariates(self, locations: Locations) -> list[str]:
        """The names of those covariates of `locations` that the terms use."""
        names = (name.value for node in self.variables for name in node.names())
        return [name for name in dict.fromkeys(names) if name in locations.covariates]

    def class_levels(self, samples: Samples) -> dict[Node, tuple[str, ...]]:
        """For each class variable, the labels that occur among the samples."""
        return {
            node: tuple(classes_of(node, samples).counts()) for node in self.variables if holds_classes(node, samples)
        }

    def usable(self, samples: Samples) -> Samples:
        """The samples at which every term has a value, with a warning for each cause of skipping others."""
        for name in self.covariates(samples):
            reason = tr("with no value of covariate '{name}'").format(name=name)
            samples = skip_rows(samples, is_present(samples.covariates[name]), reason)
        for node in self._expressions():
            reason = tr("where {node} is undefined").format(node=node)
            samples = skip_rows(samples, np.isfinite(evaluate(node, samples)), reason)
        return samples

    def defined(
        self, locations: Locations, levels: Mapping[Node, tuple[str, ...]], tallies: Counter[Finding]
    ) -> np.ndarray:
        """Where every term has a value. The other places are tallied by cause."""
        usable = np.ones(len(locations), dtype=bool)

        def exclude(places: np.ndarray, finding: Finding) -> None:
            tallies[finding] += int((usable & places).sum())
            usable[places] = False

        for name in self.covariates(locations):
            text = tr("no-data, because covariate '{name}' has no value there.").format(name=name)
            exclude(~is_present(locations.covariates[name]), notice("covariate-missing", text))
        for node, known in levels.items():
            classes = classes_of(node, locations)
            for label in set(classes.counts()) - set(known):
                text = tr("no-data, because no sample has class '{label}' of '{node}'.").format(label=label, node=node)
                exclude(classes.codes == classes.labels.index(label), warning("class-unsampled", text))
        for node in self._expressions():
            text = tr("no-data, because {node} is undefined there.").format(node=node)
            exclude(~np.isfinite(evaluate(node, locations)), warning("term-undefined", text))
        return usable

    def _expressions(self) -> list[Node]:
        """The arithmetic in the terms, without the functions that only say how to use it."""
        wrappers = (*_FACTORS, *SMOOTHS, "poly")
        inner = (
            child
            for node in self.variables
            for child in (arguments(node) if node.kind == "call" and node.value in wrappers else [node])
        )
        return [node for node in inner if node.kind != "name"]

    def __str__(self) -> str:
        parts = [":".join(map(str, term)) for term in self.terms]
        if self.degree > 0:
            parts.append(f"poly(x, y, {self.degree})")
        if not self.intercept:
            parts.insert(0, "0")
        return " + ".join(parts) or "1"


def arguments(call: Node) -> list[Node]:
    """The arguments of a call that use a variable, which leaves out numbers and options such as `k=5`."""
    return [child for child in call.children if child.kind != "option" and child.names()]


def whole_number(node: Node, what: str, low: int, high: int) -> int:
    """The node's number, which must be whole and from `low` to `high`. `what` names it in the error."""
    if node.kind != "number" or not low <= float(node.value) <= high or float(node.value) % 1:
        text = tr("{what} must be a whole number from {low} to {high}.").format(what=what, low=low, high=high)
        fault(node.position, text)
    return int(float(node.value))


def holds_classes(node: Node, locations: Locations) -> bool:
    """Whether the node is a class covariate or a call of `factor`."""
    if node.kind == "name":
        return isinstance(locations.variable(node.value), Classes)
    return node.kind == "call" and node.value in _FACTORS


def classes_of(node: Node, locations: Locations) -> Classes:
    """The class at each place, for a covariate or a call of `factor`. Each distinct number is a class."""
    if node.kind == "call" and node.value in _FACTORS:
        if len(node.children) != 1:
            fault(node.position, tr("factor takes exactly one argument."))
        node = node.children[0]
    return Classes.of(locations.variable(node.value) if node.kind == "name" else evaluate(node, locations))


def _resolved(node: Node, samples: Samples) -> Node:
    """The tree with every name checked, and aliases replaced."""
    if node.kind == "option":
        return node
    if node.kind != "name":
        return replace(node, children=tuple(_resolved(child, samples) for child in node.children))
    known = [*samples.covariates, "x", "y"]
    if node.value in known:
        return node
    if node.value in samples.aliases:
        return replace(node, value=samples.aliases[node.value])
    if node.value == "pi":
        return Node("number", repr(np.pi), (), node.position)
    text = tr("there is no covariate '{name}'. Add it, or use: {known}.")
    fault(node.position, text.format(name=node.value, known=listing(map(quoted, known), 30)))


class _Reader:
    """Expands + - * : / ^ as R does, in the notation of Wilkinson and Rogers (1973)."""

    def __init__(self) -> None:
        self.intercept = True

    def terms(self, node: Node, adding: bool = True) -> list[Term]:
        if node.kind == "number":
            self.intercept = adding == bool(whole_number(node, tr("a number outside I()"), 0, 1))
            return []
        if node.kind == "group" or (node.kind == "sign" and node.value == "+"):
            return self.terms(node.children[0], adding)
        if node.kind == "sign":
            if self.terms(node.children[0], not adding):
                fault(node.position, tr("there is nothing to remove this term from. To negate it, write I(-a)."))
            return []
        if node.kind != "operator":
            if not node.names():
                fault(node.position, tr("this term uses no covariate."))
            return [(node,)]
        return self._combined(node, adding)

    def _combined(self, node: Node, adding: bool) -> list[Term]:
        left = self.terms(node.children[0], adding)
        if node.value == "^":
            if len(left) < 2:
                fault(node.position, tr("outside I(), ^ crosses terms. For a power, write I(a^2)."))
            power = left
            for _ in range(whole_number(node.children[1], tr("the power of a sum of terms"), 1, MAX_DEGREE) - 1):
                power = _distinct(node, [*power, *_products(power, left)])
            return power
        right = self.terms(node.children[1], not adding if node.value == "-" else adding)
        if node.value == "+":
            return _distinct(node, [*left, *right])
        if node.value == "-":
            return [term for term in left if set(term) not in map(set, right)]
        if node.value not in ("*", ":", "/") or not left or not right:
            text = tr("'{symbol}' cannot join these terms. Put arithmetic inside I().").format(symbol=node.value)
            fault(node.position, text)
        if node.value == "/":
            return _distinct(node, [*left, *_products([sum(left, ())], right)])
        return _distinct(node, [*(left + right if node.value == "*" else []), *_products(left, right)])


def _products(left: list[Term], right: list[Term]) -> Iterable[Term]:
    return (tuple(dict.fromkeys(a + b)) for a in left for b in right)


def _distinct(node: Node, terms: list[Term]) -> list[Term]:
    unique: dict[frozenset[Node], Term] = {}
    for term in terms:
        unique.setdefault(frozenset(term), term)
        if len(unique) > MAX_TERMS:
            text = tr("it expands to more than {most} terms. Use fewer interactions.").format(most=MAX_TERMS)
            fault(node.position, text)
    return list(unique.values())
