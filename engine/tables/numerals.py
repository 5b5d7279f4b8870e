"""Numbers and detection limits in cells, and the decimal mark that they show."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from ..data.numbers import is_missing_text
from .model import StoredNumber

_PLAIN = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*|,[0-9]+)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?")
_CHARACTERS = str.maketrans("０１２３４５６７８９．，－−–\u2009", "0123456789.,--- ")
_LIMIT = re.compile(r"((?:N\.?D\.?|BDL)? ?[<>≤≥]=? ?)(.+)", re.IGNORECASE)
_NON_DETECT = re.compile(r"<? ?(?:n\.?d\.?|bdl|lod|loq|mdl|dl|ld|lq|t|tr|trace|traza|traço)", re.IGNORECASE)
_ERROR = re.compile(r"#[A-ZÀ-Ú¡¿/0]{2,12}[!?]?|Err:\d+")
_OTHER = {".": ",", ",": "."}


def plain_digits(cell: str) -> str:
    """The cell with typographic signs and full-width digits in their ASCII forms."""
    return cell if cell.isascii() else cell.translate(_CHARACTERS)


def is_number(cell: str) -> bool:
    """Whether the cell is a number under either decimal mark."""
    text = plain_digits(cell)
    return bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text))


def is_error(cell: str) -> bool:
    """Whether it is a spreadsheet's error, such as #DIV/0!."""
    return bool(_ERROR.fullmatch(cell))


def is_absent(cell: str) -> bool:
    """Whether, in a column of numbers or dates, it stands for no value."""
    return is_missing_text(cell) or is_error(cell)


def split_limit(cell: str) -> tuple[str, str]:
    """The sign and the number of a result such as ND<0.05. Any other cell has an empty sign."""
    found = _LIMIT.fullmatch(cell)
    return (found[1], found[2]) if found and is_number(found[2]) else ("", cell)


def is_non_detect(cell: str) -> bool:
    """Whether it is a result beyond a limit, with the limit or without."""
    return bool(split_limit(cell)[0] or _NON_DETECT.fullmatch(cell))


def is_grouped(cell: str, decimal_mark: str) -> bool:
    """Whether the cell is a number with thousands separators."""
    found = None if isinstance(cell, StoredNumber) else _GROUPED.fullmatch(plain_digits(cell))
    return found is not None and not (found[1] == decimal_mark and _PLAIN.fullmatch(found[0]))


def number_in(cell: str, decimal_mark: str) -> float | None:
    """The cell's finite number. `decimal_mark` matters only where the cell could be read both ways.

    >>> number_in("1,234", "."), number_in("1,234", ","), number_in("1.234,5", "."), number_in("ND", ".")
    (1234.0, 1.234, 1234.5, None)
    """
    text = plain_digits(cell)
    if is_grouped(cell, decimal_mark):
        text = text.replace(next(letter for letter in text if letter in " '’.,"), "")
    elif not _PLAIN.fullmatch(text):
        return None
    number = float(text.replace(",", "."))
    return number if math.isfinite(number) else None


def evidence(cells: Iterable[str]) -> tuple[set[str], list[str]]:
    """The decimal marks that these typed cells prove, and the cells that could be read with either."""
    marks, doubtful = set(), []
    for cell in cells:
        if "." not in cell and "," not in cell:
            continue
        text = plain_digits(split_limit(cell)[1])
        plain, grouped = _PLAIN.fullmatch(text), _GROUPED.fullmatch(text)
        if plain and grouped:
            doubtful.append(cell)
        elif plain:
            marks.add("." if "." in text else ",")
        elif grouped:
            marks.add(grouped[2] or _OTHER[grouped[1]])
    return marks, doubtful
