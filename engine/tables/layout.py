"""Finding the table in a sheet: its header, its row of units, and the titles, totals and notes around it."""

from __future__ import annotations

import re
from collections import Counter
from statistics import median_high

from ..runtime.errors import GeostatError, require
from ..runtime.findings import Finding, listing, notice, plural, warning
from ..runtime.progress import checkpoint
from . import limits
from .angles import angle_in
from .axes import named_pairs
from .dates import moment_in
from .model import Column, Sheet, Table, free_name, quoted, words
from .numerals import is_absent, is_number, split_limit

_ROWS_SEARCHED = 200
_TOTALS = re.compile(
    r"(grand |sub ?)?total(s|es| general| geral)?|totais|sum|suma|soma|average|avg|mean|median|promedio|media|mediana"
    r"|min|max|minimum|maximum|minimo|maximo|count|std ?dev"
)
_UNIT = re.compile(
    r"[(\[].*[)\]]|.*[%°º‰].*|\S+/\S+|[kcmµμun]?[mgl]|ft|feet|s|ha|pp[mbt]|ntu|dd|deg\w*|gra[du]o?s|met(er|re|ro)s?"
    r"|units?|unidade?s?|unidades",
    re.IGNORECASE,
)


def has_data(sheet: Sheet) -> bool:
    """Whether the sheet looks like a table of measurements, and not like a page of notes."""
    rows = sheet.rows[:_ROWS_SEARCHED]
    return sum(_filled(row) > 1 and any(is_number(split_limit(cell)[1]) for cell in row) for row in rows) > 1


def table_in(sheet: Sheet, name: str) -> Table:
    """The sheet's columns of text, with unique names. Every row that is left out is named in a finding."""
    require(sheet.rows, f"'{name}' is empty. Export or save it again.")
    findings: list[Finding] = []
    start, has_header = _start(sheet.rows[:_ROWS_SEARCHED])
    header = sheet.rows[start] if has_header else []
    if start:
        titles = quoted([" ".join(filter(None, row)) for row in sheet.rows[:start]], 3)
        text = f"The table starts in row {sheet.numbers[start]} of '{name}'. Left out above it: {titles}."
        findings.append(notice("table-read", text))
    start += has_header
    if has_header and start < len(sheet.rows) and _is_units(sheet.rows[start]):
        units = listing((f"{title}: {unit}" for title, unit in zip(header, sheet.rows[start]) if unit), 30)
        findings.append(notice("table-read", f"Row {sheet.numbers[start]} was taken as units ({units})."))
        start += 1
    rows, numbers = sheet.rows[start:], sheet.numbers[start:]
    if extras := _extras(rows, header):
        shown = listing(f"{numbers[index]} ('{_label(rows[index])[:40]}')" for index in sorted(extras))
        text = f"Left out as totals, notes or repeated headers: row {shown}."
        if any(_is_total(rows[index]) and _filled(rows[index]) >= _filled(header) for index in extras):
            findings.append(warning("rows-left-out", f"{text} If one is a sample, give it another name."))
        else:
            findings.append(notice("rows-left-out", text))
        numbers = [number for index, number in enumerate(numbers) if index not in extras]
        rows = [row for index, row in enumerate(rows) if index not in extras]
    require(rows, f"'{name}' has a header but no rows of data. Export or save it again.")
    if sheet.separator:
        findings += _ragged(rows, numbers, len(header or rows[0]), sheet.separator, name)
    table = Table(name, [], numbers, findings)
    _add_columns(table, header, rows)
    return table


def _filled(row: list[str]) -> int:
    return len(row) - row.count("")


def _label(row: list[str]) -> str:
    return next(filter(None, row))


def _is_value(cell: str) -> bool:
    """Years are not, since they often name columns."""
    if is_number(split_limit(cell)[1]):
        return not re.fullmatch(r"(19|20)\d\d", cell)
    return any(moment_in(cell, order) for order in (True, False)) or angle_in(cell, 1) is not None


def _start(rows: list[list[str]]) -> tuple[int, bool]:
    """The position of the table's first row, and whether that is a header."""
    values = [sum(map(_is_value, row)) for row in rows]
    width = median_high([_filled(row) for row, count in zip(rows, values) if count][-50:] or [1])
    full = [index for index, row in enumerate(rows) if _filled(row) > width / 2]
    named = [index for index in full if not values[index] and any(values[index:]) and named_pairs(rows[index])]
    if named:
        return named[0], True
    first = next((index for index in full if values[index] and _filled(rows[index]) >= min(3, width)), None)
    if first is None:
        return full[0] if full else 0, True
    above = [index for index in full if index < first and not _is_units(rows[index])]
    if above:
        return max(reversed(above), key=lambda index: _filled(rows[index])), True
    return first, bool(named_pairs(rows[first]))


def _is_units(row: list[str]) -> bool:
    cells = [cell for cell in row if not is_absent(cell)]
    units = sum(len(cell) < 30 and bool(_UNIT.fullmatch(cell)) for cell in cells)
    return units > 0 and units >= len(cells) / 2 and not any(map(_is_value, cells))


def _is_total(row: list[str]) -> bool:
    label = _label(row)
    if len(label) > 20 or not label[0].isalpha() or not _TOTALS.fullmatch(" ".join(words(label))):
        return False
    return all(cell == label or is_absent(cell) or is_number(cell) for cell in row)


def _extras(rows: list[list[str]], header: list[str]) -> set[int]:
    """Repeated headers, rules of dashes, remarks under the last row, and totals, which among the data have gaps."""
    totals = {index for index, row in enumerate(rows) if _is_total(row)}
    # A label that keeps coming back on whole rows is a class, as "Total" is beside "Dissolved".
    whole = Counter(_label(rows[index]) for index in totals if _filled(rows[index]) >= _filled(header))
    totals = {index for index in totals if whole[_label(rows[index])] < 2}
    if len(totals) > max(6, len(rows) / 3):
        totals.clear()
    extras = {index for index in totals if _filled(rows[index]) < _filled(header)}
    for index in reversed(range(len(rows))):
        is_remark = _filled(rows[index]) == 1 and _filled(header) > 2 and not _is_value(_label(rows[index]))
        if index not in totals and not is_remark:
            break
        extras.add(index)
    rules = {index for index, row in enumerate(rows) if not "".join(row).strip("-–—=_ :")}
    return extras | rules | {index for index, row in enumerate(rows) if row == header}


def _ragged(rows: list[list[str]], numbers: list[int], width: int, separator: str, name: str) -> list[Finding]:
    long = [number for number, row in zip(numbers, rows) if any(row[width:])]
    short = [number for number, row in zip(numbers, rows) if len(row) < width]
    if separator == " " and (long or short):
        raise GeostatError(
            f"'{name}' is separated by spaces, and row {listing(sorted(long + short), 5)} does not have {width} cells "
            "like the first, so its values cannot be told apart. Write NA for gaps, and quote names that hold spaces."
        )
    if separator == "," and long:
        raise GeostatError(
            f"In '{name}', row {listing(long, 5)} has more cells than the header, so values have slipped into the "
            "wrong columns. A decimal comma or a comma in a remark does that. Put such cells in quotation marks, or "
            "save the file with semicolons."
        )
    findings = []
    if long:
        text = f"Row {listing(long)} has more cells than the header. They are in columns of their own; check them."
        findings.append(warning("rows-ragged", text))
    if short:
        text = f"{plural(len(short), 'row')} ended early, and the last columns were left empty: {listing(short)}."
        findings.append(warning("rows-ragged", text))
    return findings


def _add_columns(table: Table, header: list[str], rows: list[list[str]]) -> None:
    width = max(len(header), max(map(len, rows)))
    limits.check_size(table.name, cells=width * len(rows))
    renamed = []
    for index in range(width):
        checkpoint()
        title = " ".join(header[index].split()) if index < len(header) else ""
        cells = [row[index] if index < len(row) else "" for row in rows]
        if title or any(cells):
            name = free_name(title or f"column_{index + 1}", table.names)
            table.columns.append(Column(name, cells))
            if name != title:
                renamed.append(name)
    if renamed:
        text = f"Columns with no name, or with a name that was taken, are called {quoted(renamed)}."
        table.findings.append(notice("table-read", text))
