"""The values that the steps of an import pass to each other."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..runtime.errors import GeostatError
from ..runtime.findings import Finding, listing

_INVISIBLE = str.maketrans({"\0": "", "\x1a": "", "\ufeff": "", "\u200b": "", "\u00a0": " ", "\u202f": " "})


class Question(GeostatError):
    """The file can be read in several ways. `setting` names the parameter that decides, and `candidates` its values."""

    def __init__(self, message: str, setting: str, candidates: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.setting, self.candidates = setting, list(candidates)


class StoredNumber(str):
    """A workbook's cell that holds a true number, so that its point is certainly a decimal point."""

    __slots__ = ()


@dataclass(frozen=True)
class Settings:
    """The user's answers. What is empty is worked out from the file. `crs` is WKT or a code such as EPSG:32633."""

    sheet: str = ""
    x_field: str = ""
    y_field: str = ""
    crs: str = ""
    is_local_grid: bool = False
    decimal_mark: str = ""
    places: str = ""
    constituent: str = ""


@dataclass
class Sheet:
    """The rows that are not blank, each with its number in the file. A workbook's sheet has no `separator`."""

    name: str
    separator: str = ""
    counts_from_1904: bool = False
    rows: list[list[str]] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)


@dataclass
class Column:
    """`cells` are as written. `values` are of the type `kind` or None. `decimal_mark` settles numbers like 1,234."""

    name: str
    cells: list[str]
    kind: type = str
    values: list[Any] = field(default_factory=list)
    decimal_mark: str = "."


@dataclass
class Table:
    """Named columns, the number in the file of each row, and what was assumed in reading them."""

    name: str
    columns: list[Column]
    numbers: list[int]
    findings: list[Finding] = field(default_factory=list)

    @property
    def names(self) -> list[str]:
        """The columns' names, in order."""
        return [column.name for column in self.columns]


def tidy(cell: str) -> str:
    """The cell without padding or invisible characters, and with its accents composed."""
    if cell.isascii() and cell.isprintable():
        return cell.strip()
    return unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).strip()


def words(name: str) -> list[str]:
    """The words of a column's name, in lower case and without accents.

    >>> words("XCoord"), words("Concentración (mg/l)")
    (['x', 'coord'], ['concentracion', 'mg', 'l'])
    """
    plain = "".join(letter for letter in unicodedata.normalize("NFD", name[:200]) if not unicodedata.combining(letter))
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", plain)
    return re.findall(r"[^\W\d_º]+|\d+", spaced.casefold())


def free_name(name: str, taken: Collection[str]) -> str:
    """`name`, or the first of name_2, name_3 and so on that is not taken, whatever the case."""
    lowered, option, number = {item.lower() for item in taken}, name, 1
    while option.lower() in lowered:
        number += 1
        option = f"{name}_{number}"
    return option


def quoted(texts: Sequence[str], most: int = 10) -> str:
    """The first texts in quotes, shortened, for a message."""
    return listing((f"'{text[:60]}'" for text in texts), most)
