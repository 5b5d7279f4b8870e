"""The coarse maps and the cross-validation."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..algorithms.text import tr
from ..engine.reports import plots
from ..engine.reports.maps import draw_picture
from ..engine.reports.validation import draw_observed
from .canvas import Canvas, nearest_marker
from .forms import plain_label
from .preview import MapView


class PreviewPanel(QWidget):
    picked = pyqtSignal(list)

    def __init__(self) -> None:
        super().__init__()
        self.view: MapView | None = None
        self.scatter_axes: Any = None
        self.canvas, self.verdict = Canvas(170), plain_label()
        self.canvas.setToolTip(tr("Click a point in the right-hand plot to select its feature on the map."))
        self.canvas.pressed.connect(self._on_press)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.canvas, 1)
        layout.addWidget(self.verdict)

    def display(self, view: MapView | None) -> None:
        self.view, self.scatter_axes = view, None
        self.verdict.setText(" ".join(view.sentences) if view else "")
        self.canvas.plot(self._draw if view else None)

    def _draw(self, _: Any) -> None:
        if self.view is None:
            return
        for position, (picture, title) in enumerate(
            zip(self.view.pictures, (tr("Prediction"), tr("Standard deviation")))
        ):
            axes = self.canvas.axes_in(3, position, margins=(6, 8, 40, 22))
            draw_picture(axes, replace(picture, title=title), self.view.points)
            axes.set_axis_off()
        validation = self.view.validation
        if validation and validation.scores().rmse is not None:
            self.scatter_axes = self.canvas.axes_in(3, 2, margins=(56, 38, 10, 22))
            draw_observed(self.scatter_axes, validation)
            self.scatter_axes.set_box_aspect(1)
            self.scatter_axes.locator_params(nbins=4)
            plots.label(self.scatter_axes, tr("Predicted"), tr("Observed"), tr("Cross-validation"))

    def _on_press(self, event: Any) -> None:
        if self.view and self.view.validation and event.inaxes is not None and event.inaxes is self.scatter_axes:
            samples = self.view.validation.samples
            row = nearest_marker(self.scatter_axes, event, self.view.validation.prediction.mean, samples.values)
            if row is not None:
                self.picked.emit([int(samples.ids[row])])
