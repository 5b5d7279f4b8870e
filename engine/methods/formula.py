"""The part shared by methods whose covariates are described by a formula."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..runtime import Finding
from ..trend.design import Design
from ..trend.formula import Formula
from .base import Method, Model


class FormulaMethod(Method):
    """The base of methods whose trend is an R-style formula. Samples at which a term is undefined are skipped.

    Attributes
    ----------
    formula : str
        The right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all covariates.
    degree : int or None
        Of a polynomial in the coordinates that is added to the trend.

    Examples
    --------
    >>> from geostatmap.engine import Samples, TrendSurface
    >>> samples = Samples([[0, 0], [100, 0]], [1.0, 2.0], {"dist": [4.0, 9.0], "height": [7.0, 8.0]})
    >>> TrendSurface("sqrt(dist) + x").covariates_used(samples)
    ['dist']
    """

    formula: str = ""
    degree: int | None = 0

    def read_formula(self, samples: Samples) -> Formula:
        """The `formula` parsed and checked against the samples' covariates, with the polynomial of `degree`."""
        return Formula.read(self.formula, samples, self.degree or 0)

    def covariates_used(self, samples: Samples) -> list[str]:
        """The covariates that the formula names; all of the samples' if it is empty."""
        return self.read_formula(samples).covariates(samples)

    def _usable(self, samples: Samples) -> Samples:
        return self.read_formula(samples).usable(samples)


class DesignModel(Model):
    """A model with a fitted `design`. It predicts only where every term of the formula is defined."""

    def __init__(self, method: Method, samples: Samples, design: Design, *findings: Finding) -> None:
        super().__init__(method, samples, *design.findings, *findings)
        self.design = design

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self.design.defined(locations, tallies)
