"""Covariates, which are numbers or classes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Union

import numpy as np


@dataclass(frozen=True, eq=False)
class Classes:
    """A class variable: `codes` index `labels`, and -1 is missing."""

    codes: np.ndarray
    labels: tuple[str, ...]

    @classmethod
    def of(cls, values: Any) -> Classes:
        """Classes from numbers or text. The number 2.0 and the text "2" are one class."""
        if isinstance(values, Classes):
            return values
        array = np.asarray(values)
        if array.dtype.kind not in "fiu":
            array = np.array([_label(item) for item in array.tolist()], dtype=str)
        elif array.dtype.kind == "f":
            array = np.where(np.isfinite(array), array, np.inf)
        distinct, inverse = np.unique(array, return_inverse=True)
        names = [_label(item) for item in distinct.tolist()]
        labels = tuple(sorted(set(names) - {""}, key=_label_order))
        return cls(cls(inverse.ravel(), tuple(names)).codes_in(labels), labels)

    def codes_in(self, labels: Sequence[str]) -> np.ndarray:
        """Positions in another list of labels, or -1."""
        position = {label: index for index, label in enumerate(labels)}
        return np.array([*(position.get(label, -1) for label in self.labels), -1], dtype=np.int32)[self.codes]

    def counts(self) -> dict[str, int]:
        """How often each class that is present occurs."""
        totals = np.bincount(self.codes[self.codes >= 0], minlength=len(self.labels))
        return {label: int(total) for label, total in zip(self.labels, totals) if total}

    def __getitem__(self, index: Any) -> Classes:
        return Classes(self.codes[index], self.labels)

    def __len__(self) -> int:
        return len(self.codes)


Covariate = Union[np.ndarray, Classes]


def _label(item: Any) -> str:
    if isinstance(item, float):
        return f"{item:.15g}" if math.isfinite(item) else ""
    return "" if item is None else str(item).strip()


def _label_order(label: str) -> tuple[float, str]:
    try:
        number = float(label)
    except ValueError:
        return math.inf, label
    return (number if math.isfinite(number) else math.inf), label


def is_present(covariate: Covariate) -> np.ndarray:
    return covariate.codes >= 0 if isinstance(covariate, Classes) else np.isfinite(covariate)


def as_covariate(values: Any) -> Covariate:
    """Text and pandas categories are classes, and anything else is numbers."""
    if isinstance(values, Classes):
        return values
    if str(getattr(values, "dtype", "")) == "category" or np.asarray(values).dtype.kind in "OUS":
        return Classes.of(values)
    return np.asarray(values, dtype=float)
