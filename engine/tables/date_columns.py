"""Which columns hold dates."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date, datetime, time
from typing import Any

from ..reading import dates
from ..reading.guesses import Guess
from ..reading.names import mentions
from ..reading.numbers import is_number, number_in
from ..runtime import tr, warning
from .model import Column, Table, cell_at

# "Data" is also English, so its serial numbers must be whole days from 1970 to 2030.
_USUAL_SERIALS = (25_569, 47_848)
_CLOCK_WORDS = ("hh|hr|hour|hora|heure|stunde|uur", "mm|mn|min|minute|minuto|minuut")


def may_hold_dates(table: Table, column: Column) -> bool:
    """Whether its name, or the user, gives any reason to take numbers for dates."""
    is_named = dates.is_named_as_date(column.name) or mentions(column.name, "date|data|datum")
    return is_named or table.guesses.has_answer(f"dates:{column.name}")


def read_as_dates(table: Table, column: Column, present: list[str], counts_from_1904: bool, order: str) -> bool:
    """Gives the column its type and values if every one of its `present` cells is a date, and says whether it did."""

    def moment(cell: str, is_day_first: bool) -> datetime | None:
        number = number_in(cell, column.decimal_mark)
        if number is not None and dates.SERIALS[0] <= number <= dates.SERIALS[1]:
            return dates.from_serial(number, counts_from_1904)
        return dates.abbreviated_moment_in(cell, is_day_first)

    orders = (True, False) if order == "auto" else (order == "dmy",)
    readings = [own for first in orders if (own := _moments(present, dates.moment_in, first))]
    are_spelt_out = bool(readings)
    if not readings and (may_hold_dates(table, column) or dates.looks_like_a_date(present[0])):
        readings = [own for first in orders if (own := _moments(present, moment, first))]
    if not readings:
        return False
    moments, example = readings[0], next(filter(is_number, present), present[0])
    is_named = are_spelt_out or dates.is_named_as_date(column.name)
    if readings[-1] != moments:
        example = next(cell for cell in present if moments[cell] != readings[-1][cell])
        text = tr(
            "'{column}' was kept as text, because dates such as {example} could have the day or the month first. To "
            "have them read as dates, set 'Order of day and month'."
        ).format(column=column.name, example=example)
        table.note(*[warning("dates-ambiguous", text)] * is_named)
        return True
    day, claim = str(moments[example].date()), tr("'{column}' holds dates, so that {example} is {day}")
    claim = tr("'{column}' holds dates") if example.startswith(day) else claim
    claim = claim.format(column=column.name, example=example, day=day)
    if not table.guesses.settle(Guess(f"dates:{column.name}", claim, is_named, _are_usual(column, present))):
        return False
    column.kind, values = _typed(moments)
    column.values = [values.get(cell) for cell in column.cells]
    return True


def _moments(cells: list[str], read: Callable[[str, bool], datetime | None], is_day_first: bool) -> dict[str, datetime]:
    """Empty unless every cell is a date."""
    moments = {}
    for cell in cells:
        if (moment := read(cell, is_day_first)) is None:
            return {}
        moments[cell] = moment
    return moments


def _are_usual(column: Column, present: list[str]) -> bool:
    if column.name.casefold() != "data":
        return True
    serials = [own for cell in present if (own := number_in(cell, column.decimal_mark)) and own <= dates.SERIALS[1]]
    return all(own % 1 == 0 and _USUAL_SERIALS[0] <= own <= _USUAL_SERIALS[1] for own in serials)


def add_date_from_parts(table: Table) -> None:
    """A table that has a year and a month, but no dates, gains a column of them."""
    names = dates.parts_named(table.names)
    if not names or any(column.kind in (date, datetime) for column in table.columns):
        return
    positions = [table.names.index(name) for name in names]
    for pattern in _CLOCK_WORDS if len(names) == 3 else ():
        if mentions(cell_at(table.names, positions[-1] + 1), pattern):
            positions.append(positions[-1] + 1)
    # If the hours make no times, the days may still make dates.
    for count in dict.fromkeys((len(positions), len(names))):
        parts = [table.columns[position].cells for position in positions[:count]]
        moments = {cells: dates.moment_of_parts(*cells) for cells in set(zip(*parts)) if any(cells)}
        if all(moments.values()):
            break
    claim = tr("'{year}' and '{month}' are parts of a date, which gets a column of its own")
    claim = claim.format(year=names[0], month=names[1])
    if table.guesses.settle(Guess("date-from-parts", claim, True, bool(moments) and all(moments.values()))):
        kind, days = _typed({cells: moment for cells, moment in moments.items() if moment})
        values = [days.get(cells) for cells in zip(*parts)]
        texts = {day: str(day or "") for day in (None, *days.values())}
        table.add("date", [texts[day] for day in values], kind, values)


def _typed(moments: dict[Any, datetime]) -> tuple[type, dict[Any, date]]:
    """The type for a column, and the moments in it: dates, unless one has a time of day."""
    if any(moment.time() != time() for moment in moments.values()):
        return datetime, dict(moments)
    return date, {key: moment.date() for key, moment in moments.items()}
