"""Reading a series: from a long table with a date or group field, or from a column for each map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain

import numpy as np

from ...engine import Classes, Finding, Method, Samples
from ...engine.data.screening import suspect_findings
from ...engine.reading import dates
from ...engine.reading.guesses import is_justified
from ...engine.reading.names import free_name
from ...engine.runtime import listing, notice, require
from ...engine.series.method import Series
from ...engine.series.separate import gathered
from ...engine.series.sharing import rows_by_step
from ...engine.series.steps import Steps
from .. import keys
from ..given import Given
from ..layers import VectorInput
from ..text import tr
from .checks import layer_findings, value_findings
from .levels import BandedStudy
from .observations import read_variable
from .points import MOST_POINTS, Points, read_points

# Under this name, which no field can have, rows that were repeated for each step hold that step.
_STEP = "\0step"


class SeriesStudy(BandedStudy):
    """Columns are put one under another, so that the engine always sees a long table."""

    def __init__(self, given: Given) -> None:
        columns, self.group = given[keys.FIELDS], given[keys.GROUP_FIELD]
        self._columns = list(dict.fromkeys(columns or []))
        require(
            not (self._columns and self.group),
            tr("Give either a column for each map, or one variable and its date or group field, but not both."),
        )
        text = tr("'{group}' tells the maps apart, so it cannot be the variable or a covariate too. Choose another.")
        others = given[keys.FIELD], *(given[keys.COVARIATE_FIELDS] or [])
        require(self.group not in others, text.format(group=self.group))
        super().__init__(given)

    def _variable_name(self) -> str:
        return listing(self._columns, 3) if self._columns else super()._variable_name()

    def _own_fields(self) -> list[str]:
        covariates = [*(item.name for item in self.covariates.rasters), *self.covariates.fields]
        both = listing(repr(name) for name in self._columns if name in self.covariates.fields.values())
        text = tr("{both} is to be mapped, so it cannot be a covariate too. Remove it from one of the lists.")
        require(not both, text.format(both=both))
        self.column = free_name(self.group or "step", covariates)
        self._parts = self._parts_of_the_date()
        return self._parts or ([self.group] if self.group else [])

    def _parts_of_the_date(self) -> list[str]:
        """The layer's fields of year, month and any day, if the group is one of them and the user has not spoken."""
        parts = dates.parts_named(self._given[keys.INPUT].fields.names())
        is_free = self._given[keys.STEPS_ARE] == "auto" and not set(parts) & set(self.covariates.fields.values())
        # Whoever chooses the year or the month of daily rows wants their means.
        return parts if is_free and self.group in parts and (len(parts) == 2 or self.group == parts[2]) else []

    def _dated(self, points: Points) -> Classes | None:
        """Each row's date from its parts; None if they make none."""
        if not self._parts or not set(self._parts) <= set(points.columns):
            return None
        parts = [points.classes(name) for name in self._parts]
        codes, row = np.unique([part.codes for part in parts], axis=1, return_inverse=True)
        cells = [[part.labels[code] if code >= 0 else "" for part, code in zip(parts, own)] for own in codes.T]
        moments = [dates.moment_of_parts(*own) for own in cells]
        if any(moment is None and all(own) for moment, own in zip(moments, cells)):
            return None
        return Classes.of([moment.isoformat()[: 1 + 3 * len(parts)] if moment else "" for moment in moments])[
            row.ravel()
        ]

    def _groups(self) -> Classes:
        """The group field's classes or, if they would mix a place's visits, whole dates."""
        own, dated = self.points.classes(str(self.group)), self._dated(self.points)
        visits = (
            [len(np.unique(np.column_stack([self.points.xy, item.codes]), axis=0)) for item in (own, dated)]
            if dated
            else [0, 0]
        )
        if dated is None or not is_justified(True, visits[1] > visits[0]):
            self._parts = []
            return own
        text = tr(
            "The steps are dates made of {parts}, because '{group}' alone would mix the visits to a place. To use it "
            "alone, set 'The maps are' to 'Steps of one variable'."
        ).format(parts=listing(map(repr, self._parts)), group=self.group)
        self.findings.append(notice("steps-read", text))
        return dated

    def _read(self, layer: VectorInput, fields: Sequence[str], are_samples: bool) -> Points:
        """Rows that have no step of their own are repeated for each."""
        if self.group and (are_samples or layer.has(self.group)):
            return super()._read(layer, fields, are_samples)
        if not self._columns:
            points = super()._read(layer, fields, are_samples)
            steps = self.steps if self.group else Steps.of_columns([self.field], 0)
            return _repeated(points, steps, [self.field] if self.group else [], {})
        columns = [name for name in self._columns if are_samples or layer.has(name)]
        points = read_points(layer, [*columns, *(name for name in fields if name != self.field)], are_samples)
        parts = [points.columns.get(name, np.full(len(points.ids), np.nan)) for name in self._columns]
        is_numeric = all(isinstance(part, np.ndarray) for part in parts)
        stacked = {self.field: np.concatenate(parts) if is_numeric else list(chain.from_iterable(parts))}
        others = [name for name in columns if name not in fields or name == self.field]
        return _repeated(
            points, Steps.of_columns(self._columns, 0, self._given[keys.STEPS_ARE]), others, stacked if columns else {}
        )

    @cached_property
    def steps(self) -> Steps:
        """The samples' steps."""
        if _STEP in self.points.columns:
            self.findings += self.points.columns[_STEP].findings
            return self.points.columns[_STEP]
        steps = Steps.read(self._groups(), str(self.group), self._given[keys.DATE_ORDER], self._given[keys.STEPS_ARE])
        text = tr("'{group}' is empty in every row. Choose the field that holds the date or the group.")
        require(steps.labels or len(self.points.ids) == 0, text.format(group=self.group))
        self.findings += steps.findings
        del self.points.columns[str(self.group)]  # The steps say the same in less memory.
        return steps

    def levels(self, points: Points) -> Classes:
        """Each row's step. Those of other points are as they were written."""
        if points is self.points:
            return self.steps
        if _STEP in points.columns:
            return points.columns[_STEP]
        return self._dated(points) or points.classes(str(self.group))

    @property
    def _are_variables(self) -> bool:
        return self.steps.positions is None and len(self.steps.labels) > 1

    def _variable(self, points: Points) -> tuple[np.ndarray | Classes, np.ndarray | None]:
        """Each column and each variable has its own way of writing numbers, and its own detection limit."""
        if not (self._columns or self._are_variables):
            return super()._variable(points)
        values, sides = np.full(len(points.ids), np.nan), np.zeros(len(points.ids))
        found = {}
        codes = self.steps.located(self.levels(points), self.column)[0]
        for label, rows in zip(self.steps.labels, rows_by_step(codes, len(self.steps.labels))):
            own = points.take(rows)
            own.columns[label] = own.columns[self.field]
            readings = read_variable(own, label, self._given)
            values[rows], found[label] = readings.numbers, readings.findings
            sides[rows] = 0 if readings.sides is None else readings.sides
        self.findings += gathered(found)
        return values, sides

    def _each_variable(self, samples: Samples) -> dict[str, Samples]:
        rows = rows_by_step(self.steps.codes[samples.rows], len(self.steps.labels))
        bare = samples.changed(covariates={})
        return {label: bare.take(own).changed(name=label) for label, own in zip(self.steps.labels, rows) if len(own)}

    def _layer_findings(self, complete: Samples) -> list[Finding]:
        found = layer_findings(
            self.points, complete, self.covariates.fields.values(), self._level_codes(complete), True
        )
        if not self._are_variables:
            return found
        stacked = [item for item in found if item.code in ("rows-disagree", "lines-as-points")]
        return [
            *gathered({label: value_findings(own) for label, own in self._each_variable(complete).items()}),
            *stacked,
        ]

    def _suspects(self, samples: Samples) -> list[Finding]:
        if not self._are_variables:
            return suspect_findings(samples)
        of_covariates = suspect_findings(samples.changed(values=np.full(len(samples), np.nan)))
        return [*chain.from_iterable(map(suspect_findings, self._each_variable(samples).values())), *of_covariates]

    def completed(self, method: Method) -> Method:
        """The method, told which covariate is the step."""
        return replace(method, step=self.column, barriers=self.barriers) if isinstance(method, Series) else method


def _repeated(points: Points, steps: Steps, dropped: Sequence[str], added: dict[str, object]) -> Points:
    """All the rows once for each of the `steps`, without the `dropped` columns."""
    count, times = len(points.ids), len(steps.labels)
    text = tr("{count:,} points in {times:,} maps make {total:,} rows, and the limit is {most_points:,}. Use fewer.")
    total = count * times
    require(total <= MOST_POINTS, text.format(count=count, times=times, total=total, most_points=MOST_POINTS))
    kept = {name: column for name, column in points.columns.items() if name not in dropped}
    tiled = replace(points, columns=kept).take(np.tile(np.arange(count), times))
    tiled.columns.update(added, **{_STEP: replace(steps, codes=np.arange(times, dtype=np.int32).repeat(count))})
    return tiled
