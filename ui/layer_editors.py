"""The editors that follow the project's layers."""

from __future__ import annotations

from typing import Any

from qgis import gui
from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QCheckBox

from ..algorithms import keys
from ..algorithms.compat import offer_only
from ..algorithms.forms import kinds
from ..algorithms.layers import bands_shown_by, wkt_of
from ..algorithms.text import tr
from .editors import Editor, SeveralEditor
from .guessing import likely_variable

_FILTERS = (
    (QgsProcessing.SourceType.TypeVectorPoint, "PointLayer"),
    (QgsProcessing.SourceType.TypeVectorLine, "LineLayer"),
    (QgsProcessing.SourceType.TypeVectorPolygon, "PolygonLayer"),
)


class LayerEditor(Editor):
    """A drop-down list of the project's layers of the kind that the parameter takes."""

    def __init__(self, definition: QgsProcessingParameterDefinition) -> None:
        super().__init__(definition)
        self.box = gui.QgsMapLayerComboBox()
        self._is_optional = kinds.is_optional(definition)
        if definition.type() == "raster":
            offer_only(self.box, "RasterLayer")
        else:
            offer_only(self.box, *(name for kind, name in _FILTERS if kind in definition.dataTypes()))
        self.box.setAllowEmptyLayer(self._is_optional)
        if self._is_optional:
            self.box.setLayer(None)
        self.add(self.box, self.box.layerChanged)

    def layer(self) -> QgsMapLayer | None:
        """Return the chosen layer, or None if there is none."""
        return self.box.currentLayer()

    def state(self) -> Any:
        """Return the chosen layer's id, or None."""
        layer = self.layer()
        return None if layer is None else layer.id()

    def restore(self, state: Any) -> None:
        """Choose the layer with that id. If there is none, an optional editor is cleared and a required one stays."""
        layer = QgsProject.instance().mapLayer(str(state))
        if layer is not None or self._is_optional:
            self.box.setLayer(layer)

    def value(self) -> Any:
        """Return the layer itself, where `state` gives its id."""
        return self.layer()


class SourceEditor(LayerEditor):
    """`revision` counts changes to the features themselves, so that cached readings can be dropped."""

    def __init__(self, definition: QgsProcessingParameterFeatureSource) -> None:
        super().__init__(definition)
        self.selected_only = QCheckBox(tr("Selected"))
        self.selected_only.setToolTip(tr("Use only the selected features."))
        self.add(self.selected_only, self.selected_only.toggled, stretch=0)
        self.revision = 0
        self._watched: set[str] = set()
        self.box.layerChanged.connect(self._watch)
        self._watch()

    def _watch(self, *_: object) -> None:
        layer = self.layer()
        if layer is not None and layer.id() not in self._watched:
            self._watched.add(layer.id())
            layer.selectionChanged.connect(self._on_selection)
            for signal in (layer.dataChanged, layer.layerModified, layer.subsetStringChanged, layer.crsChanged):
                signal.connect(self._on_edit)

    # Decorated slots are disconnected by Qt when the editor is deleted.
    @pyqtSlot()
    def _on_selection(self) -> None:
        if self.selected_only.isChecked():
            self._on_edit()

    @pyqtSlot()
    def _on_edit(self) -> None:
        if self.sender() is self.layer():
            self.revision += 1
            self.changed.emit()

    def state(self) -> Any:
        """Return the layer's id and whether only its selection is used; None if there is no layer."""
        layer = self.layer()
        return None if layer is None else {"layer": layer.id(), "selected": self.selected_only.isChecked()}

    def restore(self, state: Any) -> None:
        """Choose the layer and set the Selected box, from what `state` gave."""
        state = state if isinstance(state, dict) else {}
        super().restore(state.get("layer"))
        self.selected_only.setChecked(bool(state.get("selected")))

    def value(self) -> Any:
        """Return the layer or, if Selected is ticked, a source of only its selected features."""
        layer = self.layer()
        if layer is not None and self.selected_only.isChecked():
            return QgsProcessingFeatureSourceDefinition(layer.id(), True)
        return layer


class RastersEditor(SeveralEditor):
    """Any number of the project's raster layers. The list follows the project as layers come and go."""

    def __init__(self, definition: QgsProcessingParameterMultipleLayers) -> None:
        super().__init__(definition)
        project = QgsProject.instance()
        project.layersAdded.connect(self._refresh)
        project.layersRemoved.connect(self._refresh)
        self._refresh()

    @pyqtSlot()
    def _refresh(self) -> None:
        layers = QgsProject.instance().mapLayers().values()
        self.offer(sorted((layer.name(), layer.id()) for layer in layers if isinstance(layer, QgsRasterLayer)))

    @property
    def revision(self) -> list[tuple[object, ...]]:
        """What else about the ticked layers a reading of them depends on."""
        layers = [layer for layer in self.value() or () if layer is not None and layer.isValid()]
        return [(layer.name(), layer.source(), wkt_of(layer.crs()), bands_shown_by(layer)) for layer in layers]

    def value(self) -> Any:
        """Return the ticked layers, or None if there are none."""
        return [QgsProject.instance().mapLayer(identifier) for identifier in self.state() or []] or None


class FieldEditor(Editor):
    """A drop-down list of the fields of the layer that it follows."""

    def __init__(self, definition: QgsProcessingParameterField) -> None:
        super().__init__(definition)
        self.box, self._has_z = gui.QgsFieldComboBox(), False
        self.add(self.box, self.box.fieldChanged)

    def follow(self, layer: QgsVectorLayer | None) -> None:
        """Keeps the field's name if the new layer has it; else the variable is the likeliest field, or Z."""
        before = self.state()
        if self.name != keys.FIELD:
            self.box.setAllowEmptyFieldName(True)
            self.box.setLayer(layer)
            self.restore(before)
            return
        self._has_z = layer is not None and QgsWkbTypes.hasZ(layer.wkbType())
        self.box.setAllowEmptyFieldName(self._has_z)
        self.box.setLayer(layer)
        if layer is not None and before in layer.fields().names():
            self.restore(before)
        elif layer is not None:
            self.restore(likely_variable(layer) or keys.GEOMETRY_Z)

    def state(self) -> str | None:
        """Return the chosen field's name. With none it is `GEOMETRY_Z` if the layer has Z, and else None."""
        return self.value() or (keys.GEOMETRY_Z if self._has_z else None)

    def value(self) -> str | None:
        """Return the chosen field's name, or None."""
        return self.box.currentField() or None

    def restore(self, state: Any) -> None:
        """Choose the field of that name. None leaves the variable as it is, and clears any other field."""
        if state and state != keys.GEOMETRY_Z:
            self.box.setField(str(state))
        elif self.name != keys.FIELD or (state and self._has_z):
            self.box.setField("")


class FieldsEditor(SeveralEditor):
    """Any number of the fields of the layer that it follows."""

    def follow(self, layer: QgsVectorLayer | None) -> None:
        """Offer this layer's fields, keeping the ticks of those with the same names."""
        self.offer([] if layer is None else [(name, name) for name in layer.fields().names()])
