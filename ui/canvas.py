"""A matplotlib figure as a widget, in the colours of the current theme."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtGui import QResizeEvent, QShowEvent
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..algorithms.text import in_language
from ..engine.reports.document import DRAWING
from ..engine.runtime.dependencies import load, problem_with
from ..engine.runtime.quiet import without_warnings
from .forms import plain_label

_PICK_PIXELS = 12


class _Panel(NamedTuple):
    """A place from `axes_in`, now at `box`. The figure's axes from `first` to the next panel's lie in it."""

    among: int
    position: int
    margins: tuple[int, int, int, int]
    first: int
    box: np.ndarray


@cache
def _canvas_class() -> Any:
    backend = "qtagg" if not problem_with("matplotlib.backends.backend_qtagg") else "qt5agg"
    base: Any = load(f"matplotlib.backends.backend_{backend}").FigureCanvasQTAgg

    class Guarded(base):
        def draw(self) -> None:
            """A report may be drawing on another thread."""
            with DRAWING, without_warnings():
                super().draw()

    return Guarded


class Canvas(QWidget):
    """Draws only while visible. Without matplotlib it says how to get it."""

    pressed, moved, released = pyqtSignal(object), pyqtSignal(object), pyqtSignal(object)
    drawn = pyqtSignal()

    def __init__(self, least_height: int) -> None:
        super().__init__()
        self.setMinimumSize(180, least_height)
        QVBoxLayout(self).setContentsMargins(0, 0, 0, 0)
        self.surface: Any = None
        self._draw: Callable[[Any], object] | None = None
        self._is_stale = False
        self._panels: list[_Panel] = []
        if problem := problem_with("matplotlib.figure"):
            self.layout().addWidget(plain_label(in_language(problem)))
            return
        self.surface = _canvas_class()(load("matplotlib.figure").Figure(figsize=(2, 1), dpi=90))
        self.surface.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.layout().addWidget(self.surface)
        self.surface.mpl_connect("button_press_event", lambda event: self.pressed.emit(event))
        self.surface.mpl_connect("motion_notify_event", lambda event: self.moved.emit(event))
        self.surface.mpl_connect("button_release_event", lambda event: self.released.emit(event))
        self.surface.mpl_connect("draw_event", lambda _: self.drawn.emit())
        self.plot(None)

    @property
    def _is_dark(self) -> bool:
        return bool(self.palette().window().color().lightness() < 128)

    @property
    def ink(self) -> str:
        """Not the palette's text colour, which themes that work by style sheet leave too dim."""
        return "#e6e6e6" if self._is_dark else "#1d2733"

    def plot(self, draw: Callable[[Any], object] | None) -> None:
        """`draw` fills a cleared figure; None leaves it empty."""
        self._draw, self._is_stale = draw, True
        if self.surface is None or not self.isVisible():
            return
        self._is_stale, figure = False, self.surface.figure
        with DRAWING, without_warnings():
            # Left to itself, `clear` would reset each axes before it drops it, which costs as much as making one.
            for axes in figure.axes:
                figure.delaxes(axes)
            figure.clear()
            self._panels = []
            figure.set_facecolor("#2b2b2b" if self._is_dark else self.palette().window().color().name())
            if draw is not None:
                draw(figure)
        for axes in figure.axes:
            axes.set_facecolor("none")
            axes.tick_params(colors=self.ink, which="both")
            for text in (axes.title, axes.xaxis.label, axes.yaxis.label, axes.xaxis.offsetText, axes.yaxis.offsetText):
                text.set_color(self.ink)
            for spine in axes.spines.values():
                spine.set_edgecolor(self.ink)
        self.surface.draw_idle()

    def retouch(self, change: Callable[[list[Any]], object]) -> None:
        """Changes the artists in the axes that are there, which is several times faster than plotting anew."""
        if self.surface is None or self._is_stale or not self.isVisible() or not self.surface.figure.axes:
            self._replot()
            return
        with DRAWING:
            change(self.surface.figure.axes)
        self.surface.draw_idle()

    def _replot(self) -> None:
        self.plot(self._draw)

    def showEvent(self, event: QShowEvent) -> None:
        """Draw any plot that was put off while the canvas was hidden."""
        super().showEvent(event)
        if self._is_stale:
            self._replot()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Move the axes, since their margins are in pixels. A colour bar keeps its share of its panel."""
        super().resizeEvent(event)
        if not self._panels:
            return
        with DRAWING:
            for number, axes in enumerate(self.surface.figure.axes):
                panel = [item for item in self._panels if item.first <= number][-1]
                old, new = panel.box, self._box(panel)
                box = np.array(axes.get_position(original=True).bounds) - (*old[:2], 0, 0)
                axes.set_position(box * np.tile(new[2:] / old[2:], 2) + (*new[:2], 0, 0))
            self._panels = [panel._replace(box=self._box(panel)) for panel in self._panels]
        self.surface.draw_idle()

    def changeEvent(self, event: QEvent) -> None:
        """Plot again when the theme's colours change."""
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._replot()

    def axes_in(self, count: int = 1, position: int = 0, margins: tuple[int, int, int, int] = (52, 38, 10, 20)) -> Any:
        """One of `count` axes side by side. Margins are in pixels; a layout engine would triple the time to draw."""
        panel = _Panel(count, position, margins, len(self.surface.figure.axes), np.empty(0))
        self._panels.append(panel._replace(box=self._box(panel)))
        return self.surface.figure.add_axes(self._panels[-1].box)

    def _box(self, panel: _Panel) -> np.ndarray:
        left, bottom, right, top = panel.margins
        width, height = max(self.width(), 180 * panel.among), max(self.height(), 100)
        corner = panel.position / panel.among + left / width, bottom / height
        return np.array([*corner, 1 / panel.among - (left + right) / width, 1 - (bottom + top) / height])


def nearest_marker(axes: Any, event: Any, x: np.ndarray, y: np.ndarray) -> int | None:
    """The position of the marker under the pointer, if there is one."""
    if len(x) == 0:
        return None
    apart = np.nan_to_num(
        np.hypot(*(axes.transData.transform(np.column_stack([x, y])) - (event.x, event.y)).T), nan=np.inf
    )
    return int(apart.argmin()) if apart.min() <= _PICK_PIXELS else None
