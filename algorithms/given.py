"""The parameters of one run, read on the main thread into values that are safe on any other."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Any, TypeVar, overload

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsReferencedRectangle,
)

from ..engine.runtime import Finding, GeostatError, require
from . import keys, settings
from .assumptions import Snapshot, band_findings, lend_crs
from .compat import without_nulls
from .destinations import Destination, being_edited
from .forms.kinds import is_optional
from .key_types import Key, Output
from .layers import RasterInput, VectorInput, path_of, wkt_of
from .script import literal
from .text import tr
from .text_files import how_to_load

Value = TypeVar("Value")
Default = TypeVar("Default")

# More than the globe's girth in millimetres. QGIS stands in the largest doubles for an edge that is not set.
_BEYOND_ANY_MAP = 1e12


class Given:
    """`given[keys.CELL_SIZE]` is that parameter's value, or None if it is unset.

    Asking for a parameter or an output that the algorithm does not have is a bug, and raises `LookupError`. Code that
    serves algorithms with and without it uses `get` or `has`.
    """

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self.parameters = dict(parameters)
        self.settings = settings.current()
        self.transform_context = context.transformContext()
        self.findings: list[Finding] = []
        self.vector_inputs: list[VectorInput] = []
        self.raster_inputs: list[RasterInput] = []
        self.file_inputs: list[str] = []
        self.destinations: dict[Output, Destination] = {}
        self.shown_files: set[str] = set()
        self.described: dict[str, tuple[str, str]] = {}
        self.literals: dict[str, str] = {}
        self.at_default: set[str] = set()
        self._algorithm_name: str = algorithm.name()
        self._names = {definition.name() for definition in algorithm.parameterDefinitions()}
        self._values: dict[str, Any] = {}
        self._layers: list[tuple[Snapshot, QgsMapLayer]] = []
        self._lacking: list[str] = []
        for definition in algorithm.parameterDefinitions():
            name = definition.name()
            raw = _plain(self.parameters.get(name), context)
            if definition.isDestination():
                self._add_destination(algorithm, definition, raw, context)
            elif not _is_unset(raw) or not _is_unset(definition.defaultValue()):
                self.parameters[name] = definition.defaultValue() if _is_unset(raw) else raw
                self._values[name] = value = self._read(definition, context)
                if _is_unset(value):
                    continue
                self.described[name] = definition.description(), _described(definition, value)
                if value == definition.defaultValue():
                    self.at_default.add(name)
                else:
                    self.literals[name] = literal(self.parameters[name])
            elif not is_optional(definition):
                self._lacking.append(definition.description())
        self._settle_crs()

    def require_complete(self) -> None:
        """Refuse a required parameter with no value. QGIS's own check passes an expression that gives NULL."""
        if self._lacking:
            raise GeostatError(tr("'{label}' has no value. Give it one.").format(label=self._lacking[0]))

    def _settle_crs(self) -> None:
        """The samples lead; where there are none, the first layer with a CRS does. No layer is kept afterwards."""
        layers, self._layers = self._layers, []
        samples = self._values.get(keys.INPUT)
        leading = (item for item in layers if (item[0] is samples if samples else item[0].crs))
        if main := next(leading, None):
            self.findings += lend_crs(main, layers)

    def __getitem__(self, key: Key[Value]) -> Value:
        self._require(key, Key)
        return key.value_of(self._values.get(key))

    @overload
    def get(self, key: Key[Value]) -> Value | None: ...

    @overload
    def get(self, key: Key[Value], default: Default) -> Value | Default: ...

    def get(self, key: Key[object], default: object = None) -> object:
        """The parameter's value, or `default` if the algorithm has no such parameter."""
        return self[key] if self.has(key) else default

    def has(self, key: Key[object] | Output) -> bool:
        """Whether the algorithm has this parameter or output, set or not."""
        if not isinstance(key, (Key, Output)):
            raise TypeError(f"{key!r} is not one of the parameters and outputs in `keys`.")
        return key in self._names

    def wants(self, output: Output) -> bool:
        """Whether this output was given a destination."""
        self._require(output, Output)
        return output in self.destinations

    def _require(self, key: Key[object] | Output, kind: type) -> None:
        if not isinstance(key, kind):
            raise TypeError(f"{key!r} is not of the type {kind.__name__}. Take one that is from `keys`.")
        if key not in self._names:
            raise LookupError(f"The algorithm {self._algorithm_name} has no {key}.")

    def _read(self, definition: QgsProcessingParameterDefinition, context: QgsProcessingContext) -> Any:
        read, kind, raw = QgsProcessingParameters, definition.type(), self.parameters[definition.name()]
        if kind == "source":
            return self._vector(definition, raw, context)
        if kind == "raster":
            return self._raster(definition, read.parameterAsRasterLayer(definition, raw, context), [raw], context)
        if kind == "multilayer":
            layers = read.parameterAsLayerList(definition, self.parameters, context)
            chosen = raw if isinstance(raw, list) else [raw]
            require(len(layers) >= len(chosen), _unloadable(definition))
            return [self._raster(definition, layer, chosen, context) for layer in layers]
        if kind == "file":
            self.file_inputs.append(read.parameterAsFile(definition, raw, context))
            return self.file_inputs[-1]
        if kind == "number":
            value = read.parameterAsDouble(definition, raw, context)
            text = tr("'{label}' must be a finite number.").format(label=definition.description())
            require(math.isfinite(value), text)
            return round(value) if definition.dataType() == type(definition).Type.Integer else value
        if kind == "enum":
            return (read.parameterAsEnums if definition.allowMultiple() else read.parameterAsEnum)(
                definition, raw, context
            )
        if kind == "field" and definition.allowMultiple():
            return list(map(str, raw)) if isinstance(raw, list) else str(raw).split(";")
        if kind == "extent":
            return self._extent(definition, raw, context)
        if kind == "crs":
            crs = read.parameterAsCrs(definition, raw, context)
            text = tr("'{crs}' is not a known CRS. Give one like EPSG:32633.").format(crs=raw)
            require(crs.isValid() or not isinstance(raw, str), text)
            return wkt_of(crs)
        if kind == "boolean":
            return read.parameterAsBoolean(definition, raw, context)
        return ", ".join(map(str, raw)) if isinstance(raw, list) else read.parameterAsString(definition, raw, context)

    def _vector(
        self, definition: QgsProcessingParameterDefinition, raw: Any, context: QgsProcessingContext
    ) -> VectorInput:
        choice = raw if isinstance(raw, QgsProcessingFeatureSourceDefinition) else None
        layer = QgsProcessingParameters.parameterAsVectorLayer(
            definition, _plain(choice.source, context) if choice else raw, context
        )
        if layer is None or not layer.isValid():
            raise GeostatError(
                f"{_unloadable(definition)} {how_to_load('' if layer is None else path_of(layer))}".strip()
            )
        vector = VectorInput(layer, choice)
        self.vector_inputs.append(vector)
        self._layers.append((vector, layer))
        return vector

    def _raster(
        self,
        definition: QgsProcessingParameterDefinition,
        layer: QgsMapLayer | None,
        chosen: list[Any],
        context: QgsProcessingContext,
    ) -> RasterInput:
        if layer is None or not layer.isValid() or not hasattr(layer, "bandCount"):
            raise GeostatError(_unloadable(definition))
        # For a path, QGIS hands over any layer of the project that has that file, whichever band it shows.
        names = (layer, layer.id(), layer.name())
        raster = RasterInput.of(layer, is_whole_file=not any(_plain(item, context) in names for item in chosen))
        self.raster_inputs.append(raster)
        self._layers.append((raster, layer))
        self.findings += [] if definition.name() == keys.TEMPLATE else band_findings(raster)
        return raster

    def _extent(
        self, definition: QgsProcessingParameterDefinition, raw: Any, context: QgsProcessingContext
    ) -> keys.Extent | None:
        if isinstance(raw, QgsRectangle) and raw.isNull():
            return None
        box = QgsProcessingParameters.parameterAsExtent(definition, raw, context)
        require(not box.isEmpty(), tr("The extent is empty. Give it as xmin, xmax, ymin, ymax, or leave it unset."))
        edges = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        text = tr("The extent has no end. Give it as xmin, xmax, ymin, ymax, or leave it unset.")
        require(all(abs(edge) < _BEYOND_ANY_MAP for edge in edges), text)
        # For bare numbers QGIS would assume the project's CRS, which a script's author does not expect.
        is_bare = re.fullmatch(r"[-+0-9.,eE\s]+(\[\])?", raw) if isinstance(raw, str) else isinstance(raw, QgsRectangle)
        has_crs = not is_bare or isinstance(raw, QgsReferencedRectangle)
        crs = (
            wkt_of(QgsProcessingParameters.parameterAsExtentCrs(definition, self.parameters, context))
            if has_crs
            else ""
        )
        return edges, crs

    def _add_destination(
        self,
        algorithm: QgsProcessingAlgorithm,
        definition: QgsProcessingParameterDefinition,
        raw: Any,
        context: QgsProcessingContext,
    ) -> None:
        target = _plain(raw.sink, context) if isinstance(raw, QgsProcessingOutputLayerDefinition) else raw
        if _is_unset(target):
            return
        destination = Destination.read(algorithm, definition, str(target), self.parameters, context)
        self.destinations[Output(definition.name())] = destination
        for layer in destination.layers_showing(context.project() or QgsProject.instance()):
            require(not layer.isEditable(), being_edited(layer.name()))
            self.shown_files.add(destination.path)


def _plain(raw: Any, context: QgsProcessingContext) -> Any:
    if isinstance(raw, QgsProperty):
        raw = raw.value(context.expressionContext())[0]
    if type(raw).__module__ == "numpy":  # QGIS would silently read it as the default.
        raw = raw.tolist()
    return str(raw) if hasattr(raw, "__fspath__") else without_nulls([raw])[0]


def _is_unset(raw: Any) -> bool:
    return raw is None or (isinstance(raw, (str, list)) and len(raw) == 0)


def _unloadable(definition: QgsProcessingParameterDefinition) -> str:
    text = tr("A layer given for '{label}' cannot be loaded. Check that it exists and is of that kind.")
    return text.format(label=definition.description())


def _described(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    """For reports and metadata. Layers go by name, because their sources can hold passwords."""
    values = value if isinstance(value, list) else [value]
    if definition.type() == "enum":
        return ", ".join(definition.options()[index] for index in values)
    if definition.type() == "extent":
        left, bottom, right, top = (f"{edge:.10g}" for edge in value[0])
        return tr("x {left} to {right}, y {bottom} to {top}").format(left=left, right=right, bottom=bottom, top=top)
    if definition.type() == "boolean":
        return tr("True") if value else tr("False")
    if definition.type() == "crs":
        return "".join(value.split('"')[1:2])
    return ", ".join(f"{item:.10g}" if isinstance(item, float) else str(getattr(item, "name", item)) for item in values)
