"""Places with their covariates."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from typing import TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike

from ..runtime.errors import GeostatError, require
from .classes import Classes, Covariate, as_covariate
from .space import Space

Index = Union[np.ndarray, slice, Sequence[int]]
AnyLocations = TypeVar("AnyLocations", bound="Locations")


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

    Attributes
    ----------
    coordinates : numpy.ndarray
        A copy of those given, as floats.
    covariates : dict of str to numpy.ndarray or Classes
        Each column as numbers or as classes.

    Raises
    ------
    GeostatError
        If the coordinates are not numbers in rows of two or three, or a column has another length.

    Examples
    --------
    >>> from geostatmap.engine import Locations
    >>> len(Locations([[0, 0], [10, 5]], {"soil": ["clay", "sand"]}))
    2
    """

    def __init__(
        self,
        coordinates: ArrayLike,
        covariates: Mapping[str, ArrayLike | Classes] | None = None,
        *,
        space: Space | None = None,
        errors: ArrayLike | None = None,
    ) -> None:
        self.coordinates = as_numbers(coordinates, "coordinates")
        require(
            self.coordinates.ndim == 2 and self.coordinates.shape[1] in ((space.columns,) if space else (2, 3)),
            f"Coordinates need one row of x and y for each place, but their shape is {self.coordinates.shape}.",
        )
        self.space = space or Space.of(self.coordinates)
        self.covariates = self._checked_covariates({} if covariates is None else covariates)
        self.errors = None if errors is None else self._checked_column(errors, "errors")

    def __len__(self) -> int:
        return len(self.coordinates)

    def _checked_covariates(self, covariates: Mapping[str, ArrayLike | Classes]) -> dict[str, Covariate]:
        columns = {str(name): as_covariate(column) for name, column in covariates.items()}
        for name, column in columns.items():
            require(len(column) == len(self), f"Covariate '{name}' has {len(column)} values for {len(self)} places.")
        return columns

    def _checked_column(self, column: ArrayLike, what: str) -> np.ndarray:
        numbers = as_numbers(column, what)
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
        """Look up a covariate or a coordinate.

        Parameters
        ----------
        name : str
            A covariate's name, or "x" or "y" for a column of `plane`. A covariate of that name comes first.

        Returns
        -------
        numpy.ndarray or Classes
            Its value at each place.

        Raises
        ------
        GeostatError
            If there is no such covariate.
        """
        if name in self.covariates:
            return self.covariates[name]
        require(name in ("x", "y"), f"The places to predict at lack the covariate '{name}'. Supply it there too.")
        return self.plane[:, "xy".index(name)]

    def take(self: AnyLocations, index: Index) -> AnyLocations:
        """Select places.

        Parameters
        ----------
        index : array_like or slice
            Positions, a mask or a slice.

        Returns
        -------
        Locations
            Those rows, with their covariates and errors.
        """
        twin = copy.copy(self)
        twin.coordinates = self.coordinates[index]
        twin.covariates = {name: column[index] for name, column in self.covariates.items()}
        twin.errors = None if self.errors is None else self.errors[index]
        return twin

    def with_errors(self: AnyLocations, errors: np.ndarray | None) -> AnyLocations:
        """Replace the measurement errors.

        Parameters
        ----------
        errors : numpy.ndarray or None
            A standard deviation for each row, or None for no errors.

        Returns
        -------
        Locations or Samples
            A copy, of the same type.
        """
        twin = copy.copy(self)
        twin.errors = None if errors is None else self._checked_column(errors, "errors")
        return twin


def as_numbers(values: ArrayLike, what: str) -> np.ndarray:
    """A copy of the `values` as floats. `what` they are goes in the error if they are not numbers."""
    try:
        return np.array(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise GeostatError(f"The {what} must be numbers ({error}).") from error
