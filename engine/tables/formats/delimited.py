"""Splitting a text file into cells, at a separator that is worked out from the text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ...reading.guesses import Guess, Guesses
from ...reading.numbers import is_number
from ...runtime import GeostatError, checkpoint, listing, notice, plural, tr, tr_later
from .. import limits
from ..axes import named_pairs
from ..headers import header_of, is_value
from ..model import Settings, Sheet, tidy
from .aligned import aligned_rows
from .comments import Comments, leading_comments

SEPARATORS = {"\t": tr_later("tabs"), ";": tr_later("semicolons"), "|": tr_later("vertical bars")}
SEPARATORS |= {",": tr_later("commas"), " ": tr_later("spaces")}
_STATED = re.compile(r'"?sep=([^\w"\n])"?[,;\t ]*\n', re.IGNORECASE)
_MOST_REMEMBERED = 30_000
_UNTIDY = re.compile(r"[^\t\n -~]")


def read_delimited(text: str, name: str, settings: Settings, guesses: Guesses) -> tuple[Sheet, str]:
    """The file's cells, and what separates them, in words."""
    separator = settings.separator
    if stated := _STATED.match(text):
        separator, text = separator or stated[1], text[stated.end() - 1 :]
    comments = leading_comments(text) if settings.header_row is None else Comments()
    body = text[comments.end :]
    separator = separator or _separator(body)
    limits.check_size(name, cells=0 if separator == " " else body.count(separator))
    if comments.line_count:
        body = _without_comments(body, comments, separator, guesses)
    sheet = Sheet(name, separator)
    if separator == " " and _read_aligned(body, sheet, guesses):
        return sheet, tr("their positions")
    try:
        _read_separated(body, sheet)
    except csv.Error:
        too_long = limits.past_limit(name, limits.CELL_LENGTH, tr("characters in one cell"))
        row = sheet.numbers[-1] + 1 if sheet.numbers else 1
        advice = tr("Look for a quotation mark in row {row} that is never closed.").format(row=row)
        raise GeostatError(f"{too_long} {advice}") from None
    return sheet, SEPARATORS.get(separator, f"'{separator}'")


def _without_comments(body: str, comments: Comments, separator: str, guesses: Guesses) -> str:
    """The text with blank lines for its comments, so that rows keep their numbers. A header among them stays."""
    rows = list(_split(_first_lines(body), separator))
    kept: dict[int, str] = {}
    if rows and not header_of(rows)[1]:
        split = [(number, line, next(_split([line[:20_000]], separator), [])) for number, line in comments.lines]
        titles = [item for item in split if len(item[2]) > 1 and not any(map(is_value, item[2]))]
        fitting = [item for item in titles if len(item[2]) == len(rows[0])]
        named = [item for item in titles if named_pairs(item[2]) and abs(len(item[2]) - len(rows[0])) <= 1]
        # The line under it may hold the units.
        for number, line, _ in named[-1:] or fitting[-1:]:
            kept = {number: line, **{other: own for other, own, _ in fitting if other == number + 1}}
    if left_out := comments.line_count - len(kept):
        text = tr("Left out as comments: {lines} at the top.").format(lines=plural(left_out, "line", "lines"))
        guesses.findings.append(notice("table-read", text))
    text = "".join(kept.get(number, "") + "\n" for number in range(1, comments.line_count + 1)) + body
    later = re.compile(rf"^{re.escape(comments.mark)}(?![0-9]+\b[^.]).*", re.MULTILINE)
    if comments.mark and (found := list(islice(later.finditer(text), 11))):
        numbers = listing(text.count("\n", 0, item.start()) + 1 for item in found)
        claim = tr("the rows that start with '{mark}' are comments, and no samples: row {rows}")
        claim = claim.format(mark=comments.mark, rows=numbers)
        if guesses.settle(Guess("comments", claim, True, len(found) < len(rows) / 2, "rows-left-out")):
            return later.sub("", text)
    return text


def _read_aligned(text: str, sheet: Sheet, guesses: Guesses) -> bool:
    if "  " not in text[:50_000]:
        return False
    numbered = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    rows = aligned_rows([line for _, line in numbered])
    claim = tr("the columns of '{sheet}' are lined up, so that a cell may hold spaces or be empty")
    if rows is None or not guesses.settle(Guess("aligned", claim.format(sheet=sheet.name), True, True)):
        return False
    for (number, _), row in zip(numbered, rows):
        limits.check_size(sheet.name, columns=len(row), cells=len(row) * len(numbered))
        sheet.add(list(map(tidy, row)), number)
        if number % 2000 == 0:
            checkpoint()
    # Its rows cannot be ragged.
    sheet.separator = ""
    return True


def _read_separated(text: str, sheet: Sheet) -> None:
    name, separator, cells, number = sheet.name, sheet.separator, 0, 1
    clean, has_quotes = tidy if _UNTIDY.search(text) else str.strip, '"' in text
    reader = _split(io.StringIO(text), separator)
    # Cells that recur, such as dates and units, are kept once.
    seen: dict[str, str] = {}
    while rows := list(islice(reader, 500)):
        checkpoint()
        cells += sum(map(len, rows))
        limits.check_size(name, 0, max(map(len, rows)), cells, max(map(len, chain.from_iterable(rows)), default=0))
        if len(seen) < _MOST_REMEMBERED:
            seen.update({cell: cell for cell in chain.from_iterable(rows) if cell not in seen})
        for row in rows:
            sheet.add(list(map(clean, map(seen.get, row, row))), number)
            spanning = [cell for cell in row if "\n" in cell] if has_quotes else ()
            if spanning:
                if any(separator != " " and cell.count(separator) >= max(2, len(row) - 1) for cell in spanning):
                    raise _unclosed(name, number)
                number += sum(cell.count("\n") for cell in spanning)
            number += 1


def _unclosed(name: str, number: int) -> GeostatError:
    text = tr(
        "In '{name}', a quotation mark in row {row} is not closed, so the rows below it would be lost inside one "
        "cell. Remove it, or close it."
    )
    return GeostatError(text.format(name=name, row=number))


def _split(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _first_lines(text: str) -> list[str]:
    return list(islice(filter(str.strip, text[:120_000].split("\n")), 300))


def _separator(text: str) -> str:
    """The one that sets the most numbers free. Names and dates hold spaces too, so those are the last resort."""
    lines = _first_lines(text)
    tables = {mark: list(_split(lines, mark)) for mark in SEPARATORS}
    split = {mark: sum(len(row) > 1 for row in rows) for mark, rows in tables.items()}
    numbers = {mark: sum(is_number(cell.strip()) for row in rows for cell in row) for mark, rows in tables.items()}
    with_commas = sum(any("," in cell and not is_number(cell) for cell in row) for row in tables[" "])
    if max(split["\t"], split[";"], split["|"], with_commas) > len(lines) / 2:
        del tables[" "]
    # Commas and spaces that do not split the header alike are within cells, as between a pair of coordinates.
    is_even = {mark: len(set(map(len, rows))) == 1 for mark, rows in tables.items()}
    for weak, strong in ((" ", "\t;|,"), (",", "\t;|")):
        if not is_even.get(weak, True) and any(split[mark] and is_even[mark] for mark in strong):
            del tables[weak]
    return max(tables, key=lambda mark: (numbers[mark] if split[mark] else 0, split[mark]))
