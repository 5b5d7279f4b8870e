"""Which field of a layer is most likely the variable to map."""

from __future__ import annotations

import math

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ..algorithms.compat import without_nulls
from ..engine.reading.names import words
from ..engine.tables.axes import axis_of

_ROWS = 50
_LABELS = {"id", "fid", "gid", "oid", "objectid", "uid", "nr", "num", "number", "code", "codigo"}
# NO and COD are measurements too, and an index is often one.
_LABELS_BESIDE = {"no", "cod", "index"}
_LABELS_ALONE = {"sample", "site", "station", "point", "plot", "well", "row", "year", "month", "day", "date", "time"}


def likely_variable(layer: QgsVectorLayer) -> str | None:
    """Return the first numeric field that is no coordinate and no identifier, by its name or by its values."""
    features = [item for item in layer.getFeatures(QgsFeatureRequest().setLimit(_ROWS)) if item.hasGeometry()]
    centres = [feature.geometry().boundingBox().center() for feature in features]
    axes = [[centre.x() for centre in centres], [centre.y() for centre in centres]]
    for position, field in enumerate(layer.fields()):
        name = set(words(field.name()))
        # N alone is more often nitrogen than a northing, which its values would show.
        is_axis = axis_of(field.name()) is not None and not name <= {"e", "n"}
        is_label = name & _LABELS or (name & _LABELS_ALONE and name <= _LABELS_ALONE | _LABELS_BESIDE)
        if not field.isNumeric() or is_axis or is_label:
            continue
        values = without_nulls(feature[position] for feature in features)
        if not _counts_rows(values) and not any(_repeats(values, axis) for axis in axes):
            return str(field.name())
    return None


def _counts_rows(values: list[float | None]) -> bool:
    numbers = [value for value in values if value is not None]
    return len(numbers) >= 8 and all(later == value + 1 for value, later in zip(numbers, numbers[1:]))


def _repeats(values: list[float | None], axis: list[float]) -> bool:
    return len(values) > 2 and all(
        value is not None and math.isclose(value, along, rel_tol=1e-5) for value, along in zip(values, axis)
    )
