"""Tables that do not lie as usual: turned on their side, or two beside or under each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from ..reading.guesses import Guess, Guesses
from ..reading.numbers import is_number
from ..reading.results import is_flag
from ..runtime import tr
from . import limits
from .axes import named_pairs, place_columns
from .headers import ROWS_SEARCHED, is_value
from .model import Sheet, cell_at, filled

_ROWS_COMPARED = 2000


def upright(sheet: Sheet, guesses: Guesses) -> Sheet:
    """The sheet with its columns as rows, if each sample is a column."""
    rows = sheet.rows
    if len(rows) > limits.COLUMNS or any(named_pairs(row) for row in rows[:ROWS_SEARCHED]):
        return sheet
    places = [rows[index] for index in place_columns([row[0] for row in rows])[:2]]
    if not places or min(map(filled, places)) < 3:
        return sheet
    are_places = all(sum(any(map(str.isdigit, cell)) for cell in row) > filled(row) / 2 for row in places)
    claim = tr("each sample of '{sheet}' is a column").format(sheet=sheet.name)
    if not are_places or not guesses.settle(Guess("transposed", claim, True, True)):
        return sheet
    kept, turned = [row for row in rows if filled(row) > 1], replace(sheet, rows=[], numbers=[], separator="")
    for position in range(max(map(len, kept))):
        turned.add([cell_at(row, position) for row in kept], position + 1)
    return turned


def first_table_end(
    rows: list[list[str]], numbers: list[int], header: list[str], places: Sequence[int], guesses: Guesses
) -> int:
    """How many of the rows belong to this `header`, which is fewer than all if another table starts among them."""
    x = places[0] if places else len(header) - 1
    worded = [index for index, row in enumerate(rows[:-1]) if 0 <= x < len(row) and row[x][:1].isalpha()]
    for index in worded[:ROWS_SEARCHED] if header else ():
        row = rows[index]
        is_titles = row != header and len(set(row) - {""}) == filled(row) >= 3 and not any(map(is_value, row))
        is_like_ours = row[0] == header[0] != "" or bool(named_pairs(row))
        if index and is_titles and is_like_ours and any(map(is_value, rows[index + 1])):
            claim = tr("another table starts in row {number}, and should be left out").format(number=numbers[index])
            advice = tr(
                "To import that table with the places above it, set 'Header row' to {number}, and give the same file "
                "as 'Table of places'."
            ).format(number=numbers[index])
            advice = advice if places and not named_pairs(row) else ""
            if guesses.settle(Guess("second-table", claim, True, False, "rows-left-out", True, advice=advice)):
                return index
    return len(rows)


def side_by_side(sheet: Sheet, guesses: Guesses) -> list[Sheet]:
    """For a sheet that starts with its header: itself, or the results and the places that lie beside each other.

    Both have a column of the same names, in another order.
    """
    header, rows = sheet.rows[0], sheet.rows[1:_ROWS_COMPARED]
    header = header + [""] * (max(map(len, rows), default=0) - len(header))
    columns = [[cell_at(row, position) for row in rows] for position in range(len(header))]
    for edge in _edges(header, columns)[:5]:
        results, places = sorted((range(edge), range(edge, len(header))), key=lambda own: _has_places(header, own))
        if _has_places(header, results) or not _has_places(header, places):
            continue
        for own, theirs in product(results[:30], places[:30]):
            is_titled_alike = header[own].casefold() == header[theirs].casefold() != ""
            if not is_titled_alike and set(columns[own]).isdisjoint(filter(None, columns[theirs])):
                continue
            are_keys = _names_every_row(columns, own, results) and _names_every_row(columns, theirs, places)
            if not are_keys or not _are_same_names(columns[own], columns[theirs], is_titled_alike):
                continue
            claim = tr("two tables lie side by side, to be joined by '{column}' and '{other}'")
            claim = claim.format(column=header[own], other=header[theirs])
            if guesses.settle(Guess("side-by-side", claim, is_titled_alike, True, must_be_settled=True)):
                sheet.rows[0] = [*header[:theirs], header[own], *header[theirs + 1 :]]
                return [_block(sheet, results), _block(sheet, places)]
            return [sheet]
    return [sheet]


def _edges(header: list[str], columns: list[list[str]]) -> list[int]:
    """Where a table may start: after a blank column, or at a title that came before."""
    titles = [title.casefold() for title in header]
    blank = [position + 1 for position, title in enumerate(titles[:-1]) if not title and not any(columns[position])]
    return blank + [position for position, title in enumerate(titles) if title and title in titles[:position]]


def _has_places(header: list[str], block: range) -> bool:
    return bool(place_columns(header[block.start : block.stop]))


def _names_every_row(columns: list[list[str]], position: int, block: range) -> bool:
    """Unlike a flag, a name stands in every row of its table, and is more than a letter that a few rows share."""
    rows = sum(map(any, zip(*columns[block.start : block.stop])))
    return filled(columns[position]) >= 0.9 * rows and not all(map(is_flag, columns[position]))


def _are_same_names(used: list[str], listed: list[str], may_be_numbers: bool) -> bool:
    wanted, names = set(filter(None, used)), list(filter(None, listed))
    if used == listed or not wanted or (not may_be_numbers and any(map(is_number, wanted))):
        return False
    return len(set(names)) >= 0.9 * len(names) and len(wanted.intersection(names)) > min(len(wanted), len(names)) / 2


def _block(sheet: Sheet, positions: range) -> Sheet:
    block = replace(sheet, rows=[], numbers=[])
    for row, number in zip(sheet.rows, sheet.numbers):
        block.add([cell_at(row, position) for position in positions], number)
    return block
