"""Getting a run's outputs to their destinations: checked before the work, and put in place together after it."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from ...engine.mapping.staging import Staging
from ...engine.runtime import Finding, require
from .. import keys
from ..destinations import Destination, being_edited
from ..given import Given
from ..key_types import Output
from ..layers import VectorInput
from ..text import tr
from . import presenting, vectors
from .main_thread import on_main_thread
from .reloading import released
from .vector_files import fill_and_close, rehearse, write_file

# How long to wait for the main thread when a layer is known to show a destination, and when one only might.
_LONG_WAIT_SECONDS, _SHORT_WAIT_SECONDS = 20.0, 0.5


class Delivery:
    """`written` has, for each output that has been delivered, what the run returns for it."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, given: Given, context: QgsProcessingContext, staging: Staging
    ) -> None:
        self._algorithm, self._given, self._context, self._staging = algorithm, given, context, staging
        self.written: dict[str, str] = {}
        self._looks: dict[Output, presenting.Look] = {}
        self._last_steps: list[Callable[[], None]] = []
        tables_first = sorted(given.destinations.items(), key=lambda item: not item[1].table)
        for name, destination in tables_first:
            self._require_no_input(destination)
            if destination.path:
                staging.reserve(destination.path, destination.kind, destination.table)
            if destination.path and destination.kind == "vector" and not destination.table:
                points = None if given.file_inputs else given.get(keys.INPUT)
                has_crs = not given.get(keys.LOCAL_GRID) and all(item.crs for item in given.raster_inputs[:1])
                trial = partial(rehearse, destination.path, self._definition(name).dataType(), points, has_crs)
                staging.rehearse(destination.path, trial)

    def _definition(self, output: Output) -> QgsProcessingParameterDefinition:
        return self._algorithm.parameterDefinition(output)

    def _require_no_input(self, destination: Destination) -> None:
        """For tables. `Staging` guards whole files."""
        for layer in self._given.vector_inputs:
            if destination.table:
                is_input = any(destination.is_source_of(*place) for place in layer.tables)
            else:
                is_input = not destination.path and not destination.is_in_memory and _is_same(destination.text, layer)
            text = tr(
                "An output is set to the table of '{layer}', which is also an input, and inputs are never changed. "
                "Choose another name."
            ).format(layer=layer.name)
            require(not is_input, text)

    def add_beside(self, output: Output, like: Output) -> bool:
        """Gives a raster that was not asked for a temporary file, if the output `like` it is to be loaded."""
        booking = self._given.destinations[like].to_load
        if booking is None:
            return False
        path = QgsProcessingUtils.generateTempFilename(f"{output}.tif")
        to_load = QgsProcessingContext.LayerDetails(self._definition(output).description(), booking.project, output)
        self._given.destinations[output] = Destination(path, "raster", path, to_load=to_load)
        self._staging.reserve(path)
        return True

    def add_raster(self, output: Output, look: presenting.Look) -> None:
        """For a raster that has been written to its staged path."""
        self._book(output, self._given.destinations[output].text, look)

    def add_features(self, output: Output, features: vectors.Features, look: presenting.Look) -> list[Finding]:
        """Writes the features to their staged path or scratch layer; or, for a server, at the end of the run."""
        destination, findings = self._given.destinations[output], []
        if destination.path:
            staged = self._staging.staged(destination.path, destination.table)
            findings = write_file(staged, features, destination.text, destination.geometry_column)
            self._book(output, destination.text, look)
        elif destination.is_in_memory:
            self._fill_sink(output, features, look)
        else:
            self._last_steps.append(partial(self._fill_sink, output, features, look))
        return findings

    def _fill_sink(self, output: Output, features: vectors.Features, look: presenting.Look) -> None:
        label = self._definition(output).description()
        sink, identifier = self._algorithm.parameterAsSink(
            self._given.parameters, output, self._context, features.fields, features.wkb_type, features.crs
        )
        text = tr("The output '{label}' cannot be created. Choose another place.").format(label=label)
        require(sink is not None, text)
        fill_and_close(sink, features, f"'{label}'")
        if self._given.destinations[output].is_in_memory and not features.crs.isValid():
            # QGIS 3.22 labels a scratch layer that has no CRS as longitude and latitude.
            self._context.getMapLayer(identifier).setCrs(features.crs)
        self._book(output, identifier, look)

    def _book(self, output: Output, identifier: str, look: presenting.Look) -> None:
        self.written[output], self._looks[output] = identifier, look
        if to_load := self._given.destinations[output].to_load:
            self._context.addLayerToLoadOnCompletion(identifier, to_load)
        presenting.present(self._context, identifier, self._definition(output).description(), look)

    def finish(self) -> None:
        """Puts everything in place, and has the layers on replaced files show the new contents."""
        for step in self._last_steps:
            step()
        may_be_shown = any(os.path.exists(self._given.destinations[output].path) for output in self._looks)
        patience = _LONG_WAIT_SECONDS if self._given.shown_files else _SHORT_WAIT_SECONDS
        if not ((may_be_shown or self._given.shown_files) and on_main_thread(self._commit_under_layers, patience)):
            self._staging.commit()

    def _commit_under_layers(self) -> None:
        project = self._context.project() or QgsProject.instance()
        stale = [
            (layer, look)
            for output, look in self._looks.items()
            for layer in self._given.destinations[output].layers_showing(project)
        ]
        edited = [layer.name() for layer, _ in stale if layer.isEditable()]
        if edited:
            self._staging.give_up(being_edited(edited[0]))
        with released([layer for layer, _ in stale]):
            self._staging.commit()
        for layer, look in stale:
            look.refresh(layer)


def _is_same(sink: str, layer: VectorInput) -> bool:
    """Whether a sink that QGIS will create, such as postgres://dbname='farm' table="soil", is this input layer."""
    ours, theirs = QgsDataSourceUri(sink.partition(":")[2].removeprefix("//")), QgsDataSourceUri(layer.uri)
    if layer.path:
        return os.path.realpath(layer.path) in map(os.path.realpath, (ours.database(), sink.partition("|")[0]))
    places = [(uri.database(), uri.schema() or "public", uri.table()) for uri in (ours, theirs)]
    return sink == layer.uri or (bool(ours.table()) and places[0] == places[1])
