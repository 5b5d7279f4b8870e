"""The values that the steps of an import pass to each other."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..reading.guesses import Guesses
from ..reading.names import free_name
from ..runtime import Finding, listing

_INVISIBLE = str.maketrans({"\0": "", "\x1a": "", "\ufeff": "", "\u200b": "", "\u00a0": " ", "\u202f": " "})


@dataclass(frozen=True)
class Settings:
    """The user's answers. What is empty is worked out from the file. `crs` is WKT or a code such as EPSG:32633.

    `header_row` counts from 1, and is 0 for a table that has no header.
    """

    sheet: str = ""
    x_field: str = ""
    y_field: str = ""
    crs: str = ""
    is_local_grid: bool = False
    decimal_mark: str = ""
    places: str = ""
    constituent: str = ""
    missing: str = ""
    encoding: str = ""
    separator: str = ""
    header_row: int | None = None
    date_order: str = "auto"
    guesses: str = ""


@dataclass
class Sheet:
    """The rows that are not blank, each with its number in the file. A workbook's sheet has no `separator`.

    If the format says which row is the header, that is the first, and the sheet `starts_with_header`.
    """

    name: str
    separator: str = ""
    counts_from_1904: bool = False
    rows: list[list[str]] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)
    starts_with_header: bool = False

    def add(self, row: list[str], number: int) -> None:
        """Append the row, unless it is blank."""
        if any(row):
            self.rows.append(row)
            self.numbers.append(number)


@dataclass
class Column:
    """`cells` are as written. `values` are of the type `kind` or None. `decimal_mark` settles numbers like 1,234.

    If cells were converted, `original` has them as they were.
    """

    name: str
    cells: list[str]
    kind: type = str
    values: list[Any] = field(default_factory=list)
    decimal_mark: str = "."
    has_title: bool = True
    original: list[str] | None = None

    def change(self, row: int, cell: str) -> None:
        """Convert a cell, before the column has its type."""
        self.original = self.original or list(self.cells)
        self.cells[row] = cell

    @property
    def is_numeric(self) -> bool:
        """Whether its values are numbers."""
        return self.kind in (int, float)


@dataclass
class Table:
    """Named columns and the number in the file of each row. What is assumed in reading them goes to `guesses`."""

    name: str
    columns: list[Column]
    numbers: list[int]
    guesses: Guesses

    @property
    def names(self) -> list[str]:
        """The columns' names, in order."""
        return [column.name for column in self.columns]

    def note(self, *findings: Finding) -> None:
        """Keep these for the user, in their place among the guesses."""
        self.guesses.findings.extend(findings)

    def add(self, name: str, cells: list[str], kind: type, values: list[Any]) -> Column:
        """Append a column that has its type, under a name that is free."""
        self.columns.append(Column(free_name(name, self.names), cells, kind, values))
        return self.columns[-1]


def tidy(cell: str) -> str:
    """The cell without padding or invisible characters, and with its accents composed."""
    if cell.isascii() and cell.isprintable():
        return cell.strip()
    return unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).strip()


def filled(row: Sequence[str]) -> int:
    """How many of the row's cells are not empty."""
    return len(row) - row.count("")


def cell_at(row: Sequence[str], position: int) -> str:
    """The cell, which is empty beyond the row's end."""
    return row[position] if position < len(row) else ""


def quoted(texts: Sequence[str], most: int = 10) -> str:
    """The first texts in quotes, shortened, for a message."""
    return listing((f"'{text[:60]}'" for text in texts), most)
