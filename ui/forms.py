"""Groups of editors, made from an algorithm's parameter definitions."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from qgis.core import QgsProcessingParameterDefinition
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QFormLayout, QFrame, QLabel, QScrollArea, QVBoxLayout, QWidget

from ..algorithms.forms import kinds
from ..algorithms.text import tr
from . import editors, layer_editors
from .wheel import shield_from_wheel

_LABEL_WIDTH = 130


def editor_for(definition: QgsProcessingParameterDefinition) -> editors.Editor:
    """Return a new editor of the kind that suits the parameter."""
    if definition.isDestination():
        return editors.OutputEditor(definition)
    if definition.type() in ("enum", "field") and definition.allowMultiple():
        return (editors.SeveralEditor if definition.type() == "enum" else layer_editors.FieldsEditor)(definition)
    by_type: dict[str, type[editors.Editor]] = {
        "source": layer_editors.SourceEditor,
        "raster": layer_editors.LayerEditor,
        "multilayer": layer_editors.RastersEditor,
        "field": layer_editors.FieldEditor,
        "enum": editors.ChoiceEditor,
        "boolean": editors.SwitchEditor,
        "number": editors.NumberEditor,
        "string": editors.TextEditor,
        "extent": editors.ExtentEditor,
        "crs": editors.CrsEditor,
        "file": editors.FileEditor,
    }
    return by_type[definition.type()](definition)


class Form(QWidget):
    """Plain parameters, then the advanced ones folded away. The caller places the editors named in `elsewhere`.

    Those named in `special` are of that kind, and not of the one that suits their parameter's type.
    """

    changed = pyqtSignal(str)

    def __init__(
        self,
        definitions: Iterable[QgsProcessingParameterDefinition],
        plain: Collection[str] = (),
        elsewhere: Collection[str] = (),
        title: str = "",
        special: Mapping[str, type[editors.Editor]] | None = None,
    ) -> None:
        super().__init__()
        self.editors: dict[str, editors.Editor] = {}
        self._labels: dict[str, QLabel] = {}
        self.advanced = QgsCollapsibleGroupBoxBasic(title or tr("Advanced"))
        # In a widget of their own, since a row that is shown would otherwise peep out of the folded box.
        content = QWidget()
        QVBoxLayout(self.advanced).addWidget(content)
        main, folded = QFormLayout(), QFormLayout(content)
        folded.setContentsMargins(0, 0, 0, 0)
        # A hidden row would keep its spacing, so the editors have margins instead.
        for rows in (main, folded):
            rows.setVerticalSpacing(0)
        for definition in (item for item in definitions if not kinds.is_hidden(item)):
            self.editors[definition.name()] = editor = (special or {}).get(definition.name(), editor_for)(definition)
            editor.changed.connect(self._announce)
            if editor.name not in elsewhere:
                self._labels[editor.name] = label = label_for(editor)
                editor.layout().setContentsMargins(0, 3, 0, 3)
                label.setWordWrap(True)
                label.setFixedWidth(_LABEL_WIDTH)
                is_plain = editor.name in plain or not (kinds.is_advanced(definition) or title)
                (main if is_plain else folded).addRow(label, editor)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(main)
        layout.addWidget(self.advanced)
        self.advanced.setCollapsed(True)
        self.advanced.setVisible(folded.rowCount() > 0)
        shield_from_wheel(self)

    @pyqtSlot()
    def _announce(self) -> None:
        self.changed.emit(self.sender().name)

    def show_only(self, names: Collection[str]) -> None:
        """Enable the rows with these names, and grey out the others."""
        for name, label in self._labels.items():
            label.setEnabled(name in names)
            self.editors[name].setEnabled(name in names)

    def show_row(self, name: str, is_visible: bool) -> None:
        """Show or hide the row with this name."""
        self._labels[name].setVisible(is_visible)
        self.editors[name].setVisible(is_visible)

    def state(self) -> dict[str, Any]:
        """Return each editor's state, by its parameter's name."""
        return {name: editor.state() for name, editor in self.editors.items()}

    def restore(self, state: Mapping[str, Any]) -> None:
        """Give each editor its state. Those that are not named are restored with None."""
        for name, editor in self.editors.items():
            editor.restore(state.get(name))


def label_for(editor: editors.Editor) -> QLabel:
    """Return a label with the editor's title and tooltip, as its buddy."""
    label = QLabel(editor.label)
    label.setBuddy(editor)
    label.setToolTip(editor.toolTip())
    return label


def plain_label(text: str = "") -> QLabel:
    """For text that may hold users' names, which Qt would otherwise read as HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    return label


def scrolling(*widgets: QWidget) -> QScrollArea:
    """Return a frameless scroll area with the widgets stacked from its top."""
    area, content = QScrollArea(), QWidget()
    layout = QVBoxLayout(content)
    for widget in widgets:
        layout.addWidget(widget)
    layout.addStretch()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area
