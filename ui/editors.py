"""A widget for each kind of Processing parameter. Labels, help and defaults come from the parameter's definition."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from qgis import gui
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRegularExpression, Qt, pyqtBoundSignal, pyqtSignal
from qgis.PyQt.QtGui import QRegularExpressionValidator
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLineEdit, QSizePolicy, QWidget

from ..algorithms.layers import wkt_of
from ..algorithms.text import tr


class Editor(QWidget):
    """`state` is JSON, for the project; `value` is for Processing. `restore(None)` returns to the default."""

    changed = pyqtSignal()

    def __init__(self, definition: QgsProcessingParameterDefinition) -> None:
        super().__init__()
        self.name, self.label, self.default = definition.name(), definition.description(), definition.defaultValue()
        self.setObjectName(self.name)
        self.setToolTip(definition.help())
        QHBoxLayout(self).setContentsMargins(0, 0, 0, 0)

    def add(self, widget: QWidget, *signals: pyqtBoundSignal, stretch: int = 1) -> QWidget:
        """Add a widget to the row and return it. Each of `signals` then emits `changed`."""
        self.layout().addWidget(widget, stretch)
        if self.focusProxy() is None:
            self.setFocusProxy(widget)
        widget.setAccessibleName(self.label)
        if stretch:
            # Long layer names must not widen the dialog.
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            widget.setMinimumWidth(70)
        for signal in signals:
            signal.connect(self._announce)
        return widget

    def _announce(self, *_: object) -> None:
        self.changed.emit()

    def state(self) -> Any:
        """Return what is entered, in a form that JSON can hold."""
        raise NotImplementedError

    def restore(self, state: Any) -> None:
        """Show a value that `state` gave, or the default for None."""
        raise NotImplementedError

    def value(self) -> Any:
        """Return the parameter's value for Processing: by default, the state."""
        return self.state()


class ChoiceEditor(Editor):
    """A drop-down list for one of a parameter's options."""

    def __init__(self, definition: QgsProcessingParameterEnum) -> None:
        super().__init__(definition)
        self.box = QComboBox()
        self.box.addItems(definition.options())
        self.restore(None)
        self.add(self.box, self.box.currentIndexChanged)

    def state(self) -> int:
        """Return the position of the chosen option."""
        return int(self.box.currentIndex())

    def restore(self, state: Any) -> None:
        """Choose the option at that position, or the default if there is no such option."""
        self.box.setCurrentIndex(state if state in range(self.box.count()) else self.default)


class SwitchEditor(Editor):
    """A check box for a parameter that is on or off."""

    def __init__(self, definition: QgsProcessingParameterBoolean) -> None:
        super().__init__(definition)
        self.box = QCheckBox()
        self.restore(None)
        self.add(self.box, self.box.toggled)

    def state(self) -> bool:
        """Return whether the box is ticked."""
        return bool(self.box.isChecked())

    def restore(self, state: Any) -> None:
        """Tick or clear the box. None gives the default."""
        self.box.setChecked(bool(self.default if state is None else state))


class TextEditor(Editor):
    """A line for an optional text."""

    def __init__(self, definition: QgsProcessingParameterString) -> None:
        super().__init__(definition)
        self.line = QLineEdit()
        self.line.setPlaceholderText(tr("Not set"))
        self.restore(None)
        self.add(self.line, self.line.textChanged)

    def state(self) -> Any:
        """Return the text without the spaces around it, or None if it is empty."""
        return self.line.text().strip() or None

    def restore(self, state: Any) -> None:
        """Show the text. None clears the line."""
        self.line.setText(str(state or ""))


class OfferEditor(Editor):
    """A drop-down list for an optional text, whose choices are only known from a file."""

    def __init__(self, definition: QgsProcessingParameterString) -> None:
        super().__init__(definition)
        self.box = QComboBox()
        self.offer([])
        self.add(self.box, self.box.currentIndexChanged)

    def offer(self, texts: list[str]) -> None:
        """Replace the choices, without a signal. What is chosen stays so."""
        chosen = self.state()
        texts = [*texts, chosen] if chosen and chosen not in texts else texts
        if self.box.count() and texts == [self.box.itemData(row) for row in range(1, self.box.count())]:
            return
        self.blockSignals(True)
        unset = self.box.itemText(0) or tr("Automatic")
        self.box.clear()
        self.box.addItem(unset)
        for text in texts:
            self.box.addItem(text, text)
        self.restore(chosen)
        self.blockSignals(False)

    def state(self) -> Any:
        """Return the chosen text, or None."""
        return self.box.currentData() or None

    def restore(self, state: Any) -> None:
        """Choose that text, or nothing if it is not on offer."""
        self.box.setCurrentIndex(max(0, self.box.findData(state)) if state else 0)


class FileEditor(Editor):
    """The path of an optional file to read."""

    def __init__(self, definition: QgsProcessingParameterDefinition) -> None:
        super().__init__(definition)
        self.widget = gui.QgsFileWidget()
        self.widget.setFilter(definition.fileFilter())
        self.add(self.widget, self.widget.fileChanged)

    def state(self) -> Any:
        """Return the path, or None."""
        return self.widget.filePath() or None

    def restore(self, state: Any) -> None:
        """Show the path. None clears it."""
        self.widget.setFilePath(str(state or ""))


class NumberLine(QLineEdit):
    """Unlike a spin box it takes any magnitude, can be empty, and accepts a decimal comma."""

    def __init__(self, is_whole: bool = False) -> None:
        super().__init__()
        pattern = r"-?\d{0,9}" if is_whole else r"-?\d*[.,]?\d*([eE][-+]?\d{0,2})?"
        self.setValidator(QRegularExpressionValidator(QRegularExpression(pattern), self))
        self._kind = int if is_whole else float

    def number(self) -> float | None:
        """Return what is typed, or None if it is empty or not yet a number."""
        try:
            return self._kind(self.text().replace(",", "."))
        except ValueError:
            return None

    def show_number(self, number: float | None, digits: int = 15) -> None:
        """Show the number to `digits` significant digits, from its start. None clears the line."""
        self.setText("" if number is None else f"{number:.{digits}g}")
        self.setCursorPosition(0)


class NumberEditor(Editor):
    """A line for a number, which stands for the default when it is empty."""

    def __init__(self, definition: QgsProcessingParameterNumber) -> None:
        super().__init__(definition)
        self.line = NumberLine(definition.dataType() == type(definition).Type.Integer)
        self.line.setPlaceholderText(tr("Not set") if self.default is None else f"{self.default:g}")
        self.restore(None)
        self.add(self.line, self.line.textChanged)

    def state(self) -> Any:
        """Return the number typed, or the default if there is none."""
        return self.default if self.line.number() is None else self.line.number()

    def restore(self, state: Any) -> None:
        """Show the number, or the default for anything else."""
        self.line.show_number(state if isinstance(state, (int, float)) else self.default)


class SeveralEditor(Editor):
    """Any number of the options, which are pairs of a text and a value."""

    def __init__(self, definition: QgsProcessingParameterDefinition) -> None:
        super().__init__(definition)
        self.box = gui.QgsCheckableComboBox()
        self.box.setDefaultText(tr("Not set"))
        self.add(self.box, self.box.checkedItemsChanged)
        if definition.type() == "enum":
            self.offer([(text, position) for position, text in enumerate(definition.options())])

    def offer(self, options: list[tuple[str, Any]]) -> None:
        """Replace the options, keeping the ticks of those that remain. `changed` is emitted if the state changes."""
        before = self.state()
        self.blockSignals(True)
        self.box.clear()
        for text, value in options:
            self.box.addItem(text, value)
        self.restore(before)
        self.blockSignals(False)
        if self.state() != before:
            self.changed.emit()

    def state(self) -> Any:
        """Return the values of the ticked options, or None if there are none."""
        rows = range(self.box.count())
        return [self.box.itemData(row) for row in rows if self.box.itemCheckState(row) == Qt.CheckState.Checked] or None

    def restore(self, state: Any) -> None:
        """Tick the options whose values are in the list, and clear the others."""
        for row in range(self.box.count()):
            is_checked = isinstance(state, list) and self.box.itemData(row) in state
            self.box.setItemCheckState(row, Qt.CheckState.Checked if is_checked else Qt.CheckState.Unchecked)


class ExtentEditor(Editor):
    """QGIS's extent widget, which may be left unset."""

    def __init__(self, definition: QgsProcessingParameterExtent) -> None:
        super().__init__(definition)
        self.widget = gui.QgsExtentWidget()
        self.widget.setNullValueAllowed(True, tr("Not set"))
        self.add(self.widget, self.widget.extentChanged, self.widget.validationChanged)

    def state(self) -> str | None:
        """Return "xmin,xmax,ymin,ymax [CRS]" as Processing reads it, or None if unset."""
        box, crs = self.widget.outputExtent(), self.widget.outputCrs().authid()
        if not self.widget.isValid() or box.isEmpty():
            return None
        numbers = f"{box.xMinimum()!r},{box.xMaximum()!r},{box.yMinimum()!r},{box.yMaximum()!r}"
        return f"{numbers} [{crs}]" if crs else numbers

    def restore(self, state: Any) -> None:
        """Show an extent that `state` gave. Anything else clears the widget."""
        match = re.fullmatch(r"([-+.\de]+),([-+.\de]+),([-+.\de]+),([-+.\de]+)(?: \[(.*)\])?", str(state))
        if match is None:
            self.widget.clear()
            return
        left, right, bottom, top = map(float, match.groups()[:4])
        crs = QgsCoordinateReferenceSystem(match[5] or "")
        self.widget.setOutputCrs(crs)
        self.widget.setOutputExtentFromUser(QgsRectangle(left, bottom, right, top), crs)


class CrsEditor(Editor):
    """QGIS's CRS selector, which may be left unset."""

    def __init__(self, definition: QgsProcessingParameterCrs) -> None:
        super().__init__(definition)
        self.widget = gui.QgsProjectionSelectionWidget()
        self.widget.setOptionVisible(gui.QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.widget.setNotSetText(tr("Not set"))
        self.restore(None)
        self.add(self.widget, self.widget.crsChanged)

    def state(self) -> str | None:
        """Return the CRS's code or, if it has none, its WKT; None if unset."""
        crs = self.widget.crs()
        return (crs.authid() or f"WKT:{wkt_of(crs)}") if crs.isValid() else None

    def restore(self, state: Any) -> None:
        """Select the CRS that the text names. None unsets it."""
        self.widget.setCrs(QgsCoordinateReferenceSystem(str(state or "")))


class OutputEditor(Editor):
    """Off, a temporary output, or a file."""

    def __init__(self, definition: QgsProcessingDestinationParameter) -> None:
        super().__init__(definition)
        self._by_default, self._is_layer = definition.createByDefault(), definition.type() != "fileDestination"
        self.wanted, self.file = QCheckBox(), gui.QgsFileWidget()
        self.file.setStorageMode(gui.QgsFileWidget.StorageMode.SaveFile)
        self.file.setConfirmOverwrite(False)  # Run asks, also for a name that was typed.
        self.file.setFilter(definition.createFileFilter())
        self.file.lineEdit().setPlaceholderText(tr("Temporary"))
        self._extension = definition.defaultFileExtension()
        self.file.lineEdit().editingFinished.connect(self._show_whole_path)
        self.wanted.toggled.connect(self.file.setEnabled)
        self.restore(None)
        self.add(self.wanted, self.wanted.toggled, stretch=0)
        self.add(self.file)

    @property
    def path(self) -> str:
        """The file that was chosen. Empty if the output is temporary or off."""
        typed = str(self.file.filePath()).strip() if self.wanted.isChecked() else ""
        if not typed or typed.startswith(("/", "\\")) or re.match(r"\w+:", typed):
            return self._with_extension(typed)
        # QGIS's working folder is nowhere that a user would look.
        folder = QgsProject.instance().homePath() or Path.home()
        return self._with_extension(os.path.join(folder, os.path.expanduser(typed)))

    def _with_extension(self, path: str) -> str:
        is_bare = path and not os.path.splitext(path)[1] and not re.match(r"\w{2,}:", path)
        return f"{path}.{self._extension}" if is_bare else path

    def _show_whole_path(self) -> None:
        if self.path and self.path != self.file.filePath():
            self.file.setFilePath(self.path)

    def state(self) -> Any:
        """Return the path, Processing's word for a temporary output, or empty text if it is off."""
        return (self.path or QgsProcessing.TEMPORARY_OUTPUT) if self.wanted.isChecked() else ""

    def restore(self, state: Any) -> None:
        """Show a destination that `state` gave. None makes it temporary or off, as its definition says."""
        self.wanted.setChecked(self._by_default if state is None else bool(state))
        self.file.setEnabled(self.wanted.isChecked())
        self.file.setFilePath("" if state == QgsProcessing.TEMPORARY_OUTPUT else str(state or ""))

    def value(self) -> Any:
        """Return the destination, set to load into the project if it is a layer; None if it is off."""
        if self.state() and self._is_layer:
            return QgsProcessingOutputLayerDefinition(self.state(), QgsProject.instance())
        return self.state() or None
