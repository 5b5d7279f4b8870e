"""Places with their covariates, and samples, which also have a measured value."""

from __future__ import annotations

import copy
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar, Union

import numpy as np

from ..runtime.errors import GeostatError, require, require_choice
from ..runtime.findings import Finding

DUPLICATE_POLICIES = ("average", "first", "error")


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


def _as_covariate(values: Any) -> Covariate:
    if isinstance(values, Classes):
        return values
    if str(getattr(values, "dtype", "")) == "category" or np.asarray(values).dtype.kind in "OUS":
        return Classes.of(values)
    return np.asarray(values, dtype=float)


def _as_numbers(values: Any, what: str) -> np.ndarray:
    try:
        return np.array(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise GeostatError(f"The {what} must be numbers ({error}).") from error


AnyLocations = TypeVar("AnyLocations", bound="Locations")


class Locations:
    """Places to predict at.

    `coordinates` has a row for each place: x and y in a projection, or geocentric x, y and z for data on a sphere.
    `covariates` maps names to columns, as a dict or a data frame does; text columns are classes.
    """

    def __init__(self, coordinates: Any, covariates: Mapping[str, Any] | None = None) -> None:
        self.coordinates = _as_numbers(coordinates, "coordinates")
        require(
            self.coordinates.ndim == 2 and self.coordinates.shape[1] in (2, 3),
            f"Coordinates need one row of x and y for each place, but their shape is {self.coordinates.shape}.",
        )
        columns = () if covariates is None else covariates.items()
        self.covariates: dict[str, Covariate] = {str(name): _as_covariate(column) for name, column in columns}
        for name, column in self.covariates.items():
            require(len(column) == len(self), f"Covariate '{name}' has {len(column)} values for {len(self)} places.")

    def __len__(self) -> int:
        return len(self.coordinates)

    @property
    def on_sphere(self) -> bool:
        return self.coordinates.shape[1] == 3

    @property
    def plane(self) -> np.ndarray:
        """x and y as people read them: the coordinates, or longitude and latitude on the sphere."""
        if not self.on_sphere:
            return self.coordinates
        x, y, z = self.coordinates.T
        return np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))

    def variable(self, name: str) -> Covariate:
        """A covariate, or the coordinate `x` or `y`."""
        if name in self.covariates:
            return self.covariates[name]
        require(name in ("x", "y"), f"The places to predict at lack the covariate '{name}'. Supply it there too.")
        return self.plane[:, "xy".index(name)]

    def take(self: AnyLocations, index: Any) -> AnyLocations:
        covariates = {name: column[index] for name, column in self.covariates.items()}
        return self.changed(coordinates=self.coordinates[index], covariates=covariates)

    def changed(self: AnyLocations, **attributes: Any) -> AnyLocations:
        twin = copy.copy(self)
        vars(twin).update(attributes)
        return twin


class Samples(Locations):
    """Measured values at places.

    Rows with a missing value are skipped and counted when a method is fitted. `ids` name the rows in findings.
    `duplicates` says what methods that need distinct places do with repeated ones: "average", "first" or "error".
    `aliases` gives covariates second names for formulas. Values given as `Classes` are for classification.
    """

    def __init__(
        self,
        coordinates: Any,
        values: Any,
        covariates: Mapping[str, Any] | None = None,
        *,
        name: str = "value",
        ids: Any = None,
        duplicates: str = "average",
        aliases: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(coordinates, covariates)
        self.labels: tuple[str, ...] = ()
        if isinstance(values, Classes):
            self.labels, values = values.labels, np.where(values.codes < 0, np.nan, values.codes)
        self.values = _as_numbers(values, "values")
        require(self.values.shape == (len(self),), f"There are {self.values.size} values for {len(self)} places.")
        require_choice("policy for duplicates", duplicates, DUPLICATE_POLICIES)
        self.name = name
        self.rows = np.arange(len(self))
        self.ids = self.rows if ids is None else np.asarray(ids)
        self.duplicates = duplicates
        self.aliases = dict(aliases or {})
        self.findings: tuple[Finding, ...] = ()
        self.skipped = 0
        # Set when the values say whether this was exceeded.
        self.threshold: float | None = None
        self.is_sorted = False
        self.is_distinct = False

    @classmethod
    def from_frame(cls, frame: Any, value: str, x: str = "x", y: str = "y", covariates: Sequence[str] = ()) -> Samples:
        """Samples from the named columns of a pandas data frame."""
        for column in (x, y, value, *covariates):
            require(column in frame, f"The data frame has no column '{column}'. It has: {list(frame)}.")
        return cls(frame[[x, y]], frame[value], frame[list(covariates)], name=value, ids=frame.index)

    @property
    def diameter(self) -> float:
        """The diagonal of the bounding box."""
        return float(np.linalg.norm(np.ptp(self.coordinates, axis=0)))

    def take(self, index: Any) -> Samples:
        return super().take(index).changed(values=self.values[index], ids=self.ids[index], rows=self.rows[index])

    def noting(self, *findings: Finding) -> Samples:
        return self.changed(findings=(*self.findings, *findings))
