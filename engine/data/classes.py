"""Covariates, which are numbers or classes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union

import numpy as np
from numpy.typing import ArrayLike


@dataclass(frozen=True, eq=False)
class Classes:
    """A class variable, such as soil type: a covariate, or the values of a classification.

    `Classes.of` makes one from a column. Use it for classes that are coded as numbers, which would otherwise be
    taken as a quantity.

    Parameters
    ----------
    codes : numpy.ndarray of int
        Each row's position in `labels`, or -1 where the class is missing.
    labels : tuple of str
        The names of the classes.

    Examples
    --------
    >>> from geostatmap.engine import Classes
    >>> soil = Classes.of(["sand", "clay", None, "sand"])
    >>> soil.labels, soil.codes.tolist()
    (('clay', 'sand'), [1, 0, -1, 1])
    """

    codes: np.ndarray
    labels: tuple[str, ...]

    @classmethod
    def of(cls, values: ArrayLike | Classes) -> Classes:
        """Make classes from numbers or text.

        Parameters
        ----------
        values : array_like or Classes
            Each row's class. The number 2.0 and the text "2" are one class. None, NaN and empty text are missing.

        Returns
        -------
        Classes
            Its labels are sorted: numbers by size, and then text.
        """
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
        """Code the rows by another list of labels.

        Parameters
        ----------
        labels : sequence of str
            For example, the classes that a model was fitted to.

        Returns
        -------
        numpy.ndarray of int
            Each row's position in `labels`, or -1 if its class is missing or is not there.
        """
        position = {label: index for index, label in enumerate(labels)}
        return np.array([*(position.get(label, -1) for label in self.labels), -1], dtype=np.int32)[self.codes]

    def counts(self) -> dict[str, int]:
        """Count the rows of each class.

        Returns
        -------
        dict of str to int
            By label, for the classes that occur.
        """
        totals = np.bincount(self.codes[self.codes >= 0], minlength=len(self.labels))
        return {label: int(total) for label, total in zip(self.labels, totals) if total}

    def __getitem__(self, index: np.ndarray | slice | Sequence[int]) -> Classes:
        return Classes(self.codes[index], self.labels)

    def __len__(self) -> int:
        return len(self.codes)


Covariate = Union[np.ndarray, Classes]


def _label(item: object) -> str:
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
    """A mask of the rows that have a class or a finite number."""
    return covariate.codes >= 0 if isinstance(covariate, Classes) else np.isfinite(covariate)


class Moments(np.ndarray):
    """numpy's dates as numbers, which is what a trend needs, with the `kind` of date that a series needs."""

    kind: np.dtype | None

    def __array_finalize__(self, source: object) -> None:
        self.kind = getattr(source, "kind", None)

    @classmethod
    def of(cls, dates: np.ndarray) -> Moments:
        """Missing dates are NaN."""
        moments = np.where(np.isnat(dates), np.nan, dates.astype(float)).view(cls)
        moments.kind = dates.dtype
        return moments

    def written(self) -> Classes:
        """The dates in ISO's form."""
        numbers, code = np.unique(np.nan_to_num(np.asarray(self), nan=-(2.0**63)), return_inverse=True)
        dates = numbers.astype(np.int64).astype(self.kind).astype("M8[us]") + np.timedelta64(500, "ms")
        return Classes.of(np.where(np.isnat(dates), "", np.datetime_as_string(dates, "s")))[code]


def as_covariate(values: ArrayLike | Classes) -> Covariate:
    """Text and pandas categories are classes, and anything else is numbers."""
    if isinstance(values, Classes):
        return values
    if str(getattr(values, "dtype", "")) == "category" or np.asarray(values).dtype.kind in "OUS":
        return Classes.of(values)
    if isinstance(values, Moments):
        return values
    if np.asarray(values).dtype.kind == "M":
        return Moments.of(np.asarray(values))
    return np.asarray(values, dtype=float)
