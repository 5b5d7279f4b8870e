"""The workbench: one dialog for every method, with the variogram and the map in view before the run."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ..algorithms import keys
from ..algorithms.destinations import Destination
from ..algorithms.given import Given
from ..algorithms.key_types import Output
from ..algorithms.script import call_text, literal
from ..algorithms.text import tr
from ..engine import Finding, GeostatError
from ..engine.reports import plots
from ..engine.runtime import number
from . import overwriting, storage
from .background import Background
from .editors import OutputEditor
from .findings_panel import FindingsPanel
from .forms import plain_label
from .import_dialog import ImportDialog
from .methods import algorithm_named
from .preview import DataView, Estimate, MapView, Previewer, VariogramView, View
from .preview_panel import PreviewPanel
from .print_layout import layout_of
from .questions import ReplaceQuestion, StopQuestion
from .runner import Runner, project_context
from .sample_data import load_sample_data
from .settings_panel import SettingsPanel
from .variogram_editor import VariogramEditor
from .wheel import shield_from_wheel

_SETTLE_MILLISECONDS = 80


class Workbench(QDialog):
    """The dialog. `previewed` is emitted when a preview ends, and `ran` with a run's results, empty on failure."""

    previewed = pyqtSignal()
    ran = pyqtSignal(dict)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Geostatistical Mapping"))
        self.settings = SettingsPanel()
        self.variogram, self.preview = VariogramEditor(self.settings.variogram.editors), PreviewPanel()
        self.notes, self.status, self.progress = FindingsPanel(), plain_label(), QProgressBar()
        self.findings = self.notes.text
        self.import_button = self._button(tr("Open a file…"), self._choose_file)
        self.sample_button = self._button(tr("Load sample data"), self.load_samples)
        self.copy_button = self._button(tr("Copy as Python"), self._copy_script)
        self.report_button = self._button(tr("Open report"), self._open_report)
        self.layout_button = self._button(tr("Print layout"), self._open_layout)
        self.run_button = self._button(tr("Run"), self._run_or_cancel)
        self.close_button = self._button(tr("Close"), self.reject)
        self._lay_out()
        shield_from_wheel(self)

        self._previewer, self._background, self._timer = Previewer(), Background(self), QTimer(self)
        self._runner: Runner | None = None
        self._report, self._shown = "", set[type]()
        # Kept beside a problem, since suspect points may be its cause.
        self._doubts: list[Finding] = []
        self._import_findings: dict[str, list[Finding]] = {}
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start_preview)
        self._background.produced.connect(self._show_view)
        self._background.finished.connect(self._end_preview)
        self.settings.changed.connect(self._on_change)
        self.variogram.edited.connect(self.settings.variogram.editors[keys.VARIOGRAM].restore)
        self.variogram.picked.connect(self._select)
        self.preview.picked.connect(self._select)
        self.notes.shown.connect(self._zoom_to)
        self.notes.left_out.connect(self._leave_out)
        self.notes.trimmed.connect(self._trim)
        self._question = StopQuestion(self)
        self._question.confirmed.connect(self.close_at_once)
        self._replacing = ReplaceQuestion(self)
        self._replacing.confirmed.connect(self._start_run)
        self._replacing.kept.connect(self._run_under_new_names)
        # Of the last run that was asked for: its files, and what it maps.
        self._files, self._subject = dict[Output, Destination](), ""
        project = QgsProject.instance()
        self._project_connections = [
            project.cleared.connect(self._follow_project),
            project.readProject.connect(self._follow_project),
            project.writeProject.connect(self._save),
        ]
        self._follow_project()

    def _button(self, text: str, action: Callable[[], None]) -> QPushButton:
        button = QPushButton(text)
        # Enter in a text box must not start a run or close the dialog.
        button.setAutoDefault(False)
        button.clicked.connect(action)
        return button

    def _lay_out(self) -> None:
        self.progress.setFixedWidth(160)
        self.progress.hide()
        self.report_button.setEnabled(False)
        self.layout_button.setEnabled(False)
        self.layout_button.setToolTip(tr("After a run, makes a page with the map, its uncertainty and their legends."))
        right, splitter, buttons = QWidget(), QSplitter(Qt.Orientation.Horizontal), QHBoxLayout()
        pictures = QVBoxLayout(right)
        pictures.setContentsMargins(0, 0, 0, 0)
        for widget, stretch in ((self.variogram, 6), (self.preview, 5), (self.notes, 0)):
            pictures.addWidget(widget, stretch)
        for widget in (self.settings, right):
            splitter.addWidget(widget)
        splitter.setChildrenCollapsible(False)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([390, 850])
        for widget in (
            self.import_button,
            self.sample_button,
            self.status,
            self.progress,
            self.copy_button,
            self.report_button,
            self.layout_button,
            self.run_button,
            self.close_button,
        ):
            buttons.addWidget(widget, 1 if widget is self.status else 0)
        layout = QVBoxLayout(self)
        layout.addWidget(splitter, 1)
        layout.addLayout(buttons)
        self.resize(1280, 680)

    def _choose_file(self) -> None:
        algorithm = algorithm_named("importsamples")  # It must outlive its parameter's definition.
        definition = algorithm.parameterDefinition(keys.INPUT_FILE)
        if path := QFileDialog.getOpenFileName(self, definition.description(), "", definition.fileFilter())[0]:
            self.open_file(path)

    def open_file(self, path: str) -> ImportDialog:
        """Start to import a file of samples, which then become the points to map."""
        dialog = ImportDialog(self, path)
        dialog.imported.connect(self._use_import)
        dialog.open()
        return dialog

    def _use_import(self, layer_id: str, findings: list[Finding]) -> None:
        self._import_findings[layer_id] = findings
        self.settings.data.editors[keys.INPUT].restore({"layer": layer_id})

    def _import_notes(self) -> list[Finding]:
        layer = self.settings.data.editors[keys.INPUT].layer()
        return [] if layer is None else self._import_findings.get(layer.id(), [])

    def load_samples(self) -> None:
        """Load the Meuse layers, and fill in the Data tab to map zinc, as its log if the method takes that."""
        layers, editors = load_sample_data(), self.settings.data.editors
        chosen: dict[str, object] = {
            keys.INPUT: {"layer": layers["meuse"].id()},
            keys.FIELD: "zinc",
            keys.TRANSFORM: keys.TRANSFORM.options.index("log"),
            keys.MASK: {"layer": layers["area"].id()},
            keys.COVARIATES: [layers["dist"].id()],
            keys.CATEGORICAL: [layers["ffreq"].id()],
        }
        for name, editor in editors.items():
            editor.restore(chosen.get(name))

    @pyqtSlot()
    def _follow_project(self) -> None:
        if self._runner:
            self._runner.cancel()
        self.settings.restore(storage.load())

    @pyqtSlot()
    def _save(self) -> None:
        if self.settings.data.editors[keys.INPUT].layer() is not None:
            storage.save(self.settings.state())

    def _on_change(self) -> None:
        self._background.cancel()
        self.variogram.setVisible(self.settings.uses_variogram)
        self._timer.start(_SETTLE_MILLISECONDS)

    def _problem(self, parameters: dict[str, Any]) -> str:
        if keys.INPUT not in parameters:
            return tr("This project has no point layer. Add one, press Open a file, or try Load sample data.")
        algorithm = self.settings.algorithm
        return str(algorithm.canExecute()[1] or algorithm.checkParameterValues(parameters, project_context())[1])

    def _start_preview(self) -> None:
        # A private copy of the algorithm, because the worker may outlive this request.
        algorithm, fingerprint = algorithm_named(self.settings.method), self.settings.fingerprint()
        chosen = self.settings.parameters()
        wanted = [name for name in chosen if algorithm.parameterDefinition(name).isDestination()]
        parameters = {name: value for name, value in chosen.items() if name not in wanted}
        self._shown.clear()
        self._doubts = []
        try:
            problem = self._problem(parameters)
            given = None if problem else Given(algorithm, parameters, project_context())
        except GeostatError as error:
            problem, given = str(error), None
        self.run_button.setEnabled(given is not None or self._is_running)
        self.copy_button.setEnabled(given is not None)
        if given is None:
            self._end_preview(problem)
            return
        self._say(tr("Updating the preview…"))
        previewer = self._previewer
        self._background.start(lambda: previewer.views(algorithm, given, fingerprint, wanted))

    def _show_view(self, view: View) -> None:
        self._shown.add(type(view))
        if isinstance(view, DataView):
            self._show_histogram(view)
        elif isinstance(view, VariogramView):
            self.variogram.display(view)
        elif isinstance(view, MapView):
            self.preview.display(view)
        if isinstance(view, (DataView, MapView)):
            self._doubts = [item for item in view.findings if item.suspects]
            self.notes.display([*view.findings, *self._import_notes()])
        if isinstance(view, (DataView, Estimate)):
            text = tr("Grid: {columns} × {rows} = {cells} cells of size {size}.").format(
                columns=view.grid.columns,
                rows=view.grid.rows,
                cells=number(view.grid.cells),
                size=f"{view.grid.cell_width:.6g}",
            )
            self.settings.grid_label.setText(
                f"{text} {_duration(view.seconds)}" if isinstance(view, Estimate) else text
            )

    def _show_histogram(self, view: DataView) -> None:
        canvas, editors = self.settings.histogram, self.settings.data.editors
        name = view.name
        if self.settings.editors().get(keys.TRANSFORM) is editors[keys.TRANSFORM] and editors[keys.TRANSFORM].state():
            name += f" ({editors[keys.TRANSFORM].box.currentText()})"
        if canvas.property("shows") != self.settings.fingerprint():
            canvas.setProperty("shows", self.settings.fingerprint())
            canvas.plot(
                lambda _: plots.histogram(canvas.axes_in(margins=(48, 38, 10, 6)), view.values, name, tr("Points"))
            )

    def _end_preview(self, problem: str) -> None:
        """Whatever the new settings did not produce is cleared, so that nothing stale stays in view."""
        if DataView not in self._shown:
            self.settings.histogram.setProperty("shows", "")
            self.settings.histogram.plot(None)
            self.settings.grid_label.clear()
        if VariogramView not in self._shown:
            self.variogram.display(None)
        if MapView not in self._shown:
            self.preview.display(None)
        if problem:
            self.notes.display([*self._doubts, *self._import_notes()], problem)
            self.preview.verdict.setText(tr("There is no preview. The reason is below."))
        self._say("")
        self.previewed.emit()

    def _say(self, text: str) -> None:
        if not self._is_running:
            self.status.setText(text)

    def _select(self, identifiers: list[int]) -> None:
        source = self.settings.data.editors[keys.INPUT]
        if source.layer() is None:
            return
        if source.selected_only.isChecked():
            self._say(tr("Feature ids: {ids}. The selection is in use, so it was not changed.").format(ids=identifiers))
        else:
            source.layer().selectByIds(identifiers)
            self._say(tr("Selected on the map, by feature id: {ids}.").format(ids=identifiers))

    def _zoom_to(self, identifiers: list[int]) -> None:
        self._select(identifiers)
        layer = self.settings.data.editors[keys.INPUT].layer()
        if layer is not None and utils.iface is not None:
            utils.iface.mapCanvas().zoomToFeatureIds(layer, identifiers)
            utils.iface.mapCanvas().flashFeatureIds(layer, identifiers)

    def _leave_out(self, identifiers: list[int]) -> None:
        editor = self.settings.data.editors[keys.LEAVE_OUT]
        editor.restore(", ".join(filter(None, [editor.state(), *map(str, identifiers)])))

    def _trim(self) -> None:
        self.settings.data.editors[keys.TRIM].restore(keys.TRIM.options.index(True))

    def _open_layout(self) -> None:
        layout = self._runner and layout_of(self._runner)
        if layout is None:
            self._say(tr("The maps are no longer in the project. Run again."))
        elif utils.iface is not None:
            utils.iface.openLayoutDesigner(layout)

    def script(self) -> str:
        """Return the Python call that runs the algorithm with the present settings."""
        literals = {name: literal(value) for name, value in self.settings.parameters().items()}
        return call_text(self.settings.algorithm.id(), literals)

    def _copy_script(self) -> None:
        QApplication.clipboard().setText(self.script())
        self._say(tr("The Python call is on the clipboard."))

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._report))

    @property
    def _is_running(self) -> bool:
        return self._runner is not None and self._runner.is_running

    def _run_or_cancel(self) -> None:
        if self._runner and self._is_running:
            self._runner.cancel()
            return
        parameters = self.settings.parameters()
        if problem := self._problem(parameters):
            self.notes.display([], problem)
            return
        self._subject = self.settings.subject()
        if taken := overwriting.endangered(self._chosen_files(), self._subject):
            self._replacing.ask([destination.text for destination in taken.values()])
        else:
            self._start_run()

    def _chosen_files(self) -> dict[Output, Destination]:
        algorithm, parameters, context = self.settings.algorithm, self.settings.parameters(), project_context()
        return {
            Output(name): Destination.read(algorithm, algorithm.parameterDefinition(name), path, parameters, context)
            for name, editor in self.settings.editors().items()
            if isinstance(editor, OutputEditor) and (path := editor.path)
        }

    def _run_under_new_names(self) -> None:
        for output, name in overwriting.free_names(self._chosen_files()).items():
            self.settings.editors()[output].restore(name)
        self._start_run()

    def _start_run(self) -> None:
        self._files = self._chosen_files()
        self._save()
        self._say(tr("Running…"))
        if self._runner:
            self._runner.deleteLater()
        self._runner = Runner(self, self.settings.algorithm, self.settings.parameters())
        self._runner.feedback.progressChanged.connect(self._show_progress)
        self._runner.finished.connect(self._end_run)
        self.run_button.setText(tr("Cancel"))
        self.layout_button.setEnabled(False)
        self.progress.setValue(0)
        self.progress.show()

    @pyqtSlot(float)
    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _end_run(self, results: dict[str, Any]) -> None:
        if self._runner is None:
            return
        feedback = self._runner.feedback
        if results:
            overwriting.remember(self._files, self._subject)
        self._question.hide()
        self.run_button.setText(tr("Run"))
        self.progress.hide()
        self._report = results.get(keys.OUTPUT_REPORT, "")
        self.report_button.setEnabled(bool(self._report))
        self.layout_button.setEnabled(keys.OUTPUT in self._runner.layers)
        self._say(tr("Done.") if results else tr("Cancelled.") if feedback.isCanceled() else tr("The run failed."))
        if not feedback.isCanceled() and (feedback.errors or feedback.warnings):
            self.notes.show_lines(feedback.errors or [f"⚠ {text}" for text in feedback.warnings])
        self.ran.emit(results)

    def reject(self) -> None:
        """The Close button, Escape and the window's own button all come here."""
        if self._is_running:
            self._question.open()
        else:
            self.close_at_once()

    def close_at_once(self) -> None:
        """Stops any run without asking."""
        self.done(QDialog.DialogCode.Rejected)

    def done(self, result: int) -> None:
        """However the dialog is closed, nothing of its work is left running."""
        self._question.hide()
        self._replacing.hide()
        self._save()
        while self._project_connections:
            QObject.disconnect(self._project_connections.pop())
        self.settings.blockSignals(True)
        self._timer.stop()
        self._background.shut_down()
        for dialog in self.findChildren(ImportDialog):
            dialog.reject()
        if self._runner:
            self._runner.stop()
        super().done(result)
        self.deleteLater()


def _duration(seconds: float) -> str:
    if seconds < 90:
        return tr("The run should take about {count} s.").format(count=max(1, round(seconds)))
    return tr("The run should take about {count} min.").format(count=round(seconds / 60))
