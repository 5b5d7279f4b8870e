"""From a file of samples to typed columns with places."""

from __future__ import annotations

import os
from dataclasses import dataclass

import numpy as np

from ..runtime.errors import GeostatError, require
from ..runtime.findings import Finding, notice, warning
from ..runtime.progress import checkpoint
from . import constituents, limits
from .axes import named_pairs
from .columns import assign_types
from .coordinates import locate
from .delimited import read_delimited
from .layout import has_data, table_in
from .model import Column, Question, Settings, Sheet, Table, quoted
from .places import join
from .workbooks import read_workbook

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Imported:
    """A row of `xy` is NaN where the sample has no place. `crs` is empty for a local grid."""

    columns: list[Column]
    xy: np.ndarray
    crs: str
    constituents: list[str]
    findings: list[Finding]


def import_samples(path: str, settings: Settings) -> Imported:
    """Read a CSV, text, xlsx or ods file. Raises a `Question` if a setting must decide between readings."""
    sheets, findings = _sheets(path)
    places = None
    if settings.places:
        is_one_file = os.path.realpath(settings.places) == os.path.realpath(path)
        others, their_findings = (sheets, []) if is_one_file else _sheets(settings.places)
        chosen = _sheet_of_places(others, settings)
        places = _table(settings.places, chosen, their_findings, settings)
        sheets = [sheet for sheet in sheets if sheet is not chosen]
        require(sheets, "The table of places is the table of samples itself. Leave 'Table of places' empty.")
    checkpoint(0.3)
    table = _table(path, _sheet_of_samples(sheets, os.path.basename(path), settings.sheet), findings, settings)
    checkpoint(0.8)
    if settings.constituent:
        constituents.keep_only(table, settings.constituent)
    xy, crs = locate(places or table, settings)
    constituents.unify_units(table)
    names = constituents.constituents_in(table)
    if places:
        xy = join(table, places, xy)
    if len({name.casefold() for name in names}) > 1:
        text = (
            f"The rows are of several constituents, which one map must not mix: {quoted(names, 20)}. Filter the "
            "layer before mapping, or import one by setting 'Constituent'."
        )
        table.findings.append(warning("several-constituents", text))
    return Imported(table.columns, xy, crs, names, table.findings)


def _sheets(path: str) -> tuple[list[Sheet], list[Finding]]:
    """The format is told by the content, since exports are often misnamed."""
    name = os.path.basename(path)
    require(os.path.isfile(path), f"There is no file {path}. Choose a CSV, text, xlsx or ods file.")
    try:
        if os.path.getsize(path) > limits.FILE_BYTES:
            raise limits.past_limit(name, limits.FILE_BYTES, "bytes")
        with open(path, "rb") as file:
            content = file.read()
    except OSError as error:
        raise GeostatError(f"Cannot read {path}: {error.strerror}. Close it in other programs.") from None
    require(
        not content.startswith(_OLD_EXCEL),
        f"'{name}' has a password, or is an old Excel workbook. Save it without a password, as xlsx or CSV.",
    )
    if content.startswith(b"PK\x03\x04"):
        sheets = read_workbook(content, name)
        require(sheets, f"'{name}' has no sheets. Choose a spreadsheet.")
        return sheets, []
    sheet, findings = read_delimited(content, name)
    return [sheet], findings


def _with_data(sheets: list[Sheet]) -> list[Sheet]:
    return list(filter(has_data, sheets)) or [max(sheets, key=lambda sheet: sum(map(len, sheet.rows)))]


def _sheet_of_samples(sheets: list[Sheet], name: str, wanted: str) -> Sheet:
    if wanted and not sheets[0].separator:
        for sheet in sheets:
            if sheet.name.strip().casefold() == wanted.strip().casefold():
                return sheet
        problem, candidates = f"'{name}' has no sheet '{wanted}'", sheets
    else:
        problem, candidates = f"'{name}' has several sheets with data", _with_data(sheets)
        if len(candidates) == 1:
            return candidates[0]
    names = [sheet.name for sheet in candidates]
    raise Question(f"{problem}. Set 'Sheet' to one of {quoted(names, 40)}.", "SHEET", names)


def _sheet_of_places(sheets: list[Sheet], settings: Settings) -> Sheet:
    candidates, wanted = _with_data(sheets), settings.x_field.casefold()
    if len(candidates) > 1:
        candidates = [
            sheet
            for sheet in candidates
            if any(wanted in map(str.casefold, row) if wanted else named_pairs(row) for row in sheet.rows[:50])
        ]
    require(
        len(candidates) == 1,
        f"It is not clear which sheet of '{os.path.basename(settings.places)}' holds the places: "
        f"{quoted([sheet.name for sheet in candidates or sheets])}. Set the X and Y columns to ones that only that "
        "sheet has, or save it as a file of its own.",
    )
    return candidates[0]


def _table(path: str, sheet: Sheet, findings: list[Finding], settings: Settings) -> Table:
    name = os.path.basename(path)
    table = table_in(sheet, name)
    table.findings[:0] = findings or [notice("table-read", f"Read the sheet '{sheet.name}' of '{name}'.")]
    assign_types(table, sheet, settings.decimal_mark)
    return table
