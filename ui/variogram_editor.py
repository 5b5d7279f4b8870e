"""The variogram plot, whose model can be dragged or typed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..algorithms import keys
from ..algorithms.forms.kriging import model_names
from ..algorithms.text import tr
from ..engine import GeostatError, Variogram
from ..engine.reports import plots
from ..engine.reports import variogram as drawing
from ..engine.variograms.structure import Structure
from .canvas import Canvas, nearest_marker
from .editors import Editor, NumberLine
from .forms import label_for
from .preview import DIRECTIONS, VariogramView

BESIDE_THE_PLOT = (keys.MODEL, keys.CUTOFF, keys.LAG_WIDTH)
# As a share of the cutoff.
_LAST_HANDLE = 0.85


def adjusted(variogram: Variogram, cutoff: float, nugget: float | None = None, **changes: float) -> Variogram:
    """With another nugget, or other numbers for its main structure. A pure nugget gains a structure."""
    main, terms = variogram.main_structure, variogram.terms
    if changes and main is None:
        terms = (*terms, replace(Structure(variogram.sill / 10, "Exp", cutoff / 6), **changes))  # type: ignore[arg-type]
    elif changes:
        terms = tuple(replace(term, **changes) if term is main else term for term in terms)  # type: ignore[arg-type]
    return Variogram(terms) if nugget is None else Variogram(terms).with_nugget(nugget)


def _title(variogram: Variogram) -> str:
    titles = dict(zip(keys.MODEL.options[1:], model_names()))
    return " + ".join(titles.get(term.model, term.model) for term in variogram.structures) or tr("Nugget")


class _Typing(NamedTuple):
    name: str
    start: Variogram
    result: Variogram


class VariogramEditor(QWidget):
    """The curve with its handles and numbers, beside the variogram map and the cloud.

    `edited` gives the new variogram's text, or empty text for a refit. `picked` gives a clicked pair's feature ids.
    """

    edited = pyqtSignal(str)
    picked = pyqtSignal(list)

    def __init__(self, editors: Mapping[str, Editor]) -> None:
        super().__init__()
        self.view: VariogramView | None = None
        self.variogram: Variogram | None = None
        self.curve, self.surface, self.cloud = Canvas(170), Canvas(140), Canvas(140)
        self.side = QTabWidget()
        self.side.addTab(self.surface, tr("Variogram map"))
        self.side.addTab(self.cloud, tr("Cloud"))
        self.curve.setToolTip(tr("Drag the handles to change the nugget, the sill and the range."))
        self.cloud.setToolTip(tr("Click a pair to select its two features on the map."))
        self.direction = QComboBox()
        self.direction.addItems([tr("All"), *(f"{azimuth:g}°" for azimuth in DIRECTIONS)])
        self.refit = QPushButton(tr("Refit"))
        self.refit.setToolTip(tr("Discard changes made by hand, and fit the variogram again."))
        self.refit.setAutoDefault(False)
        titles = {
            "nugget": tr("Nugget"),
            "sill": tr("Partial sill"),
            "range": tr("Range parameter"),
            "azimuth": tr("Azimuth"),
            "ratio": tr("Minor / major"),
        }
        self.numbers = {name: NumberLine() for name in titles}
        self._editors = editors
        self._lay_out(editors, titles)

        self._axes: Any = None
        self._background: Any = None
        self._drag: tuple[int, Variogram, np.ndarray] | None = None
        self._typing: _Typing | None = None
        self.direction.currentIndexChanged.connect(self._plot_curve)
        self.refit.clicked.connect(self._on_refit)
        for line in self.numbers.values():
            line.textEdited.connect(self._on_typed)
        self.curve.pressed.connect(self._on_press)
        self.curve.moved.connect(self._on_move)
        self.curve.released.connect(self._on_release)
        self.curve.drawn.connect(self._on_drawn)
        self.cloud.pressed.connect(self._on_cloud_press)

    def _lay_out(self, editors: Mapping[str, Editor], titles: Mapping[str, str]) -> None:
        pictures, controls = QHBoxLayout(), QGridLayout()
        pictures.addWidget(self.curve, 3)
        pictures.addWidget(self.side, 2)
        first: list[tuple[QLabel, QWidget]] = [(label_for(editors[name]), editors[name]) for name in BESIDE_THE_PLOT]
        first += [(QLabel(tr("Direction")), self.direction), (QLabel(), self.refit)]
        for row, pairs in enumerate((first, [(QLabel(titles[name]), line) for name, line in self.numbers.items()])):
            for column, (label, widget) in enumerate(pairs):
                label.setBuddy(widget)
                # Labels go above, because beside them long translations leave no room for the values.
                controls.addWidget(label, 2 * row, column)
                controls.addWidget(widget, 2 * row + 1, column)
                controls.setColumnStretch(column, 1)
        controls.setVerticalSpacing(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(pictures, 1)
        layout.addLayout(controls)

    def display(self, view: VariogramView | None) -> None:
        """Show the view, redrawing only what changed, unless a handle is being dragged. None clears the plots."""
        if self._drag is not None and view is not None:
            return
        has_new_bins = view is None or self.view is None or view.empirical is not self.view.empirical
        is_refitted = view is None or view.variogram != self.variogram
        self.view, self.variogram, self._drag = view, view.variogram if view else None, None
        self._show_numbers()
        self._show_choices(view)
        if has_new_bins or is_refitted:
            self._plot_curve()
        if has_new_bins:
            self.cloud.plot(self._draw_cloud)
            self.surface.plot(self._draw_surface if view and view.empirical.directions else None)
        elif view:
            self.surface.retouch(
                lambda axes: axes[0].lines[0].set_data(*drawing.ellipse(view.variogram, view.empirical.cutoff))
            )

    def _show_choices(self, view: VariogramView | None) -> None:
        """What was chosen automatically is named where the user could choose it."""
        automatic = tr("Automatic")
        is_automatic = not (self._editors[keys.MODEL].state() or self._editors[keys.VARIOGRAM].state())
        self._editors[keys.MODEL].box.setItemText(
            0, f"{automatic}: {_title(view.variogram)}" if view and is_automatic else automatic
        )
        found = (view.empirical.cutoff, view.empirical.lag_width) if view else (None, None)
        for name, value in zip((keys.CUTOFF, keys.LAG_WIDTH), found):
            self._editors[name].line.setPlaceholderText(automatic if value is None else f"{automatic}: {value:.4g}")

    def _with_units(self, name: str) -> str:
        return f"{name} ({self.view.space.units})" if self.view else name

    def _draw_cloud(self, _: Any) -> None:
        if self.view:
            axes = self.cloud.axes_in(margins=(52, 36, 10, 6))
            drawing.draw_cloud(axes, self.view.empirical)
            plots.label(axes, self._with_units(tr("Distance")), tr("Semivariance"))

    def _draw_surface(self, _: Any) -> None:
        if self.view and self.variogram:
            axes = self.surface.axes_in(margins=(52, 36, 44, 6))
            drawing.draw_surface(axes, self.view.empirical, self.variogram)
            plots.label(axes, self._with_units(tr("Lag east")), self._with_units(tr("Lag north")))

    def _plot_curve(self) -> None:
        self._axes = self._background = None
        self.curve.plot(self._draw_curve if self.view else None)

    def _draw_curve(self, _: Any) -> None:
        if self.view is None:
            return
        empirical, self._axes = self.view.empirical, self.curve.axes_in(margins=(56, 38, 10, 14))
        bins = (
            empirical.directions.get(DIRECTIONS[self.direction.currentIndex() - 1])
            if self.direction.currentIndex()
            else None
        )
        drawing.draw_bins(self._axes, bins or empirical.bins, empirical.cutoff, text_colour=self.curve.ink)
        plots.label(self._axes, self._with_units(tr("Distance")), tr("Semivariance"))
        (self._line,) = self._axes.plot([], [], color=plots.RED, animated=True)
        (self._across,) = self._axes.plot([], [], "--", color=plots.RED, linewidth=1, animated=True)
        (self._handles,) = self._axes.plot([], [], "s", color=plots.ORANGE, markersize=8, animated=True, clip_on=False)
        self._axes.set_ylim(0, max(self._axes.get_ylim()[1], 1.15 * self.handles()[:, 1].max()))

    def _legend(self, view: VariogramView, variogram: Variogram) -> Any:
        """Names the dots, each curve and the handles."""
        model, azimuth, main = _title(variogram), self._azimuth(variogram), variogram.main_structure
        entries = {self._axes.collections[0]: tr("Measured, with the number of pairs"), self._line: model}
        if variogram.is_anisotropic:
            entries[self._line] = tr("{model}, along {azimuth}°").format(model=model, azimuth=round(azimuth % 180))
        if self._across.get_visible():
            entries[self._across] = tr("Across that direction")
        entries[self._handles] = tr("Drag: nugget and sill")
        if main is not None and variogram.is_bounded:
            effective_range = view.space.length(main.effective_range, 3)
            entries[self._handles] = tr("Drag: nugget; effective range {range}").format(range=effective_range)
            if main.effective_range > _LAST_HANDLE * view.empirical.cutoff:
                entries[self._handles] += " →"
        legend = self._axes.legend(
            entries, entries.values(), loc="lower right", fontsize=7, frameon=False, markerscale=0.7
        )
        for text in legend.get_texts():
            text.set_color(self.curve.ink)
        legend.set_animated(True)
        return legend

    def _azimuth(self, variogram: Variogram) -> float:
        position = self.direction.currentIndex()
        return DIRECTIONS[position - 1] if position else drawing.major_azimuth(variogram)

    def handles(self) -> np.ndarray:
        """The nugget's, and one on the curve: at the effective range or, if that is off the plot, near its edge."""
        if self.view is None or self.variogram is None:
            return np.empty((0, 2))
        main, effective_range = self.variogram.main_structure, _LAST_HANDLE * self.view.empirical.cutoff
        effective_range = min(effective_range, main.effective_range) if main else effective_range / 2
        return np.array(
            [
                [0.0, self.variogram.nugget],
                [
                    effective_range,
                    self.variogram.semivariance(np.array([effective_range]), self._azimuth(self.variogram))[0],
                ],
            ]
        )

    def _on_drawn(self) -> None:
        if self._axes is not None:
            self._background = self.curve.surface.copy_from_bbox(self.curve.surface.figure.bbox)
            self._draw_model()

    def _draw_model(self, handles: np.ndarray | None = None) -> None:
        if self.view is None or self.variogram is None:
            return
        cutoff, azimuth = self.view.empirical.cutoff, self._azimuth(self.variogram)
        self._line.set_data(*drawing.curve(self.variogram, cutoff, azimuth))
        self._across.set_data(*drawing.curve(self.variogram, cutoff, azimuth + 90))
        self._across.set_visible(self.variogram.is_anisotropic and not self.direction.currentIndex())
        self._handles.set_data(*(self.handles() if handles is None else handles).T)
        for artist in (self._line, self._across, self._handles, self._legend(self.view, self.variogram)):
            self._axes.draw_artist(artist)

    def _change(self, start: Variogram, handles: np.ndarray | None = None, **changes: float) -> None:
        """Only the curve is repainted, so that it follows the pointer at once."""
        try:
            changed = adjusted(start, self.view.empirical.cutoff if self.view else 1.0, **changes)
        except GeostatError:
            return  # Half-typed, or dragged out of range.
        self.variogram = Variogram.parse(changed.rounded(8))
        if self._background is not None:
            self.curve.surface.restore_region(self._background)
            self._draw_model(handles)
            self.curve.surface.update()
        self._show_numbers()
        self.edited.emit(str(self.variogram))

    def _show_numbers(self) -> None:
        main = self.variogram.main_structure if self.variogram else None
        for name, line in self.numbers.items():
            line.setEnabled(self.variogram is not None)
            value = getattr(self.variogram if name == "nugget" else main, name, None)
            if line is not self.sender() and not (line.hasFocus() and line.isModified()):
                line.show_number(value, digits=4)

    def _on_typed(self) -> None:
        name, line = next(item for item in self.numbers.items() if item[1] is self.sender())
        number = line.number()
        if self.variogram is None or number is None:
            return
        # Each keystroke changes the variogram from before the typing: "0", on the way to "0.16", removes the structure.
        start = self.variogram
        if self._typing is not None and self._typing.name == name and self._typing.result == self.variogram:
            start = self._typing.start
        self._change(start, None, **{name: number})
        self._typing = _Typing(name, start, self.variogram)

    def _on_refit(self) -> None:
        for line in self.numbers.values():
            line.setModified(False)
        self.edited.emit("")

    def _on_press(self, event: Any) -> None:
        handles = self.handles()
        handle = None if self._axes is None else nearest_marker(self._axes, event, *handles.T)
        if handle is not None and self.variogram:
            self._drag = handle, self.variogram, handles

    def _on_move(self, event: Any) -> None:
        if self._drag is None or self.view is None:
            return
        (handle, start, handles), cutoff = self._drag, self.view.empirical.cutoff
        x, y = self._axes.transData.inverted().transform((event.x, event.y)).tolist()
        main, (effective_range, height) = start.main_structure, handles[1].tolist()
        if handle == 0:
            self._change(start, nugget=max(y, 0.0))
            return
        x, y = min(max(x, cutoff / 100), cutoff), max(y, start.nugget + height / 100)
        if main is None:
            self._change(start, sill=y - start.nugget, range=x / 3)
        else:
            sill = main.sill * (y - start.nugget) / (height - start.nugget)
            self._change(
                start,
                np.array([handles[0], [x, y]]),
                sill=sill,
                range=main.range * (1 if main.model == "Pow" else x / effective_range),
            )

    def _on_release(self, _: Any) -> None:
        if self._drag is not None and self.variogram:
            self._drag = None
            self._change(self.variogram)

    def _on_cloud_press(self, event: Any) -> None:
        if self.view is None or event.inaxes is None:
            return
        cloud = self.view.empirical.cloud
        pair = nearest_marker(event.inaxes, event, cloud.distance, cloud.gamma)
        if pair is not None:
            self.picked.emit(self.view.ids[[cloud.first[pair], cloud.second[pair]]].tolist())
