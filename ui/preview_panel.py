"""The coarse maps and the cross-validation."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..algorithms.text import tr
from ..engine.reports import plots
from ..engine.reports.maps import draw_picture
from ..engine.reports.validation import draw_observed
from ..engine.runtime import number
from .canvas import Canvas, nearest_marker
from .forms import plain_label
from .preview import MapView


class PreviewPanel(QWidget):
    """The maps, the scatter plot and the verdict. `picked` gives the feature id of a clicked point, in a list."""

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
        """Show the view, updating the plots in place if only the predictions changed. None clears the panel."""
        before, self.view = self.view, view
        self.verdict.setText(_verdict(view) if view else "")
        if before and view and self.scatter_axes is not None and _look_alike(before, view):
            self.canvas.retouch(self._update)
        else:
            self.scatter_axes = None
            self.canvas.plot(self._draw if view else None)

    def _update(self, every_axes: list[Any]) -> None:
        if self.view is None or self.view.validation is None:
            return
        for image, picture in zip((image for axes in every_axes for image in axes.images), self.view.pictures):
            image.set_data(picture.raster.thumbnail)
            plots.recolour(image, picture.scale())
        points = np.column_stack([self.view.validation.prediction.mean, self.view.validation.samples.values])
        points = points[np.isfinite(points).all(axis=1)]
        self.scatter_axes.collections[0].set_offsets(points)
        self.scatter_axes.update_datalim(points)
        self.scatter_axes.autoscale_view()

    def _draw(self, _: Any) -> None:
        if self.view is None:
            return
        for position, (picture, title) in enumerate(
            zip(self.view.pictures, (tr("Prediction"), tr("Standard deviation")))
        ):
            axes = self.canvas.axes_in(3, position, margins=(6, 8, 40, 22))
            draw_picture(
                axes, replace(picture, title=": ".join(filter(None, [title, self.view.band[:20]]))), self.view.points
            )
            axes.set_axis_off()
        validation = self.view.validation
        if validation and self.view.scores.rmse is not None:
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


def _look_alike(before: MapView, after: MapView) -> bool:
    """Whether only the predictions differ, as they do while a variogram is being edited."""
    if before.validation is None or after.validation is None or len(before.pictures) != len(after.pictures):
        return False
    same_grids = all(old.raster.grid == new.raster.grid for old, new in zip(before.pictures, after.pictures))
    same_values = np.array_equal(before.validation.samples.values, after.validation.samples.values)
    return before.band == after.band and same_grids and same_values and np.array_equal(before.points, after.points)


def _verdict(view: MapView) -> str:
    scores, sentences = view.scores, []
    if view.winner:
        sentences.append(tr("Best method: {method}.").format(method=view.winner))
    if scores.accuracy is not None:
        sentences.append(tr("Share classified correctly: {accuracy:.0%}.").format(accuracy=scores.accuracy))
    if scores.rmse is not None:
        text = tr("Cross-validation: predictions typically miss by {rmse} (RMSE), and R² is {r2}.")
        sentences.append(text.format(rmse=number(scores.rmse, 3), r2=number(scores.r2, 2)))
    if scores.coverage is not None:
        text = tr("The {level} intervals hold {coverage} of the held-out values.")
        sentences.append(text.format(level=f"{100 * view.level:g}%", coverage=f"{scores.coverage:.0%}"))
    if view.validation and sentences:
        sentences.append(f"{view.validation.description}.")
        if view.is_quick:
            sentences.append(tr("The run tests in more folds than this preview, so its RMSE will differ a little."))
    return " ".join(sentences)
