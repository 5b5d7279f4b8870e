"""Places with their covariates."""

from __future__ import annotations

import copy
import re
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike

from ..runtime import Finding, GeostatError, require, tr, warning
from .classes import Classes, Covariate, as_covariate
from .space import Space

Index = Union[np.ndarray, slice, Sequence[int]]
AnyLocations = TypeVar("AnyLocations", bound="Locations")

_DEGREES = "lon|long|lng|longitude", "lat|latitude"
_SQUARE_BELOW = 15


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
        self.coordinates = as_numbers(coordinates, tr("coordinates"))
        text = tr("Coordinates need one row of x and y for each place, but their shape is {shape}.")
        is_table = self.coordinates.ndim == 2 and self.coordinates.shape[1] in ((space.columns,) if space else (2, 3))
        require(is_table, text.format(shape=self.coordinates.shape))
        self.space = space or Space.of(self.coordinates)
        # What a data frame calls the coordinates.
        self.axis_names = tuple(map(str, getattr(coordinates, "columns", ())))
        self.covariates = self._checked_covariates({} if covariates is None else covariates)
        self.errors = None if errors is None else self._checked_column(errors, tr("errors"))

    def __len__(self) -> int:
        return len(self.coordinates)

    def _checked_covariates(self, covariates: Mapping[str, ArrayLike | Classes]) -> dict[str, Covariate]:
        columns = {str(name): as_covariate(column) for name, column in covariates.items()}
        for name, column in columns.items():
            text = tr("Covariate '{name}' has {count} values for {places} places.")
            require(len(column) == len(self), text.format(name=name, count=len(column), places=len(self)))
        return columns

    def _checked_column(self, column: ArrayLike, what: str) -> np.ndarray:
        numbers = as_numbers(column, what)
        text = tr("There are {count} {what} for {places} places.")
        require(numbers.shape == (len(self),), text.format(count=numbers.size, what=what, places=len(self)))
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
        text = tr("The places to predict at lack the covariate '{name}'. Supply it there too.").format(name=name)
        require(name in ("x", "y"), text)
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
        twin.errors = None if errors is None else self._checked_column(errors, tr("errors"))
        return twin


def places_for(samples: Locations, places: Any, covariates: Sequence[str]) -> Locations:
    """The `places` with their coordinates in the order of the `samples`. A data frame's columns go by their names."""
    names = places.axis_names if isinstance(places, Locations) else tuple(map(str, getattr(places, "columns", ())))
    folded = [name.casefold() for name in names]
    choices = [name.casefold() for name in samples.axis_names], ["x", "y", "z"][: samples.space.columns]
    order = next(([folded.index(name) for name in own] for own in choices if own and set(own) <= set(folded)), None)
    if order is None and (pair := _longitude_and_latitude(names)):
        order = list(pair[::-1] if _longitude_and_latitude(samples.axis_names) == (1, 0) else pair)
    if isinstance(places, Locations):
        if order in (None, list(range(len(names)))):
            return places
        twin = copy.copy(places)
        twin.coordinates, twin.axis_names = places.coordinates[:, order], tuple(names[column] for column in order or ())
        return twin
    if order is None or not hasattr(places, "iloc"):
        return Locations(places)
    known = {name: places.iloc[:, names.index(name)] for name in covariates if name in names}
    return Locations(places.iloc[:, order], known)


def _longitude_and_latitude(names: Sequence[str]) -> tuple[int, ...]:
    """The positions of the columns that are named so, if there is one of each."""
    found = [[column for column, name in enumerate(names) if re.fullmatch(axis, name.casefold())] for axis in _DEGREES]
    return tuple(columns[0] for columns in found) if all(len(columns) == 1 for columns in found) else ()


def degree_findings(places: Locations) -> list[Finding]:
    """A warning if planar coordinates of no stated space seem to be longitudes and latitudes."""
    known = places.coordinates[np.isfinite(places.coordinates).all(axis=1)]
    if places.on_sphere or len(known) < 3:
        return []
    pair = _longitude_and_latitude(places.axis_names)
    x, y = known.T[::-1] if pair == (1, 0) else known.T
    # A site's own grid starts near its origin, and near the equator degrees are square enough.
    is_regional = np.abs(y).min() > max(_SQUARE_BELOW, np.ptp(y) / 2) and np.any(known % 1)
    is_global = np.ptp(x) > 200 and y.min() < -_SQUARE_BELOW
    if not (np.abs(y).max() <= 90 and x.min() >= -180 and x.max() <= 360 and (pair or is_regional or is_global)):
        return []
    text = tr(
        "The coordinates look like longitudes and latitudes, but were taken to be planar, which distorts distances. If "
        'they are degrees, pass them through WorkingSpace.of(xy, "EPSG:4326").coordinates first.'
    )
    return [warning("degrees-as-planar", text)]


def as_numbers(values: ArrayLike, what: str) -> np.ndarray:
    """A copy of the `values` as floats. `what` they are goes in the error if they are not numbers."""
    try:
        return np.array(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise GeostatError(tr("The {what} must be numbers ({error}).").format(what=what, error=error)) from error
