"""Joining a table of results to a table of the places that they name."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from ..runtime.errors import GeostatError, require
from ..runtime.findings import listing, notice, plural, warning
from .axes import axis_of
from .model import Column, Table, free_name, quoted, words


def join(results: Table, places: Table, xy: np.ndarray) -> np.ndarray:
    """Add the places' columns to the results, and return each result's x and y, NaN if its place is not listed."""
    own, theirs = _shared(results, places)
    exact: dict[str, int] = {}
    for row, name in enumerate(theirs.cells):
        first = exact.setdefault(name, row) if name else row
        if not np.array_equal(xy[first], xy[row], equal_nan=True):
            raise GeostatError(
                f"'{places.name}' gives '{name}' two places, in rows {places.numbers[first]} and "
                f"{places.numbers[row]}. Remove one, or rename it."
            )
    spellings = Counter(map(_loose, exact))
    loose = {_loose(name): row for name, row in exact.items() if spellings[_loose(name)] == 1}
    found = {name: exact.get(name, loose.get(_loose(name))) for name in dict.fromkeys(own.cells)}
    rows = [found[name] for name in own.cells]
    for column in places.columns:
        if column is not theirs:
            name = free_name(column.name, results.names)
            cells = ["" if row is None else column.cells[row] for row in rows]
            values = [None if row is None else column.values[row] for row in rows]
            results.columns.append(replace(column, name=name, cells=cells, values=values))

    text = f"Places were taken from '{places.name}', by '{own.name}'."
    respelt = {name: theirs.cells[row] for name, row in found.items() if row is not None and name not in exact}
    if respelt:
        text += f" Matched despite their spelling: {listing(f'{a} as {b}' for a, b in respelt.items())}."
    used = set(found.values())
    if unused := [name for name, row in exact.items() if row not in used]:
        text += f" Places with no results: {quoted(unused)}."
    results.findings += [*places.findings, notice("places-joined", text)]
    if unmatched := [name for name, row in found.items() if row is None]:
        text = (
            f"'{places.name}' does not list {quoted(unmatched, 30)}. That leaves {plural(rows.count(None), 'row')} "
            "with no geometry, and so out of maps. Add those places, or correct their names."
        )
        results.findings.append(warning("places-unmatched", text))
    return np.vstack([xy, [np.nan, np.nan]])[[-1 if row is None else row for row in rows]]


def _loose(name: str) -> str:
    """MW-1, mw 1 and MW1 are alike, but MW1-1 is not MW11."""
    return re.sub(r"(?<=[^\W\d])[ _-]{1,9}|[ _-]{1,9}(?=[^\W\d])", "", name.casefold())


def _shared(results: Table, places: Table) -> tuple[Column, Column]:
    """Of the columns with one name in both tables, that in which the most names are matched."""
    theirs = {"".join(words(column.name)): column for column in places.columns if not axis_of(column.name)}
    pairs = [(column, theirs[key]) for column in results.columns if (key := "".join(words(column.name))) in theirs]
    require(
        pairs,
        f"'{results.name}' and '{places.name}' share no column to join them on. The first has {quoted(results.names)}; "
        f"the second has {quoted(places.names)}. Give the column of place names the same title in both.",
    )
    matched = [len(set(map(_loose, set(a.cells))) & set(map(_loose, b.cells)) - {""}) for a, b in pairs]
    # A row number can match as often as a name does, so text comes first.
    (own, other), count = max(
        zip(pairs, matched), key=lambda item: (item[0][1].kind is str and item[1] >= max(matched) / 2, item[1])
    )
    require(
        count,
        f"No name in '{own.name}' is in both tables: '{results.name}' has {quoted(own.cells[:3])}, and "
        f"'{places.name}' has {quoted(other.cells[:3])}. Check that the files belong together.",
    )
    return own, other
