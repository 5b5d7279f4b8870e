"""Importing a file of samples as points."""

from __future__ import annotations

from datetime import date, datetime
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime

from ...engine.runtime import stage
from ...engine.tables.importing import Import
from ...engine.tables.model import Column, Settings
from .. import keys, results
from ..compat import make_field
from ..given import Given
from ..text import tr
from .outputs import Run
from .vectors import Features


def import_of(given: Given) -> Import:
    """The reading of the file, not yet begun, as the parameters of `importsamples` say."""
    settings = Settings(
        sheet=given[keys.SHEET] or "",
        x_field=given[keys.X_FIELD] or "",
        y_field=given[keys.Y_FIELD] or "",
        crs=given[keys.CRS] or "",
        is_local_grid=given[keys.LOCAL_GRID],
        decimal_mark=given[keys.DECIMAL_MARK],
        places=given[keys.PLACES] or "",
        constituent=given[keys.CONSTITUENT] or "",
        missing=given[keys.MISSING] or "",
        encoding=(given[keys.ENCODING] or "").strip(),
        separator=given[keys.SEPARATOR],
        header_row=given[keys.HEADER_ROW],
        date_order=given[keys.DATE_ORDER],
        guesses=given[keys.GUESSES] or "",
    )
    return Import(given[keys.INPUT_FILE] or "", settings)


def import_file(run: Run) -> None:
    """Read the file, and deliver its rows as a layer that is named after it."""
    given = run.given
    reading = import_of(given)
    try:
        with stage(0, 0.7):
            imported = reading.read()
    finally:
        # A doubtful encoding or header may be what explains an error.
        run.note(reading.guesses.findings)
    run.note(imported.findings)
    is_placed = np.isfinite(imported.xy[:, 0])
    placed, unplaced = int(is_placed.sum()), int((~is_placed).sum())
    run.record({results.N_USED: placed, results.N_SKIPPED: unplaced})
    run.say(tr("Rows with a place: {placed:,}. Rows without: {unplaced:,}.").format(placed=placed, unplaced=unplaced))
    if not given.wants(keys.OUTPUT):
        return
    fields = QgsFields()
    for column in imported.columns:
        fields.append(make_field(column.name, column.kind))
    shapes = (
        QgsGeometry.fromPointXY(QgsPointXY(*place)) if has_place else None
        for place, has_place in zip(map(np.ndarray.tolist, imported.xy), is_placed.tolist())
    )
    rows = zip(map(list, zip(*map(_attributes, imported.columns))), shapes)
    features = Features(fields, rows, {}, QgsWkbTypes.Type.Point, QgsCoordinateReferenceSystem(imported.crs))
    name = " – ".join(filter(None, [given[keys.CONSTITUENT], Path(given[keys.INPUT_FILE]).stem]))
    run.write_features(keys.OUTPUT, features, title=name)


def _attributes(column: Column) -> list[Any]:
    convert = {date: QDate, datetime: QDateTime, str: str}.get(column.kind)
    return column.values if convert is None else [None if value is None else convert(value) for value in column.values]
