"""Splitting a text file into cells, at a separator that is worked out from the text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from ..runtime.errors import GeostatError
from ..runtime.findings import Finding, notice
from ..runtime.progress import checkpoint
from . import limits
from .decoding import decoded
from .model import Sheet, tidy
from .numerals import is_number

SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "vertical bars", ",": "commas", " ": "spaces"}
_STATED = re.compile(r'"?sep=([^\w"\n])"?[,;\t ]*\n', re.IGNORECASE)


def read_delimited(content: bytes, name: str) -> tuple[Sheet, list[Finding]]:
    """The file's cells, and what was assumed about its encoding and separator."""
    text, encoding, findings = decoded(content, name)
    text = text.replace("\0", "").replace("\r\n", "\n").replace("\r", "\n")
    limits.check_size(name, rows=text.count("\n"))
    if stated := _STATED.match(text):
        separator, text = stated[1], text[stated.end() - 1 :]
    else:
        separator = _separator(text)
    limits.check_size(name, cells=0 if separator == " " else text.count(separator))
    sheet, cells, number = Sheet(name, separator), 0, 1
    try:
        for row in _split(io.StringIO(text), separator):
            cells += len(row)
            limits.check_size(name, 0, len(row), cells, max(map(len, row), default=0))
            spanning = [cell for cell in row if "\n" in cell]
            if any(separator != " " and cell.count(separator) >= max(2, len(row) - 1) for cell in spanning):
                raise _unclosed(name, number)
            if any(row := [tidy(cell) for cell in row]):
                sheet.rows.append(row)
                sheet.numbers.append(number)
            if number % 2000 == 0:
                checkpoint()
            number += 1 + sum(cell.count("\n") for cell in spanning)
    except csv.Error:
        too_long = limits.past_limit(name, limits.CELL_LENGTH, "characters in one cell")
        raise GeostatError(f"{too_long} Look for a quotation mark in row {number} that is never closed.") from None
    between = SEPARATORS.get(separator, f"'{separator}'")
    return sheet, [notice("table-read", f"Read '{name}' as {encoding} text, separated by {between}."), *findings]


def _unclosed(name: str, number: int) -> GeostatError:
    return GeostatError(
        f"In '{name}', a quotation mark in row {number} is not closed, so the rows below it would be lost inside one "
        "cell. Remove it, or close it."
    )


def _split(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _separator(text: str) -> str:
    """The one that sets the most numbers free. Names and dates hold spaces too, so those are the last resort."""
    lines = list(islice(filter(str.strip, text[:120_000].split("\n")), 300))
    tables = {mark: list(_split(lines, mark)) for mark in SEPARATORS}
    split = {mark: sum(len(row) > 1 for row in rows) for mark, rows in tables.items()}
    numbers = {mark: sum(is_number(cell.strip()) for row in rows for cell in row) for mark, rows in tables.items()}
    with_commas = sum(any("," in cell and not is_number(cell) for cell in row) for row in tables[" "])
    if max(split["\t"], split[";"], split["|"], with_commas) > len(lines) / 2:
        del tables[" "]
    return max(tables, key=lambda mark: (numbers[mark] if split[mark] else 0, split[mark]))
