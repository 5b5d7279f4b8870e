"""A table with a column for each station, made into one with a row for each reading."""

from __future__ import annotations

from ..reading.guesses import Guess
from ..reading.names import free_name
from ..runtime import tr
from . import limits
from .model import Column, Table
from .places import loose


def lengthen(results: Table, places: Table) -> None:
    """If the titles of `results` are the names of `places`, put those columns one under another. Neither has types."""
    titles = {loose(column.name) for column in results.columns}
    names = max(places.columns, key=lambda column: len(titles.intersection(map(loose, set(column.cells)))))
    listed = set(map(loose, set(names.cells)))
    first = next((index for index, column in enumerate(results.columns) if loose(column.name) in listed), 0)
    # A station that the places lack is a station all the same, and is reported by the join.
    kept, stations = results.columns[:first], results.columns[first:]
    count = sum(loose(column.name) in listed for column in stations)
    if count < 2 or loose(names.name) in titles:
        return
    claim = tr("each column of '{results}' from '{station}' on is a place, and its cells become rows")
    claim = claim.format(results=results.name, station=stations[0].name)
    if not results.guesses.settle(Guess("stations", claim, True, count > len(stations) / 2, must_be_settled=True)):
        return
    rows = len(results.numbers) * len(stations)
    limits.check_size(results.name, rows=rows, cells=rows * (first + len(places.columns)))
    for column in kept:
        column.cells = [cell for cell in column.cells for _ in stations]
    values = [cell for row in zip(*(column.cells for column in stations)) for cell in row]
    results.columns = [*kept, Column(names.name, [column.name for column in stations] * len(results.numbers))]
    results.numbers = [number for number in results.numbers for _ in stations]
    results.columns.append(Column(free_name("value", results.names), values))
