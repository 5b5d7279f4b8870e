"""Generalised additive models with normal errors."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.classes import Classes
from ..data.locations import Locations
from ..data.region import compact_order
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.formula import DesignModel, FormulaMethod
from ..methods.start import Start
from ..numerics.linear import row_dots, triangle_of
from ..runtime import Finding, listing, notice, require, tr, tr_later, warning
from ..runtime.progress import chunks
from ..trend.design import Design, independent_columns, require_spread
from ..trend.formula import SMOOTHS, Formula, Term
from ..trend.syntax import Node
from .linear_model import left_out_by_place
from .penalised import PenalisedFit
from .smooths import SmoothTerm

_FEWEST_VALUES_TO_SMOOTH = 5
_FEWEST_POINTS = 6
_MOST_COLUMNS = 1000
_ENTRIES = 2_000_000


@dataclass(frozen=True)
class AdditiveModel(FormulaMethod):
    """A generalised additive model with normal errors: a sum of smooth and linear terms, as in R's mgcv.

    How smooth each term is follows from generalised cross-validation (GCV). The standard deviation is that of a new
    observation. The model's results are "effective_df" and "gcv". The smooths and their fit follow Wood (2003, 2017).

    Parameters
    ----------
    formula : str
        An R-style right-hand side that also takes the smooths `s(a)` and `s(x, y)` and the interaction `ti(a, b)`, each
        with an optional basis size, as in `s(x, y, k=100)`. Empty means `s(x, y)` and a smooth of each covariate;
        classes, and numbers with fewer than five distinct values, enter as plain terms.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.

    Raises
    ------
    GeostatError
        From `fit`, if the formula cannot be read or has no intercept, or there are too few points for it.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import AdditiveModel, Locations, Samples
    >>> rng = np.random.default_rng(0)
    >>> places, depth = rng.uniform(0, 100, (200, 2)), rng.uniform(0, 6, 200)
    >>> samples = Samples(places, np.sin(depth) + rng.normal(0, 0.02, 200), {"depth": depth})
    >>> model = AdditiveModel("s(depth)").fit(samples)
    >>> model.predict(Locations([[50, 50]], {"depth": [np.pi / 2]})).mean.round(1).tolist()
    [1.0]
    """

    formula: str = ""
    degree: int = 0

    title = tr_later("Generalised additive model")

    def read_formula(self, samples: Samples) -> Formula:
        """Parse the formula or, if it is empty, make the default one of smooths.

        Parameters
        ----------
        samples : Samples
            The formula's names are checked against their covariates.

        Returns
        -------
        Formula
            With both the smooth and the linear terms.
        """
        formula = Formula.read(self.formula, samples, self.degree)
        if self.formula.strip():
            return formula

        def smoothed(node: Node) -> Node:
            column = samples.covariates[node.value]
            is_rich = (
                not isinstance(column, Classes)
                and len(np.unique(column[np.isfinite(column)])) >= _FEWEST_VALUES_TO_SMOOTH
            )
            return Node("call", "s", (node,)) if is_rich else node

        spatial = Node("call", "s", (Node("name", "x"), Node("name", "y")))
        return replace(formula, terms=((spatial,), *((smoothed(node),) for (node,) in formula.terms)))

    def _fit(self, samples: Samples, start: Start) -> GamModel:
        return GamModel(self, samples, self.read_formula(samples))


def _is_smooth(term: Term) -> bool:
    return len(term) == 1 and term[0].kind == "call" and term[0].value in SMOOTHS


class GamModel(DesignModel):
    """A fitted GAM. `design` holds the linear terms, whose `coefficients` come before those of the `smooths`."""

    has_leave_one_out = True

    def __init__(self, method: AdditiveModel, samples: Samples, formula: Formula) -> None:
        self.formula, linear = formula, tuple(term for term in formula.terms if not _is_smooth(term))
        self.design = design = Design(replace(formula, terms=linear), samples)
        text = tr("A GAM needs an intercept, because its smooth terms are centred. Remove the 0 or -1.")
        require(formula.intercept, text)
        calls = [term[0] for term in formula.terms if _is_smooth(term)]
        if any(sorted(map(str, call.names())) == ["x", "y"] for call in calls):
            require_spread(samples, tr("A smooth of x and y"))
        text = tr("Too few points: a GAM needs at least {needed}, and there are {count}. Use inverse distance.")
        require(len(samples) >= _FEWEST_POINTS, text.format(needed=_FEWEST_POINTS, count=len(samples)))
        self.smooths, width = [SmoothTerm(call, samples) for call in calls], design.width
        findings = _shrink_to_fit(self.smooths, design.width, len(samples))
        for smooth in self.smooths:
            smooth.build(samples, width)
            width = smooth.columns.stop
        penalties = np.zeros((0, width))
        for smooth in self.smooths:
            padding = (0, 0), (smooth.columns.start, width - smooth.columns.stop)
            penalties = np.vstack([penalties, np.pad(smooth.basis.penalties, padding)])

        self._centre, self._means = float(samples.values.mean()), np.zeros(width)
        triangle = self._reduced(samples)
        # The first row holds the columns' means, so clearing it centres the smooth terms.
        self._means[design.width :] = triangle[0, design.width : -1] / triangle[0, 0]
        triangle[0, design.width : -1] = 0.0
        self._kept = np.flatnonzero(self._estimable(triangle[:, :-1], penalties.any(axis=0)))
        self.fit = PenalisedFit(triangle[:, [*self._kept, -1]], len(samples), penalties[:, self._kept])
        self.coefficients, self.covariance, self.column_df = np.zeros(width), np.zeros((width, width)), np.zeros(width)
        self.coefficients[self._kept], self.column_df[self._kept] = self.fit.coefficients, self.fit.column_df
        self.coefficients[0] += self._centre
        self.covariance[np.ix_(self._kept, self._kept)] = self.fit.covariance
        super().__init__(method, samples, design, *findings, *self._findings())

    def _reduced(self, samples: Samples) -> np.ndarray:
        order, triangle = compact_order(samples.coordinates, 10_000), np.zeros((0, len(self._means) + 1))
        for part in chunks(len(order), _ENTRIES // len(self._means)):
            some = samples.take(order[part])
            rows = np.column_stack([self._matrix(some), some.values - self._centre])
            triangle = triangle_of(np.vstack([triangle, rows]))
        return triangle

    @staticmethod
    def _estimable(triangle: np.ndarray, is_penalised: np.ndarray) -> np.ndarray:
        """Penalties settle any overlap between smooth terms, except between their straight parts."""
        free = np.flatnonzero(~is_penalised)
        columns = triangle[:, free] / np.maximum(np.sqrt(np.mean(triangle[:, free] ** 2, axis=0)), 1e-300)
        return is_penalised | np.isin(np.arange(len(is_penalised)), free[independent_columns(columns)])

    def _findings(self) -> list[Finding]:
        findings = []
        if overlapping := [s.call for s in self.smooths if not np.isin(np.r_[s.columns], self._kept).all()]:
            text = tr("The straight-line part of {terms} is collinear with other terms, and was dropped.")
            findings.append(warning("term-dropped", text.format(terms=listing(overlapping))))
        if cramped := [s.call for s in self.smooths if self.column_df[s.columns].sum() > 0.9 * s.width > 7]:
            text = tr("{terms} uses nearly all its freedom, so it may be too smooth. Raise k, as in s(x, y, k=100).")
            findings.append(notice("basis-too-small", text.format(terms=listing(cramped))))
        return findings

    def _matrix(self, locations: Locations) -> np.ndarray:
        smooth = (item.basis(item.inputs(locations)) for item in self.smooths)
        return np.hstack([self.design.at(locations), *smooth]) - self._means

    def _fitted(self, locations: Locations, uncertainty: bool) -> tuple[np.ndarray, np.ndarray]:
        """The fitted values and their variances."""
        mean, variance = np.empty(len(locations)), np.zeros(len(locations))
        for part in chunks(len(locations), _ENTRIES // len(self._means)):
            matrix = self._matrix(locations.take(part))
            mean[part] = matrix @ self.coefficients
            if uncertainty:
                variance[part] = np.maximum(row_dots(matrix @ self.covariance, matrix), 0)
        return mean, variance

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self.formula.defined(locations, self.design.levels, tallies)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        mean, variance = self._fitted(locations, uncertainty)
        return Prediction(mean, np.sqrt(variance + self.fit.variance) if uncertainty else None)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each without its place, from the leverages at the same smoothing."""
        if self.samples.has_repeats:
            return self._without_places(index)
        mean, variance = self._fitted(self.samples.take(index), True)
        slack = 1 - variance / self.fit.variance
        slack[slack < 1e-8] = np.nan
        values = self.samples.values[index]
        return Prediction(values - (values - mean) / slack, np.sqrt(self.fit.variance / slack))

    def _without_places(self, index: np.ndarray) -> Prediction:
        place = self.samples.place
        rows = np.flatnonzero(np.isin(place, place[index]))
        some = self.samples.take(rows)
        variances, axes = np.linalg.eigh(self.covariance / self.fit.variance)
        matrix = self._matrix(some)
        whitened = matrix @ (axes * np.sqrt(np.maximum(variances, 0)))
        residuals = some.values - matrix @ self.coefficients
        errors, spread = left_out_by_place(whitened, residuals, place[rows], np.searchsorted(rows, index))
        return Prediction(self.samples.values[index] - errors, np.sqrt(self.fit.variance * spread))

    def effect(self, smooth: SmoothTerm, inputs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """One term's contribution and its standard error."""
        matrix, columns = smooth.basis(inputs) - self._means[smooth.columns], smooth.columns
        variance = row_dots(matrix @ self.covariance[columns, columns], matrix)
        return matrix @ self.coefficients[columns], np.sqrt(np.maximum(variance, 0))

    def results(self) -> dict[str, Any]:
        """The effective degrees of freedom, "effective_df", and the score "gcv"."""
        return {"effective_df": self.fit.effective_df, "gcv": self.fit.gcv}

    def summary(self) -> list[str]:
        """A line with the formula, its effective degrees of freedom and the share of variance explained."""
        explained = 1 - self.fit.squares / len(self.samples) / float(self.samples.values.var())
        text = tr(
            "Additive model: {formula}. It uses {freedom:.2f} effective degrees of freedom and explains "
            "{explained:.1%} of the variance at the samples; GCV {gcv:.5g}."
        )
        return [text.format(formula=self.formula, freedom=self.fit.effective_df, explained=explained, gcv=self.fit.gcv)]


def _shrink_to_fit(terms: list[SmoothTerm], linear_width: int, count: int) -> list[Finding]:
    """Makes the bases smaller until a fifth of the points' freedom is left, which GCV needs."""

    def width() -> int:
        return linear_width + sum(term.width for term in terms)

    text = tr("The smooth terms make more than {most:,} columns. Lower their k.")
    require(width() <= _MOST_COLUMNS, text.format(most=_MOST_COLUMNS))
    while width() > 0.8 * count and (roomy := [term for term in terms if term.size > term.smallest]):
        max(roomy, key=lambda term: term.width).size -= 1
    text = tr("Too few points: this GAM needs at least {needed}, and there are {count}. Use fewer terms.")
    require(width() <= count - 2, text.format(needed=width() + 2, count=count))
    reduced = [tr("{term} to k={k}").format(term=term.call, k=term.size) for term in terms if term.size < term.asked]
    text = tr("There are few points or few distinct values, so these terms were made simpler: {terms}.")
    return [notice("basis-reduced", text.format(terms=listing(reduced)))] if reduced else []
