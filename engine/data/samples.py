"""Places with their covariates, and samples, which also say what was observed there."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeVar, Union

import numpy as np

from ..runtime.errors import GeostatError, require, require_choice
from ..runtime.findings import Finding
from .classes import Classes, Covariate, as_covariate
from .space import Space

DUPLICATE_POLICIES = ("average", "first", "error")

Index = Union[np.ndarray, slice, Sequence[int]]
AnyLocations = TypeVar("AnyLocations", bound="Locations")


class Places(NamedTuple):
    """For each sample, a number that its repeats share.

    `coincident` samples are at one point, to rounding. `near` ones were taken so much closer together than the rest
    that one gives the other away; they count as one place, and are held out together.
    """

    coincident: np.ndarray
    near: np.ndarray


class Locations:
    """Places to predict at.

    Parameters
    ----------
    coordinates : array_like
        A row for each place: x and y in a projection, or geocentric x, y and z for data on a sphere.
    covariates : mapping of str to array_like, optional
        A dict or a data frame. Text columns are classes.
    space : Space, optional
        What the coordinates mean, and their unit. By default it follows from their columns.
    errors : array_like, optional
        The standard deviation of the measurement error of an observation at each place.

    Examples
    --------
    >>> len(Locations([[0, 0], [10, 5]], {"soil": ["clay", "sand"]}))
    2
    """

    def __init__(
        self,
        coordinates: Any,
        covariates: Mapping[str, Any] | None = None,
        *,
        space: Space | None = None,
        errors: Any = None,
    ) -> None:
        self.coordinates = _as_numbers(coordinates, "coordinates")
        require(
            self.coordinates.ndim == 2 and self.coordinates.shape[1] in ((space.columns,) if space else (2, 3)),
            f"Coordinates need one row of x and y for each place, but their shape is {self.coordinates.shape}.",
        )
        self.space = space or Space.of(self.coordinates)
        self.covariates = self._checked_covariates({} if covariates is None else covariates)
        self.errors = None if errors is None else self._checked_column(errors, "errors")

    def __len__(self) -> int:
        return len(self.coordinates)

    def _checked_covariates(self, covariates: Mapping[str, Any]) -> dict[str, Covariate]:
        columns = {str(name): as_covariate(column) for name, column in covariates.items()}
        for name, column in columns.items():
            require(len(column) == len(self), f"Covariate '{name}' has {len(column)} values for {len(self)} places.")
        return columns

    def _checked_column(self, column: Any, what: str) -> np.ndarray:
        numbers = _as_numbers(column, what)
        require(numbers.shape == (len(self),), f"There are {numbers.size} {what} for {len(self)} places.")
        return numbers

    @property
    def on_sphere(self) -> bool:
        """Whether the coordinates are geocentric."""
        return self.space.on_sphere

    @property
    def plane(self) -> np.ndarray:
        """x and y as people read them: the coordinates, or longitude and latitude on the sphere."""
        return self.space.plane(self.coordinates)

    def variable(self, name: str) -> Covariate:
        """Return the column of the covariate called `name`, or of the coordinate "x" or "y"."""
        if name in self.covariates:
            return self.covariates[name]
        require(name in ("x", "y"), f"The places to predict at lack the covariate '{name}'. Supply it there too.")
        return self.plane[:, "xy".index(name)]

    def take(self: AnyLocations, index: Index) -> AnyLocations:
        """Return the rows at `index`, which is positions, a mask or a slice."""
        twin = copy.copy(self)
        twin.coordinates = self.coordinates[index]
        twin.covariates = {name: column[index] for name, column in self.covariates.items()}
        twin.errors = None if self.errors is None else self.errors[index]
        return twin

    def with_errors(self: AnyLocations, errors: np.ndarray | None) -> AnyLocations:
        """Return the same rows with other measurement `errors`, or with none."""
        twin = copy.copy(self)
        twin.errors = None if errors is None else self._checked_column(errors, "errors")
        return twin


class Samples(Locations):
    """Observations at places. Rows with a missing value are skipped and counted when a method is fitted.

    Parameters
    ----------
    coordinates, covariates, space
        As for `Locations`.
    values : array_like or Classes
        What was measured. `Classes` are for classification.
    name : str
        The variable's name, for messages.
    ids : array_like, optional
        What findings call the rows. By default, their positions.
    duplicates : {"average", "first", "error"}
        What to do with several samples at one place.
    aliases : mapping of str to str, optional
        Second names for covariates, in formulas.
    errors : array_like, optional
        Each value's measurement error, as a standard deviation. Kriging smooths it away, as it does `Err`.

    Examples
    --------
    >>> samples = Samples([[0, 0], [100, 0], [0, 100]], [1.0, 2.0, 4.0], name="zinc")
    >>> round(samples.diameter)
    141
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
        space: Space | None = None,
        errors: Any = None,
    ) -> None:
        super().__init__(coordinates, covariates, space=space, errors=errors)
        self.labels: tuple[str, ...] = ()
        if isinstance(values, Classes):
            self.labels, values = values.labels, np.where(values.codes < 0, np.nan, values.codes)
        self.values = self._checked_column(values, "values")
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
        # Set when a method has prepared the samples, which also sorts them.
        self.places: Places | None = None

    @classmethod
    def from_frame(cls, frame: Any, value: str, x: str = "x", y: str = "y", covariates: Sequence[str] = ()) -> Samples:
        """Make samples from a pandas data frame.

        Parameters
        ----------
        frame : pandas.DataFrame
            Its index names the rows in findings.
        value, x, y : str
            The columns of the variable and of the coordinates.
        covariates : sequence of str
            The columns to use as covariates.

        Returns
        -------
        Samples
        """
        for column in (x, y, value, *covariates):
            require(column in frame, f"The data frame has no column '{column}'. It has: {list(frame)}.")
        return cls(frame[[x, y]], frame[value], frame[list(covariates)], name=value, ids=frame.index)

    @property
    def diameter(self) -> float:
        """The diagonal of the bounding box."""
        return float(np.linalg.norm(np.ptp(self.coordinates, axis=0)))

    @property
    def place(self) -> np.ndarray:
        """For each sample, a number from 0 that it shares with its repeats. Before preparation, each has its own."""
        if self.places is None or not self.has_repeats:
            return np.arange(len(self))
        return np.unique(self.places.near, return_inverse=True)[1]

    @property
    def has_repeats(self) -> bool:
        """Whether some prepared samples share a place."""
        return self.places is not None and bool(np.bincount(self.places.near).max(initial=0) > 1)

    def take(self, index: Index) -> Samples:
        """Return the rows at `index`, which is positions, a mask or a slice."""
        twin = super().take(index)
        twin.values, twin.ids, twin.rows = self.values[index], self.ids[index], self.rows[index]
        if self.places is not None:
            twin.places = Places(self.places.coincident[index], self.places.near[index])
        return twin

    def skipping(self, unusable: np.ndarray) -> Samples:
        """Return the samples without those where `unusable` is true, which are counted in `skipped`."""
        twin = self.take(~unusable)
        twin.skipped += int(unusable.sum())
        return twin

    def changed(
        self,
        *,
        coordinates: np.ndarray | None = None,
        values: np.ndarray | None = None,
        covariates: Mapping[str, Any] | None = None,
        name: str | None = None,
        findings: Sequence[Finding] | None = None,
    ) -> Samples:
        """Return a copy in which whichever of these attributes are given are replaced, and checked as when new."""
        twin = copy.copy(self)
        if coordinates is not None:
            twin.coordinates, twin.places = _as_numbers(coordinates, "coordinates"), None
            require(twin.coordinates.shape == self.coordinates.shape, "The new coordinates must have the old shape.")
        if values is not None:
            twin.values = self._checked_column(values, "values")
        if covariates is not None:
            twin.covariates = self._checked_covariates(covariates)
        if name is not None:
            twin.name = name
        if findings is not None:
            twin.findings = tuple(findings)
        return twin

    def noting(self, *findings: Finding) -> Samples:
        """Return the samples with more `findings`."""
        return self.changed(findings=(*self.findings, *findings))

    def placed(self, places: Places) -> Samples:
        """Return the samples, which must be sorted, with their `places` known."""
        twin = copy.copy(self)
        twin.places = places
        return twin

    def above(self, threshold: float) -> Samples:
        """Return samples that are 1 where the value is above `threshold` and 0 elsewhere."""
        indicators = np.where(np.isfinite(self.values), self.values > threshold, np.nan)
        twin = self.changed(values=indicators, name=f"{self.name} > {threshold:g}").with_errors(None)
        twin.threshold = threshold
        return twin

    def locations(self) -> Locations:
        """Return the places without their values."""
        return Locations(self.coordinates, self.covariates, space=self.space, errors=self.errors)


def _as_numbers(values: Any, what: str) -> np.ndarray:
    try:
        return np.array(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise GeostatError(f"The {what} must be numbers ({error}).") from error
