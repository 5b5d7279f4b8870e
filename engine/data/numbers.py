"""Numbers that people typed as text."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..runtime.errors import GeostatError

_MISSING = {"", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nodata", "-", "–", "."}
_MISSING |= {sign + word for sign in ("", "+", "-") for word in ("inf", "infinity")}
_PLAIN = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?P<group>[ '’.,])[0-9]{3}(?:(?P=group)[0-9]{3})*(?:(?P<mark>[.,])[0-9]*)?")
_CHARACTERS = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-"})


def is_missing_text(text: str) -> bool:
    """Whether the text is empty or a usual way to write "no value", such as "NA" or "-"."""
    return text.strip().lower() in _MISSING


def read_numbers(values: Sequence[Any], field: str, ids: Sequence[object] | np.ndarray) -> np.ndarray:
    """Numbers from a column of numbers, text and None. Missing values are NaN; anything doubtful is an error."""
    if not any(issubclass(kind, str) for kind in set(map(type, values))):
        try:
            return np.array(values, dtype=float)
        except (TypeError, ValueError):
            pass  # Dates and the like: the loop below names the first.
    numbers = np.full(len(values), np.nan)
    decimal_marks: set[str] = set()
    group_marks: set[str] = set()
    doubtful = []
    for row, value in enumerate(values):
        text = "" if value is None else str(value).translate(_CHARACTERS).strip()
        if is_missing_text(text):
            continue
        plain, grouped = _PLAIN.fullmatch(text), _GROUPED.fullmatch(text)
        if plain and grouped:
            doubtful.append((row, text, grouped["group"]))
        elif plain:
            numbers[row] = float(text.replace(",", "."))
            decimal_marks.update(set(text) & {",", "."})
        elif grouped and grouped["group"] != grouped["mark"]:
            numbers[row] = float(text.replace(grouped["group"], "").replace(",", "."))
            decimal_marks.add(grouped["mark"])
            group_marks.add(grouped["group"])
        else:
            raise _not_a_number(field, ids[row], text)
    for row, text, mark in doubtful:
        numbers[row] = _settled(text, mark, decimal_marks - {None}, group_marks)
        if math.isnan(numbers[row]):
            raise GeostatError(
                f"Field '{field}' holds '{text}' in the row with feature id {ids[row]}, which is ambiguous: it could "
                f"be {text.replace(',', '.')} or {text.replace(mark, '')}. Write numbers with a decimal point and no "
                "thousands separator, or load the file with its decimal separator set."
            )
    return numbers


def _settled(text: str, mark: str, decimal_marks: set[str], group_marks: set[str]) -> float:
    """A number such as 1,234, read as the rest of its column is written; NaN if the column does not tell."""
    if mark in group_marks:
        return math.nan if mark in decimal_marks else float(text.replace(mark, ""))
    if decimal_marks == {mark} or (mark == "." and decimal_marks != {","}):
        return float(text.replace(",", "."))
    return math.nan


def _not_a_number(field: str, feature: object, text: str) -> GeostatError:
    if "<" in text or text[0] in ">≤≥":
        remedy = "Only the variable that is mapped can hold a limit, written like <0.05; elsewhere, give a number."
    else:
        remedy = "Choose a numeric field, or correct the value."
    return GeostatError(
        f"Field '{field}' is not numeric: it holds '{text[:60]}' in the row with feature id {feature}. {remedy}"
    )
