"""Every difference between the versions of QGIS and Qt that the plugin supports."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from typing import TYPE_CHECKING, Any

from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsField,
    QgsLayoutItemLegend,
    QgsMapLayerProxyModel,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsTextFormat,
)
from qgis.PyQt import QtCore

if TYPE_CHECKING:
    from qgis.gui import QgsMapLayerComboBox


def make_field(name: str, kind: type) -> QgsField:
    """`kind` is float, int, str, date or datetime."""
    name_in_qt = {float: "Double", int: "Int", str: "QString", date: "QDate", datetime: "QDateTime"}[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, name_in_qt))
    return QgsField(name, getattr(QtCore.QVariant, name_in_qt.removeprefix("Q")))


def without_nulls(values: Iterable[Any]) -> list[Any]:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    null = QtCore.QVariant
    return [None if type(value) is null else value for value in values]


def as_plain(value: Any) -> float | str | None:
    """An attribute that is not NULL as a number or as text. Dates and times are written in ISO's form."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, (QtCore.QDate, QtCore.QDateTime, QtCore.QTime)):
        # Without any zone, so that midnight stays on its own day.
        return str(value.toString(QtCore.Qt.DateFormat.ISODate))[:19] or None
    return str(value)


def offer_only(box: QgsMapLayerComboBox, *kinds: str) -> None:
    """Limits a layer combo box to kinds of layer, such as "PointLayer". Plain integers are deprecated from 3.34."""
    if Qgis.QGIS_VERSION_INT >= 33400:
        flags, names = Qgis.LayerFilters, Qgis.LayerFilter
    else:
        flags, names = QgsMapLayerProxyModel.Filters, QgsMapLayerProxyModel.Filter
    box.setFilters(flags(sum(getattr(names, kind) for kind in kinds)))


def chosen_raster_driver(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], name: str, context: QgsProcessingContext
) -> str:
    """From QGIS 4 the dialog offers formats that share an extension, such as COG. Empty leaves it to the extension."""
    if not hasattr(algorithm, "parameterAsOutputRasterFormat"):
        return ""
    return str(algorithm.parameterAsOutputRasterFormat(dict(parameters), name, context) or "")


def date_bands(layer: QgsRasterLayer, periods: Sequence[tuple[datetime, datetime]]) -> None:
    """Lets the temporal controller play the bands, from QGIS 3.38. No `periods` undo that."""
    if Qgis.QGIS_VERSION_INT < 33800:
        return
    properties = layer.temporalProperties()
    properties.setIsActive(bool(periods))
    if periods:
        utc = QtCore.QTimeZone.utc()
        ends = (
            [QtCore.QDateTime(QtCore.QDate(end.date()), QtCore.QTime(end.time()), utc) for end in own]
            for own in periods
        )
        properties.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        properties.setFixedRangePerBand({band: QgsDateTimeRange(*own, True, False) for band, own in enumerate(ends, 1)})


def set_label_format(label: Any, text_format: QgsTextFormat) -> None:
    """For a layout's label, which takes only a font before QGIS 3.24, or a legend's style, which does until 3.30."""
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(text_format)
    else:
        label.setFont(text_format.toQFont())


def stop_following_project(legend: QgsLayoutItemLegend) -> None:
    """Lets a layout's legend have entries of its own. QGIS 4 has modes in place of the switch."""
    if hasattr(legend, "setSyncMode"):
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)
