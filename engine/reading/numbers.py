"""Numbers that people typed as text, and the decimal mark that they show."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..runtime import GeostatError, tr

_MISSING = {"", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nodata", "-", "–", "."}
_MISSING |= {sign + word for sign in ("", "+", "-") for word in ("inf", "infinity")}
# These could be the names of classes, so they mean "no value" only among numbers.
_GAP_MARK = re.compile(
    r"M{1,4}|\*{1,12}|-{2,8}|/{1,6}|[?—]|(?i:miss|missing|no data|n\.a|n\.v\.|k\.a\.|s/d|s\.d\.|н/д)"
)
_ERROR = re.compile(r"#[A-ZÀ-Ú¡¿/0]{2,12}[!?]?|Err:\d+")
_PLAIN = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*|,[0-9]+)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,4})?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]+)?")
_CHARACTERS = str.maketrans("０１２３４５６７８９．，－−–\u2009\u00a0\u202f", "0123456789.,---   ")
_OTHER = {".": ",", ",": "."}


class StoredNumber(str):
    """A workbook's cell that holds a true number, so that its point is certainly a decimal point."""

    __slots__ = ()

    @classmethod
    def of(cls, digits: str) -> str:
        """To the 15 digits that a spreadsheet shows."""
        return cls(f"{float(digits):.15g}")


def plain_digits(text: str) -> str:
    """The text with typographic signs and full-width digits in their ASCII forms."""
    return text if text.isascii() else text.translate(_CHARACTERS)


def is_missing_text(text: str) -> bool:
    """Whether the text is empty or a usual way to write "no value", such as "NA" or "-"."""
    return text.strip().lower() in _MISSING


def is_error(text: str) -> bool:
    """Whether it is a spreadsheet's error, such as #DIV/0!."""
    return bool(_ERROR.fullmatch(text))


def is_gap_mark(text: str) -> bool:
    """Whether it is what loggers and agencies write among numbers for a gap, such as MM or *."""
    return bool(_GAP_MARK.fullmatch(text))


def is_absent(text: str) -> bool:
    """Whether, among numbers or dates, it stands for no value."""
    return is_missing_text(text) or is_error(text) or is_gap_mark(text)


def is_number(text: str) -> bool:
    """Whether the text is a number under either decimal mark."""
    text = plain_digits(text)
    return bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text))


def is_grouped(text: str, decimal_mark: str) -> bool:
    """Whether the text is a number with thousands separators."""
    found = None if isinstance(text, StoredNumber) else _GROUPED.fullmatch(plain_digits(text))
    return found is not None and not (found[1] == decimal_mark and _PLAIN.fullmatch(found[0]))


def number_in(text: str, decimal_mark: str = ".") -> float | None:
    """The text's finite number. `decimal_mark` matters only where it could be read both ways.

    >>> number_in("1,234", "."), number_in("1,234", ","), number_in("1.234,5", "."), number_in("ND", ".")
    (1234.0, 1.234, 1234.5, None)
    """
    digits = plain_digits(text)
    if is_grouped(text, decimal_mark):
        digits = digits.replace(next(letter for letter in digits if letter in " '’.,"), "")
    elif not _PLAIN.fullmatch(digits):
        return None
    number = float(digits.replace(",", "."))
    return number if math.isfinite(number) else None


class Marks(NamedTuple):
    """The `decimal` and the `grouping` marks that some numbers prove, and those numbers that are `doubtful`."""

    decimal: set[str]
    grouping: set[str]
    doubtful: list[str]


def marks_of(texts: Iterable[str]) -> Marks:
    """What these texts show. One that is no number shows nothing."""
    marks = Marks(set(), set(), [])
    for text in texts:
        if "." not in text and "," not in text:
            continue
        digits = plain_digits(text)
        plain, grouped = _PLAIN.fullmatch(digits), _GROUPED.fullmatch(digits)
        if plain and grouped:
            marks.doubtful.append(text)
        elif plain:
            marks.decimal.add("." if "." in digits else ",")
        elif grouped:
            marks.decimal.add(grouped[2] or _OTHER[grouped[1]])
            marks.grouping.add(grouped[1])
    return marks


def read_numbers(values: Sequence[Any], field: str, ids: Sequence[object] | np.ndarray) -> np.ndarray:
    """Numbers from a column of numbers, text and None. Missing values are NaN; anything doubtful is an error."""
    if not any(issubclass(kind, str) for kind in set(map(type, values))):
        try:
            return np.array(values, dtype=float)
        except (TypeError, ValueError):
            pass  # Dates and the like: the loop below names the first.
    texts = ["" if value is None else str(value).strip() for value in values]
    numbers: dict[str, float | None] = dict.fromkeys(texts)
    marks = marks_of(numbers)
    for text in numbers:
        numbers[text] = number_in(text)
        if numbers[text] is None and not is_number(text) and not is_missing_text(text) and not is_gap_mark(text):
            raise _not_a_number(field, ids[texts.index(text)], text)
    for text in marks.doubtful:
        own = "." if "." in text else ","
        if (decimal_mark := _decimal_mark(own, marks)) is None:
            feature, decimal, whole = ids[texts.index(text)], text.replace(",", "."), text.replace(own, "")
            problem = tr(
                "Field '{field}' holds '{text}' in the row with feature id {feature}, which is ambiguous: it could be "
                "{decimal} or {whole}. Write numbers with a decimal point and no thousands separator, or load the "
                "file with its decimal separator set."
            ).format(field=field, text=text, feature=feature, decimal=decimal, whole=whole)
            raise GeostatError(problem)
        numbers[text] = number_in(text, decimal_mark)
    return np.array([numbers[text] for text in texts], dtype=float)


def _decimal_mark(own: str, marks: Marks) -> str | None:
    """For a number such as 1,234 with this mark of its `own`. A lone field has no other columns to go by."""
    if own in marks.grouping:
        return None if own in marks.decimal else _OTHER[own]
    return own if marks.decimal == {own} or (own == "." and marks.decimal != {","}) else None


def _not_a_number(field: str, feature: object, text: str) -> GeostatError:
    if "<" in text or text[0] in ">≤≥":
        remedy = tr("Only the variable that is mapped can hold a limit, written like <0.05; elsewhere, give a number.")
    else:
        remedy = tr("Choose a numeric field, or correct the value.")
    problem = tr("Field '{field}' is not numeric: it holds '{text}' in the row with feature id {feature}. {remedy}")
    return GeostatError(problem.format(field=field, text=text[:60], feature=feature, remedy=remedy))
