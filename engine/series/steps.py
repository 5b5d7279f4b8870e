"""The step of each row of a series."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import numpy as np

from ..data.classes import Classes, Covariate, Moments
from ..reading.dates import month_number
from ..reading.numbers import number_in
from ..runtime import Finding, GeostatError, listing, notice, require, tr, warning
from ..runtime.messages import day_and_month
from . import labels as names

# The most bands that a GeoTIFF holds.
MOST_STEPS = 65_535
# Whether the maps are steps of one variable, by what the user says that they are.
ANSWERS = {"auto": None, "steps": True, "variables": False}


@dataclass(frozen=True, eq=False)
class Steps(Classes):
    """Classes in the order of their bands.

    The steps of one variable have `positions` in time: days for dates, and otherwise their own numbers. Different
    variables have none. `moments` are the dates, if there are any, which were read in this `order` of day and month.
    """

    positions: np.ndarray | None = None
    moments: tuple[datetime, ...] = ()
    order: str = "auto"
    findings: tuple[Finding, ...] = ()

    @classmethod
    def read(cls, column: Covariate, name: str, order: str = "auto", are: str = "auto") -> Steps:
        """From the values of the field `name`. Dates and numbers are sorted, and one date has one step.

        The user may say that they `are` "steps" or "variables".
        """
        if isinstance(column, Steps):
            return column
        classes = _as_classes(column)
        labels = list(classes.labels)
        text = tr(
            "'{name}' has {count:,} different values, and the limit is {most_steps:,} maps. Choose the field that "
            "holds the date or the group, or round the times to days."
        )
        require(len(labels) <= MOST_STEPS, text.format(name=name, count=len(labels), most_steps=MOST_STEPS))
        findings: tuple[Finding, ...] = ()
        if (answer := ANSWERS[are]) is False:
            return cls(classes.codes, classes.labels)
        if dated := not names.seasons_of(labels) and names.moments_of(labels, name, order):
            (moments, order), example = dated, labels[-1]
            labels, positions = names.written(moments, labels), [names.days(moment) for moment in moments]
            text = tr("'{name}' was read as dates: {example} is {day} {year}.")
            text = text.format(name=name, example=example, day=day_and_month(moments[-1]), year=moments[-1].year)
            findings = () if example == labels[-1] else (notice("dates-read", text),)
        else:
            positions, moments = _positions(labels, name, answer)
            findings = _as_read(labels, len(set(positions)) == len(labels), answer)
            if answer and not positions:
                positions, findings = _as_they_come(classes)
        if not positions or (len(set(positions)) < len(labels) and not dated):
            return cls(classes.codes, classes.labels, findings=findings)
        ordered, first, step = np.unique(positions, return_index=True, return_inverse=True)
        codes = np.r_[step, -1].astype(np.int32)[classes.codes]
        in_order = tuple(moments[index] for index in first) if moments else ()
        return cls(codes, tuple(labels[index] for index in first), ordered, in_order, order, findings)

    @classmethod
    def of_columns(cls, columns: Sequence[str], rows: int, are: str = "auto") -> Steps:
        """For a table whose `columns` were put one under another. They keep their names and their order."""
        positions, moments = ([], []) if are == "variables" else _positions(columns, "", ANSWERS[are])
        positions = positions or list(map(float, range(len(columns) if are == "steps" else 0)))
        is_series = len(set(positions)) == len(columns) > 1
        codes = np.arange(len(columns), dtype=np.int32).repeat(rows)
        findings = _as_read(columns, is_series, ANSWERS[are])
        return cls(codes, tuple(columns), np.array(positions) if is_series else None, tuple(moments), findings=findings)

    def __getitem__(self, index: np.ndarray | slice | Sequence[int]) -> Steps:
        return replace(self, codes=self.codes[index])

    @property
    def times(self) -> np.ndarray:
        """Each step's position; for steps that have none, its number."""
        return np.arange(len(self.labels), dtype=float) if self.positions is None else self.positions

    @property
    def is_in_days(self) -> bool:
        """Whether positions count days, as those of dates do. Years are their own numbers."""
        return bool(self.moments) and self.times[0] == names.days(self.moments[0])

    def periods(self) -> list[tuple[datetime, datetime]]:
        """For dated steps: from each one's date until the next, and for the usual time after the last."""
        ordered = sorted(self.moments)
        gaps = [later - earlier for earlier, later in zip(ordered, ordered[1:])] or [timedelta(days=1)]
        ends = dict(zip(ordered, [*ordered[1:], *(last + statistics.median_high(gaps) for last in ordered[-1:])]))
        return [(moment, ends[moment]) for moment in self.moments]

    def located(self, column: Covariate, name: str) -> tuple[np.ndarray, np.ndarray]:
        """For the rows of other places: the step, or -1 if it is none of these, and the position in time, or NaN."""
        theirs = _as_classes(column)
        if theirs.labels == self.labels:
            return theirs.codes, np.r_[self.times, np.nan][theirs.codes]
        known = {label: step for step, label in enumerate(self.labels)}
        steps = np.array([*(known.get(label, -1) for label in theirs.labels), -1])
        times = np.r_[self.times, np.nan][steps]
        if self.positions is not None and (steps[:-1] < 0).any():
            read = Steps.read(Classes(np.arange(len(theirs.labels)), theirs.labels), name, self.order)
            if read.positions is not None and bool(read.moments) == bool(self.moments):
                times[:-1] = read.positions[read.codes]
                known_times = {time: step for step, time in enumerate(self.positions.tolist())}
                steps[:-1] = [known_times.get(time, -1) for time in times[:-1].tolist()]
        return steps[theirs.codes], times[theirs.codes]


def _as_classes(column: Covariate) -> Classes:
    return column.written() if isinstance(column, Moments) else Classes.of(column)


def _positions(labels: Sequence[str], name: str, answer: bool | None) -> tuple[list[float], list[datetime]]:
    """Of numbers, months, and names that differ only by a date or a number. Other names have none."""
    in_order = list(map(float, range(len(labels))))
    ends = list(labels) if all(number_in(label) is not None for label in labels) else names.without_stem(labels)
    if years := names.seasons_of(ends):
        return years, names.years_of(years, "")
    try:
        dated = names.moments_of(ends, name, "auto") or names.moments_of(labels, name, "auto")
    except GeostatError:
        return in_order, []  # They keep their names, so no date is misread.
    if dated:
        return [names.days(moment) for moment in dated[0]], dated[0]
    numbers = [number for end in ends if (number := number_in(end)) is not None]
    if len(set(numbers)) == len(labels) > 0 and names.are_numbered_steps(labels, numbers, name, answer):
        return numbers, names.years_of(numbers, name)
    months = [float(month) for end in ends if (month := month_number(end))]
    return (months if len(set(months)) == len(labels) > 1 else []), []


def _as_they_come(classes: Classes) -> tuple[list[float], tuple[Finding, ...]]:
    """Steps whose names tell no order take that of their first rows."""
    order = [code for code in dict.fromkeys([*classes.codes.tolist(), *range(len(classes.labels))]) if code >= 0]
    text = tr(
        "The steps were put in the order of their first rows: {order}. If that is not their order in time, sort the "
        "rows, or give them dates."
    ).format(order=listing(repr(classes.labels[own]) for own in order))
    return np.argsort(order).astype(float).tolist(), (warning("steps-read", text),)


def _as_read(labels: Sequence[str], are_steps: bool, answer: bool | None) -> tuple[Finding, ...]:
    """Says what labels with numbers in them were taken for."""
    if answer is not None or len(labels) < 2 or not all(any(map(str.isdigit, label)) for label in labels):
        return ()
    text = tr("{shown} were taken for different variables. If they are steps in time, set 'The maps are'.")
    if are_steps:
        text = tr("{shown} were taken for steps of one variable. If they are different ones, set 'The maps are'.")
    return (notice("steps-read", text.format(shown=listing(map(repr, labels), 3))),)
