"""One constructor for each kind of parameter. All take a key, a label and help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

from qgis import core
from qgis.core import QgsProcessingParameterDefinition as Parameter

from .. import keys
from ..key_types import Choice, Choices, Key, Output, Result
from ..layers import RasterInput, VectorInput
from ..text import tr

# An entry of a form: a parameter, which includes the destinations, or a result.
Definition = Union[Parameter, core.QgsProcessingOutputDefinition]

_FLAG = Parameter.Flag
_SOURCE = core.QgsProcessing.SourceType


def _helped(definition: Parameter, help_text: str) -> Parameter:
    definition.setHelp(help_text)
    return definition


def advanced(*definitions: Parameter) -> list[Parameter]:
    """Flag the parameters as advanced, in place, and return them."""
    for definition in definitions:
        definition.setFlags(definition.flags() | _FLAG.FlagAdvanced)
    return list(definitions)


def is_advanced(definition: Parameter) -> bool:
    """Return whether forms fold the parameter away under Advanced."""
    return bool(definition.flags() & _FLAG.FlagAdvanced)


def is_optional(definition: Parameter) -> bool:
    """Return whether the parameter may be left unset."""
    return bool(definition.flags() & _FLAG.FlagOptional)


def is_hidden(definition: Parameter) -> bool:
    """Return whether forms leave the parameter out."""
    return bool(definition.flags() & _FLAG.FlagHidden)


def replaced(form: list[Definition], definition: Parameter) -> list[Definition]:
    """Return the form with `definition` in place of the entry of the same name."""
    return [definition if item.name() == definition.name() else item for item in form]


def hide(definition: Parameter) -> None:
    """Keep the parameter off forms. Scripts can still pass it."""
    definition.setFlags(definition.flags() | _FLAG.FlagHidden)


def points(key: Key[VectorInput | None], label: str, help_text: str, optional: bool = False) -> Parameter:
    """Return a parameter for a layer of points, or of polygons that stand for their centroids."""
    types = [_SOURCE.TypeVectorPoint, _SOURCE.TypeVectorPolygon]
    return _helped(core.QgsProcessingParameterFeatureSource(key, label, types, optional=optional), help_text)


def samples(key: Key[VectorInput], label: str, help_text: str) -> Parameter:
    """Return a parameter for a layer of samples: what `points` takes, or lines."""
    definition = points(key, label, help_text)
    definition.setDataTypes([*definition.dataTypes(), _SOURCE.TypeVectorLine])
    return definition


def variable(key: Key[str], label: str, help_text: str, parent: Key[VectorInput] = keys.INPUT) -> Parameter:
    """Return an optional parameter for the field of `parent` that holds a variable. Unset means the geometry's Z."""
    definition = core.QgsProcessingParameterField(key, label, parentLayerParameterName=parent, optional=True)
    return _helped(definition, help_text + " " + tr("Empty takes the geometry's Z."))


def polygons(key: Key[VectorInput | None], label: str, help_text: str) -> Parameter:
    """Return an optional parameter for a layer of polygons."""
    types = [_SOURCE.TypeVectorPolygon]
    return _helped(core.QgsProcessingParameterFeatureSource(key, label, types, optional=True), help_text)


def shapes(key: Key[VectorInput | None], label: str, help_text: str) -> Parameter:
    """Return an optional parameter for a layer of lines or polygons."""
    definition = polygons(key, label, help_text)
    definition.setDataTypes([_SOURCE.TypeVectorLine, *definition.dataTypes()])
    return definition


def optional(*definitions: Parameter) -> list[Parameter]:
    """Flag the parameters as optional, in place. One that is added to a released algorithm must be."""
    for definition in definitions:
        definition.setFlags(definition.flags() | _FLAG.FlagOptional)
    return list(definitions)


def optional_field(key: Key[str | None], label: str, help_text: str, parent: str = keys.INPUT) -> Parameter:
    """Return an optional parameter for one of the fields of the sample points, or of another `parent`."""
    definition = core.QgsProcessingParameterField(key, label, parentLayerParameterName=parent, optional=True)
    return _helped(definition, help_text)


def fields(key: Key[list[str] | None], label: str, help_text: str) -> Parameter:
    """Return an optional parameter for any number of the sample points' fields."""
    definition = core.QgsProcessingParameterField(
        key, label, parentLayerParameterName=keys.INPUT, allowMultiple=True, optional=True
    )
    return _helped(definition, help_text)


def raster(key: Key[RasterInput | None], label: str, help_text: str, optional: bool = True) -> Parameter:
    """Return a parameter for one raster layer."""
    return _helped(core.QgsProcessingParameterRasterLayer(key, label, optional=optional), help_text)


def rasters(key: Key[list[RasterInput] | None], label: str, help_text: str, optional: bool = True) -> Parameter:
    """Return a parameter for any number of raster layers."""
    definition = core.QgsProcessingParameterMultipleLayers(key, label, _SOURCE.TypeRaster, optional=optional)
    return _helped(definition, help_text)


def table_file(key: Key[str | None], label: str, help_text: str, optional: bool = False) -> Parameter:
    """Return a parameter for a text file or a workbook."""
    patterns = " ".join(
        f"*.{end} *.{end.upper()}" for end in ("csv", "txt", "tsv", "dat", "xyz", "prn", "tab", "xlsx", "xls", "ods")
    )
    file_filter = tr("Tables") + f" ({patterns});;" + tr("All files") + " (*.*)"
    return _helped(core.QgsProcessingParameterFile(key, label, optional=optional, fileFilter=file_filter), help_text)


def number(
    key: Key[float | None],
    label: str,
    help_text: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    *,
    whole: bool = False,
    required: bool = False,
) -> Parameter:
    """Return a parameter for a number, an integer if `whole`. With no default it is optional, unless `required`."""
    kinds = core.QgsProcessingParameterNumber.Type
    definition = core.QgsProcessingParameterNumber(
        key, label, kinds.Integer if whole else kinds.Double, default, optional=default is None and not required
    )
    if minimum is not None:
        definition.setMinimum(minimum)
    if maximum is not None:
        definition.setMaximum(maximum)
    return _helped(definition, help_text)


def with_unit(help_text: str) -> str:
    """The help of a parameter that is a horizontal distance."""
    unit = tr("In the units of the points' CRS; in metres if that is lon/lat or Web Mercator.")
    return f"{help_text} {unit}"


def choice(key: Choice[object], label: str, help_text: str, option_labels: Sequence[str]) -> Parameter:
    """Return a parameter for one of the key's options, each with a label. The first is the default."""
    definition = core.QgsProcessingParameterEnum(key, label, _one_each(key, option_labels), defaultValue=0)
    return _helped(definition, help_text)


def choices(key: Choices, label: str, help_text: str, option_labels: Sequence[str]) -> Parameter:
    """Return an optional parameter for any number of the key's options, each with a label."""
    definition = core.QgsProcessingParameterEnum(
        key, label, _one_each(key, option_labels), allowMultiple=True, optional=True
    )
    return _helped(definition, help_text)


def _one_each(key: Choice[object] | Choices, option_labels: Sequence[str]) -> list[str]:
    if len(option_labels) != len(key.options):
        raise ValueError(f"{key} has {len(key.options)} options and {len(option_labels)} labels.")
    return list(option_labels)


def switch(key: Key[bool] | Key[bool | None], label: str, help_text: str, default: bool = False) -> Parameter:
    """Return a parameter that is on or off."""
    return _helped(core.QgsProcessingParameterBoolean(key, label, default), help_text)


def text(key: Key[str | None], label: str, help_text: str) -> Parameter:
    """Return an optional parameter for a line of text."""
    return _helped(core.QgsProcessingParameterString(key, label, optional=True), help_text)


def extent(key: Key[keys.Extent | None], label: str, help_text: str) -> Parameter:
    """Return an optional parameter for a rectangle on the map."""
    return _helped(core.QgsProcessingParameterExtent(key, label, optional=True), help_text)


def crs(key: Key[str | None], label: str, help_text: str) -> Parameter:
    """Return an optional parameter for a coordinate reference system."""
    return _helped(core.QgsProcessingParameterCrs(key, label, optional=True), help_text)


def raster_output(key: Output, label: str, help_text: str, by_default: bool = False, look: str = "value") -> Parameter:
    """Return an optional raster destination. `look` is "value", "uncertainty", "probability" or "diverging"."""
    definition = core.QgsProcessingParameterRasterDestination(key, label, optional=True, createByDefault=by_default)
    definition.setMetadata({"look": look})
    return _helped(definition, help_text)


def feature_output(key: Output, label: str, help_text: str, geometry: str = "", by_default: bool = False) -> Parameter:
    """Return an optional destination for features. `geometry` is "point", "polygon", "any" or, for a table, empty."""
    kinds = {
        "point": _SOURCE.TypeVectorPoint,
        "polygon": _SOURCE.TypeVectorPolygon,
        "any": _SOURCE.TypeVectorAnyGeometry,
        "": _SOURCE.TypeVector,
    }
    definition = core.QgsProcessingParameterFeatureSink(
        key, label, kinds[geometry], optional=True, createByDefault=by_default
    )
    return _helped(definition, help_text)


def html_output(key: Output, label: str, help_text: str) -> Parameter:
    """Return an optional destination for an HTML file."""
    file_filter = tr("HTML files") + " (*.html)"
    return _helped(core.QgsProcessingParameterFileDestination(key, label, file_filter, optional=True), help_text)


def number_result(key: Result, label: str) -> core.QgsProcessingOutputNumber:
    """A number that the run returns."""
    return core.QgsProcessingOutputNumber(key, label)


def text_result(key: Result, label: str) -> core.QgsProcessingOutputString:
    """A text that the run returns."""
    return core.QgsProcessingOutputString(key, label)
