"""Samples: places, and what was observed there."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..runtime import Finding, require, require_choice, tr
from .classes import Classes
from .limits import Limits
from .locations import Index, Locations, as_numbers, degree_findings
from .space import Space
from .tracks import Tracks

DUPLICATE_POLICIES = ("average", "first", "error")


class Places(NamedTuple):
    """For each sample, a number that its repeats share.

    `coincident` samples are at one point, to rounding. `near` ones were taken so much closer together than the rest
    that one gives the other away; they count as one place, and are held out together.
    """

    coincident: np.ndarray
    near: np.ndarray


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
    censored : array_like, optional
        True or -1 where the value is a detection limit that the truth lies below, and 1 where the truth lies above it.
        Kriging and simulation use these as bounds; other methods take half a detection limit, and say so.

    Attributes
    ----------
    values : numpy.ndarray
        Floats, with NaN for missing. For classes, positions in `labels`. A non-detect is half its limit.
    limits : Limits or None
        If some values are censored, the interval that each lies in.
    labels : tuple of str
        The names of the classes; empty if the values are numbers.
    rows : numpy.ndarray of int
        Each sample's position among those first supplied, which survives sorting and selection.
    skipped : int
        How many rows were dropped as unusable.
    findings : tuple of Finding
        What preparing the samples found.

    Examples
    --------
    >>> from geostatmap.engine import Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100]], [1.0, 2.0, 4.0], name="zinc")
    >>> round(samples.diameter)
    141
    """

    def __init__(
        self,
        coordinates: ArrayLike,
        values: ArrayLike | Classes,
        covariates: Mapping[str, ArrayLike | Classes] | None = None,
        *,
        name: str = "value",
        ids: ArrayLike | None = None,
        duplicates: str = "average",
        aliases: Mapping[str, str] | None = None,
        space: Space | None = None,
        errors: ArrayLike | None = None,
        censored: ArrayLike | None = None,
    ) -> None:
        super().__init__(coordinates, covariates, space=space, errors=errors)
        self.labels: tuple[str, ...] = ()
        if isinstance(values, Classes):
            self.labels, values = values.labels, np.where(values.codes < 0, np.nan, values.codes)
        self.values = self._checked_column(values, tr("values"))
        self.limits: Limits | None = None
        if censored is not None:
            sides = np.nan_to_num(self._checked_column(censored, tr("censoring flags")))
            sides[~np.isfinite(self.values)] = 0
            if sides.any():
                self.limits = Limits.of(self.values, -sides if np.asarray(censored).dtype == bool else sides)
                self.values = np.where(self.limits.is_censored, self.limits.middles, self.values)
        require_choice(tr("policy for duplicates"), duplicates, DUPLICATE_POLICIES)
        self.name = name
        self.rows = np.arange(len(self))
        self.ids = self.rows if ids is None else np.asarray(ids)
        text = tr("There are {count} ids for {places} places.").format(count=self.ids.size, places=len(self))
        require(self.ids.shape[:1] == (len(self),), text)
        self.duplicates = duplicates
        self.aliases = dict(aliases or {})
        self.findings: tuple[Finding, ...] = () if space else tuple(degree_findings(self))
        self.skipped = 0
        # Set when the values say whether this was exceeded.
        self.threshold: float | None = None
        # Set when a method has prepared the samples, which also sorts them.
        self.places: Places | None = None
        self.tracks: Tracks | None = None

    @classmethod
    def from_frame(
        cls, frame: Any, value: str | Sequence[str], x: str = "x", y: str = "y", covariates: Sequence[str] = ()
    ) -> Samples:
        """Make samples from a pandas data frame.

        Parameters
        ----------
        frame : pandas.DataFrame
            Its index names the rows in findings.
        value : str or sequence of str
            The column of the variable. Several are put one under another, with their names as the covariate "step",
            which is how `Series` takes them.
        x, y : str
            The columns of the coordinates.
        covariates : sequence of str
            The columns to use as covariates.

        Returns
        -------
        Samples
            Named after the column `value`.

        Raises
        ------
        GeostatError
            If the frame lacks one of the columns.
        """
        values = list(value) if isinstance(value, (list, tuple)) else [value]
        for column in (x, y, *values, *covariates):
            text = tr("The data frame has no column '{column}'. It has: {columns}.")
            require(column in frame, text.format(column=column, columns=list(frame)))
        if not isinstance(value, (list, tuple)):
            return cls(frame[[x, y]], frame[value], frame[list(covariates)], name=str(value), ids=frame.index)
        rows = frame.iloc[np.tile(np.arange(len(frame)), len(values))]
        step = Classes(np.arange(len(values)).repeat(len(frame)), tuple(map(str, values)))
        stacked = frame[values].to_numpy().ravel("F")
        return cls(rows[[x, y]], stacked, {**rows[list(covariates)], "step": step}, ids=rows.index)

    @property
    def diameter(self) -> float:
        """The diagonal of the bounding box."""
        return float(np.linalg.norm(np.ptp(self.coordinates, axis=0)))

    @property
    def place(self) -> np.ndarray:
        """For each sample, a number from 0 that it shares with its repeats. Before preparation, each has its own."""
        if self.places is None or not self.has_repeats:
            return np.arange(len(self))
        is_used = np.bincount(self.places.near) > 0
        return self.places.near if is_used.all() else (np.cumsum(is_used) - 1)[self.places.near]

    @property
    def has_repeats(self) -> bool:
        """Whether some prepared samples share a place."""
        return self.places is not None and bool(np.bincount(self.places.near).max(initial=0) > 1)

    @property
    def is_censored(self) -> np.ndarray:
        """True for each value that is only known to lie within its `limits`."""
        return np.zeros(len(self), dtype=bool) if self.limits is None else self.limits.is_censored

    def take(self, index: Index) -> Samples:
        """Select samples.

        Parameters
        ----------
        index : array_like or slice
            Positions, a mask or a slice.

        Returns
        -------
        Samples
            Those rows, which keep their `ids` and `rows`.
        """
        twin = super().take(index)
        twin.values, twin.ids, twin.rows = self.values[index], self.ids[index], self.rows[index]
        if self.places is not None:
            twin.places = Places(self.places.coincident[index], self.places.near[index])
        twin.limits = None if self.limits is None else self.limits.each(lambda end: end[index])
        twin.tracks = None if self.tracks is None else self.tracks.take(index)
        return twin

    def skipping(self, unusable: np.ndarray) -> Samples:
        """Drop rows that cannot be used.

        Parameters
        ----------
        unusable : numpy.ndarray of bool
            True for each row to drop.

        Returns
        -------
        Samples
            The other rows, with the dropped ones counted in `skipped`.
        """
        twin = self.take(~unusable) if unusable.any() else copy.copy(self)
        twin.skipped += int(unusable.sum())
        return twin

    def changed(
        self,
        *,
        coordinates: np.ndarray | None = None,
        values: np.ndarray | None = None,
        limits: Limits | None = None,
        covariates: Mapping[str, ArrayLike | Classes] | None = None,
        name: str | None = None,
        findings: Sequence[Finding] | None = None,
    ) -> Samples:
        """Replace some attributes, which are checked as when new. Those that are not given stay.

        Parameters
        ----------
        coordinates : numpy.ndarray, optional
            Of the same shape as the old ones. Which samples share a place is then forgotten.
        values : numpy.ndarray, optional
            One for each row. They count as measured, unless `limits` are given too.
        limits : Limits, optional
            Those of the new `values`.
        covariates : mapping of str to array_like, optional
            These replace all of the old ones.
        name : str, optional
            The variable's name.
        findings : sequence of Finding, optional
            These replace all of the old ones; `noting` adds to them.

        Returns
        -------
        Samples
            A copy.

        Raises
        ------
        GeostatError
            If a column does not fit the rows.
        """
        twin = copy.copy(self)
        if coordinates is not None:
            twin.coordinates, twin.places, twin.tracks = as_numbers(coordinates, tr("coordinates")), None, None
            text = tr("The new coordinates must have the old shape.")
            require(twin.coordinates.shape == self.coordinates.shape, text)
        if values is not None:
            twin.values, twin.limits = self._checked_column(values, tr("values")), limits
        if covariates is not None:
            twin.covariates = self._checked_covariates(covariates)
        if name is not None:
            twin.name = name
        if findings is not None:
            twin.findings = tuple(findings)
        return twin

    def noting(self, *findings: Finding) -> Samples:
        """Add `findings`, which a model that is fitted to the samples passes on.

        Parameters
        ----------
        *findings : Finding
            They follow those that are already there.

        Returns
        -------
        Samples
            A copy.
        """
        return self.changed(findings=(*self.findings, *findings))

    def placed(self, places: Places, tracks: Tracks | None = None) -> Samples:
        """Record which samples share a place. `Method.prepare` does this, once it has sorted them.

        Parameters
        ----------
        places : Places
            For each sample, the numbers that it shares with its repeats.
        tracks : Tracks, optional
            The passes that the samples were logged along, if any.

        Returns
        -------
        Samples
            A copy.
        """
        twin = copy.copy(self)
        twin.places, twin.tracks = places, tracks
        return twin

    def above(self, threshold: float) -> Samples:
        """Turn the values into indicators.

        Parameters
        ----------
        threshold : float
            In the variable's units.

        Returns
        -------
        Samples
            1 where the value is above `threshold`, 0 where it is not and NaN where it is missing. They have no
            measurement errors. A non-detect whose limit is above `threshold` gets a probability.
        """
        indicators = np.where(np.isfinite(self.values), self.values > threshold, np.nan)
        if self.limits is not None:
            indicators = np.where(self.is_censored, self.limits.chance_above(threshold), indicators)
        twin = self.changed(values=indicators, name=f"{self.name} > {threshold:g}").with_errors(None)
        twin.threshold = threshold
        return twin

    def locations(self) -> Locations:
        """Drop the values, in order to predict at the samples' own places.

        Returns
        -------
        Locations
            With the same coordinates, covariates and errors.
        """
        return Locations(self.coordinates, self.covariates, space=self.space, errors=self.errors)
