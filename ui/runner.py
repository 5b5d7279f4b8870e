"""Running an algorithm as a QGIS task, and loading what it made."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QObject, pyqtSignal


def project_context() -> QgsProcessingContext:
    """Return a new Processing context on the open project."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class Runner(QObject):
    """One run. `finished` gives the results, which are empty if it failed or was cancelled."""

    finished = pyqtSignal(dict)

    def __init__(self, parent: QObject, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]) -> None:
        super().__init__(parent)
        self.is_running, self.feedback, self._context = True, _Feedback(), project_context()
        self.algorithm, self.parameters = algorithm, parameters
        self.results: dict[str, Any] = {}
        # The id of each output's layer, once it is loaded.
        self.layers: dict[str, str] = {}
        self._task = QgsProcessingAlgRunnerTask(algorithm, parameters, self._context, self.feedback)
        self._task.executed.connect(self._on_executed)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        """Ask the task to stop, without waiting for it."""
        if self.is_running:
            self._task.cancel()

    def stop(self) -> None:
        """Cancels, and returns once the task has let go of its context and its files."""
        loop = QEventLoop()
        self.finished.connect(loop.quit)
        self.cancel()
        if self.is_running:
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def _on_executed(self, succeeded: bool, results: dict[str, Any]) -> None:
        self.is_running = False
        self.results = results = results if succeeded and not self.feedback.isCanceled() else {}
        for destination in self._context.layersToLoadOnCompletion() if results else ():
            if layer_id := self._load(destination):
                self.layers.update({name: layer_id for name, value in results.items() if value == destination})
        self.finished.emit(results)

    def _load(self, destination: str) -> str:
        context = self._context
        details = context.layerToLoadOnCompletionDetails(destination)
        layer = QgsProcessingUtils.mapLayerFromString(destination, context, typeHint=details.layerTypeHint)
        if layer is None:
            return ""
        details.setOutputLayerName(layer)
        # A layer that already showed the file belongs to the project, and has been opened anew.
        if context.temporaryLayerStore().mapLayer(layer.id()) is not None:
            QgsProject.instance().addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        details.postProcessor().postProcessLayer(layer, context, self.feedback)
        return str(layer.id())
