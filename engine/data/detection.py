"""Laboratory results that are only known to lie beyond a limit: reading them, and substituting for them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..runtime.errors import GeostatError, require
from ..runtime.findings import Finding, listing, notice, plural, warning
from .numbers import read_numbers

BELOW, ABOVE = -1, 1
_SUBSTITUTES = {"half": (0.5, "half the limit"), "limit": (1.0, "the limit"), "zero": (0.0, "zero")}

_LIMIT_NAME = r"(?:lod|loq|lor|[mb]?dl|[ml]?rl|pql|l\.?[dqc]\.?m?)"
_NOT_DETECTED = rf"(?:n\.?d\.?|non?t?[- ]?detect(?:ed)?|n[oã]o? detectado|(?:<\s*)?{_LIMIT_NAME})"
_BARE = re.compile(rf"(?:nd\s*)?{_NOT_DETECTED}|t|tr\.?|trace|traza|traço|ip", re.IGNORECASE)
_NUMBER = r"(?P<number>[-+−]?[.,]?[0-9][0-9.,'’\s]*(?:e[-+]?[0-9]+)?)"
_BELOW_FORMS = (
    rf"{_NOT_DETECTED}?[\s,:]*\(?\s*(?:<=?|≤)\s*{_NUMBER}\)?\s*u?",
    rf"{_NOT_DETECTED}\s*\({_NUMBER}\)",
    # The qualifier that American laboratories give to an analyte that was undetected.
    rf"{_NUMBER}uj?",
)
_FORMS = [
    *((re.compile(form, re.IGNORECASE), BELOW) for form in _BELOW_FORMS),
    (re.compile(rf"(?:>=?|≥)\s*{_NUMBER}", re.IGNORECASE), ABOVE),
]
_FLAGS = {
    **dict.fromkeys(("", "0", "0.0", "false", "f", "no", "n", "não", "nao", "=", "falso"), 0),
    **dict.fromkeys(("1", "1.0", "-1", "-1.0", "true", "t", "yes", "y", "sí", "si", "sim", "s"), BELOW),
    **dict.fromkeys(("verdadero", "verdadeiro", "<", "<=", "≤", "u", "uj", "nd", "bdl"), BELOW),
    **dict.fromkeys((">", ">=", "≥"), ABOVE),
}


class Readings(NamedTuple):
    """A column of results. Where `sides` is `BELOW` or `ABOVE`, and not 0, the number is a limit."""

    numbers: np.ndarray
    sides: np.ndarray
    findings: tuple[Finding, ...] = ()

    def flagged(self, flags: Sequence[Any] | np.ndarray, field: str, ids: np.ndarray) -> Readings:
        """Return the readings with those that a column of `flags` marks as limits too."""
        texts = ["" if flag is None or flag != flag else str(flag).strip().lower() for flag in flags]
        for row, text in enumerate(texts):
            require(
                text in _FLAGS,
                f"The censoring flag '{field}' holds '{text[:60]}' in the row with feature id {ids[row]}. Use 1, true "
                "or < where the value is a detection limit, > where it is an upper limit, and 0 or nothing elsewhere.",
            )
        sides = np.array([_FLAGS[text] for text in texts], dtype=np.int8) * np.isfinite(self.numbers)
        return self._replace(sides=np.where(self.sides != 0, self.sides, sides))

    def treated(self, policy: str, field: str, ids: np.ndarray) -> Readings:
        """Apply a `policy`: "auto" keeps the limits, "error" refuses them; "half", "limit" and "zero" substitute."""
        is_limit = self.sides != 0
        if policy == "auto" or not is_limit.any():
            return self
        count = plural(int(is_limit.sum()), "value")
        require(
            policy != "error",
            f"Field '{field}' has {count} beyond a detection limit (feature ids {listing(ids[is_limit])}), and the "
            "rule for non-detects is to stop. Set it to automatic, which uses them as limits.",
        )
        share, title = _SUBSTITUTES[policy]
        above = ", and those above an upper limit by that limit" if (self.sides == ABOVE).any() else ""
        text = f"'{field}' has {count} beyond a detection limit. Non-detects were replaced by {title}{above}."
        numbers = np.where((self.sides == BELOW) & (self.numbers > 0), share * self.numbers, self.numbers)
        return Readings(numbers, np.zeros_like(self.sides), (*self.findings, notice("non-detects-replaced", text)))


def read_readings(
    values: Sequence[Any] | np.ndarray,
    field: str,
    ids: Sequence[object] | np.ndarray,
    detection_limit: float | None,
) -> Readings:
    """Read numbers and text such as "<0.05". A bare "ND" or "T" lies below the `detection_limit`."""
    sides, is_bare = np.zeros(len(values), dtype=np.int8), np.zeros(len(values), dtype=bool)
    if isinstance(values, np.ndarray) and values.dtype.kind == "f":
        return Readings(values, sides)
    plain = list(values)
    for row, value in enumerate(plain):
        text = value.strip() if isinstance(value, str) else ""
        if not text or (text[0].isdigit() and text[-1].isdigit()):
            continue
        if _BARE.fullmatch(text):
            plain[row], sides[row], is_bare[row] = None, BELOW, True
        for form, side in _FORMS:
            if found := form.fullmatch(text):
                plain[row], sides[row] = found["number"], side
                break
    numbers = read_numbers(plain, field, ids)
    sides[~is_bare & np.isnan(numbers)] = 0
    if not is_bare.any():
        return Readings(numbers, sides)
    if detection_limit is not None:
        return Readings(np.where(is_bare, detection_limit, numbers), sides)
    example = str(values[int(np.argmax(is_bare))]).strip()
    bare = f"'{field}' has {plural(int(is_bare.sum()), 'non-detect')} with no stated limit, such as '{example}'"
    measured = numbers[(sides == 0) & (numbers > 0)]
    if len(measured) == 0:
        raise GeostatError(f"{bare}, and no measured value above zero to take one from. Set the detection limit.")
    text = f"{bare}. The limit was taken to be {measured.min():g}, the smallest measured value. Set it if you know it."
    return Readings(np.where(is_bare, measured.min(), numbers), sides, (warning("detection-limit-assumed", text),))


def substitution_notice(field: str, count: int, method: str) -> Finding:
    """What a `method` that cannot use limits says of the `count` that it was given."""
    text = (
        f"'{field}' has {plural(count, 'value')} beyond a detection limit. {method} cannot use limits, so non-detects "
        "were replaced by half the limit, and values above an upper limit by that limit. Kriging uses them as bounds."
    )
    return notice("non-detects-replaced", text)
