"""A formula fitted to samples: a well-scaled, full-rank design matrix that can be rebuilt at any place."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..numerics.linear import triangle_of
from ..runtime import Finding, listing, notice, require, tr, warning
from .columns import Columns, Polynomial, indicators, numeric, product
from .formula import SMOOTHS, Formula, Term, classes_of
from .syntax import Node, fault

MAX_COLUMNS = 500
INTERCEPT = "(Intercept)"


class Design:
    """`matrix` holds the working columns at the samples. `to_user` turns their coefficients into those of `names`."""

    def __init__(self, formula: Formula, samples: Samples) -> None:
        self.formula = formula
        self.levels = formula.class_levels(samples)
        self._blocks = self._make_blocks(samples)
        labels = [name or INTERCEPT for block in self._blocks for name in block.names]
        _require_narrow(len(labels))
        require(labels, tr("The formula has no terms. Give it a covariate, or 1 for a constant mean."))
        self._check_coordinates(samples)
        count = len(set(labels))
        text = tr(
            "Too few points: the trend '{formula}' has {count} coefficients, so it needs at least {needed} points, and "
            "there are {samples}. Use fewer terms or a lower degree."
        ).format(formula=formula, count=count, needed=count + 1, samples=len(samples))
        require(len(samples) > count, text)

        raw = self._raw(samples)
        with np.errstate(over="ignore"):
            size = np.sqrt(np.mean(raw**2, axis=0))
        text = tr("The terms of '{formula}' are too large to compute. Rescale the covariates.").format(formula=formula)
        require(np.isfinite(size).all(), text)
        centre = np.r_[0.0, raw[:, 1:].mean(axis=0)] if formula.intercept else np.zeros(len(labels))
        raw -= centre
        spread = np.sqrt(np.mean(raw**2, axis=0))
        scale = np.where(spread > 1e-12 * size, spread, np.inf)
        raw /= scale
        self._kept = independent_columns(raw)
        text = tr("Every term of '{formula}' is zero at the samples. Use other covariates.").format(formula=formula)
        require(len(self._kept), text)
        self._centre, self._scale = centre[self._kept], scale[self._kept]
        self.matrix = np.ascontiguousarray(raw[:, self._kept])
        self.column_names = [labels[index] for index in self._kept]
        self.names, self.to_user = self._conversion()
        dropped = [label for label in dict.fromkeys(labels) if label not in self.column_names]
        self.findings = self._findings(samples, dropped)

    @property
    def width(self) -> int:
        """The number of working columns, which leaves out those that were dropped as collinear."""
        return len(self._kept)

    @property
    def is_constant(self) -> bool:
        """Whether the trend is an intercept and nothing else."""
        return self.formula.intercept and self.width == 1

    def at(self, locations: Locations) -> np.ndarray:
        """The working columns at other places, centred and scaled as in `matrix`."""
        return (self._raw(locations)[:, self._kept] - self._centre) / self._scale

    def defined(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        """A mask of the places where every term has a value. The others are added to `tallies` by cause."""
        return self.formula.defined(locations, self.levels, tallies)

    def log_scale(self) -> float:
        """log |det| of the map from working columns to the user's, on which a restricted likelihood depends."""
        rows = [self.names.index(name) for name in self.column_names]
        return -float(np.log(np.abs(np.diagonal(self.to_user[rows]))).sum())

    def residuals(self, values: np.ndarray) -> np.ndarray:
        """The residuals of the ordinary least squares fit to `values`, which are given at the samples."""
        return values - self.matrix @ np.linalg.lstsq(self.matrix, values, rcond=None)[0]

    def _raw(self, locations: Locations) -> np.ndarray:
        with np.errstate(over="ignore", invalid="ignore"):
            return np.hstack([block.at(locations) for block in self._blocks])

    def _make_blocks(self, samples: Samples) -> list[Columns]:
        blocks: list[Columns] = [product([])] if self.formula.intercept else []
        spanned: set[frozenset[Node]] = {frozenset()} if self.formula.intercept else set()
        for term in self.formula.terms:
            parts = [self._columns(node, term, spanned, samples) for node in term]
            _require_narrow(math.prod(len(part.names) for part in parts))
            blocks.append(product(parts))
            spanned.add(frozenset(term))
            if len(term) == 1 and term[0] in self.levels:
                spanned.add(frozenset())
        if self.formula.degree:
            blocks.append(Polynomial([], self.formula.degree, samples).columns())
        return blocks

    def _columns(self, node: Node, term: Term, spanned: set[frozenset[Node]], samples: Samples) -> Columns:
        if node in self.levels:
            # As in R, the first class is the reference when the rest of the term is already in the model.
            has_reference = frozenset(term) - {node} in spanned and len(self.levels[node]) > 1
            return indicators(node, self.levels[node][1:] if has_reference else self.levels[node])
        if node.kind == "call" and node.value in SMOOTHS:
            text = tr("{name}() is a smooth term, which only the GAM takes, and not in interactions.")
            fault(node.position, text.format(name=node.value))
        is_polynomial = (node.kind, node.value) == ("call", "poly")
        return Polynomial.of_call(node, samples).columns() if is_polynomial else numeric(node)

    def _check_coordinates(self, samples: Samples) -> None:
        used = {name.value for node in self.formula.variables for name in node.names()} - set(samples.covariates)
        if self.formula.degree or used >= {"x", "y"}:
            require_spread(samples, tr("A trend in x and y"))

    def _conversion(self) -> tuple[list[str], np.ndarray]:
        every = [expansion for block in self._blocks for expansion in block.expansions]
        expansions = [{name or INTERCEPT: weight for name, weight in every[index].items()} for index in self._kept]
        names = list(dict.fromkeys([*self.column_names, *(name for terms in expansions for name in terms)]))
        conversion = np.array([[terms.get(name, 0.0) for terms in expansions] for name in names])
        if self.formula.intercept:
            conversion[0] -= self._centre
        return names, conversion / self._scale

    def _findings(self, samples: Samples, dropped: list[str]) -> list[Finding]:
        findings = []
        if dropped:
            text = tr(
                "Dropped from the trend: {dropped}. At the samples each is constant or collinear with the terms before "
                "it, so it cannot be estimated."
            ).format(dropped=listing(dropped))
            findings.append(warning("term-dropped", text))
        for node in self.levels:
            if single := [label for label, count in classes_of(node, samples).counts().items() if count == 1]:
                text = tr(
                    "Class {single} of '{node}' has only one sample, so its effect rests on that value and is dropped "
                    "when the sample is left out. Consider merging it with a similar class."
                ).format(single=listing(single), node=node)
                findings.append(notice("class-single", text))
        return findings


def _require_narrow(columns: int) -> None:
    text = tr(
        "The formula makes more than {most} columns. Use fewer interactions, and check that no continuous covariate "
        "is being read as classes."
    ).format(most=MAX_COLUMNS)
    require(columns <= MAX_COLUMNS, text)


def require_spread(samples: Samples, what: str) -> None:
    """Raise an error if the samples lie on one line. `what` names the thing that needs two directions."""
    spread = np.linalg.svd(samples.plane - samples.plane.mean(axis=0), compute_uv=False)
    text = tr(
        "The points all lie on one line. {what} needs points that spread in two directions. Add points off the line, "
        "or use ordinary kriging or inverse distance."
    ).format(what=what)
    require(spread[1] > 1e-6 * spread[0], text)


def independent_columns(columns: np.ndarray) -> np.ndarray:
    """The columns that earlier ones do not explain, by the tolerance of R's `lm`."""
    compact = triangle_of(columns) / math.sqrt(len(columns))
    basis = np.empty((len(compact), 0))
    kept = []
    for index, column in enumerate(compact.T):
        rest = column - basis @ (basis.T @ column)
        rest -= basis @ (basis.T @ rest)
        if np.linalg.norm(rest) > 1e-7:
            basis = np.column_stack([basis, rest / np.linalg.norm(rest)])
            kept.append(index)
    return np.array(kept, dtype=int)
