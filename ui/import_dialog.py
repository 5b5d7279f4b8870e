"""Opening a file of samples through `importsamples`: what was understood is shown before anything is added."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QRect, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ..algorithms import keys
from ..algorithms.given import Given
from ..algorithms.run.importing import import_of
from ..algorithms.text import in_language, tr
from ..engine import Cancelled, Finding, GeostatError
from ..engine.mapping.projection import LON_LAT, Projection, facts
from ..engine.numerics.linear import spread_sample
from ..engine.reading.guesses import Question
from ..engine.tables.importing import Import, Imported
from .background import Background
from .editors import Editor, OfferEditor
from .findings_panel import FindingsPanel
from .forms import Form, plain_label, scrolling
from .import_views import CrsPicker, FirstRows, GuessList, Places
from .methods import algorithm_named
from .runner import Runner, project_context

_OFFERED = (keys.SHEET, keys.X_FIELD, keys.Y_FIELD, keys.CONSTITUENT, keys.ENCODING)
_ENCODINGS = ["UTF-8", *(f"Windows-{page}" for page in range(1250, 1258)), "GB18030", "Big5", "Shift_JIS", "EUC-KR"]
_PAUSE_MILLISECONDS = 400
_MOST_DRAWN = 3000
_FORM_WIDTH, _FINDINGS_HEIGHT = 400, 175


class _Reading(NamedTuple):
    """What a `reading` gave, or the `problem` that stopped it, and some of its places, as they are and on the globe."""

    reading: Import
    imported: Imported | None = None
    problem: GeostatError | None = None
    xy: np.ndarray = np.empty((0, 2))
    lon_lat: np.ndarray = np.empty((0, 2))


def _read(reading: Import) -> _Reading:
    try:
        imported = reading.read()
    except Cancelled:
        raise
    except GeostatError as problem:
        return _Reading(reading, problem=problem)
    placed = imported.xy[np.isfinite(imported.xy[:, 0])]
    xy = placed[np.r_[spread_sample(len(placed), _MOST_DRAWN), placed.argmin(axis=0), placed.argmax(axis=0)]]
    lon_lat = Projection(imported.crs, LON_LAT)(xy) if imported.crs else xy[:0]
    return _Reading(reading, imported, None, xy, lon_lat[np.isfinite(lon_lat).all(axis=1)])


class ImportDialog(QDialog):
    """Reads `path` at once, and after each change. `shown` follows each reading; `imported` gives the layer and log."""

    shown = pyqtSignal()
    imported = pyqtSignal(str, list)

    def __init__(self, parent: QWidget, path: str) -> None:
        super().__init__(parent)
        self._algorithm, self._path = algorithm_named("importsamples"), path
        self._answers: dict[str, bool] = {}
        self._log: list[Finding] = []
        self._runner: Runner | None = None
        # The setting that the file leaves open, and the name of the guess if it is one.
        self.asked_for, self._guess = "", ""
        self.setWindowTitle(self._algorithm.displayName())
        self._make_widgets()
        self._arrange()

        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._start)
        self._background = Background(self)
        self._background.produced.connect(self._display)
        self._background.finished.connect(self._show_problem)
        self.form.changed.connect(self._read_soon)
        self.guesses.answered.connect(self._answer)
        self.yes_button.clicked.connect(self._say_yes)
        self.no_button.clicked.connect(self._say_no)
        self._start()

    def _make_widgets(self) -> None:
        elsewhere = (keys.INPUT_FILE, keys.OUTPUT, keys.GUESSES)
        definitions = [item for item in self._algorithm.parameterDefinitions() if item.name() not in elsewhere]
        special: dict[str, type[Editor]] = {**dict.fromkeys(_OFFERED, OfferEditor), keys.CRS: CrsPicker}
        self.form = Form(definitions, (keys.LOCAL_GRID, keys.MISSING), special=special)
        self.editors: dict[str, Any] = self.form.editors
        self.editors[keys.ENCODING].offer(_ENCODINGS)
        self.editors[keys.CONSTITUENT].box.setItemText(0, tr("All"))
        self.message, self.rows, self.places = plain_label(), FirstRows(), Places()
        self.guesses, self.findings = GuessList(), FindingsPanel()
        self.yes_button, self.no_button = QPushButton(tr("Yes")), QPushButton(tr("No"))
        for button in (self.yes_button, self.no_button):
            button.setAutoDefault(False)
            button.hide()
        for name in (keys.SHEET, keys.CONSTITUENT):
            self.form.show_row(name, False)
        standard = QDialogButtonBox.StandardButton
        self._buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.ok_button = self._buttons.button(standard.Ok)
        self.ok_button.setText(tr("Add the points"))
        self._buttons.accepted.connect(self._add)
        self._buttons.rejected.connect(self.reject)

    def _arrange(self) -> None:
        top, beneath, listed, views, middle = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        font = self.message.font()
        font.setBold(True)
        self.message.setFont(font)
        self.message.setMinimumHeight(2 * self.message.fontMetrics().lineSpacing())
        top.addWidget(self.message, 1)
        top.addWidget(self.yes_button)
        top.addWidget(self.no_button)
        listed.addWidget(plain_label(tr("Guesses. Those that are ticked were made.")))
        listed.addWidget(self.guesses)
        self.guesses.setMaximumHeight(self.places.height())
        beneath.addWidget(self.places)
        beneath.addLayout(listed, 1)
        views.addWidget(self.rows, 1)
        views.addLayout(beneath)
        self.findings.text.setFixedHeight(_FINDINGS_HEIGHT)
        settings, left = scrolling(self.form), QVBoxLayout()
        for widget, stretch in ((settings, 1), (self.findings, 0)):
            widget.setFixedWidth(_FORM_WIDTH)
            left.addWidget(widget, stretch)
        middle.addLayout(left)
        middle.addLayout(views, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addLayout(middle, 1)
        layout.addWidget(self._buttons)
        self.resize(1100, 600)

    def showEvent(self, event: QShowEvent) -> None:
        """Centre it on its window, which not every window manager does."""
        super().showEvent(event)
        box = QRect(self.geometry())
        box.moveCenter(self.parentWidget().window().geometry().center())
        self.setGeometry(box)

    def _parameters(self) -> dict[str, Any]:
        answers = "; ".join(f"{name}={'yes' if is_so else 'no'}" for name, is_so in self._answers.items())
        values: dict[str, Any] = {keys.INPUT_FILE: self._path, keys.GUESSES: answers}
        values |= {name: editor.value() for name, editor in self.editors.items()}
        return {name: value for name, value in values.items() if value is not None}

    def _answer(self, name: str, is_so: bool) -> None:
        self._answers[name] = is_so
        self._read_soon()

    def _say_yes(self) -> None:
        self._answer(self._guess, True)

    def _say_no(self) -> None:
        self._answer(self._guess, False)

    def _read_soon(self, *_: object) -> None:
        self._background.cancel()
        self._wait()
        self._pause.start(_PAUSE_MILLISECONDS)

    def _wait(self) -> None:
        self.asked_for = ""
        self.message.setText(tr("Reading the file…"))
        self.ok_button.setEnabled(False)
        self.yes_button.hide()
        self.no_button.hide()

    def _start(self) -> None:
        self._wait()
        try:
            reading = import_of(Given(self._algorithm, self._parameters(), project_context()))
        except GeostatError as error:
            self._show_problem(str(error))
            return

        def job() -> Iterator[_Reading]:
            yield _read(reading)

        self._background.start(job)

    def _display(self, outcome: _Reading) -> None:
        reading, imported, table = outcome.reading, outcome.imported, outcome.reading.table
        with_places = reading.places or table
        self._offer(keys.SHEET, reading.sheets)
        self._offer(keys.CONSTITUENT, reading.constituents)
        for name in (keys.X_FIELD, keys.Y_FIELD):
            self.editors[name].offer(with_places.names if with_places else [])
        self.rows.display(
            table.columns if table else [], table.numbers if table else [], imported.xy if imported else None
        )
        self.places.display(outcome.xy, outcome.lon_lat)
        self.guesses.display(reading.guesses.outcomes)
        self.findings.display(
            [item for item in reading.guesses.findings if item.is_warning or item not in reading.guesses.reports]
        )
        if imported is None:
            self._ask(outcome)
        else:
            raised = {guess.name for guess in reading.guesses.outcomes}
            self._answers = {name: is_so for name, is_so in self._answers.items() if name in raised}
            self._log = reading.guesses.findings
            self.message.setText(_summary(imported))
            self.ok_button.setEnabled(True)
            self.ok_button.setDefault(True)
        self.shown.emit()

    def _offer(self, name: str, candidates: list[str]) -> None:
        self.editors[name].offer(candidates)
        self.form.show_row(name, len(candidates) > 1 or bool(self.editors[name].value()))

    def _ask(self, outcome: _Reading) -> None:
        problem = outcome.problem
        self.message.setText(str(problem))
        self.asked_for = problem.setting if isinstance(problem, Question) else ""
        for guess in (guess for guess, is_made in outcome.reading.guesses.outcomes.items() if is_made is None):
            self._guess = guess.name
            self.message.setText(guess.advised(guess.question))
            self.yes_button.show()
            self.no_button.show()
        if self.asked_for in self.editors and self.form.advanced.isAncestorOf(self.editors[self.asked_for]):
            self.form.advanced.setCollapsed(False)

    def _show_problem(self, text: str) -> None:
        if text:
            self.message.setText(in_language(text))
            self.shown.emit()

    def _add(self) -> None:
        self._wait()
        self.form.setEnabled(False)
        self.guesses.setEnabled(False)
        self._runner = Runner(self, self._algorithm, {**self._parameters(), keys.OUTPUT: _scratch_layer()})
        self._runner.finished.connect(self._end)

    def _end(self, results: dict[str, Any]) -> None:
        if results:
            self.imported.emit(results[keys.OUTPUT], self._log)
            self.accept()
        elif self._runner:
            for widget in (self.form, self.guesses, self.ok_button):
                widget.setEnabled(True)
            self._show_problem("\n".join(self._runner.feedback.errors) or tr("Cancelled."))

    def done(self, result: int) -> None:
        """However the dialog is closed, nothing of its work is left running."""
        self._pause.stop()
        self._background.shut_down()
        if self._runner:
            self._runner.stop()
        super().done(result)
        self.deleteLater()


def _summary(imported: Imported) -> str:
    placed = int(np.isfinite(imported.xy[:, 0]).sum())
    system = facts(imported.crs).name if imported.crs else tr("Local grid")
    text = tr("{placed:,} of {rows:,} rows have a place. CRS: {crs}.")
    text = text.format(placed=placed, rows=len(imported.xy), crs=system)
    if len(imported.constituents) > 1:
        text += " " + tr("The file holds several constituents. Choose the one to map, or none to import them all.")
    return text


def _scratch_layer() -> QgsProcessingOutputLayerDefinition:
    return QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
