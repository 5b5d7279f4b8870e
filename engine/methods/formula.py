"""The part shared by methods whose covariates are described by a formula."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..data.samples import Locations, Samples
from ..runtime.findings import Finding
from ..trend.design import Design
from ..trend.formula import Formula
from .base import Method, Model


class FormulaMethod(Method):
    formula: str = ""
    degree: int | None = 0

    def read_formula(self, samples: Samples) -> Formula:
        return Formula.read(self.formula, samples, self.degree or 0)

    def covariates_used(self, samples: Samples) -> list[str]:
        return self.read_formula(samples).covariates(samples)

    def _usable(self, samples: Samples) -> Samples:
        return self.read_formula(samples).usable(samples)


class DesignModel(Model):
    def __init__(self, method: Method, samples: Samples, design: Design, *findings: Finding) -> None:
        super().__init__(method, samples, *design.findings, *findings)
        self.design = design

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self.design.defined(locations, tallies)
