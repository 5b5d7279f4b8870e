"""Finding the table in a sheet, and giving its columns their names."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from dataclasses import replace

from ..reading.guesses import Guess, Guesses, Question
from ..reading.names import free_name
from ..reading.results import result_in
from ..runtime import checkpoint, listing, notice, require, tr, warning
from . import limits
from .axes import place_columns
from .blocks import first_table_end, side_by_side, upright
from .extras import extras_among
from .headers import ROWS_SEARCHED, continues, header_of, is_units, is_value
from .model import Column, Settings, Sheet, Table, cell_at, filled, quoted
from .ragged import check_widths, with_row_names


def has_data(sheet: Sheet) -> bool:
    """Whether the sheet looks like a table of measurements, and not like a page of notes."""
    return sum(filled(row) > 1 and any(map(result_in, row)) for row in sheet.rows[:ROWS_SEARCHED]) > 1


def tables_in(sheet: Sheet, name: str, settings: Settings, guesses: Guesses) -> list[Table]:
    """The sheet's table of text, and any table of places beside it. Every row that is left out is reported."""
    require(sheet.rows, tr("'{name}' is empty. Export or save it again.").format(name=name))
    if settings.header_row is None and not sheet.starts_with_header:
        sheet = upright(sheet, guesses)
    sheet = _from_its_header(sheet, name, settings.header_row, guesses)
    return [_table(block, name, settings, guesses) for block in side_by_side(sheet, guesses)]


def _from_its_header(sheet: Sheet, name: str, header_row: int | None, guesses: Guesses) -> Sheet:
    """The sheet with one row of titles on top, which is empty if it has none, and then its data."""
    if header_row is None:
        start, has_header = (0, True) if sheet.starts_with_header else header_of(sheet.rows)
    else:
        start, has_header = bisect_left(sheet.numbers, header_row), header_row > 0
        if has_header and sheet.numbers[start : start + 1] != [header_row]:
            text = tr("Row {row} of '{name}' is blank. Set 'Header row' to another.").format(row=header_row, name=name)
            raise Question(text, "HEADER_ROW")
    if start:
        titles = quoted([" ".join(filter(None, row)) for row in sheet.rows[:start]], 3)
        text = tr(
            "The table starts in row {row} of '{name}'. Left out above it: {titles}. If that is wrong, set 'Header "
            "row'."
        ).format(row=sheet.numbers[start], name=name, titles=titles)
        are_like_data = header_row is None and any(sum(map(is_value, row)) > 2 for row in sheet.rows[:start])
        guesses.findings.append((warning if are_like_data else notice)("table-read", text))
    header, first = list(sheet.rows[start]) if has_header else [], start + has_header
    if has_header and start:
        header = _under_groups(header, sheet.rows[start - 1])
    for row, number in zip(sheet.rows[first : first + 2], sheet.numbers[first : first + 2]) if has_header else ():
        if is_units(row, header):
            units = listing((f"{title}: {unit}" for title, unit in zip(header, row) if unit and unit != title), 8)
            claim = tr("row {row} holds units ({units})").format(row=number, units=units)
            if not guesses.settle(Guess("units-row", claim, True, True)):
                break
        else:
            claim = tr("row {row} holds names").format(row=number)
            if not continues(header, row) or not guesses.settle(Guess("second-header", claim, True, True)):
                break
            names = [cell_at(row, own) or cell_at(header, own) for own in range(max(len(row), len(header)))]
            header = _under_groups(names, header)
        first += 1
    return replace(sheet, rows=[header, *sheet.rows[first:]], numbers=[0, *sheet.numbers[first:]])


def _under_groups(header: list[str], above: list[str]) -> list[str]:
    """Titles that are repeated, such as Result under Lead and under Zinc, each gain their group's name."""
    groups: list[str] = []
    for position in range(len(header)):
        groups.append(cell_at(above, position) or (groups[-1] if groups else ""))
    counts, qualified = Counter(header), Counter(zip(groups, header))
    is_told = [title and counts[title] > 1 == qualified[group, title] for group, title in zip(groups, header)]
    # Two tables side by side repeat the one title by which they are joined.
    if filled(above) < 2 or (is_told[0] and sum(map(bool, is_told)) == 2):
        return header
    return [f"{group} {title}".strip() if is_so else title for group, title, is_so in zip(groups, header, is_told)]


def _table(sheet: Sheet, name: str, settings: Settings, guesses: Guesses) -> Table:
    header, rows, numbers = sheet.rows[0], sheet.rows[1:], sheet.numbers[1:]
    if sheet.separator and header:
        header = with_row_names(header, rows, sheet.separator, guesses)
    chosen = {settings.x_field.casefold(), settings.y_field.casefold()} - {""}
    places = [position for position, title in enumerate(header) if title.casefold() in chosen]
    places = places or place_columns(header)
    end = first_table_end(rows, numbers, header, places, guesses)
    rows, numbers = rows[:end], numbers[:end]
    if extras := extras_among(rows, numbers, header, places, guesses):
        numbers = [number for index, number in enumerate(numbers) if index not in extras]
        rows = [row for index, row in enumerate(rows) if index not in extras]
    require(rows, tr("'{name}' has a header but no rows of data. Export or save it again.").format(name=name))
    table = Table(name, [], numbers, guesses)
    if sheet.separator:
        check_widths(table, rows, len(header or rows[0]), sheet.separator)
    _add_columns(table, header, rows)
    return table


def _add_columns(table: Table, header: list[str], rows: list[list[str]]) -> None:
    width = max(len(header), max(map(len, rows)))
    limits.check_size(table.name, cells=width * len(rows))
    renamed = []
    for index in range(width):
        checkpoint()
        title = " ".join(cell_at(header, index).split())
        cells = [row[index] if index < len(row) else "" for row in rows]
        if title or any(cells):
            name = free_name(title or f"column_{index + 1}", table.names)
            table.columns.append(Column(name, cells, has_title=bool(title)))
            if name != title:
                renamed.append(name)
    if renamed:
        text = tr("Columns with no name, or with a name that was taken, are called {names}.")
        table.note(notice("table-read", text.format(names=quoted(renamed))))
