"""A laboratory's long table: a row for each result, with its constituent, its unit and its flag."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

from ..reading import units
from ..reading.guesses import Guess, Question
from ..reading.names import words
from ..reading.numbers import is_number, number_in
from ..reading.results import ABOVE, BELOW, is_rejected, is_result, result_in, says_detected, side_of_flag
from ..runtime import listing, notice, plural, require, tr, warning
from .laboratories import Roles, possible_constituents
from .model import Column, Table, quoted

# Cobalt is not carbon monoxide.
_TOLD_BY_CASE = {"co", "no", "hf", "cn", "po"}
# The codes of France's water data.
_SANDRE_REMARKS = {"2": BELOW, "7": BELOW, "10": BELOW, "3": ABOVE}


def _key(constituent: str) -> str:
    return constituent if constituent.casefold() in _TOLD_BY_CASE else constituent.casefold()


def constituents_in(roles: Roles) -> list[str]:
    """What was measured, in order of first appearance."""
    names: dict[str, str] = {}
    for name in dict.fromkeys(filter(None, roles.constituent.cells if roles.constituent else ())):
        names.setdefault(_key(name), name)
    # A column of numbers called "variable" holds the measurements themselves.
    return [] if not roles.results and all(map(is_number, names)) else list(names.values())


def keep_only(table: Table, roles: Roles, constituent: str) -> Roles:
    """Reduce the table to the rows of one constituent. If the `roles` lack its column, they are returned with it."""
    wanted, names = constituent.strip(), constituents_in(roles)
    columns = [roles.constituent] if roles.constituent and names else []
    if not any(_rows_of(wanted, column) for column in columns) and not is_number(wanted):
        columns = table.columns
    found = [(column, rows) for column in columns if (rows := _rows_of(wanted, column))]
    if not found:
        if names:
            text = tr("'{table}' has no results for '{constituent}'. Set 'Constituent' to one of {names}.")
        else:
            text = tr("No column of '{table}' holds '{constituent}'. Correct 'Constituent', or leave it empty.")
        raise Question(text.format(table=table.name, constituent=constituent, names=quoted(names, 40)), "CONSTITUENT")
    holder, rows = found[0]
    text = tr("Several columns hold '{constituent}': {columns}. Give the right one the title Constituent.")
    text = text.format(constituent=wanted, columns=quoted([column.name for column, _ in found]))
    require(all(own == rows for _, own in found), text)
    text = tr("Kept the {kept:,} of {rows:,} rows for {constituent}.")
    text = text.format(kept=len(rows), rows=len(table.numbers), constituent=constituent)
    if holder is not roles.constituent:
        text += " " + tr("It was found in '{column}'.").format(column=holder.name)
    table.note(notice("rows-left-out", text))
    table.numbers = [table.numbers[row] for row in rows]
    for column in table.columns:
        column.cells = [column.cells[row] for row in rows]
    return roles if names else roles._replace(constituent=holder)


def _rows_of(constituent: str, column: Column) -> list[int]:
    """Its case is ignored, unless that leaves two that it could be."""
    alike = {_key(cell) for cell in set(column.cells) if cell and cell.casefold() == constituent.casefold()}
    key = min(alike) if len(alike) == 1 else _key(constituent)
    return [row for row, cell in enumerate(column.cells) if _key(cell) == key] if key in alike else []


def mark_limits(table: Table, roles: Roles) -> None:
    """Write each result that a flag calls a non-detect as a limit, such as <0.5, so that one column says it all."""
    for flag in roles.flags if len(roles.results) == 1 else ():
        result, sides = roles.results[0], _sides(flag)
        rows = [row for row, cell in enumerate(flag.cells) if sides[cell]]
        rows = [row for row in rows if not (written := result_in(result.cells[row])) or not written.side]
        marks = quoted([cell for cell, side in sides.items() if side], 3)
        claim = tr("{marks} in '{flag}' marks a limit, so that '{result}' gets a < or a > there")
        claim = claim.format(marks=marks, flag=flag.name, result=result.name)
        # A plain "flag" has other uses for its letters.
        is_named = flag.name.casefold() != "flag" or set(sides) <= {"", "<", ">", "="}
        guess = Guess("flags", claim, is_named, _holds_results(result), code="limits-marked", is_grave=not is_named)
        for row in rows if rows and table.guesses.settle(guess) else ():
            number = _limit_in(roles, row)
            result.change(row, "<>"[sides[flag.cells[row]] == ABOVE] + number if number else "ND")
        if rejected := set(filter(is_rejected, sides)):
            shown = listing(number for number, cell in zip(table.numbers, flag.cells) if cell in rejected)
            text = tr("'{flag}' marks the results in row {rows} as rejected. They were kept. Filter them out.")
            table.note(warning("rows-kept", text.format(flag=flag.name, rows=shown)))


def _holds_results(column: Column) -> bool:
    cells = set(column.cells[:2000]) - {""}
    return not cells or any(map(is_result, cells))


def _sides(column: Column) -> dict[str, int]:
    """By flag. Yes and no count only in a column that says what they answer."""
    flags = sorted(set(column.cells))
    if says_detected(column.name, flags):
        return {flag: side_of_flag(flag, True) or 0 for flag in flags}
    if words(column.name) == ["code", "remarque"]:
        return {flag: _SANDRE_REMARKS.get(flag, 0) for flag in flags}
    return {flag: (side_of_flag(flag) or 0) * (side_of_flag(flag) == side_of_flag(flag, True)) for flag in flags}


def _limit_in(roles: Roles, row: int) -> str:
    """The result's own number or, if it has none, the row's limit in the result's unit."""
    result, unit = roles.results[0], roles.unit
    if (number_in(result.cells[row], result.decimal_mark) or 0) > 0:
        return result.cells[row]
    own_unit = roles.limit_unit.cells[row] if roles.limit_unit else ""
    for column in roles.limits:
        if limit := result_in(column.cells[row]):
            if unit and own_unit and not unit.cells[row]:
                unit.change(row, own_unit)
            power = units.power_between(own_unit, unit.cells[row]) if unit and own_unit else 0
            if power is not None:
                return limit._replace(before="", after="").scaled(power, column.decimal_mark)
    return ""


def unify_units(table: Table, roles: Roles) -> None:
    """Convert each constituent's results and limits to its commonest unit."""
    unit, constituent = roles.unit, roles.constituent
    if unit is None or not any(map(units.is_unit, set(unit.cells))):
        return
    groups = defaultdict(list)
    for row, cell in enumerate(unit.cells):
        if cell:
            groups[_key(constituent.cells[row]) if constituent else ""].append(row)
    for name, rows in groups.items():
        _convert(table, roles, unit, rows, constituent.cells[rows[0]] if constituent and name else "")


def _convert(table: Table, roles: Roles, unit: Column, rows: list[int], constituent: str) -> None:
    """Rows with no `constituent` are of one substance only if no column could say otherwise."""
    measured = roles.results + ([] if roles.limit_unit else roles.limits) if roles.results else []
    subject = constituent or f"'{measured[0].name if measured else table.name}'"
    namers = [] if constituent else [roles.constituent] if roles.constituent else possible_constituents(table, roles)
    by_spelling = defaultdict(list)
    for row in rows:
        by_spelling[units.spelling(unit.cells[row])].append(row)
    commonest, *others = sorted(by_spelling.values(), key=len, reverse=True)
    target = Counter(unit.cells[row] for row in commonest).most_common(1)[0][0]
    for own in others[:50]:
        written = unit.cells[own[0]]
        power = units.power_between(written, target) if measured else None
        ready = [] if power is None else [row for row in own if all(_is_read(item.cells[row]) for item in measured)]
        named = {"subject": subject, "unit": written, "target": target}
        claim = tr("{results} of {subject} in {unit} should be converted to {target}, limits too")
        claim = claim.format(results=plural(len(ready), "result", "results"), **named)
        text = tr(
            "{subject}: {results} in {unit} could not be converted to {target}, the unit of most. Do not map them "
            "together: row {rows}."
        )
        if ready and not table.guesses.settle(Guess("units", claim, not namers, True, code="units-converted")):
            ready = []
            text = tr(
                "{subject}: {results} in {unit}, not converted to {target}. Do not map them together: row {rows}."
            )
        for row in ready:
            unit.change(row, target)
            for column in measured:
                if result := result_in(column.cells[row]):
                    column.change(row, result.scaled(power or 0, column.decimal_mark))
        if left := sorted(set(own) - set(ready)):
            numbers = listing(table.numbers[row] for row in left)
            text = text.format(results=plural(len(left), "result", "results"), rows=numbers, **named)
            if namers:
                advice = tr("The rows may be of different substances. If {columns} names them, set 'Constituent'.")
                text += " " + advice.format(columns=quoted([column.name for column in namers], 5))
            table.note(warning("units-mixed", text))


def _is_read(cell: str) -> bool:
    """A cell with a number that is not understood must keep its unit."""
    return result_in(cell) is not None or not re.search(r"\d", cell)
