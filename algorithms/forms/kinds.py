"""One constructor for each kind of parameter. All take a name, a label and help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis import core

from ..text import tr

_FLAG = core.QgsProcessingParameterDefinition.Flag
_SOURCE = core.QgsProcessing.SourceType


def _helped(definition: Any, help_text: str) -> Any:
    definition.setHelp(help_text)
    return definition


def advanced(*definitions: Any) -> list[Any]:
    for definition in definitions:
        definition.setFlags(definition.flags() | _FLAG.FlagAdvanced)
    return list(definitions)


def is_advanced(definition: Any) -> bool:
    return bool(definition.flags() & _FLAG.FlagAdvanced)


def is_optional(definition: Any) -> bool:
    return bool(definition.flags() & _FLAG.FlagOptional)


def is_hidden(definition: Any) -> bool:
    return bool(definition.flags() & _FLAG.FlagHidden)


def replaced(form: list[Any], definition: Any) -> list[Any]:
    return [definition if item.name() == definition.name() else item for item in form]


def hide(definition: Any) -> None:
    definition.setFlags(definition.flags() | _FLAG.FlagHidden)


def points(name: str, label: str, help_text: str, optional: bool = False) -> Any:
    types = [_SOURCE.TypeVectorPoint, _SOURCE.TypeVectorPolygon]
    return _helped(core.QgsProcessingParameterFeatureSource(name, label, types, optional=optional), help_text)


def polygons(name: str, label: str, help_text: str) -> Any:
    types = [_SOURCE.TypeVectorPolygon]
    return _helped(core.QgsProcessingParameterFeatureSource(name, label, types, optional=True), help_text)


def field(name: str, label: str, help_text: str, parent: str = "INPUT") -> Any:
    return _helped(core.QgsProcessingParameterField(name, label, parentLayerParameterName=parent), help_text)


def fields(name: str, label: str, help_text: str) -> Any:
    definition = core.QgsProcessingParameterField(
        name, label, parentLayerParameterName="INPUT", allowMultiple=True, optional=True
    )
    return _helped(definition, help_text)


def raster(name: str, label: str, help_text: str, optional: bool = True) -> Any:
    return _helped(core.QgsProcessingParameterRasterLayer(name, label, optional=optional), help_text)


def rasters(name: str, label: str, help_text: str) -> Any:
    return _helped(core.QgsProcessingParameterMultipleLayers(name, label, _SOURCE.TypeRaster, optional=True), help_text)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    *,
    whole: bool = False,
    required: bool = False,
) -> Any:
    """With no default it is optional, unless `required`."""
    kinds = core.QgsProcessingParameterNumber.Type
    definition = core.QgsProcessingParameterNumber(
        name, label, kinds.Integer if whole else kinds.Double, default, optional=default is None and not required
    )
    if minimum is not None:
        definition.setMinimum(minimum)
    if maximum is not None:
        definition.setMaximum(maximum)
    return _helped(definition, help_text)


def choice(name: str, label: str, help_text: str, options: Sequence[str], default: int = 0) -> Any:
    return _helped(core.QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), help_text)


def choices(name: str, label: str, help_text: str, options: Sequence[str]) -> Any:
    definition = core.QgsProcessingParameterEnum(name, label, list(options), allowMultiple=True, optional=True)
    return _helped(definition, help_text)


def switch(name: str, label: str, help_text: str, default: bool = False) -> Any:
    return _helped(core.QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str) -> Any:
    return _helped(core.QgsProcessingParameterString(name, label, optional=True), help_text)


def extent(name: str, label: str, help_text: str) -> Any:
    return _helped(core.QgsProcessingParameterExtent(name, label, optional=True), help_text)


def crs(name: str, label: str, help_text: str) -> Any:
    return _helped(core.QgsProcessingParameterCrs(name, label, optional=True), help_text)


def raster_output(name: str, label: str, help_text: str, by_default: bool = False, look: str = "value") -> Any:
    """`look` is "value", "uncertainty", "probability" or "diverging"."""
    definition = core.QgsProcessingParameterRasterDestination(name, label, optional=True, createByDefault=by_default)
    definition.setMetadata({"look": look})
    return _helped(definition, help_text)


def feature_output(name: str, label: str, help_text: str, geometry: str = "", by_default: bool = False) -> Any:
    """`geometry` is "point", "polygon", "any" or, for a table, empty."""
    kinds = {
        "point": _SOURCE.TypeVectorPoint,
        "polygon": _SOURCE.TypeVectorPolygon,
        "any": _SOURCE.TypeVectorAnyGeometry,
        "": _SOURCE.TypeVector,
    }
    definition = core.QgsProcessingParameterFeatureSink(
        name, label, kinds[geometry], optional=True, createByDefault=by_default
    )
    return _helped(definition, help_text)


def html_output(name: str, label: str, help_text: str) -> Any:
    file_filter = tr("HTML files") + " (*.html)"
    return _helped(core.QgsProcessingParameterFileDestination(name, label, file_filter, optional=True), help_text)


number_result = core.QgsProcessingOutputNumber
text_result = core.QgsProcessingOutputString
