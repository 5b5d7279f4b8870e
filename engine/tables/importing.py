"""From a file of samples to typed columns with places."""

from __future__ import annotations

import os
from bisect import bisect_left
from dataclasses import dataclass, replace

import numpy as np

from ..reading.guesses import Guess, Guesses, Question
from ..runtime import Finding, checkpoint, notice, require, tr, warning
from . import constituents
from .axes import named_pairs, place_columns
from .columns import assign_types
from .coordinates import locate
from .formats.choice import sheets_in
from .laboratories import possible_constituents, roles_in, wide_roles_in
from .layout import has_data, tables_in
from .model import Column, Settings, Sheet, Table, quoted
from .notation import blank_out, settle_marks
from .places import join
from .stations import lengthen


@dataclass(frozen=True)
class Imported:
    """A row of `xy` is NaN where the sample has no place. `crs` is empty for a local grid."""

    columns: list[Column]
    xy: np.ndarray
    crs: str
    constituents: list[str]
    findings: list[Finding]


class Import:
    """One reading of a file. What it has understood stays in view if a question stops it.

    That is the names of its `sheets`, its `table`, any table of `places`, its `guesses`, and the
    `constituents` that it has or may have.
    """

    def __init__(self, path: str, settings: Settings) -> None:
        self._path, self._settings, self.guesses = path, settings, Guesses(settings.guesses)
        self.sheets: list[str] = []
        self.table: Table | None = None
        self.places: Table | None = None
        self.constituents: list[str] = []

    def read(self) -> Imported:
        """Do all the work. Raises a `Question` if a setting must decide between readings."""
        settings = self._settings
        table, separator, counts_from_1904 = self._find_tables()
        checkpoint(0.5)
        blank_out(table, settings.missing)
        if self.places:
            lengthen(table, self.places)
        settle_marks(table, separator, settings.decimal_mark)
        roles = roles_in(table)
        self.constituents = constituents.constituents_in(roles) or [
            cell for column in possible_constituents(table, roles) for cell in sorted(set(column.cells) - {""})[:100]
        ]
        if settings.constituent:
            roles = constituents.keep_only(table, roles, settings.constituent)
        for own in [roles] if len(roles.results) == 1 else wide_roles_in(table) or [roles]:
            constituents.mark_limits(table, own)
            constituents.unify_units(table, own)
        assign_types(table, counts_from_1904, settings.date_order)
        checkpoint(0.8)
        xy, crs = locate(self.places or table, settings)
        if self.places:
            xy = join(table, self.places, xy)
        if len(names := constituents.constituents_in(roles)) > 1:
            text = tr(
                "The rows are of several constituents, which one map must not mix: {names}. Filter the layer before "
                "mapping, or import one by setting 'Constituent'."
            ).format(names=quoted(names, 20))
            table.note(warning("several-constituents", text))
        return Imported(table.columns, xy, crs, names, [*self.guesses.findings, *self.guesses.unused()])

    def _find_tables(self) -> tuple[Table, str, bool]:
        """The table of samples, still as text, with its sheet's separator and whether that counts from 1904."""
        settings, name = self._settings, os.path.basename(self._path)
        sheets = sheets_in(self._path, settings, self.guesses)
        self.sheets = [sheet.name for sheet in sheets] if len(sheets) > 1 else []
        if settings.places:
            # The answers on layout are for the file of samples.
            theirs = replace(settings, header_row=None, separator="")
            is_one_file = os.path.realpath(settings.places) == os.path.realpath(self._path)
            offered = sheets if is_one_file else sheets_in(settings.places, theirs, self.guesses)
            chosen = _sheet_of_places(offered, theirs)
            sheets = [sheet for sheet in sheets if sheet is not chosen]
            if not sheets:
                chosen, *sheets = _stacked(chosen, settings)
            self._read_places(chosen, os.path.basename(settings.places))
        checkpoint(0.3)
        sheet = _sheet_of_samples(sheets, name, settings.sheet)
        self.table, *beside = self._tables(sheet, name, settings)
        if beside and not self.places:
            self._type_places(beside[0], sheet)
        elif not (self.places or settings.x_field or place_columns(self.table.names)):
            self._find_places(sheets, name)
        return self.table, sheet.separator, sheet.counts_from_1904

    def _find_places(self, sheets: list[Sheet], name: str) -> None:
        """In the one other sheet of the workbook that has coordinates, if there is one."""
        placed = [sheet for sheet in sheets if any(map(named_pairs, sheet.rows[:50])) and has_data(sheet)]
        if len(placed) == 1 and len(sheets) > 1:
            claim = tr("the sheet '{name}' holds the places").format(name=placed[0].name)
            if self.guesses.settle(Guess("places-sheet", claim, True, True, "places-joined")):
                self._read_places(placed[0], name)

    def _tables(self, sheet: Sheet, name: str, settings: Settings) -> list[Table]:
        if sheet.name != name:
            text = tr("Read the sheet '{sheet}' of '{name}'.").format(sheet=sheet.name, name=name)
            self.guesses.findings.append(notice("table-read", text))
        return tables_in(sheet, name, settings, self.guesses)

    def _read_places(self, sheet: Sheet, name: str) -> None:
        self._type_places(self._tables(sheet, name, replace(self._settings, header_row=None))[-1], sheet)

    def _type_places(self, places: Table, sheet: Sheet) -> None:
        self.places = places
        blank_out(places, self._settings.missing)
        settle_marks(places, sheet.separator, self._settings.decimal_mark)
        assign_types(places, sheet.counts_from_1904, self._settings.date_order)


def _stacked(sheet: Sheet, settings: Settings) -> list[Sheet]:
    """The places, which stand above the header row, and the samples."""
    start = bisect_left(sheet.numbers, settings.header_row or 0)
    text = tr(
        "The table of places is the table of samples itself. Leave 'Table of places' empty or, if the samples stand "
        "under the places, set 'Header row' to theirs."
    )
    require(start > 1 and (settings.x_field or any(map(place_columns, sheet.rows[:start][:50]))), text)
    parts = slice(start), slice(start, None)
    return [replace(sheet, rows=sheet.rows[part], numbers=sheet.numbers[part]) for part in parts]


def _with_data(sheets: list[Sheet]) -> list[Sheet]:
    return list(filter(has_data, sheets)) or [max(sheets, key=lambda sheet: sum(map(len, sheet.rows)))]


def _sheet_of_samples(sheets: list[Sheet], name: str, wanted: str) -> Sheet:
    if wanted and sheets[0].name != name:
        for sheet in sheets:
            if sheet.name.strip().casefold() == wanted.strip().casefold():
                return sheet
        text, candidates = tr("'{name}' has no sheet '{sheet}'. Set 'Sheet' to one of {sheets}."), sheets
    elif len(candidates := _with_data(sheets)) == 1:
        return candidates[0]
    else:
        text = tr("'{name}' has several sheets with data. Set 'Sheet' to one of {sheets}.")
    names = quoted([sheet.name for sheet in candidates], 40)
    raise Question(text.format(name=name, sheet=wanted, sheets=names), "SHEET")


def _sheet_of_places(sheets: list[Sheet], settings: Settings) -> Sheet:
    def names_places(row: list[str]) -> bool:
        return settings.x_field.casefold() in map(str.casefold, row) if settings.x_field else bool(named_pairs(row))

    if len(candidates := _with_data(sheets)) > 1:
        candidates = [sheet for sheet in candidates if any(map(names_places, sheet.rows[:50]))]
    text = tr(
        "It is not clear which sheet of '{name}' holds the places: {sheets}. Set the X and Y columns to ones that "
        "only that sheet has, or save it as a file of its own."
    ).format(name=os.path.basename(settings.places), sheets=quoted([sheet.name for sheet in candidates or sheets]))
    require(len(candidates) == 1, text)
    return candidates[0]
