"""Which outputs of a run would replace something other than an earlier try at the same map."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from itertools import count
from pathlib import Path

from ..algorithms.destinations import Destination
from ..algorithms.key_types import Output
from ..engine.mapping.containers import DATABASES, vector_layers
from . import storage


def endangered(destinations: Mapping[Output, Destination], subject: str) -> dict[Output, Destination]:
    """Those that exist, unless the workbench wrote them for this `subject` and they have not changed since."""
    written = storage.load_written()
    return {
        output: destination
        for output, destination in destinations.items()
        if _exists(destination) and written.get(destination.text) != _stamp(output, destination, subject)
    }


def remember(destinations: Mapping[Output, Destination], subject: str) -> None:
    """Note in the project what a finished run has put in these files."""
    stamps = {own.text: _stamp(output, own, subject) for output, own in destinations.items() if _exists(own)}
    if stamps:
        storage.save_written({**storage.load_written(), **stamps})


def free_names(destinations: Mapping[Output, Destination]) -> dict[Output, str]:
    """The destinations with the first number that leaves all of them free, such as zinc_2.tif."""
    tries = ({output: _numbered(own, number) for output, own in destinations.items()} for number in count(2))
    free = next(numbered for numbered in tries if not any(map(_exists, numbered.values())))
    return {output: destination.text for output, destination in free.items()}


def _numbered(destination: Destination, number: int) -> Destination:
    if destination.table:
        table = f"{destination.table}_{number}"
        return replace(destination, table=table, text=f"{destination.path}|layername={table}")
    stem, extension = os.path.splitext(destination.path)
    return replace(destination, path=f"{stem}_{number}{extension}", text=f"{stem}_{number}{extension}")


def _exists(destination: Destination) -> bool:
    if not destination.path or not os.path.exists(destination.path):
        return False
    return not destination.table or destination.table.lower() in map(str.lower, vector_layers(Path(destination.path)))


def _stamp(output: Output, destination: Destination, subject: str) -> str:
    """A database's time says nothing, since opening it or writing another table changes that."""
    is_database = Path(destination.path).suffix.lower() in DATABASES
    return f"{output} {subject} {0 if is_database else os.stat(destination.path).st_mtime_ns}"
