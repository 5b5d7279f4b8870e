"""The left side of the workbench: the method, the data that all methods share, and each method's own settings."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QTabWidget, QVBoxLayout, QWidget

from ..algorithms import keys
from ..algorithms.base import Algorithm
from ..algorithms.forms import kriging
from ..algorithms.text import tr
from .canvas import Canvas
from .editors import Editor
from .forms import Form, plain_label, scrolling
from .methods import DEFAULT_METHOD, METHODS, algorithm_named
from .variogram_editor import BESIDE_THE_PLOT

_COVARIATES = (keys.COVARIATES, keys.CATEGORICAL, keys.COVARIATE_FIELDS)
_OBSERVATIONS = (keys.LEAVE_OUT, keys.NON_DETECTS, keys.DETECTION_LIMIT, keys.CENSORED_FIELD, keys.ERROR_FIELD)
# What tells the rows of one place apart.
_LEVELS = (keys.GROUP_FIELD, keys.FIELDS, keys.DEPTH_FIELD, keys.BOTTOM_FIELD)
# Data that only some methods take, each with one of them.
_OWNERS: dict[str, str] = {
    keys.GROUP_FIELD: "mapseries",
    keys.FIELDS: "mapseries",
    keys.DEPTH_FIELD: "kriging3d",
    keys.BOTTOM_FIELD: "kriging3d",
    keys.BARRIERS: "barrierkriging",
    keys.MASK_IS_BARRIER: "automaticmap",
}
_DATA = (
    keys.INPUT,
    keys.FIELD,
    *_LEVELS,
    keys.BARRIERS,
    keys.TRANSFORM,
    *_COVARIATES,
    keys.MASK,
    keys.TRIM,
    keys.CELL_SIZE,
)
_MORE_DATA = (
    keys.MASK_IS_BARRIER,
    keys.EXTENT,
    keys.TEMPLATE,
    keys.TARGET_CRS,
    keys.TRANSFORM_OFFSET,
    keys.DUPLICATES,
    *_OBSERVATIONS,
)
_SUBJECT = (keys.INPUT, keys.FIELD, *_LEVELS, keys.MASK)
_ASK_FOR_A_REFIT = (keys.MODEL, keys.SECOND_MODEL, keys.FIT_METHOD, keys.ANISOTROPY, keys.NUGGET, keys.TRACKS)


class SettingsPanel(QWidget):
    """The choice of method over the Data, Method and Outputs tabs. `changed` asks for a new preview."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.algorithms = {name: algorithm_named(name) for name in METHODS}
        self.method_box = QComboBox()
        self.method_box.setAccessibleName(tr("Method"))
        for name, algorithm in self.algorithms.items():
            self.method_box.addItem(algorithm.displayName(), name)
        fullest = self.algorithms["regressionkriging"]
        owners = {name: self.algorithms[method] for name, method in _OWNERS.items()}
        data = (owners.get(name, fullest).parameterDefinition(name) for name in (*_DATA, *_MORE_DATA))
        self.data = Form(data, plain=_DATA)
        names = [definition.name() for definition in kriging.variogram()]
        self.variogram = Form(map(fullest.parameterDefinition, names), elsewhere=BESIDE_THE_PLOT, title=tr("Variogram"))
        self.histogram, self.grid_label, self._about = Canvas(130), plain_label(), plain_label()
        self.histogram.setMaximumHeight(170)
        self._own: dict[str, tuple[Form, Form]] = {}
        self._stored: dict[str, Any] = {}
        # The id of the layer whose settings are shown, and the settings of those that were shown before.
        self._layer_id, self._of_other_layers = "", dict[str, Any]()
        self._pages = QWidget(), QWidget()
        for page in self._pages:
            QVBoxLayout(page).setContentsMargins(0, 0, 0, 0)
        self.tabs = QTabWidget()
        self.tabs.addTab(scrolling(self.data, self.grid_label, self.histogram), tr("Data"))
        self.tabs.addTab(scrolling(self._about, self._pages[0], self.variogram), tr("Method"))
        self.tabs.addTab(scrolling(self._pages[1]), tr("Outputs"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.method_box)
        layout.addWidget(self.tabs)

        self._is_restoring, self._described = False, ""
        self.method_box.currentIndexChanged.connect(self._show_method)
        self.data.changed.connect(self._on_change)
        self.variogram.changed.connect(self._on_change)
        self._show_method()
        self._on_change(keys.INPUT)

    @property
    def method(self) -> str:
        """The chosen algorithm's name, one of `METHODS`."""
        return str(self.method_box.currentData())

    @property
    def algorithm(self) -> Algorithm:
        """The panel's own instance of the chosen algorithm."""
        return self.algorithms[self.method]

    def choose(self, method: str) -> None:
        """Switch to the method of this name, one of `METHODS`."""
        self.method_box.setCurrentIndex(METHODS.index(method))

    def editors(self) -> dict[str, Editor]:
        """Those of the current method."""
        every = {
            name: editor
            for form in (self.data, self.variogram, *self._own[self.method])
            for name, editor in form.editors.items()
        }
        return {name: editor for name, editor in every.items() if self.algorithm.parameterDefinition(name) is not None}

    def parameters(self) -> dict[str, Any]:
        """Without those left at their defaults."""
        values = {name: (editor.value(), editor.default) for name, editor in self.editors().items()}
        return {name: value for name, (value, default) in values.items() if value is not None and value != default}

    @property
    def uses_variogram(self) -> bool:
        """Whether the method needs a variogram as it is set: not OLS, nor a forest without kriged residuals."""
        state = {name: editor.state() for name, editor in self.editors().items()}
        return (
            keys.MODEL in state and bool(state.get(keys.ESTIMATION, 1)) and bool(state.get(keys.KRIGE_RESIDUALS, True))
        )

    def fingerprint(self, names: tuple[str, ...] = (*_DATA, *_MORE_DATA, keys.TASK, keys.DATE_ORDER)) -> str:
        """Equal for equal settings and unchanged features."""
        chosen = [(name, editor) for name, editor in self.editors().items() if name in names and editor.state()]
        return json.dumps([(name, editor.state(), getattr(editor, "revision", 0)) for name, editor in chosen])

    def subject(self) -> str:
        """Equal for runs that are tries at one map: by the same method, of the same variable and the same points."""
        return f"{self.method} {json.dumps([self.data.editors[name].state() for name in _SUBJECT])}"

    def _show_method(self) -> None:
        if self.method not in self._own:
            shared = {*self.data.editors, *self.variogram.editors}
            # Their variograms, and a series' automatic transform, would mean nothing to another method.
            shared -= {keys.VARIOGRAM} if self.method in _OWNERS.values() else set()
            shared -= {keys.TRANSFORM} if self.method == "mapseries" else set()
            own = [item for item in self.algorithm.parameterDefinitions() if item.name() not in shared]
            plain = (keys.FORMULA, keys.DEGREE, keys.NEIGHBOURS, keys.VALIDATION, keys.TREES, keys.ZONES, keys.SHARING)
            forms = (
                Form((item for item in own if not item.isDestination()), plain),
                Form(item for item in own if item.isDestination()),
            )
            self._own[self.method] = forms
            for page, form in zip(self._pages, forms):
                form.restore(self._stored.get(self.method) or {})
                form.changed.connect(self._on_change)
                page.layout().addWidget(form)
        for name, forms in self._own.items():
            for form in forms:
                form.setVisible(name == self.method)
        self._about.setText(" ".join(self.algorithm.about()))
        self.data.show_only(self.editors())
        # Greyed out, a transform would look like the one that the method had chosen.
        for name in (keys.TRANSFORM, keys.TRANSFORM_OFFSET, *_OWNERS):
            self.data.show_row(name, self.editors().get(name) is self.data.editors[name])
        self._on_change("")

    def _follow_layer(self) -> None:
        """Another layer has settings of its own: a mask or a transform that suited the last one would spoil its map."""
        source, was_restoring = self.data.editors[keys.INPUT], self._is_restoring
        before, self._layer_id = self._layer_id, "" if source.layer() is None else source.layer().id()
        is_switch = bool(before) and before != self._layer_id and not was_restoring
        if is_switch:
            self._of_other_layers[before] = self._settings()
        self._is_restoring = True
        for follower in (keys.FIELD, keys.COVARIATE_FIELDS, keys.CENSORED_FIELD, keys.ERROR_FIELD, *_LEVELS):
            self.data.editors[follower].follow(source.layer())
        if is_switch:
            own = self._of_other_layers.pop(self._layer_id, {})
            self._show_settings({**own, "shared": {**own.get("shared", {}), keys.INPUT: source.state()}})
        self._is_restoring = was_restoring

    def _on_change(self, name: str) -> None:
        if name == keys.INPUT:
            self._follow_layer()
        if name == keys.ZONES and not self._is_restoring and keys.ZONES in (editors := self.editors()):
            editors[keys.OUTPUT_ZONES].wanted.setChecked(editors[keys.ZONES].layer() is not None)
        self.variogram.setVisible(self.uses_variogram)
        # A variogram describes one variable, scale and trend. Kept beyond them, it would give a wrong map.
        subject = (
            keys.FIELD,
            keys.TRANSFORM,
            keys.TRANSFORM_OFFSET,
            *_COVARIATES,
            *_OBSERVATIONS,
            keys.FORMULA,
            keys.DEGREE,
            keys.KRIGE_RESIDUALS,
        )
        described = f"{(self.data.editors[keys.INPUT].state() or {}).get('layer')} {self.fingerprint(subject)}"
        is_outdated = name in _ASK_FOR_A_REFIT or (self.uses_variogram and described != self._described)
        self._described = described if self.uses_variogram else self._described
        if not self._is_restoring:
            if is_outdated and name != keys.VARIOGRAM:
                self.variogram.editors[keys.VARIOGRAM].restore(None)
            self.changed.emit()

    def _settings(self) -> dict[str, Any]:
        own = {name: {**settings.state(), **outputs.state()} for name, (settings, outputs) in self._own.items()}
        return {"shared": {**self.data.state(), **self.variogram.state()}, "methods": {**self._stored, **own}}

    def _show_settings(self, settings: dict[str, Any]) -> None:
        self._stored = dict(settings.get("methods") or {})
        for form in (self.data, self.variogram):
            form.restore(settings.get("shared") or {})
        for name, forms in self._own.items():
            for form in forms:
                form.restore(self._stored.get(name) or {})

    def state(self) -> dict[str, Any]:
        """Return, for JSON, the chosen method, the shared settings, every method's own, and any other layers'."""
        others = {key: own for key, own in self._of_other_layers.items() if QgsProject.instance().mapLayer(key)}
        return {"method": self.method, **self._settings(), **({"layers": others} if others else {})}

    def restore(self, state: dict[str, Any]) -> None:
        """Show what `state` gave, and emit `changed` once. With no known method, the default is chosen."""
        self._is_restoring, self._of_other_layers = True, dict(state.get("layers") or {})
        self._show_settings(state)
        saved = (state.get("shared") or {}).get(keys.INPUT)
        if isinstance(saved, dict) and saved.get("layer") != self._layer_id:
            self._show_settings({})  # They were those of a layer that has gone.
        self.choose(state["method"] if state.get("method") in METHODS else DEFAULT_METHOD)
        self._is_restoring = False
        self.changed.emit()
