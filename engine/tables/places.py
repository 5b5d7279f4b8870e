"""Joining a table of results to a table of the places that they name."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from itertools import product

import numpy as np

from ..reading.guesses import Guess
from ..reading.names import free_name, words
from ..runtime import GeostatError, listing, notice, plural, require, tr, warning
from .axes import axis_of
from .model import Column, Table, quoted


def join(results: Table, places: Table, xy: np.ndarray) -> np.ndarray:
    """Add the places' columns to the results, and return each result's x and y, NaN if its place is not listed."""
    own, theirs = _shared(results, places)
    exact = _rows_by_name(results, places, theirs, set(map(loose, set(own.cells))), xy)
    spellings = Counter(map(loose, exact))
    alike = {loose(name): row for name, row in exact.items() if spellings[loose(name)] == 1}
    found = {name: exact.get(name, alike.get(loose(name))) for name in dict.fromkeys(own.cells)}
    rows = [found[name] for name in own.cells]
    for column in places.columns:
        if column is not theirs:
            name = free_name(column.name, results.names)
            cells = ["" if row is None else column.cells[row] for row in rows]
            values = [None if row is None else column.values[row] for row in rows]
            results.columns.append(replace(column, name=name, cells=cells, values=values))

    text = tr("Places were taken from '{places}', by '{column}'.").format(places=places.name, column=own.name)
    respelt = {name: theirs.cells[row] for name, row in found.items() if row is not None and name not in exact}
    if respelt:
        names = listing(tr("{name} as {place}").format(name=name, place=place) for name, place in respelt.items())
        text += " " + tr("Matched despite their spelling: {names}.").format(names=names)
    used = set(found.values())
    if unused := [name for name, row in exact.items() if row not in used]:
        text += " " + tr("Places with no results: {names}.").format(names=quoted(unused))
    results.note(notice("places-joined", text))
    if unmatched := [name for name, row in found.items() if row is None]:
        text = tr(
            "'{places}' does not list {names}. That leaves {rows} with no geometry, and so out of maps. Add those "
            "places, or correct their names."
        ).format(places=places.name, names=quoted(unmatched, 30), rows=plural(rows.count(None), "row", "rows"))
        results.note(warning("places-unmatched", text))
    return np.vstack([xy, [np.nan, np.nan]])[[-1 if row is None else row for row in rows]]


def loose(name: str) -> str:
    """MW-1, mw 1 and MW01 are alike, but MW1-1 is not MW11."""
    return re.sub(r"(?<=[^\W\d])[ _-]{0,9}(0{1,9}(?=\d))?|[ _-]{1,9}(?=[^\W\d])", "", name.casefold())


def _rows_by_name(results: Table, places: Table, names: Column, used: set[str], xy: np.ndarray) -> dict[str, int]:
    """A name with two places is an error only if a result needs it."""
    rows: dict[str, int] = {}
    for row, name in enumerate(names.cells):
        first = rows.setdefault(name, row) if name else row
        if first == row or np.array_equal(xy[first], xy[row], equal_nan=True):
            continue
        text = tr("'{places}' gives '{name}' two places, in rows {first} and {second}.")
        text = text.format(places=places.name, name=name, first=places.numbers[first], second=places.numbers[row])
        require(loose(name) not in used, text + " " + tr("Remove one, or rename it."))
        results.note(notice("places-joined", text + " " + tr("No result is from there.")))
    return rows


def _shared(results: Table, places: Table) -> tuple[Column, Column]:
    """The two columns in which the most names are matched. Their titles must be the same, or the user is asked."""
    theirs = {"".join(words(column.name)): column for column in places.columns if not axis_of(column.name)}
    pairs = [(column, theirs[key]) for column in results.columns if (key := "".join(words(column.name))) in theirs]
    (own, other), count = _best_matched(pairs) if pairs else ((results.columns[0], places.columns[0]), 0)
    if count:
        return own, other
    texts = [[column for column in table.columns if column.kind is not float][:10] for table in (results, places)]
    found, count = _best_matched(list(product(texts[0], texts[1]))) if all(texts) else ((own, other), 0)
    tables = {"results": results.name, "places": places.name}
    if count > len(set(found[0].cells)) / 2:
        claim = tr("'{column}' of '{results}' and '{other}' of '{places}' name the same places")
        claim = claim.format(column=found[0].name, other=found[1].name, **tables)
        if results.guesses.settle(Guess("join", claim, False, True, "places-joined", must_be_settled=True)):
            return found
    text = tr(
        "'{results}' and '{places}' share no column to join them on. The first has {first}; the second has {second}. "
        "Give the column of place names the same title in both."
    )
    require(pairs, text.format(first=quoted(results.names), second=quoted(places.names), **tables))
    text = tr(
        "No name in '{column}' is in both tables: '{results}' has {first}, and '{places}' has {second}. Check that "
        "the files belong together."
    ).format(column=own.name, first=quoted(own.cells[:3]), second=quoted(other.cells[:3]), **tables)
    raise GeostatError(text)


def _best_matched(pairs: list[tuple[Column, Column]]) -> tuple[tuple[Column, Column], int]:
    names = {id(column): set(map(loose, set(column.cells))) - {""} for pair in pairs for column in pair}
    matched = [len(names[id(own)] & names[id(other)]) for own, other in pairs]
    # A row number can match as often as a name does, so text comes first.
    return max(zip(pairs, matched), key=lambda item: (item[0][1].kind is str and item[1] >= max(matched) / 2, item[1]))
