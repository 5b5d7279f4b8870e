"""A laboratory's long table: a row for each result, with its constituent and its unit."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import replace
from decimal import Decimal

from ..runtime.errors import require
from ..runtime.findings import listing, notice, plural, warning
from .model import Column, Question, Table, free_name, quoted, words
from .numerals import is_absent, number_in, split_limit

_CONSTITUENT_WORDS = (
    "constituent analyte parameter determinand compound chemical substance contaminant characteristic element "
    "variable constituyente constituinte analito parametro compuesto composto sustancia substancia contaminante "
    "elemento variavel"
)
_UNIT_WORDS = "unit units uom unidad unidades unidade"
_RESULT_WORDS = "result results value concentration conc resultado resultados valor concentracion concentracao"
_LIMIT_WORDS = "limit limite lod loq mdl pql rl dl ld lq"
_FILLER_WORDS = "name nombre nome measure measured of de da do medida reported"
_LIMIT_KIND_WORDS = (
    "detection reporting method quantitation quantification deteccion deteccao cuantificacion quantificacao"
)
_MASSES = {"g": 0, "mg": -3, "ug": -6, "mcg": -6, "ng": -9, "pg": -12}
_AMOUNTS = {"l": ("volume", 0), "dm3": ("volume", 0), "ml": ("volume", 3), "m3": ("volume", -3)}
_AMOUNTS |= {"kg": ("mass", 0), "g": ("mass", 3)}
# What each concentration is taken of, and its power of ten. Parts per million are by mass, and so never mg/l.
_SCALES = {
    f"{mass}/{amount}": (of, power + shift)
    for mass, power in _MASSES.items()
    for amount, (of, shift) in _AMOUNTS.items()
}
_SCALES |= {"ppm": ("mass", -3), "ppb": ("mass", -6)}
_SPELLING = str.maketrans({"μ": "u", "³": "3", " ": ""})


def _titled(table: Table, names: str, others: str = "") -> list[Column]:
    """The columns whose titles have one of `names`, and besides only fillers or `others`."""
    wanted, allowed = set(names.split()), set(f"{names} {others} {_FILLER_WORDS}".split())
    return [column for column in table.columns if wanted & (parts := set(words(column.name))) and parts <= allowed]


def constituent_column(table: Table) -> Column | None:
    """The column that says what each row measured, if there is one."""
    return next((column for column in _titled(table, _CONSTITUENT_WORDS) if column.kind is str), None)


def constituents_in(table: Table) -> list[str]:
    """What was measured, in order of first appearance."""
    column = constituent_column(table)
    return list(dict.fromkeys(filter(None, column.cells))) if column else []


def keep_only(table: Table, constituent: str) -> None:
    """Reduce the table to the rows of one constituent."""
    column, names = constituent_column(table), constituents_in(table)
    require(column, f"'{table.name}' has no column such as Constituent or Analyte. Leave 'Constituent' empty.")
    cells = column.cells if column else []
    rows = [row for row, cell in enumerate(cells) if cell.casefold() == constituent.strip().casefold()]
    if not rows:
        text = f"'{table.name}' has no results for '{constituent}'. Set 'Constituent' to one of {quoted(names, 40)}."
        raise Question(text, "CONSTITUENT", names)
    table.findings.append(notice("rows-left-out", f"Kept the {len(rows):,} of {len(cells):,} rows for {constituent}."))
    table.numbers = [table.numbers[row] for row in rows]
    for each in table.columns:
        each.cells, each.values = [each.cells[row] for row in rows], [each.values[row] for row in rows]
    for result in _titled(table, _RESULT_WORDS):
        numbers = [number_in(cell, result.decimal_mark) for cell in result.cells]
        if result.kind is str and all(n is not None or is_absent(cell) for n, cell in zip(numbers, result.cells)):
            result.kind, result.values = float, numbers


def unify_units(table: Table) -> None:
    """Convert each constituent's results and limits to its commonest unit. Changed columns keep a copy as written."""
    units = next(iter(_titled(table, _UNIT_WORDS, _RESULT_WORDS)), None)
    if units is None or units.kind is not str:
        return
    results, constituent = _titled(table, _RESULT_WORDS), constituent_column(table)
    measured = results + _titled(table, _LIMIT_WORDS, _LIMIT_KIND_WORDS) if results else []
    # A limit with a unit of its own is not in the result's.
    if len(_titled(table, _UNIT_WORDS, f"{_RESULT_WORDS} {_LIMIT_WORDS} {_LIMIT_KIND_WORDS}")) > 1:
        measured = results
    groups = defaultdict(list)
    for row, unit in enumerate(units.cells):
        if unit:
            groups[constituent.cells[row].casefold() if constituent else ""].append(row)
    changes: dict[int, tuple[str, int]] = {}
    for rows in groups.values():
        subject = constituent.cells[rows[0]] if constituent else f"'{table.name}'"
        changes |= _conversions(table, subject, {row: units.cells[row] for row in rows}, bool(measured))
    if not changes:
        return
    for column in (*measured, units):
        as_written = [cell or None for cell in column.cells]
        name = free_name(f"{column.name}_original", table.names)
        table.columns.append(replace(column, name=name, kind=str, values=as_written))
    for row, (unit, power) in changes.items():
        units.values[row] = unit
        for column in measured:
            _scale(column, row, power)
    for column in measured:
        if column.kind is int:
            column.kind, column.values = float, [None if value is None else float(value) for value in column.values]


def _key(unit: str) -> str:
    return unit.casefold().translate(_SPELLING)


def _conversions(table: Table, subject: str, units: dict[int, str], has_results: bool) -> dict[int, tuple[str, int]]:
    """For each row to convert, its new unit and the power of ten to multiply by."""
    counts = Counter(map(_key, units.values()))
    commonest = counts.most_common(1)[0][0]
    target = Counter(unit for unit in units.values() if _key(unit) == commonest).most_common(1)[0][0]
    changes: dict[int, tuple[str, int]] = {}
    for key in list(filter(commonest.__ne__, counts))[:50]:
        rows = [row for row, unit in units.items() if _key(unit) == key]
        some = f"{subject}: {plural(len(rows), 'result')} in {units[rows[0]]}"
        if has_results and key in _SCALES and commonest in _SCALES and _SCALES[key][0] == _SCALES[commonest][0]:
            changes |= dict.fromkeys(rows, (target, _SCALES[key][1] - _SCALES[commonest][1]))
            text = f"{some} converted to {target}, limits too. The columns ending in _original are as written."
            table.findings.append(notice("units-converted", text))
        else:
            shown = listing(table.numbers[row] for row in rows)
            text = (
                f"{some} could not be converted to {target}, the unit of most. Do not map them together: row {shown}."
            )
            table.findings.append(warning("units-mixed", text))
    return changes


def _scale(column: Column, row: int, power: int) -> None:
    sign, digits = split_limit(column.cells[row])
    if (number := number_in(digits, column.decimal_mark)) is None:
        return
    scaled = Decimal(repr(number)).scaleb(power).normalize()
    text = sign + f"{scaled:f}".replace(".", column.decimal_mark)
    column.values[row] = text if column.kind is str else float(scaled)
