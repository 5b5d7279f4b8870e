"""Rows of a text file that have more or fewer cells than its header."""

from __future__ import annotations

from ..reading.guesses import Guess, Guesses
from ..reading.numbers import is_number
from ..runtime import listing, plural, require, tr, warning
from .axes import named_pairs
from .model import Table

_ROWS_JUDGED = 2000


def with_row_names(header: list[str], rows: list[list[str]], separator: str, guesses: Guesses) -> list[str]:
    """The header with a blank for the one column that it does not name, which R's write.table makes the first."""
    some = rows[:_ROWS_JUDGED]
    if not some or any(len(row) != len(header) + 1 for row in some) or not any(row[-1] for row in some):
        return header
    labels = [row[0] for row in some]
    is_counting = labels == [str(number) for number in range(1, len(labels) + 1)]
    if separator == "," and not is_counting:
        return header  # More likely a decimal comma, which is refused.
    # A name with a space in it would make every row one longer too, but no such name stands before the coordinates.
    starts_with_a_place = any(0 in pair for pair in named_pairs(header))
    are_names = len(set(labels)) == len(labels) and not any(map(is_number, labels)) and starts_with_a_place
    are_labels = len(labels) > 1 and separator != "," and (is_counting or are_names)
    claim = tr("the header, which is one name short, leaves out the first column, and not the last")
    is_first = guesses.settle(Guess("row-names", claim, True, are_labels, must_be_settled=True))
    return ["", *header] if is_first else [*header, ""]


def check_widths(table: Table, rows: list[list[str]], width: int, separator: str) -> None:
    """Refuses rows whose values have probably slipped into other columns, and warns of the other ragged ones."""
    odd = [(number, row) for number, row in zip(table.numbers, rows) if len(row) != width]
    long = [number for number, row in odd if any(row[width:])]
    short = [number for number, row in odd if len(row) < width]
    text = tr(
        "'{table}' is separated by spaces, and row {rows} does not have {width} cells like the first, so its values "
        "cannot be told apart. Write NA for gaps, and quote names that hold spaces. If the table starts lower down, "
        "set 'Header row'."
    ).format(table=table.name, rows=listing(sorted(long + short), 5), width=width)
    require(separator != " " or not (long or short), text)
    text = tr(
        "In '{table}', row {rows} has more cells than the header, so values have slipped into the wrong columns. A "
        "decimal comma or a comma in a remark does that. Put such cells in quotation marks, or save the file with "
        "semicolons."
    ).format(table=table.name, rows=listing(long, 5))
    require(separator != "," or not long, text)
    if 2 * len(long) > len(rows):
        claim = tr("the values stand under their own titles, although most rows have more cells than the header")
        guess = Guess("long-rows", claim, False, False, "rows-ragged", must_be_settled=True)
        text = tr("The header of '{table}' lacks some names. Add them, or set 'Header row' to 0.")
        require(table.guesses.settle(guess), text.format(table=table.name))
    elif long:
        text = tr("Row {rows} has more cells than the header. They are in columns of their own; check them.")
        table.note(warning("rows-ragged", text.format(rows=listing(long))))
    if short:
        text = tr("{count} ended early, and the last columns were left empty: {rows}.")
        table.note(warning("rows-ragged", text.format(count=plural(len(short), "row", "rows"), rows=listing(short))))
