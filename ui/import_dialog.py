"""Opening a file of samples through `importsamples`, and asking only what the file leaves open."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QRect, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from ..algorithms import keys
from ..algorithms.given import Given
from ..algorithms.run.importing import read_file
from ..algorithms.text import in_language, tr
from ..engine import GeostatError
from ..engine.tables.model import Question
from .background import Background
from .forms import plain_label
from .methods import algorithm_named
from .runner import Runner, project_context
from .wheel import shield_from_wheel

# The parameters that can answer a question, where they are more than the one that it names.
_ANSWERS: dict[str, tuple[str, ...]] = {
    keys.X_FIELD: (keys.X_FIELD, keys.Y_FIELD, keys.PLACES),
    keys.CRS: (keys.CRS, keys.LOCAL_GRID),
}


class ImportDialog(QDialog):
    """Reads `path` at once. `asked` is emitted when it waits for the user; `imported` gives the layer's id and log."""

    asked = pyqtSignal()
    imported = pyqtSignal(str, list)

    def __init__(self, parent: QWidget, path: str) -> None:
        super().__init__(parent)
        self._algorithm = algorithm_named("importsamples")
        self.setWindowTitle(self._algorithm.displayName())
        self.message, self._form = plain_label(), QFormLayout()
        self.editors: dict[str, Any] = {}
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.ok_button = buttons.button(standard.Ok)
        buttons.accepted.connect(self._read)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.message)
        layout.addLayout(self._form)
        layout.addStretch()
        layout.addWidget(buttons)
        self.resize(560, 240)

        self._path, self._log = path, list[Any]()
        self._runner: Runner | None = None
        self._fitting = QTimer(self)
        self._fitting.setSingleShot(True)
        self._fitting.timeout.connect(self._fit)
        self._background = Background(self)
        self._background.produced.connect(self._hear)
        self._background.finished.connect(self._show_problem)
        self._read()

    def _parameters(self) -> dict[str, Any]:
        answers = {name: _value(editor) for name, editor in self.editors.items()}
        return {keys.INPUT_FILE: self._path, **{name: value for name, value in answers.items() if value}}

    def _read(self) -> None:
        self.message.setText(tr("Reading the file…"))
        self.ok_button.setEnabled(False)
        try:
            given = Given(self._algorithm, self._parameters(), project_context())
        except GeostatError as error:
            self._show_problem(str(error))
            return

        def job() -> Iterator[object]:
            try:
                yield read_file(given)
            except Question as question:
                yield question

        self._background.start(job)

    def _hear(self, outcome: Any) -> None:
        if isinstance(outcome, Question):
            self._ask(str(outcome), outcome.setting, outcome.candidates)
        elif len(outcome.constituents) > 1 and keys.CONSTITUENT not in self.editors:
            text = tr("The file holds several constituents. Choose the one to map, or none to import them all.")
            self._ask(text, keys.CONSTITUENT, outcome.constituents)
        else:
            self._log = outcome.findings
            self._runner = Runner(self, self._algorithm, {**self._parameters(), keys.OUTPUT: _scratch_layer()})
            self._runner.finished.connect(self._end)

    def _ask(self, text: str, setting: str, candidates: Sequence[str]) -> None:
        """Earlier answers stay in view, so that a wrong one can be changed."""
        for name in [name for name, editor in self.editors.items() if not _value(editor)]:
            self._form.removeRow(self.editors.pop(name))
        for name in _ANSWERS.get(setting, (setting,)):
            if name not in self.editors:
                self.editors[name] = self._editor(name)
                definition = self._algorithm.parameterDefinition(name)
                self.editors[name].setToolTip(definition.help())
                self._form.addRow(definition.description(), self.editors[name])
            if name in (keys.SHEET, keys.X_FIELD, keys.Y_FIELD, keys.CONSTITUENT):
                box, chosen = self.editors[name], self.editors[name].currentData()
                box.clear()
                for candidate in ("", *candidates):
                    box.addItem(candidate, candidate)
                box.setCurrentIndex(max(0, box.findData(chosen)))
        shield_from_wheel(self)
        self._show_problem(text)

    def _editor(self, name: str) -> QWidget:
        definition = self._algorithm.parameterDefinition(name)
        if name == keys.CRS:
            editor = QgsProjectionSelectionWidget()
            editor.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        elif name == keys.PLACES:
            editor = QgsFileWidget()
            editor.setFilter(definition.fileFilter())
        elif name == keys.LOCAL_GRID:
            editor = QCheckBox()
        else:
            editor = QComboBox()
            for position, label in enumerate(definition.options() if name == keys.DECIMAL_MARK else ()):
                editor.addItem(label, position)
        return editor

    def _show_problem(self, text: str) -> None:
        if text:
            self.message.setText(in_language(text))
            self.ok_button.setEnabled(True)
            self.ok_button.setDefault(True)
            self.ok_button.setFocus()
            # A window does not grow by itself for a label that wraps.
            self._fitting.start(0)
            self.asked.emit()

    def _fit(self) -> None:
        box = QRect(0, 0, self.width(), self.layout().totalHeightForWidth(self.width()))
        # Resized while it is still being placed, a window can land in the screen's corner, so its place is given too.
        box.moveCenter(self.parentWidget().window().geometry().center())
        self.setGeometry(box)

    def _end(self, results: dict[str, Any]) -> None:
        if results:
            self.imported.emit(results[keys.OUTPUT], self._log)
            self.accept()
        elif self._runner:
            self._show_problem("\n".join(self._runner.feedback.errors) or tr("Cancelled."))

    def done(self, result: int) -> None:
        """However the dialog is closed, nothing of its work is left running."""
        self._background.shut_down()
        if self._runner:
            self._runner.stop()
        super().done(result)
        self.deleteLater()


def _scratch_layer() -> QgsProcessingOutputLayerDefinition:
    return QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())


def _value(editor: QWidget) -> object:
    if isinstance(editor, QgsProjectionSelectionWidget):
        return editor.crs() if editor.crs().isValid() else None
    if isinstance(editor, QgsFileWidget):
        return editor.filePath()
    return editor.isChecked() if isinstance(editor, QCheckBox) else editor.currentData()
